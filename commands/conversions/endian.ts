import { type Call, flag, shellError } from "../../protocol/mod.ts";

export function endianFlag(usual: string) {
  return flag("string", `The order of bytes: native, little or big; ${usual} by default`, "e", {
    choices: ["native", "little", "big"],
  });
}

/** Every platform that Deno runs on is little-endian, so `native` is `little`. */
export function isLittleEndian(endian: string, call: Call): boolean {
  if (endian === "native" || endian === "little") return true;
  if (endian === "big") return false;
  throw shellError("type_mismatch", "Type mismatch.", {
    label: "Endian must be one of native, little, big",
    span: call.spanOf("endian"),
  });
}
