import {
  addInts,
  baseOf,
  ByteStream,
  type Call,
  command,
  flag,
  type FlagValues,
  isInt,
  isSequence,
  itemsOf,
  type List,
  listFrom,
  type ListStream,
  type Metadata,
  metadataOf,
  Rec,
  shellError,
  Stream,
  toggle,
  typeName,
  type Value,
} from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";
import { Cell } from "./cell.ts";
import { collapsed } from "./collapsed.ts";
import { columnOf, draw } from "./draw.ts";
import { Expansion } from "./expanded.ts";
import { iconFor, namePainter } from "./file_names.ts";
import { fit } from "./fit.ts";
import { flatList, flatRecord, type Numbering } from "./flat.ts";
import { hexDump } from "./hex_dump.ts";
import { Look, screenWidth } from "./look.ts";
import { abbreviatedPage, abbreviatedRecord, pagesOf } from "./pages.ts";
import { THEMES } from "./themes.ts";

const DIMMED = "\x1b[2m";

const flags = {
  theme: flag("string", "The style of the lines", "t", { choices: [...THEMES.keys()] }),
  index: flag("any", "Whether to number the rows, or the number to start from", "i"),
  width: flag("int", "The width to fit, in terminal columns", "w"),
  expand: toggle("Draw lists and records inside cells as tables too", "e"),
  "expand-deep": flag("int", "With --expand, how many levels to open", "d"),
  flatten: toggle("With --expand, put a list of plain values on one line"),
  "flatten-separator": flag("string", "What --flatten puts between values; a space by default"),
  collapse: toggle("Draw nested data in one grid, with shared lines", "c"),
  abbreviated: flag("int", "Show only this many rows at each end", "a"),
  list: toggle("List the themes", "l"),
  icons: toggle("Put a Nerd Fonts icon before each file's name", "o"),
};

export const table = command({
  name: "table",
  description: "Draw a list or record as a table, and binary as a hex dump.",
  details: "A column named `index` takes the place of the row numbers. A stream is drawn a page " +
    "at a time. The settings under `$env.config.table` decide whatever the flags don't.",
  searchTerms: ["display", "render"],
  io: "any -> any",
  flags,
  examples: [
    [
      "A Markdown table without row numbers",
      "[[pet legs]; [hen 2]] | table --theme markdown --index false",
      '"| pet | legs |\\n|-----|------|\\n| hen |    2 |\\n"',
    ],
    ["Open nested data", "{name: hen, eggs: [3 0 2]} | table --expand"],
    ["The ends of a long list", "1..1000 | table --abbreviated 3"],
  ],
  run({ flags }, input, call) {
    if (flags.list) return [...THEMES.keys()];
    const view = new View(flags, metadataOf(input), call);
    const data = input instanceof Stream ? input : checked(baseOf(input));
    if (data instanceof Rec) return view.record(data);
    if (data instanceof Uint8Array) {
      return ByteStream.from("string", hexDump([data], view.look, data.length));
    }
    if (data instanceof ByteStream && data.kind === "binary") {
      return ByteStream.from("string", hexDump(data, view.look), data);
    }
    if (!isSequence(data)) return data;
    const items = itemsOf(data);
    return ByteStream.from("string", view.pages(items), items);
  },
});

/** What the flags, the settings and the data's metadata ask for. */
class View {
  readonly look: Look;
  readonly #width: number;
  readonly #numbering: Numbering;
  readonly #abbreviated: number | undefined;
  readonly #decorate: (row: Value) => Value;

  constructor(
    readonly given: FlagValues<typeof flags>,
    readonly metadata: Metadata | undefined,
    readonly call: Call,
  ) {
    this.look = new Look(call, themeNamed(given.theme, call));
    const width = Number(given.width ?? screenWidth());
    const abbreviated = given.abbreviated ?? this.look.settings.get("abbreviated_row_count");
    this.#width = width < 0 ? Infinity : width;
    this.#numbering = numberingOf(given.index ?? null, this.look, call);
    this.#abbreviated = isInt(abbreviated) ? Math.max(0, Number(abbreviated)) : undefined;
    this.#decorate = pathDecorator(metadata?.pathColumns ?? [], given.icons, this.look, call);
  }

