import { arg, collect, command, Duration, Rec, Stream, toggle } from "../../protocol/mod.ts";

export const timeit = command({
  name: "timeit",
  description: "Time a closure.",
  searchTerms: ["benchmark", "duration"],
  io: "any -> duration, nothing -> duration, any -> record<time: duration, output: any>",
  required: { command: arg("closure", "What to time") },
  flags: { output: toggle("Give its result too, in a record", "o") },
  examples: [["Keep the result", "timeit --output { 6 * 7 } | get output", "42"]],
  run({ command, flags }, input, call) {
    const outputs = flags.output ? call.outputs.valued : call.outputs.statements;
    const runner = call.closure(command, { outputs });
    const started = performance.now();
    const result = runner.run(input);
    const output = flags.output ? collect(result) : undefined;
    if (!flags.output && result instanceof Stream) result.drain();
    const time = new Duration(Math.round((performance.now() - started) * 1e6));
    return flags.output ? Rec.of({ time, output }) : time;
  },
});
