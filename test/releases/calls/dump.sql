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
WITH (fillfactor='30');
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
CREATE TABLE public.messages (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant text NOT NULL COLLATE pg_catalog."C",
    contact_id text NOT NULL COLLATE pg_catalog."C",
    campaign_id text COLLATE pg_catalog."C",
    status text NOT NULL,
    trouble text COLLATE pg_catalog."C",
    state json NOT NULL
)
WITH (fillfactor='30');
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
INSERT INTO public.calls VALUES
	('cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'con_38f6d0e505513778a7b64c5ec9192c6e', 'acme-tx', 'v3:b8c6fe55-9c7b-4096-87a4-70d8bafa6c24', 14000, '{"id":"cal_01MAC37XFW6WYNZVQGM3EZZ9QC","tenant":"acme","seq":8,"createdAt":1797849871868,"updatedAt":1797849871942,"direction":"inbound","account":"acme-tx","providerId":"v3:b8c6fe55-9c7b-4096-87a4-70d8bafa6c24","contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"},"caller":{"providerId":"v3:b8c6fe55-9c7b-4096-87a4-70d8bafa6c24","answeredAt":1797849871913,"ending":{"at":1797849871940,"result":"answered","cause":"normal_clearing","sipCode":200}},"callee":{"providerId":"v3:a2624640-9007-464e-9d54-1811198d7b03","ending":{"at":1797849871899,"result":"busy","cause":"user_busy","sipCode":486}},"spokenAt":1797849871929,"summary":{"result":"busy","cause":"user_busy","sipCode":486,"seconds":0,"cost":{"micros":14000,"currency":"USD"},"at":1797849871940}}'),
	('cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', 'con_9c8de4383b45b9c56115df1b059102da', 'acme-tx', 'v3:ae32e2e2-2cbe-4b9a-815a-00d33397f241', 0, '{"id":"cal_01MAC37X1N5KVN8M23JE8R3C77","tenant":"acme","seq":5,"createdAt":1797849871413,"updatedAt":1797849871448,"direction":"outbound","account":"acme-tx","providerId":"v3:ae32e2e2-2cbe-4b9a-815a-00d33397f241","contactId":"con_9c8de4383b45b9c56115df1b059102da","decision":"refused","reason":"premium_number","action":"say","minutePrice":{"micros":0,"currency":"USD"},"caller":{"providerId":"v3:ae32e2e2-2cbe-4b9a-815a-00d33397f241","answeredAt":1797849871424,"ending":{"at":1797849871448,"result":"answered","cause":"normal_clearing","sipCode":200}},"callee":{},"spokenAt":1797849871439,"summary":{"result":"announced","cause":"normal_clearing","sipCode":200,"seconds":0,"cost":{"micros":0,"currency":"USD"},"at":1797849871448}}'),
	('cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'con_38f6d0e505513778a7b64c5ec9192c6e', 'acme-tx', 'v3:963435c0-5b7f-46e3-a5e8-56cf1595d3d3', 14000, '{"id":"cal_01MAC37MKV8S18XF8VNZJS818R","tenant":"acme","seq":7,"createdAt":1797849862779,"updatedAt":1797849863070,"direction":"outbound","account":"acme-tx","providerId":"v3:963435c0-5b7f-46e3-a5e8-56cf1595d3d3","contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"},"caller":{"providerId":"v3:963435c0-5b7f-46e3-a5e8-56cf1595d3d3","ending":{"at":1797849863070,"result":"answered","cause":"normal_clearing","sipCode":200}},"callee":{"providerId":"v3:37d052f8-3fd4-4e07-8459-bc497a84abb3","answeredAt":1797849862908,"ending":{"at":1797849863047,"result":"answered","cause":"normal_clearing","sipCode":200}},"connectedAt":1797849862957,"summary":{"result":"answered","cause":"normal_clearing","sipCode":200,"seconds":0,"cost":{"micros":14000,"currency":"USD"},"at":1797849863070}}'),
	('cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'con_6036e2f3e5bd6ee4996b0e4b0d07c9d6', 'acme-tx', 'v3:78119d7d-7a7e-43ef-898e-79189ccd40b1', 14000, '{"id":"cal_01MAC37N1X3R53RAWD839917H1","tenant":"acme","seq":6,"createdAt":1797849863229,"updatedAt":1797849871324,"direction":"outbound","account":"acme-tx","providerId":"v3:78119d7d-7a7e-43ef-898e-79189ccd40b1","contactId":"con_6036e2f3e5bd6ee4996b0e4b0d07c9d6","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"},"caller":{"providerId":"v3:78119d7d-7a7e-43ef-898e-79189ccd40b1","answeredAt":1797849871293,"ending":{"at":1797849871324,"result":"answered","cause":"normal_clearing","sipCode":200}},"callee":{},"dialLostAt":1797849871283,"spokenAt":1797849871313,"summary":{"result":"unknown","cause":"normal_clearing","sipCode":200,"seconds":0,"cost":{"micros":14000,"currency":"USD"},"at":1797849871324}}'),
	('cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'con_38f6d0e505513778a7b64c5ec9192c6e', 'acme-tw', 'CA71f8750076314eaaa4b2d43bcaf550b1', 14000, '{"id":"cal_01MAC37X8GDRFEN75C4SF3ZRAQ","tenant":"acme","seq":6,"createdAt":1797849871632,"updatedAt":1797849871695,"direction":"inbound","account":"acme-tw","providerId":"CA71f8750076314eaaa4b2d43bcaf550b1","contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"},"caller":{"providerId":"CA71f8750076314eaaa4b2d43bcaf550b1","ending":{"at":1797849871693,"result":"answered","cause":"completed","sipCode":200,"seconds":1}},"callee":{"providerId":"CA76bfaa7373aa4a5db9be9ae20f98efc6","ending":{"at":1797849871661,"result":"busy","cause":"busy","sipCode":486,"seconds":0}},"summary":{"result":"busy","cause":"busy","sipCode":486,"seconds":1,"cost":{"micros":14000,"currency":"USD"},"at":1797849871693},"messageId":"msg_01MAC37XAFBX0RG8BX0RFHCHE4"}');
