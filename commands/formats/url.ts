import { command, Rec } from "../../protocol/mod.ts";
import { decodedValue } from "../shared/decoding.ts";
import { queryPairs } from "../shared/query_pairs.ts";
import { converted } from "./content_types.ts";

export const fromUrl = command({
  name: "from url",
  description: "Read a URL's query, or an encoded form, as a record.",
  io: "string -> record",
  examples: [
    ["Read a query", "'q=green+tea&page=2' | from url", "{q: 'green tea', page: '2'}"],
    ["A repeated name gives a list", "'tag=a&tag=b' | from url", "{tag: [a b]}"],
  ],
  run(_, input) {
    const fields = new Map<string, string | string[]>();
    for (const [name, value] of queryPairs(decodedValue(input), unescaped)) {
      const earlier = fields.get(name);
      if (Array.isArray(earlier)) earlier.push(value);
      else fields.set(name, earlier === undefined ? value : [earlier, value]);
    }
    return converted(input, Rec.from(fields));
  },
});

function unescaped(text: string): string {
  return text.includes("%") ? new URLSearchParams(`=${text}`).get("")! : text.replaceAll("+", " ");
}
