import { describe, expect, test } from 'vitest';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { DrillRunner, exchangeFor } from '../../../../main/tools/drills/runner.ts';
import { CALL, failuresOf, load, script } from './script.ts';

const ORDER = 'order: {id: A, by: BRA1, buy: 5, price: 1.00}';
const UNLISTED = 'order: {id: A, by: BRA1, series: XYZ 2026-03-20 51 C, buy: 1, price: 1.00}';
const IS_REJECTED = 'expect: {orders: {A: {status: rejected}}}';

test('a refused step fails the drill and ends it', () => {
  expect(failuresOf(ORDER, ORDER, 'expect: {state: closed}')).toEqual([
    {
      line: 4,
      subject: 'order step',
      expected: 'carried out',
      actual: 'refused: BRA1 has already used the order id A.',
    },
  ]);
});

test('a false expectation does not end the drill', () => {
  expect(failuresOf('expect: {state: closed}', 'expect: {bbo: {bid: 1@1}}')).toMatchObject([
    { line: 3 },
    { line: 4 },
  ]);
});

describe('refused: true', () => {
  test.each([
    ['a reused id', 'order: {id: A, by: BRA1, buy: 9, price: 1.10, refused: true}'],
    ['a bad value', 'order: {id: B, by: BRA1, buy: 1, price: abc, refused: true}'],
    ['a rejected order', 'order: {id: B, by: BRA1, buy: 1, price: 1.001, refused: true}'],
    ['a rejected quote', 'quote: {by: MMA1, bid: 1@1.00, refused: true}'],
    ["another user's cancel", 'cancel: {id: A, by: BRB1, refused: true}'],
  ])('is met by %s, and the first order stands', (_name, step) => {
    expect(failuresOf(ORDER, step, 'expect: {orders: {A: {status: open, leaves: 5}}}')).toEqual([]);
  });

  test('is met by a rejected replace', () => {
    expect(failuresOf(ORDER, 'cancel: {id: A}', 'replace: {id: A, qty: 2, refused: true}')).toEqual([]);
  });

  test('fails when the step is carried out', () => {
    expect(failuresOf(ORDER, 'cancel: {id: A, refused: true}')).toMatchObject([
      { line: 4, expected: 'refused', actual: 'carried out' },
    ]);
  });

  test('leaves no order to expect anything of', () => {
    const failures = failuresOf(
      'order: {id: A, by: BRA1, buy: 0, refused: true}',
      'expect: {orders: {A: {filled: 0}}}',
    );
    expect(failures).toMatchObject([{ actual: 'no such order: its step was refused' }]);
  });
});

describe('an order for an unlisted series', () => {
  test('counts as rejected where the drill expects that', () => {
    expect(failuresOf(UNLISTED, IS_REJECTED)).toEqual([]);
  });

  test('otherwise fails the drill', () => {
    expect(failuresOf(UNLISTED, 'expect: {trades: []}')).toMatchObject([{ line: 3, subject: 'order step' }]);
  });

  test('does not hide an earlier order with its id', () => {
    expect(failuresOf(ORDER, UNLISTED, IS_REJECTED)).toMatchObject([{ line: 5, actual: 'open' }]);
  });
});

test('takes one step at a time, and sees what others do in between', () => {
  const drill = load(script(ORDER, 'expect: {orders: {A: {filled: 2}}}'));
  const exchange = exchangeFor(drill);
  const runner = new DrillRunner(drill, exchange);

  expect(runner.step().events.map((event) => event.type)).toContain('accepted');
  expect(runner.next).toMatchObject({ name: 'expect', line: 4 });
  runner.observe(
    exchange.apply(commandOf({ type: 'order', id: 'A', by: 'BRB1', series: CALL, sell: 2, price: 1 })),
  );
  expect(runner.step().failures).toEqual([]);
  expect(runner.step()).toBeUndefined();
});
