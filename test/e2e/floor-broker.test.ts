import { expect } from 'vitest';
import { CALL, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const GRID = 'Staged tickets';
const HIGHER = 'XYZ 2026-03-20 55 C';
const result = (State, check) => ({ State, 'Check or outcome': check });
const both = (State, check) => [result(State, check), result(State, check)];

async function importBasket(terminal) {
  const basket = `Side,Qty,Option,Price,TIF\nBuy,3,${CALL},1.20,OPG\nSell,2,${HIGHER},0.40,IOC`;
  await terminal.show('Floor', 'Import');
  await terminal.page
    .getByLabel('File to import')
    .setInputFiles({ name: 'morning.csv', mimeType: 'text/csv', buffer: Buffer.from(basket) });
  await terminal.press('Stage 2 tickets');
  await terminal.press('Show staged tickets');
  await rowsOf(terminal, GRID).toMatchObject(both('Staged', expect.stringMatching(/^Would be rejected/)));
}

async function restart(host, terminal, workspace) {
  await host.kill();
  await textOf(terminal.page.locator('body')).toContain('what you see may be out of date');
  await host.start({ name: workspace });
  await host.send({ type: 'connect', id: 'FLR1-FIX', by: 'FLR1', port: 'fix' });
  await rowsOf(terminal, GRID).toMatchObject(both('Staged', 'Waits for the open'));
  // The browser itself logs each attempt to reconnect.
  terminal.errors = terminal.errors.filter((text) => !text.startsWith('WebSocket connection'));
}

async function releaseAtOpen(host, terminal) {
  await terminal.press('Release at the open');
  await terminal.submit('Release at the open', {});
  await rowsOf(terminal, GRID).toMatchObject(both('Armed 2026-03-03', 'Waits for the open'));
  await host.send(quote('MMA1', '10@1.00', '10@1.20'), {
    ...quote('MMA1', '10@0.40', '10@0.50'),
    series: HIGHER,
  });
  await host.call('clock', { paused: true, jumpTo: '09:35' });
  await rowsOf(terminal, GRID).toMatchObject([
    result('Released', 'Filled, 3 traded at 1.20'),
    result('Released', 'Filled, 2 traded at 0.40'),
  ]);
}

async function crossWithSnapshot(host, terminal) {
  const form = terminal.form('Submit cross');
  const [outlook, snapshot] = [terminal.panel('Before you submit'), terminal.panel('Snapshot')];
  await terminal.show('Floor', 'Crowd');
  await terminal.fill(form, { Series: CALL, Quantity: '50' });
  await terminal.press('Add a leg');
  await terminal.fill(form, { 'Series of leg 2': HIGHER, 'Net price': '0.65' });
  await textOf(terminal.panel('Complex Calculator')).toMatch(
    /1.00 × 1.20.*1\.\d\d\s[^]*0.40 × 0.50.*0\.\d\d\s/,
  );
  await terminal.press('Take Snapshot');
  await textOf(snapshot.getByRole('timer')).toBe('30 s left');

  await host.send(quote('MMA1', '10@1.50', '10@1.70'));
  await host.call('clock', { jumpTo: '09:35:20' });
  await textOf(snapshot).toMatch(/10 s left[^]*1.00 × 1.20/);
  await terminal.fill(form, { 'Use Snapshot': false });
  await textOf(outlook).toContain('Would be returned');
  await terminal.fill(form, { 'Use Snapshot': true });
  await terminal.press('Set my own prices');
  await terminal.fill(terminal.page, { 'Price of leg 1': '1.12', 'Price of leg 2': '0.47' });
  await textOf(outlook).toContain('Would trade');
  await terminal.press('Submit cross');
  await textOf(terminal.panel('Outcomes')).toMatch(/Filled\s+50 traded at 0.65/);
  await textOf(snapshot).toContain('Take a Snapshot');
  const [second, first] = await host.query('tape');
  expect([first, second]).toMatchObject([
    { series: CALL, qty: 50, price: 11_200 },
    { series: HIGHER, qty: 50, price: 4700 },
  ]);
}

test('a basket imported offline survives a restart and goes at the open, then a spread crosses on a Snapshot', async ({
  host,
  terminal,
  workspace,
}) => {
  await host.call('clock', { paused: true, jumpTo: 'pre-open' });
  await host.send({ type: 'drop', id: 'FLR1-FIX' });
  await terminal.actAs('FLR1');
  await importBasket(terminal);
  await restart(host, terminal, workspace);
  await releaseAtOpen(host, terminal);
  await crossWithSnapshot(host, terminal);
});
