import { createCipheriv, randomBytes, randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TableLimits } from "../limits.ts";
import { type Archive, damaged } from "./archive.ts";
import { CellText } from "./cell-text.ts";

const BLOCK_STRINGS = 32;
const CACHE_BYTES = 2 * 1024 * 1024;

/**
 * The table that a workbook's cells point into. It can be as large as the sheet, so it is unzipped only as
 * far as needed and kept in blocks in an encrypted scratch file. The reads are synchronous because they are tiny and
 * come from the page cache.
 */
export class SharedStrings {
  readonly #unread: AsyncGenerator<void> | undefined;
  readonly #blockEnds = [0];
  readonly #cache = new Map<number, string[]>();
  readonly #key = randomBytes(32);
  #cachedBytes = 0;
  #newest: string[] = [];
  #file: number | undefined;

  constructor(archive: Archive, part: string | undefined, limits: TableLimits) {
    const text = new CellText(limits);
    if (part === undefined) return;
    this.#unread = archive.parse(part, {
      open: (name) => text.open(name),
      text: (value) => text.add(value),
      close: (name) => (name === "si" ? this.#append(text.take()) : text.close(name)),
    });
  }

  async loadThrough(index: number): Promise<void> {
    while (!(index < (this.#blockEnds.length - 1) * BLOCK_STRINGS + this.#newest.length)) {
      if ((await this.#unread?.next())?.done ?? true) throw damaged("a cell points to text that is missing");
    }
  }

  /** Reads to the end, where the checksum is. */
  async verify(): Promise<void> {
    while ((await this.#unread?.next())?.done === false);
  }

  get(index: number): string {
    const block = Math.floor(index / BLOCK_STRINGS);
    const strings =
      block === this.#blockEnds.length - 1 ? this.#newest : (this.#cache.get(block) ?? this.#read(block));
    return strings[index % BLOCK_STRINGS] ?? "";
  }

  async close(): Promise<void> {
    await this.#unread?.return(undefined);
    if (this.#file !== undefined) closeSync(this.#file);
  }

  #append(text: string): void {
    if (this.#newest.push(text) < BLOCK_STRINGS) return;
    const bytes = this.#crypt(this.#blockEnds.length - 1, Buffer.from(JSON.stringify(this.#newest)));
    writeFileSync(this.#scratchFile(), bytes);
    this.#blockEnds.push((this.#blockEnds.at(-1) ?? 0) + bytes.length);
    this.#newest = [];
  }

  #read(block: number): string[] {
    const [start = 0, end = 0] = this.#blockEnds.slice(block, block + 2);
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.#scratchFile(), bytes, 0, bytes.length, start);
    if (this.#cachedBytes > CACHE_BYTES) {
      this.#cache.clear();
      this.#cachedBytes = 0;
    }
    const strings: string[] = JSON.parse(this.#crypt(block, bytes).toString());
    this.#cache.set(block, strings);
    this.#cachedBytes += bytes.length;
    return strings;
  }

  /** Encrypts or decrypts, which in counter mode are the same. The key is only ever in memory. */
  #crypt(block: number, bytes: Buffer): Buffer {
    const nonce = Buffer.alloc(16);
    nonce.writeUInt32BE(block);
    return createCipheriv("aes-256-ctr", this.#key, nonce).update(bytes);
  }

  /** It loses its name at once, so that not even a crash leaves it behind. */
  #scratchFile(): number {
    if (this.#file === undefined) {
      const path = join(tmpdir(), `textrail-${randomUUID()}`);
      this.#file = openSync(path, "ax+", 0o600);
      unlinkSync(path);
    }
    return this.#file;
  }
}
