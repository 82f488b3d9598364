/** How many terminal columns text takes. */
import { eastAsianWidth } from "npm:get-east-asian-width@1.7.0";
import { CharacterTable, unitsIn } from "../strings/character_table.ts";

/** Anything but the Latin letters, signs and box lines that each stand alone in one column. */
const NOT_PLAIN = /[^ -~\xa0-\xac\xae-\u02ff\u2500-\u257f]/;
/** Colour and cursor codes, and operating system commands such as links. */
// deno-lint-ignore no-control-regex
export const ESCAPES = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
const UNSEEN = /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}\u1160-\u11ff]/u;
/**
 * What a terminal draws as one unit: an escape code, a flag, or a character with its marks and
 * joined emoji. `Intl.Segmenter` is more thorough, but takes 15 ms to construct.
 */
const CLUSTER = new RegExp(
  `${ESCAPES.source}|\\p{RI}{2}|[^](?:\\u200d\\p{ExtPict}|[\\p{M}\\p{EMod}\\u200d\\u{e0020}-\\u{e007f}])*`,
  "gu",
);

export function clustersOf(text: string): string[] {
  return text.match(CLUSTER) ?? [];
}

export function clusterWidth(cluster: string): number {
  const first = cluster.codePointAt(0)!;
  if (cluster.length === 1 && first < 0xad) return 1;
  if (first === 0x1b) return 0;
  if (/^\p{Emoji}(?:\ufe0f|\p{EMod}|\u200d\p{ExtPict})/u.test(cluster)) return 2;
  return summedWidth(cluster, false)!;
}

/** Characters that change the width of their neighbours: ESC, and the parts of emoji sequences. */
const isJoiner = (character: string) =>
  "\x1b\u200d\ufe0f".includes(character) || /\p{Emoji_Modifier}/u.test(character);
const JOINS = 4;
const widths = new CharacterTable((character) =>
  (UNSEEN.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!)) +
  (isJoiner(character) ? JOINS : 0)
);

/** The characters' own widths together; `undefined` if it is to stop at a joiner and meets one. */
function summedWidth(text: string, stopsAtJoiner: boolean): number | undefined {
  let width = 0;
  for (let i = 0; i < text.length;) {
    const point = text.codePointAt(i)!;
    const traits = widths.of(point);
    if (stopsAtJoiner && traits >= JOINS) return undefined;
    width += traits % JOINS;
    i += unitsIn(point);
  }
  return width;
}

/** The width of one line. Escape codes take none. */
export function displayWidth(line: string): number {
  if (!NOT_PLAIN.test(line)) return line.length;
  return summedWidth(line.includes("\x1b") ? line.replace(ESCAPES, "") : line, true) ??
    clustersOf(line).reduce((width, cluster) => width + clusterWidth(cluster), 0);
}
