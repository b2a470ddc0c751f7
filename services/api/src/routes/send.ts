import {
  dependsOnSettings,
  draftMessage,
  extend,
  type MessageRequest,
  nonGsmCharacters,
  parsePhone,
} from "@textrail/domain";
import {
  type Acceptance,
  acceptMessages,
  findRepeat,
  handingOver,
  type Submission,
} from "@textrail/messaging";
import {
  asProblem,
  Batcher,
  currentTime,
  Problem,
  traceparents,
  Unavailable,
  USUAL_BODY_BYTES,
} from "@textrail/runtime";
import {
  type BatchResponse,
  batchItemSchema,
  batchRequestSchema,
  batchResponseSchema,
  idempotencyKeySchema,
  type MessageDocument,
  messageRequestSchema,
  messageSchema,
  presentMessage,
  presentMoney,
  previewSchema,
} from "@textrail/schemas";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { type Caller, withLatestSettings } from "../auth.ts";
import type { ApiContext, Routes } from "../context.ts";
import { operationsUnder } from "../route-table.ts";
import { parse, sorted, validateWith } from "../validation.ts";

const MAX_BATCH_BYTES = 8 * 1024 * 1024;
/** With the size of a batch, this bounds the memory that batches can take. */
const MAX_BATCHES_AT_ONCE = 16;

const operation = operationsUnder("Messages");

export function sendRoutes(app: Routes, context: ApiContext): void {
  const submit = submitter(context);

  app.post(
    "/v1/messages",
    operation(
      "sendMessage",
      {
        scope: "send",
        testKey: "test data",
        records: ["message.accepted"],
        maxBodyBytes: USUAL_BODY_BYTES,
        takesOwnTurns: true,
      },
      "Send a message",
      {
        description:
          "Answers 202 once the message is committed, and 200 with the same message to a repeated Idempotency-Key.",
        headers: z.object({ "idempotency-key": idempotencyKeySchema.optional() }),
        body: messageRequestSchema,
        response: { 202: messageSchema, 200: messageSchema },
      },
    ),
    async (request, reply) => {
      const { caller, body, headers } = request;
      const { status, message } = await submit(
        caller,
        body,
        headers["idempotency-key"],
        traceparents.get(request),
      );
      reply.code(status);
      return message;
    },
  );

  async function submitItem(
    batch: FastifyRequest,
    item: unknown,
    inSequence: InSequence,
  ): Promise<BatchResponse["results"][number]> {
    try {
      const { idempotency_key, ...request } = parse(batchItemSchema, item);
      return await inSequence(request, () =>
        submit(batch.caller, request, idempotency_key, traceparents.get(batch)),
      );
    } catch (error) {
      const problem = asProblem(error);
      if (!problem) throw error;
      return { status: problem.status, problem: problem.toDocument() };
    }
  }

  app.post(
    "/v1/messages/batch",
    {
      ...operation(
        "sendBatch",
        {
          scope: "send",
          testKey: "test data",
          records: ["message.accepted"],
          maxBodyBytes: MAX_BATCH_BYTES,
          atOnce: MAX_BATCHES_AT_ONCE,
          takesOwnTurns: true,
          repeatable: true,
        },
        "Send up to 1,000 messages",
        {
          description: "Each result, in order, has the status that its message would have had alone.",
          body: batchRequestSchema(batchItemSchema),
          response: { 200: batchResponseSchema },
        },
      ),
      // Only the envelope is checked here: a bad item fails alone.
      validatorCompiler: (route) => validateWith({ ...route, schema: batchRequestSchema(z.unknown()) }),
    },
    async (request) => {
      const inSequence = keepingOrder(request.caller);
      const results = await Promise.all(
        request.body.messages.map((item) => submitItem(request, item, inSequence)),
      );
      const outage = results.find(({ status }) => status === 503)?.problem;
      if (outage && !results.some(({ message }) => message))
        throw new Unavailable(outage.code as Unavailable["code"], outage.detail);
      return { results };
    },
  );

  app.post(
    "/v1/messages/preview",
    operation(
      "previewMessage",
      { scope: "send", testKey: "test data", records: [], maxBodyBytes: USUAL_BODY_BYTES, repeatable: true },
      "Check and price a message without sending it",
      {
        body: messageRequestSchema,
        response: { 200: previewSchema },
      },
    ),
    async ({ caller, body: request }) => {
      const { facts, content } = draftMessage(request, caller.tenant, currentTime());
      const { country, encoding, segments, estimatedCost } = facts;
      const { to } = content;
      const body = facts.sensitive ? "" : content.body;
      return {
        to,
        country,
        body,
        encoding,
        segments,
        estimated_cost: presentMoney(estimatedCost),
        ucs2_characters: nonGsmCharacters(body),
      };
    },
  );
}

