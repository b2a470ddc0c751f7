import { eventTypes } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import { eraseContentsIn } from "@textrail/store";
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
      present: async (store, ids) =>
        (await readVerifications(store, ids)).map(({ state, content }) =>
          presentVerification(state, content, currentTime()),
        ),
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
    erase: (tx, person) => eraseContentsIn(tx, VERIFICATIONS.table, person),
    expire: (tenant, { now }) => [(tx) => prunePauses(tx, tenant, now)],
  },
};
