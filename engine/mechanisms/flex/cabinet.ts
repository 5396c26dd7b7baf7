/** Closing a FLEX position as a cabinet trade: Options 8 §33(e) and §34(k)(2). */
import type { ListedClass } from '../../book/series-book.ts';
import type { EntryChecks } from '../../market/orders/entry-checks.ts';
import {
  cabinetReason,
  type FlexCabinetCommand,
  type FlexEntry,
  type FlexLeg,
  type FlexParty,
} from '../../model/flex.ts';
import { SHARES_PER_CONTRACT } from '../../model/legs.ts';
import type { User } from '../../model/participants.ts';
import { CENT, formatCount, formatPrice, opposite, type Price } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { Members } from '../../venue/members.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import { CABINET_CAPACITIES } from '../floor/checks.ts';
import { fillInOrder, type Share } from './allocation.ts';
import { selfTradeRejection, type FlexChecks } from './checks.ts';
import type { FlexOrder } from './flex-order.ts';
import { expiryRejection } from './terms.ts';

export interface CabinetParts {
  readonly day: TradingDay;
  readonly members: Members;
  readonly checks: EntryChecks;
}

type Terms = FlexParty['terms'];

interface CabinetOrder {
  readonly broker: User;
  readonly terms: Terms;
  readonly contras: readonly Terms[];
  readonly listed: ListedClass;
  readonly leg: FlexLeg;
}

export const formatPerContract = (price: Price): string =>
  `$${formatPrice(price * SHARES_PER_CONTRACT)} a contract`;

/** Each piece of contra interest becomes an order of its own, with an id made from the cabinet order's. */
export function contraEntries({ id, side, qty, against }: FlexCabinetCommand, members: Members): FlexEntry[] {
  return against.map((interest, index) => ({
    ...interest,
    id: `${id}-${index + 1}`,
    by: members.user(interest.by, `against.${index}.by`).id,
    side: opposite(side),
    qty: interest.qty ?? qty,
    position: interest.position ?? 'open',
  }));
}

/** The rejection of any party stops the whole match. */
export function cabinetRejection(
  { broker, terms, contras, listed, leg }: CabinetOrder,
  checks: FlexChecks,
  { members, day, checks: entry }: CabinetParts,
): Reason | undefined {
  const holder = members.user(terms.by);
  if (broker.role !== 'floor-broker')
    return cabinetReason(
      '(a)',
      `Only a Floor Broker may represent a cabinet order, and ${broker.id} is not one.`,
    );
  if (holder.id !== broker.id && holder.role !== 'market-maker')
    return cabinetReason(
      '(a)',
      `${broker.id} may close its own position or a Market Maker's, but not ${holder.id}'s.`,
    );
  if (!CABINET_CAPACITIES.includes(terms.capacity))
    return cabinetReason('(a)', 'A cabinet order is for a Public Customer, a firm or a Market Maker.');
  if (terms.price < 0 || terms.price > CENT)
    return cabinetReason(
      '(a)',
      `A cabinet trade is at $0 to $1 a contract, not ${formatPerContract(terms.price)}.`,
    );

  const offered = new Map<string, number>();
  const partyRejection = (party: Terms): Reason | undefined => {
    const user = members.user(party.by);
    const rejection =
      (party === terms ? undefined : selfTradeRejection(user, holder)) ??
      checks.entryRejection(party, user, listed, [leg]);
    if (rejection || party.position !== 'close') return rejection;
    const key = `${party.by} ${party.side}`;
    const total = (offered.get(key) ?? 0) + party.qty;
    offered.set(key, total);
    if (checks.closes(party, leg, total)) return undefined;
    const held = party.side === 'sell' ? 'long' : 'short';
    return cabinetReason(
      '(e)',
      `${party.by} is not ${held} ${formatCount(total)} of ${leg.series}, so it cannot ${party.side} that many to close.`,
    );
  };
  return (
    expiryRejection(leg.terms, day.tradingDateOf(listed.definition)) ??
    [terms, ...contras].map(partyRejection).find(Boolean) ??
    entry.accessRejection(terms, broker, listed, undefined)
  );
}

/** The steps of cabinet priority, first to last (§33(a)(3)(A)). */
const PRIORITY = [
  'Closing orders are matched first, in the order received.',
  'An opening order is matched after the closing orders.',
  'A Market Maker may open a position only after all the orders are matched.',
] as const;

const rankOf = ({ terms, capacity }: FlexOrder): 0 | 1 | 2 =>
  terms.position === 'close' ? 0 : capacity === 'market-maker' ? 2 : 1;

export function cabinetShares(order: FlexOrder, contras: readonly FlexOrder[]): Share[] {
  const ranked = contras.toSorted((a, b) => rankOf(a) - rankOf(b));
  return fillInOrder(ranked, order.leaves).map((share) => ({
    ...share,
    reason: cabinetReason('(a)(3)', PRIORITY[rankOf(share.response)]),
  }));
}

export function cabinetOutcome({ leaves }: FlexOrder): Reason {
  const lack = `Nobody was left to match ${formatCount(leaves)} of this cabinet order.`;
  return cabinetReason('(e)', leaves > 0 ? lack : 'It was closed as a cabinet trade.');
}
