/** Writes an Execution Report (8) for a single-leg order, one leg of a multileg order, or a side of a quote. */
import {
  isStock,
  opposite,
  type ClearingRecord,
  type Instant,
  type OrderRecord,
  type OrderTerms,
  type Price,
  type SeriesName,
  type Side,
  type TradeEvent,
} from '../../../../engine/index.ts';
import { liquidityCode } from '../../wire/codes.ts';
import { positionIn } from '../../wire/positions.ts';
import { utcTimestamp } from '../codec/encode.ts';
import type { FixBody } from '../codec/message.ts';
import {
  AUCTION_TYPE,
  CAPACITY,
  codeOf,
  MARKET,
  POSITION,
  REFRESH,
  RIGHT,
  ROUTING,
  SIDE,
  TIME_IN_FORCE,
} from './codes.ts';
import { dateText, priceText } from './fields.ts';
import type { OrderMemo } from './order-memos.ts';
import { legsAsTraded, priceAsTraded } from './read-instrument.ts';
import type { Progress } from './turn-blotter.ts';

export const EXEC_TYPE = {
  new: '0',
  partial: '1',
  filled: '2',
  cancelled: '4',
  replaced: '5',
  rejected: '8',
  restated: 'D',
} as const;
export type ExecType = (typeof EXEC_TYPE)[keyof typeof EXEC_TYPE];

export interface Fill {
  readonly trade: TradeEvent;
  readonly side: Side;
  readonly qty: number;
  readonly price: Price;
  readonly clearing: ClearingRecord | undefined;
  /** The ExecID that this takes back. */
  readonly busts?: string;
}

export interface Execution {
  readonly execId: string;
  readonly type: ExecType;
  readonly status: ExecType;
  readonly at: Instant;
  /** Its `orderId` is none for a quote. */
  readonly record: Pick<OrderRecord, 'order'> & { readonly orderId?: number };
  readonly memo: OrderMemo | undefined;
  readonly series: SeriesName;
  readonly progress: Progress;
  readonly leaves: number;
  readonly origClOrdId?: string;
  readonly text?: string;
  readonly rejectReason?: number;
  readonly fill?: Fill;
}

type TagValue = FixBody[number];

/** DROP numbers these four liquidity codes its own way. */
const DROP_LIQUIDITY: Readonly<Record<number, number>> = { 4: 7, 5: 4, 6: 5, 7: 6 };

export function statusOf(qty: number, filled: number, leaves: number): ExecType {
  if (leaves > 0) return filled > 0 ? EXEC_TYPE.partial : EXEC_TYPE.new;
  return filled >= qty ? EXEC_TYPE.filled : EXEC_TYPE.cancelled;
}

/** The order's whole size in one of its series. */
export function sizeIn({ qty, legs }: OrderTerms, series: SeriesName): number {
  return qty * (legs?.find((leg) => leg.series === series)?.ratio ?? 1);
}

let latest = { at: NaN, text: '' };

/** Exchange time has its own cache. The encoder caches wall-clock time, and sharing one would miss on every report. */
function transactTime(at: Instant): string {
  if (at !== latest.at) latest = { at, text: utcTimestamp(at) };
  return latest.text;
}

function averageText({ filled, premium }: Progress): string | undefined {
  return premium === undefined ? undefined : priceText(filled === 0 ? 0 : Math.round(premium / filled));
}

function instrumentFields(order: OrderTerms, series: SeriesName): TagValue[] {
  const side = order.legs ? legsAsTraded(order).find((leg) => leg.series === series)?.side : order.side;
  if (isStock({ series }))
    return [
      [55, series],
      [167, 'CS'],
      [54, codeOf(SIDE, side)],
    ];
  const [root, expiry, strike, right] = series.split(' ');
  return [
    [55, root],
    [167, 'OPT'],
    [541, dateText(expiry)],
    [201, codeOf(RIGHT, right)],
    [202, strike],
    [54, codeOf(SIDE, side)],
  ];
}

function orderFields(order: OrderTerms): TagValue[] {
  const { price, stop, aon, iso, display, refreshRange, autoMatch, mechanism, respondsTo } = order;
  const fields: TagValue[] = [
    [40, (price === undefined ? 1 : 2) + (stop === undefined ? 0 : 2)],
    [44, priceText(priceAsTraded(order, price))],
    [59, codeOf(TIME_IN_FORCE, order.tif)],
    [204, codeOf(CAPACITY, order.capacity)],
  ];
  if (stop !== undefined) fields.push([99, priceText(stop)]);
  if (order.until !== undefined) fields.push([432, dateText(order.until)]);
  if (aon || iso) fields.push([18, aon && iso ? 'G f' : aon ? 'G' : 'f']);
  if (display !== undefined) fields.push([111, display], [1083, codeOf(REFRESH, order.refresh ?? 'any')]);
  if (refreshRange && refreshRange.min + refreshRange.max === 2 * (display ?? 0))
    fields.push([8020, (refreshRange.max - refreshRange.min) / 2]);
  if (order.legs) fields.push([442, 2], [1092, order.dntt ? 2 : undefined]);
  if (autoMatch === 'market') fields.push([9043, 1]);
  else if (autoMatch !== undefined)
    fields.push([9043, 2], [9044, priceText(priceAsTraded(order, autoMatch))]);
  if (mechanism !== undefined || respondsTo !== undefined)
    fields.push([9370, respondsTo], [9373, AUCTION_TYPE[mechanism ?? 'exposure']]);
  return fields;
}

