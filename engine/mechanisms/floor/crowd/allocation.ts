/** Who in a trading crowd gets how much of an order: Options 8 §25, and the crossing guarantee. */
import type { Citation } from '../../../model/citations.ts';
import type { Reason } from '../../../model/reason.ts';
import { equalShares, sum } from './equal-shares.ts';

export interface CrowdMember {
  readonly by: string;
  /** Its stated size. */
  readonly size: number;
  /** How many contracts of its entitlement the member offers to waive. All of them or more is a Total Waiver. */
  readonly waive?: number;
  /** A Public Customer's order, represented in the crowd. */
  readonly customer?: boolean;
  /** The class's Lead Market Maker. Only the first to speak has the enhanced participation. */
  readonly lead?: boolean;
}

export interface CrowdOrder {
  /** What is left for the crowd, once the book has had its part. */
  readonly size: number;
  /** The members on parity at the price, in the order that they spoke. */
  readonly crowd: readonly CrowdMember[];
  /** The Floor Broker's own other side, which is good for the whole size. */
  readonly contra?: { readonly by: string; readonly customer?: boolean };
  readonly guaranteePercent: number;
}

export interface CrowdShare {
  readonly by: string;
  /** Its index in `crowd`, or the Floor Broker's own contra side. */
  readonly place: number | 'contra';
  /** The contracts that it gets. If none, the reason says why. */
  readonly qty: number;
  readonly reason: Reason;
}

export interface CrowdAllocation {
  /** One for the contra side, then one for each member of the crowd. */
  readonly shares: readonly CrowdShare[];
  /** The contracts that nobody takes. This is always zero when there is a contra side. */
  readonly unallocated: number;
}

type Outcome = Pick<CrowdShare, 'qty' | 'reason'>;

const CUSTOMER_RULE = 'Options 8 §25(a)(1)';
const WAIVER_RULE = 'Options 8 §25(c)(3)(C)';
/** An order of this size or less has no enhanced participation. */
const SMALL_ORDER = 5;

const percentOf = (contracts: number, percent: number): number => Math.ceil((contracts * percent) / 100);
const enhancedPercent = (others: number): number => (others <= 1 ? 60 : others === 2 ? 40 : 30);
const outcome = (qty: number, code: string, text: string, rule: Citation): Outcome => ({
  qty,
  reason: { code, text, rule },
});

export function allocateCrowd({ size, crowd, contra, guaranteePercent }: CrowdOrder): CrowdAllocation {
  const outcomes = new Map<number, Outcome>();
  let left = size;
  const customerText = 'A Public Customer comes before every controlled account.';
  crowd.forEach((member, place) => {
    if (!member.customer) return;
    const qty = Math.min(left, member.size);
    left -= qty;
    const text = qty > 0 ? customerText : 'Public Customers who spoke earlier took it all.';
    outcomes.set(place, outcome(qty, 'customer', text, CUSTOMER_RULE));
  });

  const remainder = left;
  const guaranteed = !contra ? 0 : contra.customer ? left : percentOf(left, guaranteePercent);
  left -= guaranteed;

  const onParity = [...crowd.entries()].filter(([, member]) => !member.customer);
  const members = onParity.map(([, member]) => member);
  const lead = size > SMALL_ORDER && members.length > 1 ? members.findIndex((member) => member.lead) : -1;
  const divided = afterWaivers(left, members, lead, entitlements(left, members, lead), contra !== undefined);
  divided.forEach((share, index) => outcomes.set(onParity[index]?.[0] ?? index, share));
  left -= sum(divided.map(({ qty }) => qty));

  const shares = crowd.flatMap(({ by }, place): CrowdShare[] => {
    const share = outcomes.get(place);
    return share ? [{ by, place, ...share }] : [];
  });
  if (!contra) return { shares, unallocated: left };
  const rest = left > 0 ? `, plus ${left} that the crowd left` : '';
  const text = `The crossing guarantee: ${guaranteePercent}% of ${remainder}${rest}.`;
  const own = contra.customer
    ? outcome(guaranteed, 'customer', customerText, CUSTOMER_RULE)
    : outcome(guaranteed + left, 'crossing-guarantee', text, 'Options 8 §30');
  return { shares: [{ by: contra.by, place: 'contra', ...own }, ...shares], unallocated: 0 };
}

