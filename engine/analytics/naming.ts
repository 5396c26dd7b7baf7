/** What traders call a set of legs. The name is for the strategy's buyer. */
import { commonFactor, isStock, SHARES_PER_CONTRACT, type Leg } from '../model/legs.ts';
import { formatStrike } from '../model/series.ts';
import { distinct, optionLegs, signedRatio, type OptionLeg } from './option-legs.ts';

/**
 * Shapes within one expiration. Each option is its signed ratio, its right and its strike's rank, and the
 * stock comes last, in round lots. The second name is the mirror image's.
 */
const SHAPES: Readonly<Record<string, readonly [string, string]>> = {
  '+1C0 -1C1': ['Bull call vertical', 'Bear call vertical'],
  '+1P0 -1P1': ['Bull put vertical', 'Bear put vertical'],
  '+1P0 +1C0': ['Long straddle', 'Short straddle'],
  '+1P0 +1C1': ['Long strangle', 'Short strangle'],
  '+1C0 +1P1': ['Long guts', 'Short guts'],
  '-1P0 +1C0': ['Synthetic long', 'Synthetic short'],
  '-1P0 +1C1': ['Bullish risk reversal', 'Bearish risk reversal'],
  '+1C0 -2C1 +1C2': ['Long call butterfly', 'Short call butterfly'],
  '+1P0 -2P1 +1P2': ['Long put butterfly', 'Short put butterfly'],
  '+1C0 -1C1 -1C2 +1C3': ['Long call condor', 'Short call condor'],
  '+1P0 -1P1 -1P2 +1P3': ['Long put condor', 'Short put condor'],
  '+1P0 -1P1 -1C2 +1C3': ['Short iron condor', 'Long iron condor'],
  '+1P0 -1P1 -1C1 +1C2': ['Short iron butterfly', 'Long iron butterfly'],
  '-1P0 +1C0 +1P1 -1C1': ['Long box', 'Short box'],
  '-1C0 +1S': ['Buy-write', 'Reverse buy-write'],
  '+1P0 +1S': ['Married put', 'Covered put'],
  '+1P0 -1C1 +1S': ['Collar', 'Reverse collar'],
  '+1P0 -1C0 +1S': ['Conversion', 'Reversal'],
};

const CUSTOM = 'Custom strategy';

const signed = (ratio: number): string => (ratio > 0 ? `+${ratio}` : String(ratio));
const rightName = ({ right }: OptionLeg): string => (right === 'C' ? 'call' : 'put');

function shapeName(legs: readonly Leg[], options: readonly OptionLeg[]): string | undefined {
  const strikes = distinct(options.map(({ strike }) => strike));
  const shape = (divisor: number): string =>
    [
      ...options.map(
        (leg) => `${signed(signedRatio(leg) / divisor)}${leg.right}${strikes.indexOf(leg.strike)}`,
      ),
      ...legs.filter(isStock).map((leg) => `${signed(signedRatio(leg) / SHARES_PER_CONTRACT / divisor)}S`),
    ].join(' ');
  const factor = commonFactor(legs);
  const name = SHAPES[shape(factor)]?.[0] ?? SHAPES[shape(-factor)]?.[1];
  const [lowest = 0, second = 0] = strikes;
  const [highest = 0, next = 0] = strikes.toReversed();
  return name && strikes.length > 2 && second - lowest !== highest - next ? `${name}, broken wing` : name;
}

/** Two calls or two puts, one bought and one sold, that differ in expiration or in ratio. */
function spreadName(first: OptionLeg, second: OptionLeg): string | undefined {
  if (first.right !== second.right || first.side === second.side) return undefined;
  if (first.expiration === second.expiration) {
    const buysMore = signedRatio(first) + signedRatio(second) > 0;
    return `${first.right === 'C' ? 'Call' : 'Put'} ${buysMore ? 'backspread' : 'ratio spread'}`;
  }
  if (first.ratio !== second.ratio) return undefined;
  const kind = first.strike === second.strike ? 'calendar' : 'diagonal';
  return `${second.side === 'buy' ? 'Long' : 'Short'} ${rightName(first)} ${kind}`;
}

/** `Short iron condor`, in whatever order its legs come. */
export function strategyKind(legs: readonly Leg[]): string {
  const options = optionLegs(legs);
  const [first, second] = options;
  const count = (key: 'root' | 'expiration' | 'series'): number =>
    distinct(options.map((leg) => leg[key])).length;
  if (!first || count('root') > 1 || count('series') < options.length) return CUSTOM;
  if (legs.length === 1) return `${first.side === 'buy' ? 'Long' : 'Short'} ${rightName(first)}`;
  const shape = count('expiration') === 1 ? shapeName(legs, options) : undefined;
  return shape ?? (second && legs.length === 2 ? spreadName(first, second) : undefined) ?? CUSTOM;
}

/** `Short iron condor XYZ 40/45/55/60 2026-03-20`. */
export function strategyTitle(legs: readonly Leg[]): string {
  const options = optionLegs(legs);
  const parts = [
    distinct(options.map(({ root }) => root)),
    distinct(options.map(({ strike }) => formatStrike(strike))),
    distinct(options.map(({ expiration }) => expiration)),
  ];
  return [strategyKind(legs), ...parts.map((part) => part.join('/'))].join(' ').trim();
}
