import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { file, read, understood } from "./files.fixtures.ts";
import { csvLine, inspectTable, readTable, TABLE_LIMITS } from "./index.ts";

const CLEAN = "phone,limit,name\n+14155550123,5,Zoë\n+14155550124,1000,René €\n";
const PEOPLE = [
  ["+14155550123", 5, "Zoë"],
  ["+14155550124", 1000, "René €"],
];
const NUMBERS = PEOPLE.map((person) => person.slice(0, 2));
const withName = { columns: ["name"] };
const body = CLEAN.slice(CLEAN.indexOf("\n"));

describe("a file as it is really saved", () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      "UTF-8 with a mark": `\ufeff${CLEAN}`,
      "UTF-16LE with a mark": iconv.encode(`\ufeff${CLEAN}`, "utf-16le"),
      "UTF-16BE with a mark": iconv.encode(`\ufeff${CLEAN}`, "utf-16be"),
      "UTF-16LE": iconv.encode(CLEAN, "utf-16le"),
      "UTF-16BE": iconv.encode(CLEAN, "utf-16be"),
      "Windows-1252": iconv.encode(CLEAN, "windows-1252"),
      semicolons: CLEAN.replaceAll(",", ";"),
      "semicolons and decimal commas":
        "phone;limit;name\n14155550123,0;5,0;Zoë\n14155550124,0;1000,00;René €",
      tabs: CLEAN.replaceAll(",", "\t"),
      pipes: CLEAN.replaceAll(",", "|"),
      "a sep= line": `\ufeffsep=^\r\n${CLEAN.replaceAll(",", "^")}`,
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "mixed line ends and Ctrl-Z": `${CLEAN.replace("\n", "\r\r\n").trim()}\x1a`,
      "title rows": `Phone list,,\nExported,2026-12-20\n\n${CLEAN}`,
      "a title with another delimiter": `Limits, by phone, for Acme\n${CLEAN.replaceAll(",", ";")}`,
      "empty rows": `\n${CLEAN.replaceAll("\n", "\n\n,,\n  \n")}`,
      "empty columns": CLEAN.replace(/^(.+)$/gm, ",$1,,"),
      "quotes and padding": CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      "text formulas": 'phone,limit,name\n="+14155550123",="5",Zoë\n"=""14155550124""","1,000",René €',
      "numbers as floats": "phone,limit,name\n14155550123.0,5.0,Zoë\n'+14155550124,1000.0,René €",
      "Phone and Daily Limit": `Phone,Daily Limit,Name${body}`,
      "mobile number and max": `mobile number,max_per_day, name ${body}`,
      "MSISDN and CAP": `MSISDN,CAP,NAME${body}`,
      "camel case": `phoneNumber,dailyLimit,name${body}`,
      French: `N° de téléphone,Limite,name${body}`,
      "a heading we have no word for": `Report\n連絡先,limit,name${body}`,
      "other columns about phones":
        "id,Phone type,phone,limit,name\n4155550199,mobile,4155550123,5,Zoë\n4155550198,cell,4155550124,1000,René €",
    }),
  )("%s", async (_, content) => {
    expect(await understood(content, withName)).toEqual(PEOPLE);
  });

  it.each([
    body,
    "5;(415) 555-0123;mobile\n1000;415.555.0124;mobile",
    "2026-12-20\t4155550123\t5\n2026-12-21\t4155550124\t1000",
  ])("no header: %j", async (content) => {
    expect(await understood(content)).toEqual(NUMBERS);
  });

  it("no header, and the digits and dashes of another keyboard", async () => {
    expect(await read("٥,٤١٥−٥٥٥−٠١٢٣,Zoë", { withLimit: true })).toMatchObject([
      { phone: "٤١٥−٥٥٥−٠١٢٣", limit: "٥" },
    ]);
  });

  it.each(["utf-8", "windows-1252"])("%s whose first accent comes late", async (encoding) => {
    const text = `phone,name\n${"+14155550123,Ann\n".repeat(40_000)}+14155550124,René`;
    const rows = await read(iconv.encode(text, encoding), withName);
    expect(rows).toHaveLength(40_001);
    expect(rows.at(-1)).toMatchObject({ line: 40_002, values: { name: "René" } });
  });

  it("UTF-8 with characters across every chunk's edge", async () => {
    const name = "€".repeat(333);
    const rows = await read(`phone,name\n${`+14155550123,${name}\n`.repeat(1000)}`, withName);
    expect(new Set(rows.map((row) => row.values.name))).toEqual(new Set([name]));
  });

  it("keeps bad first rows of a file without a header", async () => {
    expect((await read("n/a\n12345\n4155550123\n4155550124")).map((row) => row.phone)).toEqual([
      "n/a",
      "12345",
      "4155550123",
      "4155550124",
    ]);
  });

  it("does not take a title for the header of a file without one", async () => {
    expect(await understood(`Acme report\nAll regions\nBy day${body}`)).toEqual([
      ...Array(3).fill([undefined, undefined]),
      ...NUMBERS,
    ]);
  });

  it("has no rows below a lone header", async () => {
    expect(await understood("phone;limit\n")).toEqual([]);
  });

  it("reports its layout", async () => {
    expect(await inspectTable(file(`Title\r\n${CLEAN.replaceAll(",", ";")}`), { withLimit: true })).toEqual({
      format: "csv",
      encoding: "utf-8",
      delimiter: ";",
      headerLine: 2,
      columns: ["phone", "limit", "name"],
      phoneColumn: 1,
      limitColumn: 2,
      lines: 4,
    });
  });
});

