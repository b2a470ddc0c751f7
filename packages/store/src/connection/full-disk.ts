import type postgres from "postgres";

// A full disk lets reads and most updates through, so Postgres seems well between one refusal and the next.

const DISK_FULL = "53100";
/** The server allows no temporary file of that size, and so cannot be asked. */
const OVER_TEMP_FILE_LIMIT = "53400";

let isFull = false;

/** Postgres has refused this process a write for want of space, and has not been seen to have room since. */
export function isDiskFull(): boolean {
  return isFull;
}

export function noteErrorCode(code: string): void {
  isFull ||= code === DISK_FULL;
}

/** Asks for a temporary file of over a megabyte, which needs no privilege and leaves nothing behind. */
export async function recheckDisk(sql: postgres.ISql): Promise<boolean> {
  if (!isFull) return false;
  try {
    await sql`select count(*) from generate_series(length(set_config('work_mem', '64kB', true)), 100000)`;
    isFull = false;
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === OVER_TEMP_FILE_LIMIT) isFull = false;
    else if (code !== DISK_FULL) throw error;
  }
  return isFull;
}
