import { createHmac, createSecretKey, type KeyObject, randomBytes } from "node:crypto";
import { type Damage, idsOf, RECENT_MS, spellingsOf } from "@textrail/domain";
import { currentTime, DamagedContent, type Keyring, SettingsError } from "@textrail/runtime";
import type postgres from "postgres";
import type { Sql, Statement } from "./database.ts";

const DIGEST_KEY_OWNER = "digest key";
const DAMAGE_NAMED = 5;

/** By id. Those that are erased, expired or damaged are missing. */
export type Contents<Content> = Map<string, Content> & { readonly damaged: readonly string[] };

export interface ContentRow {
  readonly id: string;
  readonly tenant: string;
  readonly value: unknown;
}

export interface ContactRef {
  readonly contactId: string;
  readonly tenant: string;
  /** The ids of the number's other spellings, under which the same person may be stored. */
  readonly otherIds?: readonly string[];
}

/** Keeps personal data unreadable at rest: encrypted where it is needed again, hashed where it is only compared. */
export class Vault {
  readonly keyring: Keyring;
  readonly #digestKey: KeyObject;
  readonly #damage = new Map<string, Damage>();

  private constructor(keyring: Keyring, digestKey: Buffer) {
    this.keyring = keyring;
    this.#digestKey = createSecretKey(digestKey);
  }

  /** The digest key is made once and never rotates, since an erased number cannot be hashed again. */
  static open(writer: postgres.Sql, keyring: Keyring): Promise<Vault> {
    return writer.begin(async (sql) => {
      await sql`select pg_advisory_xact_lock(hashtext('textrail keys'))`;
      const vault = new Vault(keyring, (await readDigestKey(sql, keyring)) ?? randomBytes(32));
      await vault.declareKey(sql);
      return vault;
    });
  }

  /** Writes nothing. Null in a database that is still empty. */
  static async find(sql: Sql, keyring: Keyring): Promise<Vault | null> {
    const digestKey = await readDigestKey(sql, keyring);
    return digestKey && new Vault(keyring, digestKey);
  }

  /** Until `rotate-key` retires it, no process starts without the key that this one seals with. */
  declareKey(sql: Sql): Statement {
    const { keyring } = this;
    return sql`
      insert into encryption_keys values (${keyring.currentId}, ${keyring.seal(DIGEST_KEY_OWNER, this.#digestKey.export())})
      on conflict do nothing`;
  }

  /** 128 bits of a keyed hash. Only the last part may hold a line break. */
  digest(...parts: string[]): string {
    return createHmac("sha256", this.#digestKey).update(parts.join("\n")).digest("hex").slice(0, 32);
  }

  /** Decides who an address is: a number in E.164, or whatever else a text came from. */
  contactOf(tenant: string, address: string): Required<ContactRef> {
    const idOf = (spelling: string): string => `con_${this.digest("contact", tenant, spelling)}`;
    const [current, ...others] = spellingsOf(address);
    return { tenant, contactId: idOf(current), otherIds: others.map(idOf) };
  }

  write(sql: Sql, rows: readonly ContentRow[]): Statement {
    const sealed = rows.map(({ id, value }) => this.keyring.seal(id, JSON.stringify(value)));
    return sql`
      insert into contents (id, tenant, sealed)
      select * from unnest(${idsOf(rows)}::text[], ${rows.map((row) => row.tenant)}::text[], ${sealed}::bytea[])
      on conflict do nothing`;
  }

  /** Undefined for a content that is damaged. Throws for one whose key this process lacks. */
  open<Content>(id: string, sealed: Buffer): Content | undefined {
    try {
      return JSON.parse(this.keyring.open(id, sealed).toString());
    } catch (error) {
      if (error instanceof DamagedContent) return undefined;
      throw error;
    }
  }

  /** A damaged content fails no read of others, and becomes a trouble of its tenant's. */
  async read<Content>(sql: Sql, ids: readonly string[]): Promise<Contents<Content>> {
    const contents = Object.assign(new Map<string, Content>(), { damaged: [] as string[] });
    if (ids.length === 0) return contents;
    const rows = await sql<{ id: string; tenant: string; sealed: Buffer }[]>`
      select id, tenant, sealed from contents where id = any(${ids}::text[])`;
    for (const { id, tenant, sealed } of rows) {
      const content = this.open<Content>(id, sealed);
      if (content !== undefined) contents.set(id, content);
      else {
        contents.damaged.push(id);
        const named = new Set([id, ...(this.#damage.get(tenant)?.ids ?? [])]);
        this.#damage.set(tenant, { tenant, ids: [...named].slice(0, DAMAGE_NAMED), at: currentTime() });
      }
    }
    return contents;
  }

  /** What this process has lately failed to open, by tenant. */
  recentDamage(): Damage[] {
    return [...this.#damage.values()].filter(({ at }) => at > currentTime() - RECENT_MS);
  }
}

/** Null in a database that is still empty. Throws unless the keyring opens all that is stored. */
async function readDigestKey(sql: Sql, keyring: Keyring): Promise<Buffer | null> {
  const rows = await sql<
    { id: string; sealed: Buffer }[]
  >`select id, sealed_digest_key as sealed from encryption_keys`;
  const missing = rows.find((row) => !keyring.has(row.id));
  if (missing) {
    throw new SettingsError(
      `ENCRYPTION_KEY lacks a key (id ${missing.id}) that this database's content is sealed with. ` +
        "List the old key after the new one until `textrail rotate-key` has finished.",
    );
  }
  return rows[0] ? keyring.open(DIGEST_KEY_OWNER, rows[0].sealed) : null;
}
