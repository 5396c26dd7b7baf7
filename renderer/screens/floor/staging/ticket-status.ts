import type { OrderRow, TicketRow } from '../../../../api/index.ts';
import {
  dateOf,
  formatCount,
  formatPrice,
  instructionLabels,
  MECHANISM_LABELS,
  isStagingEvent,
  STATUS_LABELS,
  ticketInstrument,
  type ExchangeEvent,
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

/** Capacity and position are named only where they are not the usual Public Customer's opening order. */
export function notesText(row: TicketRow): string {
  const capacity = row.capacity !== 'customer' && exchange.labels.capacity[row.capacity];
  return [row.note, capacity, row.position === 'close' && 'Close', instructionsText(row)]
    .filter(Boolean)
    .join(', ');
}

export function outcomeText(order: OrderRow): string {
  const { status, filled, reason } = order;
  const traded = filled > 0 ? `, ${formatCount(filled)} traded at ${averageText(order)}` : '';
  const why = reason && status !== 'open' && status !== 'filled' ? `: ${reason.text}` : '';
  return `${STATUS_LABELS[status]}${traded}${why}`;
}

/** Its outcome once released, and until then what would become of it. Any warning follows. */
export function resultText({ outlook, outcome, heldBack, warning }: TicketRow): string {
  const now = outcome ? outcomeText(outcome) : (outlook?.text ?? '');
  const held = heldBack && !now.includes(heldBack.text) && `It was held back: ${heldBack.text}`;
  return [now, held, warning?.text].filter(Boolean).join('. ').replaceAll('.. ', '. ');
}

export function resultTone({ outlook, outcome, warning }: TicketRow): Tone | undefined {
  if (outcome?.status === 'rejected') return 'bad';
  if (outlook?.kind === 'rejected' || warning) return 'warn';
  return outlook && outlook.kind !== 'trades' ? 'muted' : undefined;
}

const SETTLED = {
  crowd: "the crowd's answers",
  legPrices: 'its leg prices',
  snapshot: 'its Snapshot',
} as const;

/** Says what an edit took off a cross, if anything. */
export function droppedText(before: TicketRow, events: readonly ExchangeEvent[]): string | undefined {
  const after = events.find(isStagingEvent)?.ticket.terms ?? before.terms;
  const keys = (['crowd', 'legPrices', 'snapshot'] as const).filter(
    (key) => before.terms[key] && !after[key],
  );
  if (keys.length === 0) return undefined;
  const what = new Intl.ListFormat('en').format(keys.map((key) => SETTLED[key]));
  return `Ticket ${before.number} is saved, and no longer has ${what}. Undo takes the edit back.`;
}

/** `2 tickets released, 1 ticket not sent.` A ticket counts under the last thing that happened to it. */
export function releaseReport(events: readonly TicketEvent[]): string {
  const last = [...new Map(events.map(({ ticket, action }) => [ticket.number, action])).values()];
  const words = { released: 'released', armed: 'armed for the open', 'held-back': 'not sent' };
  const counts = Object.entries(words).flatMap(([action, word]) => {
    const count = last.filter((each) => each === action).length;
    return count > 0 ? `${counted(count, 'ticket')} ${word}` : [];
  });
  const warned = events.filter(({ ticket }) => ticket.warning).length;
  const warning = warned > 0 ? ` The Give Up is not honoured on ${counted(warned, 'ticket')}.` : '';
  return `${counts.join(', ')}.${warning}`;
}
