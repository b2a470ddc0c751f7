import { FAILURE_CLASSES } from "@textrail/domain";
import { z } from "zod";
import { commonAccountFields, httpUrl } from "../definition.ts";
import { forUnicode, isPlaceholder, PLACEHOLDERS, placeholdersIn } from "./template.ts";

/** Settings of every gateway, Kannel too. */
export const gatewayFields = {
  webhook_secret: z.string().min(1).describe("Authenticates the gateway's webhooks"),
  secondary_webhook_secret: z
    .string()
    .min(1)
    .optional()
    .describe("Also accepted on webhooks, during a rotation"),
  receipts: z.boolean().optional().describe("`false` if it sends no delivery receipts"),
  max_segments: z.int().min(1).max(255).optional().describe("The longest text that it takes"),
  price: z
    .strictObject({
      segment: z.number().min(0).max(1000).describe("Per segment"),
      currency: z
        .string()
        .regex(/^[A-Z]{3}$/, "must be a currency code such as USD")
        .describe("Must be the tenant's"),
    })
    .optional()
    .describe("Replaces the tenant's estimate"),
  ...commonAccountFields,
};

const path = z.string().min(1).max(200);

const pattern = z.string().refine(hasOneGroup, "must be a regular expression with one group in brackets");

/** Where a value is: at a path, or in the group of a pattern that is matched there or against the whole body. */
const placeShapes = [path, z.strictObject({ field: path.optional(), pattern })] as const;
const places = z.array(z.union(placeShapes)).min(1).max(10);

const notALocator = {
  error: ({ input }: { input?: unknown }) =>
    input === undefined ? undefined : "must be a path such as data.id, { pattern: ... }, or a list of those",
};

const notAPath = {
  error: ({ input }: { input?: unknown }) =>
    input === undefined ? undefined : "must be a path such as data.text, or a list of paths",
};

/** One place, or several that are tried in order. */
const locator = z.union([...placeShapes, places], notALocator);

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
  url: httpUrl
    .pipe(
      z
        .string()
        .refine((url) => !/^[^/]*\/\/[^/?]*\{/.test(url), "may have placeholders only after its host")
        .refine(
          (url) => !/^[^/]*\/\/[^/?]*@/.test(url),
          "may not hold a user name or password; use basic_auth",
        )
        .refine((url) => !url.includes("#"), "may not hold a #; write it as %23"),
    )
    .describe("May have placeholders after the host"),
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum(["GET", "POST", "PUT"]))
    .default("POST")
    .describe("`GET`, `POST` or `PUT`"),
  headers: headers.optional().describe("Cannot carry `{{body}}`"),
  basic_auth: z
    .strictObject({ username: z.string().describe("The login"), password: z.string().describe("The login") })
    .optional()
    .describe("Basic authentication"),
  query: fields.optional().describe("URL parameters"),
  form: fields.optional().describe("The body. Give at most one"),
  json: z
    .union([z.record(z.string(), z.json()), z.array(z.json())], "must be a map or a list")
    .optional()
    .describe("The body. Give at most one"),
  unicode: z
    .record(z.string(), scalar.nullable())
    .optional()
    .describe("Fields to add when the text is not GSM-7. `null` leaves one out"),
  id: locator.optional().describe("Where the response has the gateway's id"),
  status: locator.optional().describe("Where the response has its status"),
  statuses: z
    .record(z.string(), meaning)
    .optional()
    .describe("What each status means: `accepted`, `unknown` or an error class"),
  http_statuses: z
    .record(z.string().regex(/^[2-5]\d\d$/, "must be an HTTP status"), meaning)
    .optional()
    .describe("The same for HTTP statuses"),
});

const receiptSchema = z.strictObject({
  list: path
    .optional()
    .describe("Where one webhook has a list of receipts. Other paths then start at an item"),
  id: locator.optional().describe("Where the gateway's id is. Optional with `{{callback_url}}`"),
  status: locator.describe("Where the status is"),
  statuses: z
    .record(z.string(), z.enum(["submitted", "sent", "delivered", "undelivered", "failed"]))
    .describe("What each status means: `submitted`, `sent`, `delivered`, `undelivered` or `failed`"),
  error: locator.optional().describe("Where the error code is"),
  errors: z
    .record(z.string(), z.enum(FAILURE_CLASSES))
    .optional()
    .describe("The error class of each code or status"),
  per_part: z
    .union(
      [
        z.boolean(),
        z.strictObject({
          id: locator.describe("Where the value is that tells one part's receipt from another's"),
          count: locator
            .optional()
            .describe("Where the number of parts is. By default, Textrail's own count"),
        }),
      ],
      "must be true, or { id: ... }",
    )
    .optional()
    .describe(
      "`true` if each part of a long text has its own receipt, or `{ id, count }` to wait for them all",
    ),
});

const inboundSchema = z.strictObject({
  list: path.optional().describe("Where one webhook has a list of texts"),
  id: z
    .union([...locator.options, z.strictObject({ join: places })], notALocator)
    .optional()
    .describe(
      "Where its unique id is, so that repeats are ignored. `{ join: [...] }` makes one of several fields",
    ),
  from: locator.describe("Where the person's number is"),
  to: locator.optional().describe("Where your number is. By default, the account's first sender"),
  body: z.union([path, z.array(path).min(1).max(10)], notAPath).describe("Where the text is"),
  charset: locator
    .optional()
    .describe("Where the text's charset is named, or its SMPP `data_coding`. By default UTF-8, then Latin-1"),
  time: locator
    .optional()
    .describe("Where its Unix or ISO 8601 time is. This keeps a late START from undoing a STOP"),
});

const describedSchema = z.strictObject({
  provider: z.literal("http"),
  ...gatewayFields,
  webhook_secret: gatewayFields.webhook_secret.optional(),
  webhook_answer: z.string().max(1000).optional().describe("The body of Textrail's 200, such as `OK`"),
  send: sendSchema.describe("The request that sends a text"),
  receipt: receiptSchema.optional().describe("How to read delivery receipts"),
  inbound: inboundSchema.optional().describe("How to read incoming texts"),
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

const TEXT = ["body", "body_utf16_hex"];

/** What each setting allows, and the gateway could still not work with. No message repeats a value. */
function mistakesIn(account: z.output<typeof describedSchema>): [path: string, message: string][] {
  const { send, receipt, inbound } = account;
  const used = placeholdersIn([send.url, send.headers, send.query, send.form, send.json]);
  const uses = (...names: string[]): boolean => names.some((name) => used.includes(name));
  const isMatched = uses("callback_url") || (receipt?.id && (send.id || uses("id")));
  const { query, form, json } = forUnicode(send);
  const usedForUnicode = placeholdersIn([send.url, send.headers, query, form, json]);
  const known = PLACEHOLDERS.map((name) => `{{${name}}}`).join(", ");
  const checks: [isMistake: unknown, path: string, message: string][] = [
    [
      ![...used, ...placeholdersIn(send.unicode)].every(isPlaceholder),
      "send",
      `has an unknown placeholder; use ${known}`,
    ],
    [!uses("to", "to_digits"), "send", 'has no place for the recipient; add "{{to}}", in quotes'],
    [!uses(...TEXT), "send", 'has no place for the text; add "{{body}}", in quotes'],
    [
      Object.values(send.unicode ?? {}).includes(null) && !TEXT.some((name) => usedForUnicode.includes(name)),
      "send.unicode",
      'leaves no place for the text; add "{{body_utf16_hex}}", in quotes',
    ],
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
