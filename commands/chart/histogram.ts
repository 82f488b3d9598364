import {
  arg,
  CellPath,
  command,
  compareValues,
  flag,
  Float,
  itemsOf,
  kindOf,
  missingMember,
  type PipelineData,
  Rec,
  ShellError,
  shellError,
  typeName,
  type Value,
} from "../../protocol/mod.ts";
import { fixedText } from "../shared/number_text.ts";
import { distinctColumns } from "../shared/tables.ts";
import { ValueSet } from "../shared/value_set.ts";

/** The kinds that can be counted, in the order that settles ties between equal counts. */
const COUNTABLE = ["bool", "int", "float", "filesize", "duration", "datetime", "string", "binary"];
const OWN_COLUMNS = ["value", "count", "quantile", "percentage"];
const SCALES = ["normalize", "relative"];

export const histogram = command({
  name: "histogram",
  description: "Count how often each value occurs, and draw a bar for it.",
  searchTerms: ["frequency", "distribution"],
  io: "list<any> -> table",
  optional: {
    "column-name": arg("string", "The column to count, if the input is a table"),
    "frequency-column-name": arg("string", "The name for the column of bars"),
  },
  flags: {
    "percentage-type": flag(
      "string",
      "Measure counts against the total (normalize, the default) or the highest (relative)",
      "t",
      { choices: SCALES },
    ),
  },
  examples: [["Shares", "[a b a a] | histogram | get percentage", "['75.00%', '25.00%']"]],
  run({ "column-name": column, "frequency-column-name": bars = "frequency", flags }, input, call) {
    const refuse = (label: string, name: string) =>
      shellError("type_mismatch", "Type mismatch.", { label, span: call.spanOf(name) });
    const scale = flags["percentage-type"] ?? "normalize";
    if (!SCALES.includes(scale)) throw refuse(`must be ${SCALES.join(" or ")}`, "percentage-type");
    if (OWN_COLUMNS.includes(bars)) throw refuse("this name is taken", "frequency-column-name");
    const tallies = tally(input, column);
    if (tallies.length === 0 && column !== undefined) {
      throw missingMember(null, CellPath.from(column, call.spanOf("column-name")).members[0]!);
    }
    const whole = scale === "relative"
      ? tallies[0]?.count
      : tallies.reduce((n, t) => n + t.count, 0);
    const isFree = column !== undefined && column !== bars && !OWN_COLUMNS.includes(column);
    const columns = distinctColumns([isFree ? column : "value", ...OWN_COLUMNS.slice(1), bars]);
    return tallies.map(({ value, count }) => {
      const share = count / whole!;
      const percentage = `${fixedText(share * 100, 2)}%`;
      return new Rec(columns, [
        value,
        count,
        new Float(share),
        percentage,
        "*".repeat(share * 100),
      ]);
    });
  },
});

/** The distinct values with their counts, most frequent first. */
function tally(input: PipelineData, column: string | undefined) {
  const seen = new ValueSet();
  const counts: number[] = [];
  const rank = (value: Value) => COUNTABLE.indexOf(kindOf(value));
  itemsOf(input).forEach((item) => {
    if (item instanceof ShellError) throw item;
    const value = column === undefined
      ? item
      : item instanceof Rec
      ? item.get(column) ?? null
      : null;
    if (rank(value) >= 0) {
      const index = seen.add(value);
      counts[index] = (counts[index] ?? 0) + 1;
    } else if (column === undefined) {
      throw shellError("unsupported_input", "Unsupported input", {
        label: `can't count values of type ${typeName(value)}`,
        help: "For a table, name the column to count.",
      });
    }
  });
  return seen.values.map((value, i) => ({ value, count: counts[i]! })).sort((a, b) =>
    b.count - a.count || rank(a.value) - rank(b.value) || compareValues(a.value, b.value) || 0
  );
}
