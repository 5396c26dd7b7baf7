/** SQF 9.0, the Market Makers' port (Options 3 §7, Supp. .03(C)). */
import type { DecodedMessage } from '../../../api/index.ts';
import type { ExchangeEvent } from '../../../engine/index.ts';
import type { SoupAccount } from '../soup/account.ts';
import { describePacket, packet } from '../soup/packets.ts';
import { SoupServer } from '../soup/server.ts';
import type { Gateway, PortContext } from '../wire/gateway.ts';
import type { Link, Peer } from '../wire/link.ts';
import { ReferenceData } from '../wire/reference-data.ts';
import { AuctionNotices } from './auction-notices.ts';
import { BadgeReports } from './badge-reports.ts';
import { addStrategy, referenceMessages } from './directory.ts';
import { answerMsar } from './msars.ts';
import { PortState, SUBSCRIPTION_LETTERS } from './port-state.ts';
import { answerProtection } from './protections.ts';
import { enterBlock, rejectBlock, rejectMalformedBlock } from './quote-blocks.ts';
import { ADD_COMPLEX_REPLY, REPLIES, SUBSCRIPTION_REPLY } from './replies.ts';
import { Badge, BLOCKS, REQUESTS, type Request } from './requests.ts';
import { STATUS, type Status } from './status.ts';

export class SqfGateway implements Gateway {
  private readonly soup: SoupServer;
  private readonly port: PortState;
  private readonly reference: ReferenceData;
  private readonly badges: BadgeReports;
  private readonly auctions: AuctionNotices;

  constructor(context: PortContext) {
    this.soup = new SoupServer(context, 'sqf', {
      version: '4.10',
      logIn,
      beginSession: (account) => this.begin(account),
      receive: (account, message, link) => this.receive(account, message, link),
    });
    const port = (this.port = new PortState(context, this.soup.accounts));
    this.reference = new ReferenceData(context, 'sqf', referenceMessages(context), (message) => {
      for (const account of port.accounts.values()) port.publish(account, message);
    });
    this.badges = new BadgeReports(port);
    this.auctions = new AuctionNotices(port);
  }

  accept(link: Link): Peer {
    return this.soup.accept(link);
  }

  decode(message: Buffer, direction: 'in' | 'out'): DecodedMessage {
    return describePacket(message, (payload) => (direction === 'in' ? REQUESTS : REPLIES).describe(payload));
  }

  report(events: readonly ExchangeEvent[]): void {
    this.port.turn.add(events);
    if (this.soup.accounts.size === 0) return;
    for (const event of events) {
      this.reference.report(event, events);
      this.badges.report(event);
      this.auctions.report(event);
    }
  }

  newDay(): void {
    this.port.subscriptions.clear();
    this.badges.newDay();
    this.soup.newDay();
  }

  committed(): void {
    this.port.turn.committed();
  }

  private begin(account: SoupAccount): void {
    this.reference.begin((message) => account.publish(message));
    if (this.soup.accounts.size === 1) this.reference.announceActive();
    this.badges.begin(account);
  }

  private receive(account: SoupAccount, message: Buffer, link: Link): void {
    const request = REQUESTS.decode(message);
    if (typeof request === 'string') return unreadable(account, message, link, request);
    const rejection = request.Badge === account.user ? undefined : STATUS.badBadge;
    if (request.type === 'SB' || request.type === 'SX')
      answerMsar(this.port, account, link, request, rejection);
    else account.sendUnsequenced(this.answer(link, request, rejection));
  }

  private answer(
    link: Link,
    request: Exclude<Request, Request<'SB' | 'SX'>>,
    rejection: Status | undefined,
  ): Buffer {
    const { port } = this;
    switch (request.type) {
      case 'AB':
        return SUBSCRIPTION_REPLY.encode({ ...request, Status: rejection ?? this.subscribe(request) });
      case 'AC':
        return ADD_COMPLEX_REPLY.encode({
          ...request,
          Status: rejection ?? addStrategy(port.context, this.reference, request),
        });
      case 'Pu':
      case 'RU':
      case 'AE':
      case 'AF':
      case 'AG':
      case 'RG':
        return answerProtection(port, request, rejection);
      default:
        return rejection ? rejectBlock(request, rejection) : enterBlock(port, link, request);
    }
  }

  private subscribe(request: Request<'AB'>): Status {
    const letters = request.Subscription.replaceAll(' ', '');
    if (letters.split('').some((letter) => !SUBSCRIPTION_LETTERS.includes(letter)))
      return STATUS.badIndicator;
    this.port.subscriptions.set(request.Badge, letters);
    return STATUS.ok;
  }
}

function logIn(link: Link, user: string, timeout: number | undefined): string | undefined {
  if (user.length > Badge.size)
    return `SQF has room for a badge of ${Badge.size} characters, and ${user} is longer.`;
  const outcome = link.connect(user, 'sqf', { timeout });
  return 'text' in outcome ? outcome.text : undefined;
}

/**
 * Only a quote block has a status for an unreadable request. Any other ends the connection, which purges the
 * badge's quotes.
 */
function unreadable(account: SoupAccount, message: Buffer, link: Link, problem: string): void {
  const type = REQUESTS.typeOf(message);
  const reply = BLOCKS.some((block) => block.type === type) && rejectMalformedBlock(type, message);
  if (reply) return account.sendUnsequenced(reply);
  const why = `A request that begins "${type.replace(/[^ -~]/g, '?')}" cannot be read: ${problem}.`;
  link.write(packet(Buffer.from(why, 'latin1'), '+'));
  link.close(why);
}
