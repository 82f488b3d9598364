import { main } from "./shell/main.ts";

if (Deno.args[0] === "--run-plugin") {
  // A plugin serves from the event loop, and ends the process itself.
  await (await import("./plugins/host/startup.ts")).runPluginFile(Deno.args[1]!);
} else {
  Deno.exit(await main(Deno.args));
}