/** Each one's Defined Participation. `lead` is the index of the one with an enhanced participation, or -1. */
function entitlements(contracts: number, members: readonly CrowdMember[], lead: number): Outcome[] {
  const sizes = members.map(({ size }) => size);
  const equal = equalShares(contracts, sizes);
  const percent = enhancedPercent(members.length - 1);
  const enhanced = Math.min(percentOf(contracts, percent), sizes[lead] ?? 0);
  // The Lead Market Maker may decline the enhancement, and does when an equal share is more.
  const enhances = enhanced > (equal[lead] ?? 0);
  const quantities = enhances ? equalShares(contracts - enhanced, sizes.with(lead, 0)) : equal;
  return quantities.map((qty, index) => {
    if (enhances && index === lead) {
      const capped = enhanced < percentOf(contracts, percent) ? ', up to its stated size' : '';
      const text = `The Lead Market Maker's enhanced participation: ${percent}% of ${contracts}${capped}.`;
      return outcome(enhanced, 'enhanced-participation', text, 'Options 8 §25(b)');
    }
    const rule = 'Options 8 §25(c)(3)(B)';
    if (qty === 0) return outcome(0, 'none-left', 'Nothing was left after those ahead of it.', rule);
    if (qty === sizes[index]) return outcome(qty, 'stated-size', 'Its whole stated size.', rule);
    return outcome(qty, 'equal-share', `An equal share of ${sum(quantities)}, up to stated sizes.`, rule);
  });
}

/** Hands waived contracts to those with room. A waiver that nobody will take up has no effect. */
function afterWaivers(
  contracts: number,
  members: readonly CrowdMember[],
  lead: number,
  entitled: readonly Outcome[],
  hasContra: boolean,
): Outcome[] {
  const due = entitled.map(({ qty }) => qty);
  const offered = members.map(({ waive = 0 }, index) => Math.min(waive, due[index] ?? 0));
  const rooms = members.map(({ size, waive }, index) => (waive ? 0 : size - (due[index] ?? 0)));
  const gains = equalShares(
    sum(offered),
    rooms.map((room, index) =>
      index === lead
        ? Math.min(room, Math.max(0, percentOf(contracts, leadCap(due, offered, lead)) - (due[lead] ?? 0)))
        : room,
    ),
  );
  // Once everyone else is satisfied, the Lead Market Maker may take waived contracts beyond its cap.
  if (lead >= 0) gains[lead] = Math.min(rooms[lead] ?? 0, (gains[lead] ?? 0) + sum(offered) - sum(gains));
  const waived = hasContra ? offered : equalShares(sum(gains), offered);

  return entitled.map(({ qty, reason }, index) => {
    const [gain = 0, offer = 0, given = 0] = [gains[index], offered[index], waived[index]];
    if (offer > 0) {
      const refused = given < offer ? ` Nobody had room for ${offer - given} that it offered to waive.` : '';
      return outcome(
        qty - given,
        'waiver',
        `Entitled to ${qty}, and waived ${given}.${refused}`,
        WAIVER_RULE,
      );
    }
    if (gain === 0) return { qty, reason };
    const text = `Entitled to ${qty}, and takes ${gain} that others waived.`;
    return outcome(qty + gain, 'waived-to', text, WAIVER_RULE);
  });
}

/** The most, in percent, that waivers can bring the Lead Market Maker to while others want more. */
function leadCap(due: readonly number[], offered: readonly number[], lead: number): number {
  const waivers = [...offered.entries()].filter(([index, offer]) => index !== lead && offer > 0);
  const total = waivers.filter(([index, offer]) => offer === due[index]).length;
  const others = due.length - 1 - total;
  return enhancedPercent(total < waivers.length ? Math.min(others, 2) : others);
}
