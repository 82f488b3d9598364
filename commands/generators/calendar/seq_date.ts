import {
  type Call,
  checkInterrupt,
  command,
  DateTime,
  Duration,
  flag,
  ListStream,
  ShellError,
  shellError,
  type Span,
  toggle,
} from "../../../protocol/mod.ts";
import { dateFormatter } from "../../../protocol/strftime.ts";

const DAY = 86_400_000_000_000n;
const ISO_DAY = "%Y-%m-%d";

export const seqDate = command({
  name: "seq date",
  description: "List evenly spaced dates, as text.",
  details: "Either end is today unless it is given.",
  needs: ["into datetime"],
  io: "nothing -> list<string>",
  flags: {
    "output-format": flag("string", `How to write the dates (${ISO_DAY} by default)`, "o"),
    "input-format": flag("string", `How the given dates are written (${ISO_DAY} by default)`, "i"),
    "begin-date": flag("string", "The first date", "b"),
    "end-date": flag("string", "The last date", "e"),
    increment: flag("oneof<duration, int>", "The step, as a duration or in days", "n"),
    days: flag("int", "How many days to cover, in place of an end", "d"),
    periods: flag("int", "How many dates to give, in place of an end or --days", "p"),
    reverse: toggle("Count --days or --periods back into the past", "r"),
  },
  examples: [
    ["Over a leap day", "seq date -b '2024-02-28' -d 3 -o %d", "['28', '29', '01']"],
    ["Weekly", "seq date -b '2024-01-01' -e '2024-01-10' -n 7", "['2024-01-01', '2024-01-08']"],
  ],
  run({ flags }, _, call) {
    const { increment = 1 } = flags;
    const signed = increment instanceof Duration
      ? BigInt(increment.nanos)
      : BigInt(increment) * DAY;
    if (signed === 0n) {
      throw shellError("error", "increment cannot be 0", { span: call.spanOf("increment") });
    }
    const step = signed < 0n ? -signed : signed;
    const write = dateFormatter(flags["output-format"] ?? ISO_DAY, call.spanOf("output-format"));
    const read = (name: "begin-date" | "end-date") =>
      wallClock(flags[name], flags["input-format"] ?? ISO_DAY, call, call.spanOf(name));
    const start = read("begin-date");
    let end = read("end-date");
    const count = BigInt(flags.periods || flags.days || 0) * (flags.reverse ? -1n : 1n);
    if (count !== 0n) end = start + (count - 1n) * (flags.periods ? step : DAY);
    if (end > 95_000_000n * DAY || end < -95_000_000n * DAY) {
      throw shellError("error", "The last date is out of range", { label: "too far to count" });
    }
    const stride = end < start ? -step : step;
    let at = start - stride;
    return ListStream.pulling(() => {
      checkInterrupt();
      at += stride;
      return (stride < 0n ? at < end : at > end) ? undefined : write(new DateTime(at, 0));
    });
  },
});

/** The time that a clock shows, as if it were in UTC, so that steps ignore daylight saving. */
function wallClock(text: string | undefined, format: string, call: Call, span: Span): bigint {
  const shown = (date: DateTime) => date.epochNanos + BigInt(date.offsetSeconds) * 1_000_000_000n;
  if (text === undefined) return shown(DateTime.now()) / DAY * DAY;
  try {
    return shown(call.invoke("into datetime", text, { flags: { format } }) as DateTime);
  } catch (thrown) {
    if (!(thrown instanceof ShellError)) throw thrown;
    throw shellError("error", "Failed to parse date.", {
      label: `not in the form ${format}`,
      span,
    });
  }
}
