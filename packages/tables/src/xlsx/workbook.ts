import { posix } from "node:path";
import { enforce, type TableLimits } from "../limits.ts";
import { unsupported } from "../table-error.ts";
import { type Archive, damaged, type XmlHandler } from "./archive.ts";
import { type Calendar, type CellFormat, cellFormat } from "./number-format.ts";

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly hidden: boolean;
}

interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly stringsPart: string | undefined;
  /** By a cell's style number. */
  readonly formats: readonly CellFormat[];
}

/** Excel itself allows some 65,000 styles. */
const MAX_ELEMENTS = 1_000_000;

const OTHER_ZIPS = [
  ["xl/workbook.bin", "a binary Excel workbook (.xlsb)"],
  ["content.xml", "an OpenDocument file (.ods)"],
  ["Index/Document.iwa", "an Apple Numbers file"],
  ["word/document.xml", "a Word document"],
] as const;

export async function readWorkbook(archive: Archive, region: string, limits: TableLimits): Promise<Workbook> {
  if (!archive.has("xl/workbook.xml")) {
    throw unsupported(OTHER_ZIPS.find(([part]) => archive.has(part))?.[1] ?? "a zip archive, not a workbook");
  }
  const parts = new Map<string, string>();
  await readAll(archive, "xl/_rels/workbook.xml.rels", (_, { Id = "", Type = "", Target = "" }) => {
    const part = posix.resolve("/xl", Target).slice(1);
    parts.set(Id, part).set(posix.basename(Type), part);
  });

  const sheets: Sheet[] = [];
  let from1904 = false;
  await readAll(archive, "xl/workbook.xml", (element, attributes) => {
    if (element === "workbookPr") from1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? "");
    if (element !== "sheet") return;
    const { name = "", state = "visible" } = attributes;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
    enforce(limits, "sheets", sheets.push({ name, part: parts.get(id) ?? "", hidden: state !== "visible" }));
  });

  const styles = parts.get("styles");
  const formats =
    styles && archive.has(styles) ? await readFormats(archive, styles, { from1904, region }) : [];
  return { sheets, stringsPart: parts.get("sharedStrings"), formats };
}

async function readFormats(archive: Archive, part: string, calendar: Calendar): Promise<CellFormat[]> {
  const codes = new Map<string, string>();
  const formats: CellFormat[] = [];
  let section = "";
  await readAll(archive, part, (element, { numFmtId = "0", formatCode = "" }) => {
    if (/^(?:numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(element)) section = element;
    if (section === "numFmts" && element === "numFmt") codes.set(numFmtId, formatCode);
    if (section === "cellXfs" && element === "xf")
      formats.push(cellFormat(Number(numFmtId), codes.get(numFmtId), calendar));
  });
  return formats;
}

async function readAll(archive: Archive, part: string, visit: XmlHandler["open"]): Promise<void> {
  let elements = 0;
  const open: XmlHandler["open"] = (name, attributes) => {
    elements++;
    visit(name, attributes);
  };
  for await (const _ of archive.parse(part, { open })) {
    if (elements > MAX_ELEMENTS) throw damaged("its index of sheets or styles is too long");
  }
}
