#!/usr/bin/env -S deno run --quiet --no-config --allow-env=NOOK_PLUGIN_HOST
/** Gives back what it is sent, so that a benchmark times the protocol and the host. */
import { command, serve } from "../../plugins/sdk/mod.ts";

serve({
  commands: [command({
    name: "relay",
    description: "Give back each item.",
    io: "list<any> -> list<any>",
    examples: [],
    async *run(_, input) {
      for await (const item of input) yield item;
    },
  })],
});
