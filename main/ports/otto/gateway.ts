/** OTTO 3.0.0 over SoupBinTCP 3.00. docs/protocols/otto.md says what is supported and what is inferred. */
import type { DecodedMessage } from '../../../api/index.ts';
import type { Command, ExchangeEvent, User } from '../../../engine/index.ts';
import { describePacket } from '../soup/packets.ts';
import { SoupServer } from '../soup/server.ts';
import type { Gateway, PortContext } from '../wire/gateway.ts';
import type { Link, Peer } from '../wire/link.ts';
import { reportAuction } from './auction-notices.ts';
import { Directory } from './directory.ts';
import { FillReports } from './fill-reports.ts';
import { KillReports } from './kill-reports.ts';
import { MESSAGES } from './messages.ts';
import { crossCommand } from './new-cross.ts';
import { OrderReports } from './order-reports.ts';
import { cancelOrder, massCancel, newOrder, replaceOrder } from './order-requests.ts';
import { OrderStore } from './order-store.ts';
import { addComplexInstrument, killSwitch, modifyTrade, subscribe } from './other-requests.ts';
import { Outlet } from './outlet.ts';
import { reject, Rejection } from './rejects.ts';
import type { RequestContext } from './request-context.ts';
import { idOf, REQUESTS, type AnyRequest, type InHand } from './requests.ts';
import { firmIdOf } from './values.ts';

function isPrintable(fields: object): boolean {
  return Object.values(fields).every((value) => typeof value !== 'string' || /^[ -~]*$/.test(value));
}

function carryOut(handling: RequestContext, request: AnyRequest, user: User): void {
  if (request.FirmId !== firmIdOf(user.firm)) reject('firm');
  switch (request.type) {
    case 'A':
    case 'B':
      return newOrder(handling, request);
    case 'R':
      return replaceOrder(handling, request);
    case 'C':
      return cancelOrder(handling, request);
    case 'U':
      return massCancel(handling, request);
    case 'X':
      return void handling.apply(crossCommand(handling.context, handling.sender, request));
    case 'S':
      return addComplexInstrument(handling, request);
    case 'M':
      return modifyTrade(handling, request);
    case 'K':
      return killSwitch(handling, request, user);
    case 'F':
      return subscribe(handling, request);
  }
}

export class OttoGateway implements Gateway {
  private readonly context: PortContext;
  private readonly soup: SoupServer;
  private readonly outlet: Outlet;
  private readonly orders: OrderStore;
  private readonly directory: Directory;
  private readonly orderReports: OrderReports;
  private readonly fills: FillReports;
  private readonly kills: KillReports;
  private inHand: InHand | undefined;

  constructor(context: PortContext) {
    this.context = context;
    this.soup = new SoupServer(context, 'otto', {
      version: '3.00',
      logIn(link, user) {
        const outcome = link.connect(user, 'otto');
        return 'text' in outcome ? outcome.text : undefined;
      },
      beginSession: (account) => this.directory.beginSession(account),
      receive: (account, message, link) => this.receive(account.user, message, link),
    });
    this.outlet = new Outlet(context, this.soup.accounts);
    this.orders = new OrderStore(context.journal.ports);
    this.directory = new Directory(context, this.outlet);
    this.orderReports = new OrderReports(context, this.outlet, this.orders);
    this.fills = new FillReports(context, this.outlet, this.orders);
    this.kills = new KillReports(context, this.outlet);
  }

  accept(link: Link): Peer {
    return this.soup.accept(link);
  }

  decode(message: Buffer, direction: 'in' | 'out'): DecodedMessage {
    return describePacket(message, (payload) => (direction === 'in' ? REQUESTS : MESSAGES).describe(payload));
  }

  report(events: readonly ExchangeEvent[], command: Command): void {
    if (this.soup.accounts.size === 0) return;
    const inHand = this.inHand?.command === command ? this.inHand : undefined;
    events.forEach((event, index) => {
      this.directory.report(event, events);
      this.orderReports.report(event, events, inHand);
      this.fills.report(event, events, inHand);
      reportAuction(this.context, this.outlet, event, events[index - 1]);
    });
    this.kills.report(events, command, inHand);
  }

  newDay(): void {
    for (const part of [this.outlet, this.orders, this.fills, this.directory, this.soup]) part.newDay();
  }

  private receive(by: string, message: Buffer, link: Link): void {
    const request = REQUESTS.decode(message);
    if (typeof request === 'string') {
      const cause = request === 'unknown type' ? 'messageType' : 'format';
      return this.orderReports.reject(by, REQUESTS.typeOf(message), '', cause);
    }
    if (![request, ...request.entries].every(isPrintable))
      return link.close('A text field holds a byte that is not printable.');
    const handling = this.deskFor(by, request, link);
    try {
      if (!this.claimIds(by, request)) return;
      const user = this.context.exchange.inspect.users().find(({ id }) => id === by);
      carryOut(handling, request, user ?? reject('firm'));
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      handling.sendReject(error.rejectCause);
    }
  }

  /** False for a request that has been seen before. It gets no answer, so a client can safely send again. */
  private claimIds(user: string, request: AnyRequest): boolean {
    if (request.type === 'C') return true;
    const [id, contra] = [idOf(request), request.type === 'X' ? request.ContraClOrdId : undefined];
    if (!/^\S/.test(id)) reject('clOrdId');
    if (!this.orders.claim(user, id)) return false;
    return (
      contra === undefined || (/^\S/.test(contra) && this.orders.claim(user, contra)) || reject('clOrdId')
    );
  }

  private deskFor(user: string, request: AnyRequest, { connection }: Link): RequestContext {
    const { context, outlet, orders, fills, directory } = this;
    return {
      ...{ context, outlet, orders, fills, directory },
      sender: { by: user, connection },
      sendReject: (cause) => this.orderReports.reject(user, request.type, idOf(request), cause),
      apply: (command, cancelReason) => {
        this.inHand = { user, request, command, cancelReason };
        return context.apply(command);
      },
    };
  }
}
