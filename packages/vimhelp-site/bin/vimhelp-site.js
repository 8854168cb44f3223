#!/usr/bin/env node
if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`vimhelp-site: needs Node 20 or newer; this is Node ${process.versions.node}`)
  process.exit(1)
}
await import('../dist/cli.js')
