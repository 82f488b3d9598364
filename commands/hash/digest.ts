import { ByteStream, command, toggle, unsupportedInput } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";
import { type Algorithm, isShort, MD5, SHA_256, shortDigest } from "./short_digest.ts";

const DIGEST = "oneof<string, binary>";

function longDigest(name: string, chunks: Pick<ByteStream, "forEach">): Uint8Array {
  // Loaded here, since it is slow to load and short input does without it.
  const hash = process.getBuiltinModule("node:crypto").createHash(name);
  chunks.forEach((chunk) => hash.update(chunk));
  return hash.digest();
}

function hashCommand(name: string, title: string, algorithm: Algorithm, digestOfTea: string) {
  return command({
    name: `hash ${name}`,
    description: `Compute the ${title} digest of text or bytes.`,
    io: `string -> ${DIGEST}, binary -> ${DIGEST}, list<string> -> list<${DIGEST}>, ` +
      `list<binary> -> list<${DIGEST}>, table -> table, record -> record`,
    rest: cellPaths,
    flags: { binary: toggle("Give the digest as bytes rather than hex digits", "b") },
    examples: [["Hash a word", `'tea' | hash ${name}`, `'${digestOfTea}'`]],
    run({ rest, flags }, input) {
      const shown = (digest: Uint8Array) => flags.binary ? new Uint8Array(digest) : digest.toHex();
      if (input instanceof ByteStream) return shown(longDigest(name, input));
      return mapCells(input, rest, (value) => {
        if (typeof value !== "string" && !(value instanceof Uint8Array)) {
          throw unsupportedInput(value, "string or binary");
        }
        return shown(isShort(value) ? shortDigest(algorithm, value) : longDigest(name, [value]));
      });
    },
  });
}

export const hashCommands = [
  hashCommand("md5", "MD5", MD5, "7239ea2b5dc943f61f3c0a0276c20974"),
  hashCommand(
    "sha256",
    "SHA-256",
    SHA_256,
    "a9f74d1ec36ebdeb2da3f6e5868090cd2a2d20b3dcca7b62f60304b1d3d9ef42",
  ),
];
