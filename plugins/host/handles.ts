import { type Closure, type CustomValue, shellError } from "../../protocol/mod.ts";
import type { CustomData, Handles } from "../../protocol/wire/handles.ts";
import { WireError } from "../../protocol/wire/wire_error.ts";
import type { Node, Tree } from "../../protocol/wire/node.ts";
import { customCall, PluginValue } from "./custom_value.ts";
import type { Plugin } from "./plugin.ts";

/** Closures stay in the shell, and a plugin gets only their numbers. */
export class HostHandles implements Handles {
  readonly #closures: Closure[] = [];
  readonly #numbers = new Map<Closure, number>();
  readonly #dropped = new FinalizationRegistry<CustomData>((custom) =>
    this.plugin.notify(customCall(custom, "Dropped"))
  );

  constructor(private readonly plugin: Plugin) {}

  closureTree(closure: Closure): Tree {
    const id = this.#numbers.getOrInsertComputed(closure, () => this.#closures.push(closure) - 1);
    return { block_id: id, captures: [] };
  }

  readClosure(node: Node): Closure {
    const closure = this.#closures[node.field("block_id").count()];
    if (closure === undefined) throw new WireError("a closure is not one that the shell gave");
    return closure;
  }

  customData(value: CustomValue): CustomData | undefined {
    if (!(value instanceof PluginValue)) return undefined;
    if (value.plugin === this.plugin) return value.custom;
    const [maker, taker] = [value.plugin.identity.name, this.plugin.identity.name];
    throw shellError(
      "custom_value_incorrect_for_plugin",
      "A custom value went to the wrong plugin.",
      {
        label: `this ${value.typeName} belongs to '${maker}', not to '${taker}'`,
      },
    );
  }

  customValue(custom: CustomData): PluginValue {
    const value = new PluginValue(this.plugin, custom);
    if (custom.notifyOnDrop) this.#dropped.register(value, custom);
    return value;
  }
}
