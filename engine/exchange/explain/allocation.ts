import { shareOf } from '../../book/pro-rata.ts';
import type { AllocationTier } from '../../model/allocation.ts';
import { cite, type Citation, type Rule } from '../../model/citations.ts';
import type { TradeEvent, TradeParty } from '../../model/events.ts';
import { formatCount as n, SIDES, type Side } from '../../model/price.ts';
import { VENUE_WORDS, type Venue } from '../../model/venues.ts';
import { VENUE_LABELS } from './venue-words.ts';

export interface Explanation {
  readonly title: string;
  readonly text: string;
  readonly rule: Citation;
}

const RULES: Readonly<Record<AllocationTier, Rule>> = {
  customer: 'Options 3 §10(a)(1)(A)',
  lead: 'Options 3 §10(a)(1)(B)',
  directed: 'Options 3 §10(a)(1)(C)',
  'small-order': 'Options 3 §10(a)(1)(D)',
  'market-maker': 'Options 3 §10(a)(1)(E)',
  'pro-rata': 'Options 3 §10(a)(1)(F)',
  'non-displayed-customer': 'Options 3 §7(g)(6)',
  'non-displayed-pro-rata': 'Options 3 §10(a)',
  legging: 'Options 3 §7(k)(3)',
  'complex-time': 'Options 3 §14(d)(2)(i)',
  'complex-pro-rata': 'Options 3 §14(d)(2)(ii)',
  auction: 'Options 3 §11',
  floor: 'Options 8 §25',
  cabinet: 'Options 8 §33',
  routed: 'Options 5 §4(a)',
};

/** A one-tier allocation is MRX's, so these steps of it cite MRX even if the caller names no venue. */
const ONE_TIER_STEPS: readonly AllocationTier[] = ['pro-rata', 'lead', 'small-order', 'directed'];

/** The sides of a trade that are members': both, unless an away market filled it. */
export function memberSides(trade: TradeEvent): readonly Side[] {
  return trade.away === undefined ? SIDES : [trade.incoming];
}

export function restingParty(trade: TradeEvent): TradeParty {
  return trade.incoming === 'buy' ? trade.sell : trade.buy;
}

/** Why the resting side of a trade got the size that it got, with the arithmetic. */
export function explainAllocationOn(venue: Venue, trade: TradeEvent): Explanation {
  const { tier, oneTier, allotted = trade.qty } = trade.allocation;
  const text = (oneTier ? oneTierSentence : sentence)(venue, { ...trade, qty: allotted });
  const part =
    !tier.startsWith('complex') && allotted > trade.qty ? ` This trade is ${n(trade.qty)} of those.` : '';
  return {
    title: VENUE_LABELS[venue].tier[tier],
    text: trade.opening ? `${trade.opening.text} ${text}${part}` : text,
    rule:
      trade.allocation.reason?.rule ??
      cite(oneTier && ONE_TIER_STEPS.includes(tier) ? 'mrx' : venue, RULES[tier]),
  };
}

/** As `explainAllocationOn`, in PHLX's words. */
export function explainAllocation(trade: TradeEvent): Explanation {
  return explainAllocationOn('phlx', trade);
}

