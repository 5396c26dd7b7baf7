import { tick } from 'svelte';
import type { Side } from '../../../engine/index.ts';
import { priceText } from '../../parts/format.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { quoteDraft } from '../market/quote-draft.ts';
import type { PricePick } from '../market/series.svelte.ts';
import { blankOrder } from './order-draft.ts';

export class Ticket {
  mode = $state<'order' | 'quote'>('order');
  series = $state('');
  order = $state(blankOrder());
  quote = $state(quoteDraft());
  lastOrderId = $state<number>();
  /** Set by the form on show, to take the keyboard. */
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

let kept: { workspace: string; ticket: Ticket } | undefined;

/** A half-written ticket survives a visit to another screen, but not a change of workspace. */
export function workspaceTicket(): Ticket {
  const workspace = exchange.status.workspace.path;
  if (kept?.workspace !== workspace) kept = { workspace, ticket: new Ticket() };
  return kept.ticket;
}
