import { dateOf, fields, isRequestType, parseInstant, REQUEST_TYPES } from '../../../engine/index.ts';
import type { YamlNode } from '../../files/yaml-node.ts';
import type { Action, Step } from './drill.ts';
import { readExpectations } from './expectations/index.ts';
import type { Scope } from './expectations/scope.ts';
import { readRequestStep } from './request-step.ts';
import { prose, readTurn } from './turn.ts';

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
  return { ...step, turn: readTurn(trainee, step, scope, readTrouble) };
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
