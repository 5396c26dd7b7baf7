import { fields, NOTICE_KINDS } from '../../../../engine/index.ts';
import { checkThat, listed, type Expectation } from './check.ts';

const noticeKind = fields.oneOf(NOTICE_KINDS);

const describe = ({ kind, to }: { kind: string; to: string }): string => `${kind} to ${to}`;

/** Others may have been sent too, except that an empty list means that none was. */
export const notices: Expectation = (node, scope) => {
  const expected = node.oneOrMore().map((entry) => {
    entry.keys(['to', 'kind']);
    const to = scope.member('user or firm', entry.require('to'));
    return describe({ to, kind: entry.require('kind').read(noticeKind) });
  });
  const check = checkThat(node, 'notices', listed(expected), ({ ledger }) => {
    const sent = ledger.takeNotices().map(describe);
    if (expected.length === 0 ? sent.length === 0 : includesAll(sent, expected)) return undefined;
    return listed(sent);
  });
  return [check];
};

/** What is wanted twice must be there twice. */
function includesAll(found: readonly string[], wanted: readonly string[]): boolean {
  const spare = Map.groupBy(found, (each) => each);
  return wanted.every((each) => spare.get(each)?.pop() !== undefined);
}
