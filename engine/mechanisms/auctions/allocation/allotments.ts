/** Shares an agency order out down a ladder of prices, with the book's own allocation at each. */
import { allocate } from '../../../book/allocation.ts';
import { Interest } from '../../../book/interest.ts';
import { Level } from '../../../book/level.ts';
import type { LegsStep } from '../../../market/complex/planner.ts';
import type { Allocation } from '../../../model/allocation.ts';
import type { Award } from '../../../model/auction.ts';
import type { Citation } from '../../../model/citations.ts';
import type { TradeParty } from '../../../model/events.ts';
import type { AutoMatch } from '../../../model/order-terms.ts';
import { formatCount as n, reaches, type Price, type Side } from '../../../model/price.ts';
import { reason, type Reason } from '../../../model/reason.ts';
import { VENUE_WORDS, type Venue } from '../../../model/venues.ts';
import { sizeOf, type Contender, type LadderLevel } from './ladder.ts';

export interface Allotment extends Pick<Award, 'role' | 'qty' | 'price' | 'reason'> {
  readonly to: Interest | LegsStep;
  readonly legPrices?: readonly Price[];
  /** The contracts that were still to be allocated when this contender was reached. */
  readonly contracts: number;
}

export interface Guarantee {
  readonly qty: number;
  readonly text: string;
}

export interface Initiator {
  readonly order: Interest;
  readonly autoMatch: AutoMatch | undefined;
  readonly rule: Citation;
  /** The initiator's share at the final price, out of the `left` that customers leave, against so many competitors. */
  guarantee(left: number, competitors: number): Guarantee;
  /** Whether the initiator gives up its share, and takes only what even the legs' own books leave. */
  readonly surrenders?: boolean;
}

export interface Sharing {
  readonly venue: Venue;
  readonly side: Side;
  readonly qty: number;
  readonly rule: Citation;
  /** Whether Market Makers come before other non-customers. */
  readonly marketMakersFirst?: boolean;
  readonly initiator?: Initiator;
}

/** A copy of a contender for a scratch level, needed because interest can rest in only one level at a time. */
class StandIn extends Interest {
  readonly contender: Contender;

  constructor(contender: Contender, marketMakersFirst: boolean) {
    const { handler, user, side, capacity } = contender.interest;
    super(handler, user, side, capacity === 'market-maker' && !marketMakersFirst ? 'firm' : capacity, false);
    this.contender = contender;
    this.leaves = contender.size;
    this.displayed = contender.displayed;
    this.priority = contender.priority;
  }

  party(): TradeParty {
    return this.contender.interest.party();
  }

  attribution(): undefined {
    return undefined;
  }
}

export const isCustomer = ({ interest }: Contender): boolean => interest.capacity === 'customer';

export const totalOf = (allotments: readonly Allotment[]): number =>
  allotments.reduce((sum, { qty }) => sum + qty, 0);

function explain(venue: Venue, { tier, contracts, size, total = size }: Allocation): string {
  const { customer } = VENUE_WORDS[venue];
  if (tier === 'customer') return `${customer}s trade first at a price, in time order.`;
  if (tier === 'non-displayed-customer')
    return `A ${customer}'s reserve follows the displayed customer size.`;
  if (contracts >= total) return 'There was enough at this price to fill it.';
  const among =
    tier === 'market-maker'
      ? 'Market Makers share'
      : tier === 'pro-rata'
        ? 'It shares'
        : 'Reserve size shares';
  return `${among} pro-rata: ${n(size)} of ${n(total)}, of the ${n(contracts)} that were left, rounded up.`;
}

/**
 * Allocates down the ladder, whose last level is the stop price. If the initiator can trade there, the whole order
 * is allotted.
 */
export function shareOut(ladder: readonly LadderLevel[], sharing: Sharing): Allotment[] {
  const shares = new Shares(sharing);
  for (const level of ladder) if (shares.left > 0) shares.take(level, level === ladder.at(-1));
  return shares.allotments;
}

class Shares {
  readonly allotments: Allotment[] = [];
  left: number;
  private readonly sharing: Sharing;

  constructor(sharing: Sharing) {
    this.sharing = sharing;
    this.left = sharing.qty;
  }

  take(level: LadderLevel, atStop: boolean): void {
    const initiator = this.initiatorAt(level, atStop);
    // This is the final price if it is the stop price, if the legs offer it (the initiator then matches them for
    // the whole order), or if its interest and the initiator's matching size fill the rest.
    const isFinal = atStop || level.legs.length > 0 || 2 * sizeOf(level) >= this.left;
    const others = level.contenders.filter((each) => !isCustomer(each));
    this.toLegs(
      level,
      level.legsForCustomers,
      `${VENUE_WORDS[this.sharing.venue].customer}s in the legs' own books trade first at a net price.`,
    );
    this.toContenders(level, level.contenders.filter(isCustomer));
    if (initiator && isFinal && others.length > 0) {
      const { qty, text } = initiator.guarantee(this.left, others.length);
      this.toInitiator(level, initiator, qty, 'guarantee', text);
    }
    this.toContenders(level, others);
    if (!initiator || initiator.surrenders)
      this.toLegs(level, level.legs, "The legs' own books gave this net price.");
    if (!initiator) return;
    if (isFinal)
      this.toInitiator(
        level,
        initiator,
        this.left,
        'remainder',
        'The contra side takes what nobody else did.',
      );
    else {
      const size = sizeOf(level);
      this.toInitiator(
        level,
        initiator,
        size,
        'auto-match',
        `The contra side auto-matched the ${n(size)} at this price.`,
      );
    }
  }

  private initiatorAt({ price, legPrices }: LadderLevel, atStop: boolean): Initiator | undefined {
    const { initiator, side } = this.sharing;
    if (!initiator || legPrices?.has(initiator.order) === false) return undefined;
    const { autoMatch } = initiator;
    const matches = autoMatch === 'market' || (autoMatch !== undefined && reaches(side, price, autoMatch));
    return atStop || matches ? initiator : undefined;
  }

  private toContenders(level: LadderLevel, contenders: readonly Contender[]): void {
    const { venue, rule, marketMakersFirst = false } = this.sharing;
    if (this.left === 0) return;
    const scratch = new Level(level.price);
    for (const contender of contenders) scratch.add(new StandIn(contender, marketMakersFirst));
    for (const { resting, qty, allocation } of allocate(scratch, this.left, undefined)) {
      if (!(resting instanceof StandIn)) continue;
      const { interest, role } = resting.contender;
      this.give(level, interest, role, qty, reason(allocation.tier, rule, explain(venue, allocation)));
    }
  }

  private toInitiator(
    level: LadderLevel,
    { order, rule }: Initiator,
    qty: number,
    code: string,
    text: string,
  ): void {
    this.give(level, order, 'contra', qty, reason(code, rule, text));
  }

  private toLegs(level: LadderLevel, steps: readonly LegsStep[], text: string): void {
    for (const step of steps)
      this.give(level, step, 'legs', step.units, reason('legged-in', this.sharing.rule, text));
  }

  private give(
    { price, legPrices }: LadderLevel,
    to: Allotment['to'],
    role: Award['role'],
    most: number,
    why: Reason,
  ): void {
    const qty = Math.min(most, this.left);
    if (qty === 0) return;
    const prices = to instanceof Interest ? legPrices?.get(to) : undefined;
    this.allotments.push({ to, role, qty, price, reason: why, legPrices: prices, contracts: this.left });
    this.left -= qty;
  }
}
