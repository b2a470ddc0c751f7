import { isTollFree } from "@textrail/domain";
import { PROVIDERS } from "@textrail/providers";
import type { Environment } from "@textrail/runtime";

export const ENVIRONMENT_TENANT = "default";

const DESCRIBED = PROVIDERS.flatMap(({ name, variables }) => (variables ? { name, ...variables } : []));

const variablesOf = ({ account, sender }: (typeof DESCRIBED)[number]): string[] =>
  [account, sender].flatMap(Object.values);

export const TENANT_VARIABLES = ["API_KEY", ...DESCRIBED.flatMap(variablesOf), "FALLBACK_QUEUE_URL"];

/** The settings that a file would hold for the one tenant that the environment describes. */
export function environmentTenant(
  env: Environment,
): { senders: { account: string }[] } & Record<string, unknown> {
  const read = (variables: object): Environment =>
    Object.fromEntries(Object.entries(variables).map(([setting, name]) => [setting, env[name]]));
  const used = DESCRIBED.filter((provider) => variablesOf(provider).some((name) => env[name]));
  const queue_url = env.FALLBACK_QUEUE_URL;
  return {
    api_keys: [{ name: "default", key: env.API_KEY }],
    accounts: Object.fromEntries(
      used.map(({ name, account }) => [name, { provider: name, ...read(account) }]),
    ),
    senders: used.map(({ name, sender }, index) => ({
      account: name,
      ...read(sender),
      type: typeOf(read(sender).from),
      tier: index + 1,
    })),
    fallback: queue_url ? { default: [{ channel: "sqs" }], sqs: { queue_url } } : {},
  };
}

function typeOf(from: string | undefined): string {
  if (isTollFree(from ?? "")) return "toll_free";
  return /^\d{5,6}$/.test(from ?? "") ? "short_code" : "long_code";
}

/** Names a setting of that tenant as the variable that a person would have to change. */
export function variableFor(path: readonly PropertyKey[], senders: readonly { account: string }[]): string {
  const [section, item, field] = path;
  if (section === "api_keys") return "API_KEY";
  if (section === "fallback") return "FALLBACK_QUEUE_URL";
  const provider = DESCRIBED.find(({ name }) => name === (senders[Number(item)]?.account ?? item));
  if (section === "senders" && provider) return Object.values(provider.sender).join(" or ");
  return provider?.account[String(field)] ?? path.join(".");
}
