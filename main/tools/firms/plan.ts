/** Brings a scratch copy of the exchange to what a file asks for, and reports what that took. */
import type { FirmChange } from '../../../api/index.ts';
import {
  dateOf,
  DEFAULT_PURGE_LIMIT,
  describeEvent,
  type Command,
  type Exchange,
  type ExchangeEvent,
  type Inspector,
  type Venue,
} from '../../../engine/index.ts';
import { applyAt } from '../../simulation/setups/setup-file.ts';
import type { FirmFile } from './firm-file.ts';
import { firmSettings, same, SETTING_TYPES, type Setting, type SettingType } from './firm-settings.ts';
import { bySubject, kindOf, subjectOf } from './setting-kinds.ts';
import { wantedBy, type Wanted } from './wanted.ts';

type Step = [subject: string, command: Command];

export interface Plan {
  readonly commands: readonly Command[];
  readonly changes: readonly FirmChange[];
  readonly warnings: readonly string[];
}

/** Only what differs is sent, so a setting that stays keeps its counters and a filing its date. */
export function planImport(file: FirmFile, scratch: Exchange): Plan {
  const { firm, root } = file;
  const { inspect, venue } = scratch;
  const wanted = wantedBy(file, inspect, scratch.now);
  const current = (): Map<string, Setting> => bySubject(venue, firmSettings(inspect, firm));
  const before = current();
  const filedFor = filingDates(inspect);
  const commands: Command[] = [];
  const events: ExchangeEvent[] = [];

  // Where the limit on purges cannot be turned off, leaving it out brings back its default.
  const isMandatory = ({ type }: Command): boolean =>
    type === 'multiTrigger' && inspect.risk.venue().purgeLimit.mandatory;

  const take = ([subject, step]: Step): void => {
    const command = isMandatory(step) ? { ...DEFAULT_PURGE_LIMIT, ...step } : step;
    events.push(...applyAt(scratch, command, wanted.nodes.get(subject) ?? root, `${subject}: `));
    commands.push(command);
  };

  // Appointments end last, or their classes' thresholds would be missed, and return with the next appointment.
  const endings: Step[] = [];
  // Read afresh for each kind, since one change can make another: a switch of protection drops thresholds.
  for (const type of SETTING_TYPES) {
    const ownNumber = inspect.firms().find(({ id }) => id === firm)?.occ;
    for (const step of stepsFor(venue, type, current(), wanted, ownNumber)) {
      if (type === 'appoint' && !wanted.settings.has(step[0])) endings.push(step);
      else take(step);
    }
  }
  endings.forEach(take);

  const after = current();
  const effective = filingDates(inspect);
  const changes: FirmChange[] = [];
  const warnings = consequences(venue, events, after, before);
  for (const [subject, any] of new Map([...after, ...before, ...wanted.settings])) {
    const [was, is, node] = [before.get(subject), after.get(subject), wanted.nodes.get(subject)];
    const kind = kindOf(venue, any);
    const removable = 'undo' in kind;
    if (removable && !same(is, wanted.settings.get(subject)))
      (node ?? root).fail(
        `${subject} cannot be changed in one step with the rest. Change it by itself first.`,
      );
    if (!removable && was && is && !node)
      warnings.push(`${subject} is not in the file, but cannot be removed, so it stays.`);
    const unset = isMandatory(any)
      ? `${kind.words({ ...any, ...DEFAULT_PURGE_LIMIT })} (the default)`
      : kind.unset;
    const words = (setting: Setting | undefined): string => (setting ? kind.words(setting) : unset);
    if (same(was, is)) continue;
    const pending = filedFor.get(subject) ?? '';
    changes.push({
      subject,
      before: pending > dateOf(scratch.now) ? `${words(was)} (filed for ${pending})` : words(was),
      after: words(is),
      line: (node ?? (is && root.get(is.type)))?.line,
      effective: effective.get(subject) ?? (any.type === 'lodge' ? 'Next connection' : 'At once'),
    });
  }
  return { commands, changes, warnings };
}

function stepsFor(
  venue: Venue,
  type: SettingType,
  current: ReadonlyMap<string, Setting>,
  { settings }: Wanted,
  ownNumber: string | undefined,
): Step[] {
  const sets = [...settings].filter(
    ([subject, each]) => each.type === type && !same(each, current.get(subject)),
  );
  const undos = [...current].flatMap(([subject, each]): Step[] => {
    const goes = each.type === type && (!settings.has(subject) || losesUser(each, sets));
    const undo = goes ? kindOf(venue, each).undo?.(each, ownNumber) : undefined;
    return undo ? [[subject, undo]] : [];
  });
  // A Market Maker that is without a letter even for a moment loses its orders and quotes.
  return type === 'guarantee' ? [...sets, ...undos] : [...undos, ...sets];
}

/** A user must be out of one counting program before it can join another. */
function losesUser(old: Setting, sets: readonly [string, Setting][]): boolean {
  if (old.type !== 'marketWideRisk') return false;
  return sets.some(
    ([, next]) =>
      next.type === 'marketWideRisk' &&
      next.program !== old.program &&
      next.users?.some((user) => old.users?.includes(user)),
  );
}

/** When the latest form for each number takes effect, by subject. */
function filingDates(inspect: Inspector): Map<string, string | undefined> {
  const venue = inspect.risk.venue().id;
  return new Map(
    inspect.clearing
      .numbers()
      .map(({ occ, forms }) => [
        subjectOf(venue, { type: 'restrict', occ, authorize: [] }),
        forms.at(-1)?.effective,
      ]),
  );
}

/** The scratch copy has no quotes, so the warning that quotes will be lost is worked out from the settings. */
function consequences(
  venue: Venue,
  events: readonly ExchangeEvent[],
  after: ReadonlyMap<string, Setting>,
  before: ReadonlyMap<string, Setting>,
): string[] {
  const warnings = events.flatMap((event) => {
    if (event.type === 'appointed' && event.as === 'none') return `Any quotes in ${event.class} are removed.`;
    return event.type === 'tripped' || event.type === 'notice' ? describeEvent(event, venue).text : [];
  });
  const hasLetter = (settings: typeof after): boolean =>
    [...settings.values()].some(({ type }) => type === 'guarantee');
  const hasBadge = [...after.values()].some((each) => each.type === 'user' && each.role === 'market-maker');
  if (hasBadge && hasLetter(before) && !hasLetter(after))
    warnings.unshift(
      'A Market Maker with no Letter of Guarantee cannot trade. All its orders and quotes are removed.',
    );
  return warnings;
}
