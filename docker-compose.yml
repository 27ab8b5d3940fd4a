# The whole service. There are no default passwords or tokens: see docs/operations/many-hosts.md.
#
#   docker compose run --build --rm web changeover token create NAME
#   docker compose up --build --detach --scale worker=4

name: changeover

x-changeover: &changeover
  build: .
  init: true
  restart: unless-stopped
  environment: &environment
    CHANGEOVER_DATABASE_URL: postgresql://changeover:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/changeover
    CHANGEOVER_BROKER_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
    CHANGEOVER_MAX_QUEUED: ${CHANGEOVER_MAX_QUEUED:-}
    CHANGEOVER_WEBHOOK_FORMAT: ${CHANGEOVER_WEBHOOK_FORMAT:-}
    CHANGEOVER_WEBHOOK_URL: ${CHANGEOVER_WEBHOOK_URL:-}
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: changeover
      POSTGRES_USER: changeover
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, as the server that first creates the database listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=changeover]
      interval: 5s
      retries: 12

  # It keeps nothing on disk: its messages only wake workers, and lost ones are sent again.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 12

  migrate:
    <<: *changeover
    command: [changeover, migrate]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: *changeover
    command: [changeover, serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *environment
      TZ: ${TZ:-UTC}
      CHANGEOVER_MAX_UPLOAD_BYTES: ${CHANGEOVER_MAX_UPLOAD_BYTES:-}
      CHANGEOVER_MAX_JOBS: ${CHANGEOVER_MAX_JOBS:-}
      CHANGEOVER_MAX_TIME_LIMIT: ${CHANGEOVER_MAX_TIME_LIMIT:-}
      CHANGEOVER_MAX_THREADS: ${CHANGEOVER_MAX_THREADS:-}
      CHANGEOVER_MAX_PROOF_MEMORY: ${CHANGEOVER_MAX_PROOF_MEMORY:-}
      CHANGEOVER_MAX_PRIORITY: ${CHANGEOVER_MAX_PRIORITY:-}
    ports:
      - "${CHANGEOVER_PORT:-8000}:8000"
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/healthz")
      interval: 15s
      start_period: 30s

  worker:
    <<: *changeover
    command: [changeover, worker]
    environment:
      <<: *environment
      CHANGEOVER_CONCURRENCY: ${CHANGEOVER_CONCURRENCY:-1}
    # Time to hand its runs back, even if the database is slow to answer.
    stop_grace_period: 30s
    healthcheck:
      test: [CMD, changeover, status, --check, --this-host]
      interval: 60s
      timeout: 20s
      start_period: 30s

  scheduler:
    <<: *changeover
    command: [changeover, scheduler, --nightly]
    environment:
      <<: *environment
      TZ: ${TZ:-UTC}
    deploy:
      replicas: 1
    healthcheck:
      test: [CMD, changeover, bench, schedule, list, --check]
      interval: 5m
      timeout: 20s

volumes:
  database:
