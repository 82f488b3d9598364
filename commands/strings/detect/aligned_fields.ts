/** Cuts lines into fields at the gaps that line up from one line to the next. */
import { clusterWidth } from "../../shared/display_width.ts";

/** How many lines are examined, and how many of them must share a gap. */
const SAMPLE_SIZE = 128;
const LEAST_AGREEING = 2;

const widthOf = (character: string) => character < "\u1100" ? 1 : clusterWidth(character) || 1;

/** For each terminal column of a line, whether it is blank. */
function blanksOf(line: string): boolean[] {
  return [...line.trimEnd()].flatMap((each) => widthOf(each) === 2 ? [false, false] : each === " ");
}

/** Within each gap of the heading, the last terminal column that the most lines leave blank. */
function findCuts(lines: readonly string[]): number[] {
  const heading = blanksOf(lines[0]!);
  const indent = heading.indexOf(false);
  const votes = heading.map((isBlank, i): number => isBlank && i > indent ? 1 : 0);
  for (const line of lines.slice(1, SAMPLE_SIZE)) {
    blanksOf(line).forEach((isBlank, i) => {
      if (isBlank && votes[i]) votes[i]++;
    });
  }
  const cuts: number[] = [];
  let best: number | undefined;
  votes.forEach((count, i) => {
    if (count >= (best === undefined ? LEAST_AGREEING : votes[best]!)) best = i;
    if (count > 0 || best === undefined) return;
    cuts.push(best);
    best = undefined;
  });
  return cuts;
}

/** A cut that falls inside a word moves past it, or before it if the word ends on the next cut. */
function nearestGap(characters: readonly string[], at: number, nextCut: number | undefined) {
  let [before, after] = [at, at];
  while (after < characters.length && /\S/.test(characters[after]!)) after++;
  while (before > 0 && /\S/.test(characters[before]!)) before--;
  return after === nextCut ? before : after;
}

function cutLine(line: string, cuts: readonly number[]): string[] {
  const characters = [...line];
  const fields: string[] = [];
  let [start, column] = [0, 0];
  for (let i = 0; i < characters.length && fields.length < cuts.length; i++) {
    if (column >= cuts[fields.length]!) {
      const end = Math.max(start, nearestGap(characters, i, cuts[fields.length + 1]));
      fields.push(characters.slice(start, end).join("").trim());
      start = end;
    }
    column += widthOf(characters[i]!);
  }
  fields.push(characters.slice(start).join("").trim());
  while (fields.length <= cuts.length) fields.push("");
  return fields;
}

export function alignedFields(lines: readonly string[]): string[][] {
  const cuts = findCuts(lines);
  return lines.map((line) => cutLine(line, cuts));
}
