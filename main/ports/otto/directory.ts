/** System events, the two directories and trading actions. */
import {
  isStock,
  SHARES_PER_CONTRACT,
  type ExchangeEvent,
  type Instant,
  type Leg,
} from '../../../engine/index.ts';
import type { StoredMap } from '../../journal/port-store.ts';
import type { SoupAccount } from '../soup/account.ts';
import type { PortContext } from '../wire/gateway.ts';
import {
  allListings,
  listingsOf,
  stateChanges,
  systemEventCodes,
  systemEventsSoFar,
  type Listing,
} from '../wire/listing.ts';
import { COMPLEX_DIRECTORY, SIMPLE_DIRECTORY, SYSTEM_EVENT, TRADING_ACTION } from './messages.ts';
import type { Outlet } from './outlet.ts';
import { letterOf, SIDES } from './values.ts';

/** The largest number that fits in two bytes. */
const LARGEST_RATIO = 65_535;

interface ListedStrategy {
  readonly id: number;
  readonly legs: readonly Leg[];
  readonly product: string;
}

export class Directory {
  private readonly context: PortContext;
  private readonly outlet: Outlet;
  /** Those that have been announced today. */
  private readonly strategies: StoredMap<ListedStrategy>;

  constructor(context: PortContext, outlet: Outlet) {
    this.context = context;
    this.outlet = outlet;
    this.strategies = context.journal.ports.map('otto strategies');
  }

  beginSession(account: SoupAccount): void {
    const { context } = this;
    const {
      now,
      exchange: { inspect },
    } = context;
    for (const code of systemEventsSoFar(context)) account.publish(this.systemEvent(now, code));
    const listings = allListings(context);
    for (const listing of listings) account.publish(this.seriesEntry(now, listing));
    for (const [, strategy] of this.strategies.entries()) account.publish(this.strategyEntry(now, strategy));
    for (const { symbol } of inspect.classes())
      for (const { legs } of inspect.complex.strategies(symbol, Infinity)) this.announce(now, legs);
    const halted = listings.filter(({ name }) => inspect.series(name)?.state === 'halted');
    for (const message of this.tradingActions(now, halted, 'H')) account.publish(message);
  }

  /** Tells every account of a strategy that is new today. Returns whether it was. */
  announce(at: Instant, written: readonly Leg[]): boolean {
    const { id, legs } = this.context.instruments.strategy(written);
    if (this.strategies.get(String(id)) || legs.some(({ ratio }) => ratio > LARGEST_RATIO)) return false;
    const product = this.context.exchange.inspect.series(legs[0]?.series ?? '')?.class;
    if (product === undefined) return false;
    this.strategies.set(String(id), { id, legs, product });
    this.outlet.broadcast(this.strategyEntry(at, { id, legs, product }), 's');
    return true;
  }

  strategyEntry(at: Instant, { id, legs, product }: ListedStrategy): Buffer {
    const { instruments } = this.context;
    const entries = legs.map((leg, LegId) => ({
      LegType: isStock(leg) ? 'S' : 'O',
      LegInstrumentId: isStock(leg) ? 0 : instruments.seriesId(leg.series),
      LegSide: letterOf(SIDES, leg.side),
      LegRatio: leg.ratio,
      LegId,
    }));
    const values = { ProductId: instruments.productId(product), ProductName: product, InstrumentId: id };
    return this.outlet.stamp(at, COMPLEX_DIRECTORY, values, entries);
  }

  /** `events` are those of the whole command. */
  report(event: ExchangeEvent, events: readonly ExchangeEvent[]): void {
    const { context, outlet } = this;
    const { at } = event;
    if (event.type === 'accepted') {
      if (event.order.legs && event.order.mechanism !== 'floor') this.announce(at, event.order.legs);
    } else if (event.type === 'seriesListed') {
      for (const listing of listingsOf(context, event.series))
        outlet.broadcast(this.seriesEntry(at, listing), 'S');
    } else if (event.type === 'halted' || event.type === 'resumed') {
      const halts = event.type === 'halted';
      const changed = stateChanges(context, event).filter(({ state }) => halts || state !== 'halted');
      const listings = listingsOf(
        context,
        changed.map(({ series }) => series),
      );
      for (const message of this.tradingActions(at, listings, halts ? 'H' : 'T'))
        outlet.broadcast(message, 'H');
    } else if (
      event.type === 'state' &&
      event === events.find((each) => each.type === 'state' && each.at === at)
    ) {
      for (const { code } of systemEventCodes(context, [event])) outlet.broadcast(this.systemEvent(at, code));
    }
  }

  newDay(): void {
    this.strategies.clear();
  }

  private systemEvent(at: Instant, EventCode: string): Buffer {
    return this.outlet.stamp(at, SYSTEM_EVENT, { EventCode, Version: 3, SubVersion: 0 });
  }

  private seriesEntry(at: Instant, listing: Listing): Buffer {
    const [year = 0, ExpMonth, ExpDay] = listing.expiration.split('-').map(Number);
    return this.outlet.stamp(at, SIMPLE_DIRECTORY, {
      ProductId: listing.productId,
      ProductName: listing.product,
      InstrumentId: listing.instrumentId,
      ExpYear: year % 100,
      ExpMonth,
      ExpDay,
      StrikePrice: listing.strike,
      OptionType: listing.right,
      ClosingType: listing.closingType,
      Tradable: 'Y',
      ClosingOnly: listing.closingOnly,
      ContractSize: SHARES_PER_CONTRACT,
      MPV: listing.mpv,
      SecuritySymbol: listing.root,
    });
  }

  /** For the series, and for each strategy that follows them into that state. */
  private tradingActions(at: Instant, listings: readonly Listing[], TradingState: 'H' | 'T'): Buffer[] {
    const { instruments, exchange } = this.context;
    const names = new Set(listings.map(({ name }) => name));
    const isHalted = ({ series }: Leg): boolean => exchange.inspect.series(series)?.state === 'halted';
    const strategies = this.strategies
      .entries()
      .filter(([, { legs }]) => legs.some(({ series }) => names.has(series)))
      .filter(([, { legs }]) => TradingState === 'H' || !legs.some(isHalted))
      .map(([, { id, product }]) => ({ instrumentId: id, productId: instruments.productId(product) }));
    return [...listings, ...strategies].map(({ instrumentId: InstrumentId, productId: ProductId }) =>
      this.outlet.stamp(at, TRADING_ACTION, { ProductId, InstrumentId, TradingState }),
    );
  }
}
