import { command, Duration, Float, int, Rec, toggle } from "../../../protocol/mod.ts";
import { entriesOf } from "../../../system/files.ts";
import { sleep } from "../../../system/signals.ts";
import {
  bootTime,
  fieldsOf,
  IS_LINUX,
  kernelLines,
  kernelText,
  requireLinux,
  sizeOf,
} from "./kernel_files.ts";

const CPU_SAMPLE_MS = 400;

export const sysHost = command({
  name: "sys host",
  description: "Describe this machine's operating system, and how long it has been up.",
  isConst: true,
  io: "nothing -> record",
  examples: [["Learn the host's name", "sys host | get hostname"]],
  run() {
    const release = fieldsOf(kernelText("/etc/os-release"));
    const { os } = Deno.build;
    const name = release.get("NAME") ?? os[0]!.toUpperCase() + os.slice(1);
    const version = release.get("VERSION_ID") ?? Deno.osRelease();
    return Rec.of({
      name,
      os_version: version,
      long_os_version: IS_LINUX ? `Linux (${name} ${version})` : `${name} ${version}`,
      kernel_version: Deno.osRelease(),
      hostname: Deno.hostname(),
      uptime: new Duration(int(BigInt(Math.floor(Deno.osUptime())) * 1_000_000_000n)),
      boot_time: bootTime(),
    });
  },
});

export const sysMem = command({
  name: "sys mem",
  description: "Tell how much memory and swap there is, and how much is in use.",
  io: "nothing -> record",
  examples: [["Check for room", "(sys mem).available <= (sys mem).total", "true"]],
  run() {
    const { total, free, available, swapTotal, swapFree } = Deno.systemMemoryInfo();
    return Rec.of({
      total: sizeOf(total),
      free: sizeOf(free),
      used: sizeOf(total - (available || free)),
      available: sizeOf(available || free),
      "swap total": sizeOf(swapTotal),
      "swap free": sizeOf(swapFree),
      "swap used": sizeOf(swapTotal - swapFree),
    });
  },
});

export const sysCpu = command({
  name: "sys cpu",
  description: "List the processor's cores.",
  io: "nothing -> table",
  flags: { long: toggle("Also measure how busy each is, which takes a moment", "l") },
  examples: [["Count the cores", "(sys cpu | length) > 0", "true"]],
  run({ flags }) {
    if (flags.long) requireLinux("sys cpu --long");
    const usage = flags.long ? cpuUsage() : [];
    const listed = kernelText("/proc/cpuinfo").split("\n\n").map(fieldsOf)
      .filter((core) => core.has("processor"));
    const length = listed.length || navigator.hardwareConcurrency;
    return Array.from({ length }, (_, i) =>
      Rec.of({
        name: `cpu${i}`,
        brand: listed[i]?.get("model name") ?? "",
        vendor_id: listed[i]?.get("vendor_id") ?? "",
        freq: parseInt(listed[i]?.get("cpu MHz") ?? "0"),
        load_average: Deno.loadavg().map((load) => load.toFixed(2)).join(", "),
        cpu_usage: usage[i],
      }));
  },
});

function cpuUsage(): Float[] {
  const sample = () =>
    kernelLines("/proc/stat").filter((line) => /^cpu\d/.test(line)).map((line) => {
      const ticks = line.split(" ").slice(1, 9).map(Number);
      return { all: ticks.reduce((sum, each) => sum + each), idle: ticks[3]! + ticks[4]! };
    });
  const before = sample();
  sleep(CPU_SAMPLE_MS);
  return sample().map(({ all, idle }, i) => {
    const busy = 1 - (idle - before[i]!.idle) / (all - before[i]!.all);
    return new Float(Math.round(busy * 1000) / 10 || 0);
  });
}

export const sysNet = command({
  name: "sys net",
  description: "List the network interfaces, with their addresses and traffic.",
  io: "nothing -> table",
  examples: [["List every address", "sys net | get ip | flatten | get address"]],
  run() {
    const addresses = Map.groupBy(Deno.networkInterfaces(), ({ name }) => name);
    const devices = entriesOf("/sys/class/net").map(({ name }) => name);
    return [...new Set([...devices, ...addresses.keys()])].map((name) => {
      const file = (part: string) => kernelText(`/sys/class/net/${name}/${part}`);
      const traffic = (way: string) => IS_LINUX ? sizeOf(file(`statistics/${way}_bytes`)) : null;
      const own = addresses.get(name) ?? [];
      const ip = own.map(({ address, family }) =>
        Rec.of({
          address,
          protocol: family.toLowerCase(),
          loop: /^(?:127\.|::1$)/.test(address),
          multicast: /^(?:2(?:2[4-9]|3\d)\.|ff)/.test(address),
        })
      );
      const mac = own[0]?.mac ?? file("address");
      return Rec.of({ name, mac, ip, sent: traffic("tx"), recv: traffic("rx") });
    });
  },
});

export const sysTemp = command({
  name: "sys temp",
  description: "List the temperature sensors' readings, in degrees Celsius.",
  io: "nothing -> table",
  examples: [["Find what runs hot", "sys temp | where temp > 80"]],
  run() {
    requireLinux("sys temp");
    return entriesOf("/sys/class/hwmon").flatMap((chip) => {
      const folder = `/sys/class/hwmon/${chip.name}`;
      const sensors = entriesOf(folder).flatMap(({ name }) =>
        /^temp\d+(?=_input)/.exec(name) ?? []
      );
      return sensors.map((sensor) => {
        const part = (name: string) => kernelText(`${folder}/${sensor}_${name}`);
        const degrees = (name: string) => part(name) ? new Float(+part(name) / 1000) : undefined;
        return Rec.of({
          unit: `${kernelText(`${folder}/name`)} ${part("label") || sensor}`,
          temp: degrees("input") ?? null,
          high: degrees("highest") ?? degrees("input") ?? null,
          critical: degrees("crit"),
        });
      });
    });
  },
});

export const sysUsers = command({
  name: "sys users",
  description: "List this machine's own user accounts, with their groups.",
  io: "nothing -> table",
  examples: [["Find who may use sudo", "sys users | where 'sudo' in $it.groups | get name"]],
  run() {
    requireLinux("sys users");
    const table = (path: string) =>
      kernelLines(path).map((line) => line.split(":")).filter((row) => /^\d+$/.test(row[2] ?? ""));
    const all = table("/etc/group");
    return table("/etc/passwd").map(([name, , id, main]) => {
      const own = all.filter(([, , group, users]) =>
        group === main || users?.split(",").includes(name!)
      );
      return Rec.of({ id: Number(id), name, groups: own.map(([group]) => group!) });
    });
  },
});
