/**
 * One open series, kept as a single list that is filtered and sorted whenever anything is asked of it.
 * It follows the rule text and the assumptions in docs/rules/orders-and-quotes.md, and shares no code with the engine.
 * It takes only legal combinations of order terms, and has no clock, so a Posting Period never ends.
 * A new mechanism adds a case to `apply`.
 */
import type {
  Command,
  OrderCommand,
  ReplaceCommand,
  Settings,
  Side,
  TwoSided,
  Venue,
} from '../../../engine/index.ts';
import { allocate } from './reference-allocation.ts';
import type { Entry } from './reference-entry.ts';

export interface ReferenceTrade {
  readonly buyer: string;
  readonly seller: string;
  readonly qty: number;
  readonly price: number;
}

const PENNY = 100;
const SIDES = ['buy', 'sell'] as const;
const other = (side: Side): Side => (side === 'buy' ? 'sell' : 'buy');
/** Higher is more aggressive, on either side. */
const keen = (side: Side, price: number) => (side === 'buy' ? price : -price);
const meets = (side: Side, price: number, target?: number) =>
  target !== undefined && keen(side, price) >= keen(side, target);
const bestOf = (side: Side, prices: (number | undefined)[]): number | undefined =>
  prices.filter((price) => price !== undefined).sort((a, b) => keen(side, b) - keen(side, a))[0];
const byStamp = (a: Entry, b: Entry) => a.stamp - b.stamp;
const limitOf = ({ side, price }: OrderCommand) => price ?? keen(side, Infinity);
/** The practice set-up names users after their firms, and Market Makers' firms have `MM` in theirs. */
const firmOf = (user: string) => user.slice(0, 3);

export class ReferenceBook {
  private readonly isValidPrice: (price: number) => boolean;
  private readonly mrx: boolean;
  private entries: Entry[] = [];
  private readonly awayQuotes = new Map<string, TwoSided>();
  private readonly lockedOut = new Set<string>();
  private readonly cancelsOnLock = new Set<string>();
  private readonly postOnly = new Map<string, string>();
  /** Firms whose Anti-Internalization covers all their badges. */
  private readonly firmWide = new Set<string>();
  private stamp = 0;
  private settings: Partial<Settings> = {};

  private trades: ReferenceTrade[] = [];
  /** What the arrival in hand has done: the prices that it traded at, and the entries that it hit. */
  private prices: number[] = [];
  private hit = new Set<Entry>();
  private queue: (() => void)[] = [];

  constructor(isValidPrice: (price: number) => boolean, venue: Venue) {
    this.mrx = venue === 'mrx';
    this.isValidPrice = isValidPrice;
  }

  apply(command: Command): ReferenceTrade[] {
    this.trades = [];
    this.queue.push(() => this.carryOut(command));
    while (this.queue.length > 0) {
      this.queue.shift()();
      this.refreshReserves();
      this.electStops();
      this.entries = this.entries.filter((entry) => entry.leaves > 0);
    }
    return this.trades;
  }

  displayedBest(side: Side) {
    const shownAt = (entry: Entry) => (entry.behind ? this.behind(side, entry.price) : entry.price);
    const price = bestOf(side, this.resting(side).map(shownAt));
    const there = this.resting(side).filter((entry) => shownAt(entry) === price);
    return price && { size: there.reduce((size, entry) => size + entry.displayed, 0), price };
  }

  openOrders() {
    return this.entries.filter((entry) => entry.order).map(({ name, leaves }) => [name, leaves]);
  }

  private carryOut(command: Command): void {
    const own = this.entries.filter((entry) => entry.user === command.by);
    const named = own.find((entry) => entry.order && entry.name === command.id);
    const end = (entries: Entry[]) => entries.forEach((entry) => (entry.leaves = 0));
    switch (command.type) {
      case 'settings':
        return void (this.settings = command);
      case 'order':
        return this.enter(command);
      case 'replace':
        return named && this.replace(named, command);
      case 'cancel':
        return end(named ? [named] : []);
      case 'massCancel':
        return end(own.filter(({ order, side }) => order && side === (command.side ?? side)));
      case 'quotes':
        return this.quote(command.by, command.quotes[0]);
      case 'purge':
        return end(own.filter((entry) => !entry.order));
      case 'quoting':
        this.postOnly.set(command.by, command.postOnly);
        this.firmWide[command.antiInternalization === 'firm' ? 'add' : 'delete'](firmOf(command.by));
        return void this.cancelsOnLock[command.awayLock === 'cancel' ? 'add' : 'delete'](command.by);
      case 'killSwitch':
        command.users.forEach((user) => this.lockedOut.add(this.lockedAs(user)));
        return end(
          this.entries.filter(({ order, user }) => order && this.lockedOut.has(this.lockedAs(user))),
        );
      case 'reenable':
        return void this.lockedOut.delete(this.lockedAs(command.user));
      case 'awayQuotes':
        this.awayQuotes.set(command.market, command.quotes[0]);
        return this.followAwayMarkets();
      default:
        throw new Error(`The reference book does not know ${command.type}.`);
    }
  }

