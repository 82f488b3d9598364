import { type Environment, memoized } from "../../protocol/mod.ts";
import { type DateLocale, POSIX_LOCALE } from "../../protocol/strftime.ts";

const AMERICAN: DateLocale = {
  ...POSIX_LOCALE,
  layouts: { c: "%a %d %b %Y %r %Z", x: "%m/%d/%Y", X: "%r" },
};
const FIELD_CODES: Readonly<Record<string, string>> = { year: "%Y", month: "%m", day: "%d" };

/** The locale that the environment names for dates; American English if it names none. */
export function localeOf(env: Environment): DateLocale {
  return localeNamed(env.text("LC_ALL") ?? env.text("LC_TIME") ?? env.text("LANG") ?? "");
}

const localeNamed = memoized((name: string): DateLocale => {
  if (name === "POSIX") return POSIX_LOCALE;
  const tag = /^[a-z]{2,3}_[A-Z]{2}/.exec(name)?.[0].replace("_", "-");
  if (tag === undefined || tag === "en-US") return AMERICAN;
  if (Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return AMERICAN;
  const formatter = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC", calendar: "gregory" });
  // 2023 began on a Sunday.
  const months = Array.from({ length: 12 }, (_, i) => Date.UTC(2023, i));
  const week = Array.from({ length: 7 }, (_, i) => Date.UTC(2023, 0, i + 1));
  const layout = formatter({ dateStyle: "short" }).formatToParts(0);
  return {
    months: months.map(formatter({ month: "long" }).format),
    shortMonths: months.map(formatter({ month: "short" }).format),
    weekdays: week.map(formatter({ weekday: "long" }).format),
    shortWeekdays: week.map(formatter({ weekday: "short" }).format),
    layouts: {
      c: "%a %d %b %Y %T %Z",
      x: layout.map(({ type, value }) => FIELD_CODES[type] ?? value).join(""),
      X: "%T",
    },
  };
});
