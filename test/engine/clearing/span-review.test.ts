import { describe, expect, test } from 'vitest';
import { testMarketEvent } from '../../../engine/clearing/market-event.ts';
import { DOLLAR, formatInstant, formatPrice, MINUTE_MS, parseCommand } from '../../../engine/index.ts';
import { Practice } from '../../support/practice.ts';

const FIRM = { capacity: 'firm' };
const DAY = { type: 'reviewSpan', from: '09:30', to: '16:00' };
const EVENT = { ground: 'market-event', elsewhere: { penalty: 30_000_000 } };

function awayAtADollar(venue = 'phlx') {
  const market = new Practice({ venue });
  market.away('10@0.90', '10@1.00');
  return market;
}

let orders = 0;
/** BRA buys from BRB at 1.40, through the away offer. */
function overpay(market, buyer = {}, seller = FIRM) {
  market.sell(`S${++orders}`, 1, 1.4, { by: 'BRB1', ...seller });
  market.buy(`A${orders}`, 1, 1.4, { by: 'BRA1', tif: 'ioc', iso: true, ...buyer });
}

/** The refusal's code, or each correction's price. */
function outcome(market, request) {
  market.send(request);
  const corrected = market.events.filter(({ type }) => type === 'corrected');
  return (
    market.events[0].problem?.code ?? corrected.map(({ price }) => (price ? formatPrice(price) : 'nullified'))
  );
}

const preview = (market, request, page = { from: 0, count: 10 }) =>
  market.exchange.inspect.clearing.previewSpan(parseCommand({ ...DAY, ...request }).value, page);

test.each([
  [{ penalty: 30_000_000 * DOLLAR }, true],
  [{ penalty: 30_000_000 * DOLLAR - 1 }, false],
  [{ contracts: 5_000_000, trades: 4999 }, false],
  [{ contracts: 5_000_000, trades: 5000 }, true],
  [{ contracts: 375_000, trades: 7500 }, true],
  [{ contracts: 374_999, trades: 7499, notional: 74_000_000 * DOLLAR }, false],
])('statistics of %o make a Significant Market Event: %s', (statistics, met) => {
  expect(testMarketEvent([], statistics).met).toBe(met);
});

test('the penalty takes the size modifier of each trade, and the notional value its premium', () => {
  const { statistics } = testMarketEvent([
    { qty: 50, price: DOLLAR },
    { qty: 300, price: 2 * DOLLAR },
  ]);
  expect(statistics.map(({ value }) => value)).toEqual([24_000 * DOLLAR, 350, 65_000 * DOLLAR, 2]);
});

describe.each(['phlx', 'mrx'])('on %s', (venue) => {
  test("an event adjusts for a customer, unless that is through the customer's limit", () => {
    const market = awayAtADollar(venue);
    overpay(market);
    overpay(market, FIRM, {});
    market.restart();
    expect(outcome(market, { ...DAY, ...EVENT })).toEqual(['1.15', 'nullified']);
  });

  test("an event's agreed price replaces the NBBO, and (e)(4) nullifies without one", () => {
    const market = awayAtADollar(venue);
    overpay(market);
    expect(preview(market, { ...EVENT, theoretical: 0.5 }).rows[0].ruling.price).toBe(0.65 * DOLLAR);
    expect(outcome(market, { ...DAY, ...EVENT, nullify: true })).toEqual(['nullified']);
  });

  test('a Limit State bars a filing under the rule of the venue', () => {
    const market = awayAtADollar(venue);
    market.send({ type: 'luld', class: 'XYZ', state: 'limit' });
    overpay(market);
    expect(preview(market, { ground: 'obvious', firm: 'BRA' }).problem.rule).toBe(
      venue === 'phlx' ? 'Options 3 §9(d)(5)' : 'Options 3 §20, Supp. .01',
    );
  });

  test.each([
    [200, 2 * MINUTE_MS, '1.15'],
    [200, 2 * MINUTE_MS + 1000, 'nullified'],
    [199, 0, 'nullified'],
  ])('%d customer orders sent over %d ms are each %s', (count, ms, result) => {
    const market = awayAtADollar(venue);
    for (let sent = 1; sent < count; sent++) overpay(market);
    market.wait(ms);
    overpay(market);
    market.restart();
    expect(outcome(market, { ...DAY, ground: 'obvious', firm: 'BRA' })).toEqual(Array(count).fill(result));
  });
});

