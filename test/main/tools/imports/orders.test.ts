import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { exportBasket } from '../../../../main/tools/imports/file-jobs.ts';
import { dateReadings, numberReadings } from '../../../../main/tools/imports/spelling.ts';
import { desk, xlsx } from './support.ts';

const CALL = 'XYZ 2026-03-20 50 C';
const HIGHER = 'XYZ 2026-03-20 55 C';
const lines = ({ problems }) => problems.map(({ line, text }) => `${line}: ${text}`);

test('a basket is staged, its spread as one ticket, and nothing is sent', async () => {
  const { run, requests, inspect } = desk();
  expect(await run(readFileSync('examples/imports/basket.csv'))).toMatchObject({ count: 3, problems: [] });
  expect(requests()).toEqual([
    { type: 'order', buy: 25, series: CALL, price: '1.1', tif: 'day', capacity: 'customer', giveUp: '0500' },
    { type: 'order', sell: 10, series: 'ABC 2026-04-17 95 P', tif: 'ioc', capacity: 'firm' },
    {
      type: 'order',
      buy: 20,
      legs: ['buy 1 XYZ 2026-04-17 50 C', 'sell 2 XYZ 2026-04-17 55 C'],
      price: '0.65',
      tif: 'gtc',
      capacity: 'customer',
    },
  ]);
  expect(inspect.openOrders()).toEqual([]);
});

test.each([
  [
    'Windows-1252 under a title',
    iconv.encode('Café – 1;;\r\n;;\r\nSIDE;QTY;OPTION;LIMIT\r\n b ;1.200;.xyz260320c50;$1,25\r\n', 'win1252'),
  ],
  [
    'a paste in UTF-16',
    iconv.encode(`Side\tNote\tQty\tOption\tPrice\nBuy\t\t1,200\t${CALL}\t1.25`, 'utf-16'),
  ],
  [
    'BasketTrader',
    'Action,Quantity,Symbol,LastTradingDayOrContractMonth,Strike,Right,OrderType,LmtPrice,\nBUY,1200,XYZ,202603,50.0,Call,LMT,1.25,',
  ],
  [
    'a workbook',
    xlsx({
      2: ['Side', 'Qty', 'Symbol', 'Expiry', 'Strike', 'C/P', 'Price'],
      4: ['Buy', 1200, 'XYZ', 46101, 50, 'C', 1.2500000000000002],
    }),
  ],
])('%s reads as a clean file does', async (_, content) => {
  const { run, requests } = desk();
  expect(lines(await run(content))).toEqual([]);
  expect(requests()).toEqual([{ type: 'order', buy: 1200, series: CALL, price: '1.25' }]);
});

test('bad rows are listed by line, and the good one is kept', async () => {
  const result = await desk().run(
    [
      'Side,Qty,Option,Price,Note',
      `Buy,1,${CALL},1.20,"two\n\tlines"`,
      '',
      `Buy,few,${CALL},1`,
      'Buy,1,XYZ 2026-03-20 52 C,1',
      `Sell,1,${CALL},`,
      `Sell,1,${CALL},0`,
      `Sell,1,${CALL},1,20,x`,
    ].join('\n'),
  );
  expect(result.count).toBe(1);
  expect(lines(result)).toEqual([
    '5: The quantity must be a number, not "few".',
    '6: XYZ 2026-03-20 52 C is not a listed series.',
    '7: The price is missing. Give one, or write MKT for a Market Order.',
    expect.stringMatching(/^8: The price must be .* above 0/),
    expect.stringMatching(/^9: This row has 6 cells under 5 headings/),
  ]);
});

test('what could be read two ways is named until an option or another row settles it', async () => {
  const { preview } = desk();
  const file = `Side;Qty;Option;Price;TIF;Good until\nBuy;1.234;${CALL};2;GTD;03/04/2026`;
  expect(lines(await preview(file))[0]).toMatch(/"1.234" could be 1.234 or 1234.*--decimal/);
  expect(lines(await preview(file, { decimal: 'comma' }))[0]).toMatch(/2026-03-04 or 2026-04-03.*--dates/);
  const settled = expect.arrayContaining(['1234', '2026-04-03']);
  expect((await preview(file, { decimal: 'comma', dates: 'dmy' })).rows[0]).toEqual(settled);
  expect((await preview(`${file}\nBuy;1;${CALL};2,5;GTD;19/03/2026`)).rows[0]).toEqual(settled);
});

