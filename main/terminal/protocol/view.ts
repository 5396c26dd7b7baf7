/** How a view is defined: its parameters, the changes that affect it, and how it is read. */
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { MAX_ROWS } from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import type { Change, Host } from '../../host/host.ts';
import type { Job, Json } from '../../host/job.ts';
import type { Workspace } from '../../host/workspace.ts';
import { readParams } from './params.ts';

const DEFAULT_ROWS = 200;

/** A view with its parameters checked and bound. */
export interface BoundView<Data = unknown> {
  /** `time` makes it be read again a few times a second, for what changes with the clock alone. */
  readonly changedBy: readonly Change[] | 'any commit';
  /** A view that a worker reads asks for a job, and answers later. */
  read(asJob?: () => Job): Data | Promise<Json<Data>>;
}

export type View<Data> = (host: Host, params: unknown) => BoundView<Data>;

export function view<Shape extends z.ZodRawShape, Data>(
  shape: Shape,
  changedBy: BoundView['changedBy'],
  read: (host: Host, params: z.output<z.ZodObject<Shape>>, asJob?: () => Job) => Data | Promise<Json<Data>>,
): View<Data> {
  const schema = z.strictObject(shape);
  return (host, params) => {
    const checked = readParams(schema, params);
    return { changedBy, read: (asJob) => read(host, checked, asJob) };
  };
}

/** Has a worker read a view. If another workspace is opened meanwhile, the view is read again from that one. */
export async function fromWorker<Data>(
  host: Host,
  asJob: (() => Job) | undefined,
  read: (workspace: Workspace, options: { path: string; job?: Job }) => Promise<Json<Data>>,
): Promise<Json<Data>> {
  const job = asJob?.();
  for (;;) {
    const { workspace } = host;
    try {
      const data = await read(workspace, { path: workspace.path, job });
      if (host.workspace === workspace) return data;
    } catch (error) {
      // A restore closes one workspace a moment before it opens the next.
      await setImmediate();
      if (host.workspace === workspace) throw error;
    }
  }
}

export const limit = f.quantity.transform((rows) => Math.min(rows, MAX_ROWS)).default(DEFAULT_ROWS);
export const list = { user: f.memberId.optional(), limit };
export const id = z.number().int().nonnegative();

export const LISTINGS: Change[] = [
  'classListed',
  'seriesListed',
  'seriesExpired',
  'state',
  'halted',
  'resumed',
  'conditions',
];
export const ORDERS: Change[] = [
  'accepted',
  'rejected',
  'posted',
  'queued',
  'exposed',
  'routed',
  'complexFill',
  'exposureBegan',
  'exposureEnded',
  'elected',
  'replaced',
  'replaceRejected',
  'cancelled',
  'expired',
  'corrected',
  'trade',
];
/** An order's stage also follows its series' state. */
export const ORDER_ROWS: Change[] = [...ORDERS, 'state', 'halted', 'resumed', 'opened'];
export const QUOTES: Change[] = ['quoted', 'quoteRepriced', 'quoteCancelled', 'purged', 'quoting', 'trade'];
export const MARKET: Change[] = [
  ...LISTINGS,
  ...ORDERS,
  ...QUOTES,
  'bbo',
  'away',
  'underlying',
  'opened',
  'imbalance',
  'legging',
];

/** One view for each entry of an API interface such as `RiskViews`. */
export type ViewsFor<Api> = {
  readonly [Name in keyof Api]: Api[Name] extends { data: infer Data } ? View<Data> : never;
};
