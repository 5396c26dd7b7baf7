/** What one badge is told about itself, whichever port or screen brought it about. */
import {
  ensure,
  SIDES,
  type ExchangeEvent,
  type Instant,
  type PurgedEvent,
  type QuoteCancelledEvent,
  type QuotedEvent,
  type QuoteRejectedEvent,
  type ReenteredEvent,
  type SeriesName,
  type Side,
  type TradeEvent,
} from '../../../engine/index.ts';
import type { SoupAccount } from '../soup/account.ts';
import { SIDE_CODES } from '../wire/codes.ts';
import { filledQuoteIds, fillKey, messageIdIn } from '../wire/quote-ids.ts';
import { cancellation, complexFill, executionOf, simpleFill } from './msar-reports.ts';
import type { PortState } from './port-state.ts';
import { EVERY_UNDERLYING, tellProtections } from './protections.ts';
import { INSTRUMENT_PURGED, PERMISSION, QUOTE_EXECUTION, REENTERED, UNDERLYING_PURGED } from './replies.ts';

/** Any other is the system's, `S`. */
const PURGE_REASONS: Readonly<Record<string, string>> = {
  'purge-requested': 'U',
  'multi-trigger': 'K',
  disconnected: 'P',
  'anti-internalization': 'Q',
};

export class BadgeReports {
  private readonly port: PortState;
  /** The id of each badge's latest quote in each series. Quotes do not survive a restart, so these are not stored. */
  private readonly quoteIds = new Map<string, Map<SeriesName, string | undefined>>();

  constructor(port: PortState) {
    this.port = port;
  }

  begin(account: SoupAccount): void {
    const { now } = this.port.context;
    this.tellPermissions(account, now);
    tellProtections(this.port, account, now);
  }

  newDay(): void {
    this.quoteIds.clear();
    filledQuoteIds(this.port.context.journal.ports).clear();
  }

  report(event: ExchangeEvent): void {
    const { port } = this;
    if (event.type === 'trade') for (const side of SIDES) this.traded(event, side);
    else if (event.type === 'appointed' || event.type === 'classListed') {
      const symbol = event.type === 'appointed' ? event.class : event.class.symbol;
      const users = port.context.exchange.inspect.users();
      for (const { id, firm } of users) {
        const account = port.accounts.get(id);
        if (!account || (event.type === 'appointed' && event.firm !== firm)) continue;
        this.tellPermissions(account, event.at, symbol);
        tellProtections(port, account, event.at, symbol);
      }
    } else {
      const account = port.accounts.get(userOf(event) ?? '');
      if (account) this.tell(account, event);
    }
  }

  private tell(account: SoupAccount, event: ExchangeEvent): void {
    const { port } = this;
    switch (event.type) {
      case 'quoted':
      case 'quoteRejected':
        return this.quoted(event);
      case 'quoteCancelled':
        return port.notify(account, this.sideCancelled(event));
      case 'purged':
        return port.notify(account, this.purged(event));
      case 'reentered':
        return port.notify(account, this.reentered(event));
      case 'riskSetting': {
        const { setting } = event;
        if (setting.type === 'quoteProtection') tellProtections(port, account, event.at);
        if (setting.type === 'rapidFire' || setting.type === 'contractLimit')
          tellProtections(port, account, event.at, setting.class);
        return;
      }
      case 'accepted': {
        const acceptance = port.echoFor(account.user)?.acceptance;
        return acceptance && account.publish(acceptance);
      }
      case 'complexFill':
        return complexFill(port, event).forEach((message) => port.publish(account, message));
      case 'cancelled':
      case 'expired':
        return port.publish(account, cancellation(port, event));
      default:
    }
  }

  private quoted(event: QuotedEvent | QuoteRejectedEvent): void {
    const quoteId = this.port.echoFor(event.user)?.quoteIds?.shift();
    if (event.type === 'quoteRejected') return;
    ensure(this.quoteIds, event.user, () => new Map<SeriesName, string | undefined>()).set(
      event.series,
      quoteId,
    );
    if (quoteId !== undefined) this.port.sequenceOf(event);
  }

  private traded(trade: TradeEvent, side: Side): void {
    const { port } = this;
    const { user, orderId, id, leg } = trade[side];
    const account = port.accounts.get(user);
    if (!account || !trade[`${side}Clearing`]) return;
    if (orderId !== undefined) {
      const order = leg || messageIdIn(id) === undefined ? undefined : port.turn.order(orderId);
      return order && port.publish(account, simpleFill(port, trade, side, order));
    }
    const MessageId = this.quoteIds.get(user)?.get(trade.series);
    if (MessageId !== undefined)
      filledQuoteIds(port.context.journal.ports).set(fillKey(trade.tradeId, side), MessageId);
    const message = QUOTE_EXECUTION.encode({
      ...port.time(trade.at),
      ...executionOf(trade, side, undefined),
      Badge: user,
      InstrumentId: port.context.instruments.seriesId(trade.series),
      MessageId,
      AuctionId: trade.allocation.tier === 'auction' ? port.turn.auctionOf(trade)?.id : undefined,
      Side: SIDE_CODES[side],
    });
    port.publish(account, message);
  }

  private sideCancelled(event: QuoteCancelledEvent): Buffer {
    const { port } = this;
    const { at, user, series, reason } = event;
    return INSTRUMENT_PURGED.encode({
      ...port.time(at),
      Badge: user,
      MessageId: this.quoteIds.get(user)?.get(series),
      InstrumentId: port.context.instruments.seriesId(series),
      PurgeReason: PURGE_REASONS[reason.code] ?? 'S',
      Sequence: port.sequenceOf(event),
    });
  }

  private purged(event: PurgedEvent): Buffer {
    const { port } = this;
    const PurgeReason = PURGE_REASONS[event.reason.code] ?? 'S';
    return UNDERLYING_PURGED.encode({
      ...port.time(event.at),
      Badge: event.user,
      Underlying: event.class,
      PurgeReason,
      MessageId: PurgeReason === 'U' ? port.echoFor(event.user)?.messageId : undefined,
      Sequence: port.sequenceOf(event),
    });
  }

  private reentered({ at, user, lockOut }: ReenteredEvent): Buffer {
    return REENTERED.encode({
      ...this.port.time(at),
      Badge: user,
      Underlying: lockOut.class ?? EVERY_UNDERLYING,
      ReentryScope: lockOut.class === undefined ? 'K' : 'N',
      MessageId: this.port.echoFor(user)?.messageId,
    });
  }

  private tellPermissions(account: SoupAccount, at: Instant, only?: string): void {
    const { port } = this;
    const { inspect } = port.context.exchange;
    const appointed = new Set(inspect.risk.badge(account.user)?.classes.map((each) => each.class));
    for (const symbol of only === undefined ? inspect.classes().map((each) => each.symbol) : [only]) {
      const Permitted = appointed.has(symbol) ? 'Y' : 'N';
      port.publish(
        account,
        PERMISSION.encode({ ...port.time(at), Badge: account.user, Underlying: symbol, Permitted }),
      );
    }
  }
}

/** The only orders that SQF reports are MSARs. */
function userOf(event: ExchangeEvent): string | undefined {
  switch (event.type) {
    case 'quoted':
    case 'quoteRejected':
    case 'quoteCancelled':
    case 'purged':
    case 'reentered':
    case 'riskSetting':
      return event.user;
    case 'accepted':
    case 'complexFill':
    case 'cancelled':
    case 'expired':
      return event.order.port === 'sqf' && messageIdIn(event.order.id) ? event.order.by : undefined;
    default:
      return undefined;
  }
}
