import { until } from "@textrail/test/until";
import { readAll } from "./world.ts";

/** With one byte of each of a tenant's items damaged, a waiting text among them, its lists answer and its texts go. */
export async function faultStaysSmall(scene, patience) {
  const { tenant, bystander, sql } = scene;
  const sender = `/v1/senders/${tenant.name}-main`;
  const from = `${tenant.name}-main`;
  await tenant.post(`${sender}/pause`);
  const damaged = await tenant.sendAndWait({ from }, "queued");
  await sql`
    update contents set sealed = set_byte(sealed, 20, get_byte(sealed, 20) # 1)
    where tenant = ${tenant.name} and id not in (select content_id from managed_settings)`;
  const behind = await tenant.send({ from });
  await tenant.post(`${sender}/resume`);

  const broken = (await readAll(scene))
    .filter(({ status }) => status >= 500)
    .map(({ operationId, status }) => `${operationId} answers ${status}`);
  for (const [name, owner, { id }, wanted] of [
    ["The damaged text", tenant, damaged, "failed"],
    ["The text behind it", tenant, behind, "delivered"],
    ["Another tenant's text", bystander, await bystander.send(), "delivered"],
  ]) {
    const hasEnded = async () => (await owner.get(`/v1/messages/${id}`)).status === wanted;
    await until(hasEnded, patience).catch(() => broken.push(`${name} is not ${wanted}`));
  }
  return broken;
}
