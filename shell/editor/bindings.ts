/** Which action each key has: the defaults, and over them `$env.config.keybindings`. */
import {
  DEFAULT_BINDINGS,
  EDIT_NAMES,
  type EditName,
  EVENT_NAMES,
  type EventName,
} from "../../commands/shells/key_events.ts";
import {
  coerceText,
  isList,
  type List,
  notSupported,
  Rec,
  ShellError,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";

export type Action =
  | { readonly name: EditName | EventName; readonly value?: string }
  | { readonly all: readonly Action[] }
  | { readonly until: readonly Action[] };

function actionOf(event: Value): Action {
  if (event === null) return { name: "None" };
  if (isList(event)) return { all: event.map(actionOf) };
  if (!(event instanceof Rec)) throw typeMismatch("a key binding's event", event);
  const until = event.get("until");
  if (isList(until)) return { until: until.map(actionOf) };
  const written = coerceText(event.get("send") ?? event.get("edit") ?? "");
  const name = [...EDIT_NAMES, ...EVENT_NAMES].find((known) =>
    known.toLowerCase() === written.toLowerCase()
  );
  if (name === undefined) {
    throw notSupported(`the key event '${written}'`, undefined, "See `keybindings list`.");
  }
  const value = coerceText(event.get("value") ?? event.get("cmd") ?? event.get("name") ?? "");
  return { name, value };
}

function keyOf(binding: Rec): string {
  const field = (name: string) => coerceText(binding.get(name) ?? "").toLowerCase();
  const held = ["control", "alt", "shift"].filter((name) => field("modifier").includes(name));
  return [...held, field("keycode").replace(/^char_/, "").replace(/^escape$/, "esc")].join("+");
}

/** A binding that can't be read goes to `complain`, and the others still hold. */
export function keyBindings(
  configured: List,
  complain: (error: ShellError) => void,
): Map<string, Action> {
  const bindings = new Map<string, Action>();
  for (const [keys, names] of Object.entries(DEFAULT_BINDINGS)) {
    for (const key of keys.split(" ")) {
      bindings.set(key, { until: names.map((name) => ({ name })) });
    }
  }
  for (const binding of configured) {
    try {
      if (!(binding instanceof Rec)) throw typeMismatch("a record for each key binding", binding);
      if (![binding.get("mode") ?? "emacs"].flat().includes("emacs")) continue;
      bindings.set(keyOf(binding), actionOf(binding.get("event") ?? null));
    } catch (thrown) {
      if (!(thrown instanceof ShellError)) throw thrown;
      complain(thrown);
    }
  }
  return bindings;
}
