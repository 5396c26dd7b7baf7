/** Reads a set-up file into Market Operations' commands. `docs/reference/setup-files.md` describes the format. */
import {
  APPOINTMENTS,
  Exchange,
  fields,
  instantOf,
  isBusinessDay,
  nextBusinessDay,
  parseCommand,
  ROLES,
  SETTING_BOUNDS,
  VENUES,
  type Command,
  type ExchangeEvent,
  type IsoDate,
  type RequestType,
  type Venue,
} from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { readTextFile } from '../../files/text-file.ts';
import { YamlNode } from '../../files/yaml-node.ts';
import { parseYaml } from '../../files/yaml.ts';
import { START_TIME, type Setup } from './setup.ts';

/** A request whose keys still know their lines. */
export interface Request {
  readonly type: RequestType;
  readonly keys: YamlNode;
}

const DEFINITION_KEYS = ['symbol', 'name', 'kind', 'increments', 'closes', 'maxQuoteWidth'] as const;
const CLASS_KEYS = [...DEFINITION_KEYS, 'underlying', 'root', 'expirations', 'strikes', 'series'] as const;
const FIRM_KEYS = ['id', 'name', 'occ', 'clearing', 'role', 'users', 'appointments'] as const;

/** Throws an `InputError` that reads `file:line: cause`. `chosen` overrides the file's venue, and `usual` stands in for none. */
export function readSetupFile(path: string, chosen?: Venue, usual?: Venue): Setup {
  const [root, second] = parseYaml(readTextFile(path), path);
  if (!root) throw new FileError({ file: path, line: 1 }, 'The set-up file is empty.');
  second?.fail('A set-up file holds one document, and a second starts here.');

  const {
    venue: named,
    settings,
    classes,
    firms,
  } = root.keys(['date', 'venue', 'settings', 'classes', 'firms']);
  const written = named?.read(fields.oneOf(VENUES));
  const venue = chosen ?? written ?? usual;
  const date = readFirstDay(root.require('date'));
  const requests = [
    ...(settings ? [settingsRequest(settings)] : []),
    ...(classes?.items() ?? []).flatMap(classRequests),
    ...memberRequests(firms?.items() ?? []),
  ];
  const scratch = Exchange.create({ start: instantOf(date, START_TIME), venue });
  return { date, venue, commands: requests.map((each) => tryOut(each, scratch)), simulated: false };
}

function readFirstDay(node: YamlNode): IsoDate {
  const date = node.read(fields.date);
  if (isBusinessDay(date)) return date;
  return node.fail(`The exchange is shut on ${date}. The next trading day is ${nextBusinessDay(date)}.`);
}

function tryOut(each: Request, scratch: Exchange): Command {
  const command = commandAt(each);
  applyAt(scratch, command, each.keys);
  return command;
}

export function commandAt({ type, keys }: Request): Command {
  const { value, problem } = parseCommand({ ...(keys.plain() as object), type });
  return problem ? keys.failWith(problem) : value;
}

/** Try the set-up on an engine now, while a refusal can still be traced to a line of the file. */
export function applyAt(scratch: Exchange, command: Command, node: YamlNode, prefix = ''): ExchangeEvent[] {
  const events = scratch.apply(command);
  const problem = events.find((event) => event.type === 'refused')?.problem;
  return problem ? node.failWith({ ...problem, text: prefix + problem.text }) : events;
}

export function request(
  type: RequestType,
  at: YamlNode,
  keys: Record<string, YamlNode | undefined>,
): Request {
  const given = Object.entries(keys).flatMap(([key, node]) => (node ? [[key, node] as const] : []));
  return { type, keys: new YamlNode(at, at.label, new Map(given)) };
}

function settingsRequest(node: YamlNode): Request {
  return request('settings', node, node.keys(Object.keys(SETTING_BOUNDS)));
}

function classRequests(node: YamlNode): Request[] {
  const { underlying, root, expirations, strikes, series, ...definition } = node.keys(CLASS_KEYS);
  const symbol = node.require('symbol');
  const requests = [request('listClass', node, definition)];
  const listing = series ?? expirations ?? strikes ?? root;
  if (listing) {
    requests.push(request('listSeries', listing, { class: symbol, root, expirations, strikes, series }));
  }
  if (underlying) {
    requests.push(request('underlying', underlying, { class: symbol, ...underlying.keys(['bid', 'ask']) }));
  }
  return requests;
}

/** Every firm is admitted first, so that one may clear through a firm further down the file. */
export function memberRequests(firms: readonly YamlNode[]): Request[] {
  const lines = new Map<string, number>();
  const admissions = firms.map((node) => {
    const { name, occ } = node.keys(FIRM_KEYS);
    const id = node.require('id');
    const firm = id.read(fields.memberId);
    // The engine would take a second entry as an amendment.
    const first = lines.get(firm);
    if (first !== undefined) id.fail(`The firm ${firm} is given twice; the first is on line ${first}.`);
    lines.set(firm, id.line);
    return request('firm', node, { id, name, occ });
  });
  return [...admissions, ...firms.flatMap(firmRequests)];
}

function firmRequests(node: YamlNode): Request[] {
  const { id, name, occ, clearing, role, users, appointments } = node.keys(FIRM_KEYS);
  role?.read(fields.oneOf(ROLES));
  return [
    ...(clearing ? [request('firm', clearing, { id, name, occ, ...clearingKeys(clearing) })] : []),
    ...(users?.items() ?? []).map((user) => {
      const keys = user.isText ? { id: user } : user.keys(['id', 'role', 'account']);
      return request('user', user, { firm: id, role, ...keys });
    }),
    ...(appointments?.entries() ?? []).map(([symbol, as]) => {
      as.read(fields.oneOf(APPOINTMENTS));
      return request('appoint', as, { firm: id, class: new YamlNode(as, as.label, symbol), as });
    }),
  ];
}

function clearingKeys(node: YamlNode): Record<string, YamlNode | undefined> {
  const notices = node.isText ? undefined : node.keys(['member', 'notices']).notices;
  const member = node.isText ? node : node.require('member');
  // Also checked here, so that an error names the key as the file spells it.
  member.read(fields.memberId);
  notices?.read(fields.flag);
  return { clearingMember: member, clearingNotices: notices };
}
