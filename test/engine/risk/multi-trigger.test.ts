import { describe, expect, it } from 'vitest';
import { ABC } from '../../support/practice.ts';
import { CALL, Quoter } from '../../support/quoter.ts';

const BLOCKED = (badge) => [`${badge} quote rejected: multi-trigger §15(c)(2)(F)`];

/** Rapid Fire has purged MMA1 in XYZ once, and one purge in ten seconds is allowed. */
function purgedOnce(keys = {}) {
  const x = new Quoter();
  x.set('rapidFire', { period: '1s', volume: 5 });
  x.set('multiTrigger', { period: '10s', triggers: 1, ...keys });
  expect(x.trade(6)).toEqual(['volume']);
  return x;
}

describe('Multi-Trigger (§15(c)(2)(C))', () => {
  it.each([
    [9999, ['volume', 'multi-trigger']],
    [10_000, ['volume']],
  ])('a second purge after %i ms, a requested purge and a restart trips %j', (ms, trips) => {
    const x = purgedOnce();
    x.set('purge');
    x.wait(ms);
    x.restart();
    x.requote(100, ABC);
    expect(x.trade(6, ABC)).toEqual(trips);
  });

  it('leaves an expired trigger out of a longer period', () => {
    const x = purgedOnce();
    x.wait(10_000);
    x.set('multiTrigger', { period: '30s', triggers: 1 });
    expect(x.trade(6, ABC)).toEqual(['volume']);
  });

  it("ends Rapid Fire's periods in the classes that did not trip", () => {
    const x = new Quoter();
    x.set('rapidFire', { period: '30s', volume: 10 });
    x.set('multiTrigger', { period: '30s', triggers: 0 });
    expect(x.trade(8, ABC)).toEqual([]);
    expect(x.trade(11)).toEqual(['volume', 'multi-trigger']);
    x.send({ type: 'reenable', user: 'MMA1' });
    x.requote(100, ABC);
    expect(x.trade(10, ABC)).toEqual([]);
    expect(x.trade(1, ABC)).toEqual(['volume', 'multi-trigger']);
  });

  it('can be turned off', () => {
    const x = purgedOnce();
    x.set('multiTrigger', { triggers: 'none' });
    expect(x.trade(6, ABC)).toEqual(['volume']);
  });

  it("counts a Group's Contract Limit too, and removes and re-admits the whole Group", () => {
    const x = purgedOnce({ group: ['MMA2'] });
    x.set('contractLimit', { by: 'MMA2', contracts: 5 });
    x.requote(10, CALL, 'MMA2');
    expect(x.trade(6)).toEqual(['contract-limit', 'multi-trigger']);
    expect(x.bbo(ABC)).toBe('none × none');
    x.at('2026-03-03 10:00');
    x.restart();
    for (const by of ['MMA1', 'MMA2']) expect(x.requote(1, ABC, by)).toEqual(BLOCKED(by));
    x.send({ type: 'reenable', user: 'MMA2' });
    expect(x.inspect.lockOuts()).toMatchObject([{ user: 'MMA1', cause: 'rapid-fire', class: 'XYZ' }]);
  });

  it('is not lifted by the indicator, whose notice says so', () => {
    const x = purgedOnce();
    x.trade(6, ABC);
    x.set('reentry', { class: 'XYZ' });
    expect(x.events.at(-1).text).toMatch(/once Market Operations lifts Multi-Trigger/);
    expect(x.requote(1)).toEqual(BLOCKED('MMA1'));
  });

  it.each([
    [true, ['purge', 'reentry']],
    [false, []],
  ])('tells a Clearing Member that asked: %s', (clearingNotices, kinds) => {
    const x = purgedOnce();
    x.send({ type: 'firm', id: 'MMA', clearingMember: 'BRC', clearingNotices });
    const lines = [
      ...x.sell('A', 6, 1, { series: ABC }),
      ...x.send({ type: 'reenable', firm: 'MMA' }),
      ...x.set('reentry'),
    ];
    expect(lines.filter((line) => line.endsWith('to BRC'))).toEqual(
      kinds.map((kind) => `${kind} notice to BRC`),
    );
  });

  it("refuses another firm's badge in a Group", () => {
    expect(new Quoter().set('multiTrigger', { period: '1s', triggers: 1, group: ['MMB1'] })).toEqual([
      'refused: other-firm §15(c)(2)(C)',
    ]);
  });
});
