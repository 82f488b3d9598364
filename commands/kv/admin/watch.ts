import { command, flag, ListStream, Rec, shellError, type Value } from "../../../protocol/mod.ts";
import { valueOf } from "../../../storage/kv/access.ts";
import { FileStore } from "../../../storage/kv/file_store.ts";
import { type Entry, soonestExpiry } from "../../../storage/kv/store.ts";
import { sleep } from "../../../system/signals.ts";
import { outcome } from "../../shared/outcome.ts";
import { chosenTable, storeFlags } from "../flags.ts";

const POLL_MS = 10;
/** Nushell sets a key by deleting it and then inserting it, which should not look like a drop. */
const SETTLE_MS = 50;

class Snapshot {
  readonly #revision: string;
  readonly #staleAt: number;
  readonly entries: ReadonlyMap<string, Entry>;

  constructor(readonly store: FileStore, readonly table: string, readonly prefix: string) {
    this.#revision = store.revision();
    const entries = store.list(table, prefix);
    this.entries = new Map(entries.map((entry) => [entry.key, entry]));
    this.#staleAt = soonestExpiry(entries);
  }

  get isStale(): boolean {
    return Date.now() >= this.#staleAt || this.store.revision() !== this.#revision;
  }

  renewed(): Snapshot {
    return new Snapshot(this.store, this.table, this.prefix);
  }

  droppedIn(later: Snapshot): string[] {
    return [...this.entries.keys()].filter((key) => !later.entries.has(key));
  }
}

function* changes(before: Snapshot): Generator<Value> {
  while (true) {
    do sleep(POLL_MS); while (!before.isStale);
    let after = before.renewed();
    if (before.droppedIn(after).length > 0) {
      sleep(SETTLE_MS);
      after = after.renewed();
    }
    for (const key of before.droppedIn(after)) yield Rec.of({ op: "drop", key, value: null });
    for (const [key, entry] of after.entries) {
      if (before.entries.get(key)?.text === entry.text) continue;
      yield Rec.of({ op: "set", key, value: valueOf(entry) });
    }
    before = after;
  }
}

export const kvWatch = command({
  name: "kv watch",
  description: "Stream the changes that any program makes to a store from now on.",
  details: "Each row has an op (set or drop), a key and a value. A key that lapses is a drop. " +
    "Changes to one key that come faster than they are read are seen as one.",
  searchTerms: ["follow", "subscribe"],
  io: "any -> table",
  flags: { ...storeFlags, prefix: flag("string", "Watch only the keys that start with this", "p") },
  examples: [[
    "Wait for the next change",
    "kv set -u lease me --ttl 300ms; kv watch -u | first",
    "{op: drop, key: lease, value: null}",
  ]],
  needsMainThread: true,
  run({ flags }, _input, call) {
    const { store, table } = chosenTable(flags, call);
    if (store instanceof FileStore) {
      call.resource(outcome).isLive = true;
      return ListStream.from(changes(new Snapshot(store, table, flags.prefix ?? "")));
    }
    throw shellError("error", "No other program can change a store in memory.", {
      label: "nothing to watch",
      help: "Pass --universal, or start nook with --session.",
    });
  },
});
