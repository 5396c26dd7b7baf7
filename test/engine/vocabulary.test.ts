import { expect, expectTypeOf, test } from 'vitest';
import {
  citationOn,
  cite,
  describeEvent,
  describeOrder,
  describeOrderOn,
  Exchange,
  explainAllocationOn,
  restate,
  sentenceOn,
  wordsOn,
  type Citation,
  type Rule,
} from '../../engine/index.ts';
import { RENUMBERED } from '../../engine/model/citations.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { Practice, XYZ } from '../support/practice.ts';

test('a rule is cited under the number that its venue gives it', () => {
  expect(cite('phlx', 'Options 3 §7(f)')).toBe('Options 3 §7(f)');
  expect(cite('mrx', 'Options 3 §7(f)')).toBe('Options 3 §7, Supp. .02');
  expect(cite('mrx', 'Options 3 §14(d)(3)')).toBe('Options 3 §14(d)(3)');
  // The type check holds these: an unlisted paragraph is no rule, and a renumbered one needs its venue.
  expectTypeOf<'Options 3 §7(a)'>().toExtend<Citation>();
  expectTypeOf<'Options 3 §7(f)'>().not.toExtend<Citation>();
  expectTypeOf<'Options 3 §7(f)'>().toExtend<Rule>();
  expectTypeOf<'Options 3 §7(z)'>().not.toExtend<Rule>();
  expectTypeOf<'Options 3 §15(z)'>().not.toExtend<Rule>();
});

test("what is already in MRX's terms is left alone", () => {
  for (const rule of Object.values(RENUMBERED)) expect(citationOn('mrx', rule)).toBe(rule);
  const words = 'Limit Order Price Protection and the Primary Market Maker';
  expect(wordsOn('mrx', 'Order Price Protection and the Lead Market Maker')).toBe(words);
  expect(wordsOn('mrx', words)).toBe(words);
});

test('PHLX gets its own events back, uncopied', () => {
  const events = [{ reason: { code: 'ioc', text: 'Rapid Fire', rule: 'Options 3 §7(f)' } }];
  expect(restate('phlx', events)).toBe(events);
});

test("the deprecated functions translate PHLX's text, and keep a user's", () => {
  const reason = {
    code: 'ioc',
    text: 'Rapid Fire purged "Multi-Trigger" and Lead Market Maker 2.',
    rule: 'Options 3 §7(f)',
  };
  expect(restate('mrx', { reason }, { id: 'Lead Market Maker 2' }).reason).toEqual({
    code: 'ioc',
    text: 'Automated Quotation Adjustment purged "Multi-Trigger" and Lead Market Maker 2.',
    rule: 'Options 3 §7, Supp. .02',
  });
  const order = {
    by: 'BRA1',
    id: 'A',
    series: XYZ,
    side: 'buy',
    qty: 1,
    tif: 'day',
    port: 'fix',
    capacity: 'customer',
    directed: 'Rapid Fire',
  } as const;
  const sentence = `buy 1 ${XYZ} at the market, Day, Preferenced to Rapid Fire, Priority Customer`;
  expect(sentenceOn('mrx', order, describeOrder)).toBe(sentence);
  expect(describeOrderOn('mrx', order)).toBe(sentence);
});

test.each([
  [{ tif: 'ioc' }, 'Options 3 §7(b)(3)'],
  [{ iso: true }, 'Options 3 §7(b)(5)'],
  [{ tif: 'opg' }, 'Options 3 §7(o)'],
  [{ buy: 1_000_000 }, 'Options 3 §15(b)(1)(C)'],
  [{ tif: 'gtd', until: '2026-02-27' }, 'Options 3 §7(p)'],
])('an order with %o ends under %s on MRX', (terms, rule) => {
  const mrx = new Practice({ venue: 'mrx' });
  mrx.buy('B', 1, 1, terms);
  expect(mrx.events.at(-1).reason.rule).toBe(rule);
});

test("a fill is explained in MRX's words, and an order's id stays as it was written", () => {
  const mrx = new Practice({ venue: 'mrx' });
  const id = 'Public Customer';
  mrx.buy(id, 5, 1);
  expect(describeEvent(mrx.events[0], 'mrx').text).toBe(
    `BRA1's order Public Customer was accepted: buy 5 ${XYZ} at 1.00 Day, Priority Customer.`,
  );
  mrx.buy(id, 5, 1);
  expect(mrx.sentence()).toContain(id);
  mrx.sell('S', 5, 1);
  const trade = mrx.events.find(({ type }) => type === 'trade');
  expect(explainAllocationOn('mrx', trade)).toMatchObject({
    text: expect.stringMatching(/^Priority Customers trade first/),
    rule: 'Options 3 §10(d)',
  });
  mrx.send({ type: 'appoint', firm: 'MMA', class: 'XYZ', as: 'market-maker' });
  expect(describeEvent(mrx.events[0], 'mrx').text).toBe('MMA is appointed Competitive Market Maker in XYZ.');
});

