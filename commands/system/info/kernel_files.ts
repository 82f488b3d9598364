/** The text files in which Linux describes itself. */
import { DateTime, Filesize, int, notSupported } from "../../../protocol/mod.ts";

export const IS_LINUX = Deno.build.os === "linux";

export function requireLinux(command: string): void {
  if (!IS_LINUX) throw notSupported(`\`${command}\` on this platform`);
}

/** Empty if the file can't be read: a process may have ended, or a device may lack it. */
export function kernelText(path: string): string {
  try {
    return Deno.readTextFileSync(path).trim();
  } catch {
    return "";
  }
}

export function kernelLines(path: string): string[] {
  return kernelText(path).split("\n").filter(Boolean);
}

/** The values of lines like `name: value` and `NAME="value"`. */
export function fieldsOf(text: string): Map<string, string> {
  const lines = text.matchAll(/^([^:=\n]+?)[ \t]*[:=][ \t]*"?(.*?)"?$/gm);
  return new Map(lines.map(([, name, value]) => [name!, value!]));
}

export function sizeOf(bytes: number | bigint | string): Filesize {
  return new Filesize(int(BigInt(bytes)));
}

export function bootTime(): DateTime {
  const seconds = /^btime (\d+)/m.exec(kernelText("/proc/stat"))?.[1] ??
    Math.round(Date.now() / 1000 - Deno.osUptime());
  return DateTime.local(BigInt(seconds) * 1_000_000_000n);
}
