import { describe, expect, test } from 'vitest';
import { DOLLAR, VENUES } from '../../engine/index.ts';
import { Practice, XYZ } from '../support/practice.ts';
import { Ledger } from './ledger.ts';
import { Surveillance } from './surveillance.ts';

const order = (keys) => ({ type: 'order', id: 'A', by: 'BRA1', series: XYZ, ...keys });
const quote = (by, ask) => ({ type: 'quote', by, series: XYZ, bid: '10@1.00', ask });
const cross = (mechanism, keys = {}) => ({
  ...{ type: 'cross', mechanism, id: 'A', by: 'BRA1', series: XYZ, buy: 10, price: 1.1 },
  ...{ contra: { id: 'B', capacity: 'customer' }, ...keys },
});
const tradedAt = (dollars) => (event) =>
  event.type === 'trade' ? { ...event, price: dollars * DOLLAR } : event;

/** Shows the surveillance a real exchange's events, each after `falsify` has had its way with it. */
function watch(venue, requests, falsify) {
  const x = new Practice({ venue });
  const ledger = new Ledger();
  const surveillance = new Surveillance(ledger, x.exchange);
  for (const request of [...requests, undefined]) {
    if (request) x.send(request);
    else x.wait(200);
    for (const event of x.events) {
      ledger.observe(event, false);
      surveillance.observe(falsify(event), x.exchange);
    }
  }
}

describe.each(VENUES)('on %s it passes the true events, and catches', (venue) => {
  const auction = venue === 'phlx' ? 'pixl' : 'pim';
  const floor = [
    'a floor trade outside the NBBO',
    [cross('floor', { by: 'FLR1' })],
    tradedAt(0.9),
    /through the bid/,
  ];
  test.each([
    ['a fill beyond the range', [order({ buy: 5 })], tradedAt(2), /Acceptable Trade Range ends at 1.70/],
    [
      'an entitlement for a quote that was behind on receipt',
      [quote('MMB1', '10@1.25'), order({ buy: 15, price: 1.25, directed: 'MMB' })],
      (event) => (event.sell?.firm === 'MMB' ? { ...event, allocation: { tier: 'directed' } } : event),
      /not at the best price on receipt/,
    ],
    [
      'a stop price outside the NBBO',
      [cross(auction)],
      (event) =>
        event.type === 'accepted' ? { ...event, order: { ...event.order, price: 2 * DOLLAR } } : event,
      /stop price of A, at 2.00, went through the offer/,
    ],
    ['an auction that passes over a better offer', [cross(auction)], tradedAt(2), /auction of A/],
    ['a Customer Cross outside the NBBO', [cross('customer')], tradedAt(2), /through the offer/],
    ...(venue === 'phlx' ? [floor] : []),
  ])('%s', (_, requests, falsify, complaint) => {
    const all = [quote('MMA1', '10@1.20'), ...requests];
    watch(venue, all, (event) => event);
    expect(() => watch(venue, all, falsify)).toThrow(complaint);
  });
});
