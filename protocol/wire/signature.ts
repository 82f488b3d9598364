/** Commands' descriptions, as a plugin gives them in answer to `Signature`. */
import type { CommandInfo } from "../command.ts";
import type { Shape } from "../shape.ts";
import { typeOfShape } from "../shape.ts";
import type { Flag, Parameter } from "../signature.ts";
import type { Type } from "../type.ts";
import { decodeUtf8, encodeUtf8 } from "../utf8.ts";
import type { Dialect } from "./dialect.ts";
import { checkDepth } from "./wire_error.ts";
import { type Node, readBytes, type Tree } from "./node.ts";

/** Plain data, which survives JSON. */
export interface CommandDescription extends Omit<CommandInfo, "kind"> {
  /** The built-in commands that it calls; absent if the plugin doesn't say. */
  readonly needs?: readonly string[];
}

/** Each simple shape's name on the wire, and then its name as a type if that differs. */
const NAMES: Partial<Record<Shape & string, readonly [shape: string, type?: string]>> = {
  any: ["Any"],
  nothing: ["Nothing"],
  bool: ["Boolean", "Bool"],
  int: ["Int"],
  float: ["Float"],
  number: ["Number"],
  string: ["String"],
  binary: ["Binary"],
  filesize: ["Filesize"],
  duration: ["Duration"],
  datetime: ["DateTime", "Date"],
  range: ["Range"],
  "cell-path": ["CellPath"],
  glob: ["GlobPattern", "Glob"],
  error: ["Error"],
  path: ["Filepath"],
  directory: ["Directory"],
  condition: ["RowCondition"],
  math: ["MathExpression"],
  expression: ["Expression"],
  "external-argument": ["ExternalArgument"],
};

const HELP_FLAG = { long: "help", short: "h", required: false, desc: "Show this command's help" };

function shapeTree(shape: Shape, asType: boolean, dialect: Dialect): Tree {
  const inner = (part: Shape) => shapeTree(part, asType, dialect);
  if (shape === "closure") return asType ? "Closure" : { Closure: null };
  if (typeof shape === "string") {
    const [name, typeName = name] = NAMES[shape] ?? ["Any"];
    return asType ? typeName : name;
  }
  switch (shape.kind) {
    case "list":
      return { List: inner(shape.item) };
    case "oneof":
      return asType && !dialect.since(109) ? "Any" : { OneOf: shape.options.map(inner) };
    case "custom":
      return asType ? { Custom: shape.name } : "Any";
    case "closure":
      return { Closure: shape.parameters.map(inner) };
    case "keyword":
      return { Keyword: [encodeUtf8(shape.word), inner(shape.shape)] };
    default: {
      const fields = shape.fields.map(([name, field]) => [name, inner(field)]);
      return { [shape.kind === "record" ? "Record" : "Table"]: fields };
    }
  }
}

/** Reads a shape or a type. One that nook has no like of takes any value. */
function readShape(node: Node, depth = 0): Shape {
  checkDepth(depth);
  const inner = (part: Node) => readShape(part, depth + 1);
  const [name, payload] = node.variant();
  switch (name) {
    case "List":
      return { kind: "list", item: inner(payload) };
    case "OneOf":
      return { kind: "oneof", options: payload.items().map(inner) };
    case "Custom":
      return { kind: "custom", name: payload.string() };
    case "CompleterWrapper":
      return inner(payload.pair()[0]);
    case "Closure":
      if (payload.reader.peek() !== "array") return "closure";
      return { kind: "closure", parameters: payload.items().map(inner) };
    case "Keyword": {
      const [word, shape] = payload.pair();
      return {
        kind: "keyword",
        word: decodeUtf8(readBytes(word.reader)) ?? "",
        shape: inner(shape),
      };
    }
    case "Record":
    case "Table": {
      const fields = payload.items().map((field) => field.pair());
      const kind = name === "Record" ? "record" : "table";
      return { kind, fields: fields.map(([key, field]) => [key.string(), inner(field)]) };
    }
  }
  const found = Object.entries(NAMES).find(([, names]) => names?.includes(name));
  return found?.[0] as Shape | undefined ?? "any";
}

