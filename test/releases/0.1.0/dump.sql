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
	(5, '9567fd3271d572f68f259d41fc74cf59ee266347abe63a7b3fb259c2dd62de9c', 1797728820625);
INSERT INTO public.contacts VALUES
	('con_2823393d24ef32125f9df7d7aa85f6e7', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYCZHS723BV8WBWDSHB46"}'),
	('con_0684ce1f2313180d437af2734b9f38e0', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYD74M07Z1NF34BKEY1SK"}'),
	('con_4842313a6a291e8dd1c3541196a7e19d', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYDB47KF61NFBE90514EG"}'),
	('con_9a94690f2d2d469550bb96a2857d2bbf', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYDAQRHKXQZHPY6PXHK1S"}'),
	('con_f83ce7e358668115b077746870e35279', 'acme', 'none', '{"id":"con_f83ce7e358668115b077746870e35279","tenant":"acme","seq":2,"consent":"none","consentAt":null,"unreachableUntil":null}', '{"day":"2026-12-20","sent":4,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYEHWCCJTAXCJKZBADN5S"}'),
	('con_0f5a5486a87a5375ac1c1cd689e00f84', 'acme', 'opted_out', '{"id":"con_0f5a5486a87a5375ac1c1cd689e00f84","tenant":"acme","seq":3,"consent":"opted_out","consentAt":1797732124331,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYHBJXRDX27AN2QJ651MZ"}'),
	('con_ce33c12813d2d673f78f4371e31b07df', 'acme', 'opted_out', '{"id":"con_ce33c12813d2d673f78f4371e31b07df","tenant":"acme","seq":2,"consent":"opted_out","consentAt":1797732124370,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0}'),
	('con_f7bd7b6f8bda00556a5650a4d102ad69', 'acme', 'opted_out', '{"id":"con_f7bd7b6f8bda00556a5650a4d102ad69","tenant":"acme","seq":1,"consent":"opted_out","consentAt":1797732124526,"unreachableUntil":null}', '{}'),
	('con_cf0ffd6a1b3598dbd2b5baaa0f30156a', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8JYJB4D5KJP1VGJ58MFN4Z"}');
INSERT INTO public.contents VALUES
	('msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', '\x2b7cc6e1102ec6fa56bd0e33776ca81f6cb26ba89e0e912c13f0f6517e77bf37f2682a4841cbd75354e5d5b35f7099853bb0521eafb51a92f7f95bd3bcbf7aa7876c9e9d0da8e289b52e7085e59cb00d9e6a46163dc58c11b75d19aab02d1f6426042ac340b2919c10d494e0cfa83ab3a2f061c25876c9701a5a188988ab5d7c33620df96559f1f0b96872e6'),
	('msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', '\x2b7cc6e175a71c0197129d22166783235c951326264e25aa6ab5b42b209b154235d114c11ee21ec7ed8107924809cef6bdbc26c580de8fb9bc9c15a8621806c3de68bf73'),
	('msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', '\x2b7cc6e1f15f44eeae6fcc03a0306be153f3f66b86d842f758a673105a25804d1810626c35f125ac76d0666cab237796a2054893dd6bd185d24bf220ad07ec43b4f48cc4'),
	('msg_01MA8JYDB47KF61NFBE90514EG', 'acme', '\x2b7cc6e16836261c51d3eedba73bf20a84cc0628be65bbe2b9591339b8ea9c1cebb68d738d0f1e64a373d2455744cefd963853dd027ce89fa5c8a2602306703a2cfc644b'),
	('msg_01MA8JYEH5ESQM6H6A00P49JWC', 'acme', '\x2b7cc6e1b7a8fcf6ab8d3b5a0a13282893b6ea08774e6cda43e6a006cc8dd1b83295434ef81714df5f93066c069e8fdb32bbb1174ca99e8697338049370dba0b86d3d0d4'),
	('msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', '\x2b7cc6e116a33fe7b761f15df165e06f263a571221d263f73ba904fa16999b9b552876627e58e633de336ebadd8a697f6f6124b07ee592710448acdc0573be33dd14c6c56898a3e6848f546f43952fa5a75a76745ae5a139f06267f51e05ca88b243d5754f6ef274405d2d5a697945ac82212d5e5934e64c5bcaec623fcac21418f3faa9fbe5a58da7900f95969e4ee8cb1935665bf71c93b3e370fb217ab4cce6c35d395847820ebc4e86a63e3790c1bdd8d5c494ce13c075ca17'),
	('msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', '\x2b7cc6e176742d24c95b2ba860de4524cebfc23423a7e288416f704a3fef0af1454c3f2abee174a436a8aa4852223c0aaf0254d3cf0febd9c0096f5281545f16df8a04384a62dac09be3203ce7bf7c3e5a2e233be39b247dc61e4218435d3aa8f40fd8ae3139bd03dd529714706f078dec77e81f2403b83bb3a12c5e8118a17298'),
	('msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', '\x2b7cc6e127fa966fdb12c3101e76a3816fb26f0fca26d538539aee83119ec3dff32c8eba2dc298808664a6863c16713094eef1fd2d3a19277d136dfe6778aafc2afd6aa9a535147c322af0c26e10a7492b817f4791668f26358f02176d228cf36fbd41d381c4b9ea7e4785641c7ed2b589941a6ac93bf31201670ab2beac4692b4'),
	('msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', '\x2b7cc6e105b82fb336f4d570ee1330ac5e604e6a9cc0e9214b97d607ff696ea464ba5b2a83b382f386a40795ed2e9097f5e9b00c05ebd47135dcba180bade503c510163c'),
	('con_0f5a5486a87a5375ac1c1cd689e00f84', 'acme', '\x2b7cc6e12c533a25cf3ea948b71ed5d725a992360bfeffca81f9bce7dab840b77aa8ff94e8c1354dc6b538f1e21c453f6d57688d3bbe1acd'),
	('con_0f5a5486a87a5375ac1c1cd689e00f84:1', 'acme', '\x2b7cc6e1002fb47c4a8b6063aed6e9700bb06ab59d4bdfd1492a6777b1b02121c2c96672b4ed01aa507b5eed5ed36597d15be7d5'),
	('inb_01MA8JYHMMJ88BT8T4TDSDQQWA', 'acme', '\x2b7cc6e1b40154115e3379b91ca429998b4ad684183960da79ec06b42819091b4e83f67d15e4e4be469823fd519dc002a5657114711cd9c1b683172e0d006a40b84fd9280ea3376961d0b338dfc8a64691bde7265f3236e5a4679a3f08cbaa96488ef3a6a86b5c9c212a71443047373179368075b5f4f3e0b7b9687f916920f8ab'),
	('inb_01MA8JYHNBS2GEE229E6G8R4DN', 'acme', '\x2b7cc6e1897dac2c0c3b3770b2ef867a477c998f3c99a634af432421344627c38bb3b987105f6877ed1d132d2f1f98fbec795b4155ec4333c626c40a01f4fc654696f0525fb6f244263b25bbb9b97493c6df21c61722f293492cda0328f0a8fe10ccca56b32b2c23ff050497ae3459e2d639067e9103d1f0342dd2569a6a1c40df690409affc888e5b'),
	('con_0f5a5486a87a5375ac1c1cd689e00f84:3', 'acme', '\x2b7cc6e1eb7396e20f462ad5ba5250d3cf96bdf022afec27b35c2f7a55662b7f4418c393213e63b9436652b24e4f706e8f458271b8323d4ba151796d587f0f7c7e1e93993cc23fb22009032462f110a16be2564916'),
	('imp_01MA8JYHQ9H3SK8HCRZMFPEKKR:request', 'acme', '\x2b7cc6e1c98813c417ff2de886b8841cf6e39ae5ca6276b35d5da682382343ddf92629c97d53ebfd7d51c80c7464efbccbc1d1'),
	('con_f7bd7b6f8bda00556a5650a4d102ad69', 'acme', '\x2b7cc6e1a85d481e9b0a3c30417d214901701b68357392ba54745cbe4bfc7468cd4aca4a4f6855f97c6fe8671cee5e44105b940d3b7d261b'),
	('imp_01MA8JYHQ9H3SK8HCRZMFPEKKR:rejected:0000000003', 'acme', '\x2b7cc6e19a34c77dfb6880653bd431441fb83fd667f24171f97c3460f7f7cacdd7286a832ee86dd7edd7c44a5481b70bcf38dd408a647c88805c3611f144c53af531d3cae2c46968b73dc03b3dbee0696190ace4ad4d10bba6ab32e51428563d4a946965bba017ee5c19822786f1b1ac7bd5309f1e4d04b9a1d6c3ce61b086d6ea1f3f6182f3ce2fba54c2e44ff8c6'),
	('cmp_01MA8JYHXK6ZD3H0206WCMSWS2:request', 'acme', '\x2b7cc6e1e141888513c92eb164d0fdb5305d3538bfc61c78ffb37a80bb5cb20eef81a873d2a3a34a78b3dbcec774978ba382fd9fb245d9ed7a68ed026c7591520efe3d122e324fdd7cc44c0d0794cd222d'),
	('msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', '\x2b7cc6e191b19d679faeffc78e7d055dcb1e629010d67162f0de89ecd9370877e6a7f473ef1143d297dfe769ff634e3a6d325dc6a001c242cb500e109da2ac785fff2e7f5c'),
	('msg_01MA8JYJQBAJPRAYCFNYT7P6JR', 'acme', '\x2b7cc6e1d58689e6c2777e86ad8ba4f9adc8c136623e82a6780b48e92078812370cc56298d1290e3cae9370c67e598e6fddca04e756777325cd5efdbe76f9851bdeefed71d88a6be931e034a61ea810ba967bb'),
	('msg_01MA8JYKVVF85PV0DP2SKTHMGX', 'acme', '\x2b7cc6e1a59de0eb90f3971162596f8aea8a16a44a5e0e94dab1bca21868f74345a71d459630072e88e1b20ef60ac530f648e2c240dd9aa9b8a349c820e4bf2d924ce9ba874552359ae545df');
INSERT INTO public.daily_limits VALUES
	(4, 'acme', 'con_0f5a5486a87a5375ac1c1cd689e00f84');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1a6cce3302aed275e5be85a605a70392dd12c942b00497ac1a3025af873994beb4bee44246cfb9b4c41e0721782ab04dd634f242bf6277d2a758f2a2d');
INSERT INTO public.events VALUES
	('2026-12-20 02:01:59.537+00', 1, 1, 'msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', 'message.accepted', '{"contactId":"con_2823393d24ef32125f9df7d7aa85f6e7","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold"}'),
	('2026-12-20 02:01:59.639+00', 2, 1, 'msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732122639,"overdueAt":1797732139639}'),
	('2026-12-20 02:01:59.721+00', 3, 1, 'msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', 'message.submitted', '{"attempt":1,"providerId":"MM6bf5cd0f732a490ab5c50223fc9a029b","status":"submitted"}'),
	('2026-12-20 02:01:59.73+00', 4, 1, 'msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', 'message.sent', '{"attempt":1,"providerId":"MM6bf5cd0f732a490ab5c50223fc9a029b","status":"sent"}'),
	('2026-12-20 02:01:59.747+00', 5, 1, 'msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', 'message.delivered', '{"attempt":1,"providerId":"MM6bf5cd0f732a490ab5c50223fc9a029b","status":"delivered"}'),
	('2026-12-20 02:01:59.78+00', 1, 1, 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'message.accepted', '{"contactId":"con_0684ce1f2313180d437af2734b9f38e0","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:01:59.814+00', 2, 1, 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732122814,"overdueAt":1797732139814}'),
	('2026-12-20 02:01:59.827+00', 3, 1, 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM7cb7f10d00d14256abbe2020b5297e39","status":"submitted"}'),
	('2026-12-20 02:01:59.855+00', 4, 1, 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM7cb7f10d00d14256abbe2020b5297e39","status":"sent"}'),
	('2026-12-20 02:01:59.871+00', 5, 1, 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SM7cb7f10d00d14256abbe2020b5297e39","status":"unrecognized","label":"teleported"}'),
	('2026-12-20 02:01:59.886+00', 6, 1, 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM7cb7f10d00d14256abbe2020b5297e39","status":"delivered"}'),
	('2026-12-20 02:01:59.895+00', 1, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.accepted', '{"contactId":"con_9a94690f2d2d469550bb96a2857d2bbf","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:01:59.908+00', 1, 1, 'msg_01MA8JYDB47KF61NFBE90514EG', 'acme', 'message.accepted', '{"contactId":"con_4842313a6a291e8dd1c3541196a7e19d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:01:59.915+00', 2, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732122915,"overdueAt":1797732139915}'),
	('2026-12-20 02:01:59.933+00', 3, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 02:02:00.013+00', 2, 1, 'msg_01MA8JYDB47KF61NFBE90514EG', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732123013,"overdueAt":1797732140013}'),
	('2026-12-20 02:02:00.024+00', 3, 1, 'msg_01MA8JYDB47KF61NFBE90514EG', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 02:02:01.009+00', 4, 1, 'msg_01MA8JYDB47KF61NFBE90514EG', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 02:02:01.011+00', 4, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 02:02:01.044+00', 5, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.retry_scheduled', '{"dueAt":1797732121044,"key":"main"}'),
	('2026-12-20 02:02:01.054+00', 5, 1, 'msg_01MA8JYDB47KF61NFBE90514EG', 'acme', 'message.failed', '{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}'),
	('2026-12-20 02:02:01.059+00', 6, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.sending', '{"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732124059,"overdueAt":1797732141059}'),
	('2026-12-20 02:02:01.077+00', 7, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.submitted', '{"attempt":2,"providerId":"SMf1cb5f575ca04249ac61261c1d8e816c","status":"submitted"}'),
	('2026-12-20 02:02:01.077+00', 8, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.sent', '{"attempt":2,"providerId":"SMf1cb5f575ca04249ac61261c1d8e816c","status":"sent"}'),
	('2026-12-20 02:02:01.091+00', 9, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.delivered', '{"attempt":2,"providerId":"SMf1cb5f575ca04249ac61261c1d8e816c","status":"delivered"}'),
	('2026-12-20 02:02:01.125+00', 1, 1, 'msg_01MA8JYEH5ESQM6H6A00P49JWC', 'acme', 'message.accepted', '{"contactId":"con_c0409ad83a97e5b9b675721692c42e95","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('2026-12-20 02:02:01.125+00', 2, 1, 'msg_01MA8JYEH5ESQM6H6A00P49JWC', 'acme', 'message.deferred', '{"dueAt":1797944400000,"cause":"quiet_hours"}'),
	('2026-12-20 02:02:01.136+00', 3, 1, 'msg_01MA8JYEH5ESQM6H6A00P49JWC', 'acme', 'message.canceled', '{"reason":{"code":"canceled","providerCode":null},"key":"main"}'),
	('2026-12-20 02:02:01.148+00', 1, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'message.accepted', '{"contactId":"con_f83ce7e358668115b077746870e35279","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('2026-12-20 02:02:01.257+00', 2, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732124257,"overdueAt":1797732141257}'),
	('2026-12-20 02:02:01.267+00', 3, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM35a73e7b3f8a405b839ad6cc487874c8","status":"submitted"}'),
	('2026-12-20 02:02:01.267+00', 4, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM35a73e7b3f8a405b839ad6cc487874c8","status":"sent"}'),
	('2026-12-20 02:02:01.284+00', 1, 1, 'con_f83ce7e358668115b077746870e35279', 'acme', 'contact.unreachable', '{"cause":"landline","expiresAt":1800324121284}'),
	('2026-12-20 02:02:01.284+00', 5, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'message.attempt_failed', '{"attempt":1,"providerId":"SM35a73e7b3f8a405b839ad6cc487874c8","status":"undelivered","failure":{"class":"landline","providerCode":"30006"}}'),
	('2026-12-20 02:02:01.284+00', 6, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'message.undelivered', '{"reason":{"code":"landline","providerCode":"30006"}}'),
	('2026-12-20 02:02:01.299+00', 7, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.started', '{"trigger":"failed"}'),
	('2026-12-20 02:02:01.308+00', 8, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_started', '{"step":1,"channel":"email"}'),
	('2026-12-20 02:02:01.338+00', 9, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_stalled', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 02:02:02.824+00', 10, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_failed', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 02:02:02.846+00', 11, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:02:02.862+00', 12, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_deferred', '{"step":2,"channel":"voice","cause":"throttled","dueAt":1797732123625}'),
	('2026-12-20 02:02:02.913+00', 10, 1, 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'message.receipt_noted', '{"attempt":2,"providerId":"SMf1cb5f575ca04249ac61261c1d8e816c","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-20 02:02:03.642+00', 13, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:02:03.655+00', 14, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.call_placed', '{"step":2,"providerId":"CAb8357445e8a546dd9b19b7e90950433b"}'),
	('2026-12-20 02:02:03.671+00', 15, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.call_answered', '{"step":2}'),
	('2026-12-20 02:02:03.677+00', 16, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.call_acknowledged', '{"step":2}'),
	('2026-12-20 02:02:03.695+00', 17, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.call_ended', '{"step":2,"result":"answered"}'),
	('2026-12-20 02:02:03.704+00', 1, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'message.accepted', '{"contactId":"con_f83ce7e358668115b077746870e35279","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 02:02:03.704+00', 2, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 02:02:03.76+00', 18, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_succeeded', '{"step":2,"channel":"voice"}'),
	('2026-12-20 02:02:03.76+00', 19, 1, 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'fallback.step_skipped', '{"step":3,"channel":"email","cause":"not_needed"}'),
	('2026-12-20 02:02:03.76+00', 3, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 02:02:03.77+00', 4, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:02:03.785+00', 5, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CA6a0f2089c4e84046bb8267335081882c"}'),
	('2026-12-20 02:02:03.788+00', 6, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 02:02:03.803+00', 7, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.call_connected', '{"step":1}'),
	('2026-12-20 02:02:03.853+00', 8, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 02:02:03.915+00', 9, 1, 'msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 02:02:03.921+00', 1, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'message.accepted', '{"contactId":"con_f83ce7e358668115b077746870e35279","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 02:02:03.921+00', 2, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 02:02:03.954+00', 3, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 02:02:03.96+00', 4, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 02:02:03.971+00', 5, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CAadcf0b929bd14ba2b21c747bec2eb799"}'),
	('2026-12-20 02:02:03.975+00', 6, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 02:02:03.984+00', 7, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.call_unavailable', '{"step":1}'),
	('2026-12-20 02:02:03.993+00', 8, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 02:02:04.018+00', 1, 1, 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', 'message.accepted', '{"contactId":"con_0f5a5486a87a5375ac1c1cd689e00f84","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:02:04.04+00', 3, 1, 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM4a2d7c8848134f01ab77549f9e2c0f09","status":"submitted"}'),
	('2026-12-20 02:02:04.055+00', 9, 1, 'msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 02:02:04.071+00', 5, 1, 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM4a2d7c8848134f01ab77549f9e2c0f09","status":"delivered"}'),
	('2026-12-20 02:02:04.082+00', 1, 1, 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 'acme', 'message.accepted', '{"contactId":"con_ce33c12813d2d673f78f4371e31b07df","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:02:04.134+00', 2, 1, 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732127134,"overdueAt":1797732144134}'),
	('2026-12-20 02:02:04.141+00', 3, 1, 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM58989d1f30154c59b375c911f75f1193","status":"submitted"}'),
	('2026-12-20 02:02:04.157+00', 4, 1, 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM58989d1f30154c59b375c911f75f1193","status":"sent"}'),
	('2026-12-20 02:02:04.173+00', 5, 1, 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM58989d1f30154c59b375c911f75f1193","status":"delivered"}'),
	('2026-12-20 02:02:04.202+00', 1, 1, 'con_0f5a5486a87a5375ac1c1cd689e00f84', 'acme', 'consent.opted_in', '{"source":"api","givenAt":1797732124202,"key":"main"}'),
	('2026-12-20 02:02:04.214+00', 2, 1, 'con_0f5a5486a87a5375ac1c1cd689e00f84', 'acme', 'contact.limit_set', '{"dailyLimit":4,"key":"main"}'),
	('2026-12-20 02:02:04.308+00', 1, 1, 'inb_01MA8JYHMMJ88BT8T4TDSDQQWA', 'acme', 'inbound.received', '{"contactId":"con_f83ce7e358668115b077746870e35279","account":"acme-tw","providerId":"SMda0478abfdc14301a058d9ca92f05a0b","intent":"command","keyword":"ACK","inReplyTo":"msg_01MA8JYEHWCCJTAXCJKZBADN5S"}'),
	('2026-12-20 02:02:04.308+00', 2, 1, 'con_f83ce7e358668115b077746870e35279', 'acme', 'contact.reachable', '{}'),
	('2026-12-20 02:02:04.331+00', 1, 1, 'inb_01MA8JYHNBS2GEE229E6G8R4DN', 'acme', 'inbound.received', '{"contactId":"con_0f5a5486a87a5375ac1c1cd689e00f84","account":"acme-tw","providerId":"SM06bffbdd1ce54c058d2a41c1ed3ec162","intent":"maybe_stop","keyword":null,"inReplyTo":"msg_01MA8JYHBJXRDX27AN2QJ651MZ"}'),
	('2026-12-20 02:02:04.36+00', 2, 1, 'inb_01MA8JYHNBS2GEE229E6G8R4DN', 'acme', 'inbound.reviewed', '{"decision":"confirmed","key":"main"}'),
	('2026-12-20 02:02:04.36+00', 3, 1, 'con_0f5a5486a87a5375ac1c1cd689e00f84', 'acme', 'consent.opted_out', '{"source":"review","givenAt":1797732124331,"inboundId":"inb_01MA8JYHNBS2GEE229E6G8R4DN","key":"main"}'),
	('2026-12-20 02:02:04.372+00', 1, 1, 'inb_01MA8JYHPMBWA3WH5T4B46YB7V', 'acme', 'inbound.received', '{"contactId":"con_ce33c12813d2d673f78f4371e31b07df","account":"acme-tw","providerId":"SMb63c40246aac419190108f72be0d55a9","intent":"stop","keyword":null,"inReplyTo":"msg_01MA8JYHDJY4JJZ5YV09W6DZSX"}'),
	('2026-12-20 02:02:04.372+00', 1, 1, 'con_ce33c12813d2d673f78f4371e31b07df', 'acme', 'consent.opted_out', '{"source":"text","givenAt":1797732124370,"inboundId":"inb_01MA8JYHPMBWA3WH5T4B46YB7V"}'),
	('2026-12-20 02:02:04.381+00', 2, 1, 'con_ce33c12813d2d673f78f4371e31b07df', 'acme', 'contact.erased', '{"key":"main"}'),
	('2026-12-20 02:02:04.526+00', 1, 1, 'con_f7bd7b6f8bda00556a5650a4d102ad69', 'acme', 'consent.opted_out', '{"source":"import","givenAt":1797732124526,"importId":"imp_01MA8JYHQ9H3SK8HCRZMFPEKKR","key":"main"}'),
	('2026-12-20 02:02:04.031+00', 2, 1, 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732127031,"overdueAt":1797732144031}'),
	('2026-12-20 02:02:04.054+00', 4, 1, 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM4a2d7c8848134f01ab77549f9e2c0f09","status":"sent"}'),
	('2026-12-20 02:02:05.028+00', 1, 1, 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', 'message.accepted', '{"contactId":"con_cf0ffd6a1b3598dbd2b5baaa0f30156a","campaignId":"cmp_01MA8JYHXK6ZD3H0206WCMSWS2","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 02:02:05.074+00', 2, 1, 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732128074,"overdueAt":1797732145074}'),
	('2026-12-20 02:02:05.084+00', 3, 1, 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMf9a8b6abe9c44908b3bea59620b3cfd6","status":"submitted"}'),
	('2026-12-20 02:02:05.098+00', 4, 1, 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMf9a8b6abe9c44908b3bea59620b3cfd6","status":"sent"}'),
	('2026-12-20 02:02:05.113+00', 5, 1, 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMf9a8b6abe9c44908b3bea59620b3cfd6","status":"delivered"}'),
	('2026-12-20 02:02:05.166+00', 1, 1, 'act_01MA8JYJFEC0JAGET1BTD23W8Z', 'acme', 'action.webhook_retried', '{"key":"main","failureId":"whf_01MA8JYHVA15S49M6D8CBYZP08","endpoint":"whe_4f076b633608","eventId":"evt_con_ce33c12813d2d673f78f4371e31b07df_2"}'),
	('2026-12-20 02:02:05.349+00', 1, 1, 'act_01MA8JYJN51AH20XA52639NA75', 'acme', 'action.dead_letter_retried', '{"key":"main","deadLetter":"dlq_retry","topic":"send.normal","event":"evt_msg_01MA8JYJB4D5KJP1VGJ58MFN4Z_1"}'),
	('2026-12-20 02:02:05.363+00', 1, 1, 'act_01MA8JYJNKD194BG0GNWS17PW5', 'acme', 'action.dead_letter_dismissed', '{"key":"main","deadLetter":"dlq_dismiss","topic":"send.normal","event":"evt_msg_01MA8JYJB4D5KJP1VGJ58MFN4Z_1"}'),
	('2026-12-20 02:02:05.371+00', 1, 1, 'act_01MA8JYJNVW1QRT5818215C41B', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 02:02:05.389+00', 1, 1, 'act_01MA8JYJPDXAGJHCW6PNDQNBT1', 'acme', 'action.sender_resumed', '{"key":"main","sender":"held"}'),
	('2026-12-20 02:02:05.406+00', 1, 1, 'act_01MA8JYJPYDCWDRJG4DGT764M1', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 02:02:05.419+00', 1, 1, 'msg_01MA8JYJQBAJPRAYCFNYT7P6JR', 'acme', 'message.accepted', '{"contactId":"con_32c3c912d249e9c305a2bd9418efeede","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797732126417}');
INSERT INTO public.events VALUES
	('2026-12-20 02:02:06.553+00', 2, 1, 'msg_01MA8JYJQBAJPRAYCFNYT7P6JR', 'acme', 'message.expired', '{"reason":{"code":"expired","providerCode":null}}'),
	('2026-12-20 02:02:06.587+00', 1, 1, 'msg_01MA8JYKVVF85PV0DP2SKTHMGX', 'acme', 'message.accepted', '{"contactId":"con_410065e8388f446f3a79b6cf009ac317","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}');
INSERT INTO public.inbound VALUES
	('inb_01MA8JYHMMJ88BT8T4TDSDQQWA', 'acme', 'con_f83ce7e358668115b077746870e35279', 'acme-tw', 'SMda0478abfdc14301a058d9ca92f05a0b', 'command', 'ACK', 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', NULL, '2026-12-20 02:02:04.308+00'),
	('inb_01MA8JYHNBS2GEE229E6G8R4DN', 'acme', 'con_0f5a5486a87a5375ac1c1cd689e00f84', 'acme-tw', 'SM06bffbdd1ce54c058d2a41c1ed3ec162', 'maybe_stop', NULL, 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'confirmed', '2026-12-20 02:02:04.331+00'),
	('inb_01MA8JYHPMBWA3WH5T4B46YB7V', 'acme', 'con_ce33c12813d2d673f78f4371e31b07df', 'acme-tw', 'SMb63c40246aac419190108f72be0d55a9', 'stop', NULL, 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', NULL, '2026-12-20 02:02:04.372+00');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MA8JYCZHS723BV8WBWDSHB46.1', '2026-12-20 02:02:19.639+00', NULL, 0, 0, '["msg_01MA8JYCZHS723BV8WBWDSHB46"]'),
	('calls', 'msg_01MA8JYD74M07Z1NF34BKEY1SK.1', '2026-12-20 02:02:19.814+00', NULL, 0, 0, '["msg_01MA8JYD74M07Z1NF34BKEY1SK"]'),
	('calls', 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S.1', '2026-12-20 02:02:19.915+00', NULL, 0, 0, '["msg_01MA8JYDAQRHKXQZHPY6PXHK1S"]'),
	('calls', 'msg_01MA8JYDB47KF61NFBE90514EG.1', '2026-12-20 02:02:20.013+00', NULL, 0, 0, '["msg_01MA8JYDB47KF61NFBE90514EG"]'),
	('calls', 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S.2', '2026-12-20 02:02:21.059+00', NULL, 0, 0, '["msg_01MA8JYDAQRHKXQZHPY6PXHK1S"]'),
	('calls', 'msg_01MA8JYEHWCCJTAXCJKZBADN5S.1', '2026-12-20 02:02:21.257+00', NULL, 0, 0, '["msg_01MA8JYEHWCCJTAXCJKZBADN5S"]'),
	('calls', 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z.1', '2026-12-20 02:02:25.074+00', NULL, 0, 0, '["msg_01MA8JYJB4D5KJP1VGJ58MFN4Z"]'),
	('price:acme-tw', 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', '2026-12-20 02:03:02.917+00', NULL, 1, 1, NULL),
	('calls', 'msg_01MA8JYHBJXRDX27AN2QJ651MZ.1', '2026-12-20 02:02:24.031+00', NULL, 0, 0, '["msg_01MA8JYHBJXRDX27AN2QJ651MZ"]'),
	('calls', 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX.1', '2026-12-20 02:02:24.134+00', NULL, 0, 0, '["msg_01MA8JYHDJY4JJZ5YV09W6DZSX"]');
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:main', '{"bucket":{"fullAt":1797732125084,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"delivered":7,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":9,"used":{"startAt":1797732124639,"current":1,"previous":8},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797732125389,"open":null,"strikes":0,"delivered":0,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":0,"used":{"startAt":1797732124639,"current":1,"previous":8},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797732125389,"open":null,"strikes":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}');
INSERT INTO public.marks VALUES
	('place', '7721200651185345495 1 16416 postgres'),
	('webhook:acme:whe_4f076b633608', '1797732118937');
INSERT INTO public.messages VALUES
	('msg_01MA8JYD74M07Z1NF34BKEY1SK', 'acme', 'con_0684ce1f2313180d437af2734b9f38e0', NULL, 'delivered', NULL, '{"id":"msg_01MA8JYD74M07Z1NF34BKEY1SK","tenant":"acme","seq":6,"createdAt":1797732119780,"updatedAt":1797732119886,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732119814,"status":"delivered","reports":["?teleported","delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732122814,"overdueAt":1797732139814,"providerId":"SM7cb7f10d00d14256abbe2020b5297e39"}],"contactId":"con_0684ce1f2313180d437af2734b9f38e0","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732119886}'),
	('msg_01MA8JYCZHS723BV8WBWDSHB46', 'acme', 'con_2823393d24ef32125f9df7d7aa85f6e7', NULL, 'delivered', NULL, '{"id":"msg_01MA8JYCZHS723BV8WBWDSHB46","tenant":"acme","seq":5,"createdAt":1797732119537,"updatedAt":1797732119747,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732119639,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732122639,"overdueAt":1797732139639,"providerId":"MM6bf5cd0f732a490ab5c50223fc9a029b"}],"contactId":"con_2823393d24ef32125f9df7d7aa85f6e7","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold","deliveredAt":1797732119747}'),
	('msg_01MA8JYEH5ESQM6H6A00P49JWC', 'acme', 'con_c0409ad83a97e5b9b675721692c42e95', NULL, 'canceled', 'canceled', '{"id":"msg_01MA8JYEH5ESQM6H6A00P49JWC","tenant":"acme","seq":3,"createdAt":1797732121125,"updatedAt":1797732121136,"status":"canceled","reason":{"code":"canceled","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_c0409ad83a97e5b9b675721692c42e95","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('msg_01MA8JYDB47KF61NFBE90514EG', 'acme', 'con_4842313a6a291e8dd1c3541196a7e19d', NULL, 'failed', 'failed', '{"id":"msg_01MA8JYDB47KF61NFBE90514EG","tenant":"acme","seq":5,"createdAt":1797732119908,"updatedAt":1797732121054,"status":"failed","reason":{"code":"closed_unknown","providerCode":null},"dueAt":null,"attempts":[{"startedAt":1797732120013,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732123013,"overdueAt":1797732140013,"unknownAt":1797732120024,"held":true}],"contactId":"con_4842313a6a291e8dd1c3541196a7e19d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 'acme', 'con_9a94690f2d2d469550bb96a2857d2bbf', NULL, 'delivered', NULL, '{"id":"msg_01MA8JYDAQRHKXQZHPY6PXHK1S","tenant":"acme","seq":10,"createdAt":1797732119895,"updatedAt":1797732122913,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732119915,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732122915,"overdueAt":1797732139915,"unknownAt":1797732119933,"held":true},{"startedAt":1797732121059,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732124059,"overdueAt":1797732141059,"providerId":"SMf1cb5f575ca04249ac61261c1d8e816c","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_9a94690f2d2d469550bb96a2857d2bbf","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732121091}'),
	('msg_01MA8JYEHWCCJTAXCJKZBADN5S', 'acme', 'con_f83ce7e358668115b077746870e35279', NULL, 'undelivered', 'undelivered', '{"id":"msg_01MA8JYEHWCCJTAXCJKZBADN5S","tenant":"acme","seq":19,"createdAt":1797732121148,"updatedAt":1797732123760,"status":"undelivered","reason":{"code":"landline","providerCode":"30006"},"dueAt":null,"attempts":[{"startedAt":1797732121257,"status":"undelivered","reports":["sent","submitted","undelivered:30006"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732124257,"overdueAt":1797732141257,"providerId":"SM35a73e7b3f8a405b839ad6cc487874c8","failure":{"class":"landline","providerCode":"30006"}}],"chain":{"steps":[{"channel":"email","status":"failed","starts":{"count":1,"firstAt":1797732121308,"lastAt":1797732121308},"cause":"unavailable"},{"channel":"voice","status":"succeeded","starts":{"count":2,"firstAt":1797732122846,"lastAt":1797732123642},"account":"acme-tw","dueAt":1797732123625,"call":{"providerId":"CAb8357445e8a546dd9b19b7e90950433b","answered":true,"acknowledged":true,"ended":{"result":"answered","at":1797732123695}}},{"channel":"email","status":"skipped","cause":"not_needed"}],"trigger":"failed"},"contactId":"con_f83ce7e358668115b077746870e35279","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('msg_01MA8JYH1RCPXZTR3JWXDDAEBB', 'acme', 'con_f83ce7e358668115b077746870e35279', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8JYH1RCPXZTR3JWXDDAEBB","tenant":"acme","seq":9,"createdAt":1797732123704,"updatedAt":1797732123915,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797732123770,"lastAt":1797732123770},"account":"acme-tw","call":{"providerId":"CA6a0f2089c4e84046bb8267335081882c","answered":true,"connected":true,"ended":{"result":"answered","at":1797732123915}}}],"trigger":"suppressed"},"contactId":"con_f83ce7e358668115b077746870e35279","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8JYH8H8XKTZ60E8P1SZKDR', 'acme', 'con_f83ce7e358668115b077746870e35279', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8JYH8H8XKTZ60E8P1SZKDR","tenant":"acme","seq":9,"createdAt":1797732123921,"updatedAt":1797732124055,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797732123960,"lastAt":1797732123960},"account":"acme-tw","call":{"providerId":"CAadcf0b929bd14ba2b21c747bec2eb799","answered":true,"unavailable":true,"ended":{"result":"answered","at":1797732123993}}}],"trigger":"suppressed"},"contactId":"con_f83ce7e358668115b077746870e35279","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 'acme', 'con_ce33c12813d2d673f78f4371e31b07df', NULL, 'delivered', NULL, '{"id":"msg_01MA8JYHDJY4JJZ5YV09W6DZSX","tenant":"acme","seq":5,"createdAt":1797732124082,"updatedAt":1797732124173,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732124134,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732127134,"overdueAt":1797732144134,"providerId":"SM58989d1f30154c59b375c911f75f1193"}],"contactId":"con_ce33c12813d2d673f78f4371e31b07df","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732124173}'),
	('msg_01MA8JYHBJXRDX27AN2QJ651MZ', 'acme', 'con_0f5a5486a87a5375ac1c1cd689e00f84', NULL, 'delivered', NULL, '{"id":"msg_01MA8JYHBJXRDX27AN2QJ651MZ","tenant":"acme","seq":5,"createdAt":1797732124018,"updatedAt":1797732124071,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732124031,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732127031,"overdueAt":1797732144031,"providerId":"SM4a2d7c8848134f01ab77549f9e2c0f09"}],"contactId":"con_0f5a5486a87a5375ac1c1cd689e00f84","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732124071}'),
	('msg_01MA8JYJQBAJPRAYCFNYT7P6JR', 'acme', 'con_32c3c912d249e9c305a2bd9418efeede', NULL, 'expired', 'expired', '{"id":"msg_01MA8JYJQBAJPRAYCFNYT7P6JR","tenant":"acme","seq":2,"createdAt":1797732125419,"updatedAt":1797732126553,"status":"expired","reason":{"code":"expired","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_32c3c912d249e9c305a2bd9418efeede","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797732126417}'),
	('msg_01MA8JYKVVF85PV0DP2SKTHMGX', 'acme', 'con_410065e8388f446f3a79b6cf009ac317', NULL, 'queued', NULL, '{"id":"msg_01MA8JYKVVF85PV0DP2SKTHMGX","tenant":"acme","seq":1,"createdAt":1797732126587,"updatedAt":1797732126587,"status":"queued","reason":null,"dueAt":1797732126587,"attempts":[],"contactId":"con_410065e8388f446f3a79b6cf009ac317","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}'),
	('msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 'acme', 'con_cf0ffd6a1b3598dbd2b5baaa0f30156a', 'cmp_01MA8JYHXK6ZD3H0206WCMSWS2', 'delivered', NULL, '{"id":"msg_01MA8JYJB4D5KJP1VGJ58MFN4Z","tenant":"acme","seq":5,"createdAt":1797732125028,"updatedAt":1797732125113,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797732125074,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797732128074,"overdueAt":1797732145074,"providerId":"SMf9a8b6abe9c44908b3bea59620b3cfd6"}],"contactId":"con_cf0ffd6a1b3598dbd2b5baaa0f30156a","campaignId":"cmp_01MA8JYHXK6ZD3H0206WCMSWS2","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797732125113}');
INSERT INTO public.provider_messages VALUES
	('MM6bf5cd0f732a490ab5c50223fc9a029b', 'acme-tw', 'msg_01MA8JYCZHS723BV8WBWDSHB46', 1),
	('SM7cb7f10d00d14256abbe2020b5297e39', 'acme-tw', 'msg_01MA8JYD74M07Z1NF34BKEY1SK', 1),
	('SMf1cb5f575ca04249ac61261c1d8e816c', 'acme-tw', 'msg_01MA8JYDAQRHKXQZHPY6PXHK1S', 2),
	('SM35a73e7b3f8a405b839ad6cc487874c8', 'acme-tw', 'msg_01MA8JYEHWCCJTAXCJKZBADN5S', 1),
	('SM4a2d7c8848134f01ab77549f9e2c0f09', 'acme-tw', 'msg_01MA8JYHBJXRDX27AN2QJ651MZ', 1),
	('SM58989d1f30154c59b375c911f75f1193', 'acme-tw', 'msg_01MA8JYHDJY4JJZ5YV09W6DZSX', 1),
	('SMf9a8b6abe9c44908b3bea59620b3cfd6', 'acme-tw', 'msg_01MA8JYJB4D5KJP1VGJ58MFN4Z', 1);
INSERT INTO public.rollups VALUES
	(60000, 'acme', 1797732060000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(3600000, 'acme', 1797732000000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(60000, 'acme', 1797732060000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 2, 2, 30300),
	(60000, 'acme', 1797732120000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(3600000, 'acme', 1797732000000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(60000, 'acme', 1797732060000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(86400000, 'acme', 1797724800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(3600000, 'acme', 1797732000000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(60000, 'acme', 1797732120000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(86400000, 'acme', 1797724800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 4, 4, 46900),
	(60000, 'acme', 1797732120000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(86400000, 'acme', 1797724800000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(3600000, 'acme', 1797732000000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8JYHXK6ZD3H0206WCMSWS2', 1, 1, 1, 8300),
	(3600000, 'acme', 1797732000000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 4, 4, 46900),
	(86400000, 'acme', 1797724800000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8JYHXK6ZD3H0206WCMSWS2', 1, 1, 1, 8300),
	(60000, 'acme', 1797732120000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8JYHXK6ZD3H0206WCMSWS2', 1, 1, 1, 8300),
	(60000, 'acme', 1797732120000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 2, 2, 16600),
	(60000, 'acme', 1797732120000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797732000000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(60000, 'acme', 1797732120000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-20 02:02:06.587+00', 1, 'msg_01MA8JYKVVF85PV0DP2SKTHMGX', 'con_410065e8388f446f3a79b6cf009ac317', 'acme', 'held', 'normal', NULL);
INSERT INTO public.uploads VALUES
	('imp_01MA8JYHQ9H3SK8HCRZMFPEKKR', 'acme', 'opt_outs', NULL, 1, 'completed', NULL, 'main', NULL, '926ee742f8ca1072ca5173c238c2c415', 32, 3, 3, 1, 1, 0, '', true, '2026-12-20 02:02:04.413+00', '2026-12-20 02:02:04.536+00'),
	('cmp_01MA8JYHXK6ZD3H0206WCMSWS2', 'acme', 'campaign', NULL, 2, 'completed', NULL, 'main', NULL, '9d737a60a5590568bb8a9e9476e03dc9', 28, 2, 2, 1, 0, 0, '', true, '2026-12-20 02:02:04.624+00', '2026-12-20 02:02:05.052+00');
INSERT INTO public.webhook_failures VALUES
	('2026-12-20 02:02:05.276+00', 2, 'whf_01MA8JYJJWYYW46V2KJ5JHNYGE', 'acme', 'whe_4f076b633608', 'evt_con_ce33c12813d2d673f78f4371e31b07df_2', '{"id":"evt_con_ce33c12813d2d673f78f4371e31b07df_2","type":"contact.erased","version":1,"tenant":"acme","stream":"con_ce33c12813d2d673f78f4371e31b07df","sequence":2,"occurred_at":"2026-12-20T02:02:04.381Z","data":{"key":"main"}}', 'ECONNREFUSED');
SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 5, true);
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
