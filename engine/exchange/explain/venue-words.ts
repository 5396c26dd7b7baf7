/** Labels and explanations in the words of the venue that they are about. */
import type { TradeEvent } from '../../model/events.ts';
import type { Venue } from '../../model/facts.ts';
import type { Appointment, Capacity, Role } from '../../model/participants.ts';
import { sentenceOn } from '../../venue/restate.ts';
import { citationOn, wordsOn } from '../../venue/vocabulary.ts';
import { explainAllocation, type Explanation } from './allocation.ts';
import { APPOINTMENT_LABELS, CAPACITY_LABELS, ROLE_LABELS } from './labels.ts';

export interface MemberLabels {
  readonly capacity: Readonly<Record<Capacity, string>>;
  readonly role: Readonly<Record<Role, string>>;
  readonly appointment: Readonly<Record<Appointment, string>>;
}

export const MEMBER_LABELS: Readonly<Record<Venue, MemberLabels>> = {
  phlx: { capacity: CAPACITY_LABELS, role: ROLE_LABELS, appointment: APPOINTMENT_LABELS },
  mrx: {
    capacity: { ...CAPACITY_LABELS, customer: 'Priority Customer' },
    role: { ...ROLE_LABELS, 'order-entry': 'Electronic Access Member', 'floor-broker': 'Broker' },
    appointment: { lead: 'Primary Market Maker', 'market-maker': 'Competitive Market Maker' },
  },
};

export function explainAllocationOn(venue: Venue, trade: TradeEvent): Explanation {
  const { title, rule } = explainAllocation(trade);
  return {
    title: wordsOn(venue, title),
    text: sentenceOn(venue, trade, (each) => explainAllocation(each).text),
    rule: citationOn(venue, rule, trade.allocation.tier),
  };
}
