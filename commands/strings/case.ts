/** The commands that change the case of letters, and the way that words are joined. */
import { command } from "../../protocol/mod.ts";
import { cellPaths } from "../shared/cells.ts";
import { CharacterTable, unitsIn } from "./character_table.ts";
import { mapText, textTo } from "./text_cells.ts";

const lower = (text: string) => text.toLowerCase();
const upper = (text: string) => text.toUpperCase();

function firstCharacter(text: string): string {
  return text.slice(0, unitsIn(text.codePointAt(0) ?? 0));
}

function capitalize(text: string): string {
  const first = firstCharacter(text);
  return upper(first) + text.slice(first.length);
}

function title(word: string): string {
  const first = firstCharacter(word);
  // A last sigma is spelt otherwise, which can only be seen in the whole word.
  return upper(first) + lower(word).slice(lower(first).length);
}

const KINDS = CharacterTable.byPatterns(/\p{Lower}/u, /\p{Upper}/u, /[\p{Alpha}\p{N}]/u);
const [LOWER, UPPER, CASELESS, BETWEEN] = [0, 1, 2, 3];

/** A word ends at punctuation, at `aB`, and before the `Ab` of `XAb`. Digits don't end one. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  let lastCase = CASELESS;
  for (let at = 0, next; at < text.length; at = next) {
    const point = text.codePointAt(at)!;
    const kind = KINDS.of(point);
    next = at + unitsIn(point);
    const startsWord = kind === UPPER &&
      (lastCase === LOWER ||
        (lastCase === UPPER && KINDS.of(text.codePointAt(next) ?? 0) === LOWER));
    if (kind === BETWEEN || startsWord) {
      if (at > start) words.push(text.slice(start, at));
      start = startsWord ? at : next;
    }
    if (kind !== CASELESS) lastCase = kind;
  }
  if (start < text.length) words.push(text.slice(start));
  return words;
}

function joinWords(separator: string, change: (word: string, index: number) => string) {
  return (text: string) => {
    const words = wordsOf(text);
    let joined = "";
    for (let i = 0; i < words.length; i++) {
      joined += (i > 0 ? separator : "") + change(words[i]!, i);
    }
    return joined;
  };
}

type Conversion = [name: string, how: string, change: (text: string) => string, result: string];

function converter(sample: string, isConst: boolean) {
  return ([name, how, change, result]: Conversion) =>
    command({
      name: `str ${name}`,
      description: `Write text ${how}.`,
      io: textTo("string"),
      isConst,
      rest: cellPaths,
      examples: [["Convert a string", `'${sample}' | str ${name}`, `'${result}'`]],
      run: ({ rest }, input) => mapText(input, rest, change),
    });
}

const LETTER_CASES: Conversion[] = [
  ["lowercase", "in lower case", lower, "été à nice"],
  ["downcase", "in lower case, as `str lowercase` does", lower, "été à nice"],
  ["uppercase", "in upper case", upper, "ÉTÉ À NICE"],
  ["upcase", "in upper case, as `str uppercase` does", upper, "ÉTÉ À NICE"],
  ["capitalize", "with its first character in upper case", capitalize, "Été à Nice"],
];

const camelWord = (word: string, index: number) => index === 0 ? lower(word) : title(word);

const WORD_CASES: Conversion[] = [
  ["camel-case", "in camelCase", joinWords("", camelWord), "maxHttpRetries"],
  ["pascal-case", "in PascalCase", joinWords("", title), "MaxHttpRetries"],
  ["kebab-case", "in kebab-case", joinWords("-", lower), "max-http-retries"],
  ["snake-case", "in snake_case", joinWords("_", lower), "max_http_retries"],
  ["screaming-snake-case", "in SCREAMING_SNAKE_CASE", joinWords("_", upper), "MAX_HTTP_RETRIES"],
  ["title-case", "in Title Case", joinWords(" ", title), "Max Http Retries"],
];

export const caseCommands = [
  ...LETTER_CASES.map(converter("été à Nice", true)),
  ...WORD_CASES.map(converter("max HTTPRetries", false)),
];
