/** The terms that MRX fixes when an order arrives, and keeps however long an away market delays the order. */
import { preferenceHeld } from '../../book/one-tier.ts';
import type { Order } from '../../book/order.ts';
import type { Receipt } from '../../model/facts.ts';
import { reaches, type Price } from '../../model/price.ts';

export function receiptOf(order: Order, reference: Price | undefined, directed: string | undefined): Receipt {
  return { reference, preferred: preferenceHeld(order.book.contra(order.side), directed) };
}

/** As the order routes, an NBBO that has improved becomes the reference price. A worse one does not. */
export function atRouting(receipt: Receipt, { book, side }: Order): Receipt {
  const { reference } = receipt;
  const now = book.contra(side).referencePrice();
  const improved = now !== undefined && (reference === undefined || reaches(side, reference, now));
  return improved ? { ...receipt, reference: now } : receipt;
}
