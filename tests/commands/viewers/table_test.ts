import assert from "node:assert/strict";
import { evaluate, evaluates, rejects } from "../../support/language.ts";

/** `expected` starts on a line of its own. Space at the ends of lines is not compared. */
function draws(what: string, code: string, expected: string): void {
  Deno.test(`draws ${what}`, async () => {
    const drawn = String(await evaluate(code)).replace(/ +$/gm, "").trimEnd();
    assert.equal(`\n${drawn}`, expected);
  });
}

draws(
  "a table",
  "[[a b]; [1.5 x] [2kB null]] | table",
  `
╭───┬────────┬───╮
│ # │   a    │ b │
├───┼────────┼───┤
│ 0 │   1.50 │ x │
│ 1 │ 2.0 kB │   │
╰───┴────────┴───╯`,
);

draws(
  "missing cells, and an index column",
  "[{index: x, a: 1} {b: [1 2]}] | table",
  `
╭───┬────┬────────────────╮
│ # │ a  │       b        │
├───┼────┼────────────────┤
│ x │  1 │       ❎       │
│ 1 │ ❎ │ [list 2 items] │
╰───┴────┴────────────────╯`,
);

draws(
  "wide characters",
  '["日本" "👨‍👩‍👧" "e\\u{301}" "a\\tb"] | table',
  `
╭───┬────────╮
│ 0 │ 日本   │
│ 1 │ 👨‍👩‍👧     │
│ 2 │ é      │
│ 3 │ a    b │
╰───┴────────╯`,
);

draws(
  "a record, wrapped at words",
  '{a: "hello big world of verylongwordthatdoesnotfit"} | table -w 21',
  `
╭───┬───────────────╮
│ a │ hello big     │
│   │ world of very │
│   │ longwordthatd │
│   │ oesnotfit     │
╰───┴───────────────╯`,
);

draws(
  "a space after a full line",
  '{a: "wonderful é wonderful"} | table -w 19',
  `
╭───┬─────────────╮
│ a │ wonderful é │
│   │  wonderful  │
╰───┴─────────────╯`,
);

draws(
  "columns that don't fit",
  "[[one two three four]; [aaaaaa bbbbbb cccccc dddddd]] | table -w 30",
  `
╭───┬────────┬────────┬─────╮
│ # │  one   │  two   │ ... │
├───┼────────┼────────┼─────┤
│ 0 │ aaaaaa │ bbbbbb │ ... │
╰───┴────────┴────────┴─────╯`,
);

draws(
  "truncation",
  '$env.config.table.trim = {methodology: truncating, truncating_suffix: ".."}; [abcdefghijkl] | table -w 15',
  `
╭───┬─────────╮
│ 0 │ abcde.. │
╰───┴─────────╯`,
);

draws(
  "headers in the top line, and a footer",
  "$env.config.table.header_on_separator = true; $env.config.footer_mode = 1; [[name]; [a]] | table",
  `
╭─#─┬─name─╮
│ 0 │ a    │
╰─#─┴─name─╯`,
);

draws(
  "a theme without sides",
  "[[a b]; [1 2]] | table -t psql -i 9",
  `
 # | a | b
---+---+---
 9 | 1 | 2`,
);

draws(
  "pages",
  "$env.config.table.stream_page_size = 2; [a b c] | table",
  `
╭───┬───╮
│ 0 │ a │
│ 1 │ b │
╰───┴───╯
╭───┬───╮
│ 2 │ c │
╰───┴───╯`,
);

draws(
  "the ends of a list",
  "1..9 | wrap n | table -a 1",
  `
╭───┬─────╮
│ # │  n  │
├───┼─────┤
│ 0 │   1 │
│ 1 │ ... │
│ 2 │   9 │
╰───┴─────╯`,
);

draws(
  "nested tables",
  "{a: [[b]; [{c: 1}]], d: []} | table -e",
  `
╭───┬───────────────────╮
│   │ ╭───┬───────────╮ │
│ a │ │ # │     b     │ │
│   │ ├───┼───────────┤ │
│   │ │ 0 │ ╭───┬───╮ │ │
│   │ │   │ │ c │ 1 │ │ │
│   │ │   │ ╰───┴───╯ │ │
│   │ ╰───┴───────────╯ │
│ d │ [list 0 items]    │
╰───┴───────────────────╯`,
);

