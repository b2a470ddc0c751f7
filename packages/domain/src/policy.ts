import type { FallbackStep } from "./fallback/state.ts";
import type { QuietHours } from "./local-time/sending-window.ts";
import type { Category, OnUnknown } from "./message/events.ts";

export const SENDER_TYPES = ["long_code", "toll_free", "short_code", "alphanumeric"] as const;
export type SenderType = (typeof SENDER_TYPES)[number];

export interface SenderPolicy {
  /** Stands for the sender in events, logs and metrics, which may not hold its number. */
  readonly id: string;
  readonly account: string;
  readonly provider: string;
  readonly from?: string | undefined;
  /** A pool of numbers that the provider keeps. */
  readonly pool?: string | undefined;
  readonly type: SenderType;
  readonly tier: number;
  /** Its share of new recipients within its tier. */
  readonly weight?: number | undefined;
  readonly rate: number;
  readonly burst: number;
  readonly countries?: readonly string[] | undefined;
  readonly max_segments: number;
  /** The earlier sender that has the same number. They share its rate, one bucket and one pause. */
  readonly twinOf?: string | undefined;
}

interface VoicePolicy {
  readonly account: string;
  readonly require_acknowledgement: boolean;
  readonly unknown_after_seconds: number;
}

type ReplyTexts = Readonly<Record<"stop" | "start" | "help", string>>;

export interface Template {
  readonly body: string;
  readonly version: number;
}

/** Each feature adds its own settings to this, by declaration merging. */
// biome-ignore lint/suspicious/noEmptyInterface: the features fill it
export interface FeatureSettings {}

/** What a tenant's settings say that decisions depend on. The names are those of the settings file. */
export interface TenantPolicy extends FeatureSettings {
  readonly name: string;
  readonly default_region: string;
  readonly allowed_countries: readonly string[];
  readonly senders: readonly SenderPolicy[];
  readonly templates: Readonly<Record<string, Template>>;
  readonly delivery: {
    readonly on_unknown: OnUnknown;
    readonly unknown_after_seconds: number;
    readonly poll_after_seconds: number;
    readonly retry_unreachable: number;
    readonly retry_unreachable_after_seconds: number;
  };
  readonly pricing: {
    readonly currency: string;
    readonly segment: number;
    readonly mms: number;
    readonly call_minute: number;
    readonly call_countries: Readonly<Record<string, number>>;
    readonly lookup: number;
    readonly countries: Readonly<Record<string, number>>;
  };
  readonly consent: { readonly require_opt_in_for_marketing: boolean };
  readonly keywords: Readonly<Record<"stop" | "start" | "help" | "commands", readonly string[]>>;
  readonly replies: ReplyTexts & Readonly<Record<"es" | "fr", ReplyTexts>>;
  readonly quiet_hours: QuietHours & { readonly categories: readonly Category[] };
  readonly limits: {
    readonly time_zone: string;
    readonly daily_per_recipient?: number | undefined;
    readonly include_critical: boolean;
    readonly daily_spend?: number | undefined;
    readonly prefix_per_hour?: number | undefined;
    readonly per_recipient?: readonly { readonly count: number; readonly seconds: number }[] | undefined;
  };
  readonly fallback: {
    readonly default: readonly FallbackStep[];
    readonly after_opt_out: boolean;
    readonly retry_seconds: number;
    readonly sqs?: object | undefined;
    readonly email?: object | undefined;
    readonly voice?: VoicePolicy | undefined;
  };
  readonly webhooks: readonly object[];
  /** What was made through the API, and cannot be in force beside the file as it now is. */
  readonly unusable: readonly { readonly sender: string; readonly cause: string }[];
  /** What it has set through the API cannot be read. */
  readonly hasDamagedSettings?: boolean | undefined;
}

export const ANY_COUNTRY = "*";

export type PhonePolicy = Pick<TenantPolicy, "default_region" | "allowed_countries">;

export function allowsCountry(policy: PhonePolicy, country: string): boolean {
  return policy.allowed_countries.includes(country) || policy.allowed_countries.includes(ANY_COUNTRY);
}

/** What a sender is called where people read it. */
export function senderLabel(sender: SenderPolicy): string {
  return sender.from ?? sender.pool ?? sender.id;
}
