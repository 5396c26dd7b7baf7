import { expect } from 'vitest';
import { rowsOf, test, textOf } from './support/fixtures.ts';

test('announces a FLEX Order, records an offer and shows the outcome', async ({ terminal, host }) => {
  const action = 'Announce to the crowd';
  const ticket = terminal.form(action);
  await host.call('clock', { paused: true, jumpTo: '10:30' });
  await terminal.show('Floor', 'FLEX');
  await terminal.fill(ticket, {
    Underlying: 'XYZ',
    Contracts: '100',
    Expiration: '2026-03-20',
    'Exercise price': '50',
    Price: '2.50',
    'Seconds to respond': '300',
  });
  await textOf(ticket).toContain('is listed with the same exercise style');
  await terminal.submit(action, { 'Exercise style': 'European' });

  await textOf(terminal.panel('Response period')).toContain('to respond');
  await terminal.submit('Record offer', { From: 'MMA1', Size: '60', Price: '2.45' });
  await textOf(terminal.panel('Response period')).toContain('offered 60 at 2.45');
  await host.call('clock', { jumpTo: '11:00' });

  await textOf(terminal.panel('Outcome')).toContain('Gets 60.');
  await rowsOf(terminal, 'FLEX positions').toHaveLength(2);
  await terminal.press('Class rules…');
  await terminal.submit('Save as Market Operations', { 'Standard position limit': '50' });
  await textOf(terminal.panel('Position limits')).toContain('Over 50');
  await terminal.show('Trade');
  await terminal.actAs('FLR1');
  await terminal.row('Fills', 'XYZ 2026-03-20 50 C European physical').waitFor();
  expect(terminal.errors).toEqual([]);
});

test('closes a FLEX position as a cabinet trade, even for nothing', async ({ terminal, host }) => {
  const series = { class: 'XYZ', expiration: '2026-06-10', strike: 70, right: 'call', price: '0.05' };
  await host.call('clock', { paused: true, jumpTo: '10:30' });
  await host.call('command', { type: 'flexOrder', id: 'F', by: 'FLR1', buy: 100, ...series });
  await host.call('command', {
    type: 'flexResponse',
    id: 'R',
    by: 'MMA1',
    to: 'F',
    sell: 100,
    price: '0.05',
  });
  await host.call('clock', { jumpTo: '11:00' });
  await terminal.show('Floor', 'FLEX');

  await terminal.press('Cabinet…', terminal.row('FLEX positions', 'FLR1'));
  await terminal.fill(terminal.form('Match now'), { 'Dollars a contract, 0 to 1': '2' });
  await textOf(terminal.form('Match now')).toContain('not $2.00 a contract');
  await terminal.submit('Match now', { 'Dollars a contract, 0 to 1': '0' });

  await textOf(terminal.panel('Outcome')).toContain('bid for 100 at $0.00 a contract');
  await rowsOf(terminal, 'FLEX positions').toHaveLength(0);
});
