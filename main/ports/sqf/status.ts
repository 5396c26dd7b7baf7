/** SQF's one-letter statuses, and which of them each of the engine's reasons gets. */
import type { ExchangeEvent, Problem } from '../../../engine/index.ts';

export const STATUS = {
  ok: '',
  badBadge: 'A',
  badInstrument: 'B',
  notPermitted: 'C',
  badSide: 'D',
  badSize: 'E',
  badPrice: 'F',
  badSpread: 'G',
  badIndicator: 'H',
  reentryNeeded: 'I',
  killSwitch: 'K',
  replenishmentNeeded: 'L',
  notInFreeTrading: 'P',
  badAuction: 'Q',
  closed: 'R',
  repriced: 'S',
  malformed: 'Y',
} as const;
export type Status = (typeof STATUS)[keyof typeof STATUS];

const CODES: readonly (readonly [Status, readonly string[]])[] = [
  [STATUS.badInstrument, ['unknown-class', 'unknown-series', 'expired-series', 'strategy', 'ratio']],
  [STATUS.badSide, ['wrong-side', 'marking']],
  [STATUS.badSize, ['bad-quantity', 'size-limit', 'too-small', 'out-of-range']],
  [STATUS.badPrice, ['bad-price', 'increment', 'price-protection', 'strategy-protection', 'no-leg-prices']],
  [STATUS.badSpread, ['quote-width', 'crossed-quote', 'one-sided', 'no-valid-width-quote']],
  [STATUS.reentryNeeded, ['rapid-fire']],
  [STATUS.killSwitch, ['kill-switch', 'multi-trigger', 'market-wide']],
  [STATUS.replenishmentNeeded, ['contract-limit']],
  [STATUS.notInFreeTrading, ['halted', 'not-open', 'luld']],
  [STATUS.badAuction, ['not-exposed', 'auction-ended', 'response']],
  [STATUS.closed, ['closed', 'too-early']],
];
const BY_CODE = new Map(CODES.flatMap(([status, codes]) => codes.map((code) => [code, status] as const)));

/** The Journal has the reason in words. */
export const statusOf = ({ code }: Problem): Status => BY_CODE.get(code) ?? STATUS.notPermitted;

export function refusalIn(events: readonly ExchangeEvent[]): Problem | undefined {
  return events.find((event) => event.type === 'refused')?.problem;
}

export function statusAfter(events: readonly ExchangeEvent[]): Status {
  const problem = refusalIn(events);
  return problem ? statusOf(problem) : STATUS.ok;
}
