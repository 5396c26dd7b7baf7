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
const multilegCross = (type, legs, tags = {}) => [
  ...terms(type, tags),
  [552, 2],
  [11, 'AG'],
  [204, 0],
  [11, 'CO'],
  [204, type === 'C' ? 0 : 1],
  [555, legs.length],
  ...legs.flat(),
];

const ROLL = [leg('L', 50, 1), leg('S', 55, 2, 1, 'C')];

/** The spread is 0.70 bid, at 1.10. */
async function quoted(venue = undefined) {
  const all = await desk(venue);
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

  it('keeps each leg of a roll open or close, through a replace to IOC', async () => {
    const { fix } = await quoted();
    const tags = [654, 150, 77, 59];
    expect(lines(await fix.ask('AB', multileg('A', ROLL)), ...tags)).toEqual(['L 0 O 0', 'S 0 C 0']);
    expect(lines(await fix.ask('AC', multileg('W', SPREAD, { 41: 'A' })), 35)).toEqual(['9']);
    const now = multileg('B', ROLL.toReversed(), { 41: 'A', 38: 60, 44: '1.10', 59: 3 });
    expect(lines(await fix.ask('AC', now), ...tags, 14)).toEqual([
      'L 5 O 3 0',
      'S 5 C 3 0',
      'L 1 O 3 50',
      'S 1 C 3 50',
      'L 4 O 3 50',
      'S 4 C 3 50',
    ]);
  });

  it('asks for the position effect of a leg that lacks one', async () => {
    const { fix } = await quoted();
    const half = [ROLL[0], ROLL[1].filter(([tag]) => tag !== 564)];
    expect(lines(await fix.ask('AB', multileg('A', half)), 35, 380)).toEqual(['j 5']);
  });

  it("marks a response's legs by series, whatever their order", async () => {
    const { fix, logOn, wait } = await quoted();
    const other = await logOn('BRB1');
    const [{ 37: exposure }] = await fix.ask('AB', multileg('A', SPREAD, { 9202: 'A' }));
    const legs = [leg('S', 55, 1, 1, 'C'), leg('L', 50, 2)];
    await other.ask('AB', multileg('R', legs, { 9370: exposure, 9373: 'E', 44: '-0.95' }));
    await wait();
    expect(lines(await other.news(), 654, 150, 77)).toEqual(['L 2 O', 'S 2 C']);
  });

  it('fills a stock leg in shares, on DROP too', async () => {
    const { fix, send, logOn } = await quoted();
    const drop = await logOn('BRB1', { drop: true });
    for (const firm of ['BRA', 'BRB']) await send({ type: 'orderHandling', firm, stockBrokerage: true });
    const stock = pairsOf({ 654: 'K' }).concat(pairsOf({ 600: 'XYZ', 608: 'ES', 623: 100, 624: 1 }));
    await fix.ask('AB', multileg('A', [stock, leg('S', 50, 2)], { 44: '48.01' }));
    await send({
      type: 'order',
      id: 'B',
      by: 'BRB1',
      legs: ['buy 100 XYZ', `sell 1 ${SERIES}`],
      sell: 4,
      price: '48.01',
    });
    expect(lines(await drop.news(), 167, 54, 32).slice(2)).toEqual(['OPT 1 4', 'CS 2 400']);
    expect(lines(await fix.news(), 654, 167, 54, 150, 32, 31, 151)).toEqual([
      'S OPT 2 1 4 2.00 6',
      'K CS 1 1 400 50.01 600',
    ]);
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

describe('single-leg orders', () => {
  it('change their time in force and keep their place', async () => {
    const { fix, sell, host } = await quoted();
    const at = { 44: '2.00' };
    await fix.ask('D', single('A', { ...at, 79: 'ACCT', 207: 'X', 1083: 2, 9044: 0, 21: 1 }));
    await fix.ask('D', single('BEHIND', at));
    const dated = single('B', { ...at, 41: 'A', 59: 6, 432: '20260305', 110: 0 });
    expect(lines(await fix.ask('G', dated), 150, 59, 432)).toEqual(['5 6 20260305']);
    expect(lines(await fix.ask('G', single('C', { ...at, 41: 'B' })), 150, 59, 432)).toEqual(['5 0 -']);
    expect(host.workspace.exchange.inspect.openOrder('BRA1', 'A').order.tif).toBe('day');
    await sell(1, '2.00');
    expect(lines(await fix.news(), 11, 150, 59)).toEqual(['C 1 0']);
  });

  it('name the away market of a routed fill', async () => {
    const { fix, send, wait } = await quoted();
    await send({ type: 'away', market: 'CBOE', series: SERIES, bid: '10@1.85', ask: '4@2.05' });
    await fix.ask('D', single('A', { 44: '2.10', 847: 'FIND' }));
    await wait();
    expect(lines(await fix.news(), 150, 32, 31, 151, 30, 9730)).toEqual([
      '1 4 2.05 6 C 10',
      '2 6 2.10 0 - 2',
    ]);
  });

  it('trade in a reopening as Opening Only, and lose the rest', async () => {
    const { fix, send, sell, wait } = await quoted();
    await send({ type: 'halt', class: 'XYZ' });
    await fix.ask('D', single('A', { 44: '2.00', 59: 2 }));
    await sell(4, '2.00');
    await send({ type: 'resume', class: 'XYZ' });
    await send({ type: 'quote', by: 'LMM1', series: SERIES, bid: '50@1.95', ask: '50@2.05' });
    await wait();
    expect(lines(await fix.news(), 150, 59, 32, 31, 151, 9730)).toEqual(['1 2 4 2.00 6 6', '4 2 0 0 0 -']);
  });

  it('fill as a Block Order at the block execution price', async () => {
    const { fix, logOn, wait } = await quoted('mrx');
    const other = await logOn('BRB1');
    const [{ 37: auction }] = await fix.ask('D', single('A', { 38: 50, 44: '2.00', 9373: 'B' }));
    await other.ask('D', single('R', { 9370: auction, 9373: 'B', 54: 2, 38: 30, 44: '1.98' }));
    await wait();
    const reports = [...(await fix.news()), ...(await other.news())];
    expect(lines(reports, 11, 150, 32, 31, 9373, 9730)).toEqual([
      'A 1 30 1.98 B 32',
      'A 4 0 0 B -',
      'R 2 30 1.98 B 33',
    ]);
  });
});

describe('DROP', () => {
  it('does not mark a book order that the floor clears as a floor order', async () => {
    const { logOn, send, sell } = await quoted();
    const drop = await logOn('BRB1', { drop: true });
    await sell(30, '2.00');
    const agency = { type: 'cross', mechanism: 'floor', by: 'FLR1', series: SERIES, buy: 100, price: '2.00' };
    await send({ ...agency, id: 'A', contra: { id: 'B' }, clearBook: true });
    expect(lines(await drop.news(), 150, 32, 7300, 9730)).toEqual(['0 0 - -', '2 30 - 1']);
  });

  it('copies each leg of a FLEX spread', async () => {
    const { logOn, send, wait } = await quoted();
    const drop = await logOn('MMA1', { drop: true });
    const call = (side, strike, price) => ({ side, expiration: '2026-06-10', strike, right: 'call', price });
    const legs = [call('buy', '51.25', '2.50'), { ...call('sell', '56', '1.00'), ratio: 2 }];
    await send({ type: 'flexOrder', id: 'F', by: 'FLR1', class: 'XYZ', legs, buy: 10 });
    await send({ type: 'flexResponse', id: 'R', by: 'MMA1', to: 'F', sell: 10, price: '0.50' });
    await wait();
    expect(lines(await drop.news(), 150, 202, 54, 32, 31, 151, 44)).toEqual([
      '0 51.25 2 0 0 10 -0.50',
      '0 56 1 0 0 20 -0.50',
      '2 51.25 2 10 2.50 0 -0.50',
      '2 56 1 20 1.00 0 -0.50',
    ]);
  });

  it('copies floor and FLEX trades', async () => {
    const { logOn, send, wait } = await quoted();
    const [floor, maker] = [await logOn('FLR1', { drop: true }), await logOn('MMA1', { drop: true })];
    const agency = { type: 'cross', mechanism: 'floor', by: 'FLR1', series: SERIES, buy: 100, price: '2.00' };
    await send({ ...agency, id: 'A', contra: { id: 'B' } });
    await send({ ...agency, id: 'C', crowd: [{ by: 'MMA1', size: 100 }] });
    const terms = {
      class: 'XYZ',
      expiration: '2026-06-10',
      strike: '51.25',
      right: 'call',
      style: 'european',
    };
    await send({ type: 'flexOrder', id: 'F', by: 'FLR1', ...terms, buy: 100, price: '2.50' });
    await send({ type: 'flexResponse', id: 'R', by: 'MMA1', to: 'F', sell: 60, price: '2.50' });
    await wait();
    const tags = [37, 11, 150, 54, 202, 38, 32, 31, 151, 7300, 9730, 58];
    expect(lines(await floor.news(), ...tags)).toEqual([
      '1 A 0 1 50 100 0 0 100 B - -',
      '2 B 0 2 50 100 0 0 100 B - -',
      '1 A 2 1 50 100 100 2.00 0 B 6 -',
      '2 B 2 2 50 100 100 2.00 0 B 6 -',
      '3 C 0 1 50 100 0 0 100 B - -',
      '3 C 2 1 50 100 100 2.00 0 B 6 -',
      '5 F 0 1 51.25 100 0 0 100 - - FLEX XYZ 2026-06-10 51.25 C European physical',
      '5 F 1 1 51.25 100 60 2.50 40 B 6 FLEX XYZ 2026-06-10 51.25 C European physical',
      '5 F 4 1 51.25 100 0 0 0 - - FLEX XYZ 2026-06-10 51.25 C European physical',
    ]);
    expect(lines(await maker.news(), ...tags)).toEqual([
      '4 C/MMA1 0 2 50 100 0 0 100 B - -',
      '4 C/MMA1 2 2 50 100 100 2.00 0 B 6 -',
      '6 R 0 2 51.25 60 0 0 60 - - FLEX XYZ 2026-06-10 51.25 C European physical',
      '6 R 2 2 51.25 60 60 2.50 0 B 6 FLEX XYZ 2026-06-10 51.25 C European physical',
    ]);
  });
});

describe('crosses', () => {
  it.each([
    ['P', 40, 37],
    ['F', 40, 35],
    ['S', 0, 39],
    ['Q', 0, 41],
  ])('fills both sides of type %s on MRX', async (type, share, liquidity) => {
    const { fix, wait } = await quoted('mrx');
    const accepted = await fix.ask('s', cross(type, { 38: 1000, 44: '2.00', 9204: share }));
    await wait();
    expect(lines([...accepted, ...(await fix.news())], 11, 150, 32, 31, 9373, 9730)).toEqual([
      `AG 0 0 0 ${type} -`,
      `CO 0 0 0 ${type} -`,
      `AG 2 1000 2.00 ${type} ${liquidity}`,
      `CO 2 1000 2.00 ${type} ${liquidity}`,
    ]);
  });

  it.each(['C', 'Q', 'P'])('clears each side of a roll of type %s by its own marks', async (type) => {
    const { fix, wait } = await quoted();
    const legs = ROLL.map((each, index) => [...each, [9564, 'CO'[index]]]);
    const accepted = await fix.ask('As', multilegCross(type, legs, { 38: 1000 }));
    await wait();
    const fills = [...accepted, ...(await fix.news())].filter((report) => report[150] === '2');
    expect(lines(fills, 11, 654, 77).sort()).toEqual(['AG L O', 'AG S C', 'CO L C', 'CO S O']);
  });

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
