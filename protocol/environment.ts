import { CellPath, followPath } from "./cell_path.ts";
import { Rec } from "./record.ts";
import { DEFAULT_FILESIZE_STYLE, type FilesizeStyle } from "./scalar_text.ts";
import type { Value } from "./value.ts";

/** What each overlay has done to the environment. `undefined` is a variable that it removed. */
export interface OverlayStack {
  readonly layers: readonly {
    readonly name: string;
    readonly isActive: boolean;
    readonly changes: ReadonlyMap<string, Value | undefined>;
  }[];
  /** The variables when the layers were last worked out; changes since belong to the top one. */
  readonly settled: Rec;
}

/** The variables of `$env`, whose names match in any case. Immutable, so a scope is one pointer. */
export class Environment {
  #filesizeStyle: FilesizeStyle | undefined;
  #recursionLimit = 0;

  constructor(readonly record: Rec, readonly overlays?: OverlayStack) {}

  get(name: string): Value | undefined {
    const key = this.record.keyIgnoringCase(name);
    return key === undefined ? undefined : this.record.get(key);
  }

  /** The variable, if it is a string that is not empty. */
  text(name: string): string | undefined {
    const value = this.get(name);
    return typeof value === "string" && value !== "" ? value : undefined;
  }

  with(name: string, value: Value): Environment {
    return new Environment(
      this.record.with(this.record.keyIgnoringCase(name) ?? name, value),
      this.overlays,
    );
  }

  without(name: string): Environment {
    return new Environment(
      this.record.without(this.record.keyIgnoringCase(name) ?? name),
      this.overlays,
    );
  }

  /** The working directory. nook never changes the process's own. */
  get cwd(): string {
    return this.record.get("PWD") as string;
  }

  /** A setting from `$env.config`, such as `setting("table", "mode")`; null if it is not set. */
  setting(...keys: string[]): Value {
    return followPath(this.record, CellPath.of("config", ...keys).loosened(true).members);
  }

  get recursionLimit(): number {
    if (this.#recursionLimit === 0) {
      const limit = this.setting("recursion_limit");
      this.#recursionLimit = typeof limit === "number" ? limit : 50;
    }
    return this.#recursionLimit;
  }

  get filesizeStyle(): FilesizeStyle {
    if (this.#filesizeStyle !== undefined) return this.#filesizeStyle;
    const settings = this.setting("filesize");
    if (!(settings instanceof Rec)) return DEFAULT_FILESIZE_STYLE;
    const [unit, precision] = [settings.get("unit"), settings.get("precision")];
    return this.#filesizeStyle = {
      unit: typeof unit === "string" ? unit : DEFAULT_FILESIZE_STYLE.unit,
      precision: typeof precision === "number" ? precision : null,
      showUnit: settings.get("show_unit") !== false,
    };
  }
}

/** Whether nook sets this variable itself, so that a script may not. */
export function isAutomaticVariable(name: string): boolean {
  return /^(?:PWD|FILE_PWD|CURRENT_FILE)$/i.test(name);
}
