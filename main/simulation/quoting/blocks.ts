import { MAX_QUOTES_PER_BLOCK, type SeriesQuote } from '../../../engine/index.ts';

export function inBlocks(quotes: readonly SeriesQuote[]): SeriesQuote[][] {
  const count = Math.ceil(quotes.length / MAX_QUOTES_PER_BLOCK);
  return Array.from({ length: count }, (_, i) =>
    quotes.slice(i * MAX_QUOTES_PER_BLOCK, (i + 1) * MAX_QUOTES_PER_BLOCK),
  );
}
