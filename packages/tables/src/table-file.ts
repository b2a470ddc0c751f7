import { buffer } from "node:stream/consumers";

/** A file's bytes, wherever they are kept. They are read more than once, and not always from the start. */
export interface TableFile {
  readonly size: number;
  /** From `start` up to, and not including, `end`. */
  read(start: number, end: number): AsyncIterable<Buffer>;
}

export function readHead(file: TableFile, bytes: number): Promise<Buffer> {
  return buffer(file.read(0, Math.min(bytes, file.size)));
}
