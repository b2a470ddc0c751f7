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
CREATE TABLE public.managed_settings (
    tenant text NOT NULL COLLATE pg_catalog."C",
    content_id text NOT NULL COLLATE pg_catalog."C"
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
INSERT INTO public.alerts VALUES
	('alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 1, 'ops', '839ebcf68579c0e7a5474c644f58338c', 'resolved', false, NULL, '2026-12-21 10:34:32.491+00', '{"id":"alt_01MAC2NM5B39SQ00SME73R93GF","tenant":"acme","seq":7,"status":"resolved","firedAt":1797849272491,"updatedAt":1797849273423,"pages":[{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","messageId":"msg_01MAC2NM5B39SQ00SME73R93GG","at":1797849272491},{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","messageId":"msg_01MAC2NMNREEJS08H75KK78J96","at":1797849273016}],"isUnanswered":true,"list":"ops","number":1,"keyDigest":"839ebcf68579c0e7a5474c644f58338c","pageAt":1797849272491,"key":"main","count":2,"names":["f999b3af9d21"],"firstStartAt":null,"lastStartAt":null,"acknowledged":{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","at":1797849273377},"resolvedAt":1797849273423}');
INSERT INTO public.contacts VALUES
	('con_87c902745a0222713d3758cd5ec9bd8d', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":2,"replies":0,"sender":"main","lastMessageId":"msg_01MAC2NN5YTT2EVT32VCBYW1B3","turn":1797849276394}'),
	('con_f3e218d9644ebac330fc2992325d81c0', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":0,"replies":0,"sender":"main","lastMessageId":"msg_01MAC2NN2JHKP9ENH9SDT0XP0S"}'),
	('con_99d0127914c569c1f55e8c90103ddae0', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":0,"replies":0,"sender":"main","lastMessageId":"msg_01MAC2NN2JHKP9ENH9SDT0XP0T"}');
INSERT INTO public.contents VALUES
	('set_01MAC2NKT9T2S0DS99GSBMZWV9', 'acme', '\x2b7cc6e13494010322b38ef0ae3e742eb2bb230f724347fe3b992caa238c5a64b804a7ade1cb0378ab92cf6ce85e89f54c1fac4e58ecf31fec204eda265c87117534fb4222f15f6b9fe984c8ca9304a97edd170ab80f8ee13f72f48e8331d22dcef5248553c6ded5105f86587cad68b39d2fea28e27ab15cfa45dd759f3e0a9b76508617a5320127a891b8878bfb9d9c9e816227120eaf1e683709cca22fe91ab33e60bb7ad3250e716c61c77b867cd9e134821aac97ab422b80aa29e2bd7f2de6130591ed626f1a75b3cf29139232af6cc4e76226e817fa695a827b75add377d2833dcf80a4726b315941ca14a0929618ce129baccfb6fd09674c22b8787be853f2f82d33398f9c4c36e48376c8550aceea0c8e7fc15de581f1153c0633c893aa262d63abbbf22a6841ac7feb41741d8254370214f960c31c032512e082603aabdb749d6324f0e4c1b598963a96092f89cb066aee73cc7c5d9d5ea9eb1cfeb80c8d7a73bbc3895447f6f160917e2ada2eb168280a5ca209ca7db64092b5afaec21d720a84948f2ad240ad6c65e5cce67489d5846618ede00285a7a5cb5d5087970c62a21d4ffad2bcc1c58e9cd7a53eb1c1bee90336e65f2bf301082eb593481e1236cd55bdf4b4f685acc7ad4f97c3448d9c605a9a2b9e6f8f57ecf980caf889f33d1bf3c5003c6ce7e390075059dfe1043f6f8101903bc3c3e7526ed399225f1e27bb1e390f895a26bd435b5b453733f771e48b5cedf6239eebcb66a7e2fccd06adcee552ad3ee2b735057376c0bf2a42dc0be6f2ca922c9d7f0badb8decfb84202e001ab45fdc72622c04183224480f29c0ed2dd0504f90a8f3bbd5e6defe940c664da9dbd815c57d24f1ed179e7a71cfddbe057e48fa1b7f91f2eae0d97d451452176eaee4878b93c0ccc909e7196e7f2cbfa516e9ffe995af8aa12dcf377f4538164d4c4f07b64e57e23537593149143945812696218d597bb736b10e54bd82c4b6d9564a77c072a3588a85d5ee8f1b77925a9f645b98c787c89f58b77ea1945ede72bd7df48a89ebed92e41cb74fd06b9f8354c7f64890b4935a6052d4e2cda24b21169f9e11dbb4a6045fd7759b2bc9a116acc353653f9d9f57630ae59250e65f9bda56f09cde0c39cc033bcc05ca5b592d55286aab78fc3ceee10a9c1f12a6eae43a07ffc6fa45ae3035df0e44607bc5b934574d53168250aea41ecb0049c47a257baf66c11b2dc64812eb6c1f9da8b4654c3827ce192dffd8eaab981458a144c8b958ae455816147bd9e17197f1bfde82a49d8cb8679acd3b5d22e6e2c2aff9033ecccaa9d3c733ce167925f8495b78b5422f7d13084ce87bb0fd47b609b435df93e9301c7e04ee24a4b60588bfd5f9065974dd01366d235b7bb93a5910fdbd5eebd3b223d285374f1c75947c927538c4a720f021fc2902e9c0d47369e772f6dd12cf6405cd573d5e9eb7e770257d915f2ded6c802d8bdc06ca8e2c140260fbd81dc003a418f58a28c63d3dda781b24bbbe659aa319cb9cecb542a788392db836bcdedc0bfa54f3de073e2289e440db96a51223b28cbad27c6677fbc721cf05627f8032612fd8d22c853a9f69e19e8157eaf0c3314f481cdac2189ed0e8e2db4395c9942d0be198269359e33caa14bfc303d31c5946fa66c325fc82cc51e50990ef0176b834d919400b19ca3f86ae2d13e0c9b4e8dc6370ada3605e910337763093cd7f98aa228ea9714cd4f40463fb48e2918bb83b273b0f7629c8fcaf410d566ae5a6887e114eac2a2fe93b1e77a3eeed404562f162ad84827cd3efdd4a672f29b31378ccf81fa3d3837c42778bc50a25f04d693b66fdfb6cdecdd0067bbcc205b2dd470187f84566c5b096603561b07079b120d62c2323bad48a73c6e0c7d98c46a701ee50fab7e936a8b15ffe60369069a25e18821ba6e9a0bbea236b6e717c7816c478e4e4e0edc50b7354a169b67189bb640c5ee1f324673571018951825af549eebf2713aa67397f5e35e88c4c1d0b32b531d750f40853d8854b1312cdb5e3317fe22d33d9fa832bb0f424bcfee5b6d9ab8d43fea47cefee90714c338a18c15321209c7bf1712cbd18a545f8f1e2f5ed29adfc4d444f8feb430cce11c0352c07f20f9104cf4aa8b8a7aa95d8d70a98198f7e354edcb4d'),
	('msg_01MAC2NKV5WWPAKBFQ8V3SDD68', 'acme', '\x2b7cc6e13fe508fd9ef2a95fc30dbe2eb679c339f49a38c4da92069869ad4ea44c789be0cf6d4ab11363e86ff931ad9413bd626483b87676a8632d0c291e847789faf6b8bf025084d68f777617f2344e7ba9ec957a614509b24fd9a462af3f9926801f6abbc88dd56fcb54788201f517488247859b6df5'),
	('ver_01MAC2NKV5WWPAKBFQ8V3SDD69', 'acme', '\x2b7cc6e1a2514d939417716de68814e7f49a36f575b08aff287f66726328ddfd2525f946617f3798e08832449eccdbc12452490dd7'),
	('msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', '\x2b7cc6e1030370ef751a703607e01b845259f003ce44e63833b46a316d8f2f82a0c0c04fe9bd16e43c74748dbc070418ba9ac57b7ae732a2df8c567838e59f646ffa3d59b63c714883252608c6cbfbfd74550f955440da5edb417f33782d7945c6764b50408521e2acfd062600e3b8efab5529844b4fca'),
	('msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', '\x2b7cc6e1a70be7c0a714568d4db7cdaed66b74ce4bb5bd612c3d02e07e1fb6660117b70dbeff26a5e02e4c4fedd9d226fc6589a961c5778b907f2a916700d3717f4979962aa7ae83e84449a90f7c553969c22c238cc6be89e2859529203b416bf73afcad17d45cc6bb2b0b8636177c485582a4a3f50990'),
	('ver_01MAC2NKYW77EE9NYD10KAGBQX', 'acme', '\x2b7cc6e1440f25370bb0c84d8a762393513596365d7cedcd9693cc7312c4c68a54c007f0975c83d66945156ab4256e4febcd2b3d8c'),
	('msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', '\x2b7cc6e18d8eddfe653ab7968e0bdaa1925d57063a6160c1304452f94b1f4ed79c233fc5e5519059ffaa1c8d11c50ddc3fd0b83ef4df97bf435dc3ed62ed3f7cfd8289048d3890e3239fba6186ca056a0f82350fbca6e8f097875c85cb3e402c2e01a9cdecdd965d61c78853b061337d4f7b4902a99d99'),
	('msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', '\x2b7cc6e1154b2d90913bc2a42c89043495ae07c2a26aa9a76a058fdfeac0992b4a60581a271cd7125012bfb269ff8a79b44380f8a6fd31ae3ff6fc3a0a9e863b5b8a96744b67f8d5e20fd08b3ea7cb26d542032348b171c1408c7118'),
	('alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', '\x2b7cc6e16a935ddf0bbb8ca857774862332b93054b22eb593ce3011ac13d231d9c71eac6419b4d12f723436b6c4680f3f485c6018cd747ccf6fdaf84d1da56167fe0c39eabb69723174ca0f8164e36d5a006e3a085f5e24d6210b57931dcf8e20e50e5a19abb55809c31361b2f6cae5c8fe17f6d26dc71'),
	('msg_01MAC2NMNREEJS08H75KK78J96', 'acme', '\x2b7cc6e1e3a44f19f291c0e674ad10d4b40cb479f44ea9b3bef58951949c69fb6ee98edfdb2b17fa7436a543301f85b0ffb2d98e5a011089aa4f2692e21223b79598507f9d41b386d6f77b0810752d23b3dfd1b0dd4cd5ef8c1dd4e1681d191f3347df76c339'),
	('inb_01MAC2NN0B41J3E0EXZJS4W5TZ', 'acme', '\x2b7cc6e17b67bf012a54f7302ba3c6d803732b1a21f170228ad7daa0dbbce2bcf388c7e00bbc635a1bcd1314d0344fd2567e5fb844b22ea73299723f8a1762f8feb6d0839f953f242b83f983bedeea9404919d171bd5a032374117a370a375a8b426bf0272c9f112f1a5e09679dba633672a196e934bccb4'),
	('msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', '\x2b7cc6e165b6cd69797fa07eebcd9f4c380f3ffdfe926a58ff098029f4dbed3c7e1af72e9b61d98bed4397925fe4bbe6447c04022cdcaa9ec4b85b58325beb8c9eb23b4fb860ef2e7363422285de0ca7c17be68ff5629eaadc0a8514229f4c33dc52d8860677ffc40151f0db5fcd0d41'),
	('msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', '\x2b7cc6e1b51ae826005a6fcecbcfea3b87dde08f1b1fdaa5bb559d23ce52a798b1b8456fb8de731032fd8e177c6983a129a380507c7b7f67eb443405e3dc79d37576ea476b67406783919ea280ff130b0ab76645a1ecca8c016d9d7b7610e853c309b3f8cebcf3d6ba5a88a512d819de'),
	('msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', '\x2b7cc6e1845e5297de4bf7d9f4afb70045302b894c25b5cf5facdfa651567deacdabe71a9f9b77bb5e0dec2ac31d74bd402788e2bcd34dcfd98fba6c2bd25a1667a340ad5be1ec51c3ed0c44eb968c77a9f708a3d268187f1db29132'),
	('msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', '\x2b7cc6e167a2f411b04f6e98c01ce0303dff33e7fdbed57a3a61bd97c03ae13a9e50d0ba162bb8ea0a889b5cf3c22a8984dfefadcad23f89da92629f993ba9957a0cfd415673df2ce74313b9d3d33fd1c4d417a2d1ffb9c550f4f783'),
	('msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', '\x2b7cc6e17033ac4d2f4776a6b669d71dbfcd73d8b45ee388f63aad1e46a71a6726178bcec73a7c0b7169d707bf5961ad226f3546d62b075ab3260204bcc320400ea6f3a0bcee43a76c9fe43ae3f5351bf5447d770b'),
	('msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', '\x2b7cc6e1309f830af1e582a9ac04ac40099d3093bc6aaf159f8420d1bc34c6a261bfc87360224c5b9df4c785440e503bdb0b11777f8a77cfb666d3ac1bbe783c8aace977c09beab495366ae8c42cc50ee89513f5af'),
	('ver_01MAC2NM0GKCPC6NVWJMN45RB0', 'acme', '\x2b7cc6e1820c5085c92163628c8676478bf9f64ae4e781d4224a9f210be4185ebea5bee772eecda0adb3a115c6cdde2bd8c5e638d4'),
	('msg_01MAC2NQZACCRQTYRHJMP2TZXR', 'acme', '\x2b7cc6e17d1d4e3d24c0e0d0c83c5b4ee1848750f294b4b6a498dd8c7042a946e1526451d1fbf0cbc98c5afdc0ece29a764e3e84c77daa285423e4de4382106829d31b79e967bbf2a2ee270d');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1b822615ae3ce8fc1d6156db80333e07f5770ea13535ad48e4750c2b7dfecd334dae41a188cf80245ffb8cee03410015d51904c69dd51b4fa70e7c2b1');
INSERT INTO public.events VALUES
	('2026-12-21 10:34:32.028+00', 1, 1, 'act_01MAC2NKPWZYKJF8J4EZSEZEXC', 'acme', 'action.key_created', '{"key":"main","name":"staging","scopes":["send","read","admin"],"mode":"test","expiresAt":null}'),
	('2026-12-21 10:34:32.065+00', 1, 1, 'act_01MAC2NKR1BGKZVJAYCGMNMX68', 'acme', 'action.template_created', '{"key":"main","name":"hello","version":1}'),
	('2026-12-21 10:34:32.091+00', 1, 1, 'act_01MAC2NKRVY124F0DSJZYR6XP5', 'acme', 'action.sender_created', '{"key":"main","name":"added","account":"acme-tw","rate":1}'),
	('2026-12-21 10:34:32.137+00', 1, 1, 'act_01MAC2NKT9T2S0DS99GSBMZWVA', 'acme', 'action.list_created', '{"key":"main","name":"ops","members":2}'),
	('2026-12-21 10:34:32.165+00', 1, 1, 'ver_01MAC2NKV5WWPAKBFQ8V3SDD69', 'acme', 'verification.started', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","country":"US","prefix":"+1212555","expiresAt":1797849276161,"maxChecks":2,"channel":"sms","messageId":"msg_01MAC2NKV5WWPAKBFQ8V3SDD68","key":"main"}'),
	('2026-12-21 10:34:32.165+00', 1, 1, 'msg_01MAC2NKV5WWPAKBFQ8V3SDD68', 'acme', 'message.accepted', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276161,"sensitive":true,"key":"main"}'),
	('2026-12-21 10:34:32.235+00', 2, 1, 'ver_01MAC2NKV5WWPAKBFQ8V3SDD69', 'acme', 'verification.resent', '{"channel":"sms","messageId":"msg_01MAC2NKXBJEST2T30EGZ6BFVH","key":"main"}'),
	('2026-12-21 10:34:32.235+00', 2, 1, 'msg_01MAC2NKV5WWPAKBFQ8V3SDD68', 'acme', 'message.canceled', '{"reason":{"code":"replaced","providerCode":null}}'),
	('2026-12-21 10:34:32.235+00', 1, 1, 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'message.accepted', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276161,"sensitive":true,"key":"main"}'),
	('2026-12-21 10:34:32.284+00', 1, 1, 'ver_01MAC2NKYW77EE9NYD10KAGBQX', 'acme', 'verification.started', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","country":"US","prefix":"+1212555","expiresAt":1797849276280,"maxChecks":2,"channel":"sms","messageId":"msg_01MAC2NKYW77EE9NYD10KAGBQW","key":"main"}'),
	('2026-12-21 10:34:32.284+00', 1, 1, 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'message.accepted', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276280,"sensitive":true,"key":"main"}'),
	('2026-12-21 10:34:32.313+00', 2, 1, 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275313,"overdueAt":1797849292313}'),
	('2026-12-21 10:34:32.347+00', 2, 1, 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275347,"overdueAt":1797849292347}'),
	('2026-12-21 10:34:32.37+00', 3, 1, 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM6f9db710be8544ee903fe512baa3a2e1","status":"submitted"}'),
	('2026-12-21 10:34:32.336+00', 1, 1, 'ver_01MAC2NM0GKCPC6NVWJMN45RB0', 'acme', 'verification.started', '{"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","country":"US","prefix":"+1212555","expiresAt":1797849276317,"maxChecks":2,"channel":"sms","messageId":"msg_01MAC2NM0GKCPC6NVWJMN45RAZ","key":"main"}'),
	('2026-12-21 10:34:32.336+00', 1, 1, 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'message.accepted', '{"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276317,"sensitive":true,"key":"main"}'),
	('2026-12-21 10:34:32.391+00', 4, 1, 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM6f9db710be8544ee903fe512baa3a2e1","status":"sent"}'),
	('2026-12-21 10:34:32.391+00', 3, 1, 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMdeaa6cc946744bb1b728f73ac6204dd1","status":"submitted"}'),
	('2026-12-21 10:34:32.391+00', 4, 1, 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMdeaa6cc946744bb1b728f73ac6204dd1","status":"sent"}'),
	('2026-12-21 10:34:32.422+00', 5, 1, 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM6f9db710be8544ee903fe512baa3a2e1","status":"delivered"}'),
	('2026-12-21 10:34:32.422+00', 5, 1, 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMdeaa6cc946744bb1b728f73ac6204dd1","status":"delivered"}'),
	('2026-12-21 10:34:32.426+00', 2, 1, 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275426,"overdueAt":1797849292426}'),
	('2026-12-21 10:34:32.42+00', 3, 1, 'ver_01MAC2NKV5WWPAKBFQ8V3SDD69', 'acme', 'verification.approved', '{"key":"main"}'),
	('2026-12-21 10:34:32.442+00', 3, 1, 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM012c86e34c2144d4909b734a92f3a7c6","status":"submitted"}'),
	('2026-12-21 10:34:32.451+00', 2, 1, 'ver_01MAC2NKYW77EE9NYD10KAGBQX', 'acme', 'verification.check_failed', '{"key":"main"}'),
	('2026-12-21 10:34:32.453+00', 4, 1, 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM012c86e34c2144d4909b734a92f3a7c6","status":"sent"}'),
	('2026-12-21 10:34:32.468+00', 5, 1, 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM012c86e34c2144d4909b734a92f3a7c6","status":"delivered"}'),
	('2026-12-21 10:34:32.466+00', 3, 1, 'ver_01MAC2NKYW77EE9NYD10KAGBQX', 'acme', 'verification.check_failed', '{"key":"main"}'),
	('2026-12-21 10:34:32.466+00', 4, 1, 'ver_01MAC2NKYW77EE9NYD10KAGBQX', 'acme', 'verification.max_attempts_reached', '{"key":"main"}'),
	('2026-12-21 10:34:32.491+00', 1, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.fired', '{"list":"ops","number":1,"keyDigest":"839ebcf68579c0e7a5474c644f58338c","pageAt":1797849272491,"key":"main","count":1,"names":["f999b3af9d21"],"firstStartAt":null,"lastStartAt":null}'),
	('2026-12-21 10:34:32.491+00', 2, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.paged', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","messageId":"msg_01MAC2NM5B39SQ00SME73R93GG"}'),
	('2026-12-21 10:34:32.491+00', 1, 1, 'msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', 'message.accepted', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","alertId":"alt_01MAC2NM5B39SQ00SME73R93GF","key":"main"}'),
	('2026-12-21 10:34:32.525+00', 3, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.updated', '{"count":2,"names":["f999b3af9d21"],"firstStartAt":null,"lastStartAt":null}'),
	('2026-12-21 10:34:32.539+00', 2, 1, 'msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275539,"overdueAt":1797849292539}'),
	('2026-12-21 10:34:32.566+00', 3, 1, 'msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM148640655b16496ea187b8d93753968c","status":"submitted"}'),
	('2026-12-21 10:34:32.577+00', 4, 1, 'msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM148640655b16496ea187b8d93753968c","status":"sent"}'),
	('2026-12-21 10:34:32.59+00', 5, 1, 'msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM148640655b16496ea187b8d93753968c","status":"delivered"}'),
	('2026-12-21 10:34:33.016+00', 4, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.paged', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","messageId":"msg_01MAC2NMNREEJS08H75KK78J96"}'),
	('2026-12-21 10:34:33.016+00', 1, 1, 'msg_01MAC2NMNREEJS08H75KK78J96', 'acme', 'message.accepted', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","alertId":"alt_01MAC2NM5B39SQ00SME73R93GF","key":"main"}'),
	('2026-12-21 10:34:33.052+00', 2, 1, 'msg_01MAC2NMNREEJS08H75KK78J96', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276052,"overdueAt":1797849293052}'),
	('2026-12-21 10:34:33.063+00', 3, 1, 'msg_01MAC2NMNREEJS08H75KK78J96', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM02c83f31b94a439ea5a4356a5ed0bcdf","status":"submitted"}'),
	('2026-12-21 10:34:33.078+00', 4, 1, 'msg_01MAC2NMNREEJS08H75KK78J96', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM02c83f31b94a439ea5a4356a5ed0bcdf","status":"sent"}'),
	('2026-12-21 10:34:33.091+00', 5, 1, 'msg_01MAC2NMNREEJS08H75KK78J96', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM02c83f31b94a439ea5a4356a5ed0bcdf","status":"delivered"}'),
	('2026-12-21 10:34:33.225+00', 5, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.unanswered', '{}'),
	('2026-12-21 10:34:33.355+00', 1, 1, 'inb_01MAC2NN0B41J3E0EXZJS4W5TZ', 'acme', 'inbound.received', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","account":"acme-tw","providerId":"SMf1caa07767f048d08cb0341ddee18960","intent":"text","keyword":null,"inReplyTo":"msg_01MAC2NMNREEJS08H75KK78J96"}'),
	('2026-12-21 10:34:33.377+00', 6, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.acknowledged', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0"}'),
	('2026-12-21 10:34:33.379+00', 1, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', 'message.accepted', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-21 10:34:33.379+00', 1, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', 'message.accepted', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-21 10:34:33.405+00', 2, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276405,"overdueAt":1797849293405}'),
	('2026-12-21 10:34:33.405+00', 2, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276405,"overdueAt":1797849293405}'),
	('2026-12-21 10:34:33.414+00', 3, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMfa7edceac3c94a1bb04e379ac571de7a","status":"submitted"}'),
	('2026-12-21 10:34:33.423+00', 7, 1, 'alt_01MAC2NM5B39SQ00SME73R93GF', 'acme', 'alert.resolved', '{"key":"main"}'),
	('2026-12-21 10:34:33.426+00', 1, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', 'message.accepted', '{"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-21 10:34:33.426+00', 1, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', 'message.accepted', '{"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-21 10:34:33.498+00', 2, 1, 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276498,"overdueAt":1797849293498}'),
	('2026-12-21 10:34:33.534+00', 3, 1, 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'message.replaced', '{"by":"msg_01MAC2NN5YTT2EVT32VCBYW1B3"}'),
	('2026-12-21 10:34:33.534+00', 1, 1, 'msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', 'message.accepted', '{"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","turn":1797849273534,"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('2026-12-21 10:34:34.498+00', 3, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMcf2d188413d34f5db974fe75e30c8326","status":"submitted"}'),
	('2026-12-21 10:34:34.498+00', 4, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMcf2d188413d34f5db974fe75e30c8326","status":"sent"}'),
	('2026-12-21 10:34:34.51+00', 5, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMcf2d188413d34f5db974fe75e30c8326","status":"delivered"}'),
	('2026-12-21 10:34:34.51+00', 3, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMed66ce753b46423385e9b044dcfa8ff6","status":"submitted"}'),
	('2026-12-21 10:34:34.51+00', 4, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMed66ce753b46423385e9b044dcfa8ff6","status":"sent"}'),
	('2026-12-21 10:34:34.524+00', 5, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMed66ce753b46423385e9b044dcfa8ff6","status":"delivered"}'),
	('2026-12-21 10:34:34.524+00', 4, 1, 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM65f920b19a2f4155896a4054c46b5e37","status":"submitted"}'),
	('2026-12-21 10:34:34.524+00', 5, 1, 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM65f920b19a2f4155896a4054c46b5e37","status":"sent"}'),
	('2026-12-21 10:34:36.192+00', 6, 1, 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SM6f9db710be8544ee903fe512baa3a2e1","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-21 10:34:36.298+00', 6, 1, 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SMdeaa6cc946744bb1b728f73ac6204dd1","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-21 10:34:36.369+00', 1, 1, 'act_01MAC2NQYHQCDV2KQMJ30P8PQE', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-21 10:34:36.394+00', 1, 1, 'msg_01MAC2NQZACCRQTYRHJMP2TZXR', 'acme', 'message.accepted', '{"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","turn":1797849276394,"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","sensitive":true,"key":"main"}'),
	('2026-12-21 10:34:33.427+00', 4, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMfa7edceac3c94a1bb04e379ac571de7a","status":"sent"}'),
	('2026-12-21 10:34:33.427+00', 3, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM8ff352935d0e4241b6ecdbde7101d78d","status":"submitted"}'),
	('2026-12-21 10:34:33.427+00', 4, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM8ff352935d0e4241b6ecdbde7101d78d","status":"sent"}'),
	('2026-12-21 10:34:33.449+00', 5, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMfa7edceac3c94a1bb04e379ac571de7a","status":"delivered"}'),
	('2026-12-21 10:34:33.449+00', 5, 1, 'msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM8ff352935d0e4241b6ecdbde7101d78d","status":"delivered"}'),
	('2026-12-21 10:34:33.484+00', 2, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276484,"overdueAt":1797849293484}'),
	('2026-12-21 10:34:33.484+00', 2, 1, 'msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276484,"overdueAt":1797849293484}'),
	('2026-12-21 10:34:34.539+00', 6, 1, 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM65f920b19a2f4155896a4054c46b5e37","status":"delivered"}'),
	('2026-12-21 10:34:34.546+00', 2, 1, 'msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849277546,"overdueAt":1797849294546}'),
	('2026-12-21 10:34:35.565+00', 3, 1, 'msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM423250d6ee4e4d04b1cf5e01f5ad70e3","status":"submitted"}'),
	('2026-12-21 10:34:35.565+00', 4, 1, 'msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM423250d6ee4e4d04b1cf5e01f5ad70e3","status":"sent"}'),
	('2026-12-21 10:34:35.578+00', 5, 1, 'msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM423250d6ee4e4d04b1cf5e01f5ad70e3","status":"delivered"}'),
	('2026-12-21 10:34:36.327+00', 2, 1, 'ver_01MAC2NM0GKCPC6NVWJMN45RB0', 'acme', 'verification.expired', '{}'),
	('2026-12-21 10:34:36.402+00', 6, 1, 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SM012c86e34c2144d4909b734a92f3a7c6","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-21 10:34:33.456+00', 1, 1, 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'message.accepted', '{"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","turn":1797849273456,"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}');
INSERT INTO public.idempotency_keys VALUES
	('c32c83e2d8a222087968c3d57bbb9b76', '5977ca41524636fe17dfb3b6a6a72558', 'msg_01MAC2NN13B8S1F612WC0ED9BG');
INSERT INTO public.inbound VALUES
	('inb_01MAC2NN0B41J3E0EXZJS4W5TZ', 'acme', 'con_99d0127914c569c1f55e8c90103ddae0', 'acme-tw', 'SMf1caa07767f048d08cb0341ddee18960', 'text', NULL, 'msg_01MAC2NMNREEJS08H75KK78J96', NULL, '2026-12-21 10:34:33.355+00');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MAC2NKXBJEST2T30EGZ6BFVH.1', '2026-12-21 10:34:52.4+00', NULL, 0, 0, '["msg_01MAC2NKXBJEST2T30EGZ6BFVH"]'),
	('calls', 'msg_01MAC2NKYW77EE9NYD10KAGBQW.1', '2026-12-21 10:34:52.4+00', NULL, 0, 0, '["msg_01MAC2NKYW77EE9NYD10KAGBQW"]'),
	('calls', 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ.1', '2026-12-21 10:34:52.8+00', NULL, 0, 0, '["msg_01MAC2NM0GKCPC6NVWJMN45RAZ"]'),
	('calls', 'msg_01MAC2NM5B39SQ00SME73R93GG.1', '2026-12-21 10:34:52.8+00', NULL, 0, 0, '["msg_01MAC2NM5B39SQ00SME73R93GG"]'),
	('calls', 'msg_01MAC2NMNREEJS08H75KK78J96.1', '2026-12-21 10:34:53.2+00', NULL, 0, 0, '["msg_01MAC2NMNREEJS08H75KK78J96"]'),
	('calls', 'msg_01MAC2NN13B8S1F612WC0ED9BF.1', '2026-12-21 10:34:53.6+00', NULL, 0, 0, '["msg_01MAC2NN13B8S1F612WC0ED9BF","msg_01MAC2NN13B8S1F612WC0ED9BG"]'),
	('calls', 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S.1', '2026-12-21 10:34:53.6+00', NULL, 0, 0, '["msg_01MAC2NN2JHKP9ENH9SDT0XP0S","msg_01MAC2NN2JHKP9ENH9SDT0XP0T"]'),
	('calls', 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8.1', '2026-12-21 10:34:53.6+00', NULL, 0, 0, '["msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8"]'),
	('calls', 'msg_01MAC2NN5YTT2EVT32VCBYW1B3.1', '2026-12-21 10:34:54.8+00', NULL, 0, 0, '["msg_01MAC2NN5YTT2EVT32VCBYW1B3"]'),
	('price:acme-tw', 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', '2026-12-21 10:35:36.194+00', NULL, 1, 1, NULL),
	('price:acme-tw', 'msg_01MAC2NKYW77EE9NYD10KAGBQW', '2026-12-21 10:35:36.301+00', NULL, 1, 1, NULL),
	('price:acme-tw', 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', '2026-12-21 10:35:36.404+00', NULL, 1, 1, NULL);
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:main', '{"bucket":{"fullAt":1797849274556,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":11,"delivered":13,"undelivered":0},"paused":false,"turns":11,"servedAtTurn":11,"used":{"startAt":1797849272313,"current":11,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":100,"lastSentAt":1797849274546}'),
	('sender:added', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":11,"servedAtTurn":0,"used":{"startAt":1797849272313,"current":11,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"lastSentAt":1797849274546,"lastWebhookAt":1797849275769}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.managed_settings VALUES
	('acme', 'set_01MAC2NKT9T2S0DS99GSBMZWV9');
INSERT INTO public.marks VALUES
	('tenants', 'acme'),
	('place', '7721703813961359185 1 16412 postgres');
INSERT INTO public.messages VALUES
	('msg_01MAC2NKV5WWPAKBFQ8V3SDD68', 'acme', 'con_f3e218d9644ebac330fc2992325d81c0', NULL, 'canceled', 'canceled', '{"id":"msg_01MAC2NKV5WWPAKBFQ8V3SDD68","tenant":"acme","seq":2,"createdAt":1797849272165,"updatedAt":1797849272235,"status":"canceled","reason":{"code":"replaced","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276161,"sensitive":true,"key":"main"}'),
	('msg_01MAC2NKYW77EE9NYD10KAGBQW', 'acme', 'con_99d0127914c569c1f55e8c90103ddae0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NKYW77EE9NYD10KAGBQW","tenant":"acme","seq":6,"createdAt":1797849272284,"updatedAt":1797849276298,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849272347,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275347,"overdueAt":1797849292347,"providerId":"SMdeaa6cc946744bb1b728f73ac6204dd1","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276280,"sensitive":true,"key":"main","deliveredAt":1797849272422}'),
	('msg_01MAC2NKXBJEST2T30EGZ6BFVH', 'acme', 'con_f3e218d9644ebac330fc2992325d81c0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NKXBJEST2T30EGZ6BFVH","tenant":"acme","seq":6,"createdAt":1797849272235,"updatedAt":1797849276192,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849272313,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275313,"overdueAt":1797849292313,"providerId":"SM6f9db710be8544ee903fe512baa3a2e1","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276161,"sensitive":true,"key":"main","deliveredAt":1797849272422}'),
	('msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 'acme', 'con_87c902745a0222713d3758cd5ec9bd8d', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8","tenant":"acme","seq":6,"createdAt":1797849273456,"updatedAt":1797849274539,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849273498,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276498,"overdueAt":1797849293498,"providerId":"SM65f920b19a2f4155896a4054c46b5e37"}],"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","turn":1797849273456,"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main","replacedBy":"msg_01MAC2NN5YTT2EVT32VCBYW1B3","deliveredAt":1797849274539}'),
	('msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 'acme', 'con_87c902745a0222713d3758cd5ec9bd8d', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NM0GKCPC6NVWJMN45RAZ","tenant":"acme","seq":6,"createdAt":1797849272336,"updatedAt":1797849276402,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849272426,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275426,"overdueAt":1797849292426,"providerId":"SM012c86e34c2144d4909b734a92f3a7c6","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","expiresAt":1797849276317,"sensitive":true,"key":"main","deliveredAt":1797849272468}'),
	('msg_01MAC2NM5B39SQ00SME73R93GG', 'acme', 'con_f3e218d9644ebac330fc2992325d81c0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NM5B39SQ00SME73R93GG","tenant":"acme","seq":5,"createdAt":1797849272491,"updatedAt":1797849272590,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849272539,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849275539,"overdueAt":1797849292539,"providerId":"SM148640655b16496ea187b8d93753968c"}],"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","alertId":"alt_01MAC2NM5B39SQ00SME73R93GF","key":"main","deliveredAt":1797849272590}'),
	('msg_01MAC2NMNREEJS08H75KK78J96', 'acme', 'con_99d0127914c569c1f55e8c90103ddae0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NMNREEJS08H75KK78J96","tenant":"acme","seq":5,"createdAt":1797849273016,"updatedAt":1797849273091,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849273052,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276052,"overdueAt":1797849293052,"providerId":"SM02c83f31b94a439ea5a4356a5ed0bcdf"}],"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","alertId":"alt_01MAC2NM5B39SQ00SME73R93GF","key":"main","deliveredAt":1797849273091}'),
	('msg_01MAC2NN13B8S1F612WC0ED9BF', 'acme', 'con_f3e218d9644ebac330fc2992325d81c0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NN13B8S1F612WC0ED9BF","tenant":"acme","seq":5,"createdAt":1797849273379,"updatedAt":1797849273449,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849273405,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276405,"overdueAt":1797849293405,"providerId":"SMfa7edceac3c94a1bb04e379ac571de7a"}],"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797849273449}'),
	('msg_01MAC2NN13B8S1F612WC0ED9BG', 'acme', 'con_99d0127914c569c1f55e8c90103ddae0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NN13B8S1F612WC0ED9BG","tenant":"acme","seq":5,"createdAt":1797849273379,"updatedAt":1797849273449,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849273405,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276405,"overdueAt":1797849293405,"providerId":"SM8ff352935d0e4241b6ecdbde7101d78d"}],"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797849273449}'),
	('msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 'acme', 'con_f3e218d9644ebac330fc2992325d81c0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NN2JHKP9ENH9SDT0XP0S","tenant":"acme","seq":5,"createdAt":1797849273426,"updatedAt":1797849274510,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849273484,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276484,"overdueAt":1797849293484,"providerId":"SMcf2d188413d34f5db974fe75e30c8326"}],"contactId":"con_f3e218d9644ebac330fc2992325d81c0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797849274510}'),
	('msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 'acme', 'con_99d0127914c569c1f55e8c90103ddae0', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NN2JHKP9ENH9SDT0XP0T","tenant":"acme","seq":5,"createdAt":1797849273426,"updatedAt":1797849274524,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849273484,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849276484,"overdueAt":1797849293484,"providerId":"SMed66ce753b46423385e9b044dcfa8ff6"}],"contactId":"con_99d0127914c569c1f55e8c90103ddae0","priority":"critical","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797849274524}'),
	('msg_01MAC2NQZACCRQTYRHJMP2TZXR', 'acme', 'con_87c902745a0222713d3758cd5ec9bd8d', NULL, 'queued', NULL, '{"id":"msg_01MAC2NQZACCRQTYRHJMP2TZXR","tenant":"acme","seq":1,"createdAt":1797849276394,"updatedAt":1797849276394,"status":"queued","reason":null,"dueAt":1797849276394,"attempts":[],"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","turn":1797849276394,"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","sensitive":true,"key":"main"}'),
	('msg_01MAC2NN5YTT2EVT32VCBYW1B3', 'acme', 'con_87c902745a0222713d3758cd5ec9bd8d', NULL, 'delivered', NULL, '{"id":"msg_01MAC2NN5YTT2EVT32VCBYW1B3","tenant":"acme","seq":5,"createdAt":1797849273534,"updatedAt":1797849275578,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797849274546,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797849277546,"overdueAt":1797849294546,"providerId":"SM423250d6ee4e4d04b1cf5e01f5ad70e3"}],"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","turn":1797849273534,"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main","deliveredAt":1797849275578}');
INSERT INTO public.processes VALUES
	('2e1e10d6-2a03-415e-aa46-9b63ce606090', '2026-12-21 10:34:35.949+00', '{"services":["api","sender","ingester","fallback","forwarder","uploads"],"clockSkewMs":0,"failures":[],"lateEndings":[],"publicUrlFault":null,"webhooks":{"acme-tw":{"acceptedAt":1797849275572}},"settingsFaults":{}}');
INSERT INTO public.provider_messages VALUES
	('SM6f9db710be8544ee903fe512baa3a2e1', 'acme-tw', 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', 1),
	('SMdeaa6cc946744bb1b728f73ac6204dd1', 'acme-tw', 'msg_01MAC2NKYW77EE9NYD10KAGBQW', 1),
	('SM012c86e34c2144d4909b734a92f3a7c6', 'acme-tw', 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', 1),
	('SM148640655b16496ea187b8d93753968c', 'acme-tw', 'msg_01MAC2NM5B39SQ00SME73R93GG', 1),
	('SM02c83f31b94a439ea5a4356a5ed0bcdf', 'acme-tw', 'msg_01MAC2NMNREEJS08H75KK78J96', 1),
	('SMfa7edceac3c94a1bb04e379ac571de7a', 'acme-tw', 'msg_01MAC2NN13B8S1F612WC0ED9BF', 1),
	('SM8ff352935d0e4241b6ecdbde7101d78d', 'acme-tw', 'msg_01MAC2NN13B8S1F612WC0ED9BG', 1),
	('SMcf2d188413d34f5db974fe75e30c8326', 'acme-tw', 'msg_01MAC2NN2JHKP9ENH9SDT0XP0S', 1),
	('SMed66ce753b46423385e9b044dcfa8ff6', 'acme-tw', 'msg_01MAC2NN2JHKP9ENH9SDT0XP0T', 1),
	('SM65f920b19a2f4155896a4054c46b5e37', 'acme-tw', 'msg_01MAC2NN3GQ2AEZ9EAE7AGR5H8', 1),
	('SM423250d6ee4e4d04b1cf5e01f5ad70e3', 'acme-tw', 'msg_01MAC2NN5YTT2EVT32VCBYW1B3', 1);
INSERT INTO public.replaceable VALUES
	('d28d1db195655f63c0fcdd3c51068630', 'msg_01MAC2NKXBJEST2T30EGZ6BFVH'),
	('bfe2021e1d64afccc932ab8f2abe2e09', 'msg_01MAC2NKYW77EE9NYD10KAGBQW'),
	('924cb09da90ce7d052675dfc64b987b9', 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ'),
	('1727957a6f3b5f1e8074bfd8e70ef2cb', 'msg_01MAC2NN5YTT2EVT32VCBYW1B3');
INSERT INTO public.rollups VALUES
	(3600000, 'acme', 1797847200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 5, 1, 1, 8300),
	(60000, 'acme', 1797849240000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 5, 1, 1, 8300),
	(60000, 'acme', 1797849240000, 'canceled', 'critical', 'US', '', '', '', 'replaced', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797811200000, 'canceled', 'critical', 'US', '', '', '', 'replaced', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797847200000, 'delivered', 'critical', 'US', 'twilio', 'main', '', '', '', 2, 2, 2, 16600),
	(86400000, 'acme', 1797811200000, 'delivered', 'critical', 'US', 'twilio', 'main', '', '', '', 1, 7, 7, 58100),
	(86400000, 'acme', 1797811200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(86400000, 'acme', 1797811200000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797847200000, 'canceled', 'critical', 'US', '', '', '', 'replaced', '', 0, 1, 1, 0),
	(60000, 'acme', 1797849240000, 'delivered', 'critical', 'US', 'twilio', 'main', '', '', '', 2, 2, 2, 16600),
	(3600000, 'acme', 1797847200000, 'delivered', 'critical', 'US', 'twilio', 'main', '', '', '', 1, 7, 7, 58100),
	(60000, 'acme', 1797849240000, 'delivered', 'critical', 'US', 'twilio', 'main', '', '', '', 1, 7, 7, 58100),
	(86400000, 'acme', 1797811200000, 'delivered', 'critical', 'US', 'twilio', 'main', '', '', '', 2, 2, 2, 16600),
	(3600000, 'acme', 1797847200000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(60000, 'acme', 1797849240000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(3600000, 'acme', 1797847200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 2, 1, 1, 8300),
	(60000, 'acme', 1797849240000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797811200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 5, 1, 1, 8300);
INSERT INTO public.send_queue VALUES
	('2026-12-21 10:34:36.394+00', 1, 'msg_01MAC2NQZACCRQTYRHJMP2TZXR', 'con_87c902745a0222713d3758cd5ec9bd8d', 'acme', 'held', 'normal', NULL);
INSERT INTO public.textrail_migrations VALUES
	(0, '2026-12-21 10:34:30.541196+00'),
	(1, '2026-12-21 10:34:30.541196+00'),
	(2, '2026-12-21 10:34:30.541196+00'),
	(3, '2026-12-21 10:34:30.541196+00'),
	(4, '2026-12-21 10:34:30.541196+00'),
	(5, '2026-12-21 10:34:30.541196+00');
INSERT INTO public.turns VALUES
	('con_87c902745a0222713d3758cd5ec9bd8d', 1797849276394, 'msg_01MAC2NQZACCRQTYRHJMP2TZXR');
INSERT INTO public.verifications VALUES
	('ver_01MAC2NKV5WWPAKBFQ8V3SDD69', 'acme', 'con_f3e218d9644ebac330fc2992325d81c0', 'US', '+1212555', 'approved', 'msg_01MAC2NKXBJEST2T30EGZ6BFVH', '{"id":"ver_01MAC2NKV5WWPAKBFQ8V3SDD69","tenant":"acme","seq":3,"createdAt":1797849272165,"updatedAt":1797849272420,"status":"approved","sentAt":[1797849272165,1797849272235],"checks":1,"contactId":"con_f3e218d9644ebac330fc2992325d81c0","country":"US","prefix":"+1212555","expiresAt":1797849276161,"maxChecks":2,"channel":"sms","messageId":"msg_01MAC2NKXBJEST2T30EGZ6BFVH","key":"main"}'),
	('ver_01MAC2NKYW77EE9NYD10KAGBQX', 'acme', 'con_99d0127914c569c1f55e8c90103ddae0', 'US', '+1212555', 'max_attempts_reached', 'msg_01MAC2NKYW77EE9NYD10KAGBQW', '{"id":"ver_01MAC2NKYW77EE9NYD10KAGBQX","tenant":"acme","seq":4,"createdAt":1797849272284,"updatedAt":1797849272466,"status":"max_attempts_reached","sentAt":[1797849272284],"checks":2,"contactId":"con_99d0127914c569c1f55e8c90103ddae0","country":"US","prefix":"+1212555","expiresAt":1797849276280,"maxChecks":2,"channel":"sms","messageId":"msg_01MAC2NKYW77EE9NYD10KAGBQW","key":"main"}'),
	('ver_01MAC2NM0GKCPC6NVWJMN45RB0', 'acme', 'con_87c902745a0222713d3758cd5ec9bd8d', 'US', '+1212555', 'expired', 'msg_01MAC2NM0GKCPC6NVWJMN45RAZ', '{"id":"ver_01MAC2NM0GKCPC6NVWJMN45RB0","tenant":"acme","seq":2,"createdAt":1797849272336,"updatedAt":1797849276327,"status":"expired","sentAt":[1797849272336],"checks":0,"contactId":"con_87c902745a0222713d3758cd5ec9bd8d","country":"US","prefix":"+1212555","expiresAt":1797849276317,"maxChecks":2,"channel":"sms","messageId":"msg_01MAC2NM0GKCPC6NVWJMN45RAZ","key":"main"}');
SELECT pg_catalog.setval('public.outbox_id_seq', 11, true);
SELECT pg_catalog.setval('public.uploads_turn_seq', 1, true);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_tenant_number_unique UNIQUE (tenant, number);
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
ALTER TABLE ONLY public.managed_settings
    ADD CONSTRAINT managed_settings_pkey PRIMARY KEY (tenant);
ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (name);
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
