/** Bundles nook, and the first-party plugins, into plain JavaScript. */

export const ROOT: string = `${import.meta.dirname}/..`;

/** How V8 is tuned for the bundle. `bin/nook` repeats this. */
export const V8_FLAGS = "--v8-flags=" + [
  // Compiles every function at once, so that the code cache holds them all.
  "--no-lazy",
  // Spares start-up a collection, and keeps a long stream from growing the young generation.
  "--min-semi-space-size=4",
  "--max-semi-space-size=4",
  // Spares a growing table its first few full collections.
  "--initial-old-space-size=128",
  // A large table is limited by the machine's memory rather than by V8's default.
  "--max-old-space-size=65536",
].join();

/** Runs the Deno that is running this tool. */
export function deno(args: readonly string[], env: Record<string, string> = {}) {
  const { success, stderr } = new Deno.Command(Deno.execPath(), { args: [...args], env, cwd: ROOT })
    .outputSync();
  return { success, message: new TextDecoder().decode(stderr).trim() };
}

function bundle(...args: string[]): void {
  const { success, message } = deno(["bundle", "--quiet", "--minify", ...args]);
  if (!success) throw new Error(message);
}

function* filesIn(folder: string): Generator<string> {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* filesIn(`${folder}/${name}`);
    else yield `${folder}/${name}`;
  }
}

function sourcesMatching(pattern: RegExp): string[] {
  return ["system", "engine", "commands", "plugins", "shell", "storage"]
    .flatMap((folder) => [...filesIn(`${ROOT}/${folder}`)]).filter((path) => pattern.test(path));
}

const baseName = (path: string) => path.slice(path.lastIndexOf("/") + 1, -".ts".length);

function split(folder: string, entries: readonly string[]): void {
  bundle("--config", `${ROOT}/deno.json`, "--code-splitting", "--outdir", folder, ...entries);
}

/**
 * The bundler makes a chunk for each set of entry points that reach some code, which cuts start-up
 * into dozens of files at a tenth of a millisecond each. If every entry point that loads later
 * imports all of them, bundling again joins them.
 */
function shareStartUp(folder: string): void {
  const imports = Deno.readTextFileSync(`${folder}/main.js`).match(/"\.\/chunk-\w+\.js"/g)!;
  for (const path of [...filesIn(folder)]) {
    // A worker must be given its interrupt flag before it loads any of the shared code.
    if (/\/chunk-\w+\.js$|_worker\.js$/.test(path)) continue;
    Deno.writeTextFileSync(path, imports.map((file) => `\nimport ${file};`).join(""), {
      append: true,
    });
  }
}

/**
 * Writes `main.js`, a file for each worker, and the chunks that they load on demand, side by side
 * in a new folder. Gives all their paths.
 */
export function bundleShell(folder: string): string[] {
  const workers = sourcesMatching(/_worker\.ts$/);
  // Entry points that share a folder keep the output flat, which is where chunks look for workers.
  const scratch = Deno.makeTempDirSync();
  try {
    const names = [`${ROOT}/main.ts`, ...workers].map((source) => {
      const url = JSON.stringify(new URL(`file://${source}`).href);
      Deno.writeTextFileSync(`${scratch}/${baseName(source)}.ts`, `import ${url};`);
      return baseName(source);
    });
    split(`${scratch}/draft`, names.map((name) => `${scratch}/${name}.ts`));
    shareStartUp(`${scratch}/draft`);
    split(folder, names.map((name) => `${scratch}/draft/${name}.js`));
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
  const files = [...filesIn(folder)];
  for (const path of files) {
    const code = Deno.readTextFileSync(path)
      .replace(/"[./\w]*\/(\w+_worker)\.ts"/g, '"./$1.js"')
      // Before it starts, `deno run` reads every file that it can see might be imported.
      .replace(/\bimport\(("\.\/[\w-]+\.js")\)/g, "import(String($1))");
    Deno.writeTextFileSync(path, code);
  }
  return files;
}

/** Writes each plugin as one executable file. */
export function bundlePlugins(folder: string): void {
  for (const source of sourcesMatching(/\/nu_plugin_\w+\.ts$/)) {
    const output = `${folder}/${baseName(source)}`;
    bundle("--output", output, source);
    Deno.chmodSync(output, 0o755);
  }
}

/** Makes an empty folder at the path, in the place of whatever was there. */
export function freshFolder(path: string): string {
  Deno.mkdirSync(path, { recursive: true });
  Deno.removeSync(path, { recursive: true });
  Deno.mkdirSync(path);
  return path;
}
