/** Position limits, as arithmetic on positions: Options 8 §34(i). */
import type { Citation } from '../../model/citations.ts';
import { flexReason, type FlexClassTerms, type FlexSeries } from '../../model/flex.ts';
import type { ClassKind } from '../../model/option-class.ts';
import { formatCount } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { Right } from '../../model/series.ts';
import { fridayExpiration } from '../../venue/calendar.ts';

export interface Held {
  readonly right: Right;
  readonly net: number;
  /** None for a listed series. */
  readonly flex?: FlexSeries;
}

export interface LimitUse {
  /** The positions that count. */
  readonly counts: string;
  readonly rule: Citation;
  readonly limit: number;
  /** Whether going past it calls for a report, and is not forbidden. */
  readonly reportOnly: boolean;
  /** Long calls and short puts. */
  readonly bullish: number;
  /** Short calls and long puts. */
  readonly bearish: number;
}

const onThirdFriday = ({ expiration }: FlexSeries): boolean =>
  expiration === fridayExpiration(`${expiration.slice(0, 8)}15`);

/** One user's positions in one class against each limit that applies to them. */
export function limitUses(
  held: readonly Held[],
  kind: ClassKind,
  { standardLimit, indexLimit }: FlexClassTerms,
  isMarketMaker: boolean,
): LimitUse[] {
  const use = (counts: string, paragraph: string, limit: number, test: (each: Held) => boolean): LimitUse => {
    const leanings = held.filter(test).map(({ right, net }) => (right === 'C' ? net : -net));
    const total = (sign: number): number => leanings.reduce((sum, each) => sum + Math.max(0, sign * each), 0);
    const { rule } = flexReason('position-limit', paragraph, counts);
    return { counts, rule, limit, reportOnly: false, bullish: total(1), bearish: total(-1) };
  };
  const withListed = (counts: string, paragraph: string, test: (flex: FlexSeries) => boolean): LimitUse =>
    use(`${counts} and listed`, paragraph, standardLimit, ({ flex }) => !flex || test(flex));
  const isFlex = ({ flex }: Held): boolean => flex !== undefined;

  if (kind === 'currency') return [withListed('All FLEX', '(i)(4)', () => true)];
  const aggregated =
    kind === 'etf'
      ? withListed(
          'Cash-settled, third-Friday',
          '(i)(1)',
          (flex) => flex.settlement === 'cash' || onThirdFriday(flex),
        )
      : withListed('Third-Friday FLEX', '(i)(4)(c)', onThirdFriday);
  if (kind === 'index') return [use('All FLEX', '(i)(2)', indexLimit, isFlex), aggregated];
  if (isMarketMaker) return [aggregated];
  return [aggregated, { ...use('All FLEX', '(i)(2)', standardLimit, isFlex), reportOnly: true }];
}

/** A position that is over its limit already may still be reduced. */
export function breach(
  user: string,
  before: readonly LimitUse[],
  after: readonly LimitUse[],
): Reason | undefined {
  for (const [index, use] of after.entries()) {
    for (const side of ['bullish', 'bearish'] as const) {
      if (use.reportOnly || use[side] <= Math.max(use.limit, before[index]?.[side] ?? 0)) continue;
      const text = `${user} would hold ${formatCount(use[side])} contracts on the ${side} side of the market, and the limit is ${formatCount(use.limit)}.`;
      return { code: 'position-limit', text, rule: use.rule };
    }
  }
  return undefined;
}
