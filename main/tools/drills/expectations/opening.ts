/** What a series that has not opened would trade if it opened now, and what it is waiting for. */
import { fields, formatPrice, type OpeningStatus } from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import { cites, equals, NONE, requireChecks, type Check, type Expectation } from './check.ts';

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
