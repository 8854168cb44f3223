packages:
  - packages/*
  - site
  - scripts
  - scripts/build
  - scripts/node

# The root has no devDependencies, since npm would download them all for an install from git.
# The tools belong to the three packages in scripts/, and these are linked into the root.
publicHoistPattern:
  - '@astrojs/check'
  - '@biomejs/biome'
  - '@types/node'
  - axe-core
  - esbuild
  - fast-check
  - fflate
  - node
  - playwright-core
  - typescript
  - vitest

# The tools run on the Node of scripts/node. Judged by an older one, their binaries are left out.
nodeVersion: 24.21.0

allowBuilds:
  esbuild: true
  node: true

# Less to download: one @types/node, a Vite that shares Astro's rolldown, and no sharp, since the
# pages have no images.
overrides:
  '@types/node': ^22.20.8
  vite: 8.4.3
  astro>sharp: '-'

# Checking the age of each locked version downloads every package's record. `.ci/run` does that.
trustLockfile: true

# `pnpm start` and `pnpm test` install what is missing before they run.
verifyDepsBeforeRun: install
