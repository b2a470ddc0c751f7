import { parsePhone } from "@textrail/domain";
import { strToU8, zipSync } from "fflate";
import { parseWholeNumber, readTable } from "./index.ts";

export function file(content) {
  const bytes = Buffer.from(content);
  return {
    size: bytes.length,
    async *read(start, end) {
      yield bytes.subarray(start, end);
    },
  };
}

export async function read(content, options) {
  const rows = [];
  for await (const batch of readTable(file(content), options)) rows.push(...batch);
  return rows;
}

/** What an import would store: each row's number, limit and wanted columns. */
export async function understood(content, options) {
  return (await read(content, { withLimit: true, ...options })).map((row) =>
    row.ok
      ? [
          parsePhone(row.phone, "US").phone?.e164,
          parseWholeNumber(row.limit).value,
          ...Object.values(row.values),
        ]
      : row.cause,
  );
}

export function zip(parts, level = 6) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), {
      level,
    }),
  );
}

/** A workbook from the XML of its sheets' rows. A sheet whose name starts with a dot is hidden. */
export function workbook(sheets, { strings = [], styles = "", level, before = "" } = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://example.com/${type}" Target="${target}"/>`;
  const entry = (name, i) =>
    `<sheet name="${name}" r:id="r${i}"${name.startsWith(".") ? ' state="hidden"' : ""}/>`;
  const links = names.map((_, i) => link(`r${i}`, "worksheet", `/xl/worksheets/${i}.xml`)).join("");
  const parts = names.map((name, i) => [
    `xl/worksheets/${i}.xml`,
    `<x:worksheet>${before}<x:sheetData>${sheets[name]}</x:sheetData></x:worksheet>`,
  ]);
  return zip(
    {
      "xl/workbook.xml": `<?xml version="1.0"?><workbook><sheets>${names.map(entry).join("")}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${links}${link("s", "sharedStrings", "strings.xml")}${link("t", "styles", "styles.xml")}</Relationships>`,
      "xl/strings.xml": `<sst>${strings.map((xml) => `<si>${xml}</si>`).join("")}</sst>`,
      "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
      ...Object.fromEntries(parts),
    },
    level,
  );
}
