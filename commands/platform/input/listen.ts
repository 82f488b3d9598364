import { command, flag, notSupported, Rec, shellError, toggle } from "../../../protocol/mod.ts";
import type { Key } from "../../../system/keys.ts";
import { posixHost } from "../../../system/posix_host.ts";
import {
  type MouseEvent,
  nextEvent,
  type TerminalEvent,
  withTerminal,
} from "../../../system/terminal_events.ts";
import { countOf } from "../../shared/counts.ts";
import { writeToPerson } from "./panel.ts";

/** Each type of event, with the terminal modes that make it be reported. */
const MODES: ReadonlyMap<string, readonly number[]> = new Map([
  ["focus", [1004]],
  ["key", []],
  ["mouse", [1000, 1002, 1003, 1006]],
  ["paste", [2004]],
  ["resize", []],
]);
const MODIFIERS = ["shift", "control", "alt"];

export const inputListen = command({
  name: "input listen",
  description: "Wait for one key press or other event at the terminal, and describe it.",
  details: "Besides `type`, a key has key_type, code and modifiers; a mouse event has col, row, " +
    "kind and modifiers; a paste has content; a resize has col and row; a focus has event.",
  searchTerms: ["key", "keypress", "mouse"],
  io: "nothing -> record<type: string, key_type: string, code: string, modifiers: list<string>>",
  flags: {
    types: flag("list<string>", "Which to wait for, of focus, key, mouse, paste and resize", "t"),
    raw: toggle("Add a character's number, and the modifiers as bits", "r"),
    timeout: flag("duration", "How long to wait before failing", "o"),
  },
  examples: [["Wait for any key", "input listen --types [key] | get code"]],
  needsMainThread: true,
  run({ flags }, _, call) {
    const types = flags.types ?? [...MODES.keys()];
    const modes = types.flatMap((type) => {
      if (MODES.has(type)) return MODES.get(type)!;
      const details = { label: `'${type}' is no type of event`, span: call.spanOf("types") };
      throw shellError("unsupported_input", "Unsupported input", details);
    });
    const nanos = countOf(flags.timeout?.nanos ?? Infinity, call.spanOf("timeout"));
    if (flags.timeout !== undefined && posixHost() === undefined) {
      throw notSupported("--timeout on this system", call.spanOf("timeout"));
    }
    const deadline = performance.now() + nanos / 1e6;
    const report = (end: string) => writeToPerson(modes.map((m) => `\x1b[?${m}${end}`).join(""));
    return withTerminal(() => {
      report("h");
      try {
        for (let event; (event = nextEvent(deadline - performance.now()));) {
          const record = described(event, flags.raw);
          if (types.includes(record.get("type") as string)) return record;
        }
        throw shellError("error", "Timed out while waiting for user input", { label: "no event" });
      } finally {
        report("l");
      }
    });
  },
});

function described(event: TerminalEvent, isRaw: boolean): Rec {
  const { type } = event;
  switch (type) {
    case "focus":
      return Rec.of({ type, event: event.isGained ? "gained" : "lost" });
    case "resize":
      return Rec.of({ type, col: event.size.columns, row: event.size.rows });
    case "mouse":
      return mouseRecord(event, isRaw);
    case "key":
      return keyRecord(event.key, isRaw);
  }
}

function modifierFields(held: readonly string[], isRaw: boolean) {
  const bits = held.reduce((sum, name) => sum | 1 << MODIFIERS.indexOf(name), 0);
  return {
    modifiers: MODIFIERS.filter((name) => held.includes(name)).map((m) => `keymodifiers(${m})`),
    raw_modifiers: isRaw ? bits : undefined,
  };
}

function keyRecord(key: Key, isRaw: boolean): Rec {
  if (key.code === "paste") return Rec.of({ type: "paste", content: key.text });
  const code = key.code === "space" ? " " : key.code;
  const isCharacter = [...code].length === 1;
  const isFunction = /^f\d+$/.test(code);
  const held = code === code.toLowerCase() ? key.modifiers : [...key.modifiers, "shift"];
  return Rec.of({
    type: "key",
    key_type: isCharacter ? "char" : isFunction ? "f" : "other",
    code: isFunction ? code.slice(1) : code,
    ...modifierFields(held, isRaw),
    raw_code: isRaw && isCharacter ? code.codePointAt(0) : undefined,
  });
}

function mouseRecord({ code, column, row, isRelease }: MouseEvent, isRaw: boolean): Rec {
  const button = ["Left", "Middle", "Right"][code & 3];
  const action = code & 32 ? "drag" : isRelease ? "up" : "down";
  const scroll = `scroll_${["up", "down", "left", "right"][code & 3]}`;
  const kind = code & 64 ? scroll : button === undefined ? "moved" : `${button}_${action}`;
  const held = ["shift", "alt", "control"].filter((_, i) => code & 4 << i);
  return Rec.of({ type: "mouse", col: column, row, kind, ...modifierFields(held, isRaw) });
}
