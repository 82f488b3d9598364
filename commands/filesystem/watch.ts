import { reportError } from "../../engine/error_report.ts";
import {
  arg,
  command,
  flag,
  joinPath,
  ListStream,
  Rec,
  resolvePath,
  ShellError,
  shellError,
  toggle,
} from "../../protocol/mod.ts";
import { statOf, withPath } from "../../system/files.ts";
import { pathPattern } from "../../system/glob.ts";
import { writeStderr, writeStdout } from "../../system/stdio.ts";
import type { FileEvent } from "../../system/worker/file_events.ts";
import { receive } from "../../system/worker_channel.ts";
import { askWorker, workerHost } from "../../system/worker_client.ts";
import { countOf } from "../shared/counts.ts";
import { display } from "../shared/output.ts";

const DEBOUNCE_NANOS = 100_000_000;

export const watch = command({
  name: "watch",
  description: "Report changes to files as they happen.",
  details: "Each event's operation is Create, Write, Remove or Rename.",
  searchTerms: ["monitor", "reload", "notify"],
  io: "nothing -> nothing, nothing -> table<operation: string, path: oneof<string, nothing>, " +
    "new_path: oneof<string, nothing>>",
  required: { path: arg("path", "The file or folder to watch") },
  optional: {
    closure: arg("closure(string, string, string)", "What to run on each event's three fields"),
  },
  flags: {
    debounce: flag("duration", "How long to gather changes into one event; by default 100ms", "d"),
    glob: flag("string", "Report only paths that match this, below the watched one", "g"),
    recursive: flag("bool", "Whether to watch folders inside; by default true", "r"),
    quiet: toggle("Don't say that watching has begun", "q"),
    verbose: toggle("Log every event, matching or not", "v"),
  },
  needs: ["table"],
  examples: [["Rebuild on each change", "for _ in (watch src --glob '**/*.c') { ^make }"]],
  run({ path: given, closure, flags }, _, call) {
    const [path, span] = [resolvePath(given, call.env), call.spanOf("path")];
    if (statOf(path) === undefined) {
      throw shellError("error", "Failed to create watcher", { label: "No path was found.", span });
    }
    const filter = pathPattern(flags.glob ?? "*", call.spanOf("glob"));
    const isWanted = (each?: string) =>
      each !== undefined &&
      (filter.test(each) || filter.test(each.slice(joinPath(path, "").length)));
    const nanos = countOf(flags.debounce?.nanos ?? DEBOUNCE_NANOS, call.spanOf("debounce"));
    const begin = () => askWorker("watchFiles", path, flags.recursive ?? true, nanos / 1e6);
    const handle = withPath(path, span, begin);
    if (!flags.quiet) writeStderr(`Now watching files at "${path}". Press ctrl+c to abort.\n`);

    const events = ListStream.pulling(() => {
      for (let event; (event = receive<FileEvent>(handle));) {
        const { operation, path, newPath } = event;
        if (flags.verbose) writeStderr(`${JSON.stringify(event)}\n`);
        if (!isWanted(path) && !isWanted(newPath)) continue;
        return Rec.of({ operation, path, new_path: newPath ?? null });
      }
    }, () => workerHost.close(handle));
    if (closure === undefined) return events;
    const runner = call.closure(closure, { outputs: call.outputs.statements });
    events.forEach((event) => {
      try {
        const fields = (event as Rec).values.map((field) => field ?? "");
        display(runner.run(null, ...fields), call, writeStdout);
      } catch (error) {
        // One failed run, such as a broken build, must not end the watch.
        if (!(error instanceof ShellError)) throw error;
        writeStderr(reportError(error, call.sources));
      }
    });
    return null;
  },
});
