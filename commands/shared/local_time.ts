import { type CivilTime, DateTime, localOffsetAt, secondsShownBy } from "../../protocol/mod.ts";

const DAY = 86_400;

/**
 * The instant at which clocks at this offset, or else this machine's, show `time`. Where daylight
 * saving repeats an hour it is the earlier; `undefined` for a time that never comes.
 */
export function instantAt(time: CivilTime, offsetSeconds?: number): DateTime | undefined {
  if (offsetSeconds !== undefined) return DateTime.fromCivil(time, offsetSeconds);
  const shown = secondsShownBy(time);
  if (shown === undefined) return undefined;
  for (let nearby = shown - DAY; nearby <= shown + DAY; nearby += 2 * DAY) {
    const offset = localOffsetAt(nearby);
    if (localOffsetAt(shown - offset) === offset) return DateTime.fromCivil(time, offset);
  }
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
