/** The members of a crowd as orders: whether each may trade, and what each gets. */
import type { ElectronicMarket } from '../../../market/market.ts';
import { crowdOrderId, LARGEST_CROWD, type CrowdInterest } from '../../../model/floor.ts';
import type { OrderTerms } from '../../../model/order-terms.ts';
import { opposite } from '../../../model/price.ts';
import { reason, refuse, type Reason } from '../../../model/reason.ts';
import { requireSize } from '../../../model/well-formed.ts';
import type { Pair } from '../../crossing/pair.ts';
import { allocateCrowd, type CrowdShare } from './allocation.ts';
import { allocateCabinet, type CabinetParty } from './cabinet.ts';
import { floorRoleFault } from './roles.ts';

export function crowdTerms(
  parts: ElectronicMarket,
  pair: Pair,
  member: CrowdInterest,
  qty: number,
): OrderTerms {
  const { by, capacity, position } = member;
  const { id, side, price } = pair.command;
  // The same broker can bring an id back tomorrow, or another broker the same id today.
  let ownId = crowdOrderId(id, by);
  for (let again = 2; parts.open.isUsed(by, ownId); again++) ownId = `${crowdOrderId(id, by)}/${again}`;
  const order = { id: ownId, by, ...pair.instrument.written, side: opposite(side), qty, capacity, position };
  return { ...parts.checks.termsOf(order, parts.members.user(by)), price, mechanism: 'floor', contraTo: id };
}

/** Refuses a crowd that is not well formed. */
export function crowdFault(parts: ElectronicMarket, pair: Pair): Reason | undefined {
  const { crowd = [], contra } = pair.command;
  if (!contra && crowd.length === 0)
    refuse('missing', 'A floor trade has two sides. Give a contra side, a crowd or both.', 'contra');
  if (crowd.length > LARGEST_CROWD)
    refuse('bad-value', `A crowd has at most ${LARGEST_CROWD} members.`, 'crowd');
  for (const { waive } of crowd) if (waive !== undefined && waive !== 0) requireSize(waive, 'crowd');
  return crowd.map((member) => memberFault(parts, pair, member)).find(Boolean);
}

function memberFault(parts: ElectronicMarket, pair: Pair, member: CrowdInterest): Reason | undefined {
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
  return floorRoleFault(user) ?? parts.checks.accessFault(terms, user, pair.instrument.class, undefined);
}

/** How `size` is divided among the contra side and the crowd. */
export function sharesOf(parts: ElectronicMarket, pair: Pair, size: number): readonly CrowdShare[] {
  const { contra, command, instrument } = pair;
  const crowd = (command.crowd ?? []).map((member) => {
    const { capacity, position } = crowdTerms(parts, pair, member, member.size);
    const marketMaker = capacity === 'market-maker';
    const lead = marketMaker && parts.members.user(member.by).firm === instrument.class.lead;
    return { ...member, customer: capacity === 'customer', lead, marketMaker, closing: position === 'close' };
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
