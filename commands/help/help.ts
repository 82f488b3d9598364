import { internals } from "../../engine/call.ts";
import {
  arg,
  type Call,
  command,
  describeShape,
  describeType,
  didYouMean,
  flag,
  type Parameter,
  Rec,
  ShellError,
  toText,
} from "../../protocol/mod.ts";
import { commandHelp, flagsWithHelp, moduleHelp } from "./help_text.ts";
import {
  aliasRows,
  categoryOf,
  commandsInScope,
  commandsWithoutAliases,
  externRows,
  moduleRows,
} from "./inventory.ts";

const WELCOME = `nook runs the Nushell language: pipelines of typed values and tables.

  help commands          list every command
  help NAME              explain a command, alias or module
  help --find WORD       search the commands
  help operators         list the operators

Try:
  ls | where size > 1kb | sort-by modified
  kv set --universal editor vim
  open data.csv | into sqlite data.db
`;

/** A `%` asks for the built-in command, whatever has taken its name. */
function withoutSigil(written: string): string {
  return written.replace(/^%/, "");
}

export function helpFor(written: string, call: Call): string {
  const { scope, engine } = internals(call);
  const name = withoutSigil(written);
  const found = name === written ? internals(call).find(name) : engine.registry.loaded(name);
  if (found !== undefined) return commandHelp(name, found, commandsInScope(call, `${name} `));
  const module = scope.find("modules", name);
  if (module !== undefined) return moduleHelp(module);
  throw new ShellError("nu::parser::not_found", "Not found.", {
    label: "no command, alias or module has this name",
    span: call.spanOf("rest"),
    help: didYouMean(name, [...engine.registry.names(), ...scope.all("commands").keys()]),
  });
}

function commandRows(call: Call): Rec[] {
  const row = (name: string, type: string, required: boolean, { description }: Parameter) =>
    Rec.of({ name, type, required, description });
  return commandsWithoutAliases(call).map(([name, each]) => {
    const { required, optional, rest, io } = each.signature;
    const params = [
      ...[...required, ...optional].map((p) =>
        row(p.name, describeShape(p.shape), required.includes(p), p)
      ),
      ...rest === undefined ? [] : [row(`...${rest.name}`, describeShape(rest.shape), false, rest)],
      ...flagsWithHelp(each.signature).map((f) =>
        row(
          `--${f.name}${f.short ? `(-${f.short})` : ""}`,
          f.isSwitch ? "switch" : describeShape(f.shape),
          f.isRequired ?? false,
          f,
        )
      ),
    ];
    return Rec.of({
      name,
      category: categoryOf(each, call),
      command_type: each.kind,
      description: each.description,
      params,
      input_output: io.map(([from, to]) =>
        Rec.of({ input: describeType(from), output: describeType(to) })
      ),
      search_terms: each.searchTerms?.join(", ") ?? "",
      is_const: "isConst" in each && each.isConst === true,
    });
  });
}

function matching(rows: readonly Rec[], word: string): Rec[] {
  const mentions = (row: Rec, key: string) =>
    toText(row.get(key) ?? "").toLowerCase().includes(word.toLowerCase());
  return rows.filter((row) =>
    ["name", "description", "search_terms"].some((key) => mentions(row, key))
  );
}

/** One name's help needs only that command and its subcommands. */
function needs(words: readonly (string | undefined)[]): string[] {
  const name = withoutSigil(words.join(" "));
  return words.length === 0 || words.includes(undefined) ? ["*"] : [name, `${name} *`];
}

function helpCommand(
  name: string,
  description: string,
  example: string,
  rowsOf: (call: Call) => Rec[],
) {
  return command({
    name,
    description,
    category: "core",
    io: "nothing -> any",
    needs,
    rest: { rest: arg("string", "The name of one to explain") },
    flags: { find: flag("string", "List those whose name or description has this text", "f") },
    examples: [["Explain one", example]],
    needsMainThread: true,
    run({ rest, flags }, _, call) {
      if (rest.length > 0) return helpFor(rest.join(" "), call);
      if (flags.find !== undefined) return matching(rowsOf(call), flags.find);
      return name === "help" ? WELCOME : rowsOf(call);
    },
  });
}

export const help = [
  helpCommand("help", "Explain a command, alias or module.", "help each", commandRows),
  helpCommand("help commands", "List or explain commands.", "help commands each", commandRows),
  helpCommand(
    "help aliases",
    "List or explain aliases.",
    "alias l = ls; help aliases l",
    aliasRows,
  ),
  helpCommand(
    "help externs",
    "List or explain `extern` signatures.",
    "extern ping []; help externs ping",
    externRows,
  ),
  helpCommand(
    "help modules",
    "List or explain modules.",
    "module m {}; help modules m",
    moduleRows,
  ),
];
