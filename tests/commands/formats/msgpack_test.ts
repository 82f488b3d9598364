import { evaluates, rejects } from "../../support/language.ts";

evaluates("[1kb 1..2 $.a.0] | to msgpack | from msgpack", "[1000 [1 2] [a 0]]");
evaluates("2020-01-01 | to msgpack", "0x[d6 ff 5e 0b e1 00]");
evaluates("1960-01-01T00:00:00.5Z | to msgpack | from msgpack", "1960-01-01T00:00:00.5Z");
evaluates("0x[d7 ff 00 00 00 04 00 00 00 01] | from msgpack", "1970-01-01T00:00:01.000000001Z");
evaluates("1 | to msgpackz -q 99 -w 1 | from msgpackz", "1");
rejects("0x[01 02] | from msgpack", "--objects");
rejects("0x[92 01] | from msgpack", "ends inside a value");
rejects("0x[] | from msgpack", "no data");
rejects("0x[d4 01 00] | from msgpack", "Unknown MessagePack extension");
rejects("0x[01 02] | from msgpackz", "damaged");
rejects("open deep.msgpack", "limit", {
  "deep.msgpack": new Uint8Array(600).fill(0x91).with(-1, 1),
});
rejects("1..9999 | to msgpackz | bytes at 0..500 | from msgpackz --objects", "ends too soon");
