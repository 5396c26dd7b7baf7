import type { z } from 'zod';
import type { Command } from '../../model/commands.ts';
import { clearingRequests } from './clearing.ts';
import { crossRequests } from './crosses.ts';
import { quoteValue } from './fields.ts';
import { flexRequests } from './flex.ts';
import { operationsRequests, sessionRequests } from './operations.ts';
import { read, type Reading } from './read.ts';
import { riskRequests } from './risk.ts';
import { stagingRequests } from './staging.ts';
import { complexOrder, tradingRequests } from './trading.ts';

const requests = {
  ...tradingRequests,
  ...operationsRequests,
  ...riskRequests,
  ...sessionRequests,
  ...clearingRequests,
  ...stagingRequests,
  ...crossRequests,
  ...flexRequests,
};

export type RequestType = keyof typeof requests;

/** A command as people write it: prices in dollars, series in any spelling, `buy: 10` for side and size. */
export type CommandRequest =
  | {
      [Type in RequestType]: { type: Type } & z.input<(typeof requests)[Type]>;
    }[RequestType]
  | ({ type: 'order' } & z.input<typeof complexOrder>);

export const REQUEST_TYPES = Object.keys(requests) as readonly RequestType[];

export function isRequestType(type: unknown): type is RequestType {
  return typeof type === 'string' && Object.hasOwn(requests, type);
}

/** The one place where outside input becomes a command. */
export function parseCommand(request: unknown): Reading<Command> {
  if (typeof request !== 'object' || request === null || !('type' in request)) {
    return { problem: { code: 'missing', text: 'A command needs a "type".', field: 'type' } };
  }
  const { type, ...keys } = request;
  if (type === 'order' && 'legs' in keys) return read<Command>(complexOrder, keys);
  if (isRequestType(type)) return read<Command>(requests[type], keys);
  return {
    problem: { code: 'unknown-command', text: `There is no command ${quoteValue(type)}.`, field: 'type' },
  };
}
