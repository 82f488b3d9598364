import { command, Rec } from "../../../protocol/mod.ts";
import { IS_MAC, libc, readCString } from "../../../system/libc.ts";

const bind = libc({ uname: { parameters: ["buffer"], result: "i32" } });
const FIELD_BYTES = IS_MAC ? 256 : 65;

/** The kernel's name, the host's, the release, the version and the machine. */
function identity(): string[] {
  const buffer = new Uint8Array(6 * FIELD_BYTES);
  if (bind()?.uname(buffer) === 0) {
    return Array.from({ length: 5 }, (_, i) => readCString(buffer, i * FIELD_BYTES));
  }
  const { os, arch } = Deno.build;
  const kernel = os === "windows" ? "Windows_NT" : os[0]!.toUpperCase() + os.slice(1);
  return [kernel, Deno.hostname(), Deno.osRelease(), "", arch];
}

export const uname = command({
  name: "uname",
  description: "Name the operating system, its release and the machine.",
  isConst: true,
  io: "nothing -> record<kernel-name: string, nodename: string, kernel-release: string, " +
    "kernel-version: string, machine: string, operating-system: string>",
  examples: [["Learn the processor's architecture", "uname | get machine"]],
  run() {
    const [kernel, nodename, release, version, machine] = identity();
    return Rec.of({
      "kernel-name": kernel,
      nodename,
      "kernel-release": release,
      "kernel-version": version,
      machine,
      "operating-system": kernel,
    });
  },
});
