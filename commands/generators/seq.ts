import {
  arg,
  checkInterrupt,
  command,
  Float,
  incorrectValue,
  isInt,
  ListStream,
  numberOf,
  Range,
  shellError,
} from "../../protocol/mod.ts";

export const seq = command({
  name: "seq",
  description: "Count from one number to another.",
  searchTerms: ["range", "count"],
  io: "nothing -> list<number>",
  rest: {
    rest: arg("number", "The first and the last number, with an optional step between them"),
  },
  examples: [
    ["In ones", "seq 3 6", "[3, 4, 5, 6]"],
    ["Downwards, in halves", "seq 1 -0.5 0", "[1.0, 0.5, 0.0]"],
  ],
  run({ rest }, _, call) {
    const [first, last] = [rest[0], rest[2] ?? rest.at(-1)];
    if (first === undefined || last === undefined) {
      throw shellError("error", "seq requires some parameters", { label: "needs a first number" });
    }
    const step = rest.length > 2 ? rest[1]! : 1;
    if (numberOf(step) === 0) throw incorrectValue("increment cannot be 0", call.spanOf("rest", 1));
    if (isInt(first) && isInt(step) && isInt(last)) {
      return ListStream.pulling(new Range(first, step, last, true).counter());
    }
    const [start, by, end] = [numberOf(first), numberOf(step), numberOf(last)];
    let index = 0;
    return ListStream.pulling(() => {
      checkInterrupt();
      const position = start + by * index++;
      return (by > 0 ? position <= end : position >= end) ? new Float(position) : undefined;
    });
  },
});

export const seqChar = command({
  name: "seq char",
  description: "List the ASCII characters from one to another.",
  searchTerms: ["alphabet", "letters"],
  io: "nothing -> list<string>",
  required: { start: arg("string", "The first character"), end: arg("string", "The last one") },
  examples: [["Backwards", "seq char z x", "[z, y, x]"]],
  run(args, _, call) {
    const codeOf = (name: "start" | "end") => {
      const code = args[name].charCodeAt(0);
      if (args[name].length === 1 && code < 0x80) return code;
      throw shellError("error", "seq char only accepts individual ASCII characters as parameters", {
        label: "must be one ASCII character",
        span: call.spanOf(name),
      });
    };
    const [start, end] = [codeOf("start"), codeOf("end")];
    const length = Math.abs(end - start) + 1;
    return Array.from({ length }, (_, i) => String.fromCharCode(start + (end < start ? -i : i)));
  },
});
