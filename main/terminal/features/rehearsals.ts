import { z } from 'zod';
import {
  REHEARSAL_MODES,
  REHEARSAL_MOVES,
  type RehearsalCalls,
  type RehearsalViews,
} from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import { compareVenues } from '../../tools/drills/compare.ts';
import { rehearsalsOf } from '../../tools/rehearsals/rehearsals.ts';
import { workers } from '../../tools/workers/pool.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { readParams } from '../protocol/params.ts';
import { view, type ViewsFor } from '../protocol/view.ts';

export const upload = z.strictObject({
  name: z.string().regex(/^[^\p{Cc}/\\]{1,255}$/u, "must be a file's name, without its folder"),
  base64: z.base64('must be Base64'),
});
const start = z.strictObject({
  drill: z.string().max(300, "is too long to be a drill's id"),
  mode: f.oneOf(REHEARSAL_MODES),
  workspaceSettings: f.flag.default(false),
});

export const REHEARSAL_VIEWS: ViewsFor<RehearsalViews> = {
  drills: view({}, ['rehearsal'], (host) =>
    rehearsalsOf(host).library.summaries(host.ownWorkspace.exchange.venue),
  ),
  rehearsal: view({}, ['rehearsal'], (host) => rehearsalsOf(host).latest()),
  handsOn: view({}, ['rehearsal'], (host) => rehearsalsOf(host).handsOn()),
};

export const REHEARSAL_CALLS: HandlersFor<RehearsalCalls> = {
  async openDrillFile({ host, params, asJob }) {
    const { name, base64 } = readParams(upload, params);
    const file = { name, bytes: Buffer.from(base64, 'base64') };
    const entries = await workers.run('readDrillFile', file, { path: host.ownWorkspace.path, job: asJob() });
    const drills = rehearsalsOf(host).library.add(name, entries);
    host.announce('rehearsal');
    return drills;
  },
  startRehearsal({ host, params }) {
    const { drill, mode, workspaceSettings } = readParams(start, params);
    rehearsalsOf(host).start(drill, mode, workspaceSettings);
    return null;
  },
  compareVenues({ host, params }) {
    const { drill } = readParams(start.pick({ drill: true }), params);
    return compareVenues(rehearsalsOf(host).library.onEachVenue(drill, host.ownWorkspace));
  },
  async moveRehearsal({ host, params }) {
    await rehearsalsOf(host).move(
      readParams(z.strictObject({ move: f.oneOf(REHEARSAL_MOVES) }), params).move,
    );
    return null;
  },
  endRehearsal({ host }) {
    rehearsalsOf(host).end();
    return null;
  },
  rehearsalReport: ({ host }) => rehearsalsOf(host).report(),
};
