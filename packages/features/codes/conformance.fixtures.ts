import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";

export const settings = () => ({});

/** Starts a verification, and reads its code from the handset. */
async function sendCode({ tenant, simulator }, to) {
  const before = simulator.textsTo(to).length;
  const { id } = await tenant.post("/v1/verifications", { to });
  const [code] = await until(() => simulator.textsTo(to)[before].body.match(/\d{6}/));
  return { id, body: { to, code } };
}

export async function fill(scene) {
  const { id, body } = await sendCode(scene, scene.person.phone);
  await scene.tenant.post("/v1/verifications/check", body);
  return { verifications: id };
}

export const requests = {
  startVerification: () => ({ body: { to: newPhone() } }),
  checkVerification: async (scene) => ({ body: (await sendCode(scene, newPhone())).body }),
  async resumePrefix({ tenant, sql }) {
    await sql`insert into paused_prefixes values (${tenant.name}, '+1646200', now() + interval '1 hour')`;
    return { id: "+1646200" };
  },
};
