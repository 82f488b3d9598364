import type { Closure, CustomValue, Value } from "../value.ts";
import type { Node, Tree } from "./node.ts";

/** A plugin's custom value as it travels. Only the plugin knows what `data` means. */
export interface CustomData {
  readonly name: string;
  readonly data: Uint8Array;
  readonly notifyOnDrop: boolean;
}

/** How one end of a connection passes the values that are more than data. */
export interface Handles {
  closureTree(closure: Closure): Tree;
  readClosure(node: Node): Closure;
  /** `undefined` if the value is not this plugin's, in which case its base value is sent. */
  customData(value: CustomValue): CustomData | undefined;
  customValue(custom: CustomData): Value;
  /** The value to send for a JavaScript object that is none. */
  adapt?(foreign: unknown): Value;
}
