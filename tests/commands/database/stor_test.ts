import { evaluates, rejects } from "../../support/language.ts";

const T = "stor create -t t -c {n: int, s: str}; [[n s]; [1 a] [2 b] [3 null]] | stor insert -t t;";
const sql = (text: string) => `stor open | query db "${text}";`;

evaluates(`${T} stor update -t t -u {s: z} -w 'n > 1' | get t.s`, "[a z z]");
evaluates(`${T} {s: z} | stor update -t t | get t.s`, "[z z z]");
evaluates(
  `${T} let min = 1; stor update -t t {n: 0} --condition { n > $min } | get t.n`,
  "[1 0 0]",
);
evaluates(`${T} stor delete -t t --rows { s != a } | get t.n`, "[1]");
evaluates(`${T} stor delete -t t --rows {|row| $row.s == null } -w 'n > 0' | get t.n`, "[1 2]");
evaluates(`${T} let odd = "' or 1 --"; stor delete -t t --rows { s == $odd } | get t.n`, "[1 2 3]");
evaluates(
  `${T} try { stor delete -t t --rows { 1 / (3 - $it.n) > 0 } }; (stor open).t.n`,
  "[1 2 3]",
);
evaluates(`${T} stor delete -t t -w 's = "a" -- note' | get t.n`, "[2 3]");
evaluates(`${T} try { [{n: 4} {x: 5}] | stor insert -t t }; (stor open).t.n`, "[1 2 3]");
evaluates(`${T} stor insert -t t {n: '12', s: 5} | get t.3`, "{n: 12, s: '5'}");
evaluates(`${T} stor insert -t t {n: '012', s: true} | get t.3`, "{n: '012', s: true}");
evaluates(`${T} [7] | each {|n| stor insert -t t -d {n: $n} }; (stor open).t.n`, "[1 2 3 7]");
evaluates(
  "stor insert -t t --create [{rowid: 9, n: 1} {rowid: 9, n: 2}]; stor delete -t t --rows { n == 1 } | get t",
  "[[rowid n]; [9 2]]",
);
evaluates(
  `${sql("create table w(a boolean, b, primary key (a, b)) without rowid")}
  [[a b]; [true x] [false y]] | stor insert -t w; stor delete -t w --rows { a == true } | get w.b`,
  "[y]",
);
evaluates(
  "stor create -t t -c {at: datetime, n: int}; stor insert -t t {n: 1} | get t.0.at | describe",
  "'datetime'",
);

const ROW =
  "{a: 1kB, b: 2sec, c: 0x[00], d: [1.0 3kB], e: 1..3, f: 2031-01-02T03:04:05.000000006+05:30, g: '12'}";
const RICH =
  `stor create -t r -c {a: filesize, b: duration, c: binary, d: list, e: any, f: datetime, g: any};
  stor insert -t r ${ROW}; stor create -t empty -c {n: int} -k n;
  ${
    sql(
      "create table c(id integer primary key autoincrement, twice as (id * 2), up references empty)",
    )
  }
  ${sql("insert into c(id) values (1), (7); delete from c where id = 7")}
  ${sql("create view v as select 1; create index i on r(a); create virtual table f using fts5(x)")}
  ${sql("insert into f values ('some words')")}
  ${sql("create trigger g after insert on c begin insert into empty values (null); end")}`;

for (const file of ["s.db", "s.nuon", "s.json"]) {
  evaluates(
    `${RICH} let before = stor open | schema; stor export -f ${file}; ${T} stor import -f ${file};
    let same = (stor open | schema | get tables | sort) == ($before.tables | sort);
    ${sql("insert into c default values")}
    [$same (stor open).r.0 (stor open).c.twice (stor open).empty.n (stor open | query db "select x from f('words')")]`,
    `[true ${ROW} [2 16] [1] [{x: 'some words'}]]`,
  );
}
evaluates(
  `${RICH} stor reset | query db 'select name from sqlite_schema'`,
  "[[name]; [sqlite_sequence]]",
);
evaluates(
  `{n: 1} | into sqlite s.db; ${sql("begin")} stor import -f s.db; ${sql("commit")}
  stor import -f s.db; open s.db | query db 'begin; insert into main values (2)';
  stor import -f s.db; open s.db | query db rollback; [(stor open).main.n (open s.db).main.n]`,
  "[[1 2] [1]]",
);
evaluates(
  `${T} for n in [1 2 3] { stor update -t t {s: $n} -w $'n = ($n)'; stor delete -t t -w $'n > ($n + 1)' };
  (stor open).t`,
  "[[n s]; [1 '1'] [2 '2']]",
);
evaluates("stor import -f s.json | get pets", "[[age]; [3]]", {
  "s.json": '{"pets": [{"age": 3}]}',
});
evaluates(`${T} try { stor import -f s.nuon }; stor open | columns`, "[t]", {
  "s.nuon": "{a: [{n: 1}], b: [2]}",
});
evaluates(`${T} try { stor import -f s.db }; stor open | columns`, "[t]", {
  "s.db": "just some text",
});

rejects("stor create -t t -c {n: whole}", "Unsupported column data type");
rejects("stor create -t t -c {}", "needs a column");
rejects("stor create -t t -c {n: int} -k id", "column_not_found");
rejects(`${T} stor create -t t -c {n: int}`, "already exists");
rejects("stor insert -t t {n: 1}", "no such table");
rejects(`${T} stor insert -t t`, "missing_parameter");
rejects(`${T} stor insert -t t {n: 1} -d {n: 2}`, "not both");
rejects(`${T} stor update -t t {x: 1}`, "no such column: x");
rejects(`${T} stor update -t t {}`, "no column");
rejects(`${T} stor delete -t t --rows { x == 1 }`, "column_not_found");
rejects(`${T} stor delete -t t -w '1; drop table t'`, "one SQL expression");
rejects(`${T} stor delete -t t -w ''`, "one SQL expression");
rejects("stor open -t absent", "no such table");
rejects(`${T} stor export -f s.db; stor export -f s.db`, "already exists");
rejects("stor import -f absent.db", "file_not_found");
rejects("stor import -f s.nuon", "newer format", { "s.nuon": "{sqlite_schema: {version: 2}}" });
rejects("stor import -f s.nuon", "one CREATE", {
  "s.nuon": "{sqlite_schema: {version: 1, statements: ['vacuum']}}",
});
