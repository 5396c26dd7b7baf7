/** Each trial has a process of its own, so that no other benchmark's garbage is counted. */
import { fileURLToPath } from 'node:url';
import type { Benchmark } from './measure.ts';
import { inTempFolder, withProcess } from './served.ts';

const TRIALS = fileURLToPath(new URL('memory-trials.ts', import.meta.url));

function trial(name: 'large' | 'week') {
  return inTempFolder((folder) =>
    withProcess(['--expose-gc', TRIALS, name, folder], (figures) => Promise.resolve(figures)),
  );
}

export const memory: Benchmark = {
  name: 'memory',
  async run(report) {
    const large = await trial('large');
    report(
      `100,000 series with 100,000 resting orders: ${large.peakMb} MB resident at most, ${large.heldMb} MB held`,
    );
    const week = await trial('week');
    report(`held after each day of trading: ${week.heldMb.join(', ')} MB`);
    // The first day compiles code and fills the bounded logs.
    const weekRatio = Number((week.heldMb.at(-1) / week.heldMb[1]).toFixed(3));
    return { memory: { large, week, weekRatio } };
  },
};
