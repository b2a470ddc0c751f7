import { parsePhone } from "@textrail/domain";
import { file } from "@textrail/tables/fixtures";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rejection, readBatches } from "./rows.ts";
import { presentWarnings } from "./warnings.ts";

/** Reads as every kind of upload does, up to the number. */
async function read(content, options = {}, done) {
  const { region = "US" } = options;
  const reading = {
    options: { ...options, region },
    batchRows: 2,
    parse({ phone }) {
      const parsed = parsePhone(phone, region);
      return parsed.ok ? parsed.phone.e164 : new Rejection(parsed.cause, phone);
    },
  };
  const all = { rows: [], rejected: [], warnings: [] };
  for await (const { rows, rejected, warnings } of readBatches(file(content), reading, done)) {
    all.rows.push(...rows);
    all.rejected.push(...rejected);
    all.warnings = warnings;
  }
  return all;
}

/** The last row's number or the cause of its rejection, with a question mark for each warning. */
async function outcome(content, options) {
  const { rows, rejected, warnings } = await read(content, options);
  return (rejected.at(-1)?.cause ?? rows.at(-1)) + "?".repeat(warnings.length);
}

describe("a number with no plus", () => {
  it.each([
    ["Default Address Country Code,Phone\nIN,9175550142", "+919175550142?"],
    ["Phone,country_code\n9175550142,IND", "+919175550142?"],
    ["Phone,Country/Region\n(917) 555-0142,India", "+919175550142?"],
    ["Phone,Address 1 - Country\n٩١٧٥٥٥٠١٤٢,India", "+919175550142?"],
    ["Phone,MailingCountry\n07400 123456,United Kingdom", "+447400123456"],
    ["Phone,address1_country\n447400123456,UK", "+447400123456"],
    ["Phone,Country\n011 44 7400 123456,GB", "+447400123456"],
    ["Teléfono,País\n222 123 4567,México", "+522221234567"],
    ["Phone,Country (billing)\n9175550142,India", "+919175550142?"],
    ["Phone,Страна\n912 345-67-89,Россия", "+79123456789?"],
    ["Phone,CC\n0151 23456789,de", "+4915123456789"],
    ["Phone,country_id\n0412 345 678,AU", "+61412345678"],
    ["CountryCode,Number\n91,9175550142", "+919175550142"],
    ["Dial code,Mobile\n+44,07400 123456", "+447400123456"],
    ["Dial code,Mobile\n+٤٤,447400123456", "+447400123456"],
    ["Mobile Country Code,Mobile,Country\n1,4155550123,India", "+14155550123"],
    ["+91,9175550142", "+919175550142"],
    ["Phone,Country\n4155550123,United States", "+14155550123"],
    ["Phone,Country\n4165550123,Canada", "+14165550123"],
    ["Phone,Country\n4155550123,840", "+14155550123"],
    ["Phone,Country\n4155550123,N/A", "+14155550123"],
    ["Phone,Country\n4155550123,NA", "+14155550123"],
    ["Phone,Country\n081 123 4567,NA", "+264811234567"],
    ["Phone,Country\n+14155550123,IN", "+14155550123"],
    ["Phone,Country\n+14155550123,Narnia", "+14155550123"],
    ["Billing Phone,Billing Country,Shipping Country\n9175550142,US,IN", "+19175550142"],
    ["Phone,Billing Country,Shipping Country\n9175550142,,IN", "+919175550142?"],
    ["Phone,Phone Country\n4155550123,", "+14155550123"],
  ])("in %j is %s", async (content, expected) => {
    expect(await outcome(content)).toBe(expected);
  });

  it.each([
    ["Phone,Country\n4155550123,France", /"Country" gives the country FR, which has no such number/],
    ["Phone,Country\n9175550142,Narnia", /"Country" names no known country/],
    ["Phone,Country\n9175550142,#REF!", /"Country" names no known country/],
    ["Phone,Country\n9175550142,Antarctica", /no such number/],
    ["Phone,Billing Country,Shipping Country\n9175550142,US,IN", /may be US or IN/],
    ["Phone,City,Country\n9175550142,Gary, IN,US", /4 cells where 3/],
    ["Phone,Country\n9.17555E+09,IN", /scientific notation/],
  ])("in %j is rejected", async (content, cause) => {
    expect(await outcome(content)).toMatch(cause);
  });

  it.each([
    "Phone,Country of birth\n9175550142,India",
    "Phone,Nationality\n9175550142,IN",
    "Phone,Region\n9175550142,IN",
    "Phone,country_id\n9175550142,233",
    "Phone,Wohnsitz\n9175550142,Indien",
    "9175550142,India",
    "9175550142,IN",
    "91,9175550142",
    "Code,Phone\n91,9175550142",
    "Phone,Country\n+447400123456,GB\n9175550142,",
  ])("in %j stays at home, with a warning", async (content) => {
    expect(await outcome(content)).toBe("+19175550142?");
  });

  it("takes no state, name, language or answer for a country", async () => {
    const content =
      "Phone,State,First name,Language,Paid,Guests,Country club,Out of country,Pays,Land\n9175550142,IN,Jordan,de,NO,44,Oak Hill,no,no,44";
    expect(await outcome(content)).toBe("+19175550142");
  });

  it("takes no row number or limit for a calling code", async () => {
    expect(await outcome("1,4155550123\n2,4155550124")).toBe("+14155550124");
    expect(await outcome("44,4155550123", { withLimit: true })).toBe("+14155550123");
  });

  it("follows country_column", async () => {
    const content = "Phone,Country,Market\n9175550142,FR,IN";
    expect(await outcome(content, { countryColumn: "Market" })).toBe("+919175550142?");
    expect(await outcome(content, { countryColumn: "none" })).toBe("+19175550142");
    await expect(read(content, { countryColumn: "Land" })).rejects.toMatchObject({
      option: "country_column",
    });
  });

  it("is foreign from wherever the tenant is", async () => {
    expect(await outcome("Phone,Country\n9175550142,US", { region: "IN" })).toBe("+19175550142?");
  });

  it("never becomes a number of the default region when its row is from elsewhere", async () => {
    const country = fc.constantFrom(
      "IN",
      "Mexico",
      "DEU",
      "+44",
      "55",
      "Italia",
      "NG",
      "Philippines",
      "Atlantis",
    );
    const digits = fc.stringMatching(/^(?:1|0)?[2-9]\d\d[2-9]\d{6}$/);
    await fc.assert(
      fc.asyncProperty(country, digits, async (cell, typed) => {
        expect(await outcome(`Phone,Country\n${typed},${cell}`)).not.toMatch(/^\+1/);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("warnings", () => {
  const options = { expectUnsubscribed: true };
  const content = `phone,status\n4155550100,unsubscribed\n${"4155550123,active\n".repeat(7)}12,active`;

  it("count the rows that are taken, across batches, with a sample of five", async () => {
    expect(presentWarnings((await read(content, options)).warnings)).toEqual([
      {
        code: "not_opted_out",
        column: "status",
        detail: expect.stringContaining("The where option"),
        rows: 7,
        samples: [3, 4, 5, 6, 7].map((line) => ({ line, value: "active" })),
      },
    ]);
  });

  it("are the same after loading resumes", async () => {
    const start = await read(content.split("\n").slice(0, 4).join("\n"), options);
    const rest = await read(content, options, { line: 4, warnings: start.warnings });
    expect(rest.warnings).toEqual((await read(content, options)).warnings);
  });

  it("quote no phone number", async () => {
    const { warnings } = await read("phone,status\n4155550123,moved to (415) 555-0199", options);
    expect(presentWarnings(warnings)[0].samples).toEqual([{ line: 2, value: "moved to (…" }]);
  });

  it("stop at twenty", async () => {
    const headings = Array.from({ length: 30 }, (_, at) => `Consent ${at}`);
    const { warnings } = await read(`phone,${headings}\n4155550123`, { skipUnsubscribed: true });
    expect(warnings).toHaveLength(20);
  });
});
