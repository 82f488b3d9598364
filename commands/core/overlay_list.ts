import { overlayLayers } from "../../engine/overlays.ts";
import { command, Rec } from "../../protocol/mod.ts";

export const overlayList = command({
  name: "overlay list",
  description: "List the overlays: those hidden, then those active, with the newest last.",
  io: "nothing -> table<name: string, active: bool>",
  examples: [["See the newest", "overlay new scratch; overlay list | last", "{name: scratch, active: true}"]],
  run: (_, __, call) =>
    overlayLayers(call.env).sort((a, b) => +a.isActive - +b.isActive)
      .map(({ name, isActive }) => Rec.of({ name, active: isActive })),
});
