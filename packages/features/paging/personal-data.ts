import { holdsNumber, type IsWanted, spellingsOf, toRfc3339 } from "@textrail/domain";
import type { PersonalData } from "@textrail/store";
import { alertsInvolving } from "./store.ts";

/** A list that is left empty stays, so that its alerts are still taken, and show as unanswered. */
export function listWithout<List extends { readonly members: readonly string[] }>(
  list: List,
  isWanted: IsWanted,
): List {
  return { ...list, members: list.members.filter((member) => !holdsNumber(member, isWanted)) };
}

export const personalData: PersonalData = {
  tables: { alerts: { by: "history_days" } },
  async export(store, person, most) {
    const isTheirs = (contactId = ""): boolean => person.contactIds.includes(contactId);
    const spellings = spellingsOf(person.phone);
    return {
      lists: Object.entries(store.tenants.get(person.tenant)?.lists ?? {}).flatMap(([name, { members }]) =>
        members.some((member) => spellings.includes(member)) ? { name } : [],
      ),
      // Only their own part in each: the rest of an alert names the other members.
      alerts: (await store.read(alertsInvolving, person, most)).map(({ id, list, pages, acknowledged }) => ({
        id,
        list,
        paged_at: pages.filter(({ contactId }) => isTheirs(contactId)).map(({ at }) => toRfc3339(at)),
        acknowledged_at: acknowledged && isTheirs(acknowledged.contactId) ? toRfc3339(acknowledged.at) : null,
      })),
    };
  },
  // An alert knows its members by their contacts' ids, and shows a number only while its list has it.
  erase() {},
  eraseFromSettings: (managed, isWanted) =>
    managed.list ? { ...managed, list: managed.list.map((list) => listWithout(list, isWanted)) } : managed,
  expire: () => [],
};
