import { describe, expect, it } from 'vitest';
import { ABC, Practice, XYZ } from '../../../support/practice.ts';

function twoOffers(terms = {}) {
  const x = new Practice();
  x.sell('A', 10, 1.2, terms);
  x.sell('B', 10, 1.2);
  return x;
}

function firstInLine(x) {
  x.buy('X', 1, 1.2);
  return x.fills()[0][0];
}

describe('cancel and replace (§7(f))', () => {
  it.each([
    [{ qty: 9 }, ['A replaced, 9 left, priority kept', 'bbo none × 19@1.20'], 'A'],
    [{ qty: 10, price: 1.2 }, ['A replaced, 10 left, priority kept'], 'A'],
    [{ qty: 11 }, ['A replaced, 11 left, priority lost', 'A posted 11@1.20', 'bbo none × 21@1.20'], 'B'],
  ])('changes an order of 10 by %j', (changes, lines, first) => {
    const x = twoOffers();
    expect(x.replace('A', changes)).toEqual(lines);
    expect(firstInLine(x)).toBe(first);
  });

  it('loses priority on a change of price, even one that is undone', () => {
    const x = twoOffers();
    x.replace('A', { price: 1.21, qty: 5 });
    x.replace('A', { price: 1.2 });
    expect(firstInLine(x)).toBe('B');
  });

  it.each([
    [{ qty: 9 }, 'B'],
    [{ qty: 11 }, 'B'],
    [{ display: 3 }, 'B'],
    [{ display: 5 }, 'B'],
    [{ qty: 10, display: 4 }, 'A'],
  ])("keeps a Reserve Order's priority only if no size changes: %j", (changes, first) => {
    const x = twoOffers({ display: 4 });
    x.replace('A', changes);
    expect(firstInLine(x)).toBe(first);
  });

  it.each([
    [5, ['A replaced, 1 left, priority kept', 'bbo none × 11@1.20']],
    [4, ['A cancelled 6: replaced-to-filled §7(f)', 'bbo none × 10@1.20']],
    [3, ['A cancelled 6: replaced-to-filled §7(f)', 'bbo none × 10@1.20']],
  ])('takes %i as the new total after 4 have traded', (qty, lines) => {
    const x = twoOffers();
    x.buy('X', 4, 1.2);
    expect(x.replace('A', { qty })).toEqual(lines);
  });

  it('trades at a marketable new price', () => {
    const x = twoOffers();
    x.buy('X', 12, 1);
    expect(x.replace('X', { price: 1.25 })).toEqual([
      'X replaced, 12 left, priority lost',
      'X buys 10@1.20 from A',
      'X buys 2@1.20 from B',
      'bbo none × 8@1.20',
    ]);
  });

  it.each([
    [{ price: 1.205 }, 'increment §3'],
    [{ qty: 1_000_000 }, 'size-limit §15(b)(2)'],
  ])('cancels the original when %j fails a check', (changes, why) => {
    expect(twoOffers().replace('A', changes)).toEqual([
      `A not replaced: ${why}`,
      'A cancelled 10: failed-replace §7(f)',
      'bbo none × 10@1.20',
    ]);
  });

  it('comes too late for a filled order', () => {
    const x = twoOffers();
    x.buy('X', 10, 1.2);
    expect(x.replace('A', { qty: 20 })).toEqual(['A not replaced: too-late §7(f)']);
    expect(x.cancel('A')).toEqual(['refused: too-late']);
  });

  it('moves a stop, and cancels one that becomes electable', () => {
    const x = twoOffers();
    x.sell('S', 5, undefined, { stop: 1 });
    expect(x.replace('S', { qty: 4 })).toEqual(['S replaced, 4 left, priority kept']);
    expect(x.replace('S', { stop: 1.19 })).toEqual(['S replaced, 4 left, priority lost']);
    expect(x.replace('S', { stop: 1.2 }).at(-1)).toBe('S cancelled 4: stop-electable §7(d)');
  });

  it('does not make an elected stop wait again', () => {
    const x = twoOffers();
    x.buy('S', 5, 1.1, { stop: 1.2 });
    x.buy('X', 1, 1.2);
    expect(x.replace('S', { stop: 1.5 })).toEqual(['refused: not-a-stop']);
    expect(x.replace('S', { price: 1.11 })).toContain('S posted 5@1.11');
  });

  it('does not turn an order into another type', () => {
    const x = twoOffers();
    expect(x.replace('A', { display: 2 })).toEqual(['refused: not-a-reserve']);
    expect(x.replace('A', { stop: 1 })).toEqual(['refused: not-a-stop']);
  });
});

