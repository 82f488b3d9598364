import assert from "node:assert/strict";
import { join } from "node:path";
import { inSandbox, NOOK } from "../support/executable.ts";
import { CAT, javascript } from "../support/externals.ts";

const FILES = {
  "s.nu":
    `def main [first?, ...rest, --count(-c): int, --loud] { [$first $rest $count $loud] | to nuon }
def "main add" [name: string, numbers: list<int>] { [$name $numbers] | to nuon }`,
  "where.nu":
    "[($env.FILE_PWD == $env.PWD) ($env.CURRENT_FILE | path basename) $env.PROCESS_PATH] | to nuon",
  "wrap.nu": "def --wrapped main [...args] { $args | to nuon }",
  "input.nu": "def main [] { $in | str upcase }",
  "early.nu": "print first; return; def main [] { print never }",
  "conf.nu": "def greet [] { 'hello' }; $env.config.hooks.display_output = { $'<($in)>' }",
  "lib/m.nu": "export const N = 4",
  "../home/.config/nook/login.nu": "$env.A = 1",
};

/** Text is all of standard output, a pattern is sought in both streams, and a number is the status. */
type Expected = string | RegExp | number;

/** nook's arguments, as a list or parted by spaces; what it must do; and its standard input. */
type Run = readonly [args: string | readonly string[], expected: Expected, input?: string];

/** The runs take place one after another, in one sandbox. */
function runs(behaviour: string, ...all: Run[]): void {
  inSandbox(behaviour, async (box) => {
    for (const [name, text] of Object.entries(FILES)) box.write(name, text);
    for (const [args, expected, input] of all) {
      const argv = [...NOOK, ...typeof args === "string" ? args.split(" ") : args];
      const { status, stdout, stderr } =
        await (input === undefined ? box.run(argv) : box.feed(input, argv));
      if (expected instanceof RegExp) assert.match(stdout + stderr, expected);
      else {
        const found = typeof expected === "number" ? status : stdout;
        assert.equal(found, expected, `nook ${args} gave ${status}:\n${stdout}${stderr}`);
      }
    }
  });
}

runs("print writes nothing for null", [["-c", "print 1 null 2"], "1\n2\n"]);
runs("a program that is piped null reads nothing", [
  ["-c", `null | ${CAT} | str length`],
  "0\n",
  "typed",
]);
runs("a wrapper gets its words as text", ["wrap.nu -a 007 true", '[-a, "007", "true"]\n']);
runs(
  "-c calls a main that it ends by defining, or gives words to",
  [["-c", "def main [] { 1 }"], "1\n"],
  [["-c", "def main [n] { $n }; main 2"], "2\n"],
  [
    ["-c", "def 'main x' [n, --f] { [$n $f] | to nuon }; def main [] {}", "x", "3", "--f"],
    "[3, true]\n",
  ],
);
runs(
  "errors come in the style that is asked for",
  [["--error-style", "short", "-c", "1 / 0"], /^Error: Division by zero.: division by zero\n$/],
  [
    ["--error-style", "plain", "-c", "1 / 0"],
    /\nIn source at line 1, column 3: division by zero\n/,
  ],
  [["--error-style", "loud", "-c", "1"], /error_style/],
);
runs("--no-std-lib leaves the library out", [
  ["--no-std-lib", "-c", "use std/log"],
  /module_not_found/,
]);
runs("-c prints its result", [["-c", "1 + 1"], "2\n"], ["-n --no-newline -c 3", "3"]);
runs("--stdin feeds the code", [["--stdin", "-c", "str reverse"], "cba\n", "abc"]);
runs(
  "the status is that of exit, a failed program, or 1",
  [["-c", "exit 7"], 7],
  [["-c", javascript("Deno.exit(3)")], 3],
  [["-c", "1 +"], 1],
);
runs("an unknown option is named", ["--sesion x", /Did you mean '--session'/]);
runs("the shell needs a terminal", [[], /needs a terminal/]);
runs("--config sets up -c, display hook and all", ["--config conf.nu -c greet", "<hello>\n"]);
runs("-l reads login.nu, which -c alone does not", ["-l -c $env.A", "1\n"], ["-c $env.A?", ""]);
runs("-I adds to the module path", [["-I", "lib", "-c", "use m.nu N; $N"], "4\n"]);
runs(
  "$nu tells of --no-history",
  ["-c $nu.history-enabled", "true\n"],
  ["--no-history -c $nu.history-enabled", "false\n"],
);

inSandbox("a closed pipe ends nook quietly", async (box) => {
  const child = box.spawn([...NOOK, "-c", "1.. | to text"]);
  const reader = child.stdout.getReader();
  assert.match(new TextDecoder().decode((await reader.read()).value), /^1\r?\n/);
  await reader.cancel();
  assert.deepEqual([await child.stderr.text(), (await child.status).code], ["", 141]);
});

