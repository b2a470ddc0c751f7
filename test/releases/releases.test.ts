import { existsSync, readdirSync, readFileSync } from "node:fs";
import { FEATURES } from "@textrail/cli";
import { forwardedEvents } from "@textrail/settings";
import { createDatabase, execute } from "@textrail/test/postgres";
import { SERVICES, startStack } from "@textrail/test/stack";
import { until } from "@textrail/test/until";
import { expect, onTestFinished, test } from "vitest";
import { ENV, TENANT } from "./tenant.ts";

const read = (release, file) => readFileSync(new URL(`${release}/${file}`, import.meta.url), "utf8");
const releases = readdirSync(new URL(".", import.meta.url)).filter((name) =>
  existsSync(new URL(`${name}/answers.jsonl`, import.meta.url)),
);

test("every kind of event is in a stored database", () => {
  const dumps = [
    ...releases.map((release) => read(release, "dump.sql")),
    read("spellings", "merged.sql"),
  ].join();
  const actions = [
    "sender_paused",
    "sender_resumed",
    "dead_letter_retried",
    "dead_letter_dismissed",
    "webhook_retried",
  ];
  const types = [...forwardedEvents(FEATURES), ...actions.map((action) => `action.${action}`)];
  expect(types.filter((type) => !new RegExp(`['"]${type}['"]`).test(dumps))).toEqual([]);
});

test.each(releases)(
  "the database of %s opens whole through the migrations, and carries on",
  async (release) => {
    const database = await createDatabase();
    onTestFinished(() => database.drop());
    await execute(database.url, read(release, "dump.sql"));
    const startedAt = new Date().toISOString();
    const stack = await startStack({
      databaseUrl: database.url,
      env: ENV,
      processes: [SERVICES],
      tenants: { acme: TENANT },
    });
    onTestFinished(() => stack.stop());
    const { acme } = stack.tenants;
    // The new simulator knows none of the old texts, so nothing that it says can change them.
    for (const line of read(release, "answers.jsonl").trim().split("\n")) {
      const { path, answer } = JSON.parse(line);
      const now = await acme.get(path);
      // This stack has keys and ports of its own, which its start records as a change of settings.
      if (now.data?.[0]?.type === "action.settings_reloaded" && now.data[0].occurred_at > startedAt)
        now.data.shift();
      expect({ answer: now }, path).toMatchObject({ answer });
    }
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
    const { data: stored } = await acme.get("/v1/messages?limit=100");
    const usual = stored.filter(
      ({ priority, attempts }) => priority === "normal" && attempts.at(-1)?.provider === "twilio",
    );
    const found = await acme.get("/v1/messages?limit=100&priority=normal&provider=twilio");
    expect(found.data.map(({ id }) => id)).toEqual(usual.map(({ id }) => id));

    await acme.post("/v1/senders/held/resume");
    await until(() => acme.texts().length > 0);
    expect(acme.texts()).toMatchObject([{ body: "Still waiting" }]);
    // Its history now lies partly in the old shape, and partly in the new.
    await acme.waitFor(
      stored.find(({ status }) => status === "queued"),
      "delivered",
    );
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  },
);

test("a process of release 0.1.0 meets an upgraded database as an outage, and can take no work from it", async () => {
  const stack = await startStack();
  onTestFinished(() => stack.stop());
  const asFirstRelease = (statement) =>
    stack.sql.begin((sql) =>
      sql.unsafe(
        `set local enable_seqscan = off; set local plan_cache_mode = force_generic_plan; ${statement}`,
      ),
    );
  for (const statement of [
    "insert into events select * from events",
    "delete from outbox",
    "delete from jobs",
    "insert into dead_letters select * from dead_letters",
  ])
    await expect(asFirstRelease(statement), statement).rejects.toMatchObject({ code: "57P03" });
});
