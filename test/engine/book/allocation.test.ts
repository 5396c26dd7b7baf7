import { describe, expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';

const firm = { capacity: 'firm' };

describe('price priority (§10(a))', () => {
  it('trades the best price first, at the resting price', () => {
    const x = new Practice();
    expect(x.sell('A', 5, 1.2)).toEqual(['A accepted', 'A posted 5@1.20', 'bbo none × 5@1.20']);
    x.sell('B', 5, 1.1, firm);
    x.sell('C', 5, 1.26);
    expect(x.buy('D', 12, 1.25)).toEqual([
      'D accepted',
      'D buys 5@1.10 from B',
      'D buys 5@1.20 from A',
      'D posted 2@1.25',
      'bbo 2@1.25 × 5@1.26',
    ]);
  });

  it('names both parties and what each has left', () => {
    const x = new Practice();
    x.quote('MMA2', '10@1.00', '10@1.20');
    x.sell('S', 4, 0.9, { capacity: 'professional' });
    expect(x.events[1]).toEqual({
      type: 'trade',
      at: x.exchange.now,
      tradeId: 1,
      series: x.series,
      price: 10_000,
      qty: 4,
      buy: { user: 'MMA2', firm: 'MMA', capacity: 'market-maker', leaves: 6 },
      sell: { user: 'BRB1', firm: 'BRB', capacity: 'professional', orderId: 1, id: 'S', leaves: 0 },
      buyClearing: expect.objectContaining({ occ: '0202' }),
      sellClearing: expect.objectContaining({ occ: '0102' }),
      incoming: 'sell',
      allocation: { tier: 'market-maker', contracts: 4, size: 10, total: 10 },
    });
  });
});

describe('the tiers at one price (§10(a)(1))', () => {
  it('fills Public Customers in time, whatever their size', () => {
    const x = new Practice();
    x.sell('A', 2, 1.2);
    x.sell('B', 50, 1.2);
    x.sell('C', 90, 1.2);
    x.buy('X', 30, 1.2);
    expect(x.fills()).toEqual(['A 2 customer', 'B 28 customer']);
  });

  it.each(['professional', 'firm', 'broker-dealer'])(
    'puts a %s order behind later customers and Market Makers',
    (capacity) => {
      const x = new Practice();
      x.sell('F', 10, 1.2, { capacity });
      x.quote('MMA1', '1@1.00', '10@1.20');
      x.sell('C', 4, 1.2);
      x.buy('X', 16, 1.2);
      expect(x.fills()).toEqual(['C 4 customer', 'MMA1 10 market-maker', 'F 2 pro-rata']);
    },
  );

  it("shares the Market Makers' tier between their orders and quotes", () => {
    const x = new Practice();
    x.quote('MMA1', '1@1.00', '10@1.20');
    x.sell('M', 30, 1.2, { by: 'MMB1' });
    x.buy('X', 8, 1.2);
    expect(x.fills()).toEqual(['M 6 market-maker', 'MMA1 2 market-maker']);
  });

  it('serves every tier in turn', () => {
    const x = new Practice();
    x.sell('FR', 30, 1.2, { ...firm, display: 5 });
    x.quote('MMA1', '1@1.00', '10@1.20');
    x.quote('LMM1', '1@1.00', '10@1.20');
    x.sell('CR', 12, 1.2, { display: 2 });
    x.buy('X', 40, 1.2);
    expect(x.fills()).toEqual([
      'CR 2 customer',
      'LMM1 10 lead',
      'MMA1 10 market-maker',
      'FR 5 pro-rata',
      'CR 10 non-displayed-customer',
      'FR 3 non-displayed-pro-rata',
    ]);
  });
});

describe('Size Pro-Rata (§10(a))', () => {
  it.each([
    // 14 × 30/60 = 7; 14 × 20/60 = 4.67, so 5; 2 are left.
    [[10, 20, 30], 14, ['C 7', 'B 5', 'A 2']],
    [[10, 10, 10], 10, ['A 4', 'B 4', 'C 2']],
    [[10, 10, 10], 1, ['A 1']],
    [[10, 10, 10], 4, ['A 2', 'B 2']],
    [[1, 99], 50, ['B 50']],
    [[10, 30], 20, ['B 15', 'A 5']],
    [[3, 7], 11, ['B 7', 'A 3']],
    // 999,999 × 999,999 ÷ 1,999,997 is a hair over 499,999.75.
    [[999_998, 999_999], 999_999, ['B 500000', 'A 499999']],
  ])('shares among %j an order of %i', (sizes, qty, expected) => {
    const x = new Practice();
    sizes.forEach((size, index) => x.sell('ABC'[index], size, 1.2, firm));
    x.buy('X', qty, 1.2);
    expect(x.fills()).toEqual(expected.map((fill) => `${fill} pro-rata`));
  });

  it('measures what is left of each order, not what it began with', () => {
    const x = new Practice();
    x.buy('A', 40, 1, firm);
    x.sell('S', 30, 1);
    x.buy('B', 30, 1, firm);
    x.sell('T', 8, 1);
    expect(x.fills()).toEqual(['B 6 pro-rata', 'A 2 pro-rata']);
  });
});
