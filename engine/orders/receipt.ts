/** What MRX settles when an order arrives, and holds it to however long an away market delays it. */
import { preferenceHeld } from '../book/one-tier.ts';
import { reaches, type Price } from '../model/price.ts';
import type { Order } from './order.ts';

export interface Receipt {
  /** The reference price of its Acceptable Trade Range (Options 3 §15(b)(2)(A)(ii)). */
  readonly reference?: Price;
  /** Its Preferred Market Maker, if that firm was quoting at the NBBO (Options 3 §10, Supp. .03(b)). */
  readonly preferred?: string;
}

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
