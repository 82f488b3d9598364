import { evaluates, rejects } from "../../support/language.ts";

const q = (sql: string, rest = "") => `stor open | query db r#'${sql} '# ${rest}`;
const COUNT = "with recursive n(i) as (select 1 union all select i + 1 from n)";

evaluates(
  q("select 1 a, 1.0 b, 9223372036854775807 c, x'' d, 'a' || char(0) || 'b' e"),
  `[{a: 1, b: 1.0, c: 9223372036854775807, d: 0x[], e: "a\\u{0}b"}]`,
);
evaluates(q("select 1 k, 2 k, 3 k_2"), "[{k: 1, k_3: 2, k_2: 3}]");
evaluates(
  q("select typeof(?) a, typeof(?) b, ? c, ?->>0 d", "-p [1 1.0 true [7]]"),
  "[{a: integer, b: real, c: 1, d: 7}]",
);
evaluates(q("select ?2 a, ?1 b, ? c", "-p [x y z]"), "[{a: y, b: x, c: z}]");
evaluates(
  q("select :a, @b, $c, :a + 1 d", "-p {a: 1, '@b': 2, c: 3}"),
  "[{':a': 1, '@b': 2, '$c': 3, d: 2}]",
);
evaluates(q("select ';?' a, 1 [:b;] /* ; ? */ -- ; ?"), "[{a: ';?', ':b;': 1}]");
evaluates(
  q("create table t(n); insert into t values (?);; select n + ? n from t;", "-p [1 2]"),
  "[{n: 3}]",
);
evaluates(
  q(`create table t(n); create trigger g after insert on t begin
  update t set n = case when n then n * 2 end; end; insert into t values (4); select n from t`),
  "[{n: 8}]",
);
evaluates(
  q(
    "create table t(ok bool); with v as (select ?) insert into t select * from v returning ok",
    "-p [true]",
  ) + " | length",
  "1",
);
evaluates(q("-- nothing"), "[]");
evaluates(q("values (1), (2)"), "[[column1]; [1] [2]]");
evaluates(q("pragma user_version = 3; pragma user_version"), "[{user_version: 3}]");
evaluates(`${q(`${COUNT} select i from n`)} | first 2`, "[[i]; [1] [2]]");
evaluates(
  `${
    q(`${COUNT} select i from (select i from n limit 40000) order by i % 2, i desc`)
  } | select 0 20000 39999 | get i`,
  "[40000 39999 1]",
);
evaluates(
  `${q("select column1 n from (values (2), (3), (1)) order by n desc")} | get n`,
  "[3 2 1]",
);
evaluates(
  `1..20000 | wrap n | stor insert -t t --create; ${
    q("select * from t")
  } | each { if $in.n == 1 { stor reset }; 1 } | length`,
  "20000",
);
evaluates(
  "{n: 1} | into sqlite t.db; open t.db | query db begin; {n: 2} | into sqlite t.db; open t.db | query db rollback; (open t.db).main.n",
  "[1]",
);
evaluates("for n in 1..40 { {n: $n} | into sqlite $'($n).db' }; (open 1.db).main.n", "[1]");

evaluates(
  "[[at ok]; [2031-01-01 true]] | query db 'select * from input where at > ?' -p [2030-01-01]",
  "[[at ok]; [2031-01-01 true]]",
);
evaluates("[] | query db 'select count(k) n, sum(input.v) s from input'", "[{n: 0, s: null}]");
evaluates("1..30000 | wrap n | query db 'select n from input order by n desc' | last", "{n: 1}");

evaluates(
  `[1 1 20000 1] | each {|n| ${q(`${COUNT} select i from n limit ?`, "-p [$n]")} | length }`,
  "[1 1 20000 1]",
);
evaluates(
  `${q("create table t(a); insert into t values (1); select * from t")}; ${q("select * from t")};
  ${q("begin; alter table t add b")}; let during = ${q("select * from t")}; ${q("rollback")};
  [$during (${q("select * from t")})]`,
  "[[{a: 1, b: null}] [{a: 1}]]",
);

