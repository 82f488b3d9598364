/** The commands that are part of the grammar. Their signatures steer parsing and feed help. */
import {
  arg,
  type Example,
  flag,
  type SignatureDeclaration,
  signatureOf,
  toggle,
} from "../protocol/mod.ts";
import type { Keyword } from "./ast.ts";

function keyword(
  name: string,
  description: string,
  declaration: Partial<SignatureDeclaration>,
  ...examples: Example[]
): Keyword {
  let signature: Keyword["signature"] | undefined;
  return {
    kind: "keyword",
    name,
    description,
    category: name.startsWith("plugin") ? "plugin" : name === "export-env" ? "env" : "core",
    examples,
    get signature() {
      return signature ??= signatureOf({ io: "nothing -> nothing", ...declaration });
    },
  };
}

const io = "any -> any";
const block = arg("block", "The statements to run");
const initialValue = arg('"=" expression', "The value");
const variableName = arg("string", "Its name, and perhaps `: type`");
const handler = (what: string) =>
  arg(
    'oneof<"catch" oneof<closure(), closure(any)>, "finally" oneof<closure(), closure(any)>>',
    what,
  );
const members = { members: arg("any", "A name, a list of names, or `*`") };

const CONTROL = [
  keyword("if", "Run one of two blocks, as a condition decides.", {
    io,
    required: { cond: arg("math", "The condition"), then_block: block },
    optional: { else_expression: arg('"else" oneof<block, expression>', "What to run otherwise") },
  }, ["Choose a word", "if 2 > 3 { 'more' } else { 'less' }", "'less'"]),
  keyword("match", "Run the first arm whose pattern fits a value.", {
    io,
    required: { value: arg("any", "The value"), match_block: arg("match-block", "The arms") },
  }, ["Take a list apart", "match [1 2 3] { [] => 0, [$first ..$rest] => $rest }", "[2, 3]"]),
  keyword("for", "Run a block once for each item.", {
    required: { var_name: variableName, range: arg('"in" any', "The items"), block },
  }, ["Add up a range", "mut sum = 0; for n in 1..4 { $sum += $n }; $sum", "10"]),
  keyword("while", "Run a block for as long as a condition holds.", {
    required: { cond: arg("math", "The condition"), block },
  }, ["Double until large", "mut n = 1; while $n < 100 { $n *= 2 }; $n", "128"]),
  keyword("loop", "Run a block until it breaks out.", {
    required: { block },
  }, ["Count to three", "mut n = 0; loop { $n += 1; if $n == 3 { break } }; $n", "3"]),
  keyword("break", "Leave the nearest loop.", {}, ["Stop at once", "loop { break }", "null"]),
  keyword("continue", "Go on to the nearest loop's next round.", {}, [
    "Skip a number",
    "mut sum = 0; for n in 1..3 { if $n == 2 { continue }; $sum += $n }; $sum",
    "4",
  ]),
  keyword("return", "Leave a command or closure early.", {
    io: "nothing -> any",
    optional: { return_value: arg("any", "Its result") },
  }, ["Skip the rest", "def answer [] { return 42; 0 }; answer", "42"]),
  keyword("try", "Run a block, and handle its error if it fails.", {
    io,
    required: { try_block: block },
    optional: {
      catch: handler("Runs on failure, given the error"),
      finally: handler("Runs last, whatever happened"),
    },
  }, ["Fall back on a value", "try { 1 / 0 } catch { 'undefined' }", "'undefined'"]),
];

const BINDINGS = [
  keyword("let", "Name a value.", {
    io,
    required: { var_name: variableName },
    optional: { initial_value: initialValue },
  }, ["Use a value twice", "let side = 4; $side * $side", "16"]),
  keyword("mut", "Make a variable that can be assigned again.", {
    io: "any -> nothing",
    required: { var_name: variableName, initial_value: initialValue },
  }, ["Change a field", "mut point = {x: 1}; $point.x += 4; $point", "{x: 5}"]),
  keyword("unlet", "Let go of variables' values, so that their memory can be freed.", {
    rest: { rest: arg("any", "The variables") },
  }, ["Read one too late", "let big = [1 2]; unlet $big; try { $big } catch { 'gone' }", "'gone'"]),
];

