/** The matching stream through the sequencer, beside the very writes that it makes, given to better-sqlite3 alone. */
import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { formatCount, type Command } from '../../engine/index.ts';
import { Statements } from '../../main/journal/statements.ts';
import { openForTrading } from '../../main/journal/workspace-file.ts';
import { MAX_BATCH } from '../../main/sequencer/sequencer.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { pausedWorkspace, relay, submitAll } from './journaled.ts';
import type { Benchmark } from './measure.ts';
import { orderStream } from './order-stream.ts';
import { inTempFolder } from './served.ts';

const TURNS = 40;
const WARM_UP = 8;

type Write = [sql: string, values: unknown[]];

/** Each turn's writes. A copy of the workspace as it was before them is left at `copy`. */
async function recordWrites(path: string, copy: string, turns: readonly Command[][]): Promise<Write[][]> {
  const workspace = await pausedWorkspace(path, practiceSetup());
  await workspace.backUp(copy);
  const writes: Write[][] = [];
  const original = Object.getOwnPropertyDescriptor(Statements.prototype, 'run');
  Statements.prototype.run = function (sql, ...values) {
    writes[writes.length - 1].push([sql, values]);
    return original.value.call(this, sql, ...values);
  };
  try {
    for (const turn of turns) {
      writes.push([]);
      await submitAll(workspace, turn);
    }
  } finally {
    Object.defineProperty(Statements.prototype, 'run', original);
    workspace.close();
  }
  return writes;
}

/** One transaction a turn, with every statement prepared and every value made beforehand. */
function bareWriter(db, writes: readonly Write[][]): (turn: number) => void {
  const texts = new Set(writes.flat().map(([sql]) => sql));
  const prepared = new Map([...texts].map((sql) => [sql, db.prepare(sql)]));
  const turns = writes.map((turn) => turn.map(([sql, values]) => [prepared.get(sql), values]));
  return db.transaction((turn: number) => {
    for (const [statement, values] of turns[turn]) statement.run(...values);
  });
}

async function measure(folder: string) {
  const { commands } = orderStream({ length: TURNS * MAX_BATCH, levels: 20, seed: 1 });
  const turns = Array.from({ length: TURNS }, (_, turn) =>
    commands.slice(turn * MAX_BATCH, (turn + 1) * MAX_BATCH),
  );
  const [recorded, copy, timed] = ['recorded', 'bare', 'timed'].map((name) => join(folder, `${name}.outcry`));
  const writes = await recordWrites(recorded, copy, turns);
  const file = openForTrading(copy);
  const workspace = await pausedWorkspace(timed, practiceSetup());
  try {
    const lanes = [(turn: number) => submitAll(workspace, turns[turn]), bareWriter(file.db, writes)];
    const spent = await relay(lanes, TURNS, WARM_UP);
    deepStrictEqual(
      workspace.journal.audit.latest(),
      file.db.prepare('SELECT max(seq) FROM audit').pluck().get(),
    );
    return spent;
  } finally {
    workspace.close();
    file.close();
  }
}

export const journal: Benchmark = {
  name: 'journal',
  async run(report) {
    const [ours, bare] = await inTempFolder(measure);
    const [perSecond, barePerSecond] = [ours, bare].map(({ wall }) =>
      Math.round(((TURNS - WARM_UP) * MAX_BATCH) / wall),
    );
    const [journalRatio, cpuRatio] = [bare.wall / ours.wall, bare.cpu / ours.cpu].map((ratio) =>
      Number(ratio.toFixed(2)),
    );
    report(
      `${formatCount(perSecond)} commands/s journaled, ${formatCount(barePerSecond)} as bare writes: ` +
        `ratio ${journalRatio} (${cpuRatio} by CPU time)`,
    );
    return { journalRatio, journal: { perSecond, barePerSecond, cpuRatio } };
  },
};
