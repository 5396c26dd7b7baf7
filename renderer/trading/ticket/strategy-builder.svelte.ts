import {
  commonFactor,
  fields,
  mirrored,
  parsePrice,
  read,
  reduced,
  strategyKind,
  withLeg,
  type Leg,
  type Price,
  type Side,
} from '../../../engine/index.ts';
import { priceText } from '../../parts/format.ts';
import { perWorkspace } from '../../state/exchange.svelte.ts';
import { blankComplexOrder } from './complex-draft.ts';

export const isShortAsWritten = (legs: readonly Leg[]): boolean => strategyKind(legs).startsWith('Short ');

/** The strategy being built, with its ticket. */
export class StrategyBuilder {
  symbol = $state('');
  legs = $state.raw<readonly Leg[]>([]);
  order = $state(blankComplexOrder());
  lastOrderId = $state<number>();
  /** Moves the keyboard's focus to the ticket, which sets this while it is on screen. */
  focus: (() => void) | undefined;

  /** The ticket's quantity, or undefined until a valid one is typed. */
  get units(): number | undefined {
    return read(fields.quantity, this.order.qty).value;
  }

  /** The ticket's net price, or undefined until a valid one is typed. */
  get limit(): Price | undefined {
    return this.order.type === 'limit' ? parsePrice(this.order.price) : undefined;
  }

  /** Changing the legs clears the price, which was meant for the old ones. */
  edit(legs: readonly Leg[]): void {
    this.legs = legs;
    this.order.price = '';
  }

  load(symbol: string, legs: readonly Leg[]): void {
    if (symbol !== this.symbol) this.order.directed = '';
    this.symbol = symbol;
    this.order.side = 'buy';
    this.edit(legs);
  }

  /**
   * Desks sell an iron condor to be short of it. So a template that is short as written is loaded the long way round, as a
   * sale: Buy and Sell then mean long and short, at a positive price.
   */
  loadTemplate(symbol: string, legs: readonly Leg[]): void {
    const isShort = isShortAsWritten(legs);
    this.load(symbol, isShort ? mirrored(legs) : legs);
    if (isShort) this.order.side = 'sell';
  }

  /** A leg from another class begins another strategy. */
  add(symbol: string, leg: Leg): void {
    this.load(symbol, withLeg(symbol === this.symbol ? this.legs : [], leg));
  }

  flip(): void {
    const { limit } = this;
    this.edit(mirrored(this.legs));
    if (limit !== undefined) this.order.price = priceText(0 - limit);
  }

  /**
   * Divides the ratios by their common factor and multiplies the quantity by it, so the contracts stay the
   * same.
   */
  reduce(): void {
    const { units } = this;
    if (units !== undefined) this.order.qty = String(units * commonFactor(this.legs));
    this.edit(reduced(this.legs));
  }

  price(side: Side, price: Price): void {
    Object.assign(this.order, { side, type: 'limit', price: priceText(price) });
    this.focus?.();
  }
}

export const workspaceBuilder = perWorkspace(() => new StrategyBuilder());
