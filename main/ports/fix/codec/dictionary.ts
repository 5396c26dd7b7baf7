/** The messages of Nasdaq's options FIX 4.2: order entry 13.4 and DROP 2.1. `fields.ts` has the tags. */
import type { Venue } from '../../../../engine/index.ts';

export { FIELDS, nameOfTag, TAG } from './fields.ts';

export type FixPort = 'fix' | 'drop';

export const BEGIN_STRING = 'FIX.4.2';
export const COMP_IDS: Readonly<Record<Venue, string>> = { phlx: 'PHLX', mrx: 'MCRY' };

/** Values of SessionRejectReason (373). */
export const REJECT = {
  invalidTag: 0,
  missing: 1,
  notInMessage: 2,
  undefinedTag: 3,
  empty: 4,
  value: 5,
  format: 6,
  compId: 9,
  sendingTime: 10,
  messageType: 11,
} as const;

/** What a message, or one entry of a repeating group, may hold. */
export interface MessageShape {
  /** In order. A group stands here as its count tag. */
  readonly tags: ReadonlySet<number>;
  readonly required: readonly number[];
  readonly groups: ReadonlyMap<number, MessageShape>;
}

interface MessageLayout extends MessageShape {
  readonly type: string;
  readonly name: string;
  readonly from: 'client' | 'exchange' | 'both';
}

/** A star marks a required tag. */
function layout(listed: string, groups: Readonly<Record<number, MessageShape>> = {}): MessageShape {
  const words = listed.split(/\s+/);
  return {
    tags: new Set(words.map((word) => parseInt(word))),
    required: words.filter((word) => word.endsWith('*')).map((word) => parseInt(word)),
    groups: new Map(Object.entries(groups).map(([tag, group]) => [Number(tag), group])),
  };
}

export const HEADER = layout('8* 9* 35* 34* 49* 56* 52* 50 57 43 97 122');
export const TRAILER = layout('10*');

// 564, 611 and 612 are for option legs only, and 9564 and 9624 for crosses.
const LEGS = { 555: layout('654* 564 566 600* 608* 611 612 623* 624* 9564 9624') };
const SIDE_TERMS = '1 58 76 77 204* 207 439 440 79 47 9076';
const ENTITLEMENTS = { 1772: layout('1324* 1671* 1883', { 1671: layout('1691* 1693*') }) };
const ALLOCATION = { 124: layout('17*'), 78: layout('80* 1 58 76* 77 204 439 440 9076 47') };
/** Earlier versions required HandlInst and SecurityType. */
const IGNORED = '21 167';
const ORDER = '11* 38* 40* 54* 55* 60* 77* 201* 202* 204* 541* 1 18 44 58 59 76 79 99 111 207 432 439 440';
const MULTILEG = '11* 38* 40* 60* 204* 555* 1 18 44 58 59 76 79 207 432 439 440 1092';
/** A stock leg has no 77, 201, 202 or 541, so they are not required here. */
const REPORT = `17* 20* 37* 38* 60* 150* 151* 167* 204* 77 201 202 541 1 11 18 19 30 40 41 44 47 58 59 76 99 111
  424 425 426 432 439 440 442 548 654 810 879 1083 1092 8020 9043 9044 9076 9370 9373 9730`;

type Row = readonly [type: string, name: string, from: MessageLayout['from'], layout: MessageShape];

const SESSION: readonly Row[] = [
  ['0', 'Heartbeat', 'both', layout('112')],
  ['1', 'Test Request', 'both', layout('112*')],
  ['2', 'Resend Request', 'both', layout('7* 16*')],
  ['3', 'Reject', 'both', layout('45* 371 372 373 58')],
  ['4', 'Sequence Reset', 'both', layout('123 36*')],
  ['5', 'Logout', 'both', layout('58')],
  // 141, 553 and 554 are additions to the dialect.
  ['A', 'Logon', 'both', layout('98* 108* 141 553 554')],
];

// prettier-ignore
const ORDER_ENTRY: readonly Row[] = [
  ['D', 'New Order Single', 'client',
    layout(`${ORDER} 847 1083 8020 9043 9044 9203 9204 9210 9211 9370 9373 9379 ${IGNORED}`)],
  ['G', 'Order Cancel Replace Request', 'client', layout(`${ORDER} 41* 37 110 1083 8020 9043 9044 ${IGNORED}`)],
  ['F', 'Order Cancel Request', 'client', layout(`11* 41* 60* 38 54 55 201 202 541 555 ${IGNORED}`, LEGS)],
  ['AB', 'New Order Multileg', 'client', layout(`${MULTILEG} 47 9076 9202 9203 9370 9373 9379 ${IGNORED}`, LEGS)],
  ['AC', 'Multileg Order Cancel Replace', 'client', layout(`${MULTILEG} 41* 9043 9044 ${IGNORED}`, LEGS)],
  ['s', 'New Order Cross', 'client',
    layout(`38* 40* 44* 55* 60* 201* 202* 541* 548* 9373* 552* 18 59 9043 9044 9204 9379 9811 ${IGNORED}`,
      { 552: layout(`54 11* ${SIDE_TERMS}`) })],
  ['As', 'New Order Cross Multileg', 'client',
    layout(`38* 40* 44* 60* 548* 9373* 552* 555* 59 810 879 9043 9044 9204 9379 9811 ${IGNORED}`,
      { 552: layout(`11* 54 ${SIDE_TERMS}`), ...LEGS })],
  ['J', 'Allocation', 'client', layout(`11* 53* 54* 55* 60* 70* 71* 201* 202* 124* 78* 48 541 ${IGNORED}`, ALLOCATION)],
  ['UDA', 'Kill Switch Request', 'client', layout('1770* 1772*', ENTITLEMENTS)],
  ['8', 'Execution Report', 'exchange', layout(`${REPORT} 6* 14* 31* 32* 39* 54* 55* 103 378 636 9210`)],
  ['9', 'Order Cancel Reject', 'exchange', layout('11* 37* 39* 41* 434* 58 102')],
  ['P', 'Allocation Ack', 'exchange', layout('60* 70* 87* 58 88')],
  ['UDB', 'Kill Switch Response', 'exchange', layout('1770* 1882* 1772* 58 1881', ENTITLEMENTS)],
  ['UDC', 'Kill Switch Notice', 'exchange', layout('60* 1772*', ENTITLEMENTS)],
  ['j', 'Business Message Reject', 'exchange', layout('45* 372* 380* 58 379')],
];

// prettier-ignore
const DROP: readonly Row[] = [
  ['8', 'Execution Report', 'exchange', layout(`${REPORT} 6 14 31 32 39 54 55 847 9811 117 5333 7300 9405 9176 9439 9404`)],
];

export type Dictionary = ReadonlyMap<string, MessageLayout>;

function dictionary(rows: readonly Row[]): Dictionary {
  return new Map(
    [...SESSION, ...rows].map(([type, name, from, body]) => [type, { type, name, from, ...body }]),
  );
}

/** Each port's messages, by MsgType. */
export const DICTIONARIES: Readonly<Record<FixPort, Dictionary>> = {
  fix: dictionary(ORDER_ENTRY),
  drop: dictionary(DROP),
};

export const SESSION_TYPES: ReadonlySet<string> = new Set(SESSION.map(([type]) => type));