const NUL = `"a\\u{0}b"`;
evaluates(
  q(
    `create table t(s, ok bool, f real); insert into t values (?, 1, 2)
    returning s as x, *, coalesce(s, ',') y, ? /* , */, * -- end`,
    `-p [${NUL} 5]`,
  ) + " | first | values",
  `[${NUL} ${NUL} true 2.0 ${NUL} 5 ${NUL} true 2.0]`,
);
evaluates(
  `1..20000 | wrap n | stor insert -t t --create;
  [(${q("update t set n = -n returning t.n")} | get n | math sum)
  (${q("delete from t where n > 0 returning *")})]`,
  "[-200010000 []]",
);

/** Runs the SQL once for each of the texts, which takes the place of `#`. */
const looped = (sql: string, texts: string, rest = "") =>
  `${texts} | each {|it| stor open | query db ("${sql}" | str replace -a '#' $it) ${rest} }`;
const PAIRS = "[[a b]; [1 z] [2 y] [3 x]] | stor insert -t t --create;";

evaluates(
  looped(
    "select # v",
    `['1' '2' '3' '9223372036854775807' '9223372036854775808' '-1' '-2' '-3' '0x10' '1e2']`,
  ) + " | flatten | get v",
  "[1 2 3 9223372036854775807 9223372036854775808.0 -1 -2 -3 16 100.0]",
);
evaluates(
  looped("select -# v", "['0.1' '2.0' '3.0' '0.0']") + " | flatten | get v | to nuon",
  "'[-0.1, -2.0, -3.0, -0.0]'",
);
evaluates(
  looped("select '#' v", `[a b "it''s" '' '?;' "c' || 'd"]`) + " | flatten | get v",
  `[a b "it's" '' '?;' cd]`,
);
evaluates(
  looped("select # + 1", "['1' '2' '3']") + " | flatten",
  "[{'1 + 1': 2} {'2 + 1': 3} {'3 + 1': 4}]",
);
evaluates(looped("select 0 '#'", "[a b c]") + " | flatten", "[{a: 0} {b: 0} {c: 0}]");
evaluates(
  looped("select :x + # a, # * :y b", "['1' '2' '3']", "-p {x: 10, y: 5}") + " | flatten",
  "[[a b]; [11 5] [12 10] [13 15]]",
);
for (const term of ["#", "(#)", "1 - 1, #"]) {
  evaluates(
    PAIRS + looped(`select * from t order by ${term} limit 1`, "['1' '2' '02' '01']", "| get 0.a"),
    "[1 3 3 1]",
  );
}
evaluates(
  PAIRS + looped("select * from t where a = #", "['1' '2' '3']") + ";" +
    q("alter table t drop column b") + ";" + q("select * from t where a = 3"),
  "[{a: 3}]",
);

const LONG = "1..20000 | wrap n | stor insert -t t --create;";
evaluates(
  `${LONG} [(stor open | get t | length) (stor open -t t | last 2).n (stor open -t t | last 30000 | length)]`,
  "[20000 [19999 20000] 20000]",
);
evaluates(`${LONG} stor open | get t | skip 5 | length`, "19995");

rejects(looped("select # v", "['1' '2' '3; selec']"), "syntax error");
rejects(q("selec"), "syntax error");
rejects(q("create table t(n unique); insert into t values (1), (1)"), "UNIQUE");
rejects(q("select json('{oops')"), "malformed JSON");
rejects(
  `${q(`${COUNT} select json(iif(i < 50000, i, '{oops')) from n`)} | length`,
  "malformed JSON",
);
rejects(q("select json('{oops'); select 1"), "malformed JSON");
rejects(q("select ?"), "takes 1 parameters, and got 0");
rejects(q("select ?", "-p [1 2]"), "takes 1 parameters, and got 2");
rejects(q("select :a, :b", "-p {a: 1}"), "no value was given for :b");
rejects(q("select :a", "-p {a: 1, b: 2}"), "no parameter named 'b'");
rejects(q("select ?", "-p 1"), "type_mismatch");
rejects("'t.db' | query db 'select 1'", "cant_convert");
rejects("1 | schema", "cant_convert");
rejects("stor open | get absent", "column_not_found");

// Each row that is returned has its expressions worked out afresh, whatever they are called.
evaluates(
  `stor open | query db r#'create table t(a); insert into t values (1), (2), (3)
    returning random() r, t.a, 5. as "b""c", a [d], -a as'''#
    | [($in.r | uniq | length) ($in | reject r | last)]`,
  `[3 {a: 3, 'b"c': 5.0, d: 3, '': -3}]`,
);
