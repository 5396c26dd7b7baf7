import { onTestFinished } from 'vitest';
import { startHost } from '../../../main/app/start.ts';
import { connect } from './api-client.ts';
import { tempPath } from './temp.ts';

/** A host in this process, with one client connected. */
export async function hostWithClient(setup = 'practice') {
  const path = tempPath();
  const running = await startHost({ data: path, setup, port: 0 });
  onTestFinished(() => running.stop());
  return { ...running, path, client: await connect(running.url) };
}
