/** The rulebook's words for the engine's codes. Users see these, never the codes. */
import type { AllocationTier } from '../../model/allocation.ts';
import type { TrippedEvent } from '../../model/events.ts';
import type { IncrementScheme } from '../../model/increments.ts';
import { carries, INSTRUCTION_LIST } from '../../model/instructions.ts';
import type { ClassKind, LuldState, TradingState } from '../../model/option-class.ts';
import type {
  Mechanism,
  OrderInstructions,
  OrderStatus,
  OrderTerms,
  RoutingStrategy,
  TimeInForce,
} from '../../model/order-terms.ts';
import type { Appointment, Capacity, Port, Role } from '../../model/participants.ts';
import { formatPrice } from '../../model/price.ts';
import type { QuoteProtection } from '../../model/risk-commands.ts';
import type { LockOutCause } from '../../model/risk-state.ts';
import type { OrderElections, QuotingElections } from '../../model/settings.ts';
import { VENUE_WORDS, type Venue } from '../../model/venues.ts';

type Labels<Code extends string> = Readonly<Record<Code, string>>;

export const CAPACITY_LABELS: Labels<Capacity> = {
  customer: 'Public Customer',
  professional: 'Professional',
  firm: 'Firm',
  'broker-dealer': 'Broker-Dealer',
  'market-maker': 'Market Maker',
  'away-market-maker': 'Away Market Maker',
  'joint-back-office': 'Joint Back Office',
};

export const ROLE_LABELS: Labels<Role> = {
  'order-entry': 'Order entry',
  'market-maker': 'Market Maker',
  'floor-broker': 'Floor Broker',
};

export const APPOINTMENT_LABELS: Labels<Appointment> = {
  lead: 'Lead Market Maker',
  'market-maker': 'Market Maker',
};

export const TIF_LABELS: Labels<TimeInForce> = {
  day: 'Day',
  gtc: 'GTC',
  gtd: 'GTD',
  ioc: 'IOC',
  fok: 'FOK',
  opg: 'OPG',
};

export const PORT_LABELS: Labels<Port> = { fix: 'FIX', otto: 'OTTO', sqf: 'SQF' };

export const STATUS_LABELS: Labels<OrderStatus> = {
  open: 'Open',
  filled: 'Filled',
  cancelled: 'Cancelled',
  expired: 'Expired',
  rejected: 'Rejected',
};

export const STATE_LABELS: Labels<TradingState> = {
  'pre-open': 'Pre-open',
  open: 'Open',
  halted: 'Halted',
  closed: 'Closed',
};

export const CLASS_KIND_LABELS: Labels<ClassKind> = {
  equity: 'Equity',
  etf: 'ETF',
  index: 'Index',
  currency: 'Currency',
};

export const INCREMENT_LABELS: Labels<IncrementScheme> = {
  standard: '$0.05, and $0.10 from $3.00',
  penny: '$0.01, and $0.05 from $3.00',
  'all-penny': '$0.01 at every price',
};

export const TIER_LABELS: Labels<AllocationTier> = {
  customer: 'Customer priority',
  'small-order': 'Small-order entitlement',
  lead: 'Lead Market Maker entitlement',
  directed: 'Directed entitlement',
  'market-maker': 'Market Maker pro-rata',
  'pro-rata': 'Pro-rata',
  'non-displayed-customer': 'Customer reserve',
  'non-displayed-pro-rata': 'Reserve pro-rata',
  legging: 'Legging Order',
  'complex-time': 'Complex book, in time',
  'complex-pro-rata': 'Complex book, pro-rata',
  auction: 'Auction or cross',
  floor: 'Open outcry',
  cabinet: 'Cabinet trade',
  routed: 'Routed away',
};

export const MECHANISM_LABELS: Labels<Mechanism> = {
  pixl: 'PIXL',
  pim: 'Price Improvement Mechanism',
  facilitation: 'Facilitation',
  solicitation: 'Solicited Order',
  block: 'Block Order',
  customer: 'Customer Cross',
  qcc: 'Qualified Contingent Cross',
  floor: 'Floor',
};

export const ROUTE_LABELS: Labels<RoutingStrategy> = {
  dnr: 'Do Not Route',
  find: 'FIND',
  srch: 'SRCH',
  sweep: 'Sweep Order',
};

