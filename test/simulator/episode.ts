/** One exchange's life from a seed: requests, time passing and restarts, with the invariants after each. */
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { createHash } from 'node:crypto';
import {
  CENT,
  closeOn,
  describeEvent,
  Exchange,
  explainAllocation,
  formatInstant,
  isFlexCommand,
  MINUTE_MS,
  REQUEST_TYPES,
  type Venue,
} from '../../engine/index.ts';
import { checkFills } from '../engine/market/complex/fills.ts';
import { FactStore } from '../support/fact-store.ts';
import { practiceExchange } from '../support/practice.ts';
import { Ledger } from './ledger.ts';
import { nextRequest } from './requests/index.ts';
import { Scene } from './scene.ts';
import { Surveillance } from './surveillance.ts';

const [ADVANCE, RESTART] = [{ type: 'advance' }, { type: 'restart' }];
/** The last two are the day before an expiration, and a day that closes early. */
const STARTS = ['10:00', '10:00', '09:26', '2026-03-19 15:00', '2025-12-24 12:50'];
const FAULTS = /^(refused|rejected|replaceRejected|quoteRejected)$/;
const CHECKED = ['order', 'complexOrder', 'cross', 'respond', 'replace', 'quotes'];
const UNCLEAN = /undefined|NaN|Infinity|\bnull\b|\[object| {2}|\.\.| [,.](?!\d)/;

/** An exchange with its stored facts and a digest of all its events. */
class Host {
  exchange: Exchange;
  readonly store = new FactStore();
  readonly digest = createHash('sha1');

  constructor(venue: Venue, seed: number) {
    this.exchange = practiceExchange(STARTS[seed % STARTS.length], seed, venue);
    this.store.collect(this.exchange);
  }

  restore(): void {
    this.exchange = Exchange.restore(this.store.facts(), { keepFacts: true });
  }

  /** Returns the kinds of the facts that now differ. */
  record(events): string[] {
    this.digest.update(JSON.stringify(events));
    return this.store.collect(this.exchange);
  }
}

export class Episode {
  /** Counts of accepted requests by type, and of `event …`, `tier …` and `mechanism …`. */
  private readonly tally: Map<string, number>;
  private readonly seed: number;
  private readonly host: Host;
  private readonly scene: Scene;
  private readonly ledger = new Ledger();
  private readonly surveillance: Surveillance;
  private readonly steps = [];
  /** A rare request comes in bursts for a while. */
  private favourite = 'halt';
  private unseen = [...REQUEST_TYPES];

  constructor(venue: Venue, seed: number, tally: Map<string, number>) {
    this.tally = tally;
    this.seed = seed;
    this.host = new Host(venue, seed);
    this.scene = new Scene(this.host.exchange, seed);
    this.surveillance = new Surveillance(this.ledger, this.host.exchange);
  }

  /** Sends one request, after any wait or restart. */
  step(): void {
    const { scene, host } = this;
    const { dice } = scene;
    if (dice.chance(0.2)) this.restart();
    if (dice.chance(0.15)) scene.deal();
    if (dice.chance(2))
      scene.drift = dice.chance(5) ? dice.int(-60, 60) * CENT : scene.drift + dice.int(-2, 2) * CENT;
    if (dice.chance(1)) this.favourite = dice.pick(REQUEST_TYPES);
    const at = this.nextTime();
    if (at > host.exchange.now) this.apply(ADVANCE, at);
    const { request, command } = nextRequest(scene, dice.chance(50) ? this.unseen : [this.favourite]);
    const events = this.apply(command, at, request);
    if (events.some(({ type }) => FAULTS.test(type))) return;
    this.count(request.type);
    this.unseen = this.unseen.filter((type) => type !== request.type);
  }

  /** Returns the digest of its events. */
  finish(): string {
    this.restart();
    return this.host.digest.digest('hex');
  }

  /** The digest that its commands give a second exchange, which is asked no question between them. */
  replay(): string {
    const again = new Host(this.host.exchange.venue, this.seed);
    for (const { command, at } of this.steps) {
      if (command === RESTART) again.restore();
      again.record(again.exchange.apply(command, at));
    }
    return again.digest.digest('hex');
  }

  /** The last commands, each with its events in words. */
  story(length: number): string {
    const { venue } = this.host.exchange;
    const told = this.steps.filter(({ command, events }) => command !== ADVANCE || events?.length !== 0);
    return told
      .slice(-length)
      .flatMap(({ at, request, events = [] }) => [
        `${formatInstant(at)} ${JSON.stringify(request)}`,
        ...events.map((event) => `    ${event.type}: ${describeEvent(event, venue).text}`),
      ])
      .join('\n');
  }

  private nextTime(): number {
    const { dice, day, exchange, listed } = this.scene;
    const { now } = exchange;
    const { phase, date, nextOpen } = day;
    const noEarlier = (at) => Math.max(now, at);
    if (phase === 'night' && dice.chance(10)) return noEarlier(nextOpen - 4 * MINUTE_MS);
    if (phase === 'pre-open' && dice.chance(2)) return noEarlier(nextOpen - 50);
    if (dice.chance(phase === 'late' ? 3 : 0.1))
      return noEarlier(closeOn(date, phase === 'late' ? '16:15' : listed.closes) - dice.int(0, 300));
    if (dice.chance(1)) return now + dice.one(1000, 4000, 15_000, 2 * MINUTE_MS);
    return dice.chance(50) ? now : now + dice.int(1, dice.one(10, 40, 150));
  }

  private restart(): void {
    const { host } = this;
    const step = { command: RESTART, request: RESTART, at: host.exchange.now };
    this.steps.push(step);
    const before = lastingState(host.exchange);
    host.restore();
    this.scene.exchange = host.exchange;
    deepStrictEqual(lastingState(host.exchange), before);
    this.ledger.restarted(host.exchange);
    this.surveillance.restarted();
    this.steps.pop();
    this.apply(RESTART, step.at);
    this.count('restart');
  }

  private apply(command, at: number, request = command) {
    const { host, ledger, surveillance } = this;
    const { exchange } = host;
    const step = { command, request, at };
    this.steps.push(step);
    const isChecked = CHECKED.includes(command.type);
    const foreseen = isChecked ? exchange.check(command) : undefined;
    const events = exchange.apply(command, at);
    step.events = events;
    if (isChecked) checkForeseen(foreseen, events);
    const changed = host.record(events);
    if (events.some(({ type }) => type === 'refused')) {
      equal(events.length, 1, 'a refused command gave other events');
      deepStrictEqual(changed, [], 'a refused command changed a fact');
    }
    for (const event of events) {
      this.checkSentence(event);
      ledger.observe(event, isFlexCommand(command));
      surveillance.observe(event, exchange);
      this.scene.observe(event);
      this.count(`event ${event.type}`);
      if (event.type === 'trade') this.count(`tier ${event.allocation.tier}`);
      if (event.type === 'auctionResult' && event.filled > 0)
        this.count(`mechanism ${event.order.mechanism}`);
    }
    if (events.some(({ type }) => type === 'trade' || type === 'complexFill')) checkFills(events);
    ledger.reconcile(exchange);
    surveillance.reconcile(exchange, changed.includes('lockOut'));
    return events;
  }

  private checkSentence(event): void {
    const { venue } = this.host.exchange;
    const told = [describeEvent(event, venue)];
    if (event.type === 'trade') told.push(explainAllocation(event));
    for (const { text } of told)
      ok(!UNCLEAN.test(text) && /\.["”)]?$/.test(text), `an unclean sentence: ${text}`);
  }

  private count(key: string): void {
    this.tally.set(key, (this.tally.get(key) ?? 0) + 1);
  }
}

/** The command's own verdict comes first. A later rejection is of a ticket that it released. */
function checkForeseen(foreseen, events): void {
  const first = events.findIndex(({ type }) => type !== 'snapshot');
  const own = events.find(({ type }, index) =>
    index === first ? FAULTS.test(type) : type === 'quoteRejected',
  );
  // A block of quotes can trip a purge part-way, which no check could foresee.
  if (own && events.slice(0, events.indexOf(own)).some(({ type }) => type === 'tripped')) return;
  deepStrictEqual(own?.problem ?? own?.reason, foreseen);
}

/** What a restart must keep. */
function lastingState({ inspect, parts }: Exchange) {
  const queueOf = ({ place }) =>
    place?.interest?.().flatMap(({ orderId, isLegging }) => (isLegging ? [] : (orderId ?? [])));
  const state = {
    orders: inspect.openOrders(),
    // No inspector shows an order's place in line. Those held off the book do not outlive the restart.
    priority: parts.open
      .all()
      .filter(({ terms }) => !terms.mechanism)
      .map((order) => [order.orderId, order.priority, queueOf(order)]),
    lockOuts: inspect.lockOuts(),
    day: inspect.day(),
    classes: inspect.classes(),
    settings: inspect.settings(),
    connections: inspect.risk.connections(),
    firms: inspect.firms().map(({ id }) => inspect.risk.firm(id)),
    exposures: inspect.complex.exposures(),
    snapshot: inspect.floor.snapshot('FLR1'),
    flex: [inspect.flex.positions(), inspect.flex.requests().filter(({ order }) => !order.outcome)],
    tickets: inspect.users().map(({ id }) => inspect.staging.tickets(id)),
  };
  return JSON.parse(JSON.stringify(state));
}
