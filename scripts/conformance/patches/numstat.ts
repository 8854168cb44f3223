/**
 * Compares the added and removed lines of each file in each patch with `git apply --numstat`. A patch
 * that git reads must also be known for a patch by its content, and not be called damaged.
 *
 *     node -C vimhelp-source scripts/conformance/patches/numstat.ts PATCH...
 */
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { looksLikePatch, type PatchFile, parsePatch } from 'vimhelp-parser'

function countsOf({ children }: PatchFile): string {
  const kinds = children.flatMap((hunk) => hunk.children.map(({ kind }) => kind))
  return ['added', 'removed'].map((kind) => kinds.filter((one) => one === kind).length).join('\t')
}

/** Nothing for a patch that git does not read, such as a context diff. */
function agrees(path: string): boolean | undefined {
  const input = readFileSync(path)
  // Inside a repository, git would leave out the files that are not in the current folder.
  const git = spawnSync('git', ['apply', '--numstat'], { input, cwd: tmpdir(), encoding: 'utf8' })
  if (git.status !== 0) return undefined
  const expected = git.stdout.match(/^\S+\t\S+/gm)?.map((row) => row.replaceAll('-', '0'))
  const text = input.toString()
  const patches = parsePatch(text).children.filter((node) => node.type === 'patch')
  const files = patches.flatMap(({ children }) =>
    children.filter((node) => node.type === 'patchFile'),
  )
  const isSound = patches.every(({ damage }) => damage.length === 0)
  return isSound && looksLikePatch(text) && files.map(countsOf).join() === expected?.join()
}

const results = process.argv.slice(2).map((path) => ({ path, agrees: agrees(path) }))
const compared = results.filter((result) => result.agrees !== undefined)
const faults = compared.filter((result) => !result.agrees)
for (const { path } of faults) console.log(`differs: ${path}`)
console.log(
  `${compared.length - faults.length} of ${compared.length} agree; git does not read ${results.length - compared.length} more`,
)
process.exitCode = faults.length > 0 || compared.length === 0 ? 1 : 0
