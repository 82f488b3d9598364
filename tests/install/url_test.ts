/** Running and installing from a URL, with nothing in Deno's cache. */
import { existsSync } from "node:fs";
import { assertSdkImports, assertWorks, newMachine, outputOf, ROOT } from "./routes.ts";

/** Serves the source as a code host does: as plain text. */
function serveSource(): Deno.HttpServer<Deno.NetAddr> {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const path = ROOT + new URL(request.url).pathname;
    return existsSync(path)
      ? new Response(Deno.readTextFileSync(path))
      : new Response(null, { status: 404 });
  });
}

Deno.test("`deno run` of a URL works, and a plugin can import the SDK from one", async () => {
  await using server = serveSource();
  using box = newMachine();
  const url = `http://127.0.0.1:${server.addr.port}`;
  const nook = [Deno.execPath(), "run", "-A", `${url}/main.ts`];
  await assertWorks(box, nook);
  await assertSdkImports(box, nook, `${url}/plugins/sdk/mod.ts`);
});

Deno.test("`deno install` of a URL gives a command that no longer needs the server", async () => {
  using box = newMachine();
  Deno.symlinkSync(Deno.execPath(), `${box.bin}/deno`);
  {
    await using server = serveSource();
    const url = `http://127.0.0.1:${server.addr.port}/main.ts`;
    outputOf(await box.run([Deno.execPath(), "install", "-g", "-A", "--name", "nook", url]));
  }
  await assertWorks(box, [`${box.home}/.deno/bin/nook`]);
});
