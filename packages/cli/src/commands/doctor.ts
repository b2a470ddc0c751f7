import { definitionOf } from "@textrail/providers";
import type { Environment } from "@textrail/runtime";
import {
  accountsOf,
  readEnvironment,
  type Settings,
  salvageSettings,
  settingsPath,
  settingsWarnings,
  TenantDirectory,
  type Tenants,
  templateWarnings,
  variablesUsedBy,
} from "@textrail/settings";
import { devSettingsInUse } from "../dev/settings.ts";
import { attempt, type Finding, ok, unchecked, warning } from "../doctor/findings.ts";
import { checkKafka } from "../doctor/kafka.ts";
import { checkPostgres } from "../doctor/postgres.ts";
import { judgePublicUrl, probePublicUrl } from "../doctor/public-url.ts";
import { sampleRequest } from "../doctor/request.ts";
import { judgeSettings, judgeWarnings } from "../doctor/settings.ts";
import { FEATURES } from "../product.ts";
import { printJson, printLines } from "../terminal.ts";

export interface DoctorOptions {
  readonly json?: boolean;
  readonly showRequest?: boolean;
}

type Part = readonly [name: string, findings: Promise<Finding[]>];

export async function doctor({ json, showRequest }: DoctorOptions): Promise<void> {
  const parts = await Promise.all(
    startChecks(showRequest).map(async ([part, findings]) => ({ part, findings: await findings })),
  );
  const all = parts.flatMap(({ part, findings }) => findings.map((finding) => ({ part, ...finding })));
  const count = (level: Finding["level"]): number => all.filter((each) => each.level === level).length;
  const [errors, warnings] = [count("error"), count("warning")];
  if (errors > 0) process.exitCode = 1;
  if (json) return printJson({ errors, warnings, findings: all });
  printLines([
    ...parts.flatMap(({ part, findings }) => [part, ...findings.flatMap(describeFinding), ""]),
    `Errors: ${errors}. Warnings: ${warnings}.`,
  ]);
}

function startChecks(showRequest = false): Part[] {
  const env = readEnvironment();
  const dev = devSettingsInUse(env);
  const { problems, settings } = dev ? { problems: [], settings: dev } : salvageSettings(FEATURES, env);
  const source = dev
    ? [ok("source", "These are the settings of `textrail dev`, which must be running.")]
    : [];
  if (dev?.TEXTRAIL_CONFIG)
    source.push(
      warning(
        "source",
        `The accounts of ${dev.TEXTRAIL_CONFIG} are simulated here, so their own credentials are not checked.`,
        "To check those, set ENCRYPTION_KEY as for `textrail serve`.",
      ),
    );
  const own = [
    ...source,
    ...judgeSettings(problems, settings),
    ...settingsWarnings(dev ? {} : env).map(({ detail, remedy }) => warning("variables", detail, remedy)),
  ];
  const directory = new TenantDirectory(settings.tenants ?? new Map(), FEATURES);
  const postgres = checkPostgres(settings, directory);
  const inForce = postgres.then(() => directory.current());
  const templates = inForce.then(templateWarnings).then(judgeWarnings);
  return [
    ["settings", Promise.all([own, templates, checkPublicUrl(settings)]).then((all) => all.flat())],
    ["postgres", postgres],
    ["kafka", checkKafka(settings)],
    ...checkAccounts(settings, inForce, showRequest ? () => secretsOf(env) : null),
  ];
}

function secretsOf(env: Environment): string[] {
  const path = settingsPath(env);
  return path ? variablesUsedBy(path, env) : [];
}

async function checkPublicUrl(settings: Partial<Settings>): Promise<Finding[]> {
  if (!settings.PUBLIC_URL) return [];
  const providerUrls = accountsOf(settings.tenants ?? new Map()).map((account) => account.settings.base_url);
  const findings = judgePublicUrl(settings.PUBLIC_URL, providerUrls);
  if (findings.some(({ level }) => level === "error")) return findings;
  return [...findings, await probePublicUrl(settings.PUBLIC_URL)];
}

/** `inForce` has the senders that were added through the API too. With `secrets`, requests are shown. */
function checkAccounts(
  settings: Partial<Settings>,
  inForce: Promise<Tenants>,
  secrets: (() => string[]) | null,
): Part[] {
  const accounts = accountsOf(settings.tenants ?? new Map());
  if (accounts.length === 0)
    return [["accounts", Promise.resolve([unchecked("credentials", "valid tenants")])]];
  return accounts.map(({ tenant, name, settings: account }) => [
    `account ${name}`,
    attempt("credentials", "Check the account's settings.", async () => {
      const provider = await definitionOf(account).open(
        account,
        `${settings.PUBLIC_URL ?? "<PUBLIC_URL>"}/webhooks/${name}`,
      );
      const current = (await inForce).get(tenant.name);
      const senders = (current?.senders ?? [])
        .filter((sender) => sender.account === name)
        .map((sender) => ({ ...sender, countries: sender.countries ?? tenant.allowed_countries }));
      const findings = provider.diagnose?.(senders) ?? [
        ok("credentials", "This provider has no way to check them."),
      ];
      const request = secrets ? sampleRequest(provider, senders[0] ?? {}, secrets()) : [];
      const more = FEATURES.map((feature) => (current && feature.diagnose?.(current, name, provider)) ?? []);
      const parts = await Promise.all([findings, ...more]).finally(() => provider.close());
      return [...parts.flat(), ...request];
    }),
  ]);
}

function describeFinding({ level, subject, detail, remedy }: Finding): string[] {
  const [first, ...more] = [...detail.split("\n"), ...(remedy ? [remedy] : [])];
  return [`  ${level.padEnd(8)} ${subject}: ${first}`, ...more.map((line) => `           ${line}`.trimEnd())];
}
