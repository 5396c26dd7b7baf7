/** What holding one unit of a strategy is worth, and how that moves. Amounts are a price times shares. */
import { isStock, SHARES_PER_CONTRACT, type Leg } from '../model/legs.ts';
import type { Price } from '../model/price.ts';
import type { SeriesName } from '../model/series.ts';
import { instantOf, type Instant, type IsoDate } from '../model/time.ts';
import { optionGreeks, optionValue, rootBetween, type Greeks } from './greeks.ts';
import { optionLegs, signedRatio, type OptionLeg } from './option-legs.ts';

/** Each series' annual volatility. */
export type Volatilities = Readonly<Partial<Record<SeriesName, number>>>;

export interface Payoff {
  /** Prices of the underlying, lowest first. */
  readonly breakEvens: readonly Price[];
  /** The best and the worst profit. Infinite where there is no limit. */
  readonly best: number;
  readonly worst: number;
}

/** A curved payoff is searched at prices this far apart, and to this multiple of the strikes either way. */
const SEARCH = { step: 1.005, reach: 20 };

export class Position {
  readonly strikes: readonly Price[];
  /** The earliest expiration among the legs, which is when the payoff is drawn. */
  readonly expiration: IsoDate | undefined;
  /** Whether some legs expire later than `expiration`, so that their value then comes from a model. */
  readonly isModelled: boolean;

  private readonly options: readonly OptionLeg[];
  private readonly shares: number;
  private readonly expiry: Instant;
  private readonly volatilities: Volatilities;

  constructor(legs: readonly Leg[], volatilities: Volatilities) {
    this.options = optionLegs(legs);
    this.shares = legs.filter(isStock).reduce((sum, leg) => sum + signedRatio(leg), 0);
    this.volatilities = volatilities;
    this.strikes = this.options.map(({ strike }) => strike).sort((a, b) => a - b);
    this.expiration = this.options[0]?.expiration;
    this.expiry = this.expiration === undefined ? 0 : instantOf(this.expiration, '16:00');
    this.isModelled = this.options.some(({ expiration }) => expiration !== this.expiration);
  }

  greeks(underlying: number, now: Instant): Greeks {
    const total = (name: keyof Greeks): number =>
      this.sum((leg, volatility) => optionGreeks(leg, underlying, volatility, now)[name]);
    return {
      delta: total('delta') + this.shares,
      gamma: total('gamma'),
      theta: total('theta'),
      vega: total('vega'),
    };
  }

  /** The profit on one unit bought at `net`, at the time `at` or by default at the first expiration. */
  profit(net: Price, underlying: number, at: Instant = this.expiry): number {
    const options = this.sum((leg, volatility) => optionValue(leg, underlying, volatility, at));
    return options + this.shares * underlying - SHARES_PER_CONTRACT * net;
  }

  payoff(net: Price): Payoff {
    const prices = this.turningPrices();
    const profits = prices.map((price) => Math.round(this.profit(net, price)) + 0);
    // Above the highest price the payoff is a straight line, because each call then moves one for one with the stock.
    const slope = this.shares + this.sum(({ right }) => (right === 'C' ? 1 : 0));

    const breakEvens = prices.flatMap((price, index) => {
      const here = profits[index] ?? 0;
      const [before = 0, after = slope] = [profits[index - 1], profits[index + 1]];
      const next = prices[index + 1];
      // A payoff that only fades to zero, without crossing it, has no break-even price there.
      const breaksEven = this.isModelled ? before * after < 0 : before !== 0 || after !== 0;
      if (here === 0) return breaksEven ? price : [];
      if (here * after >= 0) return [];
      return next === undefined ? price - here / slope : rootBetween((x) => this.profit(net, x), price, next);
    });
    return {
      breakEvens: breakEvens.map(Math.round),
      best: slope > 0 ? Infinity : Math.max(...profits),
      worst: slope < 0 ? -Infinity : Math.min(...profits),
    };
  }

  /** The underlying prices at which the payoff may bend. Between neighbours it is straight, or nearly so. */
  private turningPrices(): number[] {
    const prices = new Set([0, ...this.strikes]);
    if (this.isModelled) {
      const [low, high] = [Math.min(...this.strikes), Math.max(...this.strikes)];
      for (let price = low / SEARCH.reach; price < high * SEARCH.reach; price *= SEARCH.step)
        prices.add(price);
    }
    return [...prices].sort((a, b) => a - b);
  }

  private sum(perShare: (leg: OptionLeg, volatility: number) => number): number {
    return this.options.reduce(
      (sum, leg) =>
        sum + signedRatio(leg) * SHARES_PER_CONTRACT * perShare(leg, this.volatilities[leg.series] ?? 0),
      0,
    );
  }
}
