import { describe, expect, it } from 'vitest';
import { fixNow, pairsOf } from '../../support/fix-client.ts';
import { CALL, cancel, desk, leg, lines, multileg, REVERSED, SERIES, single, SPREAD } from './desk.ts';

const terms = (type, tags) =>
  pairsOf({ 548: 'X', 9373: type, 38: 10, 40: 2, 44: '1.00', 60: fixNow(), ...tags });
const cross = (type, tags = {}) => [
  ...terms(type, { ...CALL, ...tags }),
  [552, 2],
  [54, 1],
  [11, 'AG'],
  [204, 0],
  [54, 2],
  [11, 'CO'],
  [204, type === 'C' ? 0 : 1],
];
const multilegCross = (type, legs) => [
  ...terms(type),
  [552, 2],
  [11, 'AG'],
  [204, 0],
  [11, 'CO'],
  [204, type === 'C' ? 0 : 1],
  [555, legs.length],
  ...legs.flat(),
];

/** The spread is 0.70 bid, at 1.10. */
async function quoted() {
  const all = await desk();
  await all.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '50@1.90', ask: '50@2.10' });
  await all.send({
    type: 'quote',
    by: 'MMA1',
    series: 'XYZ 2026-03-20 55 C',
    bid: '50@1.00',
    ask: '50@1.20',
  });
  return {
    ...all,
    fix: await all.logOn('BRA1'),
    wait: () => all.terminal.call('clock', { jumpTo: '12:00' }),
  };
}

describe('multileg orders', () => {
  it('reports each leg through a replace, a fill, a bust and a cancel', async () => {
    const { fix, send } = await quoted();
    const ratio = [leg('L', 50, 1), leg('S', 55, 2, 2)];
    const tags = [11, 654, 150, 54, 38, 32, 31, 14, 151];
    expect(lines(await fix.ask('AB', multileg('A', ratio, { 38: 30, 44: '-0.10' })), ...tags, 44)).toEqual([
      'A L 0 1 30 0 0 0 30 -0.10',
      'A S 0 2 60 0 0 0 60 -0.10',
    ]);
    expect(
      lines(await fix.ask('AC', multileg('B', ratio, { 41: 'A', 38: 30, 44: '0.10' })), ...tags),
    ).toEqual([
      'B L 5 1 30 0 0 0 30',
      'B S 5 2 60 0 0 0 60',
      'B L 1 1 30 25 2.10 25 5',
      'B S 1 2 60 50 1.00 50 10',
    ]);
    await send({ type: 'bust', trade: 1 });
    expect(lines(await fix.news(), 654, 20, 14, 151)).toEqual(['L 1 0 5', 'S 1 0 10']);
    expect(lines(await fix.ask('F', cancel('C', 'B')), 11, 654, 150, 151)).toEqual(['C L 4 0', 'C S 4 0']);
  });

  it('rejects each leg of a roll, which has two position effects', async () => {
    const { fix } = await quoted();
    expect(
      lines(await fix.ask('AB', multileg('A', [leg('L', 50, 1), leg('S', 55, 2, 1, 'C')])), 654, 150, 103),
    ).toEqual(['L 8 11', 'S 8 11']);
  });

  it("takes a response to an exposure in the responder's own terms", async () => {
    const { fix, logOn, wait } = await quoted();
    const other = await logOn('BRB1');
    const [{ 37: exposure }] = await fix.ask('AB', multileg('A', SPREAD, { 9202: 'A' }));
    const response = { 9370: exposure, 9373: 'E', 44: '-0.99' };
    expect(
      lines(await other.ask('AB', multileg('W', [leg('L', 45, 2), leg('S', 55, 1)], response)), 150),
    ).toEqual(['8', '8']);
    expect(lines(await other.ask('AB', multileg('R', REVERSED, response)), 654, 150, 54, 44)).toEqual([
      'L 0 2 -0.99',
      'S 0 1 -0.99',
    ]);
    expect(lines(await other.ask('AC', multileg('R2', REVERSED, { 41: 'R', 44: '-0.95' })), 150, 44)).toEqual(
      ['5 -0.95', '5 -0.95'],
    );
    await wait();
    const [long, short] = await fix.news();
    expect(long[31] - short[31]).toBeCloseTo(0.95);
    expect(lines(await other.news(), 11, 150, 9373)).toEqual(['R2 2 E', 'R2 2 E']);
  });
});

