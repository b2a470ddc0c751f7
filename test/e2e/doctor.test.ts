import { randomBytes } from "node:crypto";
import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import postgres from "postgres";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { hasKafka } from "../support/kafka.ts";
import { freePort } from "../support/ports.ts";
import { createDatabase, startPostgres } from "../support/postgres.ts";
import { SERVICES, startStack } from "../support/stack.ts";
import { TELNYX_NUMBER, TWILIO_NUMBER } from "../support/tenant.ts";

let server;
let stack;

beforeAll(async () => {
  const senders = [
    { account: "tw", from: TWILIO_NUMBER },
    { account: "tx", from: TELNYX_NUMBER, type: "toll_free" },
  ];
  const bus = hasKafka ? "kafka" : "postgres";
  // The shared server runs without fsync.
  server = await startPostgres();
  stack = await startStack({
    bus,
    databaseUrl: server.url,
    processes: [SERVICES],
    tenants: { acme: { senders } },
  });
  await stack.tenants.acme.sendAndWait();
});
afterAll(async () => {
  await stack?.stop();
  await server?.stop();
});

/** Resolves to the exit code, and a line for each finding. */
async function doctor(env = {}) {
  const { code, stdout } = await stack.cli(["doctor", "--json"], env);
  const { findings } = JSON.parse(stdout);
  expect(findings.filter(({ level, remedy }) => level !== "ok" && !remedy)).toEqual([]);
  const lines = findings.map(({ level, part, subject, detail }) => `${level} ${part}, ${subject}: ${detail}`);
  return { code, report: lines.join("\n") };
}

function expectFindings(report, ...findings) {
  for (const finding of findings) expect(report).toContain(finding);
}

test("passes a sound installation", async () => {
  const { code, report } = await doctor();
  expectFindings(
    report,
    "ok settings, PUBLIC_URL",
    "ok postgres, clock",
    "ok postgres, migrations",
    "ok postgres, troubles",
    "ok postgres, ENCRYPTION_KEY: It opens",
    `ok account acme-tw, sender ${TWILIO_NUMBER}: Its 10DLC campaign`,
    `ok account acme-tx, sender ${TELNYX_NUMBER}: Its toll-free verification`,
  );
  expect(report).not.toMatch(/^(error|warning (settings|postgres|account))/m);
  if (hasKafka) expect(report.match(/warning kafka, topic .*one replica/g).length).toBeGreaterThan(4);
  expect(code).toBe(0);
});

test("reports faults in every part at once", async () => {
  const { acme } = stack.tenants;
  const settings = structuredClone(acme.settings);
  settings.api_keys[0].key = "secret";
  settings.accounts["acme-tw"].auth_token = "wrong";
  const telnyx = {
    ...acme.tx,
    name: "other",
    apiKey: "KEYother",
    registrations: { [TELNYX_NUMBER]: "failed" },
  };
  stack.simulator.addAccount(telnyx);
  settings.accounts["acme-tx"].api_key = telnyx.apiKey;
  await writeFile(join(stack.folder, "faulty.yaml"), JSON.stringify({ tenants: { acme: settings } }));
  const { code, report } = await doctor({
    TEXTRAIL_CONFIG: "faulty.yaml",
    PORT: "http",
    PUBLIC_URL: `${stack.publicUrl}/elsewhere`,
    OPERATOR_KEY: undefined,
    ENCRYPTION_KEY: Buffer.alloc(32).toString("base64"),
    KAFKA_BROKERS: `127.0.0.1:${await freePort()}`,
  });
  expectFindings(
    report,
    "error settings, start-up: PORT",
    "warning settings, API key main of acme",
    "warning settings, OPERATOR_KEY",
    "warning settings, ENCRYPTION_KEY",
    "warning settings, PUBLIC_URL: Something other",
    "error postgres, ENCRYPTION_KEY",
    "error kafka, connection",
    "error account acme-tw, credentials",
    `error account acme-tx, sender ${TELNYX_NUMBER}`,
  );
  expect(code).toBe(1);
});

test("leaves a new database without tables, and Kafka without topics", async ({ skip }) => {
  const database = await createDatabase();
  const sql = postgres(database.url);
  onTestFinished(() => sql.end().then(database.drop));
  const env = { DATABASE_URL: database.url, KAFKA_TOPIC_PREFIX: `new-${randomBytes(6).toString("hex")}` };

  const first = await doctor(env);
  expectFindings(first.report, "warning postgres, migrations", "warning postgres, durability: fsync");
  expect(await sql`select relname from pg_stat_user_tables`).toHaveLength(0);
  skip(!hasKafka, "the rest needs Kafka");
  expectFindings(first.report, "warning kafka, topics: Missing");
  const second = await doctor({ ...env, KAFKA_REPLICATION_FACTOR: "99" });
  expectFindings(second.report, `error kafka, topics: Missing: ${env.KAFKA_TOPIC_PREFIX}.send.critical`);
});

test("makes no embedded database, and goes on past an unreadable file", async () => {
  const { report } = await doctor({ DATABASE_URL: undefined, TEXTRAIL_CONFIG: "missing.yaml" });
  expectFindings(
    report,
    "missing.yaml cannot be read",
    "DATABASE_URL is not set",
    "ok kafka",
    "warning accounts",
  );
  expect(await readdir(stack.folder)).not.toContain(".textrail");
});

test("tells a person what to do, and shows no password", async () => {
  const DATABASE_URL = `postgres://user:hunter2@127.0.0.1:${await freePort()}/textrail`;
  const { code, stdout } = await stack.cli(["doctor"], { DATABASE_URL });
  expect(stdout).toMatch(/postgres\n {2}error +connection: .*ECONNREFUSED.*\n +Check DATABASE_URL/);
  expect(stdout).toContain("Twilio accepts the credentials");
  expect(stdout).not.toContain("hunter2");
  expect(code).toBe(1);
});

test.for(["replay", "rotate-key"])(
  "%s refuses to work on a database that it would have to create",
  async (name) => {
    const { code, stderr } = await stack.cli([name], {
      DATABASE_URL: undefined,
      TEXTRAIL_DATA_DIR: "elsewhere",
    });
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("There is no database in") });
  },
);
