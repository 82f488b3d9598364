import { ShellError } from "../error.ts";
import type { Span } from "../span.ts";
import { checkDepth } from "./wire_error.ts";
import { type Node, spanTree, type Tree } from "./node.ts";

/** A label must have a span on the wire, so one that has none points at `span`. */
export function errorTree(error: ShellError, span: Span): Tree {
  const labels = error.labels.length > 0 ? error.labels : [{ text: "" }];
  return {
    msg: error.message,
    labels: labels.map((label) => ({ text: label.text, span: spanTree(label.span ?? span) })),
    code: error.code,
    url: error.url,
    help: error.help,
    inner: error.inner.map((inner) => errorTree(inner, span)),
  };
}

export function readError(node: Node, depth = 0): ShellError {
  checkDepth(depth);
  const labels = node.optional("labels")?.items().map((label) => {
    const span = label.field("span").span();
    // Nushell's "unknown" span is empty and at zero.
    return { text: label.field("text").string(), span: span.end === 0 ? undefined : span };
  });
  return new ShellError(node.optional("code")?.string(), node.field("msg").string(), {
    labels,
    url: node.optional("url")?.string(),
    help: node.optional("help")?.string(),
    inner: node.optional("inner")?.items().map((inner) => readError(inner, depth + 1)),
  });
}
