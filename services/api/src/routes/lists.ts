import {
  decidePut,
  decideRemove,
  findTemplate,
  MAX_MANAGED,
  ownValue,
  resolveMembers,
} from "@textrail/domain";
import { notFound } from "@textrail/runtime";
import {
  type ListDocument,
  listRequestSchema,
  listSchema,
  nameParamsSchema,
  numberedPageQuerySchema,
  pageOf,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { changeSettings } from "@textrail/store";
import { withLatestSettings } from "../auth.ts";
import { type ApiContext, NO_CONTENT, operationsUnder, type Routes } from "../context.ts";
import { slicePage } from "../paging.ts";

const operation = operationsUnder("Alerts");

export function listRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/lists",
    operation("listLists", "read", "List the lists of people to page, by name", {
      querystring: numberedPageQuerySchema,
      response: { 200: pageOf(listSchema) },
    }),
    async ({ caller, query }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const page = slicePage(Object.keys(tenant.lists).sort(), query);
      return { ...page, data: page.data.map((name) => present(tenant, name)) };
    },
  );

  app.get(
    "/v1/lists/:name",
    operation("getList", "read", "Read a list", { params: nameParamsSchema, response: { 200: listSchema } }),
    async ({ caller, params }) => present((await withLatestSettings(store, caller)).tenant, params.name),
  );

  app.put(
    "/v1/lists/:name",
    operation("putList", "admin", "Make or replace a list", {
      description: `A tenant may have ${MAX_MANAGED.list}. Alerts that are escalating follow the new list.`,
      params: nameParamsSchema,
      body: listRequestSchema,
      response: { 200: listSchema },
    }),
    async ({ caller, params: { name }, body }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const members = resolveMembers(body.members, tenant);
      if (body.template) findTemplate(body.template, tenant);
      return present(
        await changeSettings(store, caller, (state) =>
          decidePut(state, "list", { name, ...body, members }, { members: members.length }),
        ),
        name,
      );
    },
  );

  app.delete(
    "/v1/lists/:name",
    operation("deleteList", "admin", "Delete a list", { params: nameParamsSchema, response: NO_CONTENT }),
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
