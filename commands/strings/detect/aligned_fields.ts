/** Cuts lines into fields at the gaps that line up from one line to the next. */
import { clusterWidth } from "../../shared/display_width.ts";
import { CharacterTable, unitsIn } from "../character_table.ts";
import { isSpaceAt, trimmedSlice } from "../../shared/white_space.ts";

/** How many lines are examined, and how many of them must share a gap. */
const SAMPLE_SIZE = 128;
const LEAST_AGREEING = 2;

const widthOf = (character: string) => character < "\u1100" ? 1 : clusterWidth(character) || 1;
const WIDTHS = new CharacterTable(widthOf);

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
function nearestGap(line: string, at: number, nextCut: number | undefined): number {
  let before = at;
  let after = at;
  while (after < line.length && !isSpaceAt(line, after)) after++;
  if (after !== nextCut) return after;
  while (before > 0 && !isSpaceAt(line, before)) before--;
  return before;
}

function cutLine(line: string, cuts: readonly number[]): string[] {
  const fields = new Array<string>(cuts.length + 1);
  let count = 0;
  let start = 0;
  for (
    let at = 0, column = 0, point;
    at < line.length && count < cuts.length;
    at += unitsIn(point)
  ) {
    if (column >= cuts[count]!) {
      const end = Math.max(start, nearestGap(line, at, cuts[count + 1]));
      fields[count++] = trimmedSlice(line, start, end);
      start = end;
    }
    column += WIDTHS.of(point = line.codePointAt(at)!);
  }
  fields[count++] = trimmedSlice(line, start, line.length);
  while (count < fields.length) fields[count++] = "";
  return fields;
}

export function alignedFields(lines: readonly string[]): string[][] {
  const cuts = findCuts(lines);
  return lines.map((line) => cutLine(line, cuts));
}
