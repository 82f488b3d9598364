import { describeFields, type Fields, listOf, type SimpleType, type Type } from "./type.ts";

/** How the parser reads an argument: a type, or a piece of syntax. */
export type Shape =
  | SimpleType
  /** Strings in which a bare word's `~` and `...` are expanded. */
  | "path"
  | "directory"
  /** A test of each row, as `where` takes it; it arrives as a closure. */
  | "condition"
  /** Braces that run in the caller's own scope. */
  | "block"
  /** Operands and operators, over several words. */
  | "math"
  /** As `math`, or a call. */
  | "expression"
  | "match-block"
  | "external-argument"
  | { readonly kind: "list"; readonly item: Shape }
  | { readonly kind: "record" | "table"; readonly fields: Fields<Shape> }
  | { readonly kind: "oneof"; readonly options: readonly Shape[] }
  | { readonly kind: "custom"; readonly name: string }
  /** A closure that will be given these arguments, so may declare no more. */
  | { readonly kind: "closure"; readonly parameters: readonly Shape[] }
  /** A fixed word, such as `else`, and then an argument. */
  | { readonly kind: "keyword"; readonly word: string; readonly shape: Shape };

/** The type of the values that a shape yields. */
export function typeOfShape(shape: Shape): Type {
  switch (shape) {
    case "path":
    case "directory":
      return "string";
    case "condition":
      return "closure";
    case "block":
    case "math":
    case "expression":
    case "match-block":
    case "external-argument":
      return "any";
  }
  if (typeof shape === "string") return shape;
  switch (shape.kind) {
    case "list":
      return listOf(typeOfShape(shape.item));
    case "oneof":
      return { kind: "oneof", options: shape.options.map(typeOfShape) };
    case "custom":
      return shape;
    case "closure":
      return "closure";
    case "keyword":
      return typeOfShape(shape.shape);
    default:
      return {
        kind: shape.kind,
        fields: shape.fields.map(([key, field]) => [key, typeOfShape(field)]),
      };
  }
}

export function describeShape(shape: Shape): string {
  if (typeof shape === "string") return shape === "closure" ? "closure()" : shape;
  switch (shape.kind) {
    case "list":
      return `list<${describeShape(shape.item)}>`;
    case "oneof":
      return `oneof<${shape.options.map(describeShape).join(", ")}>`;
    case "custom":
      return shape.name;
    case "closure":
      return `closure(${shape.parameters.map(describeShape).join(", ")})`;
    case "keyword":
      return `"${shape.word}" ${describeShape(shape.shape)}`;
    default:
      return describeFields(shape.kind, shape.fields, describeShape);
  }
}
