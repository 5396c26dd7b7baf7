import type { ElectronicMarket } from '../electronic/market.ts';
import type { Flex } from '../flex/flex.ts';
import type { Staging } from '../staging/staging.ts';
import type { HeldOrders } from '../crossing/held-orders.ts';
import type { Floor } from '../floor/floor.ts';
import type { AuctionDesk } from '../auctions/auction-desk.ts';

/** Every part of the exchange. Only this folder sees them all. */
export interface Mechanisms extends ElectronicMarket {
  readonly held: HeldOrders;
  readonly auctions: AuctionDesk;
  readonly floor: Floor;
  readonly flex: Flex;
  readonly staging: Staging;
}
