import {
  fields,
  LOCK_OUT_LABELS,
  type Inspector,
  type LockOutCause,
  type SeriesQuote,
} from '../../../../engine/index.ts';
import { equals, keyedEntries, listed, NONE, requireChecks, type Expectation } from './check.ts';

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
