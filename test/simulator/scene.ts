/** What the makers of requests know. Trading keeps to a few series at a time, so that mechanisms meet. */
import {
  CENT,
  DOLLAR,
  formatPrice,
  incrementAt,
  INCREMENTS,
  isStock,
  parseLeg,
  parseSeries,
  roundPassive,
  type Exchange,
} from '../../engine/index.ts';
import { sign } from '../engine/market/complex/fills.ts';
import { Dice } from './dice.ts';

export const BADGES = ['LMM1', 'MMA1', 'MMA2', 'MMB1', 'MMC1'];
export const BROKERS = ['BRA1', 'BRA2', 'BRB1', 'BRC1', 'FLR1'];
export const USERS = [...BADGES, ...BROKERS];
export const firmOf = (user: string): string => user.slice(0, 3);
export const dollars = (price?: number) => (price === undefined ? undefined : formatPrice(price));

const REMEMBERED = 24;

export class Scene {
  exchange: Exchange;
  readonly dice: Dice;
  /** The class in play, and four of its series: three calls by strike, and a put. */
  listed;
  hand: string[] = [];
  /** The latest of each, which later requests refer to. */
  readonly orders = [];
  readonly trades = [];
  /** Moves every option's value, so that the market runs into what rests. */
  drift = 0;
  private ids = 0;
  private known = { until: 0 };

  constructor(exchange: Exchange, seed: number) {
    this.exchange = exchange;
    this.dice = new Dice(seed);
    this.deal();
  }

  get inspect() {
    return this.exchange.inspect;
  }

  /** Asked again only when a timer has come due, as one does at each change of phase. */
  get day() {
    const { now, nextDeadline } = this.exchange;
    if (now >= this.known.until) this.known = { until: nextDeadline, day: this.inspect.day() };
    return this.known.day;
  }

  get symbol(): string {
    return this.listed.symbol;
  }

  deal(): void {
    const { dice, inspect } = this;
    this.listed = dice.pick(inspect.classes().filter(({ seriesCount }) => seriesCount >= 6));
    const all = inspect.listedSeries(this.symbol);
    const calls = all.filter(({ right }) => right === 'C');
    const from = Math.min(dice.one(0, 1, 1, 3), calls.length - 3);
    const chosen = calls.slice(from, from + 3).map(({ name }) => name);
    this.hand = [...chosen, chosen[1].replace(/C$/, 'P')];
  }

  observe(event): void {
    if (event.type === 'accepted') remember(this.orders, event.order);
    if (event.type === 'trade') remember(this.trades, event);
    if (event.type === 'seriesExpired') this.deal();
  }

  id(): string {
    return `O${this.dice.chance(0.2) ? this.ids : ++this.ids}`;
  }

  series(): string {
    return this.hand[this.dice.one(0, 0, 0, 1, 1, 1, 2, 3)];
  }

  side(): string {
    return this.dice.one('buy', 'sell');
  }

  size(): number {
    return this.dice.int(1, this.dice.one(5, 10, 10, 30, 120));
  }

  /** One of the latest orders that is still open, if a few tries find one. */
  openOrder() {
    for (let tries = 0; tries < 6; tries++) {
      const { by, id } = this.dice.pick(this.orders) ?? {};
      const open = this.inspect.openOrder(by, id);
      if (open) return open.order;
    }
    return this.dice.maybe(20, ...this.orders);
  }

  /** Often one of the user's connections, if it has any. */
  connection(user: string) {
    if (!this.dice.chance(25)) return undefined;
    const connection = this.inspect.risk.connection(`${user}-${this.dice.one('fix', 'otto', 'sqf')}`);
    return connection?.state === 'logged-off' ? this.dice.maybe(5, connection) : connection;
  }

  stockPrice(): number {
    return (this.symbol === 'ABC' ? 100 : 50) * DOLLAR;
  }

  /** No model: values only fall with the strike, and lie on both sides of the $3.00 change of increment. */
  value(series: string): number {
    if (isStock({ series })) return this.stockPrice();
    const { strike, right } = parseSeries(series);
    const inTheMoney = (right === 'C' ? 1 : -1) * (this.stockPrice() - strike);
    return Math.max(10 * CENT, 180 * CENT + inTheMoney / 4 + this.drift);
  }

  /** A valid price that is `ticks` more aggressive than the series' value. */
  price(series: string, side: string, ticks: number): number {
    const increments = INCREMENTS[this.listed.increments];
    const value = this.value(series);
    const step = incrementAt(increments, value);
    return roundPassive(increments, side, Math.max(step, value + sign(side) * ticks * step));
  }

  legs(): string[] {
    const [low, middle, high, put] = this.hand;
    const vertical = [`buy 1 ${low}`, `sell 1 ${middle}`];
    return this.dice.one(
      vertical,
      vertical,
      vertical,
      [`buy 1 ${middle}`, `sell 1 ${low}`],
      [`buy 1 ${middle}`, `buy 1 ${put}`],
      [`sell 1 ${high}`, `buy 1 ${middle}`],
      [`buy 1 ${low}`, `sell 2 ${middle}`],
      [`buy 2 ${low}`, `buy 3 ${middle}`],
      [`buy 1 ${low}`, `sell 2 ${middle}`, `buy 1 ${high}`],
      [`buy 100 ${this.symbol}`, `sell 1 ${middle}`],
    );
  }

  netPrice(legs: string[], side: string, ticks: number): number {
    const worth = (leg) => sign(leg.side) * this.value(leg.series) * (leg.ratio / (isStock(leg) ? 100 : 1));
    const value = legs.map(parseLeg).reduce((sum, leg) => sum + worth(leg), 0);
    const step = this.listed.increments === 'standard' ? 4 * CENT : CENT;
    return Math.round(value / CENT) * CENT + sign(side) * ticks * step;
  }
}

function remember(latest, item): void {
  if (latest.push(item) > REMEMBERED) latest.shift();
}
