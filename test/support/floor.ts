/** Scenes for tests of the floor. */
import { C55, legsOf, Spreads } from './complex.ts';
import { ABC } from './practice.ts';

export class Pit extends Spreads {
  constructor(options = {}) {
    super(options);
    for (const id of ['FLR2', 'FLR3']) this.send({ type: 'user', id, firm: 'FLR', role: 'floor-broker' });
  }

  /** FLR1's order A buys, unless `terms` has `sell`, against its firm's order B. */
  request(qty: number, price: number, { legs, ...terms } = {}) {
    const traded = legs ? { legs: legsOf(legs, this.symbol) } : { series: this.series };
    const side = terms.sell ? {} : { buy: qty };
    const keys = { id: 'A', by: 'FLR1', ...traded, ...side, price, contra: { id: 'B' }, ...terms };
    return { type: 'cross', mechanism: 'floor', ...keys };
  }

  cross(qty: number, price: number, terms = {}): string[] {
    return this.send(this.request(qty, price, terms));
  }

  spread(qty: number, price: number, terms = {}): string[] {
    return this.cross(qty, price, { legs: this.strategy, ...terms });
  }

  snapshot(keys = {}): string[] {
    return this.send({
      type: 'snapshot',
      by: 'FLR1',
      ...('legs' in keys ? {} : { series: this.series }),
      ...keys,
    });
  }
}

/** The series is 1.00 × 1.20, ten up. */
export function pit(options = {}): Pit {
  const x = new Pit(options);
  x.quote('MMA1', '10@1.00', '10@1.20');
  return x;
}

/** One increment wide, at 1.00 × 1.05. */
export function nickelPit(): Pit {
  const x = new Pit({ series: ABC });
  x.symbol = 'ABC';
  x.quote('MMA1', '10@1.00', '10@1.05');
  return x;
}

/** The 50 call is 2.00 × 2.20 and the 55 call 0.80 × 1.00, fifty up, so the vertical is 1.00 × 1.40. */
export function spreadPit(): Pit {
  const x = new Pit();
  x.quote('MMA1', '50@2.00', '50@2.20');
  x.quote('MMB1', '50@0.80', '50@1.00', C55);
  return x;
}

export const ACCEPTED = ['A accepted', 'B accepted'];

export const rejected = (why: string): string[] => [`A rejected: ${why}`, `B rejected: ${why}`];

/** `paragraph` is of Options 8. */
export const returned = (qty: number, paragraph: string): string[] =>
  ['A', 'B'].map((id) => `${id} cancelled ${qty}: returned Options 8 §${paragraph}`);

export const unneeded = (qty: number): string => `B cancelled ${qty}: unallocated Options 8 §25(a)(1)`;