describe("a row that cannot be trusted", () => {
  it.each([
    ["a quote never closed", '+14155550125,1,"Al', /quote/],
    ["text after a closing quote", '+14155550125,1,"Al" Jo', /quote/],
    ["an unquoted delimiter", "+14155550125,1,000,Al", /4 cells where 3/],
    ["a zero byte", "+14155550125,1,A\0l", /not text/],
    ["a huge cell", `+14155550125,1,${"a".repeat(40_000)}`, /32,767 characters/],
  ])("%s is rejected alone", async (_, row, cause) => {
    expect(await understood(CLEAN.replace("\n", `\n${row}\n`), withName)).toEqual([
      expect.stringMatching(cause),
      ...PEOPLE,
    ]);
  });

  it("two stray quotes do not hide the rows between them", async () => {
    const rows = await read(
      'phone,name\n4155550121,"Al\n4155550122,Bo\n4155550123,Cy"\n4155550124,"two\nlines"\n4155550125,Di',
      withName,
    );
    expect(rows.map((row) => [row.line, row.values?.name ?? row.text])).toEqual([
      [2, '4155550121,"Al'],
      [3, "Bo"],
      [4, 'Cy"'],
      [5, "two\nlines"],
      [7, "Di"],
    ]);
  });
});

describe("an ambiguous file names the option that settles it", () => {
  it.each([
    ["Phone,Mobile\n4155550123,4155550124", {}, "phone_column", { phoneColumn: "mobile" }],
    ["phone,phone\n4155550123,4155550124", { phoneColumn: "phone" }, "phone_column", { phoneColumn: "2" }],
    ["4155550123,4155550124", {}, "phone_column", { phoneColumn: "2" }],
    ["From,To\n4155550123,4155550124", {}, "phone_column", { phoneColumn: "To" }],
    ["order,name\n4155550124,Al", {}, "phone_column", { phoneColumn: "order" }],
    ["4155550124,5,6", { withLimit: true }, "limit_column", { limitColumn: "3" }],
    ["phone,age\n4155550124,5", { withLimit: true }, "limit_column", { limitColumn: "age" }],
    ["Support,4155550100\nname,phone\nAl,4155550124", {}, "header", { header: true }],
    ["phone:name\n4155550124:Al", { delimiter: "::" }, "delimiter", { delimiter: ":" }],
    [
      iconv.encode("phone,name\n4155550124,Дарья", "windows-1251"),
      withName,
      "encoding",
      { encoding: "windows-1251" },
    ],
    [
      iconv.encode("phone,name\n4155550124,René", "macintosh"),
      withName,
      "encoding",
      { encoding: "macintosh" },
    ],
    [iconv.encode("phone,name\n4155550124,李娟", "gbk"), withName, "encoding", { encoding: "gbk" }],
    ["4155550124", { encoding: "klingon" }, "encoding", { encoding: "utf8" }],
  ])("%s", async (content, options, option, settled) => {
    const error = await inspectTable(file(content), options).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "TableError", option, message: expect.stringContaining(option) });
    expect(error.message).not.toContain("555");
    expect(await read(content, { ...options, ...settled })).toMatchObject([
      { ok: true, phone: "4155550124" },
    ]);
  });
});

