import { MAGIC_NUMBERS } from "@textrail/simulator";
import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "./tenant.ts";
import { until } from "./until.ts";

/** A tenant with a sender that can be searched and one that cannot, which gives up on a lost reply at once. */
export function onCallTenant(name, more = {}) {
  return {
    accounts: { tw: { lookups_per_second: 100 }, ...more.accounts },
    senders: [
      { name: `${name}-main`, account: "tw", from: TWILIO_NUMBER, rate: 1000 },
      { name: `${name}-spare`, account: "tx", from: TELNYX_NUMBER, rate: 1000, tier: 2 },
    ],
    allowed_countries: ["US", "GB"],
    delivery: { unknown_after_seconds: 0.2 },
    fallback: { voice: { account: `${name}-tw`, from: TWILIO_NUMBER } },
    ...more,
  };
}

/** Messages whose reply is lost, once their search has ended. They go one by one, so that no breaker opens. */
export async function loseReplies(simulator, tenant, requests, behaviour = { accept: false }) {
  const lost = [];
  for (const fields of requests) {
    const { to = newPhone() } = fields;
    simulator.setBehaviour((text) =>
      text.to === to ? { fault: "reset", receipts: [], ...behaviour } : undefined,
    );
    lost.push(await tenant.sendAndWait({ to, ...fields }, "unknown"));
    await tenant.sendAndWait({ from: fields.from });
  }
  simulator.setBehaviour(null);
  return Promise.all(lost.map((message) => tenant.waitFor(message, ({ search }) => search !== "pending")));
}

/** Messages that end in many ways, through both senders, and some that stay open. */
export async function sendMixedTraffic(simulator, tenant) {
  const { landline, filtered, invalid, unreachable, unknownHandset, neverConfirmed } = MAGIC_NUMBERS;
  const spare = `${tenant.name}-spare`;
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString();
  for (const fields of [{}, {}, { from: spare }, { to: "+447400123456" }]) await tenant.sendAndWait(fields);
  for (const fields of [
    { to: landline },
    { to: invalid },
    { to: filtered, from: spare },
    { to: unreachable },
    { to: unknownHandset },
  ])
    await tenant.sendAndWait(fields, ({ reason }) => reason);
  simulator.setBehaviour(() => ({ receipts: [{ status: "delivered", delayMs: 1100 }] }));
  await tenant.sendAndWait();
  await loseReplies(simulator, tenant, [{}]);
  await tenant.send({ to: landline });
  await tenant.sendAndWait({ to: neverConfirmed }, ({ attempts }) => attempts[0]?.provider_id);
  await tenant.post(`/v1/messages/${(await tenant.send({ send_at: tomorrow })).id}/cancel`);
  for (const priority of ["bulk", "bulk", "critical"]) await tenant.send({ send_at: tomorrow, priority });
  await until(async () => (await tenant.counts()).sending === 0);
}
