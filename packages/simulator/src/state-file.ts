import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { entrySchema, shownMailSchema } from "./handset/conversations.ts";
import type { Network } from "./network.ts";

const SAVE_INTERVAL_MS = 500;

const stateSchema = z.object({
  entries: z.array(entrySchema),
  mails: z.array(shownMailSchema).default([]),
  blocks: z.array(
    z.object({ account: z.string(), phone: z.string(), number: z.string(), pool: z.string().nullable() }),
  ),
});

export function loadState(network: Network, file: string): void {
  if (!existsSync(file)) return;
  try {
    const { entries, mails, blocks } = stateSchema.parse(JSON.parse(readFileSync(file, "utf8")));
    network.conversations.entries = entries;
    network.conversations.mails = mails;
    for (const block of blocks) network.blocks.add(block);
  } catch (cause) {
    throw new Error(`The simulator cannot read ${file}. Delete it to start with an empty handset.`, {
      cause,
    });
  }
}

/** Saves soon after each change. The function returned saves a last time and stops. */
export function keepSaving(network: Network, file: string): () => void {
  const { conversations, blocks } = network;
  let savedVersion = conversations.version;
  const save = (): void => {
    if (conversations.version === savedVersion) return;
    savedVersion = conversations.version;
    const state: z.infer<typeof stateSchema> = {
      entries: conversations.entries,
      mails: conversations.mails,
      blocks: blocks.all(),
    };
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(`${file}.tmp`, JSON.stringify(state), { mode: 0o600 });
      renameSync(`${file}.tmp`, file);
    } catch (error) {
      process.emitWarning(`The simulator could not save its handset: ${error}`);
    }
  };
  const timer = setInterval(save, SAVE_INTERVAL_MS).unref();
  return () => {
    clearInterval(timer);
    save();
  };
}
