/** Expectations about protections: lock-outs, connections, live interest and notices. */
import {
  fields,
  LOCK_OUT_LABELS,
  NOTICE_KINDS,
  type Inspector,
  type LockOutCause,
  type SeriesQuote,
} from '../../../../engine/index.ts';
import { checkThat, equals, keyedEntries, listed, NONE, requireChecks, type Expectation } from './check.ts';

const cause = fields.oneOf([NONE, ...(Object.keys(LOCK_OUT_LABELS) as LockOutCause[])]);
const connectionState = fields.oneOf(['connected', 'silent', 'logged-off']);

const describe = (causes: readonly LockOutCause[]): string =>
  listed([...new Set(causes)].map((each) => LOCK_OUT_LABELS[each]).sort());

export function quotesOf(inspect: Inspector, user: string): SeriesQuote[] {
  return inspect.classes().flatMap(({ symbol }) => inspect.quotes(user, symbol));
}

/** Exactly these causes, in whichever classes. */
export const lockOuts: Expectation = (node, scope) =>
  keyedEntries(node).map(([key, value]) => {
    const user = scope.member('user', key);
    const causes = value.oneOrMore().map((each) => each.read(cause));
    return equals(
      value,
      `lock-outs of ${user}`,
      describe(causes.filter((each) => each !== NONE)),
      ({ inspect }) =>
        describe(inspect.lockOuts().flatMap((lockOut) => (lockOut.user === user ? lockOut.cause : []))),
    );
  });

export const connections: Expectation = (node, scope) =>
  keyedEntries(node).map(([key, value]) => {
    const id = scope.connection(key);
    return equals(
      value,
      `connection ${id}`,
      value.read(connectionState),
      ({ inspect }) => inspect.risk.connection(id)?.state ?? NONE,
    );
  });

export const live: Expectation = (node, scope) =>
  keyedEntries(node).flatMap(([key, value]) => {
    const user = scope.member('user', key);
    const { orders, quotes } = value.keys(['orders', 'quotes']);
    return requireChecks(value, [
      orders &&
        equals(orders, `open orders of ${user}`, orders.read(fields.wholeNumber), ({ inspect }) =>
          inspect.openOrderCount(user),
        ),
      quotes &&
        equals(
          quotes,
          `series quoted by ${user}`,
          quotes.read(fields.wholeNumber),
          ({ inspect }) => quotesOf(inspect, user).length,
        ),
    ]);
  });

const noticeKind = fields.oneOf(NOTICE_KINDS);

const describeNotice = ({ kind, to }: { kind: string; to: string }): string => `${kind} to ${to}`;

/** Others may have been sent too, except that an empty list means that none was. */
export const notices: Expectation = (node, scope) => {
  const expected = node.oneOrMore().map((entry) => {
    entry.keys(['to', 'kind']);
    const to = scope.member('user or firm', entry.require('to'));
    return describeNotice({ to, kind: entry.require('kind').read(noticeKind) });
  });
  const check = checkThat(node, 'notices', listed(expected), ({ ledger }) => {
    const sent = ledger.takeNotices().map(describeNotice);
    if (expected.length === 0 ? sent.length === 0 : includesAll(sent, expected)) return undefined;
    return listed(sent);
  });
  return [check];
};

/** A notice that is expected twice must have been sent twice. */
function includesAll(found: readonly string[], wanted: readonly string[]): boolean {
  const spare = Map.groupBy(found, (each) => each);
  return wanted.every((each) => spare.get(each)?.pop() !== undefined);
}
