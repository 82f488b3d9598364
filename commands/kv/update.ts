import { arg, collect, command, flag, Stream } from "../../protocol/mod.ts";
import { entryOf, valueOf } from "../../storage/kv/access.ts";
import { chosenTable, expiry, storeFlags, ttlFlag } from "./flags.ts";

export const kvUpdate = command({
  name: "kv update",
  description: "Change a stored value with a closure, atomically, and give the new value.",
  details: "Other writers wait while the closure runs, so keep it short. " +
    "The key keeps its expiry unless --ttl sets another.",
  searchTerms: ["increment", "counter", "atomic"],
  io: "any -> any",
  required: {
    key: arg("string", "The key to change"),
    closure: arg("closure(any)", "Makes the new value from the old"),
  },
  flags: {
    ...storeFlags,
    ...ttlFlag,
    default: flag("any", "The value to start from if the key is absent", "d"),
  },
  examples: [["Count", "kv update runs --default 0 { $in + 1 }; kv update runs { $in + 1 }", "2"]],
  needsMainThread: true,
  run({ key, closure, flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    const expiresAt = expiry(flags.ttl, call);
    const runner = call.closure(closure);
    return store.exclusively(() => {
      const old = store.get(table, key);
      const value = runner.on(old === undefined ? flags.default ?? null : valueOf(old));
      store.set(table, entryOf(key, value, expiresAt() ?? old?.expiresAt));
      return value;
    });
  },
});

export const kvCache = command({
  name: "kv cache",
  description: "Give a key's value, first making and storing it with a closure if it is absent.",
  details: "No lock is held while the closure runs, and nothing is stored if it fails.",
  searchTerms: ["memoize", "remember"],
  io: "any -> any",
  required: {
    key: arg("string", "The key to keep the result under"),
    closure: arg("closure()", "Makes the value, from the pipeline's input if there is any"),
  },
  flags: { ...storeFlags, ...ttlFlag },
  examples: [[
    "The second closure is never run",
    "kv cache rate --ttl 10min { 1.5 }; kv cache rate --ttl 10min { 9.9 }",
    "1.5",
  ]],
  needsMainThread: true,
  run({ key, closure, flags }, input, call) {
    const { store, table } = chosenTable(flags, call);
    const expiresAt = expiry(flags.ttl, call);
    const cached = store.get(table, key);
    if (cached !== undefined) {
      if (input instanceof Stream) input.close();
      return valueOf(cached);
    }
    const value = collect(call.closure(closure).run(input));
    store.set(table, entryOf(key, value, expiresAt()));
    return value;
  },
});
