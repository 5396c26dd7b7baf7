import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePrice } from '../../../engine/model/price.ts';
import { formatStrike, parseSeries, parseSeriesName, seriesName } from '../../../engine/model/series.ts';

const SEEDED = { seed: 1, numRuns: 3000 };

test('a plain price reads, and prints as a strike, exactly', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9_999_999_999 }), (units) => {
      const dollars = new Decimal(units).div(10_000).toFixed();
      expect([parsePrice(dollars), formatStrike(units)]).toEqual([units, dollars]);
    }),
    SEEDED,
  );
});

test('a series that looks canonical gets the name that a full reading gives', () => {
  const text = fc.stringMatching(
    /^[A-Z0-9]{1,7} (19|20|21)2[4-6]-[01][0-3]-[0-3][019] [0159]{1,6}(\.[05]{0,4})? [CP]$/,
  );
  fc.assert(
    fc.property(text, (written) => {
      const series = parseSeries(written);
      expect(parseSeriesName(written)).toBe(series && seriesName(series));
    }),
    SEEDED,
  );
});
