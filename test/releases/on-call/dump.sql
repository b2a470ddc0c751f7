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
CREATE FUNCTION public.contact_digest(id text) RETURNS uuid
    LANGUAGE sql IMMUTABLE
    RETURN (substr(id, 5))::uuid;
CREATE FUNCTION public.refuse_change_of_events() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  if tg_op = 'DELETE' and current_setting('textrail.pruning', true) = 'on' then
    return null;
  end if;
  raise exception 'events are append-only';
end $$;
CREATE FUNCTION public.refuse_older_version() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise exception 'This database has been upgraded. Replace this process with the new version of Textrail.'
    using errcode = 'cannot_connect_now';
end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.alerts (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    number integer NOT NULL,
    list text NOT NULL COLLATE pg_catalog."C",
    key_digest text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    is_unanswered boolean NOT NULL,
    digest_id text COLLATE pg_catalog."C",
    fired_at timestamp(3) with time zone NOT NULL,
    state json NOT NULL
);
CREATE TABLE public.calls (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    provider_id text NOT NULL COLLATE pg_catalog."C",
    cost_micros bigint NOT NULL,
    state json NOT NULL
);
CREATE TABLE public.contacts (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    consent text DEFAULT 'none'::text NOT NULL,
    state json,
    usage json DEFAULT '{}'::json NOT NULL
)
WITH (fillfactor='90');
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
    generation bigint NOT NULL,
    contact uuid NOT NULL,
    daily_limit integer NOT NULL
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
    generation bigint NOT NULL
);
CREATE TABLE public.lookup_charges (
    tenant text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    cost_micros bigint NOT NULL
);
CREATE TABLE public.managed_settings (
    tenant text NOT NULL COLLATE pg_catalog."C",
    content_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.marks (
    name text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL
);
CREATE TABLE public.memos (
    digest text NOT NULL COLLATE pg_catalog."C",
    value json NOT NULL,
    expires_at timestamp(3) with time zone NOT NULL
);
CREATE TABLE public.message_events (
    at double precision NOT NULL,
    seq integer NOT NULL,
    message uuid NOT NULL,
    tenant text COLLATE pg_catalog."C",
    event text NOT NULL
);
CREATE TABLE public.message_tags (
    tag text NOT NULL COLLATE pg_catalog."C",
    message_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.messages (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    campaign_id text COLLATE pg_catalog."C",
    status text NOT NULL,
    trouble text COLLATE pg_catalog."C",
    state json,
    key text,
    priority text,
    country text,
    provider text,
    sender text,
    carrier text,
    reason text,
    band integer
)
WITH (fillfactor='55');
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
CREATE TABLE public.paused_prefixes (
    tenant text NOT NULL COLLATE pg_catalog."C",
    prefix text NOT NULL COLLATE pg_catalog."C",
    until timestamp(3) with time zone NOT NULL
);
CREATE TABLE public.processes (
    id text NOT NULL COLLATE pg_catalog."C",
    seen_at timestamp(3) with time zone NOT NULL,
    report json NOT NULL
);
CREATE TABLE public.provider_messages (
    provider_id text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    message_id text NOT NULL COLLATE pg_catalog."C",
    attempt integer NOT NULL
);
CREATE TABLE public.replaceable (
    digest text NOT NULL COLLATE pg_catalog."C",
    message_id text NOT NULL COLLATE pg_catalog."C"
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
CREATE TABLE public.textrail_migrations (
    number integer NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.turns (
    contact_id text NOT NULL COLLATE pg_catalog."C",
    turn bigint NOT NULL,
    message_id text NOT NULL COLLATE pg_catalog."C"
);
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
CREATE TABLE public.verifications (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    country text NOT NULL COLLATE pg_catalog."C",
    prefix text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    message_id text NOT NULL COLLATE pg_catalog."C",
    state json NOT NULL
);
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
ALTER TABLE ONLY public.outbox ALTER COLUMN id SET DEFAULT nextval('public.outbox_id_seq'::regclass);
ALTER TABLE ONLY public.uploads ALTER COLUMN turn SET DEFAULT nextval('public.uploads_turn_seq'::regclass);
INSERT INTO public.contacts VALUES
	('con_30c5c00c0b3af2713a4ed32c560de23e', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZAMKQFVD9S73HBNM20VEH"}'),
	('con_0f9f801f260c6e0b69e6ca1f6759ad9f', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZAMPF6CPG5RJWZN00J0VZ"}'),
	('con_bf001e77e2438de0f34b9008652ca276', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZAMTBB7DCCSCP4FD0DTEQ"}'),
	('con_3401a2e3e1ad7ee3d9eeece0444c901d', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZAMW957Z46A5H5B0MNWKE"}'),
	('con_ae1d0a3d7182751604be5d22174d629f', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZAN3MVV1B9HG9VP4R4Y4M"}');
INSERT INTO public.contents VALUES
	('set_01MACZAKV1QJE7KS7CSMN3T42G', 'acme', '\x2b7cc6e1f506b4d6e3d73d923073707aeb098fab5c88c4e890b67209ca49d06f6146703e1016916b59e4f230307cb305d9225c7baba2d8f3e890c91c8130df6544bf59623533cceb1b23ab423c0dd6d2a5f2373e9e615059e5e1b2795bc1be5f8a5a7124b37056a5a0798f1b4ee631811fea45a74601ea7f472c61dbc4d8f3cb855ced21bb9794a24e261182df4fd09a980ef2d35bc9636c22baab87f59da5ba54e373aca54cb8bf1af176b3c7386235349b4b7f0f135c880033f1a58d92cd23a078c855e3b40721425e20e2b78673c0e2f8d18cb25c4c19f62b73c5dbae074575cc644723c3d0ae0bfc5e95a2b81bf02ec26dd97e6a33c59555bfc38364b61cfbd932e53d726caa03287156310d7c7a711a677481cbc63f57ed4b0cf63c664f93fcd6a80938014b73c6bc91fbaf96c04ace598cb68e96b982b2d2fe1956c965b800f4f584e83e479be5172888038e85844cd027d5247457c4a08b846c142516acfc19446e1a1eaf04231f1aeddbafad01d03c4c16b2607f7f5508b449c93f93c67cc4d21366ed9c262f328ef722ba5d1af1eba334d417ec313f744ff7c5c2f472614476ca3b144250f927793cdab0ac61821fed77888aa6f9236ef68620d26d237c24df7944fd4ced21defff8808d7b35b926724cd8e628f19864d4f98e7c49bd1f2933e27185966422ac330f5158e2d42ff17b30403df700beab892853e978cc153bf03547afe233a4fcf33ed5e7845ae9c1210653543d8477c8c249327cb7a00251e6f9a133d48d00b55371eacf4680d6006657756db0868f39ff57dc21bf3268d557857bb7626980006c3d36ef636b9b1d5bd63af542775f658df789eb3cf634f7164dc44ed6a457fc49827dbc0135b76b09e25e6cc5b61b316578278919da2a7281352ad7bac29561936f1fb18a52459b0e11f93630182f3b6a24c70fff99690d9530ee8dc04a9d93a464f97bc357c7aab8a37bbca05d3b30438a663f95812614b4d8fae4fd7f8b627ab2d09feccdc6816421a8c41e726ccd6fb9f44ddeebac522b166fd30db2db7763d4940cf4c5faba92886fa4ab95c29e0646c4a8217055aae9d062f5b3062792b8daa35fc65947f66e05dbc50f0f62fab14aaa73172cb49f22d563d65477af8af447e35d8ece5db4bac6f19ab0896a9a45db375dce9c595eeff1344bebb6fc761aa423d957e6290af0a6c4c611621696683e7493259091420061233740cf51ddb7b47ba36d87481e69d3220b5266eda096e298620f877793c7adb3b4561a32da900696d2cbc50ab144b74a5e792b7517959598b63395a69231584a8218f6179c118cfdaef57ffd1ada10be2a85c26c45fad689f4403c5cc2769e63662809724771391c0b9fd16f3f707654b609f3a4852179f1cb6e29a18824500ab4b8a708a96037a64920e381eb6757024adb2a68e31880b647a5c619ee1341a9cecceab6ecc698b7ee2dae03bcf00925fef3f5a36e538055a859'),
	('msg_01MACZAMKQFVD9S73HBNM20VEH', 'acme', '\x2b7cc6e16c79bdcfd7163501d08f3c83272c6a582537f217883a464f4a684133c7070da7cdaee731e0542063e9d2436109446b78854e8dd93da08b677492c1a414494bd40e95d0d63f0ddfd685c2f7791cd2b23a6cdd785274e595e6af85'),
	('msg_01MACZAMPF6CPG5RJWZN00J0VZ', 'acme', '\x2b7cc6e1393ea8a8bbcd1e2bea217fc9fc296afaece9b0539eb655ec134a9781ef3feac64f28a8d1219dd133cb76b93952c01576719400422a1ed145b1e97815e65bdd14'),
	('msg_01MACZAMTBB7DCCSCP4FD0DTEQ', 'acme', '\x2b7cc6e15dbb866f60d99d0a1b25820aadaaa1cba7ccf0dd0ace14f2d3b2702bb82a6494e7b18db9508e5496bac4a0b6e0b3b81ef390f94cc1e02d2fa1d032a8548eee2e'),
	('msg_01MACZAMW957Z46A5H5B0MNWKE', 'acme', '\x2b7cc6e18a6ae43c6bcb9d47d4a3fe0573f96459ad972b6f48299b60bfe27cf3f9ac90d8110a9dcfaa936b377dc15fec78e48bf2b3f5cde7a7ed3e00aaf66d48c0a42e5e'),
	('msg_01MACZAN3MVV1B9HG9VP4R4Y4M', 'acme', '\x2b7cc6e15a844ec990aa378992f31f04b533654764a640a3d2505487b860a153e93a0808a1d8106a0afa3b2bf3415a6a536e3ea1897784dd672df0f5d1c26117bcd2da74'),
	('msg_01MACZAP7KQC1WDPCV7FC2P2HC', 'acme', '\x2b7cc6e100ec695d8abfb7907bc5c33566fc97299bb21435ec426fdcfd8f6dee30d53a304a90a72f1fd90f8a55bd2a25ad85ef9eaa92e35e21b52628399f796e3399e47f8b3f3e3cd49d0fd2');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1bdff61740146a2fe97ff824ead9b11a9a9b05c712b33ec6eca92213b93eeb2bc8213c185a87e45aceadf0cec319e25495c9bf9aa55792b98a2af6dc1');
INSERT INTO public.events VALUES
	('2026-12-21 18:55:21.709+00', 1, 1, 'act_01MACZAN3DKMBDVRGRYAFA4XY8', 'acme', 'action.messages_settled', '{"action":"close","count":1,"key":"main"}'),
	('2026-12-21 18:55:22.858+00', 1, 1, 'act_01MACZAP7AG90694SEQ54S95FN', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MACZAMKQFVD9S73HBNM20VEH.1', '2026-12-21 18:55:41.6+00', NULL, 0, 0, '["msg_01MACZAMKQFVD9S73HBNM20VEH"]'),
	('calls', 'msg_01MACZAMPF6CPG5RJWZN00J0VZ.1', '2026-12-21 18:55:41.6+00', NULL, 0, 0, '["msg_01MACZAMPF6CPG5RJWZN00J0VZ"]'),
	('calls', 'msg_01MACZAMTBB7DCCSCP4FD0DTEQ.1', '2026-12-21 18:55:41.6+00', NULL, 0, 0, '["msg_01MACZAMTBB7DCCSCP4FD0DTEQ"]'),
	('calls', 'msg_01MACZAMW957Z46A5H5B0MNWKE.1', '2026-12-21 18:55:41.6+00', NULL, 0, 0, '["msg_01MACZAMW957Z46A5H5B0MNWKE"]'),
	('calls', 'msg_01MACZAN3MVV1B9HG9VP4R4Y4M.1', '2026-12-21 18:55:42+00', NULL, 0, 0, '["msg_01MACZAN3MVV1B9HG9VP4R4Y4M"]'),
	('price:acme-tw', 'msg_01MACZAMKQFVD9S73HBNM20VEH', '2026-12-21 18:56:22.522+00', NULL, 1, 1, NULL),
	('search:acme-tw', 'msg_01MACZAN3MVV1B9HG9VP4R4Y4M', '2026-12-21 18:55:23.883+00', NULL, 2, 2, NULL);
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":1,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":5,"servedAtTurn":0,"used":{"startAt":1797879321232,"current":5,"previous":0},"failures":{"startAt":1797879321268,"current":3,"previous":0},"unansweredAt":null,"lastSentAt":1797879321723,"lastWebhookAt":1797879321670}'),
	('sender:main', '{"bucket":{"fullAt":1797879321733,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":2,"delivered":2,"undelivered":0},"paused":false,"turns":5,"servedAtTurn":5,"used":{"startAt":1797879321232,"current":5,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":100,"lastSentAt":1797879321723}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.managed_settings VALUES
	('acme', 'set_01MACZAKV1QJE7KS7CSMN3T42G');
INSERT INTO public.marks VALUES
	('tenants', 'acme'),
	('place', '7721832877680144247 1 16412 postgres');
INSERT INTO public.message_events VALUES
	(1797879321207, 1, '01a299f5-5277-7eda-9c9c-715d68206dd1', 'acme', '[0,"con_30c5c00c0b3af2713a4ed32c560de23e","US",{"micros":8300,"currency":"USD"},{"tags":["37c16339c990"],"key":"main"}]'),
	(1797879321232, 2, '01a299f5-5277-7eda-9c9c-715d68206dd1', NULL, '[1,"main","acme-tw","twilio",1797879324232,1797879341232]'),
	(1797879321264, 3, '01a299f5-5277-7eda-9c9c-715d68206dd1', NULL, '["message.unknown",{"attempt":1}]'),
	(1797879321295, 1, '01a299f5-52cf-332d-02e2-5cfd4009037f', 'acme', '[0,"con_0f9f801f260c6e0b69e6ca1f6759ad9f","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879321321, 2, '01a299f5-52cf-332d-02e2-5cfd4009037f', NULL, '[1,"main","acme-tw","twilio",1797879324321,1797879341321]'),
	(1797879321343, 3, '01a299f5-52cf-332d-02e2-5cfd4009037f', NULL, '[2,"SMa7ba6863f1cc425c9fed9bf23bde65a2"]'),
	(1797879321376, 4, '01a299f5-52cf-332d-02e2-5cfd4009037f', NULL, '[3,"SMa7ba6863f1cc425c9fed9bf23bde65a2"]'),
	(1797879321406, 5, '01a299f5-52cf-332d-02e2-5cfd4009037f', NULL, '[4,"SMa7ba6863f1cc425c9fed9bf23bde65a2"]'),
	(1797879321419, 1, '01a299f5-534b-59da-c665-9623da06e9d7', 'acme', '[0,"con_bf001e77e2438de0f34b9008652ca276","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879321427, 2, '01a299f5-534b-59da-c665-9623da06e9d7', NULL, '[1,"main","acme-tw","twilio",1797879324427,1797879341427]'),
	(1797879321436, 3, '01a299f5-534b-59da-c665-9623da06e9d7', NULL, '["message.unknown",{"attempt":1}]'),
	(1797879321481, 1, '01a299f5-5389-29fe-4328-b12ac14af26e', 'acme', '[0,"con_3401a2e3e1ad7ee3d9eeece0444c901d","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879321495, 4, '01a299f5-5277-7eda-9c9c-715d68206dd1', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797879321500, 2, '01a299f5-5389-29fe-4328-b12ac14af26e', NULL, '[1,"main","acme-tw","twilio",1797879324500,1797879341500]'),
	(1797879321507, 3, '01a299f5-5389-29fe-4328-b12ac14af26e', NULL, '[2,"SM4b77ef716bf34eda96322b8957b1ee85"]'),
	(1797879321539, 4, '01a299f5-5389-29fe-4328-b12ac14af26e', NULL, '[3,"SM4b77ef716bf34eda96322b8957b1ee85"]'),
	(1797879321573, 5, '01a299f5-5389-29fe-4328-b12ac14af26e', NULL, '[4,"SM4b77ef716bf34eda96322b8957b1ee85"]'),
	(1797879321654, 4, '01a299f5-534b-59da-c665-9623da06e9d7', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797879321695, 5, '01a299f5-5277-7eda-9c9c-715d68206dd1', NULL, '[4,null,{"key":"main"}]'),
	(1797879321709, 5, '01a299f5-534b-59da-c665-9623da06e9d7', NULL, '["message.failed",{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}]'),
	(1797879321716, 1, '01a299f5-5474-dec2-b4c6-09dd89827894', 'acme', '[0,"con_ae1d0a3d7182751604be5d22174d629f","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879321723, 2, '01a299f5-5474-dec2-b4c6-09dd89827894', NULL, '[1,"main","acme-tw","twilio",1797879324723,1797879341723]'),
	(1797879321732, 3, '01a299f5-5474-dec2-b4c6-09dd89827894', NULL, '["message.unknown",{"attempt":1}]'),
	(1797879321951, 4, '01a299f5-5474-dec2-b4c6-09dd89827894', NULL, '["message.search_failed",{"attempt":1}]'),
	(1797879322837, 5, '01a299f5-5474-dec2-b4c6-09dd89827894', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797879322867, 1, '01a299f5-58f3-bb03-c6d9-9b3bd82b0a2c', 'acme', '[0,"con_eb250109db6c3a33541ba1f9ac3d1da7","US",{"micros":8300,"currency":"USD"},{"pinnedSender":"held","key":"main"}]');
INSERT INTO public.message_tags VALUES
	('37c16339c990', 'msg_01MACZAMKQFVD9S73HBNM20VEH');
INSERT INTO public.messages VALUES
	('msg_01MACZAMPF6CPG5RJWZN00J0VZ', 'acme', 'con_0f9f801f260c6e0b69e6ca1f6759ad9f', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZAMW957Z46A5H5B0MNWKE', 'acme', 'con_3401a2e3e1ad7ee3d9eeece0444c901d', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZAMKQFVD9S73HBNM20VEH', 'acme', 'con_30c5c00c0b3af2713a4ed32c560de23e', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 0),
	('msg_01MACZAMTBB7DCCSCP4FD0DTEQ', 'acme', 'con_bf001e77e2438de0f34b9008652ca276', NULL, 'failed', 'failed', NULL, 'main', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', 0),
	('msg_01MACZAN3MVV1B9HG9VP4R4Y4M', 'acme', 'con_ae1d0a3d7182751604be5d22174d629f', NULL, 'unknown', 'unknown', NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 0),
	('msg_01MACZAP7KQC1WDPCV7FC2P2HC', 'acme', 'con_eb250109db6c3a33541ba1f9ac3d1da7', NULL, 'queued', NULL, NULL, 'main', 'normal', 'US', '', '', '', '', 0);
INSERT INTO public.processes VALUES
	('e1de93dd-c8fd-4096-967d-6081920b8b82', '2026-12-21 18:55:21.132+00', '{"services":["api","sender","ingester","fallback","forwarder","uploads"],"clockSkewMs":0,"failures":[],"lateEndings":[],"publicUrlFault":null,"webhooks":{},"settingsFaults":{}}');
INSERT INTO public.provider_messages VALUES
	('SMa7ba6863f1cc425c9fed9bf23bde65a2', 'acme-tw', 'msg_01MACZAMPF6CPG5RJWZN00J0VZ', 1),
	('SM4b77ef716bf34eda96322b8957b1ee85', 'acme-tw', 'msg_01MACZAMW957Z46A5H5B0MNWKE', 1);
INSERT INTO public.rollup_deltas VALUES
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797879300000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797879300000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797879300000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797879300000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797879300000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797879300000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797879300000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797879300000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	('acme', 1797879300000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797879300000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797879300000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797879300000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-21 18:55:22.867+00', 1, 'msg_01MACZAP7KQC1WDPCV7FC2P2HC', 'con_eb250109db6c3a33541ba1f9ac3d1da7', 'acme', 'held', 'normal', NULL);
INSERT INTO public.textrail_migrations VALUES
	(0, '2026-12-21 18:55:20.201342+00'),
	(1, '2026-12-21 18:55:20.201342+00'),
	(2, '2026-12-21 18:55:20.201342+00'),
	(3, '2026-12-21 18:55:20.201342+00'),
	(4, '2026-12-21 18:55:20.201342+00'),
	(5, '2026-12-21 18:55:20.201342+00'),
	(6, '2026-12-21 18:55:20.201342+00'),
	(7, '2026-12-21 18:55:20.201342+00');
SELECT pg_catalog.setval('public.outbox_id_seq', 1, false);
SELECT pg_catalog.setval('public.uploads_turn_seq', 1, true);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_tenant_number_unique UNIQUE (tenant, number);
ALTER TABLE ONLY public.calls
    ADD CONSTRAINT calls_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.calls
    ADD CONSTRAINT calls_provider_id_account_unique UNIQUE (provider_id, account);
ALTER TABLE ONLY public.contacts
    ADD CONSTRAINT contacts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.contents
    ADD CONSTRAINT contents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.daily_limits
    ADD CONSTRAINT daily_limits_generation_contact_pk PRIMARY KEY (generation, contact);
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
ALTER TABLE ONLY public.lookup_charges
    ADD CONSTRAINT lookup_charges_tenant_id_pk PRIMARY KEY (tenant, id);
ALTER TABLE ONLY public.managed_settings
    ADD CONSTRAINT managed_settings_pkey PRIMARY KEY (tenant);
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.memos
    ADD CONSTRAINT memos_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.message_events
    ADD CONSTRAINT message_events_message_seq_pk PRIMARY KEY (message, seq);
ALTER TABLE ONLY public.message_tags
    ADD CONSTRAINT message_tags_tag_message_id_pk PRIMARY KEY (tag, message_id);
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_topic_id_pk PRIMARY KEY (topic, id);
ALTER TABLE ONLY public.paused_prefixes
    ADD CONSTRAINT paused_prefixes_tenant_prefix_pk PRIMARY KEY (tenant, prefix);
ALTER TABLE ONLY public.processes
    ADD CONSTRAINT processes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.provider_messages
    ADD CONSTRAINT provider_messages_provider_id_account_pk PRIMARY KEY (provider_id, account);
ALTER TABLE ONLY public.replaceable
    ADD CONSTRAINT replaceable_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.rollups
    ADD CONSTRAINT rollups_pk PRIMARY KEY (grain, period, tenant, status, priority, country, provider, sender, carrier, reason, campaign, band);
ALTER TABLE ONLY public.send_queue
    ADD CONSTRAINT send_queue_pkey PRIMARY KEY (message_id);
ALTER TABLE ONLY public.textrail_migrations
    ADD CONSTRAINT textrail_migrations_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.turns
    ADD CONSTRAINT turns_contact_id_turn_pk PRIMARY KEY (contact_id, turn);
ALTER TABLE ONLY public.upload_contacts
    ADD CONSTRAINT upload_contacts_upload_id_contact_id_pk PRIMARY KEY (upload_id, contact_id);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_idempotency_digest_unique UNIQUE (idempotency_digest);
ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.verifications
    ADD CONSTRAINT verifications_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_failures
    ADD CONSTRAINT webhook_failures_event_id_endpoint_unique UNIQUE (event_id, endpoint);
ALTER TABLE ONLY public.webhook_failures
    ADD CONSTRAINT webhook_failures_pkey PRIMARY KEY (id);
CREATE INDEX alerts_digest_id_index ON public.alerts USING btree (digest_id) WHERE (digest_id IS NOT NULL);
CREATE INDEX alerts_key_digest_number_index ON public.alerts USING btree (key_digest, number);
CREATE INDEX alerts_tenant_id_index ON public.alerts USING btree (tenant, id);
CREATE INDEX alerts_tenant_list_fired_at_index ON public.alerts USING btree (tenant, list, fired_at);
CREATE INDEX alerts_tenant_status_id_index ON public.alerts USING btree (tenant, status, id);
CREATE INDEX alerts_unanswered_index ON public.alerts USING btree (tenant) WHERE is_unanswered;
CREATE INDEX calls_contact_id_id_index ON public.calls USING btree (contact_id, id);
CREATE INDEX calls_tenant_id_index ON public.calls USING btree (tenant, id);
CREATE INDEX contacts_tenant_id_index ON public.contacts USING btree (tenant, id) WHERE (consent = 'opted_out'::text);
CREATE INDEX contents_tenant_id_index ON public.contents USING btree (tenant, id);
CREATE INDEX idempotency_keys_message_id_index ON public.idempotency_keys USING btree (message_id);
CREATE INDEX inbound_contact_id_id_index ON public.inbound USING btree (contact_id, id);
CREATE INDEX inbound_pending_review_index ON public.inbound USING btree (tenant, id) WHERE (review = 'pending'::text);
CREATE INDEX inbound_tenant_id_index ON public.inbound USING btree (tenant, id);
CREATE INDEX jobs_queue_due_at_index ON public.jobs USING btree (queue, due_at);
CREATE INDEX memos_expires_at_index ON public.memos USING btree (expires_at);
CREATE INDEX messages_campaign_id_id_index ON public.messages USING btree (campaign_id, id) WHERE (campaign_id IS NOT NULL);
CREATE INDEX messages_contact_id_id_index ON public.messages USING btree (contact_id, id);
CREATE INDEX messages_tenant_id_index ON public.messages USING btree (tenant, id);
CREATE INDEX messages_tenant_trouble_id_index ON public.messages USING btree (tenant, trouble, id) WHERE (trouble IS NOT NULL);
CREATE INDEX replaceable_message_id_index ON public.replaceable USING btree (message_id);
CREATE INDEX rollups_campaign_index ON public.rollups USING btree (campaign) WHERE (campaign <> ''::text);
CREATE INDEX rollups_empty_index ON public.rollups USING btree (grain) WHERE (messages = 0);
CREATE INDEX rollups_open_index ON public.rollups USING btree (tenant) WHERE ((grain = 3600000) AND (status = ANY (ARRAY['queued'::text, 'sending'::text, 'unknown'::text])));
CREATE INDEX send_queue_displaced_from_index ON public.send_queue USING btree (displaced_from) WHERE (displaced_from IS NOT NULL);
CREATE INDEX send_queue_sender_priority_due_at_message_id_index ON public.send_queue USING btree (sender, priority, due_at, message_id);
CREATE INDEX uploads_tenant_has_content_finished_at_index ON public.uploads USING btree (tenant, has_content, finished_at);
CREATE INDEX uploads_tenant_id_index ON public.uploads USING btree (tenant, id);
CREATE INDEX uploads_tenant_turn_index ON public.uploads USING btree (tenant, turn) WHERE (finished_at IS NULL);
CREATE INDEX verifications_contact_id_id_index ON public.verifications USING btree (contact_id, id);
CREATE INDEX verifications_tenant_country_id_index ON public.verifications USING btree (tenant, country, id);
CREATE INDEX verifications_tenant_id_index ON public.verifications USING btree (tenant, id);
CREATE INDEX verifications_tenant_prefix_id_index ON public.verifications USING btree (tenant, prefix, id);
CREATE INDEX webhook_failures_tenant_id_index ON public.webhook_failures USING btree (tenant, id);
CREATE TRIGGER events_are_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change_of_events();
CREATE TRIGGER events_are_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.message_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change_of_events();
CREATE TRIGGER refuses_older_version BEFORE INSERT ON public.dead_letters FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE INSERT ON public.events FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE DELETE ON public.jobs FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE DELETE ON public.outbox FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
