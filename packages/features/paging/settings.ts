import { exampleNumber, InvalidRequest, parsePhone } from "@textrail/domain";
import { nameSchema, phoneText } from "@textrail/schemas";
import type { SettingsPart } from "@textrail/settings";
import { erasedIn } from "@textrail/settings";
import { z } from "zod";
import { MAX_MEMBERS, resolveMembers } from "./domain/decide.ts";
import { listWithout } from "./personal-data.ts";
import { listRequestSchema } from "./schemas.ts";

const listsSchema = z
  .record(
    nameSchema,
    listRequestSchema.extend({
      members: z.array(phoneText).min(1).max(MAX_MEMBERS).describe("Up to 50 numbers, in paging order"),
    }),
  )
  .default({})
  .describe("On-call lists, by name");

/** In the member's country, so that a test's page is routed and priced as a live one is. */
function standIn(member: string, place: number): string {
  const parsed = parsePhone(member, "US");
  return exampleNumber(parsed.ok ? parsed.phone.country : "US", place);
}

export const SETTINGS: SettingsPart<{ lists: z.output<typeof listsSchema> }> = {
  fields: { lists: listsSchema },
  // The simulated phone's page has these two.
  sample: { lists: { "on-call": { members: ["+12025550111", "+12025550112"], escalate_after_seconds: 30 } } },
  resolve(tenant, fault) {
    const lists = Object.entries(tenant.lists).flatMap(([name, list]) => {
      try {
        return [[name, { ...list, members: resolveMembers(list.members, tenant) }]];
      } catch (error) {
        if (!(error instanceof InvalidRequest)) throw error;
        fault(["lists", name, error.field], error.message);
        return [];
      }
    });
    return { lists: Object.fromEntries(lists) };
  },
  join: ({ lists }, managed) => ({
    lists: Object.fromEntries([
      ...(managed.list ?? []).map(({ name, ...list }) => [name, { ...list, source: "api" }]),
      ...Object.entries(lists).map(([name, list]) => [
        name,
        { ...listWithout(list, erasedIn(managed)), source: "file" },
      ]),
    ]),
  }),
  namesInFile: ({ lists }) => ({ list: Object.keys(lists) }),
  forTests: ({ lists }) => ({
    lists: Object.fromEntries(
      Object.entries(lists).map(([name, list]) => [name, { ...list, members: list.members.map(standIn) }]),
    ),
  }),
};
