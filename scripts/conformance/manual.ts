/**
 * Builds a site from each doc folder or plugin, and checks its tags, words and links against the
 * source. With `--site`, checks a site that is already built.
 *
 *     node -C vimhelp-source scripts/conformance/manual.ts FOLDER... [--site DIR] [--show N]
 */
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { runCli } from '../lib/testing.ts'
import { compareSite, type Outcome } from './manual/compare.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { site: { type: 'string' }, show: { type: 'string', default: '30' } },
})
if (positionals.length === 0 || !positionals.every((path) => existsSync(path))) {
  console.error('Give doc folders or plugins: manual.ts FOLDER... [--site DIR] [--show N]')
  process.exit(2)
}

function buildAndCompare(root: string): Outcome {
  const folder = mkdtempSync(join(tmpdir(), 'vimhelp-manual-'))
  try {
    const out = join(folder, 'site')
    const { status, stderr } = runCli(['build', root, '--diffs', 'none', '--out', out])
    if (status !== 0) throw new Error(`the build of ${root} failed: ${stderr}`)
    return compareSite(root, out)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const rows = positionals.map((root) => {
  const { faults, ...counts } = values.site ? compareSite(root, values.site) : buildAndCompare(root)
  const source = basename(resolve(root))
  for (const fault of faults.slice(0, Number(values.show))) console.log(`${source}: ${fault}`)
  if (faults.length > 0 || counts.tags === 0) process.exitCode = 1
  return { source, ...counts, faults: faults.length }
})
console.table(rows)
