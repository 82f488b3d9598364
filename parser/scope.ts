import type { Span } from "../protocol/mod.ts";
import type { Block, Callable, Variable } from "./ast.ts";

export interface Module {
  readonly name: string;
  readonly description: string;
  readonly details: string;
  /** The file that it came from, if any. */
  readonly file?: string;
  /** Its exports. The command called `main` is the one that takes the module's own name. */
  readonly commands: Map<string, Callable>;
  readonly constants: Map<string, Variable>;
  readonly modules: Map<string, Module>;
  /** Its last `export-env` block. */
  environment?: Block;
  /** Its body. */
  readonly span: Span;
}

interface Entries {
  commands: Callable;
  variables: Variable;
  modules: Module;
}

export type Namespace = keyof Entries;

/** What one overlay defines in one scope. Most scopes define little, so tables are made on need. */
class Layer {
  readonly names: { [N in Namespace]: Map<string, Entries[N]> | undefined } = {
    commands: undefined,
    variables: undefined,
    modules: undefined,
  };
  /** Definitions, here or further out, that `hide` took from sight, by the name they had. */
  hidden: Map<string, Set<unknown>> | undefined;

  constructor(readonly overlay: Overlay) {}
}

const NO_LAYERS: readonly Layer[] = [];

export interface Overlay {
  readonly name: string;
  /** What it was made from. */
  readonly module?: Module;
  readonly prefixed?: boolean;
}

/** The names that scripts have defined, for one block and those around it. */
export class Scope {
  /** The active overlays. New definitions go into the last. */
  overlays: readonly Overlay[];
  /** The most words in any command's name, which bounds the search for a call's head. */
  longestName: number;
  /** Commands whose `def` stands further on in this block. */
  #predeclared: Map<string, Callable> | undefined;
  #layers = NO_LAYERS;

  constructor(readonly parent?: Scope) {
    this.overlays = parent?.overlays ?? [{ name: "zero" }];
    this.longestName = parent?.longestName ?? 3;
  }

  #layer(overlay = this.overlays.at(-1)!): Layer {
    let layer = this.#layerOf(overlay);
    if (layer === undefined) this.#layers = this.#layers.concat(layer = new Layer(overlay));
    return layer;
  }

  #layerOf(overlay: Overlay): Layer | undefined {
    for (const layer of this.#layers) if (layer.overlay === overlay) return layer;
  }

  /** Innermost first; within a scope, the newest overlay first. */
  *#visibleLayers(overlays = this.overlays): Generator<Layer> {
    for (let i = overlays.length - 1; i >= 0; i--) {
      const layer = this.#layerOf(overlays[i]!);
      if (layer !== undefined) yield layer;
    }
    if (this.parent !== undefined) yield* this.parent.#visibleLayers(overlays);
  }

  define<N extends Namespace>(namespace: N, name: string, entry: Entries[N]): void {
    const layer = this.#layer();
    (layer.names[namespace] ??= new Map()).set(name, entry);
    layer.hidden?.get(name)?.delete(entry);
    if (namespace !== "commands") return;
    if (this.#predeclared?.get(name) === entry) this.#predeclared.delete(name);
    this.#noteName(name);
  }

  /** `outermost` is the candidate beyond all scopes, such as a built-in command. */
  find<N extends Namespace>(
    namespace: N,
    name: string,
    outermost?: () => Entries[N] | undefined,
    seesAhead = namespace === "commands",
  ): Entries[N] | undefined {
    const { overlays } = this;
    let hidden: unknown[] | undefined;
    // deno-lint-ignore no-this-alias
    for (let scope: Scope | undefined = this; scope !== undefined; scope = scope.parent) {
      const ahead = seesAhead ? scope.#predeclared?.get(name) : undefined;
      if (ahead !== undefined && !hidden?.includes(ahead)) return ahead as Entries[N];
      for (let i = overlays.length - 1; i >= 0; i--) {
        const layer = scope.#layerOf(overlays[i]!);
        if (layer === undefined) continue;
        if (layer.hidden?.has(name)) hidden = [...hidden ?? [], ...layer.hidden.get(name)!];
        const entry = layer.names[namespace]?.get(name);
        if (entry !== undefined && !hidden?.includes(entry)) return entry;
      }
    }
    const entry = outermost?.();
    return hidden?.includes(entry) ? undefined : entry;
  }

  /** Lets a block's code call a command that is defined after it. */
  predeclare(command: Callable): void {
    (this.#predeclared ??= new Map()).set(command.name, command);
    this.#noteName(command.name);
  }

  #noteName(name: string): void {
    if (name.includes(" ")) this.longestName = Math.max(this.longestName, name.split(" ").length);
  }

  hide(name: string, entry: Entries[Namespace]): void {
    (this.#layer().hidden ??= new Map()).getOrInsertComputed(name, () => new Set()).add(entry);
  }

  /** Everything in sight, or only what the given overlays define. */
  all<N extends Namespace>(namespace: N, overlays = this.overlays): Map<string, Entries[N]> {
    const entries = new Map<string, Entries[N]>();
    for (const layer of this.#visibleLayers(overlays).toArray().reverse()) {
      for (const [name, entry] of layer.names[namespace] ?? []) {
        if (this.find(namespace, name) === entry) entries.set(name, entry);
      }
    }
    return entries;
  }

  /** The newest overlay of this name that has been made, whether or not it is active. */
  overlayNamed(name: string): Overlay | undefined {
    return this.overlays.find((overlay) => overlay.name === name) ??
      this.#layers.findLast(({ overlay }) => overlay.name === name)?.overlay ??
      this.parent?.overlayNamed(name);
  }

  activate(overlay: Overlay): void {
    this.overlays = [...this.overlays.filter(({ name }) => name !== overlay.name), overlay];
    this.#layer();
  }

  deactivate(name: string): void {
    this.overlays = this.overlays.filter((overlay) => overlay.name !== name);
  }

  /** Takes over what an inner scope defined, once the text that it came from proves sound. */
  absorb(inner: Scope): void {
    for (const layer of inner.#layers) {
      this.overlays = [layer.overlay];
      this.#layer();
      for (const namespace of ["commands", "variables", "modules"] as const) {
        layer.names[namespace]?.forEach((entry, name) => this.define(namespace, name, entry));
      }
      for (const [name, entries] of layer.hidden ?? []) {
        for (const entry of entries) this.hide(name, entry as Callable);
      }
    }
    this.overlays = inner.overlays;
  }
}
