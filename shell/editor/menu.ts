import { paint } from "../../commands/shared/ansi_style.ts";
import { clustersOf, clusterWidth, displayWidth } from "../../commands/shared/display_width.ts";
import type { Suggestion } from "../../commands/shells/complete/suggestion.ts";
import type { TerminalSize } from "../../system/terminal.ts";
import { printable } from "./layout.ts";

const MOST_ROWS = 10;
const GAP = 2;

function oneLine(text: string): string {
  return printable(text.slice(0, 1000)).replace(/\n\s*/g, " ");
}

/** Pads or cuts text to a width. */
function fit(text: string, width: number): string {
  const room = width - displayWidth(text);
  if (room >= 0) return text + " ".repeat(room);
  let [kept, used] = ["", 1];
  for (const cluster of clustersOf(text)) {
    if (used + clusterWidth(cluster) > width) break;
    [kept, used] = [kept + cluster, used + clusterWidth(cluster)];
  }
  return width < 1 ? "" : `${kept}…${" ".repeat(width - used)}`;
}

/** Choices under the entry: one to a row if any has a description, and otherwise in a grid. */
export class Menu {
  #selected = 0;
  /** The shape of the grid as it was last drawn. */
  across = 1;
  down = MOST_ROWS;

  constructor(readonly kind: "completion" | "history", readonly items: readonly Suggestion[]) {}

  get selection(): Suggestion | undefined {
    return this.items[this.#selected];
  }

  /** A step past either end goes to the other. */
  move(steps: number): void {
    const last = this.items.length - 1;
    const target = this.#selected + steps;
    if (target > last) this.#selected = this.#selected === last ? 0 : last;
    else if (target < 0) this.#selected = this.#selected === 0 ? last : 0;
    else this.#selected = target;
  }

  lines({ columns, rows }: TerminalSize, color: boolean): string[] {
    const tint = (code: string, text: string) => paint(text, color ? `\x1b[${code}m` : "");
    if (this.items.length === 0) return [tint("2", fit("  no matches", columns - 1).trimEnd())];
    const labels = this.items.map(({ label }) => oneLine(label));
    const isList = this.kind === "history" || this.items.some(({ description }) => description);
    const widest = labels.reduce((most, label) => Math.max(most, displayWidth(label)), 1);
    const width = Math.min(widest, columns - 1 - GAP);
    this.across = isList ? 1 : Math.max(1, Math.floor((columns - 1) / (width + GAP)));
    this.down = Math.max(1, Math.min(MOST_ROWS, rows - 3));

    const perPage = this.across * this.down;
    const first = this.#selected - this.#selected % perPage;
    const cells = labels.slice(first, first + perPage).map((label, i) => {
      const isSelected = first + i === this.#selected;
      const { description = "" } = this.items[first + i]!;
      const note = description && fit(`  ${oneLine(description)}`, columns - 1 - GAP - width);
      return (isSelected ? "> " : "  ") + tint(isSelected ? "7;32" : "32", fit(label, width)) +
        (note && tint("33", note.trimEnd()));
    });
    const lines = Array.from(
      { length: Math.ceil(cells.length / this.across) },
      (_, row) => cells.slice(row * this.across, (row + 1) * this.across).join("").trimEnd(),
    );
    if (labels.length > perPage) lines.push(tint("2", `  ${this.#selected + 1}/${labels.length}`));
    return lines;
  }
}
