import { arg, command, incorrectValue, notSupported } from "../../protocol/mod.ts";
import { permissionsText } from "../../system/file_details.ts";

export const umask = command({
  name: "umask",
  description: "Give, or set, the permissions that new files may have.",
  details: "On setting them, it gives those that held before.",
  io: "nothing -> string",
  optional: { permissions: arg("string", "The permissions to allow, as in rwxr-x---") },
  examples: [["Keep new files private", "umask rwx------"]],
  run({ permissions }, _, call) {
    if (Deno.build.os === "windows") throw notSupported("`umask` on Windows");
    if (permissions === undefined) return permissionsText(~Deno.umask());
    if (!/^(?:[r-][w-][x-]){3}$/.test(permissions)) {
      throw incorrectValue("Invalid mode: write it as in rwxr-x---", call.spanOf("permissions"));
    }
    const mask = parseInt(permissions.replace(/./g, (letter) => letter === "-" ? "1" : "0"), 2);
    return permissionsText(~Deno.umask(mask));
  },
});
