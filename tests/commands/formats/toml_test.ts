import { evaluates, rejects } from "../../support/language.ts";

const reads = (toml: string, expected: string) => evaluates(`r#'\n${toml}'# | from toml`, expected);

reads(
  "2 = 0x10\n1 = 1.0\nbig = 9_223_372_036_854_775_807",
  "{'2': 16, '1': 1.0, big: 9223372036854775807}",
);
reads(
  "a = [2020-01-02 03:04:05.123456789-08:00, 2020-01-02T03:04, 07:32:00]",
  "{a: [2020-01-02T03:04:05.123456789-08:00 2020-01-02T03:04:00 '07:32:00']}",
);
reads(`a = """\nx\\\n  y\\u00e9""""\nb = '\\n' # note`, `{a: 'xyé"', b: '\\n'}`);
reads("[[r]]\na.b = 1\n[r.s]\n[[r]]\ni = {x = 1,\n}", "{r: [{a: {b: 1}, s: {}} {i: {x: 1}}]}");
reads("[a.b]\n[a]\nc = -inf", "{a: {b: {}, c: -inf}}");
for (
  const second of [
    "a = 2",
    "[a]",
    "[[a]]",
    "a.b = 1",
    "b = 01",
    "b = x",
    'b = "x',
    "b = 1 c",
    "b = [1 2]",
    "b = 9223372036854775808",
  ]
) rejects(`'a = 1\n${second}' | from toml`, "line 2");
rejects("1..501 | each { 'a' } | str join . | $'[($in)]' | from toml", "limit on nesting");

evaluates(
  "{t: {u: {x: 1}}, a: [1 2], r: [{n: 1.0}]} | to toml",
  "'a = [\n    1,\n    2,\n]\n\n[t.u]\nx = 1\n\n[[r]]\nn = 1.0\n'",
);
evaluates(
  `{'a b': 'x"y', d: 2020-01-01} | to toml | lines`,
  `["\\"a b\\" = 'x\\"y'" 'd = 2020-01-01T00:00:00.0+00:00']`,
);
rejects("{a: null} | to toml", "TOML has no null");

const commented = {
  "c.toml": "# top\na = 0x10 # hex\nb = 1 # one\n\n[t]\nold = 1\n[[r]]\nn = 1\n",
};
evaluates(
  "open c.toml | update b 2 | reject t.old | insert t.new 3 | insert u {v: 4} | save -f c.toml; open -r c.toml",
  "'# top\na = 0x10 # hex\nb = 2 # one\n\n[t]\nnew = 3\n[[r]]\nn = 1\n\n[u]\nv = 4\n'",
  commented,
);
evaluates("open c.toml | update t 5 | to toml | from toml | get t", "5", commented);
