import { arg, command, type Example, toggle } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { mapText, textTo } from "./text_cells.ts";

/** Lower-case letters that have another spelling still, as `ß` has `ss` and `ς` has `σ`. */
const UNFOLDED = /[µßŉſǰ\u0345ΐΰςϐϑϕϖϰϱϵև\u13f8-\u13fd\u1c80-\u1c88ẖ-ẛ\u1f50-\u1fff\ufb00-\ufb17]/g;

function foldCase(text: string): string {
  return text.toLowerCase().replace(UNFOLDED, (each) => each.toUpperCase().toLowerCase());
}

function textTest(
  name: string,
  description: string,
  test: (text: string, part: string) => boolean,
  ...examples: Example[]
) {
  return command({
    name,
    description,
    io: textTo("bool"),
    isConst: true,
    required: { string: arg("string", "The text to look for") },
    rest: cellPaths,
    flags: { "ignore-case": toggle("Treat upper and lower case alike", "i") },
    examples,
    run({ string, rest, flags }, input) {
      if (!flags["ignore-case"]) return mapText(input, rest, (text) => test(text, string));
      const folded = foldCase(string);
      return mapText(input, rest, (text) => test(foldCase(text), folded));
    },
  });
}

export const textTests = [
  textTest(
    "str contains",
    "Test whether text has some other text in it.",
    (text, part) => text.includes(part),
    ["Test each item", "[pear plum] | str contains ea", "[true, false]"],
    ["Ignore case", "'README' | str contains --ignore-case read", "true"],
  ),
  textTest(
    "str starts-with",
    "Test whether text begins with some other text.",
    (text, part) => text.startsWith(part),
    ["Spot a comment", "'# note' | str starts-with '#'", "true"],
  ),
  textTest(
    "str ends-with",
    "Test whether text finishes with some other text.",
    (text, part) => text.endsWith(part),
    ["Check an extension", "[a.PNG b.txt] | str ends-with --ignore-case .png", "[true, false]"],
  ),
];
