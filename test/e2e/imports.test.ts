import { once } from "node:events";
import { request } from "node:http";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, form, imported, manyRows, postImport } from "@textrail/test/uploads";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import writeXlsx from "write-excel-file/node";

let stack;
let acme;
let other;

beforeAll(async () => {
  const reader = { name: "reader", key: `key_${"r".repeat(32)}`, scopes: ["read", "send"] };
  const brief = { retention: { content_days: 2 / 86_400, history_days: 6 / 86_400 } };
  stack = await startStack({ tenants: { acme: { api_keys: [reader] }, other: {}, leaving: {}, brief } });
  ({ acme, other } = stack.tenants);
});
afterAll(() => stack?.stop());

const limitOf = async (phone) => (await acme.contact(phone)).daily_limit;
const workbook = (rows) => writeXlsx(rows).toBuffer();

describe("an opt-out list", () => {
  test("opts its people out, ends what waits for them, and accounts for every row", async () => {
    const [first, second] = [newPhone(), newPhone()];
    const waiting = await acme.send({ to: first, send_at: new Date(Date.now() + 3_600_000).toISOString() });
    const file = `Phone\n${first}\n1.41556E+10\n\n${second}\n=cmd()\n${first.slice(2)}\n`;
    const posted = await postImport(acme, "type=opt_outs", file);
    expect(posted).toMatchObject({ status: 202, body: { type: "opt_outs", mode: null, created_by: "main" } });
    const done = await follow(acme, posted);
    expect(done).toMatchObject({ status: "completed", progress: 1, duplicates: 1, problem: null });
    expect(done.rows).toEqual({ total: 5, accepted: 3, rejected: 2 });

    expect((await acme.get(`/v1/messages/${waiting.id}`)).reason.code).toBe("opted_out");
    expect((await acme.send({ to: second })).status).toBe("suppressed");
    expect((await other.contact(second)).consent).toBe("none");
    const ledger = await acme.get(`/v1/contacts/${encodeURIComponent(first)}/events`);
    expect(ledger.data).toMatchObject([{ data: { source: "import", import_id: done.id, key: "main" } }]);
    expect((await acme.get(`/v1/imports/${done.id}/rejected`)).split("\r\n")).toEqual([
      "line,cause,value",
      expect.stringMatching(/^3,"A spreadsheet has dropped digits.*",'1\.41556E\+10$/),
      expect.stringMatching(/^6,.*letters.*,'=cmd\(\)$/),
      "",
    ]);
  });

  test("opts nobody in, whatever its other columns say", async () => {
    const [stopped, stranger] = [newPhone(), newPhone()];
    await imported(acme, "type=opt_outs", stopped);
    await imported(
      acme,
      "type=opt_outs",
      `phone,status,consent\n${stopped},START,opted_in\n${stranger},yes,opted_in`,
    );
    expect([await acme.contact(stopped), await acme.contact(stranger)]).toMatchObject([
      { consent: "opted_out" },
      { consent: "opted_out" },
    ]);
  });

  test("is exported as text that another tenant can import, with a row for each erased person", async () => {
    const { leaving } = stack.tenants;
    await imported(leaving, "type=opt_outs", manyRows("phone", 1200, 646));
    await leaving.request("DELETE", "/v1/contacts/6463000007");
    const exported = await leaving.get("/v1/opt-outs");
    expect(exported.match(/^'\+1646\d{7},20[\d:.TZ-]+,\r$/gm)).toHaveLength(1199);
    expect(exported.match(/^,20[\d:.TZ-]+,erased\r$/gm)).toHaveLength(1);
    expect(exported).not.toContain("6463000007");
    expect((await imported(other, "type=opt_outs", exported)).rows).toEqual({
      total: 1200,
      accepted: 1199,
      rejected: 1,
    });
    expect((await other.contact("6463001199")).consent).toBe("opted_out");
  });
});

describe("a limit table", () => {
  test("is replaced by a full upload, changed by a delta, and enforced", async () => {
    const [dropped, kept, changed] = [newPhone(), newPhone(), newPhone()];
    await acme.put(`/v1/contacts/${encodeURIComponent(dropped)}/limit`, { daily_limit: 9 });
    await imported(acme, "type=limits", `phone,limit\n${kept},4\n${changed},5`);
    const delta = await imported(
      acme,
      "type=limits&mode=delta",
      `phone,limit\n${changed},0\n${kept},-1\n${kept},1000001`,
    );
    expect(delta.rows).toEqual({ total: 3, accepted: 1, rejected: 2 });
    expect(await Promise.all([dropped, kept, changed].map(limitOf))).toEqual([null, 4, 0]);
    expect((await acme.sendAndWait({ to: changed }, "suppressed")).reason.code).toBe("daily_limit");

    const history = await acme.get("/v1/imports?type=limits&limit=1");
    expect(history.data).toEqual([delta]);
    expect(
      (await acme.get(`/v1/imports?type=limits&limit=1&cursor=${history.next_cursor}`)).data,
    ).toMatchObject([{ mode: "full" }]);
  });

  test.each(["full", "delta"])(
    "takes the last row of a number, near or far apart, in a %s upload",
    async (mode) => {
      const file = `${manyRows("phone,limit\n2133000001,7", 6000, 213, (phone) => `${phone},1`)}\n2133000002,8`;
      expect(await imported(acme, `type=limits&mode=${mode}`, file)).toMatchObject({
        duplicates: 2,
        rows: { accepted: 6002 },
      });
      expect([await limitOf("2133000001"), await limitOf("2133000002")]).toEqual([1, 8]);
    },
  );

  test.each([
    ["no usable row", "phone,limit\n4155550123,many\n"],
    ["only a header", "phone,limit\n"],
  ])("survives a full upload with %s", async (_, file) => {
    const phone = newPhone();
    await imported(acme, "type=limits", `${phone},3`);
    expect(await imported(acme, "type=limits", file)).toMatchObject({
      status: "failed",
      problem: { code: "no_usable_rows" },
    });
    expect(await limitOf(phone)).toBe(3);
  });

  test("survives a workbook whose damage shows only at its end", async () => {
    await imported(acme, "type=limits", "2173000000,3");
    const rows = Array.from({ length: 13_000 }, (_, index) => [2_173_000_000 + index, 6]);
    const file = await workbook([["phone", "limit"], ...rows]);
    // The checksum in the zip's index lies 30 bytes before the part's name.
    file[file.lastIndexOf("xl/worksheets/sheet1.xml") - 30] ^= 1;
    const failed = await imported(acme, "type=limits", file);
    expect(failed).toMatchObject({
      status: "failed",
      problem: { code: "damaged_file" },
      rows: { accepted: 10_000 },
    });
    expect(await limitOf("2173000000")).toBe(3);
  });
});

describe("a file as it is really saved", () => {
  const text = (phone) => `Numéro de portable;Limite\r\n${phone};12\r\n`;
  test.each([
    ["UTF-16 with tabs", (phone) => Buffer.from(`\ufeff${text(phone).replaceAll(";", "\t")}`, "utf16le")],
    [
      "Windows-1252 with a sep= line and a title",
      (phone) => Buffer.from(`sep=;\nÉté\n\n${text(phone)}`, "latin1"),
    ],
    [
      "a workbook",
      (phone) =>
        workbook([
          ["MSISDN", "Limit"],
          [Number(phone), 12],
        ]),
    ],
    [
      "a form",
      (phone) =>
        form({
          file: `home,mobile,a,b\n4155550123,${phone},1,12`,
          phone_column: "Mobile",
          limit_column: "4",
        }),
    ],
  ])("is read from %s", async (_, write) => {
    const phone = newPhone();
    const file = await write(phone);
    const type = file instanceof FormData ? {} : { "content-type": "application/octet-stream" };
    const posted = await acme.request("POST", "/v1/imports?type=limits&mode=delta", file, type);
    expect((await follow(acme, posted)).rows).toEqual({ total: 1, accepted: 1, rejected: 0 });
    expect(await limitOf(phone)).toBe(12);
  });

  test.each([
    ["type=opt_outs", "phone,mobile\n4155550123,4155550124", 422, "ambiguous_file", "phone_column"],
    ["type=limits", "phone\n4155550123", 422, "column_not_found", "limit_column"],
    ["type=opt_outs", "", 422, "empty_file", "file"],
    ["type=opt_outs", "%PDF-1.7", 422, "unsupported_file", "file"],
    ["type=opt_outs", "PK\x03\x04 cut short", 422, "damaged_file", "file"],
    ["type=opt_outs&encoding=klingon", "4155550123", 422, "invalid_option", "encoding"],
    ["type=opt_outs&mode=full", "4155550123", 422, "invalid_field", "mode"],
    ["type=opt_outs&header=maybe", "4155550123", 422, "invalid_field", "header"],
    ["type=opt_outs&dryrun=true", "4155550123", 422, "unknown_field", "dryrun"],
    ["type=opt_ins", "4155550123", 422, "invalid_field", "type"],
  ])("is refused at once: %s, %j", async (query, file, status, code, field) => {
    expect(await postImport(acme, query, file)).toMatchObject({ status, body: { code, field } });
  });

  test("is refused past the limit of lines", async () => {
    const refused = await postImport(acme, "type=opt_outs", `4155550123${"\n".repeat(10_000_001)}`);
    expect(refused).toMatchObject({
      status: 413,
      body: { detail: "The file has more than 10,000,000 lines." },
    });
  });
});

describe("an upload", () => {
  function begin(length, type = "text/csv") {
    const headers = { authorization: `Bearer ${acme.key}`, "content-type": type, "content-length": length };
    return request(`${stack.apiUrl}/v1/imports?type=opt_outs`, { method: "POST", headers }).on(
      "error",
      () => {},
    );
  }
  const leftovers = async () =>
    (
      await stack.sql`select
        (select count(*)::int from contents where id like '%:file:%') as chunks,
        (select count(*)::int from upload_contacts) as contacts,
        (select count(*)::int from daily_limits where generation not in (select generation from limit_tables)) as limits,
        (select count(*)::int from jobs where queue like 'upload.%') as jobs`
    )[0];
  const tidied = () =>
    until(
      async () => expect(await leftovers()).toEqual({ chunks: 0, contacts: 0, limits: 0, jobs: 0 }) ?? true,
    );

  test("that is too large is refused before it is sent", async () => {
    const upload = begin(2 ** 31);
    upload.write("phone\n");
    const [response] = await once(upload, "response");
    upload.destroy();
    expect(response.statusCode).toBe(413);
  });

  test.each([
    ["a body", "text/csv", ""],
    [
      "a form",
      "multipart/form-data; boundary=b",
      '--b\r\nContent-Disposition: form-data; name="file"\r\n\r\n',
    ],
  ])(
    "that breaks off in %s changes nothing, and like all before it leaves nothing behind",
    async (_, type, head) => {
      await tidied();
      const upload = begin(2_000_000, type);
      upload.write(head + manyRows("phone", 30_000, 718));
      await until(async () => (await leftovers()).chunks > 0);
      const [{ sealed }] = await stack.sql`select sealed from contents where id like '%:file:0'`;
      expect(sealed.includes("7183000001")).toBe(false);
      upload.destroy();
      await tidied();
      expect((await acme.contact("7183000001")).consent).toBe("none");
      expect(stack.logs()).not.toMatch(/"level":"error"|718300/);
    },
  );

  test("is made once for an idempotency key", async () => {
    const post = (file) => postImport(acme, "type=opt_outs", file, { "idempotency-key": "list" });
    const first = await post("3103000001");
    expect(await post("3103000001")).toMatchObject({ status: 200, body: { id: first.body.id } });
    expect((await post("3103000002")).body.code).toBe("idempotency_key_reused");
  });

  test("needs the admin scope, and is hidden from other tenants", async () => {
    const asReader = { authorization: `Bearer key_${"r".repeat(32)}` };
    expect((await postImport(acme, "type=opt_outs", newPhone(), asReader)).status).toBe(403);
    const { id } = await imported(acme, "type=opt_outs", newPhone());
    for (const path of [`imports/${id}`, `imports/${id}/rejected`])
      expect((await other.request("GET", `/v1/${path}`)).status).toBe(404);
    expect((await acme.request("POST", `/v1/campaigns/${id}/cancel`)).status).toBe(404);
  });

  test("loses its rejected rows with content retention, and its record with history retention", async () => {
    const { brief } = stack.tenants;
    const { id } = await imported(brief, "type=opt_outs", "phone\n4155550123\n12345");
    await until(async () => (await brief.request("GET", `/v1/imports/${id}/rejected`)).status === 410);
    expect(await stack.sql`select id from contents where id like ${`${id}%`}`).toHaveLength(0);
    await until(async () => (await brief.request("GET", `/v1/imports/${id}`)).status === 404);
  });
});
