/** Commands that talk to a person, and Ctrl-C, in a real terminal. These tests need tmux. */
import { inSandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";
import { Terminal } from "../support/terminal.ts";

/** Runs a script, whose exit status is shown once it ends. */
function script(behaviour: string, code: string, act: (terminal: Terminal) => Promise<unknown>) {
  inSandbox(behaviour, async (box) => {
    box.write("main.nu", code);
    using terminal = new Terminal(box, "trap : INT; nook main.nu; echo status $?; exec cat");
    await act(terminal);
  }, needing("tmux"));
}

script(
  "input edits a line, hides a secret, counts characters and recalls answers",
  `[(input 'Name? ') (input -s 'Secret? ') (input -n 2 'Two? ') ([old] | input --reedline 'Again? ')]
   | to nuon`,
  async (terminal) => {
    await terminal.sees(/Name\?$/);
    terminal.press("日", "x", "BSpace", "c", "Left", "b", "Enter");
    await terminal.sees(/Secret\?$/);
    terminal.type("hush\r");
    await terminal.sees(/Two\?$/);
    terminal.type("yz");
    await terminal.sees(/Again\?$/);
    terminal.press("Up", "Enter");
    await terminal.sees(/^Name\? 日bc\nSecret\? Two\? yz\nAgain\? old\n\[日bc, hush, yz, old\]/);
  },
);

script(
  "Ctrl-C at a question ends the script",
  "print -n 'Go? '; input; print no",
  async (terminal) => {
    await terminal.sees(/Go\?$/);
    terminal.type("ab");
    await terminal.sees(/Go\? ab$/);
    terminal.press("C-c");
    await terminal.sees(/^(?![^]*\bno\b)[^]*status 130/);
  },
);

script(
  "input list chooses by arrows, by search and by marks, and leaves nothing drawn",
  `[([a b c] | input list One)
    ([[name n]; [apple 1] [banana 2] [cherry 3]] | input list -f Two)
    ([a b c] | input list -mi Three)
    ([a] | input list Four)] | to nuon`,
  async (terminal) => {
    await terminal.sees(/^One\n> a\n {2}b\n {2}c\n\[1-3 of 3\]/);
    terminal.press("Up", "Enter");
    await terminal.sees(/^Two[^]*name +│ n/);
    terminal.type("bnn");
    await terminal.sees(/> banana │ 2\n\[1-1 of 1\]/);
    terminal.press("Enter");
    await terminal.sees(/^Three/);
    terminal.press("a", "j", "Space", "Enter");
    await terminal.sees(/^Four/);
    terminal.press("Escape");
    await terminal.sees(/^\[c, \{name: banana, n: 2\}, \[0, 2\], null\]/);
  },
);

script(
  "the terminal's replies and events are read",
  `print (term query "\\e[6n" -p "\\e[" -t R | decode) (try { input listen -o 1ms -t [key] } catch { 'late' })
   for _ in 1..4 { print (input listen | values | flatten | str join ' ') }`,
  async (terminal) => {
    await terminal.sees(/^1;1\nlate$/);
    terminal.press("C-x");
    await terminal.sees(/key char x keymodifiers\(control\)$/);
    terminal.type("\x1b[<0;5;7M");
    await terminal.sees(/mouse 4 6 Left_down$/);
    terminal.press("F5");
    await terminal.sees(/key f 5$/);
    terminal.resize(60);
    await terminal.sees(/resize 60 30/);
  },
);

script(
  "a child that outlasts Ctrl-C keeps the terminal, and the script goes on",
  `^sh -c 'trap "echo caught" INT; sleep 3; echo ready; until read word; do :; done; echo got $word'
   print next`,
  async (terminal) => {
    await terminal.sees(/ready/);
    terminal.press("C-c");
    await terminal.sees(/caught/);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    terminal.type("hello\r");
    await terminal.sees(/got hello\nnext\nstatus 0/);
  },
);

script(
  "output that Ctrl-C cuts short is not taken for the whole",
  "^sleep 3; print ready; print $'counted (^yes | lines | length)'",
  async (terminal) => {
    await terminal.sees(/ready/);
    terminal.press("C-c");
    await terminal.sees(/^ready\n\^Cstatus 130/);
  },
);
