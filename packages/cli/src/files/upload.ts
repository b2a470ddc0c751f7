import { openAsBlob } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { type Campaign, type Import, type ImportRequest, TextrailError } from "@textrail/client";
import { SettingsError } from "@textrail/runtime";
import { EXIT_NO_OUTCOME, POLL_MS } from "../api.ts";
import type { ApiOptions } from "../api-options.ts";
import { printLines } from "../terminal.ts";
import { clearProgress, drawProgress, progressLine } from "./progress.ts";

type FileOptions = Omit<ImportRequest, "type" | "mode" | "limit_column" | "dry_run">;

export interface UploadOptions
  extends ApiOptions,
    Pick<FileOptions, "encoding" | "delimiter" | "sheet" | "header" | "where"> {
  readonly dryRun?: boolean;
  readonly wait: boolean;
  readonly rejected?: string;
  readonly idempotencyKey?: string;
  readonly phoneColumn?: string;
  readonly countryColumn?: string;
  readonly hiddenRows?: FileOptions["hidden_rows"];
}

export function fileFields(options: UploadOptions): FileOptions {
  const { phoneColumn, countryColumn, hiddenRows, encoding, delimiter, sheet, header, where } = options;
  return {
    phone_column: phoneColumn,
    country_column: countryColumn,
    hidden_rows: hiddenRows,
    encoding,
    delimiter,
    sheet,
    header,
    where,
  };
}

/** Hands the file to `send`, and says on a terminal what the wait is for. */
export async function upload<Answer>(path: string, send: (file: Blob) => Promise<Answer>): Promise<Answer> {
  const file = await openFile(path).catch(explain(`read ${path}`));
  drawProgress("Uploading and checking the file…");
  return send(file).finally(clearProgress);
}

/** A pipe can be read only once, and a retry needs the bytes again. */
async function openFile(path: string): Promise<Blob> {
  return (await stat(path)).isFile() ? openAsBlob(path) : new Blob([await readFile(path)]);
}

interface Follower<Upload> {
  get(id: string): Promise<Upload>;
  rejectedRows(id: string): Promise<Blob>;
  /** In place of 1, when it ended early with some rows applied. */
  readonly exitIfPartDone?: number;
}

/** Waits until the file has been read. The upload is accepted, so a failure to follow it must not hide its id. */
export async function follow<Upload extends Import | Campaign>(
  accepted: Upload,
  follower: Follower<Upload>,
  options: UploadOptions,
): Promise<Upload> {
  let latest = accepted;
  try {
    while (options.wait && !latest.finished_at) {
      drawProgress(progressLine(latest));
      await sleep(POLL_MS);
      latest = await follower.get(latest.id);
    }
    clearProgress();
    if (options.rejected !== undefined) await save(await follower.rejectedRows(latest.id), options.rejected);
  } catch (error) {
    if (!(error instanceof TextrailError || error instanceof SettingsError)) throw error;
    clearProgress();
    printLines([`The file was accepted as ${latest.id}. ${error.message}`], console.error);
    process.exitCode = EXIT_NO_OUTCOME;
  }
  if (latest.status === "failed" || latest.status === "canceled")
    process.exitCode = (latest.rows.accepted > 0 && follower.exitIfPartDone) || 1;
  if (latest.finished_at) failIfUnusable(latest);
  return latest;
}

export function failIfUnusable({ rows }: Pick<Import, "rows">): void {
  if (rows.accepted === 0 && rows.rejected > 0) process.exitCode = 1;
}

async function save(content: Blob, path: string): Promise<void> {
  await writeFile(path, Buffer.from(await content.arrayBuffer())).catch(explain(`write ${path}`));
}

function explain(action: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new SettingsError(`Cannot ${action} (${error.code}).`);
  };
}
