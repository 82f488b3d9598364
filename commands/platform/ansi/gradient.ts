import {
  type Call,
  command,
  flag,
  missingParameter,
  outOfDomain,
  Rec,
  toggle,
  typeMismatch,
} from "../../../protocol/mod.ts";
import { RESET } from "../../shared/ansi_style.ts";
import { cellPaths, mapCells } from "../../shared/cells.ts";
import { textTo } from "../../strings/text_cells.ts";

/** Evenly spaced colours, each as 0xRRGGBB. */
type Stops = readonly number[];

const GRADIENTS = new Map<string, Stops>([
  ["atlast", [0xfeac5e, 0xc79dd0, 0x4bc0c8]],
  ["crystal", [0xbdfff3, 0x5ac29a]],
  ["teen", [0x77a1d3, 0x79cbca, 0xe684ae]],
  ["mind", [0x473b7b, 0x3584a7, 0x30d2be]],
  ["morning", [0xff5f6d, 0xffc371]],
  ["vice", [0x5ee7df, 0xb490ca]],
  ["passion", [0xf43b47, 0x453a94]],
  ["fruit", [0xff4e50, 0xf9d423]],
  ["retro", [
    0x3f51b1,
    0x5a55ae,
    0x7b5fac,
    0x8f6aae,
    0xa86aa4,
    0xc56a9b,
    0xcc6b8e,
    0xf18271,
    0xf3a469,
  ]],
  ["summer", [0xfdbb2d, 0x22c1c3]],
  ["rainbow", [0xbd1354, 0xe46c21, 0xe2a61d, 0x2ea32c, 0x3653ee, 0x572083]],
  ["pastel", [0xffdfcc, 0xfff3db, 0xcbebc3, 0xadd7db, 0x898fad]],
  ["monsoon", [0xb5c7cc, 0x8ba1ad, 0x587b89, 0x244c66, 0x407d6c, 0x7db290]],
  ["forest", [0x453730, 0x825e41, 0x2c3e39, 0x415a45, 0x6c7058]],
  ["instagram", [0x833ab4, 0xfd1d1d, 0xfcb045]],
]);

const { fround, trunc } = Math;

/** Single precision and truncation give the very colours that Nushell does. */
function colorAt(stops: Stops, fraction: number): string {
  const position = fround(fraction * (stops.length - 1));
  const index = Math.min(trunc(position), stops.length - 2);
  const share = fround(position - index);
  return [16, 8, 0].map((shift) => {
    const part = (stop: number, weight: number) => trunc(fround((stop >> shift & 255) * weight));
    return part(stops[index]!, fround(1 - share)) + part(stops[index + 1]!, share);
  }).join(";");
}

function shade(text: string, foreground?: Stops, background?: Stops): string {
  const characters = [...text];
  let [shaded, fraction] = ["", 0];
  for (const character of characters) {
    const layers = [
      background && `48;2;${colorAt(background, fraction)}`,
      foreground && `38;2;${colorAt(foreground, fraction)}`,
    ];
    shaded += `\x1b[${layers.filter(Boolean).join(";")}m${character}`;
    fraction = fround(fraction + fround(1 / characters.length));
  }
  return text === "" ? "" : shaded + RESET;
}

type ColorFlags = Record<`${"fg" | "bg"}${"start" | "end" | "named"}`, string | undefined>;

/** An end that is missing, or not written as 0xRRGGBB, is black. */
function stopsOf(layer: "fg" | "bg", flags: ColorFlags, call: Call): Stops | undefined {
  const ends = [flags[`${layer}start`], flags[`${layer}end`]];
  const hasEnds = ends.some((end) => end !== undefined);
  const name = flags[`${layer}named`];
  if (name === undefined) {
    return hasEnds
      ? ends.map((end = "") => /^0x[\da-f]{6}$/i.test(end) ? Number(end) : 0)
      : undefined;
  }
  const span = call.spanOf(`${layer}named`);
  if (hasEnds) {
    throw outOfDomain(`a name cannot be used with --${layer}start or --${layer}end`, span);
  }
  const stops = GRADIENTS.get(name.toLowerCase());
  if (stops === undefined) throw outOfDomain(`unknown named gradient '${name}'; see --list`, span);
  return stops;
}

export const ansiGradient = command({
  name: "ansi gradient",
  description: "Colour text so that it fades from one colour to another.",
  io: `${textTo("string")}, nothing -> string`,
  rest: { "cell path": cellPaths.rest },
  flags: {
    fgstart: flag("string", "The first colour of the letters, as 0xRRGGBB", "a"),
    fgend: flag("string", "The last colour of the letters", "b"),
    fgnamed: flag("string", "A named gradient for the letters", "F"),
    bgstart: flag("string", "The first colour of the background", "c"),
    bgend: flag("string", "The last colour of the background", "d"),
    bgnamed: flag("string", "A named gradient for the background", "B"),
    list: toggle("Show the named gradients", "l"),
  },
  examples: [
    [
      "Fade from red to blue",
      "'hi' | ansi gradient --fgstart '0xff0000' --fgend '0x0000ff'",
      '"\\e[38;2;255;0;0mh\\e[38;2;127;0;127mi\\e[0m"',
    ],
    ["Use a named gradient", "'Good morning' | ansi gradient --fgnamed morning"],
  ],
  run({ "cell path": paths, flags }, input, call) {
    if (flags.list) {
      return Array.from(
        GRADIENTS,
        ([name, stops]) => Rec.of({ name, text: shade("A sample of text", stops) }),
      );
    }
    const [foreground, background] = [stopsOf("fg", flags, call), stopsOf("bg", flags, call)];
    if (input === null) return null;
    if (!foreground && !background) throw missingParameter("a foreground or background color");
    return mapCells(input, paths, (text) => {
      if (typeof text !== "string") throw typeMismatch("string", text);
      return shade(text, foreground, background);
    });
  },
});
