import { z } from 'zod';
import {
  dateOf,
  fields,
  formatDuration,
  isRequestType,
  MINUTE_MS,
  parseInstant,
  REQUEST_TYPES,
  SECOND_MS,
  type Command,
} from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import type { Action, Cue, Step } from '../drill.ts';
import { readExpectations } from './expectations.ts';
import { readRequestStep } from './request-step.ts';
import type { Scope } from './scope.ts';

const CUE_KEYS = ['prompt', 'until', 'as', 'within', 'after', 'meanwhile', 'every'] as const;
/** These expectations consume the events that they check, so `until` cannot poll them. */
const ASKED_ONCE = ['trades', 'notices'];

const DEFAULT_ALLOWED_MS = 30 * SECOND_MS;
const DEFAULT_SCRIPTED_MS = 3 * SECOND_MS;
const LONGEST_CUE_MS = 5 * MINUTE_MS;
const SHORTEST_ROUND_MS = 250;
const MAX_ROUND_STEPS = 20;

export const prose = z
  .string()
  .transform((text) => text.replace(/\s+/g, ' ').trim())
  .pipe(z.string().min(1, 'must hold some words').max(1000, 'may be at most 1,000 characters'));

export function readCue(node: YamlNode, step: Step, scope: Scope, readStep: (item: YamlNode) => Step): Cue {
  const keys = node.keys(CUE_KEYS);
  const command = commandOf(step, node, "The trainee's step");
  const until = node.require('until');
  for (const key of ASKED_ONCE) {
    until.get(key)?.fail(`"until" cannot wait for ${key}. Expect them in a step below.`);
  }
  const round = keys.meanwhile?.items() ?? [];
  round[MAX_ROUND_STEPS]?.fail(`"meanwhile" may have at most ${MAX_ROUND_STEPS} steps.`);

  const allowedMs = readSpan(keys.within, SECOND_MS, LONGEST_CUE_MS) ?? DEFAULT_ALLOWED_MS;
  const scriptedMs = readSpan(keys.after, 0, allowedMs) ?? Math.min(DEFAULT_SCRIPTED_MS, allowedMs);
  scope.moveClock(scope.now + scriptedMs, node);
  return {
    role: keys.as ? scope.member('user', keys.as) : 'by' in command ? command.by : undefined,
    prompt: node.require('prompt').read(prose),
    meanwhile: round.map((item) => commandOf(readStep(item), item, 'A step under "meanwhile"')),
    everyMs: readSpan(keys.every, SHORTEST_ROUND_MS, allowedMs) ?? SECOND_MS,
    until: readExpectations(until, scope),
    allowedMs,
    scriptedMs,
  };
}

function commandOf(step: Step, at: YamlNode, what: string): Command {
  if (step.kind === 'send' && !step.mustBeRefused) return step.command;
  return at.fail(`${what} must be a request that the exchange carries out, such as an order.`);
}

function readSpan(node: YamlNode | undefined, least: number, most: number): number | undefined {
  if (!node) return undefined;
  const ms = node.read(fields.duration);
  if (ms >= least && ms <= most) return ms;
  return node.fail(`${node.label} must be from ${formatDuration(least)} to ${formatDuration(most)}.`);
}

/** The steps that are not requests to the exchange. */
const OWN_STEPS = new Map<string, (node: YamlNode, scope: Scope) => Action>([
  ['wait', readWait],
  ['at', readAt],
  ['expect', (node, scope) => ({ kind: 'expect', checks: readExpectations(node, scope) })],
]);

/** Keys that may stand beside a step's own. */
const MARKS = ['say', 'trainee'];

export const STEP_NAMES: readonly string[] = [...REQUEST_TYPES, ...OWN_STEPS.keys()];

export function readSteps(list: YamlNode, scope: Scope): Step[] {
  const steps = list.items().map((item) => readStep(item, scope));
  if (steps.length === 0) list.fail('A drill needs at least one step.');
  return steps.map((step) =>
    step.kind === 'send' && scope.isRejectionExpected(step.command)
      ? { ...step, rejectionExpected: true }
      : step,
  );
}

function readStep(item: YamlNode, scope: Scope): Step {
  const step = { ...readBareStep(item, scope), narration: item.get('say')?.read(prose) };
  const trainee = item.get('trainee');
  if (!trainee) return step;
  const readTrouble = (node: YamlNode): Step => {
    for (const mark of MARKS) node.get(mark)?.fail(`A step under "meanwhile" cannot have "${mark}".`);
    return readBareStep(node, scope);
  };
  return { ...step, cue: readCue(trainee, step, scope, readTrouble) };
}

function readBareStep(item: YamlNode, scope: Scope): Step {
  const entries = item.entries();
  const [first, extra] = entries.filter(([key]) => !MARKS.includes(key));
  const lack =
    entries.length > 0 ? '"say" and "trainee" go beside a step, not in place of one.' : 'This step is empty.';
  const [name, node] = first ?? item.fail(lack);
  if (extra) {
    const [key, value] = extra;
    value.fail(`Put ${fields.quoteValue(key)} inside ${node.label}, or start a new step with "- ".`);
  }
  const action = isRequestType(name)
    ? readRequestStep(name, node, scope)
    : OWN_STEPS.get(name)?.(node, scope);
  if (action) return { ...action, name, line: item.line };
  return node.fail(`There is no step ${node.label}. The steps are ${STEP_NAMES.join(', ')}.`);
}

function readWait(node: YamlNode, scope: Scope): Action {
  const ms = node.read(fields.duration);
  scope.moveClock(scope.now + ms, node);
  return { kind: 'wait', ms };
}

function readAt(node: YamlNode, scope: Scope): Action {
  const at = node.read(
    fields.field('a time such as 09:30:01 or 2026-03-03 09:26', (text) =>
      parseInstant(text, dateOf(scope.now)),
    ),
  );
  scope.moveClock(at, node);
  return { kind: 'at', at };
}
