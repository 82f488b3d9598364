/** The interactive shell, in a real terminal. These tests need tmux. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { inSandbox, type Sandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";
import { Terminal } from "../support/terminal.ts";

const PROMPT = />(?: +\d+)?$/;

function inTerminal(
  behaviour: string,
  run: (box: Sandbox) => Promise<void>,
  ...programs: string[]
) {
  inSandbox(behaviour, run, needing("tmux", ...programs));
}

async function open(box: Sandbox, command = "nook"): Promise<Terminal> {
  const terminal = new Terminal(box, command);
  await terminal.sees(PROMPT);
  return terminal;
}

function configure(box: Sandbox, text: string): void {
  box.write("../home/.config/nook/config.nu", text);
}

inTerminal("state lasts between entries, and a failed entry changes nothing", async (box) => {
  Deno.mkdirSync(`${box.cwd}/sub`);
  using shell = await open(box);
  await shell.enter("let a = 1; mut b = 2; def c [] { 3 }; $env.D = 4; kv set e 5");
  await shell.enter("$b += 10; let a = 7; def c [] { 8 }; $nope");
  await shell.sees(/variable not found/);
  await shell.enter("let a = 1 / 0");
  await shell.enter("$b += 1");
  await shell.enter("[$a $b (c) $env.D (kv get e)] | to nuon", "[1, 3, 3, 4, 5]");
  await shell.enter("sh -c 'printf unended; exit 3'", "unended");
  await shell.enter("$env.LAST_EXIT_CODE * 11", "33");
  await shell.enter("./sub");
  await shell.sees(/work\/sub>$/);
});

inTerminal(
  "entries run over lines, pastes wait for Enter, and wide text survives a resize",
  async (box) => {
    using shell = await open(box);
    shell.type("[1\r2] |\rmath sum\r");
    await shell.sees(/> \[1\n::: 2\] \|\n::: math sum\n3\n/);
    shell.paste("print (40 + 1)\nprint (40 + 2)\n");
    await shell.sees(/> print \(40 \+ 1\)\n::: print \(40 \+ 2\)\n:::$/);
    shell.press("Enter");
    await shell.sees(/\n41\n42\n/);

    await shell.enter("$env.PROMPT_COMMAND = ''");
    shell.press("C-l");
    shell.type(`'${"日本語".repeat(10)}'`);
    await shell.sees(/^> '(日本語){10}'$/);
    shell.resize(30);
    shell.press("Left", "BSpace");
    await shell.sees(/^> '(日本語){9}日本'$/, "-J");
  },
);

inTerminal("Tab completes from a menu, and errors and hints are coloured", async (box) => {
  box.write("a file.txt", "inside");
  using shell = await open(box, "NO_COLOR= nook");
  shell.type("str re\t");
  await shell.sees(/> str replace +\w.*\n {2}str reverse +\w/);
  shell.type("\t\r--nope");
  await shell.sees(/\[41m--nope/, "-e");
  shell.press("C-c");
  shell.type("open a\t\r");
  await shell.sees(/open `a file.txt`\ninside\n/);
  shell.type("ope");
  await shell.sees(/\[90mn `a file.txt`/, "-e");
});

inTerminal("Ctrl-C stops whatever runs, and keeps the state", async (box) => {
  using shell = await open(box);
  await shell.enter("let kept = 42; [{n: 0}] | into sqlite t.db");
  for (
    const endless of [
      "print running; loop {}",
      "1.. | each {|n| if $n == 1 { print running } } | length",
      "print running; let kept = (sleep 1hr)",
      "sh -c 'echo running; exec sleep 3600'",
      "1..100000000 | each {|n| if $n == 5000 { print running }; {n: $n} } | into sqlite t.db",
    ]
  ) {
    shell.press("C-l");
    shell.type(`${endless}\r`);
    await shell.sees(/\nrunning$/);
    shell.press("C-c");
    await shell.sees(PROMPT);
  }
  await shell.enter("[$kept (open t.db | get main | length)] | to nuon", "[42, 1]");
});

inTerminal("Ctrl-\\ quits the running program, and not the shell", async (box) => {
  using shell = await open(box, "ulimit -c 0; exec nook");
  shell.type("sh -c 'echo running; exec sleep 3600'\r");
  await shell.sees(/\nrunning$/);
  shell.press("C-\\");
  await shell.sees(/SIGQUIT[^]*> +\S+$/);
  shell.type("20 + 22\r");
  await shell.sees(/\n42\n/);
});

inTerminal("a plugin's commands complete, and Ctrl-C stops a call to one", async (box) => {
  const plugin = fileURLToPath(
    new URL("../../plugins/example/nu_plugin_example.ts", import.meta.url),
  );
  using shell = await open(box, `nook --plugins '${plugin}'`);
  shell.type("1.. | example sc\t0 {|_, n| if $n == 1 { print running } } | length\r");
  await shell.sees(/example scan 0[^]*\nrunning$/);
  shell.press("C-c");
  await shell.sees(PROMPT);
  await shell.enter("example collatz 4 | to nuon", "[4, 2, 1]");
});

inTerminal("rows appear while their stream is still running", async (box) => {
  using shell = await open(box);
  shell.type("1.. | each {|n| sleep 100ms; {n: ($n * 1001)} }\r");
  await shell.sees(/│ +2002 │/);
});

inTerminal("a full-screen program works, and the terminal's mode is put back", async (box) => {
  box.write("page", "first line\n");
  using shell = await open(
    box,
    "stty -g > before; nook; s=$?; stty -g | cmp - before && echo same $s; cat",
  );
  shell.type("less page\r");
  await shell.sees(/^first line\n/m);
  shell.type("q");
  await shell.sees(PROMPT);
  await shell.enter("stty -echo -icanon");
  shell.press("C-d");
  await shell.sees(/same 0$/);
}, "less");

inTerminal(
  "exit gives its status, and SIGTERM at the prompt puts the terminal back",
  async (box) => {
    const run = "nook; s=$?; stty -g | cmp - before && echo same $s";
    using shell = await open(box, `stty -g > before; ${run}; ${run}; cat`);
    shell.type("exit 3\r");
    await shell.sees(/same 3\n[^]*>$/);
    await shell.enter("$nu.pid | save pid");
    Deno.kill(Number(box.read("pid")), "SIGTERM");
    await shell.sees(/same 143$/);
  },
);

inTerminal("two shells share history and universal variables", async (box) => {
  configure(box, "$env.config.hooks.pre_execution ++= [(kv universal-variable-hook)]");
  using one = await open(box);
  using two = await open(box);
  await one.enter("kv set -u SHARED (6 * 7)");
  await one.enter(" 'private'", "private");
  await two.enter("$env.SHARED", "42");
  two.press("Up");
  await two.sees(/42\n\S*> \$env.SHARED$/);
  two.press("C-u", "C-r");
  two.type("KV SET");
  await two.sees(/> kv set -u SHARED \(6 \* 7\)$/);
  two.press("C-c");
  await two.enter("history | get exit_status | to nuon", "[0, 0, null]");
});

inTerminal("hooks, the prompt, keys and abbreviations follow the config", async (box) => {
  configure(
    box,
    `$env.PROMPT_COMMAND = {|| $"n($env.PROMPTS)" }
    $env.PROMPTS = 0
    $env.config.hooks.pre_prompt = [{|| $env.PROMPTS += 1 }]
    $env.config.hooks.pre_execution = [{|| $env.RAN = (commandline) }]
    $env.config.hooks.env_change.A = [
      {condition: {|old, new| $new > 1 }, code: 'def changed [] { $"($before) to ($after)" }'}
    ]
    $env.config.abbreviations.hi = "echo hello"
    $env.config.keybindings = [
      {modifier: alt, keycode: char_x, event: {send: ExecuteHostCommand, cmd: "commandline edit -i 7"}}
    ]`,
  );
  using shell = await open(box, "nook -e '$env.A = 1'");
  await shell.sees(/^n1>$/);
  await shell.enter("$env.A = 2");
  await shell.enter("changed", "1 to 2");
  await shell.enter("$env.RAN + '!'", "$env.RAN + '!'!");
  await shell.enter("hi | str upcase", "HELLO");
  await shell.enter("6 * \x1bx", "42");
});

inTerminal("a broken config gives an error and a working shell", async (box) => {
  configure(box, "$env.PROMPT_COMMAND = {|| 1 / 0 }; $env.config.tabel = 1");
  using shell = await open(box);
  assert.match(await shell.sees(PROMPT, "-S", "-"), /Did you mean 'table'[^]*Division by zero/);
  shell.type("20 + 22\r");
  await shell.sees(/\n42\n/);
});

for (
  const [name, command] of Object.entries({
    bash: `echo 'PS1="> "; eval "$(nook init bash)"' > rc; exec bash --rcfile rc`,
    zsh:
      `echo 'PS1="> "; autoload compinit; compinit -u; eval "$(nook init zsh)"' > ~/.zshrc; exec zsh`,
    fish: `exec fish -N -C 'function fish_prompt; echo "> "; end; nook init fish | source'`,
  })
) {
  inTerminal(`nook init completes commands and keys in ${name}`, async (box) => {
    await box.nook("kv", "set", "user:my key", "found it");
    using shell = await open(box, command);
    shell.type("nook kv ge\t");
    await shell.sees(/kv get/);
    shell.type("user:\t");
    await shell.sees(/key/);
    shell.press("Enter");
    await shell.sees(/found it/);
  }, name);
}
