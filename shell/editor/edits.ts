import type { EditName } from "../../commands/shells/key_events.ts";
import { type LineBuffer, WORD } from "./line_buffer.ts";

type Edit = (buffer: LineBuffer, value: string) => void;

const BIG_WORD = /\S/;

function recase(change: (word: string) => string): Edit {
  return (b) => b.replace(b.cursor, b.wordEnd(), change(b.text.slice(b.cursor, b.wordEnd())));
}

/** At the end of the line there is nothing under the cursor, so the last two are swapped. */
function swapGraphemes(b: LineBuffer): void {
  const middle = b.cursor === b.lineEnd() ? b.before() : b.cursor;
  const [from, to] = [b.before(middle), b.after(middle)];
  if (from < middle) b.replace(from, to, b.text.slice(middle, to) + b.text.slice(from, middle));
}

/** As in Emacs, the later word is the one at or after the cursor, and failing that the last. */
function swapWords(b: LineBuffer): void {
  const second = b.wordStart(WORD, b.wordEnd());
  const first = b.wordStart(WORD, second);
  const [gap, end] = [b.wordEnd(WORD, first), b.wordEnd(WORD, second)];
  if (gap > second) return;
  const { text } = b;
  b.replace(first, end, text.slice(second, end) + text.slice(gap, second) + text.slice(first, gap));
}

function cutLine(b: LineBuffer): void {
  b.cursor = b.lineStart();
  b.cut(b.after(b.lineEnd()));
}

export const EDITS: Readonly<Record<EditName, Edit>> = {
  MoveToStart: (b) => b.cursor = 0,
  MoveToEnd: (b) => b.cursor = b.text.length,
  MoveToLineStart: (b) => b.cursor = b.lineStart(),
  MoveToLineEnd: (b) => b.cursor = b.lineEnd(),
  MoveToLineNonBlankStart: (b) =>
    b.cursor = b.lineStart() + b.text.slice(b.lineStart()).search(/[^ \t]|$/),
  MoveLeft: (b) => b.cursor = b.before(),
  MoveRight: (b) => b.cursor = b.after(),
  MoveWordLeft: (b) => b.cursor = b.wordStart(),
  MoveWordRight: (b) => b.cursor = b.wordEnd(),
  MoveBigWordLeft: (b) => b.cursor = b.wordStart(BIG_WORD),
  MoveBigWordRight: (b) => b.cursor = b.wordEnd(BIG_WORD),
  InsertChar: (b, value) => b.insert(value),
  InsertString: (b, value) => b.insert(value),
  InsertNewline: (b) => b.insert("\n"),
  Backspace: (b) => b.erase(b.before()),
  Delete: (b) => b.erase(b.after()),
  BackspaceWord: (b) => b.erase(b.wordStart()),
  DeleteWord: (b) => b.erase(b.wordEnd()),
  Clear: (b) => b.replace(0, b.text.length, ""),
  ClearToLineEnd: (b) => b.erase(b.lineEnd()),
  CutChar: (b) => b.cut(b.after()),
  CutCurrentLine: cutLine,
  CutFromStart: (b) => b.cut(0),
  CutFromLineStart: (b) => b.cut(b.lineStart()),
  CutToEnd: (b) => b.cut(b.text.length),
  CutToLineEnd: (b) => b.cut(b.lineEnd()),
  KillLine: (b) => b.cut(Math.max(b.lineEnd(), b.after())),
  CutWordLeft: (b) => b.cut(b.wordStart()),
  CutBigWordLeft: (b) => b.cut(b.wordStart(BIG_WORD)),
  CutWordRight: (b) => b.cut(b.wordEnd()),
  PasteCutBufferBefore: (b) => b.insert(b.clipboard),
  UppercaseWord: recase((word) => word.toUpperCase()),
  LowercaseWord: recase((word) => word.toLowerCase()),
  CapitalizeChar: recase((word) => word.replace(/\p{L}/u, (letter) => letter.toUpperCase())),
  SwapGraphemes: swapGraphemes,
  SwapWords: swapWords,
  Undo: (b) => b.undo(),
  Redo: (b) => b.redo(),
};
