/** One seeded stream of customer orders, spelt once for the engine and once for nodejs-order-book. */
import { Side as PeerSide, type LimitOrderOptions } from 'nodejs-order-book';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import {
  CENT,
  DOLLAR,
  Exchange,
  instantOf,
  type Command,
  type Side,
  type Venue,
} from '../../engine/index.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { applySetup, START_TIME } from '../../main/simulation/setups/setup.ts';

export type PeerCommand =
  | { type: 'limit'; options: LimitOrderOptions }
  | { type: 'cancel'; id: string }
  | { type: 'modify'; id: string; update: { price: number } };

export interface OrderStream {
  readonly commands: Command[];
  readonly peerCommands: PeerCommand[];
  readonly meanResting: number;
}

export interface StreamShape {
  readonly length: number;
  /** Prices a side over which the resting orders are spread. */
  readonly levels: number;
  readonly seed: number;
  /** Order ids in no order, as UUIDs are, rather than counted upwards. */
  readonly scatteredIds?: boolean;
}

interface Resting {
  readonly id: string;
  readonly by: string;
  readonly side: Side;
  price: number;
}

export const SERIES = 'XYZ 2026-03-20 50 C';
const USERS = ['BRA1', 'BRA2', 'BRB1', 'BRC1'];
const MID = 10 * DOLLAR;
const RESTING_TARGET = 1000;

/** The practice exchange, with an away market wide enough to be checked by every order and stop none. */
export function benchExchange(venue: Venue = 'phlx'): Exchange {
  const setup = practiceSetup();
  const exchange = Exchange.create({ start: instantOf(setup.date, START_TIME), venue });
  applySetup(exchange, setup);
  const [bid, ask] = [MID - 4 * DOLLAR, MID + 4 * DOLLAR].map((price) => ({ size: 10, price }));
  exchange.apply({ type: 'awayQuotes', market: 'AWAY', quotes: [{ series: SERIES, bid, ask }] });
  return exchange;
}

/** After the book is first filled: 45% passive adds, 40% cancels, 10% replaces and 5% marketable orders. */
export function orderStream({ length, levels, seed, scatteredIds }: StreamShape): OrderStream {
  const generator = xoroshiro128plus(seed);
  // The generator returns boxed floats. Parsed input, which both books see in use, is small integers.
  const draw = (min: number, max: number): number => uniformInt(generator, min, max) | 0;
  const passivePrice = (side: Side): number => MID + (side === 'buy' ? -CENT : CENT) * draw(1, levels);
  // A scratch exchange says which orders have filled, so that every cancel and replace finds its order.
  const scratch = benchExchange();
  const resting: Resting[] = [];
  const commands: Command[] = [];
  const peerCommands: PeerCommand[] = [];
  let restingTotal = 0;

  function send(command: Command, peerCommand: PeerCommand): void {
    commands.push(command);
    peerCommands.push(peerCommand);
    // The clock moves as it does in the timed run, or Market Wide Risk Protection would trip.
    for (const event of scratch.apply(command, scratch.now + 1)) {
      if (event.type === 'rejected') throw new Error(`The stream broke a rule. ${event.reason.text}`);
      if (event.type !== 'trade') continue;
      const { id, leaves } = event.incoming === 'buy' ? event.sell : event.buy;
      if (leaves === 0) takeResting(resting.findIndex((order) => order.id === id));
    }
  }

  function takeResting(index: number): Resting {
    const order = resting[index];
    resting[index] = resting[resting.length - 1];
    resting.pop();
    return order;
  }

  function enter(side: Side, qty: number, price: number, tif: 'day' | 'ioc'): Resting {
    const count = commands.length + 1;
    const id = scatteredIds ? (Math.imul(count, 0x9e3779b1) >>> 0).toString(16) : String(count);
    const by = USERS[draw(0, USERS.length - 1)];
    const options = {
      id,
      side: side === 'buy' ? PeerSide.BUY : PeerSide.SELL,
      size: qty,
      price: price / CENT,
      timeInForce: tif === 'ioc' ? 'IOC' : 'GTC',
    } as LimitOrderOptions;
    send({ type: 'order', id, by, series: SERIES, side, qty, price, tif }, { type: 'limit', options });
    return { id, by, side, price };
  }

  function take(side: Side): void {
    const { bid, ask } = scratch.inspect.series(SERIES) ?? {};
    const price = side === 'buy' ? (ask?.price ?? MID) + 5 * CENT : (bid?.price ?? MID) - 5 * CENT;
    // Larger when the book is over its target, which holds the book near that size.
    enter(side, draw(1, resting.length > RESTING_TARGET ? 200 : 50), price, 'ioc');
  }

  function cancel(): void {
    const { id, by } = takeResting(draw(0, resting.length - 1));
    send({ type: 'cancel', by, id }, { type: 'cancel', id });
  }

  /** Always to a new price: the peer takes away priority on any change, and then so does the engine. */
  function replace(): void {
    const order = resting[draw(0, resting.length - 1)];
    const { id, by, side, price: before } = order;
    while (order.price === before) order.price = passivePrice(side);
    const { price } = order;
    send({ type: 'replace', by, id, price }, { type: 'modify', id, update: { price: price / CENT } });
  }

  while (commands.length < length) {
    const side = draw(0, 1) === 0 ? 'buy' : 'sell';
    const roll = commands.length < RESTING_TARGET ? 1 : draw(1, 100);
    if (roll <= 45) resting.push(enter(side, draw(1, 100), passivePrice(side), 'day'));
    else if (roll <= 85) cancel();
    else if (roll <= 95) replace();
    else take(side);
    restingTotal += resting.length;
  }
  return { commands, peerCommands, meanResting: restingTotal / length };
}
