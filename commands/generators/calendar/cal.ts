import {
  Columns,
  command,
  DateTime,
  type Environment,
  flag,
  type List,
  MONTHS,
  Rec,
  type ShellError,
  shellError,
  type Span,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { paint, styleCode } from "../../shared/ansi_style.ts";

const DAYS = ["su", "mo", "tu", "we", "th", "fr", "sa"];
const FURTHEST_YEAR = 262_142;

export const cal = command({
  name: "cal",
  description: "Show a calendar of this month, or of a whole year.",
  searchTerms: ["calendar", "month"],
  needs: ["table"],
  io: "nothing -> string, nothing -> table",
  flags: {
    year: toggle("Add a column for the year", "y"),
    quarter: toggle("Add a column for the quarter", "q"),
    month: toggle("Add a column for the month's number", "m"),
    "as-table": toggle("Give a table of weeks, rather than text", "t"),
    "full-year": flag("int", "Show all of this year"),
    "week-start": flag("string", "The day that weeks begin on", undefined, { choices: DAYS }),
    "month-names": toggle("Add a column for the month's name"),
  },
  examples: [
    ["This month, from Monday", "cal --week-start mo"],
    ["The first Friday of 2030", "cal -t --full-year 2030 | get fr.0", "4"],
  ],
  run({ flags }, _, call) {
    const { "week-start": startName = "su", "full-year": fullYear } = flags;
    const start = DAYS.indexOf(startName);
    if (start < 0) throw refusal(`must be one of ${DAYS.join(", ")}`, call.spanOf("week-start"));
    const today = DateTime.now().civil;
    const year = Number(fullYear ?? today.year);
    if (Math.abs(year) > FURTHEST_YEAR) {
      throw refusal("year out of range", call.spanOf("full-year"));
    }
    const months = fullYear === undefined ? [today.month] : MONTHS.map((_, i) => i + 1);
    const dayNames = [...DAYS.slice(start), ...DAYS.slice(0, start)];
    const rows = months.flatMap((month) => {
      const labels = Rec.of({
        year: flags.year ? year : undefined,
        quarter: flags.quarter ? Math.ceil(month / 3) : undefined,
        month: flags.month ? month : undefined,
        month_name: flags["month-names"] ? MONTHS[month - 1]!.toLowerCase() : undefined,
      });
      const columns = Columns.of([...labels.keys, ...dayNames]);
      const marksToday = !flags["as-table"] && year === today.year && month === today.month;
      const show = (day: Value) => marksToday && day === today.day ? marked(day, call.env) : day;
      return weeksOf(year, month, start)
        .map((week) => new Rec(columns, labels.values.concat(week.map(show))));
    });
    return flags["as-table"] ? rows : call.invoke("table", rows, { flags: { index: false } });
  },
});

function marked(day: number, env: Environment): string {
  const style = env.setting("color_config", "header");
  return paint(`${day}`, typeof style === "string" || style instanceof Rec ? styleCode(style) : "");
}

function refusal(label: string, span: Span): ShellError {
  return shellError("type_mismatch", "Type mismatch.", { label, span });
}

/** Seven cells to a week, with null for the days of other months. */
function weeksOf(year: number, month: number, firstWeekday: number): List[] {
  const date = new Date(0);
  date.setUTCFullYear(year, month, 0);
  const length = date.getUTCDate();
  date.setUTCDate(1);
  const lead = (date.getUTCDay() - firstWeekday + 7) % 7;
  return Array.from({ length: Math.ceil((lead + length) / 7) }, (_, week) =>
    DAYS.map((_, i) => {
      const day = week * 7 + i - lead + 1;
      return day >= 1 && day <= length ? day : null;
    }));
}
