/** Who in a trading crowd gets how much of an order: Options 8 §25, and the crossing guarantee. */
import type { Citation } from '../../../model/citations.ts';
import { groupBy } from '../../../model/maps.ts';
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
  /** The class's Lead Market Maker. Only one interest has the enhanced participation. */
  readonly lead?: boolean;
  /** A Market Maker's firm, whose badges are one interest (Options 8 §39, Advice E-8). */
  readonly firm?: string;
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

/** Those who count as one when an order is split: a firm's badges, or any other member alone. */
interface CrowdParty extends Pick<CrowdMember, 'size' | 'waive' | 'lead'> {
  readonly members: readonly (CrowdMember & { readonly place: number })[];
}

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

  const parties = partiesOnParity(crowd);
  const lead = size > SMALL_ORDER && parties.length > 1 ? parties.findIndex((party) => party.lead) : -1;
  const entitled = entitlements(left, parties, lead);
  const willing = parties.map((party, index) => withWaivers(party, entitled[index]?.qty ?? 0));
  const divided = afterWaivers(left, willing, lead, entitled, contra !== undefined);
  parties.forEach((party, index) => {
    const [due, share] = [entitled[index], divided[index]];
    if (due && share)
      for (const [place, each] of amongMembers(party, due.qty, share)) outcomes.set(place, each);
  });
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

/** Each stands where its first member spoke. */
function partiesOnParity(crowd: readonly CrowdMember[]): CrowdParty[] {
  const onParity = crowd.flatMap((member, place) => (member.customer ? [] : { ...member, place }));
  return [...groupBy(onParity, ({ firm, place }) => firm ?? place).values()].map((members) => ({
    members,
    size: sum(members.map(({ size }) => size)),
    lead: members.some(({ lead }) => lead),
  }));
}

/** The most that each member will take, when the party is entitled to `due`. */
function wantedBy({ members }: CrowdParty, due: number): number[] {
  const parts = equalShares(
    due,
    members.map(({ size }) => size),
  );
  return members.map(({ size, waive }, index) => (waive ? Math.max(0, (parts[index] ?? 0) - waive) : size));
}

/** What a badge waives goes first to its firm's other badges. The firm waives only what they have no room for. */
function withWaivers(party: CrowdParty, due: number): CrowdParty {
  const wanted = sum(wantedBy(party, due));
  return { ...party, size: wanted, waive: Math.max(0, due - wanted) };
}

/** Divides a party's share equally among its members, and returns each one's place in the crowd with its part. */
function amongMembers(party: CrowdParty, due: number, { qty, reason }: Outcome): [number, Outcome][] {
  const { members } = party;
  const wanted = wantedBy(party, due);
  const taken = equalShares(qty, wanted);
  // Contracts that were waived, and that nobody had room for, stay with those who offered them.
  const offered = equalShares(
    due,
    members.map(({ size }) => size),
  ).map((part, index) => Math.max(0, part - (wanted[index] ?? 0)));
  const kept = equalShares(qty - sum(taken), offered);
  const badges = members.map(({ by }) => by).join(', ');
  const note = ` Badges of one firm are one interest (Advice E-8), so ${badges} share ${qty}.`;
  const why = members.length > 1 ? { ...reason, text: reason.text + note } : reason;
  return members.map(({ place }, index) => [
    place,
    { qty: (taken[index] ?? 0) + (kept[index] ?? 0), reason: why },
  ]);
}

/** Each one's Defined Participation. `lead` is the index of the one with an enhanced participation, or -1. */
function entitlements(contracts: number, parties: readonly CrowdParty[], lead: number): Outcome[] {
  const sizes = parties.map(({ size }) => size);
  const equal = equalShares(contracts, sizes);
  const percent = enhancedPercent(parties.length - 1);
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
  parties: readonly CrowdParty[],
  lead: number,
  entitled: readonly Outcome[],
  hasContra: boolean,
): Outcome[] {
  const due = entitled.map(({ qty }) => qty);
  const offered = parties.map(({ waive = 0 }, index) => Math.min(waive, due[index] ?? 0));
  const rooms = parties.map(({ size, waive }, index) => (waive ? 0 : size - (due[index] ?? 0)));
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
