import { startApi } from "@textrail/api";
import type { Bus } from "@textrail/bus";
import { startFallback } from "@textrail/fallback";
import type { Feature } from "@textrail/features";
import { startForwarder } from "@textrail/forwarder";
import { startIngester } from "@textrail/ingester";
import type { Pipeline } from "@textrail/messaging";
import type { Service } from "@textrail/runtime";
import { startSender } from "@textrail/sender";
import type { FastifyInstance } from "fastify";
import { FEATURES } from "./product.ts";

type Context = Pipeline & { readonly bus: Bus; readonly features: readonly Feature[] };

const CORE_SERVICES = ["api", "sender", "ingester", "fallback", "forwarder"];

/** The features' own services. They run beside `api`, unless they are told not to. */
export const SIDE_SERVICES = FEATURES.flatMap(({ workers = {} }) => Object.keys(workers)).filter(
  (name) => !CORE_SERVICES.includes(name),
);

export const SERVICE_NAMES = [...CORE_SERVICES, ...SIDE_SERVICES];

/** With a sender among them, the others hand it their new messages in memory. */
export function startServices(
  names: readonly string[],
  given: Omit<Context, "localSender">,
  app: FastifyInstance,
): Service[] {
  const localSender = names.includes("sender") ? startSender({ ...given, localSender: null }) : null;
  const context = { ...given, localSender };
  const starts: Record<string, (context: Context, app: FastifyInstance) => Service> = {
    api: startApi,
    ingester: startIngester,
    fallback: startFallback,
    forwarder: startForwarder,
  };
  const others = names.flatMap((name) => [
    starts[name]?.(context, app),
    ...given.features.map(({ workers }) => workers?.[name]?.(context)),
  ]);
  return [localSender, ...others].flatMap((service) => service ?? []);
}
