/** Allocation (J) and its acknowledgement (P). The bust and the new fills follow as any correction's do. */
import {
  parseSeries,
  type AllocateCommand,
  type Problem,
  type Side,
  type Split,
  type TradeEvent,
} from '../../../../engine/index.ts';
import { utcTimestamp } from '../codec/encode.ts';
import type { FixFields } from '../codec/message.ts';
import { ALLOCATION_REJECT_REASON, CAPACITY, codeOf, RIGHT, SIDE } from './codes.ts';
import { countIn, dateIn, fail, missing, priceIn, sentence, textIn, unsupported, wordIn } from './fields.ts';
import { clearingIn } from './read-order.ts';
import type { Handler, Request } from './request.ts';

function fillNamed({ message, reports, account }: Request): { trade: TradeEvent; side: Side } {
  const [exec, another] = message.group(124);
  if (!exec || another) return unsupported('An allocation names one execution.');
  const execId = textIn(exec, 17);
  const [, tradeId, letter] = /^(\d{1,15})([BS])(\.\d+\.\d+)?$/.exec(execId) ?? [];
  const side = letter === 'B' ? 'buy' : 'sell';
  const trade = tradeId === undefined ? undefined : reports.blotter.trade(Number(tradeId));
  const firm = reports.firmOf(account.user);
  return trade?.[side].firm === firm
    ? { trade, side }
    : fail('unknown-trade', `${firm} has no fill with the ExecID ${execId}.`);
}

function requireSameFill(message: FixFields, trade: TradeEvent, side: Side): void {
  const series = parseSeries(trade.series);
  const agrees =
    series !== undefined &&
    message.get(54) === codeOf(SIDE, side) &&
    message.get(55) === series.root &&
    message.get(201) === codeOf(RIGHT, series.right) &&
    priceIn(message, 202) === series.strike &&
    (dateIn(message, 541) ?? series.expiration) === series.expiration;
  if (!agrees) fail('mismatch', `That execution was to ${side} ${trade.series}.`);
  if (countIn(message, 53) !== trade.qty)
    fail('bad-sum', `An allocation is of the whole trade, so tag 53 must be ${trade.qty}.`);
}

function allocationOf(request: Request): AllocateCommand {
  const { message, account } = request;
  if (message.get(71) !== '0') unsupported('Only a new allocation (71=0) is supported.');
  const { trade, side } = fillNamed(request);
  requireSameFill(message, trade, side);
  const { capacity } = trade[side];
  const splits = message.group(78).map((piece): Split => {
    if ((wordIn(piece, 204, CAPACITY) ?? capacity) !== capacity)
      unsupported('An allocation cannot change the capacity (204).');
    return { qty: countIn(piece, 80) ?? missing(80), ...clearingIn(piece) };
  });
  return { type: 'allocate', by: account.user, trade: trade.tradeId, side, splits };
}

function acknowledge({ account, message, context }: Request, problem?: Problem): void {
  account.send('P', [
    [70, message.get(70)],
    [60, utcTimestamp(context.now)],
    [87, problem ? 1 : 0],
    [88, problem && (ALLOCATION_REJECT_REASON.get(problem.code) ?? 7)],
    [58, problem && sentence(problem)],
  ]);
}

export const allocations: Handler = {
  carryOut(request) {
    request.apply(allocationOf(request), (event) => {
      if (event.type === 'allocated') acknowledge(request);
    });
  },
  reject: acknowledge,
};
