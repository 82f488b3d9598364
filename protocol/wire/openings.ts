/** How the commonest values start, as bytes to copy or to match in one step. */
import { encodeTree } from "./node.ts";

/** The bytes of `{Kind: {field: …, span: …}}` up to the field's content. */
function opening(kind: string, field = "val"): Uint8Array {
  return encodeTree({ [kind]: { [field]: null, span: null } }, 1 + SPAN_FIELD_BYTES);
}

/** The key `span` with its marker, and a nil. */
const SPAN_FIELD_BYTES = 6;

export const STRING: Uint8Array = opening("String");
export const INT: Uint8Array = opening("Int");
export const FLOAT: Uint8Array = opening("Float");
export const BOOL: Uint8Array = opening("Bool");
export const FILESIZE: Uint8Array = opening("Filesize");
export const DURATION: Uint8Array = opening("Duration");
export const DATE: Uint8Array = opening("Date");
export const RECORD: Uint8Array = opening("Record");
export const LIST: Uint8Array = opening("List", "vals");
export const NOTHING: Uint8Array = encodeTree({ Nothing: { span: null } }, SPAN_FIELD_BYTES);
