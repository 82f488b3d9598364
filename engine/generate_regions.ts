/** Writes the IR's regions as JavaScript's own blocks, loops and `try`. */
import { checkInterrupt, interruptFlag, itemsOf, Range } from "../protocol/mod.ts";
import { SUPPORT } from "./intrinsics.ts";
import type { Instruction } from "./ir.ts";
import type { SourceNames } from "./source_names.ts";

export class RegionWriter {
  /** What ends each open region. */
  readonly #closers: string[] = [];

  constructor(private readonly names: SourceNames) {}

  write(i: Instruction): string {
    const { names } = this;
    switch (i.op) {
      case "block":
        return this.#open(`L${i.label}: {`);
      case "loop":
        return this.#open(`L${i.label}: for (;;) { ${this.#poll()}`);
      case "iterate":
        return this.#iterate(i);
      case "jump":
        return `${i.to} L${i.label};`;
      case "jump-if-absent":
        return `if (r${i.register} === undefined) break L${i.label};`;
      case "if": {
        const r = `r${i.register}`;
        if (i.unless !== undefined) return this.#open(`if (${r} !== ${i.unless}) {`);
        const other = `(${names.at(i.span)}, ${names.of(SUPPORT.toBool)}(${r}))`;
        return this.#open(`if (${r} === true || (${r} !== false && ${other})) {`);
      }
      case "else":
        return "} else {";
      case "try":
        return this.#open("try {");
      case "catch":
        return `} catch (e) { r${i.to} = ${names.of(SUPPORT.caught)}(f, ${names.blame("e")});`;
      case "finally":
        return "} finally {";
      case "redirect":
        return this.#open(
          `{ const outer = f.outputs; f.outputs = r${i.outputs}; try {`,
          "} finally { f.outputs = outer; } }",
        );
      default:
        return this.#closers.pop()!;
    }
  }

  #open(opener: string, closer = "}"): string {
    this.#closers.push(closer);
    return opener;
  }

  #poll(): string {
    const { of } = this.names;
    return `if (${of(interruptFlag)}[0] !== 0) ${of(checkInterrupt)}();`;
  }

  /** Lists and int ranges are counted through in locals; anything else is pulled as a stream. */
  #iterate({ label, to, items, span }: Instruction & { op: "iterate" }): string {
    const { of } = this.names;
    const at = this.names.at(span);
    return this.#open(
      `{ ${at}; const items = r${items}, isList = Array.isArray(items);
      let left = isList ? items.length : items instanceof ${of(Range)} ? items.plainCount : -1;
      const stream = left < 0 ? ${of(itemsOf)}(items) : null;
      let next = isList || left < 0 ? 0 : items.start;
      const step = isList || left < 0 ? 1 : items.step;
      try { L${label}: for (;; next += step) { ${this.#poll()}
      if (stream !== null) { ${at}; if ((r${to} = stream.pull()) === undefined) break; }
      else if (left-- === 0) break; else r${to} = isList ? items[next] : next;`,
      "} } finally { stream?.close(); } }",
    );
  }
}
