import { describe, expect, it } from 'vitest';
import { BELL, discover, preOpen, ring } from '../../support/opening.ts';
import { Practice } from '../../support/practice.ts';

const lead = ['10@1.00', '10@1.10'];
const openingPrice = (x) => x.events.find(({ type }) => type === 'opened').price / 10_000;
const cancelled = (x) => x.events.filter(({ type }) => type === 'cancelled').map((e) => e.reason.code);

function closedAt(venue, price) {
  const x = new Practice({ venue });
  x.buy('C1', 1, price);
  x.sell('C2', 1, price);
  return x;
}

/** Every price from 1.03 to 1.06 fills both orders, so the mid-point is 1.045. */
function openOn(x, date) {
  x.at(`${date} 09:25`);
  x.restart();
  x.quote('LMM1', ...lead);
  x.buy('B', 10, 1.06);
  x.sell('S', 10, 1.03);
  x.at(BELL);
  return openingPrice(x);
}

describe('a mid-point between two increments', () => {
  it.each([
    ['mrx', 0.9, 1.04],
    ['mrx', 1.04, 1.04],
    ['mrx', 1.05, 1.05],
    ['phlx', 0.9, 1.05],
  ])('on %s after a close of %f opens at %f', (venue, close, price) => {
    expect(openOn(closedAt(venue, close), '2026-03-03')).toBe(price);
  });

  it('rounds up when the session before had no sale, whatever came earlier', () => {
    expect(openOn(closedAt('mrx', 0.9), '2026-03-04')).toBe(1.05);
  });

  it("goes by the last session's close after a halt, not by today's sales", () => {
    const x = closedAt('mrx', 0.9);
    openOn(x, '2026-03-03');
    x.buy('UP', 1, 1.1);
    x.send({ type: 'halt', class: 'XYZ' });
    x.quote('LMM1', ...lead);
    x.buy('B2', 10, 1.06);
    x.sell('S2', 10, 1.03);
    x.send({ type: 'resume', class: 'XYZ' });
    x.wait(100);
    expect(openingPrice(x)).toBe(1.04);
  });
});

describe('the Opening Quote Range', () => {
  it.each([
    ['phlx', 1.1],
    ['mrx', 1.15],
  ])("on %s opens a buyer's imbalance at %f", (venue, price) => {
    const x = preOpen(lead, { venue });
    x.buy('B', 30, 1.15);
    discover(x);
    expect(openingPrice(x)).toBe(price);
  });
});

describe('routing at the opening', () => {
  const routedIds = (x) => x.events.filter(({ type }) => type === 'routed').map((e) => e.order.id);

  it.each([
    ['mrx', 'customer', ['B']],
    ['mrx', 'professional', ['B']],
    ['phlx', 'firm', ['B']],
  ])("on %s routes a %s's order", (venue, capacity, ids) => {
    const x = preOpen(lead, { venue });
    x.away('10@1.00', '10@1.05');
    x.buy('B', 5, 1.05, { route: 'srch', capacity });
    expect(ring(x)[0]).toMatch(/^imbalance/);
    discover(x);
    expect(routedIds(x)).toEqual(ids);
  });

  it("does not hold MRX's opening for a firm's order", () => {
    const x = preOpen(lead, { venue: 'mrx' });
    x.away('10@1.00', '10@1.05');
    x.buy('B', 5, 1.05, { route: 'srch', capacity: 'firm' });
    expect(ring(x)[0]).toMatch(/on-a-quote/);
  });

  it.each([
    ['phlx', 'LATE'],
    ['mrx', 'EARLY'],
  ])('on %s routes %s first', (venue, id) => {
    const x = preOpen(lead, { venue });
    x.away('10@1.00', '5@1.05');
    x.buy('EARLY', 5, 1.05, { route: 'srch', capacity: 'professional' });
    x.buy('LATE', 5, 1.05, { route: 'srch', capacity: 'customer' });
    discover(x);
    expect(routedIds(x)[0]).toBe(id);
  });

  it.each([
    ['phlx', []],
    ['mrx', ['dnr-at-opening']],
  ])('on %s cancels %j of a Do-Not-Route order that crosses an away market', (venue, codes) => {
    const x = preOpen(lead, { venue });
    x.away('10@1.00', '10@1.05');
    x.buy('B', 5, 1.07, { route: 'dnr' });
    discover(x);
    expect(cancelled(x)).toEqual(codes);
  });
});

describe('allocation at the opening', () => {
  it.each([
    ['phlx', { LMM1: 10, MMA1: 10 }],
    ['mrx', { LMM1: 8, MMA1: 4, BRA1: 8 }],
  ])('on %s gives the sellers %j', (venue, shares) => {
    const x = preOpen(lead, { venue });
    x.quote('MMA1', ...lead);
    x.sell('FIRM', 20, 1.1, { by: 'BRA1', capacity: 'firm' });
    x.buy('B', 20, 1.1, { by: 'BRB1' });
    ring(x);
    const trades = x.events.filter(({ type }) => type === 'trade');
    expect(Object.fromEntries(trades.map(({ sell, qty }) => [sell.user, qty]))).toEqual(shares);
  });
});

describe('price discovery on MRX', () => {
  it('does not trade through a limit in the range that it cannot fill', () => {
    const x = preOpen(lead, { venue: 'mrx' });
    x.buy('LOW', 50, 1.12);
    x.buy('HIGH', 30, 1.14);
    discover(x);
    expect([openingPrice(x), cancelled(x)]).toEqual([1.14, []]);
  });
});
