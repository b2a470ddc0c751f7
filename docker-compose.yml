# Fill in .env from .env.example, then: docker compose up --build --wait
# With Prometheus and Grafana:          docker compose --profile monitoring up --build --wait
name: textrail

x-daemon: &daemon
  restart: unless-stopped
  logging: { driver: local }

x-service: &service
  <<: *daemon
  build: { context: ., dockerfile: infra/Dockerfile }
  env_file: .env
  environment:
    DATABASE_URL: postgres://textrail:${POSTGRES_PASSWORD:?set it in .env; see .env.example}@postgres:5432/textrail
    KAFKA_BROKERS: kafka:9092
    HOST: 0.0.0.0
    PORT: "8080"
  # config/textrail.yaml, if there is one, describes the tenants.
  volumes: ["./config:/etc/textrail:ro"]
  depends_on:
    postgres: { condition: service_healthy }
    kafka: { condition: service_started }
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # A process drains for up to 25 s.
  stop_grace_period: 30s

services:
  api:
    <<: *service
    command: [serve, api]
    ports: ["127.0.0.1:8080:8080"]

  sender:
    <<: *service
    command: [serve, sender]

  ingester:
    <<: *service
    command: [serve, ingester]
    ports: ["127.0.0.1:8081:8080"]

  fallback:
    <<: *service
    command: [serve, fallback]

  forwarder:
    <<: *service
    command: [serve, forwarder]

  postgres:
    <<: *daemon
    image: postgres:18
    command: [postgres, -c, max_connections=200, -c, shared_buffers=512MB, -c, max_wal_size=4GB]
    environment:
      POSTGRES_USER: textrail
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql"]
    shm_size: 256mb
    healthcheck:
      # Over TCP, which the server that runs during the first set-up does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=textrail]
      interval: 2s
      retries: 60

  kafka:
    <<: *daemon
    image: apache/kafka:4.1.1
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # With no replica to rely on, a record must be on disk before it leaves the outbox.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]

  prometheus:
    <<: *daemon
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    volumes: ["./infra/prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    secrets: [operator_key]
    ports: ["127.0.0.1:9090:9090"]

  grafana:
    <<: *daemon
    profiles: [monitoring]
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${OPERATOR_KEY:?set it in .env; see .env.example}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/textrail.json
    volumes:
      - ./infra/grafana/datasource.yml:/etc/grafana/provisioning/datasources/textrail.yml:ro
      - ./infra/grafana/provider.yml:/etc/grafana/provisioning/dashboards/textrail.yml:ro
      - ./infra/grafana/dashboard.json:/etc/grafana/dashboards/textrail.json:ro
      - grafana:/var/lib/grafana
    ports: ["127.0.0.1:3000:3000"]

secrets:
  operator_key: { environment: OPERATOR_KEY }

volumes:
  postgres:
  kafka:
  prometheus:
  grafana:
