import { chanceOf } from "../faults/random.ts";
import { TELNYX_NUMBER, TWILIO_NUMBER } from "./tenant.ts";
import { until } from "./until.ts";

export const AGENT = "+14155550170";
export const NUMBERS = { tw: TWILIO_NUMBER, tx: TELNYX_NUMBER };

/** Settings for the tenant `name`, with a gate, and a number at each provider. */
export function callTenant(name, { calls, ...rest } = {}) {
  return {
    accounts: { tx: { connection_id: "application" } },
    senders: Object.entries(NUMBERS).map(([account, from]) => ({ account, from, rate: 100 })),
    calls: { ...calls, gate: { account: `${name}-tx`, from: TELNYX_NUMBER, ...calls?.gate } },
    ...rest,
  };
}

/** Has each event of a leg posted one to three times, each copy at a time of its own. */
export function shuffled(seed, leg) {
  const { below } = chanceOf(seed);
  return {
    deliveries: (event) =>
      Array.from({ length: 1 + below(3, leg, event) }, (_, copy) => below(400, leg, event, copy)),
  };
}

/** Waits until the tenant's record of a simulated call has its end. */
export function recordOf(tenant, { id }) {
  return until(
    async () => {
      const call = (await tenant.get("/v1/calls?limit=1000")).data.find((each) => each.provider_id === id);
      if (call?.ended_at) return call;
      throw new Error(`Waited for the end of ${JSON.stringify(call)}`);
    },
    { everyMs: 200 },
  );
}

export const contactPath = (phone, rest = "") => `/v1/contacts/${encodeURIComponent(phone)}${rest}`;