test('the two minutes run between the orders, however close together they trade', () => {
  const market = awayAtADollar();
  for (let sent = 0; sent < 200; sent++) {
    market.buy(`A${sent}`, 1, 0.95, { by: 'BRA1' });
    market.wait(1000);
  }
  market.away('10@0.50', '10@0.60');
  market.sell('S', 200, 0.95, { by: 'BRB1', ...FIRM });
  expect(preview(market, { ground: 'obvious', firm: 'BRA', theoretical: 0.6 }).totals).toMatchObject({
    nullify: 200,
    adjust: 0,
  });
});

test('a floor trade in a Limit State stays open to review once it is stored in a page', () => {
  const market = new Practice();
  market.send({ type: 'luld', class: 'XYZ', state: 'limit' });
  market.send({
    type: 'cross',
    mechanism: 'floor',
    id: 'F',
    by: 'FLR1',
    series: 'XYZ 2026-03-20 50 C',
    buy: 1,
    price: 2,
    ...FIRM,
    contra: { id: 'G', ...FIRM },
  });
  for (let sent = 0; sent < 101; sent++) overpay(market);
  market.restart();
  const review = { type: 'review', kind: 'obvious', side: 'buy', theoretical: 1 };
  expect(outcome(market, { ...review, trade: 1 })).toEqual(['1.15']);
  expect(outcome(market, { ...review, trade: 2 })).toBe('not-reviewable');
});

test('one trade without a Theoretical Price holds back the whole span', () => {
  const market = awayAtADollar();
  overpay(market, FIRM);
  market.away('10@0.10', '10@3.00');
  overpay(market, FIRM);
  market.send({
    type: 'cross',
    mechanism: 'floor',
    id: 'F',
    by: 'FLR1',
    series: 'XYZ 2026-03-20 55 C',
    buy: 1,
    price: 2,
    ...FIRM,
    contra: { id: 'G', ...FIRM },
  });
  const request = { ...DAY, ground: 'obvious', ownMotion: true };
  expect(outcome(market, request)).toBe('needs-theoretical-price');
  expect(market.events).toHaveLength(1);
  const theoretical = ['50', '55'].map((strike) => ({ series: `XYZ 2026-03-20 ${strike} C`, price: 0.5 }));
  expect(outcome(market, { ...request, theoretical, previewed: 2 })).toBe('preview-outdated');
  expect(outcome(market, { ...request, theoretical, previewed: 3 })).toEqual(['1.15', '0.65', '0.65']);
});

test('a span includes both its ends, and a page keeps the totals of the whole', () => {
  const market = awayAtADollar();
  const times = [1, 2, 3, 4, 5].map(() => {
    market.wait(1);
    overpay(market, FIRM);
    return formatInstant(market.exchange.now);
  });
  const request = { ground: 'obvious', ownMotion: true, from: times[1], to: times[3] };
  const { totals, rows } = preview(market, request, { from: 1, count: 1 });
  expect([totals.adjust, rows.map(({ ruling }) => ruling.tradeId)]).toEqual([3, [3]]);
});

test('a preview follows each new trade, correction and deadline', () => {
  const market = awayAtADollar();
  const adjusted = () =>
    [{ ownMotion: true }, { firm: 'BRA' }].map(
      (keys) => preview(market, { ground: 'obvious', ...keys }).totals.adjust,
    );
  overpay(market, FIRM);
  expect(adjusted()).toEqual([1, 1]);
  overpay(market, FIRM);
  expect(adjusted()).toEqual([2, 2]);
  market.send({ type: 'bust', trade: 1 });
  expect(adjusted()).toEqual([1, 1]);
  market.wait(16 * MINUTE_MS);
  expect(adjusted()).toEqual([1, 0]);
});

