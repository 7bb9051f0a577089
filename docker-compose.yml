# nginx, two session nodes, a renderer and Redis. docs/operations.md says more.
#   BEHEST_TOKEN=$(openssl rand -hex 24) docker compose up --build
name: behest

x-locked: &locked
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-behest: &behest
  <<: *locked
  build: { context: ., dockerfile: deploy/Dockerfile }
  init: true

x-node: &node
  <<: *behest
  command: [serve]
  # A node hands its sessions over, and exits within 10 seconds.
  stop_grace_period: 15s
  depends_on:
    redis: { condition: service_healthy }
    renderer: { condition: service_healthy }

x-node-environment: &node-environment
  BEHEST_TOKEN: &token ${BEHEST_TOKEN:?Set BEHEST_TOKEN to the operator's token}
  BEHEST_REDIS: redis://redis:6379
  BEHEST_RENDERER: http://renderer:7420
  # Only nginx and the other services can reach a node.
  BEHEST_TRUST_PROXY: loopback,uniquelocal
  BEHEST_LOG_LEVEL: info

services:
  nginx:
    <<: *locked
    image: nginxinc/nginx-unprivileged:stable-alpine
    # It speaks plain HTTP, so put TLS in front before you open it to other machines.
    ports: ["127.0.0.1:7420:8080"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/nginx.conf:ro"]
    tmpfs: [/tmp]
    depends_on:
      # nginx looks the nodes' addresses up only as it starts.
      node-1: { condition: service_healthy, restart: true }
      node-2: { condition: service_healthy, restart: true }

  node-1:
    <<: *node
    environment:
      <<: *node-environment
      BEHEST_ADVERTISE: http://node-1:7420

  node-2:
    <<: *node
    environment:
      <<: *node-environment
      BEHEST_ADVERTISE: http://node-2:7420

  renderer:
    <<: *behest
    command: [renderer]
    environment:
      BEHEST_TOKEN: *token

  redis:
    <<: *locked
    image: redis:7-alpine
    user: redis
    command: redis-server --appendonly yes --appendfsync always --maxmemory-policy noeviction
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep PONG"]
      interval: 2s

volumes:
  redis:
