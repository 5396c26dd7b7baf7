import type { AuctionMechanism, Mechanism } from '../../../model/order-terms.ts';
import { BLOCK } from './block.ts';
import { CUSTOMER_CROSS, QCC } from './crosses.ts';
import { FACILITATION } from './facilitation.ts';
import { PIM } from './pim.ts';
import { PIXL } from './pixl.ts';
import type { AuctionPolicy, EntryPolicy } from './policy.ts';
import { SOLICITATION } from './solicitation.ts';

export type ElectronicMechanism = Exclude<Mechanism, 'floor'>;

export const AUCTION_POLICIES: Readonly<Record<AuctionMechanism, AuctionPolicy>> = {
  pixl: PIXL,
  pim: PIM,
  facilitation: FACILITATION,
  solicitation: SOLICITATION,
  block: BLOCK,
};

export const ENTRY_POLICIES: Readonly<Record<ElectronicMechanism, EntryPolicy>> = {
  ...AUCTION_POLICIES,
  customer: CUSTOMER_CROSS,
  qcc: QCC,
};

export function isAuction(mechanism: Mechanism): mechanism is AuctionMechanism {
  return mechanism in AUCTION_POLICIES;
}
