import { shellError } from "./error.ts";
import { cantConvert } from "./faults.ts";
import { addInts, type Int, INT_MAX, INT_MIN, isInt, moduloInts, subtractInts } from "./int.ts";
import { checkInterrupt } from "./interrupt.ts";
import { floatText } from "./scalar_text.ts";
import { Float, numberOf, type Value } from "./value.ts";

/** Evenly spaced numbers. With `isFloat`, the three numbers are floats; otherwise ints. */
export class Range {
  constructor(
    readonly start: Int,
    readonly step: Int,
    /** `undefined` if the range never ends. */
    readonly end: Int | undefined,
    readonly inclusive: boolean,
    readonly isFloat = false,
  ) {}

  /** Builds `from..next..to`, in which `null` is a part left out. */
  static between(from: Value, next: Value, to: Value, inclusive: boolean): Range {
    const isFloat = from instanceof Float || next instanceof Float || to instanceof Float;
    // Not mapped over an array, where V8 would make doubles of small ints, and so of a loop's counter.
    const bound = (part: Value) => {
      if (part === null) return undefined;
      if (!isInt(part) && !(part instanceof Float)) throw cantConvert(part, "number");
      return isFloat ? numberOf(part) : part as Int;
    };
    const first = bound(from), second = bound(next), last = bound(to);
    const start = first ?? 0;
    let step: Int = last !== undefined && last < start ? -1 : 1;
    if (isFloat && last !== undefined) {
      step *= defaultFloatStep(Math.abs(Number(last) - Number(start)));
    }
    if (second !== undefined) {
      step = isFloat ? Number(second) - Number(start) : subtractInts(second, start);
    }
    const awayFromEnd = last !== undefined && (step > 0 ? last < start : last > start);
    const unusable = !Number.isFinite(Number(start) + Number(step)) || Number.isNaN(last);
    if (step === 0 || awayFromEnd || unusable) {
      throw shellError("range_to_countable", "This range can't be counted through.", {
        label: "its step must be finite and lead from the start towards the end",
      });
    }
    const end = last === Infinity || last === -Infinity ? undefined : last;
    return new Range(start, step, end, inclusive, isFloat);
  }

  #isPastEnd(position: Int): boolean {
    const { end } = this;
    if (end === undefined) return false;
    if (this.step > 0) return this.inclusive ? position > end : position >= end;
    return this.inclusive ? position < end : position <= end;
  }

  /** Whether counting through the range reaches the number (for floats: passes over it). */
  contains(number: Int | Float): boolean {
    const position = number instanceof Float ? number.value : number;
    const begun = this.step > 0 ? position >= this.start : position <= this.start;
    if (!begun || this.#isPastEnd(position)) return false;
    if (this.isFloat || number instanceof Float) {
      return Math.abs((Number(position) - Number(this.start)) % Number(this.step)) < Number.EPSILON;
    }
    return moduloInts(position, this.step) === moduloInts(this.start, this.step);
  }

  /** How many ints it has, if they can all be counted in plain numbers; else -1. */
  get plainCount(): number {
    const { start, step, end } = this;
    if (typeof start !== "number" || typeof step !== "number" || typeof end !== "number") return -1;
    if (this.isFloat || Math.abs(end - start) > 2 ** 50) return -1;
    const steps = (end - start) / step;
    return this.inclusive ? Math.floor(steps) + 1 : Math.ceil(steps);
  }

  /** A function that gives each element in turn, then `undefined`. */
  counter(): () => Int | Float | undefined {
    if (this.isFloat) return this.#floatCounter();
    const count = this.plainCount;
    if (count < 0) return this.#wideCounter();
    const [start, step] = [this.start as number, this.step as number];
    let index = 0;
    return () => {
      checkInterrupt();
      return index < count ? start + step * index++ : undefined;
    };
  }

  #wideCounter(): () => Int | undefined {
    const { step } = this;
    const lastSafe = step > 0 ? INT_MAX - BigInt(step) : INT_MIN - BigInt(step);
    let next: Int | undefined = this.start;
    return () => {
      const current = next;
      if (current === undefined || this.#isPastEnd(current)) return undefined;
      checkInterrupt();
      const atEdge = (typeof current === "bigint" || typeof step === "bigint") &&
        (step > 0 ? current > lastSafe : current < lastSafe);
      next = atEdge ? undefined : addInts(current, step);
      return current;
    };
  }

  #floatCounter(): () => Float | undefined {
    const [start, step] = [Number(this.start), Number(this.step)];
    let index = 0;
    return () => {
      checkInterrupt();
      // Rounding keeps 0.1 + 2 * 0.1 from overshooting an end of 0.3.
      const position = Number((start + step * index++).toPrecision(15));
      return this.#isPastEnd(position) ? undefined : new Float(position);
    };
  }

  toString(): string {
    const text = (number: Int) => this.isFloat ? floatText(Number(number)) : String(number);
    const second = this.isFloat
      ? Number(this.start) + Number(this.step)
      : BigInt(this.start) + BigInt(this.step);
    const next = this.step === 1 ? "" : `..${text(second)}`;
    const end = this.end === undefined ? "" : (this.inclusive ? "" : "<") + text(this.end);
    return `${text(this.start)}${next}..${end}`;
  }
}

/** A range shorter than 1 counts in the first decimal place that its length reaches. */
function defaultFloatStep(length: number): number {
  return length > 0 && length < 1 ? Number(`1e${Math.floor(Math.log10(length))}`) : 1;
}
