/** Quote blocks, and their replies. */
import {
  MAX_QUOTES_PER_BLOCK,
  type ExchangeEvent,
  type Price,
  type SeriesQuote,
  type SizedPrice,
} from '../../../engine/index.ts';
import type { Link } from '../wire/link.ts';
import type { PortState } from './port-state.ts';
import { BLOCK_REPLY, DETAILED_BLOCK_REPLY } from './replies.ts';
import { BLOCK_HEADER, type Request } from './requests.ts';
import { refusalIn, STATUS, statusOf, type Status } from './status.ts';

export type Block = Request<'QA' | 'Qa' | 'QM' | 'Qm' | 'QD' | 'Qd'>;
type Header = Pick<Block, 'Badge' | 'MessageId' | 'SentTimestamp'>;

interface Outcome {
  QuoteStatus: Status;
  Sequence?: number;
  BidSequence?: number;
  AskSequence?: number;
}

interface Entry {
  readonly quote: SeriesQuote;
  readonly quoteId: string;
  readonly reentry: boolean;
  readonly outcome: Outcome;
}

function reply(type: string, header: Header, BlockStatus: Status, outcomes: readonly Outcome[]): Buffer {
  const { Badge, MessageId, SentTimestamp } = header;
  const ValidQuoteCount = outcomes.filter(({ Sequence }) => Sequence !== undefined).length;
  const layout = /[a-z]/.test(type) ? DETAILED_BLOCK_REPLY : BLOCK_REPLY;
  return layout.encode({ Badge, MessageId, SentTimestamp, BlockStatus, ValidQuoteCount }, outcomes);
}

export function rejectBlock(block: Block, status: Status): Buffer {
  return reply(
    block.type,
    block,
    status,
    block.entries.map(() => ({ QuoteStatus: status })),
  );
}

/** For a block whose length does not fit its count. Nothing if it is too short even to be answered. */
export function rejectMalformedBlock(type: string, message: Buffer): Buffer | undefined {
  const header = BLOCK_HEADER.decode(message.subarray(type.length, type.length + BLOCK_HEADER.size));
  return header && reply(type, header, STATUS.malformed, []);
}

export function enterBlock(port: PortState, link: Link, block: Block): Buffer {
  if (block.entries.length === 0 || block.entries.length > MAX_QUOTES_PER_BLOCK)
    return reply(block.type, block, STATUS.malformed, []);
  if (block.type === 'QD' || block.type === 'Qd') return rejectBlock(block, STATUS.notPermitted);

  // The engine has one re-entry indicator for a command, so consecutive quotes with the same indicator share a command.
  const runs: Entry[][] = [];
  const outcomes = block.entries.map((each): Outcome => {
    const series = port.context.instruments.find(each.InstrumentId)?.series;
    if (series === undefined) return { QuoteStatus: STATUS.badInstrument };
    if (each.ReentryIndicator !== 'N' && each.ReentryIndicator !== 'R')
      return { QuoteStatus: STATUS.badIndicator };
    const entry: Entry = {
      quote: { series, bid: sideOf(each.BidPrice, each.BidSize), ask: sideOf(each.AskPrice, each.AskSize) },
      quoteId: 'QuoteId' in each ? each.QuoteId : block.MessageId,
      reentry: each.ReentryIndicator === 'R',
      outcome: { QuoteStatus: STATUS.ok },
    };
    const run = runs.at(-1);
    if (run?.[0]?.reentry === entry.reentry) run.push(entry);
    else runs.push([entry]);
    return entry.outcome;
  });
  for (const run of runs) enterRun(port, link, block, run);
  return reply(block.type, block, STATUS.ok, outcomes);
}

const sideOf = (price: Price, size: number): SizedPrice | undefined =>
  price === 0 && size === 0 ? undefined : { price, size };

function enterRun(port: PortState, link: Link, header: Header, run: readonly Entry[]): void {
  const { Badge: by, MessageId: messageId } = header;
  const quotes = run.map(({ quote }) => quote);
  const events = port.apply(
    { type: 'quotes', by, quotes, reentry: run[0]?.reentry, connection: link.connection },
    { badge: by, messageId, quoteIds: run.map(({ quoteId }) => quoteId) },
  );
  const problem = refusalIn(events);
  if (!problem) return noteOutcomes(port, by, run, events);
  // One bad quote refuses its whole command and changes nothing, whereas SQF judges each by itself.
  for (const entry of run) {
    if (run.length > 1) enterRun(port, link, header, [entry]);
    else entry.outcome.QuoteStatus = statusOf(problem);
  }
}

function noteOutcomes(
  port: PortState,
  badge: string,
  run: readonly Entry[],
  events: readonly ExchangeEvent[],
): void {
  let next = 0;
  for (const event of events) {
    if (event.type === 'quoted' || event.type === 'quoteRejected') next++;
    const entry = run[next - 1];
    if (!entry) continue;
    const { outcome, quote } = entry;
    if (event.type === 'quoteRejected') outcome.QuoteStatus = statusOf(event.reason);
    else if (event.type === 'quoted') {
      const sequence = (outcome.Sequence = port.sequenceOf(event));
      outcome.BidSequence = event.bid && 2 * sequence - 1;
      outcome.AskSequence = event.ask && 2 * sequence;
    } else if (event.type === 'quoteRepriced' && event.user === badge && event.series === quote.series) {
      if (event.reason.code === 'post-only-repriced') outcome.QuoteStatus = STATUS.repriced;
    }
  }
}
