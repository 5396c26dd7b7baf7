import type { TicketRow } from '../../../../api/index.ts';
import {
  dateOf,
  formatCount,
  formatPrice,
  instructionLabels,
  MECHANISM_LABELS,
  STATUS_LABELS,
  ticketInstrument,
  type TicketEvent,
} from '../../../../engine/index.ts';
import { counted, type Tone } from '../../../parts/format.ts';
import { exchange } from '../../../state/exchange.svelte.ts';
import { averageText } from '../../../trading/explain/order-status.ts';

export function stateText({ state, armed, heldBack }: TicketRow): string {
  if (armed) return `Armed ${dateOf(armed.from)}`;
  return state === 'released' ? 'Released' : heldBack ? 'Not sent' : 'Staged';
}

function crossLabels({ terms, contraCapacity: contra }: TicketRow): (string | false | undefined)[] {
  const crowd = terms.crowd?.map(({ by, size }) => `${by} for ${formatCount(size)}`);
  return [
    terms.mechanism && `${MECHANISM_LABELS[terms.mechanism]} cross`,
    contra && `Contra ${exchange.labels.capacity[contra]}`,
    crowd && `Crowd ${crowd.join(' and ')}`,
    terms.legPrices && `Legs at ${terms.legPrices.map(formatPrice).join(' and ')}`,
    terms.snapshot && 'Snapshot',
    terms.clearBook && 'Clear the book',
    terms.split && 'Split price',
    terms.cabinet && 'Cabinet',
    terms.market && 'Market Order',
  ];
}

/** The ticket's terms that have no column of their own in the grid. */
export function instructionsText(row: TicketRow): string {
  const { terms } = row;
  const labels = [
    ...crossLabels(row),
    terms.stop !== undefined && `Stop ${formatPrice(terms.stop)}`,
    terms.until !== undefined && `Until ${terms.until}`,
    ...instructionLabels(
      { ...terms, series: ticketInstrument(terms), mechanism: undefined },
      exchange.status.venue,
    ),
    terms.giveUp !== undefined && `Give Up ${terms.giveUp}`,
    terms.cmta !== undefined && `CMTA ${terms.cmta}`,
    terms.subAccount !== undefined && `Sub-account ${terms.subAccount}`,
  ];
  return labels.filter(Boolean).join(', ');
}

export function notesText(row: TicketRow): string {
  return [row.note, instructionsText(row)].filter(Boolean).join(', ');
}

/** Its outcome once released, and until then what would become of it. */
export function resultText({ outlook: preview, outcome, heldBack }: TicketRow): string {
  if (!outcome) {
    const now = preview?.text ?? '';
    return heldBack && !now.includes(heldBack.text) ? `${now}. It was held back: ${heldBack.text}` : now;
  }
  const { status, filled, reason } = outcome;
  const traded = filled > 0 ? `, ${formatCount(filled)} traded at ${averageText(outcome)}` : '';
  const why = reason && status !== 'open' && status !== 'filled' ? `: ${reason.text}` : '';
  return `${STATUS_LABELS[status]}${traded}${why}`;
}

export function resultTone({ outlook: preview, outcome }: TicketRow): Tone | undefined {
  if (outcome?.status === 'rejected') return 'bad';
  if (preview?.kind === 'rejected') return 'warn';
  return preview && preview.kind !== 'trades' ? 'muted' : undefined;
}

/** `2 tickets released, 1 ticket not sent.` A ticket counts under the last thing that happened to it. */
export function releaseReport(events: readonly TicketEvent[]): string {
  const last = [...new Map(events.map(({ ticket, action }) => [ticket.number, action])).values()];
  const words = { released: 'released', armed: 'armed for the open', 'held-back': 'not sent' };
  const counts = Object.entries(words).flatMap(([action, word]) => {
    const count = last.filter((each) => each === action).length;
    return count > 0 ? `${counted(count, 'ticket')} ${word}` : [];
  });
  return `${counts.join(', ')}.`;
}
