/** A loopback server for the tests, run as a worker because nook blocks the thread that it is on. */
const text = (body: string) => new TextEncoder().encode(body);

async function respond(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const given = (name: string) => searchParams.get(name) ?? "";
  switch (pathname) {
    case "/echo": {
      const { method, url } = request;
      const headers = Object.fromEntries(request.headers);
      return Response.json({ method, url, headers, body: await request.text() });
    }
    case "/form":
      return Response.json(
        await Promise.all(
          [...await request.formData()].map(async (
            [name, part],
          ) => [name, typeof part === "string" ? part : `file ${await part.text()}`]),
        ),
      );
    case "/status":
      return new Response("sorry", { status: Number(given("code")) });
    case "/redirect":
      return new Response("moved", {
        status: Number(given("code") || 302),
        headers: { location: given("to") || "/redirect" },
      });
    case "/endless":
      return new Response(new ReadableStream({ pull: (to) => to.enqueue(text("tick\n")) }));
    case "/stall":
      return new Response(new ReadableStream({ start: (to) => to.enqueue(text("first\n")) }));
    default:
      return new Response(text(given("body")), { headers: { "content-type": given("type") } });
  }
}

/** Promises more bytes than it sends. */
async function cutShort(listener: Deno.Listener): Promise<void> {
  for await (const connection of listener) {
    await connection.read(new Uint8Array(4096));
    await connection.write(text("HTTP/1.1 200 OK\r\ncontent-length: 100\r\n\r\npart"));
    connection.close();
  }
}

/** Answers at once, with the status that the path names, and then takes all that is sent. */
async function answerEarly(listener: Deno.Listener): Promise<void> {
  for await (const connection of listener) {
    const buffer = new Uint8Array(65536);
    await connection.read(buffer);
    const status = /\d{3}/.exec(new TextDecoder().decode(buffer))![0];
    await connection.write(text(`HTTP/1.1 ${status} X\r\ncontent-length: 0\r\n\r\n`));
    connection.readable.pipeTo(new WritableStream()).catch(() => {});
  }
}

addEventListener("message", (event) => {
  const { socket, tls } = (event as MessageEvent).data;
  const quiet = { onListen() {}, onError: () => new Response(null, { status: 500 }) };
  const local = { hostname: "127.0.0.1", port: 0 };
  const listen = (extra = {}) => Deno.serve({ ...local, ...quiet, ...extra }, respond).addr.port;
  Deno.serve({ path: socket, ...quiet }, respond);
  const broken = Deno.listen(local);
  cutShort(broken);
  const early = Deno.listen(local);
  answerEarly(early);
  const ports = {
    main: listen(),
    other: listen(),
    secure: listen(tls),
    broken: broken.addr.port,
    early: early.addr.port,
  };
  (self as unknown as Worker).postMessage(ports);
});
