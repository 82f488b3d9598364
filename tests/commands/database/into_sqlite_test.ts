import { evaluates, rejects } from "../../support/language.ts";

const MAIN = "open t.db | get main";
const TYPES = "open t.db | schema | get tables.main.columns.type";
const sql = (text: string) => `open t.db | query db "${text}"`;

/** A column of these values reads back as it was, whether the odd one comes early or late. */
function keeps(values: string): void {
  evaluates(`${values} | wrap v | into sqlite t.db; ${MAIN}.v`, values);
  evaluates(
    `let all = ${values}; 1..700 | each { {v: $all.0} } | append ($all | wrap v) | into sqlite t.db;
    ${MAIN}.v | skip 699`,
    `${values} | prepend [${values}.0]`,
  );
}

keeps("[1 '0042' 2.0 0x[01] true]");
keeps("[1.5 2 -0.0 NaN inf]");
keeps("[null true 1 false]");
keeps("[null 30 9223372036854775807]");
keeps("[null 2.0]");
keeps("['a' 1 [2] 1sec]");
keeps("[[1] 'true' '12' 12 2.0 false 1kB]");
keeps("[2031-01-01 '2031-01-01' '7' 7]");
keeps("[1sec 1kB 1 '1']");
keeps(`["a\\u{0}b" "\\r\\t\\r1" '']`);
keeps("[{at: 2031-01-01, all: [1sec 2kB 0x[ff] 1..2 NaN]}]");

evaluates(
  `1..700 | each { {a: 1, b: 1.5, c: null} } | append {a: x, b: 2.5, c: true, d: 1sec} | into sqlite t.db; ${TYPES}`,
  "['' REAL BOOLEAN DURATION]",
);
evaluates(
  `{v: null} | into sqlite t.db; {v: true} | into sqlite t.db; ${
    sql("select v from main where v")
  }`,
  "[[v]; [true]]",
);
evaluates(
  `[{v: 1} {v: a}] | into sqlite t.db; [{v: null} {v: true} {v: 2}] | into sqlite t.db;
  [(${MAIN}.v) (${TYPES})]`,
  "[[1 a null true 2] ['']]",
);
evaluates(`{v: 1} | into sqlite t.db; {v: '0042'} | into sqlite t.db; ${MAIN}.v`, "[1 '0042']");
evaluates(
  `{v: {size: 3kB, at: 2031-01-01}} | into sqlite t.db; ${
    sql("select v->>'size' s, v->>'at' a, json_valid(v) ok from main")
  }`,
  "[[s a ok]; [3000 '2031-01-01T00:00:00+00:00' 1]]",
);
evaluates(
  `[{a: 1} {b: 2} {} {b: 3, a: 4}] | into sqlite t.db; ${MAIN}`,
  "[[a b]; [1 null] [null 2] [null null] [4 3]]",
);
evaluates(
  `[] | into sqlite t.db; ${
    sql("create table main(a, b default 5)")
  }; {a: 1} | into sqlite t.db; ${MAIN}`,
  "[[a b]; [1 5]]",
);
evaluates(
  `{a: 1} | into sqlite t.db; {b: true} | into sqlite t.db --alter; ${MAIN}`,
  "[[a b]; [1 null] [null true]]",
);
evaluates(`{a: 1} | into sqlite t.db; {b: 2} | into sqlite t.db --replace; ${MAIN}`, "[[b]; [2]]");
evaluates(`{a: 1} | into sqlite t.db; [] | into sqlite t.db --replace; ${MAIN}`, "[]");
evaluates(
  `{a: 1} | into sqlite t.db; try { [{b: 2} {b: {|| }}] | into sqlite t.db --replace }; ${MAIN}`,
  "[[a]; [1]]",
);
evaluates(
  `{a: 1, b: 1, v: x, w: x} | into sqlite t.db -k [a b]; {a: 1, b: 1, v: y} | into sqlite t.db --upsert; ${MAIN}`,
  "[[a b v w]; [1 1 y x]]",
);
evaluates(
  `1..20000 | wrap n | into sqlite t.db; ${
    sql("select n from main")
  } | into sqlite t.db; ${MAIN} | length`,
  "40000",
);
evaluates(
  `1..20000 | wrap n | into sqlite t.db; ${
    sql("select n from main")
  } | into sqlite t.db --replace; ${MAIN} | length`,
  "20000",
);
evaluates("try { 1..900 | each { {n: (1 / (900 - $in))} } | into sqlite t.db }; ls", "[]");
evaluates(
  `0..1500 | each { [$"c($in)" $in] } | into record | into sqlite t.db; ${MAIN}.0.c1500`,
  "1500",
);

rejects("[{n: 1} 2] | each { $in } | into sqlite t.db", "int at row 1");
rejects(
  "1..2000 | each { {n: ($in mod 1500)} } | into sqlite t.db -k n",
  "row 1500 to 'main': UNIQUE constraint failed: main.n",
);
rejects("[{n: 1, f: 1} {n: 2, f: {|| }}] | into sqlite t.db", "row 1 to 'main': column 'f'");
rejects("{n: 1} | into sqlite t.db -k n; {n: x} | into sqlite t.db", "in column 'n'");
rejects(
  "{a: 1} | into sqlite t.db; [{a: 2} {b: 2}] | into sqlite t.db",
  "row 1 to 'main': the table has no column named 'b'",
);
rejects("{a: 1, A: 2} | into sqlite t.db", "the same column");
rejects("[{k: a} {k: null}] | into sqlite t.db -k k", "NOT NULL");
rejects("[{}] | into sqlite t.db", "without columns");
rejects("{a: 1} | into sqlite t.db --upsert", "needs a primary key");
rejects("{a: 1} | into sqlite t.db; {a: 2} | into sqlite t.db -k a", "without that primary key");
rejects("{a: 1} | into sqlite absent/t.db", "Can't open");
rejects("{a: 1} | into sqlite t.db", "not a SQLite database", { "t.db": "just some text" });
