import { decideAfterErasure, decideErasure, testTenantOf } from "@textrail/domain";
import {
  beginMentionSearch,
  clearOwnLimit,
  eraseCoreData,
  eraseFromSettings,
  type Person,
  recordAction,
  type SettingLeft,
  type Store,
  searchAtOnce,
  undeliveredTo,
  type Vault,
} from "@textrail/store";

export interface Erasure {
  /** False while a job has yet to finish the search for the number in other people's contents. */
  readonly isComplete: boolean;
  readonly leftToDo: SettingLeft[];
}

/** `ids` are those of the number's spellings. Test keys may have been used with a real number. */
export function personOf(vault: Vault, tenant: string, phone: string, ids: readonly string[]): Person {
  return { tenant, phone, contactIds: [...ids, vault.contactOf(testTenantOf(tenant), phone).contactId] };
}

/** Deletes all that could say who someone is, or what was said. Their opt-out stays in force. */
export async function erasePerson(
  store: Store,
  tenant: string,
  phone: string,
  key: string,
): Promise<Erasure> {
  const leftToDo = await eraseFromSettings(store, tenant, phone, key);
  const ref = store.vault.contactOf(tenant, phone);
  const searches = await store.transact(async (tx) => {
    await tx.lockContacts([ref]);
    const contact = tx.contact(ref.contactId);
    const person = personOf(tx.vault, tenant, phone, contact.ids);
    for (const message of await tx.lockMessages(await undeliveredTo(tx.sql, person.contactIds)))
      message.record(decideAfterErasure(message.state, key));
    contact.record(decideErasure(key));
    recordAction(tx, tenant, "action.contact_erased", { key, contactId: ref.contactId });
    contact.usage = { ...contact.usage, sender: undefined, lastMessageId: undefined };
    tx.write(clearOwnLimit(tx.sql, contact));
    await eraseCoreData(tx, person, key);
    for (const { personalData } of store.features) await personalData.erase(tx, person, key);
    return [tenant, testTenantOf(tenant)].map((name) => beginMentionSearch(tx, name, person));
  });
  let isComplete = true;
  for (const search of searches) isComplete = (await searchAtOnce(store, search)) && isComplete;
  return { isComplete, leftToDo };
}
