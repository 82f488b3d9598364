export interface Workload {
  readonly name: string;
  /** The arguments for either shell. Files that they name are made first. */
  readonly args: readonly string[];
  /** nook's arguments, where it has a form of its own. */
  readonly nookArgs?: readonly string[];
  /** Runs in Nushell before the timing. */
  readonly setup?: string;
  /** SQL whose answer on `out.db` is the result, in place of what was printed. */
  readonly query?: string;
  /** Another program to compare with, in place of Nushell. */
  readonly rival?: readonly string[];
  /** More rounds, for a workload too short to time well in a few. */
  readonly rounds?: number;
}

const code = (text: string) => ["-n", "-c", text];
const ingest = (file: string) =>
  code(
    `^cat ${file} | lines | parse '{offset}:{id}:{title}' | update cells -c [offset, id] { into int } | into sqlite out.db`,
  );
const INDEX_TOTALS = "select count(*), sum(offset), sum(id), max(title) from main";
const CSV_TOTALS = "select count(*), sum(amount), sum(score), max(name) from main";
const RELAY = `${import.meta.dirname}/nu_plugin_relay.ts`;

/** The workloads that nook sets itself targets on. */
export const HEADLINE: readonly Workload[] = [
  { name: "1M lines into SQLite", args: ingest("index.txt"), query: INDEX_TOTALS },
  {
    name: "1M-row CSV into SQLite",
    args: code("open rows.csv | into sqlite out.db"),
    query: CSV_TOTALS,
  },
  {
    name: "1M-row CSV, against sqlite3 .import",
    args: code("open rows.csv | into sqlite out.db"),
    rival: [
      "sqlite3",
      "out.db",
      "create table main(id integer, name text, city text, amount integer, score real)",
      ".import --csv --skip 1 rows.csv main",
    ],
    query: CSV_TOTALS,
  },
  {
    name: "Iterative Fibonacci",
    args: code(`
      def fib [n: int] { mut a = 0; mut b = 1; for _ in 0..<$n { let c = $a + $b; $a = $b; $b = $c }; $a }
      mut last = 0; for _ in 1..2000 { for n in 0..50 { $last = fib $n } }; $last`),
  },
  {
    name: "each, where, math sum",
    args: code("1..2000000 | each { $in * 2 } | where $it mod 3 == 0 | math sum"),
  },
  {
    name: "Recursive calls",
    args: code(
      "def fib [n: int] { if $n < 2 { $n } else { (fib ($n - 1)) + (fib ($n - 2)) } }; fib 29",
    ),
  },
  {
    name: "1M-row CSV, group-by",
    args: code("open rows.csv | group-by city | values | each { length } | math max"),
  },
  { name: "1M-row CSV, sort-by", args: code("open rows.csv | sort-by amount | last | get id") },
  {
    name: "5,000 kv set and get",
    args: code(
      "use std-rfc/kv *; for n in 1..5000 { kv set $'k($n)' $n }; 1..5000 | each { kv get $'k($in)' } | math sum",
    ),
  },
  {
    name: "200,000 records through a plugin",
    args: [
      "--plugins",
      RELAY,
      ...code("1..200000 | each { {id: $in, name: 'row'} } | relay | get id | math sum"),
    ],
  },
  {
    name: "Cold kv get",
    setup: "use std-rfc/kv *; kv set -u k 42",
    args: ["-c", "use std-rfc/kv *; kv get -u k"],
    nookArgs: ["kv", "get", "-u", "k"],
    rounds: 40,
  },
  { name: "Cold 1 + 1", args: ["-c", "1 + 1"], rounds: 40 },
];

