import fc from 'fast-check';
import { expect, it } from 'vitest';
import { averagePrice, DOLLAR } from '../../../../engine/index.ts';
import { cancel, desk, lines, single } from './desk.ts';

const step = fc.record({
  type: fc.constantFrom('D', 'D', 'G', 'F'),
  back: fc.integer({ min: 1, max: 6 }),
  side: fc.constantFrom(1, 2),
  qty: fc.integer({ min: 1, max: 20 }),
  price: fc.constantFrom('0.99', '1.00', '1.01', '1.02'),
});

it("leaves each order's last report, on FIX and on DROP, equal to its blotter row", async () => {
  const { logOn, host, terminal } = await desk();
  const [fix, drop] = [await logOn('BRA1'), await logOn('BRA1', { drop: true })];
  for (const [index, { type, back, side, qty, price }] of fc
    .sample(step, { seed: 9, numRuns: 400 })
    .entries()) {
    const [id, earlier] = [`N${index}`, `N${index - back}`];
    fix.send(
      type,
      type === 'F'
        ? cancel(id, earlier)
        : single(id, { 41: type === 'G' ? earlier : undefined, 54: side, 38: qty, 44: price }),
    );
    if (index % 50 !== 49) continue;
    await fix.settle();
    const trade = parseInt(fix.received.findLast((report) => report[32] > 0)[17]);
    await terminal.send(
      index % 100 === 99 ? { type: 'bust', trade } : { type: 'adjust', trade, price: '0.50' },
    );
  }
  await Promise.all([fix.settle(), drop.settle()]);
  const tags = [37, 11, 17, 14, 151, 6];
  expect(lines(drop.ofType('8'), ...tags)).toEqual(lines(fix.ofType('8'), ...tags));
  const last = new Map(fix.ofType('8').map((report) => [Number(report[37]), report]));
  for (const { orderId, filled, leaves, premium } of host.workspace.journal.blotters.everyOrder())
    expect([14, 151, 6].map((tag) => Number(last.get(orderId)[tag]))).toEqual([
      filled,
      leaves,
      (averagePrice(premium, filled) ?? 0) / DOLLAR,
    ]);
});
