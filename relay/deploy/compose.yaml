# Sealwax behind Caddy, which gets and renews the certificate. See docs/deployment.md.
name: sealwax

services:
  sealwax:
    build: ../..
    restart: unless-stopped
    env_file: sealwax.env
    environment:
      SEALWAX_PUBLIC_URL: https://${DOMAIN:?Put DOMAIN=write.example.org in .env}
      # Only Caddy shares the network below.
      SEALWAX_TRUSTED_PROXIES: 172.30.25.0/24
    volumes:
      - data:/data
    # Longer than SEALWAX_SHUTDOWN_SECONDS, so that submissions can finish.
    stop_grace_period: 30s
    read_only: true
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']

  caddy:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${DOMAIN} --to sealwax:8025
    ports: ['80:80', '443:443', '443:443/udp']
    volumes:
      - certificates:/data
    depends_on: [sealwax]

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.25.0/24

volumes:
  data:
  certificates:
