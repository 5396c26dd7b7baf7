import { businessDayOnOrAfter, type CommandRequest, type IsoDate } from '../../../engine/index.ts';
import { memberRequests, type MemberFirm } from '../market/members.ts';
import { commandOf, type Setup } from './setup.ts';

export const PRACTICE_FIRMS: readonly MemberFirm[] = [
  { id: 'LMM', name: 'Lead Market Maker', occ: '0201', role: 'market-maker', users: ['LMM1'], lead: true },
  { id: 'MMA', name: 'Market Maker A', occ: '0202', role: 'market-maker', users: ['MMA1', 'MMA2'] },
  { id: 'MMB', name: 'Market Maker B', occ: '0203', role: 'market-maker', users: ['MMB1'] },
  { id: 'MMC', name: 'Market Maker C', occ: '0204', role: 'market-maker', users: ['MMC1'] },
  { id: 'BRA', name: 'Broker A', occ: '0101', role: 'order-entry', users: ['BRA1', 'BRA2'] },
  { id: 'BRB', name: 'Broker B', occ: '0102', role: 'order-entry', users: ['BRB1'] },
  { id: 'BRC', name: 'Broker C', occ: '0103', role: 'order-entry', users: ['BRC1'] },
  { id: 'FLR', name: 'Floor Broker', occ: '0301', role: 'floor-broker', users: ['FLR1'] },
];

/** A Clearing Member with one number that is open to all, and one that is restricted. */
export const PRACTICE_CLEARING: readonly CommandRequest[] = [
  { type: 'firm', id: 'CLM', name: 'Clearing Member', occ: '0500' },
  { type: 'clearingNumber', occ: '0900', member: 'CLM' },
  { type: 'restrict', occ: '0900', authorize: ['BRB'], immediately: true },
];

const expirations = ['2026-03-20', '2026-04-17', '2026-09-18'];

/** A quiet exchange: nothing is quoted or traded until a user or a drill does it. */
export function practiceSetup(): Setup {
  const commands = [
    commandOf({ type: 'listClass', symbol: 'XYZ', name: 'XYZ Corporation', increments: 'all-penny' }),
    commandOf({ type: 'listSeries', class: 'XYZ', expirations, strikes: [40, 45, 50, 55, 60] }),
    commandOf({ type: 'underlying', class: 'XYZ', bid: '50.00', ask: '50.02' }),
    commandOf({ type: 'listClass', symbol: 'ABC', name: 'ABC Industries', increments: 'standard' }),
    commandOf({ type: 'listSeries', class: 'ABC', expirations, strikes: [90, 95, 100, 105, 110] }),
    commandOf({ type: 'underlying', class: 'ABC', bid: '100.00', ask: '100.02' }),
    ...memberRequests(PRACTICE_FIRMS, ['XYZ', 'ABC']).map(commandOf),
    ...PRACTICE_CLEARING.map(commandOf),
  ];
  return { date: '2026-03-02', commands, simulated: false };
}

/** The practice firms on another day, with nothing listed: a home for an imported chain of that day. */
export function datedSetup(date: IsoDate): Setup {
  const commands = [...memberRequests(PRACTICE_FIRMS, []), ...PRACTICE_CLEARING].map(commandOf);
  return { date: businessDayOnOrAfter(date), commands, simulated: false };
}
