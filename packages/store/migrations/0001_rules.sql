-- What the schema files cannot say.

create function refuse_change_of_events() returns trigger language plpgsql as $$
begin
  if tg_op = 'DELETE' and current_setting('textrail.pruning', true) = 'on' then
    return null;
  end if;
  raise exception 'events are append-only';
end $$;
--> statement-breakpoint
create trigger events_are_append_only before update or delete or truncate on events
  for each statement execute function refuse_change_of_events();
--> statement-breakpoint

-- The 16 bytes that a contact's id spells out.
create function contact_digest(id text) returns uuid language sql immutable return substr(id, 5)::uuid;
--> statement-breakpoint

-- Room on each page for its rows' later versions, so that an update stays on it and touches no index.
alter table messages set (fillfactor = 30);
--> statement-breakpoint
alter table contacts set (fillfactor = 30);
--> statement-breakpoint

-- Work tables are vacuumed by the count of dead rows, whatever their size, and never locked to be shrunk.
do $$
declare
  work text;
begin
  foreach work in array array['outbox', 'send_queue', 'jobs', 'lanes', 'rollup_deltas', 'counters'] loop
    execute format(
      'alter table %I set (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000,'
      ' autovacuum_vacuum_cost_delay = 0, vacuum_truncate = false, toast.vacuum_truncate = false)', work);
  end loop;
end $$;
