import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { FEATURES } from "@textrail/cli";
import { loadSettings } from "@textrail/settings";
import { SERVICES } from "@textrail/test/stack";
import { expect, test } from "vitest";
import { fromRoot, readText, readYaml } from "./files.fixtures.ts";

const { services } = readYaml("docker-compose.yml");

const ANSWERS = {
  ENCRYPTION_KEY: randomBytes(32).toString("base64"),
  TWILIO_ACCOUNT_SID: `AC${"0".repeat(32)}`,
  TWILIO_FROM_NUMBER: "+14155550100",
};

/** `.env.example`, with its blanks filled in. */
const dotEnv = Object.fromEntries(
  [...readText(".env.example").matchAll(/^(\w+)=(.*)$/gm)].map(([, name, value]) => [
    name,
    value || (ANSWERS[name] ?? randomBytes(24).toString("hex")),
  ]),
);

function environmentOf({ env_file, environment }) {
  const filled = Object.entries(environment).map(([name, value]) => [
    name,
    value.replace(/\$\{(\w+).*?\}/g, (_match, variable) => dotEnv[variable]),
  ]);
  return { ...(env_file === ".env" && dotEnv), ...Object.fromEntries(filled) };
}

test.each(SERVICES)("the %s container gets settings that load, and that name its neighbours", (name) => {
  expect(services[name].command).toEqual(["serve", name]);
  const settings = loadSettings(FEATURES, environmentOf(services[name]));
  const { POSTGRES_USER: user, POSTGRES_PASSWORD: password } = environmentOf(services.postgres);
  expect(password).toBe(dotEnv.POSTGRES_PASSWORD);
  expect(settings).toMatchObject({
    DATABASE_URL: `postgres://${user}:${password}@postgres:5432/${user}`,
    KAFKA_BROKERS: [new URL(services.kafka.environment.KAFKA_ADVERTISED_LISTENERS).host],
    OPERATOR_KEY: dotEnv.OPERATOR_KEY,
    HOST: "0.0.0.0",
  });
  expect(settings.tenants.get("default").accounts.twilio.auth_token).toBe(dotEnv.TWILIO_AUTH_TOKEN);

  const [{ dns_sd_configs }] = readYaml("infra/prometheus/prometheus.yml").scrape_configs;
  expect(dns_sd_configs).toMatchObject([{ names: expect.arrayContaining([name]), port: settings.PORT }]);
});

test("every file that it builds or mounts exists", () => {
  const paths = readText("docker-compose.yml").match(/infra\/[\w./]+/g);
  expect(paths.filter((path) => !existsSync(fromRoot(path)))).toEqual([]);
});

test("it publishes ports only on loopback", () => {
  const ports = Object.values(services).flatMap((service) => service.ports ?? []);
  expect(new Set(ports.map((port) => port.split(":")[0]))).toEqual(new Set(["127.0.0.1"]));
});

test("its Kafka is the version that the tests run", () => {
  expect(readText("infra/kafka/pom.xml")).toContain(
    `<version>${services.kafka.image.split(":")[1]}</version>`,
  );
});