  /** MRX's Kill Switch is for the whole member. */
  private lockedAs(user: string): string {
    return this.mrx ? firmOf(user) : user;
  }

  private resting(side: Side): Entry[] {
    return this.entries.filter((each) => each.side === side && each.state === 'resting' && each.leaves > 0);
  }

  private internalBest(side: Side) {
    return bestOf(
      side,
      this.resting(side).map((entry) => entry.price),
    );
  }

  private awayBest(side: Side) {
    return bestOf(
      side,
      [...this.awayQuotes.values()].map((q) => (side === 'buy' ? q.bid : q.ask)?.price),
    );
  }

  private bestAnywhere(side: Side) {
    return bestOf(side, [this.internalBest(side), this.awayBest(side)]);
  }

  private behind(side: Side, price: number): number | undefined {
    const next = price - keen(side, PENNY);
    return next <= 0 ? undefined : this.isValidPrice(next) ? next : this.behind(side, next);
  }

  private add(user: string, side: Side, limit: number, leaves: number, order?: OrderCommand): Entry {
    const capacity = order?.capacity ?? (user.includes('MM') ? 'market-maker' : 'customer');
    const who = { name: order?.id ?? user, user, firm: firmOf(user), capacity };
    const entry: Entry = { ...who, side, order, limit, leaves, displayed: 0, stamp: 0, state: 'arriving' };
    this.entries.push(entry);
    return entry;
  }

  private hasValidPrices({ price, stop }: OrderCommand): boolean {
    return [price, stop].every((each) => each === undefined || this.isValidPrice(each));
  }

  /** §7(a), §15(a)(1). */
  private failsPriceCheck({ side, price }: OrderCommand): boolean {
    const best = this.bestAnywhere(other(side));
    if (price === undefined) return side === 'buy' && best === undefined;
    const shown = this.displayedBest(other(side))?.price;
    if (this.mrx)
      return keen(side, price - shown) > Math.max(this.settings.priceProtectionAmount, shown / 100);
    const through = keen(side, price - best);
    return through > this.settings.priceProtectionAmount && through > (best > 100 * PENNY ? 0.5 : 1) * best;
  }

  /** §15(b)(1). None if the range takes in every price. */
  private thresholdFrom(side: Side, reference: number | undefined): number | undefined {
    const edge = reference + keen(side, this.settings.tradeRange);
    if (reference === undefined || edge <= 0) return undefined;
    return this.isValidPrice(edge) ? edge : this.behind(side, edge);
  }

  private enter(order: OrderCommand): void {
    if (this.lockedOut.has(this.lockedAs(order.by)) || !this.hasValidPrices(order)) return;
    const marketIoc = order.tif === 'ioc' && order.price === undefined && !order.aon;
    if (this.mrx && (marketIoc || (order.directed && order.by.includes('MM')))) return;
    if (order.stop === undefined && this.failsPriceCheck(order)) return;
    const entry = this.add(order.by, order.side, limitOf(order), order.qty, order);
    if (order.stop === undefined) this.arrive(entry);
    else this.wait(entry);
  }

  /** §7(d), (e). */
  private wait(entry: Entry): void {
    const shown = this.displayedBest(entry.side);
    if (!this.mrx && shown && meets(entry.side, shown.price, entry.order.stop)) entry.leaves = 0;
    Object.assign(entry, { state: 'waiting', stamp: ++this.stamp });
  }

