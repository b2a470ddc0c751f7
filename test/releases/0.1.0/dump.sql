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
    daily_limit integer NOT NULL,
    generation bigint NOT NULL,
    contact uuid NOT NULL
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
	(1, 'e53de936120301763ac870769c8feb481dfb1d11227f3900cdb4ac005820f2d5', 1797728187791),
	(2, '7b8dfebdbd0de3d0e3526a3aac0310ced5ffd95cd93549b1b435636c461d9bc6', 1797728188789),
	(3, '101e51d3975363011da3819609f981894ea240a9e8de971d0c0c28a68f8983b7', 1797728511442),
	(4, '1ef5d3ceee43f6bdad9fa05b7b1fb813d3c475b59621e89e657314e170df66eb', 1797728616050),
	(5, '9567fd3271d572f68f259d41fc74cf59ee266347abe63a7b3fb259c2dd62de9c', 1797728820625),
	(6, '9696273e8990376520f05a1674f610c1e144db35befbb436bf96348b874a6478', 1797732871494),
	(7, '5fef2536bf30da83e69c15c3ba6b6678c7d79f0313b01c1f96b0c37a9987dcc5', 1797740400828);
INSERT INTO public.contacts VALUES
	('con_75591df0f22e90613cc1f0c3b8ae6786', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPA7J5VVJ8VRYT5TAYH43"}'),
	('con_1eb81c8eb9187651a7c8288df1c41e7d', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPAG9SVY7P249ZE4WTV4S"}'),
	('con_48695b40b2b609cf1945503bfd0d8178', 'acme', 'opted_out', '{"id":"con_48695b40b2b609cf1945503bfd0d8178","tenant":"acme","seq":2,"consent":"opted_out","consentAt":1797741297081,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0}'),
	('con_c4506303bdea45a31d68288dc2938fe0', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPAKV7QQRYYT45MGCWTK9"}'),
	('con_d86809acd42aa3e6bd567ce37e924129', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPAKE6FBHT4NJP6B4K2RP"}'),
	('con_b6630ea5456e19c497164cd0fd1dcc6a', 'acme', 'none', '{"id":"con_b6630ea5456e19c497164cd0fd1dcc6a","tenant":"acme","seq":2,"consent":"none","consentAt":null,"unreachableUntil":null}', '{"day":"2026-12-20","sent":4,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPB2MCNPFHV2DCBRDZPNM"}'),
	('con_30ac1bc67bee2b2f18903bdad4fda96e', 'acme', 'opted_out', '{"id":"con_30ac1bc67bee2b2f18903bdad4fda96e","tenant":"acme","seq":3,"consent":"opted_out","consentAt":1797741297045,"unreachableUntil":null}', '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPF60DHPMZMTYEDTZWKHM"}'),
	('con_2741a85f3db0ef86101fe71c26682ddf', 'acme', 'opted_out', '{"id":"con_2741a85f3db0ef86101fe71c26682ddf","tenant":"acme","seq":1,"consent":"opted_out","consentAt":1797741297147,"unreachableUntil":null}', '{}'),
	('con_5b36fab189d53acd641f26fbd7be391a', 'acme', 'none', NULL, '{"day":"2026-12-20","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MA8VPG361T9CK3VRX5GD08GS"}');
INSERT INTO public.contents VALUES
	('msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', '\x2b7cc6e15dbd8e2c631ac3b9311156230fbf59997a7ab52fa282bdcf1025563fdea2912205b358cb6c2621c20f826a78728dca45e7ccd8fd5fcc71238707e64ef1ef0c1221475b1c4ba6b1c8c72baaa89dbc81e92f196541f148de8b299a74517314795fe10b42ba0acf1a370003da0a92d0de4b069651fadb72a660140705328b17db273e5398a07a8a990d'),
	('msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', '\x2b7cc6e10f1be4c5a65a17a35697b24a80277645390c8e9e446ee701553d7bea0fb69ed4e3158148739dab9593e111dd34058effa1b8890ebc466c092a887dbc79ccc77f'),
	('msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', '\x2b7cc6e131bd73b68f220e1fa56628fd18b9a023bcde07beed20959f1d8b947e0121004fae248ab6b1bef2ba191839507b853963d11cacf6d4e5c15435e9e40a12f6a39a'),
	('msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', '\x2b7cc6e1ed45dfbca1f64fbfc51c4bc49b4b3819983d573d1c5721eaa1cb92e8661649f25e588bda729a7abed2223313895281b5fc58f81f4f8674cfd00fd8c021c92d2e'),
	('msg_01MA8VPB1YBPKH57DVV00X36P2', 'acme', '\x2b7cc6e1dd8865b4c0702a6303a67b2bcec0cbdb673ce92d414d329204cf5b2f638d27b7d45f7157a7626ae5084aa565dc54bba5ce9db90b602cf3ce6d5cc01119108b0e'),
	('msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', '\x2b7cc6e138cded88a5bc5580f5f3cbc660f0f5c79f589d8e75b4c6ccfb7286a1afca36e391e29a34652a7dd3290e7232afe0db5d88deff145cee3f3f5cfb32e226e17f70af04ef903d0ed115253a743fc88adf6cea56c2f3dd8729cfdd42b63af0d8d2fc6766c65fa0c84e23303951af4f4608117092e30a7fefb70fd850a8f76f9f4a920eccb4b2bab46a71033fe0b40cec6d4238865d3f203c3ecabd207010dab29c77717622cae428b17f7c84bf889bf6b05257028124a6ed18'),
	('msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', '\x2b7cc6e1c6fbcff77d9884f14efe287d283f579b3a7d34e26be332a90f4179ea2a290a20f630591ee0e51277945a4ff1018f5eb1a5a422a00d867fc358422ee9aa546c1e7171d5a3f214e1c0471b2f3364f0d4868315b52f9e1c3836b6bac445b9f184b9f042a82553af849b6fc22d51c15b24c73d66db28154a23ac3905a4c7e9'),
	('msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', '\x2b7cc6e185f733129b260d01c67dd92ec2791cdfc643fdc556c0eb54892209d84adecdb892adb3e8eccbe6f1e7148ab5e50ff16bc2d8346c0c35c73fd11d572dc436236b2be39435bd94e2e498479b963ca8c6afbae56de6674182199eaa1c3264ccc058735a7477d4ab868843ec79f8ff826fe4ed4f63aa2cade1183a014d00f1'),
	('msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', '\x2b7cc6e1bce1abd8695934c5fa24db9ae1b3fc3183ea5d41abf0d4457039aac6b1d5b84b46b4ee375b0a42908dd1f77a56d55b46789732bab0fdb070f56a8d2add092960'),
	('con_30ac1bc67bee2b2f18903bdad4fda96e', 'acme', '\x2b7cc6e12b9c6a4ebb1bca50f3ade5505ac376a4e1ed8f6ce5b6e0ebc3ae75fea6c05c9f7b7bc81d735df0ecac11c2f2ed4f68b6b95db9bc'),
	('con_30ac1bc67bee2b2f18903bdad4fda96e:1', 'acme', '\x2b7cc6e1d0d86cfd897929ed154c102c34479a998cd4b4622369338caf9882a2fd1fa9f7abf2963538be3f71d0f5825e90ec686f'),
	('inb_01MA8VPFBX8CDDGAAZAX719BEM', 'acme', '\x2b7cc6e1c0e9fd6ec7ae010673d3ff35d216e1d878c3d803d5ded7586236c9b23772c4ff076f2baab555e44218c217a975c1a60a579b184d2544b05cda668ff16ec92fce1b2f87fc965c8369213d5b84713f105ba20fcfc7516050719c843297c47bbf9a21f7f245e16f464dec95aac4a10e54baf79720ecc5d39ec874ae8dffb6'),
	('inb_01MA8VPFCNPFWG5AXK6FGRVAZ6', 'acme', '\x2b7cc6e1dc86dbfc6b681e95b01405c5f0a70d62fc063434c0e0844032bbc15f0b41dd14eed3336d4283b5a9546f25f8cbe71e660f2e95bf63b0a55ced0232a28370e9cb4bf6c4adc14c71ff52086f0dcec1b94bcb4b2f8d5b0ecfad01d3b282a7c6494bdc090f5f2707b046ec0e1d6fba8618e336315d4ccb24c18551059bfb4124144951ae7f61bb'),
	('con_30ac1bc67bee2b2f18903bdad4fda96e:3', 'acme', '\x2b7cc6e14c7127b8a6661eab2de1de44242bc85ed473ef5cb2e4df4f03c53edf625aab76f69e0ab1fe41f72d32a425ac3ad10a9cc48a52bbea0b3d0d39fea31ee33516a66d8374f899d30f3240054a652af9b4e755'),
	('imp_01MA8VPFE9HFVAJDQG5TB7F8H4:request', 'acme', '\x2b7cc6e16d1bf44510307f26a84243595c12a59bff1434c0a02a6e8020634acc89289b06492ae4c1a5e686e6f0bda0d00f8177'),
	('con_2741a85f3db0ef86101fe71c26682ddf', 'acme', '\x2b7cc6e12bfd39e5dd2545fd88068badba7cdc95d47e8d2ff04daed50b04d4dab5dbbc2002a16fe5f3aca753c28c5e494b658b48c5ca8ea0'),
	('imp_01MA8VPFE9HFVAJDQG5TB7F8H4:rejected:0000000003', 'acme', '\x2b7cc6e11d3f05154b858c21a3ae3ce5152ad3d973de73db750905a2e1212eb7878f79fa183dcfd58953579f65f865b842b26959625b034a215471e4ecf315100209a4aa04e397efdbf79949716258794edc305a9d370c8b3fcd62ac400dda56a14c1002269c2b6d53f22b18b6633865bd0757d7c94c14e3d43e53d264231f01db29ce5b100c91f7357389a4935464'),
	('imp_01MA8VPFH926XXP5DA9GYNK8AH:request', 'acme', '\x2b7cc6e159053fd40b7708302881e70184201e6dac1276658aa9a11abf0d989887ece58c87dcbc93239f175e303778d75fbdcd46f835df6d47ac633ec2075b95'),
	('cmp_01MA8VPFKHYM38TFPZBGREKREW:request', 'acme', '\x2b7cc6e17335dc26d6b19be471000b47895b223f8fd41c72f54e844b5035f020166b874dd8016bc496371c8745f249d6521d8915d579a188ec0ef65677d8d1dbc553c660420a02d81581320d24d5c563a7'),
	('msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', '\x2b7cc6e1cb05cf29c31e48a60ccf38590a12182fe59981bd6c1fb44637c8244f965ba18e02eed029c8651e7faee8f9a1de38059a361cd11967c0f7c334a8021507abbf8a74'),
	('msg_01MA8VPGDTDPZ22X69M5HNGBRS', 'acme', '\x2b7cc6e19b1b4644203ace2f4359c68c74ac25e89d5a62ef3481e73c6ffc365643b0259597c6a1d4cb6952b63639581feaf9a3ab36a4a31877d126860cb292339fde50685f1b88cb81defd8b3574262c39d473'),
	('msg_01MA8VPHDT9Y1ZFY2XKR7G0F8P', 'acme', '\x2b7cc6e1777b96a65337d83184bcf6ef38ee3cf54e738be85bbd9f38d9b000e1202bea9df71f698133a06b504fd8bec836af6ad271a462f881f3f8768f0a0871c489eb6a342646b6756e4358');
INSERT INTO public.daily_limits VALUES
	(4, 1, '30ac1bc6-7bee-2b2f-1890-3bdad4fda96e'),
	(2, 1, '6481a3b7-282b-9a20-c202-b531e3bcb233');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e1560bd281488643d9836d5f06a65035f334629e1533f2a340a75904aa4b91a300d15bd9e8b26c25bd6263db2646925d29a522bf764e70ea0814c4e366');
INSERT INTO public.events VALUES
	('2026-12-20 04:34:51.762+00', 1, 1, 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', 'message.accepted', '{"contactId":"con_75591df0f22e90613cc1f0c3b8ae6786","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold"}'),
	('2026-12-20 04:34:51.82+00', 2, 1, 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741294820,"overdueAt":1797741311820}'),
	('2026-12-20 04:34:51.922+00', 3, 1, 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', 'message.submitted', '{"attempt":1,"providerId":"MM946a361668a047f8bef5d9b0c469175d","status":"submitted"}'),
	('2026-12-20 04:34:51.952+00', 4, 1, 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', 'message.sent', '{"attempt":1,"providerId":"MM946a361668a047f8bef5d9b0c469175d","status":"sent"}'),
	('2026-12-20 04:34:51.988+00', 5, 1, 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', 'message.delivered', '{"attempt":1,"providerId":"MM946a361668a047f8bef5d9b0c469175d","status":"delivered"}'),
	('2026-12-20 04:34:52.041+00', 1, 1, 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'message.accepted', '{"contactId":"con_1eb81c8eb9187651a7c8288df1c41e7d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 04:34:52.068+00', 2, 1, 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295068,"overdueAt":1797741312068}'),
	('2026-12-20 04:34:52.081+00', 3, 1, 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM73bf7d5ecbcb4b9e8507fcec6d258151","status":"submitted"}'),
	('2026-12-20 04:34:52.112+00', 4, 1, 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM73bf7d5ecbcb4b9e8507fcec6d258151","status":"sent"}'),
	('2026-12-20 04:34:52.124+00', 5, 1, 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'message.receipt_noted', '{"attempt":1,"providerId":"SM73bf7d5ecbcb4b9e8507fcec6d258151","status":"unrecognized","label":"teleported"}'),
	('2026-12-20 04:34:52.135+00', 6, 1, 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM73bf7d5ecbcb4b9e8507fcec6d258151","status":"delivered"}'),
	('2026-12-20 04:34:52.142+00', 1, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.accepted', '{"contactId":"con_d86809acd42aa3e6bd567ce37e924129","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 04:34:52.155+00', 1, 1, 'msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', 'message.accepted', '{"contactId":"con_c4506303bdea45a31d68288dc2938fe0","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 04:34:52.167+00', 2, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295167,"overdueAt":1797741312167}'),
	('2026-12-20 04:34:52.183+00', 3, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 04:34:52.189+00', 2, 1, 'msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295189,"overdueAt":1797741312189}'),
	('2026-12-20 04:34:52.201+00', 3, 1, 'msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-20 04:34:52.402+00', 4, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 04:34:52.502+00', 4, 1, 'msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', 'message.held', '{"attempt":1}'),
	('2026-12-20 04:34:52.534+00', 5, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.retry_scheduled', '{"dueAt":1797741292534,"key":"main"}'),
	('2026-12-20 04:34:52.543+00', 5, 1, 'msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', 'message.failed', '{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}'),
	('2026-12-20 04:34:52.553+00', 6, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.sending', '{"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295553,"overdueAt":1797741312553}'),
	('2026-12-20 04:34:52.563+00', 7, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.submitted', '{"attempt":2,"providerId":"SMee201846e9d043e695b24441fec10ce3","status":"submitted"}'),
	('2026-12-20 04:34:52.574+00', 8, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.sent', '{"attempt":2,"providerId":"SMee201846e9d043e695b24441fec10ce3","status":"sent"}'),
	('2026-12-20 04:34:52.586+00', 9, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.delivered', '{"attempt":2,"providerId":"SMee201846e9d043e695b24441fec10ce3","status":"delivered"}'),
	('2026-12-20 04:34:52.606+00', 1, 1, 'msg_01MA8VPB1YBPKH57DVV00X36P2', 'acme', 'message.accepted', '{"contactId":"con_3ec1c898e8c6e289572f479fe8ab6e73","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('2026-12-20 04:34:52.606+00', 2, 1, 'msg_01MA8VPB1YBPKH57DVV00X36P2', 'acme', 'message.deferred', '{"dueAt":1797944400000,"cause":"quiet_hours"}'),
	('2026-12-20 04:34:52.617+00', 3, 1, 'msg_01MA8VPB1YBPKH57DVV00X36P2', 'acme', 'message.canceled', '{"reason":{"code":"canceled","providerCode":null},"key":"main"}'),
	('2026-12-20 04:34:52.628+00', 1, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'message.accepted', '{"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('2026-12-20 04:34:52.642+00', 2, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295642,"overdueAt":1797741312642}'),
	('2026-12-20 04:34:52.648+00', 3, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMa32e69c2eb9144ad88a76da5458873a7","status":"submitted"}'),
	('2026-12-20 04:34:52.659+00', 4, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMa32e69c2eb9144ad88a76da5458873a7","status":"sent"}'),
	('2026-12-20 04:34:52.671+00', 1, 1, 'con_b6630ea5456e19c497164cd0fd1dcc6a', 'acme', 'contact.unreachable', '{"cause":"landline","expiresAt":1800333292671}'),
	('2026-12-20 04:34:52.671+00', 5, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'message.attempt_failed', '{"attempt":1,"providerId":"SMa32e69c2eb9144ad88a76da5458873a7","status":"undelivered","failure":{"class":"landline","providerCode":"30006"}}'),
	('2026-12-20 04:34:52.671+00', 6, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'message.undelivered', '{"reason":{"code":"landline","providerCode":"30006"}}'),
	('2026-12-20 04:34:52.682+00', 7, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.started', '{"trigger":"failed"}'),
	('2026-12-20 04:34:52.689+00', 8, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_started', '{"step":1,"channel":"email"}'),
	('2026-12-20 04:34:52.711+00', 9, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_stalled', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 04:34:53.537+00', 10, 1, 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'message.receipt_noted', '{"attempt":2,"providerId":"SMee201846e9d043e695b24441fec10ce3","status":"delivered","cost":{"micros":8300,"currency":"USD"}}'),
	('2026-12-20 04:34:55.881+00', 10, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_failed', '{"step":1,"channel":"email","cause":"unavailable"}'),
	('2026-12-20 04:34:55.913+00', 11, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 04:34:55.931+00', 12, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_deferred', '{"step":2,"channel":"voice","cause":"throttled","dueAt":1797741296438}'),
	('2026-12-20 04:34:56.78+00', 4, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 04:34:56.853+00', 2, 1, 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741299853,"overdueAt":1797741316853}'),
	('2026-12-20 04:34:56.451+00', 13, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_started', '{"step":2,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 04:34:56.469+00', 14, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.call_placed', '{"step":2,"providerId":"CA911edb40c45b461b9534afcdb92fe5d8"}'),
	('2026-12-20 04:34:56.477+00', 15, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.call_answered', '{"step":2}'),
	('2026-12-20 04:34:56.477+00', 16, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.call_acknowledged', '{"step":2}'),
	('2026-12-20 04:34:56.489+00', 17, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_succeeded', '{"step":2,"channel":"voice"}'),
	('2026-12-20 04:34:56.489+00', 18, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.step_skipped', '{"step":3,"channel":"email","cause":"not_needed"}'),
	('2026-12-20 04:34:56.544+00', 3, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 04:34:56.55+00', 4, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.step_started', '{"step":1,"channel":"voice","account":"acme-tw"}'),
	('2026-12-20 04:34:56.56+00', 5, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CA1dba12a3bc2247ceb5bbcd83fdeb2f51"}'),
	('2026-12-20 04:34:56.581+00', 7, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.call_connected', '{"step":1}'),
	('2026-12-20 04:34:56.593+00', 8, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 04:34:56.704+00', 9, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 04:34:56.74+00', 1, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'message.accepted', '{"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 04:34:56.74+00', 2, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 04:34:56.763+00', 3, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.started', '{"trigger":"suppressed"}'),
	('2026-12-20 04:34:56.794+00', 6, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 04:34:56.821+00', 8, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.call_ended', '{"step":1,"result":"answered"}'),
	('2026-12-20 04:34:56.832+00', 1, 1, 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', 'message.accepted', '{"contactId":"con_30ac1bc67bee2b2f18903bdad4fda96e","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 04:34:56.86+00', 3, 1, 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMc14f815954b8440ca21d3c38095cbc42","status":"submitted"}'),
	('2026-12-20 04:34:56.888+00', 5, 1, 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMc14f815954b8440ca21d3c38095cbc42","status":"delivered"}'),
	('2026-12-20 04:34:56.896+00', 1, 1, 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', 'acme', 'message.accepted', '{"contactId":"con_48695b40b2b609cf1945503bfd0d8178","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 04:34:56.911+00', 2, 1, 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741299911,"overdueAt":1797741316911}'),
	('2026-12-20 04:34:56.917+00', 3, 1, 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SMf2cb4da3f5894f2599ad3f4666a4ec8d","status":"submitted"}'),
	('2026-12-20 04:34:56.929+00', 4, 1, 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMf2cb4da3f5894f2599ad3f4666a4ec8d","status":"sent"}'),
	('2026-12-20 04:34:56.94+00', 5, 1, 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SMf2cb4da3f5894f2599ad3f4666a4ec8d","status":"delivered"}'),
	('2026-12-20 04:34:56.955+00', 1, 1, 'con_30ac1bc67bee2b2f18903bdad4fda96e', 'acme', 'consent.opted_in', '{"source":"api","givenAt":1797741296955,"key":"main"}'),
	('2026-12-20 04:34:56.963+00', 2, 1, 'con_30ac1bc67bee2b2f18903bdad4fda96e', 'acme', 'contact.limit_set', '{"dailyLimit":4,"key":"main"}'),
	('2026-12-20 04:34:57.021+00', 1, 1, 'inb_01MA8VPFBX8CDDGAAZAX719BEM', 'acme', 'inbound.received', '{"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","account":"acme-tw","providerId":"SMd55498178ced4b49add028cccf434428","intent":"command","keyword":"ACK","inReplyTo":"msg_01MA8VPB2MCNPFHV2DCBRDZPNM"}'),
	('2026-12-20 04:34:57.021+00', 2, 1, 'con_b6630ea5456e19c497164cd0fd1dcc6a', 'acme', 'contact.reachable', '{}'),
	('2026-12-20 04:34:57.072+00', 2, 1, 'inb_01MA8VPFCNPFWG5AXK6FGRVAZ6', 'acme', 'inbound.reviewed', '{"decision":"confirmed","key":"main"}'),
	('2026-12-20 04:34:57.072+00', 3, 1, 'con_30ac1bc67bee2b2f18903bdad4fda96e', 'acme', 'consent.opted_out', '{"source":"review","givenAt":1797741297045,"inboundId":"inb_01MA8VPFCNPFWG5AXK6FGRVAZ6","key":"main"}'),
	('2026-12-20 04:34:57.082+00', 1, 1, 'inb_01MA8VPFDT61WXPC7VMDA6G32Y', 'acme', 'inbound.received', '{"contactId":"con_48695b40b2b609cf1945503bfd0d8178","account":"acme-tw","providerId":"SM4006e780d01d4edd9521d19ca5c9b73a","intent":"stop","keyword":null,"inReplyTo":"msg_01MA8VPF803PQMJD8JA2R8Y8NN"}'),
	('2026-12-20 04:34:57.082+00', 1, 1, 'con_48695b40b2b609cf1945503bfd0d8178', 'acme', 'consent.opted_out', '{"source":"text","givenAt":1797741297081,"inboundId":"inb_01MA8VPFDT61WXPC7VMDA6G32Y"}'),
	('2026-12-20 04:34:57.088+00', 2, 1, 'con_48695b40b2b609cf1945503bfd0d8178', 'acme', 'contact.erased', '{"key":"main"}'),
	('2026-12-20 04:34:57.147+00', 1, 1, 'con_2741a85f3db0ef86101fe71c26682ddf', 'acme', 'consent.opted_out', '{"source":"import","givenAt":1797741297147,"importId":"imp_01MA8VPFE9HFVAJDQG5TB7F8H4","key":"main"}'),
	('2026-12-20 04:34:57.766+00', 1, 1, 'msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', 'message.accepted', '{"contactId":"con_5b36fab189d53acd641f26fbd7be391a","campaignId":"cmp_01MA8VPFKHYM38TFPZBGREKREW","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('2026-12-20 04:34:57.825+00', 5, 1, 'msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM0d54e8c2ac324e7794168ec30859e3f0","status":"delivered"}'),
	('2026-12-20 04:34:57.877+00', 1, 1, 'act_01MA8VPG6NQQ4D97J9FQZ67A47', 'acme', 'action.webhook_retried', '{"key":"main","failureId":"whf_01MA8VPFJ5BP9Z3BQ6Y2960WFV","endpoint":"whe_20a01befaa18","eventId":"evt_con_48695b40b2b609cf1945503bfd0d8178_2"}'),
	('2026-12-20 04:34:58.05+00', 1, 1, 'act_01MA8VPGC2MNRJ0YVZQX29DV2J', 'acme', 'action.dead_letter_retried', '{"key":"main","deadLetterId":"dlq_retry","topic":"send.normal","eventId":"evt_msg_01MA8VPG361T9CK3VRX5GD08GS_1"}'),
	('2026-12-20 04:34:58.06+00', 1, 1, 'act_01MA8VPGCC8STT9V0TMJMK1K1B', 'acme', 'action.dead_letter_dismissed', '{"key":"main","deadLetterId":"dlq_dismiss","topic":"send.normal","eventId":"evt_msg_01MA8VPG361T9CK3VRX5GD08GS_1"}'),
	('2026-12-20 04:34:58.067+00', 1, 1, 'act_01MA8VPGCK2A9B8S3G489RK0YA', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 04:34:58.079+00', 1, 1, 'act_01MA8VPGCZ0WNMM790VC6STGWW', 'acme', 'action.sender_resumed', '{"key":"main","sender":"held"}'),
	('2026-12-20 04:34:58.09+00', 1, 1, 'act_01MA8VPGDAKXXVD8XBFYBGMVGY', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-20 04:34:59.107+00', 2, 1, 'msg_01MA8VPGDTDPZ22X69M5HNGBRS', 'acme', 'message.expired', '{"reason":{"code":"expired","providerCode":null}}'),
	('2026-12-20 04:34:56.493+00', 19, 1, 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'fallback.call_ended', '{"step":2,"result":"answered"}'),
	('2026-12-20 04:34:56.521+00', 1, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'message.accepted', '{"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('2026-12-20 04:34:56.521+00', 2, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'message.suppressed', '{"reason":{"code":"unreachable","providerCode":null}}'),
	('2026-12-20 04:34:56.57+00', 6, 1, 'msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'fallback.call_answered', '{"step":1}'),
	('2026-12-20 04:34:56.79+00', 5, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.call_placed', '{"step":1,"providerId":"CA92bfec772d3a41cfa83fd55e9a5d5e90"}'),
	('2026-12-20 04:34:56.809+00', 7, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.call_unavailable', '{"step":1}'),
	('2026-12-20 04:34:56.838+00', 9, 1, 'msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'fallback.step_succeeded', '{"step":1,"channel":"voice"}'),
	('2026-12-20 04:34:56.874+00', 4, 1, 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', 'message.sent', '{"attempt":1,"providerId":"SMc14f815954b8440ca21d3c38095cbc42","status":"sent"}'),
	('2026-12-20 04:34:57.045+00', 1, 1, 'inb_01MA8VPFCNPFWG5AXK6FGRVAZ6', 'acme', 'inbound.received', '{"contactId":"con_30ac1bc67bee2b2f18903bdad4fda96e","account":"acme-tw","providerId":"SM2196ab84fa2c4f099332baa465e62b65","intent":"maybe_stop","keyword":null,"inReplyTo":"msg_01MA8VPF60DHPMZMTYEDTZWKHM"}'),
	('2026-12-20 04:34:57.788+00', 2, 1, 'msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741300788,"overdueAt":1797741317788}'),
	('2026-12-20 04:34:57.797+00', 3, 1, 'msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM0d54e8c2ac324e7794168ec30859e3f0","status":"submitted"}'),
	('2026-12-20 04:34:57.813+00', 4, 1, 'msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM0d54e8c2ac324e7794168ec30859e3f0","status":"sent"}');
INSERT INTO public.events VALUES
	('2026-12-20 04:34:58.106+00', 1, 1, 'msg_01MA8VPGDTDPZ22X69M5HNGBRS', 'acme', 'message.accepted', '{"contactId":"con_a80d6ee70749a250b9b2c464495e2d30","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797741299103}'),
	('2026-12-20 04:34:59.13+00', 1, 1, 'msg_01MA8VPHDT9Y1ZFY2XKR7G0F8P', 'acme', 'message.accepted', '{"contactId":"con_2298921e52bc5a7a9caa8e0f18b1031a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}');
INSERT INTO public.inbound VALUES
	('inb_01MA8VPFBX8CDDGAAZAX719BEM', 'acme', 'con_b6630ea5456e19c497164cd0fd1dcc6a', 'acme-tw', 'SMd55498178ced4b49add028cccf434428', 'command', 'ACK', 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', NULL, '2026-12-20 04:34:57.021+00'),
	('inb_01MA8VPFCNPFWG5AXK6FGRVAZ6', 'acme', 'con_30ac1bc67bee2b2f18903bdad4fda96e', 'acme-tw', 'SM2196ab84fa2c4f099332baa465e62b65', 'maybe_stop', NULL, 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'confirmed', '2026-12-20 04:34:57.045+00'),
	('inb_01MA8VPFDT61WXPC7VMDA6G32Y', 'acme', 'con_48695b40b2b609cf1945503bfd0d8178', 'acme-tw', 'SM4006e780d01d4edd9521d19ca5c9b73a', 'stop', NULL, 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', NULL, '2026-12-20 04:34:57.082+00');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43.1', '2026-12-20 04:35:11.82+00', NULL, 0, 0, '["msg_01MA8VPA7J5VVJ8VRYT5TAYH43"]'),
	('calls', 'msg_01MA8VPAG9SVY7P249ZE4WTV4S.1', '2026-12-20 04:35:12.068+00', NULL, 0, 0, '["msg_01MA8VPAG9SVY7P249ZE4WTV4S"]'),
	('calls', 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP.1', '2026-12-20 04:35:12.167+00', NULL, 0, 0, '["msg_01MA8VPAKE6FBHT4NJP6B4K2RP"]'),
	('calls', 'msg_01MA8VPAKV7QQRYYT45MGCWTK9.1', '2026-12-20 04:35:12.189+00', NULL, 0, 0, '["msg_01MA8VPAKV7QQRYYT45MGCWTK9"]'),
	('calls', 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP.2', '2026-12-20 04:35:12.553+00', NULL, 0, 0, '["msg_01MA8VPAKE6FBHT4NJP6B4K2RP"]'),
	('calls', 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM.1', '2026-12-20 04:35:12.642+00', NULL, 0, 0, '["msg_01MA8VPB2MCNPFHV2DCBRDZPNM"]'),
	('calls', 'msg_01MA8VPF60DHPMZMTYEDTZWKHM.1', '2026-12-20 04:35:16.853+00', NULL, 0, 0, '["msg_01MA8VPF60DHPMZMTYEDTZWKHM"]'),
	('calls', 'msg_01MA8VPF803PQMJD8JA2R8Y8NN.1', '2026-12-20 04:35:16.911+00', NULL, 0, 0, '["msg_01MA8VPF803PQMJD8JA2R8Y8NN"]'),
	('price:acme-tw', 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', '2026-12-20 04:35:53.541+00', NULL, 1, 1, NULL),
	('fallback:acme:email', 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', '2026-12-20 04:34:59.94+00', NULL, 6, 4, NULL),
	('calls', 'msg_01MA8VPG361T9CK3VRX5GD08GS.1', '2026-12-20 04:35:17.788+00', NULL, 0, 0, '["msg_01MA8VPG361T9CK3VRX5GD08GS"]');
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:main', '{"bucket":{"fullAt":1797741297798,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":7,"delivered":7,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":9,"used":{"startAt":1797741296820,"current":3,"previous":6},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797741298079,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":9,"servedAtTurn":0,"used":{"startAt":1797741296820,"current":3,"previous":6},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":1797741298079,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.marks VALUES
	('place', '7721240046393116312 1 16416 postgres'),
	('webhook:acme:whe_20a01befaa18', '1797741291251');
INSERT INTO public.messages VALUES
	('msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 'acme', 'con_75591df0f22e90613cc1f0c3b8ae6786', NULL, 'delivered', NULL, '{"id":"msg_01MA8VPA7J5VVJ8VRYT5TAYH43","tenant":"acme","seq":5,"createdAt":1797741291762,"updatedAt":1797741291988,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797741291820,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741294820,"overdueAt":1797741311820,"providerId":"MM946a361668a047f8bef5d9b0c469175d"}],"contactId":"con_75591df0f22e90613cc1f0c3b8ae6786","priority":"normal","category":"transactional","country":"US","encoding":"ucs2","segments":1,"estimatedCost":{"micros":22000,"currency":"USD"},"asText":{"segments":1,"estimatedCost":{"micros":8300,"currency":"USD"}},"onUnknown":"hold","deliveredAt":1797741291988}'),
	('msg_01MA8VPAG9SVY7P249ZE4WTV4S', 'acme', 'con_1eb81c8eb9187651a7c8288df1c41e7d', NULL, 'delivered', NULL, '{"id":"msg_01MA8VPAG9SVY7P249ZE4WTV4S","tenant":"acme","seq":6,"createdAt":1797741292041,"updatedAt":1797741292135,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797741292068,"status":"delivered","reports":["?teleported","delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295068,"overdueAt":1797741312068,"providerId":"SM73bf7d5ecbcb4b9e8507fcec6d258151"}],"contactId":"con_1eb81c8eb9187651a7c8288df1c41e7d","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797741292135}'),
	('msg_01MA8VPAKV7QQRYYT45MGCWTK9', 'acme', 'con_c4506303bdea45a31d68288dc2938fe0', NULL, 'failed', 'failed', '{"id":"msg_01MA8VPAKV7QQRYYT45MGCWTK9","tenant":"acme","seq":5,"createdAt":1797741292155,"updatedAt":1797741292543,"status":"failed","reason":{"code":"closed_unknown","providerCode":null},"dueAt":null,"attempts":[{"startedAt":1797741292189,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295189,"overdueAt":1797741312189,"unknownAt":1797741292201,"held":true}],"contactId":"con_c4506303bdea45a31d68288dc2938fe0","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold"}'),
	('msg_01MA8VPB1YBPKH57DVV00X36P2', 'acme', 'con_3ec1c898e8c6e289572f479fe8ab6e73', NULL, 'canceled', 'canceled', '{"id":"msg_01MA8VPB1YBPKH57DVV00X36P2","tenant":"acme","seq":3,"createdAt":1797741292606,"updatedAt":1797741292617,"status":"canceled","reason":{"code":"canceled","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_3ec1c898e8c6e289572f479fe8ab6e73","priority":"normal","category":"marketing","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","sendAt":1797926400000}'),
	('msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 'acme', 'con_d86809acd42aa3e6bd567ce37e924129', NULL, 'delivered', NULL, '{"id":"msg_01MA8VPAKE6FBHT4NJP6B4K2RP","tenant":"acme","seq":10,"createdAt":1797741292142,"updatedAt":1797741293537,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797741292167,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295167,"overdueAt":1797741312167,"unknownAt":1797741292183,"held":true},{"startedAt":1797741292553,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":2,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295553,"overdueAt":1797741312553,"providerId":"SMee201846e9d043e695b24441fec10ce3","cost":{"micros":8300,"currency":"USD"}}],"contactId":"con_d86809acd42aa3e6bd567ce37e924129","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797741292586}'),
	('msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 'acme', 'con_b6630ea5456e19c497164cd0fd1dcc6a', NULL, 'undelivered', 'undelivered', '{"id":"msg_01MA8VPB2MCNPFHV2DCBRDZPNM","tenant":"acme","seq":19,"createdAt":1797741292628,"updatedAt":1797741296493,"status":"undelivered","reason":{"code":"landline","providerCode":"30006"},"dueAt":null,"attempts":[{"startedAt":1797741292642,"status":"undelivered","reports":["sent","submitted","undelivered:30006"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741295642,"overdueAt":1797741312642,"providerId":"SMa32e69c2eb9144ad88a76da5458873a7","failure":{"class":"landline","providerCode":"30006"}}],"chain":{"steps":[{"channel":"email","status":"failed","starts":{"count":1,"firstAt":1797741292689,"lastAt":1797741292689},"cause":"unavailable"},{"channel":"voice","status":"succeeded","starts":{"count":2,"firstAt":1797741295913,"lastAt":1797741296451},"account":"acme-tw","dueAt":1797741296438,"call":{"providerId":"CA911edb40c45b461b9534afcdb92fe5d8","answered":true,"acknowledged":true,"ended":{"result":"answered","at":1797741296493}}},{"channel":"email","status":"skipped","cause":"not_needed"}],"trigger":"failed"},"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["email","voice","email"]}'),
	('msg_01MA8VPF346BWWYHCD0MTTWZB9', 'acme', 'con_b6630ea5456e19c497164cd0fd1dcc6a', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8VPF346BWWYHCD0MTTWZB9","tenant":"acme","seq":9,"createdAt":1797741296740,"updatedAt":1797741296838,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797741296780,"lastAt":1797741296780},"account":"acme-tw","call":{"providerId":"CA92bfec772d3a41cfa83fd55e9a5d5e90","answered":true,"unavailable":true,"ended":{"result":"answered","at":1797741296821}}}],"trigger":"suppressed"},"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8VPEW99BHX6PPXJNM1TCFY', 'acme', 'con_b6630ea5456e19c497164cd0fd1dcc6a', NULL, 'suppressed', 'suppressed', '{"id":"msg_01MA8VPEW99BHX6PPXJNM1TCFY","tenant":"acme","seq":9,"createdAt":1797741296521,"updatedAt":1797741296704,"status":"suppressed","reason":{"code":"unreachable","providerCode":null},"dueAt":null,"attempts":[],"chain":{"steps":[{"channel":"voice","status":"succeeded","starts":{"count":1,"firstAt":1797741296550,"lastAt":1797741296550},"account":"acme-tw","call":{"providerId":"CA1dba12a3bc2247ceb5bbcd83fdeb2f51","answered":true,"connected":true,"ended":{"result":"answered","at":1797741296704}}}],"trigger":"suppressed"},"contactId":"con_b6630ea5456e19c497164cd0fd1dcc6a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","fallback":["voice"]}'),
	('msg_01MA8VPGDTDPZ22X69M5HNGBRS', 'acme', 'con_a80d6ee70749a250b9b2c464495e2d30', NULL, 'expired', 'expired', '{"id":"msg_01MA8VPGDTDPZ22X69M5HNGBRS","tenant":"acme","seq":2,"createdAt":1797741298106,"updatedAt":1797741299107,"status":"expired","reason":{"code":"expired","providerCode":null},"dueAt":null,"attempts":[],"contactId":"con_a80d6ee70749a250b9b2c464495e2d30","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","expiresAt":1797741299103}'),
	('msg_01MA8VPF60DHPMZMTYEDTZWKHM', 'acme', 'con_30ac1bc67bee2b2f18903bdad4fda96e', NULL, 'delivered', NULL, '{"id":"msg_01MA8VPF60DHPMZMTYEDTZWKHM","tenant":"acme","seq":5,"createdAt":1797741296832,"updatedAt":1797741296888,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797741296853,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741299853,"overdueAt":1797741316853,"providerId":"SMc14f815954b8440ca21d3c38095cbc42"}],"contactId":"con_30ac1bc67bee2b2f18903bdad4fda96e","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797741296888}'),
	('msg_01MA8VPF803PQMJD8JA2R8Y8NN', 'acme', 'con_48695b40b2b609cf1945503bfd0d8178', NULL, 'delivered', NULL, '{"id":"msg_01MA8VPF803PQMJD8JA2R8Y8NN","tenant":"acme","seq":5,"createdAt":1797741296896,"updatedAt":1797741296940,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797741296911,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741299911,"overdueAt":1797741316911,"providerId":"SMf2cb4da3f5894f2599ad3f4666a4ec8d"}],"contactId":"con_48695b40b2b609cf1945503bfd0d8178","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797741296940}'),
	('msg_01MA8VPG361T9CK3VRX5GD08GS', 'acme', 'con_5b36fab189d53acd641f26fbd7be391a', 'cmp_01MA8VPFKHYM38TFPZBGREKREW', 'delivered', NULL, '{"id":"msg_01MA8VPG361T9CK3VRX5GD08GS","tenant":"acme","seq":5,"createdAt":1797741297766,"updatedAt":1797741297825,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797741297788,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797741300788,"overdueAt":1797741317788,"providerId":"SM0d54e8c2ac324e7794168ec30859e3f0"}],"contactId":"con_5b36fab189d53acd641f26fbd7be391a","campaignId":"cmp_01MA8VPFKHYM38TFPZBGREKREW","priority":"bulk","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","deliveredAt":1797741297825}'),
	('msg_01MA8VPHDT9Y1ZFY2XKR7G0F8P', 'acme', 'con_2298921e52bc5a7a9caa8e0f18b1031a', NULL, 'queued', NULL, '{"id":"msg_01MA8VPHDT9Y1ZFY2XKR7G0F8P","tenant":"acme","seq":1,"createdAt":1797741299130,"updatedAt":1797741299130,"status":"queued","reason":null,"dueAt":1797741299130,"attempts":[],"contactId":"con_2298921e52bc5a7a9caa8e0f18b1031a","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held"}');
INSERT INTO public.provider_messages VALUES
	('MM946a361668a047f8bef5d9b0c469175d', 'acme-tw', 'msg_01MA8VPA7J5VVJ8VRYT5TAYH43', 1),
	('SM73bf7d5ecbcb4b9e8507fcec6d258151', 'acme-tw', 'msg_01MA8VPAG9SVY7P249ZE4WTV4S', 1),
	('SMee201846e9d043e695b24441fec10ce3', 'acme-tw', 'msg_01MA8VPAKE6FBHT4NJP6B4K2RP', 2),
	('SMa32e69c2eb9144ad88a76da5458873a7', 'acme-tw', 'msg_01MA8VPB2MCNPFHV2DCBRDZPNM', 1),
	('SMc14f815954b8440ca21d3c38095cbc42', 'acme-tw', 'msg_01MA8VPF60DHPMZMTYEDTZWKHM', 1),
	('SMf2cb4da3f5894f2599ad3f4666a4ec8d', 'acme-tw', 'msg_01MA8VPF803PQMJD8JA2R8Y8NN', 1),
	('SM0d54e8c2ac324e7794168ec30859e3f0', 'acme-tw', 'msg_01MA8VPG361T9CK3VRX5GD08GS', 1);
INSERT INTO public.rollups VALUES
	(3600000, 'acme', 1797739200000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(60000, 'acme', 1797741240000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(3600000, 'acme', 1797739200000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(60000, 'acme', 1797741240000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797739200000, 'undelivered', 'normal', 'US', 'twilio', 'main', '', 'landline', '', 0, 1, 1, 8300),
	(60000, 'acme', 1797741240000, 'canceled', 'normal', 'US', '', '', '', 'canceled', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(60000, 'acme', 1797741240000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(86400000, 'acme', 1797724800000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(3600000, 'acme', 1797739200000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(60000, 'acme', 1797741240000, 'suppressed', 'normal', 'US', '', '', '', 'unreachable', '', 0, 2, 2, 0),
	(3600000, 'acme', 1797739200000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 5, 5, 55200),
	(60000, 'acme', 1797741240000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797739200000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'expired', 'normal', 'US', '', '', '', 'expired', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797739200000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(60000, 'acme', 1797741240000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(86400000, 'acme', 1797724800000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8VPFKHYM38TFPZBGREKREW', 1, 1, 1, 8300),
	(86400000, 'acme', 1797724800000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	(3600000, 'acme', 1797739200000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8VPFKHYM38TFPZBGREKREW', 1, 1, 1, 8300),
	(60000, 'acme', 1797741240000, 'delivered', 'bulk', 'US', 'twilio', 'main', '', '', 'cmp_01MA8VPFKHYM38TFPZBGREKREW', 1, 1, 1, 8300);
INSERT INTO public.send_queue VALUES
	('2026-12-22 13:00:00+00', 1, 'msg_01MA8VPB1YBPKH57DVV00X36P2', 'con_3ec1c898e8c6e289572f479fe8ab6e73', 'acme', 'main', 'normal', NULL),
	('2026-12-20 04:34:59.13+00', 1, 'msg_01MA8VPHDT9Y1ZFY2XKR7G0F8P', 'con_2298921e52bc5a7a9caa8e0f18b1031a', 'acme', 'held', 'normal', NULL);
INSERT INTO public.uploads VALUES
	('imp_01MA8VPFE9HFVAJDQG5TB7F8H4', 'acme', 'opt_outs', NULL, 2, 'completed', NULL, 'main', NULL, '0c25f9a6add142bfad21377656428b79', 32, 3, 3, 1, 1, 0, '', true, '2026-12-20 04:34:57.116+00', '2026-12-20 04:34:57.15+00'),
	('imp_01MA8VPFH926XXP5DA9GYNK8AH', 'acme', 'limits', 'delta', 3, 'completed', NULL, 'main', NULL, '06a8c29afd6a3200abe1bd380abdde6e', 27, 2, 2, 1, 0, 0, '', true, '2026-12-20 04:34:57.198+00', '2026-12-20 04:34:57.233+00'),
	('cmp_01MA8VPFKHYM38TFPZBGREKREW', 'acme', 'campaign', NULL, 4, 'completed', NULL, 'main', NULL, '7ab7b87d13b1ac9b2a8bb1b7ca731263', 28, 2, 2, 1, 0, 0, '', true, '2026-12-20 04:34:57.286+00', '2026-12-20 04:34:57.777+00');
INSERT INTO public.webhook_failures VALUES
	('2026-12-20 04:34:57.985+00', 2, 'whf_01MA8VPGA183HP8TS8T8BS86H2', 'acme', 'whe_20a01befaa18', 'evt_con_48695b40b2b609cf1945503bfd0d8178_2', '{"id":"evt_con_48695b40b2b609cf1945503bfd0d8178_2","type":"contact.erased","version":1,"tenant":"acme","stream":"con_48695b40b2b609cf1945503bfd0d8178","sequence":2,"occurred_at":"2026-12-20T04:34:57.088Z","data":{"key":"main"}}', 'ECONNREFUSED');
SELECT pg_catalog.setval('drizzle.__drizzle_migrations_id_seq', 7, true);
SELECT pg_catalog.setval('public.outbox_id_seq', 128, true);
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
