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
CREATE INDEX "uploads_tenant_id_index" ON "uploads" USING btree ("tenant","id");--> statement-breakpoint
CREATE INDEX "uploads_tenant_turn_index" ON "uploads" USING btree ("tenant","turn") WHERE finished_at is null;--> statement-breakpoint
CREATE INDEX "uploads_tenant_has_content_finished_at_index" ON "uploads" USING btree ("tenant","has_content","finished_at");