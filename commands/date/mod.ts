// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { formatDate } from "./format.ts";
export { dateFromHuman } from "./from_human.ts";
export { dateHumanize } from "./humanize.ts";
export { intoDatetime } from "./into_datetime.ts";
export { dateNow } from "./now.ts";
export { dateListTimezone } from "./zones.ts";
export { dateToTimezone } from "./zones.ts";
