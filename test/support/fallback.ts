import { newPhone, TELNYX_NUMBER, TWILIO_NUMBER } from "./tenant.ts";

export const VOICE = { channel: "voice" };
export const SQS = { channel: "sqs" };

export function emailTo(phone, subject = undefined) {
  return { channel: "email", to: `p${phone.slice(1)}@example.com`, subject };
}

/** Settings for the tenant `name` that call and mail through the simulator. */
export function fallbackTenant(name, simulator, { via = "tw", voice, ...fallback } = {}) {
  return {
    accounts: { tx: { connection_id: "connection" } },
    fallback: {
      voice: { account: `${name}-${via}`, from: via === "tw" ? TWILIO_NUMBER : TELNYX_NUMBER, ...voice },
      email: { url: `smtp://mailer:p%40ss@127.0.0.1:${simulator.smtpPort}`, from: "alerts@example.com" },
      ...fallback,
    },
  };
}

/**
 * Gives a function that makes a new person and returns their number. By default their texts fail, and they take
 * calls and mail. Each has behaviours of their own, so tests may run side by side.
 */
export function populate(simulator) {
  const people = new Map();
  simulator.setBehaviour(({ to }) => people.get(to)?.text);
  simulator.setCallBehaviour(({ to }) => people.get(to)?.call());
  simulator.setMailBehaviour(({ to }) => people.get(`+${to.replace(/\D/g, "")}`)?.mail?.());
  return ({ text = { outcome: { status: "undelivered", code: 30003 } }, call = {}, mail } = {}) => {
    const phone = newPhone();
    people.set(phone, { text, mail, call: () => ({ digits: [], ...(call.call ? call() : call) }) });
    return phone;
  };
}

/** Each step as `status` or `status cause`. */
export function steps(message) {
  return message.fallback.map(({ status, cause }) => (cause ? `${status} ${cause}` : status));
}

export function hasEnded(message) {
  return message.fallback.every(({ status }) => status !== "pending" && status !== "running");
}

/** Gives a function that lists the jobs that have reached the queue for a message. */
export function watchQueue(sqs, queueUrl) {
  const jobs = [];
  let reading = Promise.resolve();
  const read = async () => jobs.push(...(await sqs.receiveAll(queueUrl)).map(({ Body }) => JSON.parse(Body)));
  return async ({ id }) => {
    reading = reading.then(read, read);
    await reading;
    return jobs.filter((job) => job.message.id === id);
  };
}
