/** One series' eligible interest at one moment, and the ways in which Options 3 §8 lets it open. */
import type { Interest } from '../../book/interest.ts';
import { Order } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { MAX_PRICE, reaches, SIDES, type Price, type Side, type SizedPrice } from '../../model/price.ts';
import type { Imbalance } from '../../model/session-events.ts';
import type { Settings } from '../../model/settings.ts';
import type { OpeningRules } from '../../venue/safeguards.ts';
import { routesAtOpening } from '../orders/router.ts';
import { QuoteSide, type Quote } from '../quotes/quote.ts';
import {
  awayBounds,
  EVERY_PRICE,
  isWithin,
  outcomeAt,
  overlap,
  potentialOpening,
  strandsInterest,
  type OpeningInterest,
  type Outcome,
  type PriceRange,
  type Tranche,
} from './opening-price.ts';
import { bidOf, isQualityMarket, isValidWidth } from './valid-width.ts';

/** Valid Width Quotes and all orders except Add Liquidity Orders take part in the opening (§8(b)). */
export function isEligible(interest: Interest): boolean {
  if (interest instanceof QuoteSide) return isValidWidth(interest.pair);
  return interest instanceof Order && !interest.terms.addLiquidity;
}

export function isRoutable(rules: OpeningRules, interest: Interest): interest is Order {
  return (
    interest instanceof Order &&
    routesAtOpening(interest) &&
    rules.routableCapacities.includes(interest.terms.capacity)
  );
}

function tranchesOf(rules: OpeningRules, book: SeriesBook, side: Side): Tranche[] {
  const sizeOf = (interest: readonly Interest[]): number =>
    interest.reduce((sum, { leaves }) => sum + leaves, 0);
  return [...book.own(side).occupiedLevels()].flatMap((level) => {
    const { price } = level;
    const eligible = level.interest().filter(isEligible);
    return eligible.length > 0
      ? [
          {
            price,
            size: sizeOf(eligible),
            routable: sizeOf(eligible.filter((each) => isRoutable(rules, each))),
          },
        ]
      : [];
  });
}

function clamp(range: PriceRange, price: Price): Price {
  return Math.min(Math.max(price, range.low), range.high);
}

/** What an opening depends on besides the series' own interest. */
export interface Surroundings extends Pick<OpeningInterest, 'away' | 'close'> {
  readonly settings: Settings;
  readonly rules: OpeningRules;
}

export class OpeningMarket {
  private readonly rules: OpeningRules;
  private readonly book: SeriesBook;
  private readonly settings: Settings;
  private readonly quotes: readonly Quote[];
  private readonly interest: OpeningInterest;
  /** The Pre-Market BBO, among Valid Width Quotes. It may be crossed. */
  private readonly preMarket: PriceRange;
  private readonly abbo: PriceRange | undefined;

  /** `quotes` are the series' Valid Width Quotes. */
  constructor(book: SeriesBook, quotes: readonly Quote[], { away, close, settings, rules }: Surroundings) {
    this.rules = rules;
    this.book = book;
    this.settings = settings;
    this.quotes = quotes;
    this.interest = {
      increments: book.class.increments,
      here: { buy: tranchesOf(rules, book, 'buy'), sell: tranchesOf(rules, book, 'sell') },
      away,
      close,
    };
    this.preMarket = {
      low: Math.max(0, ...quotes.map(bidOf)),
      high: Math.min(MAX_PRICE, ...quotes.map(({ ask }) => ask.limit)),
    };
    const [bid, ask]: (SizedPrice | undefined)[] = [away.sell[0], away.buy[0]];
    this.abbo = (bid ?? ask) && { low: bid?.price ?? 0, high: ask?.price ?? MAX_PRICE };
  }

  /** Equal for two markets whose eligible interest, here and away, is the same. */
  fingerprint(): string {
    return JSON.stringify([this.interest.here, this.interest.away, this.preMarket]);
  }

  /**
   * Whether the series opens with no trade (§8(f)). Nothing may lock or cross, and a Zero Bid Market also needs an
   * ABBO or a Quality Opening Market.
   */
  opensOnQuote(): boolean {
    const { here, away } = this.interest;
    const [bid, ask] = [here.buy[0], here.sell[0]];
    if (bid && ask && bid.price >= ask.price) return false;
    const wouldRoute = (side: Side): boolean =>
      here[side].some(
        ({ price, routable }) => routable > 0 && away[side].some((each) => reaches(side, price, each.price)),
      );
    if (SIDES.some(wouldRoute)) return false;
    return bid !== undefined || this.abbo !== undefined || this.isQuality();
  }

  /** Opens at once if the Potential Opening Price is inside the market, here and away (§8(i)). */
  openingWithTrade(): Outcome | undefined {
    const { preMarket, abbo } = this;
    const crossed = preMarket.low > preMarket.high;
    if (crossed ? !abbo?.low : !abbo && !this.isQuality()) return undefined;
    const inside = overlap(crossed ? EVERY_PRICE : preMarket, abbo ?? EVERY_PRICE);
    const outcome = this.potential(false, inside);
    return outcome && isWithin(inside, outcome.price) ? outcome : undefined;
  }

