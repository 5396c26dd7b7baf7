import { describe, expect, it } from 'vitest';
import { fixNow, pairsOf } from '../../support/fix-client.ts';
import { CALL, cancel, desk, lines, SERIES, single } from './desk.ts';

const allocation = (execId, sizes, tags = {}) => [
  ...pairsOf({ 70: 'J', 71: 0, 11: 'A', 53: 10, 54: 1, ...CALL, 60: fixNow(), ...tags }),
  [124, 1],
  [17, execId],
  [78, sizes.length],
  ...sizes.flatMap((size, index) => [
    [80, size],
    [76, 101],
    [440, `SUB${index}`],
  ]),
];

async function filled() {
  const all = await desk();
  const fix = await all.logOn('BRA1');
  await fix.ask('D', single('A'));
  await all.sell(10);
  await fix.news();
  return { ...all, fix };
}

describe('corrections', () => {
  it('takes back whatever stands, through an allocation, an adjustment and a bust', async () => {
    const { fix, send } = await filled();
    const tags = [17, 20, 19, 32, 31, 14, 151, 39, 440];
    const [ack, ...reports] = await fix.ask('J', allocation('1B', [4, 6]));
    expect(ack).toMatchObject({ type: 'P', 70: 'J', 87: '0' });
    expect(lines(reports, ...tags)).toEqual([
      '1BX 1 1B 10 1.00 0 10 0 -',
      '1B.1.1 0 - 4 1.00 4 6 1 SUB0',
      '1B.1.2 0 - 6 1.00 10 0 2 SUB1',
    ]);
    await send({ type: 'adjust', trade: 1, price: '0.90' });
    expect(lines(await fix.news(), 17, 32, 31, 6)).toEqual([
      '1B.1.1X 4 1.00 1.00',
      '1B.1.2X 6 1.00 0.00',
      '1B.2.1 4 0.90 0.90',
      '1B.2.2 6 0.90 0.90',
    ]);
    await send({ type: 'bust', trade: 1 });
    expect(lines(await fix.news(), 19, 31, 14, 151, 39)).toEqual(['1B.2.1 0.90 6 0 4', '1B.2.2 0.90 0 0 4']);
  });

  it("rejects an allocation that does not add up, or is of another firm's fill", async () => {
    const { fix } = await filled();
    expect(lines(await fix.ask('J', allocation('1B', [4, 5])), 35, 87, 88)).toEqual(['P 1 1']);
    expect(lines(await fix.ask('J', allocation('1S', [10], { 54: 2 })), 35, 87, 88)).toEqual(['P 1 5']);
    expect(lines(await fix.ask('J', allocation('1B', [10], { 202: 55 })), 35, 87, 88)).toEqual(['P 1 7']);
  });
});

describe('DROP', () => {
  it("copies the firm's executions from every source, and nobody else's", async () => {
    const { logOn, send, sell } = await desk();
    await send({ type: 'order', id: 'T', by: 'BRA2', series: SERIES, buy: 5, price: '1.05' });
    await sell(2);
    const [drop, fix] = [await logOn('BRA2', { drop: true }), await logOn('BRA1')];
    await fix.ask('D', single('A'));
    await fix.ask('G', single('B', { 41: 'A', 38: 9 }));
    await fix.ask('D', single('R', { 18: 'G' }));
    await sell(4, '1.00', { capacity: 'firm' });
    await fix.ask('F', cancel('C', 'B'));
    const copies = await drop.news();
    expect(lines(copies, 11, 41, 150, 14, 9176, 9404)).toEqual([
      'A - 0 0 - -',
      'B A 5 0 - -',
      'T - 2 5 0102 1',
      'B - 1 1 0102 1',
      'C B 4 1 - -',
    ]);
    expect(lines(fix.ofType('8'), 17)).toEqual(
      expect.arrayContaining(
        lines(
          copies.filter((copy) => copy[11] !== 'T'),
          17,
        ),
      ),
    );
  });

  it("copies a quote's fill and its bust", async () => {
    const { logOn, send, sell } = await desk();
    const drop = await logOn('MMA2', { drop: true });
    await send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '10@1.00', ask: '10@1.20' });
    await sell(4);
    await send({ type: 'bust', trade: 1 });
    expect(lines(await drop.news(), 37, 17, 20, 54, 32, 151, 204)).toEqual([
      'QUOTE 1B 0 1 4 6 5',
      'QUOTE 1BX 1 1 4 6 5',
    ]);
  });
});
