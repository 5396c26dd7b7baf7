/** Retakes the README's picture: `npm run build && npm exec -c "node test/e2e/screenshot.ts"`. */
import { join } from 'node:path';
import { formatPrice } from '../../engine/index.ts';
import { launchBrowser } from './support/browser.ts';
import { ServedHost } from './support/served-host.ts';
import { Terminal } from './support/terminal.ts';

const PICTURE = join(import.meta.dirname, '../../docs/images/trade.png');

const host = await new ServedHost().start({ setup: 'demo', name: 'demo' });
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  const terminal = new Terminal(page);
  await page.goto(host.url);
  await terminal.press('Hide the guide');

  // Let the simulated customers put something on the tape, then hold the prices still.
  await host.call('clock', { speed: 10 });
  await terminal.row('Tape', /\d/).nth(4).waitFor({ timeout: 60_000 });
  await host.call('clock', { speed: 1 });
  await host.call('simulation', { running: false });

  const [{ symbol, expirations }] = (await host.query('directory')).classes;
  const { rows, underlying } = await host.query('chain', { class: symbol, expiration: expirations[1] });
  const money = rows.findIndex(({ strike }) => strike >= underlying.bid);
  const { call, put } = rows[money];

  const orders = [
    [rows[money + 1].call, 'Sell', 'ask', '20', { 'Time in force': 'GTC' }],
    [put, 'Sell', 'bid', '12', {}],
    [call, 'Buy', 'ask', '25', {}],
    [call, 'Buy', 'bid', '100', { Reserve: true, 'Displayed size': '10', Attributable: true }],
  ];
  for (const [index, [series, Side, at, Quantity, more]] of orders.entries()) {
    await terminal.press('Reset');
    const price = formatPrice(series.nbbo[at].price);
    await terminal.sendOrder({ Series: series.name, Side, Quantity, 'Limit price': price, ...more });
    await terminal.row('Orders', symbol).nth(index).waitFor();
  }

  await host.call('simulation', { running: true });
  await page.getByRole('button', { name: 'Pause market' }).waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: PICTURE });
} finally {
  await browser.close();
  await host.dispose();
}
