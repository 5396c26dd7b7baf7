import { describe, expect, it } from 'vitest';
import { ABC, Practice } from '../../../support/practice.ts';

const [cancel, reprice] = [{ addLiquidity: 'cancel' }, { addLiquidity: 'reprice' }];
const REPRICED = 'add-liquidity-repriced §7(n)';

function quoted() {
  const x = new Practice();
  x.quote('MMA1', '10@1.00', '10@1.20');
  return x;
}

describe('Add Liquidity Orders (§7(n))', () => {
  it('posts when it would not take, and then trades like any order', () => {
    const x = quoted();
    expect(x.buy('A', 5, 1.19, cancel)).toEqual(['A accepted', 'A posted 5@1.19', 'bbo 5@1.19 × 10@1.20']);
    expect(x.sell('X', 5, 1.1)).toContain('X sells 5@1.19 to A');
  });

  it.each([1.2, 1.25])('is cancelled or re-priced at %d, as it asks', (price) => {
    const x = quoted();
    expect(x.buy('A', 5, price, cancel)).toEqual(['A accepted', 'A cancelled 5: would-take §7(n)']);
    expect(x.buy('B', 5, price, reprice)).toEqual([
      'B accepted',
      `B posted 5@1.19: ${REPRICED}`,
      'bbo 5@1.19 × 10@1.20',
    ]);
  });

  it('stays at its new price when the offer leaves', () => {
    const x = quoted();
    x.buy('A', 5, 1.25, reprice);
    x.quote('MMA1', 'none', 'none');
    x.away('none', '5@1.50');
    expect(x.bbo()).toBe('5@1.19 × none');
  });

  it('is re-priced behind the national best, where that is away', () => {
    const x = quoted();
    x.away('5@1.05', 'none');
    expect(x.sell('A', 5, 1, reprice)).toContain(`A posted 5@1.06: ${REPRICED}`);
  });

  it('keeps clear of interest that is not displayed at its price', () => {
    const x = new Practice();
    x.away('none', '5@1.10');
    x.buy('HELD', 5, 1.2);
    expect(x.sell('A', 5, 1.1, cancel)).toContain('A cancelled 5: would-take §7(n)');
    expect(x.sell('B', 5, 1.1, reprice)).toContain(`B posted 5@1.11: ${REPRICED}`);
  });

  it.each([cancel, reprice])('follows §5(d) where it would lock only an away market: %j', (terms) => {
    const x = quoted();
    x.away('none', '5@1.10');
    expect(x.buy('A', 5, 1.15, terms)).toContain('A posted 5@1.10 shown at 1.09: away-repriced §5(d)');
  });

  it('does not take when an away market releases it', () => {
    const x = new Practice();
    x.away('none', '5@1.10');
    x.buy('A', 5, 1.2, cancel);
    x.sell('S', 5, 1.15);
    expect(x.away('none', 'none')).toEqual([
      'away none × none',
      'A cancelled 5: would-take §7(n)',
      'bbo none × 5@1.15',
    ]);
  });

  it('does not take when replaced', () => {
    const x = quoted();
    x.buy('A', 5, 1.1, reprice);
    expect(x.replace('A', { price: 1.3 })).toContain(`A posted 5@1.19: ${REPRICED}`);
  });

  it('steps by the increment on its own side of $3.00', () => {
    const x = new Practice({ series: ABC });
    x.sell('S', 5, 3);
    expect(x.buy('A', 5, 3, reprice)).toContain(`A posted 5@2.95: ${REPRICED}`);
  });

  it('is cancelled where no price lies behind the offer', () => {
    const x = new Practice();
    x.sell('S', 5, 0.01);
    expect(x.buy('A', 5, 0.01, reprice)).toEqual(['A accepted', 'A cancelled 5: would-take §7(n)']);
  });
});
