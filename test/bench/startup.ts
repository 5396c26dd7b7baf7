/** Opens a workspace of a thousand past orders and one of a million: on the day of the orders, and on the next. */
import { join } from 'node:path';
import { Workspace } from '../../main/host/workspace.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { Flow, wideSetup } from './flow.ts';
import { pausedWorkspace, relay } from './journaled.ts';
import { JOURNALED_ORDERS, writeHistory } from './long-history.ts';
import type { Benchmark } from './measure.ts';
import { inTempFolder, withHost } from './served.ts';

const SIZES = [JOURNALED_ORDERS, 1_000_000];
const STARTS = 2;

/** Milliseconds for each file: of `outcry serve` from launch to stop, and of opening and closing the file alone. */
async function timeOpenings(paths: readonly string[], opens: number) {
  const serve = (path: string) => () => withHost(path, () => Promise.resolve());
  const open = (path: string) => () => Workspace.open(path, practiceSetup).close();
  const each = (laps: number) => (spent) => Math.round((1000 * spent.wall) / laps);
  return {
    serveMs: (await relay(paths.map(serve), STARTS, 0)).map(each(STARTS)),
    fileMs: (await relay(paths.map(open), opens, 0)).map(each(opens)),
  };
}

async function measure(folder: string) {
  const paths = SIZES.map((size) => join(folder, `${size}.outcry`));
  const { setup, series } = wideSetup(100);
  for (const [index, path] of paths.entries())
    await writeHistory(path, SIZES[index], setup, new Flow(series));
  const sameDay = await timeOpenings(paths, 1);
  for (const path of paths) {
    const workspace = await pausedWorkspace(path, practiceSetup());
    await workspace.setClock({ jumpTo: '2026-03-03 10:00' });
    workspace.close();
  }
  return { sameDay, nextDay: await timeOpenings(paths, 10) };
}

export const startup: Benchmark = {
  name: 'startup',
  async run(report) {
    const { sameDay, nextDay } = await inTempFolder(measure);
    const ratio = ([small, large]: number[]): number => Number((large / small).toFixed(2));
    const pair = (times: number[]): string => `${times.join(' and ')} ms (× ${ratio(times)})`;
    for (const [name, { serveMs, fileMs }] of Object.entries({ 'next day': nextDay, 'same day': sameDay }))
      report(
        `1,000 and 1,000,000 orders, ${name}: outcry serve ${pair(serveMs)}; the file alone ${pair(fileMs)}`,
      );
    return {
      startupRatio: ratio(nextDay.serveMs),
      sameDayStartupRatio: ratio(sameDay.serveMs),
      startup: { sameDay, nextDay },
    };
  },
};
