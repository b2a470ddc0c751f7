import type { StoreFeature, Tables } from "../features.ts";

const CORE_TABLES: Tables = {
  contents: {
    by: "content_days",
    except: "A consent record's number and evidence stay until they are erased.",
  },
  events: { by: "history_days", except: "A consent ledger stays: it is the proof." },
  contacts: { by: "history_days", except: "One stays that has a word of consent, or a limit of its own." },
  message_events: { by: "history_days" },
  messages: { by: "history_days" },
  message_tags: { by: "content_days" },
  provider_messages: { by: "history_days" },
  replaceable: { by: "history_days" },
  inbound: { by: "history_days" },
  rollups: { by: "history_days" },
  webhook_failures: { by: "history_days" },
  dead_letters: { by: "history_days" },
  idempotency_keys: { by: "age" },
  counters: { by: "age" },
  memos: { by: "age" },
  processes: { by: "age" },
  outbox: { by: "use" },
  send_queue: { by: "use" },
  jobs: { by: "use" },
  turns: { by: "use" },
  rollup_deltas: { by: "use" },
  daily_limits: { by: "settings" },
  limit_tables: { by: "settings" },
  managed_settings: { by: "settings" },
  lanes: { by: "settings" },
  marks: { by: "settings" },
  encryption_keys: { by: "settings" },
  textrail_migrations: { by: "settings" },
};

/** How each table of the core and of these features shrinks. */
export function tablesOf(features: readonly StoreFeature[]): Tables {
  return Object.assign({}, CORE_TABLES, ...features.map(({ personalData }) => personalData.tables));
}
