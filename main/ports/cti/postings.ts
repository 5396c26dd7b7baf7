/** The life of one side of a trade, as records that are posted and cancelled. */
import type { ClearingRow } from '../../../api/index.ts';
import type { Instant, Part, Price, Side, TradeEvent } from '../../../engine/index.ts';
import type { TradeChange } from '../wire/turn-events.ts';

interface TradeRecord {
  /** CTI's CorrectionNumber. It counts the side's records, so each part of an allocation has its own. */
  readonly number: number;
  readonly part: Part;
  readonly price: Price;
}

export interface Posting {
  readonly trade: TradeEvent;
  readonly side: Side;
  readonly at: Instant;
  readonly action: 'new' | 'correction' | 'cancel';
  readonly record: TradeRecord;
  /** The record that it corrects, or that it was split from. */
  readonly refers?: TradeRecord;
  /** Set only if a change in the current turn caused it. */
  readonly cause?: TradeChange;
}

/** An allocation has parts, an adjustment a price, and a bust neither. */
interface Revision {
  readonly at: Instant;
  readonly parts?: readonly Part[];
  readonly price?: Price;
  readonly cause?: TradeChange;
}

/** `rows` are the trade's in the journal, and `changes` what has happened to it since. */
export function postingsOf(
  trade: TradeEvent,
  side: Side,
  rows: readonly ClearingRow[],
  changes: readonly TradeChange[],
): Posting[] {
  const executed = trade[`${side}Clearing`];
  if (!executed) return [];
  const first = { number: 0, part: { ...executed, qty: trade.qty }, price: trade.price };
  const postings: Posting[] = [{ trade, side, at: trade.at, action: 'new', record: first }];
  let standing: TradeRecord[] = [first];
  let count = 0;
  for (const { at, parts, price, cause } of [
    ...storedRevisions(rows, side),
    ...newRevisions(changes, side),
  ]) {
    const post = (action: Posting['action'], record: TradeRecord, refers?: TradeRecord): TradeRecord => {
      postings.push({ trade, side, at, action, record, refers, cause });
      return record;
    };
    if (price !== undefined) {
      standing = standing.map((old) => post('correction', { ...old, number: ++count, price }, old));
      continue;
    }
    // The parts may clear elsewhere, so those who held the old records must see them go.
    const [old = first] = standing.map((record) => post('cancel', record));
    standing = (parts ?? []).map((part) => post('new', { number: ++count, part, price: old.price }, old));
  }
  return postings;
}

function storedRevisions(rows: readonly ClearingRow[], side: Side): Revision[] {
  const revised = rows.filter((row) => row.side === side && row.revision > 0);
  return revised
    .filter((row, index) => row.revision !== revised[index - 1]?.revision)
    .map(({ action, revision, recordedAt, price }) => ({
      at: recordedAt,
      parts: action === 'allocated' ? revised.filter((row) => row.revision === revision) : undefined,
      price: action === 'adjusted' ? price : undefined,
    }));
}

function newRevisions(changes: readonly TradeChange[], side: Side): Revision[] {
  return changes.flatMap((cause): Revision[] => {
    if (cause.type === 'corrected') return [{ at: cause.at, price: cause.price, cause }];
    return cause.side === side ? [{ at: cause.at, parts: cause.parts, cause }] : [];
  });
}
