/** The C library, on the platforms whose constants and layouts are known here. */
import { encodeUtf8 } from "../protocol/mod.ts";

export const IS_MAC = Deno.build.os === "darwin";

/**
 * Binds C functions on first use. The result is `undefined` on other platforms, without permission
 * to use FFI, and if a function is missing.
 */
export function libc<const S extends Deno.ForeignLibraryInterface>(
  symbols: S,
): () => Deno.DynamicLibrary<S>["symbols"] | undefined {
  let library: Deno.DynamicLibrary<S> | null | undefined;
  return () => {
    if (library === undefined) library = open(symbols);
    return library?.symbols;
  };
}

function open<S extends Deno.ForeignLibraryInterface>(symbols: S): Deno.DynamicLibrary<S> | null {
  if (!IS_MAC && Deno.build.os !== "linux") return null;
  if (Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return null;
  try {
    return Deno.dlopen(IS_MAC ? "/usr/lib/libSystem.B.dylib" : "libc.so.6", symbols);
  } catch {
    return null;
  }
}

const errors = libc({
  location: { name: IS_MAC ? "__error" : "__errno_location", parameters: [], result: "pointer" },
  strerror: { parameters: ["i32"], result: "pointer" },
});

/** A view of `errno`. Get it before the call that may fail, since getting it may change it. */
export function errnoCell(): Int32Array {
  return new Int32Array(Deno.UnsafePointerView.getArrayBuffer(errors()!.location()!, 4));
}

const ERROR_NAMES: Readonly<Record<number, string>> = {
  1: "PermissionDenied",
  2: "NotFound",
  13: "PermissionDenied",
  20: "NotADirectory",
};

/** An error like those of Deno's own calls, which `withPath` understands. */
export function osError(errno: number): Error {
  const reason = Deno.UnsafePointerView.getCString(errors()!.strerror(errno)!);
  const error = new Error(`${reason} (os error ${errno})`);
  error.name = ERROR_NAMES[errno] ?? error.name;
  return error;
}

export function cString(text: string): Uint8Array<ArrayBuffer> {
  return encodeUtf8(`${text}\0`) as Uint8Array<ArrayBuffer>;
}

/** The text at an offset, up to its NUL. */
export function readCString(bytes: Uint8Array, offset = 0): string {
  return new TextDecoder().decode(bytes.subarray(offset, bytes.indexOf(0, offset)));
}

/** A `char *[]` that ends in NULL. Its strings follow it in one buffer, and so live as long. */
export function cStrings(texts: readonly string[]): Uint8Array<ArrayBuffer> {
  const strings = cString(texts.join("\0"));
  const start = (texts.length + 1) * 8;
  const buffer = new Uint8Array(new ArrayBuffer(start + strings.length));
  buffer.set(strings, start);
  const base = Deno.UnsafePointer.value(Deno.UnsafePointer.of(buffer));
  const table = new BigUint64Array(buffer.buffer, 0, texts.length);
  for (let i = 0, at = start; i < texts.length; i++, at = buffer.indexOf(0, at) + 1) {
    table[i] = base + BigInt(at);
  }
  return buffer;
}