type InSequence = <Result>(request: MessageRequest, submit: () => Promise<Result>) => Promise<Result>;

/** A batch's items may commit in any order. Those for which order matters wait for the one before, to the same person. */
function keepingOrder({ tenant }: Caller): InSequence {
  const latest = new Map<string, Promise<unknown>>();
  return (request, submit) => {
    if (!request.in_order && request.replaces === undefined) return submit();
    const parsed = parsePhone(request.to, tenant.default_region);
    const person = parsed.ok ? parsed.phone.e164 : request.to;
    const result = (latest.get(person) ?? Promise.resolve()).then(submit, submit);
    latest.set(person, result);
    return result;
  };
}

type Submit = (
  caller: Caller,
  request: MessageRequest,
  key: string | undefined,
  traceparent?: string,
) => Promise<{ status: 200 | 202; message: MessageDocument }>;

/** Accepts messages by group commit. Each priority of each tenant has its own line, so a flood holds up no other. */
function submitter(context: ApiContext): Submit {
  const { store } = context;
  const lines = new Map<string, Batcher<Submission, Acceptance>>();

  function lineOf(tenant: string, priority: string): Batcher<Submission, Acceptance> {
    const name = `${tenant} ${priority}`;
    const known = lines.get(name);
    if (known) return known;
    const turn = { tenant, share: "sends", kind: priority } as const;
    const flush = (submissions: Submission[]): Promise<Acceptance[]> =>
      store.transact(
        handingOver(context, (tx) => acceptMessages(tx, submissions)),
        turn,
      );
    const line = new Batcher({ flush, maxBatch: 250, maxWaiting: 10_000, spacingMs: 0 });
    lines.set(name, line);
    return line;
  }

  function accept(
    { tenant, key }: Caller,
    request: MessageRequest,
    idempotencyKey?: string,
    traceparent?: string,
  ): Promise<Acceptance> {
    const { facts, content, inOrder } = draftMessage(request, tenant, currentTime());
    const draft = { facts: extend(facts, { key, traceparent }), content, inOrder };
    const idempotency =
      idempotencyKey === undefined
        ? undefined
        : { key: idempotencyKey, request: canonical(request, content.to) };
    return lineOf(tenant.name, facts.priority).add({ tenant, draft, idempotency });
  }

  /** The settings that refuse a request may be older than it, or newer than its first try. */
  async function reconsider(...[caller, request, key, traceparent]: Parameters<Submit>): Promise<Acceptance> {
    const parsed = parsePhone(request.to, caller.tenant.default_region);
    const repeat =
      key !== undefined &&
      parsed.ok &&
      (await findRepeat(store, caller.tenant, { key, request: canonical(request, parsed.phone.e164) }));
    return repeat || accept(await withLatestSettings(store, caller), request, key, traceparent);
  }

  return async (caller, request, key, traceparent) => {
    let accepted: Acceptance;
    try {
      accepted = await accept(caller, request, key, traceparent);
    } catch (error) {
      if (!dependsOnSettings(error)) throw error;
      accepted = await reconsider(caller, request, key, traceparent);
    }
    if (accepted.kind === "key_reused") {
      throw new Problem(
        422,
        "idempotency_key_reused",
        "This idempotency key was used for a message with other content.",
        "idempotency_key",
      );
    }
    return {
      status: accepted.kind === "created" ? 202 : 200,
      message: presentMessage(accepted.message, accepted.content, caller.tenant),
    };
  };
}

/** The same for two requests that differ only in spelling. Its digest is stored, so its form must not change. */
function canonical(request: MessageRequest, to: string): string {
  const { metadata = {}, variables = {}, ...rest } = request;
  const spelledOut = extend(rest, {
    to,
    priority: rest.priority ?? "normal",
    category: rest.category ?? "transactional",
  });
  return JSON.stringify([sorted(spelledOut), sorted(metadata), sorted(variables)]);
}
