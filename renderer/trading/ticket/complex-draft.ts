/** The complex ticket as typed, and the request that it stands for. The host decides whether it is allowed. */
import {
  formatLeg,
  isStock,
  VENUE_PROFILES,
  type CommandRequest,
  type Leg,
  type OrderTerms,
  type Side,
  type User,
} from '../../../engine/index.ts';
import { optionsFrom } from '../../parts/options.ts';
import { optional } from '../../state/commands.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { tradedLegs } from '../explain/legs.ts';
import { clearingInstructions } from './clearing-draft.ts';
import { boxesOn, tickedFlags, type InstructionFlags } from './instruction-flags.ts';
import { blankOrder, type OrderDraft } from './order-draft.ts';

export type Marking = NonNullable<OrderTerms['marking']>;

export const MARKINGS = optionsFrom<Marking>({
  long: 'Long',
  short: 'Short',
  'short-exempt': 'Short exempt',
});

type Shared =
  'side' | 'qty' | 'price' | 'tif' | 'until' | 'capacity' | 'port' | 'directed' | 'clearing' | 'id';

export interface ComplexDraft extends Pick<OrderDraft, Shared>, InstructionFlags {
  type: 'market' | 'limit';
  exposure: '' | NonNullable<OrderTerms['exposure']>;
  marking: Marking;
  allowance: string;
}

export function blankComplexOrder(): ComplexDraft {
  return { ...blankOrder(), type: 'limit', exposure: '', marking: 'long', allowance: '' };
}

export function offersAllowance(hasStock: boolean): boolean {
  return hasStock && VENUE_PROFILES[exchange.status.venue].offersTradeValueAllowance;
}

export function sellsStock(legs: readonly Leg[], side: Side): boolean {
  return tradedLegs({ legs, side }).some((leg) => isStock(leg) && leg.side === 'sell');
}

/** Send an empty price for the host to refuse. Leaving it out would make a Market Complex Order. */
export function complexRequest(
  draft: ComplexDraft,
  legs: readonly Leg[],
  user: User,
  spareId: string,
): CommandRequest {
  return {
    type: 'order',
    id: draft.id.trim() || spareId,
    by: user.id,
    legs: legs.map(formatLeg),
    [draft.side]: draft.qty,
    tif: draft.tif,
    port: draft.port,
    ...(draft.type === 'limit' && { price: draft.price }),
    ...(draft.tif === 'gtd' && { until: draft.until }),
    ...(draft.clearing.customer === undefined
      ? user.role !== 'market-maker' && { capacity: draft.capacity }
      : { customer: draft.clearing.customer }),
    ...(draft.exposure !== '' && { exposure: draft.exposure }),
    ...(sellsStock(legs, draft.side) && { marking: draft.marking }),
    ...(offersAllowance(legs.some(isStock)) && { tradeValueAllowance: optional(draft.allowance) }),
    ...tickedFlags(draft, boxesOn('complex', draft.type === 'limit')),
    ...(draft.directed !== '' && { directed: draft.directed }),
    ...clearingInstructions(draft.clearing),
  };
}
