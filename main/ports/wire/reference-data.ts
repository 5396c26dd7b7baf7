/** Decides when SQF and CTI tell of system events, series, strategies and halts. Each supplies its own messages. */
import { isStock, type ExchangeEvent, type Instant, type Leg } from '../../../engine/index.ts';
import type { StoredMap } from '../../journal/port-store.ts';
import type { PortContext } from './gateway.ts';
import {
  allListings,
  listingsOf,
  stateChanges,
  systemEventCodes,
  systemEventsSoFar,
  type Listing,
  type SystemEventCode,
} from './listing.ts';

export interface ListedStrategy {
  readonly id: number;
  readonly product: string;
  /** In the canonical spelling. */
  readonly legs: readonly Leg[];
}

/** `T` is anything but halted, so it is given before the opening too. */
export type TradingAction = 'H' | 'T';

export interface ReferenceMessages {
  systemEvent(at: Instant, code: SystemEventCode): Buffer;
  option(at: Instant, listing: Listing): Buffer;
  strategy(at: Instant, strategy: ListedStrategy): Buffer;
  optionAction(at: Instant, listing: Listing, action: TradingAction): Buffer;
  strategyAction(at: Instant, strategy: ListedStrategy, action: TradingAction): Buffer;
}

type Publish = (message: Buffer) => void;

const NANOS_PER_SECOND = 1_000_000_000;

export function secondsAndNanos(context: PortContext, at: Instant): { Seconds: number; Nanoseconds: number } {
  const nanos = context.timestamp(at);
  return { Seconds: Math.floor(nanos / NANOS_PER_SECOND), Nanoseconds: nanos % NANOS_PER_SECOND };
}

export class ReferenceData {
  private readonly context: PortContext;
  private readonly messages: ReferenceMessages;
  private readonly broadcast: Publish;
  /** Those that every account has been told of. */
  private readonly strategies: StoredMap<ListedStrategy>;

  constructor(context: PortContext, port: string, messages: ReferenceMessages, broadcast: Publish) {
    this.context = context;
    this.messages = messages;
    this.broadcast = broadcast;
    this.strategies = context.journal.ports.map(`${port} strategies`);
  }

  /** A session's first messages. */
  begin(publish: Publish): void {
    const { context, messages } = this;
    const [first = 'O', ...later] = systemEventsSoFar(context);
    publish(messages.systemEvent(context.now, first));
    for (const listing of allListings(context)) this.tellOption(context.now, listing, publish);
    for (const [key, strategy] of this.strategies.entries()) {
      if (context.exchange.inspect.complex.strategy(strategy.legs).summary)
        this.tellStrategy(context.now, strategy, publish);
      else this.strategies.set(key, undefined);
    }
    for (const code of later) publish(messages.systemEvent(context.now, code));
  }

  /** Strategies that got their orders while the port had no account to tell. */
  announceActive(): void {
    const { exchange, now } = this.context;
    for (const { symbol } of exchange.inspect.classes())
      for (const { legs } of exchange.inspect.complex.strategies(symbol, Infinity)) this.announce(now, legs);
  }

  /** Tells every account of the strategy, once. One with a leg that is not listed, as in FLEX, has no entry. */
  announce(at: Instant, written: readonly Leg[]): void {
    const { id, legs } = this.context.instruments.strategy(written);
    if (this.strategies.get(String(id))) return;
    const { summary } = this.context.exchange.inspect.complex.strategy(legs);
    if (!summary) return;
    const strategy = { id, product: summary.class, legs };
    this.strategies.set(String(id), strategy);
    this.tellStrategy(at, strategy, this.broadcast);
  }

  /** Call with each of a command's events in turn. */
  report(event: ExchangeEvent, events: readonly ExchangeEvent[]): void {
    const { context, messages, broadcast } = this;
    const { at } = event;
    if (event.type === 'accepted' && event.order.legs) this.announce(at, event.order.legs);
    else if (event.type === 'seriesListed')
      for (const listing of listingsOf(context, event.series)) this.tellOption(at, listing, broadcast);
    else if (event.type === 'halted' || event.type === 'resumed') this.tellActions(event);
    else if (event.type === 'state') {
      if (event === events.find((each) => each.type === 'state' && each.at === at))
        for (const { code } of systemEventCodes(context, [event])) broadcast(messages.systemEvent(at, code));
      if (event.state === 'pre-open') this.tellActions(event);
    }
  }

  private tellActions(event: ExchangeEvent): void {
    const { context, messages, broadcast } = this;
    const names = new Set(stateChanges(context, event).map(({ series }) => series));
    for (const listing of listingsOf(context, [...names]))
      broadcast(messages.optionAction(event.at, listing, this.actionIn([listing.name])));
    for (const [, strategy] of this.strategies.entries()) {
      if (strategy.legs.some(({ series }) => names.has(series)))
        broadcast(messages.strategyAction(event.at, strategy, this.actionInLegs(strategy)));
    }
  }

  private tellOption(at: Instant, listing: Listing, publish: Publish): void {
    publish(this.messages.option(at, listing));
    publish(this.messages.optionAction(at, listing, this.actionIn([listing.name])));
  }

  private tellStrategy(at: Instant, strategy: ListedStrategy, publish: Publish): void {
    publish(this.messages.strategy(at, strategy));
    publish(this.messages.strategyAction(at, strategy, this.actionInLegs(strategy)));
  }

  private actionInLegs({ legs }: ListedStrategy): TradingAction {
    return this.actionIn(legs.filter((leg) => !isStock(leg)).map(({ series }) => series));
  }

  private actionIn(names: readonly string[]): TradingAction {
    return names.some((name) => this.context.exchange.inspect.series(name)?.state === 'halted') ? 'H' : 'T';
  }
}
