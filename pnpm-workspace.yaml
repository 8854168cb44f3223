packages:
  - packages/*
  - site
  - scripts

allowBuilds:
  esbuild: true
  node: true

# `pnpm start` and `pnpm test` install what is missing before they run.
verifyDepsBeforeRun: install
