# One server and two workers on PostgreSQL. docs/operations.md has the steps.
x-riskgraph: &riskgraph
  build: .
  image: riskgraph
  init: true
  # A server ends within 25 s of SIGTERM, where Docker would kill it after 10 s.
  stop_grace_period: 30s
  restart: unless-stopped
  environment:
    RISKGRAPH_DATABASE: postgres://riskgraph@database/riskgraph
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
  depends_on:
    database:
      condition: service_healthy

services:
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: riskgraph
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes: [data:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=riskgraph]
      interval: 2s
      retries: 30
  server:
    <<: *riskgraph
    ports: ['127.0.0.1:4000:4000']
    healthcheck:
      test: [CMD, node, --eval, "fetch('http://127.0.0.1:4000/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 10s
  worker:
    <<: *riskgraph
    command: worker
    deploy:
      replicas: 2

volumes:
  data:
