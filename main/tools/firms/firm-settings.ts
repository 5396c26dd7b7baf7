/** A firm's configuration, as the commands that would give it to a fresh exchange. Defaults are left out. */
import { isDeepStrictEqual } from 'node:util';
import {
  DEFAULT_ELECTIONS,
  DEFAULT_HANDLING,
  DEFAULT_PERIOD_MS,
  DEFAULT_PURGE_LIMIT,
  DEFAULT_THRESHOLD,
  type Command,
  type Inspector,
} from '../../../engine/index.ts';

/** In an order in which they can be applied. */
export const SETTING_TYPES = [
  'firm',
  'user',
  'appoint',
  'ports',
  'lodge',
  'quoting',
  'quoteProtection',
  'rapidFire',
  'contractLimit',
  'multiTrigger',
  'marketWideRisk',
  'optionalLimits',
  'orderHandling',
  'clearingNumber',
  'restrict',
  'guarantee',
  'clearingDefaults',
  'customer',
  'savedSplit',
] as const;
export type SettingType = (typeof SETTING_TYPES)[number];
export type Setting = Command & { readonly type: SettingType };

export const DEFAULT_RAPID_FIRE = { period: DEFAULT_PERIOD_MS, volume: DEFAULT_THRESHOLD };

/** Equal but for keys that are undefined. */
export function same(a: object | undefined, b: object | undefined): boolean {
  const plain = (value: object | undefined): unknown => JSON.parse(JSON.stringify(value ?? null));
  return isDeepStrictEqual(plain(a), plain(b));
}

export function firmSettings(inspect: Inspector, firm: string): Setting[] {
  const member = inspect.firms().find(({ id }) => id === firm);
  if (!member) return [];
  const users = inspect.users().filter((user) => user.firm === firm);
  return [
    { type: 'firm', ...member, clearingNotices: member.clearingNotices === true ? true : undefined },
    ...users.map((user): Setting => ({ type: 'user', ...user })),
    ...appointments(inspect).filter((each) => each.firm === firm),
    ...users.flatMap(({ id }) => badgeSettings(inspect, id)),
    ...orderSettings(inspect, firm),
    ...clearingSettings(inspect, firm, member.occ),
    ...inspect.clearing.customers(firm).map((each): Setting => ({ type: 'customer', ...each })),
    ...inspect.clearing.savedSplits(firm).map((each): Setting => ({ type: 'savedSplit', ...each })),
  ];
}

export function appointments(inspect: Inspector): (Setting & { type: 'appoint' })[] {
  return inspect
    .classes()
    .flatMap(({ symbol, lead, marketMakers }) =>
      marketMakers.map(
        (firm) =>
          ({ type: 'appoint', firm, class: symbol, as: firm === lead ? 'lead' : 'market-maker' }) as const,
      ),
    );
}

/** Every firm and user. A Clearing Member has to be admitted before a firm can name it. */
export function memberCommands(inspect: Inspector): Command[] {
  const firms = inspect.firms();
  return [
    ...firms.map((firm): Command => ({ type: 'firm', ...firm, clearingMember: undefined })),
    ...firms.filter((firm) => firm.clearingMember).map((firm): Command => ({ type: 'firm', ...firm })),
    ...inspect.users().map((user): Command => ({ type: 'user', ...user })),
  ];
}

export function badgeSettings(inspect: Inspector, by: string): Setting[] {
  const badge = inspect.risk.badge(by);
  if (!badge) return [];
  const settings: Setting[] = [];
  if (!same(badge.elections, DEFAULT_ELECTIONS)) settings.push({ type: 'quoting', by, ...badge.elections });
  if (badge.protection === 'contract-limit')
    settings.push({ type: 'quoteProtection', by, use: badge.protection });
  for (const { class: symbol, rapidFire, contractLimit: contracts } of badge.classes) {
    if (rapidFire && !same(rapidFire, DEFAULT_RAPID_FIRE))
      settings.push({ type: 'rapidFire', by, class: symbol, ...rapidFire });
    if (contracts !== undefined && contracts !== DEFAULT_THRESHOLD)
      settings.push({ type: 'contractLimit', by, class: symbol, contracts });
  }
  if (badge.multiTrigger?.group[0] === by) {
    const { period, triggers, group } = badge.multiTrigger;
    const isDefault =
      inspect.risk.venue().purgeLimit.mandatory && same({ period, triggers }, DEFAULT_PURGE_LIMIT);
    if (!isDefault) settings.push({ type: 'multiTrigger', by, period, triggers, group });
  }
  return settings;
}

export function orderSettings(inspect: Inspector, firm: string): Setting[] {
  const { programs, optional, lodged } = inspect.risk.firm(firm);
  const settings: Setting[] = [];
  for (const { settings: program } of programs) {
    if (!same(program, { firm })) settings.push({ type: 'marketWideRisk', ...program });
  }
  if (!same(optional.limits, {})) settings.push({ type: 'optionalLimits', firm, ...optional.limits });
  for (const each of lodged) {
    if ((each.timeout ?? each.cancelOnDisconnect) !== undefined) settings.push({ type: 'lodge', ...each });
  }
  const handling = inspect.orderElections(firm);
  if (!same(handling, DEFAULT_HANDLING)) settings.push({ type: 'orderHandling', firm, ...handling });
  return settings;
}

/** A restriction is the one last filed, in force or not. The default number's letter has no `occ`. */
export function clearingSettings(inspect: Inspector, firm: string, own: string | undefined): Setting[] {
  const { letters, defaults, ports } = inspect.clearing.firm(firm);
  const settings: Setting[] = [];
  if (Object.values(ports).some(Boolean)) settings.push({ type: 'ports', firm, ...ports });
  for (const { occ, member, forms } of inspect.clearing.numbers()) {
    if (member !== firm) continue;
    if (occ !== own) settings.push({ type: 'clearingNumber', occ, member });
    const authorize = forms.at(-1)?.authorized;
    if (authorize) settings.push({ type: 'restrict', occ, authorize });
  }
  const standing = new Set(letters.filter(({ revoked }) => !revoked).map(({ occ }) => occ ?? own));
  if (standing.delete(own)) settings.push({ type: 'guarantee', firm });
  for (const occ of [...standing].sort()) settings.push({ type: 'guarantee', firm, occ });
  return [...settings, ...defaults.map((each): Setting => ({ type: 'clearingDefaults', ...each }))];
}
