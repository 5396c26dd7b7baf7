import { describe, expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';

function limited(limits) {
  const x = new Practice();
  x.send({ type: 'optionalLimits', firm: 'BRA', ...limits });
  x.restart();
  return x;
}

describe('the optional limits (§28)', () => {
  it.each([
    [{ orderQty: 10 }, 11, 1.1],
    [{ orderNotional: 1100 }, 10, 1.11],
  ])('%j rejects the FIX order that is past it', (limits, qty, price) => {
    const x = limited(limits);
    expect(x.buy('AT', 10, 1.1)[0]).toBe('AT accepted');
    expect(x.buy('PAST', qty, price, { by: 'BRA2' })).toEqual(['PAST rejected: firm-limit §28(d)']);
    expect(x.buy('OTTO', qty, price, { port: 'otto' })[0]).toBe('OTTO accepted');
    expect(x.buy('OTHER', qty, price, { by: 'BRB1' })[0]).toBe('OTHER accepted');
    x.replace('AT', { qty, price });
    expect(x.openIds()).toEqual(['OTTO', 'OTHER']);
  });

  it.each([{ dailyQty: 10 }, { dailyNotional: 1000 }])(
    '%j rejects what follows the order that passes it, for the day',
    (limits) => {
      const x = limited(limits);
      x.buy('AT', 10, 1);
      x.cancel('AT');
      expect(x.buy('PAST', 1, 1, { by: 'BRA2' })[0]).toBe('PAST accepted');
      x.restart();
      expect(x.buy('NEXT', 1, 1)).toEqual(['NEXT rejected: firm-limit §28(c)']);
      expect(x.buy('OTTO', 1, 1, { port: 'otto' })[0]).toBe('OTTO accepted');
      x.at('2026-03-03 06:00');
      x.restart();
      expect(x.inspect.risk.firm('BRA').optional).toMatchObject({ qty: 0, notional: 0 });
      x.buy('NEW', 11, 1);
      expect(x.buy('LAST', 1, 1)).toEqual(['LAST rejected: firm-limit §28(c)']);
    },
  );

  it("totals a replacement's increase", () => {
    const x = limited({ dailyQty: 100 });
    x.buy('A', 10, 1);
    x.replace('A', { qty: 12, price: 1.5 });
    x.replace('A', { qty: 5 });
    expect(x.inspect.risk.firm('BRA').optional).toMatchObject({ qty: 12, notional: 1800 * 10_000 });
  });

  it.each([
    [{ orderNotional: 5000 }, 'rejected: firm-limit §28(e)'],
    [{ dailyNotional: 5000 }, 'rejected: firm-limit §28(e)'],
    [{ orderQty: 5 }, 'accepted'],
  ])('under %j a Market Order or plain stop is %s', (limits, outcome) => {
    const x = limited(limits);
    x.sell('S', 5, 1);
    expect(x.buy('M', 1)[0]).toBe(`M ${outcome}`);
    expect(x.buy('STOP', 1, undefined, { stop: 2 })[0]).toBe(`STOP ${outcome}`);
  });
});
