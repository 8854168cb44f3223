#!/usr/bin/env node
import { existsSync } from 'node:fs'

function fail(reason) {
  console.error(`vimhelp-site: ${reason}`)
  process.exit(1)
}

const [major, minor] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 3)) {
  fail(`needs Node 20.3 or newer; this is Node ${process.versions.node}`)
}
if (!existsSync(new URL('../dist/cli.js', import.meta.url))) {
  fail('was installed without being built; install it again with --ignore-scripts=false')
}
await import('../dist/cli.js')
