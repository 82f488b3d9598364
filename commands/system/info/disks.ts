import { command, fileNameOf, Rec } from "../../../protocol/mod.ts";
import { cString, libc } from "../../../system/libc.ts";
import { kernelLines, kernelText, requireLinux, sizeOf } from "./kernel_files.ts";

const bind = libc({ statvfs: { parameters: ["buffer", "buffer"], result: "i32" } });
/** File systems that are not storage, or could hang when asked their size. */
const SKIPPED_TYPES = /^(?:rootfs|(?:dev)?tmpfs|squashfs|hugetlbfs|autofs|nfs4?|cifs)$/;

export const sysDisks = command({
  name: "sys disks",
  description: "List the mounted disks, with their sizes and free space.",
  searchTerms: ["df", "mounts"],
  io: "nothing -> table",
  examples: [["Find those nearly full", "sys disks | where free < 1gb | get mount"]],
  run() {
    requireLinux("sys disks");
    return kernelLines("/proc/mounts").flatMap((line) => {
      const [device = "", mount = "", type = ""] = line.split(" ").map((field) =>
        field.replace(/\\(\d{3})/g, (_, octal) => String.fromCharCode(parseInt(octal, 8)))
      );
      if (SKIPPED_TYPES.test(type) || /^\/(?:sys|proc)\b/.test(mount)) return [];
      const stats = new BigUint64Array(16);
      if (bind()?.statvfs(cString(mount), stats) !== 0 || stats[2] === 0n) return [];
      const [, blockBytes, blocks, , available] = stats;
      // A partition's traits are its disk's, one folder up.
      const block = `/sys/class/block/${fileNameOf(device)}`;
      const trait = (name: string) =>
        kernelText(`${block}/${name}`) || kernelText(`${block}/../${name}`);
      return Rec.of({
        device,
        type,
        mount,
        total: sizeOf(blocks! * blockBytes!),
        free: sizeOf(available! * blockBytes!),
        removable: trait("removable") === "1",
        kind: { 0: "SSD", 1: "HDD" }[trait("queue/rotational")] ?? "Unknown",
      });
    });
  },
});
