import { describe, expect, it } from 'vitest';
import { cancel, desk, lines, SERIES, single } from './desk.ts';

describe('single-leg orders', () => {
  it('acknowledges, fills and averages', async () => {
    const { logOn, sell } = await desk();
    await sell(3, '0.98');
    const fix = await logOn('BRA1');
    expect(
      lines(
        await fix.ask('D', single('A', { 1: 'ACC', 439: '500' })),
        11,
        150,
        39,
        32,
        31,
        14,
        151,
        6,
        9730,
        1,
        439,
      ),
    ).toEqual(['A 0 0 0 0 0 10 0.00 - ACC 0500', 'A 1 1 3 0.98 3 7 0.98 2 ACC 0500']);
    await sell(7);
    expect(lines(await fix.news(), 17, 150, 39, 32, 14, 151, 6, 9730, 76)).toEqual([
      '2B 2 2 7 10 0 0.9940 1 0101',
    ]);
  });

  it('follows the chain of ClOrdIDs', async () => {
    const { logOn, sell } = await desk();
    const fix = await logOn('BRA1');
    await fix.ask('D', single('A'));
    await sell(4);
    await fix.news();
    expect(
      lines(
        await fix.ask('G', single('B', { 41: 'A', 38: 12, 44: '1.01' })),
        11,
        41,
        150,
        39,
        38,
        44,
        14,
        151,
      ),
    ).toEqual(['B A 5 1 12 1.01 4 8']);
    await sell(1);
    expect(lines(await fix.news(), 11, 14)).toEqual(['B 5']);
    expect(await fix.ask('F', cancel('C', 'A'))).toMatchObject([
      { type: '9', 39: '1', 58: 'Order A has been replaced, and is now B.' },
    ]);
    expect(lines(await fix.ask('F', cancel('D', 'B')), 11, 41, 150, 14, 151)).toEqual(['D B 4 5 0']);
    for (const id of ['A', 'B', 'C', 'D'])
      expect(lines(await fix.ask('D', single(id)), 150, 103, 37)).toEqual(['8 6 NONE']);
    const ids = fix.ofType('8').map((report) => report[17]);
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('gives a fill that beats a cancel or a replace the old ClOrdID, within one turn', async () => {
    const fix = await (await desk()).logOn('BRA1');
    const burst = [
      ['D', single('A')],
      ['D', single('S', { 54: 2 })],
      ['F', cancel('B', 'A')],
      ['G', single('C', { 41: 'A' })],
    ];
    fix.socket.write(Buffer.concat(burst.map(([type, body]) => fix.encode(type, body))));
    expect(lines(await fix.news(), 35, 11, 39, 102, 434).slice(2)).toEqual([
      '8 A 2 - -',
      '8 S 2 - -',
      '9 B 2 0 1',
      '9 C 2 0 2',
    ]);
  });

  it('reports a replace that ends the order', async () => {
    const { logOn, sell } = await desk();
    const fix = await logOn('BRA1');
    await fix.ask('D', single('A'));
    await sell(4);
    await fix.news();
    expect(lines(await fix.ask('G', single('B', { 41: 'A', 38: 4 })), 11, 41, 150, 14)).toEqual(['B A 4 4']);
    await fix.ask('D', single('C'));
    expect(lines(await fix.ask('G', single('D', { 41: 'C', 44: '1.001' })), 35, 11, 41, 150)).toEqual([
      '9 D C -',
      '8 C C 4',
    ]);
  });

  it('refuses a change that the engine cannot make, and leaves the order', async () => {
    const fix = await (await desk()).logOn('BRA1');
    await fix.ask('D', single('A'));
    const changes = [
      { 54: 2 },
      { 202: 55 },
      { 204: 1 },
      { 76: 500 },
      { 77: 'C' },
      { 40: 1, 44: undefined },
      { 111: 2 },
      { 37: 99 },
    ];
    for (const [index, tags] of changes.entries())
      expect(lines(await fix.ask('G', single(`R${index}`, { 41: 'A', ...tags })), 35, 39, 434)).toEqual([
        '9 0 2',
      ]);
    expect(lines(await fix.ask('F', cancel('X', 'A', { 54: 2 })), 35, 102)).toEqual(['9 2']);
    expect(lines(await fix.ask('F', cancel('Y', 'Z')), 35, 37, 102)).toEqual(['9 NONE 1']);
    expect(lines(await fix.ask('F', cancel('B', 'A')), 150)).toEqual(['4']);
  });

  it('rejects with a reason', async () => {
    const fix = await (await desk()).logOn('BRA1');
    const cases = [
      [{ 202: 51 }, '1', 'XYZ 2026-03-20 51 C is not a listed series.'],
      [{ 38: 0 }, '13', 'A quantity must be'],
      [{ 38: '1.5' }, '13', 'Tag 38 must be a whole number'],
      [{ 44: '1.00001' }, '0', 'four decimals'],
      [{ 9379: 3000 }, '11', 'Tag 9379'],
      [{ 40: 1 }, '0', 'A market order has no price'],
      [{ 18: 'G' }, '0', 'must be Immediate-or-Cancel. (Options 3 Sec. 7(c))'],
      [{ 11: 'X'.repeat(21) }, '0', 'up to 20'],
    ];
    for (const [index, [tags, reason, text]] of cases.entries())
      expect(await fix.ask('D', single(`R${index}`, tags))).toMatchObject([
        { 150: '8', 103: reason, 58: expect.stringContaining(text) },
      ]);
    expect(lines(await fix.ask('D', single('P', { 44: undefined })), 35, 380, 379)).toEqual(['j 5 P']);
    expect(lines(await fix.ask('D', single('Q'), { 50: 'BRB' }), 35, 380)).toEqual(['j 0']);
    expect(lines(await fix.ask('D', single('Q'), { 50: 'BRA' }), 150)).toEqual(['0']);
  });

  it('carries each instruction to the engine', async () => {
    const { logOn, host } = await desk();
    const fix = await logOn('BRA1');
    const cases = [
      [
        { 111: 4, 8020: 1 },
        { display: 4, refresh: 'exhausted', refreshRange: { min: 3, max: 5 } },
      ],
      [
        { 40: 4, 99: '1.50' },
        { stop: 15_000, price: 10_000 },
      ],
      [
        { 59: 6, 432: '20260305', 847: 'SRCH' },
        { tif: 'gtd', until: '2026-03-05', route: 'srch' },
      ],
      [
        { 847: 'POST', 9203: 'C', 204: 8 },
        { addLiquidity: 'reprice', attributable: true, capacity: 'professional' },
      ],
      [
        { 76: 500, 440: 'abcde', 77: 'C' },
        { giveUp: '0500', subAccount: 'ABCD', position: 'close' },
      ],
      [{ 38: 50, 9373: 'B', 9203: 'I' }, { mechanism: 'block' }],
    ];
    for (const [index, [tags, order]] of cases.entries()) {
      await fix.ask('D', single(`A${index}`, tags));
      expect(host.workspace.sequencer.exchange.inspect.openOrder('BRA1', `A${index}`)).toMatchObject({
        order,
      });
    }
    expect(host.workspace.sequencer.exchange.inspect.auctions.running()).toMatchObject([
      { side: 'buy', qty: undefined, price: undefined },
    ]);
  });

  it("reports the terminal's cancel of its order, and nothing of the terminal's own", async () => {
    const { logOn, send } = await desk();
    const fix = await logOn('BRA1');
    await fix.ask('D', single('A'));
    await send({ type: 'order', id: 'T', by: 'BRA1', series: SERIES, buy: 1, price: '1.00' });
    expect(lines(await fix.ask('F', cancel('B', 'T')), 35, 102)).toEqual(['9 1']);
    await send({ type: 'massCancel', by: 'BRA1' });
    expect(lines(await fix.news(), 11, 41, 150)).toEqual(['A A 4']);
  });
});

it.each([
  ['phlx', ['0 4', '0 7']],
  ['mrx', ['0 4', '8 7']],
])('%s takes an Away Market Maker, and a joint back office if it has them', async (venue, expected) => {
  const fix = await (await desk(venue)).logOn('BRA1');
  const reports = [
    ...(await fix.ask('D', single('A', { 204: 4 }))),
    ...(await fix.ask('D', single('B', { 204: 7 }))),
  ];
  expect(lines(reports, 150, 204)).toEqual(expected);
});
