import type { ListedClass } from '../../book/series-book.ts';
import {
  COMPLEX_ALLOCATIONS,
  type ComplexClassCommand,
  type ComplexClassSettings,
} from '../../model/complex.ts';
import type { FactReader } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import { requireOneOf } from '../../model/well-formed.ts';
import { bounds, requireWithin } from '../../venue/bounds.ts';
import type { Listings } from '../../venue/listings.ts';

export const DEFAULT_COMPLEX_CLASS: ComplexClassSettings = {
  allocation: 'time',
  maxLegs: 10,
  maxLeggingLegs: 4,
  priceLevels: 5,
};

export const COMPLEX_CLASS_BOUNDS = {
  maxLegs: bounds('Legs in a strategy', 'count', 2, 10, 'Options 3 §14(a)(1)'),
  maxLeggingLegs: bounds('Legs in a strategy that may leg in', 'count', 2, 4, 'Options 3 §14(d)(3)'),
  priceLevels: bounds(
    'Price levels that a leg may sweep with no away market',
    'count',
    1,
    10,
    'Options 3 §16(c)(3)',
  ),
};

/** What the exchange determines for complex orders class by class. */
export class ClassSettings {
  private readonly out: Outbox;
  private readonly listings: Listings;
  private readonly settings = new Map<string, ComplexClassSettings>();

  constructor(out: Outbox, listings: Listings, facts: FactReader) {
    this.out = out;
    this.listings = listings;
    for (const fact of facts('complexClass')) this.settings.set(fact.class, fact.settings);
  }

  of({ definition }: ListedClass): ComplexClassSettings {
    return this.settings.get(definition.symbol) ?? DEFAULT_COMPLEX_CLASS;
  }

  change(command: ComplexClassCommand): void {
    const { out } = this;
    const settings = { ...this.of(this.listings.class(command.class)) };
    for (const key of ['maxLegs', 'maxLeggingLegs', 'priceLevels'] as const) {
      requireWithin(COMPLEX_CLASS_BOUNDS[key], command[key], key);
      settings[key] = command[key] ?? settings[key];
    }
    settings.allocation = command.allocation ?? settings.allocation;
    requireOneOf(COMPLEX_ALLOCATIONS, settings.allocation, 'allocation');
    this.settings.set(command.class, settings);
    out.save('complexClass', command.class, { class: command.class, settings });
    out.emit({ type: 'complexClass', at: out.now, class: command.class, settings });
  }
}
