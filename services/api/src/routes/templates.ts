import {
  braceFault,
  decidePutTemplate,
  decideRemove,
  MAX_MANAGED,
  ownValue,
  templateVariables,
} from "@textrail/domain";
import { notFound, USUAL_BODY_BYTES } from "@textrail/runtime";
import {
  nameParamsSchema,
  numberedPageQuerySchema,
  pageOf,
  type TemplateDocument,
  templateRequestSchema,
  templateSchema,
  text,
} from "@textrail/schemas";
import { type Tenant, templateDigest } from "@textrail/settings";
import { changeSettings } from "@textrail/store";
import { z } from "zod";
import { withLatestSettings } from "../auth.ts";
import { type ApiContext, NO_CONTENT, type Routes } from "../context.ts";
import { slicePage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const operation = operationsUnder("Templates");

/** The file may give a template any name. */
const anyName = z.object({ name: text(300) });

export function templateRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/templates",
    operation(
      "listTemplates",
      { scope: "read", testKey: "test data", records: [] },
      "List the templates, by name",
      {
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(templateSchema) },
      },
    ),
    async ({ caller, query }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const page = slicePage(Object.keys(tenant.templates).sort(), query);
      return { ...page, data: page.data.map((name) => present(tenant, name)) };
    },
  );

  app.get(
    "/v1/templates/:name",
    operation("getTemplate", { scope: "read", testKey: "test data", records: [] }, "Read a template", {
      params: anyName,
      response: { 200: templateSchema },
    }),
    async ({ caller, params }) => present((await withLatestSettings(store, caller)).tenant, params.name),
  );

  app.put(
    "/v1/templates/:name",
    operation(
      "putTemplate",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.template_created", "action.template_changed"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Make a template, or give it a new text",
      {
        description: `Messages and campaigns that were accepted keep their text. A tenant may have ${MAX_MANAGED.template}.`,
        params: nameParamsSchema,
        body: templateRequestSchema,
        response: { 200: templateSchema },
      },
    ),
    async ({ caller, params: { name }, body: { body } }) =>
      present(
        await changeSettings(store, caller, (state) =>
          decidePutTemplate(state, { name, body }, templateDigest(body)),
        ),
        name,
      ),
  );

  app.delete(
    "/v1/templates/:name",
    operation(
      "deleteTemplate",
      { scope: "admin", testKey: "refused", records: ["action.template_removed"] },
      "Delete a template",
      { params: anyName, response: NO_CONTENT },
    ),
    async ({ caller, params }, reply) => {
      await changeSettings(store, caller, (state) => decideRemove(state, "template", params.name));
      return reply.code(204).send();
    },
  );
}

function present({ templates }: Tenant, name: string): TemplateDocument {
  const template = ownValue(templates, name);
  if (!template) throw notFound("template");
  const fault = braceFault(template.body);
  const warnings = fault ? [`The text ${fault}.`] : [];
  return { name, ...template, variables: templateVariables(template.body), warnings };
}
