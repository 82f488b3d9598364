/**
 * The stand-in for `deno compile`: a shell script with Deno and the bundle appended. On its first
 * run it unpacks them into the user's cache; after that it only starts Deno.
 */
import { createHash } from "node:crypto";

/** The script is padded to this length, so that it can state where its cargo starts. */
const SCRIPT_BYTES = 2048;

/** Run by the Deno just unpacked, with the bundle's files as JSON on standard input. */
const UNPACK_BUNDLE =
  "for (const [name, text] of await new Response(Deno.stdin.readable).json()) " +
  "Deno.writeTextFileSync(`${Deno.args[0]}/${name}`, text)";

// Unpacking happens in a private folder that one `ln -s` publishes, so a second process, or a kill,
// never sees half of it. Variables are set in a subshell, or named for nook, so none leaks in.
function script(id: string, denoBytes: number, flags: string): string {
  return `#!/bin/sh
nook_home=\${XDG_CACHE_HOME:-\${HOME:-/nonexistent}/.cache}/nook/${id}
[ -x "$nook_home/deno" ] || nook_home=$(
  PATH=$PATH:/usr/bin:/bin; umask 077; cache=\${nook_home%/*}
  { [ -n "$XDG_CACHE_HOME$HOME" ] && mkdir -p "$cache" && [ -w "$cache" ]; } 2>/dev/null ||
    { cache=\${TMPDIR:-/tmp}/nook-$(id -u); mkdir -p "$cache" && [ -O "$cache" ]; } || exit
  if [ ! -x "$cache/${id}/deno" ]; then
    new=$(mktemp -d "$cache/${id}.XXXXXX") || exit
    tail -c +${SCRIPT_BYTES + 1} "$0" | head -c ${denoBytes} >"$new/deno" && chmod +x "$new/deno" &&
      tail -c +${SCRIPT_BYTES + denoBytes + 1} "$0" |
      DENO_DIR=$new/setup "$new/deno" eval --no-config -q '${UNPACK_BUNDLE}' "$new" &&
      { [ -x "$cache/${id}/deno" ] || [ ! -L "$cache/${id}" ] || rm -f "$cache/${id}"; } &&
      ln -sn "\${new##*/}" "$cache/${id}" 2>/dev/null || rm -rf "$new"
  fi
  [ -x "$cache/${id}/deno" ] && echo "$cache/${id}"
) || { echo "nook: can't unpack into the cache folder; set XDG_CACHE_HOME to one with room" >&2; exit 2; }
NOOK_LAUNCHER=$0 DENO_NO_UPDATE_CHECK=1 exec "$nook_home/deno" run ${flags} "$nook_home/main.js" "$@"
`;
}

export function writeSelfExtracting(
  output: string,
  bundle: string,
  flags: readonly string[],
): void {
  const runtime = Deno.readFileSync(Deno.execPath());
  const files = [...Deno.readDirSync(bundle)].map(({ name }) => name).sort()
    .map((name) => [name, Deno.readTextFileSync(`${bundle}/${name}`)]);
  const cargo = JSON.stringify(files);
  const id = createHash("sha256").update(runtime).update(cargo).digest("hex").slice(0, 16);
  const head = script(id, runtime.length, flags.join(" "));
  if (head.length > SCRIPT_BYTES) throw new Error("the unpacking script has outgrown its space");

  const draft = `${output}.new`;
  Deno.writeTextFileSync(draft, head.padEnd(SCRIPT_BYTES, "\n"), { mode: 0o755 });
  Deno.writeFileSync(draft, runtime, { append: true });
  Deno.writeTextFileSync(draft, cargo, { append: true });
  Deno.renameSync(draft, output);
}
