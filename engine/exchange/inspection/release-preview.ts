/** What would become of a ticket if it were released now, judged from displayed prices. */
import type { Citation } from '../../model/citations.ts';
import type { CrossCommand } from '../../model/cross.ts';
import { mustFillWhole } from '../../model/instructions.ts';
import type { Leg } from '../../model/legs.ts';
import type { CrossMechanism } from '../../model/order-terms.ts';
import type { Price } from '../../model/price.ts';
import type { Problem } from '../../model/reason.ts';
import type { Ticket, TicketTerms } from '../../model/staging.ts';
import { seriesOfTicket } from '../staging/ticket-terms.ts';
import type { Inspector } from './inspector.ts';

export interface ReleasePreview {
  readonly kind: 'rejected' | 'waits' | 'trades' | 'accepted';
  readonly text: string;
  readonly rule?: Citation;
}

const WAITS: ReleasePreview = { kind: 'waits', text: 'Waits for the open' };
const TRADES: ReleasePreview = { kind: 'trades', text: 'Would trade' };
const accepted = (text: string): ReleasePreview => ({ kind: 'accepted', text });
const NOT_MARKETABLE = accepted('Not marketable at displayed prices');
const MAY_LACK_SIZE = accepted('Marketable, if its whole size is there');

const WOULD_BE_TAKEN = accepted('Would be accepted');

/** Previews for the crosses whose result follows from the present market. An auction's result does not. */
const CROSS_PREVIEWS: Partial<
  Record<CrossMechanism, (inspect: Inspector, cross: CrossCommand) => ReleasePreview>
> = {
  floor(inspect, cross) {
    const { obstacle, clears } = inspect.floor.preview(cross);
    if (obstacle)
      return { kind: 'rejected', text: `Would be returned: ${obstacle.text}`, rule: obstacle.rule };
    return clears ? { kind: 'trades', text: 'Would clear the book first' } : TRADES;
  },
};

/** `problem` is what `Exchange.check` says of the ticket. */
export function previewRelease(
  inspect: Inspector,
  { terms, armed }: Ticket,
  problem: Problem | undefined,
): ReleasePreview {
  if (armed && (!problem || problem.code === 'already-open')) return WAITS;
  if (problem && !['closed', 'not-open', 'not-checkable'].includes(problem.code))
    return { kind: 'rejected', text: `Would be rejected: ${problem.text}`, rule: problem.rule };
  if (seriesOfTicket(terms).some((name) => inspect.series(name)?.state !== 'open')) return WAITS;
  if (problem) return WAITS;
  if (terms.mechanism)
    return CROSS_PREVIEWS[terms.mechanism]?.(inspect, terms as CrossCommand) ?? WOULD_BE_TAKEN;
  if (terms.stop !== undefined) return accepted('Would wait for its stop price');
  return terms.legs ? strategyPreview(inspect, terms, terms.legs) : seriesPreview(inspect, terms);
}

function reaches({ side, price }: TicketTerms, contra: Price | undefined): boolean {
  if (contra === undefined) return false;
  return price === undefined || (side === 'buy' ? price >= contra : price <= contra);
}

const contraOf = ({ side }: TicketTerms): 'bid' | 'ask' => (side === 'buy' ? 'ask' : 'bid');

function seriesPreview(inspect: Inspector, terms: TicketTerms): ReleasePreview {
  const summary = inspect.series(terms.series ?? '');
  const here = summary?.[contraOf(terms)];
  const national = summary?.nbbo[contraOf(terms)];
  if (!reaches(terms, national?.price)) return NOT_MARKETABLE;
  if (terms.addLiquidity) return accepted('Marketable, so it would be re-priced or cancelled');
  if (!here || !reaches(terms, here.price) || (here.price !== national?.price && !terms.iso))
    return accepted('An away market has the best price');
  return mustFillWhole(terms) && here.size < terms.qty ? MAY_LACK_SIZE : TRADES;
}

function strategyPreview(inspect: Inspector, terms: TicketTerms, legs: readonly Leg[]): ReleasePreview {
  const { summary } = inspect.complex.strategy(legs);
  const resting = (terms.side === 'buy' ? summary?.asks : summary?.bids)?.[0]?.price;
  const byLegs = summary?.cannotLeg ? undefined : summary?.derived[contraOf(terms)];
  if (!reaches(terms, resting) && !reaches(terms, byLegs)) return NOT_MARKETABLE;
  if (terms.exposure) return accepted('Marketable, and to be exposed first');
  return mustFillWhole(terms) ? MAY_LACK_SIZE : TRADES;
}
