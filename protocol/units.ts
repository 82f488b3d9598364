import { memoized } from "./memo.ts";

/** Filesize units, by their usual spelling, in bytes. Literals may use any case. */
export const FILESIZE_UNITS: ReadonlyMap<string, bigint> = new Map([
  ["B", 1n],
  ...["kB", "MB", "GB", "TB", "PB", "EB"].map((unit, i) => [unit, 1000n ** BigInt(i + 1)] as const),
  ...["KiB", "MiB", "GiB", "TiB", "PiB", "EiB"].map((unit, i) =>
    [unit, 1024n ** BigInt(i + 1)] as const
  ),
]);

/** Duration units in nanoseconds, largest first. */
export const DURATION_UNITS: ReadonlyMap<string, bigint> = new Map([
  ["wk", 604_800_000_000_000n],
  ["day", 86_400_000_000_000n],
  ["hr", 3_600_000_000_000n],
  ["min", 60_000_000_000n],
  ["sec", 1_000_000_000n],
  ["ms", 1_000_000n],
  ["µs", 1000n],
  ["ns", 1n],
]);

export const bytesPerUnit: (unit: string) => bigint | undefined = memoized((unit: string) => {
  const folded = unit.toLowerCase();
  for (const [name, bytes] of FILESIZE_UNITS) if (name.toLowerCase() === folded) return bytes;
});

export function nanosPerUnit(unit: string): bigint | undefined {
  return DURATION_UNITS.get(unit === "us" || unit === "\u03bcs" ? "µs" : unit);
}

/** A decimal such as `-1.5` or `2e3` times a unit, without rounding on the way; the fraction drops. */
export function scaleDecimal(decimal: string, unit: bigint): bigint | undefined {
  if (/^\d+$/.test(decimal)) return BigInt(decimal) * unit;
  const found = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/.exec(decimal);
  if (found === null) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = found;
  if (whole === "" && fraction === "") return undefined;
  const shift = Number(exponent) - fraction.length;
  const scaled = BigInt(`${sign}${whole}${fraction}`) * unit;
  return shift < 0 ? scaled / 10n ** BigInt(-shift) : scaled * 10n ** BigInt(shift);
}