test("lock-outs are answered in MRX's terms, also after a restart", () => {
  const mrx = new Practice({ venue: 'mrx' });
  mrx.send({
    type: 'rapidFire',
    by: 'MMA1',
    class: 'XYZ',
    period: '1s',
    volume: 1,
    percentage: 1000,
    delta: 1000,
    vega: 1000,
  });
  mrx.quote('MMA1', '10@1.00', '10@1.20');
  mrx.buy('B', 5, 1.2);
  mrx.restart();
  const { reason } = mrx.inspect.lockOuts()[0];
  expect(reason.text).toMatch(/^Automated Quotation Adjustment purged/);
  expect(reason.rule).toBe('Options 3 §15(b)(3)(B)(iv)');
  expect(JSON.stringify(mrx.inspect.risk.badge('MMA1'))).not.toMatch(/Rapid Fire|§15\(c\)/);
});

/** Trips both of a badge's purges and a counting program, and has a ticket held back by that. */
function lockedOut() {
  const x = new Practice({ venue: 'mrx' });
  x.send({ type: 'rapidFire', by: 'MMA1', class: 'XYZ', period: '1s', volume: 1 });
  x.send({ type: 'multiTrigger', by: 'MMA1', period: '10s', triggers: 0 });
  x.send({
    type: 'marketWideRisk',
    firm: 'BRA',
    program: 'DESK',
    users: ['BRA1'],
    period: '10s',
    contracts: 1,
  });
  x.quote('MMA1', '10@1.00', '10@1.20');
  x.buy('B', 5, 1.2);
  x.send({
    type: 'stage',
    by: 'BRA1',
    basket: 'Day',
    tickets: [{ request: { series: XYZ, buy: 1, price: 1 } }],
  });
  x.send({ type: 'releaseTickets', by: 'BRA1', basket: 'Day', when: 'now' });
  x.send({ type: 'moveTickets', by: 'BRA1', basket: 'Day', to: 'Later' });
  return x;
}

test("a format 1 MRX workspace, which stored its reasons in PHLX's words, reads in MRX's", () => {
  const mrx = lockedOut();
  const format1 = JSON.parse(
    JSON.stringify([...mrx.store.facts()])
      .replaceAll('Automated Quotation Adjustment purged', 'Rapid Fire purged')
      .replaceAll('Market-Wide Parameter blocks', 'Multi-Trigger blocks')
      .replaceAll('§15(b)(3)(B)(iv)', '§15(c)(2)(F)')
      .replaceAll('§15(b)(1)(D)(i)', '§15(a)(3)(A)'),
  );
  expect(JSON.stringify(format1).match(/Rapid Fire|Multi-Trigger|§15\(c\)|§15\(a\)/g)).toHaveLength(6);
  const reasonsIn = (exchange) => {
    const lockOuts = exchange.inspect.lockOuts().map(({ reason }) => reason);
    const held = exchange.inspect.staging.tickets('BRA1')[0].heldBack;
    const [undone] = exchange.apply({ type: 'undoStaging', by: 'BRA1' });
    return [...lockOuts, held, undone.ticket.heldBack];
  };
  const restored = Exchange.restore(mrx.store.facts());
  const expected = reasonsIn(mrx.exchange);
  expect(expected.map(({ code }) => code)).toEqual([
    'market-wide',
    'multi-trigger',
    'rapid-fire',
    'market-wide',
    'market-wide',
  ]);
  expect(expected[1].text).toMatch(/^Market-Wide Parameter blocks/);
  expect(reasonsIn(restored)).toEqual(expected);
  expect(reasonsIn(Exchange.restore(format1))).toEqual(expected);
});

test('MRX refuses Snapshots and FLEX', () => {
  const mrx = new Practice({ venue: 'mrx' });
  mrx.apply(commandOf({ type: 'cancelSnapshot', by: 'FLR1' }));
  expect(mrx.sentence()).toBe('MRX has no trading floor, so it has no Snapshots. Use a PHLX workspace.');
  mrx.apply({ type: 'flexClass', class: 'XYZ' });
  expect(mrx.events).toMatchObject([{ type: 'refused', problem: { code: 'no-floor' } }]);
});
