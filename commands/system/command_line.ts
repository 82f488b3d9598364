/** Turns the words of an external call into a program and its arguments. */
import { internals } from "../../engine/call.ts";
import { exportedVariables } from "../../engine/environment.ts";
import {
  type Call,
  CellPath,
  closestName,
  Closure,
  coerceText,
  Environment,
  Glob,
  isList,
  type List,
  missingParameter,
  type Rec,
  resolvePath,
  ShellError,
  shellError,
  type Span,
  upsertCell,
  type Value,
} from "../../protocol/mod.ts";
import { findExecutable } from "../../system/executables.ts";
import { statOf } from "../../system/files.ts";
import { isPattern, matchPaths, pathText } from "../../system/glob.ts";
import type { SpawnRequest } from "../../system/process_host.ts";

export type CommandLine = Pick<SpawnRequest, "program" | "args" | "cwd" | "env">;

/** The words are those of a rest parameter named `command`. The first may be a list of several. */
export function commandLine(words: List, call: Call): CommandLine {
  const spanned = words.flatMap((word, i) => {
    const span = call.spanOf("command", i);
    return (i === 0 && isList(word) ? word : [word]).map((value) => ({ value, span }));
  });
  const [first, ...rest] = spanned;
  if (first === undefined) throw missingParameter("command");
  const name = textOf(first.value, call, first.span);
  const args = rest.flatMap(({ value, span }) => expand(value, call, span));
  const program = findExecutable(name, call.env);
  if (program === undefined) throw notFound(name, call, first.span);
  const env = exportedVariables(internals(call).frame);
  for (const [variable, text] of Object.entries(env)) refuseNul(text, `$env.${variable}`);
  return { program, args, cwd: call.env.cwd, env };
}

function textOf(value: Value, call: Call, span: Span): string {
  if (isList(value)) {
    throw shellError(
      "cannot_pass_list_to_external",
      "Lists are not automatically spread when calling external commands",
      { label: "this is a list", span, help: "Spread it with `...`, or join it into a string." },
    );
  }
  try {
    // After `./`, dots are the program's own business, as in `go test ./...`.
    const isExpanded = value instanceof Glob && !value.pattern.startsWith("./");
    const text = isExpanded ? pathText(value, call.env) : coerceText(value);
    refuseNul(text, "this argument");
    return text;
  } catch (error) {
    throw error instanceof ShellError ? error.at(span) : error;
  }
}

/** The system would cut the text short there. */
function refuseNul(text: string, what: string): void {
  if (!text.includes("\0")) return;
  throw shellError("io::invalid_input", "Invalid input for an external command", {
    label: `${what} holds a nul byte`,
  });
}

/** A pattern that matches nothing, or is malformed, is passed as it stands. */
function expand(value: Value, call: Call, span: Span): string[] {
  const text = textOf(value, call, span);
  if (!(value instanceof Glob) || !isPattern(value)) return [text];
  try {
    const matches = matchPaths(text, call.env.cwd).toArray();
    return matches.length > 0 ? matches : [text];
  } catch (error) {
    if (error instanceof ShellError) return [text];
    throw error;
  }
}

function notFound(name: string, call: Call, span: Span): ShellError {
  return shellError("external_command", "External command failed", {
    label: `Command \`${name}\` not found`,
    span,
    help: advice(name, call),
  });
}

function advice(name: string, call: Call): string {
  const hook = call.launch.isInteractive && call.env.setting("hooks", "command_not_found");
  if (hook instanceof Closure) {
    // Without itself, since it too may call a program that is missing.
    const path = CellPath.of("config", "hooks", "command_not_found").members;
    const env = new Environment(upsertCell(call.env.record, path, () => null) as Rec);
    const offered = call.closure(hook, { env }).on(name);
    if (typeof offered === "string") return offered;
  }
  if (name !== "" && statOf(resolvePath(name, call.env))?.isFile) {
    return /[\\/]/.test(name)
      ? `\`${name}\` is a file that is not executable. Give it execute permission.`
      : `To run the file of that name in this folder, write \`./${name}\`.`;
  }
  const { engine, scope } = internals(call);
  const near = closestName(name, [...scope.all("commands").keys(), ...engine.registry.names()]);
  if (near === name) return `Drop the \`^\` to run nook's own \`${name}\`.`;
  if (near !== undefined) return `Did you mean \`${near}\`?`;
  return `\`${name}\` is neither a built-in command nor a program on the PATH.`;
}
