import { raiseInterrupt } from "../../protocol/interrupt.ts";

let isHeld = false;
let isListening = false;

/** Makes SIGINT raise the flag. Unless `hold` is set, one that finds it raised ends the process. */
export function watchInterrupts(flag: Int32Array<SharedArrayBuffer>, hold: boolean): void {
  const onInterrupt = () => {
    const wasRaised = raiseInterrupt(flag);
    if (!wasRaised || isHeld) return;
    Deno.removeSignalListener("SIGINT", onInterrupt);
    Deno.kill(Deno.pid, Deno.build.os === "windows" ? "SIGTERM" : "SIGINT");
  };
  if (!isListening) Deno.addSignalListener("SIGINT", onInterrupt);
  // Ctrl-\ is meant for the child in the foreground, which shares the shell's process group.
  if (hold && !isHeld && Deno.build.os !== "windows") Deno.addSignalListener("SIGQUIT", () => {});
  isListening = true;
  isHeld ||= hold;
}
