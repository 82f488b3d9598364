import {
  arg,
  checkInterrupt,
  collect,
  command,
  itemsOf,
  ListStream,
  Rec,
  shellError,
  type Span,
  typeName,
  type Value,
} from "../../protocol/mod.ts";

export const generate = command({
  name: "generate",
  description: "Make a stream by calling a closure again and again, each time with its last state.",
  details: "The closure gives a record: `out` is the next item, and `next` the next state. " +
    "Without `next`, the stream ends. With input, the closure gets an item before the state.",
  searchTerms: ["unfold", "scan", "yield"],
  io: "nothing -> list<any>, list<any> -> list<any>, table -> list<any>, range -> list<any>",
  required: { closure: arg("closure(any, any)", "Gives a record of `out` and `next`") },
  optional: { initial: arg("any", "The first state, unless the parameter has a default") },
  examples: [
    ["Powers of 3", "generate {|n| {out: $n, next: ($n * 3)} } 1 | first 4", "[1, 3, 9, 27]"],
    [
      "Each with the one before",
      "[a b] | generate {|x, was| {out: ($was + $x), next: $x} } _",
      "[_a, ab]",
    ],
  ],
  run({ closure, initial }, input, call) {
    const span = call.spanOf("closure");
    let state = initial ?? closure.code.signature.optional[0]?.default;
    if (state === undefined) {
      throw shellError("error", "The initial value is missing", {
        label: "needs a first state",
        help: "Give it after the closure, or as the default of the closure's parameter.",
      });
    }
    const runner = call.closure(closure);
    const items = input === null ? undefined : itemsOf(input);
    const next = () => {
      while (state !== undefined) {
        checkInterrupt();
        const item = items === undefined ? null : items.pull();
        if (item === undefined) break;
        const step = items === undefined ? runner.run(null, state) : runner.run(null, item, state);
        const [out, following] = readStep(collect(step), span);
        state = following;
        if (out !== undefined) return out;
      }
      return undefined;
    };
    return ListStream.pulling(next, () => items?.close());
  },
});

function readStep(step: Value, span: Span): [out?: Value, next?: Value] {
  const invalid = (label: string) => shellError("error", "Invalid block return", { label, span });
  if (step === null) return [];
  if (!(step instanceof Rec)) throw invalid(`expected a record, found ${typeName(step)}`);
  const parts: [Value?, Value?] = [undefined, undefined];
  const { keys, values } = step;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i]!.toLowerCase();
    if (key !== "out" && key !== "next") throw invalid(`unexpected record key '${keys[i]}'`);
    parts[key === "out" ? 0 : 1] = values[i];
  }
  return parts;
}
