import { Temporal } from 'temporal-polyfill';

/** Milliseconds since 1970-01-01 UTC, on the exchange clock. */
export type Instant = number;

/** A New York calendar date, `2026-03-20`. Such strings sort in date order. */
export type IsoDate = string;

export const EXCHANGE_ZONE = 'America/New_York';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Whether the text is a real date in the century that option symbols can name. */
export function isIsoDate(text: string): boolean {
  const match = /^(20\d\d)-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return false;
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])];
  const days = [31, year % 4 === 0 ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  return days !== undefined && day >= 1 && day <= days;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}

/** 1 is Monday, 7 Sunday. */
export function dayOfWeek(date: IsoDate): number {
  return Temporal.PlainDate.from(date).dayOfWeek;
}

/** The instant of a New York date and time of day (`09:30`, `09:30:01.250`). */
export function instantOf(date: IsoDate, time: string): Instant {
  return Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(EXCHANGE_ZONE).epochMilliseconds;
}

const wallClock = new Intl.DateTimeFormat('en-US', {
  timeZone: EXCHANGE_ZONE,
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
  hourCycle: 'h23',
});

/** `2026-03-02 10:00:00.000` in New York, on any machine. */
export function formatInstant(at: Instant): string {
  const [month, day, year, hour, minute, second, ms] = wallClock.format(at).split(/\D+/);
  return `${[year, month, day].join('-')} ${[hour, minute, second].join(':')}.${String(ms)}`;
}

/**
 * Caches the date of the latest hour, because every trade needs its date and `Intl` is slow. New York is a whole
 * number of hours from UTC, so the date never changes within an hour.
 */
let latestHour = { hour: NaN, date: '' };

export function dateOf(at: Instant): IsoDate {
  const hour = Math.floor(at / HOUR_MS);
  if (hour !== latestHour.hour) latestHour = { hour, date: formatInstant(at).slice(0, 10) };
  return latestHour.date;
}

/** `10:00:00.000` in New York. */
export function timeOf(at: Instant): string {
  return formatInstant(at).slice(11);
}

/** Reads `09:30`, `09:30:01.250` or `2026-03-03 09:26` as New York time; `today` supplies a missing date. */
export function parseInstant(text: string, today: IsoDate): Instant | undefined {
  const match = /^(?:(\d{4}-\d\d-\d\d)[ T]+)?([01]?\d|2[0-3])(:[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?)$/.exec(
    text.trim(),
  );
  if (!match) return undefined;
  const [, date = today, hour = '', rest = ''] = match;
  return isIsoDate(date) ? instantOf(date, hour.padStart(2, '0') + rest) : undefined;
}

const UNITS_MS: Readonly<Record<string, number>> = { h: HOUR_MS, m: MINUTE_MS, s: SECOND_MS, ms: 1 };

/** Reads `500ms`, `1.5s`, `16m` or `2h` as whole milliseconds. */
export function parseDuration(text: string): number | undefined {
  const match = /^(\d{1,9})(?:\.(\d{1,3}))?\s*(ms|s|m|h)$/.exec(text.trim().toLowerCase());
  if (!match) return undefined;
  const [, whole = '', fraction = '', unit = ''] = match;
  const ms = (Number(whole + fraction.padEnd(3, '0')) * (UNITS_MS[unit] ?? NaN)) / 1000;
  return Number.isSafeInteger(ms) ? ms : undefined;
}

/** The shortest exact spelling that `parseDuration` reads back. */
export function formatDuration(ms: number): string {
  const [unit, size] = Object.entries(UNITS_MS).find(([, each]) => ms >= each && ms % each === 0) ?? [
    'ms',
    1,
  ];
  return `${ms / size}${unit}`;
}