export function descriptionTree(command: CommandDescription, dialect: Dialect): Tree {
  const { required, optional, rest, flags, io, passesUnknown } = command.signature;
  const common = ({ description, completer }: Parameter) => ({
    desc: description,
    completion: Array.isArray(completer) ? { List: completer } : null,
  });
  const shapeOf = ({ shape }: Parameter) => shapeTree(shape, false, dialect);
  const positional = (it: Parameter) => ({ name: it.name, shape: shapeOf(it), ...common(it) });
  const named = (flag: Flag) => ({
    long: flag.name,
    short: flag.short,
    arg: flag.isSwitch ? null : shapeOf(flag),
    required: flag.isRequired ?? false,
    ...common(flag),
  });
  const takesH = flags.some((flag) => flag.short === "h");
  const sig = {
    name: command.name,
    description: command.description,
    extra_description: command.details ?? "",
    search_terms: command.searchTerms ?? [],
    required_positional: required.map(positional),
    optional_positional: optional.map(positional),
    rest_positional: rest && positional(rest),
    named: [takesH ? { ...HELP_FLAG, short: null } : HELP_FLAG, ...flags.map(named)],
    input_output_types: io.map((pair) => pair.map((type) => shapeTree(type, true, dialect))),
    allow_variants_without_examples: true,
    is_filter: false,
    creates_scope: false,
    allows_unknown_args: passesUnknown ?? false,
    category: command.category === undefined ? "Default" : { Custom: command.category },
  };
  const examples = command.examples.map(([description, example, result]) => ({
    description,
    example,
    result_source: result,
  }));
  // Nushell ignores `needs` and `result_source`, which are ours.
  return { sig, examples, needs: command.needs ?? [] };
}

/** `sourceOf` gives a value as Nushell source, or `undefined` if it has no such form. */
export function readDescription(
  node: Node,
  sourceOf: (value: Node) => string | undefined,
): CommandDescription {
  const sig = node.field("sig");
  const strings = (list: Node | undefined) => list?.items().map((item) => item.string());
  const common = (it: Node) => {
    const [completion, choices] = it.optional("completion")?.variant() ?? [];
    const fallback = it.optional("default_value");
    const shown = fallback && sourceOf(fallback);
    return {
      // The plugin fills a default in itself, so it is only shown.
      description: it.field("desc").string() + (shown === undefined ? "" : ` (default: ${shown})`),
      completer: completion === "List" ? strings(choices) : undefined,
    };
  };
  const positional = (it: Node): Parameter => ({
    name: it.field("name").string(),
    shape: readShape(it.field("shape")),
    ...common(it),
  });
  const named = (it: Node): Flag => {
    const shape = it.optional("arg");
    return {
      name: it.field("long").string(),
      short: it.optional("short")?.string(),
      shape: shape === undefined ? "bool" : readShape(shape),
      isSwitch: shape === undefined,
      isRequired: it.field("required").bool(),
      ...common(it),
    };
  };
  const types = (pair: Node) => pair.pair().map((it) => typeOfShape(readShape(it))) as [Type, Type];
  const rest = sig.optional("rest_positional");
  const [category, custom] = sig.field("category").variant();
  return {
    name: sig.field("name").string(),
    description: sig.field("description").string(),
    details: sig.optional("extra_description")?.string() || undefined,
    searchTerms: strings(sig.optional("search_terms")),
    category: category === "Custom" ? custom.string() : category.toLowerCase(),
    needs: strings(node.optional("needs")),
    examples: node.field("examples").items().map((example) => {
      const result = example.optional("result");
      const source = example.optional("result_source")?.string() ??
        (result && sourceOf(result));
      return [example.field("description").string(), example.field("example").string(), source];
    }),
    signature: {
      required: sig.field("required_positional").items().map(positional),
      optional: sig.field("optional_positional").items().map(positional),
      rest: rest && positional(rest),
      flags: sig.field("named").items().map(named).filter((flag) => flag.name !== "help"),
      io: sig.field("input_output_types").items().map(types),
      passesUnknown: sig.optional("allows_unknown_args")?.bool(),
    },
  };
}
