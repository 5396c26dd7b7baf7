import { describe, expect, it } from 'vitest';
import {
  dateOf,
  formatDuration,
  formatInstant,
  parseDuration,
  parseInstant,
  timeOf,
} from '../../../engine/index.ts';

describe('exchange time', () => {
  it.each([
    ['9:30', '2026-03-02T14:30Z'],
    ['09:30:01.25', '2026-03-02T14:30:01.250Z'],
    ['2026-07-01 09:30', '2026-07-01T13:30Z'],
    ['2026-03-03T23:59:59', '2026-03-04T04:59:59Z'],
  ])('reads %s in New York', (text, utc) => {
    expect(parseInstant(text, '2026-03-02')).toBe(Date.parse(utc));
  });

  it.each(['', '24:00', '09:60', '930', '2026-03-02', '2026-02-30 09:30', '09:30Z'])(
    'does not guess at "%s"',
    (text) => {
      expect(parseInstant(text, '2026-03-02')).toBeUndefined();
    },
  );

  it('writes New York time, either side of midnight', () => {
    const midnight = Date.parse('2026-03-03T05:00Z');
    expect([formatInstant(midnight), dateOf(midnight - 1), timeOf(midnight - 1)]).toEqual([
      '2026-03-03 00:00:00.000',
      '2026-03-02',
      '23:59:59.999',
    ]);
  });

  it.each([
    ['500ms', 500],
    ['1500ms', 1500],
    ['15s', 15_000],
    ['16m', 960_000],
    ['2h', 7_200_000],
    ['0ms', 0],
  ])('reads and writes %s', (text, ms) =>
    expect([parseDuration(text), formatDuration(ms)]).toEqual([ms, text]),
  );

  it('takes only whole milliseconds, with a unit', () => {
    expect(['1.1s', '0.5ms', '5', '-1s', '1d'].map(parseDuration)).toEqual([
      1100,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });
});
