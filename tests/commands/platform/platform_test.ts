import assert from "node:assert/strict";
import { assertEvaluates, evaluates, rejects } from "../../support/language.ts";

evaluates("(timeit { sleep 5ms 5ms }) >= 10ms", "true");
evaluates("sleep (-1sec)", "null");
evaluates("(whoami) == (^id -un)", "true");
evaluates("(is-admin) == ((^id -u) == '0')", "true");
evaluates("kill -s 0 $nu.pid", "null");
evaluates("(umask) =~ '^[rwx-]{9}$'", "true");
evaluates("(ulimit -Sn).0.soft == (^sh -c 'ulimit -n' | into int)", "true");
rejects("kill", "missing_parameter");
rejects("kill -f -s 9 $nu.pid", "incompatible_parameters");
rejects("kill -s 0 4294967297", "too large");
rejects("kill -s 999 $nu.pid", "no such signal");
rejects("umask '022'", "Invalid mode");
rejects("ulimit -n 1kb", "type_mismatch");
rejects("ulimit -n many", "incorrect_value");
rejects("is-terminal -i -o", "Only one stream");
rejects("input -n 0", "positive");
rejects("[] | input list", "type_mismatch");
rejects("input listen -t [smell]", "no type of event");
rejects("port 70000", "u16");
rejects("port 5000 4000", "invalid_range");

Deno.test("kill signals a process, and fails once it has gone unless quiet", async () => {
  const child = new Deno.Command("sleep", { args: ["60"] }).spawn();
  await assertEvaluates(`kill ${child.pid}`, "null");
  assert.equal((await child.status).signal, "SIGTERM");
  await assertEvaluates(`try { kill -s 0 ${child.pid} } catch { 'gone' }`, "'gone'");
  await assertEvaluates(`kill -q -s 0 ${child.pid}`, "null");
});

Deno.test("port passes over one that is in use", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = listener.addr;
  await assertEvaluates(`try { port ${port} ${port} } catch { 'taken' }`, "'taken'");
});
