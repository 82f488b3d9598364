/** The flags that the kv commands share. */
import {
  type Call,
  type Duration,
  flag,
  type FlagValues,
  incorrectValue,
  toggle,
} from "../../protocol/mod.ts";
import { checkTableName, DEFAULT_TABLE, storeOf } from "../../storage/kv/access.ts";

export const storeFlags = {
  universal: toggle("Use the store that every shell shares, Nushell included", "u"),
  table: flag("string", "The table to use, to keep a set of keys apart", "t"),
};

export const ttlFlag = { ttl: flag("duration", "How long until the key lapses") };

export function chosenTable(flags: FlagValues<typeof storeFlags>, call: Call) {
  const table = flags.table === undefined
    ? DEFAULT_TABLE
    : checkTableName(flags.table, call.spanOf("table"));
  return { store: storeOf(call, flags.universal), table };
}

/** Checks `--ttl`, and gives a function that tells when a key written at that moment lapses. */
export function expiry(ttl: Duration | undefined, call: Call): () => number | undefined {
  if (ttl === undefined) return () => undefined;
  if (ttl.nanos <= 0) throw incorrectValue("a time to live must be above zero", call.spanOf("ttl"));
  return () => Date.now() + Math.ceil(Number(ttl.nanos) / 1e6);
}
