import type { Handle } from "../process_host.ts";
import { openMessages } from "./channels.ts";

export interface FileEvent {
  readonly operation: "Create" | "Write" | "Remove" | "Rename";
  readonly path: string;
  readonly newPath?: string;
}

const OPERATIONS = { create: "Create", modify: "Write", remove: "Remove" } as const;

/** Gives a `FileEvent` for each change. Those within `debounceMs` of the first are summed up. */
export function watchFiles(path: string, recursive: boolean, debounceMs: number): Handle {
  const watcher = Deno.watchFs(path, { recursive });
  let batch: Deno.FsEvent[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const relay = async (to: ReadableStreamDefaultController) => {
    for await (const event of watcher) {
      if (batch.push(event) > 1) continue;
      timer = setTimeout(() => {
        for (const each of summed(batch)) to.enqueue(each);
        batch = [];
      }, debounceMs);
    }
  };
  return openMessages({
    start: (to) => void relay(to).catch((error) => to.error(error)),
    cancel() {
      clearTimeout(timer);
      watcher.close();
    },
  });
}

function summed(batch: readonly Deno.FsEvent[]): Iterable<FileEvent> {
  const events = new Map<string, FileEvent>();
  const renamed = new Set(batch.flatMap(({ paths }) => paths.length === 2 ? paths : []));
  for (const { kind, paths: [path = "", newPath] } of batch) {
    if (newPath !== undefined) events.set(path, { operation: "Rename", path, newPath });
    else if (kind === "rename") {
      // Half a rename is a move into or out of the watched folder.
      if (renamed.has(path)) continue;
      events.set(path, { operation: exists(path) ? "Create" : "Remove", path });
    } else if (kind === "create" || kind === "remove" || (kind === "modify" && !events.has(path))) {
      events.set(path, { operation: OPERATIONS[kind], path });
    }
  }
  return events.values();
}

function exists(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch {
    return false;
  }
}
