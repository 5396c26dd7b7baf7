import { threadId } from 'node:worker_threads';
import { JobState } from '../../../../main/host/job.ts';

/** Stands in for the worker's entry. The job's one parameter says how to go wrong. */
export default function work({ params, memory }) {
  new JobState(memory).thread = threadId;
  const held = [];
  if (params === 'hoard') for (;;) held.push(Array.from({ length: 100 }, (_, at) => `cell ${at}`));
  if (params === 'exit') process.exit(3);
  if (params === 'spin') for (;;);
  return { result: 'well' };
}
