/** Prints time and peak memory, by stage, for the work that users wait for. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { cases, defaultCases } from './bench/cases.ts'
import { measure, report } from './bench/measure.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: 'string' },
    peer: { type: 'string', multiple: true },
    runs: { type: 'string', default: '3' },
  },
})
const [repository, ...named] = positionals
const runs = Number(values.runs)
if (!repository || !(runs >= 1) || named.some((name) => !(name in cases))) {
  console.error(
    'usage: pnpm bench VIM_CLONE [CASE...] [--runs N] [--node PATH] [--peer COMMAND]...\n' +
      `cases: ${Object.keys(cases).join(' ')} (default: ${defaultCases.join(' ')})`,
  )
  process.exit(2)
}

// The benchmark itself needs Node 24; the command that it measures may run on another.
if (values.node) process.execPath = values.node
const version = execFileSync(process.execPath, ['--version'], { encoding: 'utf8' }).trim()
console.log(`Node ${version}, ${cpus().length} x ${cpus()[0]?.model}`)
let peers = 0
for (const command of values.peer ?? []) {
  peers += await report(`peer: ${command}`, runs, () => measure('sh', ['-c', command]))
}
for (const name of named.length > 0 ? named : defaultCases) {
  const folder = mkdtempSync(join(tmpdir(), 'vimhelp-bench-'))
  // Where the helpers of the tests make their folders.
  process.env.VIMHELP_TEST_FOLDER = folder
  try {
    await cases[name]?.({ repository: resolve(repository), runs, peers })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
