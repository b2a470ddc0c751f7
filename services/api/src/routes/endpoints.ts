import { randomBytes } from "node:crypto";
import { decidePut, decideRemove, findItem, MAX_MANAGED, toPublicEvent } from "@textrail/domain";
import { leadsToPrivateAddress, openPoster, PRIVATE_ADDRESS } from "@textrail/messaging";
import { currentTime, idFactory, notFound, Problem, USUAL_BODY_BYTES } from "@textrail/runtime";
import {
  type EndpointDocument,
  endpointRequestSchema,
  endpointSchema,
  endpointTestSchema,
  nameParamsSchema,
  numberedPageQuerySchema,
  pageOf,
} from "@textrail/schemas";
import type { Tenant, TenantEndpoint } from "@textrail/settings";
import { forwardedEvents } from "@textrail/settings";
import { changeSettings, forgetEndpoint } from "@textrail/store";
import { withLatestSettings } from "../auth.ts";
import { type ApiContext, NO_CONTENT, type Routes } from "../context.ts";
import { slicePage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const operation = operationsUnder("Webhooks");
const MAX_TESTS_AT_ONCE = 4;
const MASK = "***";
const nextId = idFactory();

export function endpointRoutes(app: Routes, { store, settings }: ApiContext): void {
  const networks = settings.WEBHOOK_ALLOWED_NETWORKS;

  app.get(
    "/v1/webhooks",
    operation(
      "listWebhooks",
      { scope: "admin", testKey: "refused", records: [] },
      "List the endpoints that get events",
      {
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(endpointSchema) },
      },
    ),
    async ({ caller, query }) =>
      slicePage((await withLatestSettings(store, caller)).tenant.webhooks.map(present), query),
  );

  app.put(
    "/v1/webhooks/:name",
    operation(
      "putWebhook",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.webhook_created", "action.webhook_changed"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Make an endpoint, or change it and keep its secret",
      {
        description: `Its address must be public, or in WEBHOOK_ALLOWED_NETWORKS. A tenant may have ${MAX_MANAGED.webhook}.`,
        params: nameParamsSchema,
        body: endpointRequestSchema(forwardedEvents(store.features)),
        response: { 200: endpointSchema },
      },
    ),
    async ({ caller, params: { name }, body }, reply) => {
      const isPrivate = await leadsToPrivateAddress(body.url, networks);
      const fresh = randomBytes(32).toString("base64");
      const tenant = await changeSettings(store, caller, (state) => {
        const secret = findItem(state, "webhook", name)?.secret ?? fresh;
        if (isPrivate) throw new Problem(422, "private_address", `${PRIVATE_ADDRESS}.`, "url");
        return decidePut(state, "webhook", { name, secret, ...body }, { events: body.events });
      });
      const endpoint = findEndpoint(tenant, name);
      reply.header("cache-control", "no-store");
      return {
        ...present(endpoint),
        secret: endpoint.secret.toString("base64") === fresh ? `whsec_${fresh}` : undefined,
      };
    },
  );

  app.delete(
    "/v1/webhooks/:name",
    operation(
      "deleteWebhook",
      { scope: "admin", testKey: "refused", records: ["action.webhook_removed"] },
      "Delete an endpoint, and the events that wait for it",
      {
        params: nameParamsSchema,
        response: NO_CONTENT,
      },
    ),
    async ({ caller, params: { name } }, reply) => {
      await changeSettings(store, caller, (state) => {
        forgetEndpoint(state.tx, caller.tenant.name, name);
        return decideRemove(state, "webhook", name);
      });
      return reply.code(204).send();
    },
  );

  app.post(
    "/v1/webhooks/:name/test",
    operation(
      "testWebhook",
      { scope: "admin", testKey: "refused", records: [], atOnce: MAX_TESTS_AT_ONCE },
      "Post one signed `webhook.test` event, and say what came of it",
      {
        params: nameParamsSchema,
        response: { 200: endpointTestSchema },
      },
    ),
    async ({ caller, params }) => {
      const { tenant, key } = await withLatestSettings(store, caller);
      const { post, close } = openPoster(findEndpoint(tenant, params.name), networks);
      const at = currentTime();
      const event = {
        stream: nextId("wht", at),
        seq: 1,
        tenant: tenant.name,
        at,
        type: "webhook.test",
        data: { key },
      };
      const { occurred_at: timestamp, ...envelope } = toPublicEvent(event);
      const error = await post(envelope.id, JSON.stringify({ ...envelope, timestamp, test: true })).finally(
        close,
      );
      return { delivered: error === null, error };
    },
  );
}

function findEndpoint({ webhooks }: Tenant, name: string): TenantEndpoint {
  const endpoint = webhooks.find(({ id }) => id === name);
  if (!endpoint) throw notFound("webhook");
  return endpoint;
}

function present({
  id: name,
  url,
  events,
  timeout_seconds,
  retry_seconds,
  source,
}: TenantEndpoint): EndpointDocument {
  return { name, url: masked(url), events, timeout_seconds, retry_seconds, source };
}

function masked(text: string): string {
  const url = new URL(text);
  if (!url.username && !url.password && !url.search) return text;
  // A token may stand alone in the place of a user.
  if (url.password) url.password = MASK;
  else if (url.username) url.username = MASK;
  url.search = url.search.replace(/(?<=[?&])(?:([^=&]*=))?[^&]*/g, `$1${MASK}`);
  return url.href;
}
