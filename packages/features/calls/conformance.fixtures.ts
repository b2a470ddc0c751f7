import { newPhone, TELNYX_NUMBER } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";

export const settings = () => ({});

export async function fill({ tenant, person, simulator }) {
  await tenant.put("/v1/call-rules", { inbound: [{ say: "We only text." }] });
  simulator.ring({ account: tenant.tx, from: person.phone, to: TELNYX_NUMBER });
  const call = await until(async () => (await tenant.get("/v1/calls")).data.find((each) => each.ended_at));
  return { calls: call.id };
}

export const requests = {
  putCallRules: () => ({}),
  takeAllowance: () => ({ id: newPhone() }),
};
