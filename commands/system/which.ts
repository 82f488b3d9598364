import { type EngineCall, internals } from "../../engine/call.ts";
import { KEYWORDS } from "../../parser/keywords.ts";
import { arg, command, Rec, toggle } from "../../protocol/mod.ts";
import { allExecutables, findExecutables } from "../../system/executables.ts";

export const which = command({
  name: "which",
  description: "Tell what a name would run: an alias, a command or a program.",
  details: "With no names it lists everything. A name that starts with `^` is only a program.",
  searchTerms: ["find", "path", "where", "type"],
  io: "nothing -> table",
  rest: { applications: arg("string", "The names to look up") },
  flags: { all: toggle("Give every meaning, and not only the one that wins", "a") },
  examples: [
    ["Look up a command", "which ls | get type", "[built-in]"],
    ["Check for a program", "which no-such-tool | is-empty", "true"],
  ],
  needsMainThread: true,
  run({ applications, flags }, _, call) {
    if (applications.length === 0) return everything(internals(call), flags.all);
    return applications.flatMap((name) =>
      meanings(name, internals(call)).take(flags.all ? Infinity : 1).toArray()
    );
  },
});

function* meanings(name: string, call: EngineCall): Generator<Rec> {
  const own = commandRow(name, call);
  if (own !== undefined) yield own;
  const command = name.replace(/^\^/, "");
  for (const path of new Set(findExecutables(command, call.env))) {
    yield Rec.of({ command, path, type: "external" });
  }
}

function commandRow(command: string, { scope, engine, sources }: EngineCall): Rec | undefined {
  const found = scope.find("commands", command) ?? KEYWORDS.get(command);
  if (found === undefined) {
    const type = engine.registry.kindOf(command);
    return type && Rec.of({ command, path: "", type });
  }
  const span = found.kind === "alias"
    ? found.target.head
    : "span" in found
    ? found.span
    : undefined;
  return Rec.of({
    command,
    path: (span && sources.fileOf(span)?.name) ?? "",
    type: found.kind,
    definition: found.kind === "alias" ? found.expansion : undefined,
  });
}

function everything(call: EngineCall, withHidden: boolean): Rec[] {
  const defined = call.scope.all("commands").keys();
  const seen = new Set([...defined, ...KEYWORDS.keys(), ...call.engine.registry.names()]);
  const rows = [...seen].sort().flatMap((name) => commandRow(name, call) ?? []);
  for (const { name, path } of allExecutables(call.env, (name) => withHidden || !seen.has(name))) {
    seen.add(name);
    rows.push(Rec.of({ command: name, path, type: "external" }));
  }
  return rows;
}
