import { refuseInUnitTest } from "./unit-tests.ts";

/** The variable in which the global setup tells test files where to ask for a shared server. */
export const SHARED_SERVERS_VARIABLE = "SHARED_TEST_SERVERS";

/** The address of this run's one Postgres or Kafka, or the last release's command. Each is readied when first asked for. */
export async function sharedServer(name: "postgres" | "kafka" | "last-release"): Promise<string> {
  refuseInUnitTest(`the shared ${name}`);
  const origin = process.env[SHARED_SERVERS_VARIABLE];
  if (!origin) throw new Error(`The shared ${name} exists only under vitest. Start a private one instead.`);
  const response = await fetch(`${origin}/${name}`);
  const text = await response.text();
  if (!response.ok) throw new Error(`The shared ${name} did not start: ${text}`);
  return text;
}
