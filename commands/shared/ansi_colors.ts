/** The names that Nushell gives to terminal colours. */

/** Name, short name, and the code that makes it the foreground; the background's is 10 more. */
export const BASIC_COLORS: readonly (readonly [string, string, number])[] = [
  ["green", "g", 32],
  ["light_green", "lg", 92],
  ["red", "r", 31],
  ["light_red", "lr", 91],
  ["blue", "b", 34],
  ["light_blue", "lu", 94],
  ["black", "k", 30],
  ["light_gray", "ligr", 97],
  ["yellow", "y", 33],
  ["light_yellow", "ly", 93],
  ["purple", "p", 35],
  ["light_purple", "lp", 95],
  ["magenta", "m", 35],
  ["light_magenta", "lm", 95],
  ["cyan", "c", 36],
  ["light_cyan", "lc", 96],
  ["white", "w", 37],
  ["dark_gray", "dgr", 90],
  ["default", "def", 39],
];

/** What may follow a basic colour's name, as in `red_bold`. The short form is its first letter. */
export const COLOR_SUFFIXES = ["bold", "underline", "italic", "dimmed", "reverse"] as const;

/** The 256 xterm colours, in the order of their numbers. */
const XTERM_NAMES =
  `black maroon green olive navy purplea teal silver grey red lime yellow blue fuchsia aqua white
grey0 navyblue darkblue blue3a blue3b blue1 darkgreen deepskyblue4a deepskyblue4b deepskyblue4c
dodgerblue3 dodgerblue2 green4 springgreen4 turquoise4 deepskyblue3a deepskyblue3b dodgerblue1
green3a springgreen3a darkcyan lightseagreen deepskyblue2 deepskyblue1 green3b springgreen3b
springgreen2a cyan3 darkturquoise turquoise2 green1 springgreen2b springgreen1 mediumspringgreen
cyan2 cyan1 darkreda deeppink4a purple4a purple4b purple3 blueviolet orange4a grey37 mediumpurple4
slateblue3a slateblue3b royalblue1 chartreuse4 darkseagreen4a paleturquoise4 steelblue steelblue3
cornflowerblue chartreuse3a darkseagreen4b cadetbluea cadetblueb skyblue3 steelblue1a chartreuse3b
palegreen3a seagreen3 aquamarine3 mediumturquoise steelblue1b chartreuse2a seagreen2 seagreen1a
seagreen1b aquamarine1a darkslategray2 darkredb deeppink4b darkmagentaa darkmagentab darkvioleta
purpleb orange4b lightpink4 plum4 mediumpurple3a mediumpurple3b slateblue1 yellow4a wheat4 grey53
lightslategrey mediumpurple lightslateblue yellow4b darkolivegreen3a darkseagreen lightskyblue3a
lightskyblue3b skyblue2 chartreuse2b darkolivegreen3b palegreen3b darkseagreen3a darkslategray3
skyblue1 chartreuse1 lightgreena lightgreenb palegreen1a aquamarine1b darkslategray1 red3a
deeppink4c mediumvioletred magenta3 darkvioletb purplec darkorange3a indianreda hotpink3a
mediumorchid3 mediumorchid mediumpurple2a darkgoldenrod lightsalmon3a rosybrown grey63
mediumpurple2b mediumpurple1 gold3a darkkhaki navajowhite3 grey69 lightsteelblue3 lightsteelblue
yellow3a darkolivegreen3c darkseagreen3b darkseagreen2a lightcyan3 lightskyblue1 greenyellow
darkolivegreen2 palegreen1b darkseagreen2b darkseagreen1a paleturquoise1 red3b deeppink3a
deeppink3b magenta3a magenta3b magenta2a darkorange3b indianredb hotpink3b hotpink2 orchid
mediumorchid1a orange3 lightsalmon3b lightpink3 pink3 plum3 violet gold3b lightgoldenrod3 tan
mistyrose3 thistle3 plum2 yellow3b khaki3 lightgoldenrod2 lightyellow3 grey84 lightsteelblue1
yellow2 darkolivegreen1a darkolivegreen1b darkseagreen1b honeydew2 lightcyan1 red1 deeppink2
deeppink1a deeppink1b magenta2b magenta1 orangered1 indianred1a indianred1b hotpinka hotpinkb
mediumorchid1b darkorange salmon1 lightcoral palevioletred1 orchid2 orchid1 orange1 sandybrown
lightsalmon1 lightpink1 pink1 plum1 gold1 lightgoldenrod2a lightgoldenrod2b navajowhite1
mistyrose1 thistle1 yellow1 lightgoldenrod1 khaki1 wheat1 cornsilk1 grey100 grey3 grey7 grey11
grey15 grey19 grey23 grey27 grey30 grey35 grey39 grey42 grey46 grey50 grey54 grey58 grey62 grey66
grey70 grey74 grey78 grey82 grey85 grey89 grey93`;

/** Name and short name. The short name has an `x` in front where a basic colour has it already. */
export function xtermColors(): [string, string][] {
  return XTERM_NAMES.split(/\s/).map((name) => {
    const isTaken = /^(black|green|purple[abc]|red|yellow|blue|white)$/.test(name);
    return [`xterm_${name}`, isTaken ? `x${name}` : name];
  });
}
