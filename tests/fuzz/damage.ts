/** Programs and documents that are nearly right, which reach further into a reader than noise does. */
import { corpus } from "../conformance/programs.ts";
import { fc } from "../support/arbitraries.ts";
import type { Trial } from "./trials.ts";

const PIECES = [
  ..."()[]{}<>'\"`\\|;:,.$#@&*!?=^-+_%/ \n\t\r\0é😀09",
  ...String
    .raw`.. ... $" r#' '# 0x[ \u{ 1e999 99999999999999999999 -- => o> e>| if else let def --- <! ]]> &#`
    .split(" "),
];

function damaged<T>(
  originals: readonly (readonly T[])[],
  insertion: fc.Arbitrary<T[]>,
): fc.Arbitrary<T[]> {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 2, 9, 999), insertion);
  return fc.tuple(fc.constantFrom(...originals), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(
      ([original, edits]) =>
        edits.reduce(
          (whole, [at, cut, added]) => whole.toSpliced(at % (whole.length + 1), cut, ...added),
          [...original],
        ),
    );
}

function damagedText(originals: readonly string[]): fc.Arbitrary<string> {
  const insertion = fc.array(fc.constantFrom(...PIECES), { maxLength: 2 });
  return damaged(originals.map((text) => [...text]), insertion).map((pieces) => pieces.join(""));
}

/** Never run, since damage can make any loop endless. */
export function damagedSource(): fc.Arbitrary<Trial> {
  return damagedText(corpus().map(({ code }) => code).toArray()).map((code) => ({
    code,
    parseOnly: true,
  }));
}

const TEXTS: Record<string, string> = {
  "from csv": 'a,b\n1,"x ""y"""\n2.5,\n',
  "from tsv": "a\tb\n1\tx\n",
  "from ssv": "a  b\n1  x y\n",
  "from json": String.raw`{"a": [1, -2.5e3, null, true], /* c */ b: "\u00e9\n"}`,
  "from jsonl": '{"a": 1}\n[2]\n',
  "from nuon":
    "{a: [[x, y]; [1kb, 2sec]], b: 0x[FF], c: 1..<5, d: 2031-01-02T03:04:05Z, e: $.a.0?}",
  "from toml": 'a = 0x1f\nd = 2031-01-02T03:04:05Z\n[b.c]\ne = [1.5, {f = """\\u00e9"""}]\n[[g]]\n',
  "from yaml": "a: &x [1, {b: ~}]\nc: *x\nd: |\n  text\ne: !!binary AA==\n---\n- !filesize 1\n",
  "from xml":
    '<!DOCTYPE a [<!ENTITY e "x">]><a b="&e;"><!--c--><?d e?><f><![CDATA[g]]>&#233;</f></a>',
  "from md": "---\na: 1\n---\n# A\n\n- [x] *b* [c](d)\n\n|e|\n|-|\n|f|\n",
  "from url": "a=1&b=%C3%A9+c",
  "url parse": "https://u:p@example.org:8080/a?b=1#c",
  "into datetime": "2031-01-02 03:04:05.678 +01:30",
  "date from-human": "next friday at 10:30",
  "into duration": "1day 2.5hr",
  "into filesize": "1.5 KiB",
  "str expand": "a{b,{1..3}}c",
  "decode base64": "YWJjZA==",
  "detect columns": "a b\n1 2\n",
  "ansi strip": "\x1b[31ma\x1b]8;;b\x1b\\",
};
const MSGPACK = Uint8Array.fromHex("83a1619301cb3ff8000000000000c0a162c40200ffa163d6ff00000001");

export function damagedDocument(): fc.Arbitrary<Trial> {
  const hex = (bytes: Iterable<number>) => `0x[${Uint8Array.from(bytes).toHex()}]`;
  const texts = Object.entries(TEXTS).map(([reader, original]) =>
    damagedText([original]).map((text) => `r###'${text} '### | str substring ..-2 | ${reader}`)
  );
  const binaryReader = fc.constantFrom(
    "from msgpack",
    "from msgpackz",
    "from xlsx",
    "from ods",
    "decode utf-16",
  );
  const binaries = fc.tuple(
    damaged([[...MSGPACK]], fc.array(fc.nat(255), { maxLength: 2 })),
    binaryReader,
  )
    .map(([bytes, reader]) => `${hex(bytes)} | ${reader}`);
  return fc.oneof(...texts, { arbitrary: binaries, weight: 4 }).map((code) => ({ code }));
}