describe('crosses', () => {
  it('reports both sides of a Customer Cross', async () => {
    const { fix } = await quoted();
    expect(lines(await fix.ask('s', cross('C', { 44: '2.00' })), 11, 548, 54, 150, 9730)).toEqual([
      'AG X 1 0 -',
      'CO X 2 0 -',
      'AG X 1 2 42',
      'CO X 2 2 42',
    ]);
    expect(lines(await fix.ask('s', cross('C')), 11, 150, 103)).toEqual(['AG 8 6', 'CO 8 6']);
  });

  it('runs a PIXL auction with a response', async () => {
    const { fix, logOn, wait } = await quoted();
    const other = await logOn('BRB1');
    const [{ 37: auction }] = await fix.ask('s', cross('P', { 44: '2.00' }));
    const response = { 9370: auction, 9373: 'P', 54: 2, 38: 4, 44: '1.98', 204: 1 };
    for (const [index, wrong] of [{ 202: 55 }, { 9373: 'F' }, { 59: 1 }, { 9370: 999 }].entries())
      expect(lines(await other.ask('D', single(`W${index}`, { ...response, ...wrong })), 150)).toEqual(['8']);
    await other.ask('D', single('R', response));
    await wait();
    expect(lines(await other.news(), 150, 32, 31, 9730)).toEqual(['2 4 1.98 38']);
    expect(lines(await fix.news(), 11, 150, 32, 31, 151)).toEqual([
      'AG 1 4 1.98 6',
      'AG 2 6 2.00 0',
      'CO 1 6 2.00 4',
      'CO 4 0 0 0',
    ]);
  });

  it('lets the initiator improve an auto-match, and refuses to cancel the auction', async () => {
    const { fix } = await quoted();
    await fix.ask('s', cross('P', { 44: '2.00', 9043: 2, 9044: '1.98' }));
    const better = single('C2', { 41: 'CO', 54: 2, 204: 1, 44: '1.99', 9043: 2, 9044: '1.96' });
    expect(lines(await fix.ask('G', better), 11, 150, 44, 9044)).toContain('C2 5 1.99 1.96');
    expect(lines(await fix.ask('F', cancel('X', 'AG')), 35, 39, 102)).toEqual(['9 0 2']);
  });

  it('reports a stock leg in shares, and a short sale as a sale', async () => {
    const { fix, send } = await quoted();
    await send({ type: 'orderHandling', firm: 'BRA', stockBrokerage: true });
    const stock = [
      [654, 'K'],
      [600, 'XYZ'],
      [608, 'ES'],
      [623, 100],
      [624, 5],
    ];
    const reports = await fix.ask('AB', multileg('A', [leg('L', 50, 1), stock], { 44: '-48.05' }));
    expect(lines(reports, 654, 150, 167, 54, 38)).toEqual(['L 0 OPT 1 10', 'K 0 CS 2 1000']);
  });

  it('reports each side and leg of a multileg cross', async () => {
    const { fix } = await quoted();
    const fills = (await fix.ask('As', multilegCross('C', SPREAD))).filter((report) => report[150] === '2');
    expect(lines(fills, 11, 654, 54, 44).sort()).toEqual([
      'AG L 1 1.00',
      'AG S 2 1.00',
      'CO L 2 -1.00',
      'CO S 1 -1.00',
    ]);
  });
});

describe('the Kill Switch', () => {
  const request = (firm, action = 'D') => [
    [1770, 'K'],
    [1772, 1],
    [1324, action],
    [1671, 1],
    [1691, firm],
    [1693, 59],
  ];

  it("cancels and blocks the user's own firm, and no other", async () => {
    const { logOn, send } = await desk();
    const [fix, colleague] = [await logOn('BRA1'), await logOn('BRA2')];
    await fix.ask('D', single('A'));
    expect(lines(await fix.ask('UDA', request('BRB')), 35, 1882)).toEqual(['UDB 2']);
    expect(lines(await fix.ask('UDA', request('BRA')), 35, 1882, 150)).toEqual([
      'UDB 0 -',
      '8 - 4',
      'UDC - -',
    ]);
    expect(lines(await colleague.ask('D', single('B')), 35, 150)).toEqual(['UDC -', '8 8']);
    expect(lines(await fix.ask('UDA', request('BRA', 'R')), 35, 1882)).toEqual(['UDB 2']);
    await send({ type: 'reenable', firm: 'BRA' });
    expect((await fix.news()).map((notice) => notice.group(1772)[0].get(1324))).toEqual(['R']);
  });
});
