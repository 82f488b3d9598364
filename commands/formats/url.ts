import { command, Rec, type Value } from "../../protocol/mod.ts";
import { decodedText } from "../shared/decoding.ts";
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
    // Without the `&`, a leading `?` would be dropped from the first name.
    const pairs = new URLSearchParams(`&${decodedText(input)}`);
    const fields = [...Map.groupBy(pairs, ([name]) => name)].map((
      [name, same],
    ): [string, Value] => [
      name,
      same.length === 1 ? same[0]![1] : same.map(([, value]) => value),
    ]);
    return converted(input, Rec.from(fields));
  },
});
