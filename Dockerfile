FROM node:24-bookworm AS build
WORKDIR /app
COPY . .
# Compiling sqlite3 here ties it to this C library, which the prebuilt binary may be too new for.
RUN npm_config_build_from_source=true npm ci --no-audit --no-fund && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/examples examples
RUN ln -s /app/dist/src/cli/main.js /usr/local/bin/riskgraph && mkdir /data && chown node /data
USER node
VOLUME /data
ENV RISKGRAPH_DATABASE=/data/riskgraph.sqlite RISKGRAPH_HOST=0.0.0.0
EXPOSE 4000
ENTRYPOINT ["riskgraph"]
CMD ["serve"]
