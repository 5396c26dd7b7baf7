import type { LabPurge } from '../../../api/index.ts';
import { COUNTER_LABELS, DOLLAR, formatCount, SECOND_MS, type Price } from '../../../engine/index.ts';

/** Names a candidate in the form, the table and the chart. */
export function letterOf(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}

export function signedText(value: number, unit = ''): string {
  return `${value > 0 ? '+' : value < 0 ? '−' : ''}${unit}${formatCount(Math.abs(value))}`;
}

/** To the nearest dollar. */
export function profitText(profit: Price): string {
  return signedText(Math.sign(profit) * Math.round(Math.abs(profit) / DOLLAR), '$');
}

export function secondsText(ms: number): string {
  return `${formatCount(Math.round(ms / 10) / (SECOND_MS / 10))}s`;
}

/** Names each counter that was exceeded, with its value and the period in which it reached it. */
export function purgeText({ at, counter, breaches }: LabPurge): string {
  const causes = breaches?.map((each) => {
    const value = `${formatCount(each.value)}${each.counter === 'percentage' ? '%' : ''}`;
    return `${COUNTER_LABELS[each.counter]} ${value} since ${secondsText(each.since)}`;
  });
  return `Purged at ${secondsText(at)}: ${causes?.join('; ') ?? COUNTER_LABELS[counter]}`;
}

/** Round values, about `count` steps apart and at least `least`, that cover `low` to `high`. */
export function ticksOver(low: number, high: number, count: number, least: number): number[] {
  const rough = Math.max((high - low) / count, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const steps = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: steps + 1 }, (_, i) => (first + i) * step);
}

/** Moves labels up from their places until they are `gap` apart, and back down if they pass `top`. */
export function spreadApart(places: readonly number[], gap: number, top: number): number[] {
  const lowestFirst = [...places.entries()].sort(([a, aPlace], [b, bPlace]) => bPlace - aPlace || b - a);
  const spread = [...places];
  let below = Infinity;
  for (const [rank, [index, place]] of lowestFirst.entries()) {
    below = Math.max(Math.min(place, below - gap), top + (places.length - 1 - rank) * gap);
    spread[index] = below;
  }
  return spread;
}
