import { endsOf } from '../../mechanisms/auctions/allocation/limits.ts';
import { leastQuantity, proposalOf } from '../../mechanisms/auctions/entry-checks.ts';
import { ENTRY_POLICIES, type ElectronicMechanism } from '../../mechanisms/auctions/policies/index.ts';
import { mechanismRejection } from '../../mechanisms/crossing/instructions.ts';
import { notOpenRejection } from '../../mechanisms/crossing/instrument.ts';
import type { AuctionInstructions, AuctionNotice, StartingPrices } from '../../model/auction.ts';
import type { Traded } from '../../model/cross.ts';
import type { Capacity } from '../../model/participants.ts';
import type { Price, Side } from '../../model/price.ts';
import { problemOf, type Problem } from '../../model/reason.ts';
import type { Mechanisms } from '../assembly/parts.ts';

export interface PairedOrderOutline extends Traded, Pick<AuctionInstructions, 'iso' | 'stopped'> {
  readonly mechanism: ElectronicMechanism;
  readonly side: Side;
  readonly qty: number;
  /** Default `customer`. */
  readonly capacity?: Capacity;
}

export class AuctionInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  /** The running auctions as every member sees them, oldest first. */
  running(): AuctionNotice[] {
    return this.parts.auctions.running.all().map((auction) => auction.notice());
  }

  startingPrices(outline: PairedOrderOutline): { prices?: StartingPrices; problem?: Problem } {
    const { parts } = this;
    const { mechanism, capacity = 'customer' } = outline;
    const policy = ENTRY_POLICIES[mechanism];
    try {
      const instrument = parts.held.instrumentOf(outline);
      const problem =
        (mechanism === 'block' ? undefined : mechanismRejection(parts.venue, mechanism)) ??
        notOpenRejection(instrument, policy.rule(instrument, parts.venue));
      if (problem) return { problem };
      const incrementAt = (price: Price): Price => policy.increment(instrument, price);
      const limits = policy.limits(proposalOf(parts, instrument, { ...outline, capacity }));
      const [lowest, highest] = endsOf(limits, incrementAt);
      const increment = incrementAt((lowest ?? highest)?.price ?? 0);
      return { prices: { lowest, highest, increment, leastQty: leastQuantity(policy, instrument) } };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }
}
