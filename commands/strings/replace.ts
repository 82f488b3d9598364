import {
  arg,
  type ClosureRunner,
  collect,
  command,
  escapeRegex,
  Regex,
  type Span,
  toggle,
  typeMismatch,
} from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText, textTo } from "./text_cells.ts";

function closureReplacement(regex: Regex, runner: ClosureRunner, span: Span) {
  return (match: RegExpExecArray) => {
    const groups = regex.names.slice(1).map((_, i) => regex.group(match, i + 1) ?? null);
    const result = collect(runner.run(match[0], ...groups));
    if (typeof result !== "string") throw typeMismatch("string", result, span);
    return result;
  };
}

export const strReplace = command({
  name: "str replace",
  description: "Replace the first occurrence of some text, or every one.",
  details: "With a regular expression, `$1`, `$name` and `${name}` in the replacement stand for " +
    "groups, and `$$` for a dollar sign. A closure gets the match as input and the groups as " +
    "arguments.",
  io: textTo("string"),
  isConst: true,
  required: {
    find: arg("string", "The text or pattern to look for"),
    replace: arg("oneof<string, closure()>", "The new text, or a closure that makes it"),
  },
  rest: cellPaths,
  flags: {
    all: toggle("Replace every occurrence", "a"),
    "no-expand": toggle("Take `$` in the replacement literally", "n"),
    regex: toggle("Look for a regular expression", "r"),
    multiline: toggle("As --regex, with ^ and $ matching at each line", "m"),
  },
  examples: [
    ["Replace every dash", "'a-b-c' | str replace --all '-' '+'", "'a+b+c'"],
    ["Swap two words", "'Doe, Jo' | str replace --regex '(\\w+), (\\w+)' '$2 $1'", "'Jo Doe'"],
    ["Compute the new text", "'go on' | str replace --regex 'o.' { $'[($in)]' }", "'g[o ]on'"],
  ],
  run({ find, replace, rest, flags }, input, call) {
    const isRegex = flags.regex || flags.multiline;
    if (!isRegex && typeof replace === "string" && find !== "") {
      const literal = replace.includes("$") ? replace.replaceAll("$", "$$$$") : replace;
      if (flags.all) return mapText(input, rest, (text) => text.replaceAll(find, literal));
      return mapText(input, rest, (text) => text.replace(find, literal));
    }
    const pattern = flags.multiline ? `(?m)${find}` : isRegex ? find : escapeRegex(find);
    const regex = Regex.of(pattern, call.spanOf("find"));
    const replacement = typeof replace !== "string"
      ? closureReplacement(regex, call.closure(replace), call.spanOf("replace"))
      : isRegex && !flags["no-expand"]
      ? regex.expander(replace)
      : () => replace;
    return mapText(input, rest, (text) => regex.replace(text, flags.all, replacement));
  },
});
