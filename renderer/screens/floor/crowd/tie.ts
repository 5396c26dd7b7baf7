/** An option tied to stock, as typed: the stock's price and the delta, beside the option's own price. */
import {
  formatPrice,
  isStock,
  parsePrice,
  tiedOrder,
  type TicketTerms,
  type TiedOrder,
} from '../../../../engine/index.ts';

export interface TieDraft {
  stock: string;
  delta: string;
}

/** Undefined until the series, the stock price and the delta can all be read. */
export function readTie(series: string, draft: TieDraft): TiedOrder | undefined {
  const stock = parsePrice(draft.stock);
  const delta = /^(\d{1,3})d?$/i.exec(draft.delta.trim())?.[1];
  return stock === undefined || delta === undefined ? undefined : tiedOrder(series, stock, Number(delta));
}

/** The net price for an option price. Text that is no price is passed on, for the host to say so. */
export function netText({ offset }: TiedOrder, text: string): string {
  const price = parsePrice(text);
  return price === undefined ? text : formatPrice(price + offset);
}

/** The tie that a staged strategy amounts to, if it is one option hedged with stock at a fixed price. */
export function tieOf({ legs = [], legPrices = [], price }: TicketTerms): TiedOrder | undefined {
  const [option, hedge, third] = legs;
  const [optionPrice, stock] = legPrices;
  if (option?.side !== 'buy' || option.ratio !== 1 || !hedge || !isStock(hedge) || third) return undefined;
  if (optionPrice === undefined || stock === undefined) return undefined;
  const tie = tiedOrder(option.series, stock, hedge.ratio);
  const isSame = tie?.legs[1].side === hedge.side && tie.legs[1].series === hedge.series;
  return isSame && optionPrice + tie.offset === price ? tie : undefined;
}