  record(whole: Rec): string {
    if (whole.size === 0) return this.#placeholder("empty record");
    const count = this.#abbreviated;
    const record = this.#decorate(
      count === undefined ? whole : abbreviatedRecord(whole, count),
    ) as Rec;
    if (this.given.collapse) return this.#orApology(collapsed(record, this.#width, this.look));
    return this.#orApology(
      this.given.expand
        ? this.#expansion(this.#numbering).record(record, this.#width)?.text
        : flatRecord(record, this.#width, this.look),
    );
  }

  *pages(items: ListStream): Generator<string> {
    const count = this.#abbreviated;
    if (count === 0) return;
    const { mode, from } = this.#numbering;
    let drawn = 0;
    for (const page of count ? abbreviatedPage(items, count) : pagesOf(items, this.look.settings)) {
      const text = this.#page(page.map(this.#decorate), { mode, from: addInts(from, drawn) });
      yield this.#orApology(text && `${text}\n`);
      drawn += page.length;
    }
    const placeholder = drawn === 0 ? this.#placeholder("empty list") : "";
    if (placeholder !== "") yield `${placeholder}\n`;
  }

  #page(rows: List, numbering: Numbering): string | undefined {
    if (this.given.collapse) return collapsed(rows, this.#width, this.look);
    if (this.given.expand) return this.#expansion(numbering).list(rows, this.#width, true)?.text;
    const favoured = listFrom(this.metadata?.custom?.get("table_width_priority_columns") ?? null);
    return flatList(rows, this.#width, this.look, numbering, favoured);
  }

  #expansion(numbering: Numbering): Expansion {
    const { "expand-deep": depth = Infinity, flatten, "flatten-separator": separator } = this.given;
    return new Expansion(
      this.look,
      numbering,
      Number(depth),
      flatten ? separator ?? " " : undefined,
    );
  }

  #orApology(text: string | undefined): string {
    return text ?? `Couldn't fit table into ${this.#width} columns!`;
  }

  #placeholder(text: string): string {
    const { look } = this;
    if (look.settings.get("show_empty") === false) return "";
    const cell = new Cell(text, "left", look.hasColor ? DIMMED : "");
    const plain = new Look(this.call, THEMES.get("rounded"));
    const columns = fit([columnOf([cell])], this.#width, plain);
    return this.#orApology(columns && draw(columns, plain));
  }
}

function themeNamed(name: string | undefined, call: Call) {
  const theme = THEMES.get(name?.toLowerCase() ?? "");
  if (theme !== undefined || name === undefined) return theme;
  throw shellError("cant_convert", "Can't convert to theme.", {
    label: `there is no theme '${name}'`,
    span: call.spanOf("theme"),
    help: "`table --list` shows them.",
  });
}

function numberingOf(index: Value, look: Look, call: Call): Numbering {
  const mode = look.settings.get("index_mode") as Numbering["mode"];
  if (index === null) return { mode, from: 0 };
  if (typeof index === "boolean") return { mode: index ? "always" : "never", from: 0 };
  if (isInt(index) && index >= 0) return { mode, from: index };
  throw shellError(isInt(index) ? "unsupported_input" : "cant_convert", "Can't convert to index.", {
    label: `expected a bool, or an int that is not negative, but got this ${typeName(index)}`,
    span: call.spanOf("index"),
  });
}

/** Adds colours, links and icons to the cells that hold paths. */
function pathDecorator(columns: readonly string[], hasIcons: boolean, look: Look, { env }: Call) {
  const isPainted = look.hasColor && env.setting("ls", "use_ls_colors") === true;
  if (columns.length === 0 || !(isPainted || hasIcons)) return (row: Value) => row;
  // A link to a file on this machine is no use to a terminal on another.
  const isLinked = env.setting("ls", "clickable_links") === true &&
    env.setting("shell_integration", "osc8") === true && !env.text("SSH_CLIENT");
  const painted = isPainted ? namePainter(env, isLinked) : String;
  const decorated = (cell: Value, key: string) => {
    if (typeof cell !== "string" || !columns.includes(key)) return cell;
    return (hasIcons ? `${iconFor(cell, env)}  ` : "") + painted(cell);
  };
  return (row: Value) => row instanceof Rec ? row.map(decorated) : row;
}
