/** Draws an error, with the source lines that its labels point at. */
import type { Label, ShellError, SourceFile, Sources } from "../protocol/mod.ts";

/** Of a longer line, only the part around the labels is shown. */
const MOST_COLUMNS = 160;

type Paint = (code: string, text: string) => string;

interface Mark {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export function reportError(error: ShellError, sources: Sources, color = false): string {
  const paint: Paint = (code, text) => color ? `\x1b[${code}m${text}\x1b[0m` : text;
  const lines = [
    `Error: ${paint("31", error.code ?? "")}`.trimEnd(),
    "",
    `  ${paint("31", "×")} ${error.message.replaceAll("\n", "\n    ")}`,
  ];
  const byFile = Map.groupBy(error.labels, ({ span }) => span && sources.fileOf(span));
  for (const [file, labels] of byFile) {
    if (file !== undefined) lines.push(...excerpt(file, labels, paint));
    else lines.push(...labels.filter(({ text }) => text !== "").map(({ text }) => `    ${text}`));
  }
  if (error.help !== undefined) {
    lines.push(`  ${paint("36", "help:")} ${error.help.replaceAll("\n", "\n        ")}`);
  }
  if (error.url !== undefined) lines.push(`  see: ${error.url}`);
  const inner = error.inner.map((each) => `\n${reportError(each, sources, color)}`);
  return `${lines.join("\n")}\n${inner.join("")}`;
}

/** For `error_style`: `short` takes one line, and `plain` has no drawing, for a screen reader. */
export function reportInWords(error: ShellError, sources: Sources, isShort: boolean): string {
  const { message, labels, help, code, inner } = error;
  if (isShort) {
    const said = [message, ...labels.map(({ text }) => text)].filter((text) => text !== "");
    return `Error: ${said.join(": ")}${help === undefined ? "" : ` (${help})`}\n`;
  }
  const places = labels.map((label) => {
    const file = label.span && sources.fileOf(label.span);
    if (file === undefined) return label.text;
    const { line, from } = markOf(file, label);
    return `In ${file.name} at line ${line}, column ${from + 1}: ${label.text}`;
  });
  const lines = [`Error: ${message}`, ...places, help && `Help: ${help}`, code && `Code: ${code}`];
  const causes = inner.map((each) => `\n${reportInWords(each, sources, false)}`);
  return `${lines.filter((line) => line).join("\n")}\n${causes.join("")}`;
}

function markOf(file: SourceFile, { span, text }: Label): Mark {
  const before = file.text.slice(0, span!.start - file.start);
  const from = before.length - before.lastIndexOf("\n") - 1;
  return { line: before.split("\n").length, from, to: from + span!.end - span!.start, text };
}

function excerpt(file: SourceFile, labels: readonly Label[], paint: Paint): string[] {
  const marks = labels.map((label) => markOf(file, label));
  const source = file.text.split("\n");
  const gutter = " ".repeat(String(Math.max(...marks.map(({ line }) => line))).length + 2);
  const lines = [
    `${gutter}╭─[${paint("36;1", `${file.name}:${marks[0]!.line}:${marks[0]!.from + 1}`)}]`,
  ];
  marks.sort((a, b) => a.line - b.line || a.from - b.from);
  for (const [number, onLine] of Map.groupBy(marks, ({ line }) => line)) {
    const whole = source[number - 1]!.replace(/\p{Cc}/gu, " ");
    const skipped = whole.length > MOST_COLUMNS
      ? Math.max(0, onLine[0]!.from - MOST_COLUMNS / 2)
      : 0;
    const text = whole.slice(skipped, skipped + MOST_COLUMNS);
    lines.push(`${paint("2", String(number).padStart(gutter.length - 1))} │ ${text}`.trimEnd());
    const column = (offset: number) => [...text.slice(0, offset - skipped)].length;
    const placed = onLine.map((mark) => ({
      ...mark,
      from: column(mark.from),
      to: column(mark.to),
    }));
    lines.push(...underlines(placed).map((row) => `${gutter}· ${paint("35;1", row)}`));
  }
  return [...lines, `${gutter}╰────`];
}

/** One row of underlines, then a row for each label, the rightmost first. */
function underlines(marks: readonly Mark[]): string[] {
  const stem = ({ from, to }: Mark) => from + Math.floor(Math.max(0, to - from - 1) / 2);
  const rule: string[] = [];
  for (const { from, to } of marks) {
    for (let i = from; i < Math.max(to, from + 1); i++) rule[i] = "─";
  }
  const labelled = marks.filter(({ text }) => text !== "").sort((a, b) => stem(a) - stem(b));
  for (const mark of labelled) rule[stem(mark)] = "┬";
  const rows = labelled.map((mark, i) => {
    const row = new Array<string>(stem(mark)).fill(" ");
    for (const left of labelled.slice(0, i)) if (stem(left) < row.length) row[stem(left)] = "│";
    return `${row.join("")}╰── ${mark.text}`;
  });
  return [Array.from(rule, (char) => char ?? " ").join(""), ...rows.reverse()];
}