it.each(
  [
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), {}, "unsupported_file", /\.xls/],
    ["%PDF-1.7", {}, "unsupported_file", /PDF/],
    ["<html><table>", {}, "unsupported_file", /HTML/],
    ['[{"phone":"4155550123"}]', {}, "unsupported_file", /JSON/],
    [Buffer.from(Array.from({ length: 999 }, (_, i) => i * 7)), {}, "unsupported_file", /binary/],
    ["", {}, "empty_file", /no rows/],
    ["\n,,\n", {}, "empty_file", /no rows/],
    [CLEAN, { columns: ["city"] }, "column_not_found", /"city".*"phone", "limit", "name"/],
    [CLEAN, { limits: { bytes: 10 } }, "file_too_large", /10 bytes/],
    [`4155550123${",a".repeat(1000)}`, {}, "file_too_large", /1,000 columns/],
    ["a".repeat(2 ** 21), {}, "file_too_large", /in one line/],
    [CLEAN + "\n".repeat(TABLE_LIMITS.lines), {}, "file_too_large", /10,000,000 lines/],
  ].map((row) => row.reverse()),
)("refuses at upload: %s", async (message, code, options, content) => {
  await expect(inspectTable(file(content), options)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

it("lets other work run between bounded batches", async () => {
  let turned = true;
  let rows = 0;
  for await (const batch of readTable(file("4155550123\n".repeat(5000)))) {
    expect([turned, batch.length <= 1000]).toEqual([true, true]);
    rows += batch.length;
    turned = false;
    setImmediate(() => {
      turned = true;
    });
  }
  expect(rows).toBe(5000);
});

it("writes cells that a spreadsheet keeps as text", () => {
  expect(csvLine(["=1+1", "+14155550123", " @x", "007", "a;=b", 'say "hi"', "'Tis", 12, null])).toBe(
    `'=1+1,'+14155550123,' @x,'007,"a;=b","say ""hi""",'Tis,12,\r\n`,
  );
});

it("reads back what it writes, in any encoding and with any line ends", async () => {
  const text = fc
    .string({ unit: fc.constantFrom(...`aé€ 0,;|\t\n"'=+-@`), maxLength: 12 })
    .map((cell) => cell.trim());
  const people = fc.array(
    fc.tuple(
      text,
      fc.nat(99).map((n) => `+141555501${String(n).padStart(2, "0")}`),
      text,
    ),
    { minLength: 1 },
  );
  const encodings = fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252");
  await fc.assert(
    fc.asyncProperty(
      people,
      encodings,
      fc.constantFrom("\r\n", "\n", "\r"),
      async (rows, encoding, lineEnd) => {
        const csv = [["a", "phone", "b"], ...rows].map(csvLine).join("").replaceAll("\r\n", lineEnd);
        const found = await read(iconv.encode(csv, encoding), { columns: ["a", "b"] });
        expect(found.map(({ phone, values }) => [values?.a, phone, values?.b])).toEqual(rows);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
