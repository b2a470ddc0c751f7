-- The rows that are there already are of release 0.2.0.
ALTER TABLE "processes" ADD COLUMN "format" integer DEFAULT 2;--> statement-breakpoint
ALTER TABLE "processes" ALTER COLUMN "format" SET DEFAULT nullif(current_setting('textrail.format', true), '')::integer;
--> statement-breakpoint

-- Once the gate is open, a process of release 0.2.0 meets its writes as an outage. Until then it holds the lock with
-- each of them, so that the gate cannot open between its write and its commit.
create function refuse_behind_gate() returns trigger language plpgsql as $$
begin
  perform pg_advisory_xact_lock_shared(hashtext('textrail old writers'));
  if exists (select from marks where name = 'format') then
    raise exception 'This database has been upgraded. Replace this process with the new version of Textrail.'
      using errcode = 'cannot_connect_now';
  end if;
  return null;
end $$;
--> statement-breakpoint
do $$
declare
  work text;
begin
  foreach work in array array[
    'insert on processes', 'insert or update on alerts', 'update on contacts', 'update or delete on jobs', 'insert on events',
    'insert on message_events', 'delete on outbox', 'insert on dead_letters'
  ] loop
    execute format(
      'create trigger refuses_behind_gate before %s for each statement'
      ' when (current_setting(''textrail.format'', true) = ''2'') execute function refuse_behind_gate()', work);
  end loop;
end $$;
