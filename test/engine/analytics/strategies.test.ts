import { describe, expect, test } from 'vitest';
import {
  DAY_MS,
  DOLLAR,
  formatLeg,
  fromTemplate,
  instantOf,
  mirrored,
  parseLeg,
  parseSeries,
  Position,
  reduced,
  shifted,
  strategyKind,
  TEMPLATE_NAMES,
  volatilityAt,
  withLeg,
} from '../../../engine/index.ts';

const [MARCH, APRIL] = ['2026-03-20', '2026-04-17'];
const NOW = instantOf('2026-03-02', '10:00');
const listed = [MARCH, APRIL].flatMap((expiration) =>
  [40, 45, 50, 55, 60].flatMap((strike) =>
    ['C', 'P'].map((right) => parseSeries(`XYZ ${expiration} ${strike} ${right}`)),
  ),
);
const market = { symbol: 'XYZ', listed, expiration: MARCH, underlying: 50.01 * DOLLAR };
const template = (name, changes = {}) => fromTemplate(name, { ...market, ...changes });
const legs = (...texts) => texts.map((text) => parseLeg(text.replace(/ (\d+ [CP])$/, ` XYZ ${MARCH} $1`)));
const position = (held) => new Position(held, Object.fromEntries(held.map(({ series }) => [series, 0.3])));

function payoff(held, net) {
  const { best, worst, breakEvens } = position(held).payoff(Math.round(net * DOLLAR));
  return [best / DOLLAR, worst / DOLLAR, breakEvens.map((price) => price / DOLLAR)];
}

describe('names', () => {
  const NAMES = {
    Vertical: ['Bull call vertical', 'Bear call vertical'],
    Calendar: ['Long call calendar', 'Short call calendar'],
    Diagonal: ['Long call diagonal', 'Short call diagonal'],
    Straddle: ['Long straddle', 'Short straddle'],
    Strangle: ['Long strangle', 'Short strangle'],
    Butterfly: ['Long call butterfly', 'Short call butterfly'],
    Condor: ['Long call condor', 'Short call condor'],
    'Iron condor': ['Short iron condor', 'Long iron condor'],
    'Iron butterfly': ['Short iron butterfly', 'Long iron butterfly'],
    Box: ['Long box', 'Short box'],
    Ratio: ['Call ratio spread', 'Call backspread'],
    'Risk reversal': ['Bullish risk reversal', 'Bearish risk reversal'],
    Collar: ['Collar', 'Reverse collar'],
    'Buy-write': ['Buy-write', 'Reverse buy-write'],
    'Married put': ['Married put', 'Covered put'],
    Conversion: ['Conversion', 'Reversal'],
    Reversal: ['Reversal', 'Conversion'],
  };

  test.each(TEMPLATE_NAMES)('%s is recognized in any order, and so is its mirror', (name) => {
    const built = template(name);
    expect([strategyKind(built.toReversed()), strategyKind(mirrored(built))]).toEqual(NAMES[name]);
  });

  test('near misses do not get the name', () => {
    expect(strategyKind(legs('buy 1 40 C', 'sell 2 45 C', 'buy 1 60 C'))).toBe(
      'Long call butterfly, broken wing',
    );
    expect(strategyKind(legs('sell 2 55 C', 'buy 100 XYZ'))).toBe('Custom strategy');
    expect(strategyKind(legs('buy 1 50 C', 'buy 1 55 C'))).toBe('Custom strategy');
    expect(strategyKind(legs('buy 1 50 C', 'sell 1 50 C'))).toBe('Custom strategy');
  });
});

