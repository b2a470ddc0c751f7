import { braceFault } from "@textrail/domain";
import { hasPlaceholder } from "@textrail/providers";
import type { Environment } from "@textrail/runtime";
import type { Tenants } from "./join.ts";

/** What reading the settings has found. A problem stops start-up. A warning does not, since a release accepted it. */
export interface Notes {
  readonly problems: string[];
  readonly warnings: string[];
}

const SECRET_NAME = /(?:^|_)(?:key|token|secret|password|sid|url|username)$/i;
/** Callers and providers are let in by these, so one that can be guessed lets strangers in. */
const GUARD = /^(?:API_KEY|OPERATOR_KEY)$|\.api_keys\.\d+\.key$|(?:auth_token|secret)$/i;
/** A variable as one shell, template or platform or another writes it, or a place to fill in. */
const REFERENCE =
  /^(?:\$\{.*\}?|\$\(\w+\)|\$env:\w+|%[A-Za-z_]\w{2,}%|\$?\{\{.*\}\}|\{[A-Z][A-Z\d_]+\}|<[\w -]+>)$/;
/** A password may begin with a dollar too, so it takes more than that. */
const SHELL_VARIABLE =
  /^\$(?:[A-Z][A-Z\d]*(?:_[A-Z\d]+)+|[A-Z]*(?:KEY|TOKEN|SECRET)|[a-z_]*(?:key|token|secret))$/;
const MAYBE_VARIABLE = /^\$(?:[A-Z_][A-Z\d_]*|[a-z]+_\w+)$/;
const CURLY_QUOTED = /^[“”„‘’].*[“”‘’]$/;
const URL_PASSWORD = /^\w+:\/\/[^:/]*:([^/]*)@/;

export function isGuard(path: readonly string[]): boolean {
  return !path.includes("templates") && GUARD.test(path.join("."));
}

/** Notes the secrets that may hold a variable's name and not its value. That very text would be taken for the secret. */
export function checkSecrets(
  value: unknown,
  env: Environment,
  notes: Notes,
  file = "",
  path: readonly string[] = [],
): void {
  // A template may be called "reset_password".
  if (typeof value === "object" && value !== null && path.at(-1) !== "templates")
    for (const [name, inner] of Object.entries(value)) checkSecrets(inner, env, notes, file, [...path, name]);
  if (typeof value !== "string" || !SECRET_NAME.test(path.at(-1) ?? "")) return;
  if (path.includes("send") && hasPlaceholder(value)) return;

  const setting = `${file && `${file}: `}${path.join(".")}`;
  const secret = URL_PASSWORD.exec(value)?.[1] ?? value;
  const name = secret.replace(/^\$/, "");
  const namesVariable = Object.hasOwn(env, name) && (name !== secret || /^[A-Z\d]+_[A-Z\d_]+$/.test(name));
  const remedy = file
    ? `write it as \${NAME}, with the braces, and set that variable`
    : "set it to the value itself";
  if (CURLY_QUOTED.test(value))
    notes.warnings.push(`${setting} is in curly quotes, which are taken for a part of it; use straight ones`);
  else if (REFERENCE.test(secret) || SHELL_VARIABLE.test(secret) || namesVariable)
    notes[isGuard(path) ? "problems" : "warnings"].push(
      `${setting} holds a variable's name or a placeholder, and not a secret; ${remedy}`,
    );
  else if (MAYBE_VARIABLE.test(secret))
    notes.warnings.push(
      `${setting} looks like a variable's name, and is used as it is written; if it is one, ${remedy}`,
    );
}

/** A template that was stored before its braces were checked still loads, and is sent as it is. */
export function templateWarnings(tenants: Tenants): string[] {
  return [...tenants.values()].flatMap((tenant) =>
    Object.entries(tenant.templates).flatMap(([name, { body }]) => {
      const fault = braceFault(body);
      return fault ? `The template ${name} of ${tenant.name} ${fault}` : [];
    }),
  );
}

const NEAR_MISSES = [
  {
    setting: "DATABASE_URL",
    pattern:
      /^(?:\w*(?:POSTGRES(?:QL)?|PG|DB|DATABASE)_?(?:\w+_)?(?:URL|URI|DSN|CONNECTION(?:_STRING)?)|(?:PG|POSTGRES_|DB_|DATABASE_)HOST)$/i,
    value: /^postgres(?:ql)?:\/\//,
    effect: "the embedded database is used",
  },
  {
    setting: "KAFKA_BROKERS",
    pattern:
      /^(?:KAFKA_)?BOOTSTRAP_(?:SERVERS?|BROKERS?)$|^KAFKA_(?:URLS?|HOSTS?|SERVERS?|BROKER_(?:LIST|URLS?))$/i,
    value: /^kafka(?:\+ssl)?:\/\//,
    effect: "Postgres carries the events",
  },
];

/** Variables that may be meant for us, and may be another program's. */
export function settingsWarnings(env: Environment): { readonly detail: string; readonly remedy: string }[] {
  return NEAR_MISSES.filter(({ setting }) => !env[setting]).flatMap(({ setting, pattern, value, effect }) =>
    Object.entries(env)
      .filter(([name, text]) => text && (pattern.test(name) || value.test(text)))
      .map(([name]) => ({
        detail: `${name} is set and ${setting} is not, so ${effect}.`,
        remedy: `Textrail reads only ${setting}. Set that, if ${name} is meant for it.`,
      })),
  );
}
