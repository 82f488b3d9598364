/** The text of the built-in modules, by the path that `use` knows them by. */
import { toNuon } from "../../protocol/nuon_writer.ts";
import { colorConfig } from "../config_defaults.ts";
import assert from "./assert.nu" with { type: "text" };
import bench from "./bench.nu" with { type: "text" };
import clip from "./clip.nu" with { type: "text" };
import config from "./config.nu" with { type: "text" };
import dirs from "./dirs.nu" with { type: "text" };
import dt from "./dt.nu" with { type: "text" };
import formats from "./formats.nu" with { type: "text" };
import help from "./help.nu" with { type: "text" };
import input from "./input.nu" with { type: "text" };
import iter from "./iter.nu" with { type: "text" };
import log from "./log.nu" with { type: "text" };
import math from "./math.nu" with { type: "text" };
import random from "./random.nu" with { type: "text" };
import testing from "./testing.nu" with { type: "text" };
import util from "./util.nu" with { type: "text" };
import xml from "./xml.nu" with { type: "text" };
import std from "./std.nu" with { type: "text" };
import rfcConversions from "./rfc/conversions.nu" with { type: "text" };
import rfcDate from "./rfc/date.nu" with { type: "text" };
import rfcIter from "./rfc/iter.nu" with { type: "text" };
import rfcKv from "./rfc/kv.nu" with { type: "text" };
import rfcPath from "./rfc/path.nu" with { type: "text" };
import rfcPb from "./rfc/pb.nu" with { type: "text" };
import rfcRandom from "./rfc/random.nu" with { type: "text" };
import rfcStr from "./rfc/str.nu" with { type: "text" };
import rfcTables from "./rfc/tables.nu" with { type: "text" };
import rfcUrl from "./rfc/url.nu" with { type: "text" };
import rfcXml from "./rfc/xml.nu" with { type: "text" };
import rfc from "./rfc/rfc.nu" with { type: "text" };

export const BUILT_IN_MODULES: ReadonlyMap<string, string> = new Map([
  ["std", std],
  ["std/assert", assert],
  ["std/bench", bench],
  ["std/clip", clip],
  ["std/config", config.replace("COLOR_CONFIG", toNuon(colorConfig()))],
  ["std/dirs", dirs],
  ["std/dt", dt],
  ["std/formats", formats],
  ["std/help", help],
  ["std/input", input],
  ["std/iter", iter],
  ["std/log", log],
  ["std/math", math],
  ["std/random", random],
  ["std/testing", testing],
  ["std/util", util],
  ["std/xml", xml],
  ["std-rfc", rfc],
  ["std-rfc/conversions", rfcConversions],
  ["std-rfc/date", rfcDate],
  ["std-rfc/iter", rfcIter],
  ["std-rfc/kv", rfcKv],
  ["std-rfc/path", rfcPath],
  ["std-rfc/pb", rfcPb],
  ["std-rfc/random", rfcRandom],
  ["std-rfc/str", rfcStr],
  ["std-rfc/tables", rfcTables],
  ["std-rfc/url", rfcUrl],
  ["std-rfc/xml", rfcXml],
]);
