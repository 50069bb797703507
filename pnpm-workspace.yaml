packages:
  - shared
  - relay
  - web
  - test

# Each of these ships a prebuilt binary, so its install script has nothing to do.
allowBuilds:
  esbuild: false
  lmdb: false
  msgpackr-extract: false
