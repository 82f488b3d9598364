import { LazyRec, Rec, type ShellError, type Sources, type Span } from "../protocol/mod.ts";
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

/** An error as `catch` hands it to a script. Most handlers want only `msg`. */
export function errorRecord(error: ShellError, sources: Sources): Rec {
  return new LazyRec(Rec.of({ msg: error.message }), () =>
    Rec.of({
      msg: error.message,
      debug: debugText(error),
      raw: error,
      rendered: reportError(error, sources),
      details: details(error, sources),
      exit_code: error.exitCode,
    }));
}
