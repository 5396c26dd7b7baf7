/**
 * The further instructions that an order may carry, beyond its price and time in force. Each is declared once here.
 * The request schema, the checks of form and combination, the labels, the tickets' boxes and the CSV columns are all
 * derived from this table. Only what an instruction does when it trades, and its wire codes, are written elsewhere.
 *
 * A new one also needs its type in `OrderInstructions`, and its key in `isPlain` and `termsOf`, which spell the keys out
 * for speed. A test fails until it has them.
 */
import type { Rule } from './citations.ts';
import {
  EXPOSURE_ELECTIONS,
  isImmediate,
  LOCK_ELECTIONS,
  REFRESH_TRIGGERS,
  ROUTING_STRATEGIES,
  type CrossMechanism,
  type OrderInstructions,
  type OrderTerms,
} from './order-terms.ts';
import { formatCount } from './price.ts';
import type { VenueWords } from './venues.ts';

/** What its value must be. A list gives the words that are allowed. */
export type InstructionForm = 'flag' | 'quantity' | 'sizeRange' | 'memberId' | readonly string[];

/** Terms that an instruction cannot go with. It returns a sentence for the user if the order has them. */
type Conflict = (order: OrderTerms, words: VenueWords) => string | false;

export interface Instruction {
  /** As a ticket shows it. */
  readonly label: string;
  /** Names an order that has this instruction, at the start of a sentence. */
  readonly subject: string;
  readonly rule: Rule;
  readonly form: InstructionForm;
  /** How a blotter words it, if not by its label. False leaves it out. */
  readonly phrase?: ((order: OrderInstructions) => string) | false;
  /** The tickets that offer this flag as a box, and the box's tooltip. */
  readonly tickets?: readonly ('single' | 'complex')[];
  readonly hint?: string;
  /** Its name and place, from 1, in the CSV export of orders. Released columns never move, so a new one goes after all 36. */
  readonly column?: readonly [name: string, place: number];
  /** Its heading in a basket file. Without one, it travels under Other terms. */
  readonly heading?: string;
  readonly needsLimit?: true;
  readonly needsIoc?: true;
  readonly needsOpenSeries?: true;
  readonly needsLegs?: true;
  readonly conflicts?: readonly Conflict[];
  /** The mechanisms that take it on a cross, and what the others call it when they reject it. */
  readonly crosses?: { readonly takenBy: readonly CrossMechanism[]; readonly called: string };
}

const AUCTIONS = ['pixl', 'pim', 'facilitation', 'solicitation'] as const;

const NEEDS_DISPLAY: Conflict = ({ display }) =>
  display === undefined && 'Refresh instructions need a displayed size, which makes a Reserve Order.';

