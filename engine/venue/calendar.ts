import type { ClosingTime } from '../model/option-class.ts';
import { addDays, dayOfWeek, instantOf, type Instant, type IsoDate } from '../model/time.ts';

export const PRE_OPEN_TIME = '06:00';
export const QUOTES_TIME = '09:25';
export const OPEN_TIME = '09:30';

const [MONDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY] = [1, 4, 5, 6, 7];

function firstOnOrAfter(date: IsoDate, weekday: number): IsoDate {
  return addDays(date, (weekday - dayOfWeek(date) + 7) % 7);
}

/** A Saturday holiday closes the Friday before, and a Sunday one the Monday after. */
function observed(date: IsoDate): IsoDate {
  const weekday = dayOfWeek(date);
  return addDays(date, weekday === SATURDAY ? -1 : weekday === SUNDAY ? 1 : 0);
}

/** Easter is the Sunday after the Paschal full moon; the epact correction holds from 1900 to 2199. */
function goodFriday(year: number): IsoDate {
  const golden = year % 19;
  const days = (19 * golden + 24) % 30;
  const fullMoon = days === 29 || (days === 28 && golden > 10) ? days - 1 : days;
  return addDays(firstOnOrAfter(addDays(`${year}-03-21`, fullMoon + 1), SUNDAY), -2);
}

function thanksgiving(year: number): IsoDate {
  return firstOnOrAfter(`${year}-11-22`, THURSDAY);
}

const holidaysByYear = new Map<number, readonly IsoDate[]>();

/** Options 3 §1(e), and Juneteenth, which the US markets have kept since 2022. */
function holidaysOf(year: number): readonly IsoDate[] {
  const holidays = holidaysByYear.get(year) ?? [
    // When New Year's Day is a Saturday, the Friday before stays open, because it ends the accounting year.
    observed(`${year}-01-01`),
    firstOnOrAfter(`${year}-01-15`, MONDAY),
    firstOnOrAfter(`${year}-02-15`, MONDAY),
    goodFriday(year),
    firstOnOrAfter(`${year}-05-25`, MONDAY),
    ...(year >= 2022 ? [observed(`${year}-06-19`)] : []),
    observed(`${year}-07-04`),
    firstOnOrAfter(`${year}-09-01`, MONDAY),
    thanksgiving(year),
    observed(`${year}-12-25`),
  ];
  holidaysByYear.set(year, holidays);
  return holidays;
}

export function isBusinessDay(date: IsoDate): boolean {
  return dayOfWeek(date) < SATURDAY && !holidaysOf(Number(date.slice(0, 4))).includes(date);
}

/** The stock markets close at 13:00 on 3 July, the day after Thanksgiving and Christmas Eve, and options follow (§1(a)). */
export function closesEarly(date: IsoDate): boolean {
  const isEve = date.endsWith('-07-03') || date.endsWith('-12-24');
  return isEve ? isBusinessDay(date) : date === addDays(thanksgiving(Number(date.slice(0, 4))), 1);
}

const EARLY_CLOSES: Readonly<Record<ClosingTime, string>> = { '16:00': '13:00', '16:15': '13:15' };

/** When a class whose usual closing time is `closes` stops trading on `date`. */
export function closeOn(date: IsoDate, closes: ClosingTime): Instant {
  return instantOf(date, closesEarly(date) ? EARLY_CLOSES[closes] : closes);
}

function stepToBusinessDay(date: IsoDate, step: 1 | -1): IsoDate {
  let day = date;
  while (!isBusinessDay(day)) day = addDays(day, step);
  return day;
}

export function businessDayOnOrAfter(date: IsoDate): IsoDate {
  return stepToBusinessDay(date, 1);
}

export function nextBusinessDay(date: IsoDate): IsoDate {
  return businessDayOnOrAfter(addDays(date, 1));
}

/** The first Friday from `date`, or the business day before it if the exchange is shut then. */
export function fridayExpiration(date: IsoDate): IsoDate {
  return stepToBusinessDay(firstOnOrAfter(date, FRIDAY), -1);
}
