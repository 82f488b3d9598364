import { command, DateTime, Duration, int, Rec, toggle } from "../../protocol/mod.ts";
import { type Entry, requireHistory, SESSION } from "./store.ts";

const NANOS_PER_MILLISECOND = 1_000_000n;

function rowOf(entry: Entry, index: number, isLong: boolean): Rec {
  const { started, milliseconds } = entry;
  const ifLong = <T>(value: T) => isLong ? value : undefined;
  return Rec.of({
    item_id: ifLong(entry.id),
    start_timestamp: started === null
      ? null
      : DateTime.local(BigInt(started) * NANOS_PER_MILLISECOND),
    command: entry.command,
    session_id: ifLong(entry.session),
    hostname: ifLong(entry.host),
    cwd: entry.cwd,
    duration: milliseconds === null
      ? null
      : new Duration(int(BigInt(milliseconds) * NANOS_PER_MILLISECOND)),
    exit_status: entry.status,
    idx: ifLong(index),
  });
}

export const history = command({
  name: "history",
  description: "List the entries typed at the interactive shell, oldest first.",
  io: "nothing -> any",
  flags: {
    clear: toggle("Delete every entry instead", "c"),
    long: toggle("Add each entry's ids and host", "l"),
  },
  examples: [
    ["See the last entry", "[ls pwd] | history import; history | last | get command", "'pwd'"],
    ["Find the entries that failed", "history | where exit_status != 0", "[]"],
  ],
  needsMainThread: true,
  run({ flags }, _, call) {
    const store = requireHistory(call);
    if (!flags.clear) return store.entries().map((entry, i) => rowOf(entry, i, flags.long));
    store.clear();
    return null;
  },
});

export const historySession = command({
  name: "history session",
  description: "Give the number that marks this shell's entries in the history; 0 in a script.",
  io: "nothing -> int",
  examples: [
    ["List this shell's entries", "history --long | where session_id == (history session)", "[]"],
  ],
  needsMainThread: true,
  run: (_, __, call) => call.launch.isInteractive ? call.resource(SESSION).id : 0,
});
