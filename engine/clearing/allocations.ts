/** Post-trade allocation (Options 6 §1(a)): of one fill, of a whole order, and of many orders to another Give Up. */
import type { ClearingRecord } from '../model/clearing.ts';
import type {
  AllocateCommand,
  AllocateOrderCommand,
  ChangeGiveUpCommand,
  Part,
} from '../model/corrections.ts';
import { groupBy } from '../model/maps.ts';
import type { ClearingInstructions } from '../model/order-terms.ts';
import type { Outbox } from '../model/outbox.ts';
import { formatCount } from '../model/price.ts';
import { Refusal, refuse } from '../model/reason.ts';
import { dateOf } from '../model/time.ts';
import { requireClearingForm, requireSize } from '../model/well-formed.ts';
import type { Members } from '../venue/members.ts';
import { chooseFills, onlyOne, type Fill } from './chosen-fills.ts';
import type { ClearingRecords } from './clearing-records.ts';
import type { CorrectableTrades } from './correctable-trades.ts';
import type { Customers } from './customers.ts';
import { apportion, sum, weightsOf } from './shares.ts';

export interface AllocationParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly records: ClearingRecords;
  readonly correctable: CorrectableTrades;
  readonly customers: Customers;
}

export interface AllocatedFill extends Fill {
  readonly parts: readonly Part[];
}

export interface OrderAllocation {
  /** How each share clears. Its quantity is in contracts, or in units of a strategy, and may round to none. */
  readonly shares: readonly Part[];
  readonly fills: readonly AllocatedFill[];
}

const stands = ({ trade }: Fill): boolean => trade.status !== 'nullified';
const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));
const quantityOf = (fills: readonly Fill[]): number => sum(fills.map(({ trade }) => trade.qty));

const partsNow = ({ trade, side, party }: Fill): readonly Part[] =>
  trade.allocated?.[side] ?? [{ ...party.clearing, qty: trade.qty }];

/** The numbers that the whole order now clears under, if it has one set. Dividing it must not undo a change of Give Up. */
function commonNumbers(fills: readonly Fill[]): Partial<ClearingRecord> | undefined {
  const [first, ...rest] = fills.flatMap(partsNow);
  if (!first || rest.some(({ occ, cmta }) => occ !== first.occ || cmta !== first.cmta)) return undefined;
  return { occ: first.occ, denied: first.denied, why: first.why, cmta: first.cmta };
}

/** How much of the order stands filled: its contracts, or for a strategy its units. */
function unitsOf(legs: readonly (readonly Fill[])[]): number {
  const executions = new Map<number | undefined, number>();
  for (const { trade, party } of legs.flat()) {
    const execution = trade.executions?.find(({ orderId }) => orderId === party.orderId);
    if (execution) executions.set(execution.tradeIds[0], execution.units);
  }
  return sum([...executions.values()]) || legs.map(quantityOf).reduce(greatestDivisor);
}

/** Every allocation is planned whole before its first event, so it is made wholly or not at all. */
export class Allocations {
  private readonly parts: AllocationParts;

  constructor(parts: AllocationParts) {
    this.parts = parts;
  }

  planFill(command: AllocateCommand): AllocatedFill {
    const { members, correctable } = this.parts;
    const fill = onlyOne(chooseFills(members, correctable, command).filter(stands));
    const parts = command.splits.map((split): Part => {
      requireSize(split.qty, 'splits');
      requireClearingForm(split);
      return { ...this.recordOf(fill, split), qty: split.qty };
    });
    const total = sum(parts.map(({ qty }) => qty));
    if (total !== fill.trade.qty)
      refuse(
        'bad-sum',
        `The splits add up to ${formatCount(total)}, and the fill is for ${formatCount(fill.trade.qty)}.`,
        'splits',
      );
    return { ...fill, parts };
  }

