import type { Environment } from "@textrail/runtime";
import type { SqsSettings } from "@textrail/settings";

const AWS_HOST = /\.(amazonaws\.com(\.cn)?|api\.aws)$/;
const REGION_IN_HOST = /(?:^|\.)([a-z]{2}(?:-[a-z]+)+-\d+)\./;

interface QueueAddress {
  readonly region: string;
  /** Absent where the SDK knows best. */
  readonly endpoint?: string;
}

/** A queue's URL is enough to reach it, at AWS or at an emulator. */
export function locateQueue(settings: SqsSettings, env: Environment): QueueAddress {
  const { hostname, origin } = new URL(settings.queue_url);
  const region = settings.region ?? REGION_IN_HOST.exec(hostname)?.[1] ?? (env.AWS_REGION || "us-east-1");
  if (settings.endpoint) return { region, endpoint: settings.endpoint };
  const isLeftToSdk = AWS_HOST.test(hostname) || env.AWS_ENDPOINT_URL_SQS || env.AWS_ENDPOINT_URL;
  return isLeftToSdk ? { region } : { region, endpoint: origin };
}
