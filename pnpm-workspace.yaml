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

# CodeMirror then mounts its styles as a constructed sheet, which a strict style-src allows.
patchedDependencies:
  style-mod: patches/style-mod.patch
