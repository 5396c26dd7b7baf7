/** Who may trade, when and at what price, judged from the events alone. */
import { equal, ok } from 'node:assert/strict';
import { CENT, isStock, reaches, SIDES, type Exchange } from '../../engine/index.ts';
import { sign } from '../engine/market/complex/fills.ts';
import type { Ledger } from './ledger.ts';
import { PairedPrices } from './paired-prices.ts';
import { Receipts } from './receipts.ts';
import { classOf, Tape } from './tape.ts';

/** The most that the settings can let a leg trade through (Options 3 §16(a)). */
const LEG_ALLOWANCE = 10 * CENT;

const NO_MARKET = { buy: Infinity, sell: 0 };

export class Surveillance {
  private readonly ledger: Ledger;
  private readonly open = new Set<string>();
  private readonly tape = new Tape();
  private readonly receipts: Receipts;
  private readonly pairedPrices: PairedPrices;
  /** The away market in which each paired order was agreed. */
  private readonly agreedIn = new Map<number, object>();
  private usesSnapshot = false;
  private readonly touched = new Set<string>();
  /** Those in force before the command in hand. */
  private lockOuts = [];

  constructor(ledger: Ledger, exchange: Exchange) {
    const { inspect } = exchange;
    this.ledger = ledger;
    this.receipts = new Receipts(ledger, this.tape, exchange);
    this.pairedPrices = new PairedPrices(ledger, this.tape);
    const all = inspect.classes().flatMap(({ symbol }) => inspect.listedSeries(symbol));
    for (const { name } of all) if (inspect.series(name).state === 'open') this.open.add(name);
  }

  observe(event, exchange: Exchange): void {
    const isOpen = (series) => this.open.has(series);
    this.receipts.observe(event, isOpen);
    this.pairedPrices.observe(event, isOpen);
    this.tape.observe(event);
    this.watch(event, exchange);
  }

  restarted(): void {
    this.tape.restarted();
  }

  private watch(event, { inspect }: Exchange): void {
    const series = event.series ?? event.order?.series;
    if (typeof series === 'string') this.touched.add(series);
    switch (event.type) {
      case 'opened':
        return void this.open.add(series);
      case 'seriesListed':
        // One that is listed while its class trades opens with no event of its own.
        for (const name of event.series) if (inspect.series(name)?.state === 'open') this.open.add(name);
        return;
      case 'halted':
      case 'state':
        return this.stop(event);
      case 'reentered':
        this.lockOuts = this.lockOuts.filter(
          (each) =>
            each.user !== event.user ||
            each.cause !== event.lockOut.cause ||
            each.class !== event.lockOut.class,
        );
        return;
      case 'snapshot':
        this.usesSnapshot = event.state === 'submitted';
        return;
      case 'accepted':
        if (event.order.mechanism)
          this.agreedIn.set(event.orderId, this.usesSnapshot ? NO_MARKET : this.bestAway(series));
        return ok(
          !this.isLocked(event.order.by, /kill-switch|market-wide/),
          `${event.order.by} entered an order while locked out`,
        );
      case 'trade':
        return this.checkTrade(event);
    }
  }

  /** Looks only at the series that the events since the last call have named. */
  reconcile({ inspect, parts }: Exchange, lockOutsChanged: boolean): void {
    for (const name of this.touched) {
      const { state, bid, ask } = inspect.series(name) ?? {};
      if (state === undefined) continue;
      equal(state === 'open', this.open.has(name), `${name} is ${state}, which its events do not say`);
      ok(!bid || !ask || bid.price < ask.price, `${name} is locked or crossed`);
      const book = parts.listings.findBook(name);
      const [[highest], [lowest]] = [book.bids.occupiedLevels(), book.asks.occupiedLevels()];
      const meets = state === 'open' && highest?.price >= lowest?.price;
      ok(!meets, `${name} is locked or crossed at a price that is not displayed`);
      const { bids, asks } = inspect.depth(name, 1);
      const isTop = (best, top) => best?.price === top?.price && best?.size === top?.size;
      ok(
        isTop(bid, bids[0]) && isTop(ask, asks[0]),
        `the published best of ${name} is not the top of its book`,
      );
    }
    this.touched.clear();
    this.usesSnapshot = false;
    this.pairedPrices.commandEnded();
    if (lockOutsChanged) this.lockOuts = inspect.lockOuts();
  }

  private stop({ series, class: symbol }): void {
    const isReached = (name) => (series ? name === series : !symbol || classOf(name) === symbol);
    for (const name of this.open) if (isReached(name)) this.open.delete(name);
  }

  private isLocked(user: string, causes: RegExp, symbol?: string): boolean {
    return this.lockOuts.some(
      (each) => each.user === user && causes.test(each.cause) && (each.class ?? symbol) === symbol,
    );
  }

  private checkTrade(trade): void {
    for (const side of trade.away ? [trade.incoming] : SIDES) this.checkParty(trade[side], trade);
    if (isStock(trade) || this.ledger.isFlex(trade.buy)) return;
    const terms = SIDES.map((side) => this.ledger.termsOf(trade[side]) ?? {});
    ok(this.open.has(trade.series), `${trade.series} traded while it was not open`);
    if (!trade.away && !terms.some(({ iso, stopped }) => iso || stopped)) this.checkTradeThrough(trade);
  }

  private checkParty(party, { series }): void {
    const terms = this.ledger.termsOf(party);
    // An auction that has begun runs its course.
    if (/pixl|pim/.test(terms?.mechanism)) return;
    const causes = terms ? /kill-switch/ : /rapid-fire|contract-limit|multi-trigger/;
    ok(!this.isLocked(party.user, causes, classOf(series)), `${party.user} traded while locked out`);
  }

  /** The price at which each side could trade away. */
  private bestAway(series: string) {
    return { buy: this.tape.away(series, 'sell'), sell: this.tape.away(series, 'buy') };
  }

  private checkTradeThrough(trade): void {
    const best = this.bestAway(trade.series);
    const { tier } = trade.allocation;
    const isLeg = trade.buy.leg || trade.sell.leg;
    // Exempt under Options 5 §2(b): a crossed market, a cabinet trade, and legs that are priced as a whole.
    if (best.sell > best.buy || tier === 'cabinet' || (isLeg && /auction|floor/.test(tier))) return;
    // A paired order's price is stopped when it is entered, and an away market may move while it runs.
    const agreed = this.agreedIn.get(trade[trade.incoming].orderId);
    // A resting order that an away market has since crossed may trade at its price.
    for (const side of trade.opening || /auction|floor/.test(tier) ? SIDES : [trade.incoming]) {
      if (agreed && reaches(side, agreed[side], trade.price)) continue;
      const allowance = isLeg && !this.ledger.termsOf(trade[side])?.dntt ? LEG_ALLOWANCE : 0;
      ok(
        reaches(side, best[side] + sign(side) * allowance, trade.price),
        `trade ${trade.tradeId} went through an away market`,
      );
    }
  }
}
