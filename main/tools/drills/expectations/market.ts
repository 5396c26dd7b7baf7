/** Expectations about a series. One that has expired is closed, with no bid or offer. */
import { fields, formatSizedPrice, type SeriesSummary, type TwoSided } from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import { equals, keyedEntries, requireChecks, type Check, type Expectation } from './check.ts';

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
