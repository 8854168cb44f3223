/**
 * Measures how well the parser finds the structure of real help files, and how fast.
 *
 *     node -C vimhelp-source scripts/conformance/structure.ts DOC_FOLDER [options]
 *
 *     --columns     also compare every line of the installed Vim's manual with Vim's own screen
 *     --faults      also list the lines where the tree shows a sign of reading worse than Vim
 *     --growth      also time texts that repeat one thing, at 1 MB
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { VFile } from 'vfile'
import { parseHelp } from 'vimhelp-parser'
import { installedDocFolder } from './lookup/vim.ts'
import { faultsIn } from './structure/faults.ts'
import { cpuSeconds, growth } from './structure/growth.ts'
import { proseLines, treatments } from './structure/prose.ts'
import { compareColumns } from './structure/vim-columns.ts'

const requiredReflow = 0.85
const proseFiles = ['usr_41', 'eval', 'vim9', 'builtin', 'options']

interface HelpText {
  name: string
  text: string
}

function readTexts(folder: string, prefix: string): HelpText[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return paths
    .filter((path) => path.endsWith('.txt'))
    .sort()
    .map((path) => ({
      name: `${prefix}/${path.replaceAll('\\', '/')}`,
      text: readFileSync(join(folder, path), 'utf8'),
    }))
}

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`

function reportSpeed(manual: HelpText[]): void {
  const parse = (): unknown => manual.map(({ text }) => parseHelp(text, new VFile()))
  const size = manual.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0)
  for (const run of ['first', 'second', 'third']) {
    const start = performance.now()
    const thread = process.threadCpuUsage()
    const cpu = cpuSeconds(parse).toFixed(2)
    const { user, system } = process.threadCpuUsage(thread)
    const main = ((user + system) / 1e6).toFixed(2)
    const wall = ((performance.now() - start) / 1000).toFixed(2)
    console.log(
      `${(size / 1e6).toFixed(1)} MB, ${run} run: ${wall} s; CPU ${main} s in the main thread, ${cpu} s in all`,
    )
  }
}

function reportProse(manual: HelpText[]): boolean {
  const shares = proseFiles.map((file) => {
    const text = manual.find(({ name }) => name === `manual/${file}.txt`)?.text ?? ''
    const byLine = treatments(text)
    const lines = proseLines(text)
    const reflowed = lines.filter((line) => (byLine.get(line) ?? 'kept') !== 'kept').length
    console.log(
      `${file}.txt: ${reflowed} of ${lines.length} prose lines reflow, ${percent(reflowed, lines.length)}`,
    )
    return reflowed / lines.length
  })
  return shares.every((share) => share >= requiredReflow)
}

/** On the installed manual, because the rules of Vim's syntax file change with its version. */
function reportColumns(): void {
  const totals = { lines: 0, preformatted: 0, differ: { lines: 0, tree: 0 } }
  for (const { name, text } of readTexts(installedDocFolder(), 'installed')) {
    const { lines, preformatted, differences } = compareColumns(text)
    totals.lines += lines
    totals.preformatted += preformatted
    for (const { view, line, vim, ours } of differences) {
      totals.differ[view]++
      console.log(`${name}:${line} (${view})\n  Vim:  ${vim}\n  ours: ${ours}`)
    }
  }
  console.log(`Line view: ${totals.differ.lines} of ${totals.lines} lines differ from Vim's screen`)
  console.log(`Preformatted blocks: ${totals.differ.tree} of ${totals.preformatted} lines differ`)
}

function reportFaults(manual: HelpText[]): void {
  const counts: Record<string, number> = {}
  for (const { name, text } of manual) {
    for (const { kind, line } of faultsIn(text)) {
      console.log(`${name}:${line}\t${kind}`)
      counts[kind] = (counts[kind] ?? 0) + 1
    }
  }
  console.table(counts)
}

function reportGrowth(): void {
  const results = [...growth(1_000_000)].sort((a, b) => b.seconds - a.seconds)
  console.log(`The slowest of ${results.length} texts of 1 MB, tree and line view together:`)
  for (const { shape, seconds } of results.slice(0, 5))
    console.log(`  ${seconds.toFixed(2)} s  ${shape}`)
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    columns: { type: 'boolean' },
    faults: { type: 'boolean' },
    growth: { type: 'boolean' },
  },
})
const [docFolder = ''] = positionals
if (!existsSync(docFolder)) {
  console.error("Give Vim's doc folder: structure.ts DOC_FOLDER [--columns] [--faults] [--growth]")
  process.exit(2)
}
const manual = readTexts(docFolder, 'manual')
reportSpeed(manual)
process.exitCode = reportProse(manual) ? 0 : 1
if (values.columns) reportColumns()
if (values.faults) reportFaults(manual)
if (values.growth) reportGrowth()
