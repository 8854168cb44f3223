/**
 * Checks a site built from a repository's whole history, with `--diffs help`, against git: every
 * commit that changes help has a page with git's lines, and tags date from where `git log -S` says.
 *
 *     node -C vimhelp-source scripts/conformance/history.ts REPOSITORY SITE [--at REV] [--tags N] [--seed N]
 */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { checkHistory } from './history/check.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    at: { type: 'string', default: 'HEAD' },
    tags: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
  },
})
const [repository, site] = positionals
if (!repository || !site || !existsSync(repository) || !existsSync(join(site, 'changes/entries'))) {
  console.error('Give a repository and the site built from it: history.ts REPOSITORY SITE')
  process.exit(2)
}

const report = await checkHistory({ ...values, repository, site, tags: Number(values.tags) })
const { commits, lines, tags, excused, faults } = report
for (const note of excused) console.log(`${note} (the earlier text is no tag)`)
for (const fault of faults) console.log(`FAULT ${fault}`)
console.log(
  `${commits} commits with ${lines} diff lines, and ${tags} tags: ${faults.length} faults`,
)
if (faults.length > 0 || commits === 0 || tags === 0) process.exitCode = 1
