import { checkInterrupt, command, shellError, toggle } from "../../protocol/mod.ts";
import { checkNesting, MAX_BRACE_EXPANSION, pastLimit } from "../../protocol/limits.ts";
import { mapText } from "./text_cells.ts";

function malformed(message: string, label: string) {
  return shellError("error", message, { label, help: "A backslash makes a character literal." });
}

function checkCount(count: number | bigint): void {
  if (count > MAX_BRACE_EXPANSION) throw pastLimit("strings from one pattern", MAX_BRACE_EXPANSION);
}

/** Counts up, padded with zeros to the width of a bound that is written with a leading zero. */
function numbersIn(bounds: string[]): string[] {
  const [first = "", last = ""] = bounds;
  if (bounds.length > 2) throw malformed("Extra range operator.", "a range has two ends");
  if (!/^\d+$/.test(first) || !/^\d+$/.test(last)) {
    throw malformed("A range can't have text.", "each end must be a whole number");
  }
  checkCount(BigInt(last) - BigInt(first) + 1n);
  const width = Math.max(...bounds.map((bound) => /^0\d/.test(bound) ? bound.length : 0));
  const numbers: string[] = [];
  for (let number = BigInt(first); number <= BigInt(last); number++) {
    checkInterrupt();
    numbers.push(String(number).padStart(width, "0"));
  }
  return numbers;
}

class BraceExpander {
  readonly #tokens: string[];
  #position = 0;

  constructor(pattern: string) {
    this.#tokens = pattern.match(/\\.?|[{},]|\.\.|\.|[^\\{},.]+/gsu) ?? [];
  }

  expand(): string[] {
    const opened = this.#tokens.filter((token) => token === "{").length;
    const closed = this.#tokens.filter((token) => token === "}").length;
    if (opened + closed === 0) throw malformed("No braces.", "expected at least one `{}`");
    if (opened === 0 || closed === 0) throw malformed("Unbalanced braces.", "a brace has no pair");
    const results = this.#sequence(0);
    const extra = this.#tokens[this.#position];
    if (extra === "}") throw malformed("Extra closing brace.", "it closes nothing");
    if (extra === ",") throw malformed("Expected text.", "a comma must be inside braces");
    return results;
  }

  /** Every combination of the text and groups up to the next comma or closing brace. */
  #sequence(depth: number): string[] {
    checkNesting(depth);
    let results = [""];
    for (let token; (token = this.#tokens[this.#position]) && token !== "," && token !== "}";) {
      this.#position++;
      if (token === ".." && depth > 0) {
        throw malformed("Expected text.", "a range must stand alone");
      }
      const parts = token === "{" ? this.#group(depth + 1) : [token.replace(/^\\/, "")];
      checkCount(results.length * parts.length);
      results = results.flatMap((start) => parts.map((part) => start + part));
    }
    return results;
  }

  #group(depth: number): string[] {
    let end = this.#position;
    while (!["{", "}", ",", undefined].includes(this.#tokens[end])) end++;
    const inside = this.#tokens.slice(this.#position, end);
    if (this.#tokens[end] === "}" && inside.includes("..")) {
      this.#position = end + 1;
      return numbersIn(inside.join("").split(".."));
    }
    const choices: string[][] = [];
    do choices.push(this.#sequence(depth)); while (this.#tokens[this.#position++] === ",");
    return choices.flat();
  }
}

export const strExpand = command({
  name: "str expand",
  description: "List every string that a pattern of braces stands for.",
  io: "string -> list<string>, list<string> -> list<list<string>>",
  isConst: true,
  flags: { path: toggle("Take backslashes literally, as in a Windows path") },
  examples: [
    ["Choose among words", "'log.{txt,csv}' | str expand", "[log.txt, log.csv]"],
    ["Count, with padding", "'p{09..11}' | str expand", "[p09, p10, p11]"],
  ],
  run: ({ flags }, input) =>
    mapText(input, [], (pattern) => {
      return new BraceExpander(flags.path ? pattern.replaceAll("\\", "\\\\") : pattern).expand();
    }),
});
