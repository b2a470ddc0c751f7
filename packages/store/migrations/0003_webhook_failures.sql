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
CREATE INDEX "webhook_failures_tenant_id_index" ON "webhook_failures" USING btree ("tenant","id");