/** A program may call the engine without the request parser, so values are checked again on the way in. */
import { POSITION_EFFECTS, type ClearingInstructions } from './order-terms.ts';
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

export function requireOccNumber(occ: unknown, field: string): void {
  if (typeof occ === 'string' && /^\d{4}$/.test(occ)) return;
  refuse('bad-value', `"${field}" must be an OCC number of four digits, as text, not ${String(occ)}.`, field);
}

function isSubAccount(text: unknown): boolean {
  return typeof text === 'string' && /^[A-Z0-9][A-Z0-9_-]{0,15}$/.test(text);
}

export function requireClearingForm({ giveUp, cmta, subAccount, position }: ClearingInstructions): void {
  if (giveUp !== undefined) requireOccNumber(giveUp, 'giveUp');
  if (cmta !== undefined) requireOccNumber(cmta, 'cmta');
  if (position !== undefined) requireOneOf(POSITION_EFFECTS, position, 'position');
  if (subAccount === undefined || isSubAccount(subAccount)) return;
  refuse('bad-value', 'A sub-account must be up to 16 capital letters, digits, - and _.', 'subAccount');
}

export function requireWellFormedQuote({ bid, ask }: TwoSided): void {
  if (bid) requireSizedPrice(bid, 'bid');
  if (ask) requireSizedPrice(ask, 'ask');
}

function requireSizedPrice({ size, price }: SizedPrice, field: string): void {
  requireSize(size, field);
  requirePrice(price, field);
}
