/** Paired orders and Snapshots. */
import { z } from 'zod';
import { MOST_CONTRA_ORDERS } from '../../model/cross.ts';
import { LARGEST_CROWD, tiedOrder } from '../../model/floor.ts';
import { instructionsWith, type Instruction } from '../../model/instructions.ts';
import { CROSS_MECHANISMS, POSITION_EFFECTS, TIMES_IN_FORCE } from '../../model/order-terms.ts';
import * as f from './fields.ts';
import { complain } from './read.ts';
import {
  clearingKeys,
  entryKeys,
  instructionKeys,
  legList,
  plain,
  sideAndSize,
  tradeValueAllowance,
} from './trading.ts';

const { id, capacity, marking, legPositions } = entryKeys;
const traded = { series: f.series.optional(), legs: legList.optional() };
const flag = f.flag.optional();
const carried = instructionsWith('crosses');
const isForFloor = ({ crosses }: Instruction): boolean => crosses?.takenBy.includes('floor') ?? false;

const contraSide = z.strictObject({ id, capacity, marking, legPositions, ...clearingKeys });

const crowdMember = z.strictObject({
  by: f.memberId,
  bid: f.netPrice.optional(),
  ask: f.netPrice.optional(),
  size: f.quantity,
  waive: f.wholeNumber.optional(),
  capacity,
  position: f.oneOf(POSITION_EFFECTS).optional(),
});

const floorKeys = {
  crowd: f.listOf(crowdMember, LARGEST_CROWD).optional(),
  legPrices: f.listOf(f.price, 20).optional(),
  tied: z.strictObject({ stock: f.price, delta: f.quantity }).optional(),
  clearBook: flag,
  snapshot: flag,
  split: flag,
  cabinet: flag,
  market: flag,
  notHeld: flag,
};

const auctionKeys = {
  autoMatch: f.autoMatch.optional(),
  guarantee: f.wholeNumber.optional(),
  surrender: flag,
  ...instructionKeys(carried.filter((each) => !isForFloor(each))),
};

const cross = z
  .strictObject({
    mechanism: f.oneOf(CROSS_MECHANISMS),
    ...entryKeys,
    ...traded,
    price: f.netPrice,
    stop: f.price.optional(),
    tif: f.oneOf(TIMES_IN_FORCE).optional(),
    ...instructionKeys(carried.filter(isForFloor)),
    contra: contraSide.optional(),
    contras: f.listOf(contraSide.extend({ qty: f.quantity }), MOST_CONTRA_ORDERS).optional(),
    tradeValueAllowance,
    ...auctionKeys,
    ...floorKeys,
  })
  .transform(({ buy, sell, tied, ...rest }, context) => {
    if ((rest.series === undefined) === (rest.legs === undefined))
      return complain(context, 'Give either "series" or "legs", and not both.', 'series');
    const command = { type: 'cross', ...sideAndSize(context, buy, sell), ...rest } as const;
    if (!tied) return command;
    const { series, price, crowd, legPrices, mechanism } = command;
    if (mechanism !== 'floor' || series === undefined || legPrices)
      return complain(context, 'Only a floor cross in one series, with no leg prices, can be tied.', 'tied');
    const tie = tiedOrder(series, tied.stock, tied.delta);
    if (!tie)
      return complain(context, 'A tie has a stock price in whole cents, and a delta from 1 to 100.', 'tied');
    // The order and the answers were spoken as option prices, and the engine trades a strategy at net prices.
    const net = (spoken: number | undefined): number | undefined =>
      spoken === undefined ? undefined : spoken + tie.offset;
    return {
      ...command,
      series: undefined,
      legs: [...tie.legs],
      price: price + tie.offset,
      legPrices: [price, tie.stock],
      crowd: crowd?.map((member) => ({ ...member, bid: net(member.bid), ask: net(member.ask) })),
    };
  });

export const crossRequests = {
  cross,
  snapshot: plain('snapshot', { by: f.memberId, ...traded }),
  cancelSnapshot: plain('cancelSnapshot', { by: f.memberId }),
};
