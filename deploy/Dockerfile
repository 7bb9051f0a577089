# One image for session nodes and renderers. Build it from the project's root:
#   docker build -f deploy/Dockerfile -t behest .
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN node scripts/build.js && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/bin bin
COPY --from=build /app/dist dist
RUN install -d -o node -g node /data

# The image's user "node". Kubernetes can verify only a number as non-root.
USER 1000:1000
ENV NODE_ENV=production BEHEST_HOST=0.0.0.0 BEHEST_PORT=7420 BEHEST_DATA=/data
EXPOSE 7420
HEALTHCHECK --interval=5s --timeout=3s --start-period=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.BEHEST_PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "bin/behest.js"]
CMD ["serve"]
