/** The members of a crowd as orders: whether each may trade, and what each gets. */
import type { EntryChecks } from '../../../market/orders/entry-checks.ts';
import type { OpenOrders } from '../../../market/orders/open-orders.ts';
import { crowdOrderId, LARGEST_CROWD, takesPart, type CrowdInterest } from '../../../model/floor.ts';
import type { OrderTerms } from '../../../model/order-terms.ts';
import { opposite } from '../../../model/price.ts';
import { reason, refuse, type Reason } from '../../../model/reason.ts';
import { requireSize } from '../../../model/well-formed.ts';
import type { Members } from '../../../venue/members.ts';
import type { ExchangeSettings } from '../../../venue/settings.ts';
import type { Pair } from '../../crossing/pair.ts';
import { allocateCrowd, type CrowdShare } from './allocation.ts';
import { floorRoleRejection } from './roles.ts';

export interface CrowdParts {
  readonly settings: ExchangeSettings;
  readonly members: Members;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
}

export function crowdTerms(parts: CrowdParts, pair: Pair, member: CrowdInterest, qty: number): OrderTerms {
  const { by, capacity, position } = member;
  const { id, side, price } = pair.command;
  // Add a suffix if the id is taken: a broker may reuse an order id on a later day, and two brokers may use the
  // same one.
  let ownId = crowdOrderId(id, by);
  for (let again = 2; parts.open.isUsed(by, ownId); again++) ownId = `${crowdOrderId(id, by)}/${again}`;
  const order = { id: ownId, by, ...pair.instrument.written, side: opposite(side), qty, capacity, position };
  return { ...parts.checks.termsOf(order, parts.members.user(by)), price, mechanism: 'floor', contraTo: id };
}

/** The crowd, with the default capacity filled in wherever a member stated none. */
export function crowdWithCapacities(parts: CrowdParts, pair: Pair): CrowdInterest[] | undefined {
  return pair.command.crowd?.map((member) => ({
    ...member,
    capacity: crowdTerms(parts, pair, member, member.size).capacity,
  }));
}

/** Why a member of the crowd may not trade, if one may not. Refuses a crowd that is malformed. */
export function crowdRejection(parts: CrowdParts, pair: Pair): Reason | undefined {
  const { crowd = [], contra } = pair.command;
  if (!contra && crowd.length === 0)
    refuse('missing', 'A floor trade has two sides. Give a contra side, a crowd or both.', 'contra');
  if (crowd.length > LARGEST_CROWD)
    refuse('bad-value', `A crowd has at most ${LARGEST_CROWD} members.`, 'crowd');
  for (const { waive } of crowd) if (waive !== undefined && waive !== 0) requireSize(waive, 'crowd');
  return crowd
    .filter((member) => takesPart(member, pair.command))
    .map((member) => memberRejection(parts, pair, member))
    .find(Boolean);
}

function memberRejection(parts: CrowdParts, pair: Pair, member: CrowdInterest): Reason | undefined {
  const user = parts.members.user(member.by);
  const terms = crowdTerms(parts, pair, member, member.size);
  const general = (text: string): Reason => reason('crowd', 'Options 8 §22(b)', text);
  if (user === pair.user)
    return general(`${user.id} cannot be in its own crowd. Its other order is the contra side.`);
  if (user.role === 'market-maker' && terms.capacity !== 'market-maker')
    return general(`${user.id} is a Market Maker, which trades only for its own account.`);
  const answers = (pair.command.crowd ?? []).filter(({ by }) => by === member.by);
  if (user.role === 'market-maker' && answers.length > 1)
    return general(`${user.id} is in the crowd twice. A Market Maker states one size.`);
  return (
    floorRoleRejection(user) ?? parts.checks.accessRejection(terms, user, pair.instrument.class, undefined)
  );
}

/** How `size` is divided among the contra side and the crowd. */
export function sharesOf(parts: CrowdParts, pair: Pair, size: number): readonly CrowdShare[] {
  const { contra, command, instrument } = pair;
  const crowd = (command.crowd ?? []).map((member) => {
    const { capacity, position } = crowdTerms(parts, pair, member, member.size);
    const marketMaker = capacity === 'market-maker';
    const user = parts.members.user(member.by);
    return {
      ...member,
      customer: capacity === 'customer',
      lead: marketMaker && user.firm === instrument.class.lead,
      // A Floor Broker may hold a Market Maker's order too, but the broker's firm does not say whose it is.
      firm: user.role === 'market-maker' ? user.firm : undefined,
      marketMaker,
      closing: position === 'close',
    };
  });
  if (command.cabinet) {
    const own: CabinetParty[] = contra
      ? [
          {
            by: contra.by,
            place: 'contra',
            size,
            closing: contra.position === 'close',
            marketMaker: contra.capacity === 'market-maker',
          },
        ]
      : [];
    return allocateCabinet(size, [...own, ...crowd.map((member, place) => ({ ...member, place }))]);
  }
  return allocateCrowd({
    size,
    crowd,
    contra: contra && { by: contra.by, customer: contra.capacity === 'customer' },
    guaranteePercent: parts.settings.current.crossingGuarantee,
  }).shares;
}

interface CabinetParty extends Pick<CrowdShare, 'by' | 'place'> {
  readonly size: number;
  readonly closing: boolean;
  readonly marketMaker: boolean;
}

const CABINET_RANKS = [
  "The Floor Broker's own closing order is crossed at once.",
  'Matching cabinet orders come first, in the order received.',
  'With no cabinet order left to match, the opening order that the Floor Broker holds is crossed.',
  'With no cabinet order left to match, an opening order may be.',
  'Market Makers take part only after every order has been matched.',
];

/** A Market Maker's closing order is a cabinet order like any other. Only its opening interest comes last. */
function rankOf({ place, closing, marketMaker }: CabinetParty): number {
  if (closing) return place === 'contra' ? 0 : 1;
  if (marketMaker) return 4;
  return place === 'contra' ? 2 : 3;
}

/** Who takes the other side of a cabinet order (Options 8 §33(a)(3)). */
function allocateCabinet(size: number, parties: readonly CabinetParty[]): CrowdShare[] {
  let left = size;
  return parties
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((party) => {
      const qty = Math.min(left, party.size);
      left -= qty;
      const why = reason('cabinet', 'Options 8 §33(a)(3)', CABINET_RANKS[rankOf(party)] ?? '');
      return { by: party.by, place: party.place, qty, reason: why };
    });
}
