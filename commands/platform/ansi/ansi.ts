import {
  arg,
  cantConvert,
  command,
  didYouMean,
  incompatibleParameters,
  memoized,
  missingParameter,
  Rec,
  shellError,
  type Span,
  toggle,
} from "../../../protocol/mod.ts";
import { usesColor } from "../../../system/terminal.ts";
import { hexColor, paint, styleCode } from "../../shared/ansi_style.ts";
import { namedCodes } from "./codes.ts";

const entryNamed = memoized((name: string) =>
  namedCodes().find(([long, short]) => name === long || (name === short && short))
);

function codeNamed(name: string, span: Span): string {
  if (name.startsWith("#")) {
    const color = hexColor(name);
    if (color !== undefined) return `\x1b[${color}m`;
    // Nushell shows white for a hex colour of any other length.
    if (name.length !== "#rrggbb".length) return styleCode("white");
    throw shellError("error", "Error parsing a hex color.", { label: "invalid digit", span });
  }
  const known = entryNamed(name);
  if (known !== undefined) return known[2];
  throw shellError("type_mismatch", "Type mismatch.", {
    label: "unknown ansi code",
    span,
    help: didYouMean(name, namedCodes().map(([long]) => long)) ?? "`ansi --list` shows the names.",
  });
}

function recordCode(style: Rec, span: Span): string {
  const unknown = style.keys.find((key) => !["fg", "bg", "attr"].includes(key));
  if (unknown === undefined) return styleCode(style, span);
  throw incompatibleParameters(`unknown key '${unknown}': expected fg, bg or attr`, span);
}

function codeTable(hasPreviews: boolean): Rec[] {
  return namedCodes().map(([name, short, code]) =>
    Rec.of({
      name,
      preview: hasPreviews ? (code.endsWith("m") ? paint("Sample", code) : "") : undefined,
      short_name: short,
      code: code.replaceAll("\x1b", "\\e"),
    })
  );
}

export const ansi = command({
  name: "ansi",
  description: "Give the escape code for a colour, a style or a terminal action.",
  details:
    "A style is a name from `ansi --list`, a colour such as '#ff8800', or a record with any " +
    "of `fg`, `bg` and `attr`. Attributes are bold, dimmed, italic, underline, blink, reverse, " +
    "hidden and strike.",
  io: "nothing -> any",
  isConst: true,
  optional: { code: arg("any", "The name, hex colour or style record") },
  flags: {
    escape: toggle("The code is what follows `ESC [`", "e"),
    osc: toggle("The code is what follows `ESC ]`, an operating system command", "o"),
    list: toggle("List the names", "l"),
  },
  examples: [
    ["Colour a word", '$"(ansi green)ok(ansi reset)"', '"\\e[32mok\\e[0m"'],
    ["Combine several", "ansi {fg: white, bg: red, attr: b}", '"\\e[1;41;37m"'],
    ["Move up two lines", "ansi --escape 2A", '"\\e[2A"'],
  ],
  run({ code, flags }, _input, call) {
    if (flags.list) return codeTable(usesColor(call.env));
    if (code === undefined) throw missingParameter("code");
    if (flags.escape && flags.osc) throw incompatibleParameters("choose --escape or --osc");
    const span = call.spanOf("code");
    if (code instanceof Rec) return recordCode(code, span);
    if (typeof code !== "string") throw cantConvert(code, "record", span);
    if (!flags.escape && !flags.osc) return codeNamed(code, span);
    if (!code.startsWith("\\")) return `\x1b${flags.osc ? "]" : "["}${code}`;
    throw shellError("type_mismatch", "Type mismatch.", {
      label: "no need for escape characters",
      span,
    });
  },
});
