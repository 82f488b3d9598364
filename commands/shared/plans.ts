/** Work that depends only on a call's arguments, done once for a call that a loop keeps making. */
import { type Call, isList, memoized } from "../../protocol/mod.ts";

type Fields = Readonly<Record<string, unknown>>;

/** Reuses the last plan made at the same place in the source, if the arguments are the same. */
export function perCallSite<A extends Fields, T>(
  plan: (args: A, call: Call) => T,
): (args: A, call: Call) => T {
  const latestAt = memoized((_position: number): { args?: A; planned?: T } => ({}));
  return (args, call) => {
    const latest = latestAt(call.head.start);
    if (latest.args === undefined || !areSame(latest.args, args)) {
      latest.planned = plan(args, call);
      latest.args = args;
    }
    return latest.planned!;
  };
}

/** By identity, but for the lists and the `flags` that are made afresh for each call. */
function areSame(before: Fields, now: Fields): boolean {
  for (const name in now) {
    const a = before[name];
    const b = now[name];
    if (a === b) continue;
    const isSame = isList(a) && isList(b)
      ? a.length === b.length && a.every((item, i) => item === b[i])
      : name === "flags" && areSame(a as Fields, b as Fields);
    if (!isSame) return false;
  }
  return true;
}