/** A spread of other work, to show that the speed is general. */
export const GENERAL: readonly Workload[] = ([
  [
    "Float loop",
    "mut x = 0.0; mut i = 0; while $i < 2000000 { $x += 1.0 / ($i + 1.5); $i += 1 }; $x | math round -p 6",
  ],
  ["reduce", "1..1000000 | reduce --fold 0 {|n, sum| $sum + $n mod 7 }"],
  [
    "match and try",
    "1..300000 | each { match {n: ($in mod 3)} { {n: 0} => 1, {$n} => (try { 4 // ($n - 1) } catch { 0 }) } } | math sum",
  ],
  [
    "Strings",
    "1..300000 | each { $'item-($in)' | str uppercase | str replace - _ | split row _ | str join } | str length | math sum",
  ],
  [
    "Regex",
    "open index.txt | lines | first 200000 | where $it =~ 'river \\w+ \\d$' | parse -r '^(?<a>\\d+):(?<b>\\d+)' | length",
  ],
  [
    "Word count",
    "open index.txt | lines | first 300000 | str join ' ' | split words | uniq --count | length",
  ],
  [
    "insert, update, select",
    "open rows.csv | insert twice { $in.amount * 2 } | update name { str length } | select name twice | get twice | math sum",
  ],
  ["join", "let a = 1..100000 | each { {k: $in, a: 1} }; $a | join ($a | rename k b) k | length"],
  ["JSON in and out", "open rows.json | where at.x > 3 | to json --raw | str length"],
  ["NUON in and out", "1..50000 | each { {n: $in, s: 'a b'} } | to nuon | from nuon | length"],
  ["CSV out", "open rows.csv | reject score | to csv | hash md5"],
  ["YAML in and out", "open rows.json | first 30000 | to yaml | from yaml | length"],
  [
    "JSON, a row at a time",
    "open rows.csv | first 200000 | each { to json -r | from json } | length",
  ],
  ["Sorting text", "open rows.csv | first 200000 | sort-by name | last | get id"],
  ["in, on a long list", "let l = seq 1 3 9000; 1..100000 | where $it in $l | length"],
  [
    "Counting in a record",
    "open rows.csv | first 20000 | reduce --fold {} {|row, n| $n | upsert $row.city (($n | get -o $row.city | default 0) + 1) } | columns | length",
  ],
  ["Dates", "1..200000 | each { 2024-01-01 + $in * 1min | format date '%F %R' } | uniq | length"],
  ["Drawing a table", "1..50000 | each { {n: $in, s: $'row ($in)'} } | table | lines | length"],
  ["++= in a loop", "mut l = []; for n in 1..5000 { $l ++= [$n] }; $l | length"],
  [
    "upsert in a loop",
    "1..2500 | reduce --fold {} {|n, r| $r | upsert $'k($n)' $n } | columns | length",
  ],
  [
    "query db",
    "stor open | query db 'with recursive s(n) as (select 1 union all select n + 1 from s limit 1000000) select n, n * 2 d from s' | get d | math sum",
  ],
  [
    "SQL built in a loop",
    "stor create -t t -c {n: int} | ignore; for n in 1..30000 { stor open | query db $'insert into t values (char lp)($n)(char rp)' }; stor open | query db 'select sum(n) s from t' | get 0.s",
  ],
  ["Sorting 1M lines", "open index.txt | lines | sort | last"],
  [
    "One huge string",
    "open --raw index.txt | str replace --all river sea | str uppercase | str length",
  ],
  ["ls of 20,000 files", "cd tree; ls **/* | where type == file | length"],
  ["glob of 20,000 files", "cd tree; glob **/*.txt | length"],
  ["300 externals", "1..300 | each { ^echo $in } | length"],
] as const).map(([name, text]): Workload => ({ name, args: code(text) }))
  .concat({ name: "A 50,000-line script", args: ["-n", "long.nu"] });

/** Each is run in nook alone, as the first of the pair and then as the second. */
export const SCALING:
  readonly (readonly [name: string, small: readonly string[], large: readonly string[]])[] = [
    ["Ingest, ten times the size", ingest("index.txt"), ingest("index10.txt")],
    ["A long script, ten times the size", ["-n", "short.nu"], ["-n", "long.nu"]],
    ...([
      ["++= in a loop", 200_000, "mut l = []; for n in 1..N { $l ++= [$n] }"],
      ["upsert in a loop", 50_000, "mut r = {}; for n in 1..N { $r = $r | upsert $'k($n)' $n }"],
      ["append in reduce", 200_000, "1..N | reduce --fold [] {|n, l| $l | append $n } | length"],
      [
        "Changing a list's items",
        200_000,
        "mut l = seq 1 N; for i in 1..<N { $l = $l | update $i (($l | get ($i - 1)) + 1) }",
      ],
      ["uniq", 100_000, "1..N | each { {a: $in} } | uniq | length"],
      ["join", 50_000, "let a = 1..N | wrap k; $a | join $a k | length"],
      [
        "transpose, wide records",
        20_000,
        "1..N | each { [$'k($in)' $in] } | into record | transpose k v | transpose -rd | columns | length",
      ],
      ["One long line", 5_000_000, "^head -c N /dev/zero | lines | length"],
      [
        "kv set and get",
        100_000,
        "for n in 1..N { kv set $'k($n)' $n }; for n in 1..N { kv get $'k($n)' }",
      ],
    ] as const).map(([name, size, text]) =>
      [
        `${name}, ten times the size`,
        code(text.replaceAll("N", `${size}`)),
        code(text.replaceAll("N", `${size * 10}`)),
      ] as const
    ),
    [
      "par-each, then each",
      ...["par-each", "each"].map((each) =>
        code(
          `1..16 | ${each} { mut s = 0; for n in 1..40000000 { $s = ($s + $n) mod 9973 }; $s } | math sum`,
        )
      ) as [string[], string[]],
    ],
  ];
