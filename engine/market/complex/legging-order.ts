import type { Handler } from '../../book/interest.ts';
import type { Price } from '../../model/price.ts';
import { LegInterest, type ComplexOrder } from './complex-order.ts';
import { legSide, type OptionLeg } from './strategy.ts';

/** One leg of a two-legged Complex Order, resting in that leg's own book (Options 3 §7(k)). */
export class LeggingOrder extends LegInterest {
  readonly leg: OptionLeg;
  readonly otherLeg: OptionLeg;

  constructor(
    handler: Handler<LeggingOrder>,
    order: ComplexOrder,
    leg: OptionLeg,
    otherLeg: OptionLeg,
    price: Price,
    size: number,
  ) {
    super(handler, order, legSide(leg, order.side), size);
    this.leg = leg;
    this.otherLeg = otherLeg;
    this.limit = price;
    this.displayed = size;
  }

  override get isLegging(): boolean {
    return true;
  }
}
