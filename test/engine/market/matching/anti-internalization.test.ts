import { describe, expect, it } from 'vitest';
import { Practice } from '../../../support/practice.ts';

const CANCELLED = 'MMA1 sell cancelled 10: anti-internalization §15(c)(1)';

function quoted() {
  const x = new Practice();
  x.quote('MMA1', '10@1.00', '10@1.20');
  return x;
}

describe('Anti-Internalization (§15(c)(1))', () => {
  it.each([
    ['badge', ['ONE']],
    ['account', ['ONE', 'TWO']],
    ['firm', ['ONE', 'TWO', 'THREE']],
  ])('by %s keeps ONE from trading with %j', (antiInternalization, kept) => {
    const accounts = { ONE: 'X', TWO: 'X', THREE: 'Y' };
    const x = new Practice();
    for (const [id, account] of Object.entries(accounts))
      x.send({ type: 'user', id, firm: 'MMA', role: 'market-maker', account });
    x.send({ type: 'quoting', by: 'MMA2', antiInternalization });
    x.restart();
    const stopped = ['ONE', 'TWO', 'THREE', 'MMB1'].filter((by) => {
      x.quote('ONE', '1@1.00', '1@1.20');
      return x.buy('A', 1, 1.2, { by, tif: 'ioc' }).some((line) => line.includes('anti-internalization'));
    });
    expect(stopped).toEqual(kept);
  });

  it('cancels the resting side before any execution, and the order carries on', () => {
    const x = quoted();
    x.sell('S', 2, 1.2);
    expect(x.buy('A', 5, 1.2, { by: 'MMA1' }).slice(1, 4)).toEqual([
      CANCELLED,
      'A buys 2@1.20 from S',
      'A posted 3@1.20',
    ]);
    expect(x.inspect.quotes('MMA1', 'XYZ')[0].bid.size).toBe(10);
  });

  it('spares what the allocation would not have reached', () => {
    const x = quoted();
    x.sell('S', 5, 1.2);
    expect(x.buy('A', 5, 1.2, { by: 'MMA1' })).not.toContain(CANCELLED);
    expect(x.fills()).toEqual(['S 5 customer']);
  });

  it.each([{ tif: 'fok' }, { tif: 'ioc', aon: true }])('does not count its own size towards %j', (terms) => {
    const x = quoted();
    x.sell('S', 5, 1.25);
    x.buy('A', 6, 1.25, { by: 'MMA1', ...terms });
    expect([x.fills(), x.bbo()]).toEqual([[], '10@1.00 × 10@1.20']);
    expect(x.buy('B', 5, 1.25, { by: 'MMA1', ...terms }).slice(1, 3)).toEqual([
      CANCELLED,
      'B buys 5@1.25 from S',
    ]);
  });
});
