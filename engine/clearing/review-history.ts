/** What a review needs to know of the past besides its trades: when orders came, and how wide the underlying was. */
import type { FactReader, FactValues } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { UnderlyingQuote } from '../model/option-class.ts';
import type { Outbox } from '../model/outbox.ts';
import type { Price } from '../model/price.ts';
import { DAY_MS, MINUTE_MS, SECOND_MS, type Instant } from '../model/time.ts';

/** §20(h) samples the underlying's quote at this interval. Outcry does so on the clock's quarter minutes. */
export const SAMPLE_MS = 15 * SECOND_MS;
/** Long enough for a trade on the Friday of a long weekend, which can be reviewed on the Tuesday. */
const KEPT_MS = 5 * DAY_MS;

type OrderTimes = FactValues['orderTimes'];
type Width = FactValues['underlyingWidth'];

/** How many of the first `length` places pass a test that, once failed, fails for all later places. */
export function countWhile(length: number, passes: (place: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class ReviewHistory {
  private readonly out: Outbox;
  /** Order ids rise with time, so the first of each second dates all the others. */
  private readonly minutes: OrderTimes[];
  private nextSecond: Instant;
  private readonly widths = new Map<string, Width[]>();

  constructor(out: Outbox, facts: FactReader) {
    this.out = out;
    this.minutes = facts('orderTimes').toSorted((a, b) => a.minute - b.minute);
    this.nextSecond = (this.minutes.at(-1)?.firsts.at(-1)?.[1] ?? -Infinity) + SECOND_MS;
    for (const width of facts('underlyingWidth').toSorted((a, b) => a.at - b.at))
      ensure(this.widths, width.class, () => []).push(width);
  }

  /** Call this for each new order, and not for a replacement. */
  orderEntered(orderId: number): void {
    if (this.out.now >= this.nextSecond) this.startSecond(orderId);
  }

  /** The second in which the order was received. Undefined for an order of more than five days ago. */
  receivedAt(orderId: number): Instant | undefined {
    const { minutes } = this;
    const begun = countWhile(minutes.length, (place) => (minutes[place]?.firsts[0]?.[0] ?? 0) <= orderId);
    return minutes[begun - 1]?.firsts.findLast(([first]) => first <= orderId)?.[1];
  }

  underlyingQuoted(
    symbol: string,
    earlier: UnderlyingQuote | undefined,
    { bid, ask }: UnderlyingQuote,
  ): void {
    const { out } = this;
    const widths = ensure(this.widths, symbol, () => []);
    const note = (at: Instant, width: Price): void => {
      if (widths.at(-1)?.width === width) return;
      if (widths.at(-1)?.at === at) widths.pop();
      const fact = { class: symbol, at, width };
      widths.push(fact);
      out.save('underlyingWidth', `${symbol} ${at}`, fact);
    };
    if (widths.length === 0 && earlier) note(0, earlier.ask - earlier.bid);
    note(Math.ceil(out.now / SAMPLE_MS) * SAMPLE_MS, ask - bid);
    while (widths[1] && widths[1].at < out.now - KEPT_MS)
      out.save('underlyingWidth', `${symbol} ${String(widths.shift()?.at)}`, undefined);
  }

  /** The underlying's width at a quarter minute. Undefined if it had not been quoted, or has never moved. */
  widthAt(symbol: string, at: Instant): Price | undefined {
    const widths = this.widths.get(symbol) ?? [];
    return widths[countWhile(widths.length, (place) => (widths[place]?.at ?? 0) <= at) - 1]?.width;
  }

  private startSecond(orderId: number): void {
    const { out, minutes } = this;
    const second = Math.floor(out.now / SECOND_MS) * SECOND_MS;
    const minute = Math.floor(second / MINUTE_MS);
    const earlier = minutes.at(-1)?.minute === minute ? (minutes.pop()?.firsts ?? []) : [];
    const fact: OrderTimes = { minute, firsts: [...earlier, [orderId, second]] };
    minutes.push(fact);
    out.save('orderTimes', String(minute), fact);
    this.nextSecond = second + SECOND_MS;
    while (minutes[0] && minutes[0].minute * MINUTE_MS < second - KEPT_MS)
      out.save('orderTimes', String(minutes.shift()?.minute), undefined);
  }
}
