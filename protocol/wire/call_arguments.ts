import type { Span } from "../span.ts";
import type { Value } from "../value.ts";
import { type Node, spanTree, type Tree } from "./node.ts";
import type { Wire } from "./wire.ts";

export interface Argument {
  readonly value: Value;
  readonly span: Span;
}

/** The arguments of a call, with flags by their long names. A bare switch is `true`. */
export interface CallArguments {
  readonly head: Span;
  readonly positional: readonly Argument[];
  readonly named: ReadonlyMap<string, Argument>;
}

export function spanned(item: Tree, span: Span): Tree {
  return { item, span: spanTree(span) };
}

/** `switches` names the flags that take no value, which travel bare when they are set. */
export function argumentsTree(
  { head, positional, named }: CallArguments,
  wire: Wire,
  switches: readonly string[] = [],
): Tree {
  const tree = ({ value, span }: Argument) => wire.valuesAt(span).tree(value);
  return {
    head: spanTree(head),
    positional: positional.map(tree),
    named: [...named].map(([name, given]) => [
      spanned(name, given.span),
      given.value === true && switches.includes(name) ? null : tree(given),
    ]),
  };
}

export function readArguments(node: Node, wire: Wire): CallArguments {
  const argument = (value: Node): Argument => ({
    value: wire.values.read(value.reader),
    span: value.variant()[1].field("span").span(),
  });
  const named = node.field("named").items().map((entry): [string, Argument] => {
    const [name, value] = entry.pair();
    const given = value.present()
      ? argument(value)
      : { value: true, span: name.field("span").span() };
    return [name.field("item").string(), given];
  });
  return {
    head: node.field("head").span(),
    positional: node.field("positional").items().map(argument),
    named: new Map(named),
  };
}
