/**
 * A workspace with many past orders, made in seconds. The engine takes every order, so the facts are real.
 * Only the first thousand go through the journal: the other blotter and audit rows are copies under later keys.
 */
import Sqlite from 'better-sqlite3';
import { Exchange } from '../../engine/index.ts';
import { Journal } from '../../main/journal/journal.ts';
import type { Setup } from '../../main/simulation/setups/setup.ts';
import { CYCLE, requireTaken, type Flow } from './flow.ts';
import { pausedWorkspace, submitAll } from './journaled.ts';

export const JOURNALED_ORDERS = 1000;
const STRETCH = (JOURNALED_ORDERS / CYCLE.orders) * CYCLE.commands;
const TRADES = (JOURNALED_ORDERS / CYCLE.orders) * CYCLE.trades;

function copyRows(db, copies: number): void {
  const seqs = db.prepare('SELECT max(seq) FROM audit').pluck().get();
  const tradeId = `trade_id + :copy * ${TRADES}`;
  const seq = `seq + :copy * ${seqs}`;
  const subject = `iif(subject GLOB 'order *', 'order ' || (substr(subject, 7) + :copy * ${JOURNALED_ORDERS}), subject)`;
  const copiers = Object.entries({
    orders: `order_id + :copy * ${JOURNALED_ORDERS}, user, status, record`,
    trades: `${tradeId}, class, event`,
    fills: `user, ${tradeId}, side`,
    clearing: `${tradeId}, side, revision, part, stands, date, occ, record`,
    audit: `${seq}, topic, simulated, text, rule, event`,
    audit_links: `${subject}, ${seq}`,
  }).map(([table, columns]) => {
    db.exec(`CREATE TEMP TABLE first_${table} AS SELECT * FROM ${table}`);
    return db.prepare(`INSERT INTO ${table} SELECT ${columns} FROM first_${table}`);
  });
  for (let copy = 1n; copy <= copies; copy++) for (const copier of copiers) copier.run({ copy });
}

/** All the orders are of the workspace's present day, and none is open. */
export async function writeHistory(path: string, orders: number, setup: Setup, flow: Flow): Promise<void> {
  const workspace = await pausedWorkspace(path, setup);
  await submitAll(workspace, flow.next(STRETCH));
  workspace.close();

  const db = new Sqlite(path);
  db.pragma('journal_mode = MEMORY');
  db.pragma('temp_store = MEMORY');
  const { facts } = new Journal(db);
  const exchange = Exchange.restore(facts.all(), { keepFacts: true });
  const copies = orders / JOURNALED_ORDERS - 1;
  db.transaction(() => {
    for (let copy = 0; copy < copies; copy++) {
      const at = exchange.now + STRETCH;
      for (const command of flow.next(STRETCH)) requireTaken(exchange.apply(command, at));
      // Each order began and ended within the stretch, so there is none to store or delete.
      facts.apply(exchange.takeFactChanges().filter(({ kind }) => kind !== 'order'));
    }
    copyRows(db, copies);
  })();
  db.pragma('journal_mode = WAL');
  db.close();
}
