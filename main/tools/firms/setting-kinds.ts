/** For each kind of setting: what it is called, how it reads, and how it is taken away. */
import {
  byVenue,
  DEFAULT_ELECTIONS,
  DEFAULT_HANDLING,
  DEFAULT_THRESHOLD,
  DEFAULT_TIMEOUTS_MS,
  describeClearing,
  describeHandling,
  describeRapidFire,
  electionLabels,
  formatCount,
  formatDuration,
  formatInUnit,
  formatPrice,
  MARKET_WIDE_BOUNDS,
  MARKET_WIDE_COUNTS,
  OPTIONAL_LIMIT_BOUNDS,
  PORT_KINDS,
  PORT_LABELS,
  portFees,
  VENUE_LABELS,
  VENUE_WORDS,
  type Command,
  type CountingProgram,
  type OptionalLimits,
  type Venue,
} from '../../../engine/index.ts';
import { DEFAULT_RAPID_FIRE, type Setting, type SettingType } from './firm-settings.ts';

interface Kind<Each> {
  /** No two settings of a firm share one. */
  subject(setting: Each): string;
  words(setting: Each): string;
  /** How it reads when it is not set. */
  readonly unset: string;
  /** None for what the exchange never removes. */
  undo?(setting: Each, ownNumber: string | undefined): Command;
}

