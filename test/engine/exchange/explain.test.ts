import { describe, expect, it } from 'vitest';
import {
  averagePrice,
  describeEvent,
  Exchange,
  explainAllocation,
  instantOf,
  recordOrders,
} from '../../../engine/index.ts';
import { practiceSetup } from '../../../main/simulation/setups/practice.ts';
import { Practice } from '../../support/practice.ts';

function explained(offers, qty, terms = {}, x = new Practice()) {
  for (const [badge, size] of Object.entries(offers)) x.quote(badge, '1@1.00', `${size}@1.20`);
  x.buy('X', qty, 1.2, terms);
  return x.events.filter(({ type }) => type === 'trade').map(explainAllocation);
}

describe('explainAllocation', () => {
  it('shows each pro-rata sum, and why the last got less', () => {
    const texts = explained({ MMC1: 10, MMB1: 20, MMA1: 30 }, 14).map(({ text }) => text.split('. ')[1]);
    expect(texts).toEqual([
      'MMA1 displayed 30 of 60: 14 × 30 ÷ 60, rounded up, is 7.',
      'MMB1 displayed 20 of 60: 14 × 20 ÷ 60, rounded up, is 5.',
      'MMC1 displayed 10 of 60: 14 × 10 ÷ 60, rounded up, is 3, but larger or earlier interest had left only 2.',
    ]);
  });

  it.each([
    [
      { MMA1: 80, LMM1: 20 },
      20,
      {},
      '(B)',
      /1 other Market Maker .* 60% \(12\) and its 20 of 100 .* \(4\), each rounded up: 12\.$/,
    ],
    [
      { MMA1: 50, MMB1: 47, LMM1: 3 },
      20,
      {},
      '(B)',
      /2 other Market Makers .* 40% \(8\) .* \(1\), .* capped at its quote of 3: 3\.$/,
    ],
    [{ LMM1: 30 }, 20, {}, '(B)', /only Market Maker .* quoted 30 and took 20 of the 20/],
    [
      { MMB1: 30, MMA1: 70 },
      20,
      { directed: 'MMA' },
      '(C)',
      /40% \(8\) and its 70 of 100 .* \(14\), each rounded up: 14\.$/,
    ],
    [{ LMM1: 2 }, 5, {}, '(D)', /quoted 2 and took 2 of the 5/],
    [{ MMA1: 4 }, 9, {}, '(E)', /4 of 4, and the 9 that reached them filled it all/],
  ])('explains %j against %i', (offers, qty, terms, paragraph, text) => {
    expect(explained(offers, qty, terms)[0]).toMatchObject({
      rule: `Options 3 §10(a)(1)${paragraph}`,
      text: expect.stringMatching(text),
    });
  });

  it("shows the sum when the Lead's quote shares the price with only its own order", () => {
    const x = new Practice();
    x.sell('L', 80, 1.2, { by: 'LMM1' });
    expect(explained({ LMM1: 20 }, 20, {}, x)[0].text).toMatch(
      /no other Market Makers .* 60% \(12\) .*: 12\.$/,
    );
  });

  it('explains displayed and reserve size apart', () => {
    const x = new Practice();
    x.sell('C', 6, 1.2, { display: 2 });
    x.sell('F', 23, 1.2, { display: 3, capacity: 'firm' });
    expect(explained({}, 12, {}, x).map(({ rule, text }) => [rule.slice(10), text.split('. ')[1]])).toEqual([
      ['§10(a)(1)(A)', 'BRB1 was next in line, displayed 2 and took 2 of the 12 still to trade.'],
      ['§10(a)(1)(F)', 'BRB1 displayed 3 of 3, and the 10 that reached them filled it all.'],
      ['§7(g)(6)', 'BRB1 had 4 in reserve and took 4 of the 7 still to trade.'],
      ['§10(a)', 'BRB1 had in reserve 20 of 20: 3 × 20 ÷ 20, rounded up, is 3.'],
    ]);
  });
});

describe('describeEvent', () => {
  it('gives the order, the reason and the rule', () => {
    const x = new Practice();
    x.buy('A', 1200, 1.2, { stop: 1.1, tif: 'gtc', port: 'otto', capacity: 'firm' });
    expect(describeEvent(x.events[0])).toEqual({
      text: "BRA1's order A was rejected: buy 1,200 XYZ 2026-03-20 50 C at 1.20, stop 1.10, GTC, Firm. A stop may be entered only through FIX.",
      rule: 'Options 3 §7(e)',
    });
  });

  it("has a whole sentence for each of Market Operations' events", () => {
    const exchange = Exchange.create({ start: instantOf('2026-03-02', '10:00') });
    const events = [...practiceSetup().commands, { type: 'settings' }].flatMap((command) =>
      exchange.apply(command),
    );
    events.push(...exchange.apply({ type: 'advance' }, instantOf('2026-03-21', '10:00')));
    expect(new Set(events.map(({ type }) => type)).size).toBe(11);
    for (const event of events) expect(describeEvent(event).text).toMatch(/^(?!.*(undefined|NaN)).+\.$/);
  });
});

it("folds events into each order's record", () => {
  const [x, records] = [new Practice(), new Map()];
  const steps = [
    () => x.sell('A', 1, 1.1),
    () => x.sell('B', 2, 1.2),
    () => x.buy('C', 5, 1.2),
    () => x.replace('C', { qty: 9 }),
    () => x.buy('D', 1, 1.001),
    () => x.buy('E', 1, 1),
    () => x.cancel('E'),
    () => x.at('16:00'),
  ];
  for (const step of steps) {
    step();
    for (const event of x.events) recordOrders(records, event);
  }
  expect(
    [...records.values()].map((r) => [
      r.status,
      r.filled,
      r.leaves,
      averagePrice(r.premium, r.filled),
      r.reason?.code,
    ]),
  ).toEqual([
    ['filled', 1, 0, 11_000, undefined],
    ['filled', 2, 0, 12_000, undefined],
    ['expired', 3, 0, 11_667, 'day-ended'],
    ['rejected', 0, 0, undefined, 'increment'],
    ['cancelled', 0, 0, undefined, 'user-cancel'],
  ]);
});
