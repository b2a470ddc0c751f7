import { writeFile } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { workbook } from "@textrail/tables/fixtures";
import { hasBrowser, launchBrowser, openWatched } from "@textrail/test/browser";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { follow, form, imported, manyRows, postCampaign, postImport } from "@textrail/test/uploads";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

let stack;
let acme;
let other;

beforeAll(async () => {
  stack = await startStack({ tenants: { acme: {}, other: {} } });
  ({ acme, other } = stack.tenants);
});
afterAll(() => stack?.stop());

const row = (text, how = "") => `<row${how}><c t="str"><v>${text}</v></c></row>`;
const filtered = (phones) =>
  workbook({ A: row("phone") + phones.map((phone, at) => row(phone, at % 2 ? ' hidden="1"' : "")).join("") });

async function campaign(fields) {
  const { id } = await follow(acme, await postCampaign(acme, { body: "Hello", ...fields }));
  const { data } = await acme.get(`/v1/messages?campaign=${id}`);
  const report = (await acme.get(`/v1/campaigns/${id}/rejected`)).trim().split("\r\n").slice(1);
  return { texts: data.map(({ to, body }) => `${to} ${body}`).sort(), report };
}

test("a campaign texts the rows that show, and an import asks about the others", async () => {
  const phones = [newPhone(), newPhone(), newPhone(), newPhone()];
  const file = filtered(phones);
  expect(await campaign({ file })).toEqual({
    texts: [`${phones[0]} Hello`, `${phones[2]} Hello`],
    report: [expect.stringMatching(/^3,.*hidden/), expect.stringMatching(/^5,.*hidden/)],
  });
  expect((await campaign({ file, hidden_rows: "include" })).texts).toHaveLength(4);
  for (const query of ["", "&dry_run=true"])
    expect((await postImport(acme, `type=opt_outs${query}`, file)).body).toMatchObject({
      status: 422,
      field: "hidden_rows",
    });
  expect((await imported(acme, "type=opt_outs&hidden_rows=skip", file)).rows).toMatchObject({
    accepted: 2,
    rejected: 2,
  });
});

test("the report names unsubscribed rows, errors and duplicates, and options take them", async () => {
  const [ann, bob, eve] = [newPhone(), newPhone(), newPhone()];
  const file = `phone,pet,Status\n${ann},Rex,\n${bob},Tom,Unsubscribed\n${ann},Kit,\n${eve},#N/A,\n${ann},Kit,`;
  const fields = { file, body: "{{pet}}" };
  expect(await campaign(fields)).toEqual({
    texts: [`${ann} Rex`],
    report: [/^3,.*unsubscribed/, /^4,.*duplicate/, /^5,.*#N\/A/, /^6,.*duplicate/].map((line) =>
      expect.stringMatching(line),
    ),
  });
  expect((await postCampaign(acme, { ...fields, dry_run: true })).body.duplicate_rows).toMatchObject([
    { line: 4 },
    { line: 6 },
  ]);
  const { texts } = await campaign({ ...fields, duplicates: "send_different", unsubscribed_rows: "include" });
  expect(texts).toEqual([`${ann} Kit`, `${ann} Rex`, `${bob} Tom`]);

  await writeFile(join(stack.folder, "pets.csv"), file);
  const flags = [
    "--duplicates",
    "send_different",
    "--unsubscribed-rows",
    "include",
    "--hidden-rows",
    "skip",
    "--where",
    "pet=kit",
  ];
  const { stdout } = await stack.cli([
    "campaign",
    "pets.csv",
    "{{pet}}",
    "--dry-run",
    "--json",
    "--url",
    stack.apiUrl,
    "--key",
    acme.key,
    ...flags,
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ recipients: 1, duplicates: 1, samples: [{ body: "Kit" }] });
});

test("a campaign reads a shop's consent and countries, and its dry run and report share its doubts", async () => {
  const [ann, bob, eve] = [newPhone(), newPhone(), newPhone()];
  const file = [
    "Default Address Country Code,Phone,Accepts SMS Marketing,Accepts WhatsApp Marketing",
    `US,${ann.slice(2)},yes,no`,
    `US,${bob},no,yes`,
    "IN,9175550142,yes,no",
    `US,${eve},pending,no`,
  ].join("\n");
  expect(await campaign({ file })).toEqual({
    texts: [`${ann} Hello`, `${eve} Hello`],
    report: [expect.stringMatching(/^3,.*Accepts SMS Marketing/), expect.stringMatching(/^4,.*is in IN/)],
  });
  const warnings = [
    {
      code: "consent_unclear",
      column: "Accepts SMS Marketing",
      rows: 1,
      samples: [{ line: 5, value: "pending" }],
    },
  ];
  expect((await acme.get("/v1/campaigns?limit=1")).data).toMatchObject([{ warnings }]);

  await writeFile(join(stack.folder, "shop.csv"), file);
  const flags = ["--dry-run", "--country-column", "none", "--url", stack.apiUrl, "--key", acme.key];
  const { stdout } = await stack.cli(["campaign", "shop.csv", "Hello", ...flags]);
  expect(stdout).toMatch(
    /Warning about 1 row\n.*"Accepts SMS Marketing".*\n +line 5 +pending.*\+19175550142/s,
  );
});

test("no import takes a foreign number for one at home", async () => {
  const file = "phone,country,limit\n9175550143,India,٣";
  await imported(acme, "type=opt_outs", file);
  await imported(acme, "type=limits&mode=delta", file);
  expect(await acme.contact("+919175550143")).toMatchObject({ consent: "opted_out", daily_limit: 3 });
  expect(await acme.contact("+19175550143")).toMatchObject({ consent: "none", daily_limit: null });
});

