/** The environment's side of overlays: each keeps the changes made while it was on top. */
import type { OverlayChange } from "../parser/ast.ts";
import { Environment, type OverlayStack, Rec, shellError, type Value } from "../protocol/mod.ts";
import type { Frame } from "./frame.ts";

type Layer = OverlayStack["layers"][number];

const UNTOUCHED: OverlayStack = {
  layers: [{ name: "zero", isActive: true, changes: new Map() }],
  settled: Rec.empty,
};

/** The layers, lowest first, with the latest changes credited to the top one. */
export function overlayLayers({ record, overlays = UNTOUCHED }: Environment): Layer[] {
  const top = overlays.layers.findLastIndex(({ isActive }) => isActive);
  const changes = new Map(overlays.layers[top]!.changes);
  for (const key of new Set([...record.keys, ...overlays.settled.keys])) {
    if (record.get(key) !== overlays.settled.get(key)) changes.set(key, record.get(key));
  }
  return overlays.layers.with(top, { ...overlays.layers[top]!, changes });
}

function stacked(layers: readonly Layer[]): Environment {
  const variables = new Map<string, Value>();
  for (const [key, value] of layers.flatMap((layer) => layer.isActive ? [...layer.changes] : [])) {
    if (value === undefined) variables.delete(key);
    else variables.set(key, value);
  }
  const settled = Rec.from(variables);
  return new Environment(settled, { layers, settled });
}

export function changeOverlay(frame: Frame, change: OverlayChange): null {
  const layers = overlayLayers(frame.env);
  if ("use" in change) {
    const known = change.afresh ? undefined : layers.find(({ name }) => name === change.use);
    const top = { name: change.use, isActive: true, changes: known?.changes ?? new Map() };
    frame.env = stacked([...layers.filter(({ name }) => name !== change.use), top]);
    return null;
  }
  const kept = change.keep.map((name) => {
    const value = frame.env.get(name);
    if (value !== undefined) return [name, value] as const;
    throw shellError("env_variable_not_found", `Environment variable '${name}' not found`);
  });
  const rest = stacked(
    layers.map((layer) => layer.name === change.hide ? { ...layer, isActive: false } : layer),
  );
  frame.env = kept.reduce((env, [name, value]) => env.with(name, value), rest);
  return null;
}
