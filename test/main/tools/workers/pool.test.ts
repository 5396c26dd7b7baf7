import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { Job, running } from '../../../../main/host/job.ts';
import { WorkerPool } from '../../../../main/tools/workers/pool.ts';

const pool = new WorkerPool(32, join(import.meta.dirname, 'misbehaving-worker.ts'));
const run = (how, job?) => pool.run('exportFirm', how, { job });

test.each([
  ['hoard', 'out-of-memory', 'more than the 32 MB of memory'],
  ['exit', 'job-failed', 'exited with code: 3'],
])('a worker that fails by "%s" gives a clear error, and the next job runs', async (how, code, words) => {
  await expect(run(how)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
  expect(await run('nothing')).toBe('well');
});

test('a cancelled job that never looks up loses its thread', async () => {
  const jobs = [new Job(), new Job()];
  const spinning = Promise.allSettled(jobs.map((job) => run('spin', job)));
  const waiting = run('nothing');
  for (const job of jobs) job.cancel();
  expect(await spinning).toMatchObject([
    { reason: { code: 'cancelled' } },
    { reason: { code: 'cancelled' } },
  ]);
  expect(await waiting).toBe('well');
  await expect.poll(() => running.size).toBe(0);
});

test('a worker that cannot load fails its jobs, each time', async () => {
  const broken = new WorkerPool(32, join(import.meta.dirname, 'missing.ts'));
  for (const firm of ['A', 'B'])
    await expect(broken.run('exportFirm', firm)).rejects.toMatchObject({ code: 'job-failed' });
});

test('a process waits for its job, and then ends although the thread is kept', async () => {
  const script = `import(${JSON.stringify(new URL('../../../../main/tools/workers/pool.ts', import.meta.url))})
    .then(({ workers }) => workers.run('readSetupFile', { path: 'missing.yaml' }))
    .catch((error) => console.log(error.message))`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { timeout: 45_000 });
  expect(stdout).toBe('missing.yaml: There is no such file.\n');
});
