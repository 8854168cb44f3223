/** Prints time and peak memory, by stage, for the work that the project sets targets for. */
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { cases, defaultCases } from './bench/cases.ts'
import { measure, report } from './bench/measure.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: { type: 'string', multiple: true }, runs: { type: 'string', default: '3' } },
})
const [repository, ...named] = positionals
const runs = Number(values.runs)
if (!repository || !(runs >= 1) || named.some((name) => !(name in cases))) {
  console.error(
    'usage: pnpm bench VIM_CLONE [CASE...] [--runs N] [--peer COMMAND]...\n' +
      `cases: ${Object.keys(cases).join(' ')} (default: ${defaultCases.join(' ')})`,
  )
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`)
for (const command of values.peer ?? []) {
  await report(`peer: ${command}`, runs, () => measure('sh', ['-c', command]))
}
for (const name of named.length > 0 ? named : defaultCases) {
  const folder = mkdtempSync(join(tmpdir(), 'vimhelp-bench-'))
  // Where the helpers of the tests make their folders.
  process.env.VIMHELP_TEST_FOLDER = folder
  try {
    await cases[name]?.({ repository: resolve(repository), runs })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
