import { describe, expect, it } from 'vitest';
import { timeOf } from '../../../engine/index.ts';
import { commandOf } from '../../../main/simulation/setups/setup.ts';
import { eventLine } from '../../support/event-lines.ts';
import { ABC } from '../../support/practice.ts';
import { CALL, CALL_2, CALL_3, PUT, Quoter } from '../../support/quoter.ts';

const BLOCKED = 'MMA1 quote rejected: rapid-fire §15(c)(2)(F)';

function guarded(settings, size = 100) {
  const x = new Quoter(size);
  x.set('rapidFire', { period: '1s', ...settings });
  return x;
}

describe.each(['percentage', 'volume', 'delta', 'vega'])('the %s threshold', (name) => {
  it('holds at its limit, and trips one past it', () => {
    const x = guarded({ [name]: 10 });
    expect([x.trade(6), x.trade(4, CALL_2)]).toEqual([[], []]);
    expect(x.risk().gauges[name]).toEqual({ value: 10, threshold: 10 });
    expect(x.trade(1, CALL_3)).toEqual([name]);
  });

  it.each([
    [999, [name]],
    [1000, []],
  ])('%i ms into a period of 1s trips %j', (ms, trips) => {
    const x = guarded({ [name]: 10 });
    x.trade(10);
    x.wait(ms);
    expect(x.trade(1, CALL_2)).toEqual(trips);
  });
});

describe('the Percentage Threshold', () => {
  it.each([3, 300_000])('takes three thirds of %i as exactly 100', (size) => {
    const x = guarded({ percentage: 100 }, size);
    expect([CALL, CALL_2, CALL_3].flatMap((series) => x.trade(size / 3, series))).toEqual([]);
    expect(x.trade(1, PUT)).toEqual(['percentage']);
  });

  it('sees an excess of one part in a million million, and reports it as above', () => {
    const x = guarded({ percentage: 100 });
    x.requote(999_999);
    x.requote(999_998, CALL_2);
    expect([x.trade(999_998), x.trade(1, CALL_2)]).toEqual([[], ['percentage']]);
    expect(x.sentence()).toBe('The Percentage Threshold of 100% was exceeded: 100.01% within 1s.');
  });

  it('divides by what was available plus what had executed, across a re-quote', () => {
    const x = guarded({ percentage: 60 }, 10);
    x.trade(5);
    x.requote(10);
    expect(x.trade(4)).toEqual([]);
    expect(x.risk().gauges.percentage.value).toBe(60);
    expect(x.trade(1)).toEqual(['percentage']);
  });
});

it.each([
  ['a sold call', -10, CALL_2, { percentage: 20, volume: 40, delta: 20, vega: 20 }],
  ['a bought put', 10, PUT, { percentage: 40, volume: 40, delta: 20, vega: 40 }],
  ['a sold put', -10, PUT, { percentage: 40, volume: 40, delta: 40, vega: 20 }],
])('nets bought calls with %s', (_, qty, series, values) => {
  const x = guarded({ percentage: 500 });
  x.trade(30);
  x.trade(qty, series);
  for (const [name, value] of Object.entries(values)) expect(x.risk().gauges[name].value).toBe(value);
});

