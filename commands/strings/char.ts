import {
  arg,
  cantConvert,
  command,
  isInt,
  missingParameter,
  Rec,
  shellError,
  type Span,
  toggle,
  type Value,
} from "../../protocol/mod.ts";

/** Each character, and the names that it goes by. */
const CHARACTERS: readonly (readonly [string, string])[] = [
  ["\u0000", "nul null_byte zero_byte"],
  ["\n", "newline enter nl line_feed lf"],
  ["\r", "carriage_return cr"],
  ["\r\n", "crlf"],
  ["\t", "tab"],
  [" ", "sp space"],
  ["|", "pipe"],
  ["{", "left_brace lbrace"],
  ["}", "right_brace rbrace"],
  ["(", "left_paren lp lparen"],
  [")", "right_paren rparen rp"],
  ["[", "left_bracket lbracket"],
  ["]", "right_bracket rbracket"],
  ["'", "single_quote squote sq"],
  ['"', "double_quote dquote dq"],
  ["/", "path_sep psep separator"],
  ["\n", "eol lsep line_sep"],
  [":", "esep env_sep"],
  ["~", "tilde twiddle squiggly home"],
  ["#", "hash hashtag pound_sign sharp root"],
  ["\u{e0a0}", "nf_branch"],
  ["\u{e0b0}", "nf_segment nf_left_segment"],
  ["\u{e0b1}", "nf_left_segment_thin"],
  ["\u{e0b2}", "nf_right_segment"],
  ["\u{e0b3}", "nf_right_segment_thin"],
  ["\u{f1d3}", "nf_git"],
  ["\u{e709}\u{e0a0}", "nf_git_branch"],
  ["\u{f07c}", "nf_folder1"],
  ["\u{f115}", "nf_folder2"],
  ["\u{f015}", "nf_house1"],
  ["\u{f7db}", "nf_house2"],
  ["\u{2261}", "identical_to hamburger"],
  ["\u{2262}", "not_identical_to branch_untracked"],
  ["\u{2263}", "strictly_equivalent_to branch_identical"],
  ["\u{2191}", "upwards_arrow branch_ahead"],
  ["\u{2193}", "downwards_arrow branch_behind"],
  ["\u{2195}", "up_down_arrow branch_ahead_behind"],
  ["\u{25b6}", "black_right_pointing_triangle prompt"],
  ["\u{2a2f}", "vector_or_cross_product failed"],
  ["\u{26a1}", "high_voltage_sign elevated"],
  ["\u{2600}\u{fe0f}", "sun sunny sunrise"],
  ["\u{1f31b}", "moon"],
  ["\u{2601}\u{fe0f}", "cloudy cloud clouds"],
  ["\u{1f326}\u{fe0f}", "rainy rain"],
  ["\u{1f32b}\u{fe0f}", "foggy fog"],
  ["\u{2591}", "mist haze"],
  ["\u{2744}\u{fe0f}", "snowy snow"],
  ["\u{1f329}\u{fe0f}", "thunderstorm thunder"],
  ["\u0007", "bel"],
  ["\b", "backspace"],
  ["\u001c", "file_separator file_sep fs"],
  ["\u001d", "group_separator group_sep gs"],
  ["\u001e", "record_separator record_sep rs"],
  ["\u001f", "unit_separator unit_sep us"],
];

let byName: Map<string, string> | undefined;

function namedCharacters(): Map<string, string> {
  return byName ??= new Map(
    CHARACTERS.flatMap(([text, names]) => names.split(" ").map((name) => [name, text] as const)),
  );
}

function unknownCharacter(label: string, span: Span, help?: string) {
  return shellError("type_mismatch", "Type mismatch.", { label, span, help });
}

function fromCode(value: Value, isDecimal: boolean, span: Span): string {
  if (isDecimal ? !isInt(value) : typeof value !== "string") {
    throw cantConvert(value, isDecimal ? "int" : "string", span);
  }
  const code = isDecimal ? Number(value) : Number(`0x${value}`);
  if (code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) {
    return String.fromCodePoint(code);
  }
  throw unknownCharacter("not the code of a Unicode character", span);
}

export const char = command({
  name: "char",
  description: "Give a character by its name or its code.",
  io: "nothing -> any",
  isConst: true,
  optional: { character: arg("any", "The name or code") },
  rest: { rest: arg("any", "The codes of further characters") },
  flags: {
    list: toggle("List the names", "l"),
    unicode: toggle("The codes are strings of hex digits", "u"),
    integer: toggle("The codes are ints", "i"),
  },
  examples: [
    ["By name", "char tab", `"\\t"`],
    ["By hex code", "char --unicode e9", "'é'"],
    ["By number", "char --integer 111 107", "'ok'"],
  ],
  run({ character, rest, flags }, _input, call) {
    if (flags.list) {
      return Array.from(namedCharacters(), ([name, text]) => {
        const unicode = Array.from(text, (each) => each.codePointAt(0)!.toString(16)).join(" ");
        // These would upset the table that shows them.
        const isHidden = text < "\x1c" && !["tab", "carriage_return"].includes(name);
        return Rec.of({ name, character: isHidden ? "" : text, unicode });
      });
    }
    if (character === undefined) throw missingParameter("character");
    const span = call.spanOf("character");
    if (flags.integer || flags.unicode) {
      return fromCode(character, flags.integer, span) +
        rest.map((code, i) => fromCode(code, flags.integer, call.spanOf("rest", i))).join("");
    }
    if (typeof character !== "string") throw cantConvert(character, "string", span);
    const text = namedCharacters().get(character);
    if (text !== undefined) return text;
    throw unknownCharacter("no character has this name", span, "`char --list` shows the names.");
  },
});
