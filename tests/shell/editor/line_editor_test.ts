import assert from "node:assert/strict";
import { encodeUtf8, type List } from "../../../protocol/mod.ts";
import { fromNuon } from "../../../protocol/nuon_reader.ts";
import { keyBindings } from "../../../shell/editor/bindings.ts";
import { type Assistant, LineEditor } from "../../../shell/editor/line_editor.ts";
import { Screen } from "../../../shell/editor/screen.ts";
import { KeyDecoder } from "../../../system/keys.ts";

const HISTORY = ["git status", "ls 'a b'", "git log"];
const WORDS = ["apple", "apricot", "berry"];
const CONFIGURED = fromNuon(`[
  {modifier: alt, keycode: char_j, event: [{edit: MoveToEnd} {edit: insertstring, value: "!"}]}
  {modifier: alt, keycode: char_k, event: {edit: CutCurrentLine}}
  {modifier: alt, keycode: char_m, event: {edit: MoveToLineNonBlankStart}}
  {modifier: control, keycode: char_t, mode: vi_normal, event: null}
  {modifier: none, keycode: f2, event: {send: ExecuteHostCommand, cmd: pwd}}
]`) as List;

const assistant: Assistant = {
  bindings: keyBindings(CONFIGURED, (error) => assert.fail(error)),
  usesColor: false,
  fillsIn: { lone: true, shared: true },
  highlight: (text) => Promise.resolve([{ text, style: "" }]),
  complete: ({ text, cursor }) =>
    Promise.resolve(
      WORDS.filter((word) => word.startsWith(text))
        .map((word) => ({ text: word, label: word, start: 0, end: cursor, isWhole: true })),
    ),
  isUnfinished: (text) => text.endsWith("{"),
  expansion: () => Promise.resolve(undefined),
  hint: (text) => text === "git" ? { text: " status -s", style: "" } : undefined,
  recall: (text, where) =>
    HISTORY.filter((entry) => where === "start" ? entry.startsWith(text) : entry.includes(text)),
};

const NAMED: Record<string, string> = {
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  back: "\x7f",
  f2: "\x1bOQ",
};

/** In `keys`, `^a` is Ctrl-A, `~b` Alt-B and `<up>` a named key. In `expected`, `|` is the cursor. */
function edits(keys: string, expected: string): void {
  Deno.test(`typing ${JSON.stringify(keys)} gives ${JSON.stringify(expected)}`, async () => {
    const editor = new LineEditor(
      new Screen(() => {}, () => ({ columns: 80, rows: 24 })),
      assistant,
    );
    const decoder = new KeyDecoder();
    decoder.push(encodeUtf8(
      keys.replaceAll("~", "\x1b").replace(/<(\w+)>/g, (_, name) => NAMED[name]!)
        .replace(/\^(.)/g, (_, char) => String.fromCharCode(char.charCodeAt(0) & 31)),
    ));
    let ending;
    for (let key; (key = decoder.next()) !== undefined;) ending = await editor.press(key);
    const { text, cursor } = editor.buffer;
    const shown = `${text.slice(0, cursor)}|${text.slice(cursor)}`;
    assert.equal(ending === undefined ? shown : `${shown} ${ending.kind}`, expected);
  });
}

edits("abc^a^f", "a|bc");
edits("one two-three~b~b", "one |two-three");
edits("one two^a~f", "one| two");
edits("a👨‍👩‍👧e\u0301<back><back>", "a|");
edits("日本語<left>^d", "日本|");
edits("cp a/b c/d^w", "cp a/b |");
edits("cp a/b~<back>", "cp a/|");
edits("one two three^w^w^a^y", "two three|one ");
edits("one two~b^k^a^y", "two|one ");
edits("one two~b^u", "|two");
edits("ab^t", "ba|");
edits("one, two~t", "two, one|");
edits("a b c^a~f~t", "b a| c");
edits("one~t", "one|");
edits("a~\r  b~\rc<up>~m", "a\n  |b\nc");
edits("a~\rb~\rc<up>~k", "a\n|c");
edits("one two^a~u~c", "ONE Two|");
edits("one two^z", "one |");
edits("one^u^z", "one|");
edits("one^z~z", "one|");

edits("ls\r", "ls| submit");
edits("do {\r", "do {\n|");
edits("long~\rab<up>", "lo|ng\nab");
edits("ls^c", "ls| cancel");
edits("^d", "| exit");

edits("<up><up>", "ls 'a b'|");
edits("git <up><up><up>", "git log|");
edits("git <up><down>", "git |");
edits("git<right>", "git status -s|");
edits("git~f", "git status|");
edits("^rlog\r", "git log|");
edits("^rgit^r\r", "git log|");
edits("x ~.~.", "x 'a b'|");

edits("b\t", "berry |");
edits("a\t", "ap|");
edits("a\t\t\r", "apricot |");
edits("a\tr\r", "apricot |");
edits("a\t^g\r", "ap| submit");
edits("z\t\r", "z| submit");

edits("ab^a~j", "ab!|");
edits("ab<f2>", "ab| host-command");

Deno.test("a binding that can't be honoured is reported, and the others hold", () => {
  const complaints: string[] = [];
  const configured = fromNuon("[{keycode: f1, event: {send: ViChangeMode}} {keycode: f3}]") as List;
  const bindings = keyBindings(configured, ({ message }) => complaints.push(message));
  assert.deepEqual(complaints, ["nook does not support the key event 'ViChangeMode'."]);
  assert.deepEqual([bindings.has("f1"), bindings.has("f3")], [false, true]);
});
