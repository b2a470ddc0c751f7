# From the repository's root: docker build -f infra/Dockerfile -t textrail .

FROM node:24-slim AS build
WORKDIR /src
COPY . .
RUN npm run build
# The package's files, with its dependencies at the versions of the lock file.
RUN npx --yes "$(node -p 'require("./package.json").packageManager')" --filter textrail deploy --legacy --prod /opt/textrail

FROM node:24-slim
COPY --from=build /opt/textrail /opt/textrail
RUN ln -s /opt/textrail/packages/cli/dist/textrail.js /usr/local/bin/textrail \
  && install -d -o node -g node /var/lib/textrail
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8080 TEXTRAIL_DATA_DIR=/var/lib/textrail
# A textrail.yaml that is mounted here is read.
WORKDIR /etc/textrail
# The image's `node` user, by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["textrail"]
CMD ["serve"]