export const LULD_LABELS: Labels<LuldState> = {
  normal: 'Normal',
  limit: 'Limit State',
  straddle: 'Straddle State',
};

export const HANDLING_LABELS: Labels<keyof OrderElections> = {
  cancelMarketOrders: 'Cancel Market Orders that rest too long or are halted',
  returnAtRange: 'Return orders and quotes after one Posting Period',
  returnUnopened: 'Return orders if their series is late to open',
  stockBrokerage: 'Has a brokerage agreement with the stock desk',
};

export function orderName({ by, id }: OrderInstructions): string {
  return `${by}'s order ${id}`;
}

/** `Market`, `Limit`, `Stop` or `Stop Limit`. */
export function orderTypeLabel({ price, stop }: OrderInstructions): string {
  if (stop === undefined) return price === undefined ? 'Market' : 'Limit';
  return price === undefined ? 'Stop' : 'Stop Limit';
}

/**
 * The instructions in the order that they are phrased, sizes first. Routing and direction are added last, in the
 * venue's words.
 */
const PHRASED = INSTRUCTION_LIST.filter(
  ({ key, phrase }) => phrase !== false && key !== 'route' && key !== 'directed',
).sort((a, b) => Number(b.form === 'quantity') - Number(a.form === 'quantity'));

/** An order's further instructions, one short phrase each. */
export function instructionLabels(
  order: OrderInstructions & Partial<OrderTerms>,
  venue: Venue = 'phlx',
): string[] {
  const labels = [
    order.mechanism && MECHANISM_LABELS[order.mechanism],
    order.contraTo !== undefined && `Contra to ${order.contraTo}`,
    order.autoMatch !== undefined &&
      `Auto-match${order.autoMatch === 'market' ? '' : ` to ${formatPrice(order.autoMatch)}`}`,
    order.notHeld && 'Not Held',
    order.tradeValueAllowance !== undefined && `Trade Value Allowance ${order.tradeValueAllowance}%`,
    ...PHRASED.filter(({ key }) => carries(order, key)).map(({ label, phrase }) =>
      phrase ? phrase(order) : label,
    ),
    order.marking === 'short' && 'Sell short',
    order.marking === 'short-exempt' && 'Sell short exempt',
    order.respondsTo !== undefined &&
      `Response to ${order.mechanism ? 'auction' : 'exposure'} ${order.respondsTo}`,
    order.route !== undefined && order.route !== 'dnr' && ROUTE_LABELS[order.route],
    order.directed !== undefined && `${VENUE_WORDS[venue].directedTo} ${order.directed}`,
  ];
  return labels.filter((label) => typeof label === 'string');
}

export const PROTECTION_LABELS: Labels<QuoteProtection> = {
  'rapid-fire': 'Rapid Fire',
  'contract-limit': 'Active Quote Protection',
};

export const LOCK_OUT_LABELS: Labels<LockOutCause> = {
  'kill-switch': 'Kill Switch',
  'market-wide': 'Market Wide Risk Protection',
  'multi-trigger': 'Multi-Trigger',
  'rapid-fire': 'Rapid Fire',
  'contract-limit': 'Contract Limit',
};

export const COUNTER_LABELS: Labels<TrippedEvent['counter']> = {
  percentage: 'Percentage',
  volume: 'Volume',
  delta: 'Delta',
  vega: 'Vega',
  'contract-limit': 'Contract Limit',
  'multi-trigger': 'Multi-Trigger',
  orders: 'Orders',
  complexOrders: 'Complex orders',
  stockOrders: 'Orders with stock',
  contracts: 'Contracts',
  complexContracts: 'Complex contracts',
  stockContracts: 'Contracts with stock',
};

export function electionLabels({ awayLock, postOnly, antiInternalization }: QuotingElections): string[] {
  const verb = (election: string): string => (election === 'cancel' ? 'cancel' : 're-price');
  return [
    `${verb(awayLock)} what would lock an away market`,
    postOnly === 'off' ? 'not Post-Only' : `Post-Only, to ${verb(postOnly)}`,
    `Anti-Internalization by ${antiInternalization}`,
  ];
}
