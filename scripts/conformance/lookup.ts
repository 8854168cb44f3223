/**
 * Checks the `:help` look-up against the installed Vim, on the tags of any doc folder, and times it.
 *
 *     node -C vimhelp-source scripts/conformance/lookup.ts DOC_FOLDER [--queries N] [--seed N]
 */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createHelpLookup } from 'vimhelp-parser'
import { compareWithVim } from './lookup/compare.ts'
import { makeTagNames, readTagNames } from './lookup/vim.ts'

const requiredAgreement = 0.995

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { queries: { type: 'string', default: '5000' }, seed: { type: 'string', default: '1' } },
})
const [folder] = positionals
if (folder === undefined || !existsSync(folder)) {
  console.error('Give a doc folder: lookup.ts DOC_FOLDER [--queries N] [--seed N]')
  process.exit(2)
}

const tagsFile = join(folder, 'tags')
const tags = existsSync(tagsFile) ? readTagNames(tagsFile) : makeTagNames(folder)
const outcomes = compareWithVim(tags, Number(values.queries), Number(values.seed))
const differences = outcomes.filter(({ vim, ours }) => vim !== ours)
for (const { text, vim, ours } of differences) console.log(`${text}\tVim: ${vim}\tours: ${ours}`)

const forms = [...new Set(outcomes.map(({ form }) => form))].sort()
console.table(
  forms.map((form) => ({
    form,
    queries: outcomes.filter((outcome) => outcome.form === form).length,
    differ: differences.filter((outcome) => outcome.form === form).length,
  })),
)

const lookup = createHelpLookup(tags)
const times = outcomes.map(({ text }) => {
  const start = performance.now()
  lookup.find(text, 50)
  return performance.now() - start
})
times.sort((a, b) => a - b)
const time = (share: number): string => `${times[Math.floor(times.length * share)]?.toFixed(1)} ms`

const agreed = outcomes.length - differences.length
const found = outcomes.filter(({ vim }) => vim !== undefined).length
console.log(`${tags.length} tags; ${agreed} of ${outcomes.length} agree; Vim found ${found}`)
console.log(`One look-up: median ${time(0.5)}, 99th percentile ${time(0.99)}`)
if (!(agreed / outcomes.length >= requiredAgreement)) process.exitCode = 1
