/** Writes and reads a firm's set-up file. `docs/reference/firm-files.md` describes the format. */
import { Document, isCollection, visit } from 'yaml';
import { fields, formatDuration, formatPrice } from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { YamlNode } from '../../files/yaml-node.ts';
import { parseYaml } from '../../files/yaml.ts';
import { commandAt, memberRequests, request, type Request } from '../../simulation/setups/setup-file.ts';
import { SETTING_TYPES, type Setting, type SettingType } from './firm-settings.ts';

const MAX_ENTRIES = 5000;
const IN_FIRM: readonly SettingType[] = ['firm', 'user', 'appoint'];
const SECTIONS = SETTING_TYPES.filter((type) => !IN_FIRM.includes(type));
const SINGLE: readonly SettingType[] = ['ports', 'optionalLimits', 'orderHandling'];
const FOR_FIRM: readonly SettingType[] = [
  ...SINGLE,
  'marketWideRisk',
  'clearingDefaults',
  'customer',
  'savedSplit',
];
/** Stands for the firm's default number among its letters. */
const DEFAULT_NUMBER = 'default';

const HEADER =
  " A firm's set-up file for Outcry. It is the whole configuration:\n importing it returns whatever it leaves out to the default.";

export interface Entry {
  readonly setting: Setting;
  readonly node: YamlNode;
}

export interface FirmFile {
  readonly firm: string;
  readonly root: YamlNode;
  readonly entries: readonly Entry[];
}

export function writeFirmFile(settings: readonly Setting[]): string {
  const all = <Type extends SettingType>(type: Type): (Setting & { type: Type })[] =>
    settings.filter((each): each is Setting & { type: Type } => each.type === type);
  const [firm] = all('firm').map(({ id, name, occ, clearingMember: member, clearingNotices: notices }) => ({
    id,
    name,
    occ,
    clearing: member && notices ? { member, notices } : member,
    users: all('user').map((user) => ({ id: user.id, role: user.role, account: user.account })),
    appointments: Object.fromEntries(all('appoint').map((each) => [each.class, each.as])),
  }));
  const sections = SECTIONS.flatMap((type): [string, unknown][] => {
    const entries = all(type).map(written);
    // An empty list of letters differs from the default, so it must be written out.
    if (entries.length === 0 && type !== 'guarantee') return [];
    return [[type, SINGLE.includes(type) ? entries[0] : entries]];
  });
  const document = new Document({ firm, ...Object.fromEntries(sections) }, { aliasDuplicateObjects: false });
  document.commentBefore = HEADER;
  visit(document, {
    Map(key, map) {
      map.flow = typeof key === 'number';
    },
    Seq(_, list) {
      list.flow = !list.items.some(isCollection);
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

function written(setting: Setting): unknown {
  if (setting.type === 'guarantee') return setting.occ ?? DEFAULT_NUMBER;
  if (setting.type === 'clearingNumber') return setting.occ;
  return inUnits({ ...setting, type: undefined, firm: undefined });
}

function inUnits(keys: object, arePeriods = false): object {
  const entries = Object.entries(keys).map(([key, value]: [string, unknown]): [string, unknown] => {
    if (key === 'periods' && value) return [key, inUnits(value, true)];
    if (typeof value !== 'number') return [key, value];
    if (arePeriods || key === 'period' || key === 'timeout') return [key, formatDuration(value)];
    return [key, key.endsWith('Notional') || key === 'commission' ? formatPrice(value) : value];
  });
  return Object.fromEntries(entries);
}

/** Takes tidied text. Throws an `InputError` that reads `file:line: cause`. */
export function readFirmFile(text: string, file: string): FirmFile {
  const [root, second] = parseYaml(text, file);
  if (!root) throw new FileError({ file, line: 1 }, 'The file is empty.');
  second?.fail('The file holds one firm, and a second document starts here.');
  const sections = root.keys(['firm', ...SECTIONS]);
  const members = memberRequests([root.require('firm')]);
  const id = root.require('firm').require('id');
  const requests = [
    ...members,
    ...SECTIONS.flatMap((type) => sections[type]?.oneOrMore().map((node) => requestOf(type, node, id)) ?? []),
  ];
  requests[MAX_ENTRIES]?.keys.fail(`A firm's file may hold at most ${MAX_ENTRIES} entries.`);
  const entries = requests.map((each) => ({ setting: commandAt(each) as Setting, node: each.keys }));
  return { firm: id.read(fields.memberId), root, entries };
}

/** A file that a worker read arrives as plain data. This gives its nodes their methods again. */
export function revived({ firm, root, entries }: FirmFile): FirmFile {
  const revive = (node: YamlNode): YamlNode => {
    const { label, content } = node;
    if (typeof content === 'string') return new YamlNode(node, label, content);
    if (Array.isArray(content)) return new YamlNode(node, label, content.map(revive));
    return new YamlNode(node, label, new Map([...content].map(([key, child]) => [key, revive(child)])));
  };
  return {
    firm,
    root: revive(root),
    entries: entries.map(({ setting, node }) => ({ setting, node: revive(node) })),
  };
}

function requestOf(type: SettingType, node: YamlNode, id: YamlNode): Request {
  const firm = new YamlNode(node, id.label, id.content);
  if (type === 'clearingNumber') return request(type, node, { occ: node, member: firm });
  if (type === 'guarantee')
    return request(type, node, { firm, occ: node.content === DEFAULT_NUMBER ? undefined : node });
  // A file can neither skip a waiting period nor speak for another firm.
  if (type === 'restrict') return request(type, node, node.keys(['occ', 'authorize']));
  const keys = Object.fromEntries(node.entries());
  for (const key of ['firm', 'type', 'remove']) keys[key]?.fail(`There is no key "${key}" here.`);
  return request(type, node, FOR_FIRM.includes(type) ? { ...keys, firm } : keys);
}