/** A fill shows how it cleared, and any other report what the order asked for. */
function clearingFields(
  order: OrderTerms,
  series: SeriesName,
  cleared: ClearingRecord | undefined,
): TagValue[] {
  const { cmta, subAccount } = cleared ?? order;
  const position = cleared?.position ?? positionIn(order, series) ?? 'open';
  return [
    [77, codeOf(POSITION, position)],
    [76, cleared ? cleared.occ : order.giveUp],
    [439, cmta],
    [440, subAccount],
  ];
}

function fillFields(
  { trade, side, qty, price, busts }: Fill,
  order: OrderTerms,
  isDrop: boolean,
): TagValue[] {
  const liquidity = liquidityCode(trade, side, order);
  return [
    [19, busts],
    [32, qty],
    [31, priceText(price)],
    [30, codeOf(MARKET, trade.away)],
    [9730, isDrop ? (DROP_LIQUIDITY[liquidity] ?? liquidity) : liquidity],
  ];
}

function dropFields({ record: { order }, fill }: Execution): TagValue[] {
  // A FLEX order has no mechanism, so only its fills show that it traded in open outcry.
  const tier = fill?.trade.allocation.tier;
  const isFloor = order.mechanism === 'floor' || tier === 'floor' || tier === 'cabinet';
  const fields: TagValue[] = [
    [847, codeOf(ROUTING, order.addLiquidity ? 'post' : order.route === 'sweep' ? undefined : order.route)],
    [7300, isFloor ? 'B' : undefined],
  ];
  if (!fill || fill.trade.away !== undefined) return fields;
  const other = opposite(fill.side);
  const clearing = fill.trade[`${other}Clearing`];
  return [
    ...fields,
    [9176, clearing?.occ],
    [9439, clearing?.cmta],
    [9404, codeOf(CAPACITY, fill.trade[other].capacity)],
  ];
}

function restatementFields({ record: { order }, memo, progress }: Execution): TagValue[] {
  const carried = order.legs ? undefined : memo?.carried;
  if (!carried) return [];
  const today = {
    filled: progress.filled - carried.filled,
    premium: (progress.premium ?? 0) - carried.premium,
  };
  // A bust of an earlier day's fill leaves no true figure for today.
  return today.filled < 0
    ? []
    : [
        [424, order.qty - carried.filled],
        [425, today.filled],
        [426, averageText(today)],
      ];
}

export function executionReport(execution: Execution, isDrop: boolean): FixBody {
  const {
    record: { order, orderId },
    memo,
    series,
    progress,
    fill,
    type,
  } = execution;
  const isQuote = orderId === undefined;
  // A FLEX series' name goes on to its style and settlement, for which the dialect has no tags.
  const flexTerms = isDrop && series.split(' ').length > 4 ? `FLEX ${series}` : undefined;
  const fields: TagValue[] = [
    [37, orderId ?? 'QUOTE'],
    [11, isQuote ? undefined : (memo?.clOrdId ?? order.id)],
    [41, execution.origClOrdId],
    [17, execution.execId],
    [20, fill?.busts === undefined ? 0 : 1],
    [150, type],
    [39, execution.status],
    [103, execution.rejectReason],
    [378, type === EXEC_TYPE.restated ? 1 : undefined],
    [654, memo?.references?.[series]],
    ...instrumentFields(order, series),
    [38, sizeIn(order, series)],
    ...orderFields(order),
    ...clearingFields(order, series, fill?.clearing),
    ...(fill
      ? fillFields(fill, order, isDrop)
      : ([
          [32, 0],
          [31, 0],
        ] as const)),
    [151, execution.leaves],
    [14, isQuote ? undefined : progress.filled],
    [6, isQuote ? undefined : averageText(progress)],
    [60, transactTime(execution.at)],
    [58, flexTerms ?? execution.text ?? memo?.echo?.[58]],
  ];
  if (memo?.carried) fields.push(...restatementFields(execution));
  if (memo?.echo)
    for (const [tag, value] of Object.entries(memo.echo)) if (tag !== '58') fields.push([Number(tag), value]);
  if (isDrop) fields.push(...dropFields(execution));
  return fields;
}
