import {
  type Call,
  cantConvert,
  CellPath,
  collect,
  type Columns,
  command,
  CustomValue,
  DateTime,
  DEFAULT_FILESIZE_STYLE,
  Duration,
  Filesize,
  filesizeText,
  flag,
  type FlagValues,
  Float,
  isList,
  ListStream,
  memoized,
  perColumns,
  type PipelineData,
  Rec,
  ShellError,
  shellError,
  toggle,
  toText,
  typeName,
  type Value,
} from "../../../protocol/mod.ts";
import { Escapes, type TextBuffer } from "../../../protocol/text_buffer.ts";
import { columnNames } from "../../shared/tables.ts";
import { bufferedStream } from "../../shared/text_stream.ts";
import { CONTENT_TYPES, converted } from "../content_types.ts";

const writingFlags = {
  noheaders: toggle("Leave out the row of column names", "n"),
  columns: flag("list<string>", "The columns to write, in order"),
};

export const toCsv = command({
  name: "to csv",
  description: "Write a table as comma-separated values.",
  io: "record -> string, table -> string",
  flags: { separator: flag("string", "The character between cells", "s"), ...writingFlags },
  examples: [
    ["Cells are quoted if need be", "[[n at]; [1 'a,b']] | to csv", `"n,at\\n1,\\"a,b\\"\\n"`],
    ["Choose the columns", "{a: 1, b: 2} | to csv --columns [b a] -s ';'", '"b;a\\n2;1\\n"'],
  ],
  run: ({ flags }, input, call) =>
    converted(
      input,
      writeTable(input, separatorOf(flags.separator, call), flags),
      CONTENT_TYPES.csv,
    ),
});

export const toTsv = command({
  name: "to tsv",
  description: "Write a table as tab-separated values.",
  io: "record -> string, table -> string",
  flags: writingFlags,
  examples: [["Write only the data", "[[a b]; [1 2]] | to tsv --noheaders", '"1\\t2\\n"']],
  run: ({ flags }, input) => converted(input, writeTable(input, "\t", flags), CONTENT_TYPES.tsv),
});

function separatorOf(given = ",", call: Call): string {
  if (given === "\\t") return "\t";
  if (given.length === 1) return given;
  throw shellError("type_mismatch", "Type mismatch.", {
    label: "expected a single separator char",
    span: call.spanOf("separator"),
  });
}

function asRow(item: Value): Rec {
  if (item instanceof Rec) return item;
  if (item instanceof ShellError) throw item;
  throw shellError("unsupported_input", "Unsupported input", {
    label: `expected table or record, got ${typeName(item)}`,
  });
}

/** A stream's columns are those of its first row; a list's, those of all its rows. */
function writeTable(
  input: PipelineData,
  separator: string,
  flags: FlagValues<typeof writingFlags>,
) {
  const stream = input instanceof ListStream ? input : undefined;
  const head = stream === undefined ? collect(input) : stream.pull();
  const known = head === undefined ? [] : !stream && isList(head) ? head : [head];
  const names = flags.columns ?? columnNames(known.filter((item) => item instanceof Rec));
  const writer = new RowWriter(names, separator, flags.columns === undefined);

  // The header is the one item that is not a row.
  const hasHeader = !flags.noheaders &&
    (flags.columns !== undefined || (stream ? head instanceof Rec : true));
  const first = [...hasHeader ? [names] : [], ...known];
  let index = 0;
  const items = ListStream.pulling(
    () => index < first.length ? first[index++] : stream?.pull(),
    () => stream?.close(),
  );
  return bufferedStream(
    items,
    (item, buffer) => writer.line(item === names ? names : writer.cellsOf(asRow(item)), buffer),
  );
}

const QUOTE = 0x22;

/** Only a quote is changed; the others are listed because they call for quotes round the cell. */
const escapesFor = memoized((separator: string) =>
  new Escapes(`"\r\n${separator > "\x7f" ? "" : separator}`, (each) => each === '"' ? '""' : each)
);

class RowWriter {
  readonly #escapes: Escapes;
  /** Whether it is beyond ASCII, and so not among `#escapes`. */
  readonly #isSeparatorWide: boolean;
  readonly #positionsIn: (columns: Columns) => number[] | undefined;
  /** A separator such as `.` or `-` may turn up inside a number. */
  readonly #numbersAreSafe: boolean;

  constructor(names: readonly string[], private readonly separator: string, wantsAll: boolean) {
    this.#escapes = escapesFor(separator);
    this.#isSeparatorWide = separator > "\x7f";
    this.#numbersAreSafe = !/[-.\d]/.test(separator);
    const wanted = new Set(names);
    this.#positionsIn = perColumns((columns) => {
      if (columns.hasNames(names)) return undefined;
      const added = wantsAll ? columns.names.find((name) => !wanted.has(name)) : undefined;
      if (added === undefined) return names.map((name) => columns.indexOf(name));
      throw shellError("error", `streamed csv schema changed: new column '${added}' appeared`, {
        label: "the header is already written",
        help: "Name the columns with --columns, or `collect` the rows first.",
      });
    });
  }

  cellsOf({ columns, values }: Rec): readonly Value[] {
    return this.#positionsIn(columns)?.map((at) => at < 0 ? null : values[at]!) ?? values;
  }

  line(cells: readonly Value[], buffer: TextBuffer): void {
    const start = buffer.length;
    for (let i = 0; i < cells.length; i++) {
      if (i > 0) buffer.add(this.separator);
      this.#cell(cells[i]!, buffer);
    }
    // Readers skip an empty line.
    buffer.add(buffer.length === start ? '""\n' : "\n");
  }

  #cell(cell: Value, buffer: TextBuffer): void {
    if (this.#numbersAreSafe) {
      if (typeof cell === "number") return buffer.addInt(cell);
      if (cell instanceof Float && buffer.addShortDecimal(cell.value)) return;
    }
    const text = typeof cell === "string" ? cell : cellText(cell);
    const holdsWideSeparator = this.#isSeparatorWide && text.includes(this.separator);
    const start = buffer.length;
    if (buffer.addEscaped(text, this.#escapes) || holdsWideSeparator) {
      buffer.insertAscii(start, QUOTE);
      buffer.addAscii(QUOTE);
    }
  }
}

function cellText(cell: Value): string {
  if (typeof cell !== "object" || cell === null || cell instanceof Float) return toText(cell);
  if (cell instanceof DateTime) return cell.toString();
  if (cell instanceof CustomValue) return cellText(cell.toBase());
  if (cell instanceof ShellError) throw cell;
  if (cell instanceof Filesize) {
    const exact = filesizeText(cell.bytes, { ...DEFAULT_FILESIZE_STYLE, precision: null });
    return exact.includes(".") ? exact : filesizeText(cell.bytes);
  }
  if (cell instanceof Duration || cell instanceof CellPath || cell instanceof Uint8Array) {
    return toText(cell);
  }
  throw cantConvert(cell, "string", undefined, "A cell of CSV holds only a simple value.");
}
