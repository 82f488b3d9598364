/** How an assignment changes `$env.config`. */
import {
  didYouMean,
  isList,
  type Kind,
  kindOf,
  Rec,
  ShellError,
  shellError,
  toText,
  typeName,
  type Value,
} from "../protocol/mod.ts";
import { defaultConfig } from "./config_defaults.ts";

export { defaultConfig };

/** Gives the value to keep, or throws. */
type Rule = (given: Value, path: string) => Value;

function mismatch(path: string, expected: string, given: Value): ShellError {
  return shellError("type_mismatch", `Type mismatch at ${path}`, {
    label: `expected ${expected}, but got ${typeName(given)}`,
  });
}

function invalid(path: string, expected: string, given: Value): ShellError {
  return shellError("invalid_value", `Invalid value for ${path}`, {
    label: `expected ${expected}, but got '${toText(given)}'`,
  });
}

function ofKind(...kinds: Kind[]): Rule {
  return (given, path) => {
    if (kinds.includes(kindOf(given))) return given;
    throw mismatch(path, kinds.join(" or "), given);
  };
}

/** One of these words, or any value of the `other` kind. */
function choice(words: string, other?: Kind): Rule {
  return (given, path) => {
    if (kindOf(given) === other) return given;
    const text = ofKind("string", ...other ? [other] : [])(given, path) as string;
    const known = words.split(" ");
    const found = [text, text.toLowerCase()].find((word) => known.includes(word));
    if (found !== undefined) return found;
    throw invalid(path, `one of ${known.join(", ")}${other ? `, or ${other}` : ""}`, given);
  };
}

function atLeast(least: number, ...others: Kind[]): Rule {
  return (given, path) => {
    ofKind("int", ...others)(given, path);
    if (given === null || (given as number) >= least) return given;
    throw invalid(path, `an int of at least ${least}`, given);
  };
}

const hook = ofKind("string", "closure", "record", "list", "nothing");
const tableMode = choice(
  "basic thin light compact frameless with_love compact_double rounded reinforced heavy none " +
    "psql markdown dots restructured ascii_rounded basic_compact single double default",
);

function trim(given: Value, path: string): Rec {
  if (!(given instanceof Rec)) throw mismatch(path, "record", given);
  const methodology = choice("wrapping truncating")(
    given.get("methodology") ?? "wrapping",
    `${path}.methodology`,
  );
  const [key, rule, usual] = methodology === "wrapping"
    ? ["wrapping_try_keep_words", ofKind("bool"), true] as const
    : ["truncating_suffix", ofKind("string", "nothing"), null] as const;
  return Rec.of({ methodology, [key]: rule(given.get(key) ?? usual, `${path}.${key}`) });
}

/** A setting without a rule takes values of its default's kind; a section is merged key by key. */
const RULES: Readonly<Record<string, Rule>> = {
  "filesize.unit": choice("metric binary B kB MB GB TB PB EB KiB MiB GiB TiB PiB EiB"),
  "filesize.precision": atLeast(0, "nothing"),
  "table.mode": (given, path) => (tableMode(given, path) as string).replace("default", "rounded"),
  "table.index_mode": choice("always never auto"),
  "table.padding.left": atLeast(0),
  "table.padding.right": atLeast(0),
  "table.trim": trim,
  "table.abbreviated_row_count": atLeast(0, "nothing"),
  "table.stream_page_size": atLeast(1),
  "color_config": ofKind("record"),
  "footer_mode": choice("always never auto", "int"),
  "use_ansi_coloring": (given, path) => {
    const chosen = choice("auto true false", "bool")(given, path);
    return chosen === "auto" ? chosen : String(chosen) === "true";
  },
  "datetime_format.normal": ofKind("string", "nothing"),
  "datetime_format.table": ofKind("string", "nothing"),
  "duration_max_unit": choice("wk day hr min sec ms us µs ns"),
  "error_style": choice("fancy plain short nested"),
  "recursion_limit": atLeast(2),
  "completions.algorithm": choice("prefix substring fuzzy"),
  "completions.sort": choice("smart alphabetical"),
  "completions.external.completer": ofKind("closure", "nothing"),
  "history.max_size": atLeast(0),
  "history.file_format": choice("sqlite plaintext"),
  "history.path": ofKind("string", "nothing"),
  "hooks.env_change": (given, path) =>
    (ofKind("record")(given, path) as Rec).map((hooks, name) => {
      if (isList(hooks)) return hooks;
      throw mismatch(`${path}.${name}`, "list", hooks);
    }),
  "hooks.display_output": hook,
  "hooks.command_not_found": hook,
  "hinter.closure": ofKind("closure", "nothing"),
  "edit_mode": choice("emacs vi helix"),
  "abbreviations": (given, path) =>
    (ofKind("record")(given, path) as Rec)
      .map((text, name) => ofKind("string")(text, `${path}.${name}`)),
  "buffer_editor": ofKind("string", "list", "nothing"),
  "show_banner": choice("full short none", "bool"),
  "explore": ofKind("record"),
  "plugins": ofKind("record"),
  "plugin_gc.plugins": ofKind("record"),
};

const ROOT = "$env.config";

function merged(old: Value, given: Value, path: string, errors: ShellError[]): Value {
  if (given === old) return old;
  const name = path.slice(ROOT.length + 1);
  if (name === "table.padding" && typeof given === "number") {
    given = Rec.of({ left: given, right: given });
  }
  try {
    if (Object.hasOwn(RULES, name)) return RULES[name]!(given, path);
    ofKind(kindOf(old))(given, path);
  } catch (thrown) {
    if (!(thrown instanceof ShellError)) throw thrown;
    errors.push(thrown);
    return old;
  }
  if (!(old instanceof Rec && given instanceof Rec)) return given;
  for (const key of given.keys.filter((key) => !old.has(key))) {
    const help = didYouMean(key, old.keys);
    errors.push(
      shellError("unknown_config_option", `Unknown config option: ${path}.${key}`, { help }),
    );
  }
  return old.map((value, key) =>
    given.has(key) ? merged(value, given.get(key)!, `${path}.${key}`, errors) : value
  );
}

/** Settings that the new value leaves out stay as they were. One bad setting changes none. */
export function mergedConfig(old: Value | undefined, given: Value): Rec {
  const errors: ShellError[] = [];
  const config = merged(old instanceof Rec ? old : defaultConfig(), given, ROOT, errors);
  if (errors.length === 0) return config as Rec;
  throw shellError("invalid_config", `Encountered ${errors.length} error(s) when updating config`, {
    label: "this leaves the settings as they were",
    inner: errors,
  });
}
