/** Whatever happens to an order during one of its three timers. */
import { describe, expect, it } from 'vitest';
import { Practice } from '../../../support/practice.ts';
import { PAUSED, story } from './story.ts';

/** Each leaves X, a Market Order for 10, with 500 ms to run, and says what the timer then does to `qty`. */
const TIMERS = [
  {
    timer: 'Route Timer',
    terms: { route: 'srch' },
    prepare: (x) => x.away('none', '50@1.10'),
    ending: (qty) => `X routed ${qty}@1.10 to AWAY, ${qty} filled`,
  },
  {
    timer: 'Posting Period',
    terms: { buy: 11 },
    prepare: (x) => [x.sell('A', 1, 1.1), x.sell('B', 1, 4)],
    ending: (qty) => `X posted ${qty}@2.10: ${PAUSED}`,
  },
  {
    timer: 'life of a Market Order',
    prepare: (x) => {
      x.send({ type: 'settings', marketOrderTimeout: '500ms' });
      x.send({ type: 'orderHandling', firm: 'BRA', cancelMarketOrders: true });
      x.away('none', '50@1.10');
    },
    ending: (qty) => `X cancelled ${qty}: market-order-timeout §7(a)`,
  },
];

describe.each(TIMERS)('during the $timer', ({ timer, terms, prepare, ending }) => {
  const total = terms?.buy ?? 10;

  /** With 200 ms left. */
  function running(more = {}, from = '10:00:00') {
    const x = new Practice();
    x.at(from);
    prepare(x);
    x.send({ type: 'connect', id: 'C', by: 'BRA1', port: 'fix', cancelOnDisconnect: true });
    x.buy('X', 10, undefined, { ...terms, ...more });
    x.wait(300);
    return x;
  }

  it.each([
    ['a cancel', (x) => x.cancel('X')],
    ['the Kill Switch', (x) => x.send({ type: 'killSwitch', by: 'BRA1', users: ['BRA1'] })],
    ['a disconnect', (x) => x.send({ type: 'drop', id: 'C' })],
  ])('%s ends the order and its timer', (_, act) => {
    const x = running({ connection: 'C' });
    expect(act(x).join()).toContain('X cancelled 10');
    expect(x.wait(5000)).toEqual([]);
  });

  it('a smaller replacement keeps the timer, and only a routable one is exposed', () => {
    const x = running();
    expect(story(x.replace('X', { qty: total - 4 })).slice(1)).toEqual(
      terms?.route ? ['X exposed 6@1.10'] : [],
    );
    expect([x.wait(199), x.wait(1)[0]]).toEqual([[], ending(6)]);
  });

  it('a larger replacement arrives afresh, with a new timer', () => {
    const x = running();
    x.replace('X', { qty: total + 2 });
    expect(x.wait(499)).toEqual([]);
    expect(x.wait(1)[0]).toBe(timer === 'Posting Period' ? `X posted 11@5.00: ${PAUSED}` : ending(12));
  });

  it('a halt ends the timer, and cancels the order only where that was elected', () => {
    const x = running();
    const lines = x.send({ type: 'halt', class: 'XYZ' });
    expect(lines).toContain(terms ? 'X queued' : 'X cancelled 10: halt §7(a)');
    expect(x.wait(5000)).toEqual([]);
  });

  it.each([
    ['day', 'X expired 10: day-ended §7, Supp. .02(a)'],
    ['gtc', 'X queued'],
  ])('the close ends the timer of a %s order', (tif, line) => {
    const x = running({ tif }, '15:59:59.600');
    expect(x.wait(5000).filter((each) => each.startsWith('X '))).toEqual([line]);
  });

  it('a restart keeps the deadline', () => {
    const x = running();
    x.restart();
    expect([story(x.wait(199)), x.wait(1)[0]]).toEqual([[], ending(10)]);
  });
});

describe('timed cancel of Market Orders (§7(a))', () => {
  function held(price, cancelMarketOrders) {
    const x = new Practice();
    x.send({ type: 'orderHandling', firm: 'BRA', cancelMarketOrders });
    x.away('none', '5@1.10');
    x.buy('X', 10, price);
    return x;
  }

  it('counts from the first posting, however often the order is re-priced', () => {
    const x = held(undefined, true);
    x.wait(3999);
    x.away('none', '5@1.15');
    expect(story(x.wait(1))).toEqual(['X cancelled 10: market-order-timeout §7(a)']);
  });

  it.each([
    ['a firm that has not elected it', undefined, false],
    ['a Limit Order', 1.2, true],
  ])('leaves %s alone', (_, price, elected) => {
    const x = held(price, elected);
    expect([x.wait(10_000), x.openIds()]).toEqual([[], ['X']]);
  });
});
