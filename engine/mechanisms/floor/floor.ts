/** The floor's way in: two-sided orders and Snapshots, from Floor Brokers (Options 8 §28) and Market Makers (§29). */
import type { CrossCommand } from '../../model/cross.ts';
import type { FactReader } from '../../model/facts.ts';
import { takesPart, type FloorCommand } from '../../model/floor.ts';
import { CENT } from '../../model/price.ts';
import { reason, refuse, type Reason } from '../../model/reason.ts';
import { requirePrice } from '../../model/well-formed.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { HeldOrders } from '../crossing/held-orders.ts';
import { instructionRejection } from '../crossing/instructions.ts';
import { admissionRejection, readPair, type Pair, type PairParts } from '../crossing/pair.ts';
import { ticketRejection, tradingRejection } from './checks.ts';
import { answersRejection, roundsOf } from './crowd/answers.ts';
import { crowdRejection, crowdTerms, crowdWithCapacities } from './crowd/crowd.ts';
import { FloorTrade, type FloorTradeParts } from './floor-trade.ts';
import { Snapshots } from './snapshots.ts';
import { firstObstacle } from './verdict.ts';

export interface FloorParts extends PairParts, FloorTradeParts {
  readonly venue: VenueProfile;
}

export interface FloorEntry {
  readonly pair: Pair;
  /** What is wrong with the ticket itself, or with its Snapshot. */
  readonly rejection: Reason | undefined;
  /** Whether the trade gets as far as being tested against the Snapshot, which uses the Snapshot up. */
  readonly usesSnapshot: boolean;
}

export class Floor {
  readonly snapshots: Snapshots;
  private readonly parts: FloorParts;
  private readonly held: HeldOrders;

  constructor(parts: FloorParts, held: HeldOrders, facts: FactReader) {
    this.parts = parts;
    this.held = held;
    this.snapshots = new Snapshots(parts, facts);
  }

  carryOut(command: FloorCommand): void {
    const user = this.parts.members.user(command.by);
    if (command.type === 'snapshot') return this.snapshots.take(user, this.held.instrumentOf(command));
    if (!this.snapshots.of(user.id)) refuse('no-snapshot', `${user.id} has no Snapshot to cancel.`);
    this.snapshots.end(user.id, 'cancelled');
  }

  submit(command: CrossCommand): void {
    const { pair, rejection, usesSnapshot } = this.read(command);
    const snapshot = usesSnapshot ? this.snapshots.of(command.by) : undefined;
    if (snapshot) this.snapshots.end(command.by, 'submitted');
    if (!rejection) return new FloorTrade(this.parts, this.held, pair, snapshot).attempt();
    for (const terms of [pair.agency, pair.contra]) if (terms) this.held.reject(terms, rejection);
  }

  /** Changes nothing, and refuses what `submit` would. */
  read(command: CrossCommand): FloorEntry {
    const { parts } = this;
    // A cabinet trade may be at zero and an ordinary single-leg order may not, so check its form at one cent instead.
    const formPrice = command.cabinet && command.price === 0 ? CENT : command.price;
    const plain = readPair(parts, this.held, command, formPrice);
    for (const price of command.legPrices ?? []) requirePrice(price, 'legPrices');
    const agency = {
      ...plain.agency,
      price: command.market ? undefined : command.price,
      notHeld: command.notHeld,
    };
    const inCrowd = crowdRejection(parts, plain);
    const pair = { ...plain, agency, command: { ...command, crowd: crowdWithCapacities(parts, plain) } };
    const rejection =
      instructionRejection(parts.venue, command) ??
      ticketRejection(pair) ??
      admissionRejection(parts, plain.agency, pair.user, pair.instrument) ??
      tradingRejection(pair) ??
      this.facilitationRejection(pair) ??
      inCrowd ??
      answersRejection(parts.members, pair);
    return rejection || !command.snapshot
      ? { pair, rejection, usesSnapshot: false }
      : this.underSnapshot(pair);
  }

  /** Rule 1010(a)(ii): in a closing-only series a firm may open only in its own cross, against a customer who closes. */
  private facilitationRejection(pair: Pair): Reason | undefined {
    const { parts } = this;
    const { agency, contra, instrument, command } = pair;
    const crowd = (command.crowd ?? [])
      .filter((member) => takesPart(member, command))
      .map((member) => crowdTerms(parts, pair, member, member.size));
    const forCustomer = agency.capacity === 'customer' || agency.capacity === 'professional';
    return [...(contra && !forCustomer ? [contra] : []), ...crowd]
      .map((terms) =>
        parts.checks.closingOnlyRejection(terms, parts.members.user(terms.by), instrument.class),
      )
      .find(Boolean);
  }

  private underSnapshot(pair: Pair): FloorEntry {
    const snapshot = this.snapshots.of(pair.user.id);
    if (snapshot?.market.instrument !== pair.instrument.name) {
      const text = snapshot
        ? `The Snapshot is of ${snapshot.market.instrument}, not of this trade.`
        : `${pair.user.id} has no Snapshot. One lasts thirty seconds, and serves one trade.`;
      return { pair, rejection: reason('no-snapshot', 'Options 8 §28(i)(2)', text), usesSnapshot: false };
    }
    const obstacle = firstObstacle(roundsOf(pair, pair.command.qty), snapshot.market);
    const rejection =
      obstacle && reason('snapshot', 'Options 8 §28(i)(3)(B)', `In the Snapshot's market: ${obstacle.text}`);
    return { pair, rejection, usesSnapshot: true };
  }
}
