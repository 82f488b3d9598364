/** A stretch of source text, in UTF-16 offsets shared by all the files of one `Sources`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanAcross(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The empty span just past another: where something missing should have been. */
export function spanAfter(span: Span): Span {
  return { start: span.end, end: span.end };
}

export interface SourceFile extends Span {
  /** A path, or a label such as `source` for text that came from no file. */
  readonly name: string;
  readonly text: string;
}

/** Every text that has been parsed, laid end to end so that two offsets name any piece of it. */
export class Sources {
  readonly files: SourceFile[] = [];

  add(name: string, text: string): SourceFile {
    // The gap keeps the span just past one file's end out of the next file.
    const start = (this.files.at(-1)?.end ?? 0) + 1;
    const file = { name, text, start, end: start + text.length };
    this.files.push(file);
    return file;
  }

  fileOf(span: Span): SourceFile | undefined {
    return this.files.findLast((file) => file.start <= span.start && span.end <= file.end);
  }

  textOf(span: Span): string | undefined {
    const file = this.fileOf(span);
    return file?.text.slice(span.start - file.start, span.end - file.start);
  }
}
