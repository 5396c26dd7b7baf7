/**
 * Keeps badges' quotes around theoretical value as the underlying moves. It is a Client Application on
 * each badge's terminal connection, and never sends a re-entry indicator. Nothing here is saved, so a
 * restart quotes nothing unasked.
 */
import {
  MAX_FOLLOWED_SHEETS,
  terminalConnectionId,
  type Following,
  type QuotePlan,
  type SheetId,
} from '../../../api/index.ts';
import {
  VENUE_LABELS,
  type Command,
  type ExchangeEvent,
  type Problem,
  type PurgedEvent,
  type SeriesName,
  type SeriesQuote,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Source } from '../../journal/command-log.ts';
import type { Sequencer } from '../../sequencer/sequencer.ts';
import { AutoQuotedSheet } from './auto-quoted-sheet.ts';
import { inBlocks, sheetMarket } from './pricing.ts';

/** In real time. It also bounds how fast two badges that refill can trade with each other. */
const REVIEW_MS = 200;

interface Terminal {
  readonly sequencer: Sequencer;
  send(command: Command, source: Source): Promise<unknown>;
  check(command: Command): Problem | undefined;
}

const keyOf = (id: SheetId): string => `${id.user} ${id.class} ${id.expiration}`;

export class AutoQuoter {
  private readonly terminal: Terminal;
  private readonly sheets = new Map<string, AutoQuotedSheet>();
  private timer: NodeJS.Timeout | undefined;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
    terminal.sequencer.on('committed', (applied) => {
      if (this.sheets.size === 0) return;
      for (const { events, source } of applied) for (const event of events) this.observe(event, source);
    });
    terminal.sequencer.on('failed', () => this.close());
  }

  start(id: SheetId, plan: QuotePlan): void {
    const { sequencer } = this.terminal;
    sequencer.flush();
    if (sequencer.failure !== undefined) throw new InputError('stopped', sequencer.failure);
    const { inspect } = sequencer.exchange;
    if (!inspect.risk.badge(id.user)?.classes.some((each) => each.class === id.class)) {
      throw new InputError(
        'not-appointed',
        `${id.user} is not the badge of a Market Maker appointed in ${id.class}.`,
      );
    }
    if (this.running().filter((sheet) => keyOf(sheet.id) !== keyOf(id)).length >= MAX_FOLLOWED_SHEETS) {
      throw new InputError(
        'too-many-sheets',
        `At most ${MAX_FOLLOWED_SHEETS} sheets can be followed at once. Stop one first.`,
      );
    }
    this.sheets.set(keyOf(id), new AutoQuotedSheet(id, plan, inspect.day().date));
    this.timer ??= setInterval(() => this.review(), REVIEW_MS);
    this.review();
  }

  stop(id: SheetId): void {
    this.sheets.delete(keyOf(id));
  }

  close(): void {
    this.sheets.clear();
    this.rest();
  }

  of(user: string): Following[] {
    return [...this.sheets.values()]
      .filter(({ id }) => id.user === user)
      .map(({ id, plan, stoppedBecause }) => {
        const why = stoppedBecause ?? this.blockOn(id) ?? this.marketProblem(id);
        const state = stoppedBecause !== undefined ? 'stopped' : why === undefined ? 'quoting' : 'waiting';
        return { ...id, plan, state, why };
      });
  }

  planOf(id: SheetId): QuotePlan | undefined {
    const sheet = this.sheets.get(keyOf(id));
    return sheet?.stoppedBecause === undefined ? sheet?.plan : undefined;
  }

  noteOn(id: SheetId, series: SeriesName): string | undefined {
    return this.sheets.get(keyOf(id))?.noteOn(series);
  }

  /** Sends what has changed. */
  review(): void {
    const { sequencer } = this.terminal;
    // With nothing queued ahead, no fill or purge can come between deciding on a quote and its arrival.
    sequencer.flush();
    for (const sheet of this.running()) {
      if (sheet.date !== sequencer.exchange.inspect.day().date)
        sheet.stoppedBecause = 'The trading day ended.';
      else if ((this.blockOn(sheet.id) ?? this.marketProblem(sheet.id)) === undefined) this.requote(sheet);
    }
    if (this.running().length === 0) this.rest();
  }

  private requote(sheet: AutoQuotedSheet): void {
    const { terminal } = this;
    const { exchange, clock } = terminal.sequencer;
    const block = (quotes: SeriesQuote[]): Command => ({ type: 'quotes', by: sheet.id.user, quotes });
    const changes = sheet.requote(sheetMarket(exchange, sheet.id, clock.now()), (quote) =>
      terminal.check(block([quote])),
    );
    // Sending fails only when trading has stopped, which the sequencer reports.
    for (const quotes of inBlocks(changes)) terminal.send(block(quotes), 'follower').catch(() => undefined);
    terminal.sequencer.flush();
  }

  private rest(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private running(user?: string): AutoQuotedSheet[] {
    return [...this.sheets.values()].filter(
      ({ id, stoppedBecause }) => stoppedBecause === undefined && (user === undefined || id.user === user),
    );
  }

  private observe(event: ExchangeEvent, source: Source): void {
    if (event.type === 'trade') {
      for (const [side, party] of [
        ['bid', event.buy],
        ['ask', event.sell],
      ] as const) {
        if (party.orderId !== undefined) continue;
        for (const sheet of this.running(party.user)) sheet.traded(event.series, side, event.qty);
      }
    } else if (event.type === 'quoted' && source !== 'follower') {
      for (const sheet of this.running(event.user)) sheet.quotedByHand(event.series);
    } else if (event.type === 'quoteCancelled') {
      for (const sheet of this.running(event.user)) {
        if (event.reason.code === 'halt') sheet.halted(event.series);
        else sheet.cancelled(event.series, event.reason.text);
      }
    } else if (event.type === 'purged') this.purged(event);
  }

  /**
   * After a purge that needs a re-entry, the auto-quoter waits for it. Any other purge, except for a halt, stops
   * the auto-quoter.
   */
  private purged({ user, class: symbol, reason }: PurgedEvent): void {
    for (const sheet of this.running(user).filter(({ id }) => id.class === symbol)) {
      if (reason.code === 'halt') {
        sheet.halted();
        continue;
      }
      sheet.purged();
      if (reason.code === 'purge-requested' || this.blockOn(sheet.id) === undefined)
        sheet.stoppedBecause = reason.text;
    }
  }

  private blockOn({ user, class: symbol }: SheetId): string | undefined {
    const { inspect } = this.terminal.sequencer.exchange;
    const state = inspect.risk.connection(terminalConnectionId(user, 'sqf'))?.state;
    if (state === 'silent') return `${user}'s SQF connection is silent. Resume it on the Risk screen.`;
    if (state === 'logged-off')
      return `${user}'s SQF connection is logged off. Reconnect it on the Risk screen.`;
    const lockOut = inspect
      .lockOuts()
      .find((each) => each.user === user && (each.cause === 'multi-trigger' || each.class === symbol));
    return (
      lockOut &&
      `${VENUE_LABELS[inspect.risk.venue().id].lockOut[lockOut.cause]} purged the quotes. They return at full size after re-entry.`
    );
  }

  private marketProblem({ class: symbol }: SheetId): string | undefined {
    const listed = this.terminal.sequencer.exchange.inspect.classes().find((each) => each.symbol === symbol);
    if (!listed?.underlying)
      return `${symbol}'s underlying has no price. Set one under Operations, Listings.`;
    return listed.state === 'closed' ? `${symbol} is closed.` : undefined;
  }
}
