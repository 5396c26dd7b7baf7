/** The seeded flows. Each is made before any candidate runs, so no order depends on a fill. */
import type { LabFlow } from '../../../api/index.ts';
import {
  CENT,
  formatCount,
  formatPrice,
  SECOND_MS,
  SIDES,
  type ListedSeries,
  type Price,
} from '../../../engine/index.ts';
import { Dice } from '../../simulation/market/dice.ts';
import {
  atTheQuote,
  COMPETITOR_SIZES,
  every,
  STOCK_STEP_MS,
  stockAt,
  valueAt,
  type Flow,
  type FlowOrder,
  type Market,
} from './scenario.ts';

const DURATION_MS = 60 * SECOND_MS;
const EVENT_AT_MS = 20 * SECOND_MS;
const TRADING_YEAR_MS = 252 * 6.5 * 3600 * SECOND_MS;
const RETAIL_CHANCE_PER_STEP = 0.1;
const SWEEP_GAP_MS = 10;

interface Move {
  readonly from: number;
  readonly lasts: number;
  /** As a share of the stock's price. */
  readonly by: number;
}

const AFTER_SWEEP: Move = { from: EVENT_AT_MS + SECOND_MS, lasts: 2 * SECOND_MS, by: 0.01 };
const FAST_MOVE: Move = { from: EVENT_AT_MS, lasts: 3 * SECOND_MS, by: 0.03 };
const MOVES = { sweep: AFTER_SWEEP, 'fast-move': FAST_MOVE, retail: { ...FAST_MOVE, by: 0 } };

export function generateFlow(market: Market, kind: Exclude<LabFlow, 'recorded'>, seed: number): Flow {
  const dice = new Dice(seed);
  const rises = dice.chance(0.5);
  const move = MOVES[kind];
  const stock = stockPath(market, dice, { ...move, by: rises ? move.by : -move.by });
  const retail = retailOrders(market, stock, dice);
  const informed =
    kind === 'sweep'
      ? sweep(market, stock, rises)
      : kind === 'fast-move'
        ? pickOffs(market, stock, dice)
        : [];
  const others =
    kind === 'retail' ? '' : ` and ${formatCount(informed.length)} from informed traders, starting at 20s`;
  const [first, last] = [stockAt(stock, 0), stockAt(stock, DURATION_MS)];
  return {
    duration: DURATION_MS,
    stock,
    orders: [...retail, ...informed].sort((a, b) => a.at - b.at),
    notes: [
      `Seed ${seed} gave ${formatCount(retail.length)} retail orders${others}.`,
      `The stock goes from ${formatPrice(first)} to ${formatPrice(last)}.`,
    ],
  };
}

function stockPath({ spot, quoting }: Market, dice: Dice, move: Move): Price[] {
  const deviation = (quoting.volatility / 100) * Math.sqrt(STOCK_STEP_MS / TRADING_YEAR_MS);
  let walk = spot;
  return every(STOCK_STEP_MS, DURATION_MS).map((at) => {
    if (at > 0) walk *= Math.exp(deviation * dice.normal());
    const moved = Math.min(1, Math.max(0, (at - move.from) / move.lasts));
    return Math.max(1, Math.round((walk * (1 + move.by * moved)) / CENT)) * CENT;
  });
}

function retailOrders(market: Market, stock: readonly Price[], dice: Dice): FlowOrder[] {
  return every(STOCK_STEP_MS, DURATION_MS).flatMap((at) => {
    const series = dice.chance(RETAIL_CHANCE_PER_STEP) ? dice.pick(market.series) : undefined;
    if (!series) return [];
    const side = dice.chance(0.5) ? 'buy' : 'sell';
    const qty = dice.chance(0.05) ? 10 * dice.between(2, 5) : dice.between(1, 10);
    return atTheQuote(market, stock, { at, series, side, qty, capacity: 'customer' });
  });
}

/** All that is on show when nobody has been purged. */
function fullSize({ quoting }: Market): number {
  return quoting.size * (quoting.competitors ? 1 + COMPETITOR_SIZES : 1);
}

function sweep(market: Market, stock: readonly Price[], rises: boolean): FlowOrder[] {
  return market.series.flatMap((series, index) =>
    atTheQuote(market, stock, {
      at: EVENT_AT_MS + index * SWEEP_GAP_MS,
      series,
      side: (series.right === 'C') === rises ? 'buy' : 'sell',
      qty: fullSize(market),
      capacity: 'firm',
    }),
  );
}

/** Each step, a quote that is a cent or more through its value has an even chance of being found and taken. */
function pickOffs(market: Market, stock: readonly Price[], dice: Dice): FlowOrder[] {
  const takenIn = new Map<ListedSeries, number>();
  const orders: FlowOrder[] = [];
  for (const step of every(STOCK_STEP_MS, FAST_MOVE.lasts + STOCK_STEP_MS)) {
    const at = FAST_MOVE.from + step;
    const requote = Math.floor(at / market.quoting.requoteEvery);
    for (const series of market.series) {
      if (takenIn.get(series) === requote || !dice.chance(0.5)) continue;
      const { value } = valueAt(market, series, stockAt(stock, at));
      const order = SIDES.flatMap((side) =>
        atTheQuote(market, stock, { at, series, side, qty: fullSize(market), capacity: 'firm' }),
      ).find(({ side, price }) => (side === 'buy' ? value - price : price - value) >= CENT);
      if (!order) continue;
      takenIn.set(series, requote);
      orders.push(order);
    }
  }
  return orders;
}
