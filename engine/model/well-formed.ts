/** A program may call the engine without the request parser, so values are checked again on the way in. */
import { MAX_PRICE, type Price, type SizedPrice, type TwoSided } from './price.ts';
import { refuse } from './reason.ts';

export function requireSize(size: number, field: string): void {
  if (Number.isSafeInteger(size) && size > 0) return;
  refuse('bad-quantity', `A quantity must be a whole number from 1 up, not ${size}.`, field);
}

export function requirePrice(price: Price, field: string): void {
  if (Number.isInteger(price) && price > 0 && price <= MAX_PRICE) return;
  if (price <= 0) refuse('bad-price', 'The price of a single option must be above zero.', field);
  const text = `A price must be a whole number of 1/10,000 dollar, 1 to ${MAX_PRICE}, not ${price}.`;
  refuse('bad-price', text, field);
}

/** A net price may be zero or a credit. */
export function requireNetPrice(price: Price, field: string): void {
  if (Number.isInteger(price) && Math.abs(price) <= MAX_PRICE) return;
  refuse(
    'bad-price',
    `A net price must be a whole number of 1/10,000 dollar within ±${MAX_PRICE}, not ${price}.`,
    field,
  );
}

/** Unchecked, a misspelt word would act as another: any side but `buy` would sell. */
export function requireOneOf(choices: readonly unknown[], value: unknown, field: string): void {
  if (choices.includes(value)) return;
  refuse('bad-value', `"${field}" must be one of ${choices.join(', ')}, not ${String(value)}.`, field);
}

export function requireWellFormedQuote({ bid, ask }: TwoSided): void {
  if (bid) requireSizedPrice(bid, 'bid');
  if (ask) requireSizedPrice(ask, 'ask');
}

function requireSizedPrice({ size, price }: SizedPrice, field: string): void {
  requireSize(size, field);
  requirePrice(price, field);
}
