import { expect } from 'vitest';
import { countOf, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const happened = (text) => ({ 'What happened': expect.stringContaining(text) });

test('searches and filters the audit trail, live, and explains a row', async ({ terminal, host }) => {
  const panel = terminal.panel('Audit trail');
  await host.send(quote('MMA1', '10@1.00', '10@1.20'), order('BRA1', { id: 'alpha', buy: 2, price: '1.20' }));
  await terminal.show('Journal');
  await terminal.fill(panel, { Search: 'ALPHA bought' });
  await rowsOf(terminal, 'Audit trail').toMatchObject([happened("BRA1's order alpha bought 2")]);
  await terminal.row('Audit trail', 'alpha').click();
  await textOf(terminal.dialog('Why this fill')).toContain('Market Maker pro-rata');
  await terminal.page.keyboard.press('Escape');

  await terminal.fill(panel, { Search: '', Topic: 'Rejects', User: 'BRB1' });
  await textOf(panel).toContain('Nothing matches');
  await host.send(...['BRA1', 'BRB1'].map((by) => order(by, { id: 'beta', buy: 1, price: '1', aon: true })));
  await rowsOf(terminal, 'Audit trail').toMatchObject([
    { ...happened("BRB1's order beta was rejected"), Rule: 'Options 3 §7(c)' },
  ]);
});

test('shows markup that a user typed as text', async ({ terminal, host }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await host.send(
    { type: 'firm', id: 'BRA', name: markup },
    order('BRA1', { id: markup, buy: 1, price: '1' }),
  );
  await terminal.show('Operations', 'Members');
  await countOf(terminal.row('Firms', markup)).toBe(1);
  await terminal.show('Journal');
  await terminal.row('Audit trail', `${markup} was accepted`).click();
  await textOf(terminal.dialog('Order')).toContain(markup);
  await countOf(terminal.page.locator('img')).toBe(0);
});
