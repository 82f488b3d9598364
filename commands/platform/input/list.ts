import {
  arg,
  type Call,
  type CellPath,
  Closure,
  command,
  flag,
  type FlagValues,
  followPath,
  incorrectValue,
  type List,
  listFrom,
  Rec,
  shellError,
  toggle,
  toText,
  type Value,
} from "../../../protocol/mod.ts";
import { terminalSize } from "../../../system/terminal.ts";
import { nextKey, withTerminal } from "../../../system/terminal_events.ts";
import { stripEscapes } from "../../shared/ansi_style.ts";
import { clustersOf, clusterWidth, displayWidth } from "../../shared/display_width.ts";
import { columnNames } from "../../shared/tables.ts";
import { Chooser } from "./chooser.ts";
import { Panel } from "./panel.ts";

const listFlags = {
  multi: toggle("Choose several: Space or Tab marks one, and `a` or Alt-A all", "m"),
  fuzzy: toggle("Narrow the list by typing", "f"),
  index: toggle("Give positions, not items", "i"),
  "no-footer": toggle("Leave out the line of counts", "n"),
  "no-separator": toggle("Leave out the rule under the query"),
  "case-sensitive": flag("oneof<bool, string>", "Whether case matters: true, false or smart", "s"),
  display: flag("oneof<cell-path, closure(any)>", "What to show, and search, for each item", "d"),
  "no-table": toggle("Show records as text, not in columns", "t"),
  "per-column": toggle("Match the query within one column at a time", "c"),
};
type Flags = FlagValues<typeof listFlags>;

interface Grid {
  readonly header?: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export const inputList = command({
  name: "input list",
  description: "Let the user choose from a list. Escape gives null.",
  searchTerms: ["menu", "select", "pick", "fzf"],
  io: "list<any> -> any, range -> int",
  optional: { prompt: arg("string", "What to show above the list") },
  flags: listFlags,
  examples: [
    ["Choose one", "[tea coffee] | input list 'Drink?'"],
    ["Search for several files", "ls | input list --fuzzy --multi --display name"],
  ],
  needsMainThread: true,
  run({ prompt, flags }, input, call) {
    const items = listFrom(input);
    if (items.length === 0) {
      throw shellError("type_mismatch", "Type mismatch.", { label: "expected a list with items" });
    }
    const cased = flags["case-sensitive"] ?? "smart";
    if (!["smart", "true", "false"].includes(String(cased))) {
      throw incorrectValue("expected true, false or smart", call.spanOf("case-sensitive"));
    }
    const grid = gridOf(items, flags, call);
    const chooser = new Chooser(grid.rows, {
      isMulti: flags.multi,
      isFuzzy: flags.fuzzy,
      isCaseSensitive: cased === "smart" ? undefined : String(cased) === "true",
      isPerColumn: flags["per-column"],
    });
    const chosen = withTerminal(() => choose(chooser, grid, prompt, flags));
    const results = chosen?.map((index) => flags.index ? index : items[index]!);
    return results === undefined ? null : flags.multi ? results : results[0]!;
  },
});

function gridOf(items: List, flags: Flags, call: Call): Grid {
  const cell = (value: Value) => stripEscapes(toText(value)).replace(/\p{Cc}/gu, " ");
  const { display } = flags;
  if (display instanceof Closure) {
    const runner = call.closure(display);
    return { rows: items.map((item) => [cell(runner.on(item))]) };
  }
  if (display !== undefined || flags["no-table"] || !items.every((item) => item instanceof Rec)) {
    const members = (display as CellPath | undefined)?.members ?? [];
    return { rows: items.map((item) => [cell(followPath(item, members))]) };
  }
  const names = columnNames(items);
  const rows = items.map((row) => names.map((name) => cell(row.get(name) ?? null)));
  return { header: names.map(cell), rows };
}

function choose(
  chooser: Chooser,
  { header, rows }: Grid,
  prompt: string | undefined,
  flags: Flags,
) {
  const widths = (header ?? []).map((name, i) =>
    rows.reduce((widest, row) => Math.max(widest, displayWidth(row[i]!)), displayWidth(name))
  );
  const lineOf = (row: readonly string[]) =>
    row.map((cell, i) => cell + " ".repeat(Math.max((widths[i] ?? 0) - displayWidth(cell), 0)))
      .slice(chooser.firstColumn).join(" │ ");
  const boxOf = (index: number) => !flags.multi ? "" : chooser.marked.has(index) ? "[x] " : "[ ] ";
  const panel = new Panel();
  try {
    while (true) {
      const { columns, rows: height } = terminalSize() ?? { columns: 80, rows: 24 };
      const { matches, cursor, marked, query } = chooser;
      const pageSize = Math.max(height - 6, 1);
      const first = cursor - cursor % pageSize;
      const page = matches.slice(first, first + pageSize);
      const count = `${Math.min(first + 1, matches.length)}-${first + page.length}`;
      const lines = [
        flags.fuzzy && !flags["no-separator"] && "─".repeat(columns - 1),
        header && " ".repeat(flags.multi ? 6 : 2) + lineOf(header),
        ...page.map((index, i) =>
          (first + i === cursor ? "> " : "  ") + boxOf(index) + lineOf(rows[index]!)
        ),
        !flags["no-footer"] &&
        `[${count} of ${matches.length}${flags.multi ? `, ${marked.size} selected` : ""}]`,
      ].filter((line) => typeof line === "string").map((line) => clipped(line, columns - 1));
      const title = prompt === undefined ? "" : `${prompt}\n`;
      if (flags.fuzzy) panel.draw(`${title}> ${query.before}`, [query.after, ...lines].join("\n"));
      else panel.draw(title + lines.join("\n"));
      const key = nextKey();
      const outcome = key && chooser.press(key, pageSize);
      if (outcome !== undefined) return outcome;
    }
  } finally {
    panel.draw("");
  }
}

function clipped(line: string, width: number): string {
  if (displayWidth(line) <= width) return line;
  let used = 0;
  return clustersOf(line).filter((each) => (used += clusterWidth(each)) < width).join("") + "…";
}
