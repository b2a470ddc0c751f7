import { MAGIC_NUMBERS } from "@textrail/simulator";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { freePort } from "../support/ports.ts";
import { startStack } from "../support/stack.ts";
import { newPhone, TWILIO_NUMBER } from "../support/tenant.ts";

let stack;
let acme;
const cli = (...args) => stack.cli(args, { TEXTRAIL_URL: stack.apiUrl, API_KEY: acme.key });

beforeAll(async () => {
  stack = await startStack({
    tenants: ({ simulator }) => ({
      acme: {
        templates: { code: "Your code is {{code}}" },
        fallback: {
          sqs: { queue_url: `${simulator.url}/0/unused`, endpoint: simulator.url, region: "us-east-1" },
        },
      },
    }),
  });
  acme = stack.tenants.acme;
});
afterAll(() => stack?.stop());

describe("textrail send", () => {
  test("passes on every option, and sends once for one key", async () => {
    const sendAt = new Date(Date.now() + 3_600_000).toISOString();
    const args = `send ${newPhone()} --json --template code --variable code=1=2 --smart-encoding
      --media-url https://example.com/a.png --media-url https://example.com/b.png --from ${TWILIO_NUMBER}
      --priority bulk --category marketing --send-at ${sendAt} --ttl-seconds 86400 --time-zone America/Chicago
      --fallback sqs --fallback-after-seconds 90 --on-unknown resend
      --metadata order=7 --idempotency-key once`.split(/\s+/);
    const first = await cli(...args);
    expect(first).toMatchObject({ code: 0, stderr: "" });
    expect(JSON.parse(first.stdout)).toMatchObject({
      body: "Your code is 1=2",
      smart_encoding: true,
      media_urls: ["https://example.com/a.png", "https://example.com/b.png"],
      from: TWILIO_NUMBER,
      priority: "bulk",
      category: "marketing",
      send_at: sendAt,
      ttl_seconds: 86400,
      time_zone: "America/Chicago",
      fallback: [{ channel: "sqs" }],
      fallback_after_seconds: 90,
      on_unknown: "resend",
      metadata: { order: "7" },
    });
    expect(JSON.parse((await cli(...args)).stdout).id).toBe(JSON.parse(first.stdout).id);
  });

  test.each([
    [0, /^msg_\w+ {2}delivered/, newPhone(), "--wait"],
    [2, /undelivered\n {2}Reason .*30006/, MAGIC_NUMBERS.landline, "--wait"],
    [3, /^msg_/, MAGIC_NUMBERS.neverConfirmed, "--wait-seconds=1"],
  ])("exits with %i after waiting", async (code, output, to, wait) => {
    expect(await cli("send", to, "Hello", wait)).toMatchObject({
      code,
      stdout: expect.stringMatching(output),
    });
  });

  test("explains a refusal, and gives scripts the problem", async () => {
    const { code, stdout, stderr } = await cli("send", "12", "Hello", "--json");
    const problem = JSON.parse(stdout);
    expect([code, problem.status, problem.field]).toEqual([1, 422, "to"]);
    expect(stderr).toContain(problem.detail);
  });

  test("says what to do about a wrong key or address", async () => {
    const failures = await Promise.all([
      cli("send", newPhone(), "Hello", "--key", "wrong"),
      cli("send", newPhone(), "Hello", "--key", stack.env.OPERATOR_KEY),
      cli("send", newPhone(), "Hello", "--url", `http://127.0.0.1:${await freePort()}`),
      cli("send", newPhone(), "Hello", "--url", "127.0.0.1"),
    ]);
    expect(failures).toMatchObject(
      ["Check --key", "--tenant", "Start `textrail dev`", "The URL must"].map((remedy) => ({
        code: 1,
        stderr: expect.stringContaining(remedy),
      })),
    );
  });
});

describe("textrail show", () => {
  test("finds a message by its id or the provider's, with its timeline", async () => {
    const message = await acme.sendAndWait();
    const { stdout } = await cli("show", message.id, "--tenant", "acme");
    expect(stdout).toMatch(
      /Timeline\n.*message\.accepted +key=main\n.*message\.sending +attempt=1.*message\.delivered/s,
    );
    const found = await cli("show", message.attempts[0].provider_id, "--json");
    expect(JSON.parse(found.stdout)).toMatchObject({ id: message.id, events: await acme.history(message) });
  });

  test("shows a person's texts, and lets none of them steer the terminal", async () => {
    const to = newPhone();
    const body = "a\u001b[2J\u009b31m\r\nb\u202e\u007f";
    const { id } = await acme.sendAndWait({ to, body, metadata: { [body]: body } });
    await acme.receive(to, `reply ${body}`);
    const outputs = await Promise.all([cli("show", to.slice(2)), cli("show", id), cli("show", to, "--json")]);
    for (const { stdout } of outputs) expect(stdout).not.toMatch(/[^ -~\n]/);
    expect(outputs[0].stdout).toContain("received   reply a\\u001b[2J\\u009b31m\\u000d\\nb\\u202e\\u007f");
    expect(JSON.parse(outputs[2].stdout)).toMatchObject({ phone: to, messages: [{ id, body }] });
  });
});
