import { describe, expect, it } from 'vitest';
import { DOLLAR, VENUE_SETTINGS, VENUES, settingsCommand } from '../../../engine/index.ts';
import { ABC, Practice, XYZ } from '../../support/practice.ts';

const mrx = () => new Practice({ venue: 'mrx' });
const problemOf = (x) => x.events.find(({ type }) => type === 'refused')?.problem;
const locked = (x) => x.inspect.lockOuts().map(({ user }) => user);
const noticesTo = (x) => x.events.filter(({ type }) => type === 'notice').map(({ to }) => to);

describe("each venue's settings", () => {
  it('gives MRX its own price protection, through a restart', () => {
    const x = mrx();
    expect(x.inspect.settings()).toMatchObject({
      priceProtectionAmount: DOLLAR,
      priceProtectionPercent: 1,
      tradeThroughAmount: DOLLAR / 20,
    });
    x.send({ type: 'settings', priceProtectionAmount: 2 });
    x.restart();
    x.send({ type: 'settings', priceProtectionAmount: 2.01 });
    expect(problemOf(x)).toMatchObject({ code: 'out-of-range', rule: 'Options 3 §15(b)(1)(A)' });
    expect(x.inspect.settings().priceProtectionAmount).toBe(2 * DOLLAR);
  });

  it('keeps a stored value that was once the default', () => {
    const x = mrx();
    x.send({ type: 'settings', priceProtectionPercent: 10, tradeRangePennyLow: 0.2 });
    x.restart();
    expect(x.inspect.settings()).toMatchObject({
      priceProtectionPercent: 10,
      tradeRangePennyLow: DOLLAR / 5,
    });
  });

  it.each(VENUES)('%s accepts its own defaults', (venue) => {
    const x = new Practice({ venue });
    x.apply(settingsCommand(venue, VENUE_SETTINGS[venue].defaults));
    expect(x.events).toMatchObject([{ type: 'settings', changed: [] }]);
  });

  it("refuses MRX's percentage on PHLX, and changes nothing", () => {
    const x = new Practice();
    x.send({ type: 'settings', smallOrderSize: 2, priceProtectionPercent: 5 });
    expect(problemOf(x)).toMatchObject({ code: 'not-on-venue', field: 'priceProtectionPercent' });
    expect(x.inspect.settings().smallOrderSize).toBe(5);
  });
});

describe('what only PHLX has', () => {
  it.each([
    { type: 'settings', postingPeriod: '100ms' },
    { type: 'settings', openingCancelTimer: '1m' },
    { type: 'contractLimit', by: 'MMA1', contracts: 10 },
    { type: 'quoteProtection', by: 'MMA1', use: 'contract-limit' },
    { type: 'multiTrigger', by: 'MMA1', period: '1s', triggers: 1, group: ['MMA2'] },
    { type: 'quoting', by: 'MMA1', postOnly: 'cancel' },
    { type: 'optionalLimits', firm: 'BRA', orderQty: 10 },
    { type: 'marketWideRisk', firm: 'BRA', period: '1s', complexOrders: 5 },
    { type: 'orderHandling', firm: 'BRA', cancelMarketOrders: true },
    { type: 'orderHandling', firm: 'BRA', returnAtRange: true },
    { type: 'orderHandling', firm: 'BRA', returnUnopened: true },
    { type: 'ports', firm: 'BRA', fix: 1 },
  ])('%j', (request) => {
    const [onPhlx, onMrx] = [new Practice(), mrx()];
    onPhlx.send(request);
    onMrx.send(request);
    expect([problemOf(onPhlx)?.code, problemOf(onMrx)?.code]).toEqual([undefined, 'not-on-venue']);
  });
});

