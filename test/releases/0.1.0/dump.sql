SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA drizzle;
CREATE FUNCTION public.limit_generation(wanted text) RETURNS text
    LANGUAGE plpgsql STABLE
    AS $$
begin
  return coalesce((select generation from limit_tables where tenant = wanted), wanted);
end $$;
CREATE FUNCTION public.refuse_change_of_events() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  if tg_op = 'DELETE' and current_setting('textrail.pruning', true) = 'on' then
    return null;
  end if;
  raise exception 'events are append-only';
end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE drizzle.__drizzle_migrations (
    id integer NOT NULL,
    hash text NOT NULL,
    created_at bigint
);
CREATE SEQUENCE drizzle.__drizzle_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE drizzle.__drizzle_migrations_id_seq OWNED BY drizzle.__drizzle_migrations.id;
CREATE TABLE public.contacts (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    consent text DEFAULT 'none'::text NOT NULL,
    state json,
    usage json DEFAULT '{}'::json NOT NULL
)
WITH (fillfactor='80');
CREATE TABLE public.contents (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    sealed bytea NOT NULL
);
CREATE TABLE public.counters (
    digest text NOT NULL COLLATE pg_catalog."C",
    value bigint NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false', toast.vacuum_truncate='false');
CREATE TABLE public.daily_limits (
    daily_limit integer NOT NULL,
    generation text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.dead_letters (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text COLLATE pg_catalog."C",
    topic text NOT NULL COLLATE pg_catalog."C",
    event json,
    error text NOT NULL,
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.encryption_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed_digest_key bytea NOT NULL
);
CREATE TABLE public.events (
    at timestamp(3) with time zone NOT NULL,
    seq integer NOT NULL,
    version smallint NOT NULL,
    stream text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL,
    data json NOT NULL
);
CREATE TABLE public.idempotency_keys (
    digest text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    message_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.inbound (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    provider_id text NOT NULL COLLATE pg_catalog."C",
    intent text NOT NULL,
    keyword text,
    in_reply_to text COLLATE pg_catalog."C",
    review text,
    received_at timestamp(3) with time zone NOT NULL
);
CREATE TABLE public.jobs (
    queue text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    due_at timestamp(3) with time zone NOT NULL,
    leased_until timestamp(3) with time zone,
    revision integer DEFAULT 0 NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    payload json
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false', toast.vacuum_truncate='false');
CREATE TABLE public.lanes (
    id text NOT NULL COLLATE pg_catalog."C",
    state json NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false', toast.vacuum_truncate='false');
CREATE TABLE public.limit_tables (
    tenant text NOT NULL COLLATE pg_catalog."C",
    generation text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.marks (
    name text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL
);
CREATE TABLE public.messages (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    campaign_id text COLLATE pg_catalog."C",
    status text NOT NULL,
    trouble text COLLATE pg_catalog."C",
    state json NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE public.outbox (
    id bigint NOT NULL,
    topic text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp(3) with time zone DEFAULT now() NOT NULL,
    size integer NOT NULL,
    events json NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false', toast.vacuum_truncate='false');
CREATE SEQUENCE public.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.outbox_id_seq OWNED BY public.outbox.id;
CREATE TABLE public.provider_messages (
    provider_id text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    message_id text NOT NULL COLLATE pg_catalog."C",
    attempt integer NOT NULL
);
CREATE TABLE public.rollup_deltas (
    tenant text NOT NULL COLLATE pg_catalog."C",
    period bigint NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    priority text NOT NULL COLLATE pg_catalog."C",
    country text NOT NULL COLLATE pg_catalog."C",
    provider text NOT NULL COLLATE pg_catalog."C",
    sender text NOT NULL COLLATE pg_catalog."C",
    carrier text NOT NULL COLLATE pg_catalog."C",
    reason text NOT NULL COLLATE pg_catalog."C",
    campaign text NOT NULL COLLATE pg_catalog."C",
    band integer NOT NULL,
    messages bigint NOT NULL,
    segments bigint NOT NULL,
    cost_micros bigint NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false', toast.vacuum_truncate='false');
CREATE TABLE public.rollups (
    grain integer NOT NULL,
    tenant text NOT NULL COLLATE pg_catalog."C",
    period bigint NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    priority text NOT NULL COLLATE pg_catalog."C",
    country text NOT NULL COLLATE pg_catalog."C",
    provider text NOT NULL COLLATE pg_catalog."C",
    sender text NOT NULL COLLATE pg_catalog."C",
    carrier text NOT NULL COLLATE pg_catalog."C",
    reason text NOT NULL COLLATE pg_catalog."C",
    campaign text NOT NULL COLLATE pg_catalog."C",
    band integer NOT NULL,
    messages bigint NOT NULL,
    segments bigint NOT NULL,
    cost_micros bigint NOT NULL
);
CREATE TABLE public.send_queue (
    due_at timestamp(3) with time zone NOT NULL,
    segments integer NOT NULL,
    message_id text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    sender text NOT NULL COLLATE pg_catalog."C",
    priority text NOT NULL COLLATE pg_catalog."C",
    displaced_from text COLLATE pg_catalog."C"
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000', autovacuum_vacuum_cost_delay='0', vacuum_truncate='false', toast.vacuum_truncate='false');
CREATE TABLE public.upload_contacts (
    upload_id text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.uploads (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    mode text,
    turn bigint NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    problem json,
    created_by text NOT NULL,
    idempotency_digest text COLLATE pg_catalog."C",
    fingerprint text NOT NULL,
    bytes integer NOT NULL,
    lines integer,
    line integer DEFAULT 0 NOT NULL,
    accepted integer DEFAULT 0 NOT NULL,
    rejected integer DEFAULT 0 NOT NULL,
    duplicates integer DEFAULT 0 NOT NULL,
    canceled_through text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    has_content boolean DEFAULT true NOT NULL,
    created_at timestamp(3) with time zone NOT NULL,
    finished_at timestamp(3) with time zone
);
CREATE SEQUENCE public.uploads_turn_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.uploads_turn_seq OWNED BY public.uploads.turn;
CREATE TABLE public.webhook_failures (
    failed_at timestamp(3) with time zone NOT NULL,
    tries integer NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    endpoint text NOT NULL COLLATE pg_catalog."C",
    event_id text NOT NULL COLLATE pg_catalog."C",
    event json NOT NULL,
    last_error text NOT NULL
);
ALTER TABLE ONLY drizzle.__drizzle_migrations ALTER COLUMN id SET DEFAULT nextval('drizzle.__drizzle_migrations_id_seq'::regclass);
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET DEFAULT nextval('public.outbox_id_seq'::regclass);
ALTER TABLE ONLY public.uploads ALTER COLUMN turn SET DEFAULT nextval('public.uploads_turn_seq'::regclass);
INSERT INTO drizzle.__drizzle_migrations VALUES
	(1, 'e53de936120301763ac870769c8feb481dfb1d11227f3900cdb4ac005820f2d5', 1797728187791),
	(2, '7b8dfebdbd0de3d0e3526a3aac0310ced5ffd95cd93549b1b435636c461d9bc6', 1797728188789),
	(3, '101e51d3975363011da3819609f981894ea240a9e8de971d0c0c28a68f8983b7', 1797728511442),
	(4, '1ef5d3ceee43f6bdad9fa05b7b1fb813d3c475b59621e89e657314e170df66eb', 1797728616050),
	(5, '9567fd3271d572f68f259d41fc74cf59ee266347abe63a7b3fb259c2dd62de9c', 1797728820625),
	(6, '9696273e8990376520f05a1674f610c1e144db35befbb436bf96348b874a6478', 1797732871494);
INSERT INTO public.contacts VALUES
	('con_a425a2fbfb70c66576478f44822fbf40', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP3J698ZYEN6F1Y54C1AA"}'),
	('con_aaeed31673ebf3ad72f81abfb54f6386', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP3T0NY00Q76PCF39JSWY"}'),
	('con_00a7fc3925ad76628d40c5b8eb9f09b0', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP3Z8C7AXS8NWPTCFTWTK"}'),
	('con_68c9f6a5c07220f8b481b325ec134a68', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP3YD7KTBH7G6D80S2X0G"}'),
	('con_3abe462e3578236025059cc051f9e4ee', 'acme', 'none', '{"id":"con_3abe462e3578236025059cc051f9e4ee","tenant":"acme","seq":2,"consent":"none","consentAt":null,"unreachableUntil":null}', '{"day":"2026-12-20","sent":4,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP55FDCDGRH95TBCCJRBB"}'),
	('con_9a9f5798080d32644e4c70f74269b6d8', 'acme', 'opted_out', '{"id":"con_9a9f5798080d32644e4c70f74269b6d8","tenant":"acme","seq":3,"consent":"opted_out","consentAt":1797732901060,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP7V58B6D5C3Y7KNP2MZY"}'),
	('con_2948e8d4570df1b80093530a2e0aa3b3', 'acme', 'opted_out', '{"id":"con_2948e8d4570df1b80093530a2e0aa3b3","tenant":"acme","seq":2,"consent":"opted_out","consentAt":1797732901116,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0}'),
	('con_5e2ac62a40150eb9eb6a87a20514b196', 'acme', 'opted_out', '{"id":"con_5e2ac62a40150eb9eb6a87a20514b196","tenant":"acme","seq":1,"consent":"opted_out","consentAt":1797732901358,"unreachableUntil":null}', '{}'),
	('con_69250978345cd8d46043b061b994b4c1', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8KP8Z0H0KD47SEQZEV3XX4"}');
INSERT INTO public.contents VALUES
	('msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', '\x2b7cc6e11de29269a407245fcbce4dbcf5a3534c6702d17f08c555dbca99392dbe123e697a0d27f849fb2c5a3ce76c249b7a72b79f86aa37b9b5ea60e45a9c05f7786ee6c594fc2f06664f031fd5b14d930eb030b741072779ab888d4d7a103c46fbed3c8189a1548d910e85e42510edacc275e25596c87a2561dd7dc8aa6f0772bbf01bbb87b5ef083ac625'),
	('msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', '\x2b7cc6e13ad79dd0e585f9df2814ae2bba1eb77ff21b6dd03d395ccf0a6282d4eb1424804923fd54c9dcb4fab9c511f5c88588d7756de36a89dbee734c9e17202e6074ef'),
	('msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', '\x2b7cc6e16506e6bd29eed403e9e6066b63bc387f67cf0f0492f8b468847d238d9e0805e5f6d3804619d83fff687db7c529b4de87074ae59017e3ea8e7c0f1bb30ce49fa0'),
	('msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', '\x2b7cc6e1b8b281e06f8e50b0c7b7c7045419e9ca019be622798038b5725326651c921a6e53c7174897157cee381a2b7b0de55bb943d6c701d03a1df57ee9fb8fdb14e426'),
	('msg_01MA8KP54AFV0Q8H8PZ76161YZ', 'acme', '\x2b7cc6e1e5a0e1743c86d6054d15c61d0b4ae3094ddd6bcd56dbdfa3bab48e1a48c800f5f83e094c4cf5f903328d8fdbc10cecc95bcae3d8af00d609dcdd4c0cc8e61f01'),
	('msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', '\x2b7cc6e110f1cbdc4618b6cb7d0fd2eaeb18835ea594ded5c715b94867e7b6d2059fae9550251984c214b955c1caeda39cf5a5c49096500ab6b6b3e3f151edd20578ddaaef8f81347832e1cff71ebec234ff958ab08641ce0ce5a0172c5c39520016a0f743c1ae3fb1556bf1dfd60b01a97b75bfd620b80f66d94ddfb05876b40f42e61f0134480716a12ba60c1baa3967fdeb916471353da5f4b25d1978c037dc44ae57821c158a8c5ec8a3fa042ef9659db7bf795970b882d40f'),
	('msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', '\x2b7cc6e123345269531ea53f6251e572c6b225b1479525b722dcc3e91964da819e8400f9ec16785c35c82c8a186e18c6ffda7fab31780e51500c463cd12fecf84af28564cbd34ed9be0cd44d862803c3e989fe80ae8297c5415bb9bf310df4feeeff4e4ede40bc1981dd13fd29a308cf1eb23f7c52e6fc0a9043b4e25f1b392517'),
	('msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', '\x2b7cc6e126a59b717d22ce9eb0458c431be9924fdb6f28bc00b76ab3ced54485ccd2b720ba9d9bb52486f1f7a87fb342fec0fd31b56e7ab2fb63de78df1ac8d2bc660fb5e5e8b57bcc85c83453a2319feeb0414b9f4aa2f14f60fd91e6e00f8a25160a5c6310da20ffc20adcda1c140cef4f28835c6868995020a9a6568090c9ac'),
	('msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', '\x2b7cc6e1ddc1d08feebe7984e0f785e063a5b3e7465871a2f711678834dc470533a9a30d5d5315894ae20479b766a42edbd415fb1fec0e49eb57d8b9bb18c4d3e670de19'),
	('con_9a9f5798080d32644e4c70f74269b6d8', 'acme', '\x2b7cc6e14640893ef209bb487db1b712ab7997f769e04b9cc28737891d138a33fe169e2633277229234a2090fe6d2612099d334295256718'),
	('con_9a9f5798080d32644e4c70f74269b6d8:1', 'acme', '\x2b7cc6e140cab99a75b1f40399952de17f3c12e91cdc7243613cf1a50bc533175b93b07629ac7259cd2c1f43942097459c181f64'),
	('inb_01MA8KP858TS40WZ3W8CD7YZXV', 'acme', '\x2b7cc6e1d792d306e421b87eee2b3b46a2d7a99b2ec9b199cb3dbf6bf6452bb154bcef4e51cab1fd2b49c1fca1ea86f88b39ccf215ebfcffea29d912fbfd72c18d8b3a751000a68da4715500aa2513f9bc78f95f33bd6dab3e7ff2f48200ade1c8b3474c1ed8f60acbbee477a2c5f817e788c1ad45210ee9721c6f1b35ad530857'),
	('inb_01MA8KP86406Z2FNC6EGZF91NQ', 'acme', '\x2b7cc6e1ea25021c895dc4ef250ac06d07d1f59c14c40ca62dabbbc8d0da720f613f6474ae1b2c543090f1b936a7a47196df9b4d08d6431289503227ffbb3db1ef5247d136e3137a0184535204fd4c35d2533b49be42f422cd95edceafc4b0ae4fccd713fe34f2c4d684f34acb6ddf1652adc2cf13707319f979739e93f20b6d89c9a78e732099dac5'),
	('con_9a9f5798080d32644e4c70f74269b6d8:3', 'acme', '\x2b7cc6e19b2f47720c27939081faff6c8218068961d404c5c73e2b1fce1c5a5fc4264de13b270d7ea554b610ee11e44f279cc86c6fb47a7c3b136ec9aa94211edd7516f6c6865d2793df4be0393007312cb1664664'),
	('imp_01MA8KP88QMEG6BY89FRJVAP34:request', 'acme', '\x2b7cc6e10c9556cdb8d9c64401e117cc0c8343faf2d01ee45441bc091c259e5fe98742a0ec71e1f6d85a963f6fcd3aea7e34d5'),
	('con_5e2ac62a40150eb9eb6a87a20514b196', 'acme', '\x2b7cc6e15c473a297526f5b57a4b1d48a4f487eef6d157104d6dbc03255ea5e1fc8746c7b84ce09f655ade92b9f36e981156a14fd1b3c25c'),
	('imp_01MA8KP88QMEG6BY89FRJVAP34:rejected:0000000003', 'acme', '\x2b7cc6e1cfc27fdcc194f98734e9e47de9392e27f87887233a588c38d51ef2339caf35f44c068c1d05541e36a4b1cf6edd249fdc98e292e5b521292e6385f13c30d2f3d28b3620b3352897989de264b699f1e111919e7549413b10e652c9a81cf54a38662a501bfde36392df034f49906e0a60243524267c157475b1ff7ddc56b06a546debd3cfb0bd99a6ef6c160f'),
	('cmp_01MA8KP8GPKZRVG9MJFHSFHWYA:request', 'acme', '\x2b7cc6e18e744e275b32caddf82a84658d8ce1faf10564209630ff9b153c587cf62aa705eba6e8f322519b828fab91492da9963859eb0dbebd96cc99bdde13b367f251b7cded6118a8199830aaaba1279e'),
	('msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', '\x2b7cc6e117269ea1c027458d42576b20278d8d507475d997aa820dfda1ae2130df24c1dc5d2976576578bb721b8960d4d6b6a21d2e2fd38fe20a9a3cd695606b85b395f21d'),
	('msg_01MA8KP9ACP7CGHEQSA7FPT35T', 'acme', '\x2b7cc6e1017020f09f2e1c6ab0968b51169b2d4604cf0107e2f596f3208b4ad725584a67f6bbf804363b0c98ee63eca175606e7392ec7e456bf14c408012dcfd8521145b8e425e192fd1a8840a3a7bf145fd49'),
	('msg_01MA8KPAEXPXX9BVG9ZMV3QXYF', 'acme', '\x2b7cc6e13224ff8f8bc3686d0aa8052c213336b3bcf3e55cd354767478521b40ecb848044588aea664d643f886843b73034a7f41ccc75ba9003aa330a017ff177ac809928c92e060c8c153ad');
INSERT INTO public.daily_limits VALUES
	(4, 'acme', 'con_9a9f5798080d32644e4c70f74269b6d8');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1ce3d7fc66a93f427412a09e06cc638f76762361e56abaa0354fcb4b34148a3035aa13e723dd4e850de2289f85b985dc9e681fd6269460f43b946db1c');
INSERT INTO public.events VALUES
	('2026-12-20 02:14:56.326+00', 1, 1, 'msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', 'message.accepted', '{"contactId":"con_a425a2fbfb70c66576478f44822fbf40","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold"}'),
	('2026-12-20 02:14:56.415+00', 2, 1, 'msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899415,"overdueAt":1797732916415}'),
	('2026-12-20 02:14:56.514+00', 3, 1, 'msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', 'message.submitted', '{"attempt":1,"providerId":"MM37159a56a98c45b78718318c72a73f31","status":"submitted"}'),
	('2026-12-20 02:14:56.526+00', 4, 1, 'msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', 'message.sent', '{"attempt":1,"providerId":"MM37159a56a98c45b78718318c72a73f31","status":"sent"}'),
	('2026-12-20 02:14:56.545+00', 5, 1, 'msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', 'message.delivered', '{"attempt":1,"providerId":"MM37159a56a98c45b78718318c72a73f31","status":"delivered"}'),
	('2026-12-20 02:14:56.576+00', 1, 1, 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'message.accepted', '{"contactId":"con_aaeed31673ebf3ad72f81abfb54f6386","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:14:56.6+00', 2, 1, 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899600,"overdueAt":1797732916600}'),
	('2026-12-20 02:14:56.617+00', 3, 1, 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMd1368213c36d4e03a493d5f95111fb08","status":"submitted"}'),
	('2026-12-20 02:14:56.65+00', 4, 1, 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMd1368213c36d4e03a493d5f95111fb08","status":"sent"}'),
	('2026-12-20 02:14:56.679+00', 5, 1, 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SMd1368213c36d4e03a493d5f95111fb08","status":"unrecognized","label":"teleported"}'),
	('2026-12-20 02:14:56.697+00', 6, 1, 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMd1368213c36d4e03a493d5f95111fb08","status":"delivered"}'),
	('2026-12-20 02:14:56.717+00', 1, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.accepted', '{"contactId":"con_68c9f6a5c07220f8b481b325ec134a68","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:14:56.744+00', 1, 1, 'msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', 'message.accepted', '{"contactId":"con_00a7fc3925ad76628d40c5b8eb9f09b0","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:14:56.757+00', 2, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899757,"overdueAt":1797732916757}'),
	('2026-12-20 02:14:56.803+00', 3, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 02:14:56.84+00', 2, 1, 'msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899840,"overdueAt":1797732916840}'),
	('2026-12-20 02:14:56.856+00', 3, 1, 'msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 02:14:57.825+00', 4, 1, 'msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 02:14:57.829+00', 4, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 02:14:57.843+00', 5, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.retry_scheduled', '{"dueAt":1797732897843,"key":"main"}'),
	('2026-12-20 02:14:57.859+00', 5, 1, 'msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', 'message.failed', '{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}'),
	('2026-12-20 02:14:57.866+00', 6, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.sending', '{"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732900866,"overdueAt":1797732917866}'),
	('2026-12-20 02:14:57.879+00', 7, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.submitted', '{"attempt":2,"providerId":"SM38e1bd09190d4c6aa69c92e50d516eb0","status":"submitted"}'),
	('2026-12-20 02:14:57.894+00', 8, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.sent', '{"attempt":2,"providerId":"SM38e1bd09190d4c6aa69c92e50d516eb0","status":"sent"}'),
	('2026-12-20 02:14:57.91+00', 9, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.delivered', '{"attempt":2,"providerId":"SM38e1bd09190d4c6aa69c92e50d516eb0","status":"delivered"}'),
	('2026-12-20 02:14:57.93+00', 1, 1, 'msg_01MA8KP54AFV0Q8H8PZ76161YZ', 'acme', 'message.accepted', '{"contactId":"con_708cbb0e7888d7acffa5c61cadae69f1","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('2026-12-20 02:14:57.93+00', 2, 1, 'msg_01MA8KP54AFV0Q8H8PZ76161YZ', 'acme', 'message.deferred', '{"dueAt":1797944400000,"cause":"quiet_hours"}'),
	('2026-12-20 02:14:57.946+00', 3, 1, 'msg_01MA8KP54AFV0Q8H8PZ76161YZ', 'acme', 'message.canceled', '{"reason":{"code":"canceled","providerCode":null},"key":"main"}'),
	('2026-12-20 02:14:57.967+00', 1, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'message.accepted', '{"contactId":"con_3abe462e3578236025059cc051f9e4ee","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('2026-12-20 02:14:58.057+00', 2, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732901057,"overdueAt":1797732918057}'),
	('2026-12-20 02:14:58.069+00', 3, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMe82565f86b1d445ca82d7746d5c01e82","status":"submitted"}'),
	('2026-12-20 02:14:58.089+00', 4, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMe82565f86b1d445ca82d7746d5c01e82","status":"sent"}'),
	('2026-12-20 02:14:58.101+00', 1, 1, 'con_3abe462e3578236025059cc051f9e4ee', 'acme', 'contact.unreachable', '{"cause":"landline","expiresAt":1800324898101}'),
	('2026-12-20 02:14:58.101+00', 5, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'message.attempt_failed', '{"attempt":1,"providerId":"SMe82565f86b1d445ca82d7746d5c01e82","status":"undelivered","failure":{"class":"landline","providerCode":"30006"}}'),
	('2026-12-20 02:14:58.101+00', 6, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'message.undelivered', '{"reason":{"code":"landline","providerCode":"30006"}}'),
	('2026-12-20 02:14:58.124+00', 7, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.started', '{"trigger":"failed"}'),
	('2026-12-20 02:14:58.139+00', 8, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_started', '{"step":1,"channel":"email"}'),
	('2026-12-20 02:14:58.175+00', 9, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_stalled', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 02:14:59.221+00', 10, 1, 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'message.receipt_noted', '{"attempt":2,"providerId":"SM38e1bd09190d4c6aa69c92e50d516eb0","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-20 02:14:59.507+00', 10, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_failed', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 02:14:59.539+00', 11, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:14:59.556+00', 12, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_deferred', '{"step":2,"channel":"voice","cause":"throttled","dueAt":1797732900125}'),
	('2026-12-20 02:15:00.166+00', 14, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.call_placed', '{"step":2,"providerId":"CA1b6065b0104c4cb09c01658801bd1cb1"}'),
	('2026-12-20 02:15:00.212+00', 17, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.call_ended', '{"step":2,"result":"answered"}'),
	('2026-12-20 02:15:00.277+00', 18, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_succeeded', '{"step":2,"channel":"voice"}'),
	('2026-12-20 02:15:00.277+00', 19, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_skipped', '{"step":3,"channel":"email","cause":"not_needed"}'),
	('2026-12-20 02:15:00.36+00', 3, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 02:15:00.379+00', 5, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CAed2c50fee8674fc186953ac6196f5dfb"}'),
	('2026-12-20 02:15:00.401+00', 7, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.call_connected', '{"step":1}'),
	('2026-12-20 02:15:00.468+00', 8, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 02:15:00.516+00', 9, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 02:15:00.561+00', 1, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'message.accepted', '{"contactId":"con_3abe462e3578236025059cc051f9e4ee","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 02:15:00.561+00', 2, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 02:15:00.58+00', 3, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 02:15:00.594+00', 4, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:15:00.656+00', 7, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.call_unavailable', '{"step":1}'),
	('2026-12-20 02:15:00.682+00', 9, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 02:15:00.709+00', 1, 1, 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', 'message.accepted', '{"contactId":"con_9a9f5798080d32644e4c70f74269b6d8","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:15:00.723+00', 2, 1, 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732903723,"overdueAt":1797732920723}'),
	('2026-12-20 02:15:00.731+00', 3, 1, 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMefc67524f0c649aaa5a9d30aec91d34f","status":"submitted"}'),
	('2026-12-20 02:15:00.746+00', 4, 1, 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMefc67524f0c649aaa5a9d30aec91d34f","status":"sent"}'),
	('2026-12-20 02:15:00.763+00', 5, 1, 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMefc67524f0c649aaa5a9d30aec91d34f","status":"delivered"}'),
	('2026-12-20 02:15:00.83+00', 2, 1, 'msg_01MA8KP7XY1SW50ZW377MMDSJX', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732903830,"overdueAt":1797732920830}'),
	('2026-12-20 02:15:00.844+00', 3, 1, 'msg_01MA8KP7XY1SW50ZW377MMDSJX', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM5257810c2a154a81a238bca72071adc8","status":"submitted"}'),
	('2026-12-20 02:15:00.874+00', 5, 1, 'msg_01MA8KP7XY1SW50ZW377MMDSJX', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM5257810c2a154a81a238bca72071adc8","status":"delivered"}'),
	('2026-12-20 02:15:00.927+00', 1, 1, 'con_9a9f5798080d32644e4c70f74269b6d8', 'acme', 'consent.opted_in', '{"source":"api","givenAt":1797732900927,"key":"main"}'),
	('2026-12-20 02:15:01.032+00', 1, 1, 'inb_01MA8KP858TS40WZ3W8CD7YZXV', 'acme', 'inbound.received', '{"contactId":"con_3abe462e3578236025059cc051f9e4ee","account":"acme-tw","providerId":"SM3a184f453f884b9a9f62a75e42868af4","intent":"command","keyword":"ACK","inReplyTo":"msg_01MA8KP55FDCDGRH95TBCCJRBB"}'),
	('2026-12-20 02:15:01.032+00', 2, 1, 'con_3abe462e3578236025059cc051f9e4ee', 'acme', 'contact.reachable', '{}'),
	('2026-12-20 02:15:01.06+00', 1, 1, 'inb_01MA8KP86406Z2FNC6EGZF91NQ', 'acme', 'inbound.received', '{"contactId":"con_9a9f5798080d32644e4c70f74269b6d8","account":"acme-tw","providerId":"SMdf06406a3380418687534633f7ff8c9d","intent":"maybe_stop","keyword":null,"inReplyTo":"msg_01MA8KP7V58B6D5C3Y7KNP2MZY"}'),
	('2026-12-20 02:15:01.102+00', 2, 1, 'inb_01MA8KP86406Z2FNC6EGZF91NQ', 'acme', 'inbound.reviewed', '{"decision":"confirmed","key":"main"}'),
	('2026-12-20 02:15:01.102+00', 3, 1, 'con_9a9f5798080d32644e4c70f74269b6d8', 'acme', 'consent.opted_out', '{"source":"review","givenAt":1797732901060,"inboundId":"inb_01MA8KP86406Z2FNC6EGZF91NQ","key":"main"}'),
	('2026-12-20 02:15:01.118+00', 1, 1, 'inb_01MA8KP87YJ1T0RYZVT186TZ17', 'acme', 'inbound.received', '{"contactId":"con_2948e8d4570df1b80093530a2e0aa3b3","account":"acme-tw","providerId":"SMb6810b6422ae48758ab43bbdc108d722","intent":"stop","keyword":null,"inReplyTo":"msg_01MA8KP7XY1SW50ZW377MMDSJX"}'),
	('2026-12-20 02:15:01.118+00', 1, 1, 'con_2948e8d4570df1b80093530a2e0aa3b3', 'acme', 'consent.opted_out', '{"source":"text","givenAt":1797732901116,"inboundId":"inb_01MA8KP87YJ1T0RYZVT186TZ17"}'),
	('2026-12-20 02:15:01.128+00', 2, 1, 'con_2948e8d4570df1b80093530a2e0aa3b3', 'acme', 'contact.erased', '{"key":"main"}'),
	('2026-12-20 02:15:01.358+00', 1, 1, 'con_5e2ac62a40150eb9eb6a87a20514b196', 'acme', 'consent.opted_out', '{"source":"import","givenAt":1797732901358,"importId":"imp_01MA8KP88QMEG6BY89FRJVAP34","key":"main"}'),
	('2026-12-20 02:15:01.856+00', 1, 1, 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', 'message.accepted', '{"contactId":"con_69250978345cd8d46043b061b994b4c1","campaignId":"cmp_01MA8KP8GPKZRVG9MJFHSFHWYA","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:15:01.887+00', 2, 1, 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732904887,"overdueAt":1797732921887}'),
	('2026-12-20 02:15:01.911+00', 3, 1, 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM268ee381e9334ecaac9b59745e284a78","status":"submitted"}'),
	('2026-12-20 02:15:01.911+00', 4, 1, 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM268ee381e9334ecaac9b59745e284a78","status":"sent"}'),
	('2026-12-20 02:15:01.982+00', 1, 1, 'act_01MA8KP92YG73NRS8AHYD71H7Y', 'acme', 'action.webhook_retried', '{"key":"main","failureId":"whf_01MA8KP8F514C6YAGZH4ZN14JM","endpoint":"whe_d4fedb5e0c5c","eventId":"evt_con_2948e8d4570df1b80093530a2e0aa3b3_2"}'),
	('2026-12-20 02:15:02.137+00', 1, 1, 'act_01MA8KP97SY5GGE4ENAE5D35B8', 'acme', 'action.dead_letter_retried', '{"key":"main","deadLetter":"dlq_retry","topic":"send.normal","event":"evt_msg_01MA8KP8Z0H0KD47SEQZEV3XX4_1"}'),
	('2026-12-20 02:15:02.15+00', 1, 1, 'act_01MA8KP986ND8FQET61DPZAXSJ', 'acme', 'action.dead_letter_dismissed', '{"key":"main","deadLetter":"dlq_dismiss","topic":"send.normal","event":"evt_msg_01MA8KP8Z0H0KD47SEQZEV3XX4_1"}'),
	('2026-12-20 02:15:02.162+00', 1, 1, 'act_01MA8KP98JP60HZS113X1GC4RX', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 02:15:02.207+00', 1, 1, 'act_01MA8KP99ZRF63S7CTZXG26PJB', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 02:15:00.147+00', 13, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:15:00.186+00', 15, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.call_answered', '{"step":2}'),
	('2026-12-20 02:15:00.186+00', 16, 1, 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'fallback.call_acknowledged', '{"step":2}'),
	('2026-12-20 02:15:00.365+00', 4, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:15:00.61+00', 5, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CA8284f795d59044ac88d3835cda1f9260"}'),
	('2026-12-20 02:15:00.675+00', 8, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 02:15:00.798+00', 1, 1, 'msg_01MA8KP7XY1SW50ZW377MMDSJX', 'acme', 'message.accepted', '{"contactId":"con_2948e8d4570df1b80093530a2e0aa3b3","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:15:00.858+00', 4, 1, 'msg_01MA8KP7XY1SW50ZW377MMDSJX', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM5257810c2a154a81a238bca72071adc8","status":"sent"}'),
	('2026-12-20 02:15:00.944+00', 2, 1, 'con_9a9f5798080d32644e4c70f74269b6d8', 'acme', 'contact.limit_set', '{"dailyLimit":4,"key":"main"}'),
	('2026-12-20 02:15:01.934+00', 5, 1, 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM268ee381e9334ecaac9b59745e284a78","status":"delivered"}'),
	('2026-12-20 02:15:02.187+00', 1, 1, 'act_01MA8KP99BMZ4S7CNXGRAA8E3S', 'acme', 'action.sender_resumed', '{"key":"main","sender":"held"}'),
	('2026-12-20 02:15:03.389+00', 1, 1, 'msg_01MA8KPAEXPXX9BVG9ZMV3QXYF', 'acme', 'message.accepted', '{"contactId":"con_26e0359b3dd3fdf11f9fbaf8b55b6700","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}'),
	('2026-12-20 02:15:00.263+00', 1, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'message.accepted', '{"contactId":"con_3abe462e3578236025059cc051f9e4ee","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 02:15:00.263+00', 2, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 02:15:00.383+00', 6, 1, 'msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 02:15:00.633+00', 6, 1, 'msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'fallback.call_answered', '{"step":1}');
INSERT INTO public.events VALUES
	('2026-12-20 02:15:02.22+00', 1, 1, 'msg_01MA8KP9ACP7CGHEQSA7FPT35T', 'acme', 'message.accepted', '{"contactId":"con_5ebdcb92f77a46b5521137b548c6264d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797732903218}'),
	('2026-12-20 02:15:03.36+00', 2, 1, 'msg_01MA8KP9ACP7CGHEQSA7FPT35T', 'acme', 'message.expired', '{"reason":{"code":"expired","providerCode":null}}');
INSERT INTO public.inbound VALUES
	('inb_01MA8KP858TS40WZ3W8CD7YZXV', 'acme', 'con_3abe462e3578236025059cc051f9e4ee', 'acme-tw', 'SM3a184f453f884b9a9f62a75e42868af4', 'command', 'ACK', 'msg_01MA8KP55FDCDGRH95TBCCJRBB', NULL, '2026-12-20 02:15:01.032+00'),
	('inb_01MA8KP86406Z2FNC6EGZF91NQ', 'acme', 'con_9a9f5798080d32644e4c70f74269b6d8', 'acme-tw', 'SMdf06406a3380418687534633f7ff8c9d', 'maybe_stop', NULL, 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'confirmed', '2026-12-20 02:15:01.06+00'),
	('inb_01MA8KP87YJ1T0RYZVT186TZ17', 'acme', 'con_2948e8d4570df1b80093530a2e0aa3b3', 'acme-tw', 'SMb6810b6422ae48758ab43bbdc108d722', 'stop', NULL, 'msg_01MA8KP7XY1SW50ZW377MMDSJX', NULL, '2026-12-20 02:15:01.118+00');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MA8KP3J698ZYEN6F1Y54C1AA.1', '2026-12-20 02:15:16.415+00', NULL, 0, 0, '["msg_01MA8KP3J698ZYEN6F1Y54C1AA"]'),
	('calls', 'msg_01MA8KP3T0NY00Q76PCF39JSWY.1', '2026-12-20 02:15:16.6+00', NULL, 0, 0, '["msg_01MA8KP3T0NY00Q76PCF39JSWY"]'),
	('calls', 'msg_01MA8KP3YD7KTBH7G6D80S2X0G.1', '2026-12-20 02:15:16.757+00', NULL, 0, 0, '["msg_01MA8KP3YD7KTBH7G6D80S2X0G"]'),
	('calls', 'msg_01MA8KP3Z8C7AXS8NWPTCFTWTK.1', '2026-12-20 02:15:16.84+00', NULL, 0, 0, '["msg_01MA8KP3Z8C7AXS8NWPTCFTWTK"]'),
	('calls', 'msg_01MA8KP3YD7KTBH7G6D80S2X0G.2', '2026-12-20 02:15:17.866+00', NULL, 0, 0, '["msg_01MA8KP3YD7KTBH7G6D80S2X0G"]'),
	('calls', 'msg_01MA8KP55FDCDGRH95TBCCJRBB.1', '2026-12-20 02:15:18.057+00', NULL, 0, 0, '["msg_01MA8KP55FDCDGRH95TBCCJRBB"]'),
	('price:acme-tw', 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', '2026-12-20 02:15:59.224+00', NULL, 1, 1, NULL),
	('calls', 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4.1', '2026-12-20 02:15:21.887+00', NULL, 0, 0, '["msg_01MA8KP8Z0H0KD47SEQZEV3XX4"]'),
	('calls', 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY.1', '2026-12-20 02:15:20.723+00', NULL, 0, 0, '["msg_01MA8KP7V58B6D5C3Y7KNP2MZY"]'),
	('calls', 'msg_01MA8KP7XY1SW50ZW377MMDSJX.1', '2026-12-20 02:15:20.83+00', NULL, 0, 0, '["msg_01MA8KP7XY1SW50ZW377MMDSJX"]');
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:main', '{"bucket":{"fullAt":1797732901897,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":7,"delivered":7,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":9,"used":{"startAt":1797732901415,"current":1,"previous":8},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797732902187,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":0,"used":{"startAt":1797732901415,"current":1,"previous":8},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797732902187,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}');
INSERT INTO public.marks VALUES
	('place', '7721203986889823553 1 16416 postgres'),
	('webhook:acme:whe_d4fedb5e0c5c', '1797732895594');
INSERT INTO public.messages VALUES
	('msg_01MA8KP3T0NY00Q76PCF39JSWY', 'acme', 'con_aaeed31673ebf3ad72f81abfb54f6386', NULL, 'delivered', NULL, '{"id":"msg_01MA8KP3T0NY00Q76PCF39JSWY","tenant":"acme","seq":6,"createdAt":1797732896576,"updatedAt":1797732896697,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732896600,"status":"delivered","reports":["?teleported","delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899600,"overdueAt":1797732916600,"providerId":"SMd1368213c36d4e03a493d5f95111fb08"}],"contactId":"con_aaeed31673ebf3ad72f81abfb54f6386","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732896697}'),
	('msg_01MA8KP3J698ZYEN6F1Y54C1AA', 'acme', 'con_a425a2fbfb70c66576478f44822fbf40', NULL, 'delivered', NULL, '{"id":"msg_01MA8KP3J698ZYEN6F1Y54C1AA","tenant":"acme","seq":5,"createdAt":1797732896326,"updatedAt":1797732896545,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732896415,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899415,"overdueAt":1797732916415,"providerId":"MM37159a56a98c45b78718318c72a73f31"}],"contactId":"con_a425a2fbfb70c66576478f44822fbf40","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold","deliveredAt":1797732896545}'),
	('msg_01MA8KP3YD7KTBH7G6D80S2X0G', 'acme', 'con_68c9f6a5c07220f8b481b325ec134a68', NULL, 'delivered', NULL, '{"id":"msg_01MA8KP3YD7KTBH7G6D80S2X0G","tenant":"acme","seq":10,"createdAt":1797732896717,"updatedAt":1797732899221,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732896757,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899757,"overdueAt":1797732916757,"unknownAt":1797732896803,"held":true},{"startedAt":1797732897866,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732900866,"overdueAt":1797732917866,"providerId":"SM38e1bd09190d4c6aa69c92e50d516eb0","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_68c9f6a5c07220f8b481b325ec134a68","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732897910}'),
	('msg_01MA8KP3Z8C7AXS8NWPTCFTWTK', 'acme', 'con_00a7fc3925ad76628d40c5b8eb9f09b0', NULL, 'failed', 'failed', '{"id":"msg_01MA8KP3Z8C7AXS8NWPTCFTWTK","tenant":"acme","seq":5,"createdAt":1797732896744,"updatedAt":1797732897859,"status":"failed","reason":{"code":"closed_unknown","providerCode":null},"dueAt":null,"attempts":[{"startedAt":1797732896840,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732899840,"overdueAt":1797732916840,"unknownAt":1797732896856,"held":true}],"contactId":"con_00a7fc3925ad76628d40c5b8eb9f09b0","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('msg_01MA8KP54AFV0Q8H8PZ76161YZ', 'acme', 'con_708cbb0e7888d7acffa5c61cadae69f1', NULL, 'canceled', 'canceled', '{"id":"msg_01MA8KP54AFV0Q8H8PZ76161YZ","tenant":"acme","seq":3,"createdAt":1797732897930,"updatedAt":1797732897946,"status":"canceled","reason":{"code":"canceled","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_708cbb0e7888d7acffa5c61cadae69f1","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('msg_01MA8KP55FDCDGRH95TBCCJRBB', 'acme', 'con_3abe462e3578236025059cc051f9e4ee', NULL, 'undelivered', 'undelivered', '{"id":"msg_01MA8KP55FDCDGRH95TBCCJRBB","tenant":"acme","seq":19,"createdAt":1797732897967,"updatedAt":1797732900277,"status":"undelivered","reason":{"code":"landline","providerCode":"30006"},"dueAt":null,"attempts":[{"startedAt":1797732898057,"status":"undelivered","reports":["sent","submitted","undelivered:30006"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732901057,"overdueAt":1797732918057,"providerId":"SMe82565f86b1d445ca82d7746d5c01e82","failure":{"class":"landline","providerCode":"30006"}}],"chain":{"steps":[{"channel":"email","status":"failed","starts":{"count":1,"firstAt":1797732898139,"lastAt":1797732898139},"cause":"unavailable"},{"channel":"voice","status":"succeeded","starts":{"count":2,"firstAt":1797732899539,"lastAt":1797732900147},"account":"acme-tw","dueAt":1797732900125,"call":{"providerId":"CA1b6065b0104c4cb09c01658801bd1cb1","answered":true,"acknowledged":true,"ended":{"result":"answered","at":1797732900212}}},{"channel":"email","status":"skipped","cause":"not_needed"}],"trigger":"failed"},"contactId":"con_3abe462e3578236025059cc051f9e4ee","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('msg_01MA8KP7D7SRCFR7VEXPKKMY9P', 'acme', 'con_3abe462e3578236025059cc051f9e4ee', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8KP7D7SRCFR7VEXPKKMY9P","tenant":"acme","seq":9,"createdAt":1797732900263,"updatedAt":1797732900516,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797732900365,"lastAt":1797732900365},"account":"acme-tw","call":{"providerId":"CAed2c50fee8674fc186953ac6196f5dfb","answered":true,"connected":true,"ended":{"result":"answered","at":1797732900516}}}],"trigger":"suppressed"},"contactId":"con_3abe462e3578236025059cc051f9e4ee","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8KP7PH979SVV80582GPD3Z', 'acme', 'con_3abe462e3578236025059cc051f9e4ee', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8KP7PH979SVV80582GPD3Z","tenant":"acme","seq":9,"createdAt":1797732900561,"updatedAt":1797732900682,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797732900594,"lastAt":1797732900594},"account":"acme-tw","call":{"providerId":"CA8284f795d59044ac88d3835cda1f9260","answered":true,"unavailable":true,"ended":{"result":"answered","at":1797732900675}}}],"trigger":"suppressed"},"contactId":"con_3abe462e3578236025059cc051f9e4ee","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8KP9ACP7CGHEQSA7FPT35T', 'acme', 'con_5ebdcb92f77a46b5521137b548c6264d', NULL, 'expired', 'expired', '{"id":"msg_01MA8KP9ACP7CGHEQSA7FPT35T","tenant":"acme","seq":2,"createdAt":1797732902220,"updatedAt":1797732903360,"status":"expired","reason":{"code":"expired","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_5ebdcb92f77a46b5521137b548c6264d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797732903218}'),
	('msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 'acme', 'con_9a9f5798080d32644e4c70f74269b6d8', NULL, 'delivered', NULL, '{"id":"msg_01MA8KP7V58B6D5C3Y7KNP2MZY","tenant":"acme","seq":5,"createdAt":1797732900709,"updatedAt":1797732900763,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732900723,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732903723,"overdueAt":1797732920723,"providerId":"SMefc67524f0c649aaa5a9d30aec91d34f"}],"contactId":"con_9a9f5798080d32644e4c70f74269b6d8","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732900763}'),
	('msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 'acme', 'con_69250978345cd8d46043b061b994b4c1', 'cmp_01MA8KP8GPKZRVG9MJFHSFHWYA', 'delivered', NULL, '{"id":"msg_01MA8KP8Z0H0KD47SEQZEV3XX4","tenant":"acme","seq":5,"createdAt":1797732901856,"updatedAt":1797732901934,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732901887,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732904887,"overdueAt":1797732921887,"providerId":"SM268ee381e9334ecaac9b59745e284a78"}],"contactId":"con_69250978345cd8d46043b061b994b4c1","campaignId":"cmp_01MA8KP8GPKZRVG9MJFHSFHWYA","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732901934}'),
	('msg_01MA8KP7XY1SW50ZW377MMDSJX', 'acme', 'con_2948e8d4570df1b80093530a2e0aa3b3', NULL, 'delivered', NULL, '{"id":"msg_01MA8KP7XY1SW50ZW377MMDSJX","tenant":"acme","seq":5,"createdAt":1797732900798,"updatedAt":1797732900874,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732900830,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732903830,"overdueAt":1797732920830,"providerId":"SM5257810c2a154a81a238bca72071adc8"}],"contactId":"con_2948e8d4570df1b80093530a2e0aa3b3","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732900874}'),
	('msg_01MA8KPAEXPXX9BVG9ZMV3QXYF', 'acme', 'con_26e0359b3dd3fdf11f9fbaf8b55b6700', NULL, 'queued', NULL, '{"id":"msg_01MA8KPAEXPXX9BVG9ZMV3QXYF","tenant":"acme","seq":1,"createdAt":1797732903389,"updatedAt":1797732903389,"status":"queued","reason":null,"dueAt":1797732903389,"attempts":[],"contactId":"con_26e0359b3dd3fdf11f9fbaf8b55b6700","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}');
INSERT INTO public.provider_messages VALUES
	('MM37159a56a98c45b78718318c72a73f31', 'acme-tw', 'msg_01MA8KP3J698ZYEN6F1Y54C1AA', 1),
	('SMd1368213c36d4e03a493d5f95111fb08', 'acme-tw', 'msg_01MA8KP3T0NY00Q76PCF39JSWY', 1),
	('SM38e1bd09190d4c6aa69c92e50d516eb0', 'acme-tw', 'msg_01MA8KP3YD7KTBH7G6D80S2X0G', 2),
	('SMe82565f86b1d445ca82d7746d5c01e82', 'acme-tw', 'msg_01MA8KP55FDCDGRH95TBCCJRBB', 1),
	('SMefc67524f0c649aaa5a9d30aec91d34f', 'acme-tw', 'msg_01MA8KP7V58B6D5C3Y7KNP2MZY', 1),
	('SM5257810c2a154a81a238bca72071adc8', 'acme-tw', 'msg_01MA8KP7XY1SW50ZW377MMDSJX', 1),
	('SM268ee381e9334ecaac9b59745e284a78', 'acme-tw', 'msg_01MA8KP8Z0H0KD47SEQZEV3XX4', 1);
INSERT INTO public.rollups VALUES
	(3600000, 'acme', 1797732000000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(60000, 'acme', 1797732840000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(60000, 'acme', 1797732840000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 2, 2, 30300),
	(86400000, 'acme', 1797724800000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(60000, 'acme', 1797732840000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(86400000, 'acme', 1797724800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(3600000, 'acme', 1797732000000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(60000, 'acme', 1797732840000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(60000, 'acme', 1797732840000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(60000, 'acme', 1797732900000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 2, 2, 16600),
	(3600000, 'acme', 1797732000000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(86400000, 'acme', 1797724800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 4, 4, 46900),
	(60000, 'acme', 1797732900000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(3600000, 'acme', 1797732000000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8KP8GPKZRVG9MJFHSFHWYA', 1, 1, 1, 8300),
	(86400000, 'acme', 1797724800000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(60000, 'acme', 1797732900000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8KP8GPKZRVG9MJFHSFHWYA', 1, 1, 1, 8300),
	(3600000, 'acme', 1797732000000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 4, 4, 46900),
	(86400000, 'acme', 1797724800000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8KP8GPKZRVG9MJFHSFHWYA', 1, 1, 1, 8300),
	(60000, 'acme', 1797732900000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(60000, 'acme', 1797732900000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-22 13:00:00+00', 1, 'msg_01MA8KP54AFV0Q8H8PZ76161YZ', 'con_708cbb0e7888d7acffa5c61cadae69f1', 'acme', 'main', 'normal', NULL),
	('2026-12-20 02:15:03.389+00', 1, 'msg_01MA8KPAEXPXX9BVG9ZMV3QXYF', 'con_26e0359b3dd3fdf11f9fbaf8b55b6700', 'acme', 'held', 'normal', NULL);
INSERT INTO public.uploads VALUES
	('imp_01MA8KP88QMEG6BY89FRJVAP34', 'acme', 'opt_outs', NULL, 1, 'completed', NULL, 'main', NULL, '2f9512122bcf0c0eabe2be5a060fbd70', 32, 3, 3, 1, 1, 0, '', true, '2026-12-20 02:15:01.179+00', '2026-12-20 02:15:01.373+00'),
	('cmp_01MA8KP8GPKZRVG9MJFHSFHWYA', 'acme', 'campaign', NULL, 2, 'completed', NULL, 'main', NULL, '9d9d55d403064e16cd9e387750f84114', 28, 2, 2, 1, 0, 0, '', true, '2026-12-20 02:15:01.429+00', '2026-12-20 02:15:01.867+00');
INSERT INTO public.webhook_failures VALUES
	('2026-12-20 02:15:02.082+00', 1, 'whf_01MA8KP96298RF697ZY60HWQHV', 'acme', 'whe_d4fedb5e0c5c', 'evt_con_2948e8d4570df1b80093530a2e0aa3b3_2', '{"id":"evt_con_2948e8d4570df1b80093530a2e0aa3b3_2","type":"contact.erased","version":1,"tenant":"acme","stream":"con_2948e8d4570df1b80093530a2e0aa3b3","sequence":2,"occurred_at":"2026-12-20T02:15:01.128Z","data":{"key":"main"}}', 'ECONNREFUSED');
SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 6, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 128, true);
SELECT pg_catalog.setval('public.uploads_turn_seq', 2, true);
ALTER TABLE ONLY drizzle.__drizzle_migrations
    ADD CONSTRAINT __drizzle_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.contacts
    ADD CONSTRAINT contacts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.contents
    ADD CONSTRAINT contents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.daily_limits
    ADD CONSTRAINT daily_limits_generation_contact_id_pk PRIMARY KEY (generation, contact_id);
ALTER TABLE ONLY public.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.encryption_keys
    ADD CONSTRAINT encryption_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_stream_seq_pk PRIMARY KEY (stream, seq);
ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.inbound
    ADD CONSTRAINT inbound_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.inbound
    ADD CONSTRAINT inbound_provider_id_account_unique UNIQUE (provider_id, account);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_queue_id_pk PRIMARY KEY (queue, id);
ALTER TABLE ONLY public.lanes
    ADD CONSTRAINT lanes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.limit_tables
    ADD CONSTRAINT limit_tables_pkey PRIMARY KEY (tenant);
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_topic_id_pk PRIMARY KEY (topic, id);
ALTER TABLE ONLY public.provider_messages
    ADD CONSTRAINT provider_messages_provider_id_account_pk PRIMARY KEY (provider_id, account);
ALTER TABLE ONLY public.rollups
    ADD CONSTRAINT rollups_pk PRIMARY KEY (grain, period, tenant, status, priority, country, provider, sender, carrier, reason, campaign, band);
ALTER TABLE ONLY public.send_queue
    ADD CONSTRAINT send_queue_pkey PRIMARY KEY (message_id);
ALTER TABLE ONLY public.upload_contacts
    ADD CONSTRAINT upload_contacts_upload_id_contact_id_pk PRIMARY KEY (upload_id, contact_id);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_idempotency_digest_unique UNIQUE (idempotency_digest);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_failures
    ADD CONSTRAINT webhook_failures_event_id_endpoint_unique UNIQUE (event_id, endpoint);
ALTER TABLE ONLY public.webhook_failures
    ADD CONSTRAINT webhook_failures_pkey PRIMARY KEY (id);
CREATE INDEX contacts_tenant_id_index ON public.contacts USING btree (tenant, id) WHERE (consent = 'opted_out'::text);
CREATE INDEX contents_tenant_id_index ON public.contents USING btree (tenant, id);
CREATE INDEX idempotency_keys_message_id_index ON public.idempotency_keys USING btree (message_id);
CREATE INDEX inbound_contact_id_id_index ON public.inbound USING btree (contact_id, id);
CREATE INDEX inbound_pending_review_index ON public.inbound USING btree (tenant, id) WHERE (review = 'pending'::text);
CREATE INDEX inbound_tenant_id_index ON public.inbound USING btree (tenant, id);
CREATE INDEX jobs_queue_due_at_index ON public.jobs USING btree (queue, due_at);
CREATE INDEX messages_campaign_id_id_index ON public.messages USING btree (campaign_id, id) WHERE (campaign_id IS NOT NULL);
CREATE INDEX messages_contact_id_id_index ON public.messages USING btree (contact_id, id);
CREATE INDEX messages_tenant_id_index ON public.messages USING btree (tenant, id);
CREATE INDEX messages_tenant_trouble_id_index ON public.messages USING btree (tenant, trouble, id) WHERE (trouble IS NOT NULL);
CREATE INDEX rollups_campaign_index ON public.rollups USING btree (campaign) WHERE (campaign <> ''::text);
CREATE INDEX rollups_empty_index ON public.rollups USING btree (grain) WHERE (messages = 0);
CREATE INDEX rollups_open_index ON public.rollups USING btree (tenant) WHERE ((grain = 3600000) AND (status = ANY (ARRAY['queued'::text, 'sending'::text, 'unknown'::text])));
CREATE INDEX send_queue_displaced_from_index ON public.send_queue USING btree (displaced_from) WHERE (displaced_from IS NOT NULL);
CREATE INDEX send_queue_sender_priority_due_at_message_id_index ON public.send_queue USING btree (sender, priority, due_at, message_id);
CREATE INDEX uploads_tenant_has_content_finished_at_index ON public.uploads USING btree (tenant, has_content, finished_at);
CREATE INDEX uploads_tenant_id_index ON public.uploads USING btree (tenant, id);
CREATE INDEX uploads_tenant_turn_index ON public.uploads USING btree (tenant, turn) WHERE (finished_at IS NULL);
CREATE INDEX webhook_failures_tenant_id_index ON public.webhook_failures USING btree (tenant, id);
CREATE TRIGGER events_are_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change_of_events();
