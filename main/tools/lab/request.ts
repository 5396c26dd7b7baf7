/** Reads a request for a run. The legal ranges of candidates' settings are the engine's to check. */
import { z } from 'zod';
import { LAB_FLOWS, MAX_LAB_CANDIDATES } from '../../../api/index.ts';
import { CENT, DOLLAR, fields as f, MINUTE_MS, SECOND_MS } from '../../../engine/index.ts';

function within(field: f.Field<number>, min: number, max: number, range: string): f.Field<number> {
  return field.refine((value) => value >= min && value <= max, `must be from ${range}`);
}

const percent = f.field('a percentage such as 30 or 27.5', (text) =>
  /^\d+(\.\d+)?%?$/.test(text) ? parseFloat(text) : undefined,
);
const threshold = f.wholeNumber.optional();

const candidate = z.discriminatedUnion(
  'use',
  [
    z.strictObject({ use: z.literal('current') }),
    z.strictObject({ use: z.literal('none') }),
    z.strictObject({
      use: z.literal('rapid-fire'),
      period: f.duration,
      percentage: threshold,
      volume: threshold,
      delta: threshold,
      vega: threshold,
    }),
    z.strictObject({ use: z.literal('contract-limit'), contracts: f.wholeNumber }),
  ],
  'must be one of current, none, rapid-fire, contract-limit',
);

export const runRequest = z.strictObject({
  by: f.memberId,
  class: f.classSymbol,
  flow: f.oneOf(LAB_FLOWS),
  seed: f.wholeNumber,
  width: within(f.price, CENT, 100 * DOLLAR, '0.01 to 100.00'),
  size: within(f.wholeNumber, 1, 500, '1 to 500'),
  volatility: within(percent, 1, 300, '1 to 300'),
  requoteEvery: within(f.duration, 100, 10 * SECOND_MS, '100ms to 10s'),
  reentryDelay: within(f.duration, 100, 10 * MINUTE_MS, '100ms to 10m'),
  competitors: f.flag,
  candidates: f.listOf(candidate, MAX_LAB_CANDIDATES),
});

export type RunRequest = z.output<typeof runRequest>;
