import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import type { CountersFact } from './facts.ts';

export type CounterValues = Omit<CountersFact, 'venue' | 'now'>;

export function initialCounters(seed: number): CounterValues {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds give similar first draws, so jump the generator ahead.
  generator.jump();
  return { orderId: 0, tradeId: 0, priority: 0, random: generator.getState() };
}

/** The engine's ids, time stamps and random draws. */
export class Counters {
  private orderId: number;
  private tradeId: number;
  private priority: number;
  private readonly generator: RandomGenerator;

  constructor(values: CounterValues) {
    this.orderId = values.orderId;
    this.tradeId = values.tradeId;
    this.priority = values.priority;
    this.generator = xoroshiro128plusFromState(values.random);
  }

  get latestTradeId(): number {
    return this.tradeId;
  }

  nextOrderId(): number {
    return ++this.orderId;
  }

  nextTradeId(): number {
    return ++this.tradeId;
  }

  /** Time priority is a sequence, since many things happen within one millisecond. */
  nextPriority(): number {
    return ++this.priority;
  }

  /** A whole number from `min` to `max`, both included. */
  draw(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  values(): CounterValues {
    const { orderId, tradeId, priority } = this;
    return { orderId, tradeId, priority, random: this.generator.getState() };
  }
}
