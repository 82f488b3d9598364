import { MAX_PARSE_ERRORS } from "../protocol/limits.ts";
import { EMPTY_SIGNATURE, type ShellError, toShellError } from "../protocol/mod.ts";
import type { Annotations } from "./annotations.ts";
import type { Routine } from "./ast.ts";
import { blockOf, parseBlock, statementTokens } from "./blocks.ts";
import { newRoutine } from "./closures.ts";
import { readModule } from "./modules.ts";
import { Parser, type ParserHost } from "./parser.ts";
import { Scope } from "./scope.ts";

export interface Program {
  readonly routine: Routine;
  /** What the text defines. It lies inside the scope it was parsed in, which it has not changed. */
  readonly scope: Scope;
  /** One for each place. The program may run only if there are none. */
  readonly errors: readonly ShellError[];
  readonly warnings: readonly ShellError[];
}

export interface ProgramSource {
  /** What errors call it. */
  readonly name: string;
  readonly text: string;
  /** The absolute path of its file, if it has one. */
  readonly path?: string;
  /** Reads it as a module of this name, which defines nothing outside itself. */
  readonly moduleName?: string;
}

export function parseProgram(
  host: ParserHost,
  outer: Scope,
  source: ProgramSource,
  annotations?: Annotations,
): Program {
  const file = host.sources.add(source.name, source.text);
  const p = new Parser(host, new Scope(outer), source.path);
  p.annotations = annotations;
  let body;
  try {
    if (source.moduleName !== undefined) readModule(p, source.moduleName, file);
    body = parseBlock(p, source.moduleName === undefined ? statementTokens(p, file) : [], file);
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    body = blockOf(p.record(toShellError(thrown).at({ start: file.start, end: file.start })));
  }
  return {
    routine: newRoutine(EMPTY_SIGNATURE, [], body),
    scope: p.scope,
    errors: distinct(p.errors),
    warnings: [...p.warnings.values()],
  };
}

/** Nested text is cut more than once, so one fault can be met, or can mislead, several times. */
function distinct(errors: readonly ShellError[]): ShellError[] {
  const unclosed = errors.find((error) =>
    /::un(?:closed|balanced)_delimiter$|_too_deep$|_eof$/.test(error.code ?? "")
  );
  if (unclosed !== undefined) return [unclosed];
  const places = new Set<number | undefined>();
  return errors.filter((error) => {
    const start = error.labels[0]?.span?.start;
    return !places.has(start) && places.add(start);
  }).slice(0, MAX_PARSE_ERRORS);
}
