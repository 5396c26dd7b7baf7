/** One accepted floor trade, from its first attempt until it executes or is returned (Options 8 §28(e)(4)). */
import { ComplexOrder, flip } from '../../market/complex/complex-order.ts';
import type { Allocation } from '../../model/allocation.ts';
import type { FloorMarket, SnapshotFact } from '../../model/floor.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import { formatPrice, opposite, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';
import type { Timers } from '../../venue/timers.ts';
import type { HeldOrder, HeldOrders, Holder } from '../crossing/held-orders.ts';
import type { Pair } from '../crossing/pair.ts';
import { EXECUTION_RULE, tradingRejection } from './checks.ts';
import { clearBook, type ClearBookParts } from './clear-book.ts';
import { PRECEDENCE_RULE, roundsOf, type Round } from './crowd/answers.ts';
import { crowdRejection, crowdTerms, sharesOf, type CrowdParts } from './crowd/crowd.ts';
import { presentMarket } from './market.ts';
import { divideShares, type Tranche } from './split-price.ts';
import { firstObstacle, lastingObstacle, stopRejection, verdictOn, type Verdict } from './verdict.ts';

export interface FloorTradeParts extends CrowdParts, ClearBookParts {
  readonly out: Outbox;
  readonly timers: Timers;
}

const RETRY_MS = 100;

const NOT_NEEDED = reason(
  'unallocated',
  'Options 8 §25(a)(1)',
  'The book or the crowd took the rest of the agency order.',
);
const CROWD_SHORT = reason(
  'crowd-short',
  'Options 8 §25(c)(2)',
  'The crowd was not good for the rest, so it is back with the broker.',
);
const NO_REPLACE = reason(
  'in-flight',
  EXECUTION_RULE,
  'A floor trade cannot be changed while it is being tried. Cancel it, and submit another.',
);

export class FloorTrade implements Holder {
  private readonly parts: FloorTradeParts;
  private readonly held: HeldOrders;
  private pair: Pair;
  private readonly snapshot: SnapshotFact | undefined;
  private readonly agency: HeldOrder;
  private readonly contra: HeldOrder | undefined;
  private readonly lastTry: Instant;

  constructor(parts: FloorTradeParts, held: HeldOrders, pair: Pair, snapshot: SnapshotFact | undefined) {
    this.parts = parts;
    this.held = held;
    this.pair = pair;
    this.snapshot = snapshot;
    this.agency = held.accept(pair.agency, pair.instrument, this);
    this.contra = pair.contra && held.accept(pair.contra, pair.instrument, this);
    this.lastTry = parts.out.now + (pair.agency.tif === 'ioc' ? 0 : parts.settings.current.floorRetryPeriod);
  }

  changeRejection(_order: HeldOrder, terms: OrderTerms | undefined): Reason | undefined {
    return terms && NO_REPLACE;
  }

  withdrawn(_order: HeldOrder, why: Reason): void {
    for (const order of [this.agency, this.contra]) if (order) this.held.cancel(order, why);
  }

  attempt(): void {
    const { parts, agency } = this;
    if (agency.leaves === 0) return;
    const stopped = tradingRejection(this.pair) ?? crowdRejection(parts, this.pair);
    if (stopped) return this.giveBack(stopped);
    this.electStop();
    const obstacle = this.tradeRounds();
    if (agency.leaves === 0) return this.withdrawn(agency, NOT_NEEDED);
    if (!obstacle) return this.held.cancel(agency, CROWD_SHORT);
    if (parts.out.now >= this.lastTry) return this.giveBack(obstacle);
    parts.timers.schedule(Math.min(parts.out.now + RETRY_MS, this.lastTry), () => this.attempt());
  }

