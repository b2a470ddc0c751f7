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
    .optional()
    .describe("Postgres 15 or later. Without it, an embedded Postgres runs"),
  DATABASE_POOL_SIZE: z.coerce
    .number()
    .int()
    .min(10)
    .max(200)
    .default(16)
    .describe("Connections per process"),
  HOST: z.string().default("127.0.0.1").describe("The address to listen on"),
  PORT: z.coerce
    .number("must be a port number")
    .int()
    .min(0)
    .max(65_535)
    .default(8080)
    .describe("The port to listen on"),
  PUBLIC_URL: z
    .string("is missing; set it to the URL at which providers reach this server")
    .pipe(publicUrl)
    .describe("The URL that providers call, with any path prefix. Webhook signatures are checked against it"),
  ENCRYPTION_KEY: z
    .string(`is missing; it ${KEY_REMEDY}`)
    .pipe(list)
    .pipe(z.tuple([encryptionKey], encryptionKey))
    .describe("32 bytes in base64. In a comma-separated list, the first key encrypts"),
  OPERATOR_KEY: z.string().optional().describe("Opens `/metrics`, and every tenant's API and console"),
  WEBHOOK_ALLOWED_NETWORKS: list
    .pipe(z.array(z.string().refine(isNetwork, "must be ranges such as 10.0.0.0/8, comma-separated")))
    .default([])
    .describe("Comma-separated private CIDR ranges that endpoints made through the API may use"),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info").describe("How much to log"),
  TEXTRAIL_CONFIG: z.string().optional().describe("The settings file, if it is not `textrail.yaml`"),
  TEXTRAIL_DATA_DIR: z.string().default(".textrail").describe("The embedded Postgres's folder"),
  KAFKA_BROKERS: list
    .pipe(z.array(z.string().regex(/^\S+:\d+$/, "must be host:port, comma-separated")))
    .optional()
    .describe("Comma-separated `host:port`. Without it, events travel through Postgres"),
  KAFKA_TOPIC_PREFIX: z
    .string()
    .regex(/^[\w.-]{1,100}$/, "must be letters, digits, dots, hyphens or underscores")
    .default("textrail")
    .describe("Begins the names of topics and consumer groups"),
  KAFKA_PARTITIONS: z.coerce.number().int().min(1).max(1000).default(6).describe("For new topics"),
  KAFKA_REPLICATION_FACTOR: z.coerce
    .number()
    .int()
    .min(1)
    .optional()
    .describe("For new topics. By default 3, or the number of brokers if fewer"),
  KAFKA_SSL: z
    .stringbool("must be true or false")
    .optional()
    .describe("`true` turns TLS on. So does any of the files below"),
  KAFKA_SSL_CA_FILE: z.string().optional().describe("The authority that signed the brokers' certificates"),
  KAFKA_SSL_CERT_FILE: z.string().optional().describe("A client certificate and its key"),
  KAFKA_SSL_KEY_FILE: z.string().optional().describe("A client certificate and its key"),
  KAFKA_SASL_MECHANISM: z
    .string()
    .toLowerCase()
    .transform((name) => name.replaceAll("_", "-"))
    .pipe(z.enum(["plain", "scram-sha-256", "scram-sha-512", "aws-msk-iam"]))
    .optional()
    .describe(
      "`plain`, `scram-sha-256`, `scram-sha-512`, or `aws-msk-iam`, which uses the AWS SDK's credentials",
    ),
  KAFKA_AWS_REGION: z
    .string()
    .optional()
    .describe("For `aws-msk-iam`. By default, from the brokers' names or `AWS_REGION`"),
  KAFKA_SASL_USERNAME: z.string().optional().describe("The SASL login"),
  KAFKA_SASL_PASSWORD: z.string().optional().describe("The SASL login"),
});

export type ProcessSettings = z.output<typeof environmentSchema>;
