/**
 * Asks `search.html` questions in Chromium from `file://`, and reports for each kind how often the
 * right entry is first, and among the first five. Without `--site` it builds the manual first.
 * It also checks that the manual has every tag of `content/phrases`.
 *
 *     node -C vimhelp-source scripts/conformance/search.ts DOC_FOLDER [--site DIR] [--questions TSV]
 */
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import type { Page } from 'playwright-core'
import {
  ownPhrasePaths,
  parsePhraseFile,
} from '../../packages/vimhelp-site/src/pages/search/phrase-file.ts'
import { launchBrowser } from '../lib/browser.ts'
import { buildSite } from '../lib/testing.ts'
import { createJudge, placesOfTags, type Question, readQuestions } from './search/questions.ts'

/** The least shares that must be first, and in the first five. Other kinds count as questions. */
const questionTargets = { first: 0.55, five: 0.85 }
const targets = new Map([
  ['typo', { first: 0, five: 0.9 }],
  ['error', { first: 1, five: 1 }],
])
const ownFolder = fileURLToPath(new URL('search', import.meta.url))

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    site: { type: 'string' },
    questions: { type: 'string', multiple: true },
  },
})
const [folder] = positionals
if (folder === undefined || !existsSync(folder)) {
  console.error("Give Vim's doc folder: search.ts DOC_FOLDER [--site DIR] [--questions TSV]")
  process.exit(2)
}

const ownSets = readdirSync(ownFolder).filter((name) => name.endsWith('.tsv'))
const paths = values.questions ?? ownSets.map((name) => join(ownFolder, name))
const sets = paths.map((path) => ({ name: basename(path), questions: readQuestions(path) }))
const places = placesOfTags(folder)
const isRight = createJudge(places)
for (const path of await ownPhrasePaths()) {
  for (const [tag] of parsePhraseFile(readFileSync(path, 'utf8'), path)) {
    if (places.has(tag)) continue
    console.log(`${basename(path)}: the manual has no tag ${tag}`)
    process.exitCode = 1
  }
}
const site = values.site ?? buildSite([folder, '--diffs', 'none'])
const searchPage = pathToFileURL(join(site, 'search.html')).href
const browser = await launchBrowser()
try {
  const page = await browser.newPage()
  await page.goto(searchPage)
  for (const { name, questions } of sets) {
    const ranks = new Map<string, number[]>()
    for (const question of questions) {
      const rank = await rankOf(page, question)
      if (rank > (question.kind === 'error' ? 1 : 5)) {
        console.log(`missed (${question.kind}, rank ${rank}): ${question.text}`)
      }
      ranks.set(question.kind, [...(ranks.get(question.kind) ?? []), rank])
    }
    if (ranks.size === 0) throw new Error(`${name} has no questions`)
    for (const [kind, list] of ranks) if (!report(name, kind, list)) process.exitCode = 1
  }
} finally {
  await browser.close()
  if (!values.site) rmSync(dirname(site), { recursive: true })
}

/** Submits the query in the page's form, and finds the first right link. */
async function rankOf(page: Page, question: Question): Promise<number> {
  await page.$eval(
    'main [name=q]',
    (input: HTMLInputElement, text) => {
      input.value = text
      input.form?.requestSubmit()
    },
    question.text,
  )
  await page.waitForSelector('main ol[aria-busy=false]', { state: 'attached' })
  const urls = await page.$$eval('main li a', (links) => links.map((link) => String(link)))
  return urls.findIndex((url) => isRight(url, question)) + 1 || Infinity
}

/** Returns whether the kind meets its targets. */
function report(name: string, kind: string, ranks: number[]): boolean {
  const within = (limit: number): number => ranks.filter((rank) => rank <= limit).length
  const figure = (limit: number): string =>
    `${within(limit)} (${((100 * within(limit)) / ranks.length).toFixed(1)}%)`
  const { first, five } = targets.get(kind) ?? questionTargets
  const isMet = within(1) / ranks.length >= first && within(5) / ranks.length >= five
  const figures = `${figure(1)} first, ${figure(5)} in the first five`
  console.log(
    `${name}, ${kind}: of ${ranks.length}, ${figures}${isMet ? '' : '; below the target'}`,
  )
  return isMet
}
