import type { AuditTopic } from '../../api/index.ts';
import { memberSides, type EventType, type ExchangeEvent } from '../../engine/index.ts';
import type { Source } from './command-log.ts';

/** Null for what is not history: a refusal changed nothing, and best prices follow from the rest. */
const TOPICS: Readonly<Record<EventType, AuditTopic | null>> = {
  refused: null,
  bbo: null,
  accepted: 'orders',
  posted: 'orders',
  queued: 'orders',
  exposed: 'orders',
  routed: 'orders',
  elected: 'orders',
  replaced: 'orders',
  cancelled: 'orders',
  expired: 'orders',
  exposureBegan: 'orders',
  exposureEnded: 'orders',
  auction: 'orders',
  auctionResult: 'trades',
  snapshot: 'orders',
  exposure: null,
  legging: null,
  complexFill: 'trades',
  complexClass: 'operations',
  trade: 'trades',
  clearingNumber: 'operations',
  restriction: 'operations',
  guarantee: 'operations',
  authorization: 'operations',
  clearingDefaults: 'operations',
  customer: 'operations',
  savedSplit: 'operations',
  ports: 'operations',
  allocated: 'trades',
  reviewed: 'trades',
  corrected: 'trades',
  rejected: 'rejects',
  replaceRejected: 'rejects',
  quoteRejected: 'rejects',
  quoted: 'quotes',
  quoteRepriced: 'quotes',
  quoteCancelled: 'quotes',
  purged: 'quotes',
  quoting: 'quotes',
  notice: 'risk',
  tripped: 'risk',
  reentered: 'risk',
  riskSetting: 'risk',
  connection: 'risk',
  away: 'operations',
  underlying: 'operations',
  state: 'operations',
  imbalance: 'operations',
  opened: 'operations',
  halted: 'operations',
  resumed: 'operations',
  conditions: 'operations',
  corporateAction: 'operations',
  awayMarket: 'operations',
  orderHandling: 'operations',
  firm: 'operations',
  user: 'operations',
  appointed: 'operations',
  classListed: 'operations',
  seriesListed: 'operations',
  seriesExpired: 'operations',
  settings: 'operations',
  ticket: 'orders',
  flexAnnounced: 'orders',
  flexAllocated: 'trades',
  flexClass: 'operations',
  flexFungible: 'operations',
  flexExpired: 'operations',
};

/** The simulated market's prices, and quotes that a program sends, stay in the command log only. */
const PRICE_TRAFFIC = new Set<EventType>(['quoted', 'away', 'underlying']);

export function topicOf(event: ExchangeEvent, source: Source): AuditTopic | null {
  // Each start loses and remakes every terminal connection. A loss that cancels something also sends a notice.
  const routine = event.type === 'connection' && event.connection.lostBy !== 'timeout';
  if (routine && source === 'host') return null;
  // Most series open on a quote every day, and would bury the rest.
  if (event.type === 'opened' && event.reason.code === 'on-a-quote') return null;
  const automatic = source !== 'terminal' && source !== 'host';
  return automatic && PRICE_TRAFFIC.has(event.type) ? null : TOPICS[event.type];
}

export function usersOf(event: ExchangeEvent): string[] {
  if (event.type === 'trade') return [...new Set(memberSides(event).map((side) => event[side].user))];
  if (event.type === 'notice') return [event.to];
  if (event.type === 'corrected') return [...new Set([event.buyer ?? [], event.seller ?? []].flat())];
  if (event.type === 'tripped' || event.type === 'reviewed') return [...event.users];
  if (event.type === 'auctionResult')
    return [...new Set([event.order.by, ...event.awards.flatMap(({ user }) => user ?? [])])];
  if (event.type === 'user') return [event.user.id];
  if ('order' in event) return [event.order.by];
  return 'user' in event && event.user !== undefined ? [event.user] : [];
}

export function orderIdsOf(event: ExchangeEvent): number[] {
  if (event.type === 'corrected') return event.orders.map(({ orderId }) => orderId);
  if (event.type === 'trade') return [event.buy.orderId, event.sell.orderId].filter((id) => id !== undefined);
  return 'orderId' in event && event.orderId !== undefined ? [event.orderId] : [];
}

export const userSubject = (user: string): string => `user ${user}`;
export const orderSubject = (orderId: number): string => `order ${orderId}`;
export const correctionSubject = (tradeId: number): string => `correction ${tradeId}`;
export const noticeSubject = (to: string): string => `notice ${to}`;
export const auctionSubject = (user: string): string => `auction ${user}`;
export const tripSubject = (user: string): string => `trip ${user}`;

/** The keys under which an entry can be looked up, given its `usersOf`. */
export function subjectsOf(event: ExchangeEvent, users: readonly string[]): string[] {
  const subjects = specialSubjectsOf(event, users);
  for (const user of users) subjects.push(userSubject(user));
  for (const orderId of orderIdsOf(event)) subjects.push(orderSubject(orderId));
  return subjects;
}

function specialSubjectsOf(event: ExchangeEvent, users: readonly string[]): string[] {
  switch (event.type) {
    case 'notice':
      return [noticeSubject(event.to), noticeSubject('*')];
    case 'tripped':
      return users.map(tripSubject);
    case 'auctionResult':
      return [...users, '*'].map(auctionSubject);
    case 'reviewed':
      return [correctionSubject(event.ruling.tradeId)];
    case 'corrected':
    case 'allocated':
      return [correctionSubject(event.tradeId)];
    default:
      return [];
  }
}