test('numbers and dates in their usual spellings', () => {
  for (const text of ['1234.5', '1,234.50', '1.234,5', '1 234,50', "1'234.5", '$1,234.50', '1.2345E+03'])
    expect(numberReadings(text, undefined)).toEqual(['1234.5']);
  expect(numberReadings('(0.35)', undefined)).toEqual(['-0.35']);
  expect(numberReadings('1.2.3', undefined)).toEqual([]);
  for (const text of [
    '20260320',
    '3/20/26',
    '20.03.2026',
    '20-Mar-26',
    'Fri Mar 20 2026',
    'March 20th, 2026',
    '2026/03/20 00:00',
  ])
    expect(dateReadings(text, undefined)).toEqual(['2026-03-20']);
});

test('a spread is whole or left out, and its price is never a guess', async () => {
  const { run, requests } = desk();
  const spread = (name, first, second) => `Sell,5,${CALL},${first},${name}\nBuy,${second},${name}`;
  const result = await run(
    [
      'Side,Qty,Option,Price,Spread',
      spread('A', '0.40 credit', `5,${HIGHER},`),
      spread('B', '0.40', `5,${HIGHER},`),
      spread('C', '1.20', `5,${HIGHER},0.80`),
      spread('D', '-1', `x,${HIGHER},`),
    ].join('\n'),
  );
  expect(requests()).toEqual([
    { type: 'order', buy: 5, legs: [`sell 1 ${CALL}`, `buy 1 ${HIGHER}`], price: '-0.4' },
  ]);
  expect(lines(result).join('\n')).toMatch(
    /^4: .*paid or received.*\n6: .*just one.*\n8: .*left out whole.*\n9: The quantity/,
  );
});

test('a leg is never staged alone because its spread is misspelt', async () => {
  const result = await desk().run(`Side,Qty,Option,Price,Spread\nBuy,5,${CALL},0.40,A\nSell,5,${HIGHER},,AA`);
  expect(result.count).toBe(0);
  expect(lines(result)[0]).toBe('2: No other row belongs to the spread "A".');
});

test('columns that are unknown or doubled wait for a mapping', async () => {
  const { preview } = desk();
  const file = `Side,Lots,Option,Price,Limit\nBuy,3,${CALL},1,2`;
  expect((await preview(file)).mappingFault).toMatch(/4 \("Price"\) and 5 \("Limit"\)/);
  expect((await preview(file, { columns: { 4: 'ignore' } })).mappingFault).toMatch(
    /No column gives the Quantity/,
  );
  const { rows } = await preview(file, { columns: { 4: 'ignore', lots: 'qty' } });
  expect(rows[0].slice(0, 5)).toEqual(['Buy', '3', CALL, '', '2.00']);
});

