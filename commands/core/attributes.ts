/** `@name …` above a definition calls `attr name …` while the script is parsed. */
import { arg, command, flag, incorrectValue, Rec, toText } from "../../protocol/mod.ts";

export const attributes = [
  command({
    name: "attr category",
    description: "File a custom command under a category.",
    io: "nothing -> string",
    isConst: true,
    required: { category: arg("string", "The category") },
    examples: [["Mark a command", "@category math\ndef twice [] { $in * 2 }", "null"]],
    run: ({ category }) => category,
  }),
  command({
    name: "attr search-terms",
    description: "Give a custom command words that `help --find` will find it by.",
    io: "nothing -> list<string>",
    isConst: true,
    rest: { terms: arg("string", "The words") },
    examples: [["Add a synonym", "@search-terms double\ndef twice [] { $in * 2 }", "null"]],
    run: ({ terms }) => terms,
  }),
  command({
    name: "attr example",
    description: "Add an example to a custom command's help.",
    io: "nothing -> record<description: string, example: string>",
    isConst: true,
    required: {
      description: arg("string", "What it shows"),
      example: arg("oneof<closure, string>", "The code"),
    },
    flags: { result: flag("any", "What the code gives") },
    examples: [[
      "Show a use",
      "@example 'Double 2' { 2 | twice } --result 4\ndef twice [] { $in * 2 }",
      "null",
    ]],
    run: ({ description, example, flags }) =>
      Rec.of({ description, example: toText(example), result: flags.result }),
  }),
  command({
    name: "attr complete",
    description: "Have one command complete all of a custom command's arguments.",
    io: "nothing -> string",
    isConst: true,
    required: { completer: arg("string", "A command that takes the words typed so far") },
    examples: [[
      "Offer two words",
      "def pick [words] { [on off] }\n@complete pick\ndef lamp [...rest] {}",
      "null",
    ]],
    run: ({ completer }) => completer,
  }),
  command({
    name: "attr complete external",
    description: "Have the external completer complete a custom command's arguments.",
    io: "nothing -> nothing",
    isConst: true,
    examples: [[
      "Wrap a program",
      "@complete external\ndef --wrapped g [...rest] { ^git ...$rest }",
      "null",
    ]],
    run: () => null,
  }),
  command({
    name: "attr deprecated",
    description: "Warn whoever calls a custom command, or uses one of its flags.",
    io: "nothing -> record",
    isConst: true,
    optional: { message: arg("string", "What to do instead") },
    flags: {
      flag: flag("string", "The flag, if only that is deprecated"),
      since: flag("string", "The version that deprecated it", "s"),
      remove: flag("string", "The version that will remove it", "r"),
      report: flag("string", "Warn at the `first` use in a script, or at `every` one"),
    },
    examples: [[
      "Point to a successor",
      "@deprecated 'Use `twice`.'\ndef double [] { $in * 2 }",
      "null",
    ]],
    run({ message, flags: { flag, since, remove, report = "first" } }, _, call) {
      if (report !== "first" && report !== "every") {
        throw incorrectValue("expected `first` or `every`", call.spanOf("report"));
      }
      return Rec.of({ help: message, flag, since, expected_removal: remove, report });
    },
  }),
];
