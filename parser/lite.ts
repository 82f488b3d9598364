/** Groups tokens into pipelines and commands, without knowing what any word means. */
import { ASSIGNMENTS } from "../protocol/mod.ts";
import type { Redirection } from "./ast.ts";
import type { Token, Word } from "./lexer.ts";
import type { Parser } from "./parser.ts";

export interface LiteRedirection extends Omit<Redirection, "file"> {
  readonly file?: Word;
}

export interface LiteCommand {
  /** After an assignment's `=`, these run on through pipes to the end of the statement. */
  readonly words: Token[];
  readonly redirections: LiteRedirection[];
}

export interface LitePipeline {
  readonly commands: LiteCommand[];
  /** The comment lines directly above it, and any at the end of its last line. */
  readonly comments: Word[];
  /** The words of each `@attribute` line above it. */
  readonly attributes: Token[][];
}

const REDIRECTION = /^(?:(o|out)|(e|err)|o\+e|e\+o|out\+err|err\+out)>(>|\|)?$/;

/** What other shells' operators are called here. */
const FOREIGN: ReadonlyMap<string, readonly [code: string, mend: string]> = new Map([
  ["&&", ["shell_andand", "';' to run commands in turn, or 'and' for booleans"]],
  ["||", ["shell_oror", "'try' to handle a failure, or 'or' for booleans"]],
  ["2>", ["shell_err", "'err>'"]],
  ["2>&1", ["shell_outerr", "'out+err>'"]],
]);

/** A quick test that most words fail: assignments, redirections and foreign operators all pass. */
function mayBeOperator({ text }: Token): boolean {
  const last = text[text.length - 1];
  return last === "=" || last === ">" || last === "|" || last === "&" || text === "2>&1";
}

function isPipe(token: Token | undefined): boolean {
  return token?.kind === "pipe" ||
    (token?.kind === "item" && token.text.endsWith(">|") && REDIRECTION.test(token.text));
}

export function liteParse(p: Parser, tokens: readonly Token[]): LitePipeline[] {
  const pipelines: LitePipeline[] = [];
  let comments: Word[] = [];
  let attributes: Token[][] = [];
  let at = 0;
  while (at < tokens.length) {
    const token = tokens[at]!;
    if (token.kind === "comment") {
      const trails = at > 0 && tokens[at - 1]!.kind !== "newline";
      if (!trails) comments.push(token);
      at++;
    } else if (token.kind === "newline" || token.kind === "semicolon") {
      if (tokens[at - 1]?.kind === "newline") comments = [];
      at++;
    } else {
      const end = statementEnd(tokens, at);
      const words = tokens.slice(at, end).filter(({ kind }) => kind === "item" || kind === "pipe");
      const last = tokens[end - 1]!;
      at = end;
      if (token.text.startsWith("@")) {
        attributes.push(words);
        continue;
      }
      const commands = splitCommands(p, words);
      if (last.kind === "comment") comments.push(last);
      if (commands.length > 0) pipelines.push({ commands, comments, attributes });
      comments = [];
      attributes = [];
    }
  }
  if (isPipe(tokens.at(-1))) {
    p.fail("unexpected_eof", "Unexpected end of code.", {
      label: "pipeline missing end: expected a command after this",
      span: tokens.at(-1),
    });
  }
  if (attributes.length > 0) {
    p.fail("attribute_requires_definition", "An attribute needs a definition after it.", {
      label: "expected `def` or `extern` on the next line",
      span: attributes.at(-1)![0],
    });
  }
  return pipelines;
}

/** A statement goes on past a line's end when that line ends, or the next starts, with a pipe. */
function statementEnd(tokens: readonly Token[], from: number): number {
  let last: Token | undefined;
  for (let at = from; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token.kind === "semicolon") return at;
    if (token.kind === "newline" && !isPipe(last)) {
      let next = at + 1;
      while (tokens[next]?.kind === "comment" || tokens[next]?.kind === "newline") next++;
      if (tokens[next]?.kind !== "pipe") return at;
      at = next - 1;
    } else if (token.kind === "item" || token.kind === "pipe") {
      last = token;
    }
  }
  return tokens.length;
}

function splitCommands(p: Parser, tokens: readonly Token[]): LiteCommand[] {
  const commands: LiteCommand[] = [];
  let command: LiteCommand = { words: [], redirections: [] };
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token.kind === "item" && !mayBeOperator(token)) {
      command.words.push(token);
      continue;
    }
    if (ASSIGNMENTS.has(token.text)) {
      command = {
        words: command.words.concat(tokens.slice(at)),
        redirections: command.redirections,
      };
      break;
    }
    rejectForeign(p, token);
    const redirection = REDIRECTION.exec(token.text);
    if (redirection !== null) {
      const file = redirection[3] === "|" || isPipe(tokens[at + 1]) ? undefined : tokens[++at];
      redirect(p, command, token, redirection, file);
    } else if (token.kind === "item") {
      command.words.push(token);
    }
    if (isPipe(token)) {
      if (command.words.length > 0) commands.push(command);
      command = { words: [], redirections: [] };
    }
  }
  return command.words.length > 0 ? commands.concat(command) : commands;
}

function rejectForeign(p: Parser, token: Token): void {
  const foreign = FOREIGN.get(token.text);
  if (foreign === undefined) return;
  p.fail(foreign[0], `The '${token.text}' operator is not supported.`, {
    label: `instead of '${token.text}', use ${foreign[1]}`,
    span: token,
  });
}

function redirect(
  p: Parser,
  command: LiteCommand,
  span: Token,
  [, out, err, suffix]: RegExpExecArray,
  file: Word | undefined,
): void {
  const source = out !== undefined ? "stdout" : err !== undefined ? "stderr" : "both";
  const earlier = command.redirections.find((other) =>
    other.source === source || other.source === "both" || source === "both"
  );
  if (command.words.length === 0) {
    p.fail("unexpected_redirection", "Unexpected redirection.", {
      label: "there is no command to redirect",
      span,
    });
  } else if (earlier !== undefined) {
    p.fail("multiple_redirections", "A stream is redirected twice.", {
      label: "second redirection",
      span,
      labels: [{ text: "first redirection", span: earlier.span }],
    });
  } else if (suffix === "|" ? source === "stdout" : file === undefined) {
    p.expected(suffix === "|" ? "`|`, which already pipes stdout" : "redirection target", span);
  } else {
    command.redirections.push({ source, file, append: suffix === ">", span });
  }
}
