import { expect, it } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { file, read, understood, workbook, zip } from "../files.fixtures.ts";
import { inspectTable } from "../index.ts";

const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const shared = (index) => `<c t="s"><v>${index}</v></c>`;
const row = (...cells) =>
  `<row>${cells.map((cell) => (cell.startsWith("<") ? cell : inline(cell))).join("")}</row>`;
const list = (phone) => row("phone") + row(phone);

it("reads a workbook that a library wrote", async () => {
  const due = { value: new Date("2026-12-20T00:00Z"), type: Date, format: "dd/mm/yyyy" };
  const rows = [
    ["Limits"],
    [],
    ["Mobile", "Limit", "Name", "Due"],
    [14155550123, 5, "Zoë & <co>", due],
    ["(415) 555-0124", "1,000"],
  ];
  expect(await understood(await writeExcelFile(rows).toBuffer(), { columns: ["name", "due"] })).toEqual([
    ["+14155550123", 5, "Zoë & <co>", "2026-12-20"],
    ["+14155550124", 1000, "", ""],
  ]);
});

it.each([
  ["<c><v>1.4155550123E10</v></c>", "14155550123"],
  ["<c><v>861381234567890</v></c>", "861381234567890"],
  ["<c><v>0.30000000000000004</v></c>", "0.3"],
  ['<c t="str"><f>A1&amp;"x"</f><v>a&#233;</v></c>', "aé"],
  ['<c t="b"><v>1</v></c>', "TRUE"],
  [shared(0), "Ann\nLee"],
  ['<c s="1"><v>46376.5</v></c>', "2026-12-20 12:00"],
  ['<c s="2"><v>0.07</v></c>', "7%"],
  ['<c s="3"><v>2134</v></c>', "02134"],
  ['<c s="4"><v>12.5</v></c>', "12.50"],
  ['<c s="5"><v>14155550123</v></c>', "14155550123"],
])("reads the cell %s", async (cell, value) => {
  const strings = ["<r><t>Ann</t></r><r><rPr><b/></rPr><t>_x000A_Lee</t></r><rPh><t>アン</t></rPh>"];
  const formats = [0, 22, 9, 164, 4, 11].map((id) => `<xf numFmtId="${id}"/>`).join("");
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${formats}</cellXfs>`;
  const content = workbook({ A: row("phone", "v") + row("4155550123", cell) }, { strings, styles });
  expect(await read(content, { columns: ["v"] })).toMatchObject([{ values: { v: value } }]);
});

it("keeps the positions of sparse rows and cells", async () => {
  const rows = `${row("a", "b", "phone")}<row r="7"><c r="C7"><v>4155550123</v></c><c r="XFD7" s="0"/></row><row r="9"/>`;
  expect(await read(workbook({ A: rows }), { columns: ["b"] })).toEqual([
    { ok: true, line: 7, phone: "4155550123", limit: "", values: { b: "" } },
  ]);
});

it("finds shared strings in any order", async () => {
  const phones = Array.from({ length: 5000 }, (_, i) => `+1415${2_000_000 + i}`);
  const order = phones.map((_, i) => (i * 2039) % phones.length);
  const content = workbook(
    { A: order.map((i) => row(shared(i))).join("") },
    { strings: phones.map((phone) => `<t>${phone}</t>`) },
  );
  expect((await read(content)).map(({ phone }) => phone)).toEqual(order.map((i) => phones[i]));
});

it("takes the one visible sheet with phone numbers, and asks when there are two", async () => {
  const sheets = { Notes: row("Read me"), Empty: "", ".Old": list("4155550100"), East: list("4155550123") };
  expect(await inspectTable(file(workbook(sheets)))).toMatchObject({ format: "xlsx", sheet: "East" });

  const two = workbook({ ...sheets, West: list("4155550124") });
  await expect(read(two)).rejects.toMatchObject({
    option: "sheet",
    message: expect.stringContaining('"East", "West"'),
  });
  await expect(read(two, { sheet: "North" })).rejects.toMatchObject({
    code: "invalid_option",
    option: "sheet",
  });
  for (const sheet of ["west", "5"])
    expect(await read(two, { sheet })).toMatchObject([{ phone: "4155550124" }]);
});

const small = workbook({ A: list("4155550123") }, { level: 0 });

function understated() {
  const content = workbook({ A: list("4155550123").repeat(50) });
  content.writeUInt32LE(100, content.lastIndexOf("PK\x01\x02") + 24);
  return content;
}

it.each([
  [/200 times/, () => workbook({ A: " ".repeat(17 * 2 ** 20) })],
  [/100 bytes once unzipped/, () => small, { unzippedBytes: 100 }],
  [/zipped parts/, () => small, { zipEntries: 3 }],
  [
    /10,000,000 lines/,
    () => workbook({ A: list("4155550123") }, { before: '<dimension ref="A1:A20000000"/>' }),
  ],
  [/1,000 columns/, () => workbook({ A: row('<c r="XFD1"><v>1</v></c>') })],
  [/in one line/, () => workbook({ A: `<row a="${"x".repeat(2 ** 21)}"/>` })],
  [/nested/, () => workbook({ A: "<a>".repeat(100) })],
  [/cannot be unzipped/, understated],
  [/cannot be unzipped/, () => small.subarray(0, -40)],
  [/checksum/, () => Buffer.from(small.toString("latin1").replace("0123", "0124"), "latin1")],
  [/text that is missing/, () => workbook({ A: row(shared(3)) })],
  [/\.ods/, () => zip({ "content.xml": "" })],
  [/zip archive/, () => zip({ "list.csv": "4155550123" })],
])("refuses at upload: %s", async (message, content, limits) => {
  await expect(inspectTable(file(content()), { limits })).rejects.toMatchObject({
    name: "TableError",
    message: expect.stringMatching(message),
  });
});
