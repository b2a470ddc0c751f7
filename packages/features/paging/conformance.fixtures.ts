import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";

export const settings = () => ({});

const newList = async ({ tenant }, members = [newPhone()]) =>
  (await tenant.put(`/v1/lists/own${newPhone().slice(2)}`, { members })).name;

/** The person is paged and acknowledges, which a colleague is told. */
export async function fill(scene) {
  const { tenant, person, simulator } = scene;
  const colleague = newPhone();
  const list = await newList(scene, [person.phone, colleague]);
  const { id } = await tenant.post(`/v1/lists/${list}/alerts`, { key: "down", title: "Down" });
  const got = (phone, words) => until(() => simulator.textsTo(phone).some(({ body }) => words.test(body)));
  await Promise.all([got(person.phone, /Down/), got(colleague, /Down/)]);
  await tenant.receive(person.phone, "ACK");
  await got(colleague, /acknowledged/i);
  await tenant.post(`/v1/lists/${list}/alerts`, { key: "down", status: "resolved" });
  await got(colleague, /resolved/i);
  return { lists: list, alerts: id };
}

export const requests = {
  putList: () => ({ id: `own${newPhone().slice(2)}` }),
  deleteList: async (scene) => ({ id: await newList(scene) }),
  sendAlert: async (scene) => ({ id: await newList(scene) }),
  async acknowledgeAlert(scene) {
    return { id: (await scene.tenant.post(`/v1/lists/${await newList(scene)}/alerts`, { title: "Up" })).id };
  },
};
