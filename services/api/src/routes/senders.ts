import { accountLimiterId, resumed, type SenderPolicy, senderLimiterId } from "@textrail/domain";
import { notFound } from "@textrail/runtime";
import { idParamsSchema, numberedPageQuerySchema, pageOf, senderSchema } from "@textrail/schemas";
import {
  type Limiters,
  lockLimiters,
  readHealth,
  recordAction,
  saveLimiters,
  type Transaction,
} from "@textrail/store";
import { type ApiContext, operationsUnder, type Routes } from "../context.ts";
import { presentSender } from "../operations/tenant-status.ts";
import { slicePage } from "../paging.ts";

const ACTIONS = [
  { action: "pause", done: "paused", summary: "Stop sending from a sender", change: pause },
  {
    action: "resume",
    done: "resumed",
    summary: "Send from a sender again, and close its breaker and its account's",
    change: resume,
  },
] as const;

const operation = operationsUnder("Operations");

export function senderRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/senders",
    operation("listSenders", "read", "Read each sender's rate, backlog and breakers", {
      querystring: numberedPageQuerySchema,
      response: { 200: pageOf(senderSchema) },
    }),
    async ({ caller: { tenant }, query }) => {
      const page = slicePage(tenant.senders, query);
      const readings = await readHealth(store, [tenant]);
      return { ...page, data: page.data.map((each) => presentSender(tenant, each, readings)) };
    },
  );

  for (const { action, done, summary, change } of ACTIONS) {
    app.post(
      `/v1/senders/:id/${action}`,
      operation(`${action}Sender`, "admin", summary, {
        params: idParamsSchema,
        response: { 200: senderSchema },
      }),
      async ({ caller: { tenant, key }, params }) => {
        const sender = tenant.senders.find(({ id }) => id === params.id);
        if (!sender) throw notFound("sender");
        await store.transact(async (tx) => {
          await change(tx, sender);
          recordAction(tx, tenant.name, `action.sender_${done}`, { key, sender: sender.id });
        });
        return presentSender(tenant, sender, await readHealth(store, [tenant]));
      },
    );
  }
}

async function pause(tx: Transaction, sender: SenderPolicy): Promise<void> {
  const locked = await lockLimiters(tx, [senderLimiterId(sender.id)]);
  saveLimiters(tx, locked, new Map([...locked].map(([id, limiter]) => [id, { ...limiter, paused: true }])));
}

async function resume(tx: Transaction, sender: SenderPolicy): Promise<void> {
  const locked = await lockLimiters(tx, [accountLimiterId(sender.account), senderLimiterId(sender.id)]);
  const next: Limiters = new Map([...locked].map(([id, limiter]) => [id, resumed(limiter, tx.now)]));
  saveLimiters(tx, locked, next);
}
