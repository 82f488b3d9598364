import { command, DateTime, Float, notSupported, Rec, toggle } from "../../../protocol/mod.ts";
import { entriesOf, linkStatOf } from "../../../system/files.ts";
import { sleep } from "../../../system/signals.ts";
import { bootTime, fieldsOf, IS_LINUX, kernelText, sizeOf } from "./kernel_files.ts";

const SAMPLE_MS = 100;
/** The unit of the times in /proc. */
const TICK_MS = 10;
const STATES: Readonly<Record<string, string>> = {
  R: "Running",
  S: "Sleeping",
  D: "Disk sleep",
  Z: "Zombie",
  T: "Stopped",
  t: "Tracing",
  X: "Dead",
  P: "Parked",
};

export const ps = command({
  name: "ps",
  description: "List the running processes.",
  searchTerms: ["processes", "tasks", "top"],
  io: "nothing -> table",
  flags: { long: toggle("Add the command line, start time, owner and more", "l") },
  examples: [
    ["Find nook itself", "ps | where pid == $nu.pid | length", "1"],
    ["See what takes most memory", "ps | sort-by mem | last 3"],
  ],
  run({ flags }) {
    if (Deno.build.os === "windows") throw notSupported("`ps` on Windows");
    return IS_LINUX ? fromProc(flags.long) : fromPs(flags.long);
  },
});

/** A process's name, and its other fields by the numbers that proc(5) gives them. */
function statOf(pid: number) {
  const [, name, state, rest] = /\((.*)\) (\S) (.*)/s.exec(kernelText(`/proc/${pid}/stat`)) ?? [];
  const fields = rest?.split(" ");
  const field = (number: number) => Number(fields![number - 4]);
  return fields &&
    { name, state: state!, field, ticks: field(14) + field(15), at: performance.now() };
}

function fromProc(isLong: boolean): Rec[] {
  const pids = entriesOf("/proc").map(({ name }) => Number(name)).filter(Number.isInteger);
  const samples = pids.sort((a, b) => a - b).map(statOf);
  sleep(SAMPLE_MS);
  const boot = bootTime().epochNanos;
  return pids.flatMap((pid, i) => {
    const [before, now] = [samples[i], statOf(pid)];
    if (before === undefined || now === undefined) return [];
    const { name, state, field } = now;
    const status = fieldsOf(kernelText(`/proc/${pid}/status`));
    const memory = (key: string) => sizeOf(parseInt(status.get(key) ?? "0") * 1024);
    const cpu = new Float((now.ticks - before.ticks) * TICK_MS * 100 / (now.at - before.at));
    const short = { pid, ppid: field(4), name, status: STATES[state] ?? "Unknown", cpu };
    return Rec.of({
      ...short,
      mem: memory("VmRSS"),
      virtual: memory("VmSize"),
      ...isLong && {
        command: kernelText(`/proc/${pid}/cmdline`).replace(/[\0\n\t]/g, " ").trim() || name,
        start_time: DateTime.local(boot + BigInt(field(22) * TICK_MS) * 1_000_000n),
        user_id: linkStatOf(`/proc/${pid}`)?.uid ?? null,
        process_group_id: field(5),
        session_id: field(6),
        priority: field(18),
        process_threads: field(20),
        working: memory("VmRSS"),
        paged: memory("VmSwap"),
        cwd: folderOf(pid),
      },
    });
  });
}

function folderOf(pid: number): string {
  try {
    return Deno.readLinkSync(`/proc/${pid}/cwd`);
  } catch {
    return "";
  }
}

/** Where there is no /proc, the system's own `ps` is the only public way to learn this. */
export function fromPs(isLong: boolean): Rec[] {
  const list = (columns: string) => {
    const args = ["-A", "-ww", ...columns.split(" ").flatMap((column) => ["-o", `${column}=`])];
    const text = new TextDecoder().decode(
      new Deno.Command("/bin/ps", { args }).outputSync().stdout,
    );
    return text.trim().split("\n").map((line) => line.trim().split(/ +/));
  };
  const commands = new Map(isLong ? list("pid args").map(([pid, ...args]) => [pid, args]) : []);
  return list("pid ppid state pcpu rss vsz uid pgid comm").map((fields) => {
    const [pid, ppid, state, cpu, mem, virtual, user, group, ...path] = fields;
    return Rec.of({
      pid: Number(pid),
      ppid: Number(ppid),
      name: path.join(" ").replace(/.*\//, ""),
      status: STATES[state![0]!] ?? "Unknown",
      cpu: new Float(Number(cpu!.replace(",", "."))),
      mem: sizeOf(Number(mem) * 1024),
      virtual: sizeOf(Number(virtual) * 1024),
      ...isLong && {
        command: commands.get(pid)?.join(" ") ?? "",
        user_id: Number(user),
        process_group_id: Number(group),
      },
    });
  });
}
