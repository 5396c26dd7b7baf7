/** What a member traded, which protections acted for it, and what each left live. Folded from events. */
import type { LiveInterest, Protection } from '../../../api/index.ts';
import {
  formatCount,
  formatPrice,
  formatSizedPrice,
  MARKET_WIDE_COUNTS,
  PORT_LABELS,
  THRESHOLDS,
  VENUE_LABELS,
  VENUE_WORDS,
  type Command,
  type ExchangeEvent,
  type Inspector,
  type Instant,
  type TrippedEvent,
  type Venue,
} from '../../../engine/index.ts';
import { quotesOf } from '../drills/reading/expect-risk.ts';

const MAX_LISTED = 20;
const MAX_PROTECTIONS = 100;

export class Figures {
  contracts = 0;
  protects: string | undefined;
  readonly protections: Protection[] = [];

  private readonly inspect: Inspector;
  private users: Set<string>;

  constructor(inspect: Inspector, protects: string | undefined) {
    this.inspect = inspect;
    this.protects = protects;
    this.users = this.covered();
  }

  /** From now on the figures are this user's. */
  cover(user: string): void {
    this.protects = user;
    this.users = this.covered();
  }

  /** Called once the command has been carried out, so that the book is as it left it. */
  count(command: Command, events: readonly ExchangeEvent[]): void {
    for (const event of events) {
      if (event.type === 'user') this.users = this.covered();
      if (event.type === 'trade' && (this.users.has(event.buy.user) || this.users.has(event.sell.user))) {
        this.contracts += event.qty;
      }
      const name = this.protectionIn(event, command);
      if (name !== undefined) this.protect(name, event.at);
    }
  }

  /** One act that reaches several orders or users is one protection. */
  protect(name: string, at: Instant): void {
    const { protections, contracts } = this;
    const last = protections.at(-1);
    const repeats = last?.name === name && last.at === at && last.contractsBefore === contracts;
    if (repeats || protections.length >= MAX_PROTECTIONS) return;
    protections.push({ at, name, contractsBefore: contracts, liveAfter: this.live() });
  }

  live(): LiveInterest {
    const users = [...this.users];
    const orders = users.flatMap((user) => this.inspect.openOrders(user));
    const quotes = users.flatMap((user) => quotesOf(this.inspect, user).map((quote) => ({ user, ...quote })));
    const listed = [
      ...orders.slice(0, MAX_LISTED).map(({ order: { by, id, side, series, price }, leaves }) => {
        const limit = price === undefined ? 'the market' : formatPrice(price);
        return `${by}'s order ${id}: ${side} ${formatCount(leaves)} ${series} at ${limit}`;
      }),
      ...quotes
        .slice(0, MAX_LISTED)
        .map(
          ({ user, series, bid, ask }) =>
            `${user}'s quote in ${series}: bid ${formatSizedPrice(bid)}, offer ${formatSizedPrice(ask)}`,
        ),
    ];
    const more = orders.length + quotes.length - listed.length;
    return {
      orders: orders.length,
      orderContracts: orders.reduce((sum, { leaves }) => sum + leaves, 0),
      quotes: quotes.length,
      quoteContracts: quotes.reduce((sum, { bid, ask }) => sum + (bid?.size ?? 0) + (ask?.size ?? 0), 0),
      listed: more > 0 ? [...listed, `and ${formatCount(more)} more`] : listed,
    };
  }

  private covered(): Set<string> {
    const { protects } = this;
    const users = this.inspect
      .users()
      .filter(({ id, firm }) => protects === undefined || protects === id || protects === firm);
    return new Set(users.map(({ id }) => id));
  }

  private protectionIn(event: ExchangeEvent, command: Command): string | undefined {
    const { users } = this;
    switch (event.type) {
      case 'tripped':
        return event.users.some((user) => users.has(user))
          ? tripName(this.inspect.risk.venue().id, event)
          : undefined;
      case 'notice':
        return event.kind === 'kill-switch' &&
          command.type === 'killSwitch' &&
          (command.users ?? [command.by]).some((user) => users.has(user))
          ? 'Kill Switch'
          : undefined;
      case 'connection': {
        const { user, state, cancelOnDisconnect, port } = event.connection;
        return users.has(user) && state === 'logged-off' && cancelOnDisconnect
          ? `Cancel on disconnect (${PORT_LABELS[port]})`
          : undefined;
      }
      case 'cancelled':
        return command.type === 'massCancel' && command.by === event.order.by && users.has(command.by)
          ? 'Mass cancel'
          : undefined;
      case 'purged':
        return command.type === 'purge' && command.by === event.user && users.has(event.user)
          ? 'Purge on request'
          : undefined;
      default:
        return undefined;
    }
  }
}

function tripName(venue: Venue, { counter, class: symbol }: TrippedEvent): string {
  const label = VENUE_LABELS[venue].counter[counter];
  if (MARKET_WIDE_COUNTS.some((each) => each === counter)) return 'Market Wide Risk Protection';
  const name = THRESHOLDS.some((each) => each === counter)
    ? `${VENUE_WORDS[venue].rapidFire} (${label})`
    : label;
  return symbol === undefined ? name : `${name} in ${symbol}`;
}