INSERT INTO public.contacts VALUES
	('con_6036e2f3e5bd6ee4996b0e4b0d07c9d6', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0}'),
	('con_9c8de4383b45b9c56115df1b059102da', 'acme', 'none', NULL, '{}'),
	('con_38f6d0e505513778a7b64c5ec9192c6e', 'acme', 'none', '{"id":"con_38f6d0e505513778a7b64c5ec9192c6e","tenant":"acme","seq":1,"consent":"none","consentAt":null,"unreachableUntil":null,"line":{"type":"mobile","checkedAt":1797849862659,"seq":1}}', '{"day":"2026-12-21","sent":2,"replies":0,"textedBackAt":1797849871695,"sender":"main","lastMessageId":"msg_01MAC37XAFBX0RG8BX0RFHCHE4"}');
INSERT INTO public.contents VALUES
	('set_01MAC37MB0ACKE7CREMBG3KD3W', 'acme', '\x2b7cc6e1cf9f1c2ba5001b3178d3ecfe4f43e3eace64f5e79950282cba07b8cb9088ab0da5a601d5d39aa881f12ff4dc931c19152fba05076d63adba6a23ece2a647d547cff05033af9cdbefff22a722accda9292c764d5a481f6e09c7021cfd5ac7ee6c514d0c5de1df0c7828413aa03161b1066a13275b80c511694dda4c406a5fa6382462e5d9f4afdbd47f78f2cb177b53755ec7b11496c3b9abb60e1d2c2e4b40318e1329b763c0436baae49872d08fcd787fb283b49fe244ae2e0fbf1493687a28d54fa6ac7efce0bdc00a7be9cd83d068abae1e6b9025279d059c559d812ef39bd95ec9587c45d79f06a507f1b0ba7ef64c8ac8a8a0baad44cfa15bcce05d12be739b57b92120b1f4a47235083001240dd4fa424ca42bef2226f8378fe1d10e6ddce7507c469b7d0f0580b7a48fa1639c465d04d90fb556c073e5af676465418b47f5221c0356b3110feb61559a88260972183ab1c56d1d603c55af35ce335dd8cbf1e784bc95f802f43855f2144d4a9d230dc289b22e056c1a8733db0febb18f9404a9ec0075450cb831da10290228e83160e0288a1a59b8ace8448d19229b5e061425dda3bdf9edf40ca3b5c8b99da12f9094f38c23e16faaca341c3290aff7067ee2a6dfd52bb2ee6cc0c8ddc837948fa729197d84317e3927b692e126debfba7990980613fe745736fadfa7749f647cc9e8b621599df6a8cc156cdd2100d11772ad160012ede6b5ce64a4244965046627695c9b9db428354f0a910026de28b0fbbc0eff37f7a4ef9651ee22a7d6fd58e13f4c92e7d55be2572017973a2e51aea842d3f110ac22a748150ccc7727409c3288152a8d9cf28eaa9393bf86f2df3bab7d321097d2b69bc7b62b2e0e19b02323048f6b17d5b2981bc24535b5b1704bb3bc3881e5edb98005d6cd130a48be6e75165e62a84c10a78f2d36b22dae0145c8a9b67e5b8985a750d5788aecdf05779f5061d89c57b1a7d428502c526479a2af88f0df8898341eb83eb0c70de2babcebc31626cf34876368df6fe445656d0f47e1a13db7408b8c9c0cdb1b7e38f9d2199854806ba96b83a3c6d20841bf4089ed346d418077a6d49445c9303ce0a2d17d7408edda5108783b5813a827e3c5c4ddbca2dd6e7d70879ee3cfaae58cff9efdb309796fb36521affbe1743b1881095a0ff9a97c6f8f72d71aab4dd4a59ac340e9527f680e27eabba00b1a5dea92884d53d1086ce26957b68a589ef5e5bda34df85640cd8caefeb0eb2bb85c0fa9980a46a9769d946996b51da33b9363c7c7f10ab818a63f029943d001aa094d5fe44d76d39d100edb10f678779151ccb6e5c65e0f687978e68945db3eddf65ab1c96202173bcc05e74af0bf1823551edcbfe1c64c60cb0d795536c393fb74541647673b1957bb3759ba6a45ff33f3efde05eebeb6b99e8e1c79de00dd7e78df229dfd8fe4a02174fbc5d903e5a6fb8e2f85518edf1b59bd0f1e9423129bede03041a6c105cded73abe373c022e72a28a1e480bffd5364c9f66e0c3b2dc3b301551605b2f267124abd32050f911e37ae0b7f2882623a6048c531254d730d02a360e00af0770acb50c170546915fb64a25aacd265067fba5c090dc4c6a52b16f2b2a05ff9226cb6edc9af8926446ebc2e83'),
	('con_38f6d0e505513778a7b64c5ec9192c6e:1', 'acme', '\x2b7cc6e1949ed336ac6814c11060f22cfca00ad917df1e504442420a5950d5d01ff0dce5ad615adc0b5dec0a7b5b33a9723ebdd51dafaa5bd214b2bcafe48787'),
	('cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', '\x2b7cc6e1ea77bd6867111b8a777bb50a5e7781c30b94770d9c456982a4b1e21cac32c08e3d010db17d6e68eb6f3c781c66dbc89758b160c25b24aea55571219a06beb3356adc8b8de5d2bbea4274219cae5499d93d519e39dddbc7685663d6fddcbbbef481a10467dbf947bdc778fd8d8dc3a4a061bdf1186a32ac7f1739'),
	('cal_01MAC37N1X3R53RAWD839917H1', 'acme', '\x2b7cc6e1710203bf17b2dd8a3d6ed9f6610ff2eb735b22e78d2a7fa25ab706cf4ad698f11d9e56d550a9aba9a461281150f96ff6560e16f0a3fa4f77e4286b045ef8fd61921e681256aaf13b19d6a439e6de371807f18a608aa3b1a75ce6bc9a4bdeba400cc986eed2a1549a11b6770a9ea1376b82c30bcec60b0bcc117b'),
	('cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', '\x2b7cc6e14d936bdcecd3ca0ab0bb30151ce6a359b1d603869905bfa216efd9a168474547d340fde3306e9f2af49467c6702dff57ce775827ec5d800faab655f836a5d25e02c3afc734d3bcd682141f78fff1b745ced54b1e31f016645190dc1dd513424fddafbe989e570be06afa4ebaf2416915094a6c8108a216ee0d469380ccd7'),
	('cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', '\x2b7cc6e1e2fc3e5fddf5a2d414f447616e2a9e9f48cce2957259c3a587e38f8832f42ffffc986a3c033a6705d82c91c56d87866f1c675c03beddf2be0c68d37d9eb90ef645514c550bf1cf3612a33c17cc5acea4ebe9b832444a110fcceb757fb63376aa80686bd00209e1781f154edf976a7de7d195814930dc73454a78a69ca512db36cdce9a82e3cd7be5a6f3e8f24bfc9f96298088ac720a55c8'),
	('msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', '\x2b7cc6e144f2e326ae3b078908d43f2db162fe78ffc3979f845c5d0ec3764500d473002753cc2783d941b1cc1161a490f1e17bc96aa4a957410b806480c0bf9d22b5a5595faf20599ed2abd6a7'),
	('cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', '\x2b7cc6e1a9c6ac83bbb1a1d2e5427210072e4423fdbb0413a6e8ae00b7c168b076df1008d3512b5f4548ea995a2b29f8a890196d5f204dde61b6a67a050407b18abcea50af2dbcea71fd5865ce3574abaf0364dc37639401106cb727a60b9025ec4bcb2b714027d4cfb6406520868b4d4598d098ca850252d8a57dac23a5c083253d0744fa07aa077a793d5531b0b55f727c0b2b580333ff0fdc161b'),
	('msg_01MAC37XQZXPPCXAGFT254AE5P', 'acme', '\x2b7cc6e13b63d5de44f6d8be06a55ef2dbfe7322e1c14fa0c32ffb55b4c3929ec17553a866dbf88d1ab94ebeadfe09e3579817f798ecd5c3628aaeb2393c1fcad857e41abc9e3940dbd3c0e0');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e160763c432f38387623b0ca2204738a4a79769311733d654b681b41921b4de3e23ab3908363d8c341469be8f3f253ad653b4114947711a8fd52b8e765');
