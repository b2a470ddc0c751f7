import {
  type ApiContext,
  NO_CONTENT,
  operationsUnder,
  type Routes,
  slicePage,
  withLatestSettings,
} from "@textrail/api";
import { decidePut, decideRemove, findTemplate, ownValue } from "@textrail/domain";
import { notFound, USUAL_BODY_BYTES } from "@textrail/runtime";
import { nameParamsSchema, numberedPageQuerySchema, pageOf } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { changeSettings } from "@textrail/store";
import { resolveMembers } from "./domain/decide.ts";
import { MAX_LISTS } from "./domain/list.ts";
import { type ListDocument, listRequestSchema, listSchema } from "./schemas.ts";

const operation = operationsUnder("Alerts");

export function listRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/lists",
    operation(
      "listLists",
      { scope: "read", testKey: "test data", records: [] },
      "List the lists of people to page, by name",
      {
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(listSchema) },
      },
    ),
    async ({ caller, query }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const page = slicePage(Object.keys(tenant.lists).sort(), query);
      return { ...page, data: page.data.map((name) => present(tenant, name)) };
    },
  );

  app.get(
    "/v1/lists/:name",
    operation("getList", { scope: "read", testKey: "test data", records: [] }, "Read a list", {
      params: nameParamsSchema,
      response: { 200: listSchema },
    }),
    async ({ caller, params }) => present((await withLatestSettings(store, caller)).tenant, params.name),
  );

  app.put(
    "/v1/lists/:name",
    operation(
      "putList",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.list_created", "action.list_changed"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Make or replace a list",
      {
        description: `A tenant may have ${MAX_LISTS}. Alerts that are escalating follow the new list.`,
        params: nameParamsSchema,
        body: listRequestSchema,
        response: { 200: listSchema },
      },
    ),
    async ({ caller, params: { name }, body }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const members = resolveMembers(body.members, tenant);
      if (body.template) findTemplate(body.template, tenant);
      return present(
        await changeSettings(store, caller, (state) =>
          decidePut(state, "list", { name, ...body, members }, { members: members.length }, MAX_LISTS),
        ),
        name,
      );
    },
  );

  app.delete(
    "/v1/lists/:name",
    operation(
      "deleteList",
      { scope: "admin", testKey: "refused", records: ["action.list_removed"] },
      "Delete a list",
      { params: nameParamsSchema, response: NO_CONTENT },
    ),
    async ({ caller, params }, reply) => {
      await changeSettings(store, caller, (state) => decideRemove(state, "list", params.name));
      return reply.code(204).send();
    },
  );
}

export function findList({ lists }: Tenant, name: string): Tenant["lists"][string] {
  const list = ownValue(lists, name);
  if (!list) throw notFound("list");
  return list;
}

function present(tenant: Tenant, name: string): ListDocument {
  const { members, escalate_after_seconds = null, template = null, ...rest } = findList(tenant, name);
  return { name, members: [...members], escalate_after_seconds, template, ...rest };
}
