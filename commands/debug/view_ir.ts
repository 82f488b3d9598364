import { spanRecord } from "../../engine/error_record.ts";
import { Compiled } from "../../engine/compiled.ts";
import { instructionText } from "../../engine/ir_text.ts";
import type { Routine } from "../../parser/ast.ts";
import { toJson } from "../../protocol/json_writer.ts";
import {
  arg,
  Closure,
  command,
  incorrectValue,
  notSupported,
  Rec,
  toggle,
} from "../../protocol/mod.ts";
import { definitionOf } from "./view.ts";

export const viewIr = command({
  name: "view ir",
  description: "Show the instructions that a closure or custom command compiles to.",
  details: "This is the code that runs. Its form may change from one release to the next.",
  io: "nothing -> string",
  required: { target: arg("any", "A closure, or a custom command's name") },
  flags: {
    json: toggle("Give JSON, with each instruction's span", "j"),
    "decl-id": toggle("Not supported: nook does not number its commands", "d"),
  },
  examples: [["Find an addition", "view ir {|n| $n + 1 } | str contains binary-op", "true"]],
  needsMainThread: true,
  run({ target, flags }, _, call) {
    if (flags["decl-id"]) {
      throw notSupported("looking a command up by number", call.spanOf("decl-id"));
    }
    const found = target instanceof Closure ? undefined : definitionOf(target, call);
    const routine = target instanceof Closure
      ? target.code as Routine
      : found?.kind === "custom" && found.routine;
    if (!routine) throw incorrectValue("no custom command has this name", call.spanOf("target"));
    const { instructions, registers } = Compiled.of(routine).ir;
    const texts = instructions.map(instructionText);
    if (!flags.json) {
      const lines = texts.map((text, i) => `${String(i).padStart(4)}: ${text}\n`);
      return `# ${registers} registers, ${texts.length} instructions\n${lines.join("")}`;
    }
    return toJson(Rec.of({
      block_id: routine.id,
      span: spanRecord(routine.span),
      ir_block: Rec.of({
        instructions: texts.map((text) => text.split(" ")[0]!),
        spans: instructions.map(({ span }) => spanRecord(span)),
        register_count: registers,
      }),
      formatted_instructions: texts,
    }));
  },
});
