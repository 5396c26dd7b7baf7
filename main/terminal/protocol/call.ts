import type { Host } from '../../host/host.ts';
import type { Job, Json } from '../../host/job.ts';
import type { Subscriptions } from './subscriptions.ts';

export interface Call {
  readonly host: Host;
  readonly subscriptions: Subscriptions;
  readonly ref: number;
  readonly params: unknown;
  /** The connection's unanswered jobs, by their calls' refs. */
  readonly jobs: ReadonlyMap<Job, number>;
  /** Makes this call a job, which the client can follow and cancel, and which ends with its connection. */
  readonly asJob: () => Job;
}

/** One handler for each entry of an API interface such as `Calls`. */
export type HandlersFor<Api> = {
  readonly [Name in keyof Api]: Api[Name] extends { result: infer Result }
    ? (call: Call) => Result | Promise<Result | Json<Result>>
    : never;
};
