import {
  arg,
  collect,
  command,
  DateTime,
  incorrectValue,
  isList,
  missingParameter,
  Rec,
  resolvePath,
  unsupportedInput,
  type Value,
} from "../../../protocol/mod.ts";
import { entryOf, valueOf } from "../../../storage/kv/access.ts";
import type { Entry } from "../../../storage/kv/store.ts";
import { listLines, NUON, readText, textFormatOf, writeText } from "../../../storage/text_file.ts";
import { readFileStream } from "../../../system/files.ts";
import { chosenTable, storeFlags } from "../flags.ts";

function rowOf(entry: Entry): Rec {
  const { key, expiresAt } = entry;
  const expires = expiresAt ? new DateTime(BigInt(expiresAt) * 1_000_000n, 0) : undefined;
  return Rec.of({ key, value: valueOf(entry), expires });
}

function entriesIn(data: Value): Entry[] {
  if (data instanceof Rec) return data.entries().map(([key, value]) => entryOf(key, value));
  if (!isList(data)) throw unsupportedInput(data, "a record, or a table of keys and values");
  return data.map((row, index) => {
    const [key, value, expires = null] = ["key", "value", "expires"].map((field) =>
      row instanceof Rec ? row.get(field) : undefined
    );
    if (typeof key !== "string" || value === undefined) {
      throw incorrectValue(`row ${index} needs a string 'key', and a 'value'`);
    }
    if (expires === null) return entryOf(key, value);
    if (expires instanceof DateTime) {
      return entryOf(key, value, Number(expires.epochNanos / 1_000_000n));
    }
    throw incorrectValue(`'expires' in row ${index} must be a datetime`);
  });
}

export const kvExport = command({
  name: "kv export",
  description: "Write a table's keys as text, sorted and one to a line, so that it diffs well.",
  searchTerms: ["backup", "dump"],
  io: "any -> any",
  optional: {
    file: arg("path", "The file to write or replace: NUON, or JSON if it ends in .json"),
  },
  flags: storeFlags,
  examples: [
    ["Back the keys up", "kv set a 1; kv export keys.nuon; open keys.nuon", "[[key value]; [a 1]]"],
    ["Without a file, get the text", "kv set a 1; kv export | lines | length", "3"],
  ],
  needsMainThread: true,
  run({ file, flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    const rows = store.list(table, "").sort((a, b) => a.key < b.key ? -1 : 1).map(rowOf);
    const text = `${listLines(rows, textFormatOf(file ?? "") ?? NUON)}\n`;
    if (file === undefined) return text;
    writeText(resolvePath(file, call.env), text, call.spanOf("file"));
    return null;
  },
});

export const kvImport = command({
  name: "kv import",
  description: "Set many keys in one transaction, from an export, a record or a table.",
  details: "Keys that the import does not name are left as they are.",
  searchTerms: ["restore", "load"],
  commitsInput: true,
  io: "any -> nothing",
  optional: { file: arg("path", "The file to read; without one, the pipeline's input is read") },
  flags: storeFlags,
  examples: [
    ["Restore a backup", "kv set a 1; kv export k.nuon; kv clear; kv import k.nuon; kv get a", "1"],
    ["Set several keys at once", "{host: pi, port: 22} | kv import; kv get port", "22"],
  ],
  needsMainThread: true,
  run({ file, flags }, input, call) {
    const { store, table } = chosenTable(flags, call);
    const source = file === undefined
      ? collect(input)
      : readFileStream(resolvePath(file, call.env), call.spanOf("file"));
    if (source === null) throw missingParameter("file");
    const isData = source instanceof Rec || isList(source);
    const entries = entriesIn(isData ? source : readText(source, textFormatOf(file ?? "") ?? NUON));
    store.setAll(table, entries);
    return null;
  },
});