test('an exported basket has no live formula, and imports unchanged', async () => {
  const [from, to] = [desk(), desk()];
  const tickets = [
    {
      request: { buy: 1000, series: CALL, price: '1.20', route: 'srch', giveUp: '0500', id: '@1' },
      note: '=1+1',
      submittedBy: '0101',
    },
    {
      request: { sell: 2, series: CALL, stop: '0.90', tif: 'gtd', until: '2026-03-04' },
      note: `'=a; "b", é`,
    },
    { request: { sell: 3, legs: [`sell 1 ${CALL}`, 'buy 100 XYZ'], price: '-1.125' }, note: '-' },
    {
      request: { buy: 50, series: CALL, price: 1, display: 10, refreshRange: { min: 5, max: 9 }, aon: false },
    },
  ];
  await from.workspace.send(commandOf({ type: 'stage', by: 'FLR1', basket: '+Open', tickets }));
  const { text } = exportBasket(from.inspect, 'FLR1', '+Open');
  expect(text).not.toMatch(/(^|,)"?[=+@]/m);
  expect(lines(await to.run(text))).toEqual([]);
  const held = ({ inspect }) =>
    inspect.staging
      .tickets('FLR1')
      .map(({ basket, terms, note, submittedBy }) => ({ basket, terms, note, submittedBy }));
  expect(held(to)).toHaveLength(4);
  expect(held(to)).toEqual(held(from));
});

test('an upload is imported once', async () => {
  const { importer, upload, workspace, requests } = desk();
  const id = upload(`Side,Qty,Option,Price\nBuy,1,${CALL},1`);
  await importer.run(id, { by: 'FLR1' }, workspace);
  await expect(importer.run(id, { by: 'FLR1' }, workspace)).rejects.toThrow('has been imported');
  expect(requests()).toHaveLength(1);
});

test.each([
  ['limit of 16 MB', () => Buffer.alloc(17 * 2 ** 20, 'a')],
  ['limit of 50,000 rows', () => 'a,b\n'.repeat(50_001)],
  ['limit of 1,000 orders', () => `Side,Qty,Option,Price\n${`Buy,1,${CALL},1\n`.repeat(1001)}`],
  ['unpacks to more than the limit of 64 MB', () => xlsx({ 1: ['a'] }, 2 ** 30)],
  ['not a sound xlsx', () => xlsx({ 1: ['a'] }, 5)],
  ['reaching A9000000', () => xlsx({ 9_000_000: ['a'] })],
  ['desk.csv:2: A quotation mark', () => 'Side,Qty,Option\nBuy,"1,x\nBuy,1,x'],
  ['The file is empty', () => '\n,,\n'],
])('a file is refused: %s', async (message, content) => {
  await expect(desk().preview(content())).rejects.toThrow(message);
});

test("a date inside a symbol is read by the file's clues, and named if there are none", async () => {
  const { run, preview, requests } = desk();
  const unclear = 'Side;Qty;Option;Price\nBuy;1;XYZ 03/04/2026 50 C;1';
  expect((await preview(unclear)).problems).toMatchObject([
    { text: expect.stringContaining('could be 2026-03-04 or 2026-04-03') },
  ]);
  const { problems } = await run(`${unclear}\nBuy;1;xyz 20.3.26 50,0 call;1`);
  expect(problems).toMatchObject([{ text: 'XYZ 2026-04-03 50 C is not a listed series.' }]);
  expect(requests()).toMatchObject([{ series: 'XYZ 2026-03-20 50 C' }]);
});

test('a spread may be priced even', async () => {
  const { run, requests } = desk();
  await run('Side,Qty,Legs,Price\nBuy,1,buy 1 XYZ 2026-03-20 50 C / sell 2 XYZ 2026-03-20 55 C,Even');
  expect(requests()).toMatchObject([{ price: '0' }]);
});

test('an exported cross imports unchanged', async () => {
  const series = 'XYZ 2026-03-20 50 C';
  const crowd = [
    { by: 'MMA1', size: 50, waive: 5 },
    { by: 'MMB1', size: 20 },
  ];
  const tickets = [
    { series, buy: 100, price: 1.125, split: true, contra: {}, crowd },
    { series, sell: 5, price: 0, cabinet: true, position: 'close', crowd },
    {
      legs: [`buy 1 ${series}`, 'sell 1 XYZ 2026-03-20 55 C'],
      sell: 9,
      price: 0.7,
      legPrices: [1.1, 0.4],
      market: true,
      id: 'A',
      contra: { id: 'B;1', capacity: 'customer', giveUp: '0500' },
    },
  ].map((request) => ({ request: { mechanism: 'floor', ...request } }));
  const [from, to] = [desk(), desk()];
  await from.workspace.send(commandOf({ type: 'stage', by: 'FLR1', basket: 'Crosses', tickets }));
  expect(await to.run(exportBasket(from.inspect, 'FLR1', 'Crosses').text)).toMatchObject({
    count: 3,
    problems: [],
  });
  const terms = ({ inspect }) => inspect.staging.tickets('FLR1').map((ticket) => ticket.terms);
  expect(terms(to)).toEqual(terms(from));
});

test.each([
  ['Away Market Maker', 'away-market-maker'],
  ['Away MM', 'away-market-maker'],
  ['Joint Back Office', 'joint-back-office'],
  ['JBO', 'joint-back-office'],
])('the capacity %s is read', async (written, capacity) => {
  const { run, requests } = desk();
  expect(lines(await run(`Side,Qty,Option,Price,Capacity\nBuy,1,${CALL},1.20,${written}`))).toEqual([]);
  expect(requests()).toMatchObject([{ capacity }]);
});

test('a text file of written orders is staged, and each unclear line is asked about', async () => {
  const { run, requests } = desk();
  const text =
    '# From chat\r\npay 1.15 for 2,500 XYZ Mar26 50 calls\r\n\r\nbuy 10 XYZ Jun 50c @1.20\r\nB 2k\tXYZ 3/20 55C mkt\r\n';
  expect(lines(await run(iconv.encode(text, 'utf-16')))).toEqual([
    '4: No "Jun" expiration is listed in XYZ. Which expiration? (2026-03-20 or 2026-04-17 or 2026-09-18)',
  ]);
  expect(requests()).toEqual([
    { buy: 2500, series: CALL, price: '1.15' },
    { buy: 2000, series: HIGHER },
  ]);
});

test('a table reads sizes, dates and credits as the order line does', async () => {
  const { run, requests } = desk();
  await run('Side,Qty,Legs,Price\nSell,2k,+1 XYZ 3/20/26 50 C / -1 XYZ 3/20/26 55 C,1.20 cr');
  expect(requests()).toMatchObject([
    { sell: 2000, legs: [`buy 1 ${CALL}`, `sell 1 ${HIGHER}`], price: '1.2' },
  ]);
});
