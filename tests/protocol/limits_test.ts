/** The parser and each reader test their own refusals. These are of writers, and of V8's own bounds. */
import { MAX_NESTING } from "../../protocol/limits.ts";
import { evaluates, rejects } from "../support/language.ts";

const nested = (depth: number, core = "1") =>
  `mut a: any = [${core}]; for _ in 1..<${depth} { $a = [$a] }; $a`;

for (const format of ["nuon", "json", "yaml", "msgpack"]) {
  evaluates(`${nested(MAX_NESTING)} | to ${format} | from ${format} | $in == $a`, "true");
  rejects(`${nested(MAX_NESTING + 1)} | to ${format}`, "limit on nesting");
}
rejects(`${nested(MAX_NESTING + 1)} | kv set -u k`, "limit on nesting");
rejects(`${nested(MAX_NESTING + 1)} | [{a: $in}] | into sqlite t.db`, "limits");
evaluates(
  `${nested(MAX_NESTING)} | [{a: $in}] | into sqlite t.db; (open t.db).main.a == [$a]`,
  "true",
);
rejects(`${nested(MAX_NESTING, "1sec")} | [{a: $in}] | into sqlite t.db`, "limits");
rejects("'{1..99999999999999999999}' | str expand", "limit on strings");
rejects("'{1..99999}{1..99999}' | str expand", "limit on strings");

const caught = (code: string) => `try { ${code} } catch { $in.msg }`;
evaluates(caught(`${nested(100_000)} == [$a]`), "'Nesting is too deep.'");
evaluates(
  `$env.config.recursion_limit = 10_000_000; def f [] { 1 + (f) }; ${caught("f")}`,
  "'Nesting is too deep.'",
);
evaluates(caught("mut s = 'ab'; loop { $s = $s + $s }"), "'A value grew too large to hold.'");
rejects("'a' | fill --width 9999999999", "value_too_large");
