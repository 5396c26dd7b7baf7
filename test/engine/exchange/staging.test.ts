import { describe, expect, test } from 'vitest';
import { commandOfTicket, instantOf, outlookOf, parseCommand } from '../../../engine/index.ts';
import { Practice, XYZ } from '../../support/practice.ts';

const HIGHER = 'XYZ 2026-03-20 55 C';
const by = 'BRA1';
const basket = 'Morning';
const buy = (qty, price, more = {}) => ({ series: XYZ, buy: qty, price, ...more });
const spread = (more = {}) => ({ legs: [`buy 1 ${XYZ}`, `sell 1 ${HIGHER}`], buy: 2, price: 0.8, ...more });

class Desk extends Practice {
  stage(...requests) {
    this.act('stage', { basket, tickets: requests.map((request) => ({ request })) });
  }

  act(type, keys = { basket }) {
    this.send({ type, by, ...keys });
  }

  tickets() {
    return this.inspect.staging.tickets(by);
  }

  states() {
    return this.tickets().map(({ state }) => state);
  }

  sizes() {
    return this.tickets().map(({ terms }) => terms.qty);
  }

  outlook() {
    const [ticket] = this.tickets();
    return outlookOf(this.inspect, ticket, this.exchange.check(commandOfTicket(ticket.terms))).text;
  }

  quoteBoth() {
    this.quote('MMA1', '10@1.00', '10@1.20');
    this.quote('MMA1', '10@0.40', '10@0.50', HIGHER);
  }
}

