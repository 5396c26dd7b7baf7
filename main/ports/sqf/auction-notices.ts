/** Auctions, exposures and opening imbalances, as every badge is told of them. */
import type {
  AuctionEvent,
  AuctionMechanism,
  ExchangeEvent,
  ExposedEvent,
  ExposureEndedEvent,
  ExposureEvent,
  ImbalanceEvent,
  Leg,
  Price,
  SeriesName,
  Side,
} from '../../../engine/index.ts';
import { CAPACITY_CODES, SIDE_CODES } from '../wire/codes.ts';
import type { PortState } from './port-state.ts';
import { AUCTION } from './replies.ts';
import { spellingOf } from './spelling.ts';

type Notice = Parameters<typeof AUCTION.encode>[0];

interface Shown {
  readonly series?: SeriesName;
  readonly legs?: readonly Leg[];
  readonly side?: Side;
  readonly price?: Price;
  readonly qty?: number;
  readonly firm?: string;
}

const AUCTION_TYPES: Readonly<Record<AuctionMechanism, string>> = {
  block: 'B',
  pixl: 'P',
  pim: 'P',
  facilitation: 'H',
  solicitation: 'S',
};
const PHASES: Readonly<Record<AuctionEvent['phase'], string>> = { started: 'S', improved: 'U', ended: 'E' };

export class AuctionNotices {
  private readonly port: PortState;
  /** Exposures that have begun and have yet to be broadcast. */
  private readonly beginning = new Set<number>();

  constructor(port: PortState) {
    this.port = port;
  }

  report(event: ExchangeEvent): void {
    const { port } = this;
    const notice = this.noticeOf(event);
    if (!notice) return;
    const message = AUCTION.encode({ ...port.time(event.at), ExecFlag: '0', ...notice });
    for (const account of port.accounts.values())
      port.notify(account, message, event.type === 'exposed' ? 'I' : undefined);
  }

  private noticeOf(event: ExchangeEvent): Notice | undefined {
    switch (event.type) {
      case 'auction':
        return this.auction(event);
      case 'exposureBegan':
        return void this.beginning.add(event.orderId);
      case 'exposure':
        return this.exposure(event);
      case 'exposureEnded':
        return this.exposureEnded(event);
      case 'exposed':
        return this.routeTimer(event);
      case 'imbalance':
        return this.imbalance(event);
      default:
        return undefined;
    }
  }

  private auction(event: AuctionEvent): Notice {
    return {
      ...this.shown(event, 'N'),
      AuctionId: event.auction,
      // A solicitation is all-or-none.
      ExecFlag: event.mechanism === 'solicitation' ? '1' : '0',
      Capacity: CAPACITY_CODES[event.capacity],
      AuctionEvent: PHASES[event.phase],
      AuctionType: AUCTION_TYPES[event.mechanism],
      AuctionDuration: event.phase === 'ended' ? 0 : Math.max(0, event.endsAt - event.at),
    };
  }

  private exposure(event: ExposureEvent): Notice {
    const { exposure, bestResponse: best } = event;
    return {
      ...this.shown(event, 'M'),
      AuctionId: exposure,
      AuctionEvent: this.beginning.delete(exposure) ? 'S' : 'U',
      AuctionType: 'C',
      AuctionDuration: Math.max(0, event.endsAt - event.at),
      BestResponsePrice: best && spellingOf(this.port.context.instruments, event).price(best.price),
      BestResponseSize: best?.size,
    };
  }

  private exposureEnded({ orderId, order: { legs, side, price } }: ExposureEndedEvent): Notice {
    return {
      ...this.shown({ legs, side, price }, 'M'),
      AuctionId: orderId,
      AuctionEvent: 'E',
      AuctionType: 'C',
    };
  }

  /** The order rests on the book meanwhile, so it is met with a sweep or a quote and has no auction id. */
  private routeTimer({ at, order, price, qty, routesAt }: ExposedEvent): Notice {
    const users = order.attributable ? this.port.context.exchange.inspect.users() : [];
    const firm = users.find(({ id }) => id === order.by)?.firm;
    return {
      ...this.shown({ series: order.series, side: order.side, price, qty, firm }, 'M'),
      Capacity: CAPACITY_CODES[order.capacity],
      AuctionEvent: 'S',
      AuctionType: 'I',
      AuctionDuration: Math.max(0, routesAt - at),
    };
  }

  private imbalance({ series, side, price, matched, unmatched, message }: ImbalanceEvent): Notice {
    return {
      ...this.shown({ series, side, price, qty: unmatched }, 'N'),
      MatchedVolume: matched,
      AuctionEvent: message === 1 ? 'S' : 'U',
      AuctionType: 'O',
    };
  }

  /** `unpriced` says whether no price means a Market Order or a hidden one. */
  private shown({ side, price, qty, firm, series, legs }: Shown, unpriced: 'M' | 'N'): Notice {
    const spelling = spellingOf(this.port.context.instruments, { series, legs });
    return {
      InstrumentType: legs ? 'C' : 'S',
      InstrumentId: spelling.id,
      OrderType: price === undefined ? unpriced : 'L',
      Side: side ? SIDE_CODES[spelling.side(side)] : '*',
      Price: spelling.price(price ?? 0),
      Volume: qty,
      FirmId: firm,
    };
  }
}