describe('building', () => {
  test('a template moves in from the end of the chain, or does not fit', () => {
    expect(template('Vertical', { underlying: 99 * DOLLAR })).toEqual(legs('buy 1 55 C', 'sell 1 60 C'));
    expect(template('Calendar', { expiration: APRIL })).toBeUndefined();
  });

  test('a shift moves every option or none, and leaves the stock', () => {
    expect(shifted(template('Buy-write'), listed, 'strike', -1)).toEqual(legs('sell 1 50 C', 'buy 100 XYZ'));
    expect(shifted(template('Straddle'), listed, 'expiration', 1).map(formatLeg)).toEqual([
      `buy 1 XYZ ${APRIL} 50 C`,
      `buy 1 XYZ ${APRIL} 50 P`,
    ]);
    expect(shifted(template('Condor'), listed, 'strike', 1)).toBeUndefined();
    expect(shifted(template('Calendar'), listed, 'expiration', 1)).toBeUndefined();
  });

  test('a leg nets against its own series, and stock reduces in round lots', () => {
    expect(withLeg(legs('buy 1 50 C', 'sell 1 55 C'), ...legs('buy 1 55 C'))).toEqual(legs('buy 1 50 C'));
    expect(reduced(legs('sell 2 55 C', 'buy 200 XYZ'))).toEqual(template('Buy-write'));
  });
});

describe('payoff', () => {
  test.each([
    ['Vertical', 1.2, [380, -120, [51.2]]],
    ['Vertical', 5, [0, -500, [55]]],
    ['Iron condor', -1.05, [105, -395, [43.95, 56.05]]],
    ['Straddle', 4, [Infinity, -400, [46, 54]]],
    ['Ratio', 0.5, [450, -Infinity, [50.5, 59.5]]],
    ['Buy-write', 49.2, [580, -4920, [49.2]]],
    ['Married put', 52, [Infinity, -200, [52]]],
    ['Risk reversal', 0, [Infinity, -4500, [45, 55]]],
    ['Box', 4.9, [10, 10, []]],
    ['Reversal', -50.05, [5, 5, []]],
  ])('%s at %d', (name, net, expected) => {
    expect(payoff(template(name), net)).toEqual(expected);
  });

  test('a calendar is worth most at its strike, and risks what it cost', () => {
    const [best, worst, [low, high, third]] = payoff(template('Calendar'), 0.8);
    // At the money, a call is worth about 0.4 × price × deviation.
    expect(best).toBeCloseTo(100 * (0.3989 * 50 * 0.3 * Math.sqrt(28 / 365) - 0.8), 0);
    expect([worst, third]).toEqual([-80, undefined]);
    expect(Math.sqrt(low * high)).toBeCloseTo(50, 0);
  });
});

test('the Greeks are the slopes of the value, and a volatility is recovered from its price', () => {
  const held = legs('buy 2 50 P', 'sell 1 55 C', 'buy 100 XYZ');
  const value = (spot, at = NOW, volatility = 0.3) =>
    new Position(held, Object.fromEntries(held.map(({ series }) => [series, volatility]))).profit(
      0,
      spot * DOLLAR,
      at,
    ) / DOLLAR;
  const { delta, gamma, theta, vega } = position(held).greeks(51 * DOLLAR, NOW);
  expect(delta).toBeCloseTo((value(51.05) - value(50.95)) / 0.1, 1);
  expect(gamma).toBeCloseTo((value(51.2) - 2 * value(51) + value(50.8)) / 0.04, 0);
  expect(theta / DOLLAR).toBeCloseTo(value(51, NOW + DAY_MS / 2) - value(51, NOW - DAY_MS / 2), 1);
  expect(vega / DOLLAR).toBeCloseTo(value(51, NOW, 0.305) - value(51, NOW, 0.295), 1);

  const call = legs('buy 1 50 C');
  const price = position(call).profit(0, 51 * DOLLAR, NOW) / 100;
  expect(volatilityAt(parseSeries(call[0].series), 51 * DOLLAR, price, NOW)).toBeCloseTo(0.3, 6);
  expect(volatilityAt(parseSeries(call[0].series), 51 * DOLLAR, 0.9 * DOLLAR, NOW)).toBeUndefined();
});
