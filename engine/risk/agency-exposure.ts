/**
 * Options 3 §22(b) and (c), and §14(c)(3) for Complex Orders: a member may trade against its own customer's order only
 * after a second's exposure. The exchange cannot see what the member knew (Supp. .04), so the trade stands and is flagged.
 */
import type { Interest } from '../book/interest.ts';
import { MemberOrder, OrderLeg } from '../book/member-order.ts';
import type { AllocationTier } from '../model/allocation.ts';
import type { Citation } from '../model/citations.ts';
import type { TradeEvent } from '../model/events.ts';
import type { Outbox } from '../model/outbox.ts';
import type { Capacity } from '../model/participants.ts';
import { formatDuration, SECOND_MS } from '../model/time.ts';

export const EXPOSURE_MS = SECOND_MS;

/** These have exposure rules of their own. */
const MECHANISM_TIERS: readonly AllocationTier[] = ['auction', 'floor', 'cabinet'];

const isCustomers = (capacity: Capacity): boolean => capacity === 'customer' || capacity === 'professional';

function orderOf(interest: Interest): MemberOrder | undefined {
  if (interest instanceof MemberOrder) return interest;
  return interest instanceof OrderLeg ? interest.order : undefined;
}

/**
 * The paragraph that governs a member's trading `other` against `agency`. Any order but its own is one that it
 * represents as agent, and a broker-dealer's order against a customer's may have been solicited.
 */
function paragraphFor(agency: Capacity, other: Capacity): '(b)' | '(c)' | undefined {
  if (other === 'firm') return agency === 'firm' ? undefined : '(b)';
  return isCustomers(agency) && !isCustomers(other) ? '(c)' : undefined;
}

export class AgencyExposure {
  private readonly out: Outbox;
  /** Two orders can meet in several legs and tiers at once, and are flagged once. */
  private latest = '';

  constructor(out: Outbox) {
    this.out = out;
  }

  traded(restingSide: Interest, incomingSide: Interest, trade: TradeEvent): void {
    if (restingSide.user.firm !== incomingSide.user.firm) return;
    if (trade.opening || MECHANISM_TIERS.includes(trade.allocation.tier)) return;
    const [resting, incoming] = [orderOf(restingSide), orderOf(incomingSide)];
    // The rule binds order-entry members. A Market Maker's trades are Anti-Internalization's concern.
    if (!resting || !incoming || [resting, incoming].some(({ capacity }) => capacity === 'market-maker'))
      return;
    if (incoming.terms.mechanism) return;

    const { now } = this.out;
    // An order that an earlier release stored has no time, and is taken to have been exposed.
    const restingFor = now - (resting.shownSince ?? -Infinity);
    // The incoming order has been shown too if it waited here, as behind an away market.
    const incomingFor = now - (incoming.shownSince ?? now);
    for (const [agency, exposedMs, other, otherMs] of [
      [resting, restingFor, incoming, incomingFor],
      [incoming, incomingFor, resting, restingFor],
    ] as const) {
      const paragraph = paragraphFor(agency.capacity, other.capacity);
      if (!paragraph || exposedMs >= EXPOSURE_MS) continue;
      // §22(b)(ii) spares a member whose own bid or offer was there a second earlier. §22(c) has no such exception.
      if (paragraph === '(c)' || otherMs - exposedMs < EXPOSURE_MS)
        this.flag(agency, other, paragraph, exposedMs, trade);
    }
  }

  private flag(
    agency: MemberOrder,
    other: MemberOrder,
    paragraph: '(b)' | '(c)',
    exposedMs: number,
    trade: TradeEvent,
  ): void {
    const { out } = this;
    const pair = `${out.now} ${agency.orderId} ${other.orderId}`;
    if (pair === this.latest) return;
    this.latest = pair;
    const { firm } = agency.user;
    const against =
      paragraph === '(b)'
        ? `${firm}'s own order ${other.id}`
        : `order ${other.id}, which ${firm} may have solicited,`;
    const exposure =
      exposedMs > 0 ? `after only ${formatDuration(exposedMs)} of exposure` : 'with no exposure';
    const text = `In trade ${trade.tradeId}, agency order ${agency.id} traded against ${against} ${exposure}. The rule asks for one second, unless an information barrier stood between the two. The trade stands.`;
    const rule: Citation = agency.terms.legs ? 'Options 3 §14(c)(3)' : `Options 3 §22${paragraph}`;
    out.emit({ type: 'notice', at: out.now, to: firm, kind: 'exposure', text, rule });
  }
}