inSandbox("without XDG variables, files go in the platform's usual folder", async (box) => {
  box.unset("XDG_DATA_HOME");
  const usual = { darwin: "Library/Application Support", windows: "AppData/Roaming" };
  const data = usual[Deno.build.os as keyof typeof usual] ?? ".local/share";
  await box.nook("kv", "set", "k", "1");
  assert.ok(Deno.statSync(join(box.home, data, "nook/sessions/default/kv.sqlite3")).isFile);
});

runs("a script's words are typed but never evaluated", [
  ["s.nu", "007", "1kb", "(exit 9)", "$env.HOME", "[1]", "-c", "3", "--loud", "--", "--count"],
  '[7, [1000b, "(exit 9)", "$env.HOME", "[1]", --count], 3, true]\n',
]);
runs("words choose a subcommand of main", ["s.nu add true [1,2]", '["true", [1, 2]]\n']);
runs("a mistyped word is pointed at", ["s.nu --count many", /many\n.*┬.*\n.*expected int/]);
runs("a script has help", ["s.nu --help", /> s\.nu \{flags\}[^]*s\.nu add[^]*-c, --count/]);
runs("a script knows where it is", ["where.nu", '[true, "where.nu", "where.nu"]\n']);
runs("--stdin feeds main", ["--stdin input.nu", "A\n", "a"]);
runs("a top-level return skips main", ["early.nu", "first\n"]);

runs("direct words are typed only if they read back the same", [
  [..."--to nuon echo 5 -5 1.5 true 007 1.10 1kb null".split(" "), '{"a": [1]}', "[a b]"],
  '[5, -5, 1.5, true, "007", "1.10", "1kb", "null", {a: [1]}, [a, b]]\n',
], [["--to", "nuon", "echo", "[a", "{|| 1}", "$x"], '["[a", "{|| 1}", "$x"]\n']);
runs(
  "a closure or condition parameter takes code",
  [["--from", "json", "where", "n > 1"], '[{"n":2}]\n', '[{"n": 1}, {"n": 2}]'],
  [["do", "{ 1 + 2 }"], "3\n"],
);
runs(
  "a condition may be in braces, and a stor command that writes is quiet",
  ["stor create -t t -c {n:int}", ""],
  ["stor insert -t t [{n:1},{n:2}]", ""],
  [["stor", "delete", "-t", "t", "--rows", "{ n == 1 }"], ""],
  [["stor", "update", "-t", "t", "{n: 7}", "--condition", "{ n > 1 }"], ""],
  ["stor open", '{"t":[{"n":7}]}\n'],
);
runs("a pipe gets strings byte for byte", ["str reverse", "cba", "abc"]);
runs(
  "a missing key is status 1, a stored null 0, and an error 2",
  ["kv get k", 1],
  [["--session", "default", "-c", "kv set k null"], 0],
  ["kv get k", 0],
  ["kv get", 2],
);
runs(
  "sessions keep apart, and can be listed and removed",
  [["--session", "../up", "-c", "kv set k null"], 0],
  ["--session two stor insert -t t --create {ok:true}", 0],
  ["--session ../up kv get k", 0],
  ["--session two kv get k", 1],
  [["--session", "two", "-c", "stor open -t t | to nuon"], "[[ok]; [true]]\n"],
  [["-c", "kv sessions | get name | to nuon"], '["../up", two]\n'],
  ["kv sessions remove two", 0],
  [["-c", "ls -s ($nu.data-dir | path join sessions) | get name | str join ,"], "%2E.%2Fup"],
);

inSandbox("standard input is read only if no word supplies the value", async (box) => {
  // Its input never ends, so reading it would hang.
  const child = box.spawn([...NOOK, "kv", "set", "--raw", "a", "1"], { stdin: "piped" });
  await child.output();
  await child.stdin.close();
  await box.feed("in", [...NOOK, "kv", "set", "b"]);
  const { stdout } = await box.nook("kv", "list");
  assert.equal(stdout, '[{"key":"a","value":"1"},{"key":"b","value":"in"}]\n');
});

runs(
  "a direct path is never a pattern",
  ["touch a b [ab]", 0],
  ["rm [ab]", 0],
  [["-c", "[a b '[ab]'] | path exists | to nuon"], "[true, true, false]\n"],
);
runs("a slip in the options is not a missing key", ["--sesion s kv get k", 2]);
runs("a misspelt subcommand is named", ["kv gte k", /Did you mean 'get'/]);
runs("a command has help", ["kv get --help", /--universal/]);
runs("an unknown format is named", ["--to jsn echo 1", /Did you mean 'json'/]);
runs(
  "--complete lists the next words",
  [["--session", "s", "kv", "set", "my key", "1"], 0],
  ["--complete -- kv dr", /^drop\t.*\n$/],
  ["--complete -- --session s kv get m", /^my key(\t.*)?\n$/],
  ["--complete -- --to nu", "nuon\n"],
  ["--complete -- kv get --uni", /^--universal\t.*\n$/],
);
