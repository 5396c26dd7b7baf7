import { describe, expect, it } from 'vitest';
import { ABC, Practice } from '../../../support/practice.ts';

function electing(postOnly, series?) {
  const x = new Practice({ series });
  x.send({ type: 'quoting', by: 'MMA1', postOnly });
  x.restart();
  return x;
}

describe('Post-Only (§15(c)(3))', () => {
  it.each([
    ['reprice', '5@2.95 × 1@3.00', 'MMA1 buy at 2.95: post-only-repriced §15(c)(3)'],
    ['cancel', 'none × 1@3.00', 'MMA1 buy cancelled 5: post-only §15(c)(3)'],
  ])('%s takes nothing from the book, and keeps the other side', (election, bbo, line) => {
    const x = electing(election, ABC);
    x.sell('S', 1, 3);
    for (const bid of ['5@3.00', '5@3.10'])
      expect([x.quote('MMA1', bid, '5@3.50')[1], x.bbo()]).toEqual([line, bbo]);
    expect(x.inspect.quotes('MMA1', 'ABC')[0].ask.size).toBe(5);
  });

  it.each([
    ['reprice', '5@1.09 × 5@1.50'],
    ['cancel', 'none × 5@1.50'],
  ])('%s against an away market alone shows %s', (election, bbo) => {
    const x = electing(election);
    x.away('1@1.00', '1@1.10');
    x.quote('MMA1', '5@1.10', '5@1.50');
    expect(x.bbo()).toBe(bbo);
  });

  it('returns a bid that has no lower price to go to', () => {
    const x = electing('reprice');
    x.sell('S', 1, 0.01);
    expect(x.quote('MMA1', '5@0.01', '5@0.05')).toContain('MMA1 buy cancelled 5: post-only §15(c)(3)');
  });
});
