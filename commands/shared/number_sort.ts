/** A stable radix sort of doubles, which needs no call for each comparison. */

/** Under this many, moving each into place is quicker than counting. */
const FEW = 64;

/** Sorts `order`, and `keys` with it: `keys[i]` belongs to `order[i]`, and is neither NaN nor -0. */
export function sortByNumbers(order: Uint32Array, keys: Float64Array): void {
  let sorted = 1;
  while (sorted < keys.length && keys[sorted - 1]! <= keys[sorted]!) sorted++;
  if (sorted < keys.length) (keys.length < FEW ? insertEach : sortByBytes)(order, keys);
}

function insertEach(order: Uint32Array, keys: Float64Array): void {
  for (let i = 1; i < keys.length; i++) {
    const position = order[i]!;
    const key = keys[i]!;
    let at = i;
    for (; at > 0 && keys[at - 1]! > key; at--) {
      order[at] = order[at - 1]!;
      keys[at] = keys[at - 1]!;
    }
    order[at] = position;
    keys[at] = key;
  }
}

const byteStarts = new Int32Array(256);

function sortByBytes(order: Uint32Array, keys: Float64Array): void {
  const { length } = order;
  let from: Batch = {
    order,
    keys,
    bytes: new Uint8Array(keys.buffer, keys.byteOffset, length * 8),
  };
  const spare = new ArrayBuffer(length * 12);
  let to: Batch = {
    order: new Uint32Array(spare, length * 8),
    keys: new Float64Array(spare, 0, length),
    bytes: new Uint8Array(spare),
  };
  for (let place = 0; place < 8; place++) {
    if (distribute(from, to, place)) [from, to] = [to, from];
  }
  order.set(from.order);
  keys.set(from.keys);
}

interface Batch {
  readonly order: Uint32Array;
  readonly keys: Float64Array;
  /** The memory of `keys`. */
  readonly bytes: Uint8Array;
}

/** Orders by one byte of the keys. If they all agree in it, it does nothing and says so. */
function distribute({ order, keys, bytes }: Batch, to: Batch, place: number): boolean {
  const { length } = order;
  const first = digitOf(bytes, 0, place);
  let alike = 1;
  while (alike < length && digitOf(bytes, alike, place) === first) alike++;
  if (alike === length) return false;
  const starts = byteStarts.fill(0);
  for (let i = 0; i < length; i++) starts[digitOf(bytes, i, place)]!++;
  countsToStarts(starts, 0xff, 0);
  const { order: movedOrder, keys: movedKeys } = to;
  for (let i = 0; i < length; i++) {
    const target = starts[digitOf(bytes, i, place)]!++;
    movedOrder[target] = order[i]!;
    movedKeys[target] = keys[i]!;
  }
  return true;
}

/** Turns the size of each bucket, up to the `last`, into the place where it starts. */
export function countsToStarts(buckets: Int32Array, last: number, start: number): void {
  for (let digit = 0; digit <= last; digit++) {
    const count = buckets[digit]!;
    buckets[digit] = start;
    start += count;
  }
}

/** A byte of a little-endian double, flipped so that the bytes order as the numbers do. */
function digitOf(bytes: Uint8Array, index: number, place: number): number {
  const byte = bytes[index * 8 + place]!;
  if (bytes[index * 8 + 7]! >= 0x80) return byte ^ 0xff;
  return place === 7 ? byte ^ 0x80 : byte;
}
