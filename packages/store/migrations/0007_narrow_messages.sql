CREATE TABLE "message_events" (
	"at" double precision NOT NULL,
	"seq" integer NOT NULL,
	"message" uuid NOT NULL,
	"tenant" text collate "C",
	"event" text NOT NULL,
	CONSTRAINT "message_events_message_seq_pk" PRIMARY KEY("message","seq")
);
--> statement-breakpoint
CREATE TABLE "message_tags" (
	"tag" text collate "C" NOT NULL,
	"message_id" text collate "C" NOT NULL,
	CONSTRAINT "message_tags_tag_message_id_pk" PRIMARY KEY("tag","message_id")
);
--> statement-breakpoint
ALTER TABLE "messages" ALTER COLUMN "state" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "key" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "priority" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "country" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "provider" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "sender" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "carrier" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "reason" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "band" integer;--> statement-breakpoint

create trigger events_are_append_only before update or delete or truncate on message_events
  for each statement execute function refuse_change_of_events();
--> statement-breakpoint

-- Room on each page for later versions of its rows, so that an update stays on it and touches no index.
alter table messages set (fillfactor = 55);
--> statement-breakpoint
alter table contacts set (fillfactor = 90);
--> statement-breakpoint

-- A process of release 0.1.0 cannot read these rows, and would drop or set aside their work. It takes this error for
-- an outage, so it answers 503 and waits. Its sessions are known by the plans that they force, and the format that they lack.
create function refuse_older_version() returns trigger language plpgsql as $$
begin
  raise exception 'This database has been upgraded. Replace this process with the new version of Textrail.'
    using errcode = 'cannot_connect_now';
end $$;
--> statement-breakpoint
do $$
declare
  work text;
begin
  foreach work in array array['insert on events', 'delete on outbox', 'delete on jobs', 'insert on dead_letters'] loop
    execute format(
      'create trigger refuses_older_version before %s for each statement when ('
      ' coalesce(current_setting(''textrail.format'', true), '''') = '''' and current_setting(''enable_seqscan'') = ''off'''
      ' and current_setting(''plan_cache_mode'') = ''force_generic_plan'') execute function refuse_older_version()', work);
  end loop;
end $$;
