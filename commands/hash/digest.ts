import { createHash } from "node:crypto";
import { ByteStream, command, toggle, unsupportedInput } from "../../protocol/mod.ts";
import { cellPaths, mapCells } from "../shared/cells.ts";

const DIGEST = "oneof<string, binary>";

function hashCommand(algorithm: string, title: string, digestOfTea: string) {
  return command({
    name: `hash ${algorithm}`,
    description: `Compute the ${title} digest of text or bytes.`,
    io: `string -> ${DIGEST}, binary -> ${DIGEST}, list<string> -> list<${DIGEST}>, ` +
      `list<binary> -> list<${DIGEST}>, table -> table, record -> record`,
    rest: cellPaths,
    flags: { binary: toggle("Give the digest as bytes rather than hex digits", "b") },
    examples: [["Hash a word", `'tea' | hash ${algorithm}`, `'${digestOfTea}'`]],
    run({ rest, flags }, input) {
      const digest = (chunks: Iterable<string | Uint8Array>) => {
        const hash = createHash(algorithm);
        for (const chunk of chunks) hash.update(chunk);
        return flags.binary ? new Uint8Array(hash.digest()) : hash.digest("hex");
      };
      if (input instanceof ByteStream) return digest(input);
      return mapCells(input, rest, (value) => {
        if (typeof value === "string" || value instanceof Uint8Array) return digest([value]);
        throw unsupportedInput(value, "string or binary");
      });
    },
  });
}

export const hashCommands = [
  hashCommand("md5", "MD5", "7239ea2b5dc943f61f3c0a0276c20974"),
  hashCommand(
    "sha256",
    "SHA-256",
    "a9f74d1ec36ebdeb2da3f6e5868090cd2a2d20b3dcca7b62f60304b1d3d9ef42",
  ),
];
