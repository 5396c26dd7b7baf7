/** Reads a request for a run, and gathers all that the run needs. Nothing of the workspace is read after this. */
import { z } from 'zod';
import { LAB_FLOWS, MAX_LAB_CANDIDATES, type LabResult } from '../../../api/index.ts';
import {
  CENT,
  DOLLAR,
  fields as f,
  formatCount,
  formatDuration,
  formatPrice,
  MINUTE_MS,
  SECOND_MS,
  VENUE_WORDS,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Workspace } from '../../host/workspace.ts';
import { appointment, copyMarket } from './copy-market.ts';
import { generateFlow } from './generated-flows.ts';
import { readRecording, recordedFlow } from './recorded-flow.ts';
import type { Flow, Market } from './scenario.ts';
import { BADGE, scratchExchange } from './scratch.ts';
import { currentSetting, settingCommand } from './settings.ts';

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

type Candidate = Pick<LabResult, 'setting' | 'current'>;

export interface Plan {
  readonly market: Market;
  readonly flow: Flow;
  readonly candidates: readonly Candidate[];
  readonly notes: readonly string[];
}

export function planRun({ exchange: live, journal }: Workspace, request: RunRequest): Plan {
  const { by, class: symbol, flow: kind, seed, candidates: asked, ...quoting } = request;
  const appointed = appointment(live, by, symbol);
  let market: Market;
  let flow: Flow;
  if (kind === 'recorded') {
    const recording = readRecording(journal.blotters, live, symbol, appointed.firm);
    market = copyMarket(live, appointed, quoting, new Set(recording.takers.map(({ order }) => order.series)));
    flow = recordedFlow(market, recording);
  } else {
    market = copyMarket(live, appointed, quoting, new Set());
    flow = generateFlow(market, kind, seed);
  }
  const candidates = asked.map((each) =>
    each.use === 'current'
      ? { setting: currentSetting(live, by, symbol), current: true }
      : { setting: each, current: false },
  );
  requireLegal(market, candidates);
  const notes = [describeQuoting(market, appointed.listed.seriesCount), ...flow.notes];
  return { market, flow, candidates, notes };
}

function requireLegal(market: Market, candidates: readonly Candidate[]): void {
  const exchange = scratchExchange(market);
  for (const [index, { setting }] of candidates.entries()) {
    if (setting.use === 'none') continue;
    exchange.apply({ type: 'quoteProtection', by: BADGE, use: setting.use });
    const events = exchange.apply(settingCommand(setting, BADGE, market.listed.symbol));
    const problem = events.find((event) => event.type === 'refused')?.problem;
    if (problem)
      throw new InputError(problem.code, problem.text, `candidates.${index}.${problem.field ?? 'use'}`);
  }
}

function describeQuoting({ venue, quoting, series, lead }: Market, listed: number): string {
  const { size, width, volatility, requoteEvery, reentryDelay, competitors } = quoting;
  const { leadMaker } = VENUE_WORDS[venue];
  const role = lead === 'badge' ? ` as ${leadMaker}` : '';
  const rival = lead === 'competitor' ? `a ${leadMaker}` : 'a competitor';
  return (
    `You quote ${series.length} of ${formatCount(listed)} series${role}, ${size} up and ${formatPrice(width)} wide ` +
    `at ${volatility}% volatility, ${competitors ? `beside ${rival} with twice your size` : 'alone'}. ` +
    `You requote every ${formatDuration(requoteEvery)} and re-enter after ${formatDuration(reentryDelay)}.`
  );
}
