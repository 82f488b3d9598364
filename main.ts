import { main } from "./shell/main.ts";

if (Deno.args[0] === "--run-plugin") {
  // A plugin serves from the event loop, and ends the process itself.
  await (await import("./plugins/host/startup.ts")).runPluginFile(Deno.args[1]!);
} else {
  const status = await main(Deno.args);
  // Deno saves the bytecode of what it loaded only when its event loop turns, and an import is the
  // cheapest way to turn it. Otherwise every start would compile nook afresh.
  await import("./shell/main.ts");
  Deno.exit(status);
}
