import {
  bytesOf,
  type Call,
  type Columns,
  command,
  flag,
  type FlagValues,
  ListStream,
  missingParameter,
  type PipelineData,
  Rec,
  shellError,
  toggle,
  type Value,
} from "../../../protocol/mod.ts";
import { countOf } from "../../shared/counts.ts";
import { lineBlocks } from "../../shared/decoding.ts";
import { converted } from "../content_types.ts";
import { columnsByWidth } from "../header.ts";
import { choiceOf } from "../options.ts";
import { detectLayout } from "./layout.ts";
import { CsvReader, delimiterError } from "./reader.ts";

const TRIMS = ["none", "all", "headers", "fields"] as const;
const DECIMAL_MARKS = [".", ","] as const;

const readingFlags = {
  comment: flag("string", "Skip lines that start with this character", "c"),
  quote: flag("string", 'The character around cells that hold separators; " by default', "q"),
  escape: flag("string", "The character that makes a quote inside a cell plain", "e"),
  noheaders: toggle("The first row is data, not column names", "n"),
  flexible: toggle("Let rows have more or fewer cells than the header"),
  "no-infer": toggle("Keep numbers as strings"),
  trim: flag("string", "Drop space around all, headers, fields or none", "t", { choices: TRIMS }),
  decimal: flag("string", "The decimal mark: . or ,", undefined, { choices: DECIMAL_MARKS }),
  skip: flag("int", "How many lines stand above the table"),
};
type ReadingFlags = FlagValues<typeof readingFlags> & { readonly separator?: string };

export const fromCsv = command({
  name: "from csv",
  description: "Read comma-separated values as a table.",
  details: "A file from `open` may instead use semicolons or tabs, and have a title or blank " +
    "rows. Giving --separator turns that detection off.",
  io: "string -> table",
  flags: {
    separator: flag("string", "The character between cells, or its four hex digits", "s"),
    ...readingFlags,
  },
  examples: [
    [
      "Numbers are found, if that loses nothing",
      '"n,zip\\n7,01067" | from csv',
      "[[n zip]; [7 '01067']]",
    ],
    [
      "Read a German export",
      `"item;price\\ntea;2,5" | from csv --separator ';' --decimal ','`,
      "[[item price]; [tea 2.5]]",
    ],
  ],
  run: ({ flags }, input, call) => readTable(input, ",", flags, call),
});

export const fromTsv = command({
  name: "from tsv",
  description: "Read tab-separated values as a table.",
  io: "string -> table",
  flags: readingFlags,
  examples: [["Read rows without a header", '"a\\t1" | from tsv -n', "[[column0 column1]; [a 1]]"]],
  run: ({ flags }, input, call) => readTable(input, "\t", flags, call),
});

function separatorCode(text: string, call: Call): number {
  const code = text.length === 1
    ? text.charCodeAt(0)
    : /^[0-9a-f]{4}$/i.test(text)
    ? parseInt(text, 16)
    : -1;
  if (code >= 0 && code !== 0x0a && code !== 0x0d) return code;
  throw shellError("non_utf8_custom", "Invalid separator.", {
    label: "the separator should be a single char, or four hex digits, and not a line end",
    span: call.spanOf("separator"),
  });
}

function characterCode(name: "comment" | "quote" | "escape", flags: ReadingFlags, call: Call) {
  const text = flags[name];
  if (text === undefined) return name === "quote" ? 0x22 : -1;
  if (text.length === 1 && text !== "\n" && text !== "\r") return text.charCodeAt(0);
  throw missingParameter(`single character ${name}`, call.spanOf(name));
}

function readTable(input: PipelineData, usual: string, flags: ReadingFlags, call: Call) {
  const bytes = bytesOf(input);
  try {
    const detects = bytes.metadata?.source !== undefined && flags.separator === undefined;
    const rows = new TableRows(lineBlocks(bytes), usual, detects, flags, call);
    return converted(input, ListStream.pulling(() => rows.next(), () => bytes.close()));
  } catch (error) {
    bytes.close();
    throw error;
  }
}

