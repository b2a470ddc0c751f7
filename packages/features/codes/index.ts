import { eventTypes } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import { eraseContentsIn, latestIdsIn, type StoreReads } from "@textrail/store";
import type { z } from "zod";
import type { Feature } from "../feature.ts";
import { readVerifications, startCodeExpiry } from "./codes.ts";
import type { VerificationEvent } from "./domain/state.ts";
import { codeTroubles } from "./domain/troubles.ts";
import { EXAMPLES } from "./examples.ts";
import { verificationRoutes } from "./routes.ts";
import { codeSearchSchema, presentVerification, verificationSchema } from "./schemas.ts";
import { SETTINGS } from "./settings.ts";
import { carriesCode, prunePauses, readCountryCodes, readPausedPrefixes, VERIFICATIONS } from "./store.ts";

const events = eventTypes<VerificationEvent>({
  "verification.started": true,
  "verification.resent": true,
  "verification.check_failed": true,
  "verification.approved": true,
  "verification.max_attempts_reached": true,
  "verification.expired": true,
});

async function present(store: StoreReads, ids: string[]): Promise<z.output<typeof verificationSchema>[]> {
  return (await readVerifications(store, ids)).map(({ state, content }) =>
    presentVerification(state, content, currentTime()),
  );
}

/** Sends one-time codes and checks them, with guards against guessing and SMS pumping. */
export const codes: Feature = {
  name: "codes",
  settings: SETTINGS,
  streams: [
    {
      name: "verification",
      projection: VERIFICATIONS,
      events,
      schema: verificationSchema,
      present,
    },
  ],
  routes: verificationRoutes,
  examples: EXAMPLES,
  messageSearch: {
    fields: codeSearchSchema.shape,
    matching: ({ codes, code_prefix }: z.output<typeof codeSearchSchema>, search) =>
      codes || code_prefix ? carriesCode(search, codes === "approved", code_prefix) : undefined,
  },
  workers: { sender: startCodeExpiry },
  countedEvents: events,
  troubles: {
    codes: ["codes_unapproved", "prefix_paused"],
    async find({ sql }, tenants, { now }) {
      const names = tenants.map(({ name }) => name);
      const [counts, pauses] = [
        await readCountryCodes(sql, names, now),
        await readPausedPrefixes(sql, names, now),
      ];
      return tenants.flatMap((tenant) => codeTroubles(tenant, counts, pauses));
    },
  },
  personalData: {
    tables: { verifications: { by: "history_days" }, paused_prefixes: { by: "age" } },
    async export(store, person, most) {
      const found = await present(store, await store.query(latestIdsIn, VERIFICATIONS.table, person, most));
      return { verifications: found.sort((one, other) => (one.id < other.id ? 1 : -1)) };
    },
    erase: (tx, person) => eraseContentsIn(tx, VERIFICATIONS.table, person),
    expire: (tenant, { now }) => [(tx) => prunePauses(tx, tenant, now)],
  },
};
