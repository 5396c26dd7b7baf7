/** CTI 3.0: a firm's clearing records, and those that clear under its OCC numbers. */
import type { DecodedMessage } from '../../../api/index.ts';
import {
  dateOf,
  ensure,
  instantOf,
  SIDES,
  type ExchangeEvent,
  type TradeEvent,
} from '../../../engine/index.ts';
import type { SoupAccount } from '../soup/account.ts';
import { describePacket, packet } from '../soup/packets.ts';
import { SoupServer } from '../soup/server.ts';
import type { Gateway, PortContext } from '../wire/gateway.ts';
import type { Link, Peer } from '../wire/link.ts';
import { ReferenceData } from '../wire/reference-data.ts';
import { TurnEvents } from '../wire/turn-events.ts';
import { referenceMessages } from './directory.ts';
import { MESSAGES } from './layouts.ts';
import { postingsOf, type Posting } from './postings.ts';
import { TradeMessages } from './trade-messages.ts';

/** SoupBinTCP's usual limit on silence. */
const TIMEOUT_MS = 15_000;

interface Entitlement {
  readonly firm: string | undefined;
  readonly numbers: ReadonlySet<string | undefined>;
}

export class CtiGateway implements Gateway {
  private readonly context: PortContext;
  private readonly soup: SoupServer;
  private readonly turn: TurnEvents;
  private readonly reference: ReferenceData;
  private readonly messages: TradeMessages;
  private readonly entitlements = new Map<string, Entitlement>();
  /** The account that is logging in for the first time, and so must be sent the day's earlier records. */
  private newcomer: string | undefined;

  constructor(context: PortContext) {
    this.context = context;
    this.soup = new SoupServer(context, 'cti', {
      version: '3.00',
      logIn: (link, user) => this.logIn(link, user),
      beginSession: (account) => this.begin(account),
      receive: (_account, _message, link) => refuseData(link),
    });
    this.turn = new TurnEvents(context.journal);
    this.messages = new TradeMessages(context, this.turn);
    this.reference = new ReferenceData(context, 'cti', referenceMessages(context), (message) => {
      for (const account of this.soup.accounts.values()) account.publish(message);
    });
  }

  accept(link: Link): Peer {
    return this.soup.accept(link);
  }

  decode(message: Buffer): DecodedMessage {
    return describePacket(message, (payload) => MESSAGES.describe(payload));
  }

  report(events: readonly ExchangeEvent[]): void {
    this.turn.add(events);
    const { accounts } = this.soup;
    if (accounts.size === 0) return;
    for (const event of events) {
      this.reference.report(event, events);
      if (event.type === 'trade') {
        for (const side of SIDES) this.post(postingsOf(event, side, [], []), [...accounts.values()]);
      } else if (event.type === 'allocated' || event.type === 'corrected') {
        const trade = this.turn.trade(event.tradeId);
        const postings = trade ? this.history(trade).filter(({ cause }) => cause === event) : [];
        this.post(postings, [...accounts.values()]);
      } else if (event.type === 'firm' || event.type === 'user' || event.type === 'clearingNumber')
        this.entitlements.clear();
    }
  }

  newDay(): void {
    this.messages.newDay();
    this.soup.newDay();
  }

  committed(): void {
    this.turn.committed();
  }

  private logIn(link: Link, user: string): undefined {
    link.logOn(user, TIMEOUT_MS);
    this.newcomer = this.soup.accounts.has(user) ? undefined : user;
    return undefined;
  }

  private begin(account: SoupAccount): void {
    this.reference.begin((message) => account.publish(message));
    if (account.user !== this.newcomer) return;
    this.newcomer = undefined;
    this.reference.announceActive();
    this.post(this.daySoFar(account), [account]);
  }

  /** A trade can be corrected on the next trading day, so the one before today's is read too. */
  private daySoFar(account: SoupAccount): Posting[] {
    const midnight = instantOf(this.context.date, '00:00');
    const owed = (trade: TradeEvent): Posting[] =>
      this.history(trade).filter((posting) => posting.at >= midnight && this.maySee(account, posting));
    const newestFirst = this.turn.newTrades().map(owed).reverse();
    let earliest: number | undefined;
    for (const trade of this.context.journal.blotters.tradesBefore()) {
      if (trade.at < midnight && trade.at < (earliest ??= instantOf(dateOf(trade.at), '00:00'))) break;
      newestFirst.push(owed(trade));
    }
    return newestFirst
      .reverse()
      .flat()
      .sort((a, b) => a.at - b.at);
  }

  private history(trade: TradeEvent): Posting[] {
    const rows = this.context.journal.clearing.ofTrade(trade.tradeId);
    return SIDES.flatMap((side) => postingsOf(trade, side, rows, this.turn.changesTo(trade.tradeId)));
  }

  private post(postings: readonly Posting[], accounts: readonly SoupAccount[]): void {
    for (const posting of postings) {
      const readers = accounts.filter((account) => this.maySee(account, posting));
      if (readers.length === 0) continue;
      const legs = this.turn.order(posting.trade[posting.side].orderId)?.legs;
      if (legs) this.reference.announce(posting.at, legs);
      const message = this.messages.encode(posting);
      for (const account of readers) account.publish(message);
    }
  }

  private maySee({ user }: SoupAccount, { trade, side, record: { part } }: Posting): boolean {
    const { firm, numbers } = ensure(this.entitlements, user, () => this.entitlementOf(user));
    return trade[side].firm === firm || numbers.has(part.occ) || numbers.has(part.cmta);
  }

  private entitlementOf(user: string): Entitlement {
    const { inspect } = this.context.exchange;
    const firm = inspect.users().find(({ id }) => id === user)?.firm;
    const own = inspect.clearing.numbers().filter(({ member }) => member === firm);
    return { firm, numbers: new Set(own.map(({ occ }) => occ)) };
  }
}

function refuseData(link: Link): void {
  const why = 'CTI only reports, and takes no requests.';
  link.write(packet(Buffer.from(why, 'latin1'), '+'));
  link.close(why);
}