const listed = (parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join('; ');
const contracts = (count: number): string => `${formatCount(count)} contracts`;

function programWords(program: CountingProgram): string {
  const counts = MARKET_WIDE_COUNTS.map((name) => {
    const [threshold, period = 0] = [program[name], program.periods?.[name] ?? program.period];
    if (threshold === undefined) return undefined;
    return `${MARKET_WIDE_BOUNDS[name].label}: ${formatCount(threshold)} within ${formatDuration(period)}`;
  });
  const trip = `a trip ${program.cancelOrders ? 'cancels' : 'leaves'} open orders`;
  return listed([
    program.users && `For ${program.users.join(', ')}`,
    listed(counts) || 'Default thresholds',
    trip,
  ]);
}

function limitWords(limits: OptionalLimits): string {
  const names = Object.keys(OPTIONAL_LIMIT_BOUNDS) as (keyof OptionalLimits)[];
  return listed(
    names.map((name) => {
      const [{ label, unit }, limit] = [OPTIONAL_LIMIT_BOUNDS[name], limits[name]];
      return limit !== undefined && `${label}: ${formatInUnit(unit, limit)}`;
    }),
  );
}

const KINDS = byVenue<{ readonly [Type in SettingType]: Kind<Setting & { type: Type }> }>((venue) => ({
  firm: {
    subject: ({ id }) => `Firm ${id}`,
    words: ({ name, occ, clearingMember, clearingNotices }) =>
      listed([
        name,
        occ ? `OCC ${occ}` : 'no OCC number',
        clearingMember && `clears through ${clearingMember}`,
        clearingNotices && 'notices to its Clearing Member',
      ]),
    unset: 'Not a member',
  },
  user: {
    subject: ({ id }) => `User ${id}`,
    words: ({ role, account }) => listed([VENUE_LABELS[venue].role[role], account && `account ${account}`]),
    unset: 'None',
  },
  appoint: {
    subject: (setting) => `Appointment in ${setting.class}`,
    words: ({ as }) => (as === 'none' ? 'None' : VENUE_LABELS[venue].appointment[as]),
    unset: 'None',
    undo: (setting) => ({ ...setting, as: 'none' }),
  },
  ports: {
    subject: () => 'Ports',
    words: (ports) =>
      listed(portFees(ports).lines.map(({ label, count }) => count > 0 && `${label}: ${formatCount(count)}`)),
    unset: 'None',
    undo: (ports) => ({ ...ports, ...Object.fromEntries(PORT_KINDS.map((kind) => [kind, 0])) }),
  },
  lodge: {
    subject: ({ user, port }) => `Lodged for ${user} on ${PORT_LABELS[port]}`,
    words: ({ port, timeout, cancelOnDisconnect }) =>
      listed([
        `Time-out ${formatDuration(timeout ?? DEFAULT_TIMEOUTS_MS[port])}${timeout === undefined ? ' (default)' : ''}`,
        cancelOnDisconnect !== undefined && `${cancelOnDisconnect ? '' : 'no '}cancel on disconnect`,
      ]),
    unset: 'Nothing lodged',
    undo: ({ type, user, port }) => ({ type, user, port }),
  },
  quoting: {
    subject: ({ by }) => `Quoting elections of ${by}`,
    words: (elections) => `Elected: ${listed(electionLabels({ ...DEFAULT_ELECTIONS, ...elections }))}`,
    unset: `Default: ${listed(electionLabels(DEFAULT_ELECTIONS))}`,
    undo: (setting) => ({ ...setting, ...DEFAULT_ELECTIONS }),
  },
  quoteProtection: {
    subject: ({ by }) => `Quote protection of ${by}`,
    words: ({ use }) => VENUE_LABELS[venue].protection[use],
    unset: VENUE_LABELS[venue].protection['rapid-fire'],
    undo: (setting) => ({ ...setting, use: 'rapid-fire' }),
  },
  rapidFire: {
    subject: (setting) =>
      `${VENUE_WORDS[venue].rapidFire} of ${setting.by} in ${setting.class ?? 'every class'}`,
    words: describeRapidFire,
    unset: `Not set (a badge on ${VENUE_WORDS[venue].rapidFire} gets ${describeRapidFire(DEFAULT_RAPID_FIRE)})`,
    undo: ({ type, by, class: symbol }) => ({ type, by, class: symbol, ...DEFAULT_RAPID_FIRE }),
  },
  contractLimit: {
    subject: (setting) => `Contract Limit of ${setting.by} in ${setting.class ?? 'every class'}`,
    words: (setting) => contracts(setting.contracts),
    unset: `Not set (a badge on the Contract Limit gets ${contracts(DEFAULT_THRESHOLD)})`,
    undo: (setting) => ({ ...setting, contracts: DEFAULT_THRESHOLD }),
  },
  multiTrigger: {
    subject: ({ by, group = [] }) =>
      `${VENUE_WORDS[venue].multiTrigger} of ${[...new Set([by, ...group])].sort().join(', ')}`,
    words: ({ triggers = 0, period = 0 }) =>
      `Allows ${formatCount(triggers)} within ${formatDuration(period)}`,
    unset: 'Off',
    undo: ({ type, by, group }) => ({ type, by, group }),
  },
  marketWideRisk: {
    subject: ({ program }) =>
      `Market Wide ${program === undefined ? 'Risk Protection' : `program ${program}`}`,
    words: programWords,
    unset: 'Not set',
    undo: ({ type, firm, program }) => ({ type, firm, program, remove: true }),
  },
  optionalLimits: {
    subject: () => 'Optional limits',
    words: limitWords,
    unset: 'None',
    undo: ({ type, firm }) => ({ type, firm }),
  },
  orderHandling: {
    subject: () => 'Order elections',
    words: (elections) => describeHandling({ ...DEFAULT_HANDLING, ...elections }),
    unset: `Default: ${describeHandling(DEFAULT_HANDLING)}`,
    undo: (setting) => ({ ...setting, ...DEFAULT_HANDLING }),
  },
  clearingNumber: {
    subject: ({ occ }) => `OCC number ${occ}`,
    words: ({ member }) => `Registered to ${member}`,
    unset: 'Not a further number of the firm',
  },
  restrict: {
    subject: ({ occ }) => `Give Up of ${occ}`,
    words: ({ authorize }) => `Restricted, with ${authorize.join(', ') || 'no member'} authorized`,
    unset: 'Open to any member',
    undo: ({ occ }) => ({ type: 'unrestrict', occ }),
  },
  guarantee: {
    subject: ({ occ }) => `Letter of Guarantee for ${occ ?? 'the default number'}`,
    words: () => 'On file',
    unset: 'None',
    undo: ({ firm, occ }, ownNumber) => ({ type: 'revokeGuarantee', firm, occ: occ ?? ownNumber }),
  },
  clearingDefaults: {
    subject: ({ firm, user, account }) => `Clearing defaults of ${user ?? `account ${account ?? firm}`}`,
    words: ({ giveUp, cmta, subAccount, position }) =>
      describeClearing({ occ: giveUp, cmta, subAccount, position }),
    unset: 'None',
    undo: ({ type, firm, user, account }) => ({ type, firm, user, account }),
  },
  customer: {
    subject: ({ id }) => `Customer ${id}`,
    words: ({ id, name = id, capacity, giveUp, cmta, subAccount, commission }) =>
      listed([
        name,
        capacity && VENUE_LABELS[venue].capacity[capacity],
        describeClearing({ occ: giveUp, cmta, subAccount }),
        commission !== undefined && `$${formatPrice(commission)} a contract`,
      ]),
    unset: 'None',
    undo: ({ type, firm, id }) => ({ type, firm, id, remove: true }),
  },
  savedSplit: {
    subject: ({ name }) => `Saved split ${name}`,
    words: ({ splits = [] }) =>
      listed(
        splits.map(
          ({ qty = 0, percent, giveUp, ...rest }) =>
            `${percent === undefined ? formatCount(qty) : `${percent}%`} under ${describeClearing({ occ: giveUp, ...rest }) || 'the executed record'}`,
        ),
      ),
    unset: 'None',
    undo: ({ type, firm, name }) => ({ type, firm, name, remove: true }),
  },
}));

export function kindOf(venue: Venue, { type }: Setting): Kind<Setting> {
  return KINDS[venue][type];
}

export function subjectOf(venue: Venue, setting: Setting): string {
  return kindOf(venue, setting).subject(setting);
}

export function bySubject(venue: Venue, settings: readonly Setting[]): Map<string, Setting> {
  return new Map(settings.map((setting) => [subjectOf(venue, setting), setting]));
}
