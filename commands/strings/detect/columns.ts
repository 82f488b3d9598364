import { ItemStack } from "../../../protocol/item_stack.ts";
import {
  ByteStream,
  Columns,
  command,
  flag,
  type Range,
  Rec,
  shellError,
  type Span,
  toggle,
} from "../../../protocol/mod.ts";
import { countOf } from "../../shared/counts.ts";
import { endWithin, requireIntRange, startWithin } from "../../shared/range_bounds.ts";
import { linesOf } from "../lines.ts";
import { collectedText } from "../text_cells.ts";
import { isSpaceAt } from "../../shared/white_space.ts";
import { alignedFields } from "./aligned_fields.ts";

const [OPENERS, CLOSERS] = ["([{", ")]}"];
const RULE = /^\s*[-=+|\u2500-\u257f]*\s*$/;
const BAR = /[|│┃║┆┇┊┋]/g;

const words = new ItemStack<string>();

/** Cuts at white space, but not inside quotes or brackets. */
function wordsOf(line: string): string[] {
  const isPlain = !/["'`([{]/.test(line);
  for (let at = 0; at < line.length; at++) {
    const start = at;
    if (isPlain) { while (at < line.length && !isSpaceAt(line, at)) at++; }
    else at = wordEnd(line, at);
    if (at > start) words.push(line.slice(start, at));
  }
  return words.popFrom(0);
}

function wordEnd(line: string, start: number): number {
  const closers: string[] = [];
  for (let at = start; at < line.length; at++) {
    const character = line[at]!;
    if (character === '"' || character === "'" || character === "`") {
      at = line.indexOf(character, at + 1);
      if (at < 0) break;
    } else if (OPENERS.includes(character)) closers.push(CLOSERS[OPENERS.indexOf(character)]!);
    else if (closers.length === 0 && isSpaceAt(line, at)) return at;
    else if (character === closers.at(-1)) closers.pop();
  }
  return line.length;
}

/** The fields of a drawn table: its words if there is one for each heading, else what lies under. */
function boxedFields(lines: readonly string[]): string[][] {
  const bare = lines.map((line) => line.replace(BAR, " "));
  const headings = wordsOf(bare[0]!);
  const hasBars = bare[0] !== lines[0];
  let searched = 0;
  const starts = headings.map((heading) => {
    searched = bare[0]!.indexOf(heading, searched) + heading.length;
    return searched - heading.length;
  });
  return bare.map((line, i) => {
    const found = wordsOf(line);
    if (hasBars && found.length === headings.length) return found;
    const cells = lines[i]!.trim().split(BAR).slice(1, -1);
    if (hasBars && cells.length === headings.length) return cells.map((cell) => cell.trim());
    return starts.map((start, n) => line.slice(n === 0 ? 0 : start, starts[n + 1]).trim());
  });
}

/** Replaces the items in a range with what `merge` makes of them. */
function combiner(range: Range | undefined, width: number, span: Span) {
  const start = range === undefined ? 0 : startWithin(requireIntRange(range, span), width);
  const end = range === undefined ? 0 : endWithin(range, width);
  if (range !== undefined && start >= width) {
    throw shellError("record_cols_vals_mismatch", "There are no such columns to combine.", {
      label: `the table has ${width} columns`,
      span,
    });
  }
  return (items: string[], merge: (parts: string[]) => string) =>
    end - start < 2 ? items : items.toSpliced(start, end - start, merge(items.slice(start, end)));
}

export const detectColumns = command({
  name: "detect columns",
  description: "Read text that is laid out in columns as a table.",
  details: "A line with more or fewer words than the heading is kept whole, in a column named " +
    "`data`; if the first row is such a line, all are. --guess copes with spaces inside cells.",
  io: "string -> table, table -> table",
  isConst: true,
  flags: {
    skip: flag("int", "How many lines to pass over first", "s"),
    "no-headers": toggle("The first line is a row like the others", "n"),
    "ignore-box-chars": toggle("Leave out the rules and bars of a drawn table", "i"),
    "combine-columns": flag("range", "Join these columns into one", "c"),
    guess: toggle("Find the columns from the gaps that line up"),
  },
  examples: [
    ["Read a listing", '"pid cmd\\n12 vi" | detect columns', "[[pid, cmd]; ['12', vi]]"],
    [
      "Allow spaces in cells",
      '"city      n\\nNew York  8" | detect columns --guess',
      "[[city, n]; ['New York', '8']]",
    ],
  ],
  run({ flags }, input, call) {
    const skipped = countOf(flags.skip ?? 0, call.spanOf("skip"));
    if (typeof input !== "string" && !(input instanceof ByteStream)) return input;
    const isBoxed = flags["ignore-box-chars"];
    const lines = linesOf(collectedText(input))
      .slice(skipped).filter((line) =>
        isBoxed ? !RULE.test(line) : !flags.guess || /\S/.test(line)
      );
    if (lines.length === 0) return null;
    const rows = flags.guess
      ? alignedFields(lines)
      : isBoxed
      ? boxedFields(lines)
      : lines.map(wordsOf);
    const first = flags["no-headers"] ? 0 : 1;
    const names = rows[0]!.map((heading, i) => first === 0 ? `column${i}` : heading);
    if (new Set(names).size < names.length) {
      throw shellError("failed_to_detect_columns", "Failed to detect columns.", {
        label: "two columns have the same heading",
        help: "Try --no-headers, or --skip to pass over a title.",
      });
    }
    const unsplit = (data: string) => Rec.of({ data });
    if (rows.length > 1 && rows[1]!.length !== names.length) return lines.map(unsplit);
    const combine = combiner(
      flags["combine-columns"],
      names.length,
      call.spanOf("combine-columns"),
    );
    const columns = Columns.of(combine(names, (parts) => parts[0]!));
    const spaced = (parts: string[]) => parts.join(" ");
    return rows.slice(first).map((row, i) =>
      row.length === names.length
        ? new Rec(columns, combine(row, spaced))
        : unsplit(lines[i + first]!)
    );
  },
});
