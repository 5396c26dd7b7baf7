import { join } from 'node:path';
import { expect } from 'vitest';
import { CALL, countOf, noteOn, order, rowsOf, test, textOf } from './support/fixtures.ts';

test('admits a firm, adds its badge and appoints it', async ({ terminal, host }) => {
  await terminal.show('Operations', 'Members');
  await terminal.submit('Admit firm', { 'Firm id': 'aaa', 'OCC number': 'none' });
  await noteOn(terminal, terminal.page, 'OCC number').toMatch(/^OCC number must be/);
  await terminal.submit('Admit firm', { Name: 'Acme', 'OCC number': '77' });
  await terminal.row('Firms', 'Acme').click();
  await terminal.submit('Amend AAA', {
    'Clearing Member': 'BRA',
    'Notify the Clearing Member of re-entry': true,
  });
  await textOf(terminal.row('Firms', 'Acme')).toMatch(/0077\s+BRA, notified/);

  await terminal.submit('Add user', { Firm: 'AAA', 'Mnemonic or badge': 'AAA1', Role: 'Market Maker' });
  await textOf(terminal.row('Users', 'AAA1')).toContain('Market Maker');
  await terminal.submit('Save appointment', {
    Firm: 'AAA',
    Class: 'XYZ',
    'Appointed as': 'Lead Market Maker',
  });
  await noteOn(terminal, terminal.page, 'Appointed as').toContain('LMM is the Lead Market Maker in XYZ');
  await terminal.submit('Save appointment', { 'Appointed as': 'Market Maker' });
  await textOf(terminal.row('Appointments', 'AAA')).toContain('XYZ');
  expect(await host.query('exposure', { firm: 'AAA' })).toMatchObject([{ user: 'AAA1' }]);
});

test('lists a class and its series, and opens its chain at the money', async ({ terminal }) => {
  const strikes = Array.from({ length: 300 }, (_, index) => index + 1);
  await terminal.show('Operations', 'Listings');
  await terminal.submit('List class', { Symbol: 'new', Kind: 'ETF' });
  await terminal.panel('New series in NEW').waitFor();
  await terminal.submit('List calls and puts', { Expirations: '2026-06-18', Strikes: strikes.join(', ') });
  await textOf(terminal.row('Classes', 'NEW')).toMatch(/16:15[^]*600/);
  await terminal.submit('Set price', { Bid: '200.10', Offer: '200.12' });
  await textOf(terminal.panel('NEW underlying')).toContain('Now 200.10 × 200.12');

  await terminal.show('Trade');
  await rowsOf(terminal, 'Chain').toContainEqual(expect.objectContaining({ Strike: '200' }));
  expect((await terminal.rows('Chain')).length).toBeLessThan(50);
});

test('sets, shows and removes away quotes by market', async ({ terminal }) => {
  await terminal.show('Operations', 'Away quotes');
  await terminal.submit('Set away quote', {
    Series: CALL,
    Market: 'CBOE',
    'Bid price': '1',
    'Offer price': '1.2',
  });
  await rowsOf(terminal, 'Away markets').toEqual([{ Away: 'CBOE', Bid: '10 @ 1.00', Offer: '10 @ 1.20' }]);
  await terminal.submit('Set away quote', { Market: 'MIAX', 'Bid price': '1.05' });
  await countOf(terminal.page.getByRole('button', { name: `${CALL} bid 1.05` })).toBe(1);

  await terminal.row('Away markets', 'CBOE').click();
  await terminal.submit('Set away quote', { 'Bid price': '', 'Offer price': '' });
  await rowsOf(terminal, 'Away markets').toMatchObject([{ Away: 'MIAX' }]);
});

test('changes a setting within its legal bounds only', async ({ terminal, host }) => {
  await terminal.show('Operations', 'Settings');
  await terminal.submit('Save settings', { 'Largest order': '500' });
  await noteOn(terminal, terminal.page, 'Largest order').toContain(
    'must be from 10,000 to 999,999 contracts',
  );
  await terminal.submit('Save settings', { 'Largest order': '20000' });
  await noteOn(terminal, terminal.page, 'Largest order').toContain('Now 20,000 contracts');
  expect((await host.query('directory')).settings.maxOrderSize).toBe(20_000);
});

test('backs up a workspace, makes a demo one and opens the copy', async ({ terminal, host }) => {
  const statusBar = terminal.page.getByRole('contentinfo');
  await host.send(order('BRA1', { buy: 7, price: '1.00' }));
  await terminal.show('Operations', 'Workspace');
  await terminal.submit('Back up', { File: 'copy' });
  await textOf(terminal.messages).toContain('copy.outcry');
  await terminal.submit('Open', { File: 'missing' });
  await textOf(terminal.form('Open').getByRole('alert')).toContain('missing.outcry');

  await terminal.submit('Create', { File: 'moving' });
  await textOf(statusBar).toContain('Workspace: moving');
  await terminal.press('Pause market');
  await expect.poll(async () => (await host.query('status')).simulation).toBe('paused');

  await terminal.press('Open', terminal.row('Workspaces', 'copy'));
  await textOf(statusBar).toContain('Workspace: copy');
  await terminal.show('Trade');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Qty: '7', Status: 'Open' }]);
});

test("asks for a file with the desktop's dialog where there is one", async ({ terminal, host }) => {
  await terminal.page.evaluate(
    (folder) =>
      (window.outcryDesktop = { chooseWorkspaceFile: async (purpose) => `${folder}-${purpose}.outcry` }),
    join(host.folder, 'chosen'),
  );
  await terminal.show('Operations', 'Workspace');
  await terminal.press('Back up…');
  await textOf(terminal.messages).toContain('chosen-backUp.outcry');
});
