import { arg, command, type Int, shellError } from "../../protocol/mod.ts";
import { countOf } from "../shared/counts.ts";

const [FIRST_UNRESERVED, LAST] = [1024, 65535];

export const port = command({
  name: "port",
  description: "Find a TCP port that is free on this machine.",
  searchTerms: ["network", "listen"],
  io: "nothing -> int",
  optional: { start: arg("int", "The first port to try"), end: arg("int", "The last") },
  examples: [["Take any free port", "(port) > 0", "true"], [
    "Take one from a range",
    "port 8000 8100",
  ]],
  run({ start, end }, _, call) {
    const checked = (number: Int, name: string) => {
      const span = call.spanOf(name);
      if (countOf(number, span) <= LAST) return Number(number);
      throw shellError("cant_convert", "Can't convert to u16.", { label: `over ${LAST}`, span });
    };
    const [first, last] = start === undefined && end === undefined
      ? [0, 0]
      : [checked(start ?? FIRST_UNRESERVED, "start"), checked(end ?? LAST, "end")];
    if (first > last) {
      throw shellError("invalid_range", `Invalid range ${first}..${last}`, {
        label: "runs backwards",
      });
    }
    for (let port = first; port <= last; port++) {
      try {
        using listener = Deno.listen({ hostname: "127.0.0.1", port });
        return listener.addr.port;
      } catch {
        // It is taken, or reserved.
      }
    }
    throw shellError("io::addr_in_use", "Address in use", {
      label: "no port in the range is free",
    });
  },
});
