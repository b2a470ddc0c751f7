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
INSERT INTO public.contacts VALUES
	('con_be7325ddf757e14980ff1fb428d6d141', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACWBM2FF5TNGH7848TSH0FP"}'),
	('con_7c36972bb1b6099b18a878831680ef69', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACWBM7DXNE9BCJFQ4J88V16"}'),
	('con_e3650c1816af99a73174eaf95418562e', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACWBMAYQF3X7S2BRWMH041S"}'),
	('con_850697a7bfff425b471327fabd94333c', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACWBMD0AZQWTTBAZ82G42MZ"}'),
	('con_d7b40e5833afc8d061d50c70689de672', 'acme', 'none', NULL, '{"day":"2026-12-21","sent":1,"replies":0,"sender":"main","lastMessageId":"msg_01MACWBMM4036A5D3SZ4F4JHW1"}');
INSERT INTO public.contents VALUES
	('set_01MACWBKAZN6FAH8T5XX7T2V3A', 'acme', '\x2b7cc6e1dd76bd730c91c1d9c758ef44e5a65a1e315b1c4b8069ebbeff763593f7a9f026353851ca1cdcc9e0d17166c3efc94be157e41b52128ef11ccdf2c03cede8950b0fc86c154f9cfc395073a6d3b61ffcc8a5187b5887e3584fbe4ecebe142151fa27023ef066098c173ca94205b3cef8c15aac37dbe16e6263d63b40a8d22fea10e57ee4cdba969608c9397b39541174d16df9ad6879026f852949c8d017377b8b7ced7eb86dae11394bda0d9ec7447d36673d3046ce37b1af2f1c0e9b2b74db699540df20a74a8f1e5d59574b9843d8bae86eb2bb5a3c076d6334a94835b9d2cce10e6ff1634b662aaddf46b8d72d712b4646efc40961e89050dc34af93c1a1922772ee45cfb995a3ec9f3b7f0adfaae9029524dad6b9243e043b71b0155dff4fcddbb18eaa733f83c34c6d1fe947014c0c76f68ac5c967f9e63cb9cdd42d6b9f1d344923123d761c6f9178679d1fe3c4cd4ef6a9ad6116bbaee512d254552f6a7d5f54d0d5da4016875637aa158876500630e6ec214a0ea383154efe6781a17621361d8833b4f8e4d5d4b341ff787f62d7ae73dbe4521f03218a1b33aaa715d66fa6d4669750ec327b22ddcaeac0c5de9cbbb6d3470688d80bd8a6f4acea3ebe63ac518b282d1022d4dfe7ad8a2031e79ccccdec1bd1ae6bf4ada8f92f217df669ac45c942139571c9368681015b75200aef0b659c07a8329ab9e1c0f4f4f99a6d0329df75b2c4ce2ac07436e6ffc8feef92602425a13a65adbb10bb00f3989abfc8f2758dcc61043acdc4400b2fce5d096cc7ecfaa7a621bd2c5fc1e0bb57104bf5a6135b4088658a5c65a96bc38ca56a0e8a7ff6e47771afda42f2dd4d71956c8ca035555c0748602ef42c7e0a6cd4041846102291c6dc913d6ae1ad2bf3d3b4a01253bceb2a899fecbf57e4e5dd5ae94206edbbdef43f8e1ccda756a99c4cb40076faf1da9886e06991876e385e7737584dfe4d817bd782c22b4c783610f7bac1265bf7a0b2e276957394e06b381960a89524373e012731b90e9e6417ec5005013ad7752e091aa75d7918345e2a7c46e613bd7eea09c9e1f1403790fe54913c3c12c5f322e656ef244e8aca1bdff1f110e5b2b79b20565ee1dc7197c6be5372b893416bc3a04a23c4cf020e753d99f97db452814a44d6d77aeab42af417466fbe1920605fa093a09debd5e3195e870394b472d9a33f80ce0c4be8e36c978ba495d0014e91ccbc3e7006c4f6a452be47d58377e0433ecd1402590d880a7b6bf93dd1062b473bab89cc9f04949c8e6ca427248700b6a24149c9028c00689f6a03079c5cfdfce9018bb0fddfbe5e024a6ca0b9fb62df58c10c0191e5e3fc2f0841a49111d501f2ce0c5978fdf387bae43b5b36e4b167016b8a809777d4d1d22992d3f50a20558699ef594d569a8bc718d9789ee58e17ef540d612026bf6c0d73041420f25c765f44778031c5e992857c897fe435b93909761e969112'),
	('msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', '\x2b7cc6e1934fb32af043d801e742dd6c07ccb136fc3987e4051b358a052d8663a46368937c3732661366a59d1b586177425310a39e652b17c063c8170d69e16c6b8086b4cad0bad26452952e4fb352abc11a387730b553a2e3063d70273f'),
	('msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', '\x2b7cc6e1f2866e931e8a39a9efa63933ef613e30a37b992ecdf4cc28e1d24039b486377e74c219980fa2d6187dd1c800d1934d249c72aeb227c707d1cb2a32c4c5d60621'),
	('msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', '\x2b7cc6e16f7b44ae38b6ed833448ed9e015745033539a6d58457c52e9d7a8eac688f88eb61cc16b10a794b165033ed82ea82369ade845c00e15e036249621876b3dcfae6'),
	('msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', '\x2b7cc6e141f718619d76785826ce15c233007f324db933d1315ae6c9cad8f4e2712fd61ed4b9556ce91cc974c3c2f39aaf4d1b544ea6570f3e4a247dccb83f15da39c850'),
	('msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', '\x2b7cc6e147c53fb3ecb2b8086be2438d62ba5e5a057ccfa816b9c157140b777483aff10a91b2c4c3b76de5487dc62140bbc247fcd37c10a81e8b1d2b6730b21454008907'),
	('msg_01MACWBNQ5H4PQF90PEF1JYHVN', 'acme', '\x2b7cc6e1f21b3cb51de666bb61cdd1e74f8cc748b39c2732fca3ce04110c4b64798391d8345dfe5b5398c30e9466504535001d6f62d09538c5548a597f83e3f9a6af982ae7c04d758e7e19b9');
INSERT INTO public.encryption_keys VALUES
	('2b7cc6e1', '\x2b7cc6e17d6223ac8fc817c22f1d9b4fe50a0f5d15a90e956eed78ce2e5cb55cd16234b9cc2718df8113632ade503785a95b7ff8723783542e890ba853280fb9');
INSERT INTO public.events VALUES
	('2026-12-21 18:03:27.695+00', 1, 1, 'msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', 'message.accepted', '{"contactId":"con_be7325ddf757e14980ff1fb428d6d141","tags":["8522ce1ada45"],"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('2026-12-21 18:03:27.757+00', 2, 1, 'msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876210757,"overdueAt":1797876227757}'),
	('2026-12-21 18:03:27.79+00', 3, 1, 'msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-21 18:03:27.853+00', 1, 1, 'msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', 'message.accepted', '{"contactId":"con_7c36972bb1b6099b18a878831680ef69","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('2026-12-21 18:03:27.875+00', 2, 1, 'msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876210875,"overdueAt":1797876227875}'),
	('2026-12-21 18:03:27.902+00', 3, 1, 'msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM5f7b47f1c0ae41468b3297fe87854836","status":"submitted"}'),
	('2026-12-21 18:03:27.91+00', 4, 1, 'msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM5f7b47f1c0ae41468b3297fe87854836","status":"sent"}'),
	('2026-12-21 18:03:27.924+00', 5, 1, 'msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM5f7b47f1c0ae41468b3297fe87854836","status":"delivered"}'),
	('2026-12-21 18:03:27.966+00', 1, 1, 'msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', 'message.accepted', '{"contactId":"con_e3650c1816af99a73174eaf95418562e","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('2026-12-21 18:03:27.986+00', 2, 1, 'msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876210986,"overdueAt":1797876227986}'),
	('2026-12-21 18:03:27.997+00', 3, 1, 'msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-21 18:03:28.013+00', 4, 1, 'msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', 'message.held', '{"attempt":1,"search":"not_found"}'),
	('2026-12-21 18:03:28.032+00', 1, 1, 'msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', 'message.accepted', '{"contactId":"con_850697a7bfff425b471327fabd94333c","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('2026-12-21 18:03:28.061+00', 2, 1, 'msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876211061,"overdueAt":1797876228061}'),
	('2026-12-21 18:03:28.075+00', 3, 1, 'msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', 'message.submitted', '{"attempt":1,"providerId":"SM14fd293b1b87429c9eb8b01776b20413","status":"submitted"}'),
	('2026-12-21 18:03:28.075+00', 4, 1, 'msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', 'message.sent', '{"attempt":1,"providerId":"SM14fd293b1b87429c9eb8b01776b20413","status":"sent"}'),
	('2026-12-21 18:03:28.09+00', 5, 1, 'msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', 'message.delivered', '{"attempt":1,"providerId":"SM14fd293b1b87429c9eb8b01776b20413","status":"delivered"}'),
	('2026-12-21 18:03:28.212+00', 4, 1, 'msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', 'message.held', '{"attempt":1,"search":"not_found"}'),
	('2026-12-21 18:03:28.237+00', 5, 1, 'msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', 'message.delivered', '{"attempt":1,"status":"delivered","providerId":null,"key":"main"}'),
	('2026-12-21 18:03:28.251+00', 1, 1, 'act_01MACWBMKVDYSPQHA6SGJ05FGC', 'acme', 'action.messages_settled', '{"action":"close","count":1,"key":"main"}'),
	('2026-12-21 18:03:28.251+00', 5, 1, 'msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', 'message.failed', '{"reason":{"code":"closed_unknown","providerCode":null},"key":"main"}'),
	('2026-12-21 18:03:28.26+00', 1, 1, 'msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', 'message.accepted', '{"contactId":"con_d7b40e5833afc8d061d50c70689de672","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('2026-12-21 18:03:28.27+00', 2, 1, 'msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', 'message.sending', '{"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876211270,"overdueAt":1797876228270}'),
	('2026-12-21 18:03:28.284+00', 3, 1, 'msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', 'message.unknown', '{"attempt":1}'),
	('2026-12-21 18:03:28.518+00', 4, 1, 'msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', 'message.search_failed', '{"attempt":1}'),
	('2026-12-21 18:03:29.321+00', 5, 1, 'msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', 'message.held', '{"attempt":1,"search":"not_found"}'),
	('2026-12-21 18:03:29.368+00', 1, 1, 'act_01MACWBNPRPJP6ZFJHXTFR88VK', 'acme', 'action.sender_paused', '{"key":"main","sender":"held"}'),
	('2026-12-21 18:03:29.381+00', 1, 1, 'msg_01MACWBNQ5H4PQF90PEF1JYHVN', 'acme', 'message.accepted', '{"contactId":"con_207b92de8ca5859254edda606ec7ba23","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","key":"main"}');
INSERT INTO public.jobs VALUES
	('calls', 'msg_01MACWBM2FF5TNGH7848TSH0FP.1', '2026-12-21 18:03:48+00', NULL, 0, 0, '["msg_01MACWBM2FF5TNGH7848TSH0FP"]'),
	('calls', 'msg_01MACWBM7DXNE9BCJFQ4J88V16.1', '2026-12-21 18:03:48+00', NULL, 0, 0, '["msg_01MACWBM7DXNE9BCJFQ4J88V16"]'),
	('calls', 'msg_01MACWBMAYQF3X7S2BRWMH041S.1', '2026-12-21 18:03:48+00', NULL, 0, 0, '["msg_01MACWBMAYQF3X7S2BRWMH041S"]'),
	('calls', 'msg_01MACWBMD0AZQWTTBAZ82G42MZ.1', '2026-12-21 18:03:48.4+00', NULL, 0, 0, '["msg_01MACWBMD0AZQWTTBAZ82G42MZ"]'),
	('calls', 'msg_01MACWBMM4036A5D3SZ4F4JHW1.1', '2026-12-21 18:03:48.4+00', NULL, 0, 0, '["msg_01MACWBMM4036A5D3SZ4F4JHW1"]'),
	('price:acme-tw', 'msg_01MACWBM2FF5TNGH7848TSH0FP', '2026-12-21 18:04:29.077+00', NULL, 1, 1, NULL),
	('search:acme-tw', 'msg_01MACWBMM4036A5D3SZ4F4JHW1', '2026-12-21 18:03:30.613+00', NULL, 2, 2, NULL);
INSERT INTO public.lanes VALUES
	('account:acme-tx', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null}'),
	('account:acme-tw', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":1,"sent":0,"delivered":0,"undelivered":0},"paused":false,"turns":5,"servedAtTurn":0,"used":{"startAt":1797876207757,"current":5,"previous":0},"failures":{"startAt":1797876207806,"current":3,"previous":0},"unansweredAt":null,"lastSentAt":1797876208270,"lastWebhookAt":1797876208204}'),
	('sender:main', '{"bucket":{"fullAt":1797876208280,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":2,"delivered":2,"undelivered":0},"paused":false,"turns":5,"servedAtTurn":5,"used":{"startAt":1797876207757,"current":5,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":100,"lastSentAt":1797876208270}'),
	('sender:held', '{"bucket":{"fullAt":0,"halvings":0,"slowedAt":0},"breaker":{"since":0,"open":null,"strikes":0,"sent":0,"delivered":0,"undelivered":0},"paused":true,"turns":0,"servedAtTurn":0,"used":{"startAt":0,"current":0,"previous":0},"failures":{"startAt":0,"current":0,"previous":0},"unansweredAt":null,"rate":1}');
INSERT INTO public.limit_tables VALUES
	('acme', 1);
INSERT INTO public.managed_settings VALUES
	('acme', 'set_01MACWBKAZN6FAH8T5XX7T2V3A');
INSERT INTO public.marks VALUES
	('tenants', 'acme'),
	('place', '7721819504610143382 1 16412 postgres');
INSERT INTO public.messages VALUES
	('msg_01MACWBM2FF5TNGH7848TSH0FP', 'acme', 'con_be7325ddf757e14980ff1fb428d6d141', NULL, 'delivered', NULL, '{"id":"msg_01MACWBM2FF5TNGH7848TSH0FP","tenant":"acme","seq":5,"createdAt":1797876207695,"updatedAt":1797876208237,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797876207757,"status":"delivered","reports":["delivered"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876210757,"overdueAt":1797876227757,"unknownAt":1797876207790,"held":true,"search":{"result":"not_found","at":1797876208013}}],"contactId":"con_be7325ddf757e14980ff1fb428d6d141","tags":["8522ce1ada45"],"priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('msg_01MACWBM7DXNE9BCJFQ4J88V16', 'acme', 'con_7c36972bb1b6099b18a878831680ef69', NULL, 'delivered', NULL, '{"id":"msg_01MACWBM7DXNE9BCJFQ4J88V16","tenant":"acme","seq":5,"createdAt":1797876207853,"updatedAt":1797876207924,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797876207875,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876210875,"overdueAt":1797876227875,"providerId":"SM5f7b47f1c0ae41468b3297fe87854836"}],"contactId":"con_7c36972bb1b6099b18a878831680ef69","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main","deliveredAt":1797876207924}'),
	('msg_01MACWBMAYQF3X7S2BRWMH041S', 'acme', 'con_e3650c1816af99a73174eaf95418562e', NULL, 'failed', 'failed', '{"id":"msg_01MACWBMAYQF3X7S2BRWMH041S","tenant":"acme","seq":5,"createdAt":1797876207966,"updatedAt":1797876208251,"status":"failed","reason":{"code":"closed_unknown","providerCode":null},"dueAt":null,"attempts":[{"startedAt":1797876207986,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876210986,"overdueAt":1797876227986,"unknownAt":1797876207997,"held":true,"search":{"result":"not_found","at":1797876208212}}],"contactId":"con_e3650c1816af99a73174eaf95418562e","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}'),
	('msg_01MACWBNQ5H4PQF90PEF1JYHVN', 'acme', 'con_207b92de8ca5859254edda606ec7ba23', NULL, 'queued', NULL, '{"id":"msg_01MACWBNQ5H4PQF90PEF1JYHVN","tenant":"acme","seq":1,"createdAt":1797876209381,"updatedAt":1797876209381,"status":"queued","reason":null,"dueAt":1797876209381,"attempts":[],"contactId":"con_207b92de8ca5859254edda606ec7ba23","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","pinnedSender":"held","key":"main"}'),
	('msg_01MACWBMD0AZQWTTBAZ82G42MZ', 'acme', 'con_850697a7bfff425b471327fabd94333c', NULL, 'delivered', NULL, '{"id":"msg_01MACWBMD0AZQWTTBAZ82G42MZ","tenant":"acme","seq":5,"createdAt":1797876208032,"updatedAt":1797876208090,"status":"delivered","reason":null,"dueAt":null,"attempts":[{"startedAt":1797876208061,"status":"delivered","reports":["delivered","sent","submitted"],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876211061,"overdueAt":1797876228061,"providerId":"SM14fd293b1b87429c9eb8b01776b20413"}],"contactId":"con_850697a7bfff425b471327fabd94333c","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main","deliveredAt":1797876208090}'),
	('msg_01MACWBMM4036A5D3SZ4F4JHW1', 'acme', 'con_d7b40e5833afc8d061d50c70689de672', NULL, 'unknown', 'unknown', '{"id":"msg_01MACWBMM4036A5D3SZ4F4JHW1","tenant":"acme","seq":5,"createdAt":1797876208260,"updatedAt":1797876209321,"status":"unknown","reason":null,"dueAt":null,"attempts":[{"startedAt":1797876208270,"status":"unknown","reports":[],"attempt":1,"sender":"main","account":"acme-tw","provider":"twilio","deadlineAt":1797876211270,"overdueAt":1797876228270,"unknownAt":1797876208284,"search":{"result":"not_found","at":1797876209321},"held":true}],"contactId":"con_d7b40e5833afc8d061d50c70689de672","priority":"normal","category":"transactional","country":"US","encoding":"gsm7","segments":1,"estimatedCost":{"micros":8300,"currency":"USD"},"onUnknown":"hold","key":"main"}');
INSERT INTO public.processes VALUES
	('0613ae83-69a3-4e5f-824c-64df7c3ecb5b', '2026-12-21 18:03:27.596+00', '{"services":["api","sender","ingester","fallback","forwarder","uploads"],"clockSkewMs":0,"failures":[],"lateEndings":[],"publicUrlFault":null,"webhooks":{},"settingsFaults":{}}');
INSERT INTO public.provider_messages VALUES
	('SM5f7b47f1c0ae41468b3297fe87854836', 'acme-tw', 'msg_01MACWBM7DXNE9BCJFQ4J88V16', 1),
	('SM14fd293b1b87429c9eb8b01776b20413', 'acme-tw', 'msg_01MACWBMD0AZQWTTBAZ82G42MZ', 1);
INSERT INTO public.rollup_deltas VALUES
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797876180000, 'submitted', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797876180000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797876180000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797876180000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797876180000, 'sent', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, -8300),
	('acme', 1797876180000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 1, 1, 1, 8300),
	('acme', 1797876180000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'delivered', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 8300),
	('acme', 1797876180000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'failed', 'normal', 'US', 'twilio', 'main', '', 'closed_unknown', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'sending', 'normal', 'US', 'twilio', 'main', '', '', '', 0, -1, -1, 0),
	('acme', 1797876180000, 'unknown', 'normal', 'US', 'twilio', 'main', '', '', '', 0, 1, 1, 0),
	('acme', 1797876180000, 'queued', 'normal', 'US', '', '', '', '', '', 0, 1, 1, 0);
INSERT INTO public.send_queue VALUES
	('2026-12-21 18:03:29.381+00', 1, 'msg_01MACWBNQ5H4PQF90PEF1JYHVN', 'con_207b92de8ca5859254edda606ec7ba23', 'acme', 'held', 'normal', NULL);
INSERT INTO public.textrail_migrations VALUES
	(0, '2026-12-21 18:03:26.712815+00'),
	(1, '2026-12-21 18:03:26.712815+00'),
	(2, '2026-12-21 18:03:26.712815+00'),
	(3, '2026-12-21 18:03:26.712815+00'),
	(4, '2026-12-21 18:03:26.712815+00'),
	(5, '2026-12-21 18:03:26.712815+00'),
	(6, '2026-12-21 18:03:26.712815+00');
SELECT pg_catalog.setval('public.outbox_id_seq', 6, true);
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
