/** Hosts that take `.html` out of addresses. */
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../../scripts/lib/browser.ts'
import { npmServe } from '../../scripts/lib/npm-serve.ts'
import { buildSite, commitFiles, tempFolder, writeFiles } from '../../scripts/lib/testing.ts'
import { manual } from './reader/fixture.ts'

let folder
let browser
/** `serve` as the site's `serve.json` sets it up, and as it is without that file. */
let told
let untold

beforeAll(async () => {
  const source = tempFolder()
  commitFiles(source, 'Brew the tea', manual)
  folder = buildSite([source])
  told = await npmServe(folder)
  rmSync(join(folder, 'serve.json'))
  ;[untold, browser] = await Promise.all([npmServe(folder), launchBrowser()])
})

afterAll(async () => {
  told?.close()
  untold?.close()
  await browser?.close()
})

async function visit(url) {
  const page = await browser.newPage()
  await page.goto(url, { waitUntil: 'commit' })
  return page
}

test.each(['go.html', 'go'])(
  'under serve, a link from outside to %s keeps its query',
  async (go) => {
    const page = await visit(`${told.url}${go}?q=pouring`)
    await page.waitForURL(`${told.url}tea.txt.html#pouring`)
  },
)

test('under serve, the root is the home page and a folder’s index keeps its place', async () => {
  expect(await (await fetch(told.url)).text()).toContain('class="home"')
  const { status } = await fetch(`${told.url}changes/index.html`, { redirect: 'manual' })
  expect(status).toBe(200)
})

test('the site’s links keep a query that the host drops', async () => {
  const page = await visit(`${untold.url}go?q=no+such+kettle`)
  await page.waitForURL(`${untold.url}search?q=no+such+kettle`)
  await page.goto(`${untold.url}usr_01.txt`)
  await page.evaluate(() => {
    document.querySelector('main').innerHTML = '<a href="go.html?q=pouring">Pour</a>'
  })
  await page.getByRole('link', { name: 'Pour', exact: true }).click()
  await page.waitForURL(`${untold.url}tea.txt#pouring`)
})

test('so do its forms, and only for the next page', async () => {
  const page = await visit(`${untold.url}changes/`)
  await page.getByLabel('Search the changes').fill('brew')
  await page.keyboard.press('Enter')
  await page.waitForURL(`${untold.url}search?q=brew&in=changes`)
  await page.goto(`${untold.url}search.html`)
  expect(page.url()).toBe(`${untold.url}search`)
})

test('a link that the host has rewritten, as Netlify does, has its preview', async () => {
  const html = readFileSync(join(folder, 'usr_01.txt.html'), 'utf8')
  writeFiles(folder, { 'usr_01.txt.html': html.replace(/href="([\w.]+)\.html/g, 'href="/$1') })
  const page = await visit(`${untold.url}usr_01.txt`)
  await page.waitForLoadState()
  await page.locator('main a[href="/tea.txt#brew200()"]').hover()
  expect(await page.getByRole('tooltip').textContent()).toContain('for 200 minutes')
})
