import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { startThrowaway } from "./process.ts";

const LOOK_EVERY_MS = 25;
/** Taken now, since a test may replace it with a mock. */
const { fetch } = globalThis;

export interface TextrailOptions {
  /** A settings file, as for `textrail dev --config`. Without one there is a sample tenant. */
  readonly config?: string | URL;
  /** Variables for the file, on top of this process's. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** A text as the person's phone got it. */
export interface ReceivedText {
  readonly from: string;
  readonly to: string;
  readonly body: string;
  readonly mediaUrls: readonly string[];
}

export interface WaitOptions {
  /** Waits until the phone has this many texts. The default is 1; with 0 it does not wait. */
  readonly atLeast?: number;
  /** Rejects after this long. The default is 10,000. */
  readonly timeoutMs?: number;
}

export interface TestTextrail {
  /** The API's address. */
  readonly url: string;
  /** An API key of the first tenant, with every scope. */
  readonly key: string;
  /** The texts that have reached a phone, oldest first. `phone` is in E.164 form, such as `+14155550123`. */
  textsTo(phone: string, wait?: WaitOptions): Promise<ReceivedText[]>;
  /** The person answers whoever texted them last. Resolves once Textrail has stored the reply. */
  reply(phone: string, body: string): Promise<void>;
  /** Stops every process and deletes every file. That also happens, unasked, when this process ends. */
  close(): Promise<void>;
}

interface HandsetEntry {
  readonly kind: string;
  readonly number: string;
  readonly body: string;
  readonly media?: string[];
}

/** Starts a throwaway `textrail dev` on free ports, with an empty database and a simulated carrier. */
export async function startTextrail({ config, env = {} }: TextrailOptions = {}): Promise<TestTextrail> {
  const path = typeof config === "object" ? fileURLToPath(config) : config;
  const { url, key, handsetUrl, close } = await startThrowaway(path, env);

  async function askHandset<Answer>(route: string, request?: RequestInit): Promise<Answer> {
    const response = await fetch(`${handsetUrl}/handset/${route}`, request).catch((cause: unknown) => {
      throw new Error("This Textrail has been closed, or has stopped.", { cause });
    });
    const answer = (await response.json()) as Answer & { message?: string };
    if (!response.ok) throw new Error(answer.message);
    return answer;
  }

  async function textsTo(
    phone: string,
    { atLeast = 1, timeoutMs = 10_000 }: WaitOptions = {},
  ): Promise<ReceivedText[]> {
    checkPhone(phone);
    for (const timeout = AbortSignal.timeout(timeoutMs); ; await sleep(LOOK_EVERY_MS)) {
      const { entries } = await askHandset<{ entries: HandsetEntry[] }>(`phones/${phone}`);
      const texts = entries.filter(({ kind }) => kind === "text");
      if (texts.length >= atLeast)
        return texts.map(({ number, body, media = [] }) => ({
          from: number,
          to: phone,
          body,
          mediaUrls: media,
        }));
      if (timeout.aborted)
        throw new Error(`After ${timeoutMs} ms, ${texts.length} of ${atLeast} texts have reached ${phone}.`);
    }
  }

  async function reply(phone: string, body: string): Promise<void> {
    checkPhone(phone);
    const headers = { "content-type": "application/json" };
    await askHandset("replies", { method: "POST", headers, body: JSON.stringify({ phone, body }) });
  }

  return { url, key, textsTo, reply, close };
}

/** Another spelling would look like a phone that got nothing. */
function checkPhone(phone: string): void {
  if (!/^\+\d{7,15}$/.test(phone))
    throw new RangeError(`The phone must be in E.164 form, such as +14155550123, and not "${phone}".`);
}
