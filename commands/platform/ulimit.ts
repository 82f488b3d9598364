import {
  arg,
  command,
  Filesize,
  type FlagDeclaration,
  incorrectValue,
  int,
  isInt,
  notSupported,
  Rec,
  shellError,
  type Span,
  toggle,
  typeMismatch,
  type Value,
} from "../../protocol/mod.ts";
import { errnoCell, IS_MAC, libc, osError } from "../../system/libc.ts";

type Row = [flag: string, short: string, what: string, unit: string, linux: number, mac?: number];

/** The last two are the resource's number on each platform. */
const RESOURCES: readonly Row[] = [
  ["core-size", "c", "Largest core file", "kB", 4, 4],
  ["data-size", "d", "Largest data segment", "kB", 2, 2],
  ["nice", "e", "Highest nice priority", "", 13],
  ["file-size", "f", "Largest file written", "kB", 1, 1],
  ["pending-signals", "i", "Most pending signals", "", 11],
  ["lock-size", "l", "Most locked memory", "kB", 8, 6],
  ["resident-set-size", "m", "Most resident memory", "kB", 5, 5],
  ["file-descriptor-count", "n", "Most open files", "", 7, 8],
  ["queue-size", "q", "Most data in message queues", "kB", 12],
  ["realtime-priority", "r", "Highest real-time priority", "", 14],
  ["stack-size", "s", "Largest stack", "kB", 3, 3],
  ["cpu-time", "t", "Most processor time", "seconds", 0, 0],
  ["process-count", "u", "Most processes of this user", "", 6, 7],
  ["virtual-memory-size", "v", "Most virtual memory", "kB", 9, 5],
  ["file-locks", "x", "Most file locks", "", 10],
  ["realtime-maxtime", "y", "Longest real-time run", "", 15],
];
const UNLIMITED = 2n ** (IS_MAC ? 63n : 64n) - 1n;

const bind = libc({
  getrlimit: { parameters: ["i32", "buffer"], result: "i32" },
  setrlimit: { parameters: ["i32", "buffer"], result: "i32" },
});

const resourceFlags: Record<string, FlagDeclaration<boolean>> = Object.fromEntries(
  RESOURCES.map(([name, short, what]) => [name, toggle(what, short)]),
);

export const ulimit = command({
  name: "ulimit",
  description: "Give, or set, the limits on what nook and its children may use.",
  details: "Without a flag for a resource, it is about the size of files.",
  io: "nothing -> any",
  optional: { limit: arg("any", "A number, a file size, or `unlimited`, `soft` or `hard`") },
  flags: {
    soft: toggle("Only the soft limit", "S"),
    hard: toggle("Only the hard limit", "H"),
    all: toggle("Every resource", "a"),
    ...resourceFlags,
  },
  examples: [
    ["See the limit on open files", "ulimit -n | columns", "[description, soft, hard]"],
    ["Raise it as far as it goes", "ulimit -S -n hard"],
  ],
  run({ limit, flags }, _, call) {
    const { soft, hard } = flags.soft || flags.hard ? flags : { soft: true, hard: true };
    const named = RESOURCES.filter(([name]) => (flags as Record<string, boolean>)[name]);
    const chosen = flags.all && limit === undefined
      ? RESOURCES.filter((row) => numberOf(row) !== undefined)
      : named.length > 0
      ? named
      : RESOURCES.filter(([name]) => name === "file-size");
    const rows = chosen.map((row) => {
      const limits = new BigUint64Array(2);
      access("getrlimit", row, limits);
      if (limit !== undefined) {
        const wanted = rawLimit(limit, row, limits, call.spanOf("limit"));
        if (hard) limits[1] = wanted;
        if (soft || wanted < limits[0]!) limits[0] = wanted < limits[1]! ? wanted : limits[1]!;
        access("setrlimit", row, limits);
      }
      const [, short, what, unit] = row;
      const shown = (raw: bigint) => raw >= 2n ** 63n - 1n ? "unlimited" : int(raw / scaleOf(row));
      return Rec.of({
        description: `${what} (${unit && `${unit}, `}-${short})`,
        soft: soft ? shown(limits[0]!) : undefined,
        hard: hard ? shown(limits[1]!) : undefined,
      });
    });
    return limit === undefined ? rows : null;
  },
});

const numberOf = (row: Row) => row[IS_MAC ? 5 : 4];
const scaleOf = (row: Row) => row[3] === "kB" ? 1024n : 1n;

function access(name: "getrlimit" | "setrlimit", row: Row, limits: BigUint64Array<ArrayBuffer>) {
  const [c, resource] = [bind(), numberOf(row)];
  if (c === undefined || resource === undefined) throw notSupported(`--${row[0]} on this system`);
  const errno = errnoCell();
  if (c[name](resource, limits) === 0) return;
  throw shellError("error", "Can't change the limit", { label: osError(errno[0]!).message });
}

function rawLimit(limit: Value, row: Row, [soft, hard]: BigUint64Array, span: Span): bigint {
  if (typeof limit === "string") {
    const raw = new Map([["unlimited", UNLIMITED], ["soft", soft], ["hard", hard]]).get(limit);
    if (raw === undefined) throw incorrectValue("expected unlimited, soft or hard", span);
    return raw;
  }
  const isSize = limit instanceof Filesize && row[3] === "kB";
  if (!isSize && !isInt(limit)) throw typeMismatch(`a limit for --${row[0]}`, limit, span);
  const raw = limit instanceof Filesize ? BigInt(limit.bytes) : BigInt(limit) * scaleOf(row);
  if (raw < 0n) throw incorrectValue("a limit can't be negative", span);
  return raw < UNLIMITED ? raw : UNLIMITED;
}