test("an import's warning counts every batch", async () => {
  const file = manyRows(
    "phone,status",
    300,
    206,
    (phone, at) => `${phone},${at % 2 ? "active" : "unsubscribed"}`,
  );
  const { warnings } = (await postImport(other, "type=opt_outs&dry_run=true", file)).body;
  expect(warnings).toMatchObject([{ code: "not_opted_out", column: "status", rows: 150 }]);
  expect((await imported(other, "type=opt_outs", file)).warnings).toEqual(warnings);
});

test("country_column waits until no process is left that would ignore it", async () => {
  await stack.sql`delete from marks where name = 'format'`;
  await stack.sql`insert into processes (id, report, seen_at, format) values ('old', '{}', now(), 2)`;
  onTestFinished(() => stack.sql`delete from processes where id = 'old'`);
  const post = (column) => postImport(acme, `type=opt_outs&country_column=${column}`, `${newPhone()},US`);
  expect((await post("2")).body).toMatchObject({ status: 409, code: "upgrade_in_progress" });
  expect(await follow(acme, await post("none"))).toMatchObject({ status: "completed" });
});

test.runIf(hasBrowser)(
  "the console asks for the option that a refusal names, and shows warnings",
  async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const { page, complaints } = await openWatched(browser, stack.apiUrl, "/console#/other/files");
    await page.getByLabel("Key").fill(other.key);
    await page.keyboard.press("Enter");
    const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
    const see = (text, name) =>
      page.getByRole("region", { name, exact: true }).getByText(text).first().waitFor();
    async function check(kind, content) {
      await page.getByRole("radio", { name: kind }).check();
      await page
        .locator("[type=file]")
        .setInputFiles({ name: "a", mimeType: "text/csv", buffer: Buffer.from(content) });
      await press("Check the file");
    }

    const [ann, bob] = [newPhone(), newPhone()];
    await check("Daily limits", `phone,visits\n${ann},3`);
    await page.getByLabel("Limit column").fill("visits");
    await press("Check the file");
    await see("Import 1 row", "Dry run");

    await check("Opt-out list", workbook({ A: row(newPhone()), B: row(ann) + row(bob) }));
    await page.getByLabel("Sheet").fill("B");
    await press("Check the file");
    await see("Import 2 rows", "Dry run");
    await page.getByLabel("Sheet").clear();

    await page.getByLabel("Header").selectOption("true");
    await check("Opt-out list", `Support,4155550100\nphone,status\n${ann},stop\n${bob},active\n${ann},stop`);
    await see("Line 4: active", "Dry run");
    await press("Import 3 rows");
    await press("Import 3 rows", page.getByRole("dialog").filter({ hasText: "1 warning" }));
    await see("0 rejected, 1 duplicate", "Imports");
    await see("Line 4: active", "Imports");
    expect(complaints).toEqual([]);
  },
);

test("a message log opts out only those whom where picks", async () => {
  const [reader, leaver] = [newPhone(), newPhone()];
  const log = `To,Status,ErrorCode\n${reader},delivered,0\n${leaver},failed,21610`;
  expect((await postImport(acme, "type=opt_outs", log)).body).toMatchObject({ status: 422, field: "where" });
  await imported(acme, `type=opt_outs&where=${encodeURIComponent("ErrorCode=21610")}`, log);
  expect([(await acme.contact(reader)).consent, (await acme.contact(leaver)).consent]).toEqual([
    "none",
    "opted_out",
  ]);
});

test("a caller who is still writing gets the answer, every time", async () => {
  const file = Buffer.alloc(8_000_000, "4155550123\n");
  for (let round = 0; round < 10; round++) {
    const wrong = { authorization: "Bearer wrong" };
    expect((await postImport(acme, "type=opt_outs", file, wrong)).status).toBe(401);
    expect((await acme.request("POST", "/v1/campaigns", form({ file }), wrong)).status).toBe(401);
    expect((await acme.request("POST", "/v1/messages", file)).status).toBe(413);
  }
});

test("one tenant's slow uploads shut out only itself", async () => {
  const slow = [];
  // One that arrives during a probe may be refused, so they are added until the probe is.
  await until(async () => {
    const headers = { authorization: `Bearer ${acme.key}`, "content-type": "text/csv" };
    const upload = request(`${stack.apiUrl}/v1/imports?type=opt_outs`, { method: "POST", headers }).on(
      "error",
      () => {},
    );
    upload.write("phone\n");
    slow.push(upload);
    return (await postImport(acme, "type=opt_outs&dry_run=true", newPhone())).status === 503;
  });
  expect(await imported(other, "type=opt_outs", newPhone())).toMatchObject({ status: "completed" });
  for (const upload of slow) upload.destroy();
  await until(async () => (await postImport(acme, "type=opt_outs&dry_run=true", newPhone())).status === 200);
});

test("one tenant's list that cannot go on holds up no other's", async () => {
  const phone = newPhone();
  await acme.receive(phone, "hello");
  let held;
  await stack.sql.begin(async (sql) => {
    await sql`select from contacts where tenant = 'acme' for update`;
    held = await until(async () => {
      const posted = await postImport(acme, "type=opt_outs", phone);
      return posted.status === 202 && posted;
    });
    await until(
      async () =>
        (
          await stack.sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
        ).length,
    );
    expect(await imported(other, "type=opt_outs", newPhone())).toMatchObject({ status: "completed" });
    expect((await acme.get(`/v1/imports/${held.body.id}`)).finished_at).toBeNull();
  });
  await follow(acme, held);
});
