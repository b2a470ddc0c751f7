CREATE TABLE "alerts" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"number" integer NOT NULL,
	"list" text collate "C" NOT NULL,
	"key_digest" text collate "C" NOT NULL,
	"status" text collate "C" NOT NULL,
	"is_unanswered" boolean NOT NULL,
	"digest_id" text collate "C",
	"fired_at" timestamp (3) with time zone NOT NULL,
	"state" json NOT NULL,
	CONSTRAINT "alerts_tenant_number_unique" UNIQUE("tenant","number")
);
--> statement-breakpoint
CREATE TABLE "verifications" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"contact_id" text collate "C" NOT NULL,
	"country" text collate "C" NOT NULL,
	"prefix" text collate "C" NOT NULL,
	"status" text NOT NULL,
	"message_id" text collate "C" NOT NULL,
	"state" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "paused_prefixes" (
	"tenant" text collate "C" NOT NULL,
	"prefix" text collate "C" NOT NULL,
	"until" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "paused_prefixes_tenant_prefix_pk" PRIMARY KEY("tenant","prefix")
);
--> statement-breakpoint
CREATE TABLE "replaceable" (
	"digest" text collate "C" PRIMARY KEY NOT NULL,
	"message_id" text collate "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "turns" (
	"contact_id" text collate "C" NOT NULL,
	"turn" bigint NOT NULL,
	"message_id" text collate "C" NOT NULL,
	CONSTRAINT "turns_contact_id_turn_pk" PRIMARY KEY("contact_id","turn")
);
--> statement-breakpoint
CREATE INDEX "alerts_tenant_id_index" ON "alerts" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "alerts_key_digest_number_index" ON "alerts" USING btree ("key_digest","number");--> statement-breakpoint
CREATE INDEX "alerts_tenant_list_fired_at_index" ON "alerts" USING btree ("tenant","list","fired_at");--> statement-breakpoint
CREATE INDEX "alerts_tenant_status_id_index" ON "alerts" USING btree ("tenant","status","id");--> statement-breakpoint
CREATE INDEX "alerts_digest_id_index" ON "alerts" USING btree ("digest_id") WHERE digest_id is not null;--> statement-breakpoint
CREATE INDEX "alerts_unanswered_index" ON "alerts" USING btree ("tenant") WHERE is_unanswered;--> statement-breakpoint
CREATE INDEX "verifications_tenant_id_index" ON "verifications" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "verifications_contact_id_id_index" ON "verifications" USING btree ("contact_id","id");--> statement-breakpoint
CREATE INDEX "verifications_tenant_prefix_id_index" ON "verifications" USING btree ("tenant","prefix","id");--> statement-breakpoint
CREATE INDEX "verifications_tenant_country_id_index" ON "verifications" USING btree ("tenant","country","id");--> statement-breakpoint
CREATE INDEX "replaceable_message_id_index" ON "replaceable" USING btree ("message_id");