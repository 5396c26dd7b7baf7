import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export class Dice {
  private readonly generator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds begin alike.
    for (let warmed = 0; warmed < 20; warmed++) this.int(0, 1);
  }

  int(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  chance(percent: number): boolean {
    return this.int(0, 9999) < percent * 100;
  }

  /** Nothing, if there are no choices. */
  pick(choices) {
    return choices.length > 0 ? choices[this.int(0, choices.length - 1)] : undefined;
  }

  one(...choices) {
    return this.pick(choices);
  }

  /** One of the choices that often, and otherwise nothing. */
  maybe(percent: number, ...choices) {
    return this.chance(percent) ? this.pick(choices) : undefined;
  }
}