describe('editing', () => {
  test('records the required information and each change, and survives a restart', () => {
    const desk = new Desk();
    desk.stage(buy(10, 1));
    const receivedAt = desk.exchange.now;
    desk.wait(5000);
    desk.act('editTicket', { ticket: 1, request: { sell: 10, price: null }, submittedBy: 551 });
    desk.restart();
    const [ticket] = desk.tickets();
    expect(ticket).toMatchObject({ receivedAt, capacity: 'customer', position: 'open', submittedBy: '0551' });
    expect(ticket.changes[1].text).toMatch(/side from buy to sell/);
    expect(ticket.changes[1].text).toMatch(/price from 1.00 to market/);
    expect(desk.openIds()).toEqual([]);
  });

  test.each([
    [buy(0, 1), /^Entry 2: The quantity to buy/],
    [{ type: 'killSwitch', users: [by] }, /A ticket holds an order/],
    [buy(1, 1, { by: 'BRB1' }), /cannot stage an order of BRB1's/],
  ])('stages nothing if one entry is bad: %j', (request, sentence) => {
    const desk = new Desk();
    desk.stage(buy(1, 1), request);
    expect(desk.sentence()).toMatch(sentence);
    expect(desk.tickets()).toEqual([]);
  });

  test('duplicates, scales, moves and removes, and undoes each after a restart', () => {
    const desk = new Desk();
    desk.stage(buy(5, 1, { id: 'mine' }));
    desk.act('duplicateTickets');
    expect(desk.tickets().map(({ terms }) => terms.id)).toEqual(['mine', 'S2']);
    desk.act('scaleTickets', { basket, percent: 150 });
    desk.act('moveTickets', { tickets: [2], to: 'Later' });
    desk.act('removeTickets');
    expect(desk.inspect.staging.baskets(by)).toEqual([{ name: 'Later', staged: 1, armed: 0, released: 0 }]);
    desk.restart();
    const undone = [1, 2, 3, 4, 5].map(() => (desk.act('undoStaging', {}), desk.sizes()));
    expect(undone).toEqual([[7, 7], [7, 7], [5, 5], [5], []]);
  });

  test('keeps to the size of a basket, and to its owner', () => {
    const desk = new Desk();
    desk.stage(...Array(501).fill(buy(1, 1)));
    desk.act('duplicateTickets');
    expect(desk.sentence()).toMatch(/1,002 tickets, and the limit is 1,000/);
    desk.send({ type: 'releaseTickets', by: 'BRB1', tickets: [1] });
    expect(desk.sentence()).toBe('BRB1 has no ticket 1.');
    expect(desk.tickets()).toHaveLength(501);
  });
});

describe('release', () => {
  test('happens once, whatever is undone or repeated', () => {
    const desk = new Desk();
    desk.stage(buy(5, 1));
    desk.act('scaleTickets', { basket, percent: 200 });
    desk.act('releaseTickets');
    desk.act('removeTickets');
    desk.restart();
    desk.act('undoStaging', {});
    desk.act('undoStaging', {});
    desk.act('releaseTickets', { tickets: [1] });
    expect(desk.sentence()).toMatch(/released already/);
    expect(desk.inspect.openOrders()).toMatchObject([{ orderId: desk.tickets()[0].orderId, leaves: 10 }]);
  });

  test('holds back what cannot be sent, and sends the rest', () => {
    const desk = new Desk();
    desk.stage(buy(1, 1, { series: 'XYZ 2026-03-20 51.5 C' }), buy(1, 1));
    desk.act('releaseTickets');
    expect(desk.states()).toEqual(['staged', 'released']);
    expect(desk.tickets()[0].heldBack.text).toMatch(/51.5/);
  });

  test('does not follow re-entry after a lock-out', () => {
    const desk = new Desk();
    desk.act('killSwitch', { users: [by] });
    desk.stage(buy(1, 1));
    desk.act('releaseTickets');
    desk.send({ type: 'reenable', user: by });
    desk.wait(60_000);
    expect(desk.states()).toEqual(['staged']);
  });
});

describe('at the open', () => {
  function armed(...requests) {
    const desk = new Desk({ start: '07:00' });
    desk.stage(...requests);
    desk.act('releaseTickets', { basket, when: 'open' });
    desk.restart();
    desk.at('09:29');
    return desk;
  }

  test('an Opening Only order joins the opening, and IOC orders follow it', () => {
    const desk = armed(buy(3, 1.2, { tif: 'opg' }), buy(2, 1.2, { tif: 'ioc' }), spread({ tif: 'ioc' }));
    desk.quoteBoth();
    expect(desk.states()).toEqual(['armed', 'armed', 'armed']);
    desk.at('09:35');
    const trades = desk.events.filter(({ type }) => type === 'trade');
    expect(trades.map(({ qty, opening }) => [qty, opening !== undefined])).toEqual([
      [3, true],
      [2, false],
      [2, false],
      [2, false],
    ]);
  });

  test('waits for a series that opens late, across a restart', () => {
    const desk = armed(buy(2, 1.2, { tif: 'ioc' }));
    desk.send({ type: 'halt', series: XYZ });
    desk.at('10:00');
    desk.restart();
    expect(desk.states()).toEqual(['armed']);
    desk.quoteBoth();
    desk.send({ type: 'resume', series: XYZ });
    desk.at('10:10');
    expect(desk.states()).toEqual(['released']);
    expect(desk.bbo()).toMatch(/× 8/);
  });

  test('lapses if its series never opens', () => {
    const desk = armed(buy(2, 1.2, { tif: 'ioc' }));
    desk.send({ type: 'halt', series: XYZ });
    desk.at('17:00');
    expect(desk.tickets()).toMatchObject([{ state: 'staged', heldBack: { code: 'never-opened' } }]);
  });

  test('can be disarmed, or set for a later day', () => {
    const desk = armed(buy(1, 1), buy(2, 1));
    desk.act('disarmTickets', { tickets: [1] });
    desk.act('releaseTickets', { tickets: [2], when: 'open', on: '2026-03-04' });
    desk.at('2026-03-04 09:29');
    expect(desk.states()).toEqual(['staged', 'armed']);
    desk.at('09:31');
    expect(desk.openIds()).toEqual(['S2']);
  });
});

test.each([
  [buy(1, 1.2), /^Would trade/],
  [buy(1, 1.1), /^Not marketable/],
  [buy(11, 1.2, { tif: 'fok' }), /whole size/],
  [buy(1, 1.2, { tif: 'opg' }), /^Would be rejected: The series is open/],
  [spread(), /^Would trade/],
  [spread({ price: 0.7 }), /^Not marketable/],
])('the outlook of %j', (request, text) => {
  const desk = new Desk();
  desk.quoteBoth();
  desk.stage(request);
  expect(desk.outlook()).toMatch(text);
});

test("an Opening Only ticket that is armed for tomorrow is not judged by today's open series", () => {
  const desk = new Desk();
  desk.stage(buy(1, 1.2, { tif: 'opg' }));
  desk.act('releaseTickets', { basket, when: 'open' });
  expect(desk.outlook()).toBe('Waits for the open');
});

describe('a cross', () => {
  const broker = { by: 'FLR1', basket };
  const cross = (more = {}) => ({ mechanism: 'floor', ...buy(10, 1.1), contra: {}, ...more });

  function staged(request) {
    const desk = new Desk();
    desk.tickets = () => desk.inspect.staging.tickets(broker.by);
    desk.quoteBoth();
    desk.act('stage', { ...broker, tickets: [{ request }] });
    return desk;
  }
  const release = (desk, more = {}) =>
    desk.exchange.apply(parseCommand({ type: 'releaseTickets', ...broker, ...more }).value);
  const trades = (events) =>
    events
      .filter(({ type }) => type === 'trade')
      .map(({ buy, sell, qty, price }) => `${buy.id} ${sell.id} ${qty} ${price}`);

  test('is scaled and duplicated, and each copy trades under ids of its own', () => {
    const desk = staged(cross({ id: 'A', contra: { id: 'B' } }));
    desk.act('scaleTickets', { ...broker, percent: 300 });
    desk.act('duplicateTickets', broker);
    desk.restart();
    expect(trades(release(desk))).toEqual(['A B 30 11000', 'S2 S2-C 30 11000']);
    expect(desk.states()).toEqual(['released', 'released']);
  });

  test.each([
    [{}, /^Would trade/],
    [{ price: 1.25 }, /^Would be returned/],
    [{ snapshot: true }, /^Would be rejected: FLR1 has no Snapshot/],
    [{ series: null, ...spread({ price: 0.7 }) }, /^Would trade/],
  ])('is checked after the edit %o', (request, outlook) => {
    const desk = staged(cross());
    desk.act('editTicket', { by: broker.by, ticket: 1, request });
    expect(desk.outlook()).toMatch(outlook);
  });

  test('records a change to its contra side', () => {
    const desk = staged(cross());
    desk.act('editTicket', { by: broker.by, ticket: 1, request: { contra: { capacity: 'customer' } } });
    expect(desk.tickets()[0].changes[1].text).toBe('Changed contra capacity from firm to customer.');
  });

  test('armed for the open, waits until its series has opened', () => {
    const desk = staged(cross());
    release(desk, { when: 'open' });
    desk.exchange.apply({ type: 'advance' }, instantOf('2026-03-03', '09:35'));
    expect(desk.states()).toEqual(['armed']);
    const quote = parseCommand({ type: 'quote', by: 'MMA1', series: XYZ, bid: '10@1.00', ask: '10@1.20' });
    expect(trades(desk.exchange.apply(quote.value))).toEqual(['S1 S1-C 10 11000']);
  });
});

describe('what was settled for a cross', () => {
  const crowd = [{ by: 'MMA1', size: 50 }];
  const settled = { mechanism: 'floor', crowd, legPrices: [1.1, 0.3], snapshot: true };
  const kept = ({ terms }) => ['crowd', 'legPrices', 'snapshot'].filter((key) => terms[key]);

  test.each([
    [{ sell: 2 }, ['legPrices']],
    [{ legs: [`sell 1 ${XYZ}`, `buy 1 ${HIGHER}`] }, []],
    [{ series: XYZ }, []],
    [{ price: 0.75 }, []],
    [{ legPrices: [1.2, 0.4] }, ['legPrices']],
    [{ buy: 3 }, ['crowd', 'legPrices']],
    [{ sell: 2, crowd }, ['crowd', 'legPrices']],
    [{ price: '0.80', capacity: 'firm' }, ['crowd', 'legPrices', 'snapshot']],
  ])('after the edit %j, %j still holds', (request, keys) => {
    const desk = new Desk();
    desk.stage(spread(settled));
    desk.act('editTicket', { ticket: 1, request });
    expect(kept(desk.tickets()[0])).toEqual(keys);
    desk.act('undoStaging', {});
    expect(kept(desk.tickets()[0])).toHaveLength(3);
  });

  test('a copy has no crowd and no Snapshot, and a tied order keeps its stock price at a new net', () => {
    const desk = new Desk();
    desk.stage(
      spread({ ...settled, legs: [`buy 1 ${XYZ}`, 'sell 50 XYZ'], legPrices: [1.1, 50], price: -23.9 }),
    );
    desk.act('duplicateTickets');
    desk.act('editTicket', { ticket: 1, request: { price: -23.95 } });
    expect(desk.tickets().map(kept)).toEqual([['legPrices'], ['legPrices']]);
  });
});

test('a Give Up that would not be honoured is warned of on either side, and the release records it', () => {
  const desk = new Desk();
  const cross = { mechanism: 'customer', contra: { giveUp: '9999' } };
  desk.stage(buy(1, 1, { giveUp: '9999' }), buy(1, 1, cross), buy(1, 1));
  const warnings = () => desk.tickets().map((ticket) => desk.inspect.staging.warning(ticket)?.text);
  const why =
    "is not honoured: 9999 is no Clearing Member's number. The default number, 0101, is used instead.";
  const expected = [`Give Up ${why}`, `The contra side's Give Up ${why}`, undefined];
  expect(warnings()).toEqual(expected);
  desk.act('releaseTickets');
  desk.restart();
  expect(warnings()).toEqual(expected);
  expect(desk.tickets()[0].changes.at(-1).text).toBe(`Released as order S1. Give Up ${why}`);
});

test("a ticket takes its customer's defaults, and is warned of a Give Up that the customer gets later", () => {
  const desk = new Desk();
  const customer = {
    type: 'customer',
    firm: desk.inspect.users().find(({ id }) => id === by).firm,
    id: 'ACME',
  };
  desk.send({ ...customer, capacity: 'professional' });
  desk.stage(buy(1, 1, { customer: 'ACME' }));
  desk.send({ ...customer, giveUp: '9999' });
  const [ticket] = desk.tickets();
  expect([ticket.capacity, desk.inspect.staging.warning(ticket).code]).toEqual([
    'professional',
    'unknown-number',
  ]);
});
