/** Reads the `trainee` mark of a step. */
import { z } from 'zod';
import { fields, formatDuration, MINUTE_MS, SECOND_MS, type Command } from '../../../engine/index.ts';
import type { YamlNode } from '../../files/yaml-node.ts';
import type { Step, Turn } from './drill.ts';
import { readExpectations } from './expectations/index.ts';
import type { Scope } from './expectations/scope.ts';

const TURN_KEYS = ['prompt', 'until', 'as', 'within', 'after', 'meanwhile', 'every'] as const;
/** These use up what they look at, so they cannot be asked again and again. */
const ASKED_ONCE = ['trades', 'notices'];

const DEFAULT_ALLOWED_MS = 30 * SECOND_MS;
const DEFAULT_SCRIPTED_MS = 3 * SECOND_MS;
const LONGEST_TURN_MS = 5 * MINUTE_MS;
const SHORTEST_ROUND_MS = 250;
const MAX_ROUND_STEPS = 20;

export const prose = z
  .string()
  .transform((text) => text.replace(/\s+/g, ' ').trim())
  .pipe(z.string().min(1, 'must hold some words').max(1000, 'may be at most 1,000 characters'));

export function readTurn(node: YamlNode, step: Step, scope: Scope, readStep: (item: YamlNode) => Step): Turn {
  const keys = node.keys(TURN_KEYS);
  const command = commandOf(step, node, "The trainee's step");
  const until = node.require('until');
  for (const key of ASKED_ONCE) {
    until.get(key)?.fail(`"until" cannot wait for ${key}. Expect them in a step below.`);
  }
  const round = keys.meanwhile?.items() ?? [];
  round[MAX_ROUND_STEPS]?.fail(`"meanwhile" may have at most ${MAX_ROUND_STEPS} steps.`);

  const allowedMs = readSpan(keys.within, SECOND_MS, LONGEST_TURN_MS) ?? DEFAULT_ALLOWED_MS;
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
