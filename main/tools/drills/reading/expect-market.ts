/** Expectations about a series' market and its opening. One that has expired is closed, with no bid or offer. */
import {
  fields,
  formatPrice,
  formatSizedPrice,
  type OpeningStatus,
  type SeriesSummary,
  type TwoSided,
} from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import type { Check } from '../drill.ts';
import { cites, equals, keyedEntries, NONE, requireChecks, type Expectation } from './check.ts';

const tradingState = fields.oneOf(['pre-open', 'open', 'halted', 'closed']);

export const bbo = bestPrices('bbo', (summary) => summary);
export const nbbo = bestPrices('nbbo', (summary) => summary.nbbo);

export const state: Expectation = (node, scope) => {
  const check = (named: YamlNode | undefined, value: YamlNode): Check => {
    const series = scope.series(named, value);
    const expected = value.read(tradingState);
    return equals(
      value,
      `state of ${series}`,
      expected,
      ({ inspect }) => inspect.series(series)?.state ?? 'closed',
    );
  };
  return node.isText ? [check(undefined, node)] : keyedEntries(node).map(([key, value]) => check(key, value));
};

function bestPrices(name: string, pick: (summary: SeriesSummary) => TwoSided): Expectation {
  return (node, scope) =>
    node.oneOrMore().flatMap((entry) => {
      const keys = entry.keys(['series', 'bid', 'ask']);
      const series = scope.series(keys.series, entry);
      const checks = (['bid', 'ask'] as const).map((side) => {
        const given = keys[side];
        if (!given) return undefined;
        const expected = formatSizedPrice(given.read(fields.sizedPrice) ?? undefined);
        return equals(given, `${name} ${side} in ${series}`, expected, ({ inspect }) => {
          const summary = inspect.series(series);
          return formatSizedPrice(summary && pick(summary)[side]);
        });
      });
      return requireChecks(entry, checks);
    });
}

const NOT_WAITING = 'no opening: the series is open or closed';

export const opening: Expectation = (node, scope) =>
  node.oneOrMore().flatMap((entry) => {
    const keys = entry.keys(['series', 'price', 'matched', 'buy', 'sell', 'rule']);
    const series = scope.series(keys.series, entry);
    const check = (
      given: YamlNode,
      name: string,
      expected: string | number,
      observe: (indication: OpeningStatus['indication']) => string | number,
    ): Check =>
      equals(given, `${name} for the opening of ${series}`, expected, ({ inspect }) => {
        const status = inspect.series(series)?.opening;
        return status ? observe(status.indication) : NOT_WAITING;
      });
    const imbalances = (['buy', 'sell'] as const).map((name) => {
      const given = keys[name];
      return (
        given &&
        check(given, `${name} imbalance`, given.read(fields.wholeNumber), ({ side, unmatched }) =>
          side === name ? unmatched : 0,
        )
      );
    });
    const { price, matched, rule } = keys;
    return requireChecks(entry, [
      price &&
        check(price, 'price', formatPrice(price.read(fields.price)), (found) =>
          found.price === undefined ? NONE : formatPrice(found.price),
        ),
      matched && check(matched, 'matched', matched.read(fields.wholeNumber), (found) => found.matched),
      ...imbalances,
      rule &&
        cites(rule, `what ${series} waits for`, ({ inspect }) => {
          const status = inspect.series(series)?.opening;
          return status ? [status.waitingFor] : [];
        }),
    ]);
  });
