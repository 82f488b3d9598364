/** The order in which `v9` comes before `v10`. */

/** Runs of digits compare as numbers. Where all else is equal, fewer leading zeros come first. */
export function compareWithNumerals(a: string, b: string): number {
  let i = 0;
  let j = 0;
  let padding = 0;
  let followsNumeral = false;
  while (i < a.length && j < b.length) {
    const endA = numeralEnd(a, i);
    const endB = endA > i ? numeralEnd(b, j) : j;
    if (endB > j) {
      padding ||= (endA - i) - (endB - j);
      i = zerosEnd(a, i, endA);
      j = zerosEnd(b, j, endB);
      let order = (endA - i) - (endB - j);
      while (order === 0 && i < endA) order = a.charCodeAt(i++) - b.charCodeAt(j++);
      if (order !== 0) return order;
      followsNumeral = true;
    } else if (a.charCodeAt(i) === b.charCodeAt(j)) {
      i++;
      j++;
      followsNumeral = false;
    } else {
      const x = a.codePointAt(i)!;
      const y = b.codePointAt(j)!;
      // As in Nushell, a wide character after a number precedes a separator: 1點 before 1-2點.
      return followsNumeral && (x > 0xff) !== (y > 0xff) ? y - x : x - y;
    }
  }
  return (a.length - i) - (b.length - j) || padding;
}

export function numeralEnd(text: string, index: number): number {
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x30 || code > 0x39) break;
  }
  return index;
}

export function zerosEnd(text: string, start: number, end: number): number {
  while (start < end && text.charCodeAt(start) === 0x30) start++;
  return start;
}
