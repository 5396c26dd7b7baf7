/** Labels in each venue's words. Those in `labels.ts` are PHLX's. */
import type { Appointment, Capacity, Role } from '../../model/participants.ts';
import { byVenue, VENUE_WORDS, type Venue } from '../../model/venues.ts';
import {
  APPOINTMENT_LABELS,
  CAPACITY_LABELS,
  COUNTER_LABELS,
  LOCK_OUT_LABELS,
  PROTECTION_LABELS,
  ROLE_LABELS,
  TIER_LABELS,
} from './labels.ts';

export interface MemberLabels {
  readonly capacity: Readonly<Record<Capacity, string>>;
  readonly role: Readonly<Record<Role, string>>;
  readonly appointment: Readonly<Record<Appointment, string>>;
}

export const MEMBER_LABELS: Readonly<Record<Venue, MemberLabels>> = {
  phlx: { capacity: CAPACITY_LABELS, role: ROLE_LABELS, appointment: APPOINTMENT_LABELS },
  mrx: {
    capacity: { ...CAPACITY_LABELS, customer: VENUE_WORDS.mrx.customer },
    role: { ...ROLE_LABELS, 'order-entry': 'Electronic Access Member', 'floor-broker': 'Broker' },
    appointment: { lead: VENUE_WORDS.mrx.leadMaker, 'market-maker': 'Competitive Market Maker' },
  },
};

/** Every set of labels in which the venues differ. */
export interface VenueLabels extends MemberLabels {
  readonly tier: typeof TIER_LABELS;
  readonly protection: typeof PROTECTION_LABELS;
  readonly lockOut: typeof LOCK_OUT_LABELS;
  readonly counter: typeof COUNTER_LABELS;
}

export const VENUE_LABELS = byVenue((venue): VenueLabels => {
  const { leadMaker, directed, rapidFire, multiTrigger } = VENUE_WORDS[venue];
  return {
    ...MEMBER_LABELS[venue],
    tier: { ...TIER_LABELS, lead: `${leadMaker} entitlement`, directed: `${directed} entitlement` },
    protection: { ...PROTECTION_LABELS, 'rapid-fire': rapidFire },
    lockOut: { ...LOCK_OUT_LABELS, 'rapid-fire': rapidFire, 'multi-trigger': multiTrigger },
    counter: { ...COUNTER_LABELS, 'multi-trigger': multiTrigger },
  };
});
