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
    ["+14155550123", 5, "Zoë & <co>", "20/12/2026"],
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
  ['<c s="1"><v>46376.5</v></c>', "12/20/2026 12:00"],
  ['<c s="2"><v>0.07</v></c>', "7%"],
  ['<c s="3"><v>2134</v></c>', "02134"],
  ['<c s="4"><v>12.5</v></c>', "12.50"],
  ['<c s="5"><v>14155550123</v></c>', "1.42E+10"],
  ['<c s="1" t="d"><v>2026-12-20T12:00:00</v></c>', "12/20/2026 12:00"],
])("reads the cell %s", async (cell, value) => {
  const strings = ["<r><t>Ann</t></r><r><rPr><b/></rPr><t>_x000A_Lee</t></r><rPh><t>アン</t></rPh>"];
  const formats = [0, 22, 9, 164, 4, 11].map((id) => `<xf numFmtId="${id}"/>`).join("");
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs>${formats}</cellXfs>`;
  const content = workbook({ A: row("phone", "v") + row("4155550123", cell) }, { strings, styles });
  expect(await read(content, { columns: ["v"] })).toMatchObject([{ values: { v: value } }]);
});

function styled(code, cell, options = {}) {
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="${code.replaceAll('"', "&quot;")}"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs>`;
  return read(workbook({ A: row("phone", "v") + row(...cell) }, { styles, strings: ["<t>Ann</t>"] }), {
    columns: ["v"],
    ...options,
  });
}
const number = (value, style = 1) => `<c s="${style}"><v>${value}</v></c>`;

it.each([
  ['"$"#,##0', 83.333333333333, "$83"],
  ["0%", 1 / 3, "33%"],
  ["0.00", 1.005, "1.01"],
  ["h:mm AM/PM", 14.5 / 24, "2:30 PM"],
  ["[h]:mm", 1.5, "36:00"],
  ["dddd", 46373, "Thursday"],
  ['"INV-"00000', 42, "INV-00042"],
  ["#,##0.00;(#,##0.00)", -1234.5, "(1,234.50)"],
  ["[$€-2] #,##0.00", 5, "€ 5.00"],
  ["[$-40C]d mmmm", 46373, "17 décembre"],
  ["# ?/?", 1.5, "1 1/2"],
  ['0.0,"K"', 12_345, "12.3K"],
  ["General", 250 / 3, "83.33333333"],
  ["not [a format", 7, "7"],
])("shows a number as %s does", async (code, value, shown) => {
  expect(await styled(code, ["4155550123", number(value)])).toMatchObject([{ values: { v: shown } }]);
});

it("shows text through its format, and a short date as the region writes it", async () => {
  expect(await styled('"Dr "@', ["4155550123", '<c s="1" t="s"><v>0</v></c>'])).toMatchObject([
    { values: { v: "Dr Ann" } },
  ]);
  for (const [region, v] of [
    ["US", "2/3/2027"],
    ["GB", "03/02/2027"],
    ["DE", "3.2.2027"],
  ])
    expect(await styled("0", ["4155550123", number(46421, 2)], { region })).toMatchObject([
      { values: { v } },
    ]);
});

it.each([
  ["0.00E+00", 14155550123, "14155550123"],
  ["#,##0.00", 14155550123, "14155550123"],
  ["(000) 000-0000", 4155550123, "(415) 555-0123"],
  ["\\+0", 447700900123, "+447700900123"],
  ["00000000000", 7700900123, "07700900123"],
])("keeps every digit of a phone number shown as %s", async (code, value, phone) => {
  expect(await styled(code, [number(value), "x"])).toMatchObject([{ phone }]);
});

it("skips, takes or asks about hidden rows, however far down", async () => {
  const shown = Array.from({ length: 300 }, () => row("4155550123")).join("");
  const hidden = ['hidden="1"', 'ht="0"']
    .map((how) => row("4155550124").replace("<row", `<row ${how}`))
    .join("");
  const content = workbook({ A: row("phone") + shown + hidden });
  const left = { ok: false, text: "4155550124", cause: expect.stringContaining("hidden") };
  expect((await read(content, { hiddenRows: "skip" })).slice(299)).toMatchObject([{ ok: true }, left, left]);
  expect((await read(content, { hiddenRows: "include" })).at(-1).ok).toBe(true);
  await expect(inspectTable(file(content), { hiddenRows: "ask" })).rejects.toMatchObject({
    option: "hidden_rows",
  });
});

it("keeps the positions of sparse rows and cells", async () => {
  const rows = `${row("a", "b", "phone")}<row r="7"><c r="C7"><v>4155550123</v></c><c r="XFD7" s="0"/></row><row r="9"/>`;
  expect(await read(workbook({ A: rows }), { columns: ["b"] })).toEqual([
    { ok: true, line: 7, phone: "4155550123", limit: "", values: { b: "" }, doubts: [] },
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
