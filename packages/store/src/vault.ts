import { createHmac, createSecretKey, type KeyObject, randomBytes } from "node:crypto";
import { idsOf, spellingsOf } from "@textrail/domain";
import { type Keyring, SettingsError } from "@textrail/runtime";
import type postgres from "postgres";
import type { Sql, Statement } from "./database.ts";

const DIGEST_KEY_OWNER = "digest key";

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

  private constructor(keyring: Keyring, digestKey: Buffer) {
    this.keyring = keyring;
    this.#digestKey = createSecretKey(digestKey);
  }

  /** The digest key is made once and never rotates, since an erased number cannot be hashed again. */
  static open(writer: postgres.Sql, keyring: Keyring): Promise<Vault> {
    return writer.begin(async (sql) => {
      await sql`select pg_advisory_xact_lock(hashtext('textrail keys'))`;
      const digestKey = (await readDigestKey(sql, keyring)) ?? randomBytes(32);
      await sql`
        insert into encryption_keys values (${keyring.currentId}, ${keyring.seal(DIGEST_KEY_OWNER, digestKey)})
        on conflict do nothing`;
      return new Vault(keyring, digestKey);
    });
  }

  /** Writes nothing. Null in a database that is still empty. */
  static async find(sql: Sql, keyring: Keyring): Promise<Vault | null> {
    const digestKey = await readDigestKey(sql, keyring);
    return digestKey && new Vault(keyring, digestKey);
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

  open<Content>(id: string, sealed: Buffer): Content {
    return JSON.parse(this.keyring.open(id, sealed).toString());
  }

  /** Erased and expired contents are missing from the result. */
  async read<Content>(sql: Sql, ids: readonly string[]): Promise<Map<string, Content>> {
    if (ids.length === 0) return new Map();
    const rows = await sql<
      { id: string; sealed: Buffer }[]
    >`select id, sealed from contents where id = any(${ids}::text[])`;
    return new Map(rows.map(({ id, sealed }) => [id, this.open<Content>(id, sealed)]));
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