const EXPORTABLE = [
  keyword("const", "Name a value that is worked out while the script is parsed.", {
    required: { const_name: variableName, initial_value: initialValue },
  }, ["Fix a size", "const limit = 8 * 1024; $limit", "8192"]),
  keyword("def", "Define a command.", {
    required: {
      def_name: arg("string", "Its name"),
      params: arg("any", "Its parameters in brackets, and perhaps `: input -> output`"),
      block: arg("closure", "Its body"),
    },
    flags: {
      env: toggle("Let its changes to the environment reach its caller"),
      wrapped: toggle("Pass flags that it does not declare to its rest parameter"),
    },
  }, ["With a default", "def scale [n: int, --by = 2] { $n * $by }; scale 21", "42"]),
  keyword("extern", "Give an external program a signature, for checks and completion.", {
    required: { def_name: arg("string", "The program"), params: arg("any", "Its parameters") },
  }, ["Describe ssh", "extern ssh [host: string, -p: int]", "null"]),
  keyword("alias", "Give another name to a call.", {
    required: { name: arg("string", "The new name"), initial_value: initialValue },
  }, ["Fix an argument", "def add [a b] { $a + $b }; alias inc = add 1; inc 2", "3"]),
  keyword("module", "Define a module, from a block or a file.", {
    required: { module: arg("string", "Its name, or a path") },
    optional: { block: arg("block", "Its definitions") },
  }, [
    "Group a command",
    "module greet { export def hi [] { 'hi' } }; use greet; greet hi",
    "'hi'",
  ]),
  keyword("use", "Bring a module's definitions into scope.", {
    required: { module: arg("oneof<string, nothing>", "A module's name or path") },
    rest: members,
  }, ["Import everything", "module sizes { export const big = 9 }; use sizes *; $big", "9"]),
];

function exported(plain: Keyword): Keyword {
  return Object.create(plain, {
    name: { value: `export ${plain.name}` },
    description: { value: `As \`${plain.name}\`, and make it available to a module's users.` },
  });
}

const filename = arg("oneof<path, nothing>", "The script's path, or null to do nothing");

const MODULES = [
  keyword("export", "Make a module's definition available to its users.", {}),
  keyword("export-env", "Give a module a block that sets up its users' environment.", {
    required: { block },
  }, ["Set a variable", "module m { export-env { $env.MODE = 'on' } }; use m; $env.MODE", "'on'"]),
  keyword("hide", "Take definitions out of sight.", {
    required: { module: arg("string", "A command or module") },
    optional: { members: members.members },
  }, ["Uncover an outer one", "def f [] { 1 }; do { def f [] { 2 }; hide f; f }", "1"]),
  keyword("source", "Run a script as if its text stood here.", {
    io,
    required: { filename },
  }, ["Load definitions", "source helpers.nu"]),
  keyword("source-env", "Run a script, and keep only its changes to the environment.", {
    io,
    required: { filename },
  }, ["Load settings", "source-env settings.nu"]),
  keyword("run", "Run a script in a scope of its own, as a stage of a pipeline.", {
    io,
    required: { filename },
    rest: { arguments: arg("any", "Arguments for its `main`") },
    flags: { "full-reparse": toggle("Read the script again on every call", "f") },
  }, ["Filter through a script", "ls | run tidy.nu"]),
  keyword("overlay", "Switch layers of definitions and environment on and off.", {
    io: "nothing -> string",
  }),
  keyword("overlay use", "Lay a module over the current definitions.", {
    required: { name: arg("oneof<string, nothing>", "A module's name or path") },
    optional: { as: arg('"as" string', "Another name for the overlay") },
    flags: {
      prefix: toggle("Put the module's name in front of its commands", "p"),
      reload: toggle("Start afresh if the overlay already exists", "r"),
    },
  }, ["Use its command", "module m { export def f [] { 1 } }; overlay use m; f", "1"]),
  keyword("overlay new", "Start an empty overlay.", {
    required: { name: arg("string", "Its name") },
    flags: { reload: toggle("Start afresh if the overlay already exists", "r") },
  }, ["Try things out", "overlay new scratch", "null"]),
  keyword("overlay hide", "Take an overlay away.", {
    optional: { name: arg("string", "The overlay; by default the newest") },
    flags: {
      "keep-custom": toggle("Keep what was defined since it was laid on", "k"),
      "keep-env": flag("list<string>", "Environment variables to keep", "e"),
    },
  }, ["Undo a change", "overlay new t; $env.T = 1; overlay hide t; 'T' in $env", "false"]),
  keyword("plugin use", "Bring a registered plugin's commands into scope.", {
    required: { name: arg("string", "The plugin's name or path") },
    flags: { "plugin-config": flag("path", "The registry to read, if not the usual one") },
  }, ["Load a plugin", "plugin use greet"]),
];

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  [...CONTROL, ...BINDINGS, ...EXPORTABLE, ...EXPORTABLE.map(exported), ...MODULES]
    .map((each) => [each.name, each]),
);
