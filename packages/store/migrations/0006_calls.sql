CREATE TABLE "calls" (
	"id" text collate "C" PRIMARY KEY NOT NULL,
	"tenant" text collate "C" NOT NULL,
	"contact_id" text collate "C" NOT NULL,
	"account" text collate "C" NOT NULL,
	"provider_id" text collate "C" NOT NULL,
	"cost_micros" bigint NOT NULL,
	"state" json NOT NULL,
	CONSTRAINT "calls_provider_id_account_unique" UNIQUE("provider_id","account")
);
--> statement-breakpoint
CREATE TABLE "lookup_charges" (
	"tenant" text collate "C" NOT NULL,
	"id" text collate "C" NOT NULL,
	"cost_micros" bigint NOT NULL,
	CONSTRAINT "lookup_charges_tenant_id_pk" PRIMARY KEY("tenant","id")
);
--> statement-breakpoint
CREATE TABLE "memos" (
	"digest" text collate "C" PRIMARY KEY NOT NULL,
	"value" json NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE INDEX "calls_tenant_id_index" ON "calls" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "calls_contact_id_id_index" ON "calls" USING btree ("contact_id","id");--> statement-breakpoint
CREATE INDEX "memos_expires_at_index" ON "memos" USING btree ("expires_at");