import {
  arg,
  cantConvert,
  CellPath,
  collect,
  command,
  followPath,
  incorrectValue,
  type Label,
  listFrom,
  Rec,
  ShellError,
  shellError,
  type Span,
  toggle,
  type Value,
} from "../../protocol/mod.ts";

export const errorMake = command({
  name: "error make",
  description: "Raise an error.",
  details: "The record has `msg`, and perhaps `label` or `labels` (each `{text, span}`), `help`, " +
    "`code`, `url` and `inner`. An error that arrives as input, as in `catch`, becomes the cause.",
  searchTerms: ["throw", "raise", "panic"],
  io: "any -> any",
  optional: { error_struct: arg("oneof<record, string>", "The error, or just its message") },
  flags: { unspanned: toggle("Point at no source", "u") },
  examples: [
    [
      "Fail with a message",
      "try { error make 'out of stock' } catch { $in.msg }",
      "'out of stock'",
    ],
    [
      "Point at the caller's argument",
      "def check [n] { error make {msg: bad, label: {text: here, span: (metadata $n).span}} }; " +
      "try { check 42 } catch { $in.details.labels.0.span | view span $in.start $in.end }",
      "'42'",
    ],
  ],
  run({ error_struct = "originates from here", flags }, input, call) {
    const given = collect(input);
    const isCause = given instanceof ShellError || (given instanceof Rec && given.has("msg"));
    const causes = isCause ? [toError(given, [], call.head)] : [];
    const { code, message, labels, help, url, inner, exitCode } = toError(
      error_struct,
      causes,
      call.spanOf("error_struct"),
    );
    const kept = flags.unspanned ? [{ text: "", span: NOWHERE }] : labels;
    throw new ShellError(code, message, { labels: kept, help, url, inner, exitCode });
  },
});

/** In no file, so that nothing is shown, and no other span is filled in. */
const NOWHERE: Span = { start: 0, end: 0 };

function textAt(record: Rec, key: string): string | undefined {
  const value = record.get(key) ?? undefined;
  if (value !== undefined && typeof value !== "string") throw cantConvert(value, "string");
  return value;
}

function toError(value: Value, causes: readonly ShellError[], span: Span): ShellError {
  if (value instanceof ShellError) return value;
  if (typeof value === "string") return shellError("error", value, { span, inner: causes });
  if (!(value instanceof Rec)) throw cantConvert(value, "an error", span);
  const caught = value.get("raw");
  if (caught instanceof ShellError && caught.message === value.get("msg")) return caught;
  followPath(value, CellPath.of("msg").members);
  const labels = ["label", "labels"].flatMap((key) =>
    listFrom(value.get(key) ?? null).map(toLabel)
  );
  const inner = listFrom(value.get("inner") ?? null).map((each) => toError(each, [], span));
  return new ShellError(textAt(value, "code"), textAt(value, "msg") ?? "", {
    labels: labels.length > 0 ? labels : [{ text: "", span }],
    help: textAt(value, "help"),
    url: textAt(value, "url"),
    inner: [...inner, ...causes.filter((cause) => !inner.includes(cause))],
  });
}

function toLabel(label: Value): Label {
  const text = label instanceof Rec ? textAt(label, "text") : undefined;
  const span = label instanceof Rec ? label.get("span") : undefined;
  const [start, end] = span instanceof Rec ? [span.get("start"), span.get("end")] : [];
  if (text === undefined || typeof start !== "number" || typeof end !== "number") {
    throw shellError("missing_required_columns", "A label is missing required columns.", {
      label: "a label needs `text`, and a `span` with `start` and `end`",
    });
  }
  if (end < start) throw incorrectValue("a span's `end` must not be less than its `start`");
  return { text, span: { start, end } };
}
