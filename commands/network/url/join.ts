import {
  coerceText,
  collect,
  command,
  incompatibleParameters,
  isInt,
  isList,
  missingParameter,
  Rec,
  shellError,
  unsupportedInput,
  type Value,
} from "../../../protocol/mod.ts";
import { queryTable, queryText } from "./query.ts";

function textField(parts: Rec, name: string): string {
  const value = parts.get(name);
  return value === undefined ? "" : coerceText(value);
}

function requiredField(parts: Rec, name: string): string {
  if (!parts.has(name)) throw missingParameter(name);
  const text = textField(parts, name);
  if (text !== "") return text;
  throw shellError("invalid_value", "Invalid value.", {
    label: `expected a non-empty string for ${name}`,
  });
}

function portText(port: Value = ""): string {
  if (isInt(port) || (typeof port === "string" && /^\d*$/.test(port))) return String(port);
  throw incompatibleParameters("the port should be an unsigned int, or a string of one");
}

/** `query` and `params` may both be given, as `url parse` gives them, if they say the same. */
function queryOf(parts: Rec): string {
  const query = textField(parts, "query");
  const params = parts.get("params");
  if (params === undefined) return query;
  if (!(params instanceof Rec) && !isList(params)) {
    throw incompatibleParameters("params has to be a record or a table");
  }
  const built = queryText(params);
  if (query === "" || queryText(queryTable(query)) === built) return query || built;
  throw incompatibleParameters(`mismatch: the query is '${query}', but params give '${built}'`);
}

export const urlJoin = command({
  name: "url join",
  description: "Put a URL together from a record like the one that `url parse` gives.",
  io: "record -> string",
  examples: [[
    "Build a search",
    "{scheme: https, host: example.com, path: find, params: {q: tea}} | url join",
    "'https://example.com/find?q=tea'",
  ]],
  run(_args, input) {
    const parts = collect(input);
    if (!(parts instanceof Rec)) throw unsupportedInput(parts, "record");
    const after = (mark: string, text: string) => text === "" ? "" : mark + text;
    const [user, path, fragment] = ["username", "path", "fragment"].map((name) =>
      textField(parts, name)
    ) as [string, string, string];
    const login = user === "" ? "" : `${user}${after(":", textField(parts, "password"))}@`;
    return `${requiredField(parts, "scheme")}://${login}${requiredField(parts, "host")}` +
      after(":", portText(parts.get("port"))) + after(path.startsWith("/") ? "" : "/", path) +
      after("?", queryOf(parts)) + after(fragment.startsWith("#") ? "" : "#", fragment);
  },
});
