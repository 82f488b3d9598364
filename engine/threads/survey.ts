import type { Routine } from "../../parser/ast.ts";
import { Closure, type Command } from "../../protocol/mod.ts";
import { Compiled } from "../compiled.ts";

/** What a closure calls. It guides only the choice of when to use threads, so may miss things. */
export interface Survey {
  /** A command that waits for something outside. */
  readonly waits: boolean;
  /** A command that the main thread must be free to run. */
  readonly forwards: boolean;
}

export function isForwarded(command: Command): boolean {
  return command.kind === "plugin" || command.needsMainThread === true;
}

export function survey({ code, captures }: Closure): Survey {
  const inner = captures.filter((value) => value instanceof Closure).map((each) => each.code);
  const parts = [code, ...inner].map((each) =>
    surveys.getOrInsertComputed(each as Routine, surveyRoutine)
  );
  return { waits: parts.some((each) => each.waits), forwards: parts.some((each) => each.forwards) };
}

const surveys = new WeakMap<Routine, Survey>();

function surveyRoutine(root: Routine): Survey {
  const found = { waits: false, forwards: false };
  const routines = new Set([root]);
  for (const routine of routines) {
    const { ir } = Compiled.of(routine);
    for (const callee of ir.routines) routines.add(callee);
    for (const instruction of ir.instructions) {
      const command = instruction.op === "call" ? instruction.site.call.command : undefined;
      if (command === undefined || !("run" in command)) continue;
      found.waits ||= command.waits === true;
      found.forwards ||= isForwarded(command);
    }
  }
  return found;
}
