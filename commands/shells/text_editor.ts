import { internals } from "../../engine/call.ts";
import { type Call, coerceText, isList, Outputs, shellError, Stream } from "../../protocol/mod.ts";

/** Opens a file in the user's editor, and waits for it. `run-external` must be loaded. */
export function editFile(call: Call, path: string): void {
  const { env } = call;
  const chosen = [env.setting("buffer_editor"), env.get("VISUAL"), env.get("EDITOR")]
    .find((value) => (typeof value === "string" || isList(value)) && value.length > 0);
  if (chosen === undefined) {
    throw shellError("error", "No editor is set.", {
      help: "Set $env.config.buffer_editor, $env.VISUAL or $env.EDITOR.",
    });
  }
  const words = isList(chosen) ? chosen : coerceText(chosen).trim().split(/\s+/);
  const engineCall = internals(call);
  const runExternal = engineCall.engine.registry.loaded("run-external")!;
  const result = engineCall.run(
    runExternal,
    null,
    { positional: [...words, path] },
    Outputs.inherited,
  );
  if (result instanceof Stream) result.drain();
}
