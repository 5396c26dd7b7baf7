/** Which sets of legs are a strategy (Options 3 §14(a)), and which strategies may leg in ((d)(3)). */
import type { Citation } from '../../model/citations.ts';
import type { ComplexClassSettings } from '../../model/complex.ts';
import { MAX_FLOOR_LEGS } from '../../model/floor.ts';
import { commonFactor, SHARES_PER_CONTRACT } from '../../model/legs.ts';
import { formatCount } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { OptionLeg, Strategy } from './strategy.ts';

const MOST_CONTRACTS_PER_ROUND_LOT = 8;

const invalid = (paragraph: string, text: string): Reason =>
  reason('strategy', `Options 3 §14(a)${paragraph}`, text);

/** Whether the leg gains as the stock rises. */
const isBullish = ({ side, book }: OptionLeg): boolean => (side === 'buy') === (book.series.right === 'C');

export function structureRejection(
  strategy: Strategy,
  { maxLegs }: ComplexClassSettings,
): Reason | undefined {
  const ratios = strategy.options.map(({ ratio }) => ratio);
  const text = `The options are in a ratio of ${Math.min(...ratios)} to ${Math.max(...ratios)}, beyond one to three.`;
  return (
    legsRejection(strategy, maxLegs, 'Options 3 §14(a)(1)') ??
    (isWithinThreeToOne(ratios) ? undefined : invalid('(1)', text)) ??
    factorRejection(strategy) ??
    wrongStockRejection(strategy) ??
    stockRejection(strategy)
  );
}

/** The floor takes any ratio (Options 8 §32), though only a conforming one has spread priority. */
export function floorStructureRejection(strategy: Strategy): Reason | undefined {
  return (
    legsRejection(strategy, MAX_FLOOR_LEGS, 'Options 8 §28(e)(4)') ??
    factorRejection(strategy) ??
    wrongStockRejection(strategy)
  );
}

/** Options 1 §1(b)(13). */
export function isConforming({ options, stock }: Strategy): boolean {
  const ratios = options.map(({ ratio }) => ratio);
  const hedged =
    !stock || Math.max(...ratios) * SHARES_PER_CONTRACT <= MOST_CONTRACTS_PER_ROUND_LOT * stock.ratio;
  return hedged && isWithinThreeToOne(ratios);
}

const isWithinThreeToOne = (ratios: readonly number[]): boolean =>
  Math.max(...ratios) <= 3 * Math.min(...ratios);

function legsRejection(
  { legs, books, class: listed }: Strategy,
  maxLegs: number,
  rule: Citation,
): Reason | undefined {
  const rejection = (text: string): Reason => reason('strategy', rule, text);
  if (legs.length < 2) return rejection('A strategy needs at least two legs.');
  if (legs.length > maxLegs)
    return rejection(`A strategy may have ${maxLegs} legs, and this has ${legs.length}.`);
  if (new Set(books).size < books.length) return rejection('Each leg must be in a different series.');
  return books.some((book) => book.class !== listed)
    ? rejection('Every leg must have the same underlying.')
    : undefined;
}

function factorRejection({ legs }: Strategy): Reason | undefined {
  const factor = commonFactor(legs);
  const text = `Every ratio divides by ${factor}. Reduce them, and multiply the quantity instead.`;
  return factor > 1 ? reason('ratio', 'Options 3 §14(a)(1)', text) : undefined;
}

function wrongStockRejection({ stock, options, class: { definition } }: Strategy): Reason | undefined {
  if (!stock) return undefined;
  const paragraph = options.length === 1 ? '(2)' : '(3)';
  if (stock.series !== definition.symbol)
    return invalid(paragraph, `The stock of ${definition.symbol} options is not ${stock.series}.`);
  if (definition.kind !== 'index' && definition.kind !== 'currency') return undefined;
  return invalid(paragraph, `${definition.symbol} options have no stock to trade with them.`);
}

function stockRejection({ stock, options }: Strategy): Reason | undefined {
  if (!stock) return undefined;
  const paragraph = options.length === 1 ? '(2)' : '(3)';
  if (options.every((leg) => isBullish(leg) === (stock.side === 'buy'))) {
    return invalid(
      paragraph,
      'The options must be on the opposite side of the market from the stock, so that they hedge it.',
    );
  }
  const contracts = options.reduce((sum, { ratio }) => sum + ratio, 0);
  if (stock.ratio > contracts * SHARES_PER_CONTRACT) {
    return invalid(
      paragraph,
      `The options cover ${formatCount(contracts * SHARES_PER_CONTRACT)} shares, too few to hedge ${formatCount(stock.ratio)}.`,
    );
  }
  if (contracts * SHARES_PER_CONTRACT <= MOST_CONTRACTS_PER_ROUND_LOT * stock.ratio) return undefined;
  return invalid(
    paragraph,
    `${formatCount(contracts)} contracts against ${formatCount(stock.ratio)} shares is beyond eight to one.`,
  );
}

/** Why the strategy trades only with other Complex Orders. */
export function leggingBar(
  { options, stock }: Strategy,
  { maxLeggingLegs }: ComplexClassSettings,
): Reason | undefined {
  const barred = (paragraph: string, text: string): Reason =>
    reason('cannot-leg', `Options 3 §14(d)${paragraph}`, text);
  if (stock) return barred('(2)', 'A strategy with a stock leg trades only with other Complex Orders.');
  if (options.length > maxLeggingLegs)
    return barred('(3)', `Only a strategy of up to ${maxLeggingLegs} legs may leg in.`);
  if (new Set(options.map(({ side }) => side)).size > 1) return undefined;
  if (options.length > 2)
    return barred('(3)(B)', 'Three or four legs that are all bought or all sold may not leg in.');
  const oneRight = new Set(options.map(({ book }) => book.series.right)).size === 1;
  return oneRight
    ? barred('(3)(A)', 'Two calls or two puts that are both bought or both sold may not leg in.')
    : undefined;
}
