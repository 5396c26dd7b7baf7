import type { ElectronicMarket } from '../../market/market.ts';
import type { AuctionDesk } from '../../mechanisms/auctions/auction-desk.ts';
import type { HeldOrders } from '../../mechanisms/crossing/held-orders.ts';
import type { Flex } from '../../mechanisms/flex/flex.ts';
import type { Floor } from '../../mechanisms/floor/floor.ts';
import type { Staging } from '../staging/staging.ts';

/** Every part of the exchange. Only this folder sees them all. */
export interface Mechanisms extends ElectronicMarket {
  readonly held: HeldOrders;
  readonly auctions: AuctionDesk;
  readonly floor: Floor;
  readonly flex: Flex;
  readonly staging: Staging;
}
