/** The client is CommonJS. Once bundled, it looks for a global `require` to reach Node's modules. */
import { createRequire } from "node:module";

Reflect.set(globalThis, "require", createRequire(import.meta.url));
