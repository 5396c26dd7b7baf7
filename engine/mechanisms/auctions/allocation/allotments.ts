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
import { sizeOf, type Contender, type Rung } from './ladder.ts';

export interface Allotment extends Pick<Award, 'role' | 'qty' | 'price' | 'reason'> {
  readonly to: Interest | LegsStep;
  readonly legPrices?: readonly Price[];
  /** What was still to trade when its turn came. */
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
  /** Its share at the final price, of the `left` that customers leave, against so many competitors. */
  guarantee(left: number, competitors: number): Guarantee;
  /** Whether even the legs' own books come before what it takes last. */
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

/** A contender's likeness in a scratch level, since interest can rest in only one. */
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

/** The last rung is at the stop price. With an initiator that can trade there, the whole order is allotted. */
export function shareOut(ladder: readonly Rung[], sharing: Sharing): Allotment[] {
  const shares = new Shares(sharing);
  for (const rung of ladder) if (shares.left > 0) shares.take(rung, rung === ladder.at(-1));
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

  take(rung: Rung, atStop: boolean): void {
    const initiator = this.initiatorAt(rung, atStop);
    // An initiator that matches the legs' net price does so for the whole order.
    const isFinal = atStop || rung.legs.length > 0 || 2 * sizeOf(rung) >= this.left;
    const others = rung.contenders.filter((each) => !isCustomer(each));
    this.toLegs(
      rung,
      rung.legsForCustomers,
      `${VENUE_WORDS[this.sharing.venue].customer}s in the legs' own books trade first at a net price.`,
    );
    this.toContenders(rung, rung.contenders.filter(isCustomer));
    if (initiator && isFinal && others.length > 0) {
      const { qty, text } = initiator.guarantee(this.left, others.length);
      this.toInitiator(rung, initiator, qty, 'guarantee', text);
    }
    this.toContenders(rung, others);
    if (!initiator || initiator.surrenders)
      this.toLegs(rung, rung.legs, "The legs' own books gave this net price.");
    if (!initiator) return;
    if (isFinal)
      this.toInitiator(
        rung,
        initiator,
        this.left,
        'remainder',
        'The contra side takes what nobody else did.',
      );
    else {
      const size = sizeOf(rung);
      this.toInitiator(
        rung,
        initiator,
        size,
        'auto-match',
        `The contra side auto-matched the ${n(size)} at this price.`,
      );
    }
  }

  private initiatorAt({ price, legPrices }: Rung, atStop: boolean): Initiator | undefined {
    const { initiator, side } = this.sharing;
    if (!initiator || legPrices?.has(initiator.order) === false) return undefined;
    const { autoMatch } = initiator;
    const matches = autoMatch === 'market' || (autoMatch !== undefined && reaches(side, price, autoMatch));
    return atStop || matches ? initiator : undefined;
  }

  private toContenders(rung: Rung, contenders: readonly Contender[]): void {
    const { venue, rule, marketMakersFirst = false } = this.sharing;
    if (this.left === 0) return;
    const level = new Level(rung.price);
    for (const contender of contenders) level.add(new StandIn(contender, marketMakersFirst));
    for (const { resting, qty, allocation } of allocate(level, this.left, undefined)) {
      if (!(resting instanceof StandIn)) continue;
      const { interest, role } = resting.contender;
      this.give(rung, interest, role, qty, reason(allocation.tier, rule, explain(venue, allocation)));
    }
  }

  private toInitiator(rung: Rung, { order, rule }: Initiator, qty: number, code: string, text: string): void {
    this.give(rung, order, 'contra', qty, reason(code, rule, text));
  }

  private toLegs(rung: Rung, steps: readonly LegsStep[], text: string): void {
    for (const step of steps)
      this.give(rung, step, 'legs', step.units, reason('legged-in', this.sharing.rule, text));
  }

  private give(
    { price, legPrices }: Rung,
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
