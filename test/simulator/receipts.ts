/** What the rules fix when an order or quote is received: its Acceptable Trade Range, and who may be entitled to it. */
import { ok } from 'node:assert/strict';
import { DOLLAR, ensure, formatPrice, opposite, reaches, SIDES, type Exchange } from '../../engine/index.ts';
import { sign } from '../engine/market/complex/fills.ts';
import type { Ledger } from './ledger.ts';
import { firmOf } from './scene.ts';
import { bestOf, classOf, keyOf, type Tape } from './tape.ts';

const ENTITLEMENTS = ['directed', 'lead', 'small-order'];
const CATEGORIES = { penny: 'Penny', 'all-penny': 'AllPenny', standard: 'Standard' };

/** A stop is received when its turn comes after its election, which only its next event shows. */
const AT_NEXT_EVENT = {};

export class Receipts {
  private readonly ledger: Ledger;
  private readonly tape: Tape;
  private readonly venue: string;
  private settings;
  private justQuoted;
  /** By class. */
  private readonly classes = new Map<string, object>();
  /** By series, then by `keyOf`. Interest that waited for an opening has none. */
  private readonly receipts = new Map<string, Map<string, object>>();

  constructor(ledger: Ledger, tape: Tape, { inspect, venue }: Exchange) {
    this.ledger = ledger;
    this.tape = tape;
    this.venue = venue;
    this.settings = inspect.settings();
    for (const listed of inspect.classes()) this.classes.set(listed.symbol, { ...listed });
  }

  /** The tape must not have seen the event yet. */
  observe(event, isOpen: (series: string) => boolean): void {
    const { order } = event;
    const series = event.series ?? order?.series;
    const justQuoted = this.justQuoted?.user === event.user && this.justQuoted?.series === series;
    if (event.type !== 'quoteRepriced') this.justQuoted = undefined;
    switch (event.type) {
      case 'settings':
        return void (this.settings = event.settings);
      case 'classListed':
        return void this.classes.set(event.class.symbol, {
          ...this.classes.get(event.class.symbol),
          ...event.class,
        });
      case 'appointed': {
        const listed = this.classes.get(event.class);
        if (event.as === 'lead') listed.lead = event.firm;
        else if (listed.lead === event.firm) listed.lead = undefined;
        return;
      }
      case 'opened':
        return void this.receipts.delete(series);
      case 'accepted':
      case 'replaced':
        if (order.legs || order.mechanism || event.keptPriority || !isOpen(series)) return;
        return void this.in(series).set(
          keyOf(event, order.side),
          order.stop === undefined ? this.receive(series, order.side) : AT_NEXT_EVENT,
        );
      case 'elected':
        return void (order.mechanism || this.in(series).set(keyOf(event, order.side), AT_NEXT_EVENT));
      case 'quoted':
        if (!isOpen(series)) return;
        this.justQuoted = event;
        for (const side of SIDES)
          if (!this.tape.keptBy(event, side))
            this.in(series).set(keyOf(event, side), this.receive(series, side, event.user));
        return;
      case 'posted':
      case 'quoteRepriced':
        // A side that Post-Only re-prices as it is quoted has arrived afresh, though it may look like the one before.
        if (justQuoted && event.reason?.code === 'post-only-repriced')
          this.in(series).set(keyOf(event, event.side), this.receive(series, event.side, event.user));
        return void (isOpen(series) && this.posted(event, series, event.side ?? order.side));
      case 'routed':
        return this.routed(event);
      case 'trade':
        if (event.opening)
          return ok(
            this.venue === 'mrx' || !/directed|small-order/.test(event.allocation.tier),
            'an opening gave an entitlement that applies only after it',
          );
        if (!event[event.incoming].leg && !/auction|floor|cabinet/.test(event.allocation.tier))
          this.traded(event);
    }
  }

  private in(series: string) {
    return ensure(this.receipts, series, () => new Map());
  }

  /** `replacing` is the badge whose earlier quote has just left the book. */
  private receive(series: string, side: string, replacing?: string) {
    const { tape } = this;
    const other = opposite(side);
    const book = tape.resting(series, other).filter(({ badge }) => !badge || badge !== replacing);
    const bestBy = (key: string) => bestOf(other, tape.away(series, other), ...book.map((each) => each[key]));
    // PHLX measures from the better of the NBBO and its own best price, displayed or not. MRX's text names the NBBO.
    const reference = bestBy(this.venue === 'phlx' ? 'price' : 'shownAt');
    // A Legging Order may have been the true reference, in another row of the table.
    const seen = bestOf(other, reference, tape.displayed(series, other));
    const range = Math.max(this.rangeIn(series, reference), this.rangeIn(series, seen));
    const atBest = book.filter(({ badge, limit }) => badge && reaches(other, limit, reference));
    return { reference, range, firmsAtBest: atBest.map(({ badge }) => firmOf(badge)) };
  }

