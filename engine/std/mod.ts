/** The text of the built-in modules, by the path that `use` knows them by. */
import assert from "./assert.nu" with { type: "text" };
import bench from "./bench.nu" with { type: "text" };
import dirs from "./dirs.nu" with { type: "text" };
import dt from "./dt.nu" with { type: "text" };
import formats from "./formats.nu" with { type: "text" };
import iter from "./iter.nu" with { type: "text" };
import kv from "./kv.nu" with { type: "text" };
import log from "./log.nu" with { type: "text" };
import math from "./math.nu" with { type: "text" };
import random from "./random.nu" with { type: "text" };
import std from "./std.nu" with { type: "text" };
import testing from "./testing.nu" with { type: "text" };
import util from "./util.nu" with { type: "text" };

const STD = { assert, bench, dirs, dt, formats, iter, log, math, random, testing, util };

export const BUILT_IN_MODULES: ReadonlyMap<string, string> = new Map([
  ["std", std],
  ...Object.entries(STD).map(([name, text]) => [`std/${name}`, text] as const),
  ["std-rfc", "export use std-rfc/kv *"],
  ["std-rfc/kv", kv],
]);
