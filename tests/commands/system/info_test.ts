import assert from "node:assert/strict";
import { fromPs } from "../../../commands/system/info/ps.ts";
import { evaluates } from "../../support/language.ts";
import { needing } from "../../support/programs.ts";

evaluates("def f [] {}; alias g = ls -l; which f g if | get type", "[custom alias keyword]");
evaluates("alias g = ls -l; which g | get 0.definition", "'ls -l'");
evaluates("which -a ls | get type | uniq", "[built-in external]");
evaluates("which ^ls | get type", "[external]");
evaluates("touch plain; which ./plain", "[]");
evaluates("which | where command in [ls sh] | get type", "[built-in external]");

evaluates("(uname).kernel-release == (^uname -r)", "true");
evaluates("(sys host).hostname == (uname).nodename", "true");
evaluates("(sys mem) | $in.used + $in.available == $in.total", "true");
evaluates("sys net | get ip | flatten | where loop | get address | '127.0.0.1' in $in", "true");
evaluates("ps -l | where pid == $nu.pid | get 0.ppid", String(Deno.ppid));

if (Deno.build.os === "linux") {
  evaluates("sys users | where name == root | get id", "[0]");
  evaluates("sys disks | all { $in.free <= $in.total }", "true");
  evaluates("sys cpu -l | all { $in.cpu_usage >= 0 and $in.cpu_usage <= 100 }", "true");
}

Deno.test({
  name: "the system's ps is read as a list that includes this process",
  ...needing("ps"),
  fn() {
    const own = fromPs(true).find((row) => row.get("pid") === Deno.pid);
    assert.equal(own?.get("ppid"), Deno.ppid);
    assert.match(own?.get("command") as string, /test/);
  },
});
