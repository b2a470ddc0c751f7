import { messagesWhere } from "@textrail/test/log";
import { until } from "@textrail/test/until";

const PATIENCE = { timeoutMs: 180_000, everyMs: 250 };
const MEMBERS = ["+17732000001", "+17732000002"];
/** One of each kind of traffic for this many ordinary messages. */
const EVERY = 60;

/** What the tenant `paging` has beside the usual settings. */
export const PAGING = {
  verifications: { digits: 10, pause_below: 0, prefix_per_hour: 10_000, max_sends: 100 },
  lists: { ops: { members: MEMBERS, escalate_after_seconds: 1, digest_after: 1000 } },
};

/** Codes, ordered messages and alerts, from callers who retry, and remember what they were told. */
export function startPagingTraffic({ stack }) {
  const { paging } = stack.tenants;
  const record = { verdicts: [], sequences: [], alerts: [] };
  const post = (path, body, headers) =>
    until(async () => {
      const answer = await paging.request("POST", path, body, headers);
      return answer.status < 500 && answer.body;
    }, PATIENCE);

  async function signIn(to) {
    const { id } = await post("/v1/verifications", { to });
    // The text may be lost to the carrier, or be later than the fault is long.
    const text = await until(() => stack.simulator.textsTo(to)[0], { timeoutMs: 1000 }).catch(() => null);
    const codes = [...Array(4).fill(text?.body.replace(/\D/g, "") ?? "none"), ...Array(4).fill("wrong")];
    const answers = await Promise.all(codes.map((code) => post("/v1/verifications/check", { to, code })));
    record.verdicts.push({ id, statuses: answers.map(({ status }) => status) });
  }

  async function converse(to) {
    const bodies = [1, 2, 3].map((step) => `${to} step ${step}`);
    for (const body of bodies)
      await post("/v1/messages", { to, body, in_order: true }, { "idempotency-key": body });
    record.sequences.push({ to, bodies });
  }

  async function alarm(title) {
    const answers = await Promise.all([1, 2].map(() => post("/v1/lists/ops/alerts", { title })));
    record.alerts.push({ title, ids: answers.map(({ id }) => id) });
  }

  return {
    record,
    act: (index) =>
      index % EVERY === 0 &&
      Promise.all([
        signIn(`+1872${2_000_000 + index}`),
        converse(`+1708${2_000_000 + index}`),
        alarm(`a${index}`),
      ]),
  };
}

/** Yields what breaks their promises. */
export async function* pagingBreaches({ stack }, { verdicts, sequences, alerts }) {
  const counted = await stack.sql`
    select stream, count(*) filter (where type = 'verification.approved')::int as approvals,
      count(*) filter (where type in ('verification.approved', 'verification.check_failed'))::int as checks
    from events where stream like 'ver_%' group by 1`;
  for (const { id, statuses } of verdicts) {
    const { approvals, checks } = counted.find(({ stream }) => stream === id) ?? {};
    const told = statuses.filter((status) => status === "approved").length;
    if (!(told <= approvals && approvals <= 1 && checks <= 5))
      yield `${id} has ${approvals} approvals and ${checks} checks, and ${told} were told of`;
  }

  for (const { to, bodies } of sequences) {
    const taken = stack.simulator.textsTo(to).map(({ body }) => body);
    const failed = await messagesWhere(stack.sql, stack.sql`status = 'failed'`);
    const refused = failed.filter(({ turn }) => turn !== undefined).length;
    const isInOrder = taken.join() === bodies.filter((body) => taken.includes(body)).join();
    if (!isInOrder || taken.length < bodies.length - refused) yield `the provider took ${taken}`;
  }

  for (const { title, ids } of alerts) {
    const { pages, number } = await stack.tenants.paging.get(`/v1/alerts/${ids[0]}`);
    if (ids[0] !== ids[1]) yield `${title} became two alerts`;
    if (pages.map(({ to }) => to).join() !== MEMBERS.join()) yield `${title} paged ${pages.length} members`;
    for (const member of MEMBERS)
      if (stack.simulator.textsTo(member).filter(({ body }) => body.endsWith(`ACK ${number}`)).length > 1)
        yield `${title} paged a member twice`;
  }
  if (Math.min(verdicts.length, sequences.length, alerts.length) === 0) yield "there were none to check";
}
