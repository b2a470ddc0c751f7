import {
  type CallContent,
  type CallRule,
  decideCallRules,
  idsOf,
  type PhoneCall,
  type Recorded,
  type Source,
  toPublicEvent,
} from "@textrail/domain";
import { notFound } from "@textrail/runtime";
import {
  callQuerySchema,
  callRulesRequestSchema,
  callRulesSchema,
  eventSchema,
  idParamsSchema,
  numberedPageQuerySchema,
  pageOf,
  phoneCallSchema,
  presentPhoneCall,
} from "@textrail/schemas";
import { type Tenant, takesCalls } from "@textrail/settings";
import { changeSettings, readCalls, readHistory, searchCalls } from "@textrail/store";
import { withLatestSettings } from "../auth.ts";
import { type ApiContext, operationsUnder, type Routes } from "../context.ts";
import { instantOf, readPage, searchPage } from "../paging.ts";
import { contactIdsOf } from "./contacts.ts";

const operation = operationsUnder("Calls");

export function callRoutes(app: Routes, { store }: ApiContext): void {
  async function findCall(tenant: Tenant, id: string): Promise<PhoneCall> {
    const [call] = await store.query(readCalls, [id]);
    if (call?.tenant !== tenant.name) throw notFound("call");
    return call;
  }

  app.get(
    "/v1/calls",
    operation("listCalls", "read", "Search inbound and gated calls, newest first", {
      querystring: callQuerySchema,
      response: { 200: pageOf(phoneCallSchema) },
    }),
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
    operation("getCall", "read", "Read a call", {
      params: idParamsSchema,
      response: { 200: phoneCallSchema },
    }),
    async ({ caller: { tenant }, params: { id } }) =>
      presentPhoneCall(await findCall(tenant, id), (await store.contents<CallContent>([id])).get(id)),
  );

  app.get(
    "/v1/calls/:id/events",
    operation("listCallEvents", "read", "Read a call's history, oldest first", {
      params: idParamsSchema,
      querystring: numberedPageQuerySchema,
      response: { 200: pageOf(eventSchema) },
    }),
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
    operation("getCallRules", "read", "Read the rules for inbound calls", {
      response: { 200: callRulesSchema },
    }),
    async ({ caller }) => presentRules((await withLatestSettings(store, caller)).tenant),
  );

  app.put(
    "/v1/call-rules",
    operation("putCallRules", "admin", "Replace the rules for inbound calls", {
      body: callRulesRequestSchema,
      response: { 200: callRulesSchema },
    }),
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
