/**
 * Times how long Chromium takes to open long pages at a tag near their end, beside another site's
 * pages of the same files.
 *
 *     node scripts/bench/opening.ts SITE OTHER_SITE [FILE...]
 */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { launchBrowser } from '../lib/browser.ts'
import { hostFolder } from '../lib/testing.ts'

const runs = 7
/** A new window loads pages of Chromium's own, which would share the processor with the one timed. */
const windowStartMs = 1500

/** Settles in the frame after the page has loaded and has been drawn with the tag in sight. */
const watcher = `window.opened = new Promise((done) => {
  const check = () => {
    const top = document.readyState === 'complete' && document.querySelector(':target')?.getBoundingClientRect().top
    if (typeof top === 'number' && top >= -1 && top < innerHeight) requestAnimationFrame(() => done(performance.now()))
    else requestAnimationFrame(check)
  }
  check()
})`

/** In a new context each time, so that nothing is cached. */
async function open(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  await page.addInitScript(watcher)
  await page.waitForTimeout(windowStartMs)
  await page.goto(url, { waitUntil: 'commit' })
  const ms = await page.evaluate<number>('window.opened')
  await page.close()
  return ms
}

/** One that needs no escaping, and so has the same fragment on both sites. */
function lateTag(folder: string, file: string): string {
  const html = readFileSync(join(folder, `${file}.html`), 'utf8')
  const tag = [...html.matchAll(/ id="([a-z][\w-]+)"/g)].at(-3)?.[1]
  if (!tag) throw new Error(`${file} has too few tags`)
  return tag
}

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN

const [site, other, ...given] = process.argv.slice(2)
if (!site || !other) {
  console.error('usage: node scripts/bench/opening.ts SITE OTHER_SITE [FILE...]')
  process.exit(2)
}
const [browser, ours, theirs] = await Promise.all([
  launchBrowser(),
  hostFolder(site),
  hostFolder(other),
])
try {
  console.log(`Medians of ${runs} loads in turn, over loopback, uncached.\n`)
  console.log('| Page | Ours | Theirs | Ratio |\n|---|--:|--:|--:|')
  for (const file of given.length > 0 ? given : ['options.txt', 'builtin.txt', 'eval.txt']) {
    const path = `${file}.html#${lateTag(site, file)}`
    const times: [number[], number[]] = [[], []]
    for (let run = 0; run < runs; run++) {
      times[0].push(await open(browser, ours.url + path))
      times[1].push(await open(browser, theirs.url + path))
    }
    const [a, b] = [median(times[0]), median(times[1])]
    console.log(`| ${path} | ${a.toFixed(0)} ms | ${b.toFixed(0)} ms | ${(a / b).toFixed(2)} |`)
  }
} finally {
  ours.close()
  theirs.close()
  await browser.close()
}