describe("MRX's Kill Switch", () => {
  it.each([[['BRA1']], [undefined]])('naming %j reaches the whole member, and no other', (users) => {
    const x = mrx();
    x.buy('A', 1, 1);
    x.buy('B', 1, 1, { by: 'BRA2' });
    x.sell('C', 1, 2);
    x.send({ type: 'killSwitch', by: 'BRA1', users });
    expect(x.openIds()).toEqual(['C']);
    expect(locked(x)).toEqual(['BRA1', 'BRA2']);
  });

  it('blocks a new user too, and lets everyone back together', () => {
    const x = mrx();
    x.send({ type: 'killSwitch', by: 'BRA1' });
    x.restart();
    x.send({ type: 'user', id: 'BRA3', firm: 'BRA' });
    expect(x.buy('A', 1, 1, { by: 'BRA3' })[0]).toMatch(/kill-switch/);
    x.send({ type: 'reenable', user: 'BRA2' });
    expect(locked(x)).toEqual([]);
  });

  it('leaves quotes', () => {
    const x = mrx();
    x.quote('MMA1', '10@1.00', '10@1.20');
    x.send({ type: 'killSwitch', by: 'MMA1' });
    expect(x.bbo()).toBe('10@1.00 × 10@1.20');
  });

  it('still needs a user on PHLX', () => {
    const x = new Practice();
    x.send({ type: 'killSwitch', by: 'BRA1' });
    expect(problemOf(x)).toMatchObject({ code: 'missing', field: 'users' });
  });
});

describe("MRX's quote protections", () => {
  function purge(x, series) {
    x.quote('MMA1', '10@1.00', '10@1.20', series);
    x.buy(`B${series[0]}`, 6, 1.2, { series });
    return x.trips();
  }

  it.each([
    ['mrx', [50, 1_000_000, 1_000_000, 1_000_000]],
    ['phlx', [50, undefined, undefined, undefined]],
  ])('a lone Percentage Threshold on %s puts %j in force', (venue, thresholds) => {
    const x = new Practice({ venue });
    x.send({ type: 'rapidFire', by: 'MMA1', period: '1s', percentage: 50 });
    const { gauges } = x.inspect.risk.badge('MMA1').classes[0];
    expect(['percentage', 'volume', 'delta', 'vega'].map((name) => gauges[name].threshold)).toEqual(
      thresholds,
    );
  });

  it('has a market wide parameter that cannot be turned off', () => {
    const x = mrx();
    x.send({ type: 'multiTrigger', by: 'MMA1', triggers: 'none' });
    expect(problemOf(x)).toMatchObject({ code: 'mandatory', rule: 'Options 3 §15(b)(3)(B)(vi)' });
    expect(x.inspect.risk.badge('MMA1').multiTrigger).toMatchObject({ triggers: 1_000_000, period: 1000 });
  });

  it('counts purges over more than 30 seconds, and tells only the Market Maker', () => {
    const x = mrx();
    x.send({ type: 'firm', id: 'MMA', clearingMember: 'BRB', clearingNotices: true });
    expect(problemOf(x)).toBeUndefined();
    x.send({ type: 'rapidFire', by: 'MMA1', period: '1s', volume: 5 });
    x.send({ type: 'multiTrigger', by: 'MMA1', period: '5m', triggers: 1 });
    expect(purge(x, XYZ)).toEqual(['volume']);
    x.wait(60_000);
    expect(purge(x, ABC)).toEqual(['volume', 'multi-trigger']);
    expect(new Set(noticesTo(x))).toEqual(new Set(['MMA1']));
    expect(x.quote('MMA1', '1@1.00', '1@1.20')).toEqual([
      'MMA1 quote rejected: multi-trigger §15(b)(3)(B)(vi)',
    ]);
    x.send({ type: 'reenable', user: 'MMA1' });
    expect(noticesTo(x)).toEqual(['MMA1']);
  });
});

describe('Market Wide Risk Protection', () => {
  it.each([
    ['mrx', ['orders']],
    ['phlx', []],
  ])('on %s, a single-leg and a complex order together trip %j', (venue, trips) => {
    const x = new Practice({ venue });
    x.send({ type: 'marketWideRisk', firm: 'BRA', period: '1s', orders: 1 });
    x.buy('A', 1, 1);
    x.buy('B', 1, 0.5, { legs: [`buy 1 ${XYZ}`, 'sell 1 XYZ 2026-03-20 55 C'] });
    expect(x.openIds()).toEqual(['A', 'B']);
    expect(x.trips()).toEqual(trips);
  });
});

describe('quoting obligations', () => {
  it.each([
    ['mrx', true],
    ['phlx', false],
  ])("on %s a Market Maker's order obliges it to quote: %s", (venue, applies) => {
    const x = new Practice({ venue });
    x.buy('A', 1, 1, { by: 'MMA1' });
    const xyz = x.inspect.risk.badge('MMA1').classes.find((each) => each.class === 'XYZ');
    expect(xyz.obligation).toMatchObject({ applies, requiredPercent: 60, quotedMs: 0 });
  });
});
