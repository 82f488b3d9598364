/** The run-time check of a command's input against its signature. */
import {
  ByteStream,
  describeType,
  hasType,
  type Kind,
  kindOf,
  ListStream,
  type PipelineData,
  ShellError,
  type Signature,
  typeName,
  wrongInputType,
} from "../protocol/mod.ts";
import { mayBeKind } from "../protocol/operand_types.ts";

const ALL_KINDS = ("nothing bool int float string binary filesize duration datetime range " +
  "cell-path glob closure list record").split(" ") as Kind[];

const kindsByIo = new WeakMap<Signature["io"], ReadonlySet<Kind> | undefined>();

/** The outer kinds that a command takes as input; `undefined` if there is nothing to check. */
export function inputKinds({ io }: Signature): ReadonlySet<Kind> | undefined {
  return io.length === 0 ? undefined : kindsByIo.getOrInsertComputed(io, kindsOf);
}

function kindsOf(io: Signature["io"]): ReadonlySet<Kind> | undefined {
  const types = io.map(([input]) => input);
  // A command that takes no input ignores what a closure around it was given.
  if (types.includes("any") || types.every((type) => type === "nothing")) return undefined;
  const plain = types.filter((type) => typeof type === "string" || type.kind !== "custom");
  if (plain.includes("glob")) plain.push("string");
  if (plain.includes("cell-path")) plain.push("string", "int");
  return new Set(ALL_KINDS.filter((kind) => plain.some((type) => mayBeKind(type, kind))));
}

export function checkInputKind(input: PipelineData, kinds: ReadonlySet<Kind>, { io }: Signature) {
  let found: string;
  if (input instanceof ListStream) {
    if (kinds.has("list")) return;
    found = "list";
  } else if (input instanceof ByteStream) {
    if (kinds.has("string") || kinds.has("binary")) return;
    found = input.kind === "unknown" ? "byte stream" : input.kind;
  } else {
    const kind = kindOf(input);
    const isFit = kind === "list" || kind === "record"
      ? io.some(([type]) => hasType(input, type))
      : kinds.has(kind);
    if (isFit || kind === "custom") return;
    if (input instanceof ShellError) throw input;
    found = typeName(input);
  }
  if (input instanceof ListStream || input instanceof ByteStream) input.close();
  throw wrongInputType(found, [...new Set(io.map(([type]) => describeType(type)))].join(", "));
}
