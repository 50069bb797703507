packages:
  - shared
  - relay
  - web
  - test
  - scripts

# npm installs the root's devDependencies before it builds from a git URL, and npm 10 cannot
# resolve Vitest's peers. So scripts/package.json lists the tools, and they are linked to the root.
publicHoistPattern:
  - '@eslint/js'
  - eslint
  - eslint-plugin-svelte
  - globals
  - prettier
  - prettier-plugin-svelte
  - svelte
  - typescript
  - typescript-eslint
  - vitest

# Each of these ships a prebuilt binary, so its install script has nothing to do.
allowBuilds:
  esbuild: false
  lmdb: false
  msgpackr-extract: false

# CodeMirror then mounts its styles as a constructed sheet, which a strict style-src allows.
patchedDependencies:
  style-mod: patches/style-mod.patch
