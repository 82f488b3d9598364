import {
  collect,
  CustomValue,
  notSupported,
  type Operator,
  ShellError,
  type Value,
} from "../../protocol/mod.ts";
import { spanned } from "../../protocol/wire/call_arguments.ts";
import type { CustomData } from "../../protocol/wire/handles.ts";
import { NO_SPAN, type Tree } from "../../protocol/wire/node.ts";
import { casingOf } from "../../protocol/wire/paths_and_ranges.ts";
import { customTree } from "../../protocol/wire/value_writer.ts";
import type { Wire } from "../../protocol/wire/wire.ts";
import type { Plugin } from "./plugin.ts";

const ORDERS: Readonly<Record<string, number>> = { Less: -1, Equal: 0, Greater: 1 };

export function customCall(custom: CustomData, operation: Tree): Tree {
  return { CustomValueOp: [spanned(customTree(custom), NO_SPAN), operation] };
}

/** A value that only its plugin understands. Each use is a call, which restarts it if need be. */
export class PluginValue extends CustomValue {
  readonly typeName: string;

  constructor(readonly plugin: Plugin, readonly custom: CustomData) {
    super();
    this.typeName = custom.name;
  }

  #ask(operation: (wire: Wire) => Tree): Value {
    const call = (wire: Wire) => customCall(this.custom, operation(wire));
    return this.plugin.ask(call, (kind, payload, data) => {
      if (kind !== "Ordering") return collect(data());
      return ORDERS[payload.present()?.string() ?? ""] ?? null;
    });
  }

  toBase(): Value {
    return this.#ask(() => "ToBaseValue");
  }

  override follow(key: string | number, optional: boolean, insensitive: boolean) {
    const member = spanned(key, NO_SPAN);
    try {
      return this.#ask(({ dialect }) => {
        const isMap = dialect.since(108);
        if (typeof key === "number") {
          return { FollowPathInt: isMap ? { index: member, optional } : member };
        }
        const fields = { column_name: member, optional, casing: casingOf(insensitive) };
        return { FollowPathString: isMap ? fields : member };
      });
    } catch (error) {
      // Older plugins are not told that the member is optional, and many newer ones ignore it.
      if (optional && error instanceof ShellError && this.plugin.pid !== undefined) {
        return undefined;
      }
      throw error;
    }
  }

  override compare(other: Value): number | undefined {
    if (other instanceof PluginValue && other.plugin !== this.plugin) return undefined;
    const order = this.#ask((wire) => ({ PartialCmp: wire.valuesAt(NO_SPAN).tree(other) }));
    return typeof order === "number" ? order : undefined;
  }

  override operate(operator: Operator, right: Value): Value {
    return this.#ask((wire) => {
      const name = wire.dialect.operator(operator);
      if (name === undefined) throw notSupported(`'${operator}' for so old a plugin`);
      return { Operation: [spanned(name, NO_SPAN), wire.valuesAt(NO_SPAN).tree(right)] };
    });
  }
}
