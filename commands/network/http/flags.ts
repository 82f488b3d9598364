import { flag, type FlagValues, toggle } from "../../../protocol/mod.ts";

export const requestFlags = {
  user: flag("any", "The user name, for basic authentication", "u"),
  password: flag("any", "The password, for basic authentication", "p"),
  "max-time": flag("duration", "How long the whole exchange may take", "m"),
  headers: flag("any", "Headers to send, as a record or a list of names and values", "H"),
  insecure: toggle("Accept any TLS certificate", "k"),
  full: toggle("Give a record of the addresses, headers, body and status", "f"),
  "allow-errors": toggle("Don't fail on a status that means an error", "e"),
};

export const connectionFlags = {
  pool: toggle("Keep the connection for later requests that also say --pool"),
  "unix-socket": flag("path", "Connect to this Unix socket, not to the URL's host", "U"),
};

export const redirectFlag = {
  "redirect-mode": flag("string", "On a redirect: follow (the default), manual or error", "R", {
    choices: ["follow", "manual", "error"],
  }),
};

export const rawFlag = { raw: toggle("Give the body as it came, without parsing it", "r") };

export const contentTypeFlag = {
  "content-type": flag("any", "The body's media type; JSON and forms are encoded for you", "t"),
};

export type HttpFlags = Partial<
  FlagValues<
    & typeof requestFlags
    & typeof connectionFlags
    & typeof redirectFlag
    & typeof rawFlag
    & typeof contentTypeFlag
  >
>;
