/** The changes that a trader makes to a strategy while building it. */
import { commonFactor, isStock, MAX_RATIO, type Leg } from '../model/legs.ts';
import { parseSeries, seriesName, type Series } from '../model/series.ts';
import { signedRatio } from './option-legs.ts';
import { legOf } from './templates.ts';

/** A series that is already a leg has its ratio changed, and goes if that nets to nothing. */
export function withLeg(legs: readonly Leg[], added: Leg): Leg[] {
  if (!legs.some(({ series }) => series === added.series)) return [...legs, added];
  return legs.flatMap((leg) => {
    if (leg.series !== added.series) return leg;
    const ratio = signedRatio(leg) + signedRatio(added);
    if (Math.abs(ratio) > MAX_RATIO) return leg;
    return ratio === 0 ? [] : legOf(ratio, leg.series);
  });
}

export function reduced(legs: readonly Leg[]): Leg[] {
  const factor = commonFactor(legs);
  return legs.map((leg) => ({ ...leg, ratio: leg.ratio / factor }));
}

/** Moves each option to its next listed strike or expiration. Undefined if one has nowhere to go. */
export function shifted(
  legs: readonly Leg[],
  listed: readonly Series[],
  along: 'strike' | 'expiration',
  direction: 1 | -1,
): Leg[] | undefined {
  const fixed = along === 'strike' ? 'expiration' : 'strike';
  const beyond = (a: Series, b: Series): boolean =>
    direction > 0 ? a[along] > b[along] : a[along] < b[along];
  const moved = legs.flatMap((leg) => {
    const from = parseSeries(leg.series);
    if (!from) return leg;
    const [nearest] = listed
      .filter(
        (to) =>
          to.root === from.root && to.right === from.right && to[fixed] === from[fixed] && beyond(to, from),
      )
      .sort((a, b) => (beyond(a, b) ? 1 : -1));
    return nearest ? { ...leg, series: seriesName(nearest) } : [];
  });
  const whole = new Set(moved.map(({ series }) => series)).size === legs.length;
  return whole && !legs.every(isStock) ? moved : undefined;
}