  /** §7(f). */
  private replace(entry: Entry, command: ReplaceCommand): void {
    const before = entry.order;
    const { qty = before.qty, price = before.price, stop = before.stop, display = before.display } = command;
    entry.order = { ...before, qty, price, stop, display };
    const passes =
      this.hasValidPrices(entry.order) && (entry.state === 'waiting' || !this.failsPriceCheck(entry.order));
    entry.leaves = passes ? Math.max(0, entry.leaves + qty - before.qty) : 0;
    entry.displayed = Math.min(entry.displayed, entry.leaves);
    const sizeAllows = display ? qty === before.qty && display === before.display : qty <= before.qty;
    if (entry.leaves === 0 || (sizeAllows && price === before.price && stop === before.stop)) return;
    entry.limit = limitOf(entry.order);
    if (entry.state === 'waiting') this.wait(entry);
    else this.arrive(entry);
  }

  private quote(badge: string, { bid, ask }: TwoSided): void {
    if (bid && (!ask || bid.price >= ask.price)) return;
    if (ask && ask.price - (bid?.price ?? 0) > 500 * PENNY) return;
    const arriving = SIDES.flatMap((side) => {
      const wanted = side === 'buy' ? bid : ask;
      const old = this.resting(side).find((entry) => !entry.order && entry.user === badge);
      const stays = old && wanted?.price === (old.ownLimit ?? old.limit) && wanted.size <= old.leaves;
      if (old) old.leaves = old.displayed = stays ? wanted.size : 0;
      return wanted && !stays ? [this.add(badge, side, wanted.price, wanted.size)] : [];
    });
    for (const entry of arriving) this.arrive(entry);
  }

  private arrive(entry: Entry, released = false): void {
    const { side, order } = entry;
    const noBid = side === 'sell' && !released && this.bestAnywhere('buy') === undefined;
    if (noBid && !Number.isFinite(entry.limit)) entry.limit = this.behind('sell', 0);
    entry.state = 'arriving';
    if (order?.addLiquidity) return this.addLiquidity(entry);

    const away = order?.iso ? undefined : this.awayBest(other(side));
    if (!order && this.returnsPostOnly(entry)) return void (entry.leaves = 0);
    const best = this.bestAnywhere(other(side));
    if (!released) entry.reference = best;
    const followsPosting = released && !this.mrx;
    const threshold = this.thresholdFrom(
      side,
      bestOf(side, [entry.reference, followsPosting ? entry.price : undefined]),
    );
    const pauses =
      threshold !== undefined &&
      !order?.aon &&
      ![entry.limit, away].some((bound) => meets(side, threshold, bound));
    if (pauses) Object.assign(entry, { ownLimit: entry.limit, limit: threshold });
    const within = (price: number) =>
      meets(side, entry.limit, price) && (away === undefined || meets(side, away, price));
    const reachable = () => this.resting(other(side)).filter((each) => within(each.price));
    const available = reachable().reduce(
      (size, each) => size + (this.isOwn(entry, each) ? 0 : each.leaves),
      0,
    );
    if ((order?.aon || order?.tif === 'fok') && available < entry.leaves) return void (entry.leaves = 0);

    const named = order?.directed && firmOf(order.directed);
    const atNbbo = reachable().some((each) => !each.order && each.firm === named && each.price === best);
    const claim = {
      lead: 'LMM',
      directed: this.mrx && !atNbbo ? undefined : named,
      small: order?.qty <= 5,
    };
    while (entry.leaves > 0 && reachable().length > 0) {
      const price = this.internalBest(other(side));
      const atPrice = reachable().filter((each) => each.price === price);
      const applies = (price === best && !released) || (this.mrx && !claim.directed);
      const shares = allocate(atPrice, entry.leaves, applies ? claim : undefined, this.mrx);
      const own = shares.filter(([resting]) => this.isOwn(entry, resting));
      for (const [resting] of own) resting.leaves = 0;
      if (own.length === 0) for (const [resting, qty] of shares) this.trade(entry, resting, qty);
    }

    if (order?.tif === 'ioc') entry.leaves = 0;
    if (this.mrx && (pauses || (order && meets(side, entry.limit, away)))) entry.leaves = 0;
    if (!order && this.cancelsOnLock.has(entry.user) && meets(side, entry.limit, away)) entry.leaves = 0;
    if (!Number.isFinite(entry.limit) && away === undefined) entry.leaves = 0;
    if (entry.leaves > 0) this.rest(entry);
  }

