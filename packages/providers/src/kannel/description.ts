import { z } from "zod";
import { httpUrl } from "../definition.ts";
import { type Gateway, gatewayFields } from "../http/settings.ts";

/** They go into a template, where braces would be taken for a placeholder. */
const credential = z
  .string()
  .min(1)
  .refine((text) => !text.includes("{{"), "may not hold {{");

export const kannelAccountSchema = z.strictObject({
  provider: z.literal("kannel"),
  base_url: httpUrl
    .refine(
      (url) => !/[?#@]/.test(url),
      "must be smsbox's address alone, such as http://kannel.internal:13013",
    )
    .transform((url) => url.replace(/(?:\/cgi-bin\/sendsms)?\/*$/, ""))
    .describe("The address of smsbox's `sendsms-port`"),
  username: credential.describe("The `sendsms-user` login"),
  password: credential.describe("The `sendsms-user` login"),
  smsc: credential.optional().describe("An `smsc-id` to send through"),
  ...gatewayFields,
});

export type KannelAccount = z.output<typeof kannelAccountSchema>;

/** The bits of `dlr-mask`, which are also the statuses that Kannel reports. */
const [DELIVERED, UNDELIVERED, BUFFERED, SMSC_TOOK, SMSC_REFUSED] = [1, 2, 4, 8, 16];

/** Two kinds of UNDELIVERED, with a further bit each. Its bit in the mask asks for them too. */
const [EXPIRED, ALSO_UNDELIVERED] = [34, 66];

/** The query of an `sms-service`'s `get-url`, after the secret. */
export const REPLY_QUERY = "id=%I&from=%p&to=%P&text=%b&charset=%C&time=%T";

/** Kannel's HTTP interface, as an account of `provider: http` would describe it. */
export function describeKannel({
  provider: _,
  username,
  password,
  smsc,
  ...account
}: KannelAccount): Gateway {
  const receipts = account.receipts ?? true;
  return {
    ...account,
    receipts,
    send: {
      method: "GET",
      url: `${account.base_url}/cgi-bin/sendsms`,
      query: {
        username,
        password,
        ...(smsc && { smsc }),
        from: "{{from}}",
        to: "{{to}}",
        text: "{{body}}",
        charset: "UTF-8",
        coding: 0,
        validity: "{{ttl_minutes}}",
        // An SMSC that gives no receipts still answers each submission.
        "dlr-mask": SMSC_REFUSED + (receipts ? DELIVERED + UNDELIVERED + BUFFERED + SMSC_TOOK : 0),
        "dlr-url": "{{callback_url}}&status=%d&answer=%A",
      },
      unicode: { coding: 2 },
      // The words decide: 403 stands both for a wrong password and for a number with no route.
      status: {
        pattern:
          "(^(?:0: Accepted|3: Queued|Sent\\b|Authorization failed|Not routable|Temporal failure)|denied(?= by white))",
      },
      statuses: {
        "0: Accepted": "accepted",
        "3: Queued": "accepted",
        Sent: "accepted",
        "Authorization failed": "account_blocked",
        "Not routable": "no_route",
        denied: "no_route",
        "Temporal failure": "throttled",
      },
    },
    receipt: {
      status: "status",
      statuses: {
        [DELIVERED]: "delivered",
        [UNDELIVERED]: "undelivered",
        [EXPIRED]: "undelivered",
        [ALSO_UNDELIVERED]: "undelivered",
        [BUFFERED]: "sent",
        [SMSC_TOOK]: "sent",
        [SMSC_REFUSED]: "failed",
      },
      // SMPP's status for a refused submission, Kannel's own reason, or the network's code in a receipt.
      error: { field: "answer", pattern: "(?:^NACK/|\\berr:)(no SMSC|validity expired|\\d\\w*)" },
      errors: {
        "0x0000000a": "sender_rejected",
        "0x0000000b": "invalid_number",
        [EXPIRED]: "handset_unreachable",
        "no SMSC": "no_route",
        "validity expired": "not_sent",
      },
    },
    inbound: { id: "id", from: "from", to: "to", body: "text", charset: "charset", time: "time" },
  };
}
