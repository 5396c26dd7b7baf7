import { describe, expect, it } from 'vitest';
import { parseCommand } from '../../../engine/index.ts';
import { XYZ } from '../../support/practice.ts';

const order = { type: 'order', id: 'a', by: 'BRA1', series: XYZ, buy: 10, price: 1.2 };
const quote = { series: XYZ, bid: '10@1.00', ask: '10@1.20' };
const grid = { type: 'listSeries', class: 'XYZ', expirations: ['2026-03-20'] };

describe('parseCommand', () => {
  it('reads an order as people write it', () => {
    const request = {
      type: 'order',
      id: 7,
      by: ' bra1 ',
      series: '.xyz260320c50',
      sell: '1,000',
      price: '$1.15',
      tif: 'IOC',
      aon: 'yes',
    };
    expect(parseCommand(request).value).toEqual({
      type: 'order',
      id: '7',
      by: 'BRA1',
      series: XYZ,
      side: 'sell',
      qty: 1000,
      price: 11_500,
      tif: 'ioc',
      aon: true,
    });
  });

  it.each(['none', 'NONE', '0@0', '0@1.00', undefined])('reads a bid of %s as no bid', (bid) => {
    expect(parseCommand({ type: 'quote', by: 'MMA1', series: XYZ, bid, ask: '5 @ 1.2' }).value).toEqual({
      type: 'quotes',
      by: 'MMA1',
      quotes: [{ series: XYZ, ask: { size: 5, price: 12_000 } }],
    });
  });

  it.each(['abc', '', ' ', null, 0, -1, '1,20', 0.1 + 0.2, 1e5, NaN, true, [], {}])(
    'never takes a price of %j for a Market Order',
    (price) =>
      expect(parseCommand({ ...order, price }).problem).toMatchObject({ code: 'bad-value', field: 'price' }),
  );

  it.each([0, -1, 1.5, 1e12, 1e21, '', '1.000', '1,00', 'ten', null])('refuses a quantity of %j', (buy) => {
    expect(parseCommand({ ...order, buy }).problem).toMatchObject({ code: 'bad-value', field: 'buy' });
  });

  it.each([
    [null, 'missing', 'type'],
    ['order', 'missing', 'type'],
    [[], 'missing', 'type'],
    [{ type: 'constructor' }, 'unknown-command', 'type'],
    [{ ...order, price: undefined, prise: 1.2 }, 'unknown-key', 'prise'],
    [{ ...order, series: undefined }, 'missing', 'series'],
    [{ ...order, sell: 1 }, 'bad-value', 'buy'],
    [{ ...order, buy: undefined }, 'bad-value', 'buy'],
    [{ ...order, id: 'a\nb' }, 'bad-value', 'id'],
    [{ ...order, id: 'a'.repeat(65) }, 'bad-value', 'id'],
    [{ ...order, tif: 'soon' }, 'bad-value', 'tif'],
    [{ ...order, aon: 'maybe' }, 'bad-value', 'aon'],
    [{ ...order, refreshRange: { min: 1 } }, 'missing', 'refreshRange.max'],
    [{ type: 'quotes', by: 'MMA1', quotes: [quote, { ...quote, bid: '10' }] }, 'bad-value', 'quotes.1.bid'],
    [{ type: 'quotes', by: 'MMA1', quotes: [{ ...quote, ask: '10@0' }] }, 'bad-value', 'quotes.0.ask'],
    [{ type: 'quotes', by: 'MMA1', quotes: [] }, 'bad-value', 'quotes'],
    [{ type: 'quotes', by: 'MMA1', quotes: Array(201).fill(quote) }, 'bad-value', 'quotes'],
    [{ type: 'killSwitch', by: 'BRA1', users: 'BRA1' }, 'bad-value', 'users'],
    [{ type: 'reenable', user: 'BRA1', firm: 'BRA' }, 'bad-value', 'user'],
    [grid, 'bad-value', 'series'],
    [{ ...grid, strikes: [1.0001] }, 'bad-value', 'strikes'],
  ])('names the key at fault: case %#', (request, code, field) => {
    expect(parseCommand(request).problem).toEqual({
      code,
      field,
      text: expect.stringMatching(/^[A-Z"].*\.$/),
    });
  });

  it('says what it wanted and what it got, briefly', () => {
    expect(parseCommand({ ...order, buy: 1.5 }).problem.text).toBe(
      'The quantity to buy must be a whole number from 1 to 999,999,999, not 1.5.',
    );
    expect(parseCommand({ ...order, series: 'x'.repeat(1e6) }).problem.text.length).toBeLessThan(120);
  });
});
