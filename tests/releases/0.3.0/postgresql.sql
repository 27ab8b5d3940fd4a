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

CREATE FUNCTION public.refuse_event_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'events are append-only'; END $$;


CREATE FUNCTION public.refuse_event_update() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF NEW.id = OLD.id AND NEW.run_id = OLD.run_id AND NEW.at = OLD.at AND NEW.kind = OLD.kind AND NEW.status = OLD.status AND NEW.attempt = OLD.attempt AND NEW.actor = OLD.actor AND NEW.host = OLD.host AND NEW.version = OLD.version AND NEW.detail IS NULL AND EXISTS (SELECT 1 FROM events WHERE run_id = OLD.run_id AND kind = 'erased') THEN RETURN NEW; END IF; RAISE integrity_constraint_violation USING MESSAGE = 'events are append-only'; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.benchmark_entries (
    run_id bigint NOT NULL,
    benchmark_id bigint NOT NULL,
    label text NOT NULL,
    due_range bigint
);


CREATE TABLE public.benchmark_schedules (
    name text NOT NULL,
    suite text NOT NULL,
    suite_text text,
    cron text NOT NULL,
    time_zone text NOT NULL,
    next_slot timestamp with time zone,
    removed boolean NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);


CREATE TABLE public.benchmark_slots (
    schedule text NOT NULL,
    slot timestamp with time zone NOT NULL,
    fired_at timestamp with time zone NOT NULL,
    outcome text NOT NULL,
    benchmark_id bigint,
    error text
);


CREATE TABLE public.benchmarks (
    id bigint NOT NULL,
    suite text NOT NULL,
    suite_text text NOT NULL,
    selection json NOT NULL,
    fingerprint text NOT NULL,
    under_way text,
    schedule text,
    version text NOT NULL,
    started_by text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    outcome text,
    verdict json,
    pinned boolean NOT NULL,
    accepted_at timestamp with time zone,
    webhook_due_at timestamp with time zone,
    webhook_attempts bigint NOT NULL,
    webhook_posted_at timestamp with time zone,
    webhook_error text
);


CREATE SEQUENCE public.benchmarks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.benchmarks_id_seq OWNED BY public.benchmarks.id;


CREATE TABLE public.changeover_version (
    version_num character varying(32) NOT NULL
);


CREATE TABLE public.events (
    id bigint NOT NULL,
    run_id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    attempt bigint NOT NULL,
    actor text NOT NULL,
    host text NOT NULL,
    version text NOT NULL,
    detail text
);


CREATE SEQUENCE public.events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.events_id_seq OWNED BY public.events.id;


CREATE TABLE public.installation (
    id text NOT NULL
);


CREATE TABLE public.instance_job_ids (
    instance_id text NOT NULL,
    folded_ids text NOT NULL
);
ALTER TABLE ONLY public.instance_job_ids ALTER COLUMN folded_ids SET STATISTICS 0;


CREATE TABLE public.instance_parts (
    instance_id text NOT NULL,
    "position" bigint NOT NULL,
    data bytea NOT NULL
);


CREATE TABLE public.instances (
    id text NOT NULL,
    name text,
    jobs bigint NOT NULL,
    stored_bytes bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    is_plant boolean DEFAULT false NOT NULL,
    erased_at timestamp with time zone,
    erased_by text,
    unfrozen_id text,
    provenance bytea,
    is_in_files boolean DEFAULT false NOT NULL
);


