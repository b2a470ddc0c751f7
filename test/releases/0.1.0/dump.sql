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
	(1, '41aa43714eab470ff58b1a4dfdb06935797792bf791ed137c227ba7659fe5e16', 1797742829700),
	(2, '75acc4209b96ecdcaf524e20aa6653bf8effcefd160a624379c1480d45a9c9e1', 1797742832489);
INSERT INTO public.contacts VALUES
	('con_ef5dfcea76ce9a8949b9024a85044e4d', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8PME3MY002BVBWFYFPFP"}'),
	('con_a3aeed96edbfef2f8a3ed4991692467d', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8PSYR6DWP6B901QBPXPJ"}'),
	('con_b8acc0526433062a9309f44e9e2d915f', 'acme', 'opted_out', '{"id":"con_b8acc0526433062a9309f44e9e2d915f","tenant":"acme","seq":2,"consent":"opted_out","consentAt":1797742947070,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0}'),
	('con_e115cc65bee633854ca3c07547ec28f4', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8PXFWC2H5B40EDP04GAZ"}'),
	('con_aacbbf428e51b52dcfd25fd4139e6f30', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8PX2VA790XSKNVKV5CPD"}'),
	('con_682a02b20459f65c806574aaace5f415', 'acme', 'none', '{"id":"con_682a02b20459f65c806574aaace5f415","tenant":"acme","seq":2,"consent":"none","consentAt":null,"unreachableUntil":null}', '{"day":"2026-12-20","sent":4,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8QBWKZWRJTBSB2BKCZ67"}'),
	('con_d6b1dbe1ea390ab8ce44a547635a093d', 'acme', 'opted_out', '{"id":"con_d6b1dbe1ea390ab8ce44a547635a093d","tenant":"acme","seq":3,"consent":"opted_out","consentAt":1797742947029,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8TFP5185T9087XQ5MN3X"}'),
	('con_ab11c99b071ae87da82b7caef5ec242f', 'acme', 'opted_out', '{"id":"con_ab11c99b071ae87da82b7caef5ec242f","tenant":"acme","seq":1,"consent":"opted_out","consentAt":1797742947226,"unreachableUntil":null}', '{}'),
	('con_cb49831a622874715244c3c5a96835f9', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8X8VZBC6WTKVCMZ94JS126"}');
INSERT INTO public.contents VALUES
	('msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', '\x2b7cc6e13d2ab2065a32c4e4954c94207f98e023a68b024a402dfd898e2e315283a5c29cf191589120b4d501657477dd9104c3a737430f50beb9a4abfe25164e133f0397272f895688dcd556cf1346e5662abff018afffede3aa651cdaa8538d3e2f221d56d4f29afb6fda2edf100c688f2c501e4aedb4c2fa934dfc667e4fdf06b626491c39f424b9b5ce79'),
	('msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', '\x2b7cc6e1c97360b93cea437aa419c4195910e8c20a81e5ead0848470698f9b5061f63b1cff28bf2dc3e3d3495f973bbc9faee888818025c49bf1351306138fc047e4390b'),
	('msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', '\x2b7cc6e172a939c78d0567e1f0a2ad3c77b2ad88ad28a186ceff51d61935184ed9a2bc1d7547fddaf95e66bfce7f7bd77c6252b442b496e2358520304dfb71f51bdd82ab'),
	('msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', '\x2b7cc6e111d576c7aa78aed35dcd83875744e2582753840ec1ef8a290825e2e461e495491359447659ecd6c2f5d383a0e57f8472c00ba10c75291bf12369c6de0cea149a'),
	('msg_01MA8X8QB3CAE04FJZ2CY6EJMG', 'acme', '\x2b7cc6e13992dce09b811fd1f6bee9117b14ab62518ab080880f137429523aab5a428d872eb0e37327c4d1622b664e2193fc9c6aeae5bd9300b974433dba60f82d11f679'),
	('msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', '\x2b7cc6e19869f6b4577afe57f8469cf6c63ecd9063dcaf08900260966901ccf2cd3caa0fbfd6382f01538211ad23429e608c331f0144536c2d9c76182fded8d7bfbaa4044f05094c1d5552197f72f037f142bc44fc2716f226b335a4e663f5627c3e2e3dbff860ab16fee7b38dd13f66c3b911fec2711a7c658897ac504892b09f84f6afa74726b08cec94be5dbcff9aaf51ee8378cab683db020c53ff1fce6669f647a59c86ebe078e15d43be44f388ce7ea84a66995cbe4181f3'),
	('msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', '\x2b7cc6e10f8e4be392f37a5c5b86e19cd1307fe1f7986f96bf8bc6b339a2b0e390a6cb794253b7cb6c9d33854d59690152c1e6a67af34775132b277ddfce8b2f1e01ed7c1e6bae531a291168e998e9a7a8ab451bf8af79cb9215da00471530317e24317c1223e933b96f3d4bd916de7bb6cb19d9be60cd2477e03e19d244dbb43f'),
	('msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', '\x2b7cc6e13455cadfb30252dcaac833f8c1d70b2e495d4c10325521170b754cd668d6d15da58405c712396529d0ad93cc8f1c7d7da547cd6dea939fa6e46d269a8b8eec0f478a1ad60589f9b4b8871c6ade85d9195ecd782a12e9489e06cd8ef013ed23e94d4467d56e550b0690e823031cdb7185505e483c4c4a1efbd0c931435a'),
	('msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', '\x2b7cc6e108640624fed1d09e2dcca769f0d7fcc4a28ff8ad1cc06cb2baca51b6d49dc6dace30713ecbbd099b40ac6af85c0313f9b012c37054865aa2cd2bffdea1812401'),
	('con_d6b1dbe1ea390ab8ce44a547635a093d', 'acme', '\x2b7cc6e1d467d567c949406a079c281a3f47df65e47b728a435d5de06372f96350403dc0662c939cb9bec2267bf67ab6378e2d0c456f8ef6'),
	('con_d6b1dbe1ea390ab8ce44a547635a093d:1', 'acme', '\x2b7cc6e13bf3ba0110350eed6651c3bdabbcfbb75abb2940502991fabe04aa2a1fb02c734f3a46278bb10dc304c8c3211c2ec4ee'),
	('inb_01MA8X8TP1YW6P0E1D173BGNPV', 'acme', '\x2b7cc6e126489013b5aa2de479170c871e7a61ef41c52f0c06cb9003c8ced81ec447bb5db40967ff040112a27d1b6d3b53e54b14338547f3b7fac1cb75e5040047da5e173602afc4bfef4756f06af8219c1658a16be25e1766a73f3fcd67c26cc26567f8aa0295f648c7a41a73d6065fae2e898a4e3d4a7a954342064d50774dbf'),
	('inb_01MA8X8TPNA84X9KRV3J12GMXR', 'acme', '\x2b7cc6e10fbc3100ecf97ee6420ddeabfb6fb8f7b06f0ff4001ce6a4d93cf29bbc55c453a3c9209417c7424eda9a00027ea9f897732a256fd64df067b055bd0aae6324268d4d7f1f0ec5e4ac8e1ded7c67e2e9bd9ee37cb53109a1496e6d162b428e071eed7389f6ddb18c02b9b416afcf5bd84b545ff0b3bcf12d2c98f4eaaeb910494df2d6998a70'),
	('con_d6b1dbe1ea390ab8ce44a547635a093d:3', 'acme', '\x2b7cc6e15955d535beda502879e2d0f897ff621c33a3b621f97f30bf1d662527ea3044d895977072211c39a049600b7da4c61e57d8867ae940fc2ff4e78f07dcd5b1f8459d29324e42a7f26dc0b9e71d4f68c060bb'),
	('imp_01MA8X8TRH58CZNYH0D3SB8EDM:request', 'acme', '\x2b7cc6e198f73855a08a3b1c629886252f4ad697a1b70868d5a1460da53d90870288797611dc73e532ccb64b3138cb70fce644'),
	('con_ab11c99b071ae87da82b7caef5ec242f', 'acme', '\x2b7cc6e14b4c94a50738a3424b6a2d9a5ea96f30c61380d7935a633610f97c3d3d8acac0cfb183bcf3a9352f57e1d125fe400b9f615f3445'),
	('imp_01MA8X8TRH58CZNYH0D3SB8EDM:rejected:0000000003', 'acme', '\x2b7cc6e1d8b912c16125c00741cd9da3267ca84386b9784a20903c157c792a5884033e2943f9ed0366ed5cd3ec42033b420c668a13dab5d15a1c740662169d1c32ee0c9e7de11e9196567005566bdb9399530c47ef57ccf015c70f46ce867e40f99dce3dd8c62cc8a8313533c208f2123ae2e6ebc57d5b67a0f578f1d028ba4127d7f448c31b13cb8dea808a6355c9'),
	('imp_01MA8X8TYE3T7DE9CRWNJKTPB9:request', 'acme', '\x2b7cc6e19ca30ebdb2fddee1e37dc8bb629aef9c48241ac2b0413db114e5d5925074a8f3cd20e9e2512c20efd8e885d676c33f17527c6c7c9509b2052f62b40a'),
	('cmp_01MA8X8VFG4GCV560YQ4DRDZVZ:request', 'acme', '\x2b7cc6e16023c3c8f07fa8496cd5200465a7e7420bb4e7110a44320631f2b1f5702a51b721b2e29e63eea9cefbcab18d8b1ed2ed2839e9106df9d979fbe28d833d449895e2b8e5874313c6d72d313a2ec8'),
	('msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', '\x2b7cc6e1b86da3296b6eeb55db32aa38a0039a588615f1eb79cf43acb55cfa372a5475e54eb338eff2310cf7e7229abfb9de91d014db653c55d0fe7c2e3c566c53c8f0d91a'),
	('msg_01MA8X8WACX4EHJ3DSFFQ4ZH9F', 'acme', '\x2b7cc6e12336849c10d7ff87e7f3ac216490925cd14d49671baa2596c23f50d277ad53c7a21fe071b8ef7fee4c5f114ec98aea695434c11ab623adf4b4fc4d7e59415d6b923297981e1cd3aaaf38a52364bd7b'),
	('msg_01MA8X8XA56ZFHRHRXVK3QHV2D', 'acme', '\x2b7cc6e13d4a0a322c254b22f9e13e5c70827dc0e821bbff0b282272359520eac3499bc1e4a3cbd6d55198483dd45b43eb4e0467cdaad30ca04daf0e6c52d47a9a7e6ef3e20229e26d92de46');
INSERT INTO public.daily_limits VALUES
	(1, 'd6b1dbe1-ea39-0ab8-ce44-a547635a093d', 4),
	(1, 'fd4664e2-cf43-82bc-d565-d662e3a862d1', 2);
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1943114cebfbae66f2feac9e90165f73af1fa1d11b0eaf7a7536f2539d46785183cad1ce9cab7680085255aeb5af428057944e100bb49d7700b9b9ede');
INSERT INTO public.events VALUES
	('2026-12-20 05:02:22.862+00', 1, 1, 'msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', 'message.accepted', '{"contactId":"con_ef5dfcea76ce9a8949b9024a85044e4d","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold"}'),
	('2026-12-20 05:02:22.919+00', 2, 1, 'msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742945919,"overdueAt":1797742962919}'),
	('2026-12-20 05:02:22.992+00', 3, 1, 'msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', 'message.submitted', '{"attempt":1,"providerId":"MMb2f0ec680f3444448fb928e76fbaa133","status":"submitted"}'),
	('2026-12-20 05:02:23.003+00', 4, 1, 'msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', 'message.sent', '{"attempt":1,"providerId":"MMb2f0ec680f3444448fb928e76fbaa133","status":"sent"}'),
	('2026-12-20 05:02:23.019+00', 5, 1, 'msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', 'message.delivered', '{"attempt":1,"providerId":"MMb2f0ec680f3444448fb928e76fbaa133","status":"delivered"}'),
	('2026-12-20 05:02:23.038+00', 1, 1, 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'message.accepted', '{"contactId":"con_a3aeed96edbfef2f8a3ed4991692467d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 05:02:23.057+00', 2, 1, 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946057,"overdueAt":1797742963057}'),
	('2026-12-20 05:02:23.066+00', 3, 1, 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM6f0bf88b75ab4db1984cf4d5e3a70e71","status":"submitted"}'),
	('2026-12-20 05:02:23.105+00', 4, 1, 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM6f0bf88b75ab4db1984cf4d5e3a70e71","status":"sent"}'),
	('2026-12-20 05:02:23.119+00', 5, 1, 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SM6f0bf88b75ab4db1984cf4d5e3a70e71","status":"unrecognized","label":"teleported"}'),
	('2026-12-20 05:02:23.132+00', 6, 1, 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM6f0bf88b75ab4db1984cf4d5e3a70e71","status":"delivered"}'),
	('2026-12-20 05:02:23.138+00', 1, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.accepted', '{"contactId":"con_aacbbf428e51b52dcfd25fd4139e6f30","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 05:02:23.153+00', 2, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946153,"overdueAt":1797742963153}'),
	('2026-12-20 05:02:23.151+00', 1, 1, 'msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', 'message.accepted', '{"contactId":"con_e115cc65bee633854ca3c07547ec28f4","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 05:02:23.166+00', 3, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 05:02:23.193+00', 2, 1, 'msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946193,"overdueAt":1797742963193}'),
	('2026-12-20 05:02:23.203+00', 3, 1, 'msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 05:02:23.388+00', 4, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 05:02:23.485+00', 4, 1, 'msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 05:02:23.521+00', 5, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.retry_scheduled', '{"dueAt":1797742943521,"key":"main"}'),
	('2026-12-20 05:02:23.528+00', 5, 1, 'msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', 'message.failed', '{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}'),
	('2026-12-20 05:02:23.532+00', 6, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.sending', '{"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946532,"overdueAt":1797742963532}'),
	('2026-12-20 05:02:23.541+00', 7, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.submitted', '{"attempt":2,"providerId":"SM7f35c82bfc3445bd904e1ea9c0001457","status":"submitted"}'),
	('2026-12-20 05:02:23.556+00', 8, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.sent', '{"attempt":2,"providerId":"SM7f35c82bfc3445bd904e1ea9c0001457","status":"sent"}'),
	('2026-12-20 05:02:23.569+00', 9, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.delivered', '{"attempt":2,"providerId":"SM7f35c82bfc3445bd904e1ea9c0001457","status":"delivered"}'),
	('2026-12-20 05:02:23.587+00', 1, 1, 'msg_01MA8X8QB3CAE04FJZ2CY6EJMG', 'acme', 'message.accepted', '{"contactId":"con_b1ce0878ccd4899bc9e838f4e39e9a4f","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('2026-12-20 05:02:23.587+00', 2, 1, 'msg_01MA8X8QB3CAE04FJZ2CY6EJMG', 'acme', 'message.deferred', '{"dueAt":1797944400000,"cause":"quiet_hours"}'),
	('2026-12-20 05:02:23.601+00', 3, 1, 'msg_01MA8X8QB3CAE04FJZ2CY6EJMG', 'acme', 'message.canceled', '{"reason":{"code":"canceled","providerCode":null},"key":"main"}'),
	('2026-12-20 05:02:23.612+00', 1, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'message.accepted', '{"contactId":"con_682a02b20459f65c806574aaace5f415","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('2026-12-20 05:02:23.641+00', 2, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946641,"overdueAt":1797742963641}'),
	('2026-12-20 05:02:23.648+00', 3, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM3d1e8a12ae3a45d98c47e71c27bcda71","status":"submitted"}'),
	('2026-12-20 05:02:23.661+00', 4, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM3d1e8a12ae3a45d98c47e71c27bcda71","status":"sent"}'),
	('2026-12-20 05:02:23.677+00', 1, 1, 'con_682a02b20459f65c806574aaace5f415', 'acme', 'contact.unreachable', '{"cause":"landline","expiresAt":1800334943677}'),
	('2026-12-20 05:02:23.677+00', 5, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'message.attempt_failed', '{"attempt":1,"providerId":"SM3d1e8a12ae3a45d98c47e71c27bcda71","status":"undelivered","failure":{"class":"landline","providerCode":"30006"}}'),
	('2026-12-20 05:02:23.677+00', 6, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'message.undelivered', '{"reason":{"code":"landline","providerCode":"30006"}}'),
	('2026-12-20 05:02:23.692+00', 7, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.started', '{"trigger":"failed"}'),
	('2026-12-20 05:02:23.701+00', 8, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_started', '{"step":1,"channel":"email"}'),
	('2026-12-20 05:02:23.723+00', 9, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_stalled', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 05:02:24.267+00', 10, 1, 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'message.receipt_noted', '{"attempt":2,"providerId":"SM7f35c82bfc3445bd904e1ea9c0001457","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-20 05:02:25.516+00', 10, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_failed', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 05:02:25.539+00', 11, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 05:02:25.553+00', 12, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_deferred', '{"step":2,"channel":"voice","cause":"throttled","dueAt":1797742946421}'),
	('2026-12-20 05:02:26.442+00', 13, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 05:02:26.46+00', 14, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.call_placed', '{"step":2,"providerId":"CAdd4271c620474ab8983d481f7113533b"}'),
	('2026-12-20 05:02:26.478+00', 17, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_succeeded', '{"step":2,"channel":"voice"}'),
	('2026-12-20 05:02:26.478+00', 18, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.step_skipped', '{"step":3,"channel":"email","cause":"not_needed"}'),
	('2026-12-20 05:02:26.531+00', 1, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'message.accepted', '{"contactId":"con_682a02b20459f65c806574aaace5f415","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 05:02:26.531+00', 2, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 05:02:26.54+00', 3, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 05:02:26.55+00', 4, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 05:02:26.587+00', 8, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 05:02:26.685+00', 9, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 05:02:26.706+00', 1, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'message.accepted', '{"contactId":"con_682a02b20459f65c806574aaace5f415","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 05:02:26.706+00', 2, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 05:02:26.719+00', 3, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 05:02:26.73+00', 4, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 05:02:26.736+00', 5, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CA6dbd984764ed4149b479188acba62116"}'),
	('2026-12-20 05:02:26.773+00', 8, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 05:02:26.799+00', 9, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 05:02:26.819+00', 2, 1, 'msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742949819,"overdueAt":1797742966819}'),
	('2026-12-20 05:02:26.829+00', 3, 1, 'msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMdc6444a2de814608bffc04fa6f7b9cba","status":"submitted"}'),
	('2026-12-20 05:02:26.843+00', 4, 1, 'msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMdc6444a2de814608bffc04fa6f7b9cba","status":"sent"}'),
	('2026-12-20 05:02:26.856+00', 5, 1, 'msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMdc6444a2de814608bffc04fa6f7b9cba","status":"delivered"}'),
	('2026-12-20 05:02:26.864+00', 1, 1, 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', 'acme', 'message.accepted', '{"contactId":"con_b8acc0526433062a9309f44e9e2d915f","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 05:02:26.881+00', 3, 1, 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM94f1e432c07649b6aeefb4e0608be0ce","status":"submitted"}'),
	('2026-12-20 05:02:26.894+00', 4, 1, 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM94f1e432c07649b6aeefb4e0608be0ce","status":"sent"}'),
	('2026-12-20 05:02:26.908+00', 5, 1, 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM94f1e432c07649b6aeefb4e0608be0ce","status":"delivered"}'),
	('2026-12-20 05:02:26.922+00', 1, 1, 'con_d6b1dbe1ea390ab8ce44a547635a093d', 'acme', 'consent.opted_in', '{"source":"api","givenAt":1797742946922,"key":"main"}'),
	('2026-12-20 05:02:26.933+00', 2, 1, 'con_d6b1dbe1ea390ab8ce44a547635a093d', 'acme', 'contact.limit_set', '{"dailyLimit":4,"key":"main"}'),
	('2026-12-20 05:02:27.009+00', 1, 1, 'inb_01MA8X8TP1YW6P0E1D173BGNPV', 'acme', 'inbound.received', '{"contactId":"con_682a02b20459f65c806574aaace5f415","account":"acme-tw","providerId":"SM7ba8f51d47f04e06bf5534603d2da825","intent":"command","keyword":"ACK","inReplyTo":"msg_01MA8X8QBWKZWRJTBSB2BKCZ67"}'),
	('2026-12-20 05:02:27.009+00', 2, 1, 'con_682a02b20459f65c806574aaace5f415', 'acme', 'contact.reachable', '{}'),
	('2026-12-20 05:02:27.029+00', 1, 1, 'inb_01MA8X8TPNA84X9KRV3J12GMXR', 'acme', 'inbound.received', '{"contactId":"con_d6b1dbe1ea390ab8ce44a547635a093d","account":"acme-tw","providerId":"SM1bbda548a0b9477da61a3546da8dfa6e","intent":"maybe_stop","keyword":null,"inReplyTo":"msg_01MA8X8TFP5185T9087XQ5MN3X"}'),
	('2026-12-20 05:02:27.061+00', 2, 1, 'inb_01MA8X8TPNA84X9KRV3J12GMXR', 'acme', 'inbound.reviewed', '{"decision":"confirmed","key":"main"}'),
	('2026-12-20 05:02:27.061+00', 3, 1, 'con_d6b1dbe1ea390ab8ce44a547635a093d', 'acme', 'consent.opted_out', '{"source":"review","givenAt":1797742947029,"inboundId":"inb_01MA8X8TPNA84X9KRV3J12GMXR","key":"main"}'),
	('2026-12-20 05:02:27.072+00', 1, 1, 'inb_01MA8X8TR0QSE8GX0ZFB0R08TH', 'acme', 'inbound.received', '{"contactId":"con_b8acc0526433062a9309f44e9e2d915f","account":"acme-tw","providerId":"SMc4d9f1c4b65d49fda52a02cfc639ee83","intent":"stop","keyword":null,"inReplyTo":"msg_01MA8X8THG8TXZ0G78J6XPRF8H"}'),
	('2026-12-20 05:02:27.072+00', 1, 1, 'con_b8acc0526433062a9309f44e9e2d915f', 'acme', 'consent.opted_out', '{"source":"text","givenAt":1797742947070,"inboundId":"inb_01MA8X8TR0QSE8GX0ZFB0R08TH"}'),
	('2026-12-20 05:02:27.079+00', 2, 1, 'con_b8acc0526433062a9309f44e9e2d915f', 'acme', 'contact.erased', '{"key":"main"}'),
	('2026-12-20 05:02:27.226+00', 1, 1, 'con_ab11c99b071ae87da82b7caef5ec242f', 'acme', 'consent.opted_out', '{"source":"import","givenAt":1797742947226,"importId":"imp_01MA8X8TRH58CZNYH0D3SB8EDM","key":"main"}'),
	('2026-12-20 05:02:28.331+00', 1, 1, 'msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', 'message.accepted', '{"contactId":"con_cb49831a622874715244c3c5a96835f9","campaignId":"cmp_01MA8X8VFG4GCV560YQ4DRDZVZ","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 05:02:28.392+00', 5, 1, 'msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMbc01adb271af418896c8a151b0acd325","status":"delivered"}'),
	('2026-12-20 05:02:28.455+00', 1, 1, 'act_01MA8X8W37AK8A5TH5NCTCHN0B', 'acme', 'action.webhook_retried', '{"key":"main","failureId":"whf_01MA8X8TW0ZXAEH4R331CJR694","endpoint":"whe_111afd3462fb","eventId":"evt_con_b8acc0526433062a9309f44e9e2d915f_2"}'),
	('2026-12-20 05:02:28.634+00', 1, 1, 'act_01MA8X8W8T309XMFBNBP83GYRM', 'acme', 'action.dead_letter_retried', '{"key":"main","deadLetterId":"dlq_retry","topic":"send.normal","eventId":"evt_msg_01MA8X8VZBC6WTKVCMZ94JS126_1"}'),
	('2026-12-20 05:02:28.64+00', 1, 1, 'act_01MA8X8W90J45GHPK3R980GMN8', 'acme', 'action.dead_letter_dismissed', '{"key":"main","deadLetterId":"dlq_dismiss","topic":"send.normal","eventId":"evt_msg_01MA8X8VZBC6WTKVCMZ94JS126_1"}'),
	('2026-12-20 05:02:26.468+00', 15, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.call_answered', '{"step":2}'),
	('2026-12-20 05:02:26.488+00', 19, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.call_ended', '{"step":2,"result":"answered"}'),
	('2026-12-20 05:02:26.578+00', 7, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.call_connected', '{"step":1}'),
	('2026-12-20 05:02:26.767+00', 7, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.call_unavailable', '{"step":1}'),
	('2026-12-20 05:02:26.806+00', 1, 1, 'msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', 'message.accepted', '{"contactId":"con_d6b1dbe1ea390ab8ce44a547635a093d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 05:02:26.873+00', 2, 1, 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742949873,"overdueAt":1797742966873}'),
	('2026-12-20 05:02:28.357+00', 2, 1, 'msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742951357,"overdueAt":1797742968357}'),
	('2026-12-20 05:02:28.378+00', 3, 1, 'msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMbc01adb271af418896c8a151b0acd325","status":"submitted"}'),
	('2026-12-20 05:02:28.378+00', 4, 1, 'msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMbc01adb271af418896c8a151b0acd325","status":"sent"}'),
	('2026-12-20 05:02:26.474+00', 16, 1, 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'fallback.call_acknowledged', '{"step":2}'),
	('2026-12-20 05:02:26.748+00', 6, 1, 'msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 05:02:26.564+00', 5, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CA8b91bdce1ddd4d11b1e3ccb1cf8219fb"}'),
	('2026-12-20 05:02:26.564+00', 6, 1, 'msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 05:02:28.646+00', 1, 1, 'act_01MA8X8W96FBSQ46TDYC1T1CV8', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 05:02:28.657+00', 1, 1, 'act_01MA8X8W9HX5J2PNAB46X02WCB', 'acme', 'action.sender_resumed', '{"key":"main","sender":"held"}'),
	('2026-12-20 05:02:28.667+00', 1, 1, 'act_01MA8X8W9VJYEYZJ4KKQFW79K3', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 05:02:28.684+00', 1, 1, 'msg_01MA8X8WACX4EHJ3DSFFQ4ZH9F', 'acme', 'message.accepted', '{"contactId":"con_4d08be516599078f3847d04b981a288d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797742949683}');
INSERT INTO public.events VALUES
	('2026-12-20 05:02:29.689+00', 2, 1, 'msg_01MA8X8WACX4EHJ3DSFFQ4ZH9F', 'acme', 'message.expired', '{"reason":{"code":"expired","providerCode":null}}'),
	('2026-12-20 05:02:29.701+00', 1, 1, 'msg_01MA8X8XA56ZFHRHRXVK3QHV2D', 'acme', 'message.accepted', '{"contactId":"con_99b4cd783abeb4370c1caf200b13c200","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}');
INSERT INTO public.inbound VALUES
	('inb_01MA8X8TP1YW6P0E1D173BGNPV', 'acme', 'con_682a02b20459f65c806574aaace5f415', 'acme-tw', 'SM7ba8f51d47f04e06bf5534603d2da825', 'command', 'ACK', 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', NULL, '2026-12-20 05:02:27.009+00'),
	('inb_01MA8X8TPNA84X9KRV3J12GMXR', 'acme', 'con_d6b1dbe1ea390ab8ce44a547635a093d', 'acme-tw', 'SM1bbda548a0b9477da61a3546da8dfa6e', 'maybe_stop', NULL, 'msg_01MA8X8TFP5185T9087XQ5MN3X', 'confirmed', '2026-12-20 05:02:27.029+00'),
	('inb_01MA8X8TR0QSE8GX0ZFB0R08TH', 'acme', 'con_b8acc0526433062a9309f44e9e2d915f', 'acme-tw', 'SMc4d9f1c4b65d49fda52a02cfc639ee83', 'stop', NULL, 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', NULL, '2026-12-20 05:02:27.072+00');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MA8X8PME3MY002BVBWFYFPFP.1', '2026-12-20 05:02:43.2+00', NULL, 0, 0, '["msg_01MA8X8PME3MY002BVBWFYFPFP"]'),
	('calls', 'msg_01MA8X8PSYR6DWP6B901QBPXPJ.1', '2026-12-20 05:02:43.2+00', NULL, 0, 0, '["msg_01MA8X8PSYR6DWP6B901QBPXPJ"]'),
	('calls', 'msg_01MA8X8PX2VA790XSKNVKV5CPD.1', '2026-12-20 05:02:43.2+00', NULL, 0, 0, '["msg_01MA8X8PX2VA790XSKNVKV5CPD"]'),
	('calls', 'msg_01MA8X8PXFWC2H5B40EDP04GAZ.1', '2026-12-20 05:02:43.2+00', NULL, 0, 0, '["msg_01MA8X8PXFWC2H5B40EDP04GAZ"]'),
	('calls', 'msg_01MA8X8PX2VA790XSKNVKV5CPD.2', '2026-12-20 05:02:43.6+00', NULL, 0, 0, '["msg_01MA8X8PX2VA790XSKNVKV5CPD"]'),
	('calls', 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67.1', '2026-12-20 05:02:44+00', NULL, 0, 0, '["msg_01MA8X8QBWKZWRJTBSB2BKCZ67"]'),
	('price:acme-tw', 'msg_01MA8X8PX2VA790XSKNVKV5CPD', '2026-12-20 05:03:24.269+00', NULL, 1, 1, NULL),
	('calls', 'msg_01MA8X8VZBC6WTKVCMZ94JS126.1', '2026-12-20 05:02:48.4+00', NULL, 0, 0, '["msg_01MA8X8VZBC6WTKVCMZ94JS126"]'),
	('calls', 'msg_01MA8X8TFP5185T9087XQ5MN3X.1', '2026-12-20 05:02:47.2+00', NULL, 0, 0, '["msg_01MA8X8TFP5185T9087XQ5MN3X"]'),
	('calls', 'msg_01MA8X8THG8TXZ0G78J6XPRF8H.1', '2026-12-20 05:02:47.2+00', NULL, 0, 0, '["msg_01MA8X8THG8TXZ0G78J6XPRF8H"]');
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:main', '{"bucket":{"fullAt":1797742948367,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":7,"delivered":7,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":9,"used":{"startAt":1797742947919,"current":1,"previous":8},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797742948657,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":0,"used":{"startAt":1797742947919,"current":1,"previous":8},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797742948657,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.marks VALUES
	('place', '7721247139411522804 1 16416 postgres'),
	('webhook:acme:whe_111afd3462fb', '1797742942383');
INSERT INTO public.messages VALUES
	('msg_01MA8X8PME3MY002BVBWFYFPFP', 'acme', 'con_ef5dfcea76ce9a8949b9024a85044e4d', NULL, 'delivered', NULL, '{"id":"msg_01MA8X8PME3MY002BVBWFYFPFP","tenant":"acme","seq":5,"createdAt":1797742942862,"updatedAt":1797742943019,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797742942919,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742945919,"overdueAt":1797742962919,"providerId":"MMb2f0ec680f3444448fb928e76fbaa133"}],"contactId":"con_ef5dfcea76ce9a8949b9024a85044e4d","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold","deliveredAt":1797742943019}'),
	('msg_01MA8X8PSYR6DWP6B901QBPXPJ', 'acme', 'con_a3aeed96edbfef2f8a3ed4991692467d', NULL, 'delivered', NULL, '{"id":"msg_01MA8X8PSYR6DWP6B901QBPXPJ","tenant":"acme","seq":6,"createdAt":1797742943038,"updatedAt":1797742943132,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797742943057,"status":"delivered","reports":["?teleported","delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946057,"overdueAt":1797742963057,"providerId":"SM6f0bf88b75ab4db1984cf4d5e3a70e71"}],"contactId":"con_a3aeed96edbfef2f8a3ed4991692467d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797742943132}'),
	('msg_01MA8X8PXFWC2H5B40EDP04GAZ', 'acme', 'con_e115cc65bee633854ca3c07547ec28f4', NULL, 'failed', 'failed', '{"id":"msg_01MA8X8PXFWC2H5B40EDP04GAZ","tenant":"acme","seq":5,"createdAt":1797742943151,"updatedAt":1797742943528,"status":"failed","reason":{"code":"closed_unknown","providerCode":null},"dueAt":null,"attempts":[{"startedAt":1797742943193,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946193,"overdueAt":1797742963193,"unknownAt":1797742943203,"held":true}],"contactId":"con_e115cc65bee633854ca3c07547ec28f4","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('msg_01MA8X8QB3CAE04FJZ2CY6EJMG', 'acme', 'con_b1ce0878ccd4899bc9e838f4e39e9a4f', NULL, 'canceled', 'canceled', '{"id":"msg_01MA8X8QB3CAE04FJZ2CY6EJMG","tenant":"acme","seq":3,"createdAt":1797742943587,"updatedAt":1797742943601,"status":"canceled","reason":{"code":"canceled","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_b1ce0878ccd4899bc9e838f4e39e9a4f","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('msg_01MA8X8PX2VA790XSKNVKV5CPD', 'acme', 'con_aacbbf428e51b52dcfd25fd4139e6f30', NULL, 'delivered', NULL, '{"id":"msg_01MA8X8PX2VA790XSKNVKV5CPD","tenant":"acme","seq":10,"createdAt":1797742943138,"updatedAt":1797742944267,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797742943153,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946153,"overdueAt":1797742963153,"unknownAt":1797742943166,"held":true},{"startedAt":1797742943532,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946532,"overdueAt":1797742963532,"providerId":"SM7f35c82bfc3445bd904e1ea9c0001457","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_aacbbf428e51b52dcfd25fd4139e6f30","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797742943569}'),
	('msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 'acme', 'con_682a02b20459f65c806574aaace5f415', NULL, 'undelivered', 'undelivered', '{"id":"msg_01MA8X8QBWKZWRJTBSB2BKCZ67","tenant":"acme","seq":19,"createdAt":1797742943612,"updatedAt":1797742946488,"status":"undelivered","reason":{"code":"landline","providerCode":"30006"},"dueAt":null,"attempts":[{"startedAt":1797742943641,"status":"undelivered","reports":["sent","submitted","undelivered:30006"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742946641,"overdueAt":1797742963641,"providerId":"SM3d1e8a12ae3a45d98c47e71c27bcda71","failure":{"class":"landline","providerCode":"30006"}}],"chain":{"steps":[{"channel":"email","status":"failed","starts":{"count":1,"firstAt":1797742943701,"lastAt":1797742943701},"cause":"unavailable"},{"channel":"voice","status":"succeeded","starts":{"count":2,"firstAt":1797742945539,"lastAt":1797742946442},"account":"acme-tw","dueAt":1797742946421,"call":{"providerId":"CAdd4271c620474ab8983d481f7113533b","answered":true,"acknowledged":true,"ended":{"result":"answered","at":1797742946488}}},{"channel":"email","status":"skipped","cause":"not_needed"}],"trigger":"failed"},"contactId":"con_682a02b20459f65c806574aaace5f415","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('msg_01MA8X8TFP5185T9087XQ5MN3X', 'acme', 'con_d6b1dbe1ea390ab8ce44a547635a093d', NULL, 'delivered', NULL, '{"id":"msg_01MA8X8TFP5185T9087XQ5MN3X","tenant":"acme","seq":5,"createdAt":1797742946806,"updatedAt":1797742946856,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797742946819,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742949819,"overdueAt":1797742966819,"providerId":"SMdc6444a2de814608bffc04fa6f7b9cba"}],"contactId":"con_d6b1dbe1ea390ab8ce44a547635a093d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797742946856}'),
	('msg_01MA8X8T7302NCW9HS6FGTPWKY', 'acme', 'con_682a02b20459f65c806574aaace5f415', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8X8T7302NCW9HS6FGTPWKY","tenant":"acme","seq":9,"createdAt":1797742946531,"updatedAt":1797742946685,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797742946550,"lastAt":1797742946550},"account":"acme-tw","call":{"providerId":"CA8b91bdce1ddd4d11b1e3ccb1cf8219fb","answered":true,"connected":true,"ended":{"result":"answered","at":1797742946685}}}],"trigger":"suppressed"},"contactId":"con_682a02b20459f65c806574aaace5f415","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8X8TCJZ2GH4NJCSBXNPNGY', 'acme', 'con_682a02b20459f65c806574aaace5f415', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8X8TCJZ2GH4NJCSBXNPNGY","tenant":"acme","seq":9,"createdAt":1797742946706,"updatedAt":1797742946799,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797742946730,"lastAt":1797742946730},"account":"acme-tw","call":{"providerId":"CA6dbd984764ed4149b479188acba62116","answered":true,"unavailable":true,"ended":{"result":"answered","at":1797742946773}}}],"trigger":"suppressed"},"contactId":"con_682a02b20459f65c806574aaace5f415","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8X8THG8TXZ0G78J6XPRF8H', 'acme', 'con_b8acc0526433062a9309f44e9e2d915f', NULL, 'delivered', NULL, '{"id":"msg_01MA8X8THG8TXZ0G78J6XPRF8H","tenant":"acme","seq":5,"createdAt":1797742946864,"updatedAt":1797742946908,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797742946873,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742949873,"overdueAt":1797742966873,"providerId":"SM94f1e432c07649b6aeefb4e0608be0ce"}],"contactId":"con_b8acc0526433062a9309f44e9e2d915f","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797742946908}'),
	('msg_01MA8X8WACX4EHJ3DSFFQ4ZH9F', 'acme', 'con_4d08be516599078f3847d04b981a288d', NULL, 'expired', 'expired', '{"id":"msg_01MA8X8WACX4EHJ3DSFFQ4ZH9F","tenant":"acme","seq":2,"createdAt":1797742948684,"updatedAt":1797742949689,"status":"expired","reason":{"code":"expired","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_4d08be516599078f3847d04b981a288d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797742949683}'),
	('msg_01MA8X8VZBC6WTKVCMZ94JS126', 'acme', 'con_cb49831a622874715244c3c5a96835f9', 'cmp_01MA8X8VFG4GCV560YQ4DRDZVZ', 'delivered', NULL, '{"id":"msg_01MA8X8VZBC6WTKVCMZ94JS126","tenant":"acme","seq":5,"createdAt":1797742948331,"updatedAt":1797742948392,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797742948357,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797742951357,"overdueAt":1797742968357,"providerId":"SMbc01adb271af418896c8a151b0acd325"}],"contactId":"con_cb49831a622874715244c3c5a96835f9","campaignId":"cmp_01MA8X8VFG4GCV560YQ4DRDZVZ","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797742948392}'),
	('msg_01MA8X8XA56ZFHRHRXVK3QHV2D', 'acme', 'con_99b4cd783abeb4370c1caf200b13c200', NULL, 'queued', NULL, '{"id":"msg_01MA8X8XA56ZFHRHRXVK3QHV2D","tenant":"acme","seq":1,"createdAt":1797742949701,"updatedAt":1797742949701,"status":"queued","reason":null,"dueAt":1797742949701,"attempts":[],"contactId":"con_99b4cd783abeb4370c1caf200b13c200","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}');
INSERT INTO public.provider_messages VALUES
	('MMb2f0ec680f3444448fb928e76fbaa133', 'acme-tw', 'msg_01MA8X8PME3MY002BVBWFYFPFP', 1),
	('SM6f0bf88b75ab4db1984cf4d5e3a70e71', 'acme-tw', 'msg_01MA8X8PSYR6DWP6B901QBPXPJ', 1),
	('SM7f35c82bfc3445bd904e1ea9c0001457', 'acme-tw', 'msg_01MA8X8PX2VA790XSKNVKV5CPD', 2),
	('SM3d1e8a12ae3a45d98c47e71c27bcda71', 'acme-tw', 'msg_01MA8X8QBWKZWRJTBSB2BKCZ67', 1),
	('SMdc6444a2de814608bffc04fa6f7b9cba', 'acme-tw', 'msg_01MA8X8TFP5185T9087XQ5MN3X', 1),
	('SM94f1e432c07649b6aeefb4e0608be0ce', 'acme-tw', 'msg_01MA8X8THG8TXZ0G78J6XPRF8H', 1),
	('SMbc01adb271af418896c8a151b0acd325', 'acme-tw', 'msg_01MA8X8VZBC6WTKVCMZ94JS126', 1);
INSERT INTO public.rollups VALUES
	(60000, 'acme', 1797742920000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(3600000, 'acme', 1797742800000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(60000, 'acme', 1797742920000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(3600000, 'acme', 1797742800000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(86400000, 'acme', 1797724800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(3600000, 'acme', 1797742800000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(86400000, 'acme', 1797724800000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(86400000, 'acme', 1797724800000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(60000, 'acme', 1797742920000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797742800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(60000, 'acme', 1797742920000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(60000, 'acme', 1797742920000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(86400000, 'acme', 1797724800000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(3600000, 'acme', 1797742800000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797742800000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797742800000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8X8VFG4GCV560YQ4DRDZVZ', 1, 1, 1, 8300),
	(86400000, 'acme', 1797724800000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(60000, 'acme', 1797742920000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8X8VFG4GCV560YQ4DRDZVZ', 1, 1, 1, 8300),
	(60000, 'acme', 1797742920000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8X8VFG4GCV560YQ4DRDZVZ', 1, 1, 1, 8300),
	(3600000, 'acme', 1797742800000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(60000, 'acme', 1797742920000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-22 13:00:00+00', 1, 'msg_01MA8X8QB3CAE04FJZ2CY6EJMG', 'con_b1ce0878ccd4899bc9e838f4e39e9a4f', 'acme', 'main', 'normal', NULL),
	('2026-12-20 05:02:29.701+00', 1, 'msg_01MA8X8XA56ZFHRHRXVK3QHV2D', 'con_99b4cd783abeb4370c1caf200b13c200', 'acme', 'held', 'normal', NULL);
INSERT INTO public.uploads VALUES
	('imp_01MA8X8TRH58CZNYH0D3SB8EDM', 'acme', 'opt_outs', NULL, 2, 'completed', NULL, 'main', NULL, '9e87b4745d42814ec01ca2d346636834', 32, 3, 3, 1, 1, 0, '', true, '2026-12-20 05:02:27.108+00', '2026-12-20 05:02:27.232+00'),
	('imp_01MA8X8TYE3T7DE9CRWNJKTPB9', 'acme', 'limits', 'delta', 3, 'completed', NULL, 'main', NULL, 'ad5df406f9dbdf4b28a1ae67f369c81b', 27, 2, 2, 1, 0, 0, '', true, '2026-12-20 05:02:27.284+00', '2026-12-20 05:02:27.796+00'),
	('cmp_01MA8X8VFG4GCV560YQ4DRDZVZ', 'acme', 'campaign', NULL, 4, 'completed', NULL, 'main', NULL, '8b16a6a2b3e611ed03bedad278b63449', 28, 2, 2, 1, 0, 0, '', true, '2026-12-20 05:02:27.842+00', '2026-12-20 05:02:28.337+00');
INSERT INTO public.webhook_failures VALUES
	('2026-12-20 05:02:28.564+00', 2, 'whf_01MA8X8W6MPBF9P04J7C2MCZYZ', 'acme', 'whe_111afd3462fb', 'evt_con_b8acc0526433062a9309f44e9e2d915f_2', '{"id":"evt_con_b8acc0526433062a9309f44e9e2d915f_2","type":"contact.erased","version":1,"tenant":"acme","stream":"con_b8acc0526433062a9309f44e9e2d915f","sequence":2,"occurred_at":"2026-12-20T05:02:27.079Z","data":{"key":"main"}}', 'ECONNREFUSED');
SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 2, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 127, true);
SELECT pg_catalog.setval('public.uploads_turn_seq', 5, true);
ALTER TABLE ONLY drizzle.__drizzle_migrations
    ADD CONSTRAINT __drizzle_migrations_pkey PRIMARY KEY (id);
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
