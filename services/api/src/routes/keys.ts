import { randomBytes } from "node:crypto";
import { decideCreate, decidePut, decideRevoke, MAX_MANAGED, requireItem } from "@textrail/domain";
import { currentTime, keyDigest, Problem, USUAL_BODY_BYTES } from "@textrail/runtime";
import {
  type KeyDocument,
  keyChangeSchema,
  keyRequestSchema,
  keySchema,
  nameParamsSchema,
  newKeySchema,
  numberedPageQuerySchema,
  pageOf,
  timeOrNull,
} from "@textrail/schemas";
import type { ApiKey } from "@textrail/settings";
import { changeSettings } from "@textrail/store";
import { KEY_PREFIX, statusOfKey, withLatestSettings } from "../auth.ts";
import { type ApiContext, NO_CONTENT, type Routes } from "../context.ts";
import { instantOf, slicePage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const operation = operationsUnder("Keys");

export function keyRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/keys",
    operation(
      "listKeys",
      { scope: "admin", testKey: "refused", records: [] },
      "List the tenant's API keys, without their values",
      {
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(keySchema) },
      },
    ),
    async ({ caller, query }) =>
      slicePage((await withLatestSettings(store, caller)).tenant.keys.map(present), query),
  );

  app.post(
    "/v1/keys",
    operation(
      "createKey",
      { scope: "admin", testKey: "refused", records: ["action.key_created"], maxBodyBytes: USUAL_BODY_BYTES },
      "Make an API key",
      {
        description: `The key is shown once, and stored as a hash. A tenant may have ${MAX_MANAGED.key}.`,
        body: keyRequestSchema,
        response: { 201: newKeySchema },
      },
    ),
    async ({ caller, body: { name, mode, ...body } }, reply) => {
      const key = `${KEY_PREFIX}${mode}_${randomBytes(24).toString("hex")}`;
      const createdAt = currentTime();
      const facts = {
        scopes: [...new Set(body.scopes)],
        mode,
        expiresAt: instantOf(body.expires_at ?? undefined) ?? null,
      };
      if (facts.expiresAt !== null && facts.expiresAt <= createdAt)
        throw new Problem(422, "invalid_field", "expires_at is in the past.", "expires_at");
      const item = {
        name,
        digest: keyDigest(key),
        requestsPerSecond: body.requests_per_second,
        createdAt,
        ...facts,
      };
      await changeSettings(store, caller, (state) => decideCreate(state, "key", item, facts));
      return reply
        .code(201)
        .header("cache-control", "no-store")
        .send({ ...present({ ...item, source: "api", revokedAt: null }), key });
    },
  );

  app.patch(
    "/v1/keys/:name",
    operation(
      "updateKey",
      { scope: "admin", testKey: "refused", records: ["action.key_changed"], maxBodyBytes: USUAL_BODY_BYTES },
      "Set when a key expires",
      {
        params: nameParamsSchema,
        body: keyChangeSchema,
        response: { 200: keySchema },
      },
    ),
    async ({ caller, params: { name }, body }) => {
      const expiresAt = instantOf(body.expires_at ?? undefined) ?? null;
      const tenant = await changeSettings(store, caller, (state) =>
        decidePut(state, "key", { ...requireItem(state, "key", name), expiresAt }, { expiresAt }),
      );
      return present(tenant.keys.find((key) => key.name === name) as ApiKey);
    },
  );

  app.delete(
    "/v1/keys/:name",
    operation(
      "revokeKey",
      { scope: "admin", testKey: "refused", records: ["action.key_revoked"] },
      "Revoke a key for good, also one from the file",
      {
        params: nameParamsSchema,
        response: NO_CONTENT,
      },
    ),
    async ({ caller, params: { name } }, reply) => {
      const inFile = caller.tenant.keys
        .filter((key) => key.name === name && key.source === "file")
        .map(({ digest }) => digest);
      await changeSettings(store, caller, (state) => decideRevoke(state, name, inFile, state.tx.now));
      return reply.code(204).send();
    },
  );
}

function present(key: ApiKey): KeyDocument {
  const { name, scopes, mode, source } = key;
  return {
    name,
    scopes: [...scopes],
    mode,
    status: statusOfKey(key, currentTime()),
    source,
    requests_per_second: key.requestsPerSecond,
    expires_at: timeOrNull(key.expiresAt),
    created_at: timeOrNull(key.createdAt),
  };
}
