import { freePort } from "@textrail/test/ports";
import { startReceiver } from "@textrail/test/receiver";
import { startStack } from "@textrail/test/stack";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const READER = { authorization: "Bearer reader-key" };
const events = ["message.delivered"];
let stack, tenants, receiver;
let isMended = false;

const requestsTo = (path) => receiver.requests.filter((request) => request.path === path);
const failuresOf = async (tenant) => (await tenant.get("/v1/webhook-failures")).data;
const stored = async () =>
  JSON.stringify(
    await stack.sql`select jobs::text from jobs union all select webhook_failures::text from webhook_failures`,
  );

function answer({ path }) {
  if (path.startsWith("/hung")) return null;
  if (path === "/flaky") return { status: requestsTo(path).length < 3 ? 500 : 204 };
  return path === "/moved" && !isMended ? { status: 307, headers: { location: "/elsewhere" } } : {};
}

beforeAll(async () => {
  receiver = await startReceiver(answer);
  const at = (path, more) => ({ url: `${receiver.url}${path}`, secret: receiver.secret, events, ...more });
  const withLogin = `${receiver.url.replace("//", "//user:hunter%402@")}/people?token=t0ken`;
  stack = await startStack({
    tenants: {
      acme: {
        keywords: { commands: ["ACK"] },
        webhooks: [
          at("/hung", { events: ["*"], timeout_seconds: 60 }),
          at("/delivered", { secret: receiver.secret.slice("whsec_".length) }),
          at("", { url: withLogin, events: ["inbound.*", "consent.*"] }),
        ],
      },
      flaky: { webhooks: [at("/flaky")] },
      moved: {
        api_keys: [{ name: "reader", key: "reader-key", scopes: ["read"] }],
        webhooks: [at("/moved", { name: "crm", retry_seconds: 1 })],
      },
      brief: {
        retention: { content_days: 5 / 86_400, history_days: 5 / 86_400 },
        webhooks: [
          at("", { url: `http://user:hunter@127.0.0.1:${await freePort()}`, retry_seconds: 0.1 }),
          at("/hung-briefly", { timeout_seconds: 0.2, retry_seconds: 0.1 }),
        ],
      },
    },
  });
  ({ tenants } = stack);
});
afterAll(async () => {
  try {
    // Whatever the tests have sent, queues, failures and logs hold nothing personal, and no credential.
    if (stack)
      expect((await stored()) + stack.logs()).not.toMatch(/\+1212|Hello|hunter|t0ken|"level":"error"/);
  } finally {
    await Promise.all([stack?.stop(), receiver?.stop()]);
  }
});

describe.concurrent("webhooks", () => {
  test("an endpoint gets only its tenant's events of its types, while another hangs", async () => {
    await tenants.acme.sendAndWait();
    await until(() => requestsTo("/hung").length > 0);
    const message = await tenants.acme.sendAndWait({ metadata: { order: "7" } });
    await until(() => requestsTo("/delivered").length === 2);
    const posted = receiver.events("/delivered");
    expect(posted.map(({ type, tenant }) => `${tenant} ${type}`)).toEqual(
      Array(2).fill("acme message.delivered"),
    );
    expect(posted.find(({ stream }) => stream === message.id).data.message).toMatchObject({
      to: message.to,
      status: "delivered",
      metadata: { order: "7" },
    });
    expect(await stored()).toContain("message.accepted");
  });

  test("inbound texts and consent come with the person's number, and a URL's login is sent", async () => {
    const [from, path] = [newPhone(), "/people?token=t0ken"];
    await tenants.acme.receive(from, "ack 42 now");
    await tenants.acme.receive(from, "STOP");
    await until(() => requestsTo(path).length === 3);
    const data = (wanted) => receiver.events(path).flatMap(({ type, data }) => (type === wanted ? data : []));
    expect(data("inbound.received").find(({ keyword }) => keyword).inbound).toMatchObject({
      from,
      body: "ack 42 now",
      keyword: "ACK",
      arguments: ["42", "now"],
    });
    expect(data("consent.opted_out")).toMatchObject([{ source: "text", contact: { phone: from } }]);
    expect(requestsTo(path)[0].headers.authorization).toBe(`Basic ${btoa("user:hunter@2")}`);
  });

  test("a refused event is posted again under the same id, until it is taken", async () => {
    const { id } = (await tenants.flaky.history(await tenants.flaky.sendAndWait())).find(
      ({ type }) => type === events[0],
    );
    await until(
      async () =>
        requestsTo("/flaky").length === 3 &&
        (await stack.sql`select from jobs where id = ${id}`).length === 0,
    );
    expect(requestsTo("/flaky").map(({ headers }) => headers["webhook-id"])).toEqual([id, id, id]);
    expect(receiver.events("/flaky")).toMatchObject([{ id }, { id }, { id }]);
    expect(await failuresOf(tenants.flaky)).toEqual([]);
  });

  test("a redirect is not followed; what was given up on is listed, and can be sent again", async () => {
    const { moved, acme } = tenants;
    const sent = [await moved.send(), await moved.send()];
    await until(async () => (await failuresOf(moved)).length === 2);
    const first = await moved.get("/v1/webhook-failures?limit=1");
    const second = await moved.get(`/v1/webhook-failures?limit=1&cursor=${first.next_cursor}`);
    expect([first, second].map(({ data }) => data[0].stream).sort()).toEqual(sent.map(({ id }) => id));
    expect([second.next_cursor, requestsTo("/elsewhere"), await failuresOf(acme)]).toEqual([null, [], []]);
    const [failure] = first.data;
    const posts = () => receiver.events("/moved").filter(({ id }) => id === failure.event_id).length;
    expect(failure).toMatchObject({
      endpoint: "crm",
      event_type: events[0],
      last_error: "HTTP 307",
      tries: posts(),
    });

    isMended = true;
    const retry = async (tenant, headers) =>
      (await tenant.request("POST", `/v1/webhook-failures/${failure.id}/retry`, undefined, headers)).status;
    expect([await retry(moved, READER), await retry(acme), await retry(moved), await retry(moved)]).toEqual([
      403, 404, 202, 404,
    ]);
    await until(() => posts() === failure.tries + 1);
    expect(await failuresOf(moved)).toEqual(second.data);
    expect(await stack.sql`select data from events where type = 'action.webhook_retried'`).toMatchObject([
      { data: { key: "main", endpoint: "crm", eventId: failure.event_id } },
    ]);
  });

  test("failures name their cause, and are pruned with history", async () => {
    await tenants.brief.send();
    const failures = await until(async () => {
      const listed = await failuresOf(tenants.brief);
      return listed.length === 2 && listed;
    });
    expect(failures.map(({ last_error }) => last_error).sort()).toEqual([
      "ECONNREFUSED",
      "No answer within 0.2 s",
    ]);
    await until(async () => (await failuresOf(tenants.brief)).length === 0);
  });
});
