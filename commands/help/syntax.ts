/** Tables that explain the language's punctuation. */
import {
  ASSIGNMENTS,
  command,
  ESCAPES,
  NOT_PRECEDENCE,
  type Operator,
  OPERATORS,
  Rec,
} from "../../protocol/mod.ts";

const MEANINGS: Readonly<Record<Operator, string>> = {
  "==": "Are the two equal?",
  "!=": "Do the two differ?",
  "<": "Is the left smaller?",
  ">": "Is the left larger?",
  "<=": "Is the left smaller or equal?",
  ">=": "Is the left larger or equal?",
  "=~": "Does the text match the regex?",
  "!~": "Does the text fail to match the regex?",
  "in": "Is the left an item, key or part of the right?",
  "not-in": "The opposite of `in`.",
  "has": "Is the right an item, key or part of the left?",
  "not-has": "The opposite of `has`.",
  "starts-with": "Does the left text begin with the right?",
  "not-starts-with": "The opposite of `starts-with`.",
  "ends-with": "Does the left text end with the right?",
  "not-ends-with": "The opposite of `ends-with`.",
  "+": "The sum.",
  "-": "The difference.",
  "*": "The product.",
  "/": "The quotient; for two ints, a float.",
  "//": "The quotient, rounded down.",
  "mod": "The remainder, with the sign of the right.",
  "**": "The left to the power of the right.",
  "++": "Two lists, strings or binaries joined.",
  "bit-or": "The bits set in either.",
  "bit-xor": "The bits set in just one.",
  "bit-and": "The bits set in both.",
  "bit-shl": "The bits moved left.",
  "bit-shr": "The bits moved right.",
  "or": "Is either true? Skips the right if the left is.",
  "xor": "Is just one true?",
  "and": "Are both true? Skips the right if the left is not.",
};

const SPELLINGS: Partial<Record<Operator, string>> = { "=~": "=~, like", "!~": "!~, not-like" };

function operatorRows(): Rec[] {
  const row = (
    type: string,
    operator: string,
    name: string,
    description: string,
    precedence: number,
  ) => Rec.of({ type, operator, name, description, precedence });
  return [
    ...[...ASSIGNMENTS].map(([word, first]) =>
      first === undefined
        ? row("Assignment", word, "Assign", "Store a value in a variable.", 10)
        : row(
          "Assignment",
          word,
          `${OPERATORS[first].name}Assign`,
          `Apply \`${first}\`, then store.`,
          10,
        )
    ),
    ...(Object.keys(OPERATORS) as Operator[]).map((word) => {
      const { group, name, precedence } = OPERATORS[word];
      return row(
        group === "Bits" ? "Bitwise" : group,
        SPELLINGS[word] ?? word,
        name,
        MEANINGS[word],
        precedence,
      );
    }),
    row("Boolean", "not", "Not", "The opposite of a bool.", NOT_PRECEDENCE),
  ];
}

const PIPES = [
  ["|", "pipe", "Send output to the next command."],
  ["e>|", "stderr pipe", "Send standard error to the next command."],
  ["o+e>|", "stdout and stderr pipe", "Send both to the next command."],
  ["o>", "redirection", "Write output to a file."],
  ["e>", "stderr redirection", "Write standard error to a file."],
  ["o+e>", "stdout and stderr redirection", "Write both to a file."],
  ["o>>", "redirection append", "Add output to a file."],
  ["e>>", "stderr redirection append", "Add standard error to a file."],
  ["o+e>>", "stdout and stderr redirection append", "Add both to a file."],
] as const;

export const syntaxHelp = [
  command({
    name: "help operators",
    description: "List the operators. A higher precedence binds more tightly.",
    category: "core",
    io: "nothing -> table",
    examples: [[
      "Look one up",
      "help operators | where operator == '**' | get 0.precedence",
      "100",
    ]],
    needsMainThread: true,
    run: operatorRows,
  }),
  command({
    name: "help escapes",
    description: "List the escapes of double-quoted strings.",
    category: "core",
    io: "nothing -> table",
    examples: [[
      "Find the tab",
      "help escapes | where output == (char tab) | get 0.sequence",
      "'\\t'",
    ]],
    needsMainThread: true,
    run: () => [
      ...[...ESCAPES].map(([letter, output]) => Rec.of({ sequence: `\\${letter}`, output })),
      Rec.of({ sequence: "\\u{X...}", output: "The character with this hex code point" }),
    ],
  }),
  command({
    name: "help pipe-and-redirect",
    description: "List the pipes and redirections.",
    category: "core",
    io: "nothing -> table",
    examples: [["See the first", "help pipe-and-redirect | get 0.symbol", "'|'"]],
    needsMainThread: true,
    run: () =>
      PIPES.map(([symbol, name, description]) =>
        Rec.of({
          symbol,
          name,
          description,
          example: `^make ${symbol} ${symbol.endsWith("|") ? "lines" : "log.txt"}`,
        })
      ),
  }),
];
