/** Reviews a Significant Market Event of 2,000 trades and one of 16,000. The time should grow as the trades do. */
import { deepStrictEqual } from 'node:assert';
import { formatCount, type Exchange } from '../../engine/index.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { practiceExchange, XYZ } from '../support/practice.ts';
import { collectGarbage } from './garbage.ts';
import { race, type Benchmark, type Contender } from './measure.ts';

const SIZES = [2000, 16_000];
const TRADES_A_ROUND = Math.max(...SIZES);
const ROUNDS = 3;
const REVIEW = commandOf({
  type: 'reviewSpan',
  ground: 'market-event',
  from: '09:30',
  to: '16:00',
  elsewhere: { penalty: 30_000_000 },
});

/** Every trade is forty cents through the away offer. */
function afterStorm(trades: number): Exchange {
  const exchange = practiceExchange();
  exchange.apply(commandOf({ type: 'away', series: XYZ, bid: '10@0.90', ask: '10@1.00' }));
  const order = { type: 'order', id: 'A', series: XYZ, price: 1.4, capacity: 'firm' } as const;
  exchange.apply(commandOf({ ...order, by: 'BRB1', sell: trades }));
  const buy = commandOf({ ...order, by: 'BRA1', buy: 1, tif: 'ioc', iso: true });
  for (let sent = 0; sent < trades; sent++) exchange.apply({ ...buy, id: `A${sent}` }, exchange.now + 5);
  return exchange;
}

function contender(size: number): Contender<number> {
  return () => {
    const exchanges = Array.from({ length: TRADES_A_ROUND / size }, () => afterStorm(size));
    collectGarbage();
    return () =>
      exchanges.flatMap((exchange) => exchange.apply(REVIEW)).filter(({ type }) => type === 'corrected')
        .length;
  };
}

export const spanReview: Benchmark = {
  name: 'span-review',
  run(report) {
    const [few, many] = race(SIZES.map(contender), ROUNDS, 1).map(({ seconds, results }, index) => {
      deepStrictEqual(new Set(results), new Set([TRADES_A_ROUND]), 'A trade was not corrected.');
      const ms = (1000 * seconds * SIZES[index]) / TRADES_A_ROUND;
      report(`${formatCount(SIZES[index])} trades: ${Math.round(ms)} ms`);
      return ms;
    });
    const spanReviewRatio = Math.round((10 * many) / few) / 10;
    report(`ratio ${spanReviewRatio}`);
    return { spanReviewRatio };
  },
};
