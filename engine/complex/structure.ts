/** Which sets of legs are a strategy (Options 3 §14(a)), and which strategies may leg in ((d)(3)). */
import type { ComplexClassSettings } from '../model/complex.ts';
import { commonFactor, SHARES_PER_CONTRACT } from '../model/legs.ts';
import { formatCount } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { OptionLeg, Strategy } from './strategy.ts';

const MOST_CONTRACTS_PER_ROUND_LOT = 8;

const invalid = (paragraph: string, text: string): Reason =>
  reason('strategy', `Options 3 §14(a)${paragraph}`, text);

/** Whether the leg gains as the stock rises. */
const isBullish = ({ side, book }: OptionLeg): boolean => (side === 'buy') === (book.series.right === 'C');

export function structureFault(strategy: Strategy, { maxLegs }: ComplexClassSettings): Reason | undefined {
  const { options, legs, books } = strategy;
  if (legs.length < 2) return invalid('(1)', 'A strategy needs at least two legs.');
  if (legs.length > maxLegs)
    return invalid('(1)', `A strategy may have ${maxLegs} legs, and this has ${legs.length}.`);
  if (new Set(books).size < books.length) return invalid('(1)', 'Each leg must be in a different series.');
  if (books.some((book) => book.class !== strategy.class))
    return invalid('(1)', 'Every leg must have the same underlying.');

  const ratios = options.map(({ ratio }) => ratio);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  if (most > 3 * least)
    return invalid('(1)', `The options are in a ratio of ${least} to ${most}, beyond one to three.`);
  const factor = commonFactor(legs);
  if (factor > 1) {
    return reason(
      'ratio',
      'Options 3 §14(a)(1)',
      `Every ratio divides by ${factor}. Reduce them, and multiply the quantity instead.`,
    );
  }
  return stockFault(strategy);
}

function stockFault({ stock, options, class: { definition } }: Strategy): Reason | undefined {
  if (!stock) return undefined;
  const paragraph = options.length === 1 ? '(2)' : '(3)';
  if (stock.series !== definition.symbol)
    return invalid(paragraph, `The stock of ${definition.symbol} options is not ${stock.series}.`);
  if (definition.kind === 'index' || definition.kind === 'currency') {
    return invalid(paragraph, `${definition.symbol} options have no stock to trade with them.`);
  }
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