INSERT INTO public.events VALUES
	('2026-12-21 10:44:22.496+00', 1, 1, 'act_01MAC37MB0ACKE7CREMBG3KD3X', 'acme', 'action.call_rules_changed', '{"key":"main","rules":1}'),
	('2026-12-21 10:44:22.659+00', 1, 1, 'con_38f6d0e505513778a7b64c5ec9192c6e', 'acme', 'contact.looked_up', '{"lineType":"mobile","cost":{"micros":8000,"currency":"USD"}}'),
	('2026-12-21 10:44:22.779+00', 1, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.started', '{"direction":"outbound","account":"acme-tx","providerId":"v3:963435c0-5b7f-46e3-a5e8-56cf1595d3d3","contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:22.877+00', 2, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.ringing', '{"providerId":"v3:37d052f8-3fd4-4e07-8459-bc497a84abb3"}'),
	('2026-12-21 10:44:22.908+00', 3, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.leg_answered', '{"leg":"callee"}'),
	('2026-12-21 10:44:22.957+00', 4, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.connected', '{}'),
	('2026-12-21 10:44:23.047+00', 5, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.leg_ended', '{"leg":"callee","result":"answered","cause":"normal_clearing","sipCode":200}'),
	('2026-12-21 10:44:23.07+00', 6, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.leg_ended', '{"leg":"caller","result":"answered","cause":"normal_clearing","sipCode":200}'),
	('2026-12-21 10:44:23.07+00', 7, 1, 'cal_01MAC37MKV8S18XF8VNZJS818R', 'acme', 'call.ended', '{"result":"answered","cause":"normal_clearing","sipCode":200,"seconds":0,"cost":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:23.229+00', 1, 1, 'cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'call.started', '{"direction":"outbound","account":"acme-tx","providerId":"v3:78119d7d-7a7e-43ef-898e-79189ccd40b1","contactId":"con_6036e2f3e5bd6ee4996b0e4b0d07c9d6","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:31.283+00', 2, 1, 'cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'call.dial_lost', '{}'),
	('2026-12-21 10:44:31.293+00', 3, 1, 'cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'call.leg_answered', '{"leg":"caller"}'),
	('2026-12-21 10:44:31.313+00', 4, 1, 'cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'call.spoken', '{}'),
	('2026-12-21 10:44:31.324+00', 5, 1, 'cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'call.leg_ended', '{"leg":"caller","result":"answered","cause":"normal_clearing","sipCode":200}'),
	('2026-12-21 10:44:31.324+00', 6, 1, 'cal_01MAC37N1X3R53RAWD839917H1', 'acme', 'call.ended', '{"result":"unknown","cause":"normal_clearing","sipCode":200,"seconds":0,"cost":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:31.413+00', 1, 1, 'cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', 'call.started', '{"direction":"outbound","account":"acme-tx","providerId":"v3:ae32e2e2-2cbe-4b9a-815a-00d33397f241","contactId":"con_9c8de4383b45b9c56115df1b059102da","decision":"refused","reason":"premium_number","action":"say","minutePrice":{"micros":0,"currency":"USD"}}'),
	('2026-12-21 10:44:31.424+00', 2, 1, 'cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', 'call.leg_answered', '{"leg":"caller"}'),
	('2026-12-21 10:44:31.439+00', 3, 1, 'cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', 'call.spoken', '{}'),
	('2026-12-21 10:44:31.448+00', 4, 1, 'cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', 'call.leg_ended', '{"leg":"caller","result":"answered","cause":"normal_clearing","sipCode":200}'),
	('2026-12-21 10:44:31.448+00', 5, 1, 'cal_01MAC37X1N5KVN8M23JE8R3C77', 'acme', 'call.ended', '{"result":"announced","cause":"normal_clearing","sipCode":200,"seconds":0,"cost":{"micros":0,"currency":"USD"}}'),
	('2026-12-21 10:44:31.632+00', 1, 1, 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'call.started', '{"direction":"inbound","account":"acme-tw","providerId":"CA71f8750076314eaaa4b2d43bcaf550b1","contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:31.658+00', 2, 1, 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'call.ringing', '{"providerId":"CA76bfaa7373aa4a5db9be9ae20f98efc6"}'),
	('2026-12-21 10:44:31.661+00', 3, 1, 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'call.leg_ended', '{"leg":"callee","result":"busy","cause":"busy","sipCode":486,"seconds":0}'),
	('2026-12-21 10:44:31.693+00', 4, 1, 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'call.leg_ended', '{"leg":"caller","result":"answered","cause":"completed","sipCode":200,"seconds":1}'),
	('2026-12-21 10:44:31.693+00', 5, 1, 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'call.ended', '{"result":"busy","cause":"busy","sipCode":486,"seconds":1,"cost":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:31.695+00', 6, 1, 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', 'acme', 'call.texted_back', '{"messageId":"msg_01MAC37XAFBX0RG8BX0RFHCHE4"}'),
	('2026-12-21 10:44:31.695+00', 1, 1, 'msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', 'message.accepted', '{"contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"main"}'),
	('2026-12-21 10:44:31.716+00', 2, 1, 'msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849874716,"overdueAt":1797849891716}'),
	('2026-12-21 10:44:31.731+00', 3, 1, 'msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMed8c38a97a8a40bca215edaaa1d5e940","status":"submitted"}'),
	('2026-12-21 10:44:31.731+00', 4, 1, 'msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMed8c38a97a8a40bca215edaaa1d5e940","status":"sent"}'),
	('2026-12-21 10:44:31.759+00', 5, 1, 'msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMed8c38a97a8a40bca215edaaa1d5e940","status":"delivered"}'),
	('2026-12-21 10:44:31.868+00', 1, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.started', '{"direction":"inbound","account":"acme-tx","providerId":"v3:b8c6fe55-9c7b-4096-87a4-70d8bafa6c24","contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","decision":"allowed","reason":null,"action":"dial","minutePrice":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:31.889+00', 2, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.ringing', '{"providerId":"v3:a2624640-9007-464e-9d54-1811198d7b03"}'),
	('2026-12-21 10:44:31.899+00', 3, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.leg_ended', '{"leg":"callee","result":"busy","cause":"user_busy","sipCode":486}'),
	('2026-12-21 10:44:31.913+00', 4, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.leg_answered', '{"leg":"caller"}'),
	('2026-12-21 10:44:31.929+00', 5, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.spoken', '{}'),
	('2026-12-21 10:44:31.94+00', 6, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.leg_ended', '{"leg":"caller","result":"answered","cause":"normal_clearing","sipCode":200}'),
	('2026-12-21 10:44:31.94+00', 7, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.ended', '{"result":"busy","cause":"user_busy","sipCode":486,"seconds":0,"cost":{"micros":14000,"currency":"USD"}}'),
	('2026-12-21 10:44:31.942+00', 8, 1, 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', 'acme', 'call.text_skipped', '{"reason":"already_texted"}'),
	('2026-12-21 10:44:32.085+00', 1, 1, 'act_01MAC37XPNZJ4J4A83ZGFCN6ZZ', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-21 10:44:32.127+00', 1, 1, 'msg_01MAC37XQZXPPCXAGFT254AE5P', 'acme', 'message.accepted', '{"contactId":"con_a4e9bf5efcc7859381aa417e92ed97bb","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","key":"main"}');
INSERT INTO public.jobs VALUES
	('call_watch:acme-tx', 'cal_01MAC37N1X3R53RAWD839917H1', '2026-12-21 10:44:35.293+00', NULL, 6, 3, NULL),
	('call_watch:acme-tx', 'cal_01MAC37X1N5KVN8M23JE8R3C77', '2026-12-21 10:44:35.413+00', NULL, 2, 0, NULL),
	('call_watch:acme-tw', 'cal_01MAC37X8GDRFEN75C4SF3ZRAQ', '2026-12-21 10:44:35.632+00', NULL, 2, 0, NULL),
	('calls', 'msg_01MAC37XAFBX0RG8BX0RFHCHE4.1', '2026-12-21 10:44:52+00', NULL, 0, 0, '["msg_01MAC37XAFBX0RG8BX0RFHCHE4"]'),
	('call_watch:acme-tx', 'cal_01MAC37XFW6WYNZVQGM3EZZ9QC', '2026-12-21 10:44:35.868+00', NULL, 4, 0, NULL);
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":1,"servedAtTurn":0,"used":{"startAt":1797849871716,"current":1,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"lastSentAt":1797849871716,"lastWebhookAt":1797849871940}'),
	('sender:main', '{"bucket":{"fullAt":1797849871726,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":1,"delivered":1,"undelivered":0},"paused":false,"turns":1,"servedAtTurn":1,"used":{"startAt":1797849871716,"current":1,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":100,"lastSentAt":1797849871716}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.lookup_charges VALUES
	('acme', 'lkp_01MAC37MG3F8NPJ5DT4GD4AJCG', 8000);
INSERT INTO public.managed_settings VALUES
	('acme', 'set_01MAC37MB0ACKE7CREMBG3KD3W');
INSERT INTO public.marks VALUES
	('tenants', 'acme'),
	('place', '7721706348816458963 1 16412 postgres');
INSERT INTO public.messages VALUES
	('msg_01MAC37XAFBX0RG8BX0RFHCHE4', 'acme', 'con_38f6d0e505513778a7b64c5ec9192c6e', NULL, 'delivered', NULL, '{"id":"msg_01MAC37XAFBX0RG8BX0RFHCHE4","tenant":"acme","seq":5,"createdAt":1797849871695,"updatedAt":1797849871759,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849871716,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849874716,"overdueAt":1797849891716,"providerId":"SMed8c38a97a8a40bca215edaaa1d5e940"}],"contactId":"con_38f6d0e505513778a7b64c5ec9192c6e","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"main","deliveredAt":1797849871759}'),
	('msg_01MAC37XQZXPPCXAGFT254AE5P', 'acme', 'con_a4e9bf5efcc7859381aa417e92ed97bb', NULL, 'queued', NULL, '{"id":"msg_01MAC37XQZXPPCXAGFT254AE5P","tenant":"acme","seq":1,"createdAt":1797849872127,"updatedAt":1797849872127,"status":"queued","reason":null,"dueAt":1797849872127,"attempts":[],"contactId":"con_a4e9bf5efcc7859381aa417e92ed97bb","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","key":"main"}');
INSERT INTO public.provider_messages VALUES
	('SMed8c38a97a8a40bca215edaaa1d5e940', 'acme-tw', 'msg_01MAC37XAFBX0RG8BX0RFHCHE4', 1);
INSERT INTO public.rollup_deltas VALUES
	('acme', 1797849840000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0);
INSERT INTO public.rollups VALUES
	(3600000, 'acme', 1797847200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	(60000, 'acme', 1797849840000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	(86400000, 'acme', 1797811200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300);
INSERT INTO public.send_queue VALUES
	('2026-12-21 10:44:32.127+00', 1, 'msg_01MAC37XQZXPPCXAGFT254AE5P', 'con_a4e9bf5efcc7859381aa417e92ed97bb', 'acme', 'held', 'normal', NULL);
INSERT INTO public.textrail_migrations VALUES
	(0, '2026-12-21 10:44:20.8148+00'),
	(1, '2026-12-21 10:44:20.8148+00'),
	(2, '2026-12-21 10:44:20.8148+00'),
	(3, '2026-12-21 10:44:20.8148+00'),
	(4, '2026-12-21 10:44:20.8148+00'),
	(5, '2026-12-21 10:44:20.8148+00'),
	(6, '2026-12-21 10:44:20.8148+00');
SELECT pg_catalog.setval('public.outbox_id_seq', 2, true);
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
