import {
  commonFactor,
  fields,
  mirrored,
  parsePrice,
  read,
  reduced,
  withLeg,
  type Leg,
  type Price,
  type Side,
} from '../../../engine/index.ts';
import { priceText } from '../../parts/format.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { blankComplexOrder } from '../../trading/ticket/complex-draft.ts';

/** The strategy being built, with its ticket. */
export class Builder {
  symbol = $state('');
  legs = $state.raw<readonly Leg[]>([]);
  order = $state(blankComplexOrder());
  lastOrderId = $state<number>();
  /** Set by the ticket on show, to take the keyboard. */
  focus: (() => void) | undefined;

  /** The ticket's quantity, once it is one. */
  get units(): number | undefined {
    return read(fields.quantity, this.order.qty).value;
  }

  /** The ticket's net price, once it is one. */
  get limit(): Price | undefined {
    return this.order.type === 'limit' ? parsePrice(this.order.price) : undefined;
  }

  /** A price for other legs would be a wrong price, so it goes. */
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

  /** A leg from another class begins another strategy. */
  add(symbol: string, leg: Leg): void {
    this.load(symbol, withLeg(symbol === this.symbol ? this.legs : [], leg));
  }

  flip(): void {
    const { limit } = this;
    this.edit(mirrored(this.legs));
    if (limit !== undefined) this.order.price = priceText(0 - limit);
  }

  /** The contracts stay the same, as the quantity takes up the factor. */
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

let kept: { workspace: string; builder: Builder } | undefined;

/** It survives a visit to another screen, but not a change of workspace. */
export function workspaceBuilder(): Builder {
  const workspace = exchange.status.workspace.path;
  if (kept?.workspace !== workspace) kept = { workspace, builder: new Builder() };
  return kept.builder;
}
