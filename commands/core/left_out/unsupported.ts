/** Nushell's commands that nook lacks. They parse, so that a script fails only if it reaches one. */
import { arg, command, notSupported, shellError } from "../../../protocol/mod.ts";

const INTERNALS = "It shows the inner workings of Nushell. For nook's, see `view ir` and `ast`.";

const LEFT_OUT: Readonly<Record<string, string | undefined>> = {
  "matrix": undefined,
  "into matrix": undefined,
  "semver": undefined,
  "into semver": undefined,
  "into semver-range": undefined,
  "idx": undefined,
  "job": "Run the work with `par-each`, or as a separate process.",
  "explore": "Pipe `table --expand` to a pager such as `less`.",
  "tutor": "Try `help`.",
  "from kdl": undefined,
  "to kdl": undefined,
  "debug info": INTERNALS,
  "debug profile": "Time the parts with `timeit`.",
  "debug experimental-options": INTERNALS,
  "explain": INTERNALS,
  "panic": INTERNALS,
  "view blocks": INTERNALS,
  "scope engine-stats": INTERNALS,
};

const REMOVED: Readonly<Record<string, string>> = {
  "let-env": "Write `$env.NAME = value`.",
  "date format": "Use `format date`.",
};

function refusing(name: string, description: string, error: () => Error) {
  return command({
    name,
    description,
    category: "unsupported",
    io: "any -> any",
    passesUnknown: true,
    rest: { rest: arg("any", "Whatever follows") },
    examples: [],
    run() {
      throw error();
    },
  });
}

export const unsupported = [
  ...Object.entries(LEFT_OUT).map(([name, help]) =>
    refusing(name, "Not supported by nook.", () => notSupported(`\`${name}\``, undefined, help))
  ),
  ...Object.entries(REMOVED).map(([name, help]) =>
    refusing(
      name,
      "Removed from the language.",
      () => shellError("removed_command", `Removed command: ${name}`, { help }),
    )
  ),
];
