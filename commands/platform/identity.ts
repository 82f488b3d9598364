import { command, shellError } from "../../protocol/mod.ts";
import { effectiveUser, userName } from "../../system/accounts.ts";

export const whoami = command({
  name: "whoami",
  description: "Give the name of the user that nook runs as.",
  io: "nothing -> string",
  examples: [["Greet the user", '$"Hello, (whoami)"']],
  run(_, __, { env }) {
    const id = effectiveUser();
    const name = (id === null ? undefined : userName(id)) ?? env.text("USER") ??
      env.text("USERNAME");
    if (name !== undefined) return name;
    throw shellError("error", "Failed to get username", { label: `user ${id} has no name` });
  },
});

export const isAdmin = command({
  name: "is-admin",
  description: "Tell whether nook runs as root, or as an administrator.",
  category: "core",
  searchTerms: ["root", "superuser", "sudo"],
  io: "nothing -> bool",
  examples: [["Choose a prompt", "if (is-admin) { '#' } else { '$' }"]],
  run() {
    if (Deno.build.os !== "windows") return effectiveUser() === 0;
    // Windows lets only an elevated process list sessions.
    return new Deno.Command("net", { args: ["session"] }).outputSync().success;
  },
});
