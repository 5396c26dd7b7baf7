import { z } from 'zod';
import {
  AUCTION_PAUSES,
  type AuctionCalls,
  type AuctionViews,
  type LiveAuction,
} from '../../../api/index.ts';
import {
  CAPACITIES,
  CROSS_MECHANISMS,
  fields as f,
  legList,
  SIDES,
  type Exchange,
  type OrderRecord,
  type OrderTerms,
} from '../../../engine/index.ts';
import type { Workspace } from '../../host/workspace.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { readParams } from '../protocol/params.ts';
import { list, ORDERS, view, type ViewsFor } from '../protocol/view.ts';

interface Entered {
  readonly orderId?: number;
  readonly order: OrderTerms;
}

/** The number of the auction that an order would belong to, as a response, a contra side or its agency order. */
function auctionOf({ inspect }: Exchange, { orderId, order }: Entered): number | undefined {
  if (order.contraTo === undefined) return order.respondsTo ?? orderId;
  const agency = inspect.openOrder(order.by, order.contraTo)?.orderId;
  // An order id can be reused on another day, and an earlier day's contra side with that id need not be hidden.
  return agency !== undefined && agency <= (orderId ?? agency) ? agency : undefined;
}

/**
 * Tells which orders a list of everybody's must leave out for now. Besides the responses, an auction's own
 * orders would give away an auto-match price or a Block Order's hidden terms.
 */
export function sealedIn(exchange: Exchange): (entered: Entered) => boolean {
  const running = new Set<number | undefined>(
    exchange.inspect.auctions.running().map(({ auction }) => auction),
  );
  return (entered) => running.size > 0 && running.has(auctionOf(exchange, entered));
}

/** Oldest first. No order of an auction is older than its agency order, whose id is the auction's number. */
function openSince({ journal }: Workspace, user: string, orderId: number): OrderRecord[] {
  const open: OrderRecord[] = [];
  for (const record of journal.blotters.ordersBefore()) {
    if (record.orderId < orderId) break;
    if (record.order.by === user && record.status === 'open') open.push(record);
  }
  return open.reverse();
}

function liveAuctions(workspace: Workspace, user: string | undefined): LiveAuction[] {
  const { exchange } = workspace;
  const notices = exchange.inspect.auctions.running();
  const oldest = Math.min(...notices.map(({ auction }) => auction));
  const open = user === undefined ? [] : openSince(workspace, user, oldest);
  return notices.map((notice) => {
    const own = open.filter((record) => auctionOf(exchange, record) === notice.auction);
    return {
      ...notice,
      agency: own.find(({ orderId }) => orderId === notice.auction),
      contra: own.find(({ order }) => order.contraTo !== undefined),
      responses: own.filter(({ order }) => order.respondsTo !== undefined),
    };
  });
}

export const AUCTION_CALLS: HandlersFor<AuctionCalls> = {
  pauseForAuctions({ host, params }) {
    const { pause } = readParams(z.strictObject({ pause: f.oneOf(AUCTION_PAUSES) }), params);
    host.workspace.journal.setMeta('auctionPause', pause);
    host.announce('status');
    return null;
  },
};

export const AUCTION_VIEWS: ViewsFor<AuctionViews> = {
  auctions: view({ user: list.user }, [...ORDERS, 'auction', 'status'], ({ workspace }, { user }) => ({
    pause: workspace.journal.meta('auctionPause') ?? 'none',
    running: liveAuctions(workspace, user),
  })),
  auctionResults: view(list, ['auctionResult'], ({ workspace }, { user, limit }) =>
    workspace.journal.audit.auctionResults(user, limit).map(({ event }) => event),
  ),
  startingPrices: view(
    {
      mechanism: f.oneOf(CROSS_MECHANISMS.filter((mechanism) => mechanism !== 'floor')),
      series: f.series.optional(),
      legs: legList.optional(),
      side: f.oneOf(SIDES),
      qty: f.quantity,
      capacity: f.oneOf(CAPACITIES).optional(),
      iso: f.flag.optional(),
      stopped: f.flag.optional(),
    },
    'any commit',
    ({ workspace }, question) =>
      (question.series === undefined) === (question.legs === undefined)
        ? {
            problem: {
              code: 'bad-value',
              text: 'Give either "series" or "legs", and not both.',
              field: 'series',
            },
          }
        : workspace.exchange.inspect.auctions.startingPrices(question),
  ),
};
