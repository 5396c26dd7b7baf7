import type { Outbox } from '../core/outbox.ts';
import type { SettingsCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import { formatCount, formatPrice } from '../model/price.ts';
import { Refusal } from '../model/reason.ts';
import type { Settings } from '../model/settings.ts';
import { formatDuration } from '../model/time.ts';

export type Unit = 'contracts' | 'count' | 'percent' | 'dollars' | 'duration';

/** The legal range of a value, with the paragraph that gives or implies it. */
export interface Bounds {
  readonly label: string;
  readonly unit: Unit;
  readonly min: number;
  readonly max: number;
  readonly rule: string;
}

/** The most that one order or quote can carry on any of the exchange's ports. */
export const MAX_CONTRACTS = 999_999;

export const DEFAULT_SETTINGS: Settings = {
  maxOrderSize: MAX_CONTRACTS,
  smallOrderSize: 5,
  directedPercent: 40,
};

export const SETTING_BOUNDS: Readonly<Record<keyof Settings, Bounds>> = {
  maxOrderSize: {
    label: 'Largest order',
    unit: 'contracts',
    min: 10_000,
    max: MAX_CONTRACTS,
    rule: 'Options 3 §15(b)(2)',
  },
  smallOrderSize: {
    label: "Largest order for the Lead Market Maker's small-order entitlement",
    unit: 'contracts',
    min: 0,
    max: 5,
    rule: 'Options 3 §10(a)(1)(D)',
  },
  directedPercent: {
    label: "Directed Market Maker's entitlement",
    unit: 'percent',
    min: 0,
    max: 100,
    rule: 'Options 3 §10(a)(1)(C)',
  },
};

export function formatInUnit(unit: Unit, value: number): string {
  switch (unit) {
    case 'contracts':
      return `${formatCount(value)} ${value === 1 ? 'contract' : 'contracts'}`;
    case 'count':
      return formatCount(value);
    case 'percent':
      return `${formatCount(value)}%`;
    case 'dollars':
      return `$${formatPrice(value).replace(/\B(?=(\d{3})+\.)/g, ',')}`;
    case 'duration':
      return formatDuration(value);
  }
}

export function formatBounds({ unit, min, max }: Bounds): string {
  return `${formatInUnit(unit === 'contracts' ? 'count' : unit, min)} to ${formatInUnit(unit, max)}`;
}

/** Refuses a value outside its legal range, and names the range. */
export function requireWithin(bounds: Bounds, value: number | undefined, field: string): void {
  if (value === undefined || (Number.isInteger(value) && value >= bounds.min && value <= bounds.max)) return;
  const text = `${bounds.label} must be from ${formatBounds(bounds)}, not ${formatInUnit(bounds.unit, value)}.`;
  throw new Refusal({ code: 'out-of-range', text, rule: bounds.rule, field });
}

export class ExchangeSettings {
  current: Settings;
  private readonly out: Outbox;

  constructor(out: Outbox, facts: FactReader) {
    this.out = out;
    this.current = { ...DEFAULT_SETTINGS, ...facts('settings')[0] };
  }

  change(command: SettingsCommand): void {
    const next = { ...this.current };
    for (const key of Object.keys(SETTING_BOUNDS) as (keyof Settings)[]) {
      requireWithin(SETTING_BOUNDS[key], command[key], key);
      next[key] = command[key] ?? next[key];
    }
    this.current = next;
    this.out.save('settings', '', next);
    this.out.emit({ type: 'settings', at: this.out.now, settings: next });
  }
}
