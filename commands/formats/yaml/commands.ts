import {
  cantConvert,
  collect,
  command,
  flag,
  incompatibleParameters,
  incorrectValue,
  isList,
  shellError,
  toggle,
} from "../../../protocol/mod.ts";
import { decodedLines } from "../../shared/decoding.ts";
import { CONTENT_TYPES, converted } from "../content_types.ts";
import { choiceOf, closureSources, serializeFlag } from "../options.ts";
import { readYaml } from "./reader.ts";
import { SPECS } from "./scalars.ts";
import { readSimpleYaml } from "./simple_reader.ts";
import { YamlWriter } from "./writer.ts";

const EXTENSIONS = ["yaml", "yml"];
const MULTIPLES = ["auto", "list", "single"] as const;
const KEY_RULES = ["strict", "verbatim"] as const;
const QUOTES = ["auto", "single", "double"] as const;
const CLOSURE_RULES = ["error", "null", "lossy"] as const;

function choice(description: string, choices: readonly string[], short?: string) {
  return flag("string", `${description}: ${choices.join(", ")}`, short, { choices });
}

const spec = choice("The version of YAML", SPECS);

export const fromYamlCommands = EXTENSIONS.map((extension) =>
  command({
    name: `from ${extension}`,
    description: "Read YAML. Several documents give a list.",
    io: "string -> any",
    flags: {
      spec,
      multiple: choice("Whether to give a list of documents", MULTIPLES),
      "ignore-tags": toggle("Read each node as if it had no tag"),
      "key-resolution": choice("Whether keys such as 1 are refused or taken as text", KEY_RULES),
    },
    examples: [
      ["Read a mapping", `'ports: [80, 443]' | from ${extension}`, "{ports: [80 443]}"],
      ["Version 1.1 has more ways to say true", `'on' | from ${extension} --spec 1.1`, "true"],
    ],
    run({ flags }, input, call) {
      const pick = <const T extends string>(
        name: "spec" | "multiple" | "key-resolution",
        choices: readonly T[],
      ) => choiceOf(flags[name], choices, call.spanOf(name), "cant_convert");
      const multiple = pick("multiple", MULTIPLES);
      const text = decodedLines(input);
      const options = {
        spec: pick("spec", SPECS),
        ignoresTags: flags["ignore-tags"],
        verbatimKeys: pick("key-resolution", KEY_RULES) === "verbatim",
      };
      const simple = readSimpleYaml(text, options.spec);
      const documents = simple === undefined ? readYaml(text, options) : [simple];
      if (multiple === "single" && documents.length > 1) {
        throw shellError("error", "Too many documents", {
          label: `expected one document, found ${documents.length}`,
        });
      }
      const isMany = multiple === "list" || documents.length > 1;
      return converted(input, isMany ? documents : documents[0] ?? null);
    },
  })
);

export const toYamlCommands = EXTENSIONS.map((extension) =>
  command({
    name: `to ${extension}`,
    description: "Write a value as YAML, with tags for the types that YAML lacks.",
    io: "any -> string",
    flags: {
      ...serializeFlag,
      "non-roundtrip": choice("What a closure gives", CLOSURE_RULES),
      spec,
      "add-directives": toggle("Start each document with its version and tag prefix", "d"),
      multiple: toggle("Write each item of a list as a document", "m"),
      indent: flag("int", "Indent by this many spaces; 2 by default", "i"),
      "compact-list-indent": toggle("Put a list's dashes under its key, which is the default"),
      quote: choice("How to quote strings", QUOTES, "q"),
    },
    examples: [
      ["Write a record", `{ids: [1 '2']} | to ${extension}`, `"ids:\\n- 1\\n- \\"2\\"\\n"`],
      ["Write several documents", `[a 1kb] | to ${extension} -m`, '"a\\n---\\n!filesize 1000\\n"'],
    ],
    run({ flags }, input, call) {
      const indent = Number(flags.indent ?? 2);
      if (indent < 1) throw incorrectValue("the indent must be positive", call.spanOf("indent"));
      const ruleSpan = call.spanOf("non-roundtrip");
      const rule = choiceOf(
        flags["non-roundtrip"],
        CLOSURE_RULES,
        ruleSpan,
        "incompatible_parameters",
      );
      if (flags["non-roundtrip"] !== undefined && flags.serialize !== (rule === "lossy")) {
        throw incompatibleParameters(
          "`lossy`, and no other choice, goes with --serialize",
          ruleSpan,
        );
      }
      const version = choiceOf(flags.spec, SPECS, call.spanOf("spec"), "cant_convert");
      const writer = new YamlWriter({
        spec: version,
        indent,
        // The switch is on unless it is written, and written as false.
        compactLists: flags["compact-list-indent"] ||
          call.spanOf("compact-list-indent") === call.head,
        quote: choiceOf(flags.quote, QUOTES, call.spanOf("quote"), "cant_convert"),
        closuresAsNull: rule === "null",
        sources: closureSources(flags, call),
      });
      const value = collect(input);
      const documents = flags.multiple ? value : [value];
      if (!isList(documents)) throw cantConvert(value, "list");
      const texts = documents.map((document) => writer.document(document));
      const directives = `%YAML ${version}\n%TAG ! tag:nushell.sh,2026:\n---\n`;
      const text = flags["add-directives"]
        ? texts.map((each) => directives + each + (flags.multiple ? "...\n" : "")).join("")
        : texts.join("---\n");
      return converted(input, text, CONTENT_TYPES.yaml);
    },
  })
);
