import { command, Rec, toggle } from "../../../../protocol/mod.ts";
import { decodedLines } from "../../../shared/decoding.ts";
import { converted } from "../../content_types.ts";
import { markdownNodes, type Node, type Point } from "./nodes.ts";

export const fromMd = command({
  name: "from md",
  description: "Read Markdown as a table of its elements.",
  io: "string -> table",
  flags: { verbose: toggle("Give the whole tree: type, position, attrs and children", "v") },
  examples: [
    ["Find the code", '"Run `ls`." | from md | where element == code_inline | get content', "[ls]"],
    ["List the kinds of block", '"## Plan\\n> later" | from md -v | get type', "[h2, blockquote]"],
  ],
  run({ flags }, input) {
    const nodes = markdownNodes(decodedLines(input));
    return converted(input, flags.verbose ? nodes.map(treeRow) : nodes.flatMap(summaryRows));
  },
});

function spanOf({ position }: Node): Rec {
  const point = ({ line, column }: Point) => Rec.of({ line, column });
  return Rec.of({ start: point(position.start), end: point(position.end) });
}

function treeRow(node: Node): Rec {
  const { type, attrs, children } = node;
  return Rec.of({
    type,
    position: spanOf(node),
    attrs: Rec.of(attrs),
    children: children.map(treeRow),
  });
}

function textOf({ attrs, children }: Node): string {
  return String(attrs.value ?? children.map(textOf).join(""));
}

/** Attributes that only the whole tree shows. */
const DETAILS = ["value", "index", "row", "column", "fence"];

/** A row for each child of the node, which takes on the node's attributes; or one for itself. */
function summaryRows(parent: Node): Rec[] {
  return (parent.children.length > 0 ? parent.children : [parent]).map((node) => {
    const all = [parent, node].flatMap(({ attrs }) => Rec.of(attrs).entries());
    const attributes = Rec.from(all.filter(([name]) => !DETAILS.includes(name)));
    return Rec.of({
      element: node.type,
      content: textOf(node),
      content_span: spanOf(node),
      attributes: attributes.size > 0 ? attributes : undefined,
    });
  });
}
