import {
  ByteStream,
  Closure,
  command,
  describeType,
  isList,
  kindOf,
  ListStream,
  Rec,
  toggle,
  typeName,
  typeOfShape,
  type Value,
} from "../../protocol/mod.ts";

export const describe = command({
  name: "describe",
  description: "Say what type the input is.",
  searchTerms: ["type", "typeof"],
  io: "any -> any",
  isConst: true,
  flags: {
    "no-collect": toggle("Leave a stream unread", "n"),
    detailed: toggle("Describe each part, in a record", "d"),
  },
  examples: [
    ["Describe a table", "[[id]; [1]] | describe", "'table<id: int>'"],
    ["Tell a stream from a list", "1..3 | each { $in } | describe", "'list<int> (stream)'"],
    ["Look inside", "{n: 1} | describe -d | get columns.n.type", "'int'"],
  ],
  run({ flags }, input) {
    if (input instanceof ByteStream) {
      input.close();
      const type = input.kind === "unknown" ? "byte stream" : `${input.kind} (stream)`;
      return flags.detailed ? Rec.of({ type: "bytestream", detailed_type: type }) : type;
    }
    if (!(input instanceof ListStream)) return flags.detailed ? details(input) : typeName(input);
    if (flags["no-collect"]) input.close();
    const items = flags["no-collect"] ? undefined : input.collect();
    if (!flags.detailed) return items === undefined ? "stream" : `${typeName(items)} (stream)`;
    const subtype = items === undefined ? "any" : details(items);
    return Rec.of({ type: "stream", detailed_type: "list stream", origin: "nushell", subtype });
  },
});

function details(value: Value): Rec {
  const described = { type: kindOf(value), detailed_type: typeName(value) };
  if (value instanceof Rec) return Rec.of({ ...described, columns: value.map(details) });
  if (isList(value)) {
    return Rec.of({ ...described, length: value.length, value: value.map(details) });
  }
  if (!(value instanceof Closure)) return Rec.of({ ...described, value });
  const parameters = value.code.signature.required
    .map(({ name, shape }) => Rec.of({ name, type: describeType(typeOfShape(shape)) }));
  return Rec.of({ ...described, value, signature: Rec.of({ parameters }) });
}
