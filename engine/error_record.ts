import {
  Columns,
  type List,
  Rec,
  type ShellError,
  type Sources,
  type Span,
  type Value,
} from "../protocol/mod.ts";
import { reportError } from "./error_report.ts";

export function spanRecord({ start, end }: Span): Rec {
  return Rec.of({ start, end });
}

function details(error: ShellError, sources: Sources): Rec {
  const labels = error.labels.flatMap(({ text, span }) => {
    if (span === undefined || span.end === 0) return [];
    const file = sources.fileOf(span);
    const location = file &&
      Rec.of({ file: file.name, start: span.start - file.start, end: span.end - file.start });
    return Rec.of({ text, span: spanRecord(span), location: location ?? null });
  });
  return Rec.of({
    msg: error.message,
    labels,
    code: error.code ?? null,
    url: error.url ?? null,
    help: error.help ?? null,
    inner: error.inner.map((inner) => details(inner, sources)),
  });
}

/** The kind of error in the style of a type name, and then all that it says. */
function debugText(error: ShellError): string {
  const kind = (error.code?.split("::").at(-1) ?? "labeled_error")
    .replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
  const said = [
    error.message,
    ...error.labels.map(({ text }) => text),
    ...error.inner.map(debugText),
  ];
  return `${kind} { ${said.filter((text) => text !== "").join("; ")} }`;
}

const FIELDS = ["msg", "debug", "raw", "rendered", "details"];

/** Most handlers want only `msg`, so the costly fields are worked out when first asked for. */
class ErrorRecord extends Rec {
  #isComplete = false;

  constructor(private readonly error: ShellError, private readonly sources: Sources) {
    const exit = error.exitCode === undefined ? [] : [error.exitCode];
    const names = exit.length === 0 ? FIELDS : [...FIELDS, "exit_code"];
    super(Columns.of(names), [error.message, null, error, null, null, ...exit]);
  }

  override get values(): List {
    if (this.#isComplete) return this.storedValues;
    const { error, sources } = this;
    this.#isComplete = true;
    const fields = [debugText(error), error, reportError(error, sources), details(error, sources)];
    return this.storedValues = this.storedValues.toSpliced(1, fields.length, ...fields);
  }

  override get(key: string): Value | undefined {
    const known = super.get(key);
    return known === null ? this.values[this.columns.indexOf(key)] : known;
  }
}

/** An error as `catch` hands it to a script. */
export function errorRecord(error: ShellError, sources: Sources): Rec {
  return new ErrorRecord(error, sources);
}