export const INSTRUCTIONS = {
  aon: {
    label: 'All-or-None',
    subject: 'An All-or-None Order',
    rule: 'Options 3 §7(c)',
    form: 'flag',
    tickets: ['single', 'complex'],
    column: ['aon', 17],
    heading: 'All or none',
    needsIoc: true,
    needsOpenSeries: true,
    crosses: { takenBy: ['solicitation', 'floor'], called: 'All-or-None' },
  },
  iso: {
    label: 'ISO',
    subject: 'An Intermarket Sweep Order',
    rule: 'Options 3 §7(b)(3)',
    form: 'flag',
    tickets: ['single'],
    hint: 'Intermarket Sweep Order',
    column: ['iso', 18],
    needsLimit: true,
    needsIoc: true,
    needsOpenSeries: true,
    crosses: { takenBy: AUCTIONS, called: 'An Intermarket Sweep' },
  },
  stopped: {
    label: 'Stopped Order',
    subject: 'A Stopped Order',
    rule: 'Options 3 §7(b)(6)',
    form: 'flag',
    phrase: false,
    crosses: { takenBy: ['facilitation', 'solicitation'], called: 'A Stopped Order' },
  },
  display: {
    label: 'Displayed size',
    subject: 'A Reserve Order',
    rule: 'Options 3 §7(g)',
    form: 'quantity',
    phrase: ({ display = 0 }) => `Reserve showing ${display}`,
    column: ['display', 16],
    heading: 'Display size',
    needsLimit: true,
    conflicts: [
      ({ tif }) =>
        isImmediate(tif) &&
        'A Reserve Order rests on the book, so it cannot be Immediate-or-Cancel or Fill-or-Kill.',
    ],
  },
  refresh: {
    label: 'Refresh',
    subject: 'A Reserve Order',
    rule: 'Options 3 §7(g)(4)',
    form: REFRESH_TRIGGERS,
    phrase: false,
    conflicts: [NEEDS_DISPLAY],
  },
  refreshRange: {
    label: 'Random refresh',
    subject: 'A Reserve Order',
    rule: 'Options 3 §7(g)(4)',
    form: 'sizeRange',
    phrase: false,
    conflicts: [
      NEEDS_DISPLAY,
      ({ refreshRange: { min, max } = { min: 0, max: 0 } }) =>
        min > max && `The refresh range runs backwards, from ${formatCount(min)} to ${formatCount(max)}.`,
    ],
  },
  addLiquidity: {
    label: 'Add Liquidity',
    subject: 'An Add Liquidity Order',
    rule: 'Options 3 §7(n)',
    form: LOCK_ELECTIONS,
    column: ['add_liquidity', 19],
    needsOpenSeries: true,
    conflicts: [
      ({ price, stop }) =>
        (price === undefined || stop !== undefined) &&
        'An Add Liquidity Order is a Limit Order: it needs a limit price and no stop.',
      ({ tif }) =>
        isImmediate(tif) &&
        'An Add Liquidity Order trades only once displayed, so it cannot be Immediate-or-Cancel or Fill-or-Kill.',
    ],
  },
  attributable: {
    label: 'Attributable',
    subject: 'An Attributable Order',
    rule: 'Options 3 §7',
    form: 'flag',
    tickets: ['single', 'complex'],
    hint: "Shows your firm's id in the book",
    column: ['attributable', 20],
    crosses: { takenBy: AUCTIONS, called: 'Attribution' },
  },
  directed: {
    label: 'Directed to',
    subject: 'A Directed Order',
    rule: 'Options 2 §10',
    form: 'memberId',
    column: ['directed', 21],
  },
  sweep: {
    label: 'Opening Sweep',
    subject: 'An Opening Sweep',
    rule: 'Options 3 §7(u)',
    form: 'flag',
    column: ['sweep', 29],
    conflicts: [
      ({ tif, port, price }) =>
        (tif !== 'opg' || port !== 'sqf' || price === undefined) &&
        'An Opening Sweep is a priced, Opening Only order that a Market Maker sends through SQF.',
    ],
  },
  route: {
    label: 'Routing',
    subject: 'A routable order',
    rule: 'Options 5 §4(a)',
    form: ROUTING_STRATEGIES,
    column: ['route', 28],
  },
  exposure: {
    label: 'Exposure',
    subject: 'An exposed order',
    rule: 'Options 3 §14(b)',
    form: EXPOSURE_ELECTIONS,
    phrase: ({ exposure }) => (exposure === 'only' ? 'Exposure Only' : 'Exposure'),
    needsLegs: true,
  },
  dntt: {
    label: 'Do-Not-Trade-Through',
    subject: 'A Do-Not-Trade-Through order',
    rule: 'Options 3 §14(b)',
    form: 'flag',
    tickets: ['complex'],
    hint: 'No leg may trade through its NBBO',
    needsLegs: true,
    crosses: { takenBy: [...AUCTIONS, 'qcc', 'customer'], called: 'Do-Not-Trade-Through' },
  },
} as const satisfies Partial<Record<keyof OrderInstructions, Instruction>>;

export type InstructionKey = keyof typeof INSTRUCTIONS;

/** The keys of the instructions whose declarations fit `Shape`. */
export type InstructionWith<Shape> = {
  [Key in InstructionKey]: (typeof INSTRUCTIONS)[Key] extends Shape ? Key : never;
}[InstructionKey];

export interface KeyedInstruction<Key extends InstructionKey = InstructionKey> extends Instruction {
  readonly key: Key;
}

export const INSTRUCTION_LIST: readonly KeyedInstruction[] = Object.entries(INSTRUCTIONS).map(
  ([key, instruction]) => ({ key: key as InstructionKey, ...instruction }),
);

/** The instructions that declare `property`, in the table's order. */
export function instructionsWith<Property extends keyof Instruction>(
  property: Property,
): (KeyedInstruction<InstructionWith<Record<Property, unknown>>> & Required<Pick<Instruction, Property>>)[] {
  return INSTRUCTION_LIST.filter((each) => each[property] !== undefined) as never;
}

/** A flag that is false counts as left out. */
export function carries(order: Pick<OrderInstructions, InstructionKey>, key: InstructionKey): boolean {
  return order[key] !== undefined && order[key] !== false;
}

/** Whether it must trade whole or not at all: All-or-None, or Fill-or-Kill. */
export function mustFillWhole(order: Pick<OrderInstructions, 'aon' | 'tif'>): boolean {
  return order.aon === true || order.tif === 'fok';
}