  private find(series: string, party, side: string) {
    const [receipts, key] = [this.receipts.get(series), keyOf(party, side)];
    if (receipts?.get(key) === AT_NEXT_EVENT) receipts.set(key, this.receive(series, side));
    return receipts?.get(key);
  }

  /** The amount for the class's category at that Reference Price, or else the general one. */
  private rangeIn(series: string, reference: number): number {
    const category = CATEGORIES[this.classes.get(classOf(series)).increments];
    return (
      this.settings[`tradeRange${category}${reference < 3 * DOLLAR ? 'Low' : 'High'}`] ||
      this.settings.tradeRange
    );
  }

  /** PHLX Options 3 §15(b)(1), and MRX §15(b)(2)(A). A range that was changed during a wait may be either. */
  private checkRange(receipt, { at, price }, series: string, side: string, who: string): void {
    // After a Posting Period the Reference Price is the Threshold Price, or a better price on the interest's own side.
    if (at >= receipt.posting?.until) {
      const own = [
        this.tape.away(series, side),
        this.tape.internal(series, side),
        this.tape.displayed(series, side),
      ];
      receipt.reference = bestOf(side, receipt.reference, receipt.posting.price, ...own);
      receipt.posting = undefined;
    }
    receipt.range = Math.max(receipt.range, this.rangeIn(series, receipt.reference));
    const threshold = receipt.reference + sign(side) * receipt.range;
    if (!reaches(side, threshold, price))
      ok(
        false,
        `${who} reached ${formatPrice(price)}, and its Acceptable Trade Range ends at ${formatPrice(threshold)}`,
      );
  }

  private posted(event, series: string, side: string): void {
    const receipt = this.find(series, event, side);
    if (!receipt) return;
    const { at, price, reason, order } = event;
    if (price === order?.price && event.shownAt === price) receipt.restedAtLimit = true;
    // Options 5 §4(a): an order may join this exchange's established best price, though an away market has crossed it.
    const joins = receipt.restedAtLimit && price === this.tape.displayed(series, side);
    if (!joins) this.checkRange(receipt, event, series, side, event.order?.id ?? `${event.user}'s quote`);
    if (reason?.code === 'trade-range-posted')
      receipt.posting = { price, until: at + this.settings.postingPeriod };
    else if (this.venue === 'phlx' && !receipt.posting)
      receipt.reference = bestOf(side, receipt.reference, price);
  }

  /**
   * MRX §15(b)(2)(A)(ii): an NBBO that has improved by the time of routing is the new reference price. An order that
   * has already rested at its limit is taken to keep its range.
   */
  private routed(event): void {
    const { series, side } = event.order;
    const receipt = this.find(series, event, side);
    if (receipt && !receipt.restedAtLimit && this.venue === 'mrx')
      receipt.reference = bestOf(opposite(side), receipt.reference, event.price);
  }

  private traded(trade): void {
    const { series, incoming: side, tradeId } = trade;
    const terms = this.ledger.termsOf(trade[side]);
    const receipt = this.find(series, trade[side], side);
    if (receipt && !terms?.aon)
      this.checkRange(receipt, trade, series, side, terms?.id ?? `${trade[side].user}'s quote`);
    const { tier } = trade.allocation;
    if (!ENTITLEMENTS.includes(tier)) return;

    // Options 3 §10(a)(1)(B) to (D) and (a)(2); MRX §10, Supp. .01 and .03.
    const { firm, orderId } = trade[opposite(side)];
    const must = (holds: boolean, flaw: string) =>
      ok(holds, `trade ${tradeId} gave ${firm} the ${tier} entitlement, ${flaw}`);
    must(orderId === undefined, 'on an order');
    if (tier === 'directed') {
      must(terms?.directed && firmOf(terms.directed) === firm, 'to an order that was not directed to it');
      return must(
        !receipt || receipt.firmsAtBest.includes(firm),
        'though it was not at the best price on receipt',
      );
    }
    must(firm === this.classes.get(classOf(series)).lead, 'though it does not lead the class');
    if (tier === 'small-order') must(terms?.qty <= this.settings.smallOrderSize, 'to no small order');
    if (this.venue === 'phlx')
      must(!receipt || receipt.firmsAtBest.includes(firm), 'though it was not at the best price on receipt');
  }
}
