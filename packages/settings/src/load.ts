import { existsSync } from "node:fs";
import { type Environment, SettingsError } from "@textrail/runtime";
import { nameSchema } from "@textrail/schemas";
import { distance } from "fastest-levenshtein";
import { z } from "zod";
import { environmentSchema, type ProcessSettings } from "./environment.ts";
import {
  ENVIRONMENT_TENANT,
  environmentTenant,
  TENANT_VARIABLES,
  variableFor,
} from "./environment-tenant.ts";
import type { SettingsFeature } from "./features.ts";
import { readSettingsFile } from "./files.ts";
import { checkSecrets, type Notes } from "./mistakes.ts";
import { type CoreSettings, type FileTenant, tenantSchema } from "./tenant.ts";

export interface Settings<Feature extends SettingsFeature = SettingsFeature> extends ProcessSettings {
  /** Those that the tenants were read with. */
  readonly features: readonly Feature[];
  /** As the file had them at the start. Services ask the directory. */
  readonly tenants: ReadonlyMap<string, FileTenant>;
  /** Addresses that `dev` put in the place of real ones. They differ at each start, which is no change of settings. */
  readonly standIns?: readonly string[];
  /** What looks like a mistake, but may be meant. Each has its remedy after a semicolon. */
  readonly warnings: readonly string[];
}

const DEFAULT_FILE = "textrail.yaml";
const PROCESS_VARIABLES = Object.keys(environmentSchema.shape);

/** Undefined where the environment describes the one tenant. */
export function settingsPath(env: Environment): string | undefined {
  return env.TEXTRAIL_CONFIG || (existsSync(DEFAULT_FILE) ? DEFAULT_FILE : undefined);
}

/** Reports every problem at once. `document` stands in for the settings file. */
export function loadSettings<Feature extends SettingsFeature>(
  features: readonly Feature[],
  env: Environment,
  document?: unknown,
): Settings<Feature> {
  const { problems, warnings, process, tenants } = readSettings(features, env, document);
  if (problems.length > 0 || !process) refuseProblems(problems);
  return { ...process, features, tenants, warnings };
}

export function refuseProblems(problems: readonly string[]): never {
  throw new SettingsError(["The settings need changes:", ...problems].join("\n  - "), problems);
}

/** The problems, and beside them every setting that has none. */
export function salvageSettings(
  features: readonly SettingsFeature[],
  env: Environment,
): { problems: string[]; settings: Partial<Settings> } {
  const { problems, warnings, tenants } = readSettings(features, env);
  const sound = Object.entries(environmentSchema.shape).flatMap(([name, schema]) => {
    const { success, data } = schema.safeParse(env[name] || undefined);
    return success ? [[name, data]] : [];
  });
  return { problems, settings: { ...Object.fromEntries(sound), tenants, warnings } };
}

function readSettings(
  features: readonly SettingsFeature[],
  env: Environment,
  document?: unknown,
): Notes & { process: ProcessSettings | null; tenants: Settings["tenants"] } {
  const notes: Notes = { problems: [], warnings: [] };
  const { problems, warnings } = notes;
  const path = settingsPath(env);
  const usesFile = document !== undefined || path !== undefined;
  const known = usesFile ? PROCESS_VARIABLES : [...PROCESS_VARIABLES, ...TENANT_VARIABLES];
  problems.push(...variableProblems(env, known));
  checkSecrets(Object.fromEntries(known.map((name) => [name, env[name]])), env, notes);

  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== ""));
  const process = check(environmentSchema, given, (at) => String(at[0]), problems);
  if (process) problems.push(...kafkaProblems(process));
  const schema = z.strictObject({
    tenants: z
      .record(nameSchema, tenantSchema(features))
      .refine((all) => Object.keys(all).length > 0, "needs at least one tenant"),
  });
  const file = usesFile
    ? fromFile(schema, document, path ?? "settings", env, notes)
    : fromEnvironment(schema, given, problems);
  const tenants = Object.entries(file?.tenants ?? {}).map(
    ([name, tenant]): FileTenant => ({ ...tenant, name }),
  );
  problems.push(...clashes(tenants, env.OPERATOR_KEY));
  return {
    problems: [...new Set(problems)],
    warnings,
    process,
    tenants: new Map(tenants.map((tenant) => [tenant.name, tenant])),
  };
}

interface SettingsFile {
  readonly tenants: Record<string, CoreSettings>;
}

