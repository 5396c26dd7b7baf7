/** The practice exchange for engine tests: requests go in as people write them, and lines come out. */
import { deepStrictEqual } from 'node:assert';
import {
  dateOf,
  Exchange,
  formatSizedPrice,
  parseInstant,
  type Command,
  type ExchangeEvent,
  type Venue,
} from '../../engine/index.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { applySetup, commandOf, START_TIME } from '../../main/simulation/setups/setup.ts';
import { eventLine, fillLines } from './event-lines.ts';
import { FactStore } from './fact-store.ts';

/** In pennies at every price. */
export const XYZ = 'XYZ 2026-03-20 50 C';
/** In nickels, and in dimes from $3.00. */
export const ABC = 'ABC 2026-03-20 100 C';

const SETUP = practiceSetup();

export function practiceExchange(start = START_TIME, seed = 1, venue: Venue = 'phlx'): Exchange {
  const exchange = Exchange.create({ start: parseInstant(start, SETUP.date), seed, venue, keepFacts: true });
  applySetup(exchange, SETUP);
  return exchange;
}

/** The fault that `check` should have foreseen. */
function faultIn(events: readonly ExchangeEvent[]) {
  const fault = events.find(({ type }) => /^(refused|rejected|replaceRejected|quoteRejected)$/.test(type));
  return fault?.problem ?? fault?.reason;
}

/** Applies a command now. On the way it holds `check` to the same verdict. */
export function applyChecked(exchange: Exchange, command: Command): ExchangeEvent[] {
  if (!['order', 'complexOrder', 'cross', 'respond', 'replace', 'quotes'].includes(command.type))
    return exchange.apply(command);
  const foreseen = exchange.check(command);
  const events = exchange.apply(command);
  deepStrictEqual(foreseen, faultIn(events));
  return events;
}

export class Practice {
  exchange: Exchange;
  /** For requests that name none. */
  series: string;
  /** The latest command's events. */
  events: ExchangeEvent[] = [];
  readonly store = new FactStore();
  private readonly owners = new Map<string, string>();

  constructor({ series = XYZ, start = START_TIME, seed = 1, venue = 'phlx' } = {}) {
    this.exchange = practiceExchange(start, seed, venue as Venue);
    this.series = series;
    this.store.collect(this.exchange);
  }

  get inspect() {
    return this.exchange.inspect;
  }

  /** Takes a command as a program would write it, without the parser. */
  apply(command): string[] {
    return this.record(applyChecked(this.exchange, command));
  }

  send(request): string[] {
    return this.apply(commandOf(request));
  }

  /** With no price, a Market Order. BRA1 buys and BRB1 sells unless `terms` names another user. */
  buy(id: string, qty: number, price?: number, terms = {}): string[] {
    return this.order({ id, by: 'BRA1', buy: qty, price, ...terms });
  }

  sell(id: string, qty: number, price?: number, terms = {}): string[] {
    return this.order({ id, by: 'BRB1', sell: qty, price, ...terms });
  }

  replace(id: string, changes): string[] {
    return this.send({ type: 'replace', id, by: this.owners.get(id), ...changes });
  }

  cancel(id: string): string[] {
    return this.send({ type: 'cancel', id, by: this.owners.get(id) });
  }

  quote(by: string, bid: string, ask: string, series = this.series): string[] {
    return this.send({ type: 'quote', by, series, bid, ask });
  }

  away(bid: string, ask: string, market?: string): string[] {
    return this.send({ type: 'away', market, series: this.series, bid, ask });
  }

  /** Moves the clock to `16:00` or `2026-03-03 09:30`. */
  at(time: string): string[] {
    return this.record(
      this.exchange.apply({ type: 'advance' }, parseInstant(time, dateOf(this.exchange.now))),
    );
  }

  /** Moves the clock on. */
  wait(ms: number): string[] {
    return this.record(this.exchange.apply({ type: 'advance' }, this.exchange.now + ms));
  }

  /** The counters that the latest command tripped. */
  trips(): string[] {
    return this.events.filter(({ type }) => type === 'tripped').map(({ counter }) => counter);
  }

  /** Carries on from the stored facts alone. */
  restart(): void {
    this.exchange = Exchange.restore(this.store.facts(), { keepFacts: true });
  }

  /** The latest command's fills. */
  fills(): string[] {
    return fillLines(this.events);
  }

  /** The sentence of the latest command's last reason or problem. */
  sentence(): string {
    const event = this.events.findLast((each) => each.reason ?? each.problem);
    return (event.reason ?? event.problem).text;
  }

  bbo(series = this.series): string {
    const { bid, ask } = this.inspect.series(series);
    return `${formatSizedPrice(bid)} × ${formatSizedPrice(ask)}`;
  }

  openIds(): string[] {
    return this.inspect.openOrders().map(({ order }) => order.id);
  }

  protected order(request): string[] {
    this.owners.set(request.id, request.by);
    return this.send({ type: 'order', ...(request.legs ? {} : { series: this.series }), ...request });
  }

  private record(events: ExchangeEvent[]): string[] {
    this.events = events;
    this.store.collect(this.exchange);
    return events.map(eventLine);
  }
}
