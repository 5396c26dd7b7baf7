/**
 * Time spent quoting against time open, today (Options 2 §5(e), from MRX's text). Both are summed over
 * series, and a firm's badges count together. A change costs the same however many series there are.
 */
import { Temporal } from 'temporal-polyfill';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { FactReader, MeterFact } from '../../model/facts.ts';
import { ensure } from '../../model/maps.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { Appointment } from '../../model/participants.ts';
import type { Instant, IsoDate } from '../../model/time.ts';
import type { TradingDay } from '../../venue/trading-day.ts';

export interface QuotingObligation {
  /** `directed`: it has received a Directed Order in the class today. */
  readonly as: Appointment | 'directed';
  readonly requiredPercent: number;
  /** Whether the obligation applies. An ordinary Market Maker that has not quoted the class today owes nothing. */
  readonly applies: boolean;
  readonly quotedMs: number;
  readonly openMs: number;
}

/** Only a Lead Market Maker must quote `exempt` series: adjusted ones, and those that expire far off. */
type Kind = 'regular' | 'exempt';

interface Coverage {
  /** Which meter the series counts towards. Undefined while its time does not count, as when it is not open. */
  kind: Kind | undefined;
  /** How many of each firm's badges are two-sided. */
  readonly badges: Map<string, number>;
}

const OPEN = '*';

const meterKey = (firm: string, listed: ListedClass, kind: Kind): string =>
  `${firm} ${listed.definition.symbol} ${kind}`;
const directedKey = (firm: string, listed: ListedClass): string => `${firm} ${listed.definition.symbol}`;

export class QuotingTime {
  private readonly out: Outbox;
  private readonly day: TradingDay;
  private readonly meters = new Map<string, MeterFact>();
  private readonly directed = new Set<string>();
  private readonly books = new WeakMap<SeriesBook, Coverage>();
  private readonly farOff = new Map<number, IsoDate>();

  /** Every meter starts stopped. Call `review` for each series to start the meters of the open ones. */
  constructor(out: Outbox, day: TradingDay, facts: FactReader) {
    this.out = out;
    this.day = day;
    for (const meter of facts('meter')) {
      this.meters.set(meter.key, meter);
      this.changeRate(meter.key, -meter.rate);
    }
    for (const { key } of facts('directedToday')) this.directed.add(key);
  }

  /** The series may have opened or stopped trading. */
  review(book: SeriesBook): void {
    const coverage = this.coverageOf(book);
    // Options 3 §9(d)(4): time in a Limit or Straddle State does not count.
    const kind =
      book.state === 'open' && book.class.conditions.luld === 'normal' ? this.kindOf(book) : undefined;
    if (kind === coverage.kind) return;
    for (const firm of [OPEN, ...coverage.badges.keys()]) {
      if (coverage.kind) this.changeRate(meterKey(firm, book.class, coverage.kind), -1);
      if (kind) this.changeRate(meterKey(firm, book.class, kind), 1);
    }
    coverage.kind = kind;
  }

  quoteChanged(firm: string, book: SeriesBook, twoSided: boolean): void {
    const { kind, badges } = this.coverageOf(book);
    const before = badges.get(firm) ?? 0;
    const after = before + (twoSided ? 1 : -1);
    if (after === 0) badges.delete(firm);
    else badges.set(firm, after);
    if (kind && (before === 0 || after === 0))
      this.changeRate(meterKey(firm, book.class, kind), after - before);
  }

  /** The firm owes quotes in the class today, although it may have sent none. */
  oblige(firm: string, listed: ListedClass): void {
    const key = meterKey(firm, listed, 'regular');
    if (!this.meters.has(key)) this.changeRate(key, 0);
  }

  orderDirected(firm: string, listed: ListedClass): void {
    const key = directedKey(firm, listed);
    this.directed.add(key);
    this.out.save('directedToday', key, { key });
  }

  beginDay(): void {
    for (const key of this.meters.keys()) this.out.save('meter', key, undefined);
    for (const key of this.directed) this.out.save('directedToday', key, undefined);
    this.meters.clear();
    this.directed.clear();
    this.farOff.clear();
  }

  obligation(firm: string, listed: ListedClass, appointment: Appointment, at: Instant): QuotingObligation {
    const kinds: Kind[] = appointment === 'lead' ? ['regular', 'exempt'] : ['regular'];
    const total = (who: string): number =>
      kinds.reduce((sum, kind) => sum + this.read(meterKey(who, listed, kind), at), 0);
    const as =
      appointment !== 'lead' && this.directed.has(directedKey(firm, listed)) ? 'directed' : appointment;
    const hasQuoted = (['regular', 'exempt'] as const).some((kind) =>
      this.meters.has(meterKey(firm, listed, kind)),
    );
    const ordinary = as === 'market-maker';
    return {
      as,
      requiredPercent: ordinary ? 60 : 90,
      applies: hasQuoted || !ordinary,
      quotedMs: total(firm),
      openMs: total(OPEN),
    };
  }

  private kindOf({ series, class: { definition } }: SeriesBook): Kind {
    const months = definition.kind === 'index' ? 12 : 9;
    const farOff = ensure(this.farOff, months, () =>
      Temporal.PlainDate.from(this.day.date).add({ months }).toString(),
    );
    // The clearing house marks an adjusted series by ending its root with a digit.
    const adjusted = series.root !== definition.symbol && /\d$/.test(series.root);
    return adjusted || series.expiration >= farOff ? 'exempt' : 'regular';
  }

  private coverageOf(book: SeriesBook): Coverage {
    let coverage = this.books.get(book);
    if (!coverage) this.books.set(book, (coverage = { kind: undefined, badges: new Map() }));
    return coverage;
  }

  private read(key: string, at: Instant): number {
    const meter = this.meters.get(key);
    return meter ? meter.totalMs + meter.rate * (at - meter.since) : 0;
  }

  private changeRate(key: string, change: number): void {
    const { now } = this.out;
    const meter = {
      key,
      totalMs: this.read(key, now),
      rate: (this.meters.get(key)?.rate ?? 0) + change,
      since: now,
    };
    this.meters.set(key, meter);
    this.out.save('meter', key, meter);
  }
}
