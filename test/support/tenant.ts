import { randomBytes } from "node:crypto";
import { generateTelnyxKeys } from "@textrail/simulator";
import { until } from "./until.ts";
import { zoneAt } from "./zones.ts";

export const TWILIO_NUMBER = "+14155550100";
export const TELNYX_NUMBER = "+18445550101";

let issued = 0;

/** A valid US number that no other test in this file has, and that is not one of the simulator's magic ones. */
export function newPhone(areaCode = 212) {
  issued += 1;
  return `+1${areaCode}${2_000_000 + issued}`;
}

/**
 * A tenant with an account at each simulated provider. Unless `overrides` lists senders, it has one fast Twilio
 * number. In `overrides.senders` and `overrides.accounts`, `tw` and `tx` stand for the tenant's own two accounts.
 * Any other account in `overrides.accounts` is added, with the tenant's name before its own.
 */
export function describeTenant(name, overrides, { simulator, publicUrl }) {
  const hex = () => randomBytes(16).toString("hex");
  const { publicKey, privateKey } = generateTelnyxKeys();
  const common = (short) => ({
    name: `${name}-${short}`,
    inboundUrl: `${publicUrl}/webhooks/${name}-${short}${short === "tw" ? "#rc=5&rp=all" : ""}`,
    ...overrides.simulated?.[short],
  });
  const tw = { provider: "twilio", accountSid: `AC${hex()}`, authToken: hex(), ...common("tw") };
  const tx = { provider: "telnyx", apiKey: `KEY${hex()}`, privateKey, ...common("tx") };
  simulator.addAccount(tw);
  simulator.addAccount(tx);

  const {
    senders = [{ account: "tw", from: TWILIO_NUMBER, rate: 1000 }],
    accounts,
    api_keys = [],
    simulated: _,
    ...rest
  } = overrides;
  const { tw: _tw, tx: _tx, ...others } = accounts ?? {};
  const key = `key_${hex()}`;
  const settings = {
    api_keys: [{ name: "main", key }, ...api_keys],
    accounts: {
      [tw.name]: {
        provider: "twilio",
        account_sid: tw.accountSid,
        auth_token: tw.authToken,
        base_url: simulator.url,
        ...accounts?.tw,
      },
      [tx.name]: {
        provider: "telnyx",
        api_key: tx.apiKey,
        public_key: publicKey,
        base_url: `${simulator.url}/v2`,
        ...accounts?.tx,
      },
      ...Object.fromEntries(Object.entries(others).map(([short, account]) => [`${name}-${short}`, account])),
    },
    senders: senders.map((sender) => ({ ...sender, account: `${name}-${sender.account}` })),
    ...rest,
    // Or a day's counts would start again in a test that runs at midnight.
    limits: { time_zone: zoneAt(12), ...rest.limits },
  };
  return { name, key, tw, tx, settings };
}

/** What a test does as that tenant: call its API, and text it as a person. */
export function actAs(tenant, { simulator, apiUrl }) {
  async function request(method, path, body = undefined, headers = {}) {
    const isRaw =
      body === undefined ||
      typeof body === "string" ||
      body instanceof Uint8Array ||
      body instanceof FormData;
    const response = await fetch(`${apiUrl}${path}`, {
      method,
      headers: {
        authorization: `Bearer ${tenant.key}`,
        ...(body !== undefined && !(body instanceof FormData) && { "content-type": "application/json" }),
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = /json/.test(response.headers.get("content-type") ?? "");
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  async function succeed(...args) {
    const { status, body } = await request(...args);
    if (status >= 300) throw new Error(`${args[0]} ${args[1]} answered ${status}: ${JSON.stringify(body)}`);
    return body;
  }

  const get = (path) => succeed("GET", path);
  const send = (fields = {}) => succeed("POST", "/v1/messages", { to: newPhone(), body: "Hello", ...fields });

  /** Waits until the message has this status, or passes this check. */
  const waitFor = ({ id }, wanted) =>
    until(async () => {
      const message = await get(`/v1/messages/${id}`);
      if (typeof wanted === "string" ? message.status === wanted : wanted(message)) return message;
      throw new Error(`Waited for ${wanted}, and the message is ${JSON.stringify(message)}`);
    });

  return {
    ...tenant,
    request,
    /** The same tenant, with another key or at another process. */
    using: (key, url = apiUrl) => actAs({ ...tenant, key }, { simulator, apiUrl: url }),
    get,
    post: (path, body) => succeed("POST", path, body),
    put: (path, body) => succeed("PUT", path, body),
    patch: (path, body) => succeed("PATCH", path, body),
    delete: (path) => succeed("DELETE", path),
    send,
    waitFor,
    sendAndWait: async (fields, wanted = "delivered") => waitFor(await send(fields), wanted),
    async sendMany(messages) {
      const accepted = [];
      for (let start = 0; start < messages.length; start += 1000) {
        const { results } = await succeed("POST", "/v1/messages/batch", {
          messages: messages.slice(start, start + 1000),
        });
        const refused = results.find((result) => result.problem);
        if (refused) throw new Error(JSON.stringify(refused));
        accepted.push(...results.map((result) => result.message));
      }
      return accepted;
    },
    history: async ({ id }) => (await get(`/v1/messages/${id}/events`)).data,
    contact: (phone) => get(`/v1/contacts/${encodeURIComponent(phone)}`),
    counts: async () => (await get("/v1/stats")).messages,
    /** The texts that the providers took from this tenant. */
    texts: () =>
      simulator.texts.filter((text) => text.account === tenant.tw.name || text.account === tenant.tx.name),
    /** A person texts the tenant, by default on its Twilio number. */
    receive: (from, body, { via = "tw", ...options } = {}) =>
      simulator.reply({
        account: tenant[via],
        from,
        to: via === "tw" ? TWILIO_NUMBER : TELNYX_NUMBER,
        body,
        ...options,
      }),
  };
}
