import { command, flag, outOfDomain, Rec, type Value } from "../../../protocol/mod.ts";
import { cellPaths, mapCells } from "../../shared/cells.ts";
import { queryTable } from "./query.ts";

const EXPECTED = "expected a full URL, such as https://example.com";

function partsOf(value: Value, base: string | undefined): Rec {
  const url = typeof value === "string" ? URL.parse(value, base) : null;
  if (url === null) throw outOfDomain(`incomplete or incorrect URL: ${EXPECTED}`);
  const query = url.search.slice(1);
  return Rec.of({
    scheme: url.protocol.slice(0, -1),
    username: url.username,
    password: url.password,
    host: url.hostname,
    port: url.port,
    path: url.pathname,
    query,
    fragment: url.hash.slice(1),
    params: queryTable(query),
  });
}

export const urlParse = command({
  name: "url parse",
  description: "Take a URL apart into a record.",
  io: "string -> record, table -> table, record -> record",
  rest: cellPaths,
  flags: { base: flag("string", "The URL that a relative one starts from", "b") },
  examples: [
    ["Get the host", "'https://example.com:8080/a?b=1' | url parse | get host", "'example.com'"],
    ["Resolve a link", "'../c' | url parse --base 'https://example.com/a/b/' | get path", "'/a/c'"],
  ],
  run({ rest, flags: { base } }, input, call) {
    if (base !== undefined && !URL.canParse(base)) {
      throw outOfDomain(`incomplete or incorrect base URL: ${EXPECTED}`, call.spanOf("base"));
    }
    return mapCells(input, rest, (value) => partsOf(value, base));
  },
});
