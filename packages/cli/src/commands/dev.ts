import { createLogger } from "@textrail/runtime";
import { readEnvironment } from "@textrail/settings";
import { MAGIC_NUMBERS } from "@textrail/simulator";
import { startDemo } from "../dev/demo.ts";
import { devKeyOf, devWebhookSecret } from "../dev/simulate.ts";
import { type RunningDev, startDev } from "../dev/start.ts";
import { runUntilSignal } from "../lifetime.ts";

export interface DevOptions {
  readonly config?: string;
  readonly demo?: boolean;
}

export async function dev({ config, demo }: DevOptions): Promise<void> {
  const log = createLogger(readEnvironment().LOG_LEVEL || "warn");
  await runUntilSignal(log, async (lifetime) => {
    const running = await startDev(readEnvironment, config, log, lifetime);
    if (demo) lifetime.defer(startDemo(running.state, running.simulator, log).stop);
    console.log(welcome(running));
  });
}

function welcome(running: RunningDev): string {
  const { url, simulatorUrl, apiKey, config } = running.state;
  const body = JSON.stringify({ to: "+14155550123", body: "Hello from Textrail" });
  const hint = `A text to the landline ${MAGIC_NUMBERS.landline} turns into a call, and then into an e-mail unless you press 1.`;
  return `
Textrail is running, with a simulated carrier. No real text leaves this machine.

  curl ${url}/v1/messages -H 'Authorization: Bearer ${apiKey}' -H 'Content-Type: application/json' -d '${body}'

  Handset  ${simulatorUrl}/
  Console  ${url}/console
  API      ${url}/docs
  API key  ${apiKey}

${config ? describeTenants(running) : hint}
`;
}

/** Webhooks are the one thing that still leaves, so each is shown. Only its origin: the rest may hold a secret. */
function describeTenants({ state, settings: { tenants } }: RunningDev): string {
  const standIn = devWebhookSecret(state);
  const lines = [...tenants.values()].flatMap(({ name, webhooks }) => [
    `  Tenant ${name}, with the key ${devKeyOf(state, name, [...tenants.keys()])}`,
    ...webhooks.map(({ url, secret }) => {
      const signed = `whsec_${secret.toString("base64")}` === standIn ? `, signed with ${standIn}` : "";
      return `    posts real webhooks to ${new URL(url).origin}${signed}`;
    }),
  ]);
  return [`From ${state.config}, which is read again when it changes:`, "", ...lines].join("\n");
}
