/** Any request of the engine is a step. A drill only fills in what it lets its author leave out. */
import {
  crowdOrderId,
  fields,
  parseCommand,
  type CommandRequest,
  type CrossCommand,
  type RequestType,
} from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import { commandOf } from '../../../simulation/setups/setup.ts';
import type { Action } from '../drill.ts';
import type { MemberKind, Scope } from './scope.ts';

type Keys = Record<string, unknown>;
type Completion = (keys: Keys, node: YamlNode, scope: Scope) => Keys;

const withSeries: Completion = (keys, _node, scope) => ({ series: scope.defaultSeries, ...keys });

const withSeriesOrLegs: Completion = (keys, node, scope) =>
  'legs' in keys ? keys : withSeries(keys, node, scope);

const withSeriesInQuotes: Completion = (keys, node, scope) => {
  if (!Array.isArray(keys.quotes)) return keys;
  const quotes = node.require('quotes').items();
  return { ...keys, quotes: quotes.map((quote) => withSeries(plainKeys(quote), quote, scope)) };
};

const withOwner: Completion = (keys, node, scope) => {
  const id = node.require('id');
  return { by: scope.ownerOf(id.read(fields.clientId), id), ...keys };
};

/** Names the order's owner under `key`, for a step that picks trades by their order. */
const withTrader =
  (key: string): Completion =>
  (keys, node, scope) => {
    const order = node.get('order');
    return order ? { [key]: scope.ownerOf(order.read(fields.clientId), order), ...keys } : keys;
  };

const COMPLETIONS: Readonly<Partial<Record<RequestType, Completion>>> = {
  order: withSeriesOrLegs,
  cross: withSeriesOrLegs,
  snapshot: withSeriesOrLegs,
  quote: withSeries,
  away: withSeries,
  quotes: withSeriesInQuotes,
  awayQuotes: withSeriesInQuotes,
  replace: withOwner,
  cancel: withOwner,
  allocate: withTrader('by'),
  review: withTrader('by'),
  appeal: withTrader('by'),
  bust: withTrader('user'),
  adjust: withTrader('user'),
};

/** These name a connection, and may be written `silence: ONE`. */
const SIGNALS: readonly RequestType[] = ['silence', 'heartbeat', 'drop'];

/** Keys that name members, in whichever request they appear. */
const MEMBER_KEYS: Readonly<Record<string, MemberKind>> = {
  by: 'user',
  user: 'user',
  users: 'user',
  group: 'user',
  firm: 'firm',
  member: 'firm',
  authorize: 'firm',
  clearingMember: 'firm',
  directed: 'user or firm',
};

export function readRequestStep(type: RequestType, node: YamlNode, scope: Scope): Action {
  if (SIGNALS.includes(type) && typeof node.content === 'string') {
    return {
      kind: 'send',
      command: commandOf({ type, id: scope.connection(node) } as CommandRequest),
      mustBeRefused: false,
    };
  }
  const mustBeRefused = node.get('refused')?.read(fields.flag) ?? false;
  // A key named `type` would overwrite the request's own type.
  node.get('type')?.fail('There is no key "type" here.');
  const { refused, ...given } = plainKeys(node);
  const { value: command, problem } = parseCommand({
    ...(COMPLETIONS[type]?.(given, node, scope) ?? given),
    type,
  });
  if (problem && !(mustBeRefused && problem.code === 'bad-value')) node.failWith(problem);

  if (command && !mustBeRefused) scope.learn(command);
  requireKnownMembers(node, scope);
  const connection = node.get(SIGNALS.includes(type) ? 'id' : 'connection');
  if (connection) scope.connection(connection);
  if (['order', 'cross', 'respond', 'flexOrder', 'flexResponse'].includes(type)) claimOrderId(node, scope);
  if (problem) return { kind: 'refusedOnReading', problem };
  if (command.type === 'order' || command.type === 'complexOrder') scope.noteOrder(command.id, command);
  if (command.type === 'cross') noteCross(command, node, scope);
  return { kind: 'send', command, mustBeRefused };
}

function noteCross(command: CrossCommand, node: YamlNode, scope: Scope): void {
  const { id, by, contra, contras = contra ? [contra] : [], crowd = [] } = command;
  for (const each of contras) scope.claimOrderId(each.id, by, node.require(contra ? 'contra' : 'contras'));
  for (const each of [id, ...contras.map((order) => order.id)]) scope.noteOrder(each, command);
  for (const member of node.get('crowd')?.items() ?? []) requireKnownMembers(member, scope);
  for (const member of crowd) scope.claimOrderId(crowdOrderId(id, member.by), member.by, node);
}

function plainKeys(node: YamlNode): Keys {
  return Object.fromEntries(node.entries().map(([key, value]) => [key, value.plain()]));
}

/** Also under `refused: true`, where a misspelt user would make the step pass for the wrong reason. */
function requireKnownMembers(node: YamlNode, scope: Scope): void {
  for (const [key, kind] of Object.entries(MEMBER_KEYS)) {
    for (const named of node.get(key)?.oneOrMore() ?? []) {
      if (fields.memberId.safeParse(named.content).success) scope.member(kind, named);
    }
  }
}

function claimOrderId(node: YamlNode, scope: Scope): void {
  const idNode = node.require('id');
  const id = fields.clientId.safeParse(idNode.content).data;
  const user = fields.memberId.safeParse(node.require('by').content).data;
  if (id !== undefined && user !== undefined) scope.claimOrderId(id, user, idNode);
}
