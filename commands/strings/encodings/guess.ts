/** An encoding, the letters typical of its language, and the share of non-ASCII text they make up. */
const CANDIDATES: readonly (readonly [string, RegExp, number])[] = [
  ["shift_jis", /[ぁ-ヿ]/g, 0.2],
  ["euc-jp", /[ぁ-ヿ]/g, 0.2],
  ["windows-1251", /[а-яё]/g, 0.7],
  ["koi8-r", /[а-яё]/g, 0.8],
  ["euc-kr", /[가-힣]/g, 0.9],
  ["big5", /[的一是不了在人有我這個中]/g, 0.08],
  ["gbk", /[一-鿿]/g, 0.7],
];

const SAMPLE_SIZE = 65536;
/** Fewer bytes outside ASCII than this say too little. */
const LEAST_EVIDENCE = 6;

/** The likeliest encoding of bytes that are not UTF-8. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const high = sample.filter((byte) => byte > 0x7f).length;
  const paired = sample.filter((byte, i) => byte > 0x7f && sample[i - 1]! > 0x7f).length;
  // In Western text accented letters stand alone; in other scripts they come in runs.
  if (high < LEAST_EVIDENCE || paired < high / 3) return "windows-1252";
  const likely = CANDIDATES.find(([encoding, typical, share]) => {
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const count = (letters: RegExp) => text.match(letters)?.length ?? 0;
    return !text.includes("\ufffd") && count(typical) >= share * count(/\P{ASCII}/gu);
  });
  return likely?.[0] ?? "windows-1252";
}
