/** The main thread's side of sharing code: each object of the typed tree is sent once, by number. */
import type { Callable, CallExpression, Routine, Variable } from "../../parser/ast.ts";
import { KEYWORDS } from "../../parser/keywords.ts";
import { Scope } from "../../parser/scope.ts";
import type { Command, CustomValue, Value } from "../../protocol/mod.ts";
import { Compiled } from "../compiled.ts";
import type { Engine } from "../engine.ts";
import type { Definition } from "./messages.ts";
import { type Packed, Packer, type References, Shared } from "./packing.ts";
import { isForwarded } from "./survey.ts";

/** Stands for the scope at one call. A worker gets only the commands that the call may invoke. */
export class CallScope {
  constructor(readonly call: CallExpression) {}
}

/** Code is a graph, in which a variable or a parameter is known by its identity. */
class CodePacker extends Packer {
  protected override other(data: object): Packed {
    return this.pack(new Shared(data));
  }
}

export class Exports implements References {
  readonly #objects: object[] = [];
  readonly #numbers = new Map<object, number>();
  readonly #definitions: Definition[] = [];
  readonly #customs: CustomValue[] = [];

  constructor(private readonly engine: Engine) {}

  numberOfShared(target: object): number {
    return this.#numbers.getOrInsertComputed(target, () => this.#objects.push(target) - 1);
  }

  shared(number: number): object {
    return this.#objects[number]!;
  }

  numberOfCustom(value: CustomValue): number {
    return this.#customs.push(value) - 1;
  }

  custom(number: number): CustomValue {
    return this.#customs[number]!;
  }

  /** Everything that what has been packed so far refers to, but for the first `known`. */
  definitionsAfter(known: number): Definition[] {
    while (this.#definitions.length < this.#objects.length) {
      this.#definitions.push(this.#define(this.#objects[this.#definitions.length]!));
    }
    return this.#definitions.slice(known);
  }

  #define(target: object): Definition {
    const packer = new CodePacker(this);
    if (target instanceof Scope) return { kind: "scope", contents: packer.pack([[], []]) };
    if (target instanceof CallScope) {
      const commands = this.#invokedBy(target.call);
      return {
        kind: "scope",
        contents: packer.pack([commands, this.#globalsOf(commands.values())]),
      };
    }
    const { kind, name } = target as Callable;
    if (kind === "keyword" && KEYWORDS.get(name) === target) return { kind, name };
    if ("run" in target) return this.#defineCommand(target as Command, packer);
    if (isCall(target)) {
      return { kind: "node", fields: packer.fields({ ...target, scope: new CallScope(target) }) };
    }
    const fields = packer.fields(target);
    if (!isRoutine(target)) return { kind: "node", fields };
    const { captures } = Compiled.of(target);
    return { kind: "routine", fields, captures: packer.pack(captures) };
  }

  #defineCommand(command: Command, packer: Packer): Definition {
    const { kind, name, signature, upstream, commitsInput } = command;
    if (!isForwarded(command) && this.engine.registry.peek(name) === command) {
      return { kind: "built-in", name };
    }
    const fields = packer.fields({ kind, name, signature, upstream, commitsInput });
    return { kind: "forwarded", fields };
  }

  /** The commands that a call may look up by name. What it could need was loaded with it. */
  #invokedBy({ command, scope }: CallExpression): Map<string, Callable> {
    const { registry } = this.engine;
    const found = new Map<string, Callable>();
    const patterns = new Set(needsOf(command));
    for (const pattern of patterns) {
      const names = pattern.endsWith("*")
        ? [...registry.names(), ...scope.all("commands").keys()]
          .filter((name) => name.startsWith(pattern.slice(0, -1)))
        : [pattern];
      for (const name of names) {
        const needed = scope.find("commands", name, () => registry.peek(name));
        if (needed === undefined || needed.kind === "alias") continue;
        found.set(name, needed);
        for (const further of needsOf(needed)) patterns.add(further);
      }
    }
    return found;
  }

  /** A custom command that is invoked by name takes its captures from the globals. */
  #globalsOf(commands: IteratorObject<Callable>): [Variable, Value | undefined][] {
    return commands
      .flatMap((command) => command.kind === "custom" ? Compiled.of(command.routine).captures : [])
      .map((
        variable,
      ): [Variable, Value | undefined] => [variable, this.engine.globals.get(variable)])
      .toArray();
  }
}

function needsOf(command: Callable): readonly string[] {
  if (!("run" in command) || isForwarded(command)) return [];
  const { needs = [] } = command;
  if (typeof needs !== "function") return needs;
  return [[], [undefined]].flatMap((literals) => needs(literals, { isPiped: true }));
}

function isCall(node: object): node is CallExpression {
  return "kind" in node && node.kind === "call" && "scope" in node;
}

function isRoutine(node: object): node is Routine {
  return "body" in node && "parameters" in node;
}
