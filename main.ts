import { main } from "./shell/main.ts";

Deno.exit(await main(Deno.args));
