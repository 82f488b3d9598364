import { Rec } from "../../../protocol/mod.ts";

/** In the order of their ANSI codes. */
export const COLORS = ["black", "red", "green", "yellow", "blue", "purple", "cyan", "white"];

/** Palettes from the iTerm2-Color-Schemes collection: plain, bright, background and foreground. */
const PALETTES = {
  "BlulocoLight": "cbccd5 c90e42 21883a d54d17 1e44dd 6d1bed 1f4d7a 000000 " +
    "dedfe8 fc4a6d 34b354 b89427 1085d9 c00db3 5b80ad 1d1d22 f7f7f7 2a2c33",
  "Builtin Solarized Dark": "073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 " +
    "002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3 002b36 839496",
  "Builtin Solarized Light": "073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 " +
    "002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3 fdf6e3 657b83",
  "Dracula": "000000 ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd bbbbbb " +
    "555555 ff5555 50fa7b f1fa8c bd93f9 ff79c6 8be9fd ffffff 1e1f29 f8f8f2",
  "Github": "3e3e3e 970b16 07962a f8eec7 003e8a e94691 89d1ec ffffff " +
    "666666 de0000 87d5a2 f1d007 2e6cba ffa29f 1cfafe ffffff f4f4f4 3e3e3e",
};

/** A row for each theme, with its name and a column for each colour. */
export function themes(): Rec[] {
  const bright = COLORS.map((color) => `bright${color[0]!.toUpperCase()}${color.slice(1)}`);
  const slots = [...COLORS, ...bright, "background", "foreground"];
  return Object.entries(PALETTES).map(([name, palette]) =>
    Rec.from([
      ["name", name],
      ...palette.split(" ").map((hex, i) => [slots[i]!, `#${hex}`] as const),
    ])
  );
}
