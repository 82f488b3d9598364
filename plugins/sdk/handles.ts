import { shellError } from "../../protocol/error.ts";
import { EMPTY_SIGNATURE } from "../../protocol/signature.ts";
import { Closure, type CustomValue, type Value } from "../../protocol/value.ts";
import { NU_VERSION } from "../../protocol/version.ts";
import { Dialect } from "../../protocol/wire/dialect.ts";
import type { CustomData, Handles } from "../../protocol/wire/handles.ts";
import { MsgpackReader } from "../../protocol/wire/msgpack_reader.ts";
import { encodeTree, NO_SPAN, type Node, type Tree } from "../../protocol/wire/node.ts";
import { ValueReader } from "../../protocol/wire/value_reader.ts";
import { ValueWriter } from "../../protocol/wire/value_writer.ts";
import { type CustomType, OwnValue } from "./custom.ts";
import { adapt, type Data } from "./output.ts";

/** A closure that the shell lent, kept as it came, to be handed back untouched. */
class LentClosure extends Closure {
  constructor(readonly encoded: Uint8Array) {
    super({ id: 0, span: NO_SPAN, signature: EMPTY_SIGNATURE }, []);
  }
}

export class PluginHandles implements Handles {
  readonly adapt = adapt;
  readonly #writer = new ValueWriter(NO_SPAN, new Dialect(NU_VERSION), this);

  constructor(private readonly types: readonly CustomType[]) {}

  closureTree(closure: Closure): Tree {
    return (writer) => writer.raw((closure as LentClosure).encoded);
  }

  readClosure(node: Node): Closure {
    return new LentClosure(node.encoded());
  }

  customData(value: CustomValue): CustomData | undefined {
    if (!(value instanceof OwnValue)) return undefined;
    this.#typeNamed(value.typeName);
    return { name: value.typeName, data: this.#encode(value.state), notifyOnDrop: false };
  }

  customValue({ name, data }: CustomData): OwnValue {
    return new OwnValue(this.#typeNamed(name), this.#decode(data));
  }

  /** The value that the shell would get for this data. */
  normalize(data: Data): Value {
    return this.#decode(this.#encode(data as Value));
  }

  #typeNamed(name: string): CustomType {
    const type = this.types.find((each) => each.name === name);
    if (type !== undefined) return type;
    throw shellError("custom_value_failed_to_decode", `The plugin has no type '${name}'.`, {
      help: "List each custom type in the `types` of `serve`.",
    });
  }

  #encode(value: Value): Uint8Array {
    return encodeTree(this.#writer.tree(value));
  }

  #decode(data: Uint8Array): Value {
    return new ValueReader(this).read(new MsgpackReader(data));
  }
}
