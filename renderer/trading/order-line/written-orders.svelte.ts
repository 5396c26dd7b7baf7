/** The lines that are written and not yet staged. They outlive the dialog, so that Esc loses nothing. */
import {
  formatCount,
  readOrderLine,
  STAGING_LIMITS,
  ticketSummary,
  type ExchangeEvent,
  type Ticket,
} from '../../../engine/index.ts';
import { host } from '../../connection/connection.svelte.ts';
import { counted } from '../../parts/format.ts';
import { perWorkspace } from '../../state/exchange.svelte.ts';
import { basketName } from '../../state/navigation.ts';
import { fetchSeriesIn, lineListings } from '../market/listings.svelte.ts';

/** Each row watches its own market, and a page may watch only so many views. */
export const MOST_ROWS = 40;

export interface WrittenRow {
  readonly key: number;
  text: string;
  /** Why this very text was not staged. */
  failed?: { readonly text: string; readonly problem: string };
}

export interface LineReport {
  readonly text: string;
  readonly isBad?: boolean;
}

export const isClear = (text: string): boolean => readOrderLine(text, lineListings()).questions === undefined;

const ticketsIn = (events: readonly ExchangeEvent[]): Ticket[] =>
  events.flatMap((event) => (event.type === 'ticket' ? event.ticket : []));

/** A live order is staged and released at once, so that it has its ticket, its note and its row in the deck. */
async function release(ticket: Ticket): Promise<LineReport> {
  const { number, user, terms } = ticket;
  const notSent = (why: string): LineReport => ({
    text: `Ticket ${number} is staged, and was not sent. ${why}`,
    isBad: true,
  });
  if (terms.mechanism) return notSent('It trades on the floor: take it to the crowd.');
  const { result, problem } = await host.call('command', {
    type: 'releaseTickets',
    by: user,
    tickets: [number],
  });
  if (problem)
    return { text: `Ticket ${number} is staged. Its release met a problem: ${problem.text}`, isBad: true };
  const heldBack = ticketsIn(result.events).at(-1)?.heldBack;
  if (heldBack) return notSent(heldBack.text);
  const rejected = result.events.find((event) => event.type === 'rejected');
  if (rejected) return { text: `Ticket ${number} was rejected. ${rejected.reason.text}`, isBad: true };
  return { text: `Sent ticket ${number} live: ${ticketSummary(terms)}.` };
}

class WrittenOrders {
  text = $state('');
  rows = $state<WrittenRow[]>([]);
  report = $state.raw<LineReport>();

  private keys = 0;
  /** Lines are staged in the order in which they were entered, however fast that is. */
  private queue = Promise.resolve();

  add(lines: readonly string[]): void {
    if (this.rows.length + lines.length > MOST_ROWS) {
      const most = formatCount(STAGING_LIMITS.ticketsPerBasket);
      this.report = {
        text: `Nothing was pasted: this takes ${MOST_ROWS} lines at a time. Import, on Floor, takes ${most}.`,
        isBad: true,
      };
      return;
    }
    this.rows.push(...lines.map((text) => ({ key: this.keys++, text: text.trim() })));
    this.report = undefined;
  }

  remove(rows: readonly WrittenRow[]): void {
    this.rows = this.rows.filter(({ key }) => !rows.some((row) => row.key === key));
  }

  /** Takes the lines away at once, so that a second Enter cannot stage them again. Any that fail come back as rows. */
  stage(by: string, lines: readonly string[], live: boolean): void {
    const basket = basketName.value;
    this.queue = this.queue.then(() => this.carryOut(by, basket, lines, live));
  }

  private async carryOut(by: string, basket: string, lines: readonly string[], live: boolean): Promise<void> {
    await fetchSeriesIn(lines.join(' '));
    const readings = lines.map((text) => ({ text, ...readOrderLine(text, lineListings()) }));
    const clear = readings.flatMap(({ text, request, note }) =>
      request ? { text, ticket: { request, note } } : [],
    );
    for (const { text, questions } of readings) if (questions) this.rows.push({ key: this.keys++, text });
    if (clear.length === 0) {
      this.report = { text: 'Nothing was staged. The line is below, with its question.', isBad: true };
      return;
    }
    const { result, problem } = await host.call('command', {
      type: 'stage',
      by,
      basket,
      tickets: clear.map(({ ticket }) => ticket),
    });
    if (problem) {
      this.rows.push(
        ...clear.map(({ text }) => ({ key: this.keys++, text, failed: { text, problem: problem.text } })),
      );
      this.report = { text: problem.text, isBad: true };
      return;
    }
    const [first, second] = ticketsIn(result.events);
    if (first && live) this.report = await release(first);
    else if (first && !second)
      this.report = { text: `Staged ticket ${first.number} in "${basket}": ${ticketSummary(first.terms)}.` };
    else this.report = { text: `Staged ${counted(clear.length, 'ticket')} in "${basket}".` };
  }
}

export const writtenOrders = perWorkspace(() => new WrittenOrders());
