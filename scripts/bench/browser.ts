/**
 * Measures a built site in Chromium: what a page loads before search is opened, when it first
 * paints, and how long a keystroke in the palette takes.
 *
 *     node scripts/bench/browser.ts SITE [PAGE...]
 */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Browser, Page } from 'playwright-core'
import { launchBrowser } from '../lib/browser.ts'
import { hostFolder } from '../lib/testing.ts'

const largestPages = ['options.txt.html', 'version9.txt.html']
const queries = ['textwidth', 'ctrl-w', ':substitute', 'i^n', 'readfile(', 'e492', '*map*']
const runs = 5

interface Load {
  scriptKb: number
  styleKb: number
  paintMs: number
  readyMs: number
}

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN
}

/** In a new context each time, so that nothing is cached. */
async function load(browser: Browser, url: string): Promise<Load> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  const bodies: Record<string, Promise<Buffer>[]> = { script: [], stylesheet: [] }
  page.on('response', (response) =>
    bodies[response.request().resourceType()]?.push(response.body()),
  )
  await page.goto(url)
  const times = await page.evaluate<Pick<Load, 'paintMs' | 'readyMs'>>(`new Promise((done) => {
    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName('first-contentful-paint')
      const [{ loadEventStart }] = performance.getEntriesByType('navigation')
      if (paint) done({ paintMs: paint.startTime, readyMs: loadEventStart })
    }).observe({ type: 'paint', buffered: true })
  })`)
  const weigh = async (files: Promise<Buffer>[] = []): Promise<number> =>
    (await Promise.all(files)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000
  const result = {
    ...times,
    scriptKb: await weigh(bodies.script),
    styleKb: await weigh(bodies.stylesheet),
  }
  await page.close()
  return result
}

/** From each `input` event until the new tag matches are laid out. */
async function keystrokes(page: Page): Promise<number[]> {
  await page.keyboard.press(':')
  await page.getByRole('combobox').fill('a')
  await page.getByRole('option').first().waitFor()
  await page.evaluate(`{
    window.keystrokes = []
    let began
    addEventListener('input', () => { began = performance.now() }, { capture: true })
    const list = document.querySelector('[role=listbox]')
    new MutationObserver(() => {
      if (began === undefined) return
      list.getBoundingClientRect()
      keystrokes.push(performance.now() - began)
      began = undefined
    }).observe(list, { childList: true, subtree: true })
  }`)
  for (const query of queries) {
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.type(query, { delay: 80 })
  }
  return page.evaluate<number[]>('keystrokes')
}

const [folder, ...given] = process.argv.slice(2)
if (!folder || !existsSync(join(folder, 'index.html'))) {
  console.error('usage: node scripts/bench/browser.ts SITE [PAGE...]   (SITE is a built folder)')
  process.exit(2)
}
const usual = largestPages.filter((page) => existsSync(join(folder, page)))
const pages = given.length > 0 ? given : ['index.html', ...usual]
const [browser, host] = await Promise.all([launchBrowser(), hostFolder(folder)])
try {
  console.log(`Sizes are gzipped. Times are the median of ${runs} loads over loopback, uncached.\n`)
  console.log('| Page | JS | CSS | First paint | Loaded | Keystroke: median, 95%, worst |')
  console.log('|---|---|---|---|---|---|')
  for (const path of pages) {
    const loads: Load[] = []
    while (loads.length < runs) loads.push(await load(browser, host.url + path))
    const median = (key: keyof Load): number =>
      percentile(
        loads.map((one) => one[key]),
        0.5,
      )
    const page = await browser.newPage()
    await page.goto(host.url + path)
    const keys = await keystrokes(page)
    await page.close()
    const cells = [
      path,
      `${median('scriptKb').toFixed(1)} KB`,
      `${median('styleKb').toFixed(1)} KB`,
      `${median('paintMs').toFixed(0)} ms`,
      `${median('readyMs').toFixed(0)} ms`,
      `${[0.5, 0.95, 1].map((share) => percentile(keys, share).toFixed(1)).join(', ')} ms`,
    ]
    console.log(`| ${cells.join(' | ')} |`)
  }
} finally {
  host.close()
  await browser.close()
}