  /** Each share gets every leg in its ratio, and a part of each fill in proportion to what the share still lacks. */
  planOrder({ by, order, splits: given, saved }: AllocateOrderCommand): OrderAllocation {
    const { members, customers } = this.parts;
    const standing = this.fillsOfOrder(by, order);
    if ((given === undefined) === (saved === undefined))
      refuse('missing', 'Give either "splits" or "saved", the name of a saved split.', 'splits');
    const splits = given ?? customers.splitNamed(members.user(by).firm, saved ?? '', 'saved').splits;
    const weights = weightsOf(splits);
    const legs = groupBy(standing, ({ side, trade }) => `${side} ${trade.series}`);
    const kept = commonNumbers(standing);
    const units = unitsOf([...legs.values()]);
    if (given?.[0]?.qty !== undefined && sum(weights) !== units)
      refuse(
        'bad-sum',
        `The splits add up to ${formatCount(sum(weights))}, and the order's fills to ${formatCount(units)}.`,
        'splits',
      );
    const quantities = apportion(units, weights);
    const partsOf = (fill: Fill, sizes: readonly number[]): Part[] =>
      splits.map((split, share) => ({ ...this.recordOf(fill, split, kept), qty: sizes[share] ?? 0, share }));
    const fills = [...legs.values()].flatMap((leg) => {
      let lacking = apportion(quantityOf(leg), quantities);
      return leg.map((fill) => {
        const taken = apportion(fill.trade.qty, lacking);
        lacking = lacking.map((qty, share) => qty - (taken[share] ?? 0));
        return { ...fill, parts: partsOf(fill, taken).filter(({ qty }) => qty > 0) };
      });
    });
    return { shares: partsOf(standing[0], quantities), fills };
  }

  /**
   * Each fill keeps its splits, and all of them move to the number. One that is not allowed is refused, because
   * falling back to the default number would move the trades to a place that nobody asked for.
   */
  planGiveUp({ by, orders, giveUp, cmta }: ChangeGiveUpCommand): AllocatedFill[] {
    const { out, members, records } = this.parts;
    requireClearingForm({ giveUp, cmta });
    const number = records.numberFor(members.user(by), giveUp, dateOf(out.now));
    if (number.denied !== undefined) {
      const text = `${members.user(by).firm} may not Give Up ${giveUp}, so nothing is changed.`;
      throw new Refusal({ ...number.why, text, field: 'giveUp' });
    }
    return [...new Set(orders)]
      .flatMap((order) => this.fillsOfOrder(by, order))
      .map((fill) => {
        const parts = partsNow(fill).map((part) => ({ ...part, ...number, cmta: cmta ?? part.cmta }));
        return { ...fill, parts };
      });
  }

  carryOut(fills: readonly AllocatedFill[]): void {
    const { out, correctable } = this.parts;
    for (const { trade, side, party, parts } of fills) {
      const { tradeId, series } = trade;
      const { user, orderId } = party;
      // Both sides of a cross may be in the list, so the trade is read again.
      correctable.update(tradeId, { allocated: { ...correctable.find(tradeId)?.allocated, [side]: parts } });
      out.emit({ type: 'allocated', at: out.now, tradeId, series, side, user, orderId, parts });
    }
  }

  private fillsOfOrder(by: string, order: string): [Fill, ...Fill[]] {
    const { members, correctable } = this.parts;
    const [first, ...rest] = chooseFills(members, correctable, { by, order }).filter(stands);
    if (!first) return refuse('nullified', `Every trade of order ${order} has been nullified.`, 'order');
    if (rest.some(({ party }) => party.orderId !== first.party.orderId))
      refuse(
        'ambiguous',
        `Two orders called ${order} have traded. Allocate their fills one by one.`,
        'order',
      );
    return [first, ...rest];
  }

  /** What the split leaves out is `kept`, or else as executed. Its Give Up is checked as of now. */
  private recordOf(
    { party }: Fill,
    split: ClearingInstructions,
    kept?: Partial<ClearingRecord>,
  ): ClearingRecord {
    const clearing = { ...party.clearing, ...kept };
    const { out, members, records } = this.parts;
    const {
      giveUp,
      cmta = clearing.cmta,
      subAccount = clearing.subAccount,
      position = clearing.position,
    } = split;
    const number =
      giveUp === undefined ? undefined : records.numberFor(members.user(party.user), giveUp, dateOf(out.now));
    return { ...clearing, ...number, cmta, subAccount, position };
  }
}
