import { type Instant, readingsOf } from "@textrail/domain";
import type { InboundWebhook } from "@textrail/providers";
import type { Account } from "@textrail/settings";
import { latestMessagesTo, type Store } from "@textrail/store";

/** Spells a text's two addresses as we do, or a STOP would be booked to a stranger and answered from elsewhere. */
export async function withOurSpellings(
  store: Store,
  account: Account,
  text: InboundWebhook,
): Promise<InboundWebhook> {
  return { ...text, from: await writerOf(store, account, text.from), to: ownAddress(account, text.to) };
}

/** Of two readings, the one that we texted last. */
async function writerOf(store: Store, { tenant }: Account, from: string): Promise<string> {
  const [first = from, second] = readingsOf(from, tenant.default_region);
  if (!second) return first;
  const lastTextedAt = async (phone: string): Promise<Instant> => {
    const [latest] = await store.query(
      latestMessagesTo,
      store.vault.contactOf(tenant.name, phone).contactId,
      1,
    );
    return latest?.createdAt ?? 0;
  };
  return (await lastTextedAt(second)) > (await lastTextedAt(first)) ? second : first;
}

function ownAddress({ name, tenant }: Account, to: string): string {
  const own = tenant.senders.flatMap(({ account, from }) => (account === name && from) || []);
  const spellings = [to, ...readingsOf(to, tenant.default_region)];
  return own.find((from) => to === "" || spellings.includes(from)) ?? to;
}
