import { fields } from '../../../../engine/index.ts';
import { cites, equals, NONE, requireChecks, type Expectation } from './check.ts';

const quoteStatus = fields.oneOf(['accepted', 'rejected']);

/** The fate of the latest quote that a badge sent in a series. */
export const quotes: Expectation = (node, scope) =>
  node.oneOrMore().flatMap((entry) => {
    const { series: named, status, rule } = entry.keys(['by', 'series', 'status', 'rule']);
    const user = scope.member('user', entry.require('by'));
    const series = scope.series(named, entry);
    const quote = `${user}'s quote in ${series}`;
    return requireChecks(entry, [
      status &&
        equals(
          status,
          `status of ${quote}`,
          status.read(quoteStatus),
          ({ ledger }) => ledger.quote(user, series)?.status ?? NONE,
        ),
      rule && cites(rule, `rule of ${quote}`, ({ ledger }) => ledger.quote(user, series)?.reasons ?? []),
    ]);
  });
