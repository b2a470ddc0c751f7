import { type ApiContext, NO_CONTENT, operationsUnder, type Routes, withLatestSettings } from "@textrail/api";
import { parsePhone, SECOND, toRfc3339 } from "@textrail/domain";
import { handingOver } from "@textrail/messaging";
import { currentTime, notFound, Problem, USUAL_BODY_BYTES } from "@textrail/runtime";
import { idParamsSchema, text } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { recordAction } from "@textrail/store";
import { z } from "zod";
import { checkCode, type KnownVerification, readVerifications, sendCode } from "./codes.ts";
import { codePrefix, WATCH_MS } from "./domain/guards.ts";
import {
  checkRequestSchema,
  presentVerification,
  type VerificationDocument,
  verificationRequestSchema,
  verificationSchema,
  verificationStatsSchema,
} from "./schemas.ts";
import { countCodes, lockPrefix, pausePrefix, readPausedPrefixes } from "./store.ts";

const operation = operationsUnder("One-time codes");

function prefixLock({ default_region }: Tenant, { to }: { readonly to: string }): string | undefined {
  const parsed = parsePhone(to, default_region);
  return parsed.ok ? `codes ${codePrefix(parsed.phone.e164)}` : undefined;
}

export function verificationRoutes(app: Routes, context: ApiContext): void {
  const { store } = context;
  const present = ({ state, content }: KnownVerification): VerificationDocument =>
    presentVerification(state, content, currentTime());

  app.post(
    "/v1/verifications",
    operation(
      "startVerification",
      {
        scope: "send",
        testKey: "test data",
        records: ["verification.started", "verification.resent"],
        lock: prefixLock,
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Send a one-time code, or the pending one again",
      {
        description: "Answers 429, with Retry-After, past the limit of the number or of its block.",
        body: verificationRequestSchema,
        response: { 201: verificationSchema },
      },
    ),
    async ({ caller, body }, reply) => {
      const asker = body.template === undefined ? caller : await withLatestSettings(store, caller);
      const sent = await store.transact(handingOver(context, (tx) => sendCode(tx, asker, body)));
      if ("state" in sent)
        return reply.code(201).send({
          ...present(sent),
          code: caller.tenant.verifications.isForTests ? sent.content?.code : undefined,
        });
      reply.header("retry-after", Math.max(1, Math.ceil((sent.until - currentTime()) / SECOND)));
      throw new Problem(429, sent.code, sent.detail, "to");
    },
  );

  app.post(
    "/v1/verifications/check",
    operation(
      "checkVerification",
      {
        scope: "send",
        testKey: "test data",
        records: ["verification.approved", "verification.check_failed"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Check the code that a person typed",
      {
        description:
          "A wrong code is a 200 too: go by `status`. Answers 404 when the number has no pending code.",
        body: checkRequestSchema,
        response: { 200: verificationSchema },
      },
    ),
    async ({ caller, body }) => {
      const checked = await store.transact((tx) => checkCode(tx, caller, body.to, body.code));
      if (!checked) throw notFound("pending code");
      return present(checked);
    },
  );

  app.get(
    "/v1/verifications/stats",
    operation(
      "getVerificationStats",
      { scope: "read", testKey: "test data", records: [] },
      "See how many of the last hour's codes were approved, by country and prefix",
      { response: { 200: verificationStatsSchema } },
    ),
    async ({
      caller: {
        tenant: { name },
      },
    }) => {
      const since = currentTime() - WATCH_MS;
      const [countries, prefixes, paused] = await Promise.all([
        store.read(countCodes, name, "country", since),
        store.read(countCodes, name, "prefix", since),
        store.query(readPausedPrefixes, [name], currentTime()),
      ]);
      return {
        since: toRfc3339(since),
        countries: countries.map(({ key: country, ...counts }) => ({ country, ...counts })),
        prefixes: prefixes.map(({ key: prefix, ...counts }) => ({ prefix, ...counts })),
        paused: paused.map(({ prefix, until }) => ({ prefix, until: toRfc3339(until) })),
      };
    },
  );

  app.get(
    "/v1/verifications/:id",
    operation(
      "getVerification",
      { scope: "read", testKey: "test data", records: [] },
      "Read a verification",
      {
        params: idParamsSchema,
        response: { 200: verificationSchema },
      },
    ),
    async ({ caller, params }) => {
      const [known] = await readVerifications(store, [params.id]);
      if (known?.state.tenant !== caller.tenant.name) throw notFound("verification");
      return present(known);
    },
  );

  app.post(
    "/v1/verifications/prefixes/:prefix/resume",
    operation(
      "resumePrefix",
      { scope: "admin", testKey: "refused", records: ["action.prefix_resumed"] },
      "Send codes to a paused block of numbers again",
      {
        params: z.object({ prefix: text(20) }),
        response: NO_CONTENT,
      },
    ),
    async ({ caller: { tenant, key }, params: { prefix } }, reply) => {
      await store.transact(async (tx) => {
        const { pausedUntil } = await lockPrefix(tx, tenant.name, prefix, 0);
        if ((pausedUntil ?? 0) <= tx.now) throw notFound("paused prefix");
        tx.write(pausePrefix(tx.sql, tenant.name, prefix, tx.now));
        recordAction(tx, tenant.name, "action.prefix_resumed", { key, prefix });
      });
      return reply.code(204).send();
    },
  );
}
