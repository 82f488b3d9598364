import {
  arg,
  command,
  flag,
  notSupported,
  type PipelineData,
  shellError,
  Stream,
  type Value,
} from "../../../protocol/mod.ts";
import { exchange } from "./exchange.ts";
import { connectionFlags, contentTypeFlag, rawFlag, redirectFlag, requestFlags } from "./flags.ts";

const URL_PARAMETER = { URL: arg("string", "The address") };
const DATA_PARAMETER = { data: arg("any", "The body, if it is not piped in") };
const headFlags = { ...requestFlags, ...connectionFlags, ...redirectFlag };
const getFlags = { ...headFlags, ...rawFlag };
const parsing = {
  details: "The response is parsed by the `from` command that its content type names, if any.",
  searchTerms: ["network", "fetch", "request", "curl"],
  needs: ["from *"],
};

/** An argument wins over the input. */
function bodyFrom(argument: Value | undefined, input: PipelineData): PipelineData | undefined {
  if (argument === undefined) return input ?? undefined;
  if (input instanceof Stream) input.close();
  return argument;
}

export const http = command({
  name: "http",
  description: "Fetch from a URL, or post to it if given data.",
  ...parsing,
  needs: (literals) => [literals.length === 0 ? "help" : "from *"],
  io: "nothing -> any",
  optional: { ...URL_PARAMETER, ...DATA_PARAMETER },
  flags: { ...contentTypeFlag, ...requestFlags, ...rawFlag, ...redirectFlag },
  examples: [["Fetch a page", "http https://example.com"]],
  waits: true,
  run({ URL: url, data, flags }, input, call) {
    if (url === undefined) return call.invoke("help", null, { positional: ["http"] });
    const body = bodyFrom(data, input);
    return exchange(body === undefined ? "GET" : "POST", url, body, flags, call);
  },
});

export const httpGet = command({
  name: "http get",
  description: "Fetch what is at a URL.",
  ...parsing,
  io: "nothing -> any",
  required: URL_PARAMETER,
  flags: getFlags,
  examples: [
    ["Read JSON from an API", "http get -H {accept: application/json} https://example.com/items"],
    ["Download a large file", "http get --raw https://example.com/big.iso | save big.iso"],
  ],
  waits: true,
  run: ({ URL: url, flags }, _, call) => exchange("GET", url, undefined, flags, call),
});

export const httpSenders = Object.entries({
  post: "Send data to a URL.",
  put: "Replace what is at a URL.",
  patch: "Change part of what is at a URL.",
}).map(([verb, description]) =>
  command({
    name: `http ${verb}`,
    description,
    ...parsing,
    io: "any -> any",
    required: URL_PARAMETER,
    optional: DATA_PARAMETER,
    flags: { ...getFlags, ...contentTypeFlag },
    examples: [
      [
        "Send a record as JSON",
        `http ${verb} -t application/json https://example.com/items {n: 1}`,
      ],
      ["Stream a file", `open --raw log.txt | http ${verb} https://example.com/logs`],
    ],
    waits: true,
    run({ URL: url, data, flags }, input, call) {
      const body = bodyFrom(data, input);
      if (body !== undefined) return exchange(verb.toUpperCase(), url, body, flags, call);
      throw shellError("error", "Data must be provided through the pipeline or as an argument", {
        label: "has nothing to send",
      });
    },
  })
);

export const httpDelete = command({
  name: "http delete",
  description: "Delete what is at a URL.",
  ...parsing,
  io: "any -> any",
  required: URL_PARAMETER,
  flags: { ...getFlags, ...contentTypeFlag, data: flag("any", "A body to send", "d") },
  examples: [["Delete an item", "http delete https://example.com/items/7"]],
  waits: true,
  run: ({ URL: url, flags }, input, call) =>
    exchange("DELETE", url, bodyFrom(flags.data, input), flags, call),
});

export const httpHead = command({
  name: "http head",
  description: "Fetch only the headers of what is at a URL.",
  io: "nothing -> any",
  required: URL_PARAMETER,
  flags: headFlags,
  examples: [["Learn a size", "http head https://example.com | where name == content-length"]],
  waits: true,
  run: ({ URL: url, flags }, _, call) => exchange("HEAD", url, undefined, flags, call),
});

export const httpOptions = command({
  name: "http options",
  description: "Ask what a URL allows, and give the headers of the answer.",
  io: "nothing -> any",
  required: URL_PARAMETER,
  flags: { ...requestFlags, ...connectionFlags },
  examples: [["List the methods", "http options https://example.com | where name == allow"]],
  waits: true,
  run: ({ URL: url, flags }, _, call) => exchange("OPTIONS", url, undefined, flags, call),
});

export const httpPool = command({
  name: "http pool",
  description: "Not supported: set up the pool of connections.",
  io: "nothing -> any",
  flags: {
    insecure: requestFlags.insecure,
    "allow-errors": requestFlags["allow-errors"],
    "unix-socket": connectionFlags["unix-socket"],
    ...redirectFlag,
  },
  examples: [],
  run() {
    throw notSupported("`http pool`", undefined, "Give --pool and these flags to each request.");
  },
});