  /** Trades at each price in turn, the best first, and returns what stopped it. Nothing trades unless all could. */
  private tradeRounds(): Reason | undefined {
    const { parts, agency } = this;
    const rounds = roundsOf(this.pair, agency.leaves);
    const market = this.market();
    const blocked = this.pair.command.clearBook
      ? rounds.map((round) => lastingObstacle(round, market)).find(Boolean)
      : firstObstacle(rounds, market);
    if (blocked) return blocked;
    for (const round of rounds) {
      clearBook(parts, round, agency);
      if (agency.leaves === 0) break;
      const verdict = verdictOn(round, this.market());
      if (verdict.obstacle) return verdict.obstacle;
      this.execute(round, verdict);
      if (agency.leaves === 0) break;
      // A later try must not trade with the same answers again.
      const { command } = this.pair;
      const crowd = command.crowd?.filter((member) => !round.command.crowd?.includes(member));
      this.pair = { ...this.pair, command: { ...command, crowd } };
    }
    return undefined;
  }

  private market(): FloorMarket {
    return this.snapshot?.market ?? presentMarket(this.pair.instrument);
  }

  /**
   * Drops the stop price once it is reached, so that the order stays elected even if clearing the book prints short
   * of it.
   */
  private electStop(): void {
    const { pair } = this;
    if (!stopRejection(pair, this.market()))
      this.pair = { ...pair, command: { ...pair.command, stop: undefined } };
  }

  private giveBack(why: Reason): void {
    this.held.cancel(this.agency, reason('returned', why.rule, `It was returned to the floor. ${why.text}`));
  }

  private execute(round: Round, { split, ahead, legPrices }: Verdict): void {
    const { parts, agency, held } = this;
    const { crowd = [], price, cabinet } = round.command;
    const contracts = agency.leaves;
    const shares = sharesOf(parts, round, contracts).filter(({ qty }) => qty > 0);
    const takers = shares.map(({ qty, reason: { code } }) => ({ qty, customer: code === 'customer' }));
    const tranches = split
      ? divideShares(split, price, opposite(agency.side), takers, ahead)
      : takers.map(({ qty }) => [{ price, qty }]);
    const precedence = round.improves ? ` Its better price had precedence (${PRECEDENCE_RULE}).` : '';
    const note = split ? ` It is split between two prices, to average ${formatPrice(price)}.` : precedence;
    this.useSnapshotMarkets();

    shares.forEach(({ place, qty, reason: why }, index) => {
      const member = place === 'contra' ? undefined : crowd[place];
      const other = member
        ? held.accept(crowdTerms(parts, round, member, qty), round.instrument, this)
        : this.contra;
      const tier = cabinet ? 'cabinet' : 'floor';
      const allocation: Allocation = {
        tier,
        contracts,
        size: member?.size ?? contracts,
        reason: { ...why, text: why.text + note },
      };
      for (const tranche of tranches[index] ?? [])
        if (other) this.print(other, tranche, allocation, legPrices?.get(tranche.price) ?? []);
    });
  }

  /**
   * Gives the agency order the Snapshot's markets, because a review goes by the market in which the trade was agreed.
   */
  private useSnapshotMarkets(): void {
    const { agency, snapshot } = this;
    if (!snapshot) return;
    if (agency instanceof ComplexOrder) agency.legMarketsBefore = snapshot.recorded;
    else agency.marketBefore = snapshot.recorded[0];
  }

  private print(
    other: HeldOrder,
    { price, qty }: Tranche,
    allocation: Allocation,
    legPrices: readonly Price[],
  ): void {
    const { parts, agency, held } = this;
    if (agency instanceof ComplexOrder) {
      const step = { units: qty, price: flip(agency.flipped, price), legPrices, allocation };
      if (other instanceof ComplexOrder)
        parts.complex.executor.cross(agency, { kind: 'book', contra: other, ...step });
      return;
    }
    const fill = { resting: other, qty, allocation };
    if (!this.snapshot && allocation.tier === 'floor')
      return parts.matcher.trade(agency.book, agency, price, fill);
    // Options 8 §32(a)(6): a trade that is reported late, or not at all, elects no stop.
    parts.matcher.tradeOffBook(agency.book, agency, price, fill);
    held.executed(other);
    held.executed(agency);
  }
}
