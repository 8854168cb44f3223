/**
 * Builds Vim's manual, asks `search.html` questions in Chromium from `file://`, and reports how
 * often the right entry is among the first five. Also times the palette's tag matches.
 *
 *     node -C vimhelp-source scripts/conformance/search.ts DOC_FOLDER [--site DIR] [--questions TSV]
 */
import { existsSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import type { Page } from 'playwright-core'
import { launchBrowser } from '../lib/browser.ts'
import { buildSite } from '../lib/testing.ts'
import { createJudge, readQuestions } from './search/questions.ts'

const requiredShare = 0.9
const ownSet = (name: string): string =>
  fileURLToPath(new URL(`search/${name}.tsv`, import.meta.url))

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

const isRight = createJudge(folder)
const site = values.site ?? buildSite([folder, '--diffs', 'none'])
const searchPage = pathToFileURL(join(site, 'search.html')).href
const browser = await launchBrowser()
try {
  const page = await browser.newPage()
  for (const path of values.questions ?? [ownSet('tuning'), ownSet('held-out')]) {
    if (!((await measureAnswers(page, path)) >= requiredShare)) process.exitCode = 1
  }
  // More questions to tune on. This set is below the target, and is reported without failing.
  if (!values.questions) await measureAnswers(page, ownSet('tuning-more'))
  await measureKeystrokes(page)
} finally {
  await browser.close()
  if (!values.site) rmSync(dirname(site), { recursive: true })
}

/** Returns the share of the questions that have their answer among the first five. */
async function measureAnswers(page: Page, path: string): Promise<number> {
  const ranks: number[] = []
  const times: number[] = []
  for (const question of readQuestions(path)) {
    await page.goto(`${searchPage}?${new URLSearchParams({ q: question.text })}`)
    await page.waitForSelector('main ol[aria-busy=false]', { state: 'attached' })
    times.push(await page.evaluate(() => performance.now()))
    const urls = await page.$$eval('main li a', (links) => links.map((link) => String(link)))
    const rank = urls.findIndex((url) => isRight(url, question)) + 1 || Infinity
    if (rank > 5) console.log(`missed (rank ${rank}): ${question.text}`)
    ranks.push(rank)
  }
  const within = (limit: number): number => ranks.filter((rank) => rank <= limit).length
  console.log(
    `${basename(path)}: ${within(5)} of ${ranks.length} in the first five, ${within(1)} first;`,
    `from a new page to its results, median ${percentile(times, 0.5)}`,
  )
  return within(5) / ranks.length
}

/** From the input event until the new rows are laid out, for each prefix of each query. */
async function measureKeystrokes(page: Page): Promise<void> {
  const queries = ['ctrl-w_v', "'tabstop'", 'i^x^f', 'substitute', 'e492', '*line*()', '\\zs', 'a']
  await page.keyboard.press('Control+k')
  await page.keyboard.type('help')
  await page.waitForSelector('.palette [role=option]')
  const times: number[] = []
  for (const query of queries) {
    for (let length = 1; length <= query.length; length++) {
      const time = await page.$eval(
        '.palette input',
        async (input: HTMLInputElement, text) => {
          const list = document.querySelector('.palette [role=listbox]') as HTMLElement
          const changed = new Promise((done) => {
            new MutationObserver(done).observe(list, { childList: true, subtree: true })
          })
          const start = performance.now()
          input.value = text
          input.dispatchEvent(new Event('input'))
          await changed
          list.getBoundingClientRect()
          return performance.now() - start
        },
        query.slice(0, length),
      )
      times.push(time)
    }
  }
  console.log(
    `${times.length} keystrokes in the palette: median ${percentile(times, 0.5)},`,
    `95th percentile ${percentile(times, 0.95)}`,
  )
}

function percentile(times: number[], share: number): string {
  return `${times.toSorted((a, b) => a - b)[Math.floor(times.length * share)]?.toFixed(1)} ms`
}
