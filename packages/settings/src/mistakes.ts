import { hasPlaceholder } from "@textrail/providers";
import type { Environment } from "@textrail/runtime";

const SECRET_NAME = /(?:^|_)(?:key|token|secret|password|sid|url|username)$/i;
/** A variable as one shell, template or platform or another writes it, or a place to fill in. */
const REFERENCE =
  /^(?:\$\{.*\}?|\$\(\w+\)|\$[A-Z_][A-Z\d_]*|\$[a-z]+_\w+|\$env:\w+|%[A-Za-z_]\w{2,}%|\$?\{\{.*\}\}|\{[A-Z][A-Z\d_]+\}|<[\w -]+>)$/;
const CURLY_QUOTED = /^[“”„‘’].*[“”‘’]$/;
const URL_PASSWORD = /^\w+:\/\/[^:/]*:([^/]*)@/;

/** The secrets that hold a variable's name and not its value. That very text would be taken for the secret. */
export function unfilledSecrets(value: unknown, env: Environment, path: readonly string[] = []): string[] {
  if (typeof value === "object" && value !== null) {
    // A template may be called "reset_password".
    if (path.at(-1) === "templates") return [];
    return Object.entries(value).flatMap(([name, inner]) => unfilledSecrets(inner, env, [...path, name]));
  }
  if (typeof value !== "string" || !SECRET_NAME.test(path.at(-1) ?? "")) return [];
  if (path.includes("send") && hasPlaceholder(value)) return [];
  if (CURLY_QUOTED.test(value))
    return [`${path.join(".")} is in curly quotes, which would be taken for a part of it; use straight ones`];
  const secret = URL_PASSWORD.exec(value)?.[1] ?? value;
  const name = secret.replace(/^\$/, "");
  const namesVariable = Object.hasOwn(env, name) && (name !== secret || /^[A-Z\d]+_[A-Z\d_]+$/.test(name));
  if (!REFERENCE.test(secret) && !namesVariable) return [];
  const remedy =
    path.length > 1
      ? `write it as \${NAME}, with the braces, and set that variable`
      : "set it to the value itself";
  return [`${path.join(".")} holds a variable's name or a placeholder, and not a secret; ${remedy}`];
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
