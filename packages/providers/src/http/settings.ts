import { FAILURE_CLASSES } from "@textrail/domain";
import { z } from "zod";
import { commonAccountFields, httpUrl } from "../definition.ts";
import { isPlaceholder, PLACEHOLDERS, placeholdersIn } from "./template.ts";

/** Settings of every gateway, Kannel too. */
export const gatewayFields = {
  webhook_secret: z.string().min(1),
  secondary_webhook_secret: z.string().min(1).optional(),
  receipts: z.boolean().optional(),
  max_segments: z.int().min(1).max(255).optional(),
  price: z
    .strictObject({
      segment: z.number().min(0).max(1000),
      currency: z.string().regex(/^[A-Z]{3}$/, "must be a currency code such as USD"),
    })
    .optional(),
  ...commonAccountFields,
};

const path = z.string().min(1).max(200);

const pattern = z.string().refine(hasOneGroup, "must be a regular expression with one group in brackets");

/** Where a value is: at a path, or in the group of a pattern that is matched there or against the whole body. */
const locator = z.union([path, z.strictObject({ field: path.optional(), pattern })], {
  error: ({ input }) =>
    input === undefined ? undefined : "must be a path such as data.id, or { pattern: ... }",
});

const scalar = z.union(
  [z.string(), z.number(), z.boolean()],
  'must be text; put a placeholder in quotes: "{{to}}"',
);
const fields = z.record(z.string(), scalar);

const headers = z.record(
  z
    .string()
    .regex(
      /^(?!(?:host|connection|content-length|transfer-encoding)$)[\w-]+$/i,
      "is not a header that can be set",
    ),
  scalar.transform(String).pipe(z.string().regex(/^[ -~]*$/, "must be printable ASCII, on one line")),
);

const meaning = z.enum(["accepted", "unknown", ...FAILURE_CLASSES]);

const sendSchema = z.strictObject({
  url: httpUrl.pipe(
    z
      .string()
      .refine((url) => !/^[^/]*\/\/[^/?]*\{/.test(url), "may have placeholders only after its host")
      .refine((url) => !/^[^/]*\/\/[^/?]*@/.test(url), "may not hold a user name or password; use basic_auth")
      .refine((url) => !url.includes("#"), "may not hold a #; write it as %23"),
  ),
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum(["GET", "POST", "PUT"]))
    .default("POST"),
  headers: headers.optional(),
  basic_auth: z.strictObject({ username: z.string(), password: z.string() }).optional(),
  query: fields.optional(),
  form: fields.optional(),
  json: z.union([z.record(z.string(), z.json()), z.array(z.json())], "must be a map or a list").optional(),
  unicode: fields.optional(),
  id: locator.optional(),
  status: locator.optional(),
  statuses: z.record(z.string(), meaning).optional(),
  http_statuses: z.record(z.string().regex(/^[2-5]\d\d$/, "must be an HTTP status"), meaning).optional(),
});

const receiptSchema = z.strictObject({
  list: path.optional(),
  id: locator.optional(),
  status: locator,
  statuses: z.record(z.string(), z.enum(["submitted", "sent", "delivered", "undelivered", "failed"])),
  error: locator.optional(),
  errors: z.record(z.string(), z.enum(FAILURE_CLASSES)).optional(),
});

const inboundSchema = z.strictObject({
  list: path.optional(),
  id: locator.optional(),
  from: locator,
  to: locator.optional(),
  body: path,
  charset: locator.optional(),
  time: locator.optional(),
});

const describedSchema = z.strictObject({
  provider: z.literal("http"),
  ...gatewayFields,
  webhook_secret: gatewayFields.webhook_secret.optional(),
  webhook_answer: z.string().max(1000).optional(),
  send: sendSchema,
  receipt: receiptSchema.optional(),
  inbound: inboundSchema.optional(),
});

export const httpAccountSchema = describedSchema.transform((account, context) => {
  for (const [where, message] of mistakesIn(account))
    context.addIssue({ code: "custom", path: where.split("."), message });
  const receipts = account.receipts ?? account.receipt !== undefined;
  return { ...account, receipts, base_url: new URL(account.send.url).origin };
});

export type HttpAccount = z.output<typeof httpAccountSchema>;
export type Gateway = Omit<HttpAccount, "provider">;
export type Locator = z.output<typeof locator>;
export type Meaning = z.output<typeof meaning>;
export type SendSettings = z.output<typeof sendSchema>;
export type ReceiptSettings = z.output<typeof receiptSchema>;
export type InboundSettings = z.output<typeof inboundSchema>;

function hasOneGroup(source: string): boolean {
  try {
    return new RegExp(`${source}|`).exec("")?.length === 2;
  } catch {
    return false;
  }
}

/** What each setting allows, and the gateway could still not work with. No message repeats a value. */
function mistakesIn(account: z.output<typeof describedSchema>): [path: string, message: string][] {
  const { send, receipt, inbound } = account;
  const used = placeholdersIn([send.url, send.headers, send.query, send.form, send.json]);
  const uses = (...names: string[]): boolean => names.some((name) => used.includes(name));
  const isMatched = uses("callback_url") || (receipt?.id && (send.id || uses("id")));
  const known = PLACEHOLDERS.map((name) => `{{${name}}}`).join(", ");
  const checks: [isMistake: unknown, path: string, message: string][] = [
    [
      ![...used, ...placeholdersIn(send.unicode)].every(isPlaceholder),
      "send",
      `has an unknown placeholder; use ${known}`,
    ],
    [!uses("to", "to_digits"), "send", 'has no place for the recipient; add "{{to}}", in quotes'],
    [!uses("body"), "send", 'has no place for the text; add "{{body}}", in quotes'],
    [placeholdersIn(send.headers).includes("body"), "send.headers", "cannot carry {{body}}"],
    [send.json && send.form, "send", "has both json and form; keep one"],
    [
      send.method === "GET" && (send.json ?? send.form),
      "send.method",
      "is GET, which has no body; use query",
    ],
    [send.unicode && Array.isArray(send.json), "send.unicode", "needs json to be a map"],
    [!send.status !== !send.statuses, "send", "needs both status and statuses, or neither"],
    [
      send.statuses && !send.id && !Object.values(send.statuses).includes("accepted"),
      "send.statuses",
      "has nothing that means accepted; add that, or set send.id",
    ],
    [
      receipt && !isMatched,
      "receipt",
      "cannot be matched to a text; send {{callback_url}}, or set send.id and receipt.id",
    ],

    [account.receipts && !receipt, "receipts", "is true, which needs receipt to be set"],
    [
      !account.webhook_secret && (receipt || inbound || uses("callback_url")),
      "webhook_secret",
      "is missing; set it",
    ],
  ];
  return checks.filter(([isMistake]) => isMistake).map(([, where, message]) => [where, message]);
}
