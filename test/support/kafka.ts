import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Kafka, logLevel } from "kafkajs";
import { runBroker } from "../../infra/kafka/broker.js";
import { missingTool } from "../../infra/kafka/jars.js";
import { makeCertificate } from "./certificates.ts";
import { freePort } from "./ports.ts";
import { sharedServer } from "./shared-servers.ts";
import { canRun } from "./tools.ts";
import { refuseInUnitTest } from "./unit-tests.ts";

/** A listener that wants TLS and SASL: PLAIN, SCRAM-SHA-256 or SCRAM-SHA-512. */
export interface SecureListener {
  brokers: string[];
  username: string;
  password: string;
  /** The broker's self-signed certificate, as PEM text and as a file. */
  ca: string;
  caFile: string;
  /** Another listener, for a client certificate whose principal has no rights until it is given some. */
  byCertificate: { brokers: string[]; principal: string; cert: string; key: string };
}

export interface PrivateKafka {
  brokers: string[];
  secure?: SecureListener;
  /** SIGKILL. It stays down until `restart`. */
  kill(): Promise<void>;
  /** Starts it again with its data, on the same ports. */
  restart(): Promise<void>;
  /** Stops it and deletes its data. */
  stop(): Promise<void>;
}

const missing = missingTool();

/** Whether to run tests that call `startKafka`. Always true in CI, where a skip must be a failure. */
export const canStartKafka = missing === undefined || process.env.CI === "true";

/** Whether to run tests that ask `startKafka` for a secure broker. */
export const canStartSecureKafka = (): boolean => canStartKafka && canRun("openssl");

/** Whether to run tests that call `kafkaBrokers`. */
export const hasKafka = canStartKafka || Boolean(process.env.KAFKA_BROKERS);

if (!canStartKafka) {
  const which = hasKafka ? "start a Kafka broker of their own" : "use Kafka";
  process.stderr.write(`\n*** SKIPPING the tests that ${which}. Install ${missing} to run them. ***\n\n`);
}

/** KAFKA_BROKERS, or else the run's shared broker. It creates no topic by itself. */
export async function kafkaBrokers(): Promise<string[]> {
  refuseInUnitTest("Kafka");
  return (process.env.KAFKA_BROKERS || (await sharedServer("kafka"))).split(",").map((host) => host.trim());
}

/** A broker of the caller's own. */
export async function startKafka({ secure = false } = {}): Promise<PrivateKafka> {
  refuseInUnitTest("Kafka");
  if (missing) throw new Error(`Kafka cannot start without ${missing}`);
  const folder = await mkdtemp(join(tmpdir(), "textrail-kafka-"));
  const security = secure ? await prepareSecurity(folder) : undefined;
  const ports = { PLAINTEXT: await freePort(), CONTROLLER: await freePort(), ...security?.ports };
  const brokers = [`127.0.0.1:${ports.PLAINTEXT}`];

  async function start() {
    const started = await runBroker({ ...security, folder, ports });
    await waitForCoordinator(brokers);
    return started;
  }

  let broker = await start();
  const kill = (): Promise<void> => broker.kill("SIGKILL");
  return {
    brokers,
    secure: security?.listener,
    kill,
    async restart() {
      await kill();
      broker = await start();
    },
    async stop() {
      await kill();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** The first question about a group creates the offsets topic, and is refused until that is done. */
async function waitForCoordinator(brokers: string[]): Promise<void> {
  const retry = { retries: 100, initialRetryTime: 50, maxRetryTime: 300 };
  const admin = new Kafka({ brokers, retry, logLevel: logLevel.NOTHING }).admin({ retry });
  await admin.connect();
  await admin.describeGroups(["warm-up"]).finally(() => admin.disconnect());
}

async function prepareSecurity(folder: string) {
  const [username, password] = ["textrail", randomBytes(12).toString("hex")];
  const [keystore, caFile] = [join(folder, "broker.p12"), join(folder, "ca.pem")];
  const keytool = (args: string) =>
    promisify(execFile)("keytool", [...args.split(" "), "-keystore", keystore, "-storepass", password]);
  await keytool("-genkeypair -keyalg EC -dname CN=localhost -ext san=ip:127.0.0.1,dns:localhost");
  const { stdout: ca } = await keytool("-exportcert -rfc");
  await writeFile(caFile, ca);

  const [port, certificatePort, client] = [
    await freePort(),
    await freePort(),
    await makeCertificate(folder, "client"),
  ];
  const byCertificate = { brokers: [`127.0.0.1:${certificatePort}`], principal: "User:CN=client", ...client };
  const scram = ["SCRAM-SHA-256", "SCRAM-SHA-512"];
  const login = (mechanism: string, module: string, options = "") => ({
    [`listener.name.sasl_ssl.${mechanism}.sasl.jaas.config`]: `org.apache.kafka.common.security.${module} required ${options};`,
  });
  return {
    listener: { brokers: [`127.0.0.1:${port}`], username, password, ca, caFile, byCertificate },
    ports: { SASL_SSL: port, SSL: certificatePort },
    formatOptions: scram.flatMap((name) => [
      "--add-scram",
      `${name}=[name=${username},password=${password}]`,
    ]),
    settings: {
      "ssl.keystore.type": "PKCS12",
      "ssl.keystore.location": keystore,
      "ssl.keystore.password": password,
      "listener.name.ssl.ssl.client.auth": "required",
      "ssl.truststore.type": "PEM",
      "ssl.truststore.location": client.cert,
      "authorizer.class.name": "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
      "super.users": `User:ANONYMOUS;User:${username}`,
      "sasl.enabled.mechanisms": ["PLAIN", "OAUTHBEARER", ...scram].join(","),
      ...login("oauthbearer", "oauthbearer.OAuthBearerLoginModule", 'unsecuredLoginStringClaim_sub="broker"'),
      ...login("plain", "plain.PlainLoginModule", `user_${username}="${password}"`),
      ...login("scram-sha-256", "scram.ScramLoginModule"),
      ...login("scram-sha-512", "scram.ScramLoginModule"),
    },
  };
}
