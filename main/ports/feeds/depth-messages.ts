/** A series' book changes as the Depth feed gives them. */
import type { Values } from '../wire/layout.ts';
import { capacityCode, sideCode } from './codes.ts';
import { fitsShort, type OF_SERIES } from './layouts/common.ts';
import { DEPTH } from './layouts/depth.ts';
import type { Change, Entry } from './shown-book.ts';

export type SeriesHead = Omit<Values<typeof OF_SERIES>, 'TrackingNumber'>;

const entryOf = (change: Change): Entry => (change.kind === 'delete' ? change.was : change.now);

/** The two sides of a quote share a message when they change alike, one straight after the other. */
export function depthMessages(head: SeriesHead, changes: readonly Change[]): Buffer[] {
  const messages: Buffer[] = [];
  let paired: Change | undefined;
  changes.forEach((change, index) => {
    if (change === paired) return;
    const next = changes[index + 1];
    paired = next && isPair(change, next) ? next : undefined;
    const isQuote = paired ?? (change.kind === 'add' && change.now.name.kind === 'quote');
    messages.push(
      isQuote ? quoteMessage(head, paired ? [change, paired] : [change]) : sideMessage(head, change),
    );
  });
  return messages;
}

function isPair(first: Change, second: Change): boolean {
  const [a, b] = [entryOf(first).name, entryOf(second).name];
  const isOneQuote = a.kind === 'quote' && b.kind === 'quote' && a.user === b.user;
  return isOneQuote && first.kind === second.kind && first.kind !== 'update';
}

function quoteMessage(head: SeriesHead, sides: readonly Change[]): Buffer {
  const [bid, ask] = ['buy', 'sell'].map((side) => sides.find((each) => entryOf(each).side === side));
  const kind = sides[0]?.kind;
  if (kind === 'delete')
    return DEPTH.deleteQuote.encode({ ...head, BidRef: bid?.was?.ref, AskRef: ask?.was?.ref });
  const isShort = fitsShort(...sides.map(entryOf));
  const quote = {
    ...head,
    ...{ BidRef: bid?.now?.ref, BidPrice: bid?.now?.price, BidSize: bid?.now?.size },
    ...{ AskRef: ask?.now?.ref, AskPrice: ask?.now?.price, AskSize: ask?.now?.size },
  };
  if (kind === 'add') return (isShort ? DEPTH.addQuoteShort : DEPTH.addQuoteLong).encode(quote);
  const layout = isShort ? DEPTH.replaceQuoteShort : DEPTH.replaceQuoteLong;
  return layout.encode({ ...quote, OrigBidRef: bid?.was?.ref, OrigAskRef: ask?.was?.ref });
}

function sideMessage(head: SeriesHead, { kind, was, now }: Change): Buffer {
  if (kind === 'delete') return DEPTH.delete.encode({ ...head, OrderRef: was.ref });
  const values = { ...head, OrderRef: (was ?? now).ref, Price: now.price, Volume: now.size };
  if (kind === 'add') {
    const Side = now.name.kind === 'legging' ? { buy: 'M', sell: 'N' }[now.side] : sideCode(now.side);
    const layout = fitsShort(now) ? DEPTH.addShort : DEPTH.addLong;
    return layout.encode({ ...values, Side, Capacity: capacityCode(now.capacity) });
  }
  if (kind === 'replace')
    return (fitsShort(now) ? DEPTH.replaceShort : DEPTH.replaceLong).encode({ ...values, NewRef: now.ref });
  if (now.price === was.price && now.size < was.size)
    return DEPTH.reduce.encode({ ...values, CancelledVolume: was.size - now.size });
  return DEPTH.update.encode({ ...values, ChangeReason: now.price === was.price ? 'U' : 'R' });
}