draws(
  "a limit to nesting, and flat lists",
  "[[a b]; [[1 2] {x: [1]}]] | table -e -d 1 --flatten",
  `
╭───┬─────┬───────────────────────╮
│ # │  a  │           b           │
├───┼─────┼───────────────────────┤
│ 0 │ 1 2 │ ╭───┬───────────────╮ │
│   │     │ │ x │ [list 1 item] │ │
│   │     │ ╰───┴───────────────╯ │
╰───┴─────┴───────────────────────╯`,
);

draws(
  "a nearly full table at full width",
  "{a: abcdefghijklmnopqr} | table -e -w 30",
  `
╭─────┬──────────────────────╮
│ a   │ abcdefghijklmnopqr   │
╰─────┴──────────────────────╯`,
);

draws(
  "shared lines",
  "{a: {b: 1, c: [1 2]}, long: [[x y]; [1 2]]} | table -c",
  `
╭──────┬───┬───╮
│ a    │ b │ 1 │
│      ├───┼───┤
│      │ c │ 1 │
│      │   ├───┤
│      │   │ 2 │
├──────┼───┼───┤
│ long │ x │ y │
│      ├───┼───┤
│      │ 1 │ 2 │
╰──────┴───┴───╯`,
);

draws(
  "an empty list",
  "[] | table",
  `
╭────────────╮
│ empty list │
╰────────────╯`,
);

draws(
  "an apology where there is no room",
  "[[a]; [1]] | table -w 3",
  `
Couldn't fit table into 3 columns!`,
);

draws(
  "binary",
  "0x[00 01 20 41 7f 80 ff 0a 41 42 43 44 45 46 47 48 49] | table",
  `
Length: 17 (0x11) bytes
00000000:   00 01 20 41  7f 80 ff 0a  41 42 43 44  45 46 47 48   0• A•××_ABCDEFGH
00000010:   49                                                   I`,
);

draws(
  "a grid",
  "1..12 | each { $in * $in } | grid -w 22",
  `
1 │ 16 │ 49 │ 100
4 │ 25 │ 64 │ 121
9 │ 36 │ 81 │ 144`,
);

evaluates("1.. | table | lines | first 2 | last", "'│   0 │    1 │'");
evaluates("1.5 | table", "1.5");
evaluates("$env.config.table.show_empty = false; [] | table", "''");
evaluates("$env.config.float_precision = 1; [0.25] | table -t none -i false", '" 0.2 \\n"');
evaluates(
  "$env.config.datetime_format.table = '%Y'; [2020-01-01] | table -t none -i false",
  '" 2020 \\n"',
);
evaluates('["\\e[31mx\\e[0m"] | table -t none -i false', '" x \\n"');
rejects("[1] | table -t fancy", "no theme");
rejects("[1] | table -i -1", "negative");
rejects("[abcdef] | grid -w 5", "Couldn't fit");
rejects("null | inspect", "Pipeline empty");

const COLORED = "$env.config.use_ansi_coloring = true";
evaluates(`${COLORED}; [true] | table -t none -i false`, '" \\e[96mtrue\\e[0m \\n"');
evaluates(
  `${COLORED}; $env.config.color_config.int = { if $in > 1 { 'red' } }; [1 2] | table -t none -i false`,
  '" 1 \\n \\e[31m2\\e[0m \\n"',
);
evaluates(
  `${COLORED}; $env.LS_COLORS = 'di=34:*.rs=31'; [src A.RS b] | grid -c -s ' '`,
  '"\\e[34msrc\\e[0m \\e[31mA.RS\\e[0m b\\n"',
  { "src/main.rs": "" },
);
evaluates(
  `${COLORED}; $env.LS_COLORS = '*.rs=31'; $env.config.ls.clickable_links = false
  [[name]; [a.rs]] | metadata set --path-columns [name] | table | str contains "\\e[31ma.rs"`,
  "true",
);

evaluates("$env.config.duration_max_unit = 'day'; '21day' in ([3wk] | table)", "true");
evaluates(
  "touch a; $env.config.use_ansi_coloring = true; [true false] | each {|on| " +
    "$env.config.shell_integration.osc8 = $on; 'file://' in (ls | table) }",
  "[true false]",
);
evaluates("[14 15] | each {|w| [a bb ccc dddd e f g] | grid -w $w | lines | length }", "[4 3]");
