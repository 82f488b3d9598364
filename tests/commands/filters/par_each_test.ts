import assert from "node:assert/strict";
import { CATALOG } from "../../../commands/catalog.ts";
import { assertEvaluates, evaluate, evaluates, rejects } from "../../support/language.ts";
import { awaiting, onWorker } from "../../support/threads.ts";

function behaves(behaviour: string, code: string, expected: string): void {
  Deno.test(behaviour, () => assertEvaluates(code, expected));
}

evaluates("null | par-each { 1 }", "1");
evaluates("'a' | par-each { $in + 'b' }", "[ab]");
evaluates("1.. | par-each { $in * 2 } | first 3", "[2 4 6]");
evaluates("1..100000 | par-each { if $in mod 2 == 0 { 1 } } | math sum", "50000");
evaluates("1..3 | par-each -t 1 { sleep 20ms; $in }", "[1 2 3]");
rejects("[1] | par-each -t -1 { 1 }", "needs_positive_value");
rejects("[1 a] | par-each { $in + 1 } | length", "eval_block_with_input");

const MEET = `{|n| touch $"($n)"; for other in [a b c] { ${awaiting("$other")} }; $n }`;
behaves("as many items as threads run at once", `[a b c] | par-each -k -t 3 ${MEET}`, "[a b c]");
behaves(
  "the lines of a program's output run at once",
  `^sh -c 'sleep 0.1; echo a; echo b; echo c' | lines | par-each -k -t 3 ${MEET}`,
  "[a b c]",
);
behaves(
  "externals overlap, beside calls that the main thread runs",
  `[[a b] [b a]] | par-each -t 2 {|p|
    ^sh -c $'touch ($p.0); until [ -e ($p.1) ]; do sleep 0.02; done; echo ($p.1)' | kv set $p.0
  } | ignore; [(kv get a) (kv get b)]`,
  "[b a]",
);
behaves(
  "a first item that only computes does not hold up the second",
  `[0 1] | par-each -k -t 2 {|n| if $n == 1 { touch f }; while not ('f' | path exists) {}; $n }`,
  "[0 1]",
);
behaves(
  "no more items run at once than there are threads",
  `1..12 | par-each -t 2 {|n| touch $"($n)"; sleep 30ms; let count = glob * | length; rm $"($n)"; $count }
   | math max | $in <= 2`,
  "true",
);
behaves(
  "many small items all come back, in order",
  "1..5000 | par-each -k -t 2 {|n| sleep 100us; if $n mod 7 != 0 { {n: $n} } } | get n",
  "1..5000 | where $it mod 7 != 0",
);
behaves(
  "items that turn slow among quick ones are neither lost nor repeated",
  "1..2000 | par-each -t 3 {|n| sleep (if $n in 1500..1510 { 40ms } else { 200us }); $n } | sort",
  "1..2000 | each { $in }",
);
behaves(
  "one par-each feeds another, and threads serve a later one",
  `def slow [] { par-each -k -t 2 { sleep 60ms; $in + 1 } }; 1..4 | slow | slow | collect | slow`,
  "[4 5 6 7]",
);
behaves(
  "an early close stops items that would never end",
  `1.. | par-each -k -t 2 {|n| if $n == 1 { ${awaiting("'f'")}; $n } else { touch f; loop {} } }
   | first`,
  "1",
);
behaves(
  "a failure of the input comes after the items before it",
  `try { 1..4 | each { if $in == 4 { error make {msg: no} } else { $in } }
   | par-each -t 2 {|n| sleep 60ms; touch $"($n)" } } catch { ls | get name }`,
  "['1' '2' '3']",
);

const VALUES = `[null true 1 9223372036854775807 2.0 -0.0 inf NaN 'é😀' 0x[00 ff] 1kb 3day
  2020-01-02T03:04:05.123456789+02:00 1..3..<9 0.5.. $.a.0?.b! ('*' | into glob)
  {b: 1, '2': [[x]; [1] [2]], __proto__: {}} [[] [0]]]`;
behaves("every kind of value gets there and back", onWorker("$item", VALUES), VALUES);
behaves(
  "a result may be larger than the pipe that carries it",
  `${onWorker("1..400000 | each { $'é($in)' }")} | [($in | length) ($in | last)]`,
  "[400000 é400000]",
);
behaves(
  "captures, recursive commands and the environment go with the closure",
  `let a = 1; let b = 10; let add = {|n| $n + $b }; $env.X = {y: 100}
   def even [n] { if $n == 0 { $a } else { odd ($n - 1) } }
   def odd [n] { if $n == 0 { $b } else { even ($n - 1) } }
   ${onWorker("(even 4) + (do $add (odd 2)) + $env.X.y")}`,
  "121",
);
behaves(
  "closures travel as items and as results",
  `let k = 2; let made = (${
    onWorker("let n = do $item; {|| $n * $k }", "{|| 'abc' | str length }")
  })
   do $made`,
  "6",
);
behaves(
  "a worker finds the commands that `open` invokes, custom ones too",
  `let end = '!'; def 'from shout' [] { $in + $end }; 'a' | save x.shout; [1] | save x.json
   ${onWorker("[(open x.shout) (open $item)]", "'x.json'")}`,
  "['a!' [1]]",
);
behaves(
  "kv and stor are the main thread's",
  `stor create -t t -c {n: int}; kv set sum 0
   1..20 | par-each -t 3 {|n| sleep 5ms; stor insert -t t -d {n: $n}; kv update sum { $in + $n } }
   | ignore; [(kv get sum) (stor open | query db 'select sum(n) s from t').0.s]`,
  "[210 210]",
);
behaves(
  "a database is opened, read and written from a worker",
  onWorker(`1..3000 | wrap n | into sqlite d.db;
    [(open d.db | describe) (open d.db).main.2.n (open d.db | query db 'select n from main' | length)]`),
  "[SQLiteDatabase 3 3000]",
);
behaves(
  "a worker catches the failure of a call that the main thread ran",
  onWorker("try { stor open | query db 'nonsense' } catch { 'caught' }"),
  "'caught'",
);
behaves(
  "commands that look at the scope see the real one",
  `def mine [] {}; ${onWorker("which mine | get 0.type")}`,
  "'custom'",
);

Deno.test("a worker's error points at its source", () =>
  assert.rejects(evaluate(onWorker("\n  $item / 0\n", "1")), /division_by_zero[^]*\$item \/ 0/));

Deno.test("every command that keeps state in the engine asks for the main thread", async () => {
  const stateful = ["kv", "database", "history", "plugin", "help"];
  for (const group of CATALOG.filter(({ category }) => stateful.includes(category))) {
    for (const { name, needsMainThread } of Object.values(await group.load()).flat()) {
      assert.ok(needsMainThread, name);
    }
  }
});
