import { httpUrl } from "@textrail/providers";
import { isNetwork } from "@textrail/runtime";
import { z } from "zod";
import { databaseUrlFault } from "./database-url.ts";

const KEY_REMEDY =
  "must be the base64 of 32 bytes, or a comma-separated list of such; make one with `openssl rand -base64 32`";

const list = z.string().transform((value) => value.split(",").map((item) => item.trim()));
const encryptionKey = z
  .string()
  .regex(/^[A-Za-z0-9+/]{43}=$/, KEY_REMEDY)
  .transform((key) => Buffer.from(key, "base64"));

const publicUrl = httpUrl
  .refine((url) => !/[?#]/.test(url), "may not have a query or a fragment")
  .transform((url) => url.replace(/\/+$/, ""));

/** Settings of the process, as opposed to those of a tenant. */
export const environmentSchema = z.object({
  DATABASE_URL: z
    .string()
    .superRefine((url, context) => {
      const fault = databaseUrlFault(url);
      if (fault) context.addIssue(fault);
    })
    .optional(),
  DATABASE_POOL_SIZE: z.coerce.number().int().min(10).max(200).default(16),
  HOST: z.string().default("127.0.0.1"),
  PORT: z.coerce.number("must be a port number").int().min(0).max(65_535).default(8080),
  PUBLIC_URL: z.string("is missing; set it to the URL at which providers reach this server").pipe(publicUrl),
  ENCRYPTION_KEY: z
    .string(`is missing; it ${KEY_REMEDY}`)
    .pipe(list)
    .pipe(z.tuple([encryptionKey], encryptionKey)),
  OPERATOR_KEY: z.string().optional(),
  WEBHOOK_ALLOWED_NETWORKS: list
    .pipe(z.array(z.string().refine(isNetwork, "must be ranges such as 10.0.0.0/8, comma-separated")))
    .default([]),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  TEXTRAIL_CONFIG: z.string().optional(),
  TEXTRAIL_DATA_DIR: z.string().default(".textrail"),
  KAFKA_BROKERS: list
    .pipe(z.array(z.string().regex(/^\S+:\d+$/, "must be host:port, comma-separated")))
    .optional(),
  KAFKA_TOPIC_PREFIX: z
    .string()
    .regex(/^[\w.-]{1,100}$/, "must be letters, digits, dots, hyphens or underscores")
    .default("textrail"),
  KAFKA_PARTITIONS: z.coerce.number().int().min(1).max(1000).default(6),
  KAFKA_REPLICATION_FACTOR: z.coerce.number().int().min(1).optional(),
  KAFKA_SSL: z.stringbool("must be true or false").optional(),
  KAFKA_SSL_CA_FILE: z.string().optional(),
  KAFKA_SSL_CERT_FILE: z.string().optional(),
  KAFKA_SSL_KEY_FILE: z.string().optional(),
  KAFKA_SASL_MECHANISM: z
    .string()
    .toLowerCase()
    .transform((name) => name.replaceAll("_", "-"))
    .pipe(z.enum(["plain", "scram-sha-256", "scram-sha-512", "aws-msk-iam"]))
    .optional(),
  KAFKA_AWS_REGION: z.string().optional(),
  KAFKA_SASL_USERNAME: z.string().optional(),
  KAFKA_SASL_PASSWORD: z.string().optional(),
});

export type ProcessSettings = z.output<typeof environmentSchema>;
