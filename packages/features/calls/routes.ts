import {
  type ApiContext,
  contactIdsOf,
  instantOf,
  operationsUnder,
  type Routes,
  readPage,
  searchPage,
  withLatestSettings,
} from "@textrail/api";
import { idsOf, type Recorded, type Source, toPublicEvent } from "@textrail/domain";
import { notFound, USUAL_BODY_BYTES } from "@textrail/runtime";
import { eventSchema, idParamsSchema, numberedPageQuerySchema, pageOf } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { changeSettings, readHistory } from "@textrail/store";
import { decideCallRules } from "./domain/inbound.ts";
import type { CallRule } from "./domain/policy.ts";
import type { CallContent, PhoneCall } from "./domain/state.ts";
import {
  callQuerySchema,
  callRulesRequestSchema,
  callRulesSchema,
  phoneCallSchema,
  presentPhoneCall,
} from "./schemas.ts";
import { takesCalls } from "./settings.ts";
import { readCalls, searchCalls } from "./store.ts";

const operation = operationsUnder("Calls");

export function callRoutes(app: Routes, { store }: ApiContext): void {
  async function findCall(tenant: Tenant, id: string): Promise<PhoneCall> {
    const [call] = await store.query(readCalls, [id]);
    if (call?.tenant !== tenant.name) throw notFound("call");
    return call;
  }

  app.get(
    "/v1/calls",
    operation(
      "listCalls",
      { scope: "read", testKey: "test data", records: [] },
      "Search inbound and gated calls, newest first",
      {
        querystring: callQuerySchema,
        response: { 200: pageOf(phoneCallSchema) },
      },
    ),
    async ({ caller: { tenant }, query }) => {
      const { phone, direction, decision } = query;
      const contactIds = phone === undefined ? undefined : await contactIdsOf(store, tenant, phone, "phone");
      const period = { since: instantOf(query.since), until: instantOf(query.until) };
      const page = await searchPage(
        store,
        searchCalls,
        { tenant: tenant.name, contactIds, direction, decision, ...period },
        query,
      );
      const contents = await store.contents<CallContent>(idsOf(page.data));
      return { ...page, data: page.data.map((call) => presentPhoneCall(call, contents.get(call.id))) };
    },
  );

  app.get(
    "/v1/calls/:id",
    operation("getCall", { scope: "read", testKey: "test data", records: [] }, "Read a call", {
      params: idParamsSchema,
      response: { 200: phoneCallSchema },
    }),
    async ({ caller: { tenant }, params: { id } }) =>
      presentPhoneCall(await findCall(tenant, id), (await store.contents<CallContent>([id])).get(id)),
  );

  app.get(
    "/v1/calls/:id/events",
    operation(
      "listCallEvents",
      { scope: "read", testKey: "test data", records: [] },
      "Read a call's history, oldest first",
      {
        params: idParamsSchema,
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(eventSchema) },
      },
    ),
    async ({ caller: { tenant }, params, query }) => {
      const { id } = await findCall(tenant, params.id);
      const read = (limit: number): Promise<Recorded[]> =>
        store.query(readHistory, id, Number(query.cursor ?? 0), limit);
      const page = await readPage(query.limit, read, ({ seq }) => seq);
      return { ...page, data: page.data.map(toPublicEvent) };
    },
  );

  app.get(
    "/v1/call-rules",
    operation(
      "getCallRules",
      { scope: "read", testKey: "test data", records: [] },
      "Read the rules for inbound calls",
      {
        response: { 200: callRulesSchema },
      },
    ),
    async ({ caller }) => presentRules((await withLatestSettings(store, caller)).tenant),
  );

  app.put(
    "/v1/call-rules",
    operation(
      "putCallRules",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.call_rules_changed"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Replace the rules for inbound calls",
      {
        body: callRulesRequestSchema,
        response: { 200: callRulesSchema },
      },
    ),
    async ({ caller, body }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const around = {
        inFile: tenant.calls.source === "file",
        policy: { ...tenant, takesCalls: takesCalls(tenant) },
      };
      return presentRules(
        await changeSettings(store, caller, ({ managed }) => decideCallRules(managed, body.inbound, around)),
      );
    },
  );
}

function presentRules({ calls: { inbound, source } }: Tenant): { inbound: CallRule[]; source: Source } {
  return { inbound: [...inbound], source };
}
