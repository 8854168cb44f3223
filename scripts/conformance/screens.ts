/**
 * Draws screens at random for someone to judge. Each picture has 36 lines as Vim shows them,
 * beside the same stretch of the page at 1280 and at 390 px.
 *
 *     node -C vimhelp-source scripts/conformance/screens.ts DOC_FOLDER=SITE_FOLDER... \
 *       --out FOLDER --seed N [--count N]
 *
 * The sites take turns. Within one, every line has the same chance to start a screen, and no two
 * screens overlap. A site that has no room for another is passed over.
 */
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import type { Page } from 'playwright-core'
import { parseHelpLines } from 'vimhelp-parser'
import { launchBrowser } from '../lib/browser.ts'
import { type HelpPage, helpPagesOf } from './reading/pages.ts'
import { shownText } from './structure/vim-columns.ts'

const screenLines = 36
const tallest = 1500

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', default: 'screens' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '20' },
  },
})
const sites = helpPagesOf(positionals, 'screens.ts DOC_FOLDER=SITE_FOLDER... --out FOLDER --seed N')

/** A line's letters, and how far through the file's letters it lies. */
interface Landmark {
  letters: string
  share: number
}

interface Screen {
  page: HelpPage
  first: number
}

function drawScreen(pages: HelpPage[], chance: number): Screen {
  let line = Math.floor(chance * pages.reduce((sum, { lines }) => sum + lines.length, 0))
  for (const page of pages) {
    if (line < page.lines.length)
      return { page, first: Math.max(0, Math.min(line, page.lines.length - screenLines)) }
    line -= page.lines.length
  }
  throw new Error('no page has the line that was drawn')
}

function landmarksOf(lines: string[], first: number): Landmark[] {
  const letters = lines.map((line) => line.replace(/[^\p{L}\d]/gu, ''))
  const total = letters.join('').length
  let before = letters.slice(0, first).join('').length
  return letters.slice(first, first + screenLines).flatMap((own) => {
    before += own.length
    return own.length < 12
      ? []
      : { letters: own.slice(0, 30), share: (before - own.length) / total }
  })
}

/** Runs in the page: scrolls to the first landmark, and gives the height down to the last. */
function scrollToLandmarks(landmarks: Landmark[]): number {
  const walker = document.createTreeWalker(
    document.querySelector('.help') as Node,
    NodeFilter.SHOW_TEXT,
  )
  const starts: [at: number, node: Node][] = []
  let text = ''
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.parentElement?.checkVisibility() || node.parentElement.closest('.since')) continue
    starts.push([text.length, node])
    text += node.textContent?.replace(/[^\p{L}\d]/gu, '')
  }
  const nearest = (letters: string, near: number): number | undefined =>
    [text.indexOf(letters, near), text.lastIndexOf(letters, near)]
      .filter((at) => at >= 0)
      .sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0]
  // The longest stretch that all landmarks agree on, since a line may stand in the file twice.
  const chains = landmarks.map(({ letters, share }) => {
    const at = nearest(letters, share * text.length) ?? -1e9
    const found = landmarks.map(
      (other) => nearest(other.letters, at + (other.share - share) * text.length) ?? -1,
    )
    return found.filter((other) => other >= 0 && Math.abs(other - at) < 3500)
  })
  const boxes = (chains.sort((a, b) => b.length - a.length)[0] ?? []).map((at) => {
    const range = document.createRange()
    range.selectNode((starts.findLast(([start]) => start <= at) as [number, Node])[1])
    return range.getBoundingClientRect()
  })
  if (boxes.length === 0) return 600
  const top = Math.min(...boxes.map((box) => box.top)) - 130
  const bottom = Math.max(...boxes.map((box) => box.bottom)) + 70
  const before = scrollY
  scrollBy(0, top)
  return bottom - (scrollY - before)
}

async function shoot(tab: Page, url: string, landmarks: Landmark[]): Promise<string> {
  await tab.goto(url)
  await tab.addStyleTag({ content: '* { content-visibility: visible !important }' })
  const height = Math.min(tallest, await tab.evaluate(scrollToLandmarks, landmarks))
  const { x = 0, width = 0 } = (await tab.locator('.sheet').boundingBox()) ?? {}
  const picture = await tab.screenshot({
    clip: { x, y: 53, width, height: Math.max(200, height - 53) },
  })
  return `data:image/png;base64,${picture.toString('base64')}`
}

mkdirSync(values.out, { recursive: true })
const browser = await launchBrowser()
const [wide, narrow, board] = (await Promise.all(
  [1280, 390, 1860].map((width) => browser.newPage({ viewport: { width, height: tallest } })),
)) as [Page, Page, Page]
const scale = 2 ** 30
const count = Number(values.count)
const chances = fc.sample(fc.noBias(fc.nat(scale - 1)), {
  seed: Number(values.seed),
  numRuns: 20 * count,
})
const screens: Screen[] = []
let turn = 0
let misses = 0
for (const chance of chances) {
  if (screens.length === count) break
  const screen = drawScreen(sites[turn % sites.length] ?? [], chance / scale)
  const overlaps = screens.some(
    ({ page, first }) => page === screen.page && Math.abs(first - screen.first) < screenLines,
  )
  if (!overlaps) screens.push(screen)
  misses = overlaps ? misses + 1 : 0
  if (misses % 10 === 0) turn++
}
if (screens.length < count) console.error(`The sites have room for only ${screens.length} screens.`)
for (const [index, { page, first }] of screens.entries()) {
  const shown = parseHelpLines(page.lines.join('\n')).children.map(shownText)
  const landmarks = landmarksOf(shown, first)
  const pictures = [
    await shoot(wide, page.url, landmarks),
    await shoot(narrow, page.url, landmarks),
  ]
  const title = `${page.name}:${first + 1}-${first + screenLines}`
  await board.setContent(
    '<div style="display:flex;gap:12px;align-items:start"><pre style="width:690px;margin:0;overflow:hidden;font:14px/1.5 monospace"></pre><img border=1><img border=1></div>',
  )
  await board.evaluate(
    ({ text, pictures }) => {
      ;(document.querySelector('pre') as Element).textContent = text
      for (const [at, image] of [...document.images].entries()) image.src = pictures[at] ?? ''
      return Promise.all([...document.images].map((image) => image.decode()))
    },
    { text: [title, '', ...shown.slice(first, first + screenLines)].join('\n'), pictures },
  )
  const path = join(values.out, `${String(index + 1).padStart(3, '0')}.png`)
  await board.locator('div').screenshot({ path })
  console.log(`${path}\t${title}`)
}
await browser.close()
