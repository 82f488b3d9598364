/** Chooses which columns to show, and how wide, when a table is wider than the screen. */
import { Cell, ELLIPSIS } from "./cell.ts";
import { type Column, columnOf, hasHeadersInRule, totalWidth } from "./draw.ts";
import type { Look } from "./look.ts";

/** Up to this width a few columns are shown whole; past it, many are shown in part. */
const NARROW_SCREEN = 120;
const LEAST_ON_NARROW = 5;
const LEAST_ON_WIDE = 10;

/** The widths chosen so far for the leading columns, and the space that they leave. */
class Plan {
  readonly widths: number[] = [];
  /** What a column takes besides its text. */
  readonly overhead: number;
  free: number;

  constructor(readonly natural: readonly number[], limit: number, { theme, padding }: Look) {
    this.overhead = padding + theme.divider.length;
    this.free = limit - 2 * theme.side.length + theme.divider.length;
  }

  /** How much space is lacking for the column that marks the hidden ones, if any are hidden. */
  get shortfall(): number {
    const isComplete = this.widths.length === this.natural.length;
    return isComplete ? 0 : Math.max(0, ELLIPSIS.length + this.overhead - this.free);
  }

  add(width: number): boolean {
    if (width + this.overhead > this.free) return false;
    this.widths.push(width);
    this.free -= width + this.overhead;
    return true;
  }

  dropLast(): void {
    this.free += this.widths.pop()! + this.overhead;
  }

  grow(index: number, by: number): void {
    this.widths[index]! += by;
    this.free -= by;
  }

  /** Lets the columns grow towards their natural widths, first come first served. */
  spend(order: Iterable<number>, reserve = 0): void {
    for (const index of order) {
      if (index >= this.widths.length) continue;
      const wanted = this.natural[index]! - this.widths[index]!;
      this.grow(index, Math.max(0, Math.min(wanted, this.free - reserve)));
    }
  }

  /** Narrows the last column, to no less than `least`, or else drops it, to fit the mark. */
  makeRoomForMark(least: number): void {
    if (this.shortfall === 0 || this.widths.length === 0) return;
    const last = this.widths.length - 1;
    if (this.widths[last]! - this.shortfall >= least) this.grow(last, -this.shortfall);
    else this.dropLast();
  }
}

function planNarrow(plan: Plan, dividerWidth: number): void {
  const { natural, overhead } = plan;
  natural.every((width) => plan.add(width));
  const others = natural.slice(plan.widths.length + 1);
  const roomBeside = (width: number) => plan.free - 2 * overhead - width;
  if (others.length === 0) {
    // A lone column stops short of the edge by the width of a divider.
    const room = plan.free - overhead - (natural.length === 1 ? dividerWidth : 0);
    if (room >= LEAST_ON_NARROW) plan.add(room);
  } else if (
    others.length === 1 && plan.widths.length > 0 && roomBeside(others[0]!) >= LEAST_ON_NARROW
  ) {
    plan.add(roomBeside(others[0]!));
    plan.add(others[0]!);
  } else if (roomBeside(ELLIPSIS.length) >= LEAST_ON_NARROW) plan.add(roomBeside(ELLIPSIS.length));
  plan.makeRoomForMark(LEAST_ON_NARROW);
}

function planWide(plan: Plan, favoured: readonly number[]): void {
  const { natural, widths } = plan;
  natural.every((width) => plan.add(Math.min(width, LEAST_ON_WIDE)));
  const first = favoured.find((index) => index < widths.length);
  if (first === undefined) {
    plan.spend(widths.keys());
    return plan.makeRoomForMark(Infinity);
  }
  const mark = () => widths.length < natural.length ? ELLIPSIS.length + plan.overhead : 0;
  while (widths.length > first + 1 && plan.free - mark() < natural[first]! - widths[first]!) {
    plan.dropLast();
  }
  plan.spend([...favoured, ...widths.keys()], mark());
  plan.makeRoomForMark(LEAST_ON_WIDE);
}

/** A header that is written into a line can't wrap, so no column is narrower than its own. */
function planByHeaders(plan: Plan, headers: readonly number[], favoured: readonly number[]): void {
  plan.natural.every((width, i) => plan.add(width) || plan.add(headers[i]!));
  plan.spend([...favoured, ...plan.widths.keys()]);
  plan.makeRoomForMark(headers[plan.widths.length - 1]!);
}

/** The column that stands for hidden ones. Rows stay as tall as the `hidden` cells would be. */
export function ellipsisColumn({ cells, header }: Column, hidden: readonly Column[] = []): Column {
  const marks = cells.map((_, y) => {
    const height = hidden.reduce((most, column) => Math.max(most, column.cells[y]!.height), 1);
    return new Cell(ELLIPSIS + "\n".repeat(height - 1));
  });
  return columnOf(marks, header?.withText(ELLIPSIS));
}

/** `favoured` columns get their room first. `undefined` if nothing useful fits. */
export function fit(
  columns: readonly Column[],
  limit: number,
  look: Look,
  favoured: readonly number[] = [],
): readonly Column[] | undefined {
  if (totalWidth(columns, look) <= limit) return columns;
  const plan = new Plan(columns.map(({ width }) => width), limit, look);
  const isInRule = columns[0]!.header !== undefined && hasHeadersInRule(look);
  if (isInRule) planByHeaders(plan, columns.map(({ header }) => header!.width), favoured);
  else if (limit > NARROW_SCREEN) planWide(plan, favoured);
  else planNarrow(plan, look.theme.divider.length);
  if (plan.widths.length === 0 || plan.shortfall > 0) return undefined;
  const shown = plan.widths.map((width, i): Column => {
    const { header, cells } = columns[i]!;
    const fitted = (cell: Cell) => look.fitted(cell, width, true);
    return {
      header: isInRule ? header : header && fitted(header),
      cells: cells.map(fitted),
      width,
    };
  });
  const hidden = columns.slice(shown.length);
  return hidden.length === 0 ? shown : [...shown, ellipsisColumn(hidden[0]!, hidden)];
}
