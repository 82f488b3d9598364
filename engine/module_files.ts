import type { SourceFiles } from "../parser/parser.ts";
import {
  decodeUtf8,
  type Environment,
  expandShorthand,
  isAbsolute,
  isList,
  joinPath,
  shellError,
} from "../protocol/mod.ts";
import { statOf, withPath } from "../system/files.ts";
import { findUserFolder } from "../system/user_folders.ts";

/** A script's text, without the byte-order mark that some editors add. */
export function readScript(path: string): string {
  const text = decodeUtf8(withPath(path, undefined, () => Deno.readFileSync(path)));
  if (text !== undefined) return text.replace(/^\ufeff/, "");
  throw shellError("non_utf8", "A script must be UTF-8 text.", { label: `${path} is not` });
}

/** The disk, and over it the built-in modules, whose paths are `std/…` and `std-rfc/…`. */
export class ModuleFiles implements SourceFiles {
  #builtIn: ReadonlyMap<string, string> | undefined;
  #wasMissed = false;

  constructor(private readonly env: () => Environment) {}

  get cwd(): string {
    return this.env().cwd;
  }

  get libraryFolders(): string[] {
    const listed = this.env().get("NU_LIB_DIRS");
    const config = findUserFolder("config", this.env());
    return [...isList(listed) ? listed : [], config && joinPath(config, "nook", "scripts")]
      .filter((folder) => typeof folder === "string");
  }

  expand(path: string): string {
    return expandShorthand(path, this.env());
  }

  find(path: string): { path: string; isFolder: boolean } | undefined {
    if (isAbsolute(path)) {
      const stat = statOf(path);
      return stat && { path: Deno.realPathSync(path), isFolder: stat.isDirectory };
    }
    if (!/^std(?:-rfc)?(?:[\\/]|$)/.test(path)) return undefined;
    this.#wasMissed = this.#builtIn === undefined;
    const name = path.replaceAll("\\", "/").replace(/(?:\/mod\.nu|\/)$/, "");
    return this.#builtIn?.has(name) ? { path: name, isFolder: false } : undefined;
  }

  read(path: string): string {
    return this.#builtIn?.get(path) ?? readScript(path);
  }

  forgoBuiltIn(): void {
    this.#builtIn = new Map();
  }

  async loadBuiltIn(): Promise<void> {
    this.#builtIn ??= (await import("./std/mod.ts")).BUILT_IN_MODULES;
  }

  /** Loads the built-in modules if parsing asked for one, and says whether it did. */
  async loadMissed(): Promise<boolean> {
    if (!this.#wasMissed) return false;
    this.#wasMissed = false;
    await this.loadBuiltIn();
    return true;
  }
}
