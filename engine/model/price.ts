import { Decimal } from 'decimal.js';

/** A whole number of 1/10,000 dollar. */
export type Price = number;

export const DOLLAR: Price = 10_000;
export const CENT: Price = 100;
export const MAX_PRICE: Price = 100_000 * DOLLAR - CENT;

export const SIDES = ['buy', 'sell'] as const;
export type Side = (typeof SIDES)[number];

export interface SizedPrice {
  readonly size: number;
  readonly price: Price;
}

/** A bid and an offer, either of which may be missing. */
export interface TwoSided {
  readonly bid?: SizedPrice;
  readonly ask?: SizedPrice;
}

const PLAIN = /^\d{1,6}(\.\d{1,4})?$/;
const DECIMAL = /^-?\$?(\d{1,3}(,\d{3}){1,3}|\d{0,12})(\.\d{0,12})?$/;

/** Reads dollars: `1.2`, `$1.20`, `.05`, `3,100.00`. Undefined for anything finer than 1/10,000. */
export function parsePrice(text: string): Price | undefined {
  // Nearly every price is a plain decimal, short enough for a double to hold without losing a digit.
  if (PLAIN.test(text)) return Math.round(Number(text) * DOLLAR);
  const trimmed = text.trim();
  // Without a decimal point, 1,200 could as well be a decimal comma.
  const ambiguous = trimmed.includes(',') && !trimmed.includes('.');
  if (ambiguous || !DECIMAL.test(trimmed) || !/\d/.test(trimmed)) return undefined;
  const units = new Decimal(trimmed.replace(/[$,]/g, '')).times(DOLLAR);
  if (!units.isInteger()) return undefined;
  return units.isZero() ? 0 : units.toNumber();
}

/** Reads a count of contracts: `200`, `2,500`, `2k` or `1.5k`. */
export function parseQuantity(text: string): number | undefined {
  if (/^(\d+|\d{1,3}(,\d{3})+)(\.0{1,2})?$/.test(text)) return Number(text.replaceAll(',', ''));
  return /^\d{1,6}(\.\d{1,3})?k$/i.test(text) ? Math.round(Number.parseFloat(text) * 1000) : undefined;
}

/**
 * Reads an order's limit: a price, `MKT`, `even`, `1.20 db` or `0.10 cr`. A debit is paid and a credit is received,
 * so a buyer's credit and a seller's debit are negative prices.
 */
export function parseLimit(text: string, side: Side): Price | 'market' | undefined {
  const tidy = text.trim().toLowerCase().replace('−', '-').replace(/^@ ?/, '');
  if (/^(mkt|market)$/.test(tidy)) return 'market';
  if (tidy === 'even') return 0;
  const [, amount, word] = /^([$\d.,]+) ?(cr|credit|db|dr|debit)$/.exec(tidy) ?? [];
  const price = parsePrice(amount ?? tidy);
  if (!price || word === undefined) return price;
  return word.startsWith('c') === (side === 'buy') ? -price : price;
}

/** Dollars with two decimals, or as many more as the price has. */
export function formatPrice(price: Price): string {
  // This fast path matters because every audit sentence has a price, and nearly all are whole cents.
  if (price >= 0 && price <= MAX_PRICE && price % CENT === 0)
    return `${Math.floor(price / DOLLAR)}.${String((price % DOLLAR) / CENT).padStart(2, '0')}`;
  const dollars = new Decimal(price).div(DOLLAR);
  return dollars.toFixed(Math.max(2, dollars.decimalPlaces()));
}

export function formatSizedPrice(side: SizedPrice | undefined): string {
  return side ? `${side.size}@${formatPrice(side.price)}` : 'none';
}

export function formatCount(count: number): string {
  // Small counts skip the locale's slow formatter, since every unfilled IOC order is told its size.
  return Number.isInteger(count) && Math.abs(count) < 1000 ? String(count) : count.toLocaleString('en-US');
}

/** The average of fills whose price × quantity sums to `premium`, to the nearest 1/10,000 dollar. */
export function averagePrice(premium: number, qty: number): Price | undefined {
  return qty === 0 ? undefined : new Decimal(premium).div(qty).round().toNumber() + 0;
}

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}

export function quoteWord(side: Side): 'bid' | 'offer' {
  return side === 'buy' ? 'bid' : 'offer';
}

export function signOf(side: Side): 1 | -1 {
  return side === 'buy' ? 1 : -1;
}

/** Whether `price` is at least as aggressive as `other` for `side`: as high to buy, as low to sell. */
export function reaches(side: Side, price: Price, other: Price): boolean {
  return side === 'buy' ? price >= other : price <= other;
}

/** Whether `price` is strictly more aggressive than `other` for `side`. */
export function betters(side: Side, price: Price | undefined, other: Price): boolean {
  return price !== undefined && !reaches(side, other, price);
}

/** The more aggressive of two prices for `side`, or whichever there is. */
export function better(side: Side, a: Price | undefined, b: Price | undefined): Price | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return reaches(side, a, b) ? a : b;
}

export function bestOf(side: Side, prices: readonly (Price | undefined)[]): Price | undefined {
  return prices.reduce((best, price) => better(side, best, price), undefined);
}
