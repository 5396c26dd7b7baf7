import { expect } from 'vitest';
import { order, rowsOf, test, textOf } from './support/fixtures.ts';

test('restricts a class to closing transactions, and lifts that', async ({ terminal, host }) => {
  await host.send(order('BRA1', { buy: 7, price: '1.00' }));
  await terminal.show('Operations', 'Listings');
  await terminal.submit('Restrict to closing', { 'Restricted class': 'XYZ' });
  await textOf(terminal.messages).toContain('XYZ is closing only. That cancelled 1 opening order.');
  await terminal.press('Lift', terminal.row('Closing only', 'XYZ'));
  await rowsOf(terminal, 'Closing only').toEqual([]);
});

test("revokes a Floor Broker's letter, and gives a new one", async ({ terminal, host }) => {
  await terminal.actAs('FLR1');
  await terminal.show('Clearing', 'Floor letters');
  await terminal.submit('Revoke letter', {});
  await rowsOf(terminal, 'Letters of Authorization').toMatchObject([
    { Standing: expect.stringMatching(/until today/) },
  ]);
  await terminal.submit('Give letter', {});
  await rowsOf(terminal, 'Letters of Authorization').toMatchObject([{ Standing: 'In effect' }]);
  expect((await host.query('directory')).authorizations).toEqual([{ user: 'FLR1', member: 'FLR' }]);
});
