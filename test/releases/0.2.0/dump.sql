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
	('con_e207f47b83cef77213cc96c22636340c', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVAWW446JBEVXQQSPDN10"}'),
	('con_72dd4f8ea85ba4855c58cd29a821e68a', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVB22REHRARSH8W71NXRC"}'),
	('con_7ba860a2776b4a90cc982a38d6ce6778', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVB6B7K8E3C395195RBNF"}'),
	('con_9142589edf9fe75f6d8a16778ce59002', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVB628GN07FKM66QX3ASB"}'),
	('con_8766d7754376938efdbe99c6c6a46711', 'acme', 'none', '{"id":"con_8766d7754376938efdbe99c6c6a46711","tenant":"acme","seq":2,"consent":"none","consentAt":null,"unreachableUntil":null}', '{"day":"2026-12-21","sent":4,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVBNKZYY10GWNYEZSS0M3"}'),
	('con_81e290f4bc8c8463ee8ed2f401427d38', 'acme', 'opted_out', '{"id":"con_81e290f4bc8c8463ee8ed2f401427d38","tenant":"acme","seq":3,"consent":"opted_out","consentAt":1797879872461,"unreachableUntil":null}', '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVENA9XHEEE5S8YZYY5MX"}'),
	('con_3553473ad4781637fea6b4e9abf9677b', 'acme', 'opted_out', '{"id":"con_3553473ad4781637fea6b4e9abf9677b","tenant":"acme","seq":2,"consent":"opted_out","consentAt":1797879872483,"unreachableUntil":null}', '{"day":"2026-12-21","sent":1,"replies":0}'),
	('con_1a034dd6d2c7e875fcc3fee0690cfb25', 'acme', 'opted_out', '{"id":"con_1a034dd6d2c7e875fcc3fee0690cfb25","tenant":"acme","seq":1,"consent":"opted_out","consentAt":1797879872538,"unreachableUntil":null}', '{}'),
	('con_1c0435e79dd18e0e6ac6e0a4f545f5ef', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACZVF4TMT1KFE77XABYZWGV"}');
INSERT INTO public.contents VALUES
	('set_01MACZVA9CPGNA2DT5ETP47TJ4', 'acme', '\x2b7cc6e1c805775c9b34e7f973864a3a1a1af9c127e19c277339532dba7fa4022bc788d2f34d1522e6c316e33bc90953e3e21dbb7b6d5fa9d48a97177b05d5e019d7d700a87fcf9ff8f1227ff53aecde52a89a26fd3e5c0099a386173b70265b503127d966c6706664ac292a7de62cc0e64a603a4e4cac73ee251be3c4733f3f4654a239f0bd6e9bd4f41cd42bb3db71b270b592f6550ba8767e2f72771703286f7d83b4fc381f2c3fef6c5af546c97614fb48c747d0a4e90b3c9c7365ca31c4c7e9eaf6dc69c0a90fc6e7027d1dd8e5ffcad3ec66ca29a7f56d0ee4fcabfc01939e56885700ffd94e2321fe9017750f72659b13631f2daa9a6658448404e9cd350e57ba8dd265c03f319e5b700d4e2e06ad14e0fcd4df4c2c0b0476c939e908192407d929177ad7bf1c0c6e887edf7abedc2098d91c8ed85d529ac47d54df2cac9b6e4e1fa243ea056b0fb47f02a139080c3de52e1e6f47beaa44610e35a64ff87b7d6848ac426c42d7342d18b6772ca4be0f01b3a95481410054e5de8e83e4f1bf9c8efc3e061ee782de550b02ee652fda0f42ecaf530ad91457e9e721a38ac10b034551f347a9aa3605e41180a39aefddc7d5789485b45b84d71be26d7e719703466accc6f04e4778d19e68eda2c156a6f9a4faa41209f3458810e588db2dc33aedc227ce5953312d87a9de108a655c9a52d710a8c438ab14f205e5a14242e7e587303402b43cf37786701ed5d930b269132042c84fa4e1221d9982e128d7cb486b7d0e24675e3d56b4c38140d9abcfe099a2d511478441683da935f683aaada1443830c431b464f5b175741b2fbd201bb77781828ef76b55d56526a2838b096ca249118dc438b0da722402bcad6609a4d950b5ae330c40c779764fdd05d60593701498d80ed867d78775dc8429c8226ee2488b11a349b8eb303fe65505e6df9d32309f28eeca4ef62e78f66b063128eeef50b0ce6a3ae515dea8fed225fae33a5e4679099b5635860b266266e0d6dc212491d56ccfe755be9c00ca53410211f5aec42074fd0565a910303315f9cf01f724e97369ff5bdbe2be847cacfc1a0fc4499d8d43778017b880b90d24f470549a4b663e41b312df18e7c04d1b6bb663a5b596b8b65d5fea91b7e07ec6a3ac763203aefae310f0cbdbad7e465b51f7d39461b0198d1eeffc7c575f8311ec7073dafae84e749fc6263f9ab96d831c64f2475d8997f1e0ca2325a915bb9a2bf74ea600cca823464dc039565a711f462df423206dbe806b1fe06301a8c7eb23deebf4b4c7430daef7dead58e0aad721c8534a0004dc8423e0c8bdade10809b2a8381239267cd77663a3b2166f079b536a7c90555146762cb57de87401b246dfc3857f34650b2d947ce26ccda3d533027c5644b2ae776be499f7de87241abf788261fa9d499fcaeac66385e9f20be0a2095ce43d118e6b6988d2202c430ed3a1cbcfe55934bc933402b0eb384fceb03177'),
	('msg_01MACZVAWW446JBEVXQQSPDN10', 'acme', '\x2b7cc6e139bc9e931ca74b76f959a0c2fffe5ca5c51d72c5e13f783a34fae9b858dabd613c32926b0384fbec34398e8b3a667499e00af426744cc37d11aebd0d759d40c2cc9250b88a4909ccbf5145fd99b870d38e03009daa3fe8ae1e9f8d36c7c5d1329a4530cb11069cedf531bcdd2edc4a78c9ab9855d6f82bc2949805502dc883775af51056abef32f1'),
	('msg_01MACZVB22REHRARSH8W71NXRC', 'acme', '\x2b7cc6e136d82e5092f53e0cb721bbb337cab8fb00e70cfb03a572f98ef638c0292636bd08683c24ae6c7a2cb6f77a93803c66aa100d832bf218693d4e2098f962897f7c'),
	('msg_01MACZVB628GN07FKM66QX3ASB', 'acme', '\x2b7cc6e134a047e95329a09fcf7a07fb33f7ccee3fcf888688e7914b4721fb1fa4fa04595fe905e7c097b0f6eee63d98febe5eefd8ed510be777491d59fa0aa0a2603b2b'),
	('msg_01MACZVB6B7K8E3C395195RBNF', 'acme', '\x2b7cc6e1db00eeb53c90b5bc06eec47db2d259f5c10486bce503eb0de43af038513a31da95c3ce08ea6fe530a321d1df9c24b612df1c7ab2384ce3fe7e6ee582e09b9b04'),
	('msg_01MACZVBMTJRFSWK25VSVSYKVP', 'acme', '\x2b7cc6e1d21e34ef9b7dac43b03178fe722c38f594199fcd48d9509f35d4dc46b5c97f3cc788a1ee1fe24e9ef60acaab9e18ba08a967d9e7af84e1ad3dc17bdca3e967ff'),
	('msg_01MACZVBNKZYY10GWNYEZSS0M3', 'acme', '\x2b7cc6e1e7b84df7637ec886a4d02708859cad9329d94271519f14783684ea88155ea5cd350569c7ea2c889ed7d243e2db8a9f1119227fa45bf79770bdcdb2f5162d9a8a5e054bf7eeee5a4ab69c467b4b5828944ac11414d37a5324e25baa1cc20eb306166a9026281b33fa1e7e9c99f3326dcb448f5aa665806874e88a80d653e8eea19821d7a4f42538a8e70a6395e97d6bf7f89ee0dcbc34324118f20236737a596429b5a4d9569eb21b339d2d910bcb44242f9b8ce5275777'),
	('msg_01MACZVEE8CJ71ZHKSGAJTMNF0', 'acme', '\x2b7cc6e1ec4bf499e76fe4465740cfae0fe75d14be2ef6d6a8c3b2981526780871b6cbc033c39abc7d0403d8c715935da26b4a40bdb87c0581391d32ce0f419605181b89093aba4c944af1bdfd4445dfeb4749e27d81a1d7a33aa7183dd753291f8de48ff7396dc02a2d064f810a5ffa3b61e0281eac8f4583f6f80d37aefaf4f8'),
	('msg_01MACZVEKQV42GDVVY5RZBAP1C', 'acme', '\x2b7cc6e1dcec327938938b43917a494b39b551394ff46745668255b586beb92cee278618d4edbca1384c3caa724267bc9b322d22bfb81e9f9018be9c03b9e57e2db89c7d749191465a532dff6bbfe6a757e36c45cfbff5a7e21b9c0df387707c3c25e9da58789ab2aa60c7b43a30368fa8f1a5de0c50ee36f007fb8368d91bb4ce'),
	('msg_01MACZVENA9XHEEE5S8YZYY5MX', 'acme', '\x2b7cc6e176740ee6116dc4482ca32d2a4a11d04ac4f7f195b0a952865cabf7d77be73add8110ba9f17835caf638ad0cd6dc748a82f40e9be28e1372c53046387383f8572'),
	('con_81e290f4bc8c8463ee8ed2f401427d38', 'acme', '\x2b7cc6e1926b8d0b0a45e5e20ca6d3997e30aa26e838e908d3f6cab1d50e427d9c4c41d32b932a26c3895a9d9e0ac6706e02e4602dce9380'),
	('con_81e290f4bc8c8463ee8ed2f401427d38:1', 'acme', '\x2b7cc6e1598104960c51b36d726e838f53b2fb1b5c2a5a5035fd4b39684dc166d16a187498d414efff3d1e6b2c3d49022c8b29fb'),
	('inb_01MACZVEXY7BAQ7SF5ZX6Q9MBC', 'acme', '\x2b7cc6e10840da220b254bfea123dec08a889b0a8731848a0653357d23aa8fcc31183b0178aa764f79b41107959ffc7ee685adf3b2e1cc4c4583a21d5796032bd76e9da0e35c45206d4dc50616ee81728bf9eb3ec8989d8d7f4701ab2e9ec1b4d413b1ba759f5db032238eeaf713ec263dae73a97150e56c0a400ce1430b707306'),
	('inb_01MACZVEYD01PRDPDJ6GNASEXT', 'acme', '\x2b7cc6e150aaef1f813d7080bf162f23634614a9296b821447bc9b83de19ad1a6f893fa5ac5919a5377beac0a918eaacbfccf407889ff0542f3a7e85f9c80d8729e939ac07dc2e8e9963466ed52365050ce858ca434afeeccd3d92fe097ce17d5129db2670a24d4265a4d5f35fea8dde58bd4655e14713613c116e4b61ad7d285d7c00e14c681f079d'),
	('con_81e290f4bc8c8463ee8ed2f401427d38:3', 'acme', '\x2b7cc6e17d278d0f1577926202ccdf0df188fceffd66abefa742d5964a1d701af62dd531699f7c325b0416e09ae297cbf6e260f9f046ea58dd93e47eb5ec9a274036c37b9eb28f274bcdb666a501743174f9d35d6a'),
	('imp_01MACZVEZFJPH2SH3WTWS97GJZ:request', 'acme', '\x2b7cc6e1366001620ffddfea97e46cfbaf21bf4c38f00a3631b48915fe61103082f401951a862c539e2ca07a937bc3ad94d622'),
	('con_1a034dd6d2c7e875fcc3fee0690cfb25', 'acme', '\x2b7cc6e1fac8504e387c314e5042ee6812f1c40be0354c3816ada3961587c2e8eed23a76cba9d2c501b8948cc01caf90211dc3f72c90608b'),
	('imp_01MACZVEZFJPH2SH3WTWS97GJZ:rejected:0000000003', 'acme', '\x2b7cc6e12ddd1f0bc75e0b2fe01f082a8cdcdd8815490c3423daf8c04a8927f3ee81f076e7c8530638dbed7b52706b6581008d1e173606e417c5119ea2357e80fff15933cd2005b2c291414450391d26cd95befc0d8d4de2049b7f5c3b95694cb88e33fe10873102a7a7f3082be5163903533bc067af5a3796b412fbf195d7e91da63237b0662cdf1d0f25ecbad32f'),
	('imp_01MACZVF1W1CNY8K583T8XXK6R:request', 'acme', '\x2b7cc6e145461427a066a25bbb986331b8de2f5ba9d04130542712f25b9a4c429dd3659ddd278c97fc84f961743eb72e38ec55566330ec408c4a70ef9897ab9f'),
	('cmp_01MACZVF3TF5ZYB495AHFMKZYC:request', 'acme', '\x2b7cc6e16099d6d55d64742a31cb8a960452ce415c41ca57ba9b56f40d8ae842d4cbf48da0569d74a8ebd8eeeb39faea00b038e2a70b4386ea9df8609221b7aadfb59a155e2b6ce2f720de91d1ffe0aed7acaa6f5d6ccb1739ea4b2779'),
	('msg_01MACZVF4TMT1KFE77XABYZWGV', 'acme', '\x2b7cc6e1aeeee69f16ebb1ec40df61f6299e5dd20ba6769c4da461cd51738a2c09bf4169930036663b024096f87eecbc87ff4fc9d017e2385f306f7229ecfadb07778c28f1'),
	('msg_01MACZVFF5W5SGMABSEHWAYZK9', 'acme', '\x2b7cc6e1f6aa906f430df8c7770db2044bbe4aa6683b8c18dfcf3091f1412755d13705302226743630844c85f6d33074015b2e237fba67c1d08aa233555c1e02a00f2257e0656877a5d82d3d13f30607c913ed'),
	('msg_01MACZVGFAATVNT9Z9SN4HV1Z2', 'acme', '\x2b7cc6e1b30c98f9800b83aa88081360d4363211cffb6734a7fd100ed1bbe19ea0fadfd32bc0a2dadc6e6219945611dbf2037ec044e13c53c26fe8c43a59cc974a4212da66605ace454b4b1a');
INSERT INTO public.daily_limits VALUES
	(1, '81e290f4-bc8c-8463-ee8e-d2f401427d38', 4),
	(1, 'bee7e444-bde0-78d1-5264-b4acb7af95f3', 2);
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1c3d8a245343596c89c2902813b786f8e6c6e60ce5024b8df963bcf7c91b39a5256c3ed22391b1111fa682366cc21b204704728119bc64c6b50f6a4e1');
INSERT INTO public.events VALUES
	('2026-12-21 19:04:29.187+00', 1, 1, 'con_8766d7754376938efdbe99c6c6a46711', 'acme', 'contact.unreachable', '{"cause":"landline","expiresAt":1800471869187}'),
	('2026-12-21 19:04:32.369+00', 1, 1, 'con_81e290f4bc8c8463ee8ed2f401427d38', 'acme', 'consent.opted_in', '{"source":"api","givenAt":1797879872369,"key":"main"}'),
	('2026-12-21 19:04:32.374+00', 2, 1, 'con_81e290f4bc8c8463ee8ed2f401427d38', 'acme', 'contact.limit_set', '{"dailyLimit":4,"key":"main"}'),
	('2026-12-21 19:04:32.446+00', 1, 1, 'inb_01MACZVEXY7BAQ7SF5ZX6Q9MBC', 'acme', 'inbound.received', '{"contactId":"con_8766d7754376938efdbe99c6c6a46711","account":"acme-tw","providerId":"SMba302936f3184e0da98a7c7139027387","intent":"command","keyword":"ACK","inReplyTo":"msg_01MACZVBNKZYY10GWNYEZSS0M3"}'),
	('2026-12-21 19:04:32.446+00', 2, 1, 'con_8766d7754376938efdbe99c6c6a46711', 'acme', 'contact.reachable', '{}'),
	('2026-12-21 19:04:32.461+00', 1, 1, 'inb_01MACZVEYD01PRDPDJ6GNASEXT', 'acme', 'inbound.received', '{"contactId":"con_81e290f4bc8c8463ee8ed2f401427d38","account":"acme-tw","providerId":"SMafe4545b1ecf4ae3b506a16f693089a7","intent":"maybe_stop","keyword":null,"inReplyTo":"msg_01MACZVENA9XHEEE5S8YZYY5MX"}'),
	('2026-12-21 19:04:32.477+00', 2, 1, 'inb_01MACZVEYD01PRDPDJ6GNASEXT', 'acme', 'inbound.reviewed', '{"decision":"confirmed","key":"main"}'),
	('2026-12-21 19:04:32.477+00', 3, 1, 'con_81e290f4bc8c8463ee8ed2f401427d38', 'acme', 'consent.opted_out', '{"source":"review","givenAt":1797879872461,"inboundId":"inb_01MACZVEYD01PRDPDJ6GNASEXT","key":"main"}'),
	('2026-12-21 19:04:32.484+00', 1, 1, 'inb_01MACZVEZ4YX9PR65HSWBE4BHE', 'acme', 'inbound.received', '{"contactId":"con_3553473ad4781637fea6b4e9abf9677b","account":"acme-tw","providerId":"SM9d26138ce7db4eab9df810303fbc5e08","intent":"stop","keyword":null,"inReplyTo":"msg_01MACZVERA1FE0PKX006CVVA7X"}'),
	('2026-12-21 19:04:32.484+00', 1, 1, 'con_3553473ad4781637fea6b4e9abf9677b', 'acme', 'consent.opted_out', '{"source":"text","givenAt":1797879872483,"inboundId":"inb_01MACZVEZ4YX9PR65HSWBE4BHE"}'),
	('2026-12-21 19:04:32.487+00', 2, 1, 'con_3553473ad4781637fea6b4e9abf9677b', 'acme', 'contact.erased', '{"key":"main"}'),
	('2026-12-21 19:04:32.538+00', 1, 1, 'con_1a034dd6d2c7e875fcc3fee0690cfb25', 'acme', 'consent.opted_out', '{"source":"import","givenAt":1797879872538,"importId":"imp_01MACZVEZFJPH2SH3WTWS97GJZ","key":"main"}'),
	('2026-12-21 19:04:32.78+00', 1, 1, 'act_01MACZVF8C2YZM0M0KAS93N36D', 'acme', 'action.webhook_retried', '{"key":"main","failureId":"whf_01MACZVF3MY1A56W6KZSEFJZ45","endpoint":"whe_0baf505e0e70","eventId":"evt_con_3553473ad4781637fea6b4e9abf9677b_2"}'),
	('2026-12-21 19:04:32.947+00', 1, 1, 'act_01MACZVFDKRJJMFJAM3ZWCGV99', 'acme', 'action.dead_letter_retried', '{"key":"main","deadLetterId":"dlq_retry","topic":"send.normal","eventId":"evt_msg_01MACZVF4TMT1KFE77XABYZWGV_1"}'),
	('2026-12-21 19:04:32.955+00', 1, 1, 'act_01MACZVFDVBJNRDM1YPN25K2D5', 'acme', 'action.dead_letter_dismissed', '{"key":"main","deadLetterId":"dlq_dismiss","topic":"send.normal","eventId":"evt_msg_01MACZVF4TMT1KFE77XABYZWGV_1"}'),
	('2026-12-21 19:04:32.961+00', 1, 1, 'act_01MACZVFE10Q28MA4YQ88AJ377', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-21 19:04:32.979+00', 1, 1, 'act_01MACZVFEKT8A1C32ZMSQY7A7A', 'acme', 'action.sender_resumed', '{"key":"main","sender":"held"}'),
	('2026-12-21 19:04:32.988+00', 1, 1, 'act_01MACZVFEWR87ENDSBA5AYMF0V', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}');
INSERT INTO public.inbound VALUES
	('inb_01MACZVEXY7BAQ7SF5ZX6Q9MBC', 'acme', 'con_8766d7754376938efdbe99c6c6a46711', 'acme-tw', 'SMba302936f3184e0da98a7c7139027387', 'command', 'ACK', 'msg_01MACZVBNKZYY10GWNYEZSS0M3', NULL, '2026-12-21 19:04:32.446+00'),
	('inb_01MACZVEYD01PRDPDJ6GNASEXT', 'acme', 'con_81e290f4bc8c8463ee8ed2f401427d38', 'acme-tw', 'SMafe4545b1ecf4ae3b506a16f693089a7', 'maybe_stop', NULL, 'msg_01MACZVENA9XHEEE5S8YZYY5MX', 'confirmed', '2026-12-21 19:04:32.461+00'),
	('inb_01MACZVEZ4YX9PR65HSWBE4BHE', 'acme', 'con_3553473ad4781637fea6b4e9abf9677b', 'acme-tw', 'SM9d26138ce7db4eab9df810303fbc5e08', 'stop', NULL, 'msg_01MACZVERA1FE0PKX006CVVA7X', NULL, '2026-12-21 19:04:32.484+00');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MACZVAWW446JBEVXQQSPDN10.1', '2026-12-21 19:04:48.4+00', NULL, 0, 0, '["msg_01MACZVAWW446JBEVXQQSPDN10"]'),
	('calls', 'msg_01MACZVB22REHRARSH8W71NXRC.1', '2026-12-21 19:04:48.8+00', NULL, 0, 0, '["msg_01MACZVB22REHRARSH8W71NXRC"]'),
	('calls', 'msg_01MACZVB628GN07FKM66QX3ASB.1', '2026-12-21 19:04:48.8+00', NULL, 0, 0, '["msg_01MACZVB628GN07FKM66QX3ASB"]'),
	('calls', 'msg_01MACZVB6B7K8E3C395195RBNF.1', '2026-12-21 19:04:48.8+00', NULL, 0, 0, '["msg_01MACZVB6B7K8E3C395195RBNF"]'),
	('calls', 'msg_01MACZVB628GN07FKM66QX3ASB.2', '2026-12-21 19:04:49.2+00', NULL, 0, 0, '["msg_01MACZVB628GN07FKM66QX3ASB"]'),
	('calls', 'msg_01MACZVBNKZYY10GWNYEZSS0M3.1', '2026-12-21 19:04:49.2+00', NULL, 0, 0, '["msg_01MACZVBNKZYY10GWNYEZSS0M3"]'),
	('price:acme-tw', 'msg_01MACZVB628GN07FKM66QX3ASB', '2026-12-21 19:05:29.936+00', NULL, 1, 1, NULL),
	('calls', 'msg_01MACZVF4TMT1KFE77XABYZWGV.1', '2026-12-21 19:04:52.8+00', NULL, 0, 0, '["msg_01MACZVF4TMT1KFE77XABYZWGV"]'),
	('calls', 'msg_01MACZVENA9XHEEE5S8YZYY5MX.1', '2026-12-21 19:04:52.4+00', NULL, 0, 0, '["msg_01MACZVENA9XHEEE5S8YZYY5MX"]'),
	('calls', 'msg_01MACZVERA1FE0PKX006CVVA7X.1', '2026-12-21 19:04:52.4+00', NULL, 0, 0, '["msg_01MACZVERA1FE0PKX006CVVA7X"]');
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:main', '{"bucket":{"fullAt":1797879872690,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":7,"delivered":7,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":9,"used":{"startAt":1797879868371,"current":9,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":100,"lastSentAt":1797879872680}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797879872979,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":0,"used":{"startAt":1797879868371,"current":9,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"lastSentAt":1797879872680,"lastWebhookAt":1797879872898}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797879872979,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.managed_settings VALUES
	('acme', 'set_01MACZVA9CPGNA2DT5ETP47TJ4');
INSERT INTO public.marks VALUES
	('place', '7721835228584395746 1 16412 postgres'),
	('webhook:acme:whe_0baf505e0e70', '1797879867698'),
	('tenants', 'acme');
INSERT INTO public.message_events VALUES
	(1797879868316, 1, '01a299fd-ab9c-210d-25bb-7dbdf366d420', 'acme', '[0,"con_e207f47b83cef77213cc96c22636340c","US",{"micros":22000,"currency":"USD"},{"tags":["5ea1d10543bf"],"encoding":"ucs2","asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"key":"main"}]'),
	(1797879868371, 2, '01a299fd-ab9c-210d-25bb-7dbdf366d420', NULL, '[1,"main","acme-tw","twilio",1797879871371,1797879888371]'),
	(1797879868420, 3, '01a299fd-ab9c-210d-25bb-7dbdf366d420', NULL, '[2,"MMb57d9954d0154e88aa0b8a51602a9160"]'),
	(1797879868443, 4, '01a299fd-ab9c-210d-25bb-7dbdf366d420', NULL, '[3,"MMb57d9954d0154e88aa0b8a51602a9160"]'),
	(1797879868473, 5, '01a299fd-ab9c-210d-25bb-7dbdf366d420', NULL, '[4,"MMb57d9954d0154e88aa0b8a51602a9160"]'),
	(1797879868482, 1, '01a299fd-ac42-c3a3-8563-31470e1af70c', 'acme', '[0,"con_72dd4f8ea85ba4855c58cd29a821e68a","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879868492, 2, '01a299fd-ac42-c3a3-8563-31470e1af70c', NULL, '[1,"main","acme-tw","twilio",1797879871492,1797879888492]'),
	(1797879868505, 3, '01a299fd-ac42-c3a3-8563-31470e1af70c', NULL, '[2,"SMce09be5f975a40aaa4f1382d25a4f784"]'),
	(1797879868545, 4, '01a299fd-ac42-c3a3-8563-31470e1af70c', NULL, '[3,"SMce09be5f975a40aaa4f1382d25a4f784"]'),
	(1797879868575, 5, '01a299fd-ac42-c3a3-8563-31470e1af70c', NULL, '[5,"SMce09be5f975a40aaa4f1382d25a4f784","unrecognized",{"label":"teleported"}]'),
	(1797879868605, 6, '01a299fd-ac42-c3a3-8563-31470e1af70c', NULL, '[4,"SMce09be5f975a40aaa4f1382d25a4f784"]'),
	(1797879868610, 1, '01a299fd-acc2-442a-03be-7431afd1ab2b', 'acme', '[0,"con_9142589edf9fe75f6d8a16778ce59002","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879868617, 2, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '[1,"main","acme-tw","twilio",1797879871617,1797879888617]'),
	(1797879868619, 1, '01a299fd-accb-3cd0-e1b0-6928525c2eaf', 'acme', '[0,"con_7ba860a2776b4a90cc982a38d6ce6778","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879868638, 3, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '["message.unknown",{"attempt":1}]'),
	(1797879868650, 2, '01a299fd-accb-3cd0-e1b0-6928525c2eaf', NULL, '[1,"main","acme-tw","twilio",1797879871650,1797879888650]'),
	(1797879868665, 3, '01a299fd-accb-3cd0-e1b0-6928525c2eaf', NULL, '["message.unknown",{"attempt":1}]'),
	(1797879868857, 4, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797879868955, 4, '01a299fd-accb-3cd0-e1b0-6928525c2eaf', NULL, '["message.held",{"attempt":1,"search":"not_found"}]'),
	(1797879869000, 5, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '["message.retry_scheduled",{"dueAt":1797879869000,"key":"main"}]'),
	(1797879869010, 5, '01a299fd-accb-3cd0-e1b0-6928525c2eaf', NULL, '["message.failed",{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}]'),
	(1797879869013, 6, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '[1,"main","acme-tw","twilio",1797879872013,1797879889013,{"attempt":2}]'),
	(1797879869022, 7, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '[2,"SM819f1d80fafd4a75a28ad61babfd9275",{"attempt":2}]'),
	(1797879869022, 8, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '[3,"SM819f1d80fafd4a75a28ad61babfd9275",{"attempt":2}]'),
	(1797879869052, 9, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '[4,"SM819f1d80fafd4a75a28ad61babfd9275",{"attempt":2}]'),
	(1797879869082, 1, '01a299fd-ae9a-961f-9e4c-45de779f4f76', 'acme', '[0,"con_f07f1ffcff81d5830cb0914f14356789","US",{"micros":8300,"currency":"USD"},{"category":"marketing","sendAt":1798012800000,"key":"main"}]'),
	(1797879869082, 2, '01a299fd-ae9a-961f-9e4c-45de779f4f76', NULL, '["message.deferred",{"dueAt":1798030800000,"cause":"quiet_hours"}]'),
	(1797879869095, 3, '01a299fd-ae9a-961f-9e4c-45de779f4f76', NULL, '["message.canceled",{"reason":{"code":"canceled","providerCode":null},"key":"main"}]'),
	(1797879869107, 1, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', 'acme', '[0,"con_8766d7754376938efdbe99c6c6a46711","US",{"micros":8300,"currency":"USD"},{"fallback":["email","voice","email"],"key":"main"}]'),
	(1797879869118, 2, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '[1,"main","acme-tw","twilio",1797879872118,1797879889118]'),
	(1797879869125, 3, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '[2,"SM69f4106b43e340f4b75a629ba4a9e9fc"]'),
	(1797879869155, 4, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '[3,"SM69f4106b43e340f4b75a629ba4a9e9fc"]'),
	(1797879869187, 5, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["message.attempt_failed",{"attempt":1,"providerId":"SM69f4106b43e340f4b75a629ba4a9e9fc","status":"undelivered","failure":{"class":"landline","providerCode":"30006"}}]'),
	(1797879869187, 6, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["message.undelivered",{"reason":{"code":"landline","providerCode":"30006"}}]'),
	(1797879869199, 7, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.started",{"trigger":"failed"}]'),
	(1797879869210, 8, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_started",{"step":1,"channel":"email"}]'),
	(1797879869238, 9, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_stalled",{"step":1,"channel":"email","cause":"unavailable"}]'),
	(1797879869934, 10, '01a299fd-acc2-442a-03be-7431afd1ab2b', NULL, '[5,"SM819f1d80fafd4a75a28ad61babfd9275","delivered",{"attempt":2,"cost":{"micros":8300,"currency":"USD"}}]'),
	(1797879870916, 10, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_failed",{"step":1,"channel":"email","cause":"unavailable"}]'),
	(1797879870943, 11, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_started",{"step":2,"channel":"voice","account":"acme-tw","minutePrice":{"micros":14000,"currency":"USD"}}]'),
	(1797879870966, 12, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_deferred",{"step":2,"channel":"voice","cause":"throttled","dueAt":1797879871859}]'),
	(1797879871872, 13, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_started",{"step":2,"channel":"voice","account":"acme-tw","minutePrice":{"micros":14000,"currency":"USD"}}]'),
	(1797879871878, 14, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.call_placed",{"step":2,"providerId":"CAf32f266936eb441b9c3a8c79ff07ecb0"}]'),
	(1797879871888, 15, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.call_answered",{"step":2}]'),
	(1797879871894, 16, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.call_acknowledged",{"step":2}]'),
	(1797879871903, 17, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.call_ended",{"step":2,"result":"answered","cause":"completed","sipCode":200}]'),
	(1797879871944, 1, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', 'acme', '[0,"con_8766d7754376938efdbe99c6c6a46711","US",{"micros":8300,"currency":"USD"},{"fallback":["voice"],"key":"main"}]'),
	(1797879871944, 2, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["message.suppressed",{"reason":{"code":"unreachable","providerCode":null}}]'),
	(1797879871960, 18, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_succeeded",{"step":2,"channel":"voice"}]'),
	(1797879871960, 19, '01a299fd-aeb3-ffbc-1043-95f3bf9c8283', NULL, '["fallback.step_skipped",{"step":3,"channel":"email","cause":"not_needed"}]'),
	(1797879871960, 3, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.started",{"trigger":"suppressed"}]'),
	(1797879871969, 4, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.step_started",{"step":1,"channel":"voice","account":"acme-tw","minutePrice":{"micros":14000,"currency":"USD"}}]'),
	(1797879871981, 5, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.call_placed",{"step":1,"providerId":"CA23c59ab7e06a4cf29156e068dd90ddde"}]'),
	(1797879871986, 6, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.call_answered",{"step":1}]'),
	(1797879871994, 7, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.call_connected",{"step":1}]'),
	(1797879872042, 8, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.step_succeeded",{"step":1,"channel":"voice"}]'),
	(1797879872100, 9, '01a299fd-b9c8-648e-1fc6-7982a5aa55e0', NULL, '["fallback.call_ended",{"step":1,"result":"answered","cause":"completed","sipCode":200}]'),
	(1797879872119, 1, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', 'acme', '[0,"con_8766d7754376938efdbe99c6c6a46711","US",{"micros":8300,"currency":"USD"},{"fallback":["voice"],"key":"main"}]'),
	(1797879872119, 2, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["message.suppressed",{"reason":{"code":"unreachable","providerCode":null}}]'),
	(1797879872133, 3, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.started",{"trigger":"suppressed"}]'),
	(1797879872150, 6, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.call_answered",{"step":1}]'),
	(1797879872140, 4, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.step_started",{"step":1,"channel":"voice","account":"acme-tw","minutePrice":{"micros":14000,"currency":"USD"}}]'),
	(1797879872144, 5, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.call_placed",{"step":1,"providerId":"CAf7f5fa6c162649aca282c066bdba5eba"}]'),
	(1797879872156, 7, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.call_unavailable",{"step":1}]'),
	(1797879872161, 8, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.call_ended",{"step":1,"result":"answered","cause":"completed","sipCode":200}]'),
	(1797879872170, 1, '01a299fd-baaa-4f62-e738-b947bfef169d', 'acme', '[0,"con_81e290f4bc8c8463ee8ed2f401427d38","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879872176, 2, '01a299fd-baaa-4f62-e738-b947bfef169d', NULL, '[1,"main","acme-tw","twilio",1797879875176,1797879892176]'),
	(1797879872182, 3, '01a299fd-baaa-4f62-e738-b947bfef169d', NULL, '[2,"SM3c29b249123340e9834f695504e6e9a6"]'),
	(1797879872213, 9, '01a299fd-ba77-d905-06ef-7e2e3eb5582c', NULL, '["fallback.step_succeeded",{"step":1,"channel":"voice"}]'),
	(1797879872243, 5, '01a299fd-baaa-4f62-e738-b947bfef169d', NULL, '[4,"SM3c29b249123340e9834f695504e6e9a6"]'),
	(1797879872266, 1, '01a299fd-bb0a-0bdc-0b4f-a00199bda8fd', 'acme', '[0,"con_3553473ad4781637fea6b4e9abf9677b","US",{"micros":8300,"currency":"USD"},{"key":"main"}]'),
	(1797879872270, 2, '01a299fd-bb0a-0bdc-0b4f-a00199bda8fd', NULL, '[1,"main","acme-tw","twilio",1797879875270,1797879892270]'),
	(1797879872276, 3, '01a299fd-bb0a-0bdc-0b4f-a00199bda8fd', NULL, '[2,"SM76b6b260e1b441cca959ac48d7b3edbb"]'),
	(1797879872306, 4, '01a299fd-bb0a-0bdc-0b4f-a00199bda8fd', NULL, '[3,"SM76b6b260e1b441cca959ac48d7b3edbb"]'),
	(1797879872336, 5, '01a299fd-bb0a-0bdc-0b4f-a00199bda8fd', NULL, '[4,"SM76b6b260e1b441cca959ac48d7b3edbb"]'),
	(1797879872723, 4, '01a299fd-bc9a-a683-37b8-e7ea97eff21b', NULL, '[3,"SM130ccbccc086425db6933fe223d0477f"]'),
	(1797879872997, 1, '01a299fd-bde5-e173-0a29-797478af7e69', 'acme', '[0,"con_7cfe59889ae83ed8f9c1f9d65cc51c22","US",{"micros":8300,"currency":"USD"},{"pinnedSender":"held","expiresAt":1797879873996,"key":"main"}]'),
	(1797879873999, 2, '01a299fd-bde5-e173-0a29-797478af7e69', NULL, '["message.expired",{"reason":{"code":"expired","providerCode":null}}]'),
	(1797879874026, 1, '01a299fd-c1ea-56b7-5d27-e9cd491d87e2', 'acme', '[0,"con_95e0ee4fc4b2a3d89bb32b259121893a","US",{"micros":8300,"currency":"USD"},{"pinnedSender":"held","key":"main"}]'),
	(1797879872211, 4, '01a299fd-baaa-4f62-e738-b947bfef169d', NULL, '[3,"SM3c29b249123340e9834f695504e6e9a6"]'),
	(1797879872666, 1, '01a299fd-bc9a-a683-37b8-e7ea97eff21b', 'acme', '[0,"con_1c0435e79dd18e0e6ac6e0a4f545f5ef","US",{"micros":8300,"currency":"USD"},{"campaignId":"cmp_01MACZVF3TF5ZYB495AHFMKZYC","key":"main","priority":"bulk"}]'),
	(1797879872693, 3, '01a299fd-bc9a-a683-37b8-e7ea97eff21b', NULL, '[2,"SM130ccbccc086425db6933fe223d0477f"]'),
	(1797879872753, 5, '01a299fd-bc9a-a683-37b8-e7ea97eff21b', NULL, '[4,"SM130ccbccc086425db6933fe223d0477f"]'),
	(1797879872680, 2, '01a299fd-bc9a-a683-37b8-e7ea97eff21b', NULL, '[1,"main","acme-tw","twilio",1797879875680,1797879892680]');
INSERT INTO public.message_tags VALUES
	('5ea1d10543bf', 'msg_01MACZVAWW446JBEVXQQSPDN10');
INSERT INTO public.messages VALUES
	('msg_01MACZVEE8CJ71ZHKSGAJTMNF0', 'acme', 'con_8766d7754376938efdbe99c6c6a46711', NULL, 'suppressed', 'suppressed', NULL, 'main', 'normal', 'US', '', '', '', 'unreachable', 0),
	('msg_01MACZVAWW446JBEVXQQSPDN10', 'acme', 'con_e207f47b83cef77213cc96c22636340c', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZVB628GN07FKM66QX3ASB', 'acme', 'con_9142589edf9fe75f6d8a16778ce59002', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZVB22REHRARSH8W71NXRC', 'acme', 'con_72dd4f8ea85ba4855c58cd29a821e68a', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZVB6B7K8E3C395195RBNF', 'acme', 'con_7ba860a2776b4a90cc982a38d6ce6778', NULL, 'failed', 'failed', NULL, 'main', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', 0),
	('msg_01MACZVBMTJRFSWK25VSVSYKVP', 'acme', 'con_f07f1ffcff81d5830cb0914f14356789', NULL, 'canceled', 'canceled', NULL, 'main', 'normal', 'US', '', '', '', 'canceled', 0),
	('msg_01MACZVBNKZYY10GWNYEZSS0M3', 'acme', 'con_8766d7754376938efdbe99c6c6a46711', NULL, 'undelivered', 'undelivered', NULL, 'main', 'normal', 'US', 'twilio', 'main', '', 'landline', 0),
	('msg_01MACZVEKQV42GDVVY5RZBAP1C', 'acme', 'con_8766d7754376938efdbe99c6c6a46711', NULL, 'suppressed', 'suppressed', NULL, 'main', 'normal', 'US', '', '', '', 'unreachable', 0),
	('msg_01MACZVENA9XHEEE5S8YZYY5MX', 'acme', 'con_81e290f4bc8c8463ee8ed2f401427d38', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZVERA1FE0PKX006CVVA7X', 'acme', 'con_3553473ad4781637fea6b4e9abf9677b', NULL, 'delivered', NULL, NULL, 'main', 'normal', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZVF4TMT1KFE77XABYZWGV', 'acme', 'con_1c0435e79dd18e0e6ac6e0a4f545f5ef', 'cmp_01MACZVF3TF5ZYB495AHFMKZYC', 'delivered', NULL, NULL, 'main', 'bulk', 'US', 'twilio', 'main', '', '', 1),
	('msg_01MACZVFF5W5SGMABSEHWAYZK9', 'acme', 'con_7cfe59889ae83ed8f9c1f9d65cc51c22', NULL, 'expired', 'expired', NULL, 'main', 'normal', 'US', '', '', '', 'expired', 0),
	('msg_01MACZVGFAATVNT9Z9SN4HV1Z2', 'acme', 'con_95e0ee4fc4b2a3d89bb32b259121893a', NULL, 'queued', NULL, NULL, 'main', 'normal', 'US', '', '', '', '', 0);
INSERT INTO public.processes VALUES
	('c373c437-ee49-47ca-ab27-bd2cf2cc5989', '2026-12-21 19:04:34.909+00', '{"services":["api","uploads"],"clockSkewMs":0,"failures":[],"lateEndings":[],"publicUrlFault":null,"webhooks":{},"settingsFaults":{}}');
INSERT INTO public.provider_messages VALUES
	('MMb57d9954d0154e88aa0b8a51602a9160', 'acme-tw', 'msg_01MACZVAWW446JBEVXQQSPDN10', 1),
	('SMce09be5f975a40aaa4f1382d25a4f784', 'acme-tw', 'msg_01MACZVB22REHRARSH8W71NXRC', 1),
	('SM819f1d80fafd4a75a28ad61babfd9275', 'acme-tw', 'msg_01MACZVB628GN07FKM66QX3ASB', 2),
	('SM69f4106b43e340f4b75a629ba4a9e9fc', 'acme-tw', 'msg_01MACZVBNKZYY10GWNYEZSS0M3', 1),
	('SM3c29b249123340e9834f695504e6e9a6', 'acme-tw', 'msg_01MACZVENA9XHEEE5S8YZYY5MX', 1),
	('SM76b6b260e1b441cca959ac48d7b3edbb', 'acme-tw', 'msg_01MACZVERA1FE0PKX006CVVA7X', 1),
	('SM130ccbccc086425db6933fe223d0477f', 'acme-tw', 'msg_01MACZVF4TMT1KFE77XABYZWGV', 1);
INSERT INTO public.rollups VALUES
	(3600000, 'acme', 1797879600000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MACZVF3TF5ZYB495AHFMKZYC', 1, 1, 1, 8300),
	(86400000, 'acme', 1797811200000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 28000),
	(3600000, 'acme', 1797879600000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(60000, 'acme', 1797879840000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 28000),
	(60000, 'acme', 1797879840000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(60000, 'acme', 1797879840000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 22300),
	(3600000, 'acme', 1797879600000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(60000, 'acme', 1797879840000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(3600000, 'acme', 1797879600000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797811200000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 22300),
	(86400000, 'acme', 1797811200000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797879600000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 28000),
	(60000, 'acme', 1797879840000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MACZVF3TF5ZYB495AHFMKZYC', 1, 1, 1, 8300),
	(3600000, 'acme', 1797879600000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 22300),
	(86400000, 'acme', 1797811200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(60000, 'acme', 1797879840000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797811200000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MACZVF3TF5ZYB495AHFMKZYC', 1, 1, 1, 8300),
	(86400000, 'acme', 1797811200000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797811200000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(60000, 'acme', 1797879840000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(60000, 'acme', 1797879840000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797811200000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797879600000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797879600000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-21 19:04:34.026+00', 1, 'msg_01MACZVGFAATVNT9Z9SN4HV1Z2', 'con_95e0ee4fc4b2a3d89bb32b259121893a', 'acme', 'held', 'normal', NULL);
INSERT INTO public.textrail_migrations VALUES
	(0, '2026-12-21 19:04:27.483566+00'),
	(1, '2026-12-21 19:04:27.483566+00'),
	(2, '2026-12-21 19:04:27.483566+00'),
	(3, '2026-12-21 19:04:27.483566+00'),
	(4, '2026-12-21 19:04:27.483566+00'),
	(5, '2026-12-21 19:04:27.483566+00'),
	(6, '2026-12-21 19:04:27.483566+00'),
	(7, '2026-12-21 19:04:27.483566+00');
INSERT INTO public.uploads VALUES
	('imp_01MACZVEZFJPH2SH3WTWS97GJZ', 'acme', 'opt_outs', NULL, 2, 'completed', NULL, 'main', NULL, '00f5d9d7dbe11e8b4571fb24a60f730b', 32, 3, 3, 1, 1, 0, '', true, '2026-12-21 19:04:32.509+00', '2026-12-21 19:04:32.542+00'),
	('imp_01MACZVF1W1CNY8K583T8XXK6R', 'acme', 'limits', 'delta', 3, 'completed', NULL, 'main', NULL, '541da90921ceb7c98fbdcd6c593d09a1', 27, 2, 2, 1, 0, 0, '', true, '2026-12-21 19:04:32.576+00', '2026-12-21 19:04:32.591+00'),
	('cmp_01MACZVF3TF5ZYB495AHFMKZYC', 'acme', 'campaign', NULL, 4, 'completed', NULL, 'main', NULL, '3ccb2ba58b6e63154f36742e690675ac', 28, 2, 2, 1, 0, 0, '', true, '2026-12-21 19:04:32.655+00', '2026-12-21 19:04:32.676+00');
INSERT INTO public.webhook_failures VALUES
	('2026-12-21 19:04:32.882+00', 2, 'whf_01MACZVFBJBF0XMSNKEZVF07GH', 'acme', 'whe_0baf505e0e70', 'evt_con_3553473ad4781637fea6b4e9abf9677b_2', '{"id":"evt_con_3553473ad4781637fea6b4e9abf9677b_2","type":"contact.erased","version":1,"tenant":"acme","stream":"con_3553473ad4781637fea6b4e9abf9677b","sequence":2,"occurred_at":"2026-12-21T19:04:32.487Z","data":{"key":"main"}}', 'ECONNREFUSED');
SELECT pg_catalog.setval('public.outbox_id_seq', 118, true);
SELECT pg_catalog.setval('public.uploads_turn_seq', 5, true);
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