  /**
   * Opens within the Opening Quote Range on this exchange's interest alone, if that trades through no away price
   * and no limit inside the range (§8(k)(B), (k)(C)(2)).
   */
  openingInRange(): Outcome | undefined {
    const range = this.quoteRange();
    const outcome = this.potential(false, overlap(range, this.abbo ?? EVERY_PRICE));
    const fits =
      outcome && this.respects(range, outcome) && isWithin(this.abbo ?? EVERY_PRICE, outcome.price);
    return fits && !this.needsRouting(outcome) ? outcome : undefined;
  }

  /**
   * Opens within the Opening Quote Range if routing and trading here together fill all of one side's marketable
   * contracts (§8(k)(C)(3)).
   */
  openingByRouting(): Outcome | undefined {
    const range = this.quoteRange();
    const outcome = this.potential(true, range);
    if (!outcome || !this.respects(range, outcome)) return undefined;
    return SIDES.some((side) => outcome[side].marketable > 0 && outcome[side].left === 0)
      ? outcome
      : undefined;
  }

  /** The forced opening trades as much as the Opening Quote Range allows (§8(k)(C)(5)). None if nothing can trade. */
  forcedOpening(): Outcome | undefined {
    const range = this.quoteRange();
    return potentialOpening(this.interest, { routing: true, within: range, midPointIn: range });
  }

  /** The first Imbalance Message counts this exchange's interest, at a price within the Pre-Market BBO (§8(k)(A)). */
  firstImbalance(): Imbalance {
    const { low, high } = this.preMarket;
    const range = { low: Math.min(low, high), high: Math.max(low, high) };
    const outcome = this.potential(false, range);
    return imbalanceOf(outcome && outcomeAt(this.interest, clamp(range, outcome.price), false));
  }

  /** Later Imbalance Messages count away markets too, at a price within the Opening Quote Range (§8(k)(C)(1)). */
  laterImbalance(): Imbalance {
    return imbalanceOf(this.forcedOpening());
  }

  /** What would happen if the series had to open now. With no Valid Width Quote there is no range to bound it. */
  indication(): Imbalance {
    if (this.quotes.length > 0)
      return imbalanceOf(this.openingWithTrade() ?? this.openingInRange() ?? this.forcedOpening());
    const limits = SIDES.flatMap((side) => this.interest.here[side].map(({ price }) => price)).filter(
      (price) => price > 0 && price <= MAX_PRICE,
    );
    const within = {
      low: limits.reduce((a, b) => Math.min(a, b), MAX_PRICE),
      high: limits.reduce((a, b) => Math.max(a, b), 0),
    };
    return imbalanceOf(potentialOpening(this.interest, { routing: true, within, midPointIn: within }));
  }

  /** The Opening Quote Range (§8(j)). PHLX narrows it to the least aggressive buy and sell limits inside it. */
  quoteRange(): PriceRange {
    const wide = this.wideRange();
    if (!this.rules.limitsNarrowRange) return wide;
    const leastAggressive = (side: Side): Price | undefined =>
      this.interest.here[side].findLast(({ price }) => price > 0 && isWithin(wide, price))?.price;
    const [buy = wide.low, sell = wide.high] = [leastAggressive('buy'), leastAggressive('sell')];
    // A limit beyond an away price that cannot be cleared acts as a limit at that price. Otherwise it could narrow
    // the range to prices at which nothing may trade.
    const reachable = (price: Price): Price => clamp(wide, clamp(awayBounds(this.interest), price));
    const [low, high] = [Math.min(buy, sell), Math.max(buy, sell)];
    return { low: Math.min(low, reachable(low)), high: Math.max(high, reachable(high)) };
  }

  private wideRange(): PriceRange {
    const { preMarket, abbo, quotes } = this;
    const { low, high } = overlap(preMarket, abbo ?? EVERY_PRICE);
    const executable = preMarket.low >= high || preMarket.high <= low;
    if (!executable)
      return { low: Math.max(0, low - this.settings.openingRange), high: high + this.settings.openingRange };
    // When quotes lock or cross, the range is the away prices or, failing those, the outermost quotes
    // here (§8(j)(3), (4)).
    return {
      low: this.interest.away.sell[0]?.price ?? Math.min(high, ...quotes.map(bidOf)),
      high: this.interest.away.buy[0]?.price ?? Math.max(low, ...quotes.map(({ ask }) => ask.limit)),
    };
  }

  private isQuality(): boolean {
    return isQualityMarket(this.book, this.preMarket.low, this.preMarket.high, this.settings);
  }

  private potential(routing: boolean, midPointIn: PriceRange): Outcome | undefined {
    return potentialOpening(this.interest, { routing, midPointIn });
  }

  private respects(range: PriceRange, outcome: Outcome): boolean {
    return (
      isWithin(range, outcome.price) &&
      !strandsInterest(this.interest, outcome, ({ price }) => isWithin(range, price))
    );
  }

  /** Opening now would cancel routable interest as priced through, although an away market could fill it. */
  private needsRouting(outcome: Outcome): boolean {
    const wouldRoute = outcomeAt(this.interest, outcome.price, true).routed > 0;
    return wouldRoute && strandsInterest(this.interest, outcome, ({ routable }) => routable > 0);
  }
}

function imbalanceOf(outcome: Outcome | undefined): Imbalance {
  if (!outcome) return { price: undefined, matched: 0, side: undefined, unmatched: 0 };
  const side = SIDES.find((each) => outcome[each].left > 0);
  return {
    price: outcome.price,
    matched: outcome.matched + outcome.routed,
    side,
    unmatched: side ? outcome[side].left : 0,
  };
}
