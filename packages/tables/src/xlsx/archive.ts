import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { crc32 } from "node:zlib";
import { Parser } from "htmlparser2";
import yauzl from "yauzl";
import { enforce, type TableLimits } from "../limits.ts";
import { TableError } from "../table-error.ts";
import type { TableFile } from "../table-file.ts";

/** Sheets shrink about tenfold, and deflate cannot pass about a thousandfold. */
const MAX_RATIO = 200;
const RATIO_APPLIES_FROM_BYTES = 16 * 1024 * 1024;
const MAX_DEPTH = 64;
const CHUNK_BYTES = 64 * 1024;

/** Element names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface Archive {
  has(part: string): boolean;
  /** Feeds a part to the handler, pausing after each chunk. */
  parse(part: string, handler: XmlHandler): AsyncGenerator<void>;
  close(): void;
}

export function damaged(detail: string): TableError {
  return new TableError("damaged_file", `The workbook is damaged or incomplete: ${detail}. Save it again.`);
}

/** Checks the sizes that the zip declares before unzipping anything; yauzl then holds each part to its own. */
export async function openArchive(file: TableFile, limits: TableLimits): Promise<Archive> {
  const zip = await yauzl
    .fromRandomAccessReaderPromise(new ZipReader(file), file.size, { autoClose: false })
    .catch(blameFile);
  const entries = new Map<string, yauzl.Entry>();
  try {
    enforce(limits, "zipEntries", zip.entryCount);
    let unzipped = 0;
    for await (const entry of zip.eachEntry()) {
      unzipped += entry.uncompressedSize;
      enforce(limits, "unzippedBytes", unzipped);
      if (entry.uncompressedSize > Math.max(RATIO_APPLIES_FROM_BYTES, entry.compressedSize * MAX_RATIO)) {
        throw new TableError(
          "file_too_large",
          `The workbook unzips to more than ${MAX_RATIO} times its size. Save it as CSV.`,
        );
      }
      entries.set(entry.fileName.toLowerCase(), entry);
    }
  } catch (error) {
    zip.close();
    blameFile(error);
  }
  return {
    has: (part) => entries.has(part.toLowerCase()),
    parse: (part, handler) => parseXml(unzip(zip, entries.get(part.toLowerCase())), handler, limits),
    close: () => zip.close(),
  };
}

async function* unzip(zip: yauzl.ZipFile, entry: yauzl.Entry | undefined): AsyncGenerator<string> {
  if (!entry) throw damaged("a part is missing");
  const decoder = new TextDecoder();
  let checksum = 0;
  try {
    for await (const bytes of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(bytes, checksum);
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
        await setImmediate();
      }
    }
  } catch (error) {
    blameFile(error);
  }
  if (checksum !== entry.crc32) throw damaged("a checksum is wrong");
}

async function* parseXml(
  chunks: AsyncIterable<string>,
  handler: XmlHandler,
  limits: TableLimits,
): AsyncGenerator<void> {
  let depth = 0;
  let sinceLastTag = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MAX_DEPTH) throw damaged("its XML is nested too deeply");
        sinceLastTag = 0;
        handler.open(localName(name), attributes);
      },
      ontext: (text) => handler.text?.(text),
      onclosetag(name) {
        depth--;
        handler.close?.(localName(name));
      },
    },
    { xmlMode: true },
  );
  for await (const chunk of chunks) {
    enforce(limits, "lineCharacters", sinceLastTag);
    sinceLastTag += chunk.length;
    parser.write(chunk);
    yield;
  }
  if (depth !== 0) throw damaged("its XML ends early");
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

class ReadFailure extends Error {}

class ZipReader extends yauzl.RandomAccessReader {
  readonly #file: TableFile;

  constructor(file: TableFile) {
    super();
    this.#file = file;
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.#read(start, Math.min(end, this.#file.size)), { objectMode: false });
  }

  async *#read(start: number, end: number): AsyncGenerator<Buffer> {
    try {
      yield* this.#file.read(start, end);
    } catch (cause) {
      throw new ReadFailure("The file could not be read", { cause });
    }
  }
}

/** A failure to fetch the bytes is ours, and may pass. Any other is the file's. */
function blameFile(error: unknown): never {
  if (error instanceof ReadFailure) throw error.cause;
  if (error instanceof TableError) throw error;
  throw damaged("it cannot be unzipped");
}
