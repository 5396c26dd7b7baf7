import type { TwoSided } from '../../../engine/index.ts';
import { priceText } from '../../parts/format.ts';
import type { QuoteSide } from '../market/series.svelte.ts';

/** A two-sided quote as it is being typed. */
export type QuoteDraft = Record<QuoteSide, { size: string; price: string }>;

const USUAL_SIZE = 10;

export function quoteDraft({ bid, ask }: TwoSided = {}): QuoteDraft {
  return {
    bid: { size: String(bid?.size ?? USUAL_SIZE), price: priceText(bid?.price) },
    ask: { size: String(ask?.size ?? USUAL_SIZE), price: priceText(ask?.price) },
  };
}

/** The request's `bid` and `ask`. A side with no price is not quoted. */
export function quoteSides(draft: QuoteDraft): Partial<Record<QuoteSide, string>> {
  const spelt = ({ size, price }: QuoteDraft[QuoteSide]): string | undefined =>
    price.trim() === '' ? undefined : `${size}@${price}`;
  return { bid: spelt(draft.bid), ask: spelt(draft.ask) };
}
