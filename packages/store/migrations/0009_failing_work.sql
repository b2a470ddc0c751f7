ALTER TABLE "dead_letters" ADD COLUMN "job" json;--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "failures" integer;--> statement-breakpoint
ALTER TABLE "jobs" ADD COLUMN "failing_since" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "send_queue" ADD COLUMN "failures" integer;--> statement-breakpoint
ALTER TABLE "send_queue" ADD COLUMN "failing_since" timestamp (3) with time zone;--> statement-breakpoint
CREATE INDEX "dead_letters_tenant_index" ON "dead_letters" USING btree ("tenant");