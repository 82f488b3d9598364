#!/usr/bin/env -S deno run --quiet --no-config --no-lock --allow-net --allow-env --allow-read --allow-write --allow-sys
import { serve } from "../sdk/mod.ts";
import { NOOK_VERSION } from "../../protocol/version.ts";
import { intoPostgres } from "./into_postgres.ts";
import { queryPostgres } from "./query_postgres.ts";

serve({ version: NOOK_VERSION, commands: [intoPostgres, queryPostgres] });