function sentence(venue: Venue, trade: TradeEvent): string {
  const { customer, leadMaker } = VENUE_WORDS[venue];
  const { tier, contracts, size, total, others = 0 } = trade.allocation;
  const who = restingParty(trade).user;
  const took = `took ${n(trade.qty)} of the ${n(contracts)} still to trade`;
  switch (tier) {
    case 'legging':
      return `A Legging Order trades after everything else at its price. ${who}'s displayed ${n(size)} and ${took}.`;
    case 'complex-time':
      return `This is one leg of a trade between Complex Orders, which go in time order. In units of the strategy, ${who} was next in line with ${n(size)} and ${took}.`;
    case 'complex-pro-rata':
      return `This is one leg of a trade between Complex Orders, which share pro-rata, Market Makers first. In units of the strategy, ${proRata(trade, 'had')}`;
    case 'auction':
      return trade.allocation.reason?.text ?? '';
    case 'floor':
    case 'cabinet':
      return `${who} traded in open outcry. ${trade.allocation.reason?.text ?? ''}`;
    case 'routed':
      return `${n(contracts)} went to the away market ${who}, which showed this price, and it filled ${n(trade.qty)}.`;
    case 'customer':
      return `${customer}s trade first, in time order. ${who} was next in line, displayed ${n(size)} and ${took}.`;
    case 'non-displayed-customer':
      return `All displayed size had traded, so reserve size followed, ${customer}s first in time order. ${who} had ${n(size)} in reserve and ${took}.`;
    case 'small-order':
      return `A small order goes first to the ${leadMaker}, up to its quote. ${who} quoted ${n(size)} and ${took}.`;
    case 'lead':
      return total === size
        ? `${who} was the ${leadMaker} and the only Market Maker at this price. It quoted ${n(size)} and ${took}.`
        : `${who} was the ${leadMaker}, with ${others === 0 ? 'no' : n(others)} other Market ${others === 1 ? 'Maker' : 'Makers'} at this price. ${greaterOf(trade)}`;
    case 'directed':
      return `The order was directed to ${who}'s firm. ${greaterOf(trade)}`;
    case 'market-maker':
      return `Market Makers share pro-rata after customers and any entitlement. ${proRata(trade, 'displayed')}`;
    case 'pro-rata':
      return `After customers and Market Makers, all other displayed interest shares pro-rata. ${proRata(trade, 'displayed')}`;
    case 'non-displayed-pro-rata':
      return `All displayed size had traded, so reserve size shared the rest pro-rata. ${proRata(trade, 'had in reserve')}`;
  }
}

function oneTierSentence(venue: Venue, trade: TradeEvent): string {
  const { tier, contracts, size, others = 0 } = trade.allocation;
  const who = restingParty(trade).user;
  const took = `It quoted ${n(size)} and took ${n(trade.qty)} of the ${n(contracts)} still to trade.`;
  const against =
    others === 0
      ? `alone at this price. ${took}`
      : `with ${n(others)} other ${others === 1 ? 'order or quote' : 'orders or quotes'} at this price. ${greaterOf(trade)}`;
  switch (tier) {
    case 'small-order':
      return `After Priority Customers, a small order goes to the Primary Market Maker, ${who}. ${took}`;
    case 'lead':
      return `${who} was the Primary Market Maker, ${against}`;
    case 'directed':
      return `${who} was the order's Preferred Market Maker, ${against}`;
    case 'pro-rata':
      return `After Priority Customers and any entitlement, Professional Orders and quotes share pro-rata. ${proRata(trade, 'displayed')}`;
    case 'complex-pro-rata':
      return `This is one leg of a trade between Complex Orders, which share pro-rata. In units of the strategy, ${proRata(trade, 'had')}`;
    default:
      return sentence(venue, trade);
  }
}

function greaterOf({ qty, allocation }: TradeEvent): string {
  const { contracts, size, total = size, percent = 0 } = allocation;
  const byPercent = shareOf(contracts, percent, 100);
  const byShare = shareOf(contracts, size, total);
  const cap = qty < Math.max(byPercent, byShare) ? `, capped at its quote of ${n(size)}` : '';
  return (
    `Of the ${n(contracts)} left after customers it gets the greater of ${percent}% (${n(byPercent)}) and its ` +
    `${n(size)} of ${n(total)} share of ${allocation.oneTier ? 'the' : 'Market Maker'} size (${n(byShare)}), each rounded up${cap}: ${n(qty)}.`
  );
}

function proRata(trade: TradeEvent, held: string): string {
  const { contracts, size, total = size } = trade.allocation;
  const opening = `${restingParty(trade).user} ${held} ${n(size)} of ${n(total)}`;
  if (contracts >= total) return `${opening}, and the ${n(contracts)} that reached them filled it all.`;
  const share = shareOf(contracts, size, total);
  const sum = `${opening}: ${n(contracts)} × ${n(size)} ÷ ${n(total)}, rounded up, is ${n(share)}`;
  return trade.qty < share
    ? `${sum}, but larger or earlier interest had left only ${n(trade.qty)}.`
    : `${sum}.`;
}
