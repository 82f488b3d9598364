import type { Engine } from "../engine/engine.ts";

/** Repeats a parse until it finds loaded all the commands and built-in modules that it names. */
export async function parseUntilLoaded<T>(engine: Engine, parse: () => T): Promise<T> {
  while (true) {
    const parsed = parse();
    const missed = await Promise.all([engine.registry.loadMissed(), engine.files.loadMissed()]);
    if (!missed.includes(true)) return parsed;
  }
}
