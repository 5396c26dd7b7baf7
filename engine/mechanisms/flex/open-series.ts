/** The FLEX series that have traded, with their positions, until they expire or become listed series. */
import type { SeriesBook } from '../../book/series-book.ts';
import type { Clearing } from '../../clearing/clearing.ts';
import { settlementMark } from '../../clearing/marks.ts';
import type { CorrectableTrade } from '../../model/corrections.ts';
import type { FactReader } from '../../model/facts.ts';
import type { FlexLeg, OpenFlexSeries } from '../../model/flex.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { SeriesName } from '../../model/series.ts';
import { instantOf, type Instant } from '../../model/time.ts';
import { closeOn, OPEN_TIME } from '../../venue/calendar.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingDay } from '../../venue/trading-day.ts';

export interface FlexSeriesParts {
  readonly out: Outbox;
  readonly timers: Timers;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly clearing: Clearing;
}

/** The time at which a currency option's settlement value is fixed (§34(f)(6)(C)). */
const SPOT_PRICE_TIME = '12:00';

export class OpenSeries {
  private readonly parts: FlexSeriesParts;
  private readonly byName = new Map<SeriesName, OpenFlexSeries>();

  constructor(parts: FlexSeriesParts, facts: FactReader) {
    this.parts = parts;
    for (const open of facts('flexSeries')) this.byName.set(open.series, open);
    for (const open of this.all()) this.scheduleEnd(open);
  }

  all(): OpenFlexSeries[] {
    return [...this.byName.values()].sort((a, b) => (a.series < b.series ? -1 : 1));
  }

  find(series: SeriesName): OpenFlexSeries | undefined {
    return this.byName.get(series);
  }

  position(user: string, series: SeriesName): number {
    const open = this.find(series);
    return (open && this.positionsIn(open).find((each) => each.user === user)?.net) ?? 0;
  }

  /** The FLEX positions in a series. Once the series is listed, closing trades in the listed series reduce them. */
  positionsIn({ series, positions, tradeIds, listedOn }: OpenFlexSeries): OpenFlexSeries['positions'] {
    if (listedOn === undefined) return positions;
    const listedTrades = this.parts.clearing.correctable
      .inSeries(series)
      .filter((each) => each.status !== 'nullified' && !tradeIds.includes(each.tradeId));
    return positions.flatMap(({ user, net }) => {
      const bought = listedTrades.reduce(
        (sum, { buy, sell, qty }) => sum + (buy?.user === user ? qty : 0) - (sell?.user === user ? qty : 0),
        0,
      );
      const sign = Math.sign(net);
      const left = Math.min(sign * net, sign * (net + bought));
      return left > 0 ? { user, net: sign * left } : [];
    });
  }

  traded({ series, terms }: FlexLeg, trade: CorrectableTrade): void {
    const known = this.find(series);
    const open = known ?? { series, terms, positions: [], tradeIds: [] };
    const stillKept = open.tradeIds.filter((id) => this.parts.clearing.correctable.find(id));
    this.move({ ...open, tradeIds: [...stillKept, trade.tradeId] }, trade, trade.qty);
    if (!known) this.scheduleEnd(open);
  }

  nullified(trade: CorrectableTrade): void {
    const open = this.find(trade.series);
    if (open?.tradeIds.includes(trade.tradeId)) this.move(open, trade, -trade.qty);
  }

  private move(open: OpenFlexSeries, { buy, sell }: CorrectableTrade, qty: number): void {
    const nets = new Map(open.positions.map(({ user, net }) => [user, net]));
    if (buy) nets.set(buy.user, (nets.get(buy.user) ?? 0) + qty);
    if (sell) nets.set(sell.user, (nets.get(sell.user) ?? 0) - qty);
    this.save({ ...open, positions: [...nets].flatMap(([user, net]) => (net === 0 ? [] : { user, net })) });
  }

  listed({ name: series, class: listed }: SeriesBook): void {
    const { out, day } = this.parts;
    const open = this.find(series);
    if (!open) return;
    const fungible = { ...open, listedOn: day.tradingDateOf(listed.definition) };
    // Positions can still be closed as FLEX only if the series was listed during the trading day (§34(e)(2)).
    if (out.now < instantOf(fungible.listedOn, OPEN_TIME)) {
      this.forget(series);
      return out.emit({ type: 'flexFungible', at: out.now, series, overnight: true });
    }
    this.save(fungible);
    out.emit({ type: 'flexFungible', at: out.now, series });
    this.scheduleEnd(fungible);
  }

  /** When its settlement value is fixed; or, once listed, when it can no longer be closed as FLEX. */
  private endOf({ terms, listedOn }: OpenFlexSeries): Instant {
    const { kind, closes } = this.parts.listings.class(terms.root).definition;
    if (listedOn !== undefined) return closeOn(listedOn, closes);
    if (kind === 'currency') return instantOf(terms.expiration, SPOT_PRICE_TIME);
    return terms.settlement === 'am'
      ? instantOf(terms.expiration, OPEN_TIME)
      : closeOn(terms.expiration, closes);
  }

  private scheduleEnd(scheduled: OpenFlexSeries): void {
    const { out, timers, listings } = this.parts;
    const { series, terms } = scheduled;
    timers.schedule(this.endOf(scheduled), () => {
      const open = this.find(series);
      if (!open || this.endOf(open) > out.now) return;
      this.forget(series);
      if (open.listedOn !== undefined) return;
      const mark = settlementMark(series, terms, listings.class(terms.root));
      out.emit({ type: 'flexExpired', at: out.now, mark });
    });
  }

  private forget(series: SeriesName): void {
    this.byName.delete(series);
    this.parts.out.save('flexSeries', series, undefined);
  }

  private save(open: OpenFlexSeries): void {
    this.byName.set(open.series, open);
    this.parts.out.save('flexSeries', open.series, open);
  }
}
