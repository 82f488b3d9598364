/** What each shell says of its own commands. Nushell's examples are read here, never stored. */
import { Sandbox } from "../support/executable.ts";

export interface CommandFacts {
  readonly name: string;
  readonly type: string;
  /** One line for each flag, each parameter and each pair of input and output types. */
  readonly facts: readonly string[];
  /** The code of the examples that state a result. */
  readonly examples: readonly string[];
}

const LISTING = String.raw`
let types = help commands | select name input_output | transpose --header-row --as-record
scope commands | where type in [built-in keyword] | each {|command|
  let rows = $command.signatures | values | first
  {
    name: $command.name
    type: $command.type
    facts: [
      ...($types | get $command.name | each { $"($in.input) -> ($in.output)" })
      ...($rows | where parameter_type in [switch named] | each {
        $"($in.parameter_type) --($in.parameter_name) -($in.short_flag)"
      })
      ...($rows | where parameter_type == positional | enumerate | each {
        $"positional ($in.index), optional: ($in.item.is_optional)"
      })
      ...($rows | where parameter_type == rest | each { "rest" })
      ...(if $command.is_const { [const] })
    ]
    examples: ($command.examples | where ($it.result | describe) != nothing | get example)
  }
} | to json`;

export async function libraryOf(shell: readonly string[]): Promise<CommandFacts[]> {
  using sandbox = new Sandbox();
  const { stdout, stderr, status } = await sandbox.run([...shell, "-n", "-c", LISTING]);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** What Nushell's command has and ours lacks. Ours may have more. */
export function shortfall(
  theirs: CommandFacts,
  ours: CommandFacts | undefined,
): string | undefined {
  if (ours === undefined) return "nook has no such command";
  if (theirs.type === "keyword" && ours.type === "keyword") return undefined;
  const isMet = (fact: string) =>
    [
      fact,
      fact.replace("optional: false", "optional: true"),
      // `any` accepts all that Nushell's type does.
      fact.replace(/.* ->/, "any ->"),
      fact.replace(/-> .*/, "-> any"),
      fact.replace(/.* -> .*/, "any -> any"),
    ].some((form) => ours.facts.includes(form));
  const missing = theirs.facts.filter((fact) => !isMet(fact));
  return missing.length === 0 ? undefined : `nook lacks: ${missing.join("; ")}`;
}
