import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CAPACITIES,
  formatPrice,
  listingsOf,
  parseCommand,
  parseLimit,
  readOrderLine,
  readSeries,
  strategyName,
  ticketSummary,
  wholeRequest,
  writeOrderLine,
} from '../../../engine/index.ts';
import { practiceExchange } from '../../support/practice.ts';

const { inspect } = practiceExchange();
const listings = listingsOf(inspect);
const read = (line, against = listings) => readOrderLine(line, against);
const short = (line) => {
  const { request, questions } = read(line);
  return request
    ? writeOrderLine(request).replaceAll('2026-', '')
    : questions.map(({ text }) => text).join(' ');
};

const CALLS = 'buy 200 XYZ 03-20 50 C @ 2.10';
const SPREAD = 'buy 500 (buy 1 XYZ 03-20 50 C, sell 1 XYZ 03-20 55 C) @ 1.20';

describe('an order line', () => {
  test.each([
    ['buy 200 XYZ Mar20 50c @2.10', CALLS],
    ['XYZ  MAR 20 50 CALLS   b 200 at 2.1', CALLS],
    ['b200 xyz mar50c 2.10', CALLS],
    ['buy 200 Mar 50 calls XYZ for $2.10.', CALLS],
    ['XYZ 50c March 20th, 2026 buy 200 @ 2.10', CALLS],
    ['buy 200 XYZ 20 Mar 2026 50 Call 2.10 db', CALLS],
    ["buy 200 XYZ Mar20'26 50 C 2.10", CALLS],
    ['buy 200 XYZ 20MAR26 C50 2.10', CALLS],
    ['buy 200 XYZ 3/20/26 50 C 2.10', CALLS],
    ['buy 200 XYZ260320C00050000 2.10', CALLS],
    ['2.10 bid for 200 XYZ Mar 50c', CALLS],
    ['buy XYZ Mar 50c 2.10 x200', CALLS],
    ['s 50 abc apr 100 puts at 3.40 gtc', 'sell 50 ABC 04-17 100 P @ 3.40 gtc'],
    ['pay 1.15 for 2,500 XYZ Mar26 50 calls', 'buy 2500 XYZ 03-20 50 C @ 1.15'],
    ['B 2k XYZ 3/20 55C mkt', 'buy 2000 XYZ 03-20 55 C mkt'],
    ['SELL -5 XYZ 100 20 MAR 26 45 PUT @.40 LMT', 'sell 5 XYZ 03-20 45 P @ 0.40'],
    ['stc 5 XYZ Mar 45p stop .30', 'sell 5 XYZ 03-20 45 P mkt stop .30 to close'],
    ['buy 500 XYZ Mar 50/55 cs 1.20', SPREAD],
    ['buy XYZ Mar 55/50 call spread 500x 1.20 db', SPREAD],
    ['buy 500 XYZ 3/20 50 / 55 cs for 1.20', SPREAD],
    ['BUY +500 VERTICAL XYZ 100 20 MAR 26 50/55 CALL @1.20 LMT', SPREAD],
    ['buy 500 (+1 XYZ Mar 50c, -1 XYZ Mar 55c) 1.20', SPREAD],
    ['sell 100 XYZ Apr 45/50 ps @ 1.60', 'sell 100 (buy 1 XYZ 04-17 50 P, sell 1 XYZ 04-17 45 P) @ 1.60'],
    ['sell 100 XYZ Apr 45/50 ps 1.60 cr', 'sell 100 (buy 1 XYZ 04-17 50 P, sell 1 XYZ 04-17 45 P) @ 1.60'],
    [
      'buy 20 ABC Mar/Sep 100 call calendar 4.10',
      'buy 20 (buy 1 ABC 09-18 100 C, sell 1 ABC 03-20 100 C) @ 4.10',
    ],
    [
      'buy 10 ABC Apr 95/100/105 put fly .85',
      'buy 10 (buy 1 ABC 04-17 95 P, sell 2 ABC 04-17 100 P, buy 1 ABC 04-17 105 P) @ 0.85',
    ],
    ['sell 30 XYZ Apr 50 straddle 4.40', 'sell 30 (buy 1 XYZ 04-17 50 C, buy 1 XYZ 04-17 50 P) @ 4.40'],
    ['buy 30 XYZ Apr 45/55 strangle 1.10', 'buy 30 (buy 1 XYZ 04-17 45 P, buy 1 XYZ 04-17 55 C) @ 1.10'],
    [
      'buy 100 XYZ Sep 50/55 1x2 call spread 0.10 cr',
      'buy 100 (buy 1 XYZ 09-18 50 C, sell 2 XYZ 09-18 55 C) @ -0.10',
    ],
    [
      'sell 15 XYZ Apr 40/45/55/60 iron condor 0.85',
      'sell 15 (sell 1 XYZ 04-17 40 P, buy 1 XYZ 04-17 45 P, buy 1 XYZ 04-17 55 C, sell 1 XYZ 04-17 60 C) @ 0.85',
    ],
    [
      'buy 50 XYZ Apr 45/55 risk reversal .10 puts over',
      'buy 50 (sell 1 XYZ 04-17 55 C, buy 1 XYZ 04-17 45 P) @ 0.10',
    ],
    [
      'buy 1000 XYZ Apr 50c 3.28 vs 49.87 55d',
      'buy 1000 (buy 1 XYZ 04-17 50 C, sell 55 XYZ) @ -24.1485 legs 3.28/49.87 floor',
    ],
    [
      'sell 10 XYZ Apr 50p 3 tied to 50 on a 40 delta nh',
      'sell 10 (buy 1 XYZ 04-17 50 P, buy 40 XYZ) @ 23.00 legs 3.00/50.00 floor nh',
    ],
  ])('reads %s', (line, reading) => expect(short(line)).toBe(reading));

  test('keeps the clearing terms, and Not Held on the note', () => {
    expect(read('buy 200 XYZ Mar 50c 2.10 nh to close acct ACME gu 0500 cmta 123 // Call Pat, @ 3')).toEqual({
      request: {
        buy: 200,
        series: 'XYZ 2026-03-20 50 C',
        price: '2.10',
        position: 'close',
        subAccount: 'ACME',
        giveUp: '0500',
        cmta: '123',
      },
      note: 'Not Held. Call Pat, @ 3',
    });
  });

  test.each([
    ['XYZ Mar 50/55 cs 500x', /^Buy or sell\? At what price\?/],
    ['buy 10 XYZ Mar 50 @1.20', /^Call or put\?$/],
    ['buy 10 XYZ Jun 50c @1.20', /^No "Jun" expiration is listed/],
    ['buy 50 XYZ Apr 45/55 risk reversal .10', /^Which leg/],
    ['buy 10 XYZ Mar 51c @1.20', /not a listed series. The nearest strikes are 50 and 55/],
    ['buy 10 XYZ Mar 50c 55', /At what price/],
    ['buy 10 XYZ Mar 50c 1.20 1.25', /more than one price/],
    ['buy 10 XYZ Mar 50c 1.20 mkt', /more than one price/],
    ['buy 10 XYZ Mar 50c 1.20 20x', /more than one quantity/],
    ['buy -10 XYZ Mar 50c 1.20', /more than one side/],
    ['buy 10 XYZ Mar 50c 1.20 gtc ioc', /more than one time in force/],
    ['buy 10 XYZ Mar 50c 1,20', /At what price/],
    ['buy 10 XYZ Mar 50/55 cs 1.20 cr', /is a debit/],
    ['buy 10 XYZ Mar 50/55 calls 1.20', /Which strategy/],
    ['buy 10 XYZ Mar 50/55 2x1 cs 1.20', /Which legs/],
    ['buy 10 XYZ Mar 50c 1.20 vs 49.87', /what delta/],
    ['buy 10 XYZ Mar 50c 1.20 if it rains', /meant by "if", "it", "rains"/],
    ['buy 10 QQQQ Mar 50c 1.20', /Which symbol/],
    ['9'.repeat(2000), /at most 1000 characters/],
  ])('asks about %.60s', (line, question) => expect(short(line)).toMatch(question));

  test('asks whether Mar27 is a day or a year, and each choice answers it', () => {
    const both = {
      ...listings,
      series: undefined,
      classes: [{ symbol: 'XYZ', expirations: ['2026-03-27', '2027-03-19'] }],
    };
    const [{ choices }] = read('buy 10 XYZ Mar27 50c @1.20', both).questions;
    expect(choices.map(({ line }) => read(line, both).request.series)).toEqual([
      'XYZ 2026-03-27 50 C',
      'XYZ 2027-03-19 50 C',
    ]);
  });

  test('tells a symbol from the same word of the language', () => {
    const odd = {
      ...listings,
      series: undefined,
      classes: ['C', 'MAR', 'S'].map((symbol) => ({ symbol, expirations: ['2026-03-20'] })),
    };
    const lines = ['s 1 C Mar 50 c 1.00', 's 1 MAR Mar 50 c 1.00', 's 1 S Mar 50 c 1.00'];
    expect(lines.map((line) => read(line, odd).request?.series.split(' ')[0])).toEqual(['C', 'MAR', 'S']);
  });

  test('shares its series and prices with the fields', () => {
    expect(
      ['xyz mar 50 c', 'XYZ 3/20/26 50 calls', 'XYZ Mar 50', 'XYZ Mar 50c 2'].map((text) =>
        readSeries(text, listings),
      ),
    ).toEqual(['XYZ 2026-03-20 50 C', 'XYZ 2026-03-20 50 C', undefined, undefined]);
    expect(['MKT', '1.20 db', '1.20 cr', '-1 cr'].map((text) => parseLimit(text, 'sell'))).toEqual([
      'market',
      -12000,
      12000,
      undefined,
    ]);
  });

  test('reads back whatever Outcry writes as the same order', () => {
    const series = fc.constantFrom(
      ...['XYZ', 'ABC'].flatMap((symbol) => inspect.listedSeries(symbol).map(({ name }) => name)),
    );
    const side = fc.constantFrom('buy', 'sell');
    const price = (min) => fc.integer({ min, max: 99_999 }).map((cents) => formatPrice(cents * 100));
    const leg = fc
      .tuple(side, fc.integer({ min: 1, max: 200 }), fc.oneof(series, fc.constant('XYZ')))
      .map((parts) => parts.join(' '));
    const traded = fc.oneof(
      fc.record({ series, price: price(1), stop: price(1) }, { requiredKeys: ['series'] }),
      fc.record(
        { legs: fc.array(leg, { minLength: 2, maxLength: 6 }), price: price(-9999) },
        { requiredKeys: ['legs'] },
      ),
    );
    const life = fc.constantFrom({}, { tif: 'gtc' }, { tif: 'ioc' }, { tif: 'gtd', until: '2026-03-19' });
    const terms = fc.record(
      {
        aon: fc.constant(true),
        display: fc.integer({ min: 1, max: 99 }),
        position: fc.constantFrom('open', 'close'),
        capacity: fc.constantFrom(...CAPACITIES),
        subAccount: fc.constantFrom('ACME', 'BUY', 'XYZ', '50', 'GU'),
        giveUp: fc.constant('0500'),
        cmta: fc.constant('123'),
        route: fc.constant('srch'),
      },
      { requiredKeys: [] },
    );
    const command = (request) => parseCommand(wholeRequest(request, 'FLR1', 1)).value;
    fc.assert(
      fc.property(side, fc.integer({ min: 1, max: 999_999 }), traded, life, terms, (key, qty, ...rest) => {
        const request = Object.assign({ [key]: qty }, ...rest);
        const wanted = command(request);
        expect(wanted).toBeDefined();
        expect(command(read(writeOrderLine(request)).request)).toEqual(wanted);
        const { side, series, legs, price } = wanted;
        expect(command(read(ticketSummary({ ...wanted, stop: undefined })).request)).toMatchObject({
          side,
          qty,
          ...(legs ? { legs } : { series }),
          ...(price !== undefined && { price }),
        });
        // The blotters name a strategy by its signed legs.
        if (wanted.legs)
          expect(read(`${key} ${qty} ${strategyName(wanted.legs)} at 1.00`).request.legs).toEqual(
            request.legs,
          );
      }),
      { seed: 16, numRuns: 150 },
    );
  });

  test('writes nothing for a term that it has no word for', () => {
    expect(writeOrderLine({ buy: 1, series: 'XYZ 2026-03-20 50 C', price: '1', contra: {} })).toBeUndefined();
  });
});
