// deno-fmt-ignore-file
// Written by `deno task catalog`.
export { intoCellPath } from "./cell_path.ts";
export { splitCellPath } from "./cell_path.ts";
export { formatBits } from "./format_number.ts";
export { formatNumber } from "./format_number.ts";
export { formatDuration } from "./format_quantity.ts";
export { formatFilesize } from "./format_quantity.ts";
export { intoBinary } from "./into_binary.ts";
export { intoBool } from "./into_bool.ts";
export { intoDuration } from "./into_duration.ts";
export { intoFilesize } from "./into_filesize.ts";
export { intoFloat } from "./into_float.ts";
export { intoGlob } from "./into_glob.ts";
export { intoInt } from "./into_int.ts";
export { intoRecord } from "./into_record.ts";
export { intoString } from "./into_string.ts";
export { intoValue } from "./into_value.ts";
