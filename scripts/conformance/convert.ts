/**
 * Holds the converter to a real Vim.
 *
 *   node -C vimhelp-source scripts/conformance/convert.ts DOC_FOLDER [WALKER_REVIEW] [--programs N] [--verbose]
 *
 * The manual's examples are only compiled, never run. WALKER_REVIEW is a text that quotes the
 * `s:diff()` function of the vim-walker plugin.
 */

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { type Converted, convertExample, type Refusal } from '@vimhelp-site/vimscript'
import { visit } from 'unist-util-visit'
import { parseHelp } from 'vimhelp-parser'
import { compileAll } from './convert/compile.ts'
import { compareAll, withKeptFunctions } from './convert/differential.ts'
import { generateProgram } from './convert/generate.ts'
import { check } from './convert/report.ts'
import { walkerScripts } from './convert/walker.ts'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { programs: { type: 'string', default: '2000' }, verbose: { type: 'boolean' } },
})
const [docFolder, review] = positionals
if (!docFolder) {
  console.error('usage: convert.ts DOC_FOLDER [WALKER_REVIEW] [--programs N] [--verbose]')
  process.exit(2)
}

const usesScript = /(?:^|\|)[ \t:]*(?:let|fu|fun|func|function|call|unlet)\b/m
/** The manual may be newer than the Vim that compiles: a builtin, option, command or `v:` name. */
const vimLacks =
  /E117: Unknown function: [a-z]\w* |E113: Unknown option|E1001: Variable not found: (?:v:)?(?:t_\w+|python3_version|stacktrace|term\w+|wayland_display|clip\w+|vim_did_init) /

function tally(refusals: Refusal[][]): void {
  const counts = new Map<string, number>()
  for (const [first] of refusals)
    counts.set(first?.tag ?? '', (counts.get(first?.tag ?? '') ?? 0) + 1)
  const rows = [...counts].sort((a, b) => b[1] - a[1]).map(([tag, count]) => `${tag} ${count}`)
  console.log(`     first refusal, by help tag: ${rows.join(', ')}`)
}

function compile(what: string, items: { place: string; conversion: Converted }[]): void {
  const errors = compileAll(items.map(({ conversion }) => conversion))
  const failed = items.flatMap((item, index) =>
    errors[index] ? { ...item, error: errors[index] } : [],
  )
  const faults = failed.filter(({ error }) => !vimLacks.test(error))
  for (const { place, error } of flags.verbose ? failed : faults)
    console.log(`     ${place}: ${error}`)
  const lacking = `${failed.length - faults.length} more need a function, option or variable that this Vim lacks`
  check(
    items.length > 0 && faults.length === 0,
    `Vim compiles ${items.length - failed.length} of ${items.length} ${what}; ${lacking}`,
  )
}

function checkManual(folder: string): void {
  const examples: { place: string; code: string; lang?: string | null }[] = []
  for (const file of readdirSync(folder)
    .filter((name) => name.endsWith('.txt'))
    .sort()) {
    visit(
      parseHelp(readFileSync(join(folder, file), 'utf8')),
      'code',
      ({ value, lang, position }) => {
        examples.push({ place: `${file}:${position?.start.line}`, code: value, lang })
      },
    )
  }
  const started = process.cpuUsage()
  const judged = examples.map((example) => ({
    ...example,
    verdict: convertExample(example.code, example.lang),
  }))
  const { user, system } = process.cpuUsage(started)
  console.log(
    `     ${examples.length} examples judged in ${Math.round((user + system) / 1000)} ms of CPU time`,
  )
  const counted = judged.filter(({ code }) => usesScript.test(code))
  const count = (kind: string): number =>
    counted.filter(({ verdict }) => verdict.kind === kind).length
  const share = count('twin') / (count('twin') + count('refused'))
  check(
    share >= 0.85,
    `${counted.length} use let, function, call or unlet: ${count('template')} templates or not valid, ` +
      `${count('not-legacy')} not legacy, ${count('twin')} converted, ${count('refused')} refused ` +
      `(${(share * 100).toFixed(1)}% of the valid ones convert)`,
  )
  tally(counted.flatMap(({ verdict }) => (verdict.kind === 'refused' ? [verdict.refusals] : [])))
  for (const { place, verdict } of flags.verbose ? counted : []) {
    if (verdict.kind !== 'twin') console.log(`     ${place}: ${verdict.kind}`)
  }
  compile(
    'twins',
    judged.flatMap(({ place, verdict }) =>
      verdict.kind === 'twin' ? { place, conversion: verdict.conversion } : [],
    ),
  )
}

function checkPrograms(count: number, what: string, change = (source: string) => source): void {
  const results = compareAll(
    Array.from({ length: count }, (_, seed) => change(generateProgram(seed))),
  )
  const of = (verdict: string): number =>
    results.filter((result) => result.verdict === verdict).length
  for (const [seed, { verdict, source, detail }] of results.entries()) {
    if (verdict === 'different')
      console.log(`     seed ${seed} differs${flags.verbose ? `\n${source}\n${detail}` : ''}`)
  }
  check(
    of('different') === 0 && of('same') > count / 2,
    `${count} ${what}: ${of('same')} give the same values, ${of('different')} differ, ` +
      `${of('warned')} stop at a type error that was warned of, ${of('refused')} are refused, ${of('invalid')} fail as legacy script`,
  )
}

function checkWalker(path: string): void {
  const [result] = compareAll([walkerScripts(readFileSync(path, 'utf8')).walking])
  check(
    result?.verdict === 'same',
    `s:diff() of vim-walker moves the cursor as before ${result?.detail}`,
  )
}

checkManual(docFolder)
checkPrograms(Number(flags.programs), 'generated programs')
checkPrograms(Number(flags.programs), 'of them with half their functions kept', withKeptFunctions)
if (review) checkWalker(review)
