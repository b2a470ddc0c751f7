import { openCsv } from "./csv/open-csv.ts";
import { enforce, type TableLimits } from "./limits.ts";
import type { TableOptions } from "./options.ts";
import type { Source } from "./source.ts";
import { unsupported } from "./table-error.ts";
import { readHead, type TableFile } from "./table-file.ts";
import { openXlsx } from "./xlsx/open-xlsx.ts";

const HEAD_BYTES = 4096;

/** By their first bytes, read as Latin-1. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf.\xe0/, "an old Excel workbook (.xls), or one with a password"],
  [/^%PDF-/, "a PDF"],
  [/^(?:[^ -\xff]\x8b|7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, "a compressed archive"],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "an image"],
  [/^SQLite format/, "an SQLite database"],
  [/^PAR1[^ -~]/, "a Parquet file"],
  [/^\{\\rtf/, "a rich text document"],
  [/^BEGIN:VCARD/, "a vCard"],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table|meta)/i, "HTML or XML"],
  [/^(?:\xef\xbb\xbf)?\s*(?:\[\s*["{]|\{\s*")/, "JSON"],
];

/** Goes by a file's content: an upload has no name that can be trusted. */
export async function openSource(
  file: TableFile,
  options: TableOptions,
  limits: TableLimits,
): Promise<Source> {
  enforce(limits, "bytes", file.size);
  const head = (await readHead(file, HEAD_BYTES)).toString("latin1");
  if (head.startsWith("PK\x03\x04")) return openXlsx(file, options, limits);
  const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (other) throw unsupported(other[1]);
  return openCsv(file, head, options, limits);
}
