/**
 * Between days since 1970 and the Gregorian calendar. The sums count years from March, which puts a
 * leap day last, and in eras of 400 years, after which the calendar repeats.
 */

const ERA_DAYS = 146_097;
/** From 1 March of the year 0 to 1970. */
const DAYS_TO_EPOCH = 719_468;
/** As far as the platform's dates, and so its time zones, reach. */
const MOST_DAYS = 100_000_000;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

function daysBeforeYear(yearOfEra: number): number {
  return yearOfEra * 365 + (yearOfEra >> 2) - (yearOfEra / 100 | 0);
}

function daysBeforeMonth(monthsSinceMarch: number): number {
  return (153 * monthsSinceMarch + 2) / 5 | 0;
}

/** `undefined` if there is no such day. */
export function epochDayOf(year: number, month: number, day: number): number | undefined {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month))) return undefined;
  const marchYear = month <= 2 ? year - 1 : year;
  const era = Math.floor(marchYear / 400);
  const days = era * ERA_DAYS + daysBeforeYear(marchYear - era * 400) +
    daysBeforeMonth((month + 9) % 12) + day - 1 - DAYS_TO_EPOCH;
  return Math.abs(days) <= MOST_DAYS ? days : undefined;
}

export function calendarDayOf(epochDay: number): { year: number; month: number; day: number } {
  const era = Math.floor((epochDay + DAYS_TO_EPOCH) / ERA_DAYS);
  const dayOfEra = epochDay + DAYS_TO_EPOCH - era * ERA_DAYS | 0;
  const leapDays = (dayOfEra / 1460 | 0) - (dayOfEra / 36_524 | 0) + (dayOfEra / 146_096 | 0);
  const yearOfEra = (dayOfEra - leapDays) / 365 | 0;
  const dayOfYear = dayOfEra - daysBeforeYear(yearOfEra);
  const monthsSinceMarch = (5 * dayOfYear + 2) / 153 | 0;
  return {
    year: era * 400 + yearOfEra + (monthsSinceMarch < 10 ? 0 : 1) | 0,
    month: (monthsSinceMarch + 2) % 12 + 1,
    day: dayOfYear - daysBeforeMonth(monthsSinceMarch) + 1,
  };
}
