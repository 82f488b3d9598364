import type { Wiring } from "../../../engine/threads/messages.ts";
import { ItemWorker } from "../../../engine/threads/worker.ts";
import { CATALOG } from "../../catalog.ts";
import { runOn } from "../each.ts";

export function itemWorker(wiring: Wiring): ItemWorker {
  return new ItemWorker(wiring, CATALOG, runOn);
}
