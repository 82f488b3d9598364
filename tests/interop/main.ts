/** Runs Rust plugins inside nook and inside the Nushell that they were built for, and compares. */
import { NU_VERSION } from "../../protocol/version.ts";
import { testerIn } from "../plugins/support.ts";
import { NOOK, Sandbox } from "../support/executable.ts";
import { realNushell } from "../support/nushell.ts";
import { built, type Crate } from "./build.ts";
import { PROGRAMS } from "./programs.ts";

const OLD = "0.101.0";

const CRATES: readonly Crate[] = [
  { name: "inc", version: NU_VERSION },
  { name: "formats", version: NU_VERSION },
  { name: "probe", version: NU_VERSION, manifest: "current" },
  { name: "inc", version: OLD },
  { name: "probe", version: OLD, manifest: "old" },
];

let [passed, failed] = [0, 0];
for (const crate of CRATES) {
  using box = new Sandbox();
  const plugin = await built(crate);
  const testers = [NOOK, [await realNushell(crate.version)]].map((it) => testerIn(box, plugin, it));
  console.log(`nu_plugin_${crate.name} ${crate.version}`);
  for (const code of PROGRAMS[crate.name]!) {
    const [ours, theirs] = await Promise.all(
      testers.map((tester, i) =>
        tester.evaluate(code).catch((error) => `failure ${i}: ${error.message}`)
      ),
    );
    if (ours === theirs) passed++;
    else {
      failed++;
      console.log(`  ${code}\n    nook:    ${ours}\n    Nushell: ${theirs}`);
    }
  }
}
console.log(`${passed} passed, ${failed} failed`);
Deno.exit(failed === 0 ? 0 : 1);
