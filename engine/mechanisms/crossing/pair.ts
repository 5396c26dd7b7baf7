/** Reads a cross into its two orders, and makes the checks that every mechanism shares. */
import { legSizeRejection } from '../../market/complex/protections.ts';
import type { EntryChecks } from '../../market/orders/entry-checks.ts';
import type { OpenOrders } from '../../market/orders/open-orders.ts';
import { refuseReusedId } from '../../market/orders/order-entry.ts';
import { MOST_CONTRA_ORDERS, type ContraOrder, type CrossCommand } from '../../model/cross.ts';
import { CROSS_MECHANISMS, type OrderInstructions, type OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { formatCount, opposite, type Price } from '../../model/price.ts';
import { refuse, type Reason } from '../../model/reason.ts';
import { requireNetPrice, requireOneOf } from '../../model/well-formed.ts';
import type { FirmLimits } from '../../risk/firm-limits.ts';
import type { Members } from '../../venue/members.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { HeldOrders } from './held-orders.ts';
import type { Instrument } from './instrument.ts';

export interface PairParts {
  readonly settings: ExchangeSettings;
  readonly members: Members;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly firmLimits: FirmLimits;
}

export interface Pair {
  readonly command: CrossCommand;
  readonly user: User;
  readonly instrument: Instrument;
  readonly agency: OrderTerms;
  /** The contra side, if it is one order. */
  readonly contra: OrderTerms | undefined;
  /** Every order on the contra side. */
  readonly contras: readonly OrderTerms[];
}

/**
 * Reads a cross, and refuses a malformed one. `formPrice` is checked in place of a price that only this mechanism
 * allows.
 */
export function readPair(
  parts: PairParts,
  held: HeldOrders,
  command: CrossCommand,
  formPrice: Price = command.price,
): Pair {
  const { members, checks, open } = parts;
  const { mechanism, id, by, side, price, port, connection, contra, tradeValueAllowance } = command;
  requireOneOf(CROSS_MECHANISMS, mechanism, 'mechanism');
  requireNetPrice(price, 'price');
  if (command.series !== undefined && command.legs)
    refuse('ambiguous', 'Name a series or legs, not both.', 'legs');
  const written = contraOrdersOf(command);
  const user = members.user(by);
  const instrument = held.instrumentOf(command);
  const termsOf = (order: Omit<OrderInstructions, 'series'>): OrderTerms => {
    const terms = checks.termsOf({ ...order, ...instrument.written, price: formPrice }, user);
    if (open.isUsed(by, terms.id)) refuseReusedId(terms);
    return { ...terms, price, mechanism };
  };
  const other = { by, side: opposite(side), port, connection, tradeValueAllowance };
  const agency = termsOf(command);
  const contras = written.map((each) => ({
    ...termsOf({ ...each, ...other, capacity: each.capacity ?? ownCapacity(user) }),
    contraTo: id,
  }));
  return { command, user, instrument, agency, contra: contra && contras[0], contras };
}

function contraOrdersOf({ id, qty, contra, contras }: CrossCommand): readonly ContraOrder[] {
  if (contra?.id === id) refuse('duplicate-id', 'The two sides need different ids.', 'contra');
  if (!contras) return contra ? [{ ...contra, qty }] : [];
  if (contra) refuse('ambiguous', 'Give one contra side or a list of contra orders, not both.', 'contras');
  if (contras.length > MOST_CONTRA_ORDERS)
    refuse('bad-value', `A cross may have at most ${MOST_CONTRA_ORDERS} contra orders.`, 'contras');
  if (new Set([id, ...contras.map((each) => each.id)]).size <= contras.length)
    refuse('duplicate-id', 'Each order of a cross needs an id of its own.', 'contras');
  const total = contras.reduce((sum, each) => sum + each.qty, 0);
  const text = `The contra orders add up to ${formatCount(total)}, and must equal the agency order's ${formatCount(qty)}.`;
  return total === qty ? contras : refuse('bad-value', text, 'contras');
}

const ownCapacity = ({ role }: User): OrderTerms['capacity'] => (role === 'market-maker' ? role : 'firm');

/** Lock-outs, the Letter of Guarantee, size and the firm's own limits. */
export function admissionRejection(
  { checks, firmLimits, settings }: PairParts,
  order: OrderTerms,
  user: User,
  instrument: Instrument,
): Reason | undefined {
  const { strategy } = instrument;
  return (
    checks.accessRejection(order, user, instrument.class, order.connection) ??
    (strategy ? legSizeRejection(strategy, order.qty, settings.current) : checks.sizeRejection(order)) ??
    firmLimits.orderRejection(order, user.firm)
  );
}
