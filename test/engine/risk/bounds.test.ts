import { expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';

const rapidFire = { type: 'rapidFire', by: 'MMA1', period: '1s' };
const connect = (port) => ({ type: 'connect', id: 'C', by: 'MMA1', port });
const CONTRACTS = '1 to 999,999,999 contracts';

it.each([
  [rapidFire, 'period', '30s', '30001ms', '1ms to 30s'],
  [rapidFire, 'percentage', 1, 0, '1% to 1,000,000%'],
  ...['volume', 'delta', 'vega'].map((key) => [rapidFire, key, 1, 0, CONTRACTS]),
  [{ type: 'contractLimit', by: 'MMA1' }, 'contracts', 1, 0, CONTRACTS],
  [{ type: 'multiTrigger', by: 'MMA1', triggers: 0 }, 'period', '30s', '30001ms', '1ms to 30s'],
  [{ type: 'marketWideRisk', firm: 'MMA', orders: 1 }, 'period', '24h', '25h', '1ms to 24h'],
  [{ type: 'marketWideRisk', firm: 'MMA', period: '1s' }, 'stockOrders', 1, 0, '1 to 999,999,999'],
  [{ type: 'optionalLimits', firm: 'MMA' }, 'dailyQty', 1, 0, CONTRACTS],
  ...['sqf', 'otto'].flatMap((port) => [
    [connect(port), 'timeout', '100ms', '99ms', '100ms to 99999ms'],
    [connect(port), 'timeout', '99999ms', '100s', '100ms to 99999ms'],
  ]),
  [connect('fix'), 'timeout', '1s', '999ms', '1s to 30s'],
  [{ type: 'lodge', user: 'MMA1', port: 'fix' }, 'timeout', '30s', '30001ms', '1s to 30s'],
])('%j takes a %s of %s, and refuses %s with the range', (request, field, legal, illegal, range) => {
  const x = new Practice();
  const before = x.store.facts();
  x.send({ ...request, [field]: illegal });
  expect(x.events).toMatchObject([{ problem: { code: 'out-of-range', field } }]);
  expect(x.sentence()).toContain(`from ${range}, not`);
  expect(x.store.facts()).toEqual(before);
  expect(x.send({ ...request, [field]: legal })[0]).toMatch(/riskSetting|connected/);
});
