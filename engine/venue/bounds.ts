import type { Citation } from '../model/citations.ts';
import { formatCount, formatPrice } from '../model/price.ts';
import { Refusal } from '../model/reason.ts';
import { formatDuration } from '../model/time.ts';
import type { Venue } from '../model/venues.ts';

/** A `switch` is 1 for on and 0 for off. */
export type Unit = 'contracts' | 'count' | 'percent' | 'dollars' | 'duration' | 'switch';

/** The legal range of a value, with the paragraph that gives or implies it. */
export interface Bounds {
  readonly label: string;
  readonly unit: Unit;
  readonly min: number;
  readonly max: number;
  readonly rule: Citation;
}

export function bounds(label: string, unit: Unit, min: number, max: number, rule: Citation): Bounds {
  return { label, unit, min, max, rule };
}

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
    case 'switch':
      return value === 0 ? 'off' : 'on';
  }
}

export function formatBounds({ unit, min, max }: Bounds): string {
  return `${formatInUnit(unit === 'contracts' ? 'count' : unit, min)} to ${formatInUnit(unit, max)}`;
}

/** The refusal of a setting or protection that only another venue has. */
export function notOnVenue(venue: Venue, what: string, field?: string): Refusal {
  return new Refusal({ code: 'not-on-venue', text: `${venue.toUpperCase()} has no ${what}.`, field });
}

/** Refuses a value outside its legal range, and names the range. */
export function requireWithin(bounds: Bounds, value: number | undefined, field: string): void {
  if (value === undefined || (Number.isInteger(value) && value >= bounds.min && value <= bounds.max)) return;
  const text = `${bounds.label} must be from ${formatBounds(bounds)}, not ${formatInUnit(bounds.unit, value)}.`;
  throw new Refusal({ code: 'out-of-range', text, rule: bounds.rule, field });
}
