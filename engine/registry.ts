import { type Command, EMPTY_SIGNATURE, isCommand, shellError } from "../protocol/mod.ts";

/** A folder of commands: how to load it, and the names that it defines. */
export interface CommandGroup {
  readonly category: string;
  readonly load: () => Promise<object>;
  readonly names: readonly string[];
}

/** Stands in, for one throw-away parse, for a command whose code has not been loaded. */
function placeholder(name: string): Command {
  const rest = { name: "rest", shape: "any", description: "" } as const;
  const signature = { ...EMPTY_SIGNATURE, rest };
  return { kind: "built-in", name, description: "", examples: [], signature, run: () => null };
}

/**
 * The built-in commands, loaded a folder at a time as programs need them. Loading is asynchronous
 * and parsing is not, so a parse notes what it missed, and is repeated once that is loaded.
 */
export class Registry {
  readonly #groups = new Map<string, CommandGroup>();
  readonly #commands = new Map<string, Command>();
  /** Commands that are loaded, along with all that they need. */
  readonly #ready = new Set<string>();
  readonly missed = new Set<string>();

  constructor(catalog: readonly CommandGroup[]) {
    for (const group of catalog) for (const name of group.names) this.#groups.set(name, group);
  }

  has(name: string): boolean {
    return this.#groups.has(name) || this.#commands.has(name);
  }

  names(): string[] {
    return [...new Set([...this.#groups.keys(), ...this.#commands.keys()])];
  }

  categoryOf(name: string): string | undefined {
    return this.#commands.get(name)?.category ?? this.#groups.get(name)?.category;
  }

  /** Adds a command that is in no folder, such as a plugin's. */
  add(command: Command): void {
    this.#commands.set(command.name, command);
    this.#ready.add(command.name);
  }

  forParser(name: string): Command | undefined {
    const command = this.#commands.get(name);
    if (command !== undefined && (command.needs === undefined || this.#ready.has(name))) {
      return command;
    }
    if (!this.#groups.has(name)) return undefined;
    this.missed.add(name);
    return command ?? placeholder(name);
  }

  /** For use while a program runs, when it is too late to load anything. */
  loaded(name: string): Command | undefined {
    const command = this.#commands.get(name);
    if (command !== undefined || !this.#groups.has(name)) return command;
    throw shellError(
      "internal_error",
      `'${name}' is not loaded: its caller must list it in \`needs\`.`,
    );
  }

  /** Loads commands and what they need. A name that ends in `*` is a prefix. */
  async load(patterns: Iterable<string>): Promise<void> {
    const names = [...patterns]
      .flatMap((pattern) =>
        pattern.endsWith("*")
          ? this.names().filter((name) => name.startsWith(pattern.slice(0, -1)))
          : pattern
      )
      .filter((name) => this.#groups.has(name) && !this.#ready.has(name));
    if (names.length === 0) return;
    const groups = new Set(
      names.filter((name) => !this.#commands.has(name)).map((name) => this.#groups.get(name)!),
    );
    for (const module of await Promise.all([...groups].map((group) => group.load()))) {
      for (const command of Object.values(module).flat().filter(isCommand)) {
        if (!this.#commands.has(command.name)) this.#commands.set(command.name, command);
      }
    }
    for (const name of names) this.#ready.add(name);
    await this.load(names.flatMap((name) => this.#commands.get(name)!.needs ?? []));
  }
}
