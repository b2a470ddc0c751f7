// `npm run kafka [port]`: a local broker for development. Its controller takes the next port.
import { resolve } from "node:path";
import { runBroker } from "./broker.js";
import { missingTool } from "./jars.js";

function fail(message) {
  console.error(message);
  process.exit(1);
}

const port = Number(process.argv[2] ?? 9092);
if (!Number.isInteger(port) || port < 1 || port > 65_534) fail("Usage: npm run kafka [port]");
const missing = missingTool();
if (missing) fail(`The local Kafka needs ${missing}.`);

const folder = resolve(process.env.TEXTRAIL_DATA_DIR || ".textrail", "kafka");
const ports = { PLAINTEXT: port, CONTROLLER: port + 1 };
const broker = await runBroker({ folder, ports }).catch((error) => fail(error.message));
let stopping;
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => (stopping ??= broker.kill("SIGTERM")));
console.log(`Kafka is running, with its data in ${folder}. Ctrl-C stops it. To use it:\n`);
console.log(`  KAFKA_BROKERS=127.0.0.1:${port} textrail serve`);
await broker.exited;
if (!stopping) fail(`Kafka stopped. See ${folder}/broker.log.`);
