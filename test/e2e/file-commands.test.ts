import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { manyRows } from "@textrail/test/uploads";
import { afterAll, beforeAll, expect, test } from "vitest";

let stack;
let acme;
const cli = (...args) => stack.cli(args, { TEXTRAIL_URL: stack.apiUrl, API_KEY: acme.key });

beforeAll(async () => {
  stack = await startStack();
  ({ acme } = stack.tenants);
  const people = "phone,mobile,name,limit\n4155550101,4155550111,Ann,3\n4155550102,555,Bob,4\n";
  await writeFile(join(stack.folder, "people.csv"), people);
});
afterAll(() => stack?.stop());

test("textrail import previews a file, applies it, and saves the rejected rows", async () => {
  const args = ["import", "limits", "people.csv", "--phone-column", "mobile"];
  const earlier = await acme.get("/v1/imports");
  expect((await cli(...args, "--dry-run")).stdout).toMatch(
    /2: 1 accepted, 1 rejected[\s\S]*line 3 +555 +The phone/,
  );
  expect(await acme.get("/v1/imports")).toEqual(earlier);

  const done = await cli(...args, "--json", "--rejected", "rejected.csv");
  expect(done).toMatchObject({ code: 0, stderr: "" });
  expect(JSON.parse(done.stdout)).toMatchObject({ status: "completed", rows: { accepted: 1, rejected: 1 } });
  expect(await readFile(join(stack.folder, "rejected.csv"), "utf8")).toMatch(/\n3,.*,'555\r\n$/);
  expect((await acme.contact("4155550111")).daily_limit).toBe(3);
});

test.each([
  ["import opt_outs people.csv", /could each hold the phone numbers/],
  ["import opt_outs missing.csv", /Cannot read missing.csv \(ENOENT\)/],
  ["import limits people.csv --phone-column name", /failed[\s\S]*No row can be used/],
  ["campaign people.csv Hi --phone-column name", /0 accepted, 2 rejected/],
])("textrail %s exits with 1, and says why", async (line, reason) => {
  const { code, stdout, stderr } = await cli(...line.split(" "));
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(reason);
});

test("textrail campaign previews, sends once for one key, shows and cancels", async () => {
  const sendAt = new Date(Date.now() + 86_400_000).toISOString();
  const args = [
    "campaign",
    "people.csv",
    "Hi {{name}}",
    "--phone-column",
    "1",
    "--send-at",
    sendAt,
    "--metadata",
    "a=b",
  ];
  expect((await cli(...args, "--dry-run")).stdout).toMatch(
    /Recipients +2\n[\s\S]*\+14155550102 +1 gsm7 +Hi Bob/,
  );

  const send = async () => JSON.parse((await cli(...args, "--json", "--idempotency-key", "once")).stdout);
  const first = await send();
  expect(first).toMatchObject({ status: "sending", messages: { queued: 2 } });
  expect(await send()).toEqual(first);
  expect((await cli("campaign", "show", first.id)).stdout).toMatch(/sending[\s\S]*2 queued/);
  expect((await cli("campaign", "cancel", first.id)).stdout).toMatch(/canceled[\s\S]*2 canceled/);
});

test("textrail campaign names the campaign at once, and exits with 2 if it ends part of the way through", async () => {
  await writeFile(join(stack.folder, "many.csv"), manyRows("phone", 100_000, 312));
  const sendAt = new Date(Date.now() + 86_400_000).toISOString();
  const running = cli("campaign", "many.csv", "Hi", "--send-at", sendAt);
  const { id } = await until(async () =>
    (await acme.get("/v1/campaigns")).data.find(
      ({ status, rows }) => status === "loading" && rows.accepted > 0,
    ),
  );
  await acme.post(`/v1/campaigns/${id}/cancel`);
  expect(await running).toMatchObject({ code: 2, stderr: expect.stringContaining(`campaign cancel ${id}`) });
});
