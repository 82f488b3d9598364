import {
  arg,
  Closure,
  coerceText,
  collect,
  command,
  DateTime,
  flag,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { entryOf } from "../../storage/kv/access.ts";
import { chosenTable, expiry, storeFlags, ttlFlag } from "./flags.ts";
import { rowsOf } from "./list.ts";

const RETURNS = ["input", "in", "i", "value", "v", "all", "a"];

export const kvSet = command({
  name: "kv set",
  description: "Store a value under a key, and pass the input on.",
  searchTerms: ["save", "put", "remember", "universal"],
  commitsInput: true,
  io: "any -> any",
  required: { key: arg("string", "The key to store it under") },
  optional: {
    value_or_closure: arg("any", "The value, or a closure that makes it from the input"),
  },
  flags: {
    return: flag("string", "What to give back: input (the default), value or all", "r", {
      choices: ["input", "value", "all"],
    }),
    ...storeFlags,
    ...ttlFlag,
    raw: toggle("Store the value as a string, whatever it looks like"),
  },
  examples: [
    ["Store a number", "kv set retries 3; kv get retries", "3"],
    [
      "Note a total in the middle of a pipeline",
      "[2 5] | kv set total { math sum } | append (kv get total)",
      "[2 5 7]",
    ],
    ["Store a key that lapses", "kv set token abc --ttl 1hr --return value", "'abc'"],
  ],
  needsMainThread: true,
  run({ key, value_or_closure: given, flags }, data, call) {
    const returned = flags.return ?? "input";
    if (!RETURNS.includes(returned)) {
      throw shellError("incorrect_value", "Invalid --return option", {
        label: "must be input, value or all",
        span: call.spanOf("return"),
      });
    }
    const { store, table } = chosenTable(flags, call);
    const expiresAt = expiry(flags.ttl, call);
    const input = collect(data);
    const made = given instanceof Closure
      ? collect(call.closure(given).run(input))
      : given ?? input;
    const value = !flags.raw ? made : made instanceof DateTime ? String(made) : coerceText(made);
    store.set(table, entryOf(key, value, expiresAt()));
    if (returned[0] === "a") return rowsOf(store.list(table, ""));
    return returned[0] === "v" ? value : input;
  },
});
