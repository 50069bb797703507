FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm pack && npm install --prefix /opt/sealwax --omit=dev ./sealwax-*.tgz

FROM node:22-slim
COPY --from=build /opt/sealwax/node_modules /opt/sealwax/node_modules
RUN install --directory --owner=node --group=node --mode=700 /data
ENV PATH=/opt/sealwax/node_modules/.bin:$PATH \
    SEALWAX_HOST=0.0.0.0 \
    SEALWAX_PORT=8025 \
    SEALWAX_DATA_DIR=/data
# The node user, by number, so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 8025
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.SEALWAX_PORT}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["sealwax"]
