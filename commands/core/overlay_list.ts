import { overlayLayers } from "../../engine/overlays.ts";
import { command, Rec } from "../../protocol/mod.ts";

export const overlayList = command({
  name: "overlay list",
  description: "List the active overlays, with the newest last.",
  io: "nothing -> table<name: string, active: bool>",
  examples: [[
    "See the newest",
    "overlay new scratch; overlay list | last",
    "{name: scratch, active: true}",
  ]],
  run: (_, __, call) =>
    overlayLayers(call.env).filter(({ isActive }) => isActive)
      .map(({ name, isActive }) => Rec.of({ name, active: isActive })),
});
