/** Which order types, times in force, ports and roles go together. None of this depends on the market. */
import { cite, type Citation, type ParagraphOf } from '../../model/citations.ts';
import { carries, INSTRUCTION_LIST, type Instruction } from '../../model/instructions.ts';
import { isImmediate, isPlain, type OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { formatCount } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { VENUE_WORDS, type Venue } from '../../model/venues.ts';
import { VENUE_PROFILES, type VenueProfile } from '../../venue/profile.ts';

const SECTION = 'Options 3 §7';

type Paragraph = ParagraphOf<typeof SECTION>;

const combination = (venue: Venue, paragraph: Paragraph, text: string): Reason =>
  reason('combination', cite(venue, `${SECTION}${paragraph}`), text);
const wrongPort = (venue: Venue, paragraph: Paragraph, text: string): Reason =>
  reason('port', cite(venue, `${SECTION}${paragraph}`), text);

export function combinationRejection(
  order: OrderTerms,
  user: User,
  rules: VenueProfile = VENUE_PROFILES.phlx,
): Reason | undefined {
  const venue = rules.id;
  // Most orders carry no further instruction, and need not be taken through the table.
  const carried = isPlain(order) ? NONE : instructionsToCheck(order);
  return (
    roleRejection(venue, order, user) ??
    firstConflict(venue, order, carried, true) ??
    timeInForceRejection(venue, order) ??
    stopRejection(venue, order) ??
    firstConflict(venue, order, carried, false) ??
    openingOnlyRejection(venue, order) ??
    complexOnlyRejection(order, carried) ??
    portRejection(order, user, rules)
  );
}

const NONE: readonly Instruction[] = [];

/**
 * The order's instructions, in the order to check them. Only the first broken rule is reported, so an instruction
 * that restricts both price and time in force comes first: its message tells the user most.
 */
export function instructionsToCheck(order: OrderTerms): Instruction[] {
  const strictness = ({ needsLimit, needsIoc }: Instruction): number => (needsLimit && needsIoc ? 1 : 0);
  return INSTRUCTION_LIST.filter(({ key }) => carries(order, key)).sort(
    (a, b) => strictness(b) - strictness(a),
  );
}

/** The first conflict among the instructions that need Immediate-or-Cancel or, if `ioc` is false, among the others. */
function firstConflict(
  venue: Venue,
  order: OrderTerms,
  carried: readonly Instruction[],
  ioc: boolean,
): Reason | undefined {
  for (const instruction of carried) {
    const text = (instruction.needsIoc ?? false) === ioc && conflictOf(venue, order, instruction);
    if (text) return reason('combination', cite(venue, instruction.rule), text);
  }
  return undefined;
}

function conflictOf(
  venue: Venue,
  order: OrderTerms,
  { subject, needsLimit, needsIoc, conflicts }: Instruction,
): string | undefined {
  if (needsLimit && order.price === undefined) return `${subject} needs a limit price.`;
  if (needsIoc && order.tif !== 'ioc') return `${subject} must be Immediate-or-Cancel.`;
  return conflicts?.map((conflict) => conflict(order, VENUE_WORDS[venue])).find((text) => text !== false);
}

function roleRejection(venue: Venue, { capacity, display }: OrderTerms, user: User): Reason | undefined {
  const isBadge = user.role === 'market-maker';
  if (isBadge !== (capacity === 'market-maker')) {
    const text = isBadge
      ? `${user.id} is a Market Maker's badge, which trades only in the Market Maker capacity.`
      : `Only a Market Maker's badge may use the Market Maker capacity, and ${user.id} is not one.`;
    return reason('capacity', cite(venue, 'Options 1 §1(b)(29)'), text);
  }
  if (isBadge && display !== undefined) {
    return reason('role', 'Options 2 §6(a)', 'A Market Maker may not enter a Reserve Order.');
  }
  return undefined;
}

function timeInForceRejection(venue: Venue, { tif, until, price }: OrderTerms): Reason | undefined {
  if (tif === 'fok' && price === undefined) {
    return combination(
      venue,
      '(b)(2)',
      'A Fill-or-Kill Order needs a limit price. A Market Order can be All-or-None.',
    );
  }
  if ((tif === 'gtd') !== (until !== undefined)) {
    const text =
      tif === 'gtd' ? 'A Good-Till-Date order needs its date.' : 'Only a Good-Till-Date order has a date.';
    return combination(venue, ', Supp. .02(c)', text);
  }
  return undefined;
}

function stopParagraph(order: OrderTerms): '(d)' | '(e)' {
  return order.price === undefined ? '(d)' : '(e)';
}

export function stopRule(order: OrderTerms): Citation {
  return `${SECTION}${stopParagraph(order)}`;
}

function stopRejection(venue: Venue, order: OrderTerms): Reason | undefined {
  if (order.stop === undefined || !isImmediate(order.tif)) return undefined;
  const text = 'A stop waits to be elected, so it cannot be Immediate-or-Cancel or Fill-or-Kill.';
  return combination(venue, stopParagraph(order), text);
}

/** Checked on entry only: a replace may shrink the order until nothing is left in reserve. */
export function emptyReserveRejection({ display, qty }: OrderTerms): Reason | undefined {
  if (display === undefined || display < qty) return undefined;
  const text = `Displaying ${formatCount(display)} of ${formatCount(qty)} contracts leaves nothing in reserve.`;
  return reason('combination', `${SECTION}(g)`, text);
}

function openingOnlyRejection(venue: Venue, { tif, stop, addLiquidity }: OrderTerms): Reason | undefined {
  if (tif !== 'opg' || (stop === undefined && addLiquidity === undefined)) return undefined;
  const text =
    'An Opening Only order trades in the opening, in which stops and Add Liquidity Orders take no part.';
  return combination(venue, ', Supp. .02(e)', text);
}

function complexOnlyRejection(
  { legs, marking }: OrderTerms,
  carried: readonly Instruction[],
): Reason | undefined {
  if (legs !== undefined || (marking === undefined && !carried.some(({ needsLegs }) => needsLegs)))
    return undefined;
  return reason(
    'combination',
    'Options 3 §14(b)',
    'Exposure, Do-Not-Trade-Through and stock marking are for Complex Orders only.',
  );
}

function fixOnlyRejection(venue: Venue, order: OrderTerms): Reason | undefined {
  const { tif } = order;
  if (order.stop !== undefined)
    return wrongPort(venue, stopParagraph(order), 'A stop may be entered only through FIX.');
  if (tif === 'gtc')
    return wrongPort(venue, ', Supp. .02(b)', 'A Good-Till-Canceled order may be entered only through FIX.');
  if (tif === 'gtd')
    return wrongPort(venue, ', Supp. .02(c)', 'A Good-Till-Date order may be entered only through FIX.');
  if ((order.route ?? 'dnr') !== 'dnr')
    return wrongPort(venue, ', Supp. .04', 'A routable order may be entered only through FIX.');
  return undefined;
}

function portRejection(order: OrderTerms, user: User, rules: VenueProfile): Reason | undefined {
  const venue = rules.id;
  const { port, tif } = order;
  if (port === 'fix') return undefined;
  const fixOnly = rules.keepsOrdersToFix ? fixOnlyRejection(venue, order) : undefined;
  if (fixOnly || port === 'otto') return fixOnly;
  if (user.role !== 'market-maker') {
    return wrongPort(
      venue,
      ', Supp. .03(C)',
      `SQF is for Market Makers, and ${user.id} is not a Market Maker's badge.`,
    );
  }
  if (order.route === 'sweep')
    return wrongPort(venue, ', Supp. .03(C)', 'A Sweep Order may be entered only through FIX or OTTO.');
  return tif === 'ioc' || order.sweep
    ? undefined
    : wrongPort(
        venue,
        ', Supp. .03(C)',
        'An order through SQF must be Immediate-or-Cancel, or an Opening Sweep.',
      );
}
