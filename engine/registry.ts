import { type Command, EMPTY_SIGNATURE, shellError } from "../protocol/mod.ts";

/** A folder of commands, or a plugin: how to load it, and the names that it defines. */
export interface CommandGroup {
  readonly category: string;
  readonly isPlugin?: boolean;
  readonly load: () => Promise<Readonly<Record<string, Command | readonly Command[]>>>;
  readonly names: readonly string[];
}

const CALL_START = /[\n|({;=] *[a-z][a-z\d-]*(?: [a-z][a-z\d-]*){0,2}/g;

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
  readonly #missedCommands = new Set<string>();
  readonly #missedNeeds = new Set<string>();

  constructor(catalog: readonly CommandGroup[]) {
    for (const group of catalog) this.addGroup(group);
  }

  has(name: string): boolean {
    return this.#groups.has(name);
  }

  names(): string[] {
    return [...this.#groups.keys()];
  }

  /** Known without loading the command. */
  kindOf(name: string): Command["kind"] | undefined {
    const group = this.#groups.get(name);
    return group && (group.isPlugin ? "plugin" : "built-in");
  }

  categoryOf(name: string): string | undefined {
    return this.#commands.get(name)?.category ?? this.#groups.get(name)?.category;
  }

  /** Adds commands, such as a plugin's, in the place of any that have their names. */
  addGroup(group: CommandGroup): void {
    for (const name of group.names) {
      this.#groups.set(name, group);
      this.#commands.delete(name);
      this.#ready.delete(name);
    }
  }

  forParser(name: string): Command | undefined {
    const command = this.#commands.get(name);
    if (command !== undefined) {
      if (typeof command.needs === "object") this.require(command.needs);
      return command;
    }
    if (!this.#groups.has(name)) return undefined;
    this.#missedCommands.add(name);
    return placeholder(name);
  }

  /** Notes commands that the program being parsed will invoke as it runs. */
  require(patterns: readonly string[]): void {
    for (const name of this.#unready(patterns)) this.#missedNeeds.add(name);
  }

  /** Loads what parsing has missed since the last call, and says of what kinds it was. */
  async loadMissed(): Promise<{ commands: boolean; needs: boolean }> {
    const [commands, needs] = [[...this.#missedCommands], [...this.#missedNeeds]];
    this.#missedCommands.clear();
    this.#missedNeeds.clear();
    await this.loadAlone(commands);
    const fixed = commands.map((name) => this.#commands.get(name)!.needs)
      .filter((each) => typeof each === "object");
    await this.load([...needs, ...fixed.flat()]);
    return { commands: commands.length > 0, needs: needs.length > 0 };
  }

  /** Loads the commands whose names stand in a text where a call could start. */
  async loadLikely(text: string): Promise<void> {
    const likely = ["run-external"];
    for (const phrase of new Set(text.match(CALL_START))) {
      const words = phrase.slice(1).trim().split(" ");
      while (words.length > 0 && !this.has(words.join(" "))) words.pop();
      likely.push(words.join(" "));
    }
    await this.loadAlone(likely.filter((name) => this.kindOf(name) === "built-in"));
  }

  /** The command, if it happens to be loaded. */
  peek(name: string): Command | undefined {
    return this.#commands.get(name);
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

  /** Loads commands and all that they could need. A name that ends in `*` is a prefix. */
  async load(patterns: Iterable<string>): Promise<void> {
    const names = this.#unready(patterns);
    if (names.length === 0) return;
    await this.loadAlone(names);
    for (const name of names) this.#ready.add(name);
    await this.load(names.flatMap((name) => {
      const { needs = [] } = this.#commands.get(name)!;
      return typeof needs === "function" ? needs([], { isPiped: true }) : needs;
    }));
  }

  #unready(patterns: Iterable<string>): string[] {
    const matching = (prefix: string) => this.names().filter((name) => name.startsWith(prefix));
    return [...patterns]
      .flatMap((pattern) => pattern.endsWith("*") ? matching(pattern.slice(0, -1)) : pattern)
      .filter((name) => this.has(name) && !this.#ready.has(name));
  }

  /** Loads commands, but not what they need. */
  async loadAlone(names: readonly string[]): Promise<void> {
    const absent = names.filter((name) => !this.#commands.has(name));
    const groups = new Set(absent.map((name) => this.#groups.get(name)!));
    await Promise.all([...groups].map(async (group) => {
      const module = await group.load().catch((cause: Error) => {
        // Run from a URL, nook fetches each folder of commands when it is first needed.
        if (cause.name !== "TypeError" || !/import|fetch|module/i.test(cause.message)) throw cause;
        throw shellError("io", `Can't load the ${group.category} commands.`, {
          label: cause.message,
        });
      });
      for (const command of Object.values(module).flat()) {
        if (this.#groups.get(command.name) === group) this.#commands.set(command.name, command);
      }
    }));
  }
}
