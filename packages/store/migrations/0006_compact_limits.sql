-- The 16 bytes that a contact's id spells out.
create function contact_digest(id text) returns uuid language sql immutable return substr(id, 5)::uuid;
--> statement-breakpoint

-- A generation of limits was named after its upload, or its tenant. It gets that upload's turn, or a new one.
insert into limit_tables (tenant, generation)
select distinct generation, generation from daily_limits
where generation not in (select id from uploads union select generation from limit_tables)
on conflict do nothing;
--> statement-breakpoint
create temporary table generations on commit drop as
select name, coalesce((select turn from uploads where id = name), nextval('uploads_turn_seq'))::text as number
from (select generation as name from daily_limits union select generation from limit_tables) named;
--> statement-breakpoint
update limit_tables set generation = number from generations where generation = name;
--> statement-breakpoint
update daily_limits set generation = number from generations where generation = name;
--> statement-breakpoint
alter table limit_tables alter generation type bigint using generation::bigint;
--> statement-breakpoint
alter table daily_limits rename contact_id to contact;
--> statement-breakpoint
alter table daily_limits
  rename constraint daily_limits_generation_contact_id_pk to daily_limits_generation_contact_pk;
--> statement-breakpoint
alter table daily_limits
  alter generation type bigint using generation::bigint, alter contact type uuid using contact_digest(contact);
--> statement-breakpoint
drop function limit_generation;
--> statement-breakpoint

-- A row's later versions fit on its page, so that updating it touches no index.
alter table messages set (fillfactor = 30);
--> statement-breakpoint
alter table contacts set (fillfactor = 30);
