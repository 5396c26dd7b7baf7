/**
 * What a file asks for. It is run on an exchange that has the members and classes but no settings, so the
 * engine itself judges each entry and fills in what it leaves out.
 */
import {
  Exchange,
  VENUE_WORDS,
  type Command,
  type Inspector,
  type Instant,
  type Venue,
} from '../../../engine/index.ts';
import type { YamlNode } from '../../files/yaml-node.ts';
import { applyAt } from '../../simulation/setups/setup-file.ts';
import type { Entry, FirmFile } from './firm-file.ts';
import { appointments, firmSettings, memberCommands, same, type Setting } from './firm-settings.ts';
import { bySubject, kindOf, subjectOf } from './setting-kinds.ts';

export interface Wanted {
  readonly settings: ReadonlyMap<string, Setting>;
  /** The file's entry for each subject. */
  readonly nodes: ReadonlyMap<string, YamlNode>;
}

export function wantedBy({ firm, root, entries }: FirmFile, live: Inspector, now: Instant): Wanted {
  const venue = live.risk.venue().id;
  requireAgreement(venue, entries);
  const blank = blankFor(firm, live, now);
  const { inspect } = blank;
  if (root.get('guarantee')) blank.apply({ type: 'revokeGuarantee', firm });
  const nodes = new Map<string, YamlNode>();
  for (const entry of entries) {
    const { setting, node } = entry;
    if (!isExistingUser(entry, live)) applyAt(blank, setting, node);
    requireOwn(entry, firm, inspect);
    for (const each of inEachClass(setting, inspect)) nodes.set(subjectOf(venue, each), node);
    if (setting.type === 'contractLimit')
      nodes.set(subjectOf(venue, { type: 'quoteProtection', by: setting.by, use: 'contract-limit' }), node);
  }
  return { settings: bySubject(venue, firmSettings(inspect, firm)), nodes };
}

function blankFor(firm: string, live: Inspector, start: Instant): Exchange {
  const own = live.firms().find(({ id }) => id === firm);
  const commands: Command[] = [
    ...memberCommands(live),
    ...(own ? [] : [{ type: 'firm', id: firm, name: firm } as const]),
    ...live.classes().map((listed): Command => ({ type: 'listClass', ...listed })),
    ...appointments(live).filter((each) => each.firm !== firm),
    ...live.clearing
      .numbers()
      .filter(({ occ, forms }) => occ !== own?.occ || forms.length > 0)
      .map(({ occ, member }): Command => ({ type: 'clearingNumber', occ, member })),
  ];
  const blank = Exchange.create({ start, venue: live.risk.venue().id });
  for (const command of commands) blank.apply(command);
  return blank;
}

const isPerClass = (setting: Setting): setting is Setting & { type: 'rapidFire' | 'contractLimit' } =>
  setting.type === 'rapidFire' || setting.type === 'contractLimit';

function inEachClass(setting: Setting, inspect: Inspector): Setting[] {
  if (!isPerClass(setting) || setting.class !== undefined) return [setting];
  return (inspect.risk.badge(setting.by)?.classes ?? []).map((each) => ({ ...setting, class: each.class }));
}

function isExistingUser({ setting, node }: Entry, live: Inspector): boolean {
  if (setting.type !== 'user') return false;
  const user = live.users().find(({ id, firm }) => id === setting.id && firm === setting.firm);
  if (!user) return false;
  const existing = { type: 'user', ...user } as const;
  if (same(existing, setting)) return true;
  const was = kindOf(live.risk.venue().id, existing).words(existing);
  return node.fail(`${user.id} is already a user (${was}), and a user's role and account cannot be changed.`);
}

/** The engine takes these from Market Operations for any firm. */
function requireOwn({ setting, node }: Entry, firm: string, inspect: Inspector): void {
  const user = setting.type === 'lodge' ? setting.user : 'by' in setting ? setting.by : undefined;
  if (user !== undefined && !inspect.users().some((each) => each.id === user && each.firm === firm))
    node.fail(`${user} is not a user of ${firm}.`);
  if (setting.type === 'restrict') {
    const member = inspect.clearing.numbers().find(({ occ }) => occ === setting.occ)?.member;
    if (member !== firm) node.fail(`${setting.occ} is not one of ${firm}'s own OCC numbers.`);
  }
  if (!isPerClass(setting)) return;
  const classes = inspect.risk.badge(setting.by)?.classes ?? [];
  if (!classes.some((each) => each.class === (setting.class ?? each.class)))
    node.fail(`The file gives ${firm} no appointment in ${setting.class ?? 'any class'}.`);
}

/** The engine would let a later entry undo an earlier one without a word. */
function requireAgreement(venue: Venue, entries: readonly Entry[]): void {
  const claims = new Map<string, { line: number; value?: string }>();
  for (const { setting, node } of entries) {
    const claim = (subject: string, value?: string): void => {
      const first = claims.get(subject);
      if (!first) claims.set(subject, { line: node.line, value });
      else if (value === undefined)
        node.fail(`${subject} is given twice; the first is on line ${first.line}.`);
      else if (value !== first.value) node.fail(`${subject} is given differently on line ${first.line}.`);
    };
    if (setting.type === 'multiTrigger') {
      for (const by of new Set([setting.by, ...(setting.group ?? [])]))
        claim(`${VENUE_WORDS[venue].multiTrigger} of ${by}`);
    } else if (setting.type === 'quoteProtection') claim(subjectOf(venue, setting), setting.use);
    else if (setting.type !== 'firm') claim(subjectOf(venue, setting));
    if (setting.type === 'contractLimit') claim(`Quote protection of ${setting.by}`, 'contract-limit');
    if (setting.type === 'quoting' && setting.antiInternalization)
      claim('Anti-Internalization, which is for the whole firm,', setting.antiInternalization);
    if (!isPerClass(setting)) continue;
    const exceptions = `${setting.type} ${setting.by}`;
    if (setting.class !== undefined) claims.set(exceptions, { line: node.line });
    else if (claims.has(exceptions))
      node.fail(`Put ${setting.by}'s entry for every class before its entries for single classes.`);
  }
}
