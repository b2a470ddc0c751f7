import { startApi } from "@textrail/api";
import type { Bus } from "@textrail/bus";
import { startFallback } from "@textrail/fallback";
import { startForwarder } from "@textrail/forwarder";
import { startIngester } from "@textrail/ingester";
import type { Pipeline } from "@textrail/messaging";
import type { Service } from "@textrail/runtime";
import { startSender } from "@textrail/sender";
import { startUploads } from "@textrail/uploads";
import type { FastifyInstance } from "fastify";

export const SERVICES = {
  api: startApi,
  sender: startSender,
  ingester: startIngester,
  fallback: startFallback,
  forwarder: startForwarder,
  uploads: startUploads,
} satisfies Record<string, (context: Pipeline & { readonly bus: Bus }, app: FastifyInstance) => Service>;

export type ServiceName = keyof typeof SERVICES;

export const SERVICE_NAMES = Object.keys(SERVICES) as ServiceName[];