describe('cancels', () => {
  it("reaches only the user's own orders", () => {
    const x = twoOffers();
    expect(x.send({ type: 'cancel', by: 'BRA1', id: 'A' })).toEqual(['refused: unknown-order']);
    expect(x.cancel('A')).toEqual(['A cancelled 10: user-cancel §7, Supp. .03', 'bbo none × 10@1.20']);
  });

  it.each([
    [{}, ['OTHER']],
    [{ class: 'ABC' }, ['BID', 'ASK', 'STOP', 'OTHER']],
    [{ series: XYZ }, ['STOP', 'ABC', 'OTHER']],
    [{ class: 'XYZ', side: 'buy' }, ['ASK', 'ABC', 'OTHER']],
    [{ class: 'ABC', series: XYZ }, ['BID', 'ASK', 'STOP', 'ABC', 'OTHER']],
  ])('mass cancels by %j', (filter, left) => {
    const x = new Practice();
    x.buy('BID', 1, 1);
    x.sell('ASK', 1, 2, { by: 'BRA1' });
    x.buy('STOP', 1, undefined, { stop: 3, series: 'XYZ 2026-04-17 50 P' });
    x.buy('ABC', 1, 1, { series: ABC });
    x.buy('OTHER', 1, 1, { by: 'BRA2' });
    x.send({ type: 'massCancel', by: 'BRA1', ...filter });
    expect(x.openIds()).toEqual(left);
  });
});

describe('order ids', () => {
  it('are used once, in whatever order they come and however the order ended', () => {
    const x = new Practice();
    const ids = ['5', '9', '10', '7', 'a', 'A', '100', '1', '99', 'B-2', '010'];
    expect(ids.map((id) => x.buy(id, 1, 1, { tif: 'ioc' })[0])).toEqual(ids.map((id) => `${id} accepted`));
    x.buy('BAD', 1, 1.001);
    for (const id of [...ids, 'BAD']) expect(x.buy(id, 1, 1)).toEqual(['refused: duplicate-id']);
  });

  it('find their orders among thousands, as those come and go', () => {
    const x = new Practice();
    const ids = Array.from({ length: 2000 }, (_, index) => `T${(index * 7919) % 2003}`);
    for (const id of ids) x.buy(id, 1, 1);
    const kept = new Set(ids.filter((_, index) => index % 100 === 0));
    for (const id of ids) if (!kept.has(id)) x.cancel(id);
    expect(ids.filter((id) => x.inspect.openOrder('BRA1', id))).toEqual([...kept]);
    expect([x.openIds(), x.inspect.openOrderCount('BRA1')]).toEqual([[...kept], 20]);
  });

  it('tell apart two whose hashes collide', () => {
    const x = new Practice();
    x.buy('costarring', 1, 1);
    x.buy('liquid', 2, 1);
    x.cancel('costarring');
    expect(x.openIds()).toEqual(['liquid']);
  });

  it('belong to the user', () => {
    const x = twoOffers();
    expect(x.buy('A', 1, 1)[0]).toBe('A accepted');
  });

  it('are free the next day, unless the order is still open', () => {
    const x = twoOffers({ tif: 'gtc' });
    x.at('2026-03-03 09:30');
    expect(x.sell('A', 1, 2)).toEqual(['refused: duplicate-id']);
    expect(x.sell('B', 1, 2)).toEqual(['B accepted', 'B posted 1@2.00']);
  });
});
