import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

/** Seeded random choices for the simulated market. */
export class Dice {
  private readonly generator: RandomGenerator;

  constructor(seed: number) {
    const generator = xoroshiro128plus(seed);
    generator.jump();
    this.generator = generator;
  }

  /** Both ends are included. */
  between(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  chance(probability: number): boolean {
    return uniformFloat64(this.generator) < probability;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items.length === 0 ? undefined : items[this.between(0, items.length - 1)];
  }

  /** A standard normal draw, by the Box-Muller transform. */
  normal(): number {
    const radius = Math.sqrt(-2 * Math.log(1 - uniformFloat64(this.generator)));
    return radius * Math.cos(2 * Math.PI * uniformFloat64(this.generator));
  }
}
