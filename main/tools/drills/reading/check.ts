/** Helpers that build the checks of an `expect` step. */
import { citesWithin, fields, type Problem } from '../../../../engine/index.ts';
import { YamlNode } from '../../../files/yaml-node.ts';
import { describeProblem, type Check, type Evidence } from '../drill.ts';
import type { Scope } from './scope.ts';

/** `differs` gives what was found instead, or nothing if the expectation holds. */
export function checkThat(
  { line }: YamlNode,
  subject: string,
  expected: string,
  differs: (evidence: Evidence) => string | undefined,
): Check {
  const test: Check['test'] = (evidence) => {
    const actual = differs(evidence);
    return actual === undefined ? undefined : { line, subject, expected, actual };
  };
  return { subject, expected, test };
}

/** Reads one key of an `expect` step. */
export type Expectation = (node: YamlNode, scope: Scope) => Check[];

export const NONE = 'none';

/** Compares values as the report will show them, which is exact because each has one spelling. */
export function equals(
  node: YamlNode,
  subject: string,
  expected: string | number,
  observe: (evidence: Evidence) => string | number,
): Check {
  return checkThat(node, subject, String(expected), (evidence) => {
    const actual = String(observe(evidence));
    return actual === String(expected) ? undefined : actual;
  });
}

const citation = fields.field('a citation such as Options 3 §15(a)(1)', (text) =>
  /^\p{L}+ +\d\P{Cc}*$/u.test(text) ? text.replace(/ +/g, ' ').replace('§ ', '§') : undefined,
);

/** Holds if one of the reasons cites the paragraph in `node`, or a paragraph inside it. */
export function cites(
  node: YamlNode,
  subject: string,
  observe: (evidence: Evidence) => readonly Problem[],
): Check {
  const expected = node.read(citation);
  return checkThat(node, subject, expected, (evidence) => {
    const reasons = observe(evidence);
    if (reasons.some(({ rule }) => rule !== undefined && citesWithin(rule, expected))) return undefined;
    return listed(reasons.map(describeProblem));
  });
}

export function listed(lines: readonly string[]): string {
  return lines.length === 0 ? NONE : lines.join('\n');
}

/** An expectation that checks nothing would always pass. */
export function requireChecks(node: YamlNode, checks: readonly (Check | undefined)[]): Check[] {
  const given = checks.filter((check) => check !== undefined);
  return given.length > 0 ? given : node.fail(`${node.label} has nothing to check.`);
}

/** A map's entries, with each key as a node that can be read like a value. */
export function keyedEntries(node: YamlNode): [key: YamlNode, value: YamlNode][] {
  return node.entries().map(([key, value]) => [new YamlNode(value, 'The key', key), value]);
}
