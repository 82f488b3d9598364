import assert from "node:assert/strict";
import { Sandbox } from "../support/executable.ts";

const FILES = {
  "s.nu":
    `def main [first?, ...rest, --count(-c): int, --loud] { [$first $rest $count $loud] | to nuon }
def "main add" [name: string, numbers: list<int>] { [$name $numbers] | to nuon }`,
  "where.nu":
    "[($env.FILE_PWD == $env.PWD) ($env.CURRENT_FILE | path basename) $env.PROCESS_PATH] | to nuon",
  "input.nu": "def main [] { $in | str upcase }",
  "early.nu": "print first; return; def main [] { print never }",
  "conf.nu": "def greet [] { 'hello' }; $env.config.hooks.display_output = { $'<($in)>' }",
};

/** Runs a line of bash. What it writes to standard error is dropped unless it redirects that. */
function prints(behaviour: string, script: string, expected: string | RegExp): void {
  Deno.test(behaviour, async () => {
    using box = new Sandbox();
    for (const [name, text] of Object.entries(FILES)) box.write(name, text);
    const { stdout, stderr } = await box.bash(script);
    if (typeof expected === "string") assert.equal(stdout, expected, `${stdout}\n${stderr}`);
    else assert.match(stdout, expected);
  });
}

prints("-c prints its result", "nook -c '1 + 1'; nook -n --no-newline -c 3", "2\n3");
prints("--stdin feeds the code", "printf abc | nook --stdin -c 'str reverse'", "cba\n");
prints(
  "the status is that of exit, a failed program, or 1",
  "for c in 'exit 7' 'sh -c \"exit 3\"' '1 +'; do nook -c \"$c\"; echo $?; done",
  "7\n3\n1\n",
);
prints("an unknown option is named", "nook --sesion x 2>&1", /Did you mean '--session'/);
prints(
  "a closed pipe ends nook quietly",
  "nook -c '1.. | to text' 2>err | head -n 1; cat err",
  "1\n",
);
prints("the shell needs a terminal", "nook 2>&1", /needs a terminal/);
prints("--config sets up -c, display hook and all", "nook --config conf.nu -c greet", "<hello>\n");
prints(
  "-l reads login.nu, which -c alone does not",
  `mkdir -p ~/.config/nook; echo '$env.A = 1' > ~/.config/nook/login.nu
   nook -l -c '$env.A'; nook -c '$env.A?'`,
  "1\n",
);
prints(
  "-I adds to the module path",
  "mkdir lib; echo 'export const N = 4' > lib/m.nu; nook -I lib -c 'use m.nu N; $N'",
  "4\n",
);

prints(
  "a script's words are typed but never evaluated",
  "nook s.nu 007 1kb '(exit 9)' '$env.HOME' '[1]' -c 3 --loud -- --count",
  '[7, [1000b, "(exit 9)", "$env.HOME", "[1]", --count], 3, true]\n',
);
prints("words choose a subcommand of main", "nook s.nu add true '[1, 2]'", '["true", [1, 2]]\n');
prints(
  "a word of the wrong type is pointed at",
  "nook s.nu --count many 2>&1",
  /many\n.*┬.*\n.*expected int/,
);
prints("a script has help", "nook s.nu --help", /> s\.nu \{flags\}[^]*s\.nu add[^]*-c, --count/);
prints("a script knows where it is", "nook where.nu", '[true, "where.nu", "where.nu"]\n');
prints("--stdin feeds main", "printf a | nook --stdin input.nu", "A\n");
prints("a top-level return skips main", "nook early.nu", "first\n");

prints(
  "direct words are typed only if they read back the same",
  `nook --to nuon echo 5 -5 1.5 true 007 1.10 1kb null '{"a": [1]}' '[a b]' '[a' '{|| 1}' '$x'`,
  '[5, -5, 1.5, true, "007", "1.10", "1kb", "null", {a: [1]}, [a, b], "[a", "{|| 1}", "$x"]\n',
);
prints(
  "a closure or condition parameter takes code",
  `echo '[{"n": 1}, {"n": 2}]' | nook --from json where 'n > 1'; nook 'do' '{ 1 + 2 }'`,
  '[{"n":2}]\n3\n',
);
prints(
  "a condition may be in braces, and a stor command that writes is quiet",
  `nook stor create -t t -c '{n: int}'; nook stor insert -t t '[{n: 1}, {n: 2}]'
   nook stor delete -t t --rows '{ n == 2 }'; nook stor open`,
  '{"t":[{"n":1}]}\n',
);
prints("a pipe gets strings byte for byte", "printf abc | nook str reverse", "cba");
prints(
  "a missing key is status 1, a stored null 0, and an error 2",
  `nook kv get k; echo $?; nook --session default -c 'kv set k null'; nook kv get k; echo $?
   nook kv get; echo $?`,
  "1\n0\n2\n",
);
prints(
  "standard input is read only if no word supplies the value",
  "printf in | { nook kv set --raw a 1; nook kv set b >/dev/null; }; nook kv list",
  '[{"key":"a","value":"1"},{"key":"b","value":"in"}]\n',
);
prints(
  "a direct path is never a pattern",
  "touch a b '[ab]'; nook rm '[ab]'; ls a b '[ab]'",
  "a\nb\n",
);
prints("a slip in the options is not a missing key", "nook --sesion s kv get k; echo $?", "2\n");
prints("a misspelt subcommand is named", "nook kv gte k 2>&1", /Did you mean 'get'/);
prints("a command has help", "nook kv get --help", /--universal/);
prints("an unknown format is named", "nook --to jsn echo 1 2>&1", /Did you mean 'json'/);
prints(
  "--complete lists the next words",
  `nook --session s kv set 'my key' 1
   for words in 'kv dr' '--session s kv get m' '--to nu' 'kv get --uni'; do
     nook --complete -- $words | cut -f1
   done`,
  "drop\nmy key\nnuon\n--universal\n",
);
