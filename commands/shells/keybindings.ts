import { command, notSupported, Rec, toggle } from "../../protocol/mod.ts";
import { KeyDecoder } from "../../system/keys.ts";
import { chunksOf, writeStdout } from "../../system/stdio.ts";
import { inRawMode } from "../../system/terminal.ts";
import { DEFAULT_BINDINGS, EDIT_NAMES, EVENT_NAMES } from "./key_events.ts";

/** A key's name, in the two fields that `$env.config.keybindings` gives it. */
function spelling(key: string) {
  const [, held, code] = /^((?:\w+\+)*)(.+)$/s.exec(key)!;
  return {
    modifier: held!.slice(0, -1).replaceAll("+", "_") || "none",
    code: [...code!].length === 1 ? `char_${code}` : code!,
  };
}

export const keybindingsDefault = command({
  name: "keybindings default",
  category: "platform",
  description: "List the keys that the line editor binds by default.",
  io: "nothing -> table",
  examples: [[
    "See what Ctrl-R does",
    "keybindings default | where modifier == control and code == char_r | get 0.event",
    "'SearchHistory'",
  ]],
  needsMainThread: true,
  run: () =>
    Object.entries(DEFAULT_BINDINGS).flatMap(([keys, names]) =>
      keys.split(" ").map((key) =>
        Rec.of({ mode: "emacs", ...spelling(key), event: names.join(" or ") })
      )
    ),
});

export const keybindingsList = command({
  name: "keybindings list",
  category: "platform",
  description: "List the names that a key binding can use.",
  io: "nothing -> table",
  flags: {
    modifiers: toggle("List modifiers", "m"),
    keycodes: toggle("List key codes", "k"),
    modes: toggle("List editing modes", "o"),
    events: toggle("List what `send` takes", "e"),
    edits: toggle("List what `edit` takes", "d"),
  },
  examples: [["List the modes", "keybindings list --modes", "[[type, name]; [modes, emacs]]"]],
  needsMainThread: true,
  run({ flags }) {
    const names: Record<keyof typeof flags, readonly string[]> = {
      modifiers: "none control alt shift control_alt control_shift alt_shift".split(" "),
      keycodes:
        ("char_<c> space enter tab backtab backspace delete insert esc up down left right " +
          "home end pageup pagedown f<number>").split(" "),
      modes: ["emacs"],
      events: EVENT_NAMES,
      edits: EDIT_NAMES,
    };
    const types = Object.keys(names) as (keyof typeof flags)[];
    const chosen = types.filter((type) => flags[type]);
    return (chosen.length > 0 ? chosen : types)
      .flatMap((type) => names[type].map((name) => Rec.of({ type, name })));
  },
});

export const keybindingsListen = command({
  name: "keybindings listen",
  category: "platform",
  description: "Show how a key binding would name each key that you press.",
  io: "nothing -> nothing",
  examples: [],
  needsMainThread: true,
  run() {
    if (!Deno.stdin.isTerminal()) throw notSupported("listening for keys without a terminal");
    writeStdout("Press some keys. Esc or Ctrl-C stops.\n");
    const decoder = new KeyDecoder();
    return inRawMode(() => {
      for (const bytes of chunksOf(Deno.stdin)) {
        decoder.push(bytes);
        for (let key; (key = decoder.next()) !== undefined;) {
          if (key.name === "esc" || key.name === "control+c") return null;
          const { modifier, code } = spelling(key.name);
          writeStdout(`modifier: ${modifier}, keycode: ${code}\r\n`);
        }
      }
      return null;
    });
  },
});

export const abbrList = command({
  name: "abbr list",
  category: "platform",
  description: "List the abbreviations in $env.config.abbreviations.",
  io: "nothing -> table",
  examples: [[
    "Add one, and list it",
    "$env.config.abbreviations.gs = 'git status'; abbr list",
    "[[name, expansion]; [gs, 'git status']]",
  ]],
  needsMainThread: true,
  run: (_, __, call) =>
    (call.env.setting("abbreviations") as Rec).entries()
      .map(([name, expansion]) => Rec.of({ name, expansion })),
});
