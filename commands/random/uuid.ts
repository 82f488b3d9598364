import {
  type Call,
  command,
  concatBytes,
  encodeUtf8,
  flag,
  incompatibleParameters,
  incorrectValue,
  missingParameter,
} from "../../protocol/mod.ts";
import { randomBytes } from "./source.ts";

/** The flags that each version needs; it takes no others. */
const NEEDS: Readonly<Record<string, readonly string[]>> = {
  1: ["mac"],
  3: ["namespace", "name"],
  4: [],
  5: ["namespace", "name"],
  7: [],
};
/** The standard namespaces differ in one digit. */
const NAMESPACES = new Map([["dns", 0], ["url", 1], ["oid", 2], ["x500", 4]]);
/** Version 1 counts tenths of microseconds from October 1582. */
const TICKS_BEFORE_1970 = 122_192_928_000_000_000n;

export const randomUuid = command({
  name: "random uuid",
  description: "Make a UUID.",
  searchTerms: ["guid", "identifier"],
  io: "nothing -> string",
  flags: {
    version: flag("int", "The version: 1, 3, 4, 5 or 7; 4 by default", "v"),
    namespace: flag("string", "For versions 3 and 5: dns, url, oid, x500 or a UUID", "n"),
    name: flag("string", "For versions 3 and 5: the name to hash", "s"),
    mac: flag("string", "For version 1: the MAC address", "m"),
  },
  examples: [
    ["One that sorts by time", "random uuid --version 7"],
    [
      "One made from a name",
      "random uuid -v 3 -n dns -s a",
      "'4c104dd0-4821-30d5-9ce3-0e7a1f8b7c0d'",
    ],
  ],
  run({ flags }, _, call) {
    const version = Number(flags.version ?? 4);
    const needs = NEEDS[version];
    if (needs === undefined) {
      throw incorrectValue("the UUID version must be 1, 3, 4, 5 or 7", call.spanOf("version"));
    }
    for (const name of ["mac", "namespace", "name"] as const) {
      if (needs.includes(name) === (flags[name] !== undefined)) continue;
      if (flags[name] === undefined) throw missingParameter(name);
      throw incompatibleParameters(`version ${version} does not take ${name}`, call.spanOf(name));
    }
    if (version === 4) return crypto.randomUUID();
    if (version === 1) return uuidText(fromClockAndNode(flags.mac!, call), version);
    if (version === 7) return uuidText(hex(Date.now(), 12) + randomBytes(10).toHex(), version);
    // Loaded here, since it is slow to load and the usual versions do without it.
    const hash = process.getBuiltinModule("node:crypto").createHash(version === 3 ? "md5" : "sha1");
    hash.update(concatBytes([namespaceOf(flags.namespace!, call), encodeUtf8(flags.name!)]));
    return uuidText(hash.digest("hex"), version);
  },
});

function hex(number: number | bigint, digits: number): string {
  return number.toString(16).padStart(digits, "0");
}

/** Sets the version and variant bits in 32 hexadecimal digits, and adds the dashes. */
function uuidText(digits: string, version: number): string {
  const variant = hex(parseInt(digits[16]!, 16) & 3 | 8, 1);
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-${version}${digits.slice(13, 16)}-` +
    `${variant}${digits.slice(17, 20)}-${digits.slice(20, 32)}`;
}

function fromClockAndNode(mac: string, call: Call): string {
  if (!/^[\da-f]{2}(:[\da-f]{2}){5}$/i.test(mac)) {
    throw incorrectValue("a MAC address has the form XX:XX:XX:XX:XX:XX", call.spanOf("mac"));
  }
  const ticks = hex(Temporal.Now.instant().epochNanoseconds / 100n + TICKS_BEFORE_1970, 16);
  return ticks.slice(8) + ticks.slice(4, 8) + ticks.slice(0, 4) + randomBytes(2).toHex() +
    mac.replaceAll(":", "").toLowerCase();
}

function namespaceOf(written: string, call: Call): Uint8Array {
  const standard = NAMESPACES.get(written.toLowerCase());
  const digits = standard === undefined
    ? written.replaceAll("-", "")
    : `6ba7b81${standard}9dad11d180b400c04fd430c8`;
  if (/^[\da-f]{32}$/i.test(digits)) return Uint8Array.fromHex(digits);
  throw incorrectValue("a namespace is dns, url, oid, x500 or a UUID", call.spanOf("namespace"));
}
