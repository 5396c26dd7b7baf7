import { expect, test } from 'vitest';
import { parseCommand } from '../../engine/index.ts';
import { blankOrder, isUntyped, orderRequest } from '../../renderer/trading/ticket/order-draft.ts';

const SERIES = 'XYZ 2026-03-20 50 C';
const broker = { id: 'BRA1', firm: 'BRA', role: 'order-entry' };
const requestFor = (changes, user = broker) =>
  orderRequest({ ...blankOrder(), ...changes }, SERIES, user, 'T1');

test('leaves out whatever the ticket hides', () => {
  const leftOver = {
    price: '1.00',
    stop: '2.00',
    until: '2026-03-10',
    iso: true,
    reserve: true,
    display: '5',
    randomRefresh: true,
    addLiquidity: true,
  };
  expect(requestFor({ ...leftOver, type: 'market' }, { ...broker, role: 'market-maker' })).toEqual({
    type: 'order',
    id: 'T1',
    by: 'BRA1',
    series: SERIES,
    buy: '1',
    tif: 'day',
    port: 'fix',
  });
});

test('routes only an order that can rest and comes through FIX', () => {
  const routeOf = (changes) => requestFor({ route: 'find', ...changes }).route;
  expect(routeOf({ tif: 'gtc' })).toBe('find');
  for (const changes of [{ tif: 'ioc' }, { tif: 'opg' }, { port: 'otto' }, { addLiquidity: true }])
    expect(routeOf(changes)).toBeUndefined();
});

test("an Opening Sweep is a badge's OPG order, and goes through SQF", () => {
  const badge = { ...broker, role: 'market-maker' };
  expect(requestFor({ sweep: true, tif: 'opg' }, badge)).toMatchObject({ sweep: true, port: 'sqf' });
  for (const request of [requestFor({ sweep: true }, badge), requestFor({ sweep: true, tif: 'opg' })])
    expect([request.sweep, request.port]).toEqual([undefined, 'fix']);
});

test.for([
  ['price', { type: 'limit' }],
  ['price', { type: 'stopLimit', stop: '1.00' }],
  ['stop', { type: 'stop' }],
  ['display', { price: '1.00', reserve: true }],
  ['refreshRange.min', { price: '1.00', reserve: true, display: '5', randomRefresh: true }],
])('an empty %s is refused, and does not make another kind of order', ([field, changes]) => {
  const request = requestFor(changes);
  expect(parseCommand(request).problem?.field).toBe(field);
  expect(isUntyped(request, field)).toBe(true);
});
