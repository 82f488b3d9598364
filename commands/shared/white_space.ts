/** Looking for white space in place, without making a string to test. */

/** Whether `trim` would drop the character. */
export function isSpaceAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code < 0xa0 ? code === 32 || (code >= 9 && code <= 13) : /\s/.test(text[index]!);
}

/** `text.slice(start, end).trim()`. */
export function trimmedSlice(text: string, start: number, end: number): string {
  while (start < end && isSpaceAt(text, start)) start++;
  while (end > start && isSpaceAt(text, end - 1)) end--;
  return text.slice(start, end);
}
