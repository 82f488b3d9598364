import {
  arg,
  coerceText,
  collect,
  command,
  isList,
  joinPath,
  Rec,
  unsupportedInput,
  type Value,
} from "../../protocol/mod.ts";
import { requireKnownFields } from "../shared/structured_parts.ts";
import { PATH_FIELDS } from "./parts.ts";

export const pathJoin = command({
  name: "path join",
  description: "Join components, or what `path parse` gave, into a path.",
  io: "string -> string, list<string> -> string, record -> string, table -> list<string>",
  isConst: true,
  rest: { append: arg("string", "Components to add; an absolute one starts afresh") },
  examples: [
    ["Add to a path", "'/etc' | path join ssh config", "'/etc/ssh/config'"],
    ["Join a list", "[docs img] | path join", "'docs/img'"],
    ["Undo `path parse`", "{parent: src, stem: app, extension: js} | path join", "'src/app.js'"],
  ],
  run({ append }, input) {
    const value = collect(input);
    const finish = (path: Value) => joinPath(pathOf(path), ...append);
    if (!isList(value)) return finish(value);
    if (value[0] instanceof Rec) return value.map(finish);
    return finish(value.reduce((path: string, part) => joinPath(path, pathOf(part)), ""));
  },
});

function pathOf(value: Value): string {
  if (typeof value === "string") return value;
  if (!(value instanceof Rec)) throw unsupportedInput(value, "string or record");
  requireKnownFields(value, PATH_FIELDS, "path");
  const [parent = "", stem = "", extension] = PATH_FIELDS.map((key) =>
    value.has(key) ? coerceText(value.get(key)!) : ""
  );
  const name = extension ? `${stem}.${extension}` : stem;
  return name === "" ? parent : joinPath(parent, name);
}
