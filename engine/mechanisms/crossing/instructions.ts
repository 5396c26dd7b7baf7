/** Which mechanism takes which of a cross's instructions. */
import { NO_ALLOWANCE } from '../../market/complex/complex-checks.ts';
import type { Citation } from '../../model/citations.ts';
import type { CrossCommand } from '../../model/cross.ts';
import { instructionsWith } from '../../model/instructions.ts';
import type { CrossMechanism } from '../../model/order-terms.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { VenueProfile } from '../../venue/profile.ts';

const RULES: Readonly<Record<CrossMechanism, Citation>> = {
  pixl: 'Options 3 §13',
  pim: 'Options 3 §13',
  facilitation: 'Options 3 §11(b)',
  solicitation: 'Options 3 §11(d)',
  qcc: 'Options 3 §12',
  customer: 'Options 3 §12',
  floor: 'Options 8 §32',
};

const FLOOR = ['floor'] as const;
/**
 * The cross instructions that an ordinary order can carry too. Auctions' come before the floor's, as in the list below.
 */
const CROSS_INSTRUCTIONS = instructionsWith('crosses').sort(
  (a, b) => Number(a.crosses.takenBy.includes('floor')) - Number(b.crosses.takenBy.includes('floor')),
);

const TAKEN_BY: readonly (readonly [keyof CrossCommand, string, readonly CrossMechanism[]])[] = [
  ['autoMatch', 'Auto-match', ['pixl', 'pim', 'facilitation']],
  ['surrender', 'Surrender', ['pixl']],
  ['guarantee', 'A lower guarantee', ['pim', 'facilitation']],
  ...CROSS_INSTRUCTIONS.map(({ key, crosses }) => [key, crosses.called, crosses.takenBy] as const),
  ['legPrices', 'Pricing each leg', ['qcc', 'floor']],
  ['contras', 'A list of contra orders', ['qcc']],
  [
    'tradeValueAllowance',
    'A Trade Value Allowance',
    ['pim', 'facilitation', 'solicitation', 'qcc', 'customer'],
  ],
  ['stop', 'A stop price', FLOOR],
  ['crowd', 'A crowd', FLOOR],
  ['clearBook', 'Clearing the book', FLOOR],
  ['snapshot', 'A Snapshot', FLOOR],
  ['split', 'A split price', FLOOR],
  ['cabinet', 'A cabinet trade', FLOOR],
  ['market', 'A Market Order', FLOOR],
  ['notHeld', 'Not Held', FLOOR],
];

const MISSING: Readonly<Partial<Record<CrossMechanism, string>>> = {
  pixl: 'has no PIXL. Use its Price Improvement Mechanism',
  pim: 'has no Price Improvement Mechanism. Use PIXL',
  floor: 'has no trading floor',
};

export function mechanismRejection(venue: VenueProfile, mechanism: CrossMechanism): Reason | undefined {
  if (venue.mechanisms.includes(mechanism)) return undefined;
  return reason(
    'no-such-mechanism',
    'Options 3 §7',
    `${venue.id.toUpperCase()} ${MISSING[mechanism] ?? 'does not offer it'}.`,
  );
}

export function instructionRejection(venue: VenueProfile, command: CrossCommand): Reason | undefined {
  const { mechanism } = command;
  const stray = TAKEN_BY.find(
    ([key, , takers]) => command[key] !== undefined && command[key] !== false && !takers.includes(mechanism),
  );
  return (
    mechanismRejection(venue, mechanism) ??
    (command.tradeValueAllowance !== undefined && !command.legs ? NO_ALLOWANCE : undefined) ??
    (stray && reason('combination', RULES[mechanism], `${stray[1]} is not available in this mechanism.`))
  );
}