test.each([
  [{ ground: 'obvious' }, 'firm'],
  [{ ground: 'obvious', firm: 'BRA', to: '09:00' }, 'to'],
  [{ ground: 'obvious', firm: 'BRA', nullify: true }, 'nullify'],
  [{ ground: 'underlying-quote', firm: 'BRA' }, 'class'],
  [{ ground: 'underlying-print', firm: 'BRA', class: 'XYZ' }, 'notified'],
  [{ ground: 'underlying-print', firm: 'BRA', class: 'XYZ', notified: '17:00' }, 'notified'],
])('%o is refused for its %s', (request, field) => {
  expect(preview(awayAtADollar(), request).problem.field).toBe(field);
});

test.each([
  [50.2, 51, ['nullified']],
  [50.21, 51, []],
  [50.01, 50.99, []],
])('an underlying of 50 × %d that widens to %d gives %j, also after a restart', (usual, wide, result) => {
  const market = awayAtADollar();
  const quote = (ask) => market.send({ type: 'underlying', class: 'XYZ', bid: 50, ask });
  quote(usual);
  market.at('11:00');
  quote(wide);
  overpay(market);
  market.wait(1000);
  quote(usual);
  market.at('11:02');
  market.restart();
  const request = {
    ...DAY,
    ground: 'underlying-quote',
    class: 'XYZ',
    firm: 'BRA',
    from: '11:00',
    to: '11:00:01',
  };
  expect(outcome(market, request)).toEqual(result);
});

describe('an appeal', () => {
  const appeal = { type: 'appeal', by: 'BRB1', trade: 1 };
  function ruledOn(buyer) {
    const market = awayAtADollar();
    overpay(market, buyer);
    expect(outcome(market, appeal)).toBe('no-ruling');
    market.send({ type: 'review', by: 'BRA1', trade: 1, kind: 'obvious' });
    return market;
  }

  test.each([
    [{ decision: 'uphold' }, [], ['BRB']],
    [{ decision: 'overturn' }, ['1.40'], []],
    [{ decision: 'adjust', price: 1.3 }, ['1.30'], []],
    [{ decision: 'nullify' }, ['nullified'], []],
  ])('decided %o gives %j and a fee for %j, once', (keys, result, charged) => {
    const market = ruledOn(FIRM);
    const decide = { type: 'decideAppeal', trade: 1, ...keys };
    expect(outcome(market, decide)).toBe('no-appeal');
    market.send(appeal);
    market.restart();
    expect(outcome(market, decide)).toEqual(result);
    expect(market.events.filter(({ rule }) => rule === 'Options 3 §20(k)(4)').map(({ to }) => to)).toEqual(
      charged,
    );
    expect([outcome(market, decide), outcome(market, appeal)]).toEqual(['no-appeal', 'final']);
  });

  test('is late after thirty minutes', () => {
    const market = ruledOn(FIRM);
    market.wait(30 * MINUTE_MS + 1);
    expect(outcome(market, appeal)).toBe('too-late');
  });

  test('that overturns a nullification tells the parties to trade again', () => {
    const market = ruledOn({});
    market.send(appeal);
    expect(outcome(market, { type: 'decideAppeal', trade: 1, decision: 'overturn' })).toEqual([]);
    expect(market.events[0].text).toContain('enter it again at 1.40');
  });
});

test('on an expiration day that closes early, a Catastrophic Error must be filed by 13:45', () => {
  const series = 'XYZ 2026-11-27 50 C';
  const market = new Practice({ series });
  market.send({ type: 'listSeries', class: 'XYZ', series: [series] });
  market.at('2026-11-27 10:00');
  market.send({ type: 'quote', by: 'LMM1', series, bid: '10@1.00', ask: '10@1.20' });
  market.buy('A', 1, 1.2);
  market.at('13:46');
  expect(preview(market, { ground: 'catastrophic', firm: 'BRA' }).problem.text).toContain(
    'ended at 2026-11-27 13:45:00',
  );
});
