import { evaluates, rejects } from "../../support/language.ts";

/** The store in memory and the one on disk must behave alike; `@` stands for the flag. */
function inBothStores(code: string, expected: string): void {
  for (const flag of ["", "-u"]) evaluates(code.replaceAll("@", flag), expected);
}

inBothStores(
  "[(kv set @ a 1) (kv get @ a) (kv drop @ a) (kv get @ a) (kv drop @ a)]",
  "[null 1 1 null null]",
);
inBothStores("kv set @ a 1; kv set @ b 2; kv set @ a 3; kv list @", "[[key value]; [b 2] [a 3]]");
inBothStores("kv set @ a null; [(kv get @ a -d 5) (kv get @ b -d 5)]", "[null 5]");
inBothStores(
  "[(5 | kv set @ a 9) (5 | kv set @ a 9 -r v) (5 | kv set @ a -r all)]",
  "[5 9 [{key: a, value: 5}]]",
);
inBothStores("[4 5] | kv set @ n { math sum } | append (kv get @ n)", "[4 5 9]");
inBothStores("1..3 | each { $in * 2 } | kv set @ n; kv get @ n", "[2 4 6]");
inBothStores(
  "kv set @ l [1]; mut l = kv get @ l; for n in 2..3 { $l ++= [$n]; $l.0 = $n }; [$l (kv get @ l)]",
  "[[3 2 3] [1]]",
);
inBothStores("kv set @ --raw a 42; kv get @ a", "'42'");
inBothStores("kv set @ '' 1; kv set @ A 2; kv set @ a 3; kv list @ | get key", "['' A a]");
inBothStores(
  "kv set @ 'a%' 1; kv set @ ab 2; kv set @ 'a%😀' 3; kv list @ -p 'a%' | get value",
  "[1 3]",
);
inBothStores(
  "kv set @ -t Hosts a 1; [(kv get @ -t hosts a) (kv get @ a) (kv tables @)]",
  "[1 null [Hosts]]",
);
inBothStores("kv set @ -t select a 1; kv clear @ -t select; kv clear @; kv tables @", "[]");
inBothStores("kv update @ n -d 1 { $in * 2 }; kv update @ n {|n| $n + 1 }", "3");
inBothStores("kv set @ n 1; try { kv update @ n { 1 / 0 } }; kv get @ n", "1");
inBothStores(
  "try { kv update @ n { kv set @ m 1; 1 / 0 } }; kv set @ -t t n 2; kv get @ -t t n",
  "2",
);
inBothStores("[(kv cache @ k { null }) (kv cache @ k { 2 })]", "[null null]");
inBothStores("try { kv cache @ k { 1 / 0 } }; kv cache @ k { 2 }", "2");
inBothStores("kv cache @ k --ttl 1ms { 1 }; sleep 5ms; kv cache @ k --ttl 1hr { 2 }", "2");
inBothStores(
  "kv set @ a 1 --ttl 1ms; sleep 5ms; [(kv drop @ a) (kv list @) (kv tables @)]",
  "[null [] []]",
);
inBothStores(
  "kv set @ a 1 --ttl 1hr; kv set @ a 2; kv export @ | from nuon | columns",
  "[key value]",
);
inBothStores(
  "kv set @ a 1 --ttl 1hr; kv update @ a { 2 }; kv export @ | from nuon | columns",
  "[key value expires]",
);
inBothStores("[{key: a, value: 1, expires: 2001-01-01}] | kv import @; kv list @", "[]");
inBothStores(
  "kv set @ b 1; kv set @ a [2]; kv export @ | lines",
  "['[' '  {key: a, value: [2]},' '  {key: b, value: 1}' ']']",
);
inBothStores(
  "kv set @ a 3kB; kv export @ k.json; kv clear @; kv import @ k.json; kv get @ a",
  "3kB",
);
inBothStores("try { [{key: a, value: 1} {key: b}] | kv import @ }; kv list @", "[]");

evaluates("kv get -u a; kv list -u; kv drop -u a; kv clear -u; kv tables -u; ls -a ~", "[]");
evaluates("kv set a 1; stor reset; [(kv get a) (stor open | columns)]", "[1 []]");
evaluates(
  "$env.NU_UNIVERSAL_KV_PATH = 'a/b/u.db'; kv set -u a 1; rm a/b/u.db; kv set -u b 2; kv list -u",
  "[[key value]; [b 2]]",
);
evaluates(
  "kv set -u a 1; kv set -u b 1; kv watch -u | take (kv drop -u a | kv set -u c 2 -r v)",
  "[[op key value]; [drop a null] [set c 2]]",
);
evaluates(
  "kv set -u A 1; kv set -u PWD /x; kv load-env; do { kv drop -u A }; kv load-env; [$env.A? ($env.PWD == /x)]",
  "[null false]",
);
evaluates(
  `$env.XDG_DATA_HOME = $env.PWD; for name in ['a%20b' '%FF'] {
    mkdir $'nook/sessions/($name)'; touch $'nook/sessions/($name)/kv.sqlite3'
  }; kv sessions | get name`,
  "['a b']",
);
evaluates("kv set -u A 1; kv load-env; kv drop -u A; 'A' in $env", "false");
evaluates("$env.A = 1; kv set -u A 2; kv drop -u A; $env.A", "1");
evaluates(
  `for k in [PATH 'a b' 1x BASH_ENV] { kv set -u $k 1 }; kv set -u N "\\u{0}"; kv env bash | str contains "NAMES=''"`,
  "true",
);

rejects("kv set a {f: {|| 1 }}", "closure");
rejects("kv set a 1 --return nonsense", "Invalid --return");
rejects("kv set a 1 --ttl 0sec", "above zero");
rejects("kv get -t 'a; b' k", "Invalid table name");
rejects("kv set -u -t nook_expiry k 1", "Invalid table name");
rejects("kv import", "missing_parameter");
rejects("kv import absent.nuon", "file_not_found");
rejects("kv watch", "memory");
rejects("kv env csh", "bash, zsh or fish");
rejects("kv sessions remove absent", "no session named");
rejects("$env.NOOK_LOCK_TIMEOUT = 'soon'; kv set -u a 1", "must be a duration");
