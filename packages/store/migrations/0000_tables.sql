CREATE TABLE "contents" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"sealed" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "dead_letters" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C",
	"topic" text collate "C" NOT NULL,
	"event" json,
	"error" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "encryption_keys" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"sealed_digest_key" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "events" (
	"at" timestamp (3) with time zone NOT NULL,
	"seq" integer NOT NULL,
	"version" smallint NOT NULL,
	"stream" text collate "C" NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"type" text NOT NULL,
	"data" json NOT NULL,
	CONSTRAINT "events_stream_seq_pk" PRIMARY KEY("stream","seq")
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"digest" text collate "C" PRIMARY KEY NOT NULL,
	"fingerprint" text NOT NULL,
	"message_id" text collate "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "marks" (
	"name" text collate "C" PRIMARY KEY NOT NULL,
	"value" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "outbox" (
	"id" bigserial NOT NULL,
	"topic" text collate "C" NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"size" integer NOT NULL,
	"events" json NOT NULL,
	CONSTRAINT "outbox_topic_id_pk" PRIMARY KEY("topic","id")
);
--> statement-breakpoint
CREATE TABLE "contacts" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"consent" text DEFAULT 'none' NOT NULL,
	"state" json,
	"usage" json DEFAULT '{}'::json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "inbound" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"contact_id" text collate "C" NOT NULL,
	"account" text collate "C" NOT NULL,
	"provider_id" text collate "C" NOT NULL,
	"intent" text NOT NULL,
	"keyword" text,
	"in_reply_to" text collate "C",
	"review" text,
	"received_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "inbound_provider_id_account_unique" UNIQUE("provider_id","account")
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"contact_id" text collate "C" NOT NULL,
	"campaign_id" text collate "C",
	"status" text NOT NULL,
	"trouble" text collate "C",
	"state" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "provider_messages" (
	"provider_id" text collate "C" NOT NULL,
	"account" text collate "C" NOT NULL,
	"message_id" text collate "C" NOT NULL,
	"attempt" integer NOT NULL,
	CONSTRAINT "provider_messages_provider_id_account_pk" PRIMARY KEY("provider_id","account")
);
--> statement-breakpoint
CREATE TABLE "rollup_deltas" (
	"tenant" text collate "C" NOT NULL,
	"period" bigint NOT NULL,
	"status" text collate "C" NOT NULL,
	"priority" text collate "C" NOT NULL,
	"country" text collate "C" NOT NULL,
	"provider" text collate "C" NOT NULL,
	"sender" text collate "C" NOT NULL,
	"carrier" text collate "C" NOT NULL,
	"reason" text collate "C" NOT NULL,
	"campaign" text collate "C" NOT NULL,
	"band" integer NOT NULL,
	"messages" bigint NOT NULL,
	"segments" bigint NOT NULL,
	"cost_micros" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "rollups" (
	"grain" integer NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"period" bigint NOT NULL,
	"status" text collate "C" NOT NULL,
	"priority" text collate "C" NOT NULL,
	"country" text collate "C" NOT NULL,
	"provider" text collate "C" NOT NULL,
	"sender" text collate "C" NOT NULL,
	"carrier" text collate "C" NOT NULL,
	"reason" text collate "C" NOT NULL,
	"campaign" text collate "C" NOT NULL,
	"band" integer NOT NULL,
	"messages" bigint NOT NULL,
	"segments" bigint NOT NULL,
	"cost_micros" bigint NOT NULL,
	CONSTRAINT "rollups_pk" PRIMARY KEY("grain","period","tenant","status","priority","country","provider","sender","carrier","reason","campaign","band")
);
--> statement-breakpoint
CREATE TABLE "upload_contacts" (
	"upload_id" text collate "C" NOT NULL,
	"contact_id" text collate "C" NOT NULL,
	CONSTRAINT "upload_contacts_upload_id_contact_id_pk" PRIMARY KEY("upload_id","contact_id")
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"kind" text collate "C" NOT NULL,
	"mode" text,
	"turn" bigserial NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"problem" json,
	"created_by" text NOT NULL,
	"idempotency_digest" text collate "C",
	"fingerprint" text NOT NULL,
	"bytes" integer NOT NULL,
	"lines" integer,
	"line" integer DEFAULT 0 NOT NULL,
	"accepted" integer DEFAULT 0 NOT NULL,
	"rejected" integer DEFAULT 0 NOT NULL,
	"duplicates" integer DEFAULT 0 NOT NULL,
	"canceled_through" text collate "C" DEFAULT '' NOT NULL,
	"has_content" boolean DEFAULT true NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"finished_at" timestamp (3) with time zone,
	CONSTRAINT "uploads_idempotency_digest_unique" UNIQUE("idempotency_digest")
);
--> statement-breakpoint
CREATE TABLE "webhook_failures" (
	"failed_at" timestamp (3) with time zone NOT NULL,
	"tries" integer NOT NULL,
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"endpoint" text collate "C" NOT NULL,
	"event_id" text collate "C" NOT NULL,
	"event" json NOT NULL,
	"last_error" text NOT NULL,
	CONSTRAINT "webhook_failures_event_id_endpoint_unique" UNIQUE("event_id","endpoint")
);
--> statement-breakpoint
CREATE TABLE "counters" (
	"digest" text collate "C" PRIMARY KEY NOT NULL,
	"value" bigint NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "daily_limits" (
	"generation" bigint NOT NULL,
	"contact" uuid NOT NULL,
	"daily_limit" integer NOT NULL,
	CONSTRAINT "daily_limits_generation_contact_pk" PRIMARY KEY("generation","contact")
);
--> statement-breakpoint
CREATE TABLE "jobs" (
	"queue" text collate "C" NOT NULL,
	"id" text collate "C" NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"leased_until" timestamp (3) with time zone,
	"revision" integer DEFAULT 0 NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"payload" json,
	CONSTRAINT "jobs_queue_id_pk" PRIMARY KEY("queue","id")
);
--> statement-breakpoint
CREATE TABLE "lanes" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"state" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "limit_tables" (
	"tenant" text collate "C" PRIMARY KEY NOT NULL,
	"generation" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "send_queue" (
	"due_at" timestamp (3) with time zone NOT NULL,
	"segments" integer NOT NULL,
	"message_id" text collate "C" PRIMARY KEY NOT NULL,
	"contact_id" text collate "C" NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"sender" text collate "C" NOT NULL,
	"priority" text collate "C" NOT NULL,
	"displaced_from" text collate "C"
);
--> statement-breakpoint
CREATE INDEX "contents_tenant_id_index" ON "contents" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "idempotency_keys_message_id_index" ON "idempotency_keys" USING btree ("message_id");--> statement-breakpoint
CREATE INDEX "contacts_tenant_id_index" ON "contacts" USING btree ("tenant","id") WHERE consent = 'opted_out';--> statement-breakpoint
CREATE INDEX "inbound_tenant_id_index" ON "inbound" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "inbound_contact_id_id_index" ON "inbound" USING btree ("contact_id","id");--> statement-breakpoint
CREATE INDEX "inbound_pending_review_index" ON "inbound" USING btree ("tenant","id") WHERE review = 'pending';--> statement-breakpoint
CREATE INDEX "messages_tenant_id_index" ON "messages" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "messages_contact_id_id_index" ON "messages" USING btree ("contact_id","id");--> statement-breakpoint
CREATE INDEX "messages_campaign_id_id_index" ON "messages" USING btree ("campaign_id","id") WHERE campaign_id is not null;--> statement-breakpoint
CREATE INDEX "messages_tenant_trouble_id_index" ON "messages" USING btree ("tenant","trouble","id") WHERE trouble is not null;--> statement-breakpoint
CREATE INDEX "rollups_campaign_index" ON "rollups" USING btree ("campaign") WHERE campaign <> '';--> statement-breakpoint
CREATE INDEX "rollups_open_index" ON "rollups" USING btree ("tenant") WHERE grain = 3600000 and status in ('queued', 'sending', 'unknown');--> statement-breakpoint
CREATE INDEX "rollups_empty_index" ON "rollups" USING btree ("grain") WHERE messages = 0;--> statement-breakpoint
CREATE INDEX "uploads_tenant_id_index" ON "uploads" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "uploads_tenant_turn_index" ON "uploads" USING btree ("tenant","turn") WHERE finished_at is null;--> statement-breakpoint
CREATE INDEX "uploads_tenant_has_content_finished_at_index" ON "uploads" USING btree ("tenant","has_content","finished_at");--> statement-breakpoint
CREATE INDEX "webhook_failures_tenant_id_index" ON "webhook_failures" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "jobs_queue_due_at_index" ON "jobs" USING btree ("queue","due_at");--> statement-breakpoint
CREATE INDEX "send_queue_sender_priority_due_at_message_id_index" ON "send_queue" USING btree ("sender","priority","due_at","message_id");--> statement-breakpoint
CREATE INDEX "send_queue_displaced_from_index" ON "send_queue" USING btree ("displaced_from") WHERE displaced_from is not null;