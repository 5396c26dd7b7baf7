import { describe, expect, it } from 'vitest';
import {
  addDays,
  closeOn,
  closesEarly,
  dayOfWeek,
  fridayExpiration,
  instantOf,
  isBusinessDay,
  nextBusinessDay,
} from '../../../engine/index.ts';

describe('the calendar (§1)', () => {
  it.each([
    [2025, '07-03 11-28 12-24'],
    [2026, '11-27 12-24'],
    [2027, '11-26'],
    [2028, '07-03 11-24'],
  ])('closes early in %i on %s', (year, days) => {
    const dates = Array.from({ length: 365 }, (_, index) => addDays(`${year}-01-01`, index));
    expect(dates.filter(closesEarly)).toEqual(days.split(' ').map((day) => `${year}-${day}`));
  });

  it("gives a class's close on a date", () => {
    expect(closeOn('2026-11-27', '16:00')).toBe(instantOf('2026-11-27', '13:00'));
    expect(closeOn('2026-11-27', '16:15')).toBe(instantOf('2026-11-27', '13:15'));
    expect(closeOn('2026-11-30', '16:15')).toBe(instantOf('2026-11-30', '16:15'));
  });

  it.each([
    [2026, '01-01 01-19 02-16 04-03 05-25 06-19 07-03 09-07 11-26 12-25'],
    [2027, '01-01 01-18 02-15 03-26 05-31 06-18 07-05 09-06 11-25 12-24'],
    [2028, '01-17 02-21 04-14 05-29 06-19 07-04 09-04 11-23 12-25'],
    [2023, '01-02 01-16 02-20 04-07 05-29 06-19 07-04 09-04 11-23 12-25'],
    [2020, '01-01 01-20 02-17 04-10 05-25 07-03 09-07 11-26 12-25'],
  ])('knows the weekdays on which %i is closed', (year, expected) => {
    const days = Array.from({ length: 365 }, (_, index) => addDays(`${year}-01-01`, index));
    const closed = days.filter((day) => dayOfWeek(day) <= 5 && !isBusinessDay(day));
    expect(closed.map((day) => day.slice(5)).join(' ')).toBe(expected);
  });

  it.each(['2008-03-21', '2038-04-23', '2049-04-16', '2076-04-17'])(
    'finds the unusual Good Friday of %s',
    (day) => {
      expect([addDays(day, -7), day, addDays(day, 7)].map(isBusinessDay)).toEqual([true, false, true]);
    },
  );

  it('steps over weekends and holidays', () => {
    expect(['2026-03-02', '2026-03-06', '2026-12-31'].map(nextBusinessDay)).toEqual([
      '2026-03-03',
      '2026-03-09',
      '2027-01-04',
    ]);
    expect(['2026-03-16', '2026-03-20', '2026-03-30'].map(fridayExpiration)).toEqual([
      '2026-03-20',
      '2026-03-20',
      '2026-04-02',
    ]);
  });
});