function fromFile(
  schema: z.ZodType<SettingsFile>,
  document: unknown,
  path: string,
  env: Environment,
  notes: Notes,
): SettingsFile | null {
  const { problems } = notes;
  const before = problems.length;
  try {
    const content = document ?? readSettingsFile(path, env, notes);
    if (problems.length === before) checkSecrets(content, env, notes, path);
    if (problems.length > before) return null;
    return check(schema, content, (at) => `${path}: ${at.join(".") || "the file"}`, problems);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    problems.push(error.message);
    return null;
  }
}

function fromEnvironment(
  schema: z.ZodType<SettingsFile>,
  env: Environment,
  problems: string[],
): SettingsFile | null {
  const tenant = environmentTenant(env);
  if (tenant.senders.length === 0) {
    problems.push(
      `No provider is set up; set API_KEY, TWILIO_ACCOUNT_SID, TWILIO_AUTH_TOKEN and TWILIO_FROM_NUMBER, or write ${DEFAULT_FILE}`,
    );
    return null;
  }
  const name = (at: readonly PropertyKey[]): string => variableFor(at.slice(2), tenant.senders);
  return check(schema, { tenants: { [ENVIRONMENT_TENANT]: tenant } }, name, problems);
}

function check<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  name: (path: readonly PropertyKey[]) => string,
  problems: string[],
): z.output<Schema> | null {
  const result = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? "is missing; set it" : undefined),
  });
  for (const issue of result.error?.issues ?? []) {
    if (issue.code === "unrecognized_keys") {
      problems.push(
        ...issue.keys.map((key) => `${name([...issue.path, key])} is not a setting; correct or remove it`),
      );
    } else {
      const message =
        issue.code === "invalid_key" ? (issue.issues[0]?.message ?? issue.message) : issue.message;
      problems.push(`${name(issue.path)}${/^[a-z]/.test(message) ? "" : ":"} ${message}`);
    }
  }
  return result.data ?? null;
}

/** A misspelt DATABASE_URL would otherwise start an empty embedded database, and look healthy. */
function variableProblems(env: Environment, known: readonly string[]): string[] {
  const ours = new Set([...PROCESS_VARIABLES, ...TENANT_VARIABLES]);
  return known.flatMap((name) => {
    if (env[name] === "") return `${name} is empty; give it a value or remove it`;
    if (env[name] !== undefined || name.length < 9) return [];
    // Kubernetes names a service's address <NAME>_PORT and <NAME>_HOST, which can come close to ours.
    const near = Object.keys(env).find(
      (other) => !ours.has(other) && !/_(PORT|HOST)$/.test(other) && distance(other.toUpperCase(), name) <= 2,
    );
    return near ? `${near} is not a setting; did you mean ${name}?` : [];
  });
}

function kafkaProblems(settings: ProcessSettings): string[] {
  const groups = [
    settings.KAFKA_SASL_MECHANISM === "aws-msk-iam"
      ? []
      : (["KAFKA_SASL_MECHANISM", "KAFKA_SASL_USERNAME", "KAFKA_SASL_PASSWORD"] as const),
    ["KAFKA_SSL_CERT_FILE", "KAFKA_SSL_KEY_FILE"],
  ] as const;
  return groups.flatMap((group: readonly (keyof ProcessSettings)[]) => {
    const given = group.find((name) => settings[name]);
    return given
      ? group.filter((name) => !settings[name]).map((name) => `${name} is missing; ${given} needs it`)
      : [];
  });
}

function clashes(tenants: readonly FileTenant[], operatorKey: string | undefined): string[] {
  const repeated = (values: string[]): string[] =>
    values.filter((value, index) => values.indexOf(value) < index);
  const accounts = repeated(tenants.flatMap((tenant) => Object.keys(tenant.accounts)));
  const senders = repeated(tenants.flatMap((tenant) => tenant.senders.map((sender) => sender.id)));
  const keys = tenants.flatMap((tenant) => tenant.api_keys);
  const reused = repeated([...keys.map(({ key }) => key), operatorKey ?? ""]);
  return [
    ...accounts.map((name) => `The account name ${name} is used by two tenants; rename one`),
    ...senders.map((id) => `The sender ${id} is listed twice; remove one, or give each a name of its own`),
    ...keys
      .filter(({ key }) => reused.includes(key))
      .map(({ name }) => `The API key ${name} has the value of another key`),
  ];
}
