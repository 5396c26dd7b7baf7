/** Decides whether the floor takes a FLEX Order or a response. It changes nothing, so a ticket can ask first. */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { Clearing } from '../../clearing/clearing.ts';
import type { SeriesStates } from '../../market/opening/series-states.ts';
import { combinationRejection } from '../../market/orders/combinations.ts';
import type { EntryChecks } from '../../market/orders/entry-checks.ts';
import { cite } from '../../model/citations.ts';
import {
  flexReason,
  LISTED_TERMS,
  MOST_RESPONSES,
  type FlexLeg,
  type FlexParty,
  type FlexSeries,
} from '../../model/flex.ts';
import { incrementAt } from '../../model/increments.ts';
import type { User } from '../../model/participants.ts';
import { CENT, formatCount, formatPrice, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { seriesName } from '../../model/series.ts';
import { formatDuration, MINUTE_MS, SECOND_MS } from '../../model/time.ts';
import type { FirmLimits } from '../../risk/firm-limits.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import type { FlexClasses } from './classes.ts';
import type { ResponsePeriod } from './flex-order.ts';
import { pricedAt } from './leg-prices.ts';
import { breach, limitUses, type Held, type LimitUse } from './limits.ts';
import type { OpenSeries } from './open-series.ts';
import { signedRatio, strategyRejection, termsRejection } from './terms.ts';

export interface FlexCheckParts {
  readonly settings: ExchangeSettings;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly members: Members;
  readonly clearing: Clearing;
  readonly checks: EntryChecks;
  readonly firmLimits: FirmLimits;
  readonly states: SeriesStates;
}

type Terms = FlexParty['terms'];

const SHORTEST_PERIOD = 3 * SECOND_MS;
const LONGEST_PERIOD = 5 * MINUTE_MS;
/** The most legs that a FLEX Order may have, as for any multi-leg order on the floor. */
const MOST_LEGS = 15;

const contractsOf = (leg: FlexLeg, side: Side, units: number): number =>
  signedRatio(leg) * (side === 'buy' ? units : -units);

/** A Floor Broker may be on both sides, for different accounts. A Market Maker has only its own. */
export function selfTradeRejection(user: User, other: User): Reason | undefined {
  if (user.role !== 'market-maker' || user.id !== other.id) return undefined;
  return flexReason('self-trade', '(h)', `${user.id} would trade with its own order.`);
}

export class FlexChecks {
  private readonly parts: FlexCheckParts;
  private readonly classes: FlexClasses;
  private readonly series: OpenSeries;

  constructor(parts: FlexCheckParts, classes: FlexClasses, series: OpenSeries) {
    this.parts = parts;
    this.classes = classes;
    this.series = series;
  }

  orderRejection(
    order: Terms,
    user: User,
    listed: ListedClass,
    legs: readonly FlexLeg[],
    period: number,
  ): Reason | undefined {
    const { kind } = listed.definition;
    if (period < SHORTEST_PERIOD || period > LONGEST_PERIOD) {
      const text = `The response period must be from three seconds to five minutes, not ${formatDuration(period)}.`;
      return flexReason('response-period', '(h)', text);
    }
    const today = this.parts.day.tradingDateOf(listed.definition);
    return (
      legs.map(({ terms }) => termsRejection(terms, kind, today)).find(Boolean) ??
      strategyRejection(legs, MOST_LEGS) ??
      this.entryRejection(order, user, listed, legs) ??
      this.incrementRejection(order, listed, legs)
    );
  }

  responseRejection(
    response: Terms,
    user: User,
    { order, listed, legs, responses }: ResponsePeriod,
  ): Reason | undefined {
    if (response.side === order.side) {
      const text = `${order.terms.id} is to ${order.side}, so a response must be ${order.side === 'buy' ? 'an offer' : 'a bid'}.`;
      return flexReason('same-side', '(h)', text);
    }
    if (responses.length >= MOST_RESPONSES)
      return flexReason(
        'too-many-responses',
        '(h)',
        `A FLEX Order takes at most ${MOST_RESPONSES} responses.`,
      );
    const rejection =
      selfTradeRejection(user, order.user) ??
      this.entryRejection(response, user, listed, legs) ??
      this.incrementRejection(response, listed, legs);
    if (rejection || pricedAt(legs, response.price)) return rejection;
    const text = `No leg prices in whole cents make a net price of ${formatPrice(response.price)}.`;
    return flexReason('no-leg-prices', '(h)(2)', text);
  }

  /** These checks run again when the period ends, since trades, listings and revocations may have come meanwhile. */
  standingRejection(
    order: Terms,
    user: User,
    listed: ListedClass,
    legs: readonly FlexLeg[],
    units: number,
  ): Reason | undefined {
    const { members, clearing } = this.parts;
    const { symbol } = listed.definition;
    if (!this.classes.of(symbol).authorized)
      return flexReason('not-authorized', '(e)', `${symbol} is not authorized for FLEX trading.`);
    if (user.role === 'market-maker' && !members.appointmentOf(user.firm, listed))
      return flexReason('not-appointed', '(g)(1)', `${user.firm} is not assigned in ${symbol}.`);
    return (
      clearing.giveUps.guaranteeRejection(user) ?? this.positionRejection(order, user, listed, legs, units)
    );
  }

  /** Whether it is marked to close, and the user holds that much to close. */
  closes(order: Terms, leg: FlexLeg, units: number): boolean {
    const [held, traded] = [this.series.position(order.by, leg.series), contractsOf(leg, order.side, units)];
    return order.position === 'close' && held * traded < 0 && Math.abs(traded) <= Math.abs(held);
  }

  private positionRejection(
    order: Terms,
    user: User,
    listed: ListedClass,
    legs: readonly FlexLeg[],
    units: number,
  ): Reason | undefined {
    for (const leg of legs) {
      const restriction = this.restriction(leg, listed);
      if (restriction && !this.closes(order, leg, units)) return restriction;
    }
    const before = this.heldBy(user, listed);
    const after = new Map(before);
    for (const leg of legs) {
      const net = (before.get(leg.series)?.net ?? 0) + contractsOf(leg, order.side, units);
      after.set(leg.series, { right: leg.terms.right, flex: leg.terms, net });
    }
    return breach(
      user.id,
      this.uses(user, listed, [...before.values()]),
      this.uses(user, listed, [...after.values()]),
    );
  }

  uses(user: User, { definition }: ListedClass, held: readonly Held[]): LimitUse[] {
    return limitUses(held, definition.kind, this.classes.of(definition.symbol), user.role === 'market-maker');
  }

  /** The user's FLEX positions by series. A series that has become fungible no longer counts. */
  heldBy(user: User, listed: ListedClass): Map<string, Held> {
    const held = new Map<string, Held>();
    for (const { series, terms, listedOn } of this.series.all()) {
      if (terms.root !== listed.definition.symbol || listedOn !== undefined) continue;
      const net = this.series.position(user.id, series);
      if (net !== 0) held.set(series, { right: terms.right, flex: terms, net });
    }
    return held;
  }

  /** What every order, response and cabinet order must meet. */
  entryRejection(
    order: Terms,
    user: User,
    listed: ListedClass,
    legs: readonly FlexLeg[],
  ): Reason | undefined {
    const { states, checks, firmLimits } = this.parts;
    const { symbol } = listed.definition;
    if (user.role === 'order-entry') {
      const text = `FLEX Options trade in open outcry, and ${user.id} is neither a Floor Broker nor a Market Maker.`;
      return flexReason('not-on-floor', '(g)', text);
    }
    const state = states.stateOfClass(listed);
    if (state !== 'open')
      return flexReason(
        state,
        '(c)',
        `FLEX Options trade only while ${symbol} does, and it is ${state === 'pre-open' ? 'not open yet' : state}.`,
      );
    return (
      checks.accessRejection(order, user, listed, undefined) ??
      combinationRejection(order, user) ??
      this.sizeRejection(order, legs) ??
      firmLimits.orderRejection(order, user.firm) ??
      this.standingRejection(order, user, listed, legs, order.qty)
    );
  }

  private sizeRejection({ qty }: Terms, legs: readonly FlexLeg[]): Reason | undefined {
    const { maxOrderSize } = this.parts.settings.current;
    const largest = qty * Math.max(...legs.map(({ ratio }) => ratio));
    if (largest <= maxOrderSize) return undefined;
    const text = `The largest order is ${formatCount(maxOrderSize)} contracts in a series, not ${formatCount(largest)}.`;
    return reason('size-limit', cite('phlx', 'Options 3 §15(b)(2)'), text);
  }

  private incrementRejection(
    { price }: Terms,
    { increments }: ListedClass,
    legs: readonly FlexLeg[],
  ): Reason | undefined {
    const isSimple = legs.length === 1;
    const increment = isSimple ? incrementAt(increments, price) : CENT;
    const off = [price, ...(isSimple ? [] : legs.map((leg) => leg.price))].find(
      (each) => each % increment !== 0,
    );
    if (off === undefined) return undefined;
    const text = `${formatPrice(off)} is not a multiple of the minimum increment, ${formatPrice(increment)}.`;
    return reason('increment', 'Options 3 §3', text);
  }

  /** An index's other roots, such as its weeklies', are on the same underlying. A stock's are adjusted, and are not. */
  private listedTwin(terms: FlexSeries, { definition, books }: ListedClass): SeriesBook | undefined {
    if (definition.kind !== 'index') return this.parts.listings.findBook(seriesName(terms));
    return [...books].find(({ name, series: { root } }) => name === seriesName({ ...terms, root }));
  }

  /** Why the series may not be opened. A position in it may still be closed. */
  private restriction({ series, terms }: FlexLeg, listed: ListedClass): Reason | undefined {
    const { symbol, kind } = listed.definition;
    const closing =
      'Only an order marked to close, for no more than the FLEX position held, may trade it as FLEX.';
    const isOpen = this.series.find(series) !== undefined;
    const book = terms.style === LISTED_TERMS[kind].style ? this.listedTwin(terms, listed) : undefined;
    if (book) {
      const twin = `${book.name} is listed with the same exercise style.`;
      return isOpen
        ? flexReason('closing-only', '(e)(2)', `${twin} ${closing}`)
        : flexReason('listed-series', '(e)(1)', `${twin} Trade that series, or change a term.`);
    }
    if (kind !== 'etf' || terms.settlement !== 'cash' || this.classes.of(symbol).cashSettled)
      return undefined;
    const lack = `${symbol} does not qualify to settle in cash.`;
    return isOpen
      ? flexReason('closing-only', '(f)(6)(A)(2)(b)', `${lack} ${closing}`)
      : flexReason('flex-terms', '(f)(6)(A)(2)', lack);
  }
}
