/** A worker's side of sharing code: it rebuilds the objects that `Exports` defines. */
import type { Callable, Routine, Variable } from "../../parser/ast.ts";
import { KEYWORDS } from "../../parser/keywords.ts";
import { Scope } from "../../parser/scope.ts";
import { type CustomValue, notSupported, type Value } from "../../protocol/mod.ts";
import { Compiled } from "../compiled.ts";
import type { Engine } from "../engine.ts";
import { type MainThread, RemoteValue } from "./main_thread.ts";
import type { Definition } from "./messages.ts";
import { type References, Unpacker } from "./packing.ts";

type ScopeContents = [Iterable<[string, Callable]>, [Variable, Value | undefined][]];

export class Imports implements References {
  readonly #objects: object[] = [];
  readonly #numbers = new Map<object, number>();

  constructor(private readonly engine: Engine, private readonly main: MainThread) {}

  numberOfShared(target: object): number {
    return this.#numbers.get(target)!;
  }

  shared(number: number): object {
    const target = this.#objects[number];
    if (target !== undefined) return target;
    throw notSupported("getting a closure from this command inside `par-each`");
  }

  numberOfCustom(value: CustomValue): number {
    if (value instanceof RemoteValue) return value.number;
    throw notSupported(`passing a ${value.typeName} between threads`);
  }

  custom(number: number, typeName: string): CustomValue {
    return new RemoteValue(number, typeName, this.main);
  }

  /** Definitions refer to each other in circles, so all are made empty and then filled in. */
  async add(definitions: readonly Definition[]): Promise<void> {
    const names = definitions.flatMap((each) => each.kind === "built-in" ? each.name : []);
    await this.engine.registry.loadAlone(names);
    const targets = definitions.map((definition) => this.#empty(definition));
    for (const target of targets) this.#numbers.set(target, this.#objects.push(target) - 1);
    definitions.forEach((definition, i) => this.#fill(targets[i]!, definition));
  }

  #empty(definition: Definition): object {
    switch (definition.kind) {
      case "built-in":
        return this.engine.registry.loaded(definition.name)!;
      case "keyword":
        return KEYWORDS.get(definition.name)!;
      case "scope":
        return new Scope();
      case "forwarded":
        return { run: this.engine.forward };
      default:
        return {};
    }
  }

  #fill(target: object, definition: Definition): void {
    const unpacker = new Unpacker(this);
    if ("fields" in definition) Object.assign(target, unpacker.unpack(definition.fields));
    if (definition.kind === "routine") {
      Compiled.of(target as Routine).captures = unpacker.unpack(definition.captures) as Variable[];
    } else if (definition.kind === "scope") {
      const [commands, globals] = unpacker.unpack(definition.contents) as ScopeContents;
      for (const [name, command] of commands) (target as Scope).define("commands", name, command);
      for (const [variable, value] of globals) {
        if (value !== undefined) this.engine.globals.set(variable, value);
      }
    }
  }
}
