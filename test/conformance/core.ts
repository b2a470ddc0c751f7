import { loseReplies, onCallTenant } from "@textrail/test/on-call";
import { newPhone } from "@textrail/test/tenant";
import { until } from "@textrail/test/until";

// The core's part in the suite. Each feature has the same three exports in its conformance.fixtures.ts.

/** What a tenant needs in order to use it. */
export const settings = (name) => onCallTenant(name);

/** Gives it the person's number and words, and lets its work end. Returns an item of each of its collections. */
export async function fill({ tenant, person: { phone, words }, receiver }) {
  const hook = { url: receiver.url, events: ["inbound.*"], retry_seconds: 0.01 };
  await tenant.put("/v1/webhooks/own-hook", hook);
  const message = await tenant.sendAndWait({ to: phone, body: words, metadata: { said: words } });
  await tenant.receive(phone, `wrong number, ${words}`);
  await tenant.receive(phone, "HELP", { via: "tx" });
  await tenant.put(`${contact(phone)}/consent`, { consent: "opted_in", evidence: { said: words } });
  await tenant.put(`${contact(phone)}/limit`, { daily_limit: 900 });
  await until(async () => (await tenant.get("/v1/webhook-failures")).data.length === 2);
  await tenant.delete("/v1/webhooks/own-hook");
  const template = await tenant.put("/v1/templates/own-template", { body: "Hello" });
  return { contacts: phone, messages: message.id, templates: template.name };
}

const contact = (phone) => `/v1/contacts/${encodeURIComponent(phone)}`;
const newName = () => `own${newPhone().slice(2)}`;
const aContact = (body) => () => ({ id: newPhone(), body });
const aLostText = async ({ simulator, tenant }) => (await loseReplies(simulator, tenant, [{}]))[0];
const aKey = async ({ tenant }) => ({ id: (await tenant.post("/v1/keys", { name: newName() })).name });
const hookAt = ({ url }) => ({ url, events: ["contact.unreachable"] });
const senderFor = ({ name }) => ({ name: newName(), account: `${name}-tx`, from: newPhone(844), tier: 3 });
const aSender = async ({ tenant }) => ({ id: (await tenant.post("/v1/senders", senderFor(tenant))).id });

async function aWebhook({ tenant, receiver }, fields = {}) {
  return { id: (await tenant.put(`/v1/webhooks/${newName()}`, { ...hookAt(receiver), ...fields })).name };
}

async function aFlaggedReply({ tenant }) {
  const from = newPhone();
  await tenant.receive(from, "wrong number");
  return until(async () => (await tenant.get(`/v1/inbound?from=${encodeURIComponent(from)}`)).data[0]);
}

async function aDeadLetter({ tenant, sql }) {
  const id = `dlq_${newName()}`;
  const event = { id: `evt_${id}`, type: "message.accepted", tenant: tenant.name, stream: id, sequence: 1 };
  await sql`
    insert into dead_letters (id, tenant, topic, event, error)
    values (${id}, ${tenant.name}, 'fallback', ${sql.json(event)}, 'Bad')`;
  return { id };
}

/**
 * For each route that is no GET: prepares a request that has an effect. `id` goes in its path.
 * Without a `body`, it has the example's.
 */
export const requests = {
  sendMessage: () => ({}),
  sendBatch: () => ({ body: { messages: [{ to: newPhone(), body: "Hello" }] } }),
  previewMessage: () => ({}),
  async cancelMessage({ tenant }) {
    return { id: (await tenant.send({ send_at: new Date(Date.now() + 3_600_000).toISOString() })).id };
  },
  resendMessage: async (scene) => ({ id: (await aLostText(scene)).id }),
  closeMessage: async (scene) => ({ id: (await aLostText(scene)).id }),
  async settleMessages(scene) {
    await aLostText(scene);
    return { body: { action: "close" } };
  },
  eraseContact: async ({ tenant }) => ({ id: (await tenant.sendAndWait()).to }),
  setConsent: aContact({ consent: "opted_out" }),
  setDailyLimit: aContact(),
  confirmOptOut: async (scene) => ({ id: (await aFlaggedReply(scene)).id }),
  dismissOptOut: async (scene) => ({ id: (await aFlaggedReply(scene)).id }),
  async retryWebhookFailure(scene) {
    const { tenant } = scene;
    const { id } = await aWebhook(scene, { events: ["consent.opted_in"], retry_seconds: 0.01 });
    await tenant.put(`${contact(newPhone())}/consent`, { consent: "opted_in" });
    const failures = async () => (await tenant.get("/v1/webhook-failures")).data;
    return { id: await until(async () => (await failures()).find(({ endpoint }) => endpoint === id).id) };
  },
  createSender: ({ tenant }) => ({ body: senderFor(tenant) }),
  updateSender: aSender,
  deleteSender: aSender,
  pauseSender: aSender,
  async resumeSender(scene) {
    const { id } = await aSender(scene);
    await scene.tenant.post(`/v1/senders/${id}/pause`);
    return { id };
  },
  createKey: () => ({ body: { name: newName() } }),
  updateKey: aKey,
  revokeKey: aKey,
  putTemplate: () => ({ id: newName() }),
  async deleteTemplate({ tenant }) {
    return { id: (await tenant.put(`/v1/templates/${newName()}`, { body: "Hello" })).name };
  },
  putWebhook: ({ receiver }) => ({ id: newName(), body: hookAt(receiver) }),
  deleteWebhook: aWebhook,
  testWebhook: aWebhook,
  retryDeadLetter: aDeadLetter,
  dismissDeadLetter: aDeadLetter,
};
