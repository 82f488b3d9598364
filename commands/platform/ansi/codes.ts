/** Every escape code that `ansi` knows by name. */
import { BASIC_COLORS, COLOR_SUFFIXES, xtermColors } from "../../shared/ansi_colors.ts";
import { styleCode } from "../../shared/ansi_style.ts";

/** The short name is empty if there is none. */
type NamedCode = readonly [name: string, short: string, code: string];

const CONTROLS: readonly NamedCode[] = [
  ["attr_normal", "n", "\x1b[0m"],
  ["attr_bold", "bo", "\x1b[1m"],
  ["attr_dimmed", "d", "\x1b[2m"],
  ["attr_italic", "i", "\x1b[3m"],
  ["attr_underline", "u", "\x1b[4m"],
  ["attr_blink", "bl", "\x1b[5m"],
  ["attr_blink_fast", "bf", "\x1b[6m"],
  ["attr_reverse", "re", "\x1b[7m"],
  ["attr_hidden", "h", "\x1b[8m"],
  ["attr_strike", "s", "\x1b[9m"],
  ["attr_double_underline", "du", "\x1b[21m"],
  ["reset", "rst", "\x1b[0m"],
  ["reset_bold", "rst_bo", "\x1b[22m"],
  ["reset_dimmed", "rst_d", "\x1b[22m"],
  ["reset_italic", "rst_i", "\x1b[23m"],
  ["reset_underline", "rst_u", "\x1b[24m"],
  ["reset_blink", "rst_bl", "\x1b[25m"],
  ["reset_reverse", "rst_re", "\x1b[27m"],
  ["reset_hidden", "rst_h", "\x1b[28m"],
  ["reset_strike", "rst_s", "\x1b[29m"],
  ["title", "", "\x1b]2;"],
  ["clear_screen", "", "\x1b[J"],
  ["clear_screen_from_cursor_to_end", "", "\x1b[0J"],
  ["clear_screen_from_cursor_to_beginning", "", "\x1b[1J"],
  ["clear_entire_screen", "cls", "\x1b[2J"],
  ["clear_entire_screen_plus_buffer", "clsb", "\x1b[2J\x1b[3J"],
  ["clear_scrollback_buffer", "clb", "\x1b[3J"],
  ["erase_line", "", "\x1b[K"],
  ["erase_line_from_cursor_to_end", "", "\x1b[0K"],
  ["erase_line_from_cursor_to_beginning", "", "\x1b[1K"],
  ["erase_entire_line", "", "\x1b[2K"],
  ["cursor_off", "", "\x1b[?25l"],
  ["cursor_on", "", "\x1b[?25h"],
  ["cursor_home", "home", "\x1b[H"],
  ["cursor_blink_off", "", "\x1b[?12l"],
  ["cursor_blink_on", "", "\x1b[?12h"],
  ["cursor_position", "", "\x1b[6n"],
  ["cursor_left", "", "\x1b[D"],
  ["cursor_right", "", "\x1b[C"],
  ["cursor_up", "", "\x1b[A"],
  ["cursor_down", "", "\x1b[B"],
  ["identity", "", "\x1b[0c"],
  ["escape", "esc", "\x1b"],
  ["escape_left", "csi", "\x1b["],
  ["escape_right", "osc", "\x1b]"],
  ["string_terminator", "st", "\x1b\\"],
  ["rgb_fg", "", "\x1b[38;2;"],
  ["rgb_bg", "", "\x1b[48;2;"],
  ["color_idx_fg", "idx_fg", "\x1b[38;5;"],
  ["color_idx_bg", "idx_bg", "\x1b[48;5;"],
  ["size", "", "\x1b[s\x1b[999;999H\x1b[6n\x1b[u"],
];

let codes: readonly NamedCode[] | undefined;

export function namedCodes(): readonly NamedCode[] {
  if (codes !== undefined) return codes;
  const basic = BASIC_COLORS.flatMap(([name, short]): [string, string][] => [
    [name, short],
    ...COLOR_SUFFIXES.map((suffix): [string, string] => [`${name}_${suffix}`, short + suffix[0]]),
    [`bg_${name}`, `bg_${short}`],
  ]);
  const colors = [...basic, ...xtermColors()];
  return codes = [
    ...colors.map(([name, short]) => [name, short, styleCode(name)] as const),
    ...CONTROLS,
  ];
}
