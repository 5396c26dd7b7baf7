import type { Host } from '../../host/host.ts';
import type { Subscriptions } from './subscriptions.ts';

export interface Call {
  readonly host: Host;
  readonly subscriptions: Subscriptions;
  readonly ref: number;
  readonly params: unknown;
}

/** One handler for each entry of an API interface such as `Calls`. */
export type HandlersFor<Api> = {
  readonly [Name in keyof Api]: Api[Name] extends { result: infer Result }
    ? (call: Call) => Result | Promise<Result>
    : never;
};
