/** Rejects of messages that never became an order. They repeat what the client sent. */
import type { Instant, OrderRecord, Problem } from '../../../../engine/index.ts';
import { utcTimestamp } from '../codec/encode.ts';
import type { FixBody, FixFields, FixMessage } from '../codec/message.ts';
import { BUSINESS_REJECT_REASON, CANCEL_REJECT_REASON, REJECT_REASON } from './codes.ts';
import { EXEC_TYPE, statusOf } from './execution-report.ts';
import { sentence } from './fields.ts';

const NO_ORDER = 'NONE';
const LEG_RIGHTS: Readonly<Record<string, string>> = { OP: '0', OC: '1' };

export function businessReject(message: FixMessage, problem: Problem): FixBody {
  return [
    [45, message.seq],
    [372, message.type],
    [379, message.get(548) ?? message.get(70) ?? message.get(1770) ?? message.get(11)],
    [380, BUSINESS_REJECT_REASON.get(problem.code) ?? 0],
    [58, sentence(problem)],
  ];
}

export function cancelReject(
  message: FixMessage,
  record: OrderRecord | undefined,
  problem: Problem,
): FixBody {
  const isKnown = record !== undefined && record.status !== 'rejected';
  return [
    [37, record?.orderId ?? NO_ORDER],
    [11, message.get(11)],
    [41, message.get(41)],
    [39, isKnown ? statusOf(record.order.qty, record.filled, record.leaves) : EXEC_TYPE.rejected],
    [434, message.type === 'F' ? 1 : 2],
    [102, CANCEL_REJECT_REASON.get(problem.code) ?? 2],
    [58, sentence(problem)],
  ];
}

/** A cross's sides, or the message itself. */
export function sidesOf(message: FixMessage): readonly FixFields[] {
  const sides = message.group(552);
  return sides.length > 0 ? sides : [message];
}

function singleFields(message: FixFields, side: FixFields): FixBody {
  const repeated = [55, 541, 201, 202, 38].map((tag) => [tag, message.get(tag)] as const);
  return [...repeated, [167, 'OPT'], [54, side.get(54) ?? 1], [77, side.get(77) ?? 'O']];
}

function legFields(message: FixFields, leg: FixFields, isContra: boolean): FixBody {
  const buys = (leg.get(624) === '1') !== isContra;
  const size = Number(message.get(38)) * Number(leg.get(623));
  return [
    [654, leg.get(654)],
    [442, 2],
    [55, leg.get(600)],
    [167, leg.get(608) === 'ES' ? 'CS' : 'OPT'],
    [541, leg.get(611)],
    [201, LEG_RIGHTS[leg.get(608) ?? '']],
    [202, leg.get(612)],
    [54, buys ? 1 : 2],
    [38, Number.isSafeInteger(size) ? size : 0],
    [77, leg.get(isContra ? 9564 : 564) ?? 'O'],
  ];
}

/** One for each side and leg. */
export function orderRejects(
  message: FixMessage,
  problem: Problem,
  at: Instant,
  nextExecId: () => string,
): FixBody[] {
  const legs = message.group(555);
  return sidesOf(message).flatMap((side, index) => {
    const instruments =
      legs.length > 0 ? legs.map((leg) => legFields(message, leg, index > 0)) : [singleFields(message, side)];
    return instruments.map((instrument): FixBody => [
      [37, NO_ORDER],
      [11, side.get(11)],
      [548, message.get(548)],
      [17, nextExecId()],
      [20, 0],
      [150, EXEC_TYPE.rejected],
      [39, EXEC_TYPE.rejected],
      [103, REJECT_REASON.get(problem.code) ?? 0],
      ...instrument,
      [40, message.get(40)],
      [44, message.get(44)],
      [204, side.get(204)],
      ...[32, 31, 151, 14, 6].map((tag) => [tag, 0] as const),
      [60, utcTimestamp(at)],
      [58, sentence(problem)],
    ]);
  });
}
