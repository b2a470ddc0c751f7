import { isTestTenant, SOURCES, toRfc3339 } from "@textrail/domain";
import { pageQuerySchema, phoneSchema, text, timeOrNull, timeSchema } from "@textrail/schemas";
import { z } from "zod";
import type { AlertContent } from "./domain/content.ts";
import { MAX_MEMBERS } from "./domain/decide.ts";
import { ALERT_STATUSES, type Alert } from "./domain/state.ts";

export const listRequestSchema = z.strictObject({
  members: z.array(phoneSchema).min(1).max(MAX_MEMBERS).describe("In the order that they are paged"),
  escalate_after_seconds: z
    .number()
    .min(0.1)
    .max(86_400)
    .nullish()
    .describe("How long each member has to reply. Without it, all are paged at once"),
  template: text(100).min(1).nullish().describe("The name of a template, in place of the usual text"),
  digest_after: z
    .int()
    .min(1)
    .max(1000)
    .default(5)
    .describe("Past this many alerts in 5 minutes, the rest go as a digest"),
  digest_seconds: z.number().min(0.1).max(3600).default(60).describe("How long a digest gathers alerts"),
});

export const listSchema = z
  .object({
    name: z.string(),
    members: z.array(z.string()),
    escalate_after_seconds: z.number().nullable(),
    template: z.string().nullable(),
    digest_after: z.int(),
    digest_seconds: z.number(),
    source: z.enum(SOURCES),
  })
  .meta({ id: "List" });

/** More than a monitor can fit into the largest body. */
const MAX_ALERTS = 80_000;

const labelsSchema = z.record(z.string(), z.string()).nullish();

/** Loose, since both monitors add fields from one version to the next. */
export const noticeSchema = z.looseObject({
  status: z.enum(["firing", "resolved"]).default("firing"),
  key: z
    .string()
    .max(1000)
    .optional()
    .describe("The same for every notice of one thing; the title by default"),
  title: z.string().optional(),
  summary: z.string().optional(),
  groupKey: z.string().max(100_000).optional().describe("This and the rest are Alertmanager's and Grafana's"),
  groupLabels: labelsSchema,
  truncatedAlerts: z.int().min(0).max(1e9).nullish(),
  alerts: z
    .array(
      z.looseObject({
        status: z.string().optional(),
        labels: labelsSchema,
        annotations: labelsSchema,
        startsAt: z.string().optional(),
      }),
    )
    .max(MAX_ALERTS)
    .nullish(),
});

export const alertSchema = z
  .object({
    id: z.string(),
    number: z.int().describe("What members reply with"),
    list: z.string(),
    status: z.enum(ALERT_STATUSES),
    key: z.string().nullable(),
    title: z.string().nullable(),
    summary: z.string().nullable(),
    count: z.int().describe("The alerts in its group, or in a digest"),
    digest: z.string().nullable().describe("The digest that was paged in its place"),
    pages: z.array(
      z.object({
        to: z.string().nullable().describe("Null once they have left the list"),
        message: z.string().nullable(),
        at: timeSchema,
      }),
    ),
    unanswered: z.boolean().describe("It is firing, and nobody is left to page"),
    acknowledged_by: z.string().nullable().describe("A member's number, or a key's name"),
    test: z.boolean(),
    fired_at: timeSchema,
    acknowledged_at: timeSchema.nullable(),
    resolved_at: timeSchema.nullable(),
  })
  .meta({ id: "Alert" });

export const noticeAnswerSchema = z.union([
  alertSchema,
  z.object({ id: z.null(), status: z.literal("resolved") }).describe("It ends an alert that never fired"),
]);

export const alertQuerySchema = pageQuerySchema.extend({
  status: z.enum(ALERT_STATUSES).optional(),
  list: text(100).optional(),
});

export type ListDocument = z.infer<typeof listSchema>;
export type AlertDocument = z.infer<typeof alertSchema>;

/** `members` are the numbers of its list, by contact. */
export function presentAlert(
  alert: Alert,
  content: AlertContent | undefined,
  members: ReadonlyMap<string, string>,
): AlertDocument {
  const { id, number, list, status, count, acknowledged } = alert;
  return {
    id,
    number,
    list,
    status,
    key: content?.key ?? null,
    title: content?.title ?? null,
    summary: content?.summary ?? null,
    count,
    digest: alert.digestId ?? null,
    pages: alert.pages.map(({ contactId, messageId, at }) => ({
      to: members.get(contactId) ?? null,
      message: messageId,
      at: toRfc3339(at),
    })),
    unanswered: alert.isUnanswered && status === "firing",
    acknowledged_by: members.get(acknowledged?.contactId ?? "") ?? acknowledged?.key ?? null,
    test: isTestTenant(alert.tenant),
    fired_at: toRfc3339(alert.firedAt),
    acknowledged_at: timeOrNull(acknowledged?.at),
    resolved_at: timeOrNull(alert.resolvedAt),
  };
}