CREATE TABLE public.logins (
    secret_hash text NOT NULL,
    token_name text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


CREATE TABLE public.plant_files (
    plant_name text NOT NULL,
    role text NOT NULL,
    name text NOT NULL,
    data bytea NOT NULL
);


CREATE TABLE public.plants (
    name text NOT NULL,
    options json NOT NULL,
    goal text,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);


CREATE TABLE public.results (
    run_id bigint NOT NULL,
    "position" bigint NOT NULL,
    plan json NOT NULL,
    figures json NOT NULL
);


CREATE TABLE public.run_details (
    run_id bigint NOT NULL,
    start_plan json,
    trace json NOT NULL,
    extra json NOT NULL,
    fixed_plans json DEFAULT '{}'::json NOT NULL,
    request_notes json DEFAULT '[]'::json NOT NULL,
    provenance bytea
);


CREATE TABLE public.runs (
    id bigint NOT NULL,
    status text NOT NULL,
    kind text NOT NULL,
    instance_id text NOT NULL,
    instance_name text,
    jobs bigint NOT NULL,
    method text NOT NULL,
    options json NOT NULL,
    from_run_id bigint,
    priority bigint NOT NULL,
    batch text,
    idempotency_key text,
    foreground boolean NOT NULL,
    submitted_by text NOT NULL,
    submitted_at timestamp with time zone NOT NULL,
    attempts bigint NOT NULL,
    lease_number bigint NOT NULL,
    lease_expires_at timestamp with time zone,
    holder text,
    phase text,
    cancel_requested boolean NOT NULL,
    host text,
    version text NOT NULL,
    queued_at timestamp with time zone NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    queue_seconds double precision,
    solve_seconds double precision,
    wall_seconds double precision,
    cpu_seconds double precision,
    peak_memory_bytes bigint,
    objective double precision,
    lower_bound double precision,
    gap double precision,
    optimal boolean NOT NULL,
    stop_reason text,
    notes json NOT NULL,
    error text,
    goal text NOT NULL,
    fixed_jobs text NOT NULL,
    later_levels json NOT NULL,
    forbidden_changeovers bigint DEFAULT '0'::bigint NOT NULL,
    folded_name text,
    plant text,
    replan_start text
);


CREATE SEQUENCE public.runs_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.runs_id_seq OWNED BY public.runs.id;


CREATE TABLE public.tokens (
    name text NOT NULL,
    secret_hash text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_by text,
    revoked_at timestamp with time zone
);


CREATE TABLE public.workers (
    id text NOT NULL,
    host text NOT NULL,
    pid bigint NOT NULL,
    version text NOT NULL,
    slots bigint NOT NULL,
    scope text,
    started_at timestamp with time zone NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


ALTER TABLE ONLY public.benchmarks ALTER COLUMN id SET DEFAULT nextval('public.benchmarks_id_seq'::regclass);


ALTER TABLE ONLY public.events ALTER COLUMN id SET DEFAULT nextval('public.events_id_seq'::regclass);


ALTER TABLE ONLY public.runs ALTER COLUMN id SET DEFAULT nextval('public.runs_id_seq'::regclass);


INSERT INTO public.benchmark_entries VALUES (11, 1, 'neh', 1);
INSERT INTO public.benchmark_entries VALUES (12, 1, 'auto', 1);
INSERT INTO public.benchmark_entries VALUES (13, 1, 'neh', 1);
INSERT INTO public.benchmark_entries VALUES (14, 1, 'auto', 1);


INSERT INTO public.benchmark_schedules VALUES ('own', 'own', 'weights = [[0.25, 0.75], [1, 0]]
[[instances]]
jobs = [6]
[[methods]]
name = "neh"
[[methods]]
name = "auto"
iterations = 50
', '30 1 * * 0', 'UTC', '2026-12-27 01:30:00+00', false, 'planner', '2026-12-25 15:20:46.068078+00');
INSERT INTO public.benchmark_schedules VALUES ('nightly', 'nightly', NULL, '0 2 * * *', 'Europe/Istanbul', NULL, false, 'planner', '2026-12-25 15:20:48.759+00');


INSERT INTO public.benchmarks VALUES (1, 'own', 'weights = [[0.25, 0.75], [1, 0]]
[[instances]]
jobs = [6]
[[methods]]
name = "neh"
[[methods]]
name = "auto"
iterations = 50
', '{}', '971c1e64c3b7c4ca987db109a47e95b0abf50c97b61d1f2d5d2e52c33b466496', NULL, NULL, '0.3.0', 'planner', '2026-12-25 15:20:13.546222+00', '2026-12-25 15:20:14.724045+00', 'passed', '{"outcome": "passed", "baseline_id": null, "pairs": 0, "findings": [], "notes": ["No earlier good benchmark of this suite has the same runs to compare with."]}', true, '2026-12-25 15:20:17.235368+00', '2026-12-25 15:20:14.791932+00', 0, NULL, NULL);


INSERT INTO public.changeover_version VALUES ('0010');


INSERT INTO public.events VALUES (1, 1, '2026-12-25 15:19:43.674423+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (2, 1, '2026-12-25 15:19:43.674423+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (3, 1, '2026-12-25 15:19:43.735649+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (4, 2, '2026-12-25 15:19:45.72395+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (5, 2, '2026-12-25 15:19:45.72395+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (6, 2, '2026-12-25 15:19:46.698096+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (7, 3, '2026-12-25 15:19:48.229665+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', 'Continues run 2.');
INSERT INTO public.events VALUES (8, 3, '2026-12-25 15:19:48.229665+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (9, 3, '2026-12-25 15:19:49.144207+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (10, 4, '2026-12-25 15:19:50.635621+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (11, 4, '2026-12-25 15:19:50.635621+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (12, 4, '2026-12-25 15:19:52.245803+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (13, 5, '2026-12-25 15:19:53.768208+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (14, 5, '2026-12-25 15:19:53.768208+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (15, 5, '2026-12-25 15:19:55.290272+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (16, 6, '2026-12-25 15:19:56.74939+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (17, 6, '2026-12-25 15:19:56.74939+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (18, 6, '2026-12-25 15:19:56.984856+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (19, 7, '2026-12-25 15:19:58.48063+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (20, 7, '2026-12-25 15:19:58.48063+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (21, 7, '2026-12-25 15:19:59.347338+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (22, 8, '2026-12-25 15:20:01.114363+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (23, 8, '2026-12-25 15:20:01.114363+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (24, 8, '2026-12-25 15:20:01.274884+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (25, 9, '2026-12-25 15:20:03.256039+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (26, 9, '2026-12-25 15:20:04.736353+00', 'cancelled', 'cancelled', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (27, 10, '2026-12-25 15:20:07.127912+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (28, 10, '2026-12-25 15:20:07.127912+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (29, 10, '2026-12-25 15:20:11.738444+00', 'failed', 'failed', 1, 'worker 13124', 'plant-server', '0.3.0', 'The command that was solving it on plant-server stopped answering, and its lease ran out.');
INSERT INTO public.events VALUES (30, 11, '2026-12-25 15:20:13.546222+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (31, 12, '2026-12-25 15:20:13.546222+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (32, 13, '2026-12-25 15:20:13.546222+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (33, 14, '2026-12-25 15:20:13.546222+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (34, 11, '2026-12-25 15:20:13.779114+00', 'started', 'running', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (35, 11, '2026-12-25 15:20:14.34405+00', 'succeeded', 'succeeded', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (36, 12, '2026-12-25 15:20:14.355629+00', 'started', 'running', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (37, 12, '2026-12-25 15:20:14.649801+00', 'succeeded', 'succeeded', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (38, 13, '2026-12-25 15:20:14.656681+00', 'started', 'running', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (39, 13, '2026-12-25 15:20:14.677326+00', 'succeeded', 'succeeded', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (40, 14, '2026-12-25 15:20:14.683422+00', 'started', 'running', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (41, 14, '2026-12-25 15:20:14.724045+00', 'succeeded', 'succeeded', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (42, 15, '2026-12-25 15:20:18.905521+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (43, 15, '2026-12-25 15:20:19.21527+00', 'started', 'running', 1, 'worker 13124', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (44, 15, '2026-12-25 15:20:20.642332+00', 'handed_back', 'queued', 1, 'worker 13124', 'plant-server', '0.3.0', 'The worker was shut down.');
INSERT INTO public.events VALUES (45, 16, '2026-12-25 15:20:23.758357+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (46, 16, '2026-12-25 15:20:23.758357+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (47, 16, '2026-12-25 15:20:23.821943+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (48, 17, '2026-12-25 15:20:25.602007+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (49, 17, '2026-12-25 15:20:25.602007+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (50, 17, '2026-12-25 15:20:26.735917+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (51, 18, '2026-12-25 15:20:28.289163+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', 'Continues run 17.');
INSERT INTO public.events VALUES (52, 18, '2026-12-25 15:20:28.289163+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (53, 18, '2026-12-25 15:20:28.967158+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (54, 19, '2026-12-25 15:20:30.329428+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (55, 19, '2026-12-25 15:20:30.329428+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (56, 19, '2026-12-25 15:20:30.806804+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (57, 19, '2026-12-25 15:20:32.135355+00', 'erased', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (58, 20, '2026-12-25 15:20:34.418068+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', 'Continues run 18.');
INSERT INTO public.events VALUES (59, 21, '2026-12-25 15:20:38.666924+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (60, 21, '2026-12-25 15:20:38.666924+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (61, 21, '2026-12-25 15:20:39.324922+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (62, 22, '2026-12-25 15:20:41.569608+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', 'Replans run 21.');
INSERT INTO public.events VALUES (63, 22, '2026-12-25 15:20:41.569608+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (64, 22, '2026-12-25 15:20:42.228296+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (65, 23, '2026-12-25 15:20:44.027738+00', 'submitted', 'queued', 0, 'planner', 'plant-server', '0.3.0', 'Replans run 22.');
INSERT INTO public.events VALUES (66, 23, '2026-12-25 15:20:44.027738+00', 'started', 'running', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (67, 23, '2026-12-25 15:20:44.577814+00', 'succeeded', 'succeeded', 1, 'planner', 'plant-server', '0.3.0', NULL);
INSERT INTO public.events VALUES (68, 24, '2026-12-25 15:20:57.107798+00', 'submitted', 'queued', 0, 'planning (token)', 'plant-server', '0.3.0', NULL);


INSERT INTO public.installation VALUES ('fe038c2c2f540a808ec647111ebe9840');


INSERT INTO public.instance_job_ids VALUES ('817fcf5365681a4789fc5624feea4366614081b1eaead8eb0d598dc6282baf85', 'wo-2405
wo-2401
wo-2402
wo-2403
wo-2404
wo-2410
wo-2411
wo-2413
wo-2415
wo-2406
wo-2407
wo-2408
wo-2409
wo-2412
wo-2414
wo-2418
wo-2420
wo-2422
wo-2424
wo-2425
wo-2429
wo-2416
wo-2419
wo-2421
wo-2426
wo-2430
wo-2417
wo-2423
wo-2427
wo-2428
wo-2433
wo-2435
wo-2437
wo-2438
wo-2440
wo-2431
wo-2432
wo-2436
wo-2439
wo-2434');
INSERT INTO public.instance_job_ids VALUES ('b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'j1
j2
j3
j4
j5
j6
j7');
INSERT INTO public.instance_job_ids VALUES ('29ad638163b885d7a13ef3d94556d67429bb0c0439ffdeef5c46518e94c9c396', 'j1
j2
j3
j4
j5
j6
j7');
INSERT INTO public.instance_job_ids VALUES ('30607acdbd59ffe4239bc58c75412ae9a78fbcc8ad278ad26e2177a3393f6922', 'j1
j2
j3
j4
j5
j6
j7
j8
j9
j10
j11
j12
j13
j14
j15
j16
j17
j18
j19
j20
j21
j22
j23
j24
j25
j26
j27
j28
j29
j30
j31
j32
j33
j34
j35
j36
j37
j38
j39
j40
j41
j42
j43
j44
j45
j46
j47
j48
j49
j50
j51
j52
j53
j54
j55
j56
j57
j58
j59
j60
j61
j62
j63
j64
j65
j66
j67
j68
j69
j70
j71
j72
j73
j74
j75
j76
j77
j78
j79
j80
j81
j82
j83
j84
j85
j86
j87
j88
j89
j90
j91
j92
j93
j94
j95
j96
j97
j98
j99
j100
j101
j102
j103
j104
j105
j106
j107
j108
j109
j110
j111
j112
j113
j114
j115
j116
j117
j118
j119
j120
j121
j122
j123
j124
j125
j126
j127
j128
j129
j130
j131
j132
j133
j134
j135
j136
j137
j138
j139
j140
j141
j142
j143
j144
j145
j146
j147
j148
j149
j150
j151
j152
j153
j154
j155
j156
j157
j158
j159
j160');
INSERT INTO public.instance_job_ids VALUES ('1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 'j1
j2
j3
j4
j5
j6');
INSERT INTO public.instance_job_ids VALUES ('554534214c7f29c70493067b3a868bf3dcef116d40fd93b32979714a01e1863c', 'so-4101
so-4102
so-4103
so-4104
so-4105
so-4106
so-4107
so-4108
so-4109
so-4110
so-4111
so-4112
so-4113
so-4114
so-4115
so-4116
so-4117
so-4118
so-4120
so-4121
so-4122
so-4123
so-4124
so-4119
so-4125
so-4126
so-4127
so-4131
so-4132
so-4133
so-4134
so-4135
so-4136
so-4137
so-4138
so-4140
so-4142
so-4144
so-4145
so-4146
so-4147
so-4128
so-4129
so-4130
so-4139
so-4141
so-4143
so-4148
so-4150
so-4151
so-4152
so-4153
so-4154
so-4155
so-4156
so-4159
so-4160
so-4161
so-4162
so-4163
so-4164
so-4166
so-4167
so-4168
so-4169
so-4171
so-4149
so-4157
so-4158
so-4165
so-4170
so-4172
so-4173
so-4174
so-4175
so-4177
so-4178
so-4179
so-4181
so-4182
so-4183
so-4186
so-4187
so-4189
so-4190
so-4192
so-4193
so-4194
so-4196
so-4176
so-4180
so-4184
so-4185
so-4188
so-4191
so-4195
so-4197
so-4198
so-4199
so-4200
so-4201
so-4202
so-4203
so-4204
so-4205
so-4206
so-4207
so-4208
so-4209
so-4210
so-4211
so-4212
so-4213
so-4214
so-4215
so-4216
so-4217
so-4218
so-4219
so-4220');
INSERT INTO public.instance_job_ids VALUES ('22c3938817bf2a5719db5011daf43bbf9668233782abc46c18b7f9dac82f83ec', 'so-4101
so-4102
so-4103
so-4104
so-4105
so-4106
so-4107
so-4108
so-4109
so-4110
so-4111
so-4112
so-4113
so-4114
so-4115
so-4116
so-4117
so-4118
so-4120
so-4121
so-4122
so-4123
so-4124
so-4119
so-4125
so-4126
so-4127
so-4131
so-4132
so-4133
so-4134
so-4135
so-4136
so-4137
so-4138
so-4140
so-4142
so-4144
so-4145
so-4146
so-4147
so-4128
so-4129
so-4130
so-4139
so-4141
so-4143
so-4148
so-4150
so-4151
so-4152
so-4153
so-4154
so-4155
so-4156
so-4159
so-4160
so-4161
so-4162
so-4163
so-4164
so-4166
so-4167
so-4168
so-4169
so-4171
so-4149
so-4157
so-4158
so-4165
so-4170
so-4172
so-4173
so-4174
so-4175
so-4177
so-4178
so-4179
so-4181
so-4182
so-4183
so-4186
so-4187
so-4189
so-4190
so-4192
so-4193
so-4194
so-4196
so-4176
so-4180
so-4184
so-4185
so-4188
so-4191
so-4195
so-4197
so-4198
so-4199
so-4200
so-4201
so-4202
so-4203
so-4204
so-4205
so-4206
so-4207
so-4208
so-4209
so-4210
so-4211
so-4212
so-4213
so-4214
so-4215
so-4216
so-4217
so-4218
so-4219
so-4220
rush
overdue');
INSERT INTO public.instance_job_ids VALUES ('11dd395a932f0cf1834f632b1d3e3c4b49d396b57f8caded17befcd4b1df8e16', '');
INSERT INTO public.instance_job_ids VALUES ('56b5d4f249641a7b667f33f4b3f31e55965b0ba3ea56d2a211e41c361218afe0', 'so-4101
so-4102
so-4103
so-4104
so-4105
so-4106
so-4107
so-4108
so-4109
so-4110
so-4111
so-4112
so-4113
so-4114
so-4115
so-4116
so-4117
so-4118
so-4120
so-4121
so-4122
so-4123
so-4124
so-4119
so-4125
so-4126
so-4127
so-4131
so-4132
so-4133
so-4134
so-4135
so-4136
so-4137
so-4138
so-4140
so-4142
so-4144
so-4145
so-4146
so-4147
so-4128
so-4129
so-4130
so-4139
so-4141
so-4143
so-4148
so-4150
so-4151
so-4152
so-4153
so-4154
so-4155
so-4156
so-4159
so-4160
so-4161
so-4162
so-4163
so-4164
so-4166
so-4167
so-4168
so-4169
so-4171
so-4149
so-4157
so-4158
so-4165
so-4170
so-4172
so-4173
so-4174
so-4175
so-4177
so-4178
so-4179
so-4181
so-4182
so-4183
so-4186
so-4187
so-4189
so-4190
so-4192
so-4193
so-4194
so-4196
so-4176
so-4180
so-4184
so-4185
so-4188
so-4191
so-4195
so-4197
so-4198
so-4199
so-4200
so-4201
so-4202
so-4203
so-4204
so-4205
so-4206
so-4207
so-4208
so-4209
so-4210
so-4211
so-4212
so-4213
so-4214
so-4215
so-4216
so-4217
so-4218
so-4219
so-4220
rush
overdue');
INSERT INTO public.instance_job_ids VALUES ('1dad55eeeb19e9e9fc3debc27042a9c79c808ba011c96d4bbb552a75d01036b3', 'wo-701/10
wo-701/20
wo-702/10
wo-702/20
wo-703/10
wo-703/20
wo-704/10
wo-704/20
wo-705/10
wo-705/20
wo-706/10
wo-706/20
wo-707/10
wo-707/20
wo-708/10
wo-708/20
wo-709/10
wo-709/20
wo-710/10
wo-710/20
wo-711/10
wo-711/20
wo-712/10
wo-712/20
wo-713/10
wo-713/20
wo-714/10
wo-714/20
wo-715/10
wo-715/20
wo-716/10
wo-716/20
wo-717/10
wo-717/20
wo-718/10
wo-718/20');
INSERT INTO public.instance_job_ids VALUES ('deb6fb0f97858b36e57c14141328e432b499cd46bde850c05d783ad245ed02db', 'wo-702/20
wo-703/20
wo-704/20
wo-705/10
wo-705/20
wo-706/10
wo-706/20
wo-707/20
wo-708/10
wo-708/20
wo-709/10
wo-709/20
wo-710/10
wo-710/20
wo-711/10
wo-711/20
wo-712/10
wo-712/20
wo-713/10
wo-713/20
wo-714/10
wo-714/20
wo-715/10
wo-715/20
wo-716/10
wo-716/20
wo-717/10
wo-717/20');
INSERT INTO public.instance_job_ids VALUES ('4c40a72b1db3f34272357c3572e69f770007af7d7f8e694b887fb44901e628f1', 'wo-704/20
wo-706/10
wo-706/20
wo-708/20
wo-709/10
wo-709/20
wo-710/10
wo-710/20
wo-712/10
wo-712/20
wo-713/10
wo-713/20
wo-714/10
wo-714/20
wo-715/20
wo-716/10
wo-716/20
wo-717/20');


INSERT INTO public.instance_parts VALUES ('817fcf5365681a4789fc5624feea4366614081b1eaead8eb0d598dc6282baf85', 0, '\x504b030414000000080000002100cabb1e58540200009b0800000b0000006c6162656c732e6a736f6ed556db8adb3010fd15a397be24d49293dd6d1e936e4ba0b0d016cab22c418d55225696826ce5d2907faf1c692672e276f7b510a2b99c39733c198b1cc846d85a1a4d26744034af049968a7d480c8b2269327f2e361c846f9980ca245d1626815688dc0a2395a58411147cf7c3780cb6fd1ba43eb035814bbd1730fc431ecc610c710c7b01b3bf3615f8a31864a19660b64a6a88fe173b0730cb514982db06f81b8027123642eb06f81ea8bb302d4578cc8f380fce29554529c7e9cf9c6d8bd1fd157516666274bd18e6b259bf4eccb41dd54b916fa289432dbd4982abe7c4903290b24a113b081ffd98a56d44c096eb30db75ad62bef433a3685aae8c623d6c6034a2ea940017074aba207a054fadf08810827118030eefda27d335e1df9e538414114d47d0acf2d768de58ba551aed29efc4066ae6e4c256cfbe2ddefd6c6367e6e9f9c9f60e3acc8b6c6bed4bd916f2bb9de735bfae4c7f963b65c71a9bdfdb0d599673cfd946f894f9d54a5bf0fde655e8427d16fed7fad31519498d7b854163e72aafbba24e14bcc5eedbdc1a4e89a1c35a4c2fead274526dcc88446af9ab41a91af04fdeecc8c32eeb428b0bb7d7b0efbde9783bacbadc57700d61703290b24a103b081dfbbf3ffeb25f0453636bcfe6c9cb7f776fa7d778ab0bc7304000dc1e0041c0d4ee489de28e0a2d721ecc4225ff788c5c018a93a7262cf544de488b243cb0e2cf2854cec110027e7f938204bae842eb9dfc203a91bee6fab096139bb1de6c5908ebfe737933cf71f3faf465662e1fc35e61195d4aef1d38cd1df46fbff1ce4de59b316efe79e47ff748a1c8f7f00504b030414000000080000002100b08c985b6e000000a80000000e00000070726f63657373696e672e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a26063a9a3a0ab50ae403ae140d65ddcc801423655dc79480898eba018ee646464613538c8c023402948d0274953353cc272a4f0400504b030414000000080000002100ae32d4186c000000d0000000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a26063a9a3a0ab50ae403ae078c17980e3083a0049b045b037b037b010702eee04640055e1814e083c00841183c2004811b8401504b030414000000080000002100f803c9196d000000a800000011000000696e697469616c5f73657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a26063a9a3a0ab50ae4032e73473737473773110d0d490d4749377337867637117311110606b77649730606064947b776730d3700504b030414000000080000002100e1fc1bb586000000c00000000900000073657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a163a0a169a3a0ab50a64032e066f0d391165c9cc628626b714c7d04c91000665490db92837b7500673118d691a6ee61a0c72ca15a1a1291a6e0ce64bcd1ddd44342419da1d95dd02dc42bd1900504b0102140314000000080000002100cabb1e58540200009b0800000b00000000000000000000008001000000006c6162656c732e6a736f6e504b0102140314000000080000002100b08c985b6e000000a80000000e000000000000000000000080017d02000070726f63657373696e672e6e7079504b0102140314000000080000002100ae32d4186c000000d00000000700000000000000000000008001170300006475652e6e7079504b0102140314000000080000002100f803c9196d000000a80000001100000000000000000000008001a8030000696e697469616c5f73657475702e6e7079504b0102140314000000080000002100e1fc1bb586000000c000000009000000000000000000000080014404000073657475702e6e7079504b0506000000000500050020010000f10400000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 0, '\x504b0304140000000800000021001bd8456b780000009e0000000b0000006c6162656c732e6a736f6e3dcddd0ac2300c05e07739d72db8f933e823ec15444658a314da6cb46e2863ef6e83e2cd477238211b56ce254c02d718082586c34c33672b9dcd240f6e6d61f60718045fe0aee89b3af7ad72544eca59b9281d6e06774a2106ae7d5962fcedef411ffc337e3d330de314972435dc768391228ba7fc3ddb3f504b03041400000008000000210092e163374c000000870000000e00000070726f63657373696e672e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a1400ae0979357326fbd40000504b03041400000008000000210031cc3ea6520000008e000000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e51c6ff8c4e4cc18ccf19bb98f41801504b030414000000080000002100e191cbdb470000008700000011000000696e697469616c5f73657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e06080000504b030414000000080000002100d6fed80777000000b10000000900000073657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a0ae69a3a0ab50a64032e064636763e41565e064e610161567e7e062166416161613e0606464e062e666e062606061656360e067e164e2e4646760600504b01021403140000000800000021001bd8456b780000009e0000000b00000000000000000000008001000000006c6162656c732e6a736f6e504b010214031400000008000000210092e163374c000000870000000e00000000000000000000008001a100000070726f63657373696e672e6e7079504b010214031400000008000000210031cc3ea6520000008e0000000700000000000000000000008001190100006475652e6e7079504b0102140314000000080000002100e191cbdb4700000087000000110000000000000000000000800190010000696e697469616c5f73657475702e6e7079504b0102140314000000080000002100d6fed80777000000b100000009000000000000000000000080010602000073657475702e6e7079504b0506000000000500050020010000a40200000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('29ad638163b885d7a13ef3d94556d67429bb0c0439ffdeef5c46518e94c9c396', 0, '\x504b0304140000000800000021005b98bc4c690000008b0000000b0000006c6162656c732e6a736f6e3dcc5d0a83400c04e0bbcc735e6cb5853d8257282241232c6423ac3fb48877af51f0e5830c33d9b04a9ee2680805c13809822daa84d84f081fd40508f5c3793aa553392fe78d8630708a1ae5e85fd3f3feb5feedcee43b676ebb51976447b8ed848e55ace77ccdf63f504b0304140000000800000021006338e70668000000b80000000e00000070726f63657373696e672e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a1aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a1400aeb36780604d84030308347839a481805b900358dc2712229e10e9600c029f8320fc86680700504b0304140000000800000021005b6d289a50000000b8000000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a1aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e6310f06f766000831ff5c4d200504b030414000000080000002100e191cbdb470000008700000011000000696e697469616c5f73657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a9a3a0ab50a14002e06080000504b030414000000080000002100fa339067bc000000080200000900000073657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a1aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ae63a0ae69a3a0ab50a64032e0628983513045eda43e89bf610e107f66960f00c4ec3d4c1f4c1686330b86c7ff60c08bc819ab3134ac3cc85d130f361ba191820e6ee84db0bb31f661e8c868943ec7b0c55cfc0009387987312cd1fe8f6bc84bb132103623d80eb83f907661e2a1fdd9d08f7c3d4c3cc85b90b168e307108fd00ee7e00504b01021403140000000800000021005b98bc4c690000008b0000000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021006338e70668000000b80000000e000000000000000000000080019200000070726f63657373696e672e6e7079504b01021403140000000800000021005b6d289a50000000b80000000700000000000000000000008001260100006475652e6e7079504b0102140314000000080000002100e191cbdb470000008700000011000000000000000000000080019b010000696e697469616c5f73657475702e6e7079504b0102140314000000080000002100fa339067bc0000000802000009000000000000000000000080011102000073657475702e6e7079504b0506000000000500050020010000f40200000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('30607acdbd59ffe4239bc58c75412ae9a78fbcc8ad278ad26e2177a3393f6922', 0, '\x504b030414000000080000002100b453d9c2a7010000710400000b0000006c6162656c732e6a736f6e3dd4516ae3301485e1bde839011d4996ac2c215b1886621acf1048dc92b4c394d2bd37fe8f675e2e8ee1bbb1cd8f3ec39ff9763fbf2ce1a05d58a6eb1c0ee1757a9d6ffb4535ee6fd3f27b4efbfb3c9f62d885f3e91e0e3fc2518feb635a475e4759c7b08eba8eb68e711d7d1d5ae551188184124c3801851454d8844dfe3f6cc2266cc2266cc2266cc2666cc6663f2c366333366333366333b6600bb6608bdf145bb0055bb0055bb00376c00ed8013b6007ec801db00376c0566cc5566cc5566cc5566cc5566cc5366cc3366cc3366cc3366cc3366cc38ed8113b6247ec881db12376c48ed811dbb11ddbb11ddbb11ddbb11ddbb11dab0856442bc215f18a2c506483222b14d9a1c812456ff99798b76c916d956d996d9d6da16da56da9b9353936b936253f8b7b9383938b9393939b93a393ab93b393bb93c353f61b393db93d393eb93e393fb93f3940b9403941b941157f1757286728772887289728a728b728c728d728e728f72807291729272937f93807c2cf5df8355dcf97f3fc380096f7cb65fbfdf1b49e19ffefcd7fdf6ed3d3f3cbe5fdba3c6e7e7eedc2f3749997d37433fbfa06504b0304140000000800000021006ee421fae8000000200100000e00000070726f63657373696e672e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8666063a9a3a0ab50a6403ae0979357326fbd42424e6657494a7e7e774c6e7f8ab945405ce75488defeaccc8f5338ace686e8a8af172b09c1a1ee95a6e13ef9717ee969c9f9613121d1c1d609911655de09b5a96dee09a17ec171693ea5e5d60d739b931c1b32eaa39b326b72c65627ade6427971af7a95181533a2757fb4d89ada84928aecef5cc6e0d4e889c549a1758189c1a525a149fe7699f9f51b2a0c6b7c13922a93fd03f29b8c1d33d1200504b0304140000000800000021006064fe2e8f010000c0010000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8666063a9a3a0ab50a6403ae3885461d01a5db3a1fb4ead57fa8dcd237924b55cfd51793f828f74cda543f45425e9d5fcd4ff2af9caac06ca593f28cda3eca2dbafb74fb3595f594551494ca74ba94af280aeafe10fba3325b424d824d6fa152a9848ee40ed115ba9e8a914a3992afe4adf50e6b964b73a947ab2a4b9ed03497d92155275dacdf20f250628dd62eb130d5c96a0b656405b60a4f55ae9376d6edd39ba7ff4bc756ca4ffbbf96a352accc6ce90b32cb95df6895286c17bda4b343454bda4ef88150a35cb6d07af9338ab3c41cd48f4bb888bc973e25d1aad22de921bf4be880e43e2d3dd5232a0982f7f556a96c1154169aa054a57e5fb142618346bf928f88bb5c94e24b2d5d614da5768169d2ff25fe4bbfd675d4bd2ff55ea250e197f474017d192fdd8b52a95a959add0abfc5cc94bf4b7e175491c8d1b75591136157df25e2ab1aafd2a5cda81726fa5b53570300504b0304140000000800000021001e77e90a490000002001000011000000696e697469616c5f73657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8666063a9a3a0ab50a64032e86410e00504b030414000000080000002100ac68c827143f0000806400000900000073657475702e6e70799ddd4db22ebb95166029954a65a6f2573901f70c116e501d1a0c801e157468d0221c94091a0445d84007180513e6595fcd00dfb2ebde73cede3b3fa5b4d6fbb774ffefdfffbb7ff36fff7d4eff33fdaf3ffec35ffef61ffffac77ff5873ffeeffff1777ffcd31ffef89ffef1affffdaf7ffeafffe11ffffa0f7f895fffd77ffe2f7ffb8b5fffdb7ffef37ffb8b7ffe677ff72fffc59ffee07ffef99ffef07ffef0fff59f3d6d236dfdddd2b3cfe55baff4aded7c539fd37e0dbfd2d6b3a6f5befbdccefd7abfb28de9ebe3cccbfe3ce5ddb7e35c167fa83df75a96b74dcf38e7f97873cddfd736dff89bdfa7ec799e9fe7decfb52fdb5dbe63bcfb947b39e6fca63697ba9469cd733abfade6b6b67294a57da9f62db5baf62baddfb27f53fa3ce0928f716ef35ba6f39efdff719e53d98e7bfa96cb53a4bd9f6d39ef6de9a3e56d1a579dc735f291b6675abffdc9a94e77b96aff96e55ba6a556dfed7ccbf9f9accf55735d8efdb20cf5decb3eca35eafcd652d7f9cd235f6febd793dfe34ad3770d0f988e6dccad3c473d9f737c6f7bafb2eff9d9c7332ddb746cf3bcedc79a6b4bb98cb18ee69b1edf99f6b294e59bc6587a9acf6dcac79d8fbae47df19f3ec6f87cf1b7d69efb7ddc3ef4b12df3b3d6bbd6373d4fda8fd4be3a7f733ddeef58da933c70799ead3eaff558ae3c3f73f39ccf7d8f7eb5e92ded7cea7cd6afafe9ad73aecfb27ef3be97baadefb7eef9aa4f69794df55eeebabdcfd3affadd67efb93ded4ef398d6bd2ecb9ce7ea95bdf7b0fed357ce7eceef724fbb6f3adf539ff2f53d3de7733997ef29d754db7d95d6bee57b7b39e76fe9d7384a6d57dffa93b23db88efebd77d92f6bd05b3fa7fcf82b1fcbba9efb37d2ec99befb3bce7d7b96f2fb1a4b74dfed38c775b5a31f773f6dd9fcbe8f177dbf4b5a8e7b9fd665b250656b36f86b9ff5a97d76fbbb7ef7f3ee56642bed99e679b120dfb54eeffdac473b52b744a72dd0c67ca5fad868cfa8971ffc6e233fefb17c7359e6f12d47b9beb794fccd6ddfdff1a4793af3347d8773f41d6fcad6374df9fcee776e36ffd88717f13d47b16d7d9f7daffb7acf5f2dedbef7ef6cb58d968ee6d7f6677dae741fdf744eaf37d7f23be5791db93ca5662f2ab7f93c46ea693a1dafbd97d5014953af9305f9f233c675df355b85cf4215cffdd46fffde33e565abc7febcf375becbeead8db1772f2dafadde5bbaa6cf82bf737adf759bb7e329e94a3d8feb58ab252ad662b477f6a19c81345b84717e8ec771b7c91ecbcf59c773cc8f15bddefd5ad27c5fbe7f9fd2b58ceb3ceaf7adeb6dbd525bbce9f36d794a6359cafc8de5badfbcd928c93fdd75de9ea7a6b26efb72f4e96d6da99bd37439fc7ed46a67dddbb7f5d2c6ea78bdd7eefc5f756faf77dddf51dff5dd1dd994f37cace3f8cade3c54b1f4a74dd9befd1cb98f54d731f5a33be4c7bb5bca693f5e7b66baadcae6b59f8b6af83ead4febbae4f9ebb5eddbf78daf9e76654f97d3eda078696defe93dfa3d4dfb3cdb01cfbd2ccfe67c6f97aa7a7687e12df7f47c967c94b7ed518af67d2b3d2d5f76e27bd9d6753befdb01ddd53b6f7bd9527772aecbdf763b3acfe7dadeb5666faded4d35d9cbfbd57cb43a3d7e2be7bccd8bdfbdcb58d2e5a43dbd1f537daf7abddb754c251dc7f1a5771aca87a39befedb422c3e1dd86dd32efef72aceb7ad431d5ea9ffabb96a78fbb2875fd3eefdcab1da2d4ae3d5f4bdf535a975ee6f9bdbf751b6fd329eea795b6d6eaf7df354fcfd4f7f96af5b229bfb46cb92febac08d8c0f95468ceb56cafefb89de7f39e7657bfd7a5f5aa872c5f1b8b22a55ef5b78d7d99db7d5a89d69f59dd9894bcf55580c791f7f22ca9152d68bd97683be7b9ad8b0faca8ad75eed3b2782535edef31ef797b741c0bd1e370cf631eb732d08fba5e8e53bdcbf28c67bff3ee087ad5ade5436d789ec5b1cb6399aeb39e1ef058ee6d5f9fba3cfeca77bed2acd85ef3b6da2fbb5654358253c1ec71c6babef978dd167969beb63b17cb79be6bd230d6aeca9d97353a158e31af9bd372ada777e6471d9b4f958e674403edf77bacadb7b269e0ea4e1bfd38d755673da6bef8165e4c5dee632b5a8bd6384efbe0dcc7b2779ffb7ebf4fcdf2c5a75fa875bdaf54bca9323b095b996c8777577a97bddc63b2ab874dae44364f95ec91731cdbaad8aaa2eda91e2f1eb81edb91ea96df4f137bdae2cf7dbad9e404aeeb3c3dbda41aa57adcc771bfedce359debb061975ad6e37c8655b46797f94ee5bef358b7b539dd1a88bd9f26756aeca5955cfd8a93fe29db9bfa7d781df04a4ac90719aa5adf3c873aa46fd6c95174a88f67aad3e75b6f77da1f5f5deb54fa772aa4abf7badda716d3bf32df8ebf271e598dd4cce08e67baae2b3595371e6bcfa5588f6bab4af6f7b45d99d368bac7e94b4b408a3791a6e5486bb1477dfafb1a9aa1ed740238c7f2be25e918677fe7dbe23c73690e4f596afbcef196f5068bbcd0bddf4b1925ef79df4e28c149babe0516f3e1d5e496bfb3ae5b2bfa74f7e7aeed8d42d89aed7b5d931f072aa98d39adefa983d5d3d33861bdf4a836b362701fefbdade57a949dbbb7b5f4e6a8f9398b62da21999e1fe5f4b1ff936eb96e36409b164fdeeb132fedd8edcf1b425bbefb480e7db635bde947439e9fc531d588efeb56677787c1e79a2625c6a17c1523d8a16fcb6b2f2cd6275928bb3a6dafaae930eed04f59012bfbef3a4b59a65a3cd694daae132a3a4b5df7e6c04e5b7ae72f9da3665d76baf6cd7e58de7ada599b77ebcc6862ca7c3e73523baf0520d5a70028dd785e6c375b5599b34a9fa2e8ac3ebed1f54efd7cb5f27aeb4be3996b2bd39db4ddd4dead1c7679affbdc9485e5ec4b5fcbd426f069a4775ccb59d404fb2910e6930a18f1c013f972c0c7e8cbb75bc6d200437865d75c9e3a2510e5faea717f638f93b26dfacb0c0ea5fb3eadca6eeddb731c3b78d6fbfe391e6aa135bcd41b7feaab15b8d89a5379ae20fc78da15607e75d87b744d985ef9d0c99bc3567271a41c92916ebd17fccd0baca4c23eb3767d6df36d69e7e628ddca507a97b9a767da9b2dbef5e3758c2a20166f125853fe81d769df8f7d5f2fb5795b55c99e8e4967d20ad67d9b2ebdf56e8b43a2427495e0ad77ceab2fffeab8bf739d1f270d92bc1d063be1d895beaa976d4a572ba025f45372cf3080377be70dbe4344ae1586b91240e26daf1ac5abbe65eb5e67adfa69ebb65c7eb5c0e9e02b44a4246ba76ad2a2e6b404ac3ebd5e56d499aa206f72e89cb3a57be5df1ecdef78d4debd2560ec2a784eba664c08a568c7ad774162f3329dcbfd3c634b37a0a9352f670586a737e3119aa2476edefdab3517a537ef43675beb37cd39413290f55cb545cf53f7be64cddf0e403bbcc252cb9237fbd2ee28ce625b75d7a6c8ee963c554dfcc2b88ef9ae67bb6a9bb59b94f2b7a1624ae1fabed54ae9f097feb974b0e3b1b3362845d999ee1582b3acfb0c7e1db72691312f2f5a1d03de7dcfedc3afb67cfad0edd9bcf907f15bfdee3bcf3a3ad0a4952992c14b7e301d12f46d5512dbad54f4ccd976088fb1dc3e1d1ed981edd5210395d3fba8ff7b5273763f667eae6c3bcdea88b29c3d9f2dd1eaa9f8966942c2960f353bb678311f16f65ddb5180def5d4249fd3295cbeeb5afb744f7547ecf48d671c694acf8c635a8ed3ae3d739f4edf705c6bded5cc1353b8168c058653c2101b442b6d73f582d6e9f27ed5900b049ef2db710bc006943cbc8e01463d57495d6d5478e6edec6b5da763796c0f98696826e7f7ac30dfbb4cfdf2e2b63eef18484bf3be1e7eedb8f19b94b472cdca13ccb6085c92af511e6fdbf6ef5a7a459caa663603b8c791d252f0ea82542e6ddc3364973c34f473950d085431f6e32c9668737eded37ebdbcc9d4da9beeded59f563e1432f0fc4029bbbf85f926c8bbe7f3cc48081a0158a0dd45a1bd6635187142f793750259afee99c78b42603e535dd6847e6e4e5cfb6e90cf199b26ec299ffbb98c76160413544dc7398da71cbad001bd04a4ce650375c6f6a18ef9bd6ec5b152087cd4c3e7018357c7568778b753815c6cb44c59c8de65469f6e40067fdcd21cadc592964e3e28283e8eb9c2cec5daee75f5b50781e27b01847d19d987dfbd62bb78c74ce6c35a2a741388602f273fb8ecdfa1bae1d0ef527d671f1ced827581c10792ed5815727e5cb95fc0dbb441cb8ed6a9d060d40a2138a860071c7eef15b6ee8fe240e178ecb9eb4cc79abe8f50e16d2fe3bbb7e6472cda76db9af3a791b4e233f9c0c48807fcfbfae587ce03f1b0773c6605961658f59bcf74cea57cd37b94f841eb7e1c56d8e95bb1b2289befeb901c1ab5aa8678215c360d385fbd3fa73995e3c6c39dd3f1e6fddd7ccee0991ad6bbe0ce4a5810c44f412a8a1820a535383a6d565a538788b4034d1951d36251cc6979cf6d53cba83a4d99016d7d1a1b347916871dc505453c72dbd7a84d0fec42b8985030ad4a2f3e3cc8e7e4e6656c182894eabf0d13f4a91104a8642247bcb86fc2d09ca16d1cb8e81530330edbd60660db0baa99123a59dbf4d988f48056f72d7beb47519691382fec44a86cd1bcda834e395d270fa4105fb9c9506bda88072b8c7824ec0c6b8c3d586ef50cdaf066b7f381c42083acf73ccb752cb40630c3126d6b74be63c23fbcd5bb830b40e09af112e0b0eecfd69ba25a2b60503125fde6499b23fe227b7af0e9fbe7db1efa2ee856c5f92a321ead0f6e0da47e2c504e864d75c695ba646f13c000904a7ddad476aa4b2910252d623820741a64a260b76f7afb3a91347618fc2ca17c291deaeff9657b076247eb4ee28ada97467bf08ee54d9a478627f040ea6081fe34111d81f842152984c48b3ae603ab3aafa7c747135a9f283c1b74ed5d93cf9e7556f1a86ce4a829d6eca3001ef0455649408654deb70f00d32bdba09f27778ae1956fa76c9aaf2d97f8c4598bb5828be3b1aa688af7de1e040d0dfebe1bff24497a8c7941351136a2106c3cdb29511167eb5ec144752548f7f702ddcfc837c803c596e5b68d693df745fed158d1e48d4230de1a3a9846b554cb42ca9caa17feb54a925c4235da55d03da40b1d09bc2cdb42b8d99cab54b4dcfe02022b4e765be0467c4102fb7bbfd02fbd74d02cbcb10692c09996e13a32405d8f1504575bc76dab6ed4b31c180a78509a95fd1916fe9455306902a749939b136fe3920456aa05d121b44da875b6db1195d312176a534d991801804c1635d179f420a28df24f58217ed023140f82ddded7b64e51c6c6199d4347777294fcf225349d4045dd53cd5ecbb7dca37c84cc799ba6b55093e7c9a72073e997735ff1ccf9cee8713eb7bae77a6ddac9fd907c3a18a900cd2b666777f961793dd78f46ead1428e52283db0fd8c52106efcd0000bf5c96d823bdfc77e4e5498f5d99c82077ff78ea1e3e8e314e3e2f4935b3fbae07daffbfa42d8b383b06d8f62fba839fd54edf5753d0a5eb1f80504d92b90afef8c5d9941e0332dbc760092bce40781f5f06b9bc1d1794fce047c4240d1043ff53df0dca0f1e41d3fa20f5df86d5fca7ed25ed65102ca41fa00cce22063d33aeda1797c21c4804bd735d71d11ef273d67873bfaa3c03da448cac1b6e196701d796159df8d68be85beeab8122b8a7deaa74ec47524a1156fd6cba6e7bd2afdf9d1c50b70f5ad5a28fc617d1e201c4bc1c7b05b5b5c57530596e703279df0ef83154f1f374d33c918ff0b4d6c28b9a86b1fd5fb7aa13d9af367996ed2ca0c1b131754f476227b78c637fb831796a7f0d02560e9690b7c061c90ff5178fa33fc70eccea7c20433cf2bfc90514486c37e5c785151e508135052034c8b9ef96aba5a4dc3795ac0f16d3ad33d689a2aaa3fd3faf026518a4c296888ab0ad9b5c7035346ead61b165b66c41cfb798e0c09e9450814b875debbc2bf3aed5d6b7e8702bc541becd131b54872c581d103b1a7664073d240efe26cc407bd946118eeb69f1db5ec4bd412486e45e04831b1c3eb41f326703cde3491d2f78011349980fc737166c262212628def9b86ecd41872afe47737594d0357a8cbe744c365dbabebd5c99929b76b525cd9b12be710c60fd7e665b4df36ea1656381ed78dfc3c95bf477fd1bc1442542cf00cf4f98ecb8260048cd05512790b4dff013f6fd25d09a968cdf3a780fbbc2625043e06f28e4a171f6d05a4f0be88c435528ba3344167e763f2ad4a7c7597ea66922e0f963a83d5dbc23ba796520e965fea9ad7623d3e8d20d93057660b6ac5c1eb4357b51f50bfb637b92f38bc28f0f989fd852ef476dbbeec9d6f6ea6e0a6fda694133c5583ba93a08e10564d054f461d078895da4b21720e3f9687da42d6c54719b0a9eaa468e597d712e691e2436c29176f753a55807978e0ed80ffe4d7bb51100d03646b809e53acf7eaff6951338dde8d13428dd08c302edaa4717c5a0bd56d23120cb9f533825d4656d9386a2c37bb74cadce3b81503edb763cfa1c70c0d7c14995ad683b27241410c34164c24122dba59d543b3f3f5f717afa3fe11a505a85f59cd63660828e940e7a24b9e1404e8310aa8fd812df246401fb95ce0289c68a2c799da1eccfcbb1920de5c7a0affe716966946855ba3ba489844c7d25247e30743acbb8df51b67d587340edda8152df6cc0bbc7d6c903302943ac3047469e8e02f5fa564e0e70523f8aec32d60eb1abc7e0910257af67bd08c1541130559b47e9f806fa103cacf27a757465585f49eaf6e2e2375b4e3368fe112ba9625ed2847681ec694deaea04d48f327c76e2644a84d84dc753b4d0d187a8eedb0029cf07b7e0e1ac973550ab176653816f991e8158d2f28ff7d271f99cea0ee5cc69a3c93c5895cad6103c3b506bbfec81578f70283e457957d5e7ab9c7663ae143c8e1d3ec402a01214c7b4cf1eeba2578d152eb10356f8459b7ab7ed521f34cfa1cca26244a860d02f865e590a796b8af6796d9b2380ee39a59cd537772ee301ff5cbbb2b40fd879ebab3d0de0432c14b4026e90857c5cb584be583162c241c6130a6c01f42e682e8ed69076924e803e9f0ee83b06399f3a6681f861db6ec5576245683e7a71f55918373b4cd1f0261b5b056c8eb22f00b1f03ec23c85843dbce9e07034c768b9263f0f33a423752e0f75153ee955b11b49bfc99b550a19dca1aed82d26f15db823fd457b024088d8ce26b9735e29795be6bd2865d1ad285f0118a101a7b20485201bb2496c49e2b77da60090f1f954a8d44d7956490833c74ebfacd7e97000e98fd269392a01ed45c7e810fa5f72c0cf8de87364b58c8546bca4e2a636f146951e2761f8a3536be4f0e763e40014db4f16e337562e2d5a80e1d17b40dc86eef9199997fef8b8655e21c0c198ef10d9dddaced4592b04f66098c4cbc2d8a53290eb0aa8e47452bec9d49a0105ede38ad047d57fc4f338bd7b1b28346baedb5ec18d9780ae570f22c387763841a777cbeac6b2f50a907546af27cd09d6a2a35fbe4e717cf980765047077149ef176a57540eee0615c1c66ecf4a2a48fa95fd0090f2ae7d68a4cc8e83edee28234efd17adac2b9237bfed3af6866432332fbef1750cb8ff5b39b1f34e9ca3de3b3eac7b5cacb5e9a0be7ccf5bec50627060f10129e1904d25143850c96dcd8f19b7d9d69e006c5d0801ec0f7c958e0acf10b6c3cabe15943e887c0c40421b110160817dfc5f0061c7c96a6dc5de462e79d5e47e5206b5907244e2a5b7716f68e7a53867930e5069d9844d08f20dbf5c6f9bf452159777d859cb64ab8e24cd68a02d7fdfbc21c2406e7adf6563ad680e56be368a561d270122cf173cc12ec3e220ea5b6bdee8dffee97d881a2a021103908c4af852a5c23cbc2c09f7336fe745d5d45ec84f720f38ebb03797a71e61fdea70a71d024a1520ea54a0bd4d6f9018cbba5532653d98c7d1613798dec9be542fabe3f5d0a510a38b802605812f9384b634f401e0b738c66402a883a4a35770fb1dfc763564ccaa733979024ac9a76d2d448ba1b090bd26e6e5b21d0cfa45998995b8df0a474ecb40827964fb3a4d88e8f10b6f6411956dc56ee9cbe9d301d8b6acb3e42dcde880cee57350ae8089aa03bcaa39cb1747041b0603900fc59da40541051f0775c022d8cea2aabf5be426f489d9f7e19ad2f994aa07621ec7a18fc39a9883aec25608f004ce76d622aaaa26a26a905ecb84d6ebdc331985d0c14756389ce0b1bc901b79bab02789c3d80a419c6dca222022a9a47a0778015f7f0a56b78d6f559ea9f1846c387627b11201a19bc2e42142539abc7dae0324e747be487c1c0b451d8f9ae8d0aa896aea3d36bd2393a1c2084c4ab2040ae5dd2ad97f531e130577e22328cb6158a91e443f28a3782b7e7551e95568a80f565b406c5d923908bcbea4dbc3c6ccc2325937e1f28ab1103d918779d19630fe098280b36df64dfb0b293110167b65a5013d4d36c2d6e88dd7d33e6f7e7df88b950142fc019b75128003bf198e1baa5fbc3020fb97d8d8411a0b1534ccbbfe0138311fc8f27ad9c3145d685413bd81213237d9c9ab862d4240245fe0098e1392ce67d4863067946869872de569230f347baf61b3c38bcb7e2061e83d359133356b7c4765e67aaf0b6680e238a6a4cc76b69da2802c621c8177672eb527203542f83030097f288ac85d5fc190e0cfe47c3df14220adcb4c75d97e766c27e25cead342d44756016307b181412dad337fa2d89d1af94506795ee8d72ed46e6c376bfe8282a188f81c84e94743e55bce748383652fbeb149a250a02f7debb4ad66ad344a7c6121506fbdef758e223f3d382d4e2da240a380e3e52df036a2024398c68f9bf3cc0900d158ae8eb7004cb837ecc1ba8127e64913c7f2fc6cbc74c28ce82a452ac17e3ea9d19457352ea41b7f39ecf21bf02ecc32946a241656760276b5456f5eec41af1f104b989e0ad020110630ff0a91904fda11b03aa46ceeaf3c405ad8fe201bf44cbd8751272486c9b7600e94f5576307ef6d35669dd009e8e3754c880b8e8cff562c037be6b09569d19bece3e00e4596e7f1db64487e05a1b5878d01f11102b03e98523ea73963d77d511fc22f98195934bc7d53acf33d01f26cde9b9285d12f0e9dbe42514010b4a101d22f36e44b2286f65e319b104c39d1b23a6df6c67012a9a64121942ab0329a4f448eb81ba033c24476d3c03d0f23c9312750e3c1d64a808a6f8bd06e80aed2c79863c335e93b7b011fce2a29c64fc20ee744206ea7054121c22d637b78da00bc8256158fc37e86e406418d5d7a85dbe5d0939468d736927ec4ce0e94a779f99b7dcea8347f7f25dd0a77b1fe48c77684aaffd043acb3b50344b4564bf112b478428450b60b366ec389927d1420b808ceb85a206d94283892aa7cfb72c00214134810a14a13338109857fd060277d0a07e03e86b5fe584aaec57c214084ea0b18cc7d67ae70c5c70560c1269ca0fba1e191b2a4d22c4564ab301eab7bde8a0f4c463d5637d005ad5ce501b4a9370a3101239196fcb7e164a4b6283ccac42054441327e2115128d351d2e92c883554c0bac1b97406ba868dc25557c4e9c413ad9b5f319fe260e888bdc7087252792f91210ae030a39642182185aac523bc065ec8fd45dac287de93c60ba4c074965cbd40ba2c2dd0e78d479a852779888b280958e43445fc12f3b5b9188fec33f5e5e5ee2e94099f333c5af579a131fe161abc9463d0b03f09181a13998167082281059cdb26bc08e3310ddf5f7489ed44c1be6078d69f07572d6c29a483682e754561ad76abc383303b503887f0968dca3b065ea2ae25bb950c40ebc0cd5f785008152f7204221e39317d848ac849d4d8b460e12714c2e0c52bc40af6095863ab3be6d4176bed144c176e04b53cfc05a550c08c4445945226a2f727e6e7cabddb7216e6a05260028434f01be4ff04f9f8508a1503075057aee33061e67695bc4b08538c71fa165f2e4c28cc44d0ea831d1634d5917f0e1f971743dfa271c93469d091de4aabc22fb103f270996d77659dbebbf27c38de8a9a8fbb4b42ac582a2b4484074fa30a53c1ca3254051955bab4f36945308c447265dac32bb25411f451d4322faf426cd6897ff012839c7710daf6075bf600b7e2225e833da6438b695d6a99eec3c000a6d43b0f66bf73edb915721ad28db44abb9d59c7c8929d75e0b8bdac5c1a002bc8fe97b75c5fb1b68f624e8ea31747f0295c0acc45b1c50326cdba7834bda692107cf577c4b1c774bcb24b5cf5d1be7c23e48cec49a48df82b8ec454e8c2204c1d4e83d243ced5fde9ab996c4763746e0fd2807ead8a534d1706a7f407ab8b4443c3bb7fe290a3290ddb6124591bfa334eca3101015063ec247a5f9be3fb1383300f9dc46187040826e4944d344c7a51fb25ccdd8c2bd58d23fc4bbfca44c3379429f8fbb968f4d897ea45e2ef100560a29fecbc5d4e03c156c487431ba93cbf24eaf325410ff9817b0ee6085ad0e8158af64f0fce8cc32e591a5222a1b70be6f28a2126784cfa5920a706bfdbf5896299746cd631d6c51e176e01254280fe9e24e707324aa9281a7451caa852e3bd87e1ef08531fe55610211dd1be911da1770c82bc6fb0dfde3e8a21442baf67cdd3da380ae0a53f2133118b65d34b78af4a46e4631428675068cf8ad1ef5e1484c5bcf3e534778783e9a13d1569ab41164791105eef8b1c855ecc1613fba730268a4f581cc22c1fff74c311974dc28647093070423ef85048887111aae265e3aeaa12b83c7ec750c39f5a0af38f48310fb8541a408b80e03e78189b5154ecd7640f1118c84e9002e60d7ea8c24c301a2db7f79577be7702bf061bb20efdd22b9879faf230941d51558b44cbb04b5563715402fbc17f43bf9d69cefbfb75f10211318ee18b4352bf22b2ca62e3c21125e828c289a02dbb1ee2a58d487309c62989b73aaf316bbf3a9816216c9330717f3612221175d24763f3fa3d0823840f5dda51f314f66c04fc0487a438bc799e5fd0a6c35ef54bd40e1b75de14181fc99c40c465f76bbf19aa746991589b0ee0902912c30fcb42da86073847cc17998228aa1593478b3208de2b5374271859de85fcb2010bcfc7e62211b0f24fdb404f226af95074daf7bec2f6c5bde4ec6e7a061a856e80534ce522fdad6b8a2cfadcb246de005af2f305313a8c4889a40ea238aa490401194813419a2db479668a2ba02a026487cbe561c3b620692bbeb954825c245ee4d1c843bb045f5e85f3988793574195125b0ab60aa24053544abb8256e41da201cb17ec47dc8f06e844c86981dfa3e11e99de74a835e4542f0e477ded3d278535aaae8546dbe52fd40cda908378891c56409e39457ded0c76811e9fe3c5ef34575a6606bc2ea9295d0c25e0bdd101150c7eb008852e1ac22e6f8cebd0d0fc6895d88a64006da511405e0c5e400388e2f8138aed2d062fcdad2201275b8cee7610fa9d4522a7e046a46f6428a1f550ee2e830f1818e9f1700c4f51265fac55726a6c0151549b4306c3026ae68602aab62d16c07fcd3e864ee555a2c6c478b3200c8f4d2e90d4ca355d99b1eaba746b9c335b2659402a81aed6638462bc21fcc4662d1eb3778d2831319e86c643178abeed57ab1341d1a61776bc58c79207c387f4176f08525758d45d8b923f39432925d8103ce1700a5a90e4821bc46942f764fd42abdd37272712a80f0790ce491e90e6b0c39da00fce55c9f3d0d3894ffab2d66e9f3b5fe0fe4ccdefe641746f8659c85d24d1fce064b036c13aa61548cd2c46969506424086ae787f729c5428120dc9ded27934914a2892d6cec7f731ad91781a8caa7f6484767508ec72d1095de689d01bd1c7ee946e12121fdc194725c234b213bc5d00f8747cd1311d9d4c521fa74facfeb1705e5cc846fe994cef07f021057c65d2429053f0495bba9ff879edc117c2a1838658606c9b8d104ce547bae046714a0c00f094ddc1d53d0b9e10dab5ca0a6f445030d41768d90b0d5f89d72ceaa1a91e98a8125fb8d6b16e4c3bfe524880be054165d2d63954bbf095f61f8e085f6fc04a242ba13cf09ecb2872a0afd8f46a8b522c4dcaeaa7aa3a36187e704d52fb67ec40c28d72eda98bc0c24b13b231b423d6e540d4f415011e586867fefde26f8113a16cf6c143408fec49ac945c808a1772ef39493e10b8a523b8cdbb1452d8a22f0f4d9a649539299c34ca87d67872fd2f6889547b8b400c2490a22c728b400f823fe78d67e1f34e64351206cafd0892e0e77a09d2aa8d6bd238f09998b83c74ea5c92e6c52a99b1e169d2cb04fb26158183068c071b7ef98db46f154d96c163d3b0f8f06c6c66e038c8adbc6caa2a13490fd1d1ed36c239c15c00c0a6ad906eed8249c1a61d4c9e32a6273817ee2e1f85a144890718815e6a14d9939688d7f054211734cd8c19bca0a9d0fd3f0a9f9acfff232da10de0b3180680a465325609cd662d166c4953464f44fbfcae8d8b03d8e9c492b6dcbc3219573a19c9424f47eb0158a4efb4d6d8a548c367e00826f15279a7380a5d086172402c24c7147f764667f3051e8e03a5ff457ad15e3215c588d849a706803a48cb6c9d4898a7d78f7a39eb1cd319129333f51201780442f755c91125bbef76684d7d08476bb6ed12be3de91831d8c055d134d4fa4a51f7c1a89cca2bf14de48555c1cbf6e1e934188144c56dea4110ae02050b9184ccb198caf33fcf7ecefc81e0685a820933068f7cdbc00441d02c4e4c43942ae63c5b6243084c78284c864e48c896866c89ca28c443fc7fe4d50855ea182ec50f60054877368cfa4c258cac0df637fac0948cbcbfa5bbed2c889373d8d4900eadcbf3b2401404de416b172110fe54d8a04fcdf561334583df87258c48b992200b05b1af8a8056ace79b948b4349fc1447766419d04c0ffcd45f7ae46e00303e25a012cdd6809e628576a066ac54344442c18f54eaf949040c65884112a60083877885575e9a3da82fedab4ae04d9b93e6fdda6c489964b9350adf8736405b9484535a11fa98b342343eea60e01d023f794f34002634f4c5890a48275d44bd9c49823e9600561a3fe1dd218190e48af9454cfe402c2cecb91207c9f7e439351a8701c5a8e40475416712f7a9ffc9aa0d39df089085ee0e34ec3460ca65c0035ccb5fe183846411a37e7834b75925d9200bdd9b9743a40a9103f1a207e94e06e40c089d4258625a2aa52558bc3e96568b1591c7f463f91cdc6cb1120f40da5458d4eaf32204097538afa46d608d72bc6c8507a231b0549b3ecc78fe78621fa8228b4850d581216270533b100075604c95e949445976311b12b48551318988172a95f8843cbd008b6dea87a24f2c556330dcab6819320d616f2e4215ba3d51989164f64a41c2ea5559928dc60c5a98239d22a7bde9370f19837ec39b7110f9f2dec7947d7e3306e5537dc413042c716a4315628c4e18b6cc9353c46e4302a44a59b157316638e06e368adda0299c5425bb5895a46991f3459046e88454cfac653bbce60a4c97297b1c18ae9f6ac636c4993d5f50687ee5de20c82c7c4acf4278564350eaa6e9d618b273d845708dda204d97f34cb3881ee515d1f930bc185c34ab65dc87ba0a868916b145e512f6c97019ff9a902b9f83f7dd462d6d294a12e33d78d581f701865c0fbe83415f72254be3b3a36c6c421b9d429fc27788ba315ce0d46341643ae211f7553c2b1233f2c82a9fcc8b8f66b1de18f71337c0a08d9108c6698e4a9536ed87dd7200bc823b74cae0633683d729ef94765605a96166b9586470458e80c94a13a008bcdda4817ea9be035f64baaa4812b6a0236a8da08e1cb6c2a64452daa4a3d431e114c68b59673d39b43d8a283b290d544863a626e9f5c1c6a063fb509b77584208c718b464ad8974c989a24dd0ab7133359bc402f17a62d165900837123e0a9d8faa82601be4b2db4ea38ba2e58407e102e4b029b4144ba90787c901ecf66b455c30f9c87c0b669a17f0a185a3ad239191432230474fa6cf6bb86d405ae6052e2f4ffd0ccbd836321af88a370052108baf8384249e1091218b810d3a09d34f27c2aaec6ddcce1690a80d844e736065f9b35c0a2a351308fd8d1da16bdeb2a4eab71d2e531de93c4309ea88ee66e224dc7e8cd85c530cbcb12dd97ea423734760806695574e292f7139786254f98dc6a643d2213e8690fc9bd489811d814775460d1c2c19aeb5ce249611cab277a7ffc34c9e455714e162b6ab4401ca4441ae10423f162ee11841a1543a9ed617fc13ee4a3be332761281cdd3676eacb525219a8795463b75e947dc51bc43b4db52c057840ab56efd4443261c8a17677348b4cb53254f1c2fc018ce49fa1113f8ec2eb2827de825627f6c9998a35100293b70a45e111d2d7a5084ab545af6683b25f94db641d1e8b3228609077702435819e2478d3ae3c383d8303ce8069db14bd881b098336904433fd4f949ce8e1fadf9f4b13a2d306c67de52882b516cd91a6822834ae7bcb45d41db19a9b00e6845cc780aee516ccd5a5e62252664e9ec5e05e21a8e84af8093d5266921b292a82a2bc806d167799520b247b79690ce1d3273488731a7e38c11a64283bb9bcc189f92d228ca24e3a2fff12d182df2d8ee03f8302e40176493c433c5228e27d620f50116215ad805db83a1d90589c52c6d6db1d1b038576f813fa109d94c9bd1c5596a21c91281e5361d2242a503e4ccb9dc4452616856ec6e17b1a66cdf949c3a2beb13816e18259a848e068bc61ba3e1c23804034369915385f248a4541eaf910684ebb9c3603029a02e461567101151abcc17c9731ac59184f7471429a137914bba86a6a0b0239a6bd5d04935109c33c5ae8bfb05be612c5e28c5093524030b64c97172b377474c83e2f5318557b7e787c52827a534ee3b70a022f98101a037266cb4e41890962021b31a3302652432fd34d08b1e280efb13300c536bae1de361be016282e9d4e7db5d0bf740a5a46214289f145a12888677e87a1feb1d57a15a5f1198e03a480c52bf431425353b7f5595373b4dd143464c9f018284f15bc9090139c69e82583c321187796378d950267ce625a074368080919483b9067dcf388b0361c5550d43ccc212ee2fb89c04f8061e63ef4325625f705eb4b3c28d625ad193fd6e88b7349a27a68ee8a3ec073514550e9e8221ab1752f9f454612a511433907a9f2acf5af27dcc6284fc15b75e70ef23feae7a50bc2834a7405098717c1fa9244317925abbd955fab83a2a244cf75107f9400245c2b76e7f680a680c99a321f2335c26f6beb882618b4cb3fe906df49039782b3964345b29e43e73385ce608e8e13e1c1361292f8528c1cde6c1e01eca6058927cadfb410fe2f56b08c38414b2489067ba19218fdcbb095a40869320f3e2a4308134c1cd6cafe429cc02b4927a8cc0f61829b1d5cccbd829441a2979810d43bc4449290213cb5c1f2980ee858a64d80d9c12de01a5336669190a4a2d8f865ee4b59e34eafa4e6678b5d550636c2d493d968a5d1782450f7d895220592fb12410057d862982d88a14fab886325e01757aaf6144d2d671ac9d94036b1272f98ba48b98bda2c8031a489dc129884553665dcb5dc7386448837c4c0819b03a582024314951790eb8916c6b4febfff0a6b32a57871ebbd02254517e32c2abd63bcfb2320bea3b23010652f0cb5d304d43d136241b8c9be8d0834262b2cb6cb3c886afa01f907aa8976468b37892b0486447203f1759a0cf469c666d3126dc010a3f9b13b13538980c848d40ff464daec7b37bbf48d06fca5d8131cde36fb5918968a2d4fb4ab3cbfa0c6b9a211f663061dbc413aa40e13a777219ee2cffa4300b2044904e30165d2742525fa8bcbad8a6ef20eeac97c57e306c246b869809d78167d6058563388250cd2009aa8a2d0b709aa173b803fa0a3f462e83fd3b097647a782b9448ad55dd3d74e9e521e3707a0919362e80a01a2377f500db311b7404c0c656f2c9b4f75ef0a71352b46a74d197a92fcb7ca6eaa658ed32717a2d4ee46a5ec71c69d0b521c3a973e704f146c61bd98a4081f15a492df23b2a2ebe82f50217007ac1a333590116936f3b79072346829419ab1caec8911c1481bb2bac47a3408dde29c5839001e427044e85a4ad09092e1705bc0be8fbf2b1deb57cadc3011828252147102591a390745523a85100b0f3bbc715902ffe69200060089eaf572cf07deff1b573639c06fc2f66527cc60e1f17eee4eeca841aa9df515f863df84116cfd43f6b7084a68541d64123d26bbc788181a34c738f14f2388600eb952b810c4bbf8aed0327599928707ca6e8aef69af10335980426a5745fa8349245c201115fe24e53f82bb714390040aec24b514335374175b9bec416d654668f448b74210977300bf9890b979db10ba32ddb762a3e00e371107e15c60c2d6c07d0d102b3020e5e3360db67db0546e936a67364c958f7989b8f58035ea65925c6abec5620d0c1a3793490c650d67a461d9b5d087f083d82426e368815508ba120dbf80fea1f91b6592d295f8f2cbe2acb0a2df2280d01ba1c85f0c1ea0e0927c2091b2db4ccf5173a4136c2421259c511534cc4b2f147c8eeb6f4cdcba8d28422411f205154009c34dac077c9e7a1c4590a06ab01d3548565d6f086143e81b8c88172498193109d37f6a5e68c164884b625b14859ac587c2708525c85b31222e7e60807a6e912ebe4d70c7bd28a12769938892d21777f44001d0b0a49bf1eff1f21dc4a5633edefb8cb96ff8823e2185c6d0927063ca6b97a44a6167de8d9787e8f7627751599920fa8064896c295e2bb141489409f28d5914628c026c269e7120624a73a03864d036f50fd1237edaf132a0982d064ffb8bc9d08e65500a486aa45b190caeb486e45609e152a5d0d00c0462efb802aa3a93b2f60ada225b2ceff989171bf6f3c05522882c51446c452cdd1b20ee6d60991004f71b9fe56778a669e6295cc2412cde897ce7ccdb6dd02c079fd4e6b6166955ad1e52d43abdc7985a774f418d1035aec3bd88ac002144cba6a0c3fd08588230212f37632056d89de66e75bd6acb6489902529322d5d523b70480200a10ec16e192a3f138de4731370297b548d9d181a6211293d1233ee26228afa59bf104ee4ea4cd1b29722038f753a6a443763da2adacc2fd5079848104fec4891bdd96985a7ddb21331c708eb0a065fcc176150052f12dee4613bd5f910a40ef72d9e15693171ccee52f9105e61c08d3ac20c0a5f593441381d4ff2ce1f938ac6d0b483c54529c2cae58d772462a445da3da8819484b1257208a6e8fa1f78dac8114ec11390867460f5b4df7488508dc4195000076a0c42df003d7d47e85d660b2088908eef867ab3a478195e9db9c1489721ff18fc2fdbba8a376225dc81b8818af2a36e93b9410a96b66e0e9bc0622e9f32fb644840f7110c84a4541a05cc44068d060c272810385cc4e0336a934c5b930c763cd8ebbe2c6e1f29c62f950caec73503711b90266d4b5024a935846d9012299c684d464552e7db329c43ebe735c61539689cf3a966833a56c102836e612f7158e3828488df12e1238d2023e971e83a6686a429b94fea1cbaab6bbffc2ecdcede23a08bf23beed4b0dddca959457b8279c8d9c325228613959abf1d2f366e2143c9b1603e42e04ccf8b88c03d0a3e6a66b2111b925f159a14a8de05a0e0dac3250e208f304800785529ea3b94499ff6778b3b11f03b704c169bdbc5ad9733d8988448628c4b11350c724d9ca71817c4d2c520c13063a61a7fd83e265094123a655c12e3561281bfb87d2af09b2412512d5422152b2ef508d8c292558e89088215181856c8e6960cc20b572e199e22d92e47e7de18a2e6706b95d88f9b55dccf829c93814965bc3d4f3463cccc264150a389d2612c24a92799944b14292ec4909fbc603b60c3f020146907db2c71858fa0379038df303cf1cca9c5aa1c6ded39f2aa82788aa17b038270aafcee8b1015269cb0c41875081ccdd1fd11f22fe0002263c132b675b87349a824a6a4118e2aff26b1cff5f9dc53807798f08a1bc25c00e08444727c91cef45384073616bf21404a802d620255ef31d4237c22cca481bb17cc50e8abae47a1c4e0b4598a6714bc97020716d8485abfbb99f88b36a58624374d06942870de4ce3720ad0169153590e323ea2a19633d5711f9a8fb149f73079a30a2ad80cc8020966c601bb55384e5be10dbd26bf0cf2b2e38047da87cc300c0f8b838774894d220768a641b0854e173579a9540164306edf031cc44856ce0b7c77c57c5ca0033a7f88642eb6d1154ca7f059a40628ed923d9fb1e7f8b920021e86c8bbef4764db7319d603081c6387cae4bddbff281f2ea9f2606e37623c69f1be567ec4f3b251025b99e150657044f48252abbe1ad08203503ef3dbb2322e140aeb591f8be4fc16f3f6d44a75db8d39666cd4b288fbc73ff0b7ddbfa2dda8853c65db5ad5310f478a21ff18ea146478e32a3cc18b402f786b68136a92c77ec12af100a36ae0b0b02ba38dc9cf0ba44fdaff93fb27dc17c7db50ee28814c4b7122b976815fcad442eec2ad8dccc20e1c4d3c8b4c65c3a81606cc90779b5c70826620882324c15895e3316a06c1cb3881dc821a2c59f311acf2c798bfdd6b40c6b48622e0ae31e52c7c0f42ace9e7243c842edf7a840572b019738426b54ea29898e53da0092401c74cfeced3a9e9ead41e37d028a4e80d6918ed27c5106627fb4ac923032a481a0ff745c18ca11629053684d4a4c86df83ab234d49e457666c08e7c7d6f54057493188946820f1e0381c33ea44d0b3818389159e000d83f486c243e28837008498e8423dd642f3a9df23f42aec2930e8cf081b42f19c6e57b6ec2b3731845ba38cd8c10462053d05cb0162557ae22489b0c397c07c0c4d55331bd05682886ae327455e66aced80f8b50174d3ce44f462b11d089dc906b1cfc82551d7aad8c51819940327e6a0cd11ad567239b0a62ee09ca084ec5dec4d5231307d898e840c62ede9c142a49d51d8a26383caf52097d3bd8e45293a1bcb30254f3c1310062b17c14cb9eeab609cf4369a014ff0bb98dc83fb6e307437191a31784d45407df30ae54210daa658091de40d304e8245ee4272277f9921ed0295b88464b3de7c645e4db5828b3cdd816bb5a64e294a260e63a4380b70b0194085f920857910afc44e8946d63f9312a239d4fd946f629a426ec6548c8e01072a01bf84575136f7089c42e84e1961471279f95ea44c95d63c8d16ff1cbcdbc130a85e1f0650b2ba9a2a3b85594e21a73cf3a3b928d09ab70eaa00e1af90ba8dbdd03e29382184c7f85db5b0dd187990190fb626e90df337f62b5e805f72f082c1fc782f71e152a7c03dc3714495230d66752497ecfc55c1c45c3514e51dc88000bc6f54c7296bf4494e3861f0b33464f3f78788a535c359469526e1a11cd8a0b2b1862f423432742f371af8deb45b460c956e795c1e690c7a883c93545d04561ae48636e63ce10878b52e9b172392ee6a26f813b1c3dc68476e3740728018139e882c100a159240a05e5913acf7a8bb97bb2b0b10bd5423152277c19abd75a098a831f6ebdd4ddd53b914ad290f106f0387203ae6e0859dbb539d8c82dea009e7084dd501177418ac19193298991fe70131c8047ca708d2d6735fe34fae21e257042dd944011cd8fe102035fbf11213a1092fd739f5c97a49550350d1123fc46060524206797baf5b84c0d60872833e9e68d0bf108434620448a5173993534ceb086e09a5b28c577993e718957649f206f4034069989903e01b6e429456c79c0910315538f111052aa2ca86c975614a20b2a6ade2b422542ff2e6462ed2de891f021db4edac0b413b5986ee46232ed3c32482e18e566095ee833c24e545ead405204c5f68d620057583cc260d1afe0cab875e2137c5413ac86550b6187dd4d4c50cf6d7cce1d0f5792865414a0cea988b173ddc86c8b5713f70ba268ea26b936c2e62769229b5a66971b3ed3da04450cfd79df9e46de6fd2fec9e40ebfaeee9e54d3dbc65aa9ba90b0c17475c551a6e64366242949408dd43253d6187b545b478b0d1ab3738a0515cce498c15538132bd45822f007fd90022f6084bc868fa19922156a578c317238e2161ea288a1633145e416a73749a905477be66720fa3620fb35908ef2133908905984def7c598622e0be20046694eeebc80684c4f5b4cf134fc594bf26605df9d63650108a23042841a9952e9381073a4cd94a3b828441a46c737861f97f6597aa044d4c487d5f74d3cf88ed4239c4adc10411699a42898be663bc448aa90313a88e98a4b13ca090f4e9f4d467984f03e8165172230997fc3b96c7fc74f1a4514da3831d9d4d94d4683585546e1bd48eb2f9e68ac23d274ec104a3cafd85b544f1d9f8994f34ba9d0e76c5cde03b5b20415de45405c1be38c62d7a73b7af45d52787803941f6e1cbdbe12d2c5b58441103d6e9ad8dc4e4e4ec2375e9533e72643ca04e4a553615c26d668a8328a2ccc6eec5cc0d1df116c718398c530de1cb32ed15365ba62f492076d7ec813ec0c192f54c053af73fe44fb39bb528ba26c01e15d11c957e5160bbe221a589a7972132dc0c3ad43c882b98e8153a7e9e11a540aaf807dc2078ebb45617b0292d813ecca86f50ed42db77c9a87092355fdb675288a3be71515658a8b73b0e099358e3ebbd4f4aa0415bcced68ed6ef59a5341c4003efb87530acb88fd1e0b8064ca293a8a35012f225f469233bff23aedb340112f7213aa9b2d431161eb4920112add5554b461fa9971684a94f0057777ce8b86932ee10005f239d2158632c29eedbfd31f94ece778fc3c12212058f9b0e42413021e2c520fa2af9be46e4dfbc44a802e839a08534287b4659359198198c71726928c9d1b89d5310fd7723aa5c24c62bae6dbece042555c3608ab2a4e10828b2a928919c3f26a37b045cc20df7ddbfbc0d32458c35aa1943658297b68b5de30a645a80815df5c1a52552603ab1c8a54242220d97c0bc81a13cdc313e932452904070d3286d8648dd5f256de88a2030cde7016be969e82e84c8d977e2153f300e10747f367ca94d6a1b7a961535bb84dbe93ecc19dcc88f158e90de241e36954fdb085b879c1dadc2ad2604395907752f82d4389fb89bcfa08ba1dab479c968297827d5261411725e64369d3ea899e6ec33edaa871cb0cee5b6e6b8d597ce17c12c976709e085174e1f0ccd5c11092ae18e5e5a943aa31f43c44e04cc453fc3887e575798ef0a1fdf3d6ca123583a449594c241b6298811301af18981e9d38a057b92593a400c4d46c18d6a58a161161f7b18b836dbf09336917e13e658b2b70dc11b19c3f9350f6852cd20028916509885e2755ea20e81ef5c515eee876bf4a085b8809ca5e1fb67971f2a3a7c4764c21f76c5988b24ac965262629cc265eb29a5144aa78702add27072f8796e5f1283e6fdc505ec92afee74038c242c105fc31b2eaf90c67462c4369c310244dcfae1fbe22b02f85e6f403d054a06097604957543d0dbddf20c072e32b78fb2e6aa402e9c6b9f898716896f1a38142895f272a0dc7420182bd36c32c781d4beb4be088184a96ec44836ca3da621189e9aa9a31ad3b23a8c524647138988c131be2d7618c97fca465cfba891d94e314219efd93e2690b9c58391625435e83f43d9f4a0794f2e390cc4f2102175c2cc9c7826baa59976be1828c4bb946388cb7f5d66802d6cac21578d08a3c4bdd82e0bf5683a1c95870e4161f1704449d5499080248cb9a3becc3e9a8ec2af2cb295098a72597aab4b98f99d0ef2e482326a41ccc482be6e8b2798f1eb88331ab0f91aa7d13d3a0ec74157fb3505cdc4e16351042d009d0470c9363cec180a27aee3de546bf0db2562147eb7b6c0e046c9fc94e095f40168953c1697dacbefc5d02d12419da4cf01a7540504424f723d8b0093db7dc3e834d941bdff5d464e8f8bfc235f34b2247e94ef13303f4a022b58f182079501b3f54111832ca2f622a32292b63521de488c289c7c8b3a2ccca22ffa716eeb936ac11f48d70044c044574529a21c31270e76836020ffb83632ae6c94fd972c764793e9589eab5bc7e20640bffb8b75c93f8ad1097e59f0b8088010016bb8aec1eca47ba5f95214572a09a84802a74ec6bf9b006e7add9c0f81a18a3a037187ae03e12a0e3160e68616a58682cb87b1f50961172b318114f066183fd2630a76ccd599ed31f665ba8c988df9badbc04c7fdce7451276678463e82a79274229056eec659921c6a3e485dec22d8cbb5ee5a6fdbb01dc46cf388cd81f45026990b0c53b103de291809f8934372910e444fe283ecebbca264fe67ab0dfd5d87411e5cf65131642af3465ef324137b56253247ab227ce465912223374c06845f57d47bebc2b9e22c82d1e85932128728b8a85dbc8b1341751805671f7014155ee5ef4c0759e0a09ca64a0242e8d96cee6f31a5263d4c4f4b717cc84b3670c9c3119fd9b2aa43dc167b790fb573b38e076bdb317c08f6ae4959a3832e7a93566ae02b519c86046ea56d29e2e29e010e3f2200aa757288cb8ac6362e25479f77ba80000a9fe659440ef42a9a402c4fd94ba08b14adb445043eac2642ce5de9afaa8b083b7c4ee77c5b55bb15c0fc0e250b5a98c8a74c4f51402222440a1aeff3f504b0102140314000000080000002100b453d9c2a7010000710400000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021006ee421fae8000000200100000e00000000000000000000008001d001000070726f63657373696e672e6e7079504b01021403140000000800000021006064fe2e8f010000c00100000700000000000000000000008001e40200006475652e6e7079504b01021403140000000800000021001e77e90a4900000020010000110000000000000000000000800198040000696e697469616c5f73657475702e6e7079504b0102140314000000080000002100ac68c827143f00008064000009000000000000000000000080011005000073657475702e6e7079504b05060000000005000500200100004b4400000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 0, '\x504b030414000000080000002100355d32c7780000009d0000000b0000006c6162656c732e6a736f6e3d8c5d0ac2301084ef32cf0934fee42147e81544cad2ac1248b625b1a294dedd2e8a2f1f33c3ccac78726d691204672054180133cd5cad785b49eeec6c638ede759d83418a0de1825e757f501c1527c559e17135b8514939f15e9525e79f7f0ffaffcff8f5a8348c535e8aece1ba198c945922d5ef6cfb00504b0304140000000800000021003f2ac78e4a000000860000000e00000070726f63657373696e672e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a663a9a3a0ab50a1400aee6f0b49cbc2a00504b03041400000008000000210057ab0705500000008c000000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a663a9a3a0ab50a1400ae06c60c460fc634464f463f4600504b030414000000080000002100021bfe88470000008600000011000000696e697469616c5f73657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a663a9a3a0ab50a14002e06300000504b03041400000008000000210019e8576f6a000000a40000000900000073657475702e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a663a0a669a3a0ab50a64032e0621217e2e567e0626016166266e061656011e212106267e666e4e01060626762106610600504b0102140314000000080000002100355d32c7780000009d0000000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021003f2ac78e4a000000860000000e00000000000000000000008001a100000070726f63657373696e672e6e7079504b010214031400000008000000210057ab0705500000008c0000000700000000000000000000008001170100006475652e6e7079504b0102140314000000080000002100021bfe88470000008600000011000000000000000000000080018c010000696e697469616c5f73657475702e6e7079504b010214031400000008000000210019e8576f6a000000a400000009000000000000000000000080010202000073657475702e6e7079504b0506000000000500050020010000930200000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('554534214c7f29c70493067b3a868bf3dcef116d40fd93b32979714a01e1863c', 0, '\x504b03041400000008000000210023b070f66a040000751200000b0000006c6162656c732e6a736f6eed985b6fdb461085ff8ac167b9e52eef7e4b82b428d020066aa00f81613016d308a54883a28aa646fe7b973b3b9f96925ba0af4500833b9ecb396746bb14a9e7e48f6e3aecc621b9c936c9d0eebbe46638f6fd26d96d0fc9cd87e497f7d7b9494db20996c5cab072ac02abc4aab06aac462d9362c161e0307018380c1c060e038781c3826c41b6205b90ed091955160e0b878523032f032f032f032f032503253ba1a03447690e5e0e4a0e4a0e4a0e8a05c5a23e032fc397a33947694e6d4145415e8196828a025505aa0a5415b095e095e095e095e095e095a094f456a2af04b9022fc75750519c2ad057a1a5424185820a05d5a902bc0abc0ab61a0535783578357dd4a0d4d4366869a86da86dd0d2805261d5d4d6e4d568ae51daa0af21daa0a539e5a92a9b2ab2e59cdb54f5d954f5d954796daac836557d36550e9b2a874de1e09c5ba3fa2ce7dc72ce2de7dc72ce2de7dc72ce2de7dc1a38dc89bfdf249fdafdaedf75fee6f57e6a87df3a778779f5f4d42febafeddc4dd1fae673374d5f2207153f77fb7168b74b51642aceddb86fe7711da3544970dc76ed424a11c63b276f41d155e15ff58e7c7be51af9dd454339709706800a700e182034bcc68ffa8b4c2d5949d1d6a2bcc85478045e38b45e03babeeeba791ac7d975ab292790958228538bb5592aa29cf3d9694d94f252d97a4064fc131a09ec273c97c61a5b05b1aeba552f281044638fcca82d9da342e88a7f4504ee99ba559296863144bc1a5112f4aa4377533887c4230c36f14b4dac744445e85605bac270e12072d66a90860c0c0a3004536f365f1e96e7a67fbfe1a033d20e41188eeee3b52ea6e1e8ba3fe7a97d781cfbe37e707ccfc9ed346e8f8ff3f2a086381db936ae2b12d44145a42932150799518cd20bacd00b4518da9dae0abfee3694837f6900a800e780675b6d8d1ff510995ab2da65da5a941799ca8ec00b87d66b40573ed06ff7bad5bc753e4c940d1b8d3d325f98a342e8ca47b0220277bd35d6ff6969d81a11af469404bdead0ddf43fbbd7bd690f7293cbfd0363e6afb5bf9a4a5cfe3dc258bf14f24f2a09b234de5786885f1a89cb527957e15d81c57be411b514bf94f9ab49fd22ec01c2270985404834f799223a941923dc6ba7280dea4590c8167c1117f72bed86ae8558a622a9e2d19e455ddc88b70523081159829179d901c9a78a2d7eb98a3cf1879e6460d284046a0f24131168e9cd181f709ccb5b8064c9a0c3471bda930644a1435f92c525ec4622224858a430a08894f0614b44f8a542a082a278af48d8ac36830816e0a02e7cd2a19578918ee42ac94144bc756444728db7d15276ff75933cb67d376cdd43bcfbca3dccede4be7013f78a545da7d9b529eed2f2264ddd9f9bc9bcdb770fc761b764ec77c37176472678ff1a07f7e34af2f6388d4fddf73f399ce1e3b14f1c7cbf1bfcc97a0e3fc024b76fefae96d7a4b9fde85e5b6e52a7a01f0fddd67dcf7fb0759d7e976e3263dd72ef1e0a0e9f779f66fff4f16e1cae7f9876575ecfb5b58b24277f05bbbcd7bd00fb9f707eecdb836feb52de8b3866190e7aeebffe0d504b030414000000080000002100c3cb74755a00000070010000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646063a9a3a0ab50a6403ae03cca4c0044ec290819f54b8408414e82045090400504b030414000000080000002100366c8e846e000000f80000000a0000007765696768742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646063a9a3a0ab50a64032e461060062320058440361c203850156019980a080d2251d481796039b014c8703006e9050b83188c00504b0304140000000800000021007492420869000000700100000b00000072656c656173652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646063a9a3a0ab50a64032e8601000dec0dec206b61340383022f7e6720cb1f1042a83d2004e22144102c841a541600504b0304140000000800000021003b9381eadb000000100200000b00000073657475702e302e6e70799d8fb10ac2401044d756fc88eb4e214502a9c4460bb1516c2c0441828958884a2236228ab59d606ded4758fb39f904f7490e83a503c3dcceeecded5d07a3fe705c919dec6d9c64b3d4368d6dcd43eb193b5fa7db345a4dd7699ce077a36596a89f2da24da2753df03d13f80dcf1ccc9fa8ca07afb648d811d9a8d654ef85e273c687a0dca7f73be36a66e93be24397c57b13e54d0938d3c7477365399f1a1f90f19bdbd37b643c94cc9e55016a0a96dfe71fd44e99a576b9f8dc2313cfed870fd881f95c6b783a7ecfce4301ca1e17e553c91fd993fb786e779137504b030414000000080000002100eb45829868010000400400001000000070726f63657373696e672e302e6e70799d534b4ec3500c345b4e915d006501880545a87a48b4e25ba5404acbaf4434150b445182d820d477076e0197c825b8478f4012cf3c2991d8e08d65bfc9d81e3b9fbde8341c2dc99bbcfb93247b48fd1dcfdf9d6efb81e74f67e96b1a3f8f67e92429f3ddf8294b8a7cf618bf2445bcb2b1b91eac06de87f76f5b96caf68dfab6f9fe2aedc84495dd20dfd1f8e742637b8c3c6281cf2f915fcca5b248633b00ef58e3fc4cbd1cc213ff87b75df0a01f7385b80f3fa8c7421ece85983cd256bce3b9d758c02be85b46e00db5ffb55be0cee11b7358f6b387f7565d3713224fdd1673d5bba379f77e075cb36fced56abc5fd7792deb13dfabe305f588737bc33e2cf9b6f43bcbbef16ea80ff51d2a8e7bcd793798c3e1d907f04e5fea4f3d10538fa23fd58975d1bf1c602eec5386d09b7bc35db00eef8d733b7eee11df510fe284f3504f7aee89f5812bee5d4a73f780bb2874d0ffea44df057b7478fc1ffccedd31ea395cdff1fc02504b0304140000000800000021003baa362290000000f800000013000000696e697469616c5f73657475702e302e6e70799d8d210e42311044078b59b3665d5d21a9e02339000e8241a048c32f4110fe4f0b18e0145c98d92b30cda6b3332fd9ef76bfd91d2678e215fbd24e35ae427c3fba98423c0ff55ef3ed38d4be78beced75698b74b1e0bf759b75ca4790a9ff0b7a6a680c2d465301a8e1845c727fc045eb2561598081112a4c4416f18b0a3734215a24252e19da7c28487fc000d79fc00504b03041400000008000000210071dc5ec12f010000600200001000000070726f63657373696e672e312e6e70799d90bb4a03511086471b41acad4f2347c3162aa9c4c60862a388202808b2643758885976c5c20b596c6cc44648a3421a4144b0496d29a953e7217c04ff2f9ef5015cf8989d997f2e671eb6f7b6760e26ecdc2e7d9216cddcaf38bfdaaafbc8f9563b3fcbe3d3a3769ea4c437e2932255bc388eb354fefcd2f262b410b96bf7ef6fdaec7bcdac2f5cc3ec4d941db30bd93991fd52decbde882b712b3e452cd05237237aea817e4a9027b72b8b1e4b3db3ee64d1285f3ecb8ec493a0373587b21f2211fb6256503f546d57b0dbba6016fac9e00f824fefbe404b1ed052cf7f3de8d8b98a31e345644183df11ecdb93d55bcb77596610af7a74f5ff25e84b4e7bfddd8afee378e8f1187c6ae8cf6cde11ee38ae23f6aa5855cb3b0621462fee00ec5013bc91fb0e05f1cd4075f35ae307504b0304140000000800000021003baa362290000000f800000013000000696e697469616c5f73657475702e312e6e70799d8d210e42311044078b59b3665d5d21a9e02339000e8241a048c32f4110fe4f0b18e0145c98d92b30cda6b3332fd9ef76bfd91d2678e215fbd24e35ae427c3fba98423c0ff55ef3ed38d4be78beced75698b74b1e0bf759b75ca4790a9ff0b7a6a680c2d465301a8e1845c727fc045eb2561598081112a4c4416f18b0a3734215a24252e19da7c28487fc000d79fc00504b0304140000000800000021004591beac20010000600200001000000070726f63657373696e672e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646063a9a3a0ab50a64032e06860227060601206ea887e020287b2992d813209bc91922cf0ea51f02c5407a1700710f107f706460d802a423801864d61f207d098841ea413448bf03540ca4066427480dcc5e10fd018d0f1203d901d2af01c46250f93940fa00109f80f20f4369907e90d9203b416a417a59806c9038483f483dc88d307d20bf82fc360d88c1ea807e00f91bc4ff0fc420fd203780f47001cd01b1cf00d9203ec84c101fe646100d7217c83c747118ff06921cc83d2077c3cc02e903b907a416149e1e50364c2f28bc616c90db406c901f61f1b102c806f90b846161de500f00504b03041400000008000000210024ae922f93000000f800000013000000696e697469616c5f73657475702e322e6e70799d4d2b0e0231101d2ce69931754d4614920a16c90170100c0245366c0982b0a4050c700a2ecceb7203a6332ff33e6d3febed6ab31bc9439ea14be590c3c287d7bd09d187639f6fb9bdecfbdca5aa2fdb7349d4cba9bd26f249339fc569f46fff778d01336704548438165400381e819a09c728d026852a8d9ad0bafe9295d476664cc0d4a99a0cb71830a794e90d2f801fc0be504b010214031400000008000000210023b070f66a040000751200000b00000000000000000000008001000000006c6162656c732e6a736f6e504b0102140314000000080000002100c3cb74755a000000700100000700000000000000000000008001930400006475652e6e7079504b0102140314000000080000002100366c8e846e000000f80000000a00000000000000000000008001120500007765696768742e6e7079504b01021403140000000800000021007492420869000000700100000b00000000000000000000008001a805000072656c656173652e6e7079504b01021403140000000800000021003b9381eadb000000100200000b000000000000000000000080013a06000073657475702e302e6e7079504b0102140314000000080000002100eb458298680100004004000010000000000000000000000080013e07000070726f63657373696e672e302e6e7079504b01021403140000000800000021003baa362290000000f80000001300000000000000000000008001d4080000696e697469616c5f73657475702e302e6e7079504b010214031400000008000000210071dc5ec12f0100006002000010000000000000000000000080019509000070726f63657373696e672e312e6e7079504b01021403140000000800000021003baa362290000000f80000001300000000000000000000008001f20a0000696e697469616c5f73657475702e312e6e7079504b01021403140000000800000021004591beac20010000600200001000000000000000000000008001b30b000070726f63657373696e672e322e6e7079504b010214031400000008000000210024ae922f93000000f80000001300000000000000000000008001010d0000696e697469616c5f73657475702e322e6e7079504b0506000000000b000b0095020000c50d00000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('22c3938817bf2a5719db5011daf43bbf9668233782abc46c18b7f9dac82f83ec', 0, '\x504b0304140000000800000021002d84af327f040000b21200000b0000006c6162656c732e6a736f6eed58db6edb4610fd1583cf52bb3bbceb2d49dd0bd0c046e2b40f81613016d310a54883a28aa646febdcb9d9da359492d90d7a280c11dcfe59c33c35d9af473f2473bedbb714836d92a199a5d9b6c8643dfaf926ebb4f36ef93b737ebcc1a9bac8245b0525819ac1c5601ab8455c1aac5b20616382c382c382c382c382c382c382c3808c80464023201998ec85045e02070103852e0a5c04b8197022f054a0a94f48802a5199466c0cb80920125034a0614020a417d0abc14be0c9a3328cd509ba322475e0e2d392a72a8caa12a87aa1c6c05f00ae015c02b805700af004a81de0ae82b805c022f832f47457eac80be125a4a2828a1a08482f25801bc127825d82a28a8805701af421f15502ad4d6d052a3b6466d0d2d35504a58156a2be455d05c41690d7d35a235b4d4c73c5145469009e79c8ce82323fac8082f19412623fac8080719e120030e9c73b2a28f70ce09e79c70ce09e79c70ce09e79c70cec982c39ff837efdefee81e2937bf5cbff9eedd7572bf4a3e36bbaeef5aff34bb999ae1b7d6c55f3c3df5cbfa6b33b7935a5f7d6aa7e9b372a0e2e776370ecd762952a6e0dc8dbb661ee3184a85048edbb659485104e3b593b7a0c82af02f7a47bebd728dfceea2a11c70e7060005e01430404838c657fd29534a2229d29aca53a6c043e09943ea2520ebcbb69da7719c5db79272048914a84c29966651a1724e6727352ae552593c2064fc131a12b09fe03937626c118435ea56bc4001811abb32555b3247819015fe8808b827eaa224290d6350bc121112e81587eca6700e115718d8c4979a8874a822e81605b282e1cc81c849ab411a64c040010cc1949dc75dcac3e7f3c3f262f5ef0f20e856bd80300c0be851f3988ea36bff9ca7e6e171ec0fbbc1f13d27b7d3b83d3ccecb9b1cc4ca2d10d1b242823850a1342953702053c5507a86157a41110ce94e56818fef4a2807feb901400138053cd97a31beea419952120d5e5a5379ca1476083c7348bd0464c50dfdffd917cd5be6838962c3aab12bf3c21c054256dc828808b8f1d6887f93d2b03514af4484047ac521bbe93ffeec7bd5ecf9a197f937ccd45f2b7fb525bbfc878725bfe4fc8be1045e6aef2b42c42f35c77929bd2bf7aec0e23dfc4e5bb09fcbfcd51abf307b80f0494cc1101ccd7c268b0e65d63277ec64a5413d0b62d98ccfe274bfdc6ee89a89792a9cca1ee999d5e946bccd184108cb628cd4cb0e483e956df6f395e5b13ff4c403e326385079209e0843736fd6fa80e35c3e1b388b071d6e6d688f1b60850e7d496617b35b8eb02066e1c280c252c2cde608f373054305457aaf70d8469b810533705017ee7468452fdc115f393988d05b8747c457bd8df4389606efbfac92c7a66f87ad7be1777f8ef77333b93fc689fbbe2ad7265ddbfcce141b63dc8f9bcfdcedda87c3d02d19bb6e38cceef804ef5fe3e0fe33935c1fa6f1a9fdf62787337c38f48983efbbc19fb2e7f0df9be4f6faee6af9c69a9b0fee1367639c827edcb75bf70ef09eaaca7c6356a925b7dcbb1786fda7eee3ecdf4c5e8fc3fafba9bbf27ad6448b24273f825d3e0a2fc07e15ce0f7db3f76d9dcbbb886397e140cffd97bf01504b0304140000000800000021005f623c2b6900000068020000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e06860217da61315706066ae002a039b4c64b8176d00a5f029a3d40f840a82b4343f95100504b03041400000008000000210073e3788e70000000fa0000000a0000007765696768742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e461060062320058440361c203850156019980a080d2251d481796039b014c8703006e9050b83188c298c00504b030414000000080000002100d4c0f19d69000000740100000b00000072656c656173652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e8601000dec0dec206b61340383022f7e6720cb1f1042a83d2004e22144102c841a4c1600504b03041400000008000000210094277aa273000000740100000e00000068656c645f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e06aa03031e0606100601181bc237e041f091d920753008d107134198813001a213a60262228c84990a330d3b0d00504b0304140000000800000021003b9381eadb000000100200000b00000073657475702e302e6e70799d8fb10ac2401044d756fc88eb4e214502a9c4460bb1516c2c0441828958884a2236228ab59d606ded4758fb39f904f7490e83a503c3dcceeecded5d07a3fe705c919dec6d9c64b3d4368d6dcd43eb193b5fa7db345a4dd7699ce077a36596a89f2da24da2753df03d13f80dcf1ccc9fa8ca07afb648d811d9a8d654ef85e273c687a0dca7f73be36a66e93be24397c57b13e54d0938d3c7477365399f1a1f90f19bdbd37b643c94cc9e55016a0a96dfe71fd44e99a576b9f8dc2313cfed870fd881f95c6b783a7ecfce4301ca1e17e553c91fd993fb786e779137504b030414000000080000002100a6de02ed6b010000500400001000000070726f63657373696e672e302e6e70799d534b4ec3500c345b4e915d006543c58222143d245af1ad5220a5e557229a8a05a228456c10eabb03b7804be412dca3472089679e94486cf0c6b2df646c8f9dcf5e7c1a8d56e44ddefd493a7fc8fc1dcfdf9d6efb81e74f67d96b963c8f67d9242df3dde4699e16f9f963f29216f1da66ab15ac07de87f76f5b95caf68dfad07c7f957664e2ca6e90ef68fc73a1b13d461eb1c0e797c82f175259acb11d8077ac717ea65e0ee189ffc3db2e78d08fb942dc871fd463210fe7424c1e0915ef78ee3516f00afa96117823ed7fe316b873f8c61c96fdece1bd5dd7cd44c853b7e542f5ee68debddf01d7ec9b73b51befd7755ecbfac4f7ea78413de2dcdeb00f4bbe2dfdceb26fbc1bea437d878ae35e73de0de67078f601bcd397fa530fc4d4a3e84f75625df42f07980bfb9421f4e6de7017acc37be3dc8e9f7bc477d48338e13cd4939e7b627de08a7b97d2dc3de02e0a1df4bf3ad177c11e1d1eff07bf73778c7a0ed76ff0b09fd0fc02504b03041400000008000000210053bf9dbe90000000fa00000013000000696e697469616c5f73657475702e302e6e70799d8d210e02311045078bf966ccb8ba4252b32b39006e090681220d5b82202c6901039c820bf3e70a4cd3f4f7bf97cc77b31bb6fb993ce515c7d28e35ae427c3fba98423c4df55ef3f530d5b178bfce9756d8b773be15fe175ddfa7650a9ff0f7cc4d45544c7d4c8c8117c661e2011f8843625588015468d0828b4e589031b9a12a50d05471e62dd870912f60a04ff803504b03041400000008000000210024770b6030010000680200001000000070726f63657373696e672e312e6e70799d903d4bc35014868f2e82383bdf45ae4a164b2771a982b82822080a050926c5416c48c4c10f1a5c5cc445e8a24217414470c9ec289d3bfb23fc09be4fbdf10718783839e7bee7f37e6b77737b7fc2ceecc227697198fb65e7573a4d1f39dfe9e6a7797c72d0cd9394f87a7c5ca48a17477196ca9f5f6a34a285c85db97f7fd366df2db34ab855b35751f6ccce65e744f64b79277b2d2ec58df810b1404bde8c18a806fa29c13b6f3bb2e8b1e4d3eb56168ddecb27d92ff128a84d4e5bf65d24624fcc0af247caed0b665b13f4423f19fc61f0a95d09b4bc035af2f96f061d33d7317a3c8b2c68f07b827907b2dab57c93a507f1ba465fff9f82babc69aebf5b517f1c0f351e824f0ef5e9cd1ee18ee33c622f8ad5b9ec310c316a7107608645c18edc7724886f04ea9ba361f7aaf503504b03041400000008000000210053bf9dbe90000000fa00000013000000696e697469616c5f73657475702e312e6e70799d8d210e02311045078bf966ccb8ba4252b32b39006e090681220d5b82202c6901039c820bf3e70a4cd3f4f7bf97cc77b31bb6fb993ce515c7d28e35ae427c3fba98423c4df55ef3f530d5b178bfce9756d8b773be15fe175ddfa7650a9ff0f7cc4d45544c7d4c8c8117c661e2011f8843625588015468d0828b4e589031b9a12a50d05471e62dd870912f60a04ff803504b03041400000008000000210091e2adea22010000680200001000000070726f63657373696e672e322e6e70799d91b14a035110455f4408a44a65bddd4b601b8395586802c1262282a0952c66838598b01bd284a01f60275859d8087e801f20d858a44a9536e007e40302f11ef306424a172e7367debdf366de3e9d9cb74e2f0b6ee086be9de6d799df8ffc4167cfc791ef74b37e96dc5d75b3764abd99dce6a9eaf94dd24b9557766bb5b81a47a3e8df5fc9b95eddb9b2f070bfc259e06f6bb51ff1adc6eabc18e24c35bcafc2a3303f72ee43f142a0d7427122a027e23f0c3534dc89c6ee25ce37726adc81bf22ec84f317c54fe13be45f21e2a73777a2c5bb2d4e1d3f7a66341fbbb2dbb3f0a7d30eec4dbe14f033039e92fac0c7e2e4f424b71989cc45bfcdbae5d3b533e6616eeb858f79d0f29ec7819b97f736ce6c7076b4fff12ece5ec0de1c0dfdcbf55f504b0304140000000800000021009cb1cffe95000000fa00000013000000696e697469616c5f73657475702e322e6e70799d8da10e02311044178b19b3a6aec98a42527327f9001c048340910b5782201c6901037c053fccf4f803b6dd4de7cdb4fdacb7abcd6e220f79863e95430e0b1f5ef726441f8e43bee5eeb21f729f2a5f76e792c8cba9bb26ea59d3b6711efddbff5d53c0cc1907ea8438165400382e819a09db0868534295464d683dfe9255d4edcc9880a95335196f31604e89e98d2f801f10e10b504b01021403140000000800000021002d84af327f040000b21200000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021005f623c2b69000000680200000700000000000000000000008001a80400006475652e6e7079504b010214031400000008000000210073e3788e70000000fa0000000a00000000000000000000008001360500007765696768742e6e7079504b0102140314000000080000002100d4c0f19d69000000740100000b00000000000000000000008001ce05000072656c656173652e6e7079504b010214031400000008000000210094277aa273000000740100000e000000000000000000000080016006000068656c645f756e74696c2e6e7079504b01021403140000000800000021003b9381eadb000000100200000b00000000000000000000008001ff06000073657475702e302e6e7079504b0102140314000000080000002100a6de02ed6b0100005004000010000000000000000000000080010308000070726f63657373696e672e302e6e7079504b010214031400000008000000210053bf9dbe90000000fa00000013000000000000000000000080019c090000696e697469616c5f73657475702e302e6e7079504b010214031400000008000000210024770b60300100006802000010000000000000000000000080015d0a000070726f63657373696e672e312e6e7079504b010214031400000008000000210053bf9dbe90000000fa0000001300000000000000000000008001bb0b0000696e697469616c5f73657475702e312e6e7079504b010214031400000008000000210091e2adea220100006802000010000000000000000000000080017c0c000070726f63657373696e672e322e6e7079504b01021403140000000800000021009cb1cffe95000000fa0000001300000000000000000000008001cc0d0000696e697469616c5f73657475702e322e6e7079504b0506000000000c000c00d1020000920e00000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('56b5d4f249641a7b667f33f4b3f31e55965b0ba3ea56d2a211e41c361218afe0', 0, '\x504b0304140000000800000021002d84af327f040000b21200000b0000006c6162656c732e6a736f6eed58db6edb4610fd1583cf52bb3bbceb2d49dd0bd0c046e2b40f81613016d310a54883a28aa646febdcb9d9da359492d90d7a280c11dcfe59c33c35d9af473f2473bedbb714836d92a199a5d9b6c8643dfaf926ebb4f36ef93b737ebcc1a9bac8245b0525819ac1c5601ab8455c1aac5b20616382c382c382c382c382c382c382c3808c80464023201998ec85045e02070103852e0a5c04b8197022f054a0a94f48802a5199466c0cb80920125034a0614020a417d0abc14be0c9a3328cd509ba322475e0e2d392a72a8caa12a87aa1c6c05f00ae015c02b805700af004a81de0ae82b805c022f832f47457eac80be125a4a2828a1a08482f25801bc127825d82a28a8805701af421f15502ad4d6d052a3b6466d0d2d35504a58156a2be455d05c41690d7d35a235b4d4c73c5145469009e79c8ce82323fac8082f19412623fac8080719e120030e9c73b2a28f70ce09e79c70ce09e79c70ce09e79c70cec982c39ff837efdefee81e2937bf5cbff9eedd7572bf4a3e36bbaeef5aff34bb999ae1b7d6c55f3c3df5cbfa6b33b7935a5f7d6aa7e9b372a0e2e776370ecd762952a6e0dc8dbb661ee3184a85048edbb659485104e3b593b7a0c82af02f7a47bebd728dfceea2a11c70e7060005e01430404838c657fd29534a2229d29aca53a6c043e09943ea2520ebcbb69da7719c5db79272048914a84c29966651a1724e6727352ae552593c2064fc131a12b09fe03937626c118435ea56bc4001811abb32555b3247819015fe8808b827eaa224290d6350bc121112e81587eca6700e115718d8c4979a8874a822e81605b282e1cc81c849ab411a64c040010cc1949dc75dcac3e7f3c3f262f5ef0f20e856bd80300c0be851f3988ea36bff9ca7e6e171ec0fbbc1f13d27b7d3b83d3ccecb9b1cc4ca2d10d1b242823850a1342953702053c5507a86157a41110ce94e56818fef4a2807feb901400138053cd97a31beea419952120d5e5a5379ca1476083c7348bd0464c50dfdffd917cd5be6838962c3aab12bf3c21c054256dc828808b8f1d6887f93d2b03514af4484047ac521bbe93ffeec7bd5ecf9a197f937ccd45f2b7fb525bbfc878725bfe4fc8be1045e6aef2b42c42f35c77929bd2bf7aec0e23dfc4e5bb09fcbfcd51abf307b80f0494cc1101ccd7c268b0e65d63277ec64a5413d0b62d98ccfe274bfdc6ee89a89792a9cca1ee999d5e946bccd184108cb628cd4cb0e483e956df6f395e5b13ff4c403e326385079209e0843736fd6fa80e35c3e1b388b071d6e6d688f1b60850e7d496617b35b8eb02066e1c280c252c2cde608f373054305457aaf70d8469b810533705017ee7468452fdc115f393988d05b8747c457bd8df4389606efbfac92c7a66f87ad7be1777f8ef77333b93fc689fbbe2ad7265ddbfcce141b63dc8f9bcfdcedda87c3d02d19bb6e38cceef804ef5fe3e0fe33935c1fa6f1a9fdf62787337c38f48983efbbc19fb2e7f0df9be4f6faee6af9c69a9b0fee1367639c827edcb75bf70ef09eaaca7c6356a925b7dcbb1786fda7eee3ecdf4c5e8fc3fafba9bbf27ad6448b24273f825d3e0a2fc07e15ce0f7db3f76d9dcbbb886397e140cffd97bf01504b0304140000000800000021005f623c2b6900000068020000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e06860217da61315706066ae002a039b4c64b8176d00a5f029a3d40f840a82b4343f95100504b03041400000008000000210073e3788e70000000fa0000000a0000007765696768742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e461060062320058440361c203850156019980a080d2251d481796039b014c8703006e9050b83188c298c00504b030414000000080000002100d4c0f19d69000000740100000b00000072656c656173652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e8601000dec0dec206b61340383022f7e6720cb1f1042a83d2004e22144102c841a4c1600504b03041400000008000000210060a4131985000000740100000e00000068656c645f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e536aa4aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a8646463a9a3a0ab50a64032e06aa03031e0606100601181bc237e041f091d90c0c0f0440d080e78100441f4804c60389816441321051181ba20b260b9103d980300d6406088320c846080900504b0304140000000800000021003b9381eadb000000100200000b00000073657475702e302e6e70799d8fb10ac2401044d756fc88eb4e214502a9c4460bb1516c2c0441828958884a2236228ab59d606ded4758fb39f904f7490e83a503c3dcceeecded5d07a3fe705c919dec6d9c64b3d4368d6dcd43eb193b5fa7db345a4dd7699ce077a36596a89f2da24da2753df03d13f80dcf1ccc9fa8ca07afb648d811d9a8d654ef85e273c687a0dca7f73be36a66e93be24397c57b13e54d0938d3c7477365399f1a1f90f19bdbd37b643c94cc9e55016a0a96dfe71fd44e99a576b9f8dc2313cfed870fd881f95c6b783a7ecfce4301ca1e17e553c91fd993fb786e779137504b030414000000080000002100a6de02ed6b010000500400001000000070726f63657373696e672e302e6e70799d534b4ec3500c345b4e915d006543c58222143d245af1ad5220a5e557229a8a05a228456c10eabb03b7804be412dca3472089679e94486cf0c6b2df646c8f9dcf5e7c1a8d56e44ddefd493a7fc8fc1dcfdf9d6efb81e74f67d96b963c8f67d9242df3dde4699e16f9f963f29216f1da66ab15ac07de87f76f5b95caf68dfad07c7f957664e2ca6e90ef68fc73a1b13d461eb1c0e797c82f175259acb11d8077ac717ea65e0ee189ffc3db2e78d08fb942dc871fd463210fe7424c1e0915ef78ee3516f00afa96117823ed7fe316b873f8c61c96fdece1bd5dd7cd44c853b7e542f5ee68debddf01d7ec9b73b51befd7755ecbfac4f7ea78413de2dcdeb00f4bbe2dfdceb26fbc1bea437d878ae35e73de0de67078f601bcd397fa530fc4d4a3e84f75625df42f07980bfb9421f4e6de7017acc37be3dc8e9f7bc477d48338e13cd4939e7b627de08a7b97d2dc3de02e0a1df4bf3ad177c11e1d1eff07bf73778c7a0ed76ff0b09fd0fc02504b03041400000008000000210053bf9dbe90000000fa00000013000000696e697469616c5f73657475702e302e6e70799d8d210e02311045078bf966ccb8ba4252b32b39006e090681220d5b82202c6901039c820bf3e70a4cd3f4f7bf97cc77b31bb6fb993ce515c7d28e35ae427c3fba98423c4df55ef3f530d5b178bfce9756d8b773be15fe175ddfa7650a9ff0f7cc4d45544c7d4c8c8117c661e2011f8843625588015468d0828b4e589031b9a12a50d05471e62dd870912f60a04ff803504b03041400000008000000210024770b6030010000680200001000000070726f63657373696e672e312e6e70799d903d4bc35014868f2e82383bdf45ae4a164b2771a982b82822080a050926c5416c48c4c10f1a5c5cc445e8a24217414470c9ec289d3bfb23fc09be4fbdf10718783839e7bee7f37e6b77737b7fc2ceecc227697198fb65e7573a4d1f39dfe9e6a7797c72d0cd9394f87a7c5ca48a17477196ca9f5f6a34a285c85db97f7fd366df2db34ab855b35751f6ccce65e744f64b79277b2d2ec58df810b1404bde8c18a806fa29c13b6f3bb2e8b1e4d3eb56168ddecb27d92ff128a84d4e5bf65d24624fcc0af247caed0b665b13f4423f19fc61f0a95d09b4bc035af2f96f061d33d7317a3c8b2c68f07b827907b2dab57c93a507f1ba465fff9f82babc69aebf5b517f1c0f351e824f0ef5e9cd1ee18ee33c622f8ad5b9ec310c316a7107608645c18edc7724886f04ea9ba361f7aaf503504b03041400000008000000210053bf9dbe90000000fa00000013000000696e697469616c5f73657475702e312e6e70799d8d210e02311045078bf966ccb8ba4252b32b39006e090681220d5b82202c6901039c820bf3e70a4cd3f4f7bf97cc77b31bb6fb993ce515c7d28e35ae427c3fba98423c4df55ef3f530d5b178bfce9756d8b773be15fe175ddfa7650a9ff0f7cc4d45544c7d4c8c8117c661e2011f8843625588015468d0828b4e589031b9a12a50d05471e62dd870912f60a04ff803504b03041400000008000000210091e2adea22010000680200001000000070726f63657373696e672e322e6e70799d91b14a035110455f4408a44a65bddd4b601b8395586802c1262282a0952c66838598b01bd284a01f60275859d8087e801f20d858a44a9536e007e40302f11ef306424a172e7367debdf366de3e9d9cb74e2f0b6ee086be9de6d799df8ffc4167cfc791ef74b37e96dc5d75b3764abd99dce6a9eaf94dd24b9557766bb5b81a47a3e8df5fc9b95eddb9b2f070bfc259e06f6bb51ff1adc6eabc18e24c35bcafc2a3303f72ee43f142a0d7427122a027e23f0c3534dc89c6ee25ce37726adc81bf22ec84f317c54fe13be45f21e2a73777a2c5bb2d4e1d3f7a66341fbbb2dbb3f0a7d30eec4dbe14f033039e92fac0c7e2e4f424b71989cc45bfcdbae5d3b533e6616eeb858f79d0f29ec7819b97f736ce6c7076b4fff12ece5ec0de1c0dfdcbf55f504b0304140000000800000021009cb1cffe95000000fa00000013000000696e697469616c5f73657475702e322e6e70799d8da10e02311044178b19b3a6aec98a42527327f9001c048340910b5782201c6901037c053fccf4f803b6dd4de7cdb4fdacb7abcd6e220f79863e95430e0b1f5ef726441f8e43bee5eeb21f729f2a5f76e792c8cba9bb26ea59d3b6711efddbff5d53c0cc1907ea8438165400382e819a09db0868534295464d683dfe9255d4edcc9880a95335196f31604e89e98d2f801f10e10b504b01021403140000000800000021002d84af327f040000b21200000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021005f623c2b69000000680200000700000000000000000000008001a80400006475652e6e7079504b010214031400000008000000210073e3788e70000000fa0000000a00000000000000000000008001360500007765696768742e6e7079504b0102140314000000080000002100d4c0f19d69000000740100000b00000000000000000000008001ce05000072656c656173652e6e7079504b010214031400000008000000210060a4131985000000740100000e000000000000000000000080016006000068656c645f756e74696c2e6e7079504b01021403140000000800000021003b9381eadb000000100200000b000000000000000000000080011107000073657475702e302e6e7079504b0102140314000000080000002100a6de02ed6b0100005004000010000000000000000000000080011508000070726f63657373696e672e302e6e7079504b010214031400000008000000210053bf9dbe90000000fa0000001300000000000000000000008001ae090000696e697469616c5f73657475702e302e6e7079504b010214031400000008000000210024770b60300100006802000010000000000000000000000080016f0a000070726f63657373696e672e312e6e7079504b010214031400000008000000210053bf9dbe90000000fa0000001300000000000000000000008001cd0b0000696e697469616c5f73657475702e312e6e7079504b010214031400000008000000210091e2adea220100006802000010000000000000000000000080018e0c000070726f63657373696e672e322e6e7079504b01021403140000000800000021009cb1cffe95000000fa0000001300000000000000000000008001de0d0000696e697469616c5f73657475702e322e6e7079504b0506000000000c000c00d1020000a40e00000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('1dad55eeeb19e9e9fc3debc27042a9c79c808ba011c96d4bbb552a75d01036b3', 0, '\x504b03041400000008000000210050a8877239030000560e00000b0000006c6162656c732e6a736f6ed557db6a1b3110fd95a067bb59f99eed5b0b7969430a09f42104a3d87223b2d69abdb40dc6ffde91d6d29cb5bb2669da8782618f8e664667741d6fc5775d9426b7229df484556b2d525b67594f986529d23bf1f5ba3f4de4b94c442fe041c403e007e7cc0f811f023f027e04fc18f831f013e027c04f819f023f037e06fc05f017cccb8479c251bf847c09330ff94ac85742be84d91ef29590af847c09b33de42b215f09f912667bc857fa7cef7b62a5d62633da2fde275d2d1eeb0d2d1da32bf59c5bab4ca9896e353e3e9a2c33c446d0ea7e61e34655ea9982846fb71b6b6214bcc2f7832a1ef4a2765a0176c7042380ddf6dd3dac89118404c8fd8cbae286057a9ebbb376b0482da7b80847534131f4cfaa50f3459ed56b4b41b6e2ba58ea82cf2b4d57737003181c816160221805268271602298042682696022980526828bc00410af1306726f2323089a650441aa8c2048951104a9328220554610a4ca088254391334bd3795deb8c9f4eafc71fb5f1089ff52e4cb7a5139fdbc1f19b53659ab11775c04adee1736c2760ddf6e37d6c42878852f1c3380dd31c10860b77d770f6b62042101723fa3aeb8b43e9f8da547f64edc2afb7426df9ff9afdbe29774fdd221eeed7b8e99d7d8becdbb7ba43fe9799b96d778bf4dddfdae27162ad376a9e82edd8ab252059d23314806d37e32eccbf16d324993847e24aa326b3dafad71166b63eb8aae730a90d1f2ba7b7dbbafa678592bf590d1ca27344896977a4946b41dca47b3aafc437095dbfe6561cefc187d3973c39041bed1549d3953abf5b29c2f0afd43a455516b17482b6bec37a7565325f72cd2d12c79474354eac9c998f84669ec82461e26d4daed7a515ab3055d2eff54dad1906eb7ffd521572a2bdbd3b1dbd184a955e55f459a3cac64a915095fd221e16b39247c118784afde90f0651b12be5e43c2176a48f88a1488a61445c2d7a0481c2a6daa4eb43854dad4996871a8b4a92cd1a2514a7357e579e6b625bf2264165f1487e18efb4d73ff88b81e80a77d4ef7366f820bc8e8b447b88f9d0f62f667142f7467dc6a9c1ea365da6a9cf63bdd8b6a11b7066835d00af18971f6ab4c75e4c6ff61d872dea98c7f031c0c011d8680e920d4f9a9dcd16d4437136d19b9fb05504b0304140000000800000021007ca3a0de67000000a0010000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a1aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e0630f8510fa60e343980690622f90fe6a3aaa7946fb01ad53c4af9169b51cd23830f00504b03041400000008000000210011e11a9648000000a40000000a0000007765696768742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e46220000504b030414000000080000002100e829bfa548000000a40000000b00000072656c656173652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b030414000000080000002100e829bfa548000000a40000000e00000068656c645f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b0304140000000800000021005a6763b25b000000a400000008000000776169742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e065d06060639206660b001625d20091201611009820c00504b030414000000080000002100738793f149000000a40000000d00000063616e5f70617573652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e0646c21000504b030414000000080000002100e829bfa548000000a40000000f00000077616974735f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b030414000000080000002100e829bfa548000000a40000000d0000006861735f626567756e2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b030414000000080000002100e829bfa548000000a40000000c00000069646c655f666f722e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b030414000000080000002100cf8b85b75f000000990000000b00000073657475702e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91aa63a0aa69a3a0ab50a64032e065d7e492e49064911495d1b0649e5a8a828862839237e490600504b030414000000080000002100e317d6bb62000000100100001000000070726f63657373696e672e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e0686867a0686694e10fa049486f13d0888ff42538fae0fc62796fee50400504b030414000000080000002100e829bfa548000000a400000013000000696e697469616c5f73657475702e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b0304140000000800000021006e13dc0963000000100100001000000070726f63657373696e672e312e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e060631670686867a060613280de37f70c22f1e84a61e5d1f8c4f2c0d310f00504b030414000000080000002100e829bfa548000000a400000013000000696e697469616c5f73657475702e312e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b030414000000080000002100c07b435565000000100100001000000070726f63657373696e672e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e060631670686867a0446e7c3e4d0c583a0fa60e2301a977a7471987a180d910700504b030414000000080000002100e829bfa548000000a400000013000000696e697469616c5f73657475702e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91ac6663a9a3a0ab50ae4032e06220000504b010214031400000008000000210050a8877239030000560e00000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021007ca3a0de67000000a00100000700000000000000000000008001620300006475652e6e7079504b010214031400000008000000210011e11a9648000000a40000000a00000000000000000000008001ee0300007765696768742e6e7079504b0102140314000000080000002100e829bfa548000000a40000000b000000000000000000000080015e04000072656c656173652e6e7079504b0102140314000000080000002100e829bfa548000000a40000000e00000000000000000000008001cf04000068656c645f756e74696c2e6e7079504b01021403140000000800000021005a6763b25b000000a4000000080000000000000000000000800143050000776169742e6e7079504b0102140314000000080000002100738793f149000000a40000000d00000000000000000000008001c405000063616e5f70617573652e6e7079504b0102140314000000080000002100e829bfa548000000a40000000f000000000000000000000080013806000077616974735f756e74696c2e6e7079504b0102140314000000080000002100e829bfa548000000a40000000d00000000000000000000008001ad0600006861735f626567756e2e6e7079504b0102140314000000080000002100e829bfa548000000a40000000c000000000000000000000080012007000069646c655f666f722e6e7079504b0102140314000000080000002100cf8b85b75f000000990000000b000000000000000000000080019207000073657475702e302e6e7079504b0102140314000000080000002100e317d6bb620000001001000010000000000000000000000080011a08000070726f63657373696e672e302e6e7079504b0102140314000000080000002100e829bfa548000000a40000001300000000000000000000008001aa080000696e697469616c5f73657475702e302e6e7079504b01021403140000000800000021006e13dc09630000001001000010000000000000000000000080012309000070726f63657373696e672e312e6e7079504b0102140314000000080000002100e829bfa548000000a40000001300000000000000000000008001b4090000696e697469616c5f73657475702e312e6e7079504b0102140314000000080000002100c07b4355650000001001000010000000000000000000000080012d0a000070726f63657373696e672e322e6e7079504b0102140314000000080000002100e829bfa548000000a40000001300000000000000000000008001c00a0000696e697469616c5f73657475702e322e6e7079504b05060000000011001100f4030000390b00000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('deb6fb0f97858b36e57c14141328e432b499cd46bde850c05d783ad245ed02db', 0, '\x504b0304140000000800000021004f884e8e5a0300005f0d00000b0000006c6162656c732e6a736f6eed564b6f133110fe2b95cf9bd6de3cbbdc40ea0550918ac421aa2277e350ab1b6fb40f208af2df99f1aeed7136a580ca0d29ca7e1e8fe7e5b1fd1dd83755d5ba342c9b25ccc8ad6299698b22617a5db36cc9bedc8ee63cbd4a394b3a3c267842f0f44a789d2991cf887c46e4738217446741e4d7447e1de4820739601f9b10442e883c2572928b181339c94b4c889ce428488e80835f92a320398a39b163f3bd4fd8466e75a1952dee47b92f8d91ba5650dd778fba28348048fafce04e36720feaee1b69be574dfed8ee603a20a7e8be6f65f5a0f2167d13189989064489c048e5370721a680884902c3bc43ae84fb1576eb2fcae8d2740b49966043fd682ab9cacba2dd1a307260b7d55a55a1e3a128b6f5c70e4c1c980ec0cc493c983bc96200ae9dc4017f6c0210bd8ef02075120f5c60c20317a1f0c0852a3c70110a0f5ca862cea02c778dda61116c6f873f1b9a1d0674320c13af8b20a84f55b96ef306e38a1aecff8939737e43bb3b0415fca00d5cec4b7603570c747972067c96e6e902fbcdeb74923717f68b7de7673c785ee5ef67a8a397ac0c7587927309bc6477b8e6fe98b05c16caac25dc12075637b2828e848392ce477c3c12d3cf629c710e3f08a1d15bb56a8d468dad366d0317151828601bf0c63af42f6da868231f0ad8210e4e8ab2566b50826dab1ff5a6e9aeb8d28c6e2a7dc167e0602416e80614ca9d82977bb91c737ec993490afff720364aadeb555ea9ef2c6baa56a155258d365f3174054ffe9e659305ae618d7cc2986676506b93431893f1f4921f8f898fb3ab1726368c7369970ab486beff49cc8358b01dcfc4f24afe37b2a8e3a21d8f605ac90a5eee6ab52b2454fde0760fce55f7540446103126ca74286ba00c85b00c4e316543845970ca862873a1f689df889550c664d910a4d66f709f0a25529c921e4a8c2879a2848c92214bbc9cf9146f205b29c2f7228e445c716206b28537054fa0dc34f69186c3117e9d4dbbb61377026bc0eb11c754a9b36c8d598d8e5a128dae1454d0e784febb25b61054c356890a4e6383edc084885bcb14f1f8346559e0898f9e3a74d53f7608c923f8f2b0a341a817d08981f0502c3d5d8c1784a59e9ba1423438317a328c54a3c189e21f0d9f8b3c72100dceaee8eb0e74706799f921649609cfcc11bae58849a459ea787826a04df1e6854d14c79f504b0304140000000800000021004e445fa46900000060010000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a1aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e061068487340a1036642f80c3feac1e2b8f8b8c461fa5e2c47358752fe948da8e611c10700504b0304140000000800000021001dcf0674480000009c0000000a0000007765696768742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e463c0000504b0304140000000800000021002bd267af480000009c0000000b00000072656c656173652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e063c0000504b0304140000000800000021002bd267af480000009c0000000e00000068656c645f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e063c0000504b0304140000000800000021007d56df83570000009c00000008000000776169742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e06390620b06160d00512ba4026088348200400504b030414000000080000002100c9ea9a21500000009c0000000d00000063616e5f70617573652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e464646062004132006320400504b0304140000000800000021002bd267af480000009c0000000f00000077616974735f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e063c0000504b0304140000000800000021002cf28ca44f0000009c0000000d0000006861735f626567756e2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e064606308052100e940400504b0304140000000800000021002bd267af480000009c0000000c00000069646c655f666f722e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e063c0000504b0304140000000800000021000c4cf5895f000000990000000b00000073657475702e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91aa63a0aa69a3a0ab50a64032e06491149491b06495de5a82886a8285d7e49062e237e49390600504b030414000000080000002100fb9cd7006a000000f00000001000000070726f63657373696e672e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e0686134e0c0c058e0c0c1e40baa11ec207d1d3807c98d82fa81c480c2607a261f2e8e2b8f900504b0304140000000800000021001baab51e5d0000009c00000013000000696e697469616c5f73657475702e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e1b061b1b1b49491b5d5d494965651b1b10b601f29495757501504b030414000000080000002100e900124b5f000000f00000001000000070726f63657373696e672e312e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e0686867a04367186b0c5a034480ec646a73f38a1aa4597c7ce0700504b030414000000080000002100502daef8590000009c00000013000000696e697469616c5f73657475702e312e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e06490606061111064949111149201b844124080000504b0304140000000800000021007463047a5d000000f00000001000000070726f63657373696e672e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e0686867a4c2ce68c1083b1d169983e98388c0fa361e2a83400504b030414000000080000002100abb560e25d0000009c00000013000000696e697469616c5f73657475702e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a46163a9a3a0ab50ae4032e5d7e5d5d5d49495d060649492e2e5d5d10d605f2b8b8181800504b01021403140000000800000021004f884e8e5a0300005f0d00000b00000000000000000000008001000000006c6162656c732e6a736f6e504b01021403140000000800000021004e445fa469000000600100000700000000000000000000008001830300006475652e6e7079504b01021403140000000800000021001dcf0674480000009c0000000a00000000000000000000008001110400007765696768742e6e7079504b01021403140000000800000021002bd267af480000009c0000000b000000000000000000000080018104000072656c656173652e6e7079504b01021403140000000800000021002bd267af480000009c0000000e00000000000000000000008001f204000068656c645f756e74696c2e6e7079504b01021403140000000800000021007d56df83570000009c000000080000000000000000000000800166050000776169742e6e7079504b0102140314000000080000002100c9ea9a21500000009c0000000d00000000000000000000008001e305000063616e5f70617573652e6e7079504b01021403140000000800000021002bd267af480000009c0000000f000000000000000000000080015e06000077616974735f756e74696c2e6e7079504b01021403140000000800000021002cf28ca44f0000009c0000000d00000000000000000000008001d30600006861735f626567756e2e6e7079504b01021403140000000800000021002bd267af480000009c0000000c000000000000000000000080014d07000069646c655f666f722e6e7079504b01021403140000000800000021000c4cf5895f000000990000000b00000000000000000000008001bf07000073657475702e302e6e7079504b0102140314000000080000002100fb9cd7006a000000f000000010000000000000000000000080014708000070726f63657373696e672e302e6e7079504b01021403140000000800000021001baab51e5d0000009c0000001300000000000000000000008001df080000696e697469616c5f73657475702e302e6e7079504b0102140314000000080000002100e900124b5f000000f000000010000000000000000000000080016d09000070726f63657373696e672e312e6e7079504b0102140314000000080000002100502daef8590000009c0000001300000000000000000000008001fa090000696e697469616c5f73657475702e312e6e7079504b01021403140000000800000021007463047a5d000000f00000001000000000000000000000008001840a000070726f63657373696e672e322e6e7079504b0102140314000000080000002100abb560e25d0000009c00000013000000000000000000000080010f0b0000696e697469616c5f73657475702e322e6e7079504b05060000000011001100f40300009d0b00000a006368616e67656f766572');
INSERT INTO public.instance_parts VALUES ('4c40a72b1db3f34272357c3572e69f770007af7d7f8e694b887fb44901e628f1', 0, '\x504b030414000000080000002100094a9d39c10200006d0900000b0000006c6162656c732e6a736f6eb556c16edb300cfd95426767b59cd449bcdb06f4b20d1dd0023b1445a0daca225491035bde1604f9f7917224d169b265c3061435f544ea91144566c7bec9a655b561459e3023d69215a6d33a61aa6a59f1c8bedc8da6e9e43a4b59d2cbf9352772c46744674e74e611e769c4410eb63c237846f031c1c7049f109cf8c66f880ef193e7049fa2fc94b0a5582bada40bf293d8d6c608d54a88f25e58b125df0fd296ab6e4310aff14e34cfb2ecd0e8b7e280e2c245643e7dbcdff7d16c177881e723f2fac45d30953f6c231665adbbb501db1dbb6b2ad9c4bb87e85c11e4af849947e6c74228912864071d1e84b1478230f148106e3ce2d97910a6788bf7566ed055574b8ecc4947cbb8f16be9c80c9640f1b9a9abaeb4c832b8375f05fe1bb3eb11ff3d7d7ba7d101c5858bc87cfa4cbf0fc17c54065ef823bb555ac32527ec4198972bfef6ca7df16ac24e10ceabfcfd0e25ea4fa1c805d40795a77dc24aa1a5a90494ec8eb556347055500fd974948e473c7f48e7459ac21f1058b5968bce28d4582bd359782c708086a4e0abd91d1a60cc8115cf1af2950289ae5b59811224b15da9a5ed9f596d46b78dba4a732018f119d28042bd91d05051d54859b58bb291df59619b4ee241521865bea2b7129aef96159359fa0628ac78413772b768952981799cc26abf4f826b2159ffd7b55794581aff947229743b4cc77e0f0993a281aedc2c365a400a77fe2aa0645d1322538693ce7f34a1dc3b76fa74fad0094227859b087d931b4c8ae184ea9bc121fd0777c085d8e0e8b0a2838e0e2237e8204a774c860fb16fadf198d4cd4e2c6bb1b4ae0d4319e11fd1ec8180f51651a91fb3c4aa9faf1470be52c005d203f0df71412e2038c4c0615bd71a2b7ed00351b3ef714329f69bd3fba14ba1d9850bd20ad1ea8f96d49ff37441eb102e8cc48dfb7db08b3e163c61ef57d03b1543d19ba04c3c2a32ff2ba2e07091f8fa21777cff13504b030414000000080000002100110bb4206800000010010000070000006475652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a1aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e061070a87200d30c3feac1348c0fa361e2027351d591ca3fb112a21f46c3cc85f1813400504b030414000000080000002100e13ec89f48000000920000000a0000007765696768742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e460c0000504b030414000000080000002100a120274948000000920000000b00000072656c656173652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e060c0000504b030414000000080000002100a120274948000000920000000e00000068656c645f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e060c0000504b03041400000008000000210091780eff530000009200000008000000776169742e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e06061b5d061b065d20040220a50b00504b030414000000080000002100898a32f74d000000920000000d00000063616e5f70617573652e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e460646208241100f00504b030414000000080000002100f73044114b000000920000000f00000077616974735f756e74696c2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e0614c00fe40100504b030414000000080000002100afe326bc4c000000920000000d0000006861735f626567756e2e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e0646208402080300504b030414000000080000002100a120274948000000920000000c00000069646c655f666f722e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e060c0000504b03041400000008000000210048d9570456000000900000000b00000073657475702e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a263a0a269a3a0ab50a64032e061149c92886a8285d49062e2349390600504b030414000000080000002100668354b55f000000c80000001000000070726f63657373696e672e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e06060f270686867a06866940fa17121b26868b06a987c94d730200504b030414000000080000002100704d5dbc540000009200000013000000696e697469616c5f73657475702e302e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e1b0d0d7e0d0d4920b001027e49497e00504b030414000000080000002100d65ce7115b000000c80000001000000070726f63657373696e672e312e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e0686867a06064167080d628b41d9b8e82d4e986a1bea01504b03041400000008000000210008e98778500000009200000013000000696e697469616c5f73657475702e312e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e06111149200202062000d100504b030414000000080000002100ae0264795d000000c80000001000000070726f63657373696e672e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a06e9366a2aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae4032e0686867a06064167080d628b41d9e834480e1dc3d434d40300504b0304140000000800000021004e5689b14b0000009200000013000000696e697469616c5f73657475702e322e6e70799bec17ea1b10c9c850c650ad9e925a9c5ca46ea5a05e536aa8aea3a09e965f54529498179f5f94920a12774bcc294e058a17672416a402f91a86163a9a3a0ab50ae403ae28060610420200504b0102140314000000080000002100094a9d39c10200006d0900000b00000000000000000000008001000000006c6162656c732e6a736f6e504b0102140314000000080000002100110bb42068000000100100000700000000000000000000008001ea0200006475652e6e7079504b0102140314000000080000002100e13ec89f48000000920000000a00000000000000000000008001770300007765696768742e6e7079504b0102140314000000080000002100a120274948000000920000000b00000000000000000000008001e703000072656c656173652e6e7079504b0102140314000000080000002100a120274948000000920000000e000000000000000000000080015804000068656c645f756e74696c2e6e7079504b010214031400000008000000210091780eff53000000920000000800000000000000000000008001cc040000776169742e6e7079504b0102140314000000080000002100898a32f74d000000920000000d000000000000000000000080014505000063616e5f70617573652e6e7079504b0102140314000000080000002100f73044114b000000920000000f00000000000000000000008001bd05000077616974735f756e74696c2e6e7079504b0102140314000000080000002100afe326bc4c000000920000000d00000000000000000000008001350600006861735f626567756e2e6e7079504b0102140314000000080000002100a120274948000000920000000c00000000000000000000008001ac06000069646c655f666f722e6e7079504b010214031400000008000000210048d9570456000000900000000b000000000000000000000080011e07000073657475702e302e6e7079504b0102140314000000080000002100668354b55f000000c800000010000000000000000000000080019d07000070726f63657373696e672e302e6e7079504b0102140314000000080000002100704d5dbc540000009200000013000000000000000000000080012a080000696e697469616c5f73657475702e302e6e7079504b0102140314000000080000002100d65ce7115b000000c80000001000000000000000000000008001af08000070726f63657373696e672e312e6e7079504b010214031400000008000000210008e987785000000092000000130000000000000000000000800138090000696e697469616c5f73657475702e312e6e7079504b0102140314000000080000002100ae0264795d000000c80000001000000000000000000000008001b909000070726f63657373696e672e322e6e7079504b01021403140000000800000021004e5689b14b000000920000001300000000000000000000008001440a0000696e697469616c5f73657475702e322e6e7079504b05060000000011001100f4030000c00a00000a006368616e67656f766572');


INSERT INTO public.instances VALUES ('817fcf5365681a4789fc5624feea4366614081b1eaead8eb0d598dc6282baf85', NULL, 40, 1585, '2026-12-25 15:19:43.674423+00', false, NULL, NULL, NULL, '\x78018d56cb6ed340140de20d3f310b164522556c07428584dc86a74002a2425454419d6482add89e68c6ce63d720f503ba745714e5a188c73774ef2fe806f129a4637baeab628fb39a78cedc7beeb9e7da733067d8f3fbecf060dab56cfc738871afac28eb239b8da65d429ddf4f476d6ca321a1bd1621bd2925437674787aa7693013196e07b54dc3fd82c90053e4590e66c8729163b9be8759b07c468983769147664dd3f2f0ece580d0f17c07db36194e9f533c9e6ed93e5e3670079191d5c1b32ddb68f77ed56d6c503430a86b313388ce1e9743bd5ae2bf50df48168f93c5e67ebcb59d3c79922c3e445b41943dd4e30d49c0c6093f1fea22f2479d3f0962fea1fe6a3f86a4220ab448ff2e4109ae9ff8b152c015087501f85f3c51f25b3d4e266adffbcb9f045cc3507f9f0072e3894d11b8751285812e84fa5e126b37da0cf51d0e2a5d4c7326a3e0964814f531e7d445f144e4b3809d6f3c5d70de0929a94446518fe8d776c254b42256e6b8bc707da785293bba74f9cad56bd76fdcbc757bc64c8cbd1f75e162b6207dcf222e9b2cdac4f69dd562de351ccb1ecfebc4263e9d33cf58997bf2fdb53259f429e9f86d8f77724e686715fc4f696dd17c5356ab95fb5f93fdc87a4b32743ff3790b238ea5528c540412ba908d56053a1a8d6ca456185915c8020c948a404b18285099440305b8462f852cb11490359ec4ecfa1f089e52684d4023f366077d2890d2a01b025a44d5545ff97b30938202dd92e90f6425faab857baa024feefb4c9a2ad03c3fc8d927a0b792c25490566217f0804401a56848154c9d9f5b85dcf94a69207e3e5049d9947f52b3a584792a2a7e2a76beffd4c2aed280457e611a745e02049612608a647e395550bfc0986ad07d8947351894822dd0c03012b36a6056d95b488331cc26cc7cc731e8f8f445b582a2efd83d54adadd7908948975fff107191826ccbc58fe29b9e41316af82eff87d65697bebba9cbdf3f80ff575b', false);
INSERT INTO public.instances VALUES ('b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'paper-n7-range2-seed0', 7, 996, '2026-12-25 15:19:50.635621+00', false, NULL, NULL, NULL, NULL, false);
INSERT INTO public.instances VALUES ('29ad638163b885d7a13ef3d94556d67429bb0c0439ffdeef5c46518e94c9c396', NULL, 7, 1076, '2026-12-25 15:19:58.48063+00', false, NULL, NULL, NULL, NULL, false);
INSERT INTO public.instances VALUES ('30607acdbd59ffe4239bc58c75412ae9a78fbcc8ad278ad26e2177a3393f6922', 'paper-n160-range2-seed0', 160, 17803, '2026-12-25 15:20:07.127912+00', false, NULL, NULL, NULL, NULL, false);
INSERT INTO public.instances VALUES ('1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 'paper-n6-range1-seed61001', 6, 979, '2026-12-25 15:20:13.412935+00', false, NULL, NULL, NULL, NULL, false);
INSERT INTO public.instances VALUES ('554534214c7f29c70493067b3a868bf3dcef116d40fd93b32979714a01e1863c', NULL, 120, 4218, '2026-12-25 15:20:23.758357+00', true, NULL, NULL, NULL, '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d457921341241f0163959a76b75d75e6c6f432424d49ba008445a82041844bad7a408b582870a24a44abc20f517f052f567f0c8d8e3f5997abcdb395a22c7dab5c79fcf9cef3bdf8c777c7d1cb971af1bddb836dcf6daee9dad96e39f77838b6e181ddf8a2e0eb783b0f3c77beb6797ebc7b4c8ed3aa113bb4d6d7357db0a3a1d271a86c14e94249355cfefc56e347a9f9d0e0fdf763b81ef34ddd1a96eb7ed0ed75c271c9f0b53e0d12adb07e3332d370c770f4fbb6e1c06413c5e0f3a4e1cfc7caacdae6b6a1daf7d21e150b7489ff2cdea53be91bece3ea4fba4b851df208fb56497648dd39656c2c3e81b16dbd266568e9081e4505990bc093bcb5a659766301c8c247917fa668a939e11d078489424bc837dcb4a379370c43cb63ca424ef7ebf96354adb651bcd82cbee6690a4484ebf61f5eb56bf46d2cd669710d69e77c3b2923c75698bf41cdfb316ecce29126b6792444cec116374d36b365d7fa05332efff1699f8bdce265342f2d4d3cf3cfbdcf32fbcf8d2cbaf1ce52a08c25bc746a91aa6d239cabea88b66ffde5a18347b5bb1f6ea9613b991e6f85a2be885af8dd6de5cd7f46c4f476fb59d28dae76218340819b2a0c9c17ec1fca066b163243dc6691ed8840ceaecdf22643f63353d72907dcd192c9a98ac0927ec203b967ecfc949db1f0cd2030511070703236dc0c5caaf480f88d94d2fcbeef7a4d44d826eec057e7469b215b47b1d3fba32de7698f07727795626a1db76595e6ebf13c4daa6cb5873c73bae77be151fae855e107af1eedd0f7b8e1fb30f1b2dd7697afef9d1993491a36e9b1dbe32f49d8e7b783a88e3363b35bddfe571d4f2b6e3e8e66fab81bf7c36f434629f20649952b6ff3dcbf6c9e9199d1467a651defc350feb248475878775721ad66dee21cd0d27fe93126a2feb74995aebba75829213941e27f5c6eb24851e4771aa9f2b9cf04b932ed703279bf35f3e9805581ce4ce12844da6d1874b1f4dde3db76cea44bf3a45caf93e9ce6e9c1caee52f67714ecf81b99f13de0079696863ddf8b7902731c5ae070650930e17d75180360b83b4234d7f9cd95a23167c37cbfa71e8d55c04c4d18c2e93d52c7b10b9cdcf301e6ebcfd4616a058cccd525a28e532f700a6710e8fa6a451da9f17f21e9a44092f4f3e55de5807441cedc79848e5d5d53c7013957a568afa58e048a9649fb4253c79923e91f11091224cd271942823eedaa870392ce7c4540f964451d4550b44417c27d7450743ee008f1200a950a2acce65e028c97f56a49c57e28a8900f9802cce5fbcad9a12042a9263ed6d4614081e2e02bc48428300a322cf38e290af00db928ae3d52efda3c35238a8b829a178b679e9e11f6630802ca9e0a04b210656108022acb1991650304b4880e8dd9d241cc100ca05c0a06a14003189f51143788b20c0da0bd6ab4d8571f770c30b22a2444074db0b272a1220678131434234d887987090290a641c907cad936410155394298990922a842421888090a905489180f29d0bf980f81bf4ae12086430334248713ac28336608e19467f588f9af39c71511e66aceb133c43386095c150fbd824d2358b720cd525d20fa65417a64b630384fac7984815890ecaa2c21664396e01ee53111311bb2c03da4b919a2e02db00e39d988d2b0a034aaf28318186d5051d9f01143993d4f4488eab041448b38903d5f3e8822b3413e32610819da407c1561988860cc9831b622acda063792bb87c1013d96558418586bf35484489109d1482a4288da824ccbc9413cd7594292f31fe5e1871cc444c8060f92e341a4a706252fe37cbea73c3ed7a058651cc4f3460daa7586a2110e52838295b847fc5051835c4b3037fe554f11486846d71083620d7424c584a10daa43a60d616975a15a25592318ab838caaa6d388995e1d845485f4dddfcabcd5e7db35627cad8302a459da4f2bea01016912f788495a034a5f824118750328933a85786c6d005f33aa03310435a0f0e55fdd116ed400ea67048598a7d59e0886291481bcf2f3d0b775752941a2ca633562265b0783acaa354cd50ab656ee16c2b11b604792b43132827ec9ee88a934a1eecbcf1d985e4172ca6421468ec61cf7502f7bb6285cacb6c8b951cf3115560fabb4f3cd23552db3954f88485a09c044044e54353d57af784aa0ba246bfc4153ef18c8706117a2045c68d17c83aa659355973525206b294beabf565222e8ba6c1d0818611551d6b5facc8a0acb8852af303082a8a5c53684147510b5dc2d75aba73a487a861631b906614b36adbeb8407590b4bc74a7fe2c447541d09281607040d08be51a142de320f2232e49962b43498abf4c1f5137847736a21e7b1f2ddcfde72c7b4148e3af841cd374aa6b2d2dd8d67682f08216f89aa1b19761dce80d2df63ae92b47a1ab65efcc687fddd31e7b0be93f22a63222', false);
INSERT INTO public.instances VALUES ('22c3938817bf2a5719db5011daf43bbf9668233782abc46c18b7f9dac82f83ec', NULL, 122, 4483, '2026-12-25 15:20:28.289163+00', true, NULL, NULL, '8691f8e21fbdb8da12541e20f5431c01e4bdb831b487f1cbcb16a69392d17818', '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d49e081d2a84d81b7c8c93a5dabbbf6627b1b0521a1de044520da12246041a47b4d8a502b78a84042aad417a4fe025e507f068f8c3d5e9fa9c7bb9da3257256bbe3f1e733e77ce73b331e5f1b456edc694737ae0eb6bca67b67b3e1f8e7dce0821b468737a30b83ad206cfd71766d65b17a488bdcb6133ab15bd73676b4cda0d572a241186c47ddeef8a4e77762371abecf4e87fbefb8adc077eaeef058bbdd7407abae138e4e8509f0f024fb0c46271a6e18eeec1f77dd380c8278b416b49c38f8f958935d57d75a5ef37c9743dd223dca0fab47f9417a3afb927c76f31bf50cf2584f7649da39e96975b9193dc36247d2cdca1052900c2a359277616759aff4d2148683916e36849e99e0246704346e12255d3ec09e652587493862665b6652371b7eaf92764afaa5074d8d4bef66906eee9c5ecdea55ad5e852487cd2e21ac3f1f86657533d7253d9273fc93f560774e90583f937445c71eb0886e78f5baebf7754a66fddf2263bfd3da604ce83ef5f433cf3ef7fc0b2fbef4f22b07190b82f0d6a161c28609750ed21feaa4d9bdb71a06f5ce66acbdbae9446ea439bed6083ae16bc3d5e5354d4f3fe9f0ada61345bb9c0cfd1a21036634d9dbcd23dfaf58ac8d246d3ccc7d9b907e95fd5b84eca6514d5af6d29f5904f32e26ebc203b697b625bfb3e024fdf7fa49431e88bdbdbe9174e064e557240da27793cbd2fb3dc975e3a01d7b811f5d1c6f06cd4ecb8f2e8fb61c46fc9d71e69571e8365de697dbef06b1b6e1b2a8b9a36dd73bd788f757432f08bd78e7ee871dc78fd997f586ebd43dffdcf044e2c861bbc99a2f0f7ca7e5ee1f0fe2b8c94e4dee77691435bcad38baf9dbc9c05f5c093d8dd8470859a4947dfe9e7afbe8e48c4ef233132b6ffe9a997514ccbac3cd3a3a31eb36d790faba13ff4909b51775ba48ad35dd3a42c9114a0f936aed7592408fa238e1cf651ef08be336e7030f368f7fb13135306fe4ca128475c6d17f163e1a9f39b568ea44bf3241cae2bd3ff1d3c3a59d85f4ef20d8f6d753e17bc81b1616061ddf8bb903331c9ae370660930e17d75180360b83a8235d7f8cd95ac31a7c37c7f5ddd1a2b8799883098d379a48e63e73899e603ccd79fa9c3547218395617893a4e35c7c9954108d7574bea48b5ff0b49273992c49f2fef2a1ba40b74e6ca230ceccaaa3a0ed0b9cc45d71bea48c06839685f68ea383328fd23c24102a5f9244370d0a76d757380d2a9ae08289f2ca9a3088c96c285501f1d189d151cc11e44a2528185e9dc4b80f1d2512da8c80f0516f28229c05cbaafec1d0a249472e2634d1d061828165fc126448251a06131ee98a400dd9093e2ea23f5a1cd623322b928b0793e7b66f119213f8640a0745520040b91168640a0229d115e368040f3f0d0984e1dc40cc180904bc620186840c4a724c50da24c4303c25e562d76d5eb8e014256868418a00952564c54448137814153dc849877984000691ad4fd40d9db2630a0cc47083133810465480801318101122b11f59042f8e7d321d057c91c4439348043b239c19272c40cc19ce2ac1e31ff3567a822425ccd19728658639810ab7cd12bc83422ea16b859ca0bc4b82c708f1c2d0cce13731e21201638bbcc4b88d99025a847b12622664316a88734374324bc05d2213b1b911a16a446997f1085d1061615051f51caec59244264870d249a4781ecd9f44124990df4910386a0a10d812f0b18c622a819536a2b42aa6d50237978181ce063914588c25a99c522848b4cb046621182d416785a760e625d67094ece1ecac3831cc444c8060d92ed41b8a702292fe37c7e5db93e572059651cc47aa302d93a85d10805a940c24ab1473ca8a880af25981bffaabb082834656888a258011e493661c206d921870d216955215b255a232256051a954da71133bd2a10a90ce9bbbf94e3569d2dd788fa5a050648b3b49f96d40d82a049b1474cd26a90fa120c42a86b1032695088656b0de235253b1025a806892f3f7547a8510d423fc528c43cadf244304ca208c12bae87beadaa53091c55acd588996c1504b22cd730592bc85a715808c5ae811c49d4c6d008c625ab2326d384bc2fae3b30a302e7148385a81cb519eaa19ef66c5338df6d917da3ee632aec1e9671e79b47aa5c663b9f6091b41380b10894a86c7aae9ef194407649d2f883a63e30a0e1dc2a4409a8d0bcfe0656cb22ab4e6b4a80d69297d49f565222f0ba281d0818611751e6b5facc8a0adb88d2a8303002a9a5cd3604157520b53c2c75a9a73a507a0a1731be06624b32adbeb94075a0b4bc75a7be16a2ba40684940303840e8f97c0d8c967110fe11b7248b99a144c5c1e9b367decec5557ae6a5b64e38f5def2e937cf2e034cb1122a4da47f99ac96d785d747a20e7b352edcf97b45a754e36fa71cd292ef0d2dd8d2b683f0bc16f89aa1b1f772dce80d2df65ac9db4fa1aba5afef680fee698fbd10f51f3b7865cc', false);
INSERT INTO public.instances VALUES ('11dd395a932f0cf1834f632b1d3e3c4b49d396b57f8caded17befcd4b1df8e16', 'Erased instance 1d0f7b78052e', 5, 0, '2026-12-25 15:20:30.329428+00', false, '2026-12-25 15:20:32.135355+00', 'planner', NULL, NULL, false);
INSERT INTO public.instances VALUES ('56b5d4f249641a7b667f33f4b3f31e55965b0ba3ea56d2a211e41c361218afe0', NULL, 122, 4501, '2026-12-25 15:20:34.418068+00', true, NULL, NULL, '8691f8e21fbdb8da12541e20f5431c01e4bdb831b487f1cbcb16a69392d17818', '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d49e081d2a84d81b7c8c93a5dabbbf6627b1b0521a1de044520da12246041a47b4d8a502b78a84042aad417a4fe025e507f068f8c3d5e9fa9c7bb9da3257256bbe3f1e733e77ce73b331e5f1b456edc694737ae0eb6bca67b67b3e1f8e7dce0821b468737a30b83ad206cfd71766d65b17a488bdcb6133ab15bd73676b4cda0d572a241186c47ddeef8a4e77762371abecf4e87fbefb8adc077eaeef058bbdd7407abae138e4e8509f0f024fb0c46271a6e18eeec1f77dd380c8278b416b49c38f8f958935d57d75a5ef37c9743dd223dca0fab47f9417a3afb927c76f31bf50cf2584f7649da39e96975b9193dc36247d2cdca1052900c2a359277616759aff4d2148683916e36849e99e0246704346e12255d3ec09e652587493862665b6652371b7eaf92764afaa5074d8d4bef66906eee9c5ecdea55ad5e852487cd2e21ac3f1f86657533d7253d9273fc93f560774e90583f937445c71eb0886e78f5baebf7754a66fddf2263bfd3da604ce83ef5f433cf3ef7fc0b2fbef4f22b07190b82f0d6a161c28609750ed21feaa4d9bdb71a06f5ce66acbdbae9446ea439bed6083ae16bc3d5e5354d4f3fe9f0ada61345bb9c0cfd1a21036634d9dbcd23dfaf58ac8d246d3ccc7d9b907e95fd5b84eca6514d5af6d29f5904f32e26ebc203b697b625bfb3e024fdf7fa49431e88bdbdbe9174e064e557240da27793cbd2fb3dc975e3a01d7b811f5d1c6f06cd4ecb8f2e8fb61c46fc9d71e69571e8365de697dbef06b1b6e1b2a8b9a36dd73bd788f757432f08bd78e7ee871dc78fd997f586ebd43dffdcf044e2c861bbc99a2f0f7ca7e5ee1f0fe2b8c94e4dee77691435bcad38baf9dbc9c05f5c093d8dd8470859a4947dfe9e7afbe8e48c4ef233132b6ffe9a997514ccbac3cd3a3a31eb36d790faba13ff4909b51775ba48ad35dd3a42c9114a0f936aed7592408fa238e1cf651ef08be336e7030f368f7fb13135306fe4ca128475c6d17f163e1a9f39b568ea44bf3241cae2bd3ff1d3c3a59d85f4ef20d8f6d753e17bc81b1616061ddf8bb903331c9ae370660930e17d75180360b83a8235d7f8cd95ac31a7c37c7f5ddd1a2b8799883098d379a48e63e73899e603ccd79fa9c3547218395617893a4e35c7c9954108d7574bea48b5ff0b49273992c49f2fef2a1ba40b74e6ca230ceccaaa3a0ed0b9cc45d71bea48c06839685f68ea383328fd23c24102a5f9244370d0a76d757380d2a9ae08289f2ca9a3088c96c285501f1d189d151cc11e44a2528185e9dc4b80f1d2512da8c80f0516f28229c05cbaafec1d0a249472e2634d1d061828165fc126448251a06131ee98a400dd9093e2ea23f5a1cd623322b928b0793e7b66f119213f8640a0745520040b91168640a0229d115e368040f3f0d0984e1dc40cc180904bc620186840c4a724c50da24c4303c25e562d76d5eb8e014256868418a00952564c54448137814153dc849877984000691ad4fd40d9db2630a0cc47083133810465480801318101122b11f59042f8e7d321d057c91c4439348043b239c19272c40cc19ce2ac1e31ff3567a822425ccd19728658639810ab7cd12bc83422ea16b859ca0bc4b82c708f1c2d0cce13731e21201638bbcc4b88d99025a847b12622664316a88734374324bc05d2213b1b911a16a446997f1085d1061615051f51caec59244264870d249a4781ecd9f44124990df4910386a0a10d812f0b18c622a819536a2b42aa6d50237978181ce063914588c25a99c522848b4cb046621182d416785a760e625d67094ece1ecac3831cc444c8060d92ed41b8a702292fe37c7e5db93e572059651cc47aa302d93a85d10805a940c24ab1473ca8a880af25981bffaabb082834656888a258011e493661c206d921870d216955215b255a232256051a954da71133bd2a10a90ce9bbbf94e3569d2dd788fa5a050648b3b49f96d40d82a049b1474cd26a90fa120c42a86b1032695088656b0de235253b1025a806892f3f7547a8510d423fc528c43cadf244304ca208c12bae87beadaa53091c55acd588996c1504b22cd730592bc85a715808c5ae811c49d4c6d008c625ab2326d384bc2fae3b30a302e7148385a81cb519eaa19ef66c5338df6d917da3ee632aec1e9671e79b47aa5c663b9f6091b41380b10894a86c7aae9ef194407649d2f883a63e30a0e1dc2a4409a8d0bcfe0656cb22ab4e6b4a80d69297d49f565222f0ba281d0818611751e6b5facc8a0adb88d2a8303002a9a5cd3604157520b53c2c75a9a73a507a0a1731be06624b32adbeb94075a0b4bc75a7be16a2ba40684940303840e8f97c0d8c967110fe11b7248b99a144c5c1e9b367decec5557ae6a5b64e38f5def2e937cf2e034cb1122a4da47f99ac96d785d747a20e7b352edcf97b45a754e36fa71cd292ef0d2dd8d2b683f0bc16f89aa1b1f772dce80d2df65ac9db4fa1aba5afef680fee698fbd10f51f3b7865cc', false);
INSERT INTO public.instances VALUES ('1dad55eeeb19e9e9fc3debc27042a9c79c808ba011c96d4bbb552a75d01036b3', NULL, 36, 3917, '2026-12-25 15:20:38.666924+00', true, NULL, NULL, NULL, '\x780195564d6fd33018def8fa1d3e7000b16e4ebaa4ed502e4cea0506481be25879a9bb5a4bec284e56f50868bbf740ef8bd2641d03241017247e01bf800bbf05bb6d8a73e89c569615c5cffbbc7e5ebf4f9df38ce3280ef8e83ced110f7f75fb889e60768643beedf2b3b4c742ffe79ba376adb905380e508822dc05c743e032df473c0dd9808fc7f901a17184f9f5011a324a11e1387f8e23b71f0757cf50788cdd1867fb7de27964728822341c2bc84b98985631e0b8084c762db162882117c74b9ec482491dcaa5d9fb056d62431190d4658c40cfb3242db81c9730a7b17f2c748d37efdcbd77ffc174218785975b390b22c2287f97bbcc8b7dca2fb21ef28937cc5f87ac1bbb51ca231ca48772f208c5e90b39458c794bc00091e8f3be7843e80978e413fa7812a098e3ab970ccc1e26818768f421a5c8c7d9218a5dcc8bb41719ef935ec447df0f18adb54302a0bd0761cd688a79e28678c03773ca3af269941d217a0acc4f327bc76501c17c74f3bfee8e79e57a1851b18dd18fb6a8380e1d1b8afd002c0e75089afd42e3c7a914e548515329ca91a26e24adb350fd4d8a724aa2beccb43885a8eb79bf743b28fa6542d3ae1966cdb48e0c6bcf847b757bdb6c359e402854642cec8adaffdd78387dfbaad680c68e01dfe7c1bcbac5914fd9807666fdf87b63f12bd0e61a6853e5561a6d25bdb9a3d05709a8ab19161db892bdaeb2ebc0bb2a7395adecaaec5502ac753358eb66b0d50c7327ae2c8ead926bb00d95b78ad4864a5e25a0a966d0766553a5d7a25b2ab746694b65be1d6b409577f92fb9aae002aef4ba1e5ef26985121a86ca5f25a0e456fd864a5ed5c34b4eadb29d925bab04aceb58635dc71a25c7eafa4ca09503d6a24b5ed597b364573dbce458ed5e4a76d5a24b5ead725025bbde1e90f3587cdd84c33ffb4613cc6f2e206ed0ba0de495c9b740036e9ba00f580f0c58780a985803f20ee54f41447ccc010a31587c14fd0369875ae3', false);
INSERT INTO public.instances VALUES ('deb6fb0f97858b36e57c14141328e432b499cd46bde850c05d783ad245ed02db', NULL, 28, 4017, '2026-12-25 15:20:41.569608+00', true, NULL, NULL, '57b71f3e5226985b5a35638f639ecc6c0adb34d24ca3010b49e2421d5aed9a05', '\x7801ad56cf8bdb46144edab47f450f3a26244e46f2daeb5d300d0dec25d9b6b05b728b194be358ad342366a418e7966c1272f5a186f6b6ae2cad373f5a5a9a42a0d06bd93f21507aeadfd1791a8d566a9d954d228410d29befbdef7befcd9ba78920611488c9e378e07ae4477b88e95dc2ee112eaedae25e3c60dc7ffdd5fe4ea373c51024c01c87c431fa63c366be8f45ccd9484ca7e9ae4ba39088e35d3c6694625790f42609ed61141c7d86799fd811496e0c5dcf73e77b38c4e369c9f210cdac96bed1542f9c6db4e41f53def0735ae0cc5a68d644f02bfb9ec3ceda482e9835618db4565e665ba8b80f514a23bf2f794dcf7ff0e1858f3e5ee474183fbc92b2207419150f529b79914fc59364807dd71ba75f72e64476188b9004f11e3c3c9792f8163c42c6bcc26084ddf0c50df9c5a5778d8bbe4b2fcd031c0972f43933b29779e0611a1ec414fb24d9c3914d8476fb24114377108ac92fbb8c3676b86ba0f636420db3239f739b9391389f52d683b749b28fe93786f50cbcf76c16b8444c9e9feadeb58e6c8f602ac398fcba231527bcdb46321e83c8a48e8dce5073fc7601a4ba406a01a4ba40ea39c07673d63f03a96e85d4cb8c4b57933a56f5e2f470f8bb85ac76c3b41a566bdf6c6d5b68bbd9be6a6d6d5e4648b248898703419c93ebf7af9f832b11a12c257190a8181fa681523acfe70f5fb3fee2f6178d4dd4bc6621c5d97ca08d4ad593cb51acd7e5730ad0b966a245441dc27b233c7e983b9cfc17ddcabf8079c2b834177f9dfb44595932868325ce176c447b59039d64a4e4e3554421d19438bd801387c8340bc6450e6e412c05ad471a3227bd04ee580c31273d8f0cc2934ffffc0eaeefcf76d12c5c6cbcafa8370ac8967c2ba42e656149e48a664bc6b0d68276d9836ae3b782b7cbe035b69bef4b8ccd420ca894a22a74dd2d09b692c37fdef8afdef8bf29753a6502672028ebad35a4d92a239f2d8d89cab8c53ebb84481686342fa5b4dedc2ca3af5032a659c65f650134555163f5014133af610efd5498af120e6c586b2d80f65a73c19a1e2a6d5b576766a5676bad2b0d5baf7ea567ebcda1db0a6d6a6381265fc53ab13d2687d153d55750708fb3791489d86194a402bb4eaf3f8e6127d77bb4769e1d00f221322772acc89916fc9d6dffaa3fa0a935dcc2c6d42672083b05a63c60391ab3544e15583c08095723c3ccc6573632400b0dfcf638ff87999d174c1dea1d35a81473e89c7746e47f9c924750cbef8c981f11b49c267a9467675d3915759de55522ab66591db5b474fd3251d816ea89e6835d25b78a267eca64fb17e9de4e1a', false);
INSERT INTO public.instances VALUES ('4c40a72b1db3f34272357c3572e69f770007af7d7f8e694b887fb44901e628f1', NULL, 18, 3796, '2026-12-25 15:20:44.027738+00', true, NULL, NULL, 'adb40db0c25458344951e0ff3dcad6795ad31bd3d349db6bf3168a44f57cca0e', '\x7801ad964d6fe34418c7b3bc7d003e818f8bd874c74e93a695222a56ea852dacd4226e84893dd9189c196bc6de28ec85ddee567bcd81d03d36387653961781e08084c4bd178e9c101277f80acc783c93f1b624295dcb8a2c7be637fffff33cf34c9ea40c4571c8468f93ae1fa06fdd1ec47711b987285b73d9bda44b68ffe7f7f777aacd1b164321a430429ed5195a2ee9f7214b2819b0f138dbf5711c2176ba0b870463e83394bd8322b71787276f43da416e8cd25b3d3f08fce91e8ce0706c8c3c0613a7ae6e30561327eb75fec5e6b7f838d69c491d4c6a407ccadf17d84903f009939a98c347cb55269b40dfc720c371bfc37d8dafbdf4f22bafbe362bec107a7c232361e413cc1e642e09e23e66876917f6fd6098dda1c48bdd2861110a933df113f81825b7c54f4448a0070ca01f7d7d8bbff1f15deb7adfc76f4c43183374f22eb1f2876918401c1d2418f651ba07631731b5ec61ca7a7e3762a31f7609aeee50df028d2d00aa7693ff4e5d8a06ec5a86495b3c8dd27d883fb19cafc4ea6d97843e62a367f3b8b79c133740107319a31f7778c4116d3500d763219ed4a1d5ec298f9fcf84a996303513a65ac2d433816d15aebf17a65a2553dfe45e5acad4a9ac17af0da35f1ce034aab65375eafb767dcb015bb5c69ab3b9f12600dc4586021832e49d6d3fbd531157ca225e4aec20951a0fb250465aa5ffcb8f4967f6c17bd50dd0bce900a32edb01ea4667db6b39a522a3613f54d38dbad2047bfda60d8ab0e981b242f418d0e0636631f6106d0fe050c91acd25142bc93726b218230029a11cc0fea8bc2ee7ad73e9da99216d4606b89d6fbc3369a352f929c6a24030f2da21451ee2e5c10865055c389048b18c464a1317d04e590f522443f5d6dff9f58f9aef80e78270c1fcb96dbd964acc05a3176b6f6aed9bfc69d5b53779e8561c6b0393ab1bc50542735b7cb8815e3edcb91cddb91cbd66d2179788545f33f9ab4c10b5a3b3b87842a96cfeaae5975c5554b24ec762889c50e713f4aaffb776ec3ad72e79a2eeb580e5496b987a970fdf78216a37b8c6d40d08ef73ba05d89cfc386f76314b3c8251c6a0efb53bc3446c77d5b65480f2d3a5688953c4bb116f98e19f798f906110cd50e1662ec42ee21dded34c7e7a7b8a6964a98485dd08d1a28dcdf7a6d0aec0ffadf31c333f8c6c25f543d9cd72a940ec9b2b13e9af73f34054f295899f6ecf89b6f0ffa8c8ce65c329ad4baff64acaca5996e7b80a5dc7342a9ac272a3c55f1f99dc328d7d37370944c7b8244d1eca4adb7d60d0447f5b4e3b572865e2c323832836df95898fae1b44d17cae4cfcc29a13edd5b6f112d74fcb1a57c9f1396279c33df9a8a4f105108f0c22ffebb50a7151593ff8cd10b85a8f59843bfcccc089c361799617e18e7ecf71ff020b6dfdcb', false);


INSERT INTO public.plant_files VALUES ('Bottling', 'setups', 'changeovers.csv', '\x4d696e757465732c57617465722c4c656d6f6e6164652c4170706c652c506561722c4f72616e67652c4d616e676f2c4368657272792c42656574726f6f742c546f6d61746f2c416c6d6f6e64206d696c6b0a57617465722c302c32302c32302c32352c32352c32352c32302c31352c32302c31350a4c656d6f6e6164652c33302c302c32302c32302c32352c32302c32352c32352c31352c32350a4170706c652c33352c33352c302c32352c31352c32302c32302c31352c32302c31350a506561722c33352c33352c31352c302c31352c32352c32352c32302c32352c32300a4f72616e67652c34352c33352c32352c33352c302c32352c31352c31352c32302c32300a4d616e676f2c35352c35352c34302c33352c33352c302c32302c32352c32352c31350a4368657272792c37352c35352c35352c34352c34352c32352c302c32302c32352c33300a42656574726f6f742c39352c38352c37302c37302c36352c35302c34352c302c32352c35350a546f6d61746f2c38352c36352c35352c36352c35302c34302c33302c32352c302c34300a416c6d6f6e64206d696c6b2c666f7262696464656e2c3132302c3132302c3132302c3132302c3132302c3132302c3132302c3132302c300a');
INSERT INTO public.plant_files VALUES ('Bottling', 'rates', 'rates.csv', '\x50726f647563742028636173657320616e20686f7572292c50455420312c50455420322c476c6173730a57617465722c3930302c313230302c0a4c656d6f6e6164652c3735302c313030302c0a4170706c652c3630302c3830302c3530300a506561722c3630302c2c3530300a4f72616e67652c3630302c3830302c3430300a4d616e676f2c2c3630302c3430300a4368657272792c3530302c2c3430300a42656574726f6f742c2c2c3330300a546f6d61746f2c2c3630302c3330300a416c6d6f6e64206d696c6b2c3530302c3630302c0a');
INSERT INTO public.plant_files VALUES ('Sauces', 'setups', 'changeovers.csv', '\x4d696e757465732c4d61796f6e6e616973652c4b6574636875702c42617262656375652c4368696c6c692c53617461790a4d61796f6e6e616973652c302c32352c32352c32352c32300a4b6574636875702c34352c302c31302c31352c32350a42617262656375652c35302c33302c302c31352c32350a4368696c6c692c36302c34352c33352c302c32350a53617461792c39302c39302c39302c39302c300a');


INSERT INTO public.plants VALUES ('Bottling', '{"shifts": ["Mon-Fri 06:00-22:00", "Glass=Mon-Fri 10:00-22:00"], "columns": ["release=Not before", "weight=Priority"]}', 'weighted_lateness, total_setup', 'planner', '2026-12-25 15:20:22.089115+00');
INSERT INTO public.plants VALUES ('Sauces', '{"shifts": ["Mon-Fri 06:00-18:00"], "crews": 1, "no_crew": ["Tank 2"], "tool_copies": ["Mayonnaise=2"], "cleaning": ["Filler=60min every 8h"], "columns": ["step=Step", "line=Line", "tool=Product", "wait=Cooling (min)", "pause=No pause"]}', 'weighted_lateness, total_setup', 'planner', '2026-12-25 15:20:36.297745+00');


INSERT INTO public.results VALUES (1, 0, '{"L1": ["WO-2405", "WO-2401", "WO-2402", "WO-2403", "WO-2404", "WO-2410", "WO-2411", "WO-2413", "WO-2415", "WO-2406", "WO-2407", "WO-2408", "WO-2409", "WO-2412", "WO-2414", "WO-2418", "WO-2420", "WO-2422", "WO-2424", "WO-2425", "WO-2429", "WO-2416", "WO-2419", "WO-2421", "WO-2426", "WO-2430", "WO-2417", "WO-2423", "WO-2427", "WO-2428", "WO-2433", "WO-2435", "WO-2437", "WO-2438", "WO-2440", "WO-2431", "WO-2432", "WO-2436", "WO-2439", "WO-2434"]}', '{"total_completion": 103125.0, "max_earliness": 950.0, "makespan": 5065.0, "total_setup": 2205.0, "late_jobs": 5, "max_lateness": 175.0, "total_lateness": 330.0, "weighted_lateness": 330.0, "weighted_completion": 103125.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (2, 0, '{"L1": ["WO-2426", "WO-2430", "WO-2437", "WO-2433", "WO-2422", "WO-2435", "WO-2429", "WO-2413", "WO-2438", "WO-2407", "WO-2427", "WO-2415", "WO-2439", "WO-2406", "WO-2428", "WO-2418", "WO-2416", "WO-2402", "WO-2403", "WO-2425", "WO-2414", "WO-2410", "WO-2420", "WO-2417", "WO-2431", "WO-2423", "WO-2424", "WO-2432", "WO-2401", "WO-2409", "WO-2404", "WO-2440", "WO-2421", "WO-2419", "WO-2408", "WO-2405", "WO-2411", "WO-2436", "WO-2434", "WO-2412"]}', '{"total_completion": 55960.0, "max_earliness": 4295.0, "makespan": 3420.0, "total_setup": 560.0, "late_jobs": 8, "max_lateness": 2325.0, "total_lateness": 8055.0, "weighted_lateness": 8055.0, "weighted_completion": 55960.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (3, 0, '{"L1": ["WO-2426", "WO-2430", "WO-2437", "WO-2433", "WO-2422", "WO-2435", "WO-2429", "WO-2413", "WO-2438", "WO-2407", "WO-2427", "WO-2415", "WO-2439", "WO-2406", "WO-2428", "WO-2418", "WO-2416", "WO-2402", "WO-2403", "WO-2425", "WO-2414", "WO-2410", "WO-2420", "WO-2417", "WO-2431", "WO-2423", "WO-2424", "WO-2432", "WO-2401", "WO-2409", "WO-2404", "WO-2440", "WO-2421", "WO-2419", "WO-2408", "WO-2405", "WO-2411", "WO-2436", "WO-2434", "WO-2412"]}', '{"total_completion": 55960.0, "max_earliness": 4295.0, "makespan": 3420.0, "total_setup": 560.0, "late_jobs": 8, "max_lateness": 2325.0, "total_lateness": 8055.0, "weighted_lateness": 8055.0, "weighted_completion": 55960.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 0, '{"L1": ["J7", "J1", "J2", "J6", "J3", "J5", "J4"]}', '{"total_completion": 3545.0, "max_earliness": 178.0, "makespan": 924.0, "total_setup": 43.0, "late_jobs": 3, "max_lateness": 585.0, "total_lateness": 884.0, "weighted_lateness": 884.0, "weighted_completion": 3545.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 1, '{"L1": ["J1", "J2", "J7", "J6", "J3", "J5", "J4"]}', '{"total_completion": 3505.0, "max_earliness": 256.0, "makespan": 913.0, "total_setup": 32.0, "late_jobs": 4, "max_lateness": 574.0, "total_lateness": 933.0, "weighted_lateness": 933.0, "weighted_completion": 3505.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 2, '{"L1": ["J1", "J7", "J5", "J6", "J2", "J3", "J4"]}', '{"total_completion": 3616.0, "max_earliness": 151.0, "makespan": 920.0, "total_setup": 39.0, "late_jobs": 3, "max_lateness": 581.0, "total_lateness": 851.0, "weighted_lateness": 851.0, "weighted_completion": 3616.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 3, '{"L1": ["J1", "J7", "J2", "J6", "J3", "J5", "J4"]}', '{"total_completion": 3611.0, "max_earliness": 163.0, "makespan": 933.0, "total_setup": 52.0, "late_jobs": 3, "max_lateness": 594.0, "total_lateness": 911.0, "weighted_lateness": 911.0, "weighted_completion": 3611.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 4, '{"L1": ["J1", "J7", "J4", "J6", "J2", "J3", "J5"]}', '{"total_completion": 3633.0, "max_earliness": 143.0, "makespan": 904.0, "total_setup": 23.0, "late_jobs": 4, "max_lateness": 417.0, "total_lateness": 794.0, "weighted_lateness": 794.0, "weighted_completion": 3633.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 5, '{"L1": ["J2", "J7", "J6", "J3", "J5", "J1", "J4"]}', '{"total_completion": 3376.0, "max_earliness": 401.0, "makespan": 908.0, "total_setup": 27.0, "late_jobs": 3, "max_lateness": 569.0, "total_lateness": 1151.0, "weighted_lateness": 1151.0, "weighted_completion": 3376.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 6, '{"L1": ["J7", "J5", "J6", "J2", "J3", "J1", "J4"]}', '{"total_completion": 3482.0, "max_earliness": 300.0, "makespan": 919.0, "total_setup": 38.0, "late_jobs": 3, "max_lateness": 580.0, "total_lateness": 1078.0, "weighted_lateness": 1078.0, "weighted_completion": 3482.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 7, '{"L1": ["J7", "J2", "J6", "J3", "J5", "J1", "J4"]}', '{"total_completion": 3474.0, "max_earliness": 312.0, "makespan": 924.0, "total_setup": 43.0, "late_jobs": 3, "max_lateness": 585.0, "total_lateness": 1199.0, "weighted_lateness": 1199.0, "weighted_completion": 3474.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 8, '{"L1": ["J7", "J4", "J6", "J2", "J3", "J5", "J1"]}', '{"total_completion": 3494.0, "max_earliness": 292.0, "makespan": 899.0, "total_setup": 18.0, "late_jobs": 3, "max_lateness": 622.0, "total_lateness": 917.0, "weighted_lateness": 917.0, "weighted_completion": 3494.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 9, '{"L1": ["J1", "J7", "J2", "J3", "J6", "J4", "J5"]}', '{"total_completion": 3659.0, "max_earliness": 133.0, "makespan": 927.0, "total_setup": 46.0, "late_jobs": 2, "max_lateness": 441.0, "total_lateness": 881.0, "weighted_lateness": 881.0, "weighted_completion": 3659.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 10, '{"L1": ["J7", "J6", "J2", "J3", "J5", "J1", "J4"]}', '{"total_completion": 3369.0, "max_earliness": 443.0, "makespan": 911.0, "total_setup": 30.0, "late_jobs": 3, "max_lateness": 572.0, "total_lateness": 1160.0, "weighted_lateness": 1160.0, "weighted_completion": 3369.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (4, 11, '{"L1": ["J6", "J2", "J7", "J3", "J5", "J1", "J4"]}', '{"total_completion": 3298.0, "max_earliness": 574.0, "makespan": 910.0, "total_setup": 29.0, "late_jobs": 4, "max_lateness": 571.0, "total_lateness": 1174.0, "weighted_lateness": 1174.0, "weighted_completion": 3298.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (5, 0, '{"L1": ["J1", "J7", "J2", "J3", "J6", "J4", "J5"]}', '{"total_completion": 3659.0, "max_earliness": 133.0, "makespan": 927.0, "total_setup": 46.0, "late_jobs": 2, "max_lateness": 441.0, "total_lateness": 881.0, "weighted_lateness": 881.0, "weighted_completion": 3659.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (6, 0, '{"L1": ["J1", "J7", "J4", "J5", "J2", "J3", "J6"]}', '{"total_completion": 3874.0, "max_earliness": 133.0, "makespan": 923.0, "total_setup": 42.0, "late_jobs": 5, "max_lateness": 273.0, "total_lateness": 892.0, "weighted_lateness": 892.0, "weighted_completion": 3874.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (7, 0, '{"L1": ["J2", "J6", "J5", "J3", "J7", "J4", "J1"]}', '{"total_completion": 2272.2999999999997, "max_earliness": 0.0, "makespan": 617.9, "total_setup": 4.6000000000000005, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 2272.2999999999997, "moved_jobs": 0}');
INSERT INTO public.results VALUES (8, 0, '{"L1": ["J2", "J6", "J5", "J3", "J7", "J4", "J1"]}', '{"total_completion": 2272.2999999999997, "max_earliness": 0.0, "makespan": 617.9, "total_setup": 4.6000000000000005, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 2272.2999999999997, "moved_jobs": 0}');
INSERT INTO public.results VALUES (10, 0, '{"L1": ["J67", "J43", "J42", "J47", "J64", "J154", "J34", "J21", "J49", "J33", "J89", "J103", "J102", "J91", "J140", "J133", "J158", "J147", "J59", "J141", "J153", "J159", "J20", "J105", "J69", "J54", "J84", "J63", "J108", "J77", "J131", "J26", "J122", "J113", "J18", "J41", "J24", "J6", "J51", "J149", "J138", "J81", "J74", "J40", "J125", "J53", "J35", "J76", "J156", "J127", "J78", "J160", "J107", "J115", "J135", "J61", "J45", "J57", "J28", "J150", "J66", "J60", "J62", "J39", "J36", "J79", "J134", "J151", "J8", "J72", "J118", "J143", "J80", "J58", "J46", "J14", "J97", "J126", "J88", "J121", "J9", "J142", "J139", "J50", "J55", "J11", "J70", "J65", "J19", "J75", "J31", "J95", "J15", "J27", "J99", "J155", "J10", "J32", "J123", "J68", "J100", "J130", "J56", "J119", "J22", "J16", "J136", "J52", "J132", "J137", "J93", "J94", "J129", "J2", "J116", "J82", "J71", "J73", "J120", "J144", "J83", "J23", "J92", "J48", "J96", "J13", "J104", "J146", "J148", "J90", "J157", "J12", "J117", "J112", "J110", "J7", "J87", "J38", "J17", "J3", "J124", "J29", "J85", "J37", "J30", "J111", "J1", "J98", "J101", "J106", "J114", "J152", "J128", "J4", "J5", "J109", "J86", "J145", "J44", "J25"]}', '{"total_completion": 1144549.0, "max_earliness": 9557.0, "makespan": 16502.0, "total_setup": 93.0, "late_jobs": 62, "max_lateness": 10771.0, "total_lateness": 271556.0, "weighted_lateness": 271556.0, "weighted_completion": 1144549.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (11, 0, '{"L1": ["J3", "J4", "J5", "J2", "J6", "J1"]}', '{"total_completion": 2297.0, "max_earliness": 226.0, "makespan": 682.0, "total_setup": 22.0, "late_jobs": 3, "max_lateness": 298.0, "total_lateness": 577.0, "weighted_lateness": 577.0, "weighted_completion": 2297.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (12, 0, '{"L1": ["J6", "J2", "J3", "J4", "J5", "J1"]}', '{"total_completion": 2312.0, "max_earliness": 212.0, "makespan": 678.0, "total_setup": 18.0, "late_jobs": 3, "max_lateness": 294.0, "total_lateness": 583.0, "weighted_lateness": 583.0, "weighted_completion": 2312.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (13, 0, '{"L1": ["J2", "J3", "J4", "J5", "J6", "J1"]}', '{"total_completion": 2203.0, "max_earliness": 273.0, "makespan": 670.0, "total_setup": 10.0, "late_jobs": 3, "max_lateness": 286.0, "total_lateness": 575.0, "weighted_lateness": 575.0, "weighted_completion": 2203.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (14, 0, '{"L1": ["J2", "J3", "J4", "J5", "J6", "J1"]}', '{"total_completion": 2203.0, "max_earliness": 273.0, "makespan": 670.0, "total_setup": 10.0, "late_jobs": 3, "max_lateness": 286.0, "total_lateness": 575.0, "weighted_lateness": 575.0, "weighted_completion": 2203.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (15, 0, '{"L1": ["J67", "J103", "J76", "J21", "J153", "J43", "J42", "J122", "J113", "J34", "J91", "J140", "J133", "J158", "J147", "J49", "J33", "J102", "J79", "J59", "J47", "J154", "J64", "J127", "J81", "J53", "J20", "J105", "J69", "J125", "J61", "J46", "J160", "J62", "J89", "J6", "J159", "J54", "J84", "J63", "J108", "J77", "J150", "J88", "J41", "J24", "J135", "J141", "J131", "J26", "J155", "J51", "J149", "J28", "J156", "J72", "J118", "J74", "J66", "J60", "J18", "J78", "J35", "J126", "J97", "J107", "J115", "J70", "J8", "J138", "J40", "J151", "J39", "J27", "J45", "J31", "J50", "J55", "J11", "J10", "J2", "J143", "J80", "J58", "J57", "J134", "J95", "J15", "J14", "J121", "J9", "J142", "J139", "J36", "J32", "J123", "J68", "J65", "J19", "J75", "J100", "J130", "J56", "J119", "J22", "J99", "J96", "J48", "J16", "J136", "J52", "J132", "J137", "J93", "J94", "J129", "J120", "J144", "J83", "J116", "J82", "J71", "J73", "J13", "J104", "J146", "J148", "J3", "J23", "J92", "J90", "J157", "J12", "J117", "J112", "J110", "J7", "J87", "J38", "J124", "J29", "J85", "J37", "J30", "J152", "J101", "J111", "J1", "J98", "J44", "J17", "J106", "J114", "J128", "J4", "J5", "J109", "J86", "J145", "J25"]}', '{"total_completion": 1148441.0, "max_earliness": 8119.0, "makespan": 16496.0, "total_setup": 87.0, "late_jobs": 65, "max_lateness": 10770.0, "total_lateness": 277812.0, "weighted_lateness": 277812.0, "weighted_completion": 1148441.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (16, 0, '{"PET 1": ["SO-4102", "SO-4103", "SO-4105", "SO-4107", "SO-4112", "SO-4114", "SO-4122", "SO-4123", "SO-4131", "SO-4133", "SO-4135", "SO-4137", "SO-4138", "SO-4144", "SO-4129", "SO-4139", "SO-4150", "SO-4152", "SO-4160", "SO-4169", "SO-4157", "SO-4165", "SO-4172", "SO-4174", "SO-4178", "SO-4179", "SO-4183", "SO-4189", "SO-4190", "SO-4194", "SO-4180", "SO-4185", "SO-4188", "SO-4198", "SO-4204", "SO-4206", "SO-4207", "SO-4208", "SO-4209", "SO-4218", "SO-4220"], "PET 2": ["SO-4101", "SO-4104", "SO-4106", "SO-4108", "SO-4109", "SO-4111", "SO-4115", "SO-4117", "SO-4118", "SO-4119", "SO-4125", "SO-4126", "SO-4127", "SO-4132", "SO-4136", "SO-4142", "SO-4145", "SO-4146", "SO-4130", "SO-4143", "SO-4151", "SO-4154", "SO-4155", "SO-4156", "SO-4161", "SO-4162", "SO-4164", "SO-4167", "SO-4168", "SO-4171", "SO-4149", "SO-4170", "SO-4173", "SO-4177", "SO-4182", "SO-4187", "SO-4192", "SO-4193", "SO-4196", "SO-4176", "SO-4199", "SO-4201", "SO-4205", "SO-4210", "SO-4211", "SO-4212", "SO-4213", "SO-4214", "SO-4219"], "Glass": ["SO-4110", "SO-4113", "SO-4116", "SO-4120", "SO-4121", "SO-4124", "SO-4134", "SO-4140", "SO-4147", "SO-4128", "SO-4141", "SO-4148", "SO-4153", "SO-4159", "SO-4163", "SO-4166", "SO-4158", "SO-4175", "SO-4181", "SO-4186", "SO-4184", "SO-4191", "SO-4195", "SO-4197", "SO-4200", "SO-4202", "SO-4203", "SO-4215", "SO-4216", "SO-4217"]}', '{"total_completion": 366634.0833333334, "max_earliness": 1972.5, "makespan": 6442.000000000001, "total_setup": 3190.0, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 505418.0833333334, "moved_jobs": 0}');
INSERT INTO public.results VALUES (17, 0, '{"PET 1": ["SO-4139", "SO-4150", "SO-4103", "SO-4104", "SO-4106", "SO-4114", "SO-4187", "SO-4192", "SO-4123", "SO-4152", "SO-4167", "SO-4136", "SO-4142", "SO-4173", "SO-4177", "SO-4193", "SO-4196", "SO-4205", "SO-4214", "SO-4176"], "PET 2": ["SO-4144", "SO-4111", "SO-4117", "SO-4118", "SO-4127", "SO-4101", "SO-4107", "SO-4113", "SO-4115", "SO-4119", "SO-4125", "SO-4126", "SO-4108", "SO-4109", "SO-4112", "SO-4185", "SO-4201", "SO-4206", "SO-4182", "SO-4183", "SO-4137", "SO-4138", "SO-4145", "SO-4146", "SO-4131", "SO-4133", "SO-4135", "SO-4147", "SO-4129", "SO-4141", "SO-4143", "SO-4154", "SO-4162", "SO-4149", "SO-4174", "SO-4175", "SO-4178", "SO-4190", "SO-4189", "SO-4128", "SO-4130", "SO-4151", "SO-4156", "SO-4161", "SO-4164", "SO-4171", "SO-4168", "SO-4165", "SO-4170", "SO-4172", "SO-4179", "SO-4157", "SO-4200", "SO-4210", "SO-4212", "SO-4213", "SO-4218", "SO-4219", "SO-4195", "SO-4191", "SO-4215", "SO-4197", "SO-4199", "SO-4180", "SO-4188", "SO-4208", "SO-4209", "SO-4211", "SO-4204", "SO-4220"], "Glass": ["SO-4116", "SO-4124", "SO-4102", "SO-4110", "SO-4122", "SO-4105", "SO-4120", "SO-4121", "SO-4155", "SO-4132", "SO-4134", "SO-4140", "SO-4184", "SO-4198", "SO-4160", "SO-4169", "SO-4186", "SO-4203", "SO-4148", "SO-4153", "SO-4159", "SO-4166", "SO-4163", "SO-4202", "SO-4216", "SO-4217", "SO-4207", "SO-4158", "SO-4181", "SO-4194"]}', '{"total_completion": 322645.75, "max_earliness": 5217.0, "makespan": 5990.0, "total_setup": 385.0, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 451580.0833333334, "moved_jobs": 0}');
INSERT INTO public.results VALUES (18, 0, '{"PET 1": ["SO-4139", "SO-4150", "SO-4103", "SO-4104", "SO-4106", "SO-4114", "SO-4187", "SO-4192", "SO-4123", "SO-4152", "SO-4167", "SO-4136", "SO-4142", "SO-4173", "SO-4177", "SO-4193", "SO-4196", "SO-4205", "SO-4214", "SO-4176"], "PET 2": ["SO-4144", "SO-4111", "SO-4117", "SO-4118", "SO-4127", "SO-4101", "SO-4107", "SO-4113", "SO-4115", "SO-4119", "SO-4125", "SO-4126", "SO-4108", "SO-4109", "SO-4112", "SO-4185", "SO-4201", "SO-4206", "SO-4182", "SO-4183", "SO-4137", "SO-4138", "SO-4145", "SO-4146", "SO-4131", "SO-4133", "SO-4135", "SO-4147", "SO-4129", "SO-4141", "SO-4143", "SO-4154", "SO-4162", "SO-4149", "SO-4174", "SO-4175", "OVERDUE", "SO-4168", "SO-4128", "SO-4161", "SO-4156", "SO-4218", "SO-4171", "SO-4151", "SO-4130", "SO-4210", "SO-4179", "SO-4212", "SO-4170", "SO-4164", "SO-4219", "SO-4213", "SO-4157", "SO-4200", "SO-4165", "SO-4172", "SO-4195", "SO-4197", "SO-4189", "SO-4178", "SO-4191", "SO-4215", "SO-4190", "SO-4199", "SO-4211", "SO-4209", "SO-4208", "SO-4204", "SO-4188", "SO-4180", "SO-4220"], "Glass": ["SO-4116", "SO-4124", "SO-4102", "SO-4110", "SO-4122", "SO-4105", "SO-4120", "SO-4121", "SO-4155", "SO-4132", "SO-4134", "SO-4140", "SO-4184", "SO-4198", "SO-4160", "SO-4169", "RUSH", "SO-4148", "SO-4153", "SO-4163", "SO-4166", "SO-4159", "SO-4203", "SO-4186", "SO-4217", "SO-4216", "SO-4202", "SO-4194", "SO-4158", "SO-4181", "SO-4207"]}', '{"total_completion": 336909.25, "max_earliness": 5217.0, "makespan": 6173.75, "total_setup": 415.0, "late_jobs": 1, "max_lateness": 7179.5, "total_lateness": 7179.5, "weighted_lateness": 7179.5, "weighted_completion": 804471.5833333333, "moved_jobs": 0}');
INSERT INTO public.results VALUES (21, 0, '{"Filler": ["WO-701/20", "WO-703/20", "WO-702/20", "WO-707/20", "WO-705/20", "WO-711/20", "WO-714/20", "WO-704/20", "WO-708/20", "WO-706/20", "WO-709/20", "WO-713/20", "WO-715/20", "WO-717/20", "WO-716/20", "WO-710/20", "WO-712/20", "WO-718/20"], "Tank 1": ["WO-707/10", "WO-702/10", "WO-704/10", "WO-711/10", "WO-705/10", "WO-714/10", "WO-713/10", "WO-718/10", "WO-710/10", "WO-716/10", "WO-712/10"], "Tank 2": ["WO-701/10", "WO-703/10", "WO-708/10", "WO-717/10", "WO-715/10", "WO-706/10", "WO-709/10"]}', '{"total_completion": 60020.0, "max_earliness": 3255.0, "makespan": 3600.0, "total_setup": 455.0, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 60020.0, "moved_jobs": 0}');
INSERT INTO public.results VALUES (22, 0, '{"Filler": ["WO-703/20", "WO-702/20", "WO-707/20", "WO-705/20", "WO-711/20", "WO-708/20", "WO-714/20", "WO-704/20", "WO-706/20", "WO-709/20", "WO-713/20", "WO-715/20", "WO-717/20", "WO-716/20", "WO-710/20", "WO-712/20"], "Tank 1": ["WO-705/10", "WO-711/10", "WO-714/10", "WO-713/10", "WO-710/10", "WO-716/10", "WO-712/10"], "Tank 2": ["WO-708/10", "WO-717/10", "WO-715/10", "WO-706/10", "WO-709/10"]}', '{"total_completion": 42770.0, "max_earliness": 3025.0, "makespan": 2995.0, "total_setup": 340.0, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 42770.0, "moved_jobs": 2}');
INSERT INTO public.results VALUES (23, 0, '{"Filler": ["WO-708/20", "WO-714/20", "WO-704/20", "WO-706/20", "WO-709/20", "WO-713/20", "WO-715/20", "WO-717/20", "WO-716/20", "WO-710/20", "WO-712/20"], "Tank 1": ["WO-714/10", "WO-713/10", "WO-710/10", "WO-716/10", "WO-712/10"], "Tank 2": ["WO-706/10", "WO-709/10"]}', '{"total_completion": 15385.0, "max_earliness": 3025.0, "makespan": 1795.0, "total_setup": 245.0, "late_jobs": 0, "max_lateness": 0.0, "total_lateness": 0.0, "weighted_lateness": 0.0, "weighted_completion": 15385.0, "moved_jobs": 0}');


INSERT INTO public.run_details VALUES (1, NULL, '[]', '{}', '{"first": {}, "last": {}}', '[]', '\x78018d56cb6ed340140de20d3f310b164522556c07428584dc86a74002a2425454419d6482add89e68c6ce63d720f503ba745714e5a188c73774ef2fe806f129a4637baeab628fb39a78cedc7beeb9e7da733067d8f3fbecf060dab56cfc738871afac28eb239b8da65d429ddf4f476d6ca321a1bd1621bd2925437674787aa7693013196e07b54dc3fd82c90053e4590e66c8729163b9be8759b07c468983769147664dd3f2f0ece580d0f17c07db36194e9f533c9e6ed93e5e3670079191d5c1b32ddb68f77ed56d6c503430a86b313388ce1e9743bd5ae2bf50df48168f93c5e67ebcb59d3c79922c3e445b41943dd4e30d49c0c6093f1fea22f2479d3f0962fea1fe6a3f86a4220ab448ff2e4109ae9ff8b152c015087501f85f3c51f25b3d4e266adffbcb9f045cc3507f9f0072e3894d11b8751285812e84fa5e126b37da0cf51d0e2a5d4c7326a3e0964814f531e7d445f144e4b3809d6f3c5d70de0929a94446518fe8d776c254b42256e6b8bc707da785293bba74f9cad56bd76fdcbc757bc64c8cbd1f75e162b6207dcf222e9b2cdac4f69dd562de351ccb1ecfebc4263e9d33cf58997bf2fdb53259f429e9f86d8f77724e686715fc4f696dd17c5356ab95fb5f93fdc87a4b32743ff3790b238ea5528c540412ba908d56053a1a8d6ca456185915c8020c948a404b18285099440305b8462f852cb11490359ec4ecfa1f089e52684d4023f366077d2890d2a01b025a44d5545ff97b30938202dd92e90f6425faab857baa024feefb4c9a2ad03c3fc8d927a0b792c25490566217f0804401a56848154c9d9f5b85dcf94a69207e3e5049d9947f52b3a584792a2a7e2a76beffd4c2aed280457e611a745e02049612608a647e395550bfc0986ad07d8947351894822dd0c03012b36a6056d95b488331cc26cc7cc731e8f8f445b582a2efd83d54adadd7908948975fff107191826ccbc58fe29b9e41316af82eff87d65697bebba9cbdf3f80ff575b');
INSERT INTO public.run_details VALUES (2, NULL, '[[0.0010897429997385188, 41372.0, 32093.999999999996], [0.006452147999880253, 41200.5, 32093.999999999996], [0.008096150999790552, 40460.5, 32093.999999999996], [0.019340084999839746, 40460.5, 38585.94558256646], [0.021321289999832516, 40460.5, 38632.318468048776], [0.03904809999994541, 40460.5, 39541.90517725971]]', '{}', '{"first": {}, "last": {}}', '[]', '\x78018d56cb6ed340140de20d3f310b164522556c07428584dc86a74002a2425454419d6482add89e68c6ce63d720f503ba745714e5a188c73774ef2fe806f129a4637baeab628fb39a78cedc7beeb9e7da733067d8f3fbecf060dab56cfc738871afac28eb239b8da65d429ddf4f476d6ca321a1bd1621bd2925437674787aa7693013196e07b54dc3fd82c90053e4590e66c8729163b9be8759b07c468983769147664dd3f2f0ece580d0f17c07db36194e9f533c9e6ed93e5e3670079191d5c1b32ddb68f77ed56d6c503430a86b313388ce1e9743bd5ae2bf50df48168f93c5e67ebcb59d3c79922c3e445b41943dd4e30d49c0c6093f1fea22f2479d3f0962fea1fe6a3f86a4220ab448ff2e4109ae9ff8b152c015087501f85f3c51f25b3d4e266adffbcb9f045cc3507f9f0072e3894d11b8751285812e84fa5e126b37da0cf51d0e2a5d4c7326a3e0964814f531e7d445f144e4b3809d6f3c5d70de0929a94446518fe8d776c254b42256e6b8bc707da785293bba74f9cad56bd76fdcbc757bc64c8cbd1f75e162b6207dcf222e9b2cdac4f69dd562de351ccb1ecfebc4263e9d33cf58997bf2fdb53259f429e9f86d8f77724e686715fc4f696dd17c5356ab95fb5f93fdc87a4b32743ff3790b238ea5528c540412ba908d56053a1a8d6ca456185915c8020c948a404b18285099440305b8462f852cb11490359ec4ecfa1f089e52684d4023f366077d2890d2a01b025a44d5545ff97b30938202dd92e90f6425faab857baa024feefb4c9a2ad03c3fc8d927a0b792c25490566217f0804401a56848154c9d9f5b85dcf94a69207e3e5049d9947f52b3a584792a2a7e2a76beffd4c2aed280457e611a745e02049612608a647e395550bfc0986ad07d8947351894822dd0c03012b36a6056d95b488331cc26cc7cc731e8f8f445b582a2efd83d54adadd7908948975fff107191826ccbc58fe29b9e41316af82eff87d65697bebba9cbdf3f80ff575b');
INSERT INTO public.run_details VALUES (3, '{"L1": ["WO-2426", "WO-2430", "WO-2437", "WO-2433", "WO-2422", "WO-2435", "WO-2429", "WO-2413", "WO-2438", "WO-2407", "WO-2427", "WO-2415", "WO-2439", "WO-2406", "WO-2428", "WO-2418", "WO-2416", "WO-2402", "WO-2403", "WO-2425", "WO-2414", "WO-2410", "WO-2420", "WO-2417", "WO-2431", "WO-2423", "WO-2424", "WO-2432", "WO-2401", "WO-2409", "WO-2404", "WO-2440", "WO-2421", "WO-2419", "WO-2408", "WO-2405", "WO-2411", "WO-2436", "WO-2434", "WO-2412"]}', '[[0.0010403209998912644, 40460.5, 32093.999999999996], [0.0322305370000322, 40460.5, 38585.94558256646]]', '{}', '{"first": {}, "last": {}}', '[]', '\x78018d56cb6ed340140de20d3f310b164522556c07428584dc86a74002a2425454419d6482add89e68c6ce63d720f503ba745714e5a188c73774ef2fe806f129a4637baeab628fb39a78cedc7beeb9e7da733067d8f3fbecf060dab56cfc738871afac28eb239b8da65d429ddf4f476d6ca321a1bd1621bd2925437674787aa7693013196e07b54dc3fd82c90053e4590e66c8729163b9be8759b07c468983769147664dd3f2f0ece580d0f17c07db36194e9f533c9e6ed93e5e3670079191d5c1b32ddb68f77ed56d6c503430a86b313388ce1e9743bd5ae2bf50df48168f93c5e67ebcb59d3c79922c3e445b41943dd4e30d49c0c6093f1fea22f2479d3f0962fea1fe6a3f86a4220ab448ff2e4109ae9ff8b152c015087501f85f3c51f25b3d4e266adffbcb9f045cc3507f9f0072e3894d11b8751285812e84fa5e126b37da0cf51d0e2a5d4c7326a3e0964814f531e7d445f144e4b3809d6f3c5d70de0929a94446518fe8d776c254b42256e6b8bc707da785293bba74f9cad56bd76fdcbc757bc64c8cbd1f75e162b6207dcf222e9b2cdac4f69dd562de351ccb1ecfebc4263e9d33cf58997bf2fdb53259f429e9f86d8f77724e686715fc4f696dd17c5356ab95fb5f93fdc87a4b32743ff3790b238ea5528c540412ba908d56053a1a8d6ca456185915c8020c948a404b18285099440305b8462f852cb11490359ec4ecfa1f089e52684d4023f366077d2890d2a01b025a44d5545ff97b30938202dd92e90f6425faab857baa024feefb4c9a2ad03c3fc8d927a0b792c25490566217f0804401a56848154c9d9f5b85dcf94a69207e3e5049d9947f52b3a584792a2a7e2a76beffd4c2aed280457e611a745e02049612608a647e395550bfc0986ad07d8947351894822dd0c03012b36a6056d95b488331cc26cc7cc731e8f8f445b582a2efd83d54adadd7908948975fff107191826ccbc58fe29b9e41316af82eff87d65697bebba9cbdf3f80ff575b');
INSERT INTO public.run_details VALUES (11, NULL, '[[0.0010622220002005633, 743.75, 726.0]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (4, NULL, '[]', '{"exact": true}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (12, NULL, '[[0.0009985729998334136, 743.75, 726.0], [0.003980554000008851, 737.0, 726.0], [0.02787602099988362, 737.0, 737.0]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (5, NULL, '[[0.001072099999873899, 1722.0003386, 399.0003353], [0.0013934930002506007, 399.0003874, 399.0003353], [0.002320391000012023, 399.0003659, 399.0003353], [0.7039076099999875, 399.0003659, 399.0003430124367], [0.7227419270002429, 399.0003659, 399.00034413328046], [0.7239329200001521, 399.0003659, 399.0003457151038], [0.7257819269998436, 399.0003659, 399.00034639995306]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (6, NULL, '[[0.0008392939998884685, 3.874e+25, 3.209e+25]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (7, NULL, '[[0.0011102710000159277, 2.099999999999909, 0.0], [0.004315701999985322, 1.2999999999999545, 0.0], [0.00566674600031547, 0.09999999999990905, 0.0], [0.011713292999957048, 0.0, 0.0]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (8, '{"L1": ["J2", "J6", "J5", "J3", "J7", "J4", "J1"]}', '[]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (9, NULL, '[]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (10, NULL, '[[0.032994218000112596, 578011.0, 569647.0], [0.1138188650002121, 577070.0, 569647.0], [0.2354565220002769, 577053.0, 571281.4374998937]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (13, NULL, '[[0.0005762099999628845, 2203.0, 2187.0]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (14, NULL, '[[0.0006422340002245619, 2203.0, 2187.0], [0.020511211000211915, 2203.0, 2203.0]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (15, NULL, '[[0.0012874740000370366, 314166.0, 286872.0], [0.01691122100010034, 293920.75, 286872.0], [0.01890966800010574, 293883.5, 286872.0], [0.05798344599998018, 293783.0, 286872.0], [0.08338233299991771, 293653.5, 286872.0], [0.14178208000021186, 293320.0, 286872.0], [0.15096575100005794, 293320.0, 286957.45312498964], [0.20921690900013346, 293320.0, 287459.07812494616], [0.3286010800002259, 293230.25, 287459.07812494616], [0.44880922699985604, 293230.25, 288169.1056503791], [0.8633265910002592, 293199.5, 288169.1056503791], [0.91220758999998, 293199.5, 289300.29722284124], [1.3338163520002126, 293199.5, 290157.01275528816]]', '{}', '{"first": {}, "last": {}}', '[]', NULL);
INSERT INTO public.run_details VALUES (16, NULL, '[]', '{}', '{"first": {}, "last": {}}', '[]', '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d457921341241f0163959a76b75d75e6c6f432424d49ba008445a82041844bad7a408b582870a24a44abc20f517f052f567f0c8d8e3f5997abcdb395a22c7dab5c79fcf9cef3bdf8c777c7d1cb971af1bddb836dcf6daee9dad96e39f77838b6e181ddf8a2e0eb783b0f3c77beb6797ebc7b4c8ed3aa113bb4d6d7357db0a3a1d271a86c14e94249355cfefc56e347a9f9d0e0fdf763b81ef34ddd1a96eb7ed0ed75c271c9f0b53e0d12adb07e3332d370c770f4fbb6e1c06413c5e0f3a4e1cfc7caacdae6b6a1daf7d21e150b7489ff2cdea53be91bece3ea4fba4b851df208fb56497648dd39656c2c3e81b16dbd266568e9081e4505990bc093bcb5a659766301c8c247917fa668a939e11d078489424bc837dcb4a379370c43cb63ca424ef7ebf96354adb651bcd82cbee6690a4484ebf61f5eb56bf46d2cd669710d69e77c3b2923c75698bf41cdfb316ecce29126b6792444cec116374d36b365d7fa05332efff1699f8bdce265342f2d4d3cf3cfbdcf32fbcf8d2cbaf1ce52a08c25bc746a91aa6d239cabea88b66ffde5a18347b5bb1f6ea9613b991e6f85a2be885af8dd6de5cd7f46c4f476fb59d28dae76218340819b2a0c9c17ec1fca066b163243dc6691ed8840ceaecdf22643f63353d72907dcd192c9a98ac0927ec203b967ecfc949db1f0cd2030511070703236dc0c5caaf480f88d94d2fcbeef7a4d44d826eec057e7469b215b47b1d3fba32de7698f07727795626a1db76595e6ebf13c4daa6cb5873c73bae77be151fae855e107af1eedd0f7b8e1fb30f1b2dd7697afef9d1993491a36e9b1dbe32f49d8e7b783a88e3363b35bddfe571d4f2b6e3e8e66fab81bf7c36f434629f20649952b6ff3dcbf6c9e9199d1467a651defc350feb248475878775721ad66dee21cd0d27fe93126a2feb74995aebba75829213941e27f5c6eb24851e4771aa9f2b9cf04b932ed703279bf35f3e9805581ce4ce12844da6d1874b1f4dde3db76cea44bf3a45caf93e9ce6e9c1caee52f67714ecf81b99f13de0079696863ddf8b7902731c5ae070650930e17d75180360b83b4234d7f9cd95a23167c37cbfa71e8d55c04c4d18c2e93d52c7b10b9cdcf301e6ebcfd4616a058cccd525a28e532f700a6710e8fa6a451da9f17f21e9a44092f4f3e55de5807441cedc79848e5d5d53c7013957a568afa58e048a9649fb4253c79923e91f11091224cd271942823eedaa870392ce7c4540f964451d4550b44417c27d7450743ee008f1200a950a2acce65e028c97f56a49c57e28a8900f9802cce5fbcad9a12042a9263ed6d4614081e2e02bc48428300a322cf38e290af00db928ae3d52efda3c35238a8b829a178b679e9e11f6630802ca9e0a04b210656108022acb1991650304b4880e8dd9d241cc100ca05c0a06a14003189f51143788b20c0da0bd6ab4d8571f770c30b22a2444074db0b272a1220678131434234d887987090290a641c907cad936410155394298990922a842421888090a905489180f29d0bf980f81bf4ae12086430334248713ac28336608e19467f588f9af39c71511e66aceb133c43386095c150fbd824d2358b720cd525d20fa65417a64b630384fac7984815890ecaa2c21664396e01ee53111311bb2c03da4b919a2e02db00e39d988d2b0a034aaf28318186d5051d9f01143993d4f4488eab041448b38903d5f3e8822b3413e32610819da407c1561988860cc9831b622acda063792bb87c1013d96558418586bf35484489109d1482a4288da824ccbc9413cd7594292f31fe5e1871cc444c8060f92e341a4a706252fe37cbea73c3ed7a058651cc4f3460daa7586a2110e52838295b847fc5051835c4b3037fe554f11486846d71083620d7424c584a10daa43a60d616975a15a25592318ab838caaa6d388995e1d845485f4dddfcabcd5e7db35627cad8302a459da4f2bea01016912f788495a034a5f824118750328933a85786c6d005f33aa03310435a0f0e55fdd116ed400ea67048598a7d59e0886291481bcf2f3d0b775752941a2ca633562265b0783acaa354cd50ab656ee16c2b11b604792b43132827ec9ee88a934a1eecbcf1d985e4172ca6421468ec61cf7502f7bb6285cacb6c8b951cf3115560fabb4f3cd23552db3954f88485a09c044044e54353d57af784aa0ba246bfc4153ef18c8706117a2045c68d17c83aa659355973525206b294beabf565222e8ba6c1d0818611551d6b5facc8a0acb8852af303082a8a5c53684147510b5dc2d75aba73a487a861631b906614b36adbeb8407590b4bc74a7fe2c447541d09281607040d08be51a142de320f2232e49962b43498abf4c1f5137847736a21e7b1f2ddcfde72c7b4148e3af841cd374aa6b2d2dd8d67682f08216f89aa1b19761dce80d2df63ae92b47a1ab65efcc687fddd31e7b0be93f22a63222');
INSERT INTO public.run_details VALUES (17, NULL, '[[0.0030831409999336756, 397473.3333333333, 0.0], [0.004224410999995598, 0.0, 0.0], [0.017986005999773624, 0.0, 0.0], [0.036126621999756026, 0.0, 0.0], [0.038493239999752404, 0.0, 0.0], [0.04066102499973567, 0.0, 0.0], [0.05496665999999095, 0.0, 0.0], [0.060901448000095115, 0.0, 0.0], [0.08122968599991509, 0.0, 0.0], [0.09272831799989945, 0.0, 0.0], [0.13628323900002215, 0.0, 0.0], [0.2298236999999972, 0.0, 0.0], [0.2438721630001055, 0.0, 0.0]]', '{}', '{"first": {}, "last": {"PET 2": ["SO-4220"]}}', '[]', '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d457921341241f0163959a76b75d75e6c6f432424d49ba008445a82041844bad7a408b582870a24a44abc20f517f052f567f0c8d8e3f5997abcdb395a22c7dab5c79fcf9cef3bdf8c777c7d1cb971af1bddb836dcf6daee9dad96e39f77838b6e181ddf8a2e0eb783b0f3c77beb6797ebc7b4c8ed3aa113bb4d6d7357db0a3a1d271a86c14e94249355cfefc56e347a9f9d0e0fdf763b81ef34ddd1a96eb7ed0ed75c271c9f0b53e0d12adb07e3332d370c770f4fbb6e1c06413c5e0f3a4e1cfc7caacdae6b6a1daf7d21e150b7489ff2cdea53be91bece3ea4fba4b851df208fb56497648dd39656c2c3e81b16dbd266568e9081e4505990bc093bcb5a659766301c8c247917fa668a939e11d078489424bc837dcb4a379370c43cb63ca424ef7ebf96354adb651bcd82cbee6690a4484ebf61f5eb56bf46d2cd669710d69e77c3b2923c75698bf41cdfb316ecce29126b6792444cec116374d36b365d7fa05332efff1699f8bdce265342f2d4d3cf3cfbdcf32fbcf8d2cbaf1ce52a08c25bc746a91aa6d239cabea88b66ffde5a18347b5bb1f6ea9613b991e6f85a2be885af8dd6de5cd7f46c4f476fb59d28dae76218340819b2a0c9c17ec1fca066b163243dc6691ed8840ceaecdf22643f63353d72907dcd192c9a98ac0927ec203b967ecfc949db1f0cd2030511070703236dc0c5caaf480f88d94d2fcbeef7a4d44d826eec057e7469b215b47b1d3fba32de7698f07727795626a1db76595e6ebf13c4daa6cb5873c73bae77be151fae855e107af1eedd0f7b8e1fb30f1b2dd7697afef9d1993491a36e9b1dbe32f49d8e7b783a88e3363b35bddfe571d4f2b6e3e8e66fab81bf7c36f434629f20649952b6ff3dcbf6c9e9199d1467a651defc350feb248475878775721ad66dee21cd0d27fe93126a2feb74995aebba75829213941e27f5c6eb24851e4771aa9f2b9cf04b932ed703279bf35f3e9805581ce4ce12844da6d1874b1f4dde3db76cea44bf3a45caf93e9ce6e9c1caee52f67714ecf81b99f13de0079696863ddf8b7902731c5ae070650930e17d75180360b83b4234d7f9cd95a23167c37cbfa71e8d55c04c4d18c2e93d52c7b10b9cdcf301e6ebcfd4616a058cccd525a28e532f700a6710e8fa6a451da9f17f21e9a44092f4f3e55de5807441cedc79848e5d5d53c7013957a568afa58e048a9649fb4253c79923e91f11091224cd271942823eedaa870392ce7c4540f964451d4550b44417c27d7450743ee008f1200a950a2acce65e028c97f56a49c57e28a8900f9802cce5fbcad9a12042a9263ed6d4614081e2e02bc48428300a322cf38e290af00db928ae3d52efda3c35238a8b829a178b679e9e11f6630802ca9e0a04b210656108022acb1991650304b4880e8dd9d241cc100ca05c0a06a14003189f51143788b20c0da0bd6ab4d8571f770c30b22a2444074db0b272a1220678131434234d887987090290a641c907cad936410155394298990922a842421888090a905489180f29d0bf980f81bf4ae12086430334248713ac28336608e19467f588f9af39c71511e66aceb133c43386095c150fbd824d2358b720cd525d20fa65417a64b630384fac7984815890ecaa2c21664396e01ee53111311bb2c03da4b919a2e02db00e39d988d2b0a034aaf28318186d5051d9f01143993d4f4488eab041448b38903d5f3e8822b3413e32610819da407c1561988860cc9831b622acda063792bb87c1013d96558418586bf35484489109d1482a4288da824ccbc9413cd7594292f31fe5e1871cc444c8060f92e341a4a706252fe37cbea73c3ed7a058651cc4f3460daa7586a2110e52838295b847fc5051835c4b3037fe554f11486846d71083620d7424c584a10daa43a60d616975a15a25592318ab838caaa6d388995e1d845485f4dddfcabcd5e7db35627cad8302a459da4f2bea01016912f788495a034a5f824118750328933a85786c6d005f33aa03310435a0f0e55fdd116ed400ea67048598a7d59e0886291481bcf2f3d0b775752941a2ca633562265b0783acaa354cd50ab656ee16c2b11b604792b43132827ec9ee88a934a1eecbcf1d985e4172ca6421468ec61cf7502f7bb6285cacb6c8b951cf3115560fabb4f3cd23552db3954f88485a09c044044e54353d57af784aa0ba246bfc4153ef18c8706117a2045c68d17c83aa659355973525206b294beabf565222e8ba6c1d0818611551d6b5facc8a0acb8852af303082a8a5c53684147510b5dc2d75aba73a487a861631b906614b36adbeb8407590b4bc74a7fe2c447541d09281607040d08be51a142de320f2232e49962b43498abf4c1f5137847736a21e7b1f2ddcfde72c7b4148e3af841cd374aa6b2d2dd8d67682f08216f89aa1b19761dce80d2df63ae92b47a1ab65efcc687fddd31e7b0be93f22a63222');
INSERT INTO public.run_details VALUES (18, '{"PET 1": ["SO-4139", "SO-4150", "SO-4103", "SO-4104", "SO-4106", "SO-4114", "SO-4187", "SO-4192", "SO-4123", "SO-4152", "SO-4167", "SO-4136", "SO-4142", "SO-4173", "SO-4177", "SO-4193", "SO-4196", "SO-4205", "SO-4214", "SO-4176", "OVERDUE"], "PET 2": ["SO-4144", "SO-4111", "SO-4117", "SO-4118", "SO-4127", "SO-4101", "SO-4107", "SO-4113", "SO-4115", "SO-4119", "SO-4125", "SO-4126", "SO-4108", "SO-4109", "SO-4112", "SO-4185", "SO-4201", "SO-4206", "SO-4182", "SO-4183", "SO-4137", "SO-4138", "SO-4145", "SO-4146", "SO-4131", "SO-4133", "SO-4135", "SO-4147", "SO-4129", "SO-4141", "SO-4143", "SO-4154", "SO-4162", "SO-4149", "SO-4174", "SO-4175", "SO-4178", "SO-4190", "SO-4189", "SO-4128", "SO-4130", "SO-4151", "SO-4156", "SO-4161", "SO-4164", "SO-4171", "SO-4168", "SO-4165", "SO-4170", "SO-4172", "SO-4179", "SO-4157", "SO-4200", "SO-4210", "SO-4212", "SO-4213", "SO-4218", "SO-4219", "SO-4195", "SO-4191", "SO-4215", "SO-4197", "SO-4199", "SO-4180", "SO-4188", "SO-4208", "SO-4209", "SO-4211", "SO-4204", "SO-4220"], "Glass": ["SO-4116", "SO-4124", "SO-4102", "SO-4110", "SO-4122", "SO-4105", "SO-4120", "SO-4121", "SO-4155", "SO-4132", "SO-4134", "SO-4140", "SO-4184", "SO-4198", "SO-4160", "SO-4169", "SO-4186", "SO-4203", "SO-4148", "SO-4153", "SO-4159", "SO-4166", "SO-4163", "SO-4202", "SO-4216", "SO-4217", "SO-4207", "SO-4158", "SO-4181", "SO-4194", "RUSH"]}', '[[0.002013797000017803, 274256.0, 7102.499999813042], [0.004838592999931279, 7179.5, 7102.499999993743], [0.020769846999883157, 7179.5, 7102.499999993779], [0.02509368499977427, 7179.5, 7102.49999999384], [0.03926166100018236, 7179.5, 7102.49999999384], [0.04568213999982618, 7179.5, 7102.49999999384]]', '{}', '{"first": {"PET 1": ["SO-4139", "SO-4150", "SO-4103", "SO-4104", "SO-4106", "SO-4114", "SO-4187", "SO-4192", "SO-4123", "SO-4152", "SO-4167", "SO-4136", "SO-4142", "SO-4173", "SO-4177", "SO-4193"], "PET 2": ["SO-4144", "SO-4111", "SO-4117", "SO-4118", "SO-4127", "SO-4101", "SO-4107", "SO-4113", "SO-4115", "SO-4119", "SO-4125", "SO-4126", "SO-4108", "SO-4109", "SO-4112", "SO-4185", "SO-4201", "SO-4206", "SO-4182", "SO-4183", "SO-4137", "SO-4138", "SO-4145", "SO-4146", "SO-4131", "SO-4133", "SO-4135", "SO-4147", "SO-4129", "SO-4141", "SO-4143", "SO-4154", "SO-4162", "SO-4149", "SO-4174", "SO-4175"], "Glass": ["SO-4116", "SO-4124", "SO-4102", "SO-4110", "SO-4122", "SO-4105", "SO-4120", "SO-4121", "SO-4155", "SO-4132", "SO-4134", "SO-4140", "SO-4184", "SO-4198", "SO-4160", "SO-4169"]}, "last": {"PET 2": ["SO-4220"]}}', '["New, and added: ''RUSH'', ''OVERDUE''.", "Frozen, as they begin before 2027-03-17T10:00: 68 of the jobs."]', '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d49e081d2a84d81b7c8c93a5dabbbf6627b1b0521a1de044520da12246041a47b4d8a502b78a84042aad417a4fe025e507f068f8c3d5e9fa9c7bb9da3257256bbe3f1e733e77ce73b331e5f1b456edc694737ae0eb6bca67b67b3e1f8e7dce0821b468737a30b83ad206cfd71766d65b17a488bdcb6133ab15bd73676b4cda0d572a241186c47ddeef8a4e77762371abecf4e87fbefb8adc077eaeef058bbdd7407abae138e4e8509f0f024fb0c46271a6e18eeec1f77dd380c8278b416b49c38f8f958935d57d75a5ef37c9743dd223dca0fab47f9417a3afb927c76f31bf50cf2584f7649da39e96975b9193dc36247d2cdca1052900c2a359277616759aff4d2148683916e36849e99e0246704346e12255d3ec09e652587493862665b6652371b7eaf92764afaa5074d8d4bef66906eee9c5ecdea55ad5e852487cd2e21ac3f1f86657533d7253d9273fc93f560774e90583f937445c71eb0886e78f5baebf7754a66fddf2263bfd3da604ce83ef5f433cf3ef7fc0b2fbef4f22b07190b82f0d6a161c28609750ed21feaa4d9bdb71a06f5ce66acbdbae9446ea439bed6083ae16bc3d5e5354d4f3fe9f0ada61345bb9c0cfd1a21036634d9dbcd23dfaf58ac8d246d3ccc7d9b907e95fd5b84eca6514d5af6d29f5904f32e26ebc203b697b625bfb3e024fdf7fa49431e88bdbdbe9174e064e557240da27793cbd2fb3dc975e3a01d7b811f5d1c6f06cd4ecb8f2e8fb61c46fc9d71e69571e8365de697dbef06b1b6e1b2a8b9a36dd73bd788f757432f08bd78e7ee871dc78fd997f586ebd43dffdcf044e2c861bbc99a2f0f7ca7e5ee1f0fe2b8c94e4dee77691435bcad38baf9dbc9c05f5c093d8dd8470859a4947dfe9e7afbe8e48c4ef233132b6ffe9a997514ccbac3cd3a3a31eb36d790faba13ff4909b51775ba48ad35dd3a42c9114a0f936aed7592408fa238e1cf651ef08be336e7030f368f7fb13135306fe4ca128475c6d17f163e1a9f39b568ea44bf3241cae2bd3ff1d3c3a59d85f4ef20d8f6d753e17bc81b1616061ddf8bb903331c9ae370660930e17d75180360b83a8235d7f8cd95ac31a7c37c7f5ddd1a2b8799883098d379a48e63e73899e603ccd79fa9c3547218395617893a4e35c7c9954108d7574bea48b5ff0b49273992c49f2fef2a1ba40b74e6ca230ceccaaa3a0ed0b9cc45d71bea48c06839685f68ea383328fd23c24102a5f9244370d0a76d757380d2a9ae08289f2ca9a3088c96c285501f1d189d151cc11e44a2528185e9dc4b80f1d2512da8c80f0516f28229c05cbaafec1d0a249472e2634d1d061828165fc126448251a06131ee98a400dd9093e2ea23f5a1cd623322b928b0793e7b66f119213f8640a0745520040b91168640a0229d115e368040f3f0d0984e1dc40cc180904bc620186840c4a724c50da24c4303c25e562d76d5eb8e014256868418a00952564c54448137814153dc849877984000691ad4fd40d9db2630a0cc47083133810465480801318101122b11f59042f8e7d321d057c91c4439348043b239c19272c40cc19ce2ac1e31ff3567a822425ccd19728658639810ab7cd12bc83422ea16b859ca0bc4b82c708f1c2d0cce13731e21201638bbcc4b88d99025a847b12622664316a88734374324bc05d2213b1b911a16a446997f1085d1061615051f51caec59244264870d249a4781ecd9f44124990df4910386a0a10d812f0b18c622a819536a2b42aa6d50237978181ce063914588c25a99c522848b4cb046621182d416785a760e625d67094ece1ecac3831cc444c8060d92ed41b8a702292fe37c7e5db93e572059651cc47aa302d93a85d10805a940c24ab1473ca8a880af25981bffaabb082834656888a258011e493661c206d921870d216955215b255a232256051a954da71133bd2a10a90ce9bbbf94e3569d2dd788fa5a050648b3b49f96d40d82a049b1474cd26a90fa120c42a86b1032695088656b0de235253b1025a806892f3f7547a8510d423fc528c43cadf244304ca208c12bae87beadaa53091c55acd588996c1504b22cd730592bc85a715808c5ae811c49d4c6d008c625ab2326d384bc2fae3b30a302e7148385a81cb519eaa19ef66c5338df6d917da3ee632aec1e9671e79b47aa5c663b9f6091b41380b10894a86c7aae9ef194407649d2f883a63e30a0e1dc2a4409a8d0bcfe0656cb22ab4e6b4a80d69297d49f565222f0ba281d0818611751e6b5facc8a0adb88d2a8303002a9a5cd3604157520b53c2c75a9a73a507a0a1731be06624b32adbeb94075a0b4bc75a7be16a2ba40684940303840e8f97c0d8c967110fe11b7248b99a144c5c1e9b367decec5557ae6a5b64e38f5def2e937cf2e034cb1122a4da47f99ac96d785d747a20e7b352edcf97b45a754e36fa71cd292ef0d2dd8d2b683f0bc16f89aa1b1f772dce80d2df65ac9db4fa1aba5afef680fee698fbd10f51f3b7865cc');
INSERT INTO public.run_details VALUES (19, NULL, '[]', '{}', '{}', '[]', NULL);
INSERT INTO public.run_details VALUES (20, '{"PET 1": ["SO-4139", "SO-4150", "SO-4103", "SO-4104", "SO-4106", "SO-4114", "SO-4187", "SO-4192", "SO-4123", "SO-4152", "SO-4167", "SO-4136", "SO-4142", "SO-4173", "SO-4177", "SO-4193", "SO-4196", "SO-4205", "SO-4214", "SO-4176"], "PET 2": ["SO-4144", "SO-4111", "SO-4117", "SO-4118", "SO-4127", "SO-4101", "SO-4107", "SO-4113", "SO-4115", "SO-4119", "SO-4125", "SO-4126", "SO-4108", "SO-4109", "SO-4112", "SO-4185", "SO-4201", "SO-4206", "SO-4182", "SO-4183", "SO-4137", "SO-4138", "SO-4145", "SO-4146", "SO-4131", "SO-4133", "SO-4135", "SO-4147", "SO-4129", "SO-4141", "SO-4143", "SO-4154", "SO-4162", "SO-4149", "SO-4174", "SO-4175", "OVERDUE", "SO-4168", "SO-4128", "SO-4161", "SO-4156", "SO-4218", "SO-4171", "SO-4151", "SO-4130", "SO-4210", "SO-4179", "SO-4212", "SO-4170", "SO-4164", "SO-4219", "SO-4213", "SO-4157", "SO-4200", "SO-4165", "SO-4172", "SO-4195", "SO-4197", "SO-4189", "SO-4178", "SO-4191", "SO-4215", "SO-4190", "SO-4199", "SO-4211", "SO-4209", "SO-4208", "SO-4204", "SO-4188", "SO-4180", "SO-4220"], "Glass": ["SO-4116", "SO-4124", "SO-4102", "SO-4110", "SO-4122", "SO-4105", "SO-4120", "SO-4121", "SO-4155", "SO-4132", "SO-4134", "SO-4140", "SO-4184", "SO-4198", "SO-4160", "SO-4169", "RUSH", "SO-4148", "SO-4153", "SO-4163", "SO-4166", "SO-4159", "SO-4203", "SO-4186", "SO-4217", "SO-4216", "SO-4202", "SO-4194", "SO-4158", "SO-4181", "SO-4207"]}', '[]', '{}', '{"first": {"PET 1": ["SO-4139", "SO-4150", "SO-4103", "SO-4104", "SO-4106", "SO-4114", "SO-4187", "SO-4192", "SO-4123", "SO-4152", "SO-4167", "SO-4136", "SO-4142", "SO-4173", "SO-4177", "SO-4193", "SO-4196", "SO-4205", "SO-4214"], "PET 2": ["SO-4144", "SO-4111", "SO-4117", "SO-4118", "SO-4127", "SO-4101", "SO-4107", "SO-4113", "SO-4115", "SO-4119", "SO-4125", "SO-4126", "SO-4108", "SO-4109", "SO-4112", "SO-4185", "SO-4201", "SO-4206", "SO-4182", "SO-4183", "SO-4137", "SO-4138", "SO-4145", "SO-4146", "SO-4131", "SO-4133", "SO-4135", "SO-4147", "SO-4129", "SO-4141", "SO-4143", "SO-4154", "SO-4162", "SO-4149", "SO-4174", "SO-4175", "OVERDUE", "SO-4168", "SO-4128", "SO-4161", "SO-4156", "SO-4218", "SO-4171", "SO-4151", "SO-4130", "SO-4210", "SO-4179", "SO-4212", "SO-4170", "SO-4164", "SO-4219"], "Glass": ["SO-4116", "SO-4124", "SO-4102", "SO-4110", "SO-4122", "SO-4105", "SO-4120", "SO-4121", "SO-4155", "SO-4132", "SO-4134", "SO-4140", "SO-4184", "SO-4198", "SO-4160", "SO-4169", "RUSH", "SO-4148", "SO-4153", "SO-4163", "SO-4166", "SO-4159", "SO-4203"]}, "last": {"PET 2": ["SO-4220"]}}', '["Frozen, as they begin before 2027-03-18T06:00: 93 of the jobs."]', '\x7801ad5a5b6fdc44140ef7db9ff02388a61a8f2fbb5b54296d49e081d2a84d81b7c8c93a5dabbbf6627b1b0521a1de044520da12246041a47b4d8a502b78a84042aad417a4fe025e507f068f8c3d5e9fa9c7bb9da3257256bbe3f1e733e77ce73b331e5f1b456edc694737ae0eb6bca67b67b3e1f8e7dce0821b468737a30b83ad206cfd71766d65b17a488bdcb6133ab15bd73676b4cda0d572a241186c47ddeef8a4e77762371abecf4e87fbefb8adc077eaeef058bbdd7407abae138e4e8509f0f024fb0c46271a6e18eeec1f77dd380c8278b416b49c38f8f958935d57d75a5ef37c9743dd223dca0fab47f9417a3afb927c76f31bf50cf2584f7649da39e96975b9193dc36247d2cdca1052900c2a359277616759aff4d2148683916e36849e99e0246704346e12255d3ec09e652587493862665b6652371b7eaf92764afaa5074d8d4bef66906eee9c5ecdea55ad5e852487cd2e21ac3f1f86657533d7253d9273fc93f560774e90583f937445c71eb0886e78f5baebf7754a66fddf2263bfd3da604ce83ef5f433cf3ef7fc0b2fbef4f22b07190b82f0d6a161c28609750ed21feaa4d9bdb71a06f5ce66acbdbae9446ea439bed6083ae16bc3d5e5354d4f3fe9f0ada61345bb9c0cfd1a21036634d9dbcd23dfaf58ac8d246d3ccc7d9b907e95fd5b84eca6514d5af6d29f5904f32e26ebc203b697b625bfb3e024fdf7fa49431e88bdbdbe9174e064e557240da27793cbd2fb3dc975e3a01d7b811f5d1c6f06cd4ecb8f2e8fb61c46fc9d71e69571e8365de697dbef06b1b6e1b2a8b9a36dd73bd788f757432f08bd78e7ee871dc78fd997f586ebd43dffdcf044e2c861bbc99a2f0f7ca7e5ee1f0fe2b8c94e4dee77691435bcad38baf9dbc9c05f5c093d8dd8470859a4947dfe9e7afbe8e48c4ef233132b6ffe9a997514ccbac3cd3a3a31eb36d790faba13ff4909b51775ba48ad35dd3a42c9114a0f936aed7592408fa238e1cf651ef08be336e7030f368f7fb13135306fe4ca128475c6d17f163e1a9f39b568ea44bf3241cae2bd3ff1d3c3a59d85f4ef20d8f6d753e17bc81b1616061ddf8bb903331c9ae370660930e17d75180360b83a8235d7f8cd95ac31a7c37c7f5ddd1a2b8799883098d379a48e63e73899e603ccd79fa9c3547218395617893a4e35c7c9954108d7574bea48b5ff0b49273992c49f2fef2a1ba40b74e6ca230ceccaaa3a0ed0b9cc45d71bea48c06839685f68ea383328fd23c24102a5f9244370d0a76d757380d2a9ae08289f2ca9a3088c96c285501f1d189d151cc11e44a2528185e9dc4b80f1d2512da8c80f0516f28229c05cbaafec1d0a249472e2634d1d061828165fc126448251a06131ee98a400dd9093e2ea23f5a1cd623322b928b0793e7b66f119213f8640a0745520040b91168640a0229d115e368040f3f0d0984e1dc40cc180904bc620186840c4a724c50da24c4303c25e562d76d5eb8e014256868418a00952564c54448137814153dc849877984000691ad4fd40d9db2630a0cc47083133810465480801318101122b11f59042f8e7d321d057c91c4439348043b239c19272c40cc19ce2ac1e31ff3567a822425ccd19728658639810ab7cd12bc83422ea16b859ca0bc4b82c708f1c2d0cce13731e21201638bbcc4b88d99025a847b12622664316a88734374324bc05d2213b1b911a16a446997f1085d1061615051f51caec59244264870d249a4781ecd9f44124990df4910386a0a10d812f0b18c622a819536a2b42aa6d50237978181ce063914588c25a99c522848b4cb046621182d416785a760e625d67094ece1ecac3831cc444c8060d92ed41b8a702292fe37c7e5db93e572059651cc47aa302d93a85d10805a940c24ab1473ca8a880af25981bffaabb082834656888a258011e493661c206d921870d216955215b255a232256051a954da71133bd2a10a90ce9bbbf94e3569d2dd788fa5a050648b3b49f96d40d82a049b1474cd26a90fa120c42a86b1032695088656b0de235253b1025a806892f3f7547a8510d423fc528c43cadf244304ca208c12bae87beadaa53091c55acd588996c1504b22cd730592bc85a715808c5ae811c49d4c6d008c625ab2326d384bc2fae3b30a302e7148385a81cb519eaa19ef66c5338df6d917da3ee632aec1e9671e79b47aa5c663b9f6091b41380b10894a86c7aae9ef194407649d2f883a63e30a0e1dc2a4409a8d0bcfe0656cb22ab4e6b4a80d69297d49f565222f0ba281d0818611751e6b5facc8a0adb88d2a8303002a9a5cd3604157520b53c2c75a9a73a507a0a1731be06624b32adbeb94075a0b4bc75a7be16a2ba40684940303840e8f97c0d8c967110fe11b7248b99a144c5c1e9b367decec5557ae6a5b64e38f5def2e937cf2e034cb1122a4da47f99ac96d785d747a20e7b352edcf97b45a754e36fa71cd292ef0d2dd8d2b683f0bc16f89aa1b1f772dce80d2df65ac9db4fa1aba5afef680fee698fbd10f51f3b7865cc');
INSERT INTO public.run_details VALUES (21, NULL, '[[0.006413116000203445, 55.0, 0.0], [0.014812426000389678, 35.0, 0.0], [0.039542528000310995, 0.0, 0.0], [0.0608214990002125, 0.0, 0.0], [0.07337974700021732, 0.0, 0.0], [0.09553479100031836, 0.0, 0.0], [0.11833436300003086, 0.0, 0.0]]', '{}', '{"first": {}, "last": {}}', '[]', '\x780195564d6fd33018def8fa1d3e7000b16e4ebaa4ed502e4cea0506481be25879a9bb5a4bec284e56f50868bbf740ef8bd2641d03241017247e01bf800bbf05bb6d8a73e89c569615c5cffbbc7e5ebf4f9df38ce3280ef8e83ced110f7f75fb889e60768643beedf2b3b4c742ffe79ba376adb905380e508822dc05c743e032df473c0dd9808fc7f901a17184f9f5011a324a11e1387f8e23b71f0757cf50788cdd1867fb7de27964728822341c2bc84b98985631e0b8084c762db162882117c74b9ec482491dcaa5d9fb056d62431190d4658c40cfb3242db81c9730a7b17f2c748d37efdcbd77ffc174218785975b390b22c2287f97bbcc8b7dca2fb21ef28937cc5f87ac1bbb51ca231ca48772f208c5e90b39458c794bc00091e8f3be7843e80978e413fa7812a098e3ab970ccc1e26818768f421a5c8c7d9218a5dcc8bb41719ef935ec447df0f18adb54302a0bd0761cd688a79e28678c03773ca3af269941d217a0acc4f327bc76501c17c74f3bfee8e79e57a1851b18dd18fb6a8380e1d1b8afd002c0e75089afd42e3c7a914e548515329ca91a26e24adb350fd4d8a724aa2beccb43885a8eb79bf743b28fa6542d3ae1966cdb48e0c6bcf847b757bdb6c359e402854642cec8adaffdd78387dfbaad680c68e01dfe7c1bcbac5914fd9807666fdf87b63f12bd0e61a6853e5561a6d25bdb9a3d05709a8ab19161db892bdaeb2ebc0bb2a7395adecaaec5502ac753358eb66b0d50c7327ae2c8ead926bb00d95b78ad4864a5e25a0a966d0766553a5d7a25b2ab746694b65be1d6b409577f92fb9aae002aef4ba1e5ef26985121a86ca5f25a0e456fd864a5ed5c34b4eadb29d925bab04aceb58635dc71a25c7eafa4ca09503d6a24b5ed597b364573dbce458ed5e4a76d5a24b5ead725025bbde1e90f3587cdd84c33ffb4613cc6f2e206ed0ba0de495c9b740036e9ba00f580f0c58780a985803f20ee54f41447ccc010a31587c14fd0369875ae3');
INSERT INTO public.run_details VALUES (22, '{"Filler": ["WO-703/20", "WO-702/20", "WO-707/20", "WO-705/20", "WO-711/20", "WO-714/20", "WO-704/20", "WO-708/20", "WO-706/20", "WO-709/20", "WO-713/20", "WO-715/20", "WO-717/20", "WO-716/20", "WO-710/20", "WO-712/20"], "Tank 1": ["WO-711/10", "WO-705/10", "WO-714/10", "WO-713/10", "WO-710/10", "WO-716/10", "WO-712/10"], "Tank 2": ["WO-708/10", "WO-717/10", "WO-715/10", "WO-706/10", "WO-709/10"]}', '[[0.005548704000375437, 970.0, 0.0], [0.015457876000255055, 0.0, 0.0], [0.02585122400023465, 0.0, 0.0], [0.05683741700022438, 0.0, 0.0], [0.07683552700018481, 0.0, 0.0], [0.09895792900033484, 0.0, 0.0]]', '{}', '{"first": {"Filler": ["WO-703/20"], "Tank 2": ["WO-708/10"]}, "last": {}}', '["Taken as done by Mon 15 Mar 2027 13:00: ''WO-701/20'', ''WO-707/10'', ''WO-702/10'', ''WO-704/10'', ''WO-701/10'', ''WO-703/10''.", "Under way: ''WO-703/20'' on ''Filler'' with 15 min left; ''WO-708/10'' on ''Tank 2'' with 2 h 30 min left.", "Set up: ''Tank 1'' for ''Mayonnaise''.", "Processing since the last cleaning: 7 h 15 min on ''Filler''.", "Gone: ''WO-718/20'', ''WO-718/10''."]', '\x7801ad56cf8bdb46144edab47f450f3a26244e46f2daeb5d300d0dec25d9b6b05b728b194be358ad342366a418e7966c1272f5a186f6b6ae2cad373f5a5a9a42a0d06bd93f21507aeadfd1791a8d566a9d954d228410d29befbdef7befcd9ba78920611488c9e378e07ae4477b88e95dc2ee112eaedae25e3c60dc7ffdd5fe4ea373c51024c01c87c431fa63c366be8f45ccd9484ca7e9ae4ba39088e35d3c6694625790f42609ed61141c7d86799fd811496e0c5dcf73e77b38c4e369c9f210cdac96bed1542f9c6db4e41f53def0735ae0cc5a68d644f02bfb9ec3ceda482e9835618db4565e665ba8b80f514a23bf2f794dcf7ff0e1858f3e5ee474183fbc92b2207419150f529b79914fc59364807dd71ba75f72e64476188b9004f11e3c3c9792f8163c42c6bcc26084ddf0c50df9c5a5778d8bbe4b2fcd031c0972f43933b29779e0611a1ec414fb24d9c3914d8476fb24114377108ac92fbb8c3676b86ba0f636420db3239f739b9391389f52d683b749b28fe93786f50cbcf76c16b8444c9e9feadeb58e6c8f602ac398fcba231527bcdb46321e83c8a48e8dce5073fc7601a4ba406a01a4ba40ea39c07673d63f03a96e85d4cb8c4b57933a56f5e2f470f8bb85ac76c3b41a566bdf6c6d5b68bbd9be6a6d6d5e4648b248898703419c93ebf7af9f832b11a12c257190a8181fa681523acfe70f5fb3fee2f6178d4dd4bc6621c5d97ca08d4ad593cb51acd7e5730ad0b966a245441dc27b233c7e983b9cfc17ddcabf8079c2b834177f9dfb44595932868325ce176c447b59039d64a4e4e3554421d19438bd801387c8340bc6450e6e412c05ad471a3227bd04ee580c31273d8f0cc2934ffffc0eaeefcf76d12c5c6cbcafa8370ac8967c2ba42e656149e48a664bc6b0d68276d9836ae3b782b7cbe035b69bef4b8ccd420ca894a22a74dd2d09b692c37fdef8afdef8bf29753a6502672028ebad35a4d92a239f2d8d89cab8c53ebb84481686342fa5b4dedc2ca3af5032a659c65f650134555163f5014133af610efd5498af120e6c586b2d80f65a73c19a1e2a6d5b576766a5676bad2b0d5baf7ea567ebcda1db0a6d6a6381265fc53ab13d2687d153d55750708fb3791489d86194a402bb4eaf3f8e6127d77bb4769e1d00f221322772acc89916fc9d6dffaa3fa0a935dcc2c6d42672083b05a63c60391ab3544e15583c08095723c3ccc6573632400b0dfcf638ff87999d174c1dea1d35a81473e89c7746e47f9c924750cbef8c981f11b49c267a9467675d3915759de55522ab66591db5b474fd3251d816ea89e6835d25b78a267eca64fb17e9de4e1a');
INSERT INTO public.run_details VALUES (23, '{"Filler": ["WO-708/20", "WO-714/20", "WO-704/20", "WO-706/20", "WO-709/20", "WO-713/20", "WO-715/20", "WO-717/20", "WO-716/20", "WO-710/20", "WO-712/20"], "Tank 1": ["WO-714/10", "WO-713/10", "WO-710/10", "WO-716/10", "WO-712/10"], "Tank 2": ["WO-706/10", "WO-709/10"]}', '[]', '{}', '{"first": {"Filler": ["WO-708/20"], "Tank 1": ["WO-714/10"], "Tank 2": ["WO-706/10"]}, "last": {}}', '["Taken as done by Tue 16 Mar 2027 09:00: ''WO-703/20'', ''WO-702/20'', ''WO-707/20'', ''WO-705/20'', ''WO-711/20'', ''WO-705/10'', ''WO-711/10'', ''WO-708/10'' and 2 more.", "Under way: ''WO-708/20'' on ''Filler'' with 15 min of its changeover left; ''WO-714/10'' on ''Tank 1'' with 1 h 30 min left; ''WO-706/10'' on ''Tank 2'' with 2 h 25 min left.", "Waiting after a predecessor that is done: ''WO-715/20'' until Tue 16 Mar 2027 09:15.", "Processing since the last cleaning: 5 h 00 min on ''Filler''."]', '\x7801ad964d6fe34418c7b3bc7d003e818f8bd874c74e93a695222a56ea852dacd4226e84893dd9189c196bc6de28ec85ddee567bcd81d03d36387653961781e08084c4bd178e9c101277f80acc783c93f1b624295dcb8a2c7be637fffff33cf34c9ea40c4571c8468f93ae1fa06fdd1ec47711b987285b73d9bda44b68ffe7f7f777aacd1b164321a430429ed5195a2ee9f7214b2819b0f138dbf5711c2176ba0b870463e83394bd8322b71787276f43da416e8cd25b3d3f08fce91e8ce0706c8c3c0613a7ae6e30561327eb75fec5e6b7f838d69c491d4c6a407ccadf17d84903f009939a98c347cb55269b40dfc720c371bfc37d8dafbdf4f22bafbe362bec107a7c232361e413cc1e642e09e23e66876917f6fd6098dda1c48bdd2861110a933df113f81825b7c54f4448a0070ca01f7d7d8bbff1f15deb7adfc76f4c43183374f22eb1f2876918401c1d2418f651ba07631731b5ec61ca7a7e3762a31f7609aeee50df028d2d00aa7693ff4e5d8a06ec5a86495b3c8dd27d883fb19cafc4ea6d97843e62a367f3b8b79c133740107319a31f7778c4116d3500d763219ed4a1d5ec298f9fcf84a996303513a65ac2d433816d15aebf17a65a2553dfe45e5acad4a9ac17af0da35f1ce034aab65375eafb767dcb015bb5c69ab3b9f12600dc4586021832e49d6d3fbd531157ca225e4aec20951a0fb250465aa5ffcb8f4967f6c17bd50dd0bce900a32edb01ea4667db6b39a522a3613f54d38dbad2047bfda60d8ab0e981b242f418d0e0636631f6106d0fe050c91acd25142bc93726b218230029a11cc0fea8bc2ee7ad73e9da99216d4606b89d6fbc3369a352f929c6a24030f2da21451ee2e5c10865055c389048b18c464a1317d04e590f522443f5d6dff9f58f9aef80e78270c1fcb96dbd964acc05a3176b6f6aed9bfc69d5b53779e8561c6b0393ab1bc50542735b7cb8815e3edcb91cddb91cbd66d2179788545f33f9ab4c10b5a3b3b87842a96cfeaae5975c5554b24ec762889c50e713f4aaffb776ec3ad72e79a2eeb580e5496b987a970fdf78216a37b8c6d40d08ef73ba05d89cfc386f76314b3c8251c6a0efb53bc3446c77d5b65480f2d3a5688953c4bb116f98e19f798f906110cd50e1662ec42ee21dded34c7e7a7b8a6964a98485dd08d1a28dcdf7a6d0aec0ffadf31c333f8c6c25f543d9cd72a940ec9b2b13e9af73f34054f295899f6ecf89b6f0ffa8c8ce65c329ad4baff64acaca5996e7b80a5dc7342a9ac272a3c55f1f99dc328d7d37370944c7b8244d1eca4adb7d60d0447f5b4e3b572865e2c323832836df95898fae1b44d17cae4cfcc29a13edd5b6f112d74fcb1a57c9f1396279c33df9a8a4f105108f0c22ffebb50a7151593ff8cd10b85a8f59843bfcccc089c361799617e18e7ecf71ff020b6dfdcb');
INSERT INTO public.run_details VALUES (24, '{"L1": ["J7", "J6", "J5", "J4", "J3", "J2", "J1"]}', '[]', '{}', '{"first": {}, "last": {}}', '[]', NULL);


INSERT INTO public.runs VALUES (3, 'succeeded', 'solve', '817fcf5365681a4789fc5624feea4366614081b1eaead8eb0d598dc6282baf85', 'week-11.xlsx', 40, 'auto', '{"time_limit": 10.0, "seed": 4, "threads": 2, "gap": 0.2, "proof_memory": null, "iterations": null}', 2, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:48.229665+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:48.229665+00', '2026-12-25 15:19:48.229665+00', '2026-12-25 15:19:49.144207+00', 0, 0.03253679099998408, 0.7770453129996895, 0.7370380000000001, 168755200, 40460.5, 38585.94558256646, 0.04633048077590582, false, 'gap', '[]', NULL, '0.7*total_completion + 0.3*max_earliness', '', '[]', 0, 'week-11.xlsx', NULL, NULL);
INSERT INTO public.runs VALUES (1, 'succeeded', 'evaluate', '817fcf5365681a4789fc5624feea4366614081b1eaead8eb0d598dc6282baf85', 'week-11.xlsx', 40, 'given', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:43.674423+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:43.674423+00', '2026-12-25 15:19:43.674423+00', '2026-12-25 15:19:43.735649+00', 0, 0, 0, 0, NULL, 52037.5, 23540, 0.547633917847706, false, 'finished', '[]', NULL, '0.5*total_completion + 0.5*max_earliness', '', '[]', 0, 'week-11.xlsx', NULL, NULL);
INSERT INTO public.runs VALUES (2, 'succeeded', 'solve', '817fcf5365681a4789fc5624feea4366614081b1eaead8eb0d598dc6282baf85', 'week-11.xlsx', 40, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 30}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:45.72395+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:45.72395+00', '2026-12-25 15:19:45.72395+00', '2026-12-25 15:19:46.698096+00', 0, 0.04373670199993285, 0.9303295600002457, 0.29741799999999974, 168710144, 40460.5, 39541.90517725971, 0.022703496564310657, false, 'iterations', '[]', NULL, '0.7*total_completion + 0.3*max_earliness', '', '[]', 0, 'week-11.xlsx', NULL, NULL);
INSERT INTO public.runs VALUES (4, 'succeeded', 'frontier', 'b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'paper-n7-range2-seed0', 7, 'frontier', '{"time_limit": 60.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:50.635621+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:50.635621+00', '2026-12-25 15:19:50.635621+00', '2026-12-25 15:19:52.245803+00', 0, 0.49169921100019565, 1.5555930030000127, 0.7250020000000001, 168964096, 1861.5, 1861.5, 0, true, 'optimal', '[]', NULL, '0.5*total_completion + 0.5*max_earliness', '', '[]', 0, 'paper-n7-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (6, 'succeeded', 'solve', 'b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'paper-n7-range2-seed0', 7, 'edd', '{"time_limit": 600.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:56.74939+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:56.74939+00', '2026-12-25 15:19:56.74939+00', '2026-12-25 15:19:56.984856+00', 0, 0.0009243839999726333, 0.10451400800002375, 0.0062870000000000426, 44634112, 3.874e+25, 3.209e+25, 0.17165720185854424, false, 'finished', '[]', NULL, '1e+22*total_completion + max_earliness', '', '[]', 0, 'paper-n7-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (5, 'succeeded', 'solve', 'b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'paper-n7-range2-seed0', 7, 'mip', '{"time_limit": 600.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:53.768208+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:53.768208+00', '2026-12-25 15:19:53.768208+00', '2026-12-25 15:19:55.290272+00', 0, 0.7313136699999632, 1.4823987939998915, 1.221695, 311820288, 399.0003659, 399.00034639995306, 4.887225332811313e-08, false, 'finished', '["HiGHS solved the model, but the times or weights differ too much in size for its precision to prove the schedule optimal. The reported gap holds."]', NULL, '1e-07*total_completion + 3*max_earliness', '', '[]', 0, 'paper-n7-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (10, 'failed', 'solve', '30607acdbd59ffe4239bc58c75412ae9a78fbcc8ad278ad26e2177a3393f6922', 'paper-n160-range2-seed0', 160, 'auto', '{"time_limit": 600.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:07.127912+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:07.127912+00', '2026-12-25 15:20:07.127912+00', '2026-12-25 15:20:11.738444+00', 0, 0.1808308820000093, 0.9805080420001104, 0.10682199999999997, 155914240, 577053, 571281.4374998937, 0.010001789263908666, false, NULL, '[]', 'The command that was solving it on plant-server stopped answering, and its lease ran out.', '0.5*total_completion + 0.5*max_earliness', '', '[]', 0, 'paper-n160-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (7, 'succeeded', 'solve', '29ad638163b885d7a13ef3d94556d67429bb0c0439ffdeef5c46518e94c9c396', 'Şubat.json', 7, 'exact', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 10}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:19:58.48063+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:19:58.48063+00', '2026-12-25 15:19:58.48063+00', '2026-12-25 15:19:59.347338+00', 0, 0.011873584000113624, 0.8116587569998046, 0.783178, 168443904, 0, 0, 0, true, 'optimal', '[]', NULL, 'max_earliness', '', '[]', 0, 'şubat.json', NULL, NULL);
INSERT INTO public.runs VALUES (8, 'succeeded', 'evaluate', '29ad638163b885d7a13ef3d94556d67429bb0c0439ffdeef5c46518e94c9c396', 'Şubat.json', 7, 'given', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:01.114363+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:01.114363+00', '2026-12-25 15:20:01.114363+00', '2026-12-25 15:20:01.274884+00', 0, 0, 0, 0, NULL, 0, 0, 0, true, 'finished', '[]', NULL, 'max_earliness', '', '[]', 0, 'şubat.json', NULL, NULL);
INSERT INTO public.runs VALUES (9, 'cancelled', 'solve', 'b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'paper-n7-range2-seed0', 7, 'auto', '{"time_limit": 10.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, -3, NULL, NULL, false, 'planner', '2026-12-25 15:20:03.256039+00', 0, 0, NULL, NULL, NULL, false, NULL, '0.3.0', '2026-12-25 15:20:03.256039+00', NULL, '2026-12-25 15:20:04.736353+00', 1.480314, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 'cancelled', '[]', NULL, '0.5*total_completion + 0.5*max_earliness', '', '[]', 0, 'paper-n7-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (11, 'succeeded', 'solve', '1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 'paper-n6-range1-seed61001', 6, 'neh', '{"time_limit": 600.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, -100, 'benchmark-1', NULL, false, 'planner', '2026-12-25 15:20:13.546222+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:13.546222+00', '2026-12-25 15:20:13.779114+00', '2026-12-25 15:20:14.34405+00', 0.232892, 0.0011276139998699364, 0.5315563789999942, 0.5014319999999999, 154603520, 743.75, 726, 0.023865546218487396, false, 'finished', '[]', NULL, '0.25*total_completion + 0.75*max_earliness', '', '[]', 0, 'paper-n6-range1-seed61001', NULL, NULL);
INSERT INTO public.runs VALUES (12, 'succeeded', 'solve', '1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 'paper-n6-range1-seed61001', 6, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 50}', NULL, -100, 'benchmark-1', NULL, false, 'planner', '2026-12-25 15:20:13.546222+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:13.546222+00', '2026-12-25 15:20:14.355629+00', '2026-12-25 15:20:14.649801+00', 0.809407, 0.0279826010000761, 0.2786647439997978, 0.2729409999999999, 168542208, 737, 737, 0, true, 'optimal', '[]', NULL, '0.25*total_completion + 0.75*max_earliness', '', '[]', 0, 'paper-n6-range1-seed61001', NULL, NULL);
INSERT INTO public.runs VALUES (13, 'succeeded', 'solve', '1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 'paper-n6-range1-seed61001', 6, 'neh', '{"time_limit": 600.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, -100, 'benchmark-1', NULL, false, 'planner', '2026-12-25 15:20:13.546222+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:13.546222+00', '2026-12-25 15:20:14.656681+00', '2026-12-25 15:20:14.677326+00', 1.110459, 0.0006374549998326984, 0.00932155899999998, 0.004508999999999652, 168542208, 2203, 2187, 0.007262823422605538, false, 'finished', '[]', NULL, 'total_completion', '', '[]', 0, 'paper-n6-range1-seed61001', NULL, NULL);
INSERT INTO public.runs VALUES (14, 'succeeded', 'solve', '1aacdbc3cabaecaf6e5e1dc88d423ea63edfe96d537d2dad834bca053eb4c270', 'paper-n6-range1-seed61001', 6, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 50}', NULL, -100, 'benchmark-1', NULL, false, 'planner', '2026-12-25 15:20:13.546222+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:13.546222+00', '2026-12-25 15:20:14.683422+00', '2026-12-25 15:20:14.724045+00', 1.1372, 0.020642056000269804, 0.02817276799987667, 0.022334000000000076, 168562688, 2203, 2203, 0, true, 'optimal', '[]', NULL, 'total_completion', '', '[]', 0, 'paper-n6-range1-seed61001', NULL, NULL);
INSERT INTO public.runs VALUES (15, 'queued', 'solve', '30607acdbd59ffe4239bc58c75412ae9a78fbcc8ad278ad26e2177a3393f6922', 'paper-n160-range2-seed0', 160, 'auto', '{"time_limit": 4.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, false, 'planner', '2026-12-25 15:20:18.905521+00', 0, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:20.642332+00', '2026-12-25 15:20:19.21527+00', NULL, 0.309749, 1.3909990470001503, 1.409986972000297, 0.983101, 175841280, 293199.5, 290157.01275528816, 0.010376850044805123, false, NULL, '[]', NULL, '0.25*total_completion + 0.75*max_earliness', '', '[]', 0, 'paper-n160-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (16, 'succeeded', 'evaluate', '554534214c7f29c70493067b3a868bf3dcef116d40fd93b32979714a01e1863c', 'orders.csv', 120, 'given', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:23.758357+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:23.758357+00', '2026-12-25 15:20:23.758357+00', '2026-12-25 15:20:23.821943+00', 0, 0, 0, 0, NULL, 0, 0, 0, false, 'finished', '[]', NULL, 'weighted_lateness, total_setup', '', '[{"objective": 3190.0, "lower_bound": 0.0, "optimal": false}]', 0, 'orders.csv', 'Bottling', NULL);
INSERT INTO public.runs VALUES (18, 'succeeded', 'solve', '22c3938817bf2a5719db5011daf43bbf9668233782abc46c18b7f9dac82f83ec', 'later.csv', 122, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 100}', 17, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:28.289163+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:28.289163+00', '2026-12-25 15:20:28.289163+00', '2026-12-25 15:20:28.967158+00', 0, 0.13478440900007627, 0.6296725889997106, 0.2966979999999999, 169394176, 7179.5, 7102.49999999384, 0.010724980849106485, false, 'iterations', '["New, and added: ''RUSH'', ''OVERDUE''.", "Frozen, as they begin before 2027-03-17T10:00: 68 of the jobs."]', NULL, 'weighted_lateness, total_setup', 'f71e546b044205e195b2a6824e175f258759856cf9f5a5a17addce643d5ebe58', '[{"objective": 415.0, "lower_bound": 134.99999999981424, "optimal": false}]', 0, 'later.csv', 'Bottling', NULL);
INSERT INTO public.runs VALUES (17, 'succeeded', 'solve', '554534214c7f29c70493067b3a868bf3dcef116d40fd93b32979714a01e1863c', 'orders.csv', 120, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 200}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:25.602007+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:25.602007+00', '2026-12-25 15:20:25.602007+00', '2026-12-25 15:20:26.735917+00', 0, 0.2930788220000977, 1.0843801669998356, 0.45441599999999993, 169508864, 0, 0, 0, false, 'iterations', '[]', NULL, 'weighted_lateness, total_setup', 'fdba05ea55dff132d6f0a46735e242fa8a0d909aa0c459969fd478580372c4b7', '[{"objective": 385.0, "lower_bound": 134.99999999983038, "optimal": false}]', 0, 'orders.csv', 'Bottling', NULL);
INSERT INTO public.runs VALUES (19, 'succeeded', 'solve', '11dd395a932f0cf1834f632b1d3e3c4b49d396b57f8caded17befcd4b1df8e16', 'Erased instance 1d0f7b78052e', 5, 'edd', '{"time_limit": 600.0, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:30.329428+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:30.329428+00', '2026-12-25 15:20:30.329428+00', '2026-12-25 15:20:30.806804+00', 0, 0.0010592559997348872, 0.35242742799982807, 0.0063389999999999835, 44650496, NULL, NULL, NULL, false, 'finished', '[]', NULL, '0.5*total_completion + 0.5*max_earliness', '', '[]', 0, 'erased instance 1d0f7b78052e', NULL, NULL);
INSERT INTO public.runs VALUES (20, 'queued', 'solve', '56b5d4f249641a7b667f33f4b3f31e55965b0ba3ea56d2a211e41c361218afe0', 'later.csv', 122, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 20}', 18, 0, NULL, NULL, false, 'planner', '2026-12-25 15:20:34.418068+00', 0, 0, NULL, NULL, NULL, false, NULL, '0.3.0', '2026-12-25 15:20:34.418068+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, '["Frozen, as they begin before 2027-03-18T06:00: 93 of the jobs."]', NULL, 'weighted_lateness, total_setup', '87213c79a74681ab2d86fa23b6a0b3ada1f115aefdb14184470613fea48f4059', '[]', 0, 'later.csv', 'Bottling', NULL);
INSERT INTO public.runs VALUES (21, 'succeeded', 'solve', '1dad55eeeb19e9e9fc3debc27042a9c79c808ba011c96d4bbb552a75d01036b3', 'orders.csv', 36, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 100}', NULL, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:38.666924+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:38.666924+00', '2026-12-25 15:20:38.666924+00', '2026-12-25 15:20:39.324922+00', 0, 0.16714392700032477, 0.6088348260000203, 0.36947699999999983, 174817280, 0, 0, 0, false, 'iterations', '[]', NULL, 'weighted_lateness, total_setup', '', '[{"objective": 455.0, "lower_bound": 24.99999999993534, "optimal": false}]', 0, 'orders.csv', 'Sauces', NULL);
INSERT INTO public.runs VALUES (22, 'succeeded', 'solve', 'deb6fb0f97858b36e57c14141328e432b499cd46bde850c05d783ad245ed02db', 'orders.csv', 28, 'auto', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": 50}', 21, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:41.569608+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:41.569608+00', '2026-12-25 15:20:41.569608+00', '2026-12-25 15:20:42.228296+00', 0, 0.15082577800012587, 0.5941266969998651, 0.47423799999999994, 174919680, 0, 0, 0, false, 'iterations', '["Taken as done by Mon 15 Mar 2027 13:00: ''WO-701/20'', ''WO-707/10'', ''WO-702/10'', ''WO-704/10'', ''WO-701/10'', ''WO-703/10''.", "Under way: ''WO-703/20'' on ''Filler'' with 15 min left; ''WO-708/10'' on ''Tank 2'' with 2 h 30 min left.", "Set up: ''Tank 1'' for ''Mayonnaise''.", "Processing since the last cleaning: 7 h 15 min on ''Filler''.", "Gone: ''WO-718/20'', ''WO-718/10''."]', NULL, 'weighted_lateness, moved_jobs, total_setup', '6ff4a77676de10d02c92dff14d55ea9416bdcbec6dc66e6581062461e6a6013c', '[{"objective": 2.0, "lower_bound": 0.0, "optimal": false}, {"objective": 340.0, "lower_bound": 29.999999999961346, "optimal": false}]', 0, 'orders.csv', 'Sauces', '2027-03-15T13:00:00');
INSERT INTO public.runs VALUES (24, 'queued', 'solve', 'b2ed08d5bd5b26eb87a96fda758ad0eff56e4c2c0c83fad27b74b1fef2ecbf21', 'paper-n7-range2-seed0', 7, 'exact', '{"time_limit": 45.5, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', NULL, 5, NULL, 'week-11', false, 'planning (token)', '2026-12-25 15:20:57.107798+00', 0, 0, NULL, NULL, NULL, false, NULL, '0.3.0', '2026-12-25 15:20:57.107798+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, NULL, '[]', NULL, '0.4*total_completion + 0.6*max_earliness', '', '[]', 0, 'paper-n7-range2-seed0', NULL, NULL);
INSERT INTO public.runs VALUES (23, 'succeeded', 'evaluate', '4c40a72b1db3f34272357c3572e69f770007af7d7f8e694b887fb44901e628f1', 'orders.csv', 18, 'carried', '{"time_limit": null, "seed": 0, "threads": 1, "gap": 0.0, "proof_memory": null, "iterations": null}', 22, 0, NULL, NULL, true, 'planner', '2026-12-25 15:20:44.027738+00', 1, 1, NULL, NULL, NULL, false, 'plant-server', '0.3.0', '2026-12-25 15:20:44.027738+00', '2026-12-25 15:20:44.027738+00', '2026-12-25 15:20:44.577814+00', 0, 0, 0.4985923869999169, 0.013853999999999922, 154845184, 0, 0, 0, false, 'finished', '["Taken as done by Tue 16 Mar 2027 09:00: ''WO-703/20'', ''WO-702/20'', ''WO-707/20'', ''WO-705/20'', ''WO-711/20'', ''WO-705/10'', ''WO-711/10'', ''WO-708/10'' and 2 more.", "Under way: ''WO-708/20'' on ''Filler'' with 15 min of its changeover left; ''WO-714/10'' on ''Tank 1'' with 1 h 30 min left; ''WO-706/10'' on ''Tank 2'' with 2 h 25 min left.", "Waiting after a predecessor that is done: ''WO-715/20'' until Tue 16 Mar 2027 09:15.", "Processing since the last cleaning: 5 h 00 min on ''Filler''."]', NULL, 'weighted_lateness, moved_jobs, total_setup', '4546b45923f2081c2bcac4d215a575963f23674463e0d692603c23000a9565a4', '[{"objective": 0.0, "lower_bound": 0.0, "optimal": true}, {"objective": 245.0, "lower_bound": 0.0, "optimal": false}]', 0, 'orders.csv', 'Sauces', '2027-03-16T09:00:00');


INSERT INTO public.tokens VALUES ('retired', '9f546bfa357837e0d7f4695825cff7fd13f843e9945f0b32f0c75a5e6906beee', 'planner', '2026-12-25 15:20:50.18822+00', 'planner', '2026-12-25 15:20:51.761589+00');
INSERT INTO public.tokens VALUES ('planning', 'cb2eef0a69488be9d846b430c2aaa4b80328425f1c4a7eb647ac8bcc887b4fa5', 'planner', '2026-12-25 15:20:53.011752+00', NULL, NULL);


SELECT pg_catalog.setval('public.benchmarks_id_seq', 1, true);


SELECT pg_catalog.setval('public.events_id_seq', 68, true);


SELECT pg_catalog.setval('public.runs_id_seq', 24, true);


ALTER TABLE ONLY public.changeover_version
    ADD CONSTRAINT changeover_version_pkc PRIMARY KEY (version_num);


ALTER TABLE ONLY public.benchmark_entries
    ADD CONSTRAINT pk_benchmark_entries PRIMARY KEY (run_id);


ALTER TABLE ONLY public.benchmark_schedules
    ADD CONSTRAINT pk_benchmark_schedules PRIMARY KEY (name);


ALTER TABLE ONLY public.benchmark_slots
    ADD CONSTRAINT pk_benchmark_slots PRIMARY KEY (schedule, slot);


ALTER TABLE ONLY public.benchmarks
    ADD CONSTRAINT pk_benchmarks PRIMARY KEY (id);


ALTER TABLE ONLY public.events
    ADD CONSTRAINT pk_events PRIMARY KEY (id);


ALTER TABLE ONLY public.installation
    ADD CONSTRAINT pk_installation PRIMARY KEY (id);


ALTER TABLE ONLY public.instance_job_ids
    ADD CONSTRAINT pk_instance_job_ids PRIMARY KEY (instance_id);


ALTER TABLE ONLY public.instance_parts
    ADD CONSTRAINT pk_instance_parts PRIMARY KEY (instance_id, "position");


ALTER TABLE ONLY public.instances
    ADD CONSTRAINT pk_instances PRIMARY KEY (id);


ALTER TABLE ONLY public.logins
    ADD CONSTRAINT pk_logins PRIMARY KEY (secret_hash);


ALTER TABLE ONLY public.plant_files
    ADD CONSTRAINT pk_plant_files PRIMARY KEY (plant_name, role);


ALTER TABLE ONLY public.plants
    ADD CONSTRAINT pk_plants PRIMARY KEY (name);


ALTER TABLE ONLY public.results
    ADD CONSTRAINT pk_results PRIMARY KEY (run_id, "position");


ALTER TABLE ONLY public.run_details
    ADD CONSTRAINT pk_run_details PRIMARY KEY (run_id);


ALTER TABLE ONLY public.runs
    ADD CONSTRAINT pk_runs PRIMARY KEY (id);


ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT pk_tokens PRIMARY KEY (name);


ALTER TABLE ONLY public.workers
    ADD CONSTRAINT pk_workers PRIMARY KEY (id);


ALTER TABLE ONLY public.benchmarks
    ADD CONSTRAINT uq_benchmarks_under_way UNIQUE (under_way);


ALTER TABLE ONLY public.runs
    ADD CONSTRAINT uq_runs_idempotency_key UNIQUE (idempotency_key);


ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT uq_tokens_secret_hash UNIQUE (secret_hash);


CREATE INDEX ix_benchmark_entries_benchmark_id ON public.benchmark_entries USING btree (benchmark_id);


CREATE INDEX ix_benchmarks_suite_id ON public.benchmarks USING btree (suite, id);


CREATE INDEX ix_benchmarks_webhook_due_at ON public.benchmarks USING btree (webhook_due_at);


CREATE INDEX ix_events_run_id ON public.events USING btree (run_id);


CREATE INDEX ix_runs_batch_status ON public.runs USING btree (batch, status);


CREATE INDEX ix_runs_from_run_id ON public.runs USING btree (from_run_id);


CREATE INDEX ix_runs_gap ON public.runs USING btree (gap);


CREATE INDEX ix_runs_instance_id_goal_objective ON public.runs USING btree (instance_id, goal, objective);


CREATE INDEX ix_runs_instance_id_id ON public.runs USING btree (instance_id, id);


CREATE INDEX ix_runs_method_id ON public.runs USING btree (method, id);


CREATE INDEX ix_runs_objective ON public.runs USING btree (objective);


CREATE INDEX ix_runs_plant_id ON public.runs USING btree (plant, id);


CREATE INDEX ix_runs_queue ON public.runs USING btree (status, priority DESC, id);


CREATE INDEX ix_runs_solve_seconds ON public.runs USING btree (solve_seconds);


CREATE INDEX ix_runs_status_id ON public.runs USING btree (status, id);


CREATE TRIGGER events_refuse_change BEFORE DELETE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_event_change();


CREATE TRIGGER events_refuse_update BEFORE UPDATE ON public.events FOR EACH ROW EXECUTE FUNCTION public.refuse_event_update();


ALTER TABLE ONLY public.benchmark_entries
    ADD CONSTRAINT fk_benchmark_entries_benchmark_id FOREIGN KEY (benchmark_id) REFERENCES public.benchmarks(id);


ALTER TABLE ONLY public.benchmark_entries
    ADD CONSTRAINT fk_benchmark_entries_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id);


ALTER TABLE ONLY public.benchmark_slots
    ADD CONSTRAINT fk_benchmark_slots_benchmark_id FOREIGN KEY (benchmark_id) REFERENCES public.benchmarks(id);


ALTER TABLE ONLY public.benchmark_slots
    ADD CONSTRAINT fk_benchmark_slots_schedule FOREIGN KEY (schedule) REFERENCES public.benchmark_schedules(name);


ALTER TABLE ONLY public.events
    ADD CONSTRAINT fk_events_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id);


ALTER TABLE ONLY public.instance_job_ids
    ADD CONSTRAINT fk_instance_job_ids_instance_id FOREIGN KEY (instance_id) REFERENCES public.instances(id);


ALTER TABLE ONLY public.instance_parts
    ADD CONSTRAINT fk_instance_parts_instance_id FOREIGN KEY (instance_id) REFERENCES public.instances(id);


ALTER TABLE ONLY public.logins
    ADD CONSTRAINT fk_logins_token_name FOREIGN KEY (token_name) REFERENCES public.tokens(name);


ALTER TABLE ONLY public.plant_files
    ADD CONSTRAINT fk_plant_files_plant_name FOREIGN KEY (plant_name) REFERENCES public.plants(name);


ALTER TABLE ONLY public.results
    ADD CONSTRAINT fk_results_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id);


ALTER TABLE ONLY public.run_details
    ADD CONSTRAINT fk_run_details_run_id FOREIGN KEY (run_id) REFERENCES public.runs(id);


ALTER TABLE ONLY public.runs
    ADD CONSTRAINT fk_runs_from_run_id FOREIGN KEY (from_run_id) REFERENCES public.runs(id);


ALTER TABLE ONLY public.runs
    ADD CONSTRAINT fk_runs_instance_id FOREIGN KEY (instance_id) REFERENCES public.instances(id);


