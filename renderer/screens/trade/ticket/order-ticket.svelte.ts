import { tick } from 'svelte';
import type { Side } from '../../../../engine/index.ts';
import { priceText } from '../../../parts/format.ts';
import { perWorkspace } from '../../../state/exchange.svelte.ts';
import type { PricePick } from '../../../trading/market/series.svelte.ts';
import { quoteDraft } from '../../../trading/quotes/quote-draft.ts';
import { blankOrder } from '../../../trading/ticket/order-draft.ts';

/** What is typed in the order ticket, which a badge also quotes from. */
export class OrderTicketState {
  mode = $state<'order' | 'quote'>('order');
  series = $state('');
  order = $state(blankOrder());
  quote = $state(quoteDraft());
  lastOrderId = $state<number>();
  /** Moves the keyboard's focus to the form. Whichever form is on screen sets this. */
  focus: (() => void) | undefined;

  /** One series' prices are never carried over to another. */
  choose(series: string): void {
    if (series === this.series) return;
    this.series = series;
    this.order.price = this.order.stop = this.quote.bid.price = this.quote.ask.price = '';
  }

  /** A click on a bid sells to it, and a click on an offer buys from it. A quote joins the price instead. */
  load({ series, side, price }: PricePick): void {
    this.choose(series);
    this.quote[side].price = priceText(price);
    this.order.type = 'limit';
    this.order.price = priceText(price);
    this.order.stop = '';
    this.order.side = side === 'bid' ? 'sell' : 'buy';
    this.focus?.();
  }

  start(side: Side): void {
    this.mode = 'order';
    this.order.side = side;
    void tick().then(() => this.focus?.());
  }

  clear(): void {
    this.order = blankOrder();
    this.quote = quoteDraft();
    this.lastOrderId = undefined;
  }
}

export const workspaceOrderTicket = perWorkspace(() => new OrderTicketState());
