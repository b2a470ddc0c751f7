import { writeSync } from "node:fs";

const BUSY_WAIT_MS = 10;
const NEVER_CHANGES = new Int32Array(new SharedArrayBuffer(4));

/**
 * Writes each line at once, and drops one that cannot be written, as on a full disk. pino's own output throws
 * then, keeps the lines without bound, and hangs the exit while it flushes them.
 */
export class LogOutput {
  #loss: { readonly cause: string; readonly lines: number } | null = null;
  #isLineOpen = false;

  constructor(private readonly writeSome: (bytes: Buffer) => number = (bytes) => writeSync(1, bytes)) {}

  write(line: string): void {
    const cause = this.fault() ?? this.#put(line);
    if (cause) this.#loss = { cause, lines: (this.#loss?.lines ?? 0) + 1 };
  }

  /** The code of the error that stops lines being written, or null. It finds out by saying how many were lost. */
  fault(): string | null {
    if (!this.#loss) return null;
    const notice = { level: "error", time: new Date().toISOString(), ...this.#loss, msg: "log lines lost" };
    const cause = this.#put(`${this.#isLineOpen ? "\n" : ""}${JSON.stringify(notice)}\n`);
    if (!cause) this.#loss = null;
    return cause;
  }

  #put(text: string): string | null {
    for (let rest = Buffer.from(text); rest.length > 0; ) {
      try {
        rest = rest.subarray(this.writeSome(rest));
        this.#isLineOpen = rest.length > 0;
      } catch (error) {
        const { code = "Error" } = error as NodeJS.ErrnoException;
        if (code !== "EAGAIN" && code !== "EBUSY") return code;
        // A pipe whose reader is behind.
        Atomics.wait(NEVER_CHANGES, 0, 0, BUSY_WAIT_MS);
      }
    }
    return null;
  }
}
