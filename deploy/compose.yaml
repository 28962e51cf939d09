# Secrets and settings come from a .env file beside this one: see docs/operations.md.
name: roundsman

services:
  nginx:
    image: nginx:1.28-alpine
    restart: unless-stopped
    ports: ["${LISTEN:-127.0.0.1:8080}:8080"]
    volumes: ["./nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on: [roundsman]

  roundsman:
    build: ..
    restart: unless-stopped
    deploy:
      replicas: ${INSTANCES:-3}
    environment:
      DATABASE_URL: postgres://roundsman@postgres/roundsman
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
      API_KEYS: ${API_KEYS:?Set it in deploy/.env}
      SOLVER_THREADS: ${SOLVER_THREADS:-2}
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=300, -c, default_toast_compression=lz4]
    environment:
      POSTGRES_USER: roundsman
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=roundsman]
      interval: 2s
      retries: 30

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?Set it in deploy/.env}
      PROMETHEUS_URL: http://prometheus:9090
    volumes:
      - ../grafana/provisioning:/etc/grafana/provisioning:ro
      - ../grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana

volumes:
  postgres:
  prometheus:
  grafana:
