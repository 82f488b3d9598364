import assert from "node:assert/strict";
import { inSandbox } from "../support/executable.ts";
import { needing } from "../support/programs.ts";

inSandbox("a time without an offset is in the local zone, daylight saving and all", async (box) => {
  box.env.TZ = "America/New_York";
  const { stdout } = await box.nook(
    "-c",
    `['2024-01-01 12:00' '2024-07-01 12:00' '2024-11-03 01:30' '2024-03-10 02:30']
    | format date %z
    | append ('2024-11-03 01:30' | detect type | format date %z)
    | append (2024-07-01 | date to-timezone local | format date %z) | str join ' '`,
  );
  assert.equal(stdout.trim(), "-0500 -0400 -0500 -0500 -0500 -0400");
}, needing("the TZ variable"));
