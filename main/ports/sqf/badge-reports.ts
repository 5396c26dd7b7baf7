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
import type { Desk } from './desk.ts';
import { cancellation, complexFill, executionOf, simpleFill } from './msar-reports.ts';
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
  private readonly desk: Desk;
  /** The id of each badge's latest quote in each series. No quote outlives a restart, so nor need these. */
  private readonly quoteIds = new Map<string, Map<SeriesName, string | undefined>>();

  constructor(desk: Desk) {
    this.desk = desk;
  }

  begin(account: SoupAccount): void {
    const { now } = this.desk.context;
    this.tellPermissions(account, now);
    tellProtections(this.desk, account, now);
  }

  newDay(): void {
    this.quoteIds.clear();
    filledQuoteIds(this.desk.context.journal.ports).clear();
  }

  report(event: ExchangeEvent): void {
    const { desk } = this;
    if (event.type === 'trade') for (const side of SIDES) this.traded(event, side);
    else if (event.type === 'appointed' || event.type === 'classListed') {
      const symbol = event.type === 'appointed' ? event.class : event.class.symbol;
      const users = desk.context.exchange.inspect.users();
      for (const { id, firm } of users) {
        const account = desk.accounts.get(id);
        if (!account || (event.type === 'appointed' && event.firm !== firm)) continue;
        this.tellPermissions(account, event.at, symbol);
        tellProtections(desk, account, event.at, symbol);
      }
    } else {
      const account = desk.accounts.get(userOf(event) ?? '');
      if (account) this.tell(account, event);
    }
  }

  private tell(account: SoupAccount, event: ExchangeEvent): void {
    const { desk } = this;
    switch (event.type) {
      case 'quoted':
      case 'quoteRejected':
        return this.quoted(event);
      case 'quoteCancelled':
        return desk.notify(account, this.sideCancelled(event));
      case 'purged':
        return desk.notify(account, this.purged(event));
      case 'reentered':
        return desk.notify(account, this.reentered(event));
      case 'riskSetting': {
        const { setting } = event;
        if (setting.type === 'quoteProtection') tellProtections(desk, account, event.at);
        if (setting.type === 'rapidFire' || setting.type === 'contractLimit')
          tellProtections(desk, account, event.at, setting.class);
        return;
      }
      case 'accepted': {
        const acceptance = desk.echoFor(account.user)?.acceptance;
        return acceptance && account.publish(acceptance);
      }
      case 'complexFill':
        return complexFill(desk, event).forEach((message) => desk.publish(account, message));
      case 'cancelled':
      case 'expired':
        return desk.publish(account, cancellation(desk, event));
      default:
    }
  }

  private quoted(event: QuotedEvent | QuoteRejectedEvent): void {
    const quoteId = this.desk.echoFor(event.user)?.quoteIds?.shift();
    if (event.type === 'quoteRejected') return;
    ensure(this.quoteIds, event.user, () => new Map<SeriesName, string | undefined>()).set(
      event.series,
      quoteId,
    );
    if (quoteId !== undefined) this.desk.sequenceOf(event);
  }

  private traded(trade: TradeEvent, side: Side): void {
    const { desk } = this;
    const { user, orderId, id, leg } = trade[side];
    const account = desk.accounts.get(user);
    if (!account || !trade[`${side}Clearing`]) return;
    if (orderId !== undefined) {
      const order = leg || messageIdIn(id) === undefined ? undefined : desk.turn.order(orderId);
      return order && desk.publish(account, simpleFill(desk, trade, side, order));
    }
    const MessageId = this.quoteIds.get(user)?.get(trade.series);
    if (MessageId !== undefined)
      filledQuoteIds(desk.context.journal.ports).set(fillKey(trade.tradeId, side), MessageId);
    const message = QUOTE_EXECUTION.encode({
      ...desk.time(trade.at),
      ...executionOf(trade, side, undefined),
      Badge: user,
      InstrumentId: desk.context.instruments.seriesId(trade.series),
      MessageId,
      AuctionId: trade.allocation.tier === 'auction' ? desk.turn.auctionOf(trade)?.id : undefined,
      Side: SIDE_CODES[side],
    });
    desk.publish(account, message);
  }

  private sideCancelled(event: QuoteCancelledEvent): Buffer {
    const { desk } = this;
    const { at, user, series, reason } = event;
    return INSTRUMENT_PURGED.encode({
      ...desk.time(at),
      Badge: user,
      MessageId: this.quoteIds.get(user)?.get(series),
      InstrumentId: desk.context.instruments.seriesId(series),
      PurgeReason: PURGE_REASONS[reason.code] ?? 'S',
      Sequence: desk.sequenceOf(event),
    });
  }

  private purged(event: PurgedEvent): Buffer {
    const { desk } = this;
    const PurgeReason = PURGE_REASONS[event.reason.code] ?? 'S';
    return UNDERLYING_PURGED.encode({
      ...desk.time(event.at),
      Badge: event.user,
      Underlying: event.class,
      PurgeReason,
      MessageId: PurgeReason === 'U' ? desk.echoFor(event.user)?.messageId : undefined,
      Sequence: desk.sequenceOf(event),
    });
  }

  private reentered({ at, user, lockOut }: ReenteredEvent): Buffer {
    return REENTERED.encode({
      ...this.desk.time(at),
      Badge: user,
      Underlying: lockOut.class ?? EVERY_UNDERLYING,
      ReentryScope: lockOut.class === undefined ? 'K' : 'N',
      MessageId: this.desk.echoFor(user)?.messageId,
    });
  }

  private tellPermissions(account: SoupAccount, at: Instant, only?: string): void {
    const { desk } = this;
    const { inspect } = desk.context.exchange;
    const appointed = new Set(inspect.risk.badge(account.user)?.classes.map((each) => each.class));
    for (const symbol of only === undefined ? inspect.classes().map((each) => each.symbol) : [only]) {
      const Permitted = appointed.has(symbol) ? 'Y' : 'N';
      desk.publish(
        account,
        PERMISSION.encode({ ...desk.time(at), Badge: account.user, Underlying: symbol, Permitted }),
      );
    }
  }
}

/** Of orders, only MSARs are SQF's business. */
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
