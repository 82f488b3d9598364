import type { Argument, Expression } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import type { LitePipeline } from "./lite.ts";
import type { Parser } from "./parser.ts";

export const IMPORT_PARSERS: Partial<
  Record<
    string,
    (p: Parser, call: CallWords, given: readonly Argument[], pipeline?: LitePipeline) => Expression
  >
> = {};
