/** The plugin SDK: all that a plugin needs, in one import. */
export { CellPath, followPath } from "../../protocol/cell_path.ts";
export { Columns, perColumns } from "../../protocol/columns.ts";
export { DateTime } from "../../protocol/datetime.ts";
export { arg, flag, type FlagValues, requiredFlag, toggle } from "../../protocol/declare.ts";
export { ShellError, shellError } from "../../protocol/error.ts";
export { incorrectValue, typeMismatch, unsupportedInput } from "../../protocol/faults.ts";
export { type Int, int, isInt } from "../../protocol/int.ts";
export { Range } from "../../protocol/range.ts";
export { Rec } from "../../protocol/record.ts";
export type { Span } from "../../protocol/span.ts";
export { kindOf } from "../../protocol/type.ts";
export * from "../../protocol/value.ts";
export type { Call } from "./call.ts";
export { command, type PluginCommand } from "./command.ts";
export { type CustomType, customType } from "./custom.ts";
export type { Input } from "./input.ts";
export { bytes, type Data, type Output } from "./output.ts";
export { serve } from "./serve.ts";
