import type { Engine } from "../../../engine/engine.ts";
import { Annotations } from "../../../parser/annotations.ts";
import type { Block } from "../../../parser/ast.ts";
import { parseProgram } from "../../../parser/program.ts";
import type { Scope } from "../../../parser/scope.ts";
import type { ShellError } from "../../../protocol/mod.ts";

export interface Preview {
  readonly tree: Block;
  readonly notes: Annotations;
  readonly errors: readonly ShellError[];
  /** Take this from a span to get an offset into the text. Notes on other files lie past its end. */
  readonly origin: number;
}

/** Parses text that is only being looked at. It leaves no trace, and starts no plugin. */
export function preview(engine: Engine, text: string, scope: Scope = engine.scope): Preview {
  const { sources } = engine;
  const known = sources.files.length;
  const notes = new Annotations();
  try {
    const { errors, routine } = parseProgram(engine, scope, { name: "preview", text }, notes);
    return { notes, errors, tree: routine.body, origin: sources.files[known]!.start };
  } finally {
    sources.files.length = known;
  }
}