/** Reads the first block, settles the layout by it, and stops just above the header. */
function startReading(
  blocks: Iterator<string, void>,
  usual: string,
  detects: boolean,
  flags: ReadingFlags,
  call: Call,
): { reader: CsvReader; separator: number } {
  const [quote, escape] = [
    characterCode("quote", flags, call),
    characterCode("escape", flags, call),
  ];
  const comment = characterCode("comment", flags, call);
  const sample = blocks.next().value ?? "";
  // Excel reads and writes a first line that names the separator.
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(sample)?.[1];
  let separator = separatorCode(flags.separator ?? declared ?? usual, call);
  let skip = countOf(flags.skip ?? (declared === undefined ? 0 : 1), call.spanOf("skip"));
  if (detects) {
    const title = !flags.noheaders && !flags.flexible && flags.skip === undefined;
    const freedom = { separator: declared === undefined, title };
    const found = detectLayout(sample, { separator, quote, escape, comment }, skip, freedom);
    separator = found.separator;
    if (title) skip = found.skip;
  }
  const reader = new CsvReader(sample, blocks, { separator, quote, escape, comment });
  reader.skipLines(skip);
  return { reader, separator };
}

const DECIMAL_COMMA = /^[-+]?\d+(?:[. \u00a0\u202f]\d{3})*,\d+$/;

class TableRows {
  readonly #reader: CsvReader;
  readonly #columnsOf: (width: number) => Columns;
  readonly #isFlexible: boolean;
  readonly #dropsBlankRows: boolean;
  readonly #doubtsCommas: boolean;
  /** Without a header, the first row sets them. */
  #columns: Columns | undefined;

  constructor(
    blocks: Iterator<string, void>,
    usual: string,
    detects: boolean,
    flags: ReadingFlags,
    call: Call,
  ) {
    const trim = choiceOf(flags.trim, TRIMS, call.spanOf("trim"), "type_mismatch");
    const point = choiceOf(flags.decimal, DECIMAL_MARKS, call.spanOf("decimal"));
    const { reader, separator } = startReading(blocks, usual, detects, flags, call);
    reader.trims = trim === "all" || trim === "headers";
    const header = flags.noheaders ? undefined : reader.row() as string[] | undefined;
    reader.trims = trim === "all" || trim === "fields";
    if (!flags["no-infer"]) reader.point = point.charCodeAt(0);

    this.#reader = reader;
    this.#columnsOf = columnsByWidth(header ?? []);
    this.#columns = header && this.#columnsOf(header.length);
    this.#isFlexible = flags.flexible;
    this.#dropsBlankRows = detects;
    // Files use semicolons where the comma is the decimal mark, but `1,234` might mean either.
    this.#doubtsCommas = separator === 0x3b && flags.separator === undefined &&
      flags.decimal === undefined && !flags["no-infer"];
  }

  next(): Rec | undefined {
    for (let cells; (cells = this.#reader.row()) !== undefined;) {
      const columns = this.#columns ??= this.#columnsOf(cells.length);
      const width = columns.names.length;
      const fits = cells.length === width;
      if (width > 1 && this.#isBlankRow(cells, fits)) continue;
      if (this.#doubtsCommas) this.#refuseDecimalCommas(cells);
      if (fits) return new Rec(columns, cells);
      if (this.#isFlexible) return new Rec(this.#columnsOf(cells.length), cells);
      throw delimiterError(
        this.#reader.rowLine,
        `found a record with ${cells.length} fields, but the first has ${width} fields`,
        "Rows may differ with --flexible. For another separator use --separator, and for a title " +
          "above the header --skip, as in `open --raw FILE | from csv --skip 1`.",
      );
    }
    return undefined;
  }

  /** Outside a file only a line of spaces is blank, and only if it could not be a row. */
  #isBlankRow(cells: readonly Value[], fits: boolean): boolean {
    if (!this.#dropsBlankRows) return !this.#isFlexible && cells.length === 1 && isBlank(cells[0]!);
    return (!fits || cells[0] === "") && cells.every(isBlank);
  }

  #refuseDecimalCommas(cells: readonly Value[]): void {
    for (const cell of cells) {
      if (typeof cell !== "string" || !DECIMAL_COMMA.test(cell)) continue;
      throw delimiterError(
        this.#reader.rowLine,
        `'${cell}' may be a number with a decimal comma`,
        "If so, use `open --raw FILE | from csv --decimal ','`. With `--decimal '.'` it stays text.",
      );
    }
  }
}

function isBlank(cell: Value): boolean {
  return typeof cell === "string" && cell.trim() === "";
}
