import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";

export const KEY_ID_BYTES = 4;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const HEADER_BYTES = KEY_ID_BYTES + NONCE_BYTES;

/** AES-256-GCM. A sealed value is its key's id, a nonce, the ciphertext and the tag. */
export class Keyring {
  /** The key that seals. The others only open. */
  readonly currentId: string;
  readonly #keys: ReadonlyMap<string, Buffer>;
  #nonces: Buffer = Buffer.alloc(0);

  constructor(keys: readonly [Buffer, ...Buffer[]]) {
    this.currentId = keyId(keys[0]);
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
    const cipher = createCipheriv("aes-256-gcm", this.#key(this.currentId), header.subarray(KEY_ID_BYTES));
    cipher.setAAD(Buffer.from(owner));
    return Buffer.concat([header, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  open(owner: string, sealed: Buffer): Buffer {
    const key = this.#key(sealed.toString("hex", 0, KEY_ID_BYTES));
    const decipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(KEY_ID_BYTES, HEADER_BYTES));
    decipher.setAAD(Buffer.from(owner)).setAuthTag(sealed.subarray(-TAG_BYTES));
    const plain = decipher.update(sealed.subarray(HEADER_BYTES, -TAG_BYTES));
    decipher.final();
    return plain;
  }

  /** Random bytes are drawn for many nonces at once, since each draw costs as much as sealing a text. */
  #nextNonce(): Buffer {
    if (this.#nonces.length === 0) this.#nonces = randomBytes(256 * NONCE_BYTES);
    const nonce = this.#nonces.subarray(0, NONCE_BYTES);
    this.#nonces = this.#nonces.subarray(NONCE_BYTES);
    return nonce;
  }

  #key(id: string): Buffer {
    const key = this.#keys.get(id);
    if (!key) throw new Error(`ENCRYPTION_KEY lacks the key ${id}, which sealed this content`);
    return key;
  }
}

function keyId(key: Buffer): string {
  return createHash("sha256").update("textrail key id").update(key).digest().toString("hex", 0, KEY_ID_BYTES);
}
