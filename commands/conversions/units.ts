import {
  fitsInt,
  type Int,
  int,
  type ShellError,
  shellError,
  type Span,
} from "../../protocol/mod.ts";

export function invalidUnit(unit: string, known: Iterable<string>, span?: Span): ShellError {
  return shellError("invalid_unit", "Invalid unit", {
    label: `there is no unit '${unit}'`,
    span,
    help: `Supported units are: ${[...known].join(", ")}`,
  });
}

/** A count of bytes or nanoseconds, which may have come from a float. */
export function wholeAmount(amount: bigint | number, kind: "filesize" | "duration"): Int {
  if (typeof amount === "bigint" || Number.isFinite(amount)) {
    const whole = typeof amount === "bigint" ? amount : BigInt(Math.trunc(amount));
    if (fitsInt(whole)) return int(whole);
  }
  throw shellError("cant_convert", `Can't convert to ${kind}.`, {
    label: `this is out of the range of a ${kind}`,
  });
}
