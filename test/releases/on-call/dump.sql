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
WITH (fillfactor='60');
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
WITH (fillfactor='48');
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
	('con_4bda22d82b7959efd6ea6ba043495115', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACXMDFJ15YBV7DSC8T1HNTM"}'),
	('con_17249fe0de5f2d82f7ef35c500734985', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACXMDS3KFSQJHXG20JE0XBA"}'),
	('con_86f5ec704348872ebf00c69a79ee3440', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACXMDXE94DSPR2E37HKB69T"}'),
	('con_7718185092d3d56ccb4f8d2c752ded5a', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACXME21BBM3TV41SFKX1JEJ"}'),
	('con_d0f9d76ac8b69bce835f8950e3d2918e', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACXMEA9709DZ4XDNSG327SR"}');
INSERT INTO public.contents VALUES
	('set_01MACXMCMFW1148MF751GPWQW9', 'acme', '\x2b7cc6e1b28c5fff2828f198c952bce7f1dd208aabb46b82baa72c6726d3ab5f9a101be323562d48e6ee024081dad4aaee1226168cfed18f1eb311a0ca16dfb776976961e0d179723880d96683b6dfb802dd23dbad155723613207737fcfeb8317b3560134cdef3bd5b59e4ced986a968335a7e041212225dfebd71403444fa9abb22a18c5dfffcf6905a864d681fbd58cfebb68b5f4932fae443609d81e054d4bb7fd6be37f888cf369a60996bcfa352429928dcd324b224cff3ec079e01f930ce4ad485689e1f2319722b25f6a02b987f6a4b3f453e19b31c1f07c28b2a2e5dbce884b455ec1c46dd2e88f849daf7bffdbbe4e6d4cdc3c51028b79f468956feea87dac7c97d4c18b1cadcc85037b7dfaa4bc60b15b39f7885e2b2fdd8b3905d14364fd3f0084ea332e66b88d1381d6a725963ccb61463c6150c2a8b5eb1e296230d8b168ecedbcb29407b43f304dfb6792722fc36b4ba27c7aabd6c583bd6ed1901b68f3a677fa379349a22b25295ed225d8a1386f6e24511d87f354fdd138647e1329768467e9e82808d0b4552a3cdce0ac7d7a9d54c4375e4a00d78022cb1b9c1fe0cf2c204d30ff4ddb214f1029d569cecb8bbbe73b79e5bdabe38f81142732965be90292122e0a8fe421c3c3a5a49ba3df2a3a6d0bb94253a624c289040eda531807e1e4268aa1112d76e5c52233c534561ee4f81b71d3436981d173be337bf77d829adb15bb890d4637b81afad9ce3969e6fb8cf4d5819ea5d8de53ec8d470aa8cd042efc6fe303501c86042406b2bf563097cb6d21b6a9923287d956b90e423136ff0726a924742415bde24ccaf43b7d114f24b16f8c8f5cec27e5a03e82dad362a1304ebb7efe599275d99143c3fadc239e0f6c46cb6816505be29f06424f69a5f7d952994bfa6fc6efbd02df9230ef375dfb8dab63a19e902b5dc1295149a5505d22461c801dcdf28e78d71046a7352d2ffb2002c713e6440d002e001233dcdd1d8d68e67cf8a7595413ad5b2c91780212a4078ded84bf495cc17a1666106b8b3eb5bf7f479dc0f5fefab3c3e98718bca82b2d1eb836ebea2a455268258e273e30f83004fc760290b5af6b6b8664b3fb8c20194fee0817a9cf3f448d9fed20062492710d34a9bdc0016bcbeb38cfb27e1fc9df1470ed6b0c991839c0ee9274a115144f289ba705250584e10d8ca0c0acf52b7e7529dc5d9dd87bc13caa59844af51265f465d8a971236efb553ad5549653d6e1fdf88de3093685e261d0033893a4097d34582b37a08c831a3c43ca72a6efe9d20c38fafff5749f4f4411abd991914c6c57c2535833faa149542950185d6c6095bb8204710f02e3514ee99470bd832d36a1d95d5cfde603a59ffc71414b2cda3826b3f1c4776273e64543263c32933ee8b679a691ad364a59837796bc06af43fb636e4409aa3114ff1633a66d3a423992c44bea32b479615271458100ca379d854ca39ae50ada7938'),
	('msg_01MACXMDFJ15YBV7DSC8T1HNTM', 'acme', '\x2b7cc6e1e372f65434d3a05a4184b85af938c20032e1c672e037cfea71965c3ddddadbf5577261260cada70ad0cec36b56443d16d801ae20ef27fbbb36cb3a1155ec8eafecaf92b6bf73e839cd486867bcdf043b5760f295c6e482af3506'),
	('msg_01MACXMDS3KFSQJHXG20JE0XBA', 'acme', '\x2b7cc6e1768c687a02e1b87050a0cbb2de7693b75bec33d41817784f51c9da3059238707a0abbd19150805d738ce4b7afa01ab8e4644cf8e7d68840ba5f8d18e23dc77bf'),
	('msg_01MACXMDXE94DSPR2E37HKB69T', 'acme', '\x2b7cc6e12fd261f913796f1e1bcb1552004ffd745643460fc70430f2c90c9b1fbbb9090eb89d7fae6b6fc3f1b552151ec083ad39227468b64192558ba790bc4e0277341a'),
	('msg_01MACXME21BBM3TV41SFKX1JEJ', 'acme', '\x2b7cc6e19a96da81bab1c79c2dbb24d38febb11286f23255c4b6f70ced1fdf51d44c19b67140e341d0bf52f7c192523d49414c7d35ed2bcd225f4f06c54a71d14b7503db'),
	('msg_01MACXMEA9709DZ4XDNSG327SR', 'acme', '\x2b7cc6e19129c93240c352979b22fe3a99e5d430ec295fb0dbf93e2357568b31c30af7f632f3dfd83c9bf580758b90215b3dabd4101eb2247bfc45ba8b1751a5ef005f6a'),
	('msg_01MACXMFBBN6DW4PBMBXCMRCM9', 'acme', '\x2b7cc6e13dc1243fd79371075c451fb594d33a99bb4068927bc1148a3978d7a85d69f9e69ea5e215bd3c84a28ddd468cb7f8a43ac82dbdcb74924d15ad949b004fd1307c11d0376cc293fc7c');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e15c6089b36bf5394a37064c696d213588c15dee4254992c6661a103b5c17c3bf6bb3a3a5b7b0654d0950b27ae98df1f53ce82f36ce0ec68c4304f2d86');
INSERT INTO public.events VALUES
	('2026-12-21 18:25:45.282+00', 1, 1, 'act_01MACXMEA2RS6MW3KCBNVWC6FW', 'acme', 'action.messages_settled', '{"action":"close","count":1,"key":"main"}'),
	('2026-12-21 18:25:46.327+00', 1, 1, 'act_01MACXMFAQCKDDXZSAS9WDSEQV', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MACXMDFJ15YBV7DSC8T1HNTM.1', '2026-12-21 18:26:04.8+00', NULL, 0, 0, '["msg_01MACXMDFJ15YBV7DSC8T1HNTM"]'),
	('calls', 'msg_01MACXMDS3KFSQJHXG20JE0XBA.1', '2026-12-21 18:26:04.8+00', NULL, 0, 0, '["msg_01MACXMDS3KFSQJHXG20JE0XBA"]'),
	('calls', 'msg_01MACXMDXE94DSPR2E37HKB69T.1', '2026-12-21 18:26:05.2+00', NULL, 0, 0, '["msg_01MACXMDXE94DSPR2E37HKB69T"]'),
	('calls', 'msg_01MACXME21BBM3TV41SFKX1JEJ.1', '2026-12-21 18:26:05.2+00', NULL, 0, 0, '["msg_01MACXME21BBM3TV41SFKX1JEJ"]'),
	('calls', 'msg_01MACXMEA9709DZ4XDNSG327SR.1', '2026-12-21 18:26:05.6+00', NULL, 0, 0, '["msg_01MACXMEA9709DZ4XDNSG327SR"]'),
	('price:acme-tw', 'msg_01MACXMDFJ15YBV7DSC8T1HNTM', '2026-12-21 18:26:46.092+00', NULL, 1, 1, NULL),
	('search:acme-tw', 'msg_01MACXMEA9709DZ4XDNSG327SR', '2026-12-21 18:25:47.868+00', NULL, 2, 2, NULL);
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":1,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":5,"servedAtTurn":0,"used":{"startAt":1797877544592,"current":5,"previous":0},"failures":{"startAt":1797877544712,"current":3,"previous":0},"unansweredAt":null,"lastSentAt":1797877545304,"lastWebhookAt":1797877545116}'),
	('sender:main', '{"bucket":{"fullAt":1797877545314,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":2,"delivered":2,"undelivered":0},"paused":false,"turns":5,"servedAtTurn":5,"used":{"startAt":1797877544592,"current":5,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":100,"lastSentAt":1797877545304}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.managed_settings VALUES
	('acme', 'set_01MACXMCMFW1148MF751GPWQW9');
INSERT INTO public.marks VALUES
	('tenants', 'acme'),
	('place', '7721825245153258107 1 16412 postgres');
INSERT INTO public.message_events VALUES
	(1797877544434, 1, '01a299da-35f2-097c-bd9d-b9623418d754', 'acme', '[0,"con_4bda22d82b7959efd6ea6ba043495115","US",{"micros":8300,"currency":"USD"},{"tags":["5d93c5ebb8cf"],"key":"main"}]'),
	(1797877544592, 2, '01a299da-35f2-097c-bd9d-b9623418d754', NULL, '[1,"main","acme-tw","twilio",1797877547592,1797877564592]'),
	(1797877544691, 3, '01a299da-35f2-097c-bd9d-b9623418d754', NULL, '["message.unknown",{"attempt":1}]'),
	(1797877544739, 1, '01a299da-3723-9bf3-7947-b01024e0756a', 'acme', '[0,"con_17249fe0de5f2d82f7ef35c500734985","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797877544759, 2, '01a299da-3723-9bf3-7947-b01024e0756a', NULL, '[1,"main","acme-tw","twilio",1797877547759,1797877564759]'),
	(1797877544786, 3, '01a299da-3723-9bf3-7947-b01024e0756a', NULL, '[2,"SM5949c953e257484d9135fdc677d26abe"]'),
	(1797877544818, 4, '01a299da-3723-9bf3-7947-b01024e0756a', NULL, '[3,"SM5949c953e257484d9135fdc677d26abe"]'),
	(1797877544836, 5, '01a299da-3723-9bf3-7947-b01024e0756a', NULL, '[4,"SM5949c953e257484d9135fdc677d26abe"]'),
	(1797877544878, 1, '01a299da-37ae-491b-9b60-4e19e335993a', 'acme', '[0,"con_86f5ec704348872ebf00c69a79ee3440","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797877544918, 2, '01a299da-37ae-491b-9b60-4e19e335993a', NULL, '[1,"main","acme-tw","twilio",1797877547918,1797877564918]'),
	(1797877544956, 4, '01a299da-35f2-097c-bd9d-b9623418d754', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797877544971, 3, '01a299da-37ae-491b-9b60-4e19e335993a', NULL, '["message.unknown",{"attempt":1}]'),
	(1797877545025, 1, '01a299da-3841-5ae8-3d6c-81cbe7d0c9d2', 'acme', '[0,"con_7718185092d3d56ccb4f8d2c752ded5a","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797877545042, 2, '01a299da-3841-5ae8-3d6c-81cbe7d0c9d2', NULL, '[1,"main","acme-tw","twilio",1797877548042,1797877565042]'),
	(1797877545058, 3, '01a299da-3841-5ae8-3d6c-81cbe7d0c9d2', NULL, '[2,"SM0f5b6b2fe842483f99c8ce14613a55c6"]'),
	(1797877545067, 4, '01a299da-3841-5ae8-3d6c-81cbe7d0c9d2', NULL, '[3,"SM0f5b6b2fe842483f99c8ce14613a55c6"]'),
	(1797877545081, 5, '01a299da-3841-5ae8-3d6c-81cbe7d0c9d2', NULL, '[4,"SM0f5b6b2fe842483f99c8ce14613a55c6"]'),
	(1797877545192, 4, '01a299da-37ae-491b-9b60-4e19e335993a', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797877545252, 5, '01a299da-35f2-097c-bd9d-b9623418d754', NULL, '[4,null,{"key":"main"}]'),
	(1797877545282, 5, '01a299da-37ae-491b-9b60-4e19e335993a', NULL, '["message.failed",{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}]'),
	(1797877545289, 1, '01a299da-3949-3812-df93-adae60311f38', 'acme', '[0,"con_d0f9d76ac8b69bce835f8950e3d2918e","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797877545304, 2, '01a299da-3949-3812-df93-adae60311f38', NULL, '[1,"main","acme-tw","twilio",1797877548304,1797877565304]'),
	(1797877545314, 3, '01a299da-3949-3812-df93-adae60311f38', NULL, '["message.unknown",{"attempt":1}]'),
	(1797877545549, 4, '01a299da-3949-3812-df93-adae60311f38', NULL, '["message.search_failed",{"attempt":1}]'),
	(1797877546284, 5, '01a299da-3949-3812-df93-adae60311f38', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797877546347, 1, '01a299da-3d6b-a99b-c259-745f594c3289', 'acme', '[0,"con_705d6de03b7413961b5fb3ecdbb912c9","US",{"micros":8300,"currency":"USD"},{"pinnedSender":"held","key":"main"}]');
INSERT INTO public.message_tags VALUES
	('5d93c5ebb8cf', 'msg_01MACXMDFJ15YBV7DSC8T1HNTM');
INSERT INTO public.messages VALUES
	('msg_01MACXMDS3KFSQJHXG20JE0XBA', 'acme', 'con_17249fe0de5f2d82f7ef35c500734985', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACXME21BBM3TV41SFKX1JEJ', 'acme', 'con_7718185092d3d56ccb4f8d2c752ded5a', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACXMDFJ15YBV7DSC8T1HNTM', 'acme', 'con_4bda22d82b7959efd6ea6ba043495115', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 0),
	('msg_01MACXMDXE94DSPR2E37HKB69T', 'acme', 'con_86f5ec704348872ebf00c69a79ee3440', NULL, 'failed', 'failed', NULL, 'main', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', 0),
	('msg_01MACXMEA9709DZ4XDNSG327SR', 'acme', 'con_d0f9d76ac8b69bce835f8950e3d2918e', NULL, 'unknown', 'unknown', NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 0),
	('msg_01MACXMFBBN6DW4PBMBXCMRCM9', 'acme', 'con_705d6de03b7413961b5fb3ecdbb912c9', NULL, 'queued', NULL, NULL, 'main', 'normal', 'US', '', '', '', '', 0);
INSERT INTO public.processes VALUES
	('1089a845-5d5f-4319-9d7f-0ad180b6aa67', '2026-12-21 18:25:46.379+00', '{"services":["api","sender","ingester","fallback","forwarder","uploads"],"clockSkewMs":0,"failures":[],"lateEndings":[],"publicUrlFault":null,"webhooks":{"acme-tw":{"acceptedAt":1797877545074}},"settingsFaults":{}}');
INSERT INTO public.provider_messages VALUES
	('SM5949c953e257484d9135fdc677d26abe', 'acme-tw', 'msg_01MACXMDS3KFSQJHXG20JE0XBA', 1),
	('SM0f5b6b2fe842483f99c8ce14613a55c6', 'acme-tw', 'msg_01MACXME21BBM3TV41SFKX1JEJ', 1);
INSERT INTO public.rollup_deltas VALUES
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797877500000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797877500000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797877500000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797877500000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797877500000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797877500000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797877500000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797877500000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	('acme', 1797877500000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797877500000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797877500000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797877500000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-21 18:25:46.347+00', 1, 'msg_01MACXMFBBN6DW4PBMBXCMRCM9', 'con_705d6de03b7413961b5fb3ecdbb912c9', 'acme', 'held', 'normal', NULL);
INSERT INTO public.textrail_migrations VALUES
	(0, '2026-12-21 18:25:43.391419+00'),
	(1, '2026-12-21 18:25:43.391419+00'),
	(2, '2026-12-21 18:25:43.391419+00'),
	(3, '2026-12-21 18:25:43.391419+00'),
	(4, '2026-12-21 18:25:43.391419+00'),
	(5, '2026-12-21 18:25:43.391419+00'),
	(6, '2026-12-21 18:25:43.391419+00'),
	(7, '2026-12-21 18:25:43.391419+00');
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
CREATE TRIGGER refuses_older_version BEFORE INSERT OR DELETE OR UPDATE ON public.contents FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE INSERT OR DELETE OR UPDATE ON public.dead_letters FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE INSERT OR DELETE OR UPDATE ON public.events FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE INSERT OR DELETE OR UPDATE ON public.jobs FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE INSERT OR DELETE OR UPDATE ON public.outbox FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
CREATE TRIGGER refuses_older_version BEFORE INSERT OR DELETE OR UPDATE ON public.send_queue FOR EACH STATEMENT WHEN (((COALESCE(current_setting('textrail.format'::text, true), ''::text) = ''::text) AND (current_setting('enable_seqscan'::text) = 'off'::text) AND (current_setting('plan_cache_mode'::text) = 'force_generic_plan'::text))) EXECUTE FUNCTION public.refuse_older_version();
