import { expect, test } from 'vitest';
import { VENUE_PROFILES } from '../../../engine/index.ts';
import { blankOrder, orderRequest } from '../../../renderer/trading/ticket/order-draft.ts';
import { Practice, XYZ } from '../../support/practice.ts';

const USERS = { BRA1: 'order-entry', MMA1: 'market-maker' };

test.each([
  ['mrx', 'BRA1', { tif: 'ioc', route: 'sweep' }, 'route', 'sweep'],
  ['mrx', 'BRA1', { tif: 'day', route: 'sweep' }, 'route', undefined],
  ['phlx', 'BRA1', { tif: 'ioc', route: 'sweep' }, 'route', undefined],
  ['mrx', 'BRA1', { port: 'otto', route: 'find' }, 'route', 'find'],
  ['phlx', 'BRA1', { port: 'otto', route: 'find' }, 'route', undefined],
  [
    'mrx',
    'BRA1',
    { reserve: true, display: '2', refresh: 'exhausted', randomRefresh: true },
    'refresh',
    undefined,
  ],
  ['mrx', 'MMA1', { directed: 'LMM' }, 'directed', undefined],
])("on %s, %s's ticket with %j sends what the venue takes", (venue, id, changes, key, value) => {
  const draft = { ...blankOrder(), qty: '5', price: '1.00', ...changes };
  const request = orderRequest(draft, XYZ, { id, role: USERS[id] }, 'T', VENUE_PROFILES[venue]);
  expect(request[key]).toBe(value);
  expect(new Practice({ venue }).send(request)[0]).toBe('T accepted');
});