  /** §15(c)(1). */
  private isOwn(incoming: Entry, resting: Entry): boolean {
    const who = this.firmWide.has(incoming.firm) ? 'firm' : 'user';
    return incoming.capacity === 'market-maker' && incoming[who] === resting[who];
  }

  /** §15(c)(3). It re-prices the quote if that is the election. */
  private returnsPostOnly(entry: Entry): boolean {
    const { side, user, limit } = entry;
    const election = this.postOnly.get(user);
    if (election === 'cancel') return meets(side, limit, this.bestAnywhere(other(side)));
    const best = this.internalBest(other(side));
    if (election === 'reprice' && meets(side, limit, best)) entry.limit = this.behind(side, best);
    return entry.limit === undefined;
  }

  /** §7(n). */
  private addLiquidity(entry: Entry): void {
    const { side, order } = entry;
    if (
      meets(side, entry.limit, this.mrx ? this.bestAnywhere(other(side)) : this.internalBest(other(side)))
    ) {
      entry.limit = this.behind(side, this.bestAnywhere(other(side)));
      if (order.addLiquidity === 'cancel' || entry.limit === undefined) return void (entry.leaves = 0);
    }
    this.rest(entry);
  }

  private trade(incoming: Entry, resting: Entry, qty: number): void {
    const [buyer, seller] = incoming.side === 'buy' ? [incoming, resting] : [resting, incoming];
    this.trades.push({ buyer: buyer.name, seller: seller.name, qty, price: resting.price });
    this.prices.push(resting.price);
    this.hit.add(resting);
    incoming.leaves -= qty;
    resting.leaves -= qty;
    resting.displayed = Math.max(0, resting.displayed - qty);
  }

  /** §4(b)(6), §5(d), Options 5 §4(a). */
  private rest(entry: Entry): void {
    const away = this.awayBest(other(entry.side));
    const joins = entry.order && this.displayedBest(entry.side)?.price === entry.limit;
    entry.behind = meets(entry.side, entry.limit, away) && !joins;
    entry.price = entry.behind ? away : entry.limit;
    entry.displayed = Math.min(entry.leaves, entry.order?.display ?? Infinity);
    Object.assign(entry, { state: 'resting', stamp: ++this.stamp });
  }

  private followAwayMarkets(): void {
    const reach = ({ side, limit }: Entry) =>
      Math.min(keen(side, limit), keen(side, this.awayBest(other(side)) ?? keen(side, Infinity)));
    const first = (entry: Entry) => (entry.capacity === 'customer' ? 0 : 1);
    const inTurn = (a: Entry, b: Entry) => reach(b) - reach(a) || first(a) - first(b) || byStamp(a, b);
    const all = SIDES.flatMap((side) => this.resting(side).sort(inTurn));
    for (const entry of all.filter((each) => each.behind || each.price !== each.limit)) {
      this.queue.push(() => {
        const away = this.awayBest(other(entry.side));
        if (entry.leaves === 0) return;
        if (!meets(entry.side, entry.price, away)) return this.arrive(entry, true);
        if (!entry.behind || away !== this.behind(entry.side, entry.price)) return;
        Object.assign(entry, { price: away, behind: false, stamp: ++this.stamp });
      });
    }
  }

  /** §7(g)(4), (5). A random range must be a single size, since the draws are the engine's own. */
  private refreshReserves(): void {
    for (const entry of this.hit) {
      const { display, refresh, refreshRange } = entry.order ?? {};
      if (!display || (refresh === 'exhausted' && entry.displayed > 0)) continue;
      const displayed = Math.min(entry.leaves, refreshRange?.max ?? display);
      if (displayed > entry.displayed) Object.assign(entry, { displayed, stamp: ++this.stamp });
    }
    this.hit.clear();
  }

  private electStops(): void {
    for (const entry of this.entries
      .filter((each) => each.state === 'waiting' && each.leaves)
      .sort(byStamp)) {
      const seen = bestOf(entry.side, [...this.prices, this.displayedBest(entry.side)?.price]);
      if (seen === undefined || !meets(entry.side, seen, entry.order.stop)) continue;
      entry.state = 'arriving';
      this.queue.push(() => (this.failsPriceCheck(entry.order) ? (entry.leaves = 0) : this.arrive(entry)));
    }
    this.prices = [];
  }
}
