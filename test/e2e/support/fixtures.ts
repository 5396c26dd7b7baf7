/* eslint no-empty-pattern: ["error", { "allowObjectPatternsAsParameters": true }] -- vitest reads the pattern */
import { randomUUID } from 'node:crypto';
import { test as base, expect } from 'vitest';
import { launchBrowser } from './browser.ts';
import { ServedHost } from './served-host.ts';
import { Terminal } from './terminal.ts';

export const CALL = 'XYZ 2026-03-20 50 C';
export const PUT = 'XYZ 2026-03-20 50 P';

export const order = (by, terms) => ({ type: 'order', id: randomUUID(), by, series: CALL, ...terms });
export const quote = (by, bid, ask) => ({ type: 'quote', by, series: CALL, bid, ask });

const POLL = { interval: 20 };

/** Waits for what the page shows to meet an expectation. */
export const textOf = (locator) => expect.poll(() => locator.innerText(), POLL);
export const countOf = (locator) => expect.poll(() => locator.count(), POLL);
export const rowsOf = (terminal, table) => expect.poll(() => terminal.rows(table), POLL);
export const noteOn = (terminal, within, label) => expect.poll(() => terminal.noteOn(within, label), POLL);

/**
 * A file's tests share a browser and a host. Each gets a new practice workspace as `host`, and as `terminal`
 * a page that remembers nothing and must log no error.
 */
export const test = base
  .extend('browser', { scope: 'file' }, async ({}, { onCleanup }) => {
    const browser = await launchBrowser();
    onCleanup(() => browser.close());
    return browser;
  })
  .extend('served', { scope: 'file' }, async ({}, { onCleanup }) => {
    const served = new ServedHost();
    onCleanup(() => served.dispose());
    return served.start();
  })
  .extend('workspace', () => randomUUID())
  .extend('host', async ({ served, workspace }) => {
    await served.call('newWorkspace', { path: workspace, setup: 'practice' });
    return served;
  })
  .extend('terminal', async ({ browser, host }, { onCleanup }) => {
    const terminal = new Terminal(await browser.newPage({ viewport: { width: 1280, height: 800 } }));
    onCleanup(async () => {
      const errors = [...terminal.errors];
      await terminal.page.close();
      if (errors.length > 0) throw new Error(`The page logged errors:\n${errors.join('\n')}`);
    });
    await terminal.page.goto(host.url);
    await terminal.ticket.waitFor();
    return terminal;
  });