describe('a trip', () => {
  it('fills the whole order, then purges that badge in that class', () => {
    const x = guarded({ volume: 10 });
    x.quote('MMA2', '5@0.90', '5@1.30');
    expect(x.buy('A', 60, 1.2, { tif: 'fok' }).slice(1, 6)).toEqual([
      'A buys 60@1.20 from MMA1',
      'volume tripped for MMA1',
      'MMA1 purged 4 in XYZ: rapid-fire §15(c)(2)(A)(ii)',
      'purge notice to MMA1',
      'bbo 5@0.90 × 5@1.30',
    ]);
    expect([x.bbo(PUT), x.bbo(ABC)]).toEqual(['none × none', '100@1.00 × 100@1.20']);
  });

  it('comes before the stop that its trade elected', () => {
    const x = guarded({ volume: 10 });
    x.buy('S', 5, 1.2, { stop: 1.2 });
    x.trade(-11);
    expect([x.fills(), x.bbo()]).toEqual([['MMA1 11 market-maker'], '5@1.20 × none']);
  });

  it('rejects the rest of a block in that class', () => {
    const x = guarded({ volume: 10 });
    x.sell('R', 30, 1.1, { display: 5 });
    const quotes = [CALL, PUT, ABC].map((series) => ({ series, bid: '20@1.10', ask: '20@1.20' }));
    // Sent unchecked, since `check` cannot foresee a trip within the block.
    const events = x.exchange.apply(commandOf({ type: 'quotes', by: 'MMA1', quotes }));
    expect(events.map(eventLine)).toContain(BLOCKED);
    expect([x.bbo(), x.bbo(PUT), x.bbo(ABC)]).toEqual(['none × 5@1.10', 'none × none', '20@1.10 × 20@1.20']);
  });

  it('holds through a purge, the night and a restart, until the indicator', () => {
    const x = guarded({ volume: 10 });
    x.trade(11);
    x.set('purge');
    x.at('2026-03-03 10:00');
    x.restart();
    expect(x.requote(100)).toEqual([BLOCKED]);
    const lines = x.set('quote', { series: CALL, bid: '50@1.00', ask: '50@1.20', reentry: true });
    expect(lines.slice(0, 2)).toEqual(['MMA1 re-entered after rapid-fire', 'reentry notice to MMA1']);
    expect([x.trade(10), x.trade(1)]).toEqual([[], ['volume']]);
  });

  it('starts the counters afresh', () => {
    const x = guarded({ volume: 10 });
    x.trade(11);
    x.set('reentry', { class: 'XYZ' });
    x.requote(100);
    expect(x.trade(10)).toEqual([]);
    expect(x.set('reentry')).toEqual(['refused: not-purged']);
  });

  it('is not stopped by the Kill Switch, nor lifted with it', () => {
    const x = guarded({ volume: 10 });
    x.set('killSwitch', { users: ['MMA1'] });
    expect(x.trade(11)).toEqual(['volume']);
    x.send({ type: 'reenable', user: 'MMA1' });
    expect(x.requote(1)).toEqual([BLOCKED]);
  });
});

describe('the counters', () => {
  it('reset on a requested purge', () => {
    const x = guarded({ volume: 10 });
    x.trade(10);
    x.set('purge', { class: 'XYZ' });
    x.requote(100);
    expect([x.trade(10), x.trade(1)]).toEqual([[], ['volume']]);
  });

  it("leave out other classes and the badge's orders", () => {
    const x = guarded({ volume: 10 });
    x.trade(10, ABC);
    x.buy('O', 50, 1.1, { by: 'MMA1' });
    x.trade(50);
    expect([x.fills().length, x.risk().gauges.volume.value]).toEqual([1, 0]);
  });

  it('carry into a new setting, but only what was still in its period', () => {
    const x = guarded({ volume: 20 });
    x.trade(7);
    x.wait(500);
    x.trade(3);
    x.wait(500);
    x.set('rapidFire', { period: '30s', volume: 10 });
    expect(x.risk().gauges.volume.value).toBe(3);
  });
});

describe('overlapping periods', () => {
  it('shows each counter in the period where it is highest', () => {
    const x = guarded({ volume: 1000, delta: 50 });
    x.trade(8);
    x.wait(400);
    const since = x.exchange.now;
    x.trade(-11);
    expect(x.risk().gauges.delta).toEqual({ value: 11, threshold: 50, since });
    expect(x.risk().gauges.volume).toEqual({ value: 19, threshold: 1000 });
    x.wait(600);
    expect(x.risk().gauges.delta).toEqual({ value: 11, threshold: 50 });
  });

  it('names every counter that was exceeded, and lists only the fills of that period', () => {
    const x = guarded({ volume: 1000, delta: 10, vega: 10 });
    x.trade(8);
    x.wait(400);
    x.trade(-6);
    x.trade(-5);
    const { reason, tradeIds, breaches } = x.events.find(({ type }) => type === 'tripped');
    const { now: since } = x.exchange;
    const period = `11 contracts within 1s, counting from ${timeOf(since)}.`;
    expect(reason.text).toBe(
      `The Delta Threshold of 10 contracts was exceeded: ${period} The Vega Threshold of 10 contracts was exceeded: ${period}`,
    );
    expect(tradeIds).toEqual([2, 3]);
    expect(breaches).toEqual(
      ['delta', 'vega'].map((counter) => ({ counter, value: 11, threshold: 10, since })),
    );
  });

  it('takes a change of setting at the next execution', () => {
    const x = guarded({ percentage: 50 });
    x.send({ type: 'settings', singleLookBack: 'on' });
    x.trade(40);
    expect(x.trade(-60)).toEqual([]);
    x.send({ type: 'settings', singleLookBack: 'off' });
    expect(x.trade(-1)).toEqual(['percentage']);
  });
});
