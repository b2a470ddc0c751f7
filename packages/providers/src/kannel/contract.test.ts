import { describeContract, WEBHOOK_URL } from "../contract.fixtures.ts";
import { SECRET, withSecret } from "../http/gateway.fixtures.ts";

const escaped = (bytes) => bytes.toString("hex").replace(/../g, "%$&");

describeContract("kannel", {
  account: (base_url) => ({
    provider: "kannel",
    base_url,
    username: "textrail",
    password: "secret",
    webhook_secret: SECRET,
  }),
  readSend: ({ url: { searchParams: query } }) => ({
    to: query.get("to"),
    from: query.get("from"),
    body: query.get("text"),
  }),
  accepts: [202, "3: Queued for later delivery"],
  refusals: [
    [[403, "Authorization failed for sendsms"], "account_blocked"],
    [[403, "Not routable. Do not try again."], "no_route"],
    [[400, "Number(s) has/have been denied by white- and/or black-lists."], "no_route"],
    [[503, "Temporal failure, try again later."], "throttled"],
    [[400, "Charset or body misformed, rejected"], "unclassified"],
    [[404, "Unknown request."], "provider_unavailable"],
  ],
  receipt: ({ url }, [status, answer = ""]) => ({
    url: url.searchParams.get("dlr-url").replace("%d", status).replace("%A", encodeURIComponent(answer)),
  }),
  statuses: [
    [[8, "ACK/"], "sent"],
    [[4], "sent"],
    [[1], "delivered"],
    [[2, "id:7 stat:UNDELIV err:001 text:"], "undelivered unclassified"],
    [[34, "id:7 stat:EXPIRED err:027 text:"], "undelivered handset_unreachable"],
    [[66], "undelivered unclassified"],
    [[16, "NACK/0x0000000b/Invalid Destination Address"], "failed invalid_number"],
    [[16, "NACK/no SMSC"], "failed no_route"],
    [[64], "unrecognized"],
  ],
  inbound({ from, to, body }) {
    const text = escaped(Buffer.from(body, "utf16le").swap16());
    return {
      url: `${WEBHOOK_URL}?${new URLSearchParams({ id: "f1", from, to, charset: "UTF-16BE" })}&text=${text}`,
    };
  },
  sign: withSecret,
});
