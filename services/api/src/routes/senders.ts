import {
  accountLimiterId,
  decideCreate,
  decidePut,
  decideRemove,
  MAX_MANAGED,
  type ManagedSettings,
  numberIdOf,
  RefusedChange,
  requireItem,
  resumed,
  type SenderPolicy,
  senderLimiterId,
} from "@textrail/domain";
import { notFound, Problem, USUAL_BODY_BYTES } from "@textrail/runtime";
import {
  idParamsSchema,
  numberedPageQuerySchema,
  pageOf,
  type SenderDocument,
  senderChangeSchema,
  senderLimits,
  senderSchema,
} from "@textrail/schemas";
import {
  isSenderIdTaken,
  joinSettings,
  resolveSender,
  type SenderSettings,
  type SettingsSources,
  senderSettingsSchema,
  type Tenant,
  type TenantSender,
} from "@textrail/settings";
import {
  changeSettings,
  type Limiters,
  lockLimiters,
  readHealth,
  recordAction,
  saveLimiters,
  type Transaction,
} from "@textrail/store";
import { withLatestSettings } from "../auth.ts";
import { type ApiContext, NO_CONTENT, type Routes } from "../context.ts";
import { presentSender } from "../operations/tenant-status.ts";
import { slicePage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

const ACTIONS = [
  { action: "pause", done: "paused", summary: "Stop sending from a sender", change: pause },
  {
    action: "resume",
    done: "resumed",
    summary: "Send from a sender again, and close its breaker and its account's",
    change: (tx: Transaction, ids: readonly string[], { account }: SenderPolicy) =>
      resume(tx, [accountLimiterId(account), ...ids]),
  },
] as const;

const operation = operationsUnder("Operations");

export function senderRoutes(app: Routes, { store }: ApiContext): void {
  const read = async (tenant: Tenant, id: string): Promise<SenderDocument> =>
    presentSender(tenant, findSender(tenant, id), await readHealth(store, [tenant]));

  app.get(
    "/v1/senders",
    operation(
      "listSenders",
      { scope: "read", testKey: "test data", records: [] },
      "Read each sender's rate, backlog and breakers",
      {
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(senderSchema) },
      },
    ),
    async ({ caller, query }) => {
      const { tenant } = await withLatestSettings(store, caller);
      const page = slicePage(tenant.senders, query);
      const readings = await readHealth(store, [tenant]);
      return { ...page, data: page.data.map((each) => presentSender(tenant, each, readings)) };
    },
  );

  app.post(
    "/v1/senders",
    operation(
      "createSender",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.sender_created"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Add a sender on one of the tenant's accounts",
      {
        description: `The body is a sender as in the settings file. A tenant may add ${MAX_MANAGED.sender}.`,
        body: senderSettingsSchema.extend(senderLimits),
        response: { 201: senderSchema },
      },
    ),
    async ({ caller, body: settings }, reply) => {
      const sender = resolve(caller.tenant, settings);
      const { id, account, rate } = sender;
      const tenant = await changeSettings(store, caller, async (state) => {
        const change = decideCreate(state, "sender", { name: id, settings }, { account, rate });
        if (isSenderIdTaken(state.all, id))
          throw new RefusedChange("name_taken", `The name ${id} is taken. Choose another.`);
        refuseNewTwin(state.all, caller.tenant.name, change.settings, id);
        // An earlier sender with this id may have left it paused.
        await resume(state.tx, [senderLimiterId(id)]);
        return change;
      });
      return reply.code(201).send(await read(tenant, id));
    },
  );

  app.patch(
    "/v1/senders/:id",
    operation(
      "updateSender",
      {
        scope: "admin",
        testKey: "refused",
        records: ["action.sender_changed"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Change a sender's rate, burst, tier, weight or countries",
      {
        params: idParamsSchema,
        body: senderChangeSchema,
        response: { 200: senderSchema },
      },
    ),
    async ({ caller, params: { id }, body }) => {
      const tenant = await changeSettings(store, caller, (state) => {
        const merged = Object.entries({ ...requireItem(state, "sender", id).settings, ...body });
        const settings = senderSettingsSchema.parse(
          Object.fromEntries(merged.filter(([, value]) => value !== null)),
        );
        resolve(caller.tenant, settings);
        const change = decidePut(state, "sender", { name: id, settings }, body);
        refuseNewTwin(state.all, caller.tenant.name, change.settings, id);
        return change;
      });
      return read(tenant, id);
    },
  );

  app.delete(
    "/v1/senders/:id",
    operation(
      "deleteSender",
      { scope: "admin", testKey: "refused", records: ["action.sender_removed"] },
      "Remove a sender",
      {
        description:
          "Its backlog moves to the other senders. What none of them can carry waits, and is a trouble.",
        params: idParamsSchema,
        response: NO_CONTENT,
      },
    ),
    async ({ caller, params }, reply) => {
      await changeSettings(store, caller, (state) => decideRemove(state, "sender", params.id));
      return reply.code(204).send();
    },
  );

  for (const { action, done, summary, change } of ACTIONS) {
    app.post(
      `/v1/senders/:id/${action}`,
      operation(
        `${action}Sender`,
        { scope: "admin", testKey: "refused", records: [`action.sender_${done}`] },
        summary,
        {
          params: idParamsSchema,
          response: { 200: senderSchema },
        },
      ),
      async ({ caller, params }) => {
        const { tenant, key } = await withLatestSettings(store, caller);
        const sender = findSender(tenant, params.id);
        await store.transact(async (tx) => {
          const ids = [sender, ...twinsOf(tenant, sender.id)].map(({ id }) => senderLimiterId(id));
          if (await change(tx, ids, sender))
            recordAction(tx, tenant.name, `action.sender_${done}`, { key, sender: sender.id });
        });
        return read(tenant, sender.id);
      },
    );
  }
}

/** Each says whether it changed anything. */
async function pause(tx: Transaction, ids: readonly string[]): Promise<boolean> {
  const locked = await lockLimiters(tx, ids);
  saveLimiters(tx, locked, new Map([...locked].map(([id, limiter]) => [id, { ...limiter, paused: true }])));
  return [...locked.values()].some(({ paused }) => !paused);
}

async function resume(tx: Transaction, ids: readonly string[]): Promise<boolean> {
  const locked = await lockLimiters(tx, ids);
  const next: Limiters = new Map([...locked].map(([id, limiter]) => [id, resumed(limiter, tx.now)]));
  saveLimiters(tx, locked, next);
  return [...next].some(([id, limiter]) => limiter !== locked.get(id));
}

function twinsOf(tenant: Tenant | undefined, id: string): TenantSender[] {
  const { senders = [] } = tenant ?? {};
  const own = senders.find((each) => each.id === id);
  return senders.filter((each) => own && each !== own && numberIdOf(each) === numberIdOf(own));
}

/** One that is a twin already may still be changed. */
function refuseNewTwin(
  { managed, ...sources }: SettingsSources,
  tenant: string,
  next: ManagedSettings,
  id: string,
): void {
  const twinsWith = (settings: typeof managed): TenantSender[] =>
    twinsOf(joinSettings({ ...sources, managed: settings }).get(tenant), id);
  const [twin] = twinsWith(new Map(managed).set(tenant, next));
  if (!twin || twinsWith(managed).length > 0) return;
  const detail = `The sender ${twin.id} already sends from this number, name or pool. Change that one instead.`;
  throw new Problem(409, "duplicate_sender", detail, "from");
}

function findSender({ senders }: Tenant, id: string): TenantSender {
  const sender = senders.find((each) => each.id === id);
  if (!sender) throw notFound("sender");
  return sender;
}

/** Only the tenant's own accounts are known to it. */
function resolve({ accounts }: Tenant, settings: SenderSettings): SenderPolicy {
  const sender = resolveSender(settings, accounts);
  if (typeof sender !== "string") return sender;
  const field = Object.hasOwn(accounts, settings.account) ? "from" : "account";
  throw new Problem(422, "invalid_field", `The sender ${sender}.`, field);
}
