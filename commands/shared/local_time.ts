import { type CivilTime, DateTime, localOffsetAt, secondsShownBy } from "../../protocol/mod.ts";

const DAY = 86_400;

/**
 * The instant at which clocks at this offset, or else this machine's, show `time`. Where daylight
 * saving skips or repeats an hour, it is read as standard time. `undefined` if there is no such date.
 */
export function instantAt(time: CivilTime, offsetSeconds?: number): DateTime | undefined {
  if (offsetSeconds !== undefined) return DateTime.fromCivil(time, offsetSeconds);
  const shown = secondsShownBy(time);
  if (shown === undefined) return undefined;
  const before = localOffsetAt(shown - DAY);
  const after = localOffsetAt(shown + DAY);
  const [standard, summer] = before < after ? [before, after] : [after, before];
  const holds = (offset: number) => localOffsetAt(shown - offset) === offset;
  const isSummer = standard !== summer && holds(summer) && !holds(standard);
  return DateTime.fromCivil(time, isSummer ? summer : standard);
}

/** The seconds that `+05:30` or `-0800` stands for. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes] = /^([+-])([01]\d|2[0-3]):?([0-5]\d)$/.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const seconds = Number(hours) * 3600 + Number(minutes) * 60;
  return sign === "-" ? 0 - seconds : seconds;
}

/** Which of the English names this is, whole or cut to three or more letters; else -1. */
export function indexOfName(names: readonly string[], word: string): number {
  const folded = word.toLowerCase();
  return folded.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(folded));
}
