import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";

export const KEY_ID_BYTES = 4;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const HEADER_BYTES = KEY_ID_BYTES + NONCE_BYTES;

/** The key that sealed it does not open it, so no process ever will. A key that is missing is another error. */
export class DamagedContent extends Error {
  override readonly name = "DamagedContent";

  constructor(owner: string) {
    super(`The sealed content ${owner} is damaged`);
  }
}

/** AES-256-GCM. A sealed value is its key's id, a nonce, the ciphertext and the tag. */
export class Keyring {
  /** The key that seals. The others only open. */
  readonly currentId: string;
  readonly #currentKey: Buffer;
  readonly #keys: ReadonlyMap<string, Buffer>;
  #nonces: Buffer = Buffer.alloc(0);

  constructor(keys: readonly [Buffer, ...Buffer[]]) {
    this.currentId = keyId(keys[0]);
    this.#currentKey = keys[0];
    this.#keys = new Map(keys.map((key) => [keyId(key), key]));
  }

  has(id: string): boolean {
    return this.#keys.has(id);
  }

  /** `owner` is authenticated with the value, so one row's content cannot be passed off as another's. */
  seal(owner: string, plain: Buffer | string): Buffer {
    const header = Buffer.allocUnsafe(HEADER_BYTES);
    header.write(this.currentId, "hex");
    this.#nextNonce().copy(header, KEY_ID_BYTES);
    const cipher = createCipheriv("aes-256-gcm", this.#currentKey, header.subarray(KEY_ID_BYTES));
    cipher.setAAD(Buffer.from(owner));
    return Buffer.concat([header, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  open(owner: string, sealed: Buffer): Buffer {
    if (sealed.length < HEADER_BYTES + TAG_BYTES) throw new DamagedContent(owner);
    const id = sealed.toString("hex", 0, KEY_ID_BYTES);
    const named = this.#keys.get(id);
    // The id may itself be what is damaged. The tag then vouches for whichever key opens the rest.
    for (const key of named ? [named] : this.#keys.values()) {
      const plain = decrypt(key, owner, sealed);
      if (plain) return plain;
    }
    if (named) throw new DamagedContent(owner);
    throw new Error(`ENCRYPTION_KEY lacks the key ${id}, which sealed the content ${owner}`);
  }

  /** Under the current key. A damaged value takes only that key's id, so that it is still known for damaged. */
  reseal(owner: string, sealed: Buffer): { readonly sealed: Buffer; readonly isDamaged: boolean } {
    try {
      return { sealed: this.seal(owner, this.open(owner, sealed)), isDamaged: false };
    } catch (error) {
      if (!(error instanceof DamagedContent)) throw error;
      const id = Buffer.from(this.currentId, "hex");
      return { sealed: Buffer.concat([id, sealed.subarray(KEY_ID_BYTES)]), isDamaged: true };
    }
  }

  /** Random bytes are drawn for many nonces at once, since each draw costs as much as sealing a text. */
  #nextNonce(): Buffer {
    if (this.#nonces.length === 0) this.#nonces = randomBytes(256 * NONCE_BYTES);
    const nonce = this.#nonces.subarray(0, NONCE_BYTES);
    this.#nonces = this.#nonces.subarray(NONCE_BYTES);
    return nonce;
  }
}

/** Null when the tag does not match. */
function decrypt(key: Buffer, owner: string, sealed: Buffer): Buffer | null {
  const decipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(KEY_ID_BYTES, HEADER_BYTES));
  decipher.setAAD(Buffer.from(owner)).setAuthTag(sealed.subarray(-TAG_BYTES));
  const plain = decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES));
  try {
    decipher.final();
    return plain;
  } catch {
    return null;
  }
}

function keyId(key: Buffer): string {
  return createHash("sha256").update("textrail key id").update(key).digest().toString("hex", 0, KEY_ID_BYTES);
}
