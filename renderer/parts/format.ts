import {
  DOLLAR,
  formatCount,
  formatInstant,
  formatPrice,
  isStock,
  type ComplexLevel,
  type Instant,
  type IsoDate,
  type Price,
  type Side,
  type SizedPrice,
} from '../../engine/index.ts';

export type Tone = Side | 'muted' | 'warn' | 'bad';

export const SIDE_LABELS: Readonly<Record<Side, string>> = { buy: 'Buy', sell: 'Sell' };

export const NOTHING = '–';

export function priceText(price: Price | undefined): string {
  return price === undefined ? '' : formatPrice(price);
}

/** Zero is left blank, so that the real sizes in a table stand out. */
export function sizeText(size: number | undefined): string {
  return size ? formatCount(size) : '';
}

export function sizedPriceText(side: SizedPrice | undefined): string {
  return side ? `${formatCount(side.size)} @ ${formatPrice(side.price)}` : NOTHING;
}

/** `$1,250.00`, from an amount in the units of a price. */
export function dollarsText(amount: number): string {
  return (amount / DOLLAR).toLocaleString('en-US', {
    style: 'currency',
    currency: 'USD',
    signDisplay: 'negative',
  });
}

/** A series, or the stock of a stock leg. */
export function instrumentText(series: string): string {
  return isStock({ series }) ? `${series} stock` : series;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The time of day, or for an earlier day its date and minute. */
export function whenText(at: Instant, today: IsoDate): string {
  const text = formatInstant(at);
  return text.startsWith(today) ? text.slice(11, 19) : text.slice(5, 16);
}

export function levelText(level: Pick<ComplexLevel, 'price' | 'size'> | undefined): string {
  return level ? `${formatCount(level.size)} @ ${priceText(level.price) || 'market'}` : NOTHING;
}

/** The prices between two ends, either of which may be open. */
export function rangeText(low: number | undefined, high: number | undefined): string {
  if (low === undefined) return high === undefined ? 'any price' : `up to ${priceText(high)}`;
  return high === undefined ? `${priceText(low)} or more` : `${priceText(low)} to ${priceText(high)}`;
}
