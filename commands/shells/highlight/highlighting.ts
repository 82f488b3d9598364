/** Colours source text by what the parser made of it. */
import type { ValueNote } from "../../../parser/annotations.ts";
import type { Token } from "../../../parser/lexer.ts";
import {
  ASSIGNMENTS,
  type Environment,
  operatorFor,
  ShellError,
  type Span,
} from "../../../protocol/mod.ts";
import { findExecutable } from "../../../system/executables.ts";
import { styleCode } from "../../shared/ansi_style.ts";
import type { Preview } from "./preview.ts";

/** A stretch of text, and the escape code that colours it. */
export interface Piece {
  readonly text: string;
  readonly style: string;
}

/** The end of a `shape_…` key in `$env.config.color_config`; empty for plain text. */
type Mark = readonly [span: Span, shape: string];

const TYPE_SHAPES: Readonly<Record<string, string>> = {
  int: "int",
  float: "float",
  filesize: "int",
  duration: "int",
  bool: "bool",
  nothing: "nothing",
  binary: "binary",
  datetime: "datetime",
  range: "range",
};

function tokenShape({ kind, text }: Token): string | undefined {
  if (kind === "comment") return "comment";
  if (kind === "pipe") return "pipe";
  if (ASSIGNMENTS.has(text) || text === "not" || text === "=>") return "operator";
  if (/^(?:else|catch|finally)$/.test(text)) return "keyword";
  if (/^(?:o|e|out|err)(?:\+\w+)?>[>|]?$/.test(text)) return "redirection";
  if (/^--?[a-z]/i.test(text)) return "flag";
  if (/^["']/.test(text)) return "string";
  return operatorFor(text) === undefined ? undefined : "operator";
}

function valueMarks({ word, shape, expression }: Omit<ValueNote, "scope">): Mark[] {
  const { start, end, text } = word;
  switch (expression.kind) {
    case "literal": {
      const named = typeof expression.type === "string" ? TYPE_SHAPES[expression.type] : undefined;
      const plain = shape === "external-argument" ? "externalarg" : "string";
      return [[word, named ?? (text.startsWith("r#") ? "raw_string" : plain)]];
    }
    case "path":
      if (shape === "external-argument") return [[word, "externalarg"]];
      return [[
        word,
        expression.isGlob ? "globpattern" : shape === "directory" ? shape : "filepath",
      ]];
    case "variable":
    case "special":
      return [[word, "variable"]];
    case "range":
      return [[word, "range"]];
    case "interpolation":
      return [
        [word, "string_interpolation"],
        ...expression.parts.map((
          { kind, span },
        ): Mark => [span, kind === "literal" ? "string" : ""]),
      ];
    case "access":
      return [
        [word, ""],
        ...valueMarks({
          word: { ...expression.head.span, text },
          shape,
          expression: expression.head,
        }),
        ...expression.members.flatMap(({ span }): Mark[] => span ? [[span, "string"]] : []),
      ];
    case "list":
    case "table":
    case "record":
    case "closure":
    case "block":
      return [[word, expression.kind], [{ start: start + 1, end: end - 1 }, ""]];
    default:
      return [];
  }
}

function marksOf({ notes }: Preview): Mark[] {
  return [
    ...notes.tokens.flat().flatMap((token): Mark[] => {
      const shape = tokenShape(token);
      return shape === undefined ? [] : [[token, shape]];
    }),
    // A row condition's `$it` is declared by no word of its own.
    ...notes.declarations.filter(({ text, start, end }) => text.length === end - start)
      .map((word): Mark => [word, "vardecl"]),
    ...notes.values.flatMap(valueMarks),
    ...notes.calls.map(({ words, found }): Mark => {
      if (found === undefined) return [words[0]!, "external"];
      return [found.head, found.command.kind === "keyword" ? "keyword" : "internalcall"];
    }),
  ];
}

/** The escape code for an entry of `color_config`. A style that makes no sense is none. */
export function configuredStyle(env: Environment, key: string): string {
  try {
    return styleCode(env.setting("color_config", key));
  } catch (thrown) {
    if (!(thrown instanceof ShellError)) throw thrown;
    return "";
  }
}

/** Cuts the text into stretches of one shape each, with offsets into the text. */
export function shapesOf(text: string, parsed: Preview): Mark[] {
  const length = ([{ start, end }]: Mark) => end - start;
  const faults = parsed.errors.flatMap(({ labels: [first] }): Mark[] =>
    first?.span === undefined ? [] : [[first.span, "garbage"]]
  );
  const shapes = new Array<string>(text.length).fill("");
  // What lies inside something else is painted over it.
  const marks = marksOf(parsed).sort((a, b) => length(b) - length(a));
  for (const [{ start, end }, shape] of [...marks, ...faults]) {
    if (start >= parsed.origin) shapes.fill(shape, start - parsed.origin, end - parsed.origin);
  }
  const stretches: Mark[] = [];
  for (let start = 0, end = 1; start < text.length; end++) {
    if (shapes[end] === shapes[start]) continue;
    stretches.push([{ start, end }, shapes[start]!]);
    start = end;
  }
  return stretches;
}

export function highlight(text: string, parsed: Preview, env: Environment): Piece[] {
  const styles = new Map([["", ""], ["comment", configuredStyle(env, "hints")]]);
  const resolves = env.setting("highlight_resolved_externals") === true;
  return shapesOf(text, parsed).map(([{ start, end }, shape]) => {
    const piece = text.slice(start, end);
    const isFound = resolves && shape === "external" &&
      findExecutable(piece.replace(/^\^/, ""), env);
    const name = isFound ? "external_resolved" : shape;
    const style = styles.getOrInsertComputed(name, () => configuredStyle(env, `shape_${name}`));
    return { text: piece, style };
  });
}
