/** What each call of the WebSocket API does. */
import { z } from 'zod';
import { CLOCK_SPEEDS, type Calls, type ViewName } from '../../api/index.ts';
import { fields as f, parseCommand, VENUES } from '../../engine/index.ts';
import type { Job } from '../host/job.ts';
import { findSetup } from '../simulation/setups/named-setup.ts';
import { workers } from '../tools/workers/pool.ts';
import { AUCTION_CALLS } from './features/auctions.ts';
import { FIRM_FILE_CALLS } from './features/firm-files.ts';
import { FLEX_CALLS } from './features/flex.ts';
import { FLOOR_CALLS } from './features/floor.ts';
import { IMPORT_CALLS } from './features/imports.ts';
import { LAB_CALLS } from './features/lab.ts';
import { QUOTE_SHEET_CALLS } from './features/quote-sheet.ts';
import { REHEARSAL_CALLS } from './features/rehearsals.ts';
import { requireSimulated, SOCKET_CALLS } from './features/sockets.ts';
import { STRATEGY_CALLS } from './features/strategies.ts';
import type { Call, HandlersFor } from './protocol/call.ts';
import { CallError, readParams, valueOf } from './protocol/params.ts';
import type { BoundView } from './protocol/view.ts';
import { VIEWS } from './views.ts';

const viewName = f.field<ViewName>(`one of ${Object.keys(VIEWS).join(', ')}`, (text) =>
  Object.hasOwn(VIEWS, text) ? (text as ViewName) : undefined,
);
const viewRequest = z.strictObject({ view: viewName, params: z.unknown().optional() });
const sequenceNumber = z.number().int().nonnegative();
const path = z
  .string()
  .trim()
  .min(1, 'must name a file')
  .max(1000, 'may be at most 1,000 characters')
  .regex(/^\P{Cc}*$/u, 'may not hold control characters');
const file = z.strictObject({ path });
const speed = f.field(`one of ${CLOCK_SPEEDS.join(', ')}`, (text) =>
  CLOCK_SPEEDS.find((each) => String(each) === text),
);
const clock = z.strictObject({
  paused: f.flag.optional(),
  speed: speed.optional(),
  jumpTo: z.string().max(40, 'is too long to be a time').optional(),
});

const reference = z.strictObject({ ref: z.number() });

function jobsNamed({ jobs, params }: Call): Job[] {
  const { ref } = readParams(reference, params);
  return [...jobs].flatMap(([job, each]) => (each === ref ? job : []));
}

function boundView({ host, params }: Call): BoundView {
  const request = readParams(viewRequest, params);
  return VIEWS[request.view](host, request.params);
}

export const CALLS: HandlersFor<Calls> = {
  ...AUCTION_CALLS,
  ...QUOTE_SHEET_CALLS,
  ...FIRM_FILE_CALLS,
  ...LAB_CALLS,
  ...IMPORT_CALLS,
  ...FLEX_CALLS,
  ...FLOOR_CALLS,
  ...REHEARSAL_CALLS,
  ...STRATEGY_CALLS,
  ...SOCKET_CALLS,
  async command({ host, params }) {
    const command = valueOf(parseCommand(params));
    requireSimulated(command);
    const events = await host.workspace.send(command);
    const refused = events.find((event) => event.type === 'refused');
    if (refused) throw new CallError(refused.problem);
    return { events };
  },
  check({ host, params }) {
    const { value, problem } = parseCommand(params);
    if (problem) return { problem };
    return {
      problem: host.workspace.check(value),
      warning: host.workspace.exchange.inspect.clearing.warning(value),
    };
  },
  query: (call) => boundView(call).read(call.asJob),
  watch: (call) => call.subscriptions.watch(call.ref, boundView(call), call.asJob),
  follow({ host, subscriptions, ref, params }) {
    const { after } = readParams(z.strictObject({ after: sequenceNumber.optional() }), params);
    const latest = host.workspace.journal.audit.latest();
    subscriptions.follow(ref, after ?? latest);
    return { latest };
  },
  unwatch({ subscriptions, params }) {
    subscriptions.end(readParams(reference, params).ref);
    return null;
  },
  progress: (call) => jobsNamed(call)[0]?.source.progress ?? null,
  cancel(call) {
    for (const job of jobsNamed(call)) job.cancel();
    return null;
  },
  async clock({ host, params }) {
    await host.workspace.setClock(readParams(clock, params));
    return null;
  },
  simulation({ host, params }) {
    host.setSimulation(readParams(z.strictObject({ running: f.flag }), params).running);
    return null;
  },
  async newWorkspace({ host, params, asJob }) {
    const request = readParams(file.extend({ setup: path, venue: f.oneOf(VENUES).optional() }), params);
    const { venue } = request;
    host.requireOwnWorkspace();
    const found = findSetup(request.setup, host.folder, venue);
    const setup =
      typeof found === 'string'
        ? await workers.run(
            'readSetupFile',
            { path: found, venue },
            { job: asJob(), path: host.workspace.path },
          )
        : found;
    return { path: host.newWorkspace(request.path, setup) };
  },
  openWorkspace: ({ host, params }) => ({ path: host.openWorkspace(readParams(file, params).path) }),
  restoreWorkspace: ({ host, params }) => host.restoreWorkspace(readParams(file, params).path),
  backUp: async ({ host, params }) => ({ path: await host.backUp(readParams(file, params).path) }),
};
