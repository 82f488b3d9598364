// deno-fmt-ignore-file
// Written by `deno task catalog`.
import type { CommandGroup } from "../engine/registry.ts";

export const CATALOG: readonly CommandGroup[] = [
  {
    category: "core",
    load: () => import("./core/mod.ts"),
    names: ["do","echo"],
  },
  {
    category: "filters",
    load: () => import("./filters/mod.ts"),
    names: ["each"],
  },
  {
    category: "formats",
    load: () => import("./formats/mod.ts"),
    names: ["to nuon"],
  },
  {
    category: "strings",
    load: () => import("./strings/mod.ts"),
    names: ["str reverse"],
  },
];
