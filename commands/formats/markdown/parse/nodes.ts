/** Markdown as the nodes that Nushell gives: no paragraphs, and lists and tables laid flat. */
import { fromMarkdown } from "npm:mdast-util-from-markdown@2.1.0";
import { gfmFromMarkdown } from "npm:mdast-util-gfm@3.1.0";
import { gfm } from "npm:micromark-extension-gfm@3.0.0";
import { checkNesting } from "../../../../protocol/limits.ts";
import { countLines } from "../../../../protocol/malformed.ts";
import { utf8UnitLength } from "../../../../protocol/mod.ts";

type Syntax = ReturnType<typeof fromMarkdown>["children"][number];

export interface Point {
  readonly line: number;
  readonly column: number;
}

export interface Node {
  readonly type: string;
  readonly position: { readonly start: Point; readonly end: Point };
  readonly attrs: { readonly [name: string]: string | number | boolean | undefined };
  readonly children: readonly Node[];
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  inlineCode: "code_inline",
  thematicBreak: "Horizontal_rule",
  linkReference: "link_ref",
  imageReference: "image_ref",
  footnoteReference: "footnoteref",
  footnoteDefinition: "footnote",
};
const ALIGNMENTS = { left: ":---", right: "---:", center: ":---:", none: "---" };

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?:([^]*?)\n)??\1[ \t]*(?=\n|$)/;

export function markdownNodes(text: string): Node[] {
  const [front = "", fence, value = ""] = FRONT_MATTER.exec(text) ?? [];
  const lines = countLines(front);
  const nodes = bodyNodes(text.slice(front.length), lines);
  if (fence === undefined) return nodes;
  const position = { start: { line: 1, column: 1 }, end: { line: lines + 1, column: 4 } };
  return [
    { type: fence === "---" ? "yaml" : "toml", position, attrs: { value }, children: [] },
    ...nodes,
  ];
}

const PART_LENGTH = 4096;

/**
 * The parser's time grows faster than its text, so a long one is read in parts, each of which ends
 * before a heading. A definition reaches across parts, so a text that may have one is read whole.
 */
function bodyNodes(body: string, linesBefore: number): Node[] {
  const options = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] };
  const beforeHeading = /\n\n(?=#{1,6} )/g;
  const parts: Node[][] = [];
  const usualLength = body.includes("]:") ? body.length : PART_LENGTH;
  for (let start = 0, length = usualLength; start < body.length;) {
    beforeHeading.lastIndex = start + length;
    const end = beforeHeading.test(body) ? beforeHeading.lastIndex : body.length;
    const part = body.slice(start, end);
    const { children } = fromMarkdown(part, options);
    // A block of code or HTML that is still open would have taken in the heading.
    const isOpen = (children.at(-1)?.position?.end.offset ?? 0) >= part.length - 1;
    if (isOpen && end < body.length) {
      length = 2 * part.length;
      continue;
    }
    parts.push(new Flattener(part, linesBefore).nodes(children, 0));
    linesBefore += countLines(part);
    [start, length] = [end, usualLength];
  }
  return parts.flat();
}

class Flattener {
  /** For each offset in the text, the offset in its UTF-8. */
  readonly #byteOffsets: Uint32Array;

  constructor(private readonly text: string, private readonly linesBefore: number) {
    const offsets = this.#byteOffsets = new Uint32Array(text.length + 1);
    for (let i = 0; i < text.length; i++) {
      offsets[i + 1] = offsets[i]! + utf8UnitLength(text.charCodeAt(i));
    }
  }

  /** Nushell counts columns in bytes. Nodes made from bare URLs have no position of their own. */
  #positionOf({ position }: Syntax): Node["position"] {
    const inBytes = ({ line = 0, column = 1, offset = 0 } = {}) => ({
      line: line && line + this.linesBefore,
      column: this.#byteOffsets[offset]! - this.#byteOffsets[offset - column + 1]! + 1,
    });
    return { start: inBytes(position?.start), end: inBytes(position?.end) };
  }

  nodes(list: readonly Syntax[], depth: number): Node[] {
    checkNesting(depth);
    return list.flatMap((syntax): Node[] => {
      if (syntax.type === "paragraph") return this.nodes(syntax.children, depth + 1);
      if (syntax.type === "list") return this.#items(syntax, 0, depth + 1);
      if (syntax.type === "table") return this.#cells(syntax, depth + 1);
      const type = syntax.type === "heading"
        ? `h${syntax.depth}`
        : TYPE_NAMES[syntax.type] ?? syntax.type;
      const children = "children" in syntax ? this.nodes(syntax.children, depth + 1) : [];
      return [{
        type,
        position: this.#positionOf(syntax),
        attrs: this.#attributes(syntax),
        children,
      }];
    });
  }

  #attributes(syntax: Syntax): Node["attrs"] {
    if (syntax.type === "heading") return { depth: syntax.depth, level: syntax.depth };
    if (syntax.type === "footnoteDefinition") return { ident: syntax.identifier };
    const fields: Partial<Record<string, unknown>> = { ...syntax };
    const text = (name: string) => fields[name] as string | null ?? undefined;
    return {
      value: text("value"),
      lang: text("lang"),
      meta: text("meta"),
      fence: syntax.type === "code"
        ? "`~".includes(this.text[syntax.position!.start.offset!]!)
        : undefined,
      url: text("url"),
      alt: text("alt"),
      title: text("title"),
      ident: text("identifier"),
      label: text("label"),
    };
  }

  #items(list: Extract<Syntax, { type: "list" }>, level: number, depth: number): Node[] {
    checkNesting(depth);
    return list.children.flatMap((item, index) => {
      const children = this.nodes(
        item.children.filter((child) => child.type !== "list"),
        depth + 1,
      );
      const position = {
        start: (children[0]?.position ?? this.#positionOf(item)).start,
        end: (children.at(-1)?.position ?? this.#positionOf(item)).end,
      };
      const attrs = {
        level,
        index,
        ordered: list.ordered ?? false,
        checked: item.checked ?? undefined,
      };
      const inner = item.children.filter((child) => child.type === "list")
        .flatMap((child) => this.#items(child, level + 1, depth + 1));
      return [{ type: "list", position, attrs, children }, ...inner];
    });
  }

  #cells(table: Extract<Syntax, { type: "table" }>, depth: number): Node[] {
    return table.children.flatMap(({ children: cells, position }, row) => {
      const nodes = cells.map((cell, column): Node => ({
        type: "table_cell",
        position: this.#positionOf(cell),
        attrs: { row, column },
        children: this.nodes(cell.children, depth + 1),
      }));
      if (row > 0) return nodes;
      const start = { line: position!.start.line + this.linesBefore + 1, column: 1 };
      const align = table.align?.map((side) => ALIGNMENTS[side ?? "none"]).join(",");
      return [...nodes, {
        type: "table_align",
        position: { start, end: start },
        attrs: { align },
        children: [],
      }];
    });
  }
}
