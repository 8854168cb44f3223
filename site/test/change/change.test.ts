/** The page of one change, built by the real command and driven in Chromium. */
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite, commitFiles, tempFolder } from '../../../scripts/lib/testing.ts'
import { eventually, useSite, violations } from '../visit.ts'

const filler = (name, count) =>
  Array.from({ length: count }, (_, at) => `Line ${at} of ${name}.\n`).join('')
const help = (paragraph, example, tag) =>
  `*kettle.txt*\tBoil water\n\n${'='.repeat(78)}\nBOILING\t\t\t\t*kettle-boiling*\n\n` +
  `See |kettle-pouring| for the rest.\n${paragraph}\n\n${filler('boiling', 40)}\nTry: >\n${example}\n<\n` +
  `${filler('waiting', 40)}\n${'='.repeat(78)}\nPOURING\t\t\t\t*kettle-pouring*\n\n${filler('pouring', 9)}` +
  `https://example.org/a\nhttps://example.org/b\nCup\t\tsmall\t\t\t\tabout a quarter of a litre${tag}\n`
const markup = '<img src=x onerror="document.title=1">'
const hostile = `commit abcdef123
Author: ${markup.replaceAll('"', '')} <author@example.org>
Date:   Thu Jan 2 09:00:00 2020 +0000

    patch 1.0.0010: ${markup}
    
    Problem: ${markup} https://example.org/"onclick="x
    
    ${markup}
    
    Signed-off-by: ${markup} <signer@example.org>

--- a/doc/${markup}.txt
+++ b/doc/${markup}.txt
@@ -1 +1,4 @@ ${markup}
-${markup} old
+${markup} new *<img>* |<img>|
+Try: >
+\techo '${markup}'
+</ins></div>
`
const damaged =
  'patch 1.0.0011: cut\n\n--- a/a.txt\n+++ b/a.txt\n@@ -1,4 +1,4 @@\nKeep\n-old\n+new\n@@ -9,9 +9,9 @@\nKeep\n- item\n'

const { visit } = useSite(() => {
  const repo = tempFolder()
  commitFiles(repo, 'patch 1.0.0001: start', {
    'doc/kettle.txt': help(
      'Fill the kettle and switch it\non.  It stops by itself.',
      '\tlet g:heat = 1',
      '',
    ),
  })
  commitFiles(repo, 'patch 1.0.0002: hotter\n\nProblem: Lukewarm.\nSolution: More heat.', {
    'doc/kettle.txt': help(
      'Fill the empty kettle and\nswitch it on.  It stops by\nitself.',
      '\tlet g:heat = 2 " hot',
      ' *kettle-cup*',
    ),
    'plugin/kettle.vim': 'finish\n',
  })
  commitFiles(repo, 'patch 1.0.0003: long', {
    'doc/long.txt': `*long.txt*\n${filler('long', 4100)}`,
  })
  const patches = tempFolder({ 'hostile.patch': hostile, 'damaged.txt': damaged })
  return buildSite([repo, join(patches, 'hostile.patch'), join(patches, 'damaged.txt')])
})

const open = (name, options) => visit(`changes/${name}`, options)

async function isSplit(page) {
  const [old, fresh] = await Promise.all(
    ['del', 'ins'].map((tag) => page.locator(`.lines ${tag}`).first().boundingBox()),
  )
  return old.y === fresh.y && fresh.x >= old.x + old.width
}

async function press(page, keys) {
  for (const key of keys) await page.keyboard.press(key)
}

const focusedHunk = (page) =>
  page.evaluate(() => [...document.querySelectorAll('.hunk')].indexOf(document.activeElement))

test('the page says what changed, and its links lead into the manual', async () => {
  const page = await open('1.0.0002.html')
  expect(await page.locator('.fields dd').allTextContents()).toEqual(['Lukewarm.', 'More heat.'])
  expect(await page.locator('.changed-tags a').allTextContents()).toEqual(['kettle-cup'])
  expect(await page.textContent('.others')).toContain('plugin/kettle.vim')
  const hunks = page.locator('.hunk')
  expect(await hunks.first().locator('mark').allTextContents()).toEqual(['empty'])
  expect(await hunks.nth(1).locator('ins .t-k').textContent()).toBe('let')
  expect(await hunks.nth(1).locator('h3 b a').getAttribute('href')).toBe(
    '../kettle.txt.html#kettle-boiling',
  )
  await hunks.first().getByRole('link', { name: 'kettle-pouring' }).click()
  await page.waitForURL(/path\/kettle\.txt\.html#kettle-pouring$/)
})

test('the split layout is remembered, and has live context on both sides', async () => {
  const page = await open('1.0.0002.html')
  const links = page.locator('.both a:visible', { hasText: 'kettle-pouring' })
  expect([await isSplit(page), await links.count()]).toEqual([false, 1])
  await page.getByRole('button', { name: 'Split' }).click()
  await page.reload()
  expect([await isSplit(page), await links.count()]).toEqual([true, 2])
  await page.getByRole('button', { name: 'Unified' }).click()
  expect([await isSplit(page), await links.count()]).toEqual([false, 1])
})

test('both layouts work without JavaScript', async () => {
  const page = await open('1.0.0002.html', { javaScriptEnabled: false })
  expect(await isSplit(page)).toBe(false)
  await page.check('input.split')
  expect(await isSplit(page)).toBe(true)
})

test('a click on a line number gives a permalink', async () => {
  const page = await open('1.0.0002.html')
  const line = page.locator('.lines del').first()
  await line.click({ position: { x: 300, y: 8 } })
  expect(page.url()).not.toContain('#')
  await line.click({ position: { x: 30, y: 8 } })
  expect(page.url()).toMatch(/#kettle\.txt:-7$/)
  expect(await page.textContent(':target')).toBe('Fill the kettle and switch it')
})

test('the stepping keys go through hunks and patches', async () => {
  const page = await open('1.0.0002.html')
  const visited = []
  for (const keys of [']c', ']c', '[c', ']C', ']c', '[C', 'c', ']xc']) {
    await press(page, keys)
    visited.push(await focusedHunk(page))
  }
  expect(visited).toEqual([0, 1, 0, 2, 2, 0, 0, 0])
  await press(page, ']f')
  await page.waitForURL(/1\.0\.0003/)
  await press(page, '[f')
  await page.waitForURL(/1\.0\.0002/)
})

test('a huge diff is folded until a key or a permalink leads into it', async () => {
  const page = await open('1.0.0003.html')
  expect(await page.isVisible('.hunk')).toBe(false)
  await press(page, ']c')
  expect([await page.isVisible('.hunk'), await focusedHunk(page)]).toEqual([true, 0])

  const linked = await open('1.0.0003.html#long.txt:3000')
  const top = async () => (await linked.locator(':target').boundingBox())?.y
  await eventually(top).toBeLessThan(300)
  expect(await top()).toBeGreaterThan(90)
})

test('markup in a message, a name or a diff stays text, and no address is shown', async () => {
  const page = await open('1.0.0010.html')
  expect(await page.locator('main img, [onclick], [onerror]').count()).toBe(0)
  for (const part of [
    'h1',
    '.fields dd',
    '.remarks',
    '.trailers',
    '.diffstat',
    '.file h2',
    '.lines del',
  ]) {
    expect(await page.textContent(part)).toContain(markup)
  }
  expect(await page.title()).toContain(markup)
  expect(await page.content()).not.toContain('@example.org')
})

test('a damaged copy has a notice, and uncertain lines are not coloured', async () => {
  const page = await open('1.0.0011.html')
  expect(await page.textContent('.damage')).toContain('lost the white space')
  expect(await page.locator('.lines del').allTextContents()).toEqual(['old'])
  expect(await page.locator('.saved p').allTextContents()).toEqual(['Keep', '- item'])
})

test.each([
  ['1.0.0002', 'light', 1280],
  ['1.0.0002', 'dark', 1280],
  ['1.0.0002', 'light', 390],
  ['1.0.0011', 'light', 1280],
  ['1.0.0011', 'dark', 390],
])(
  '%s, %s at %i px: no axe violation, and no wider than the window',
  async (id, colorScheme, width) => {
    const page = await open(`${id}.html`, { colorScheme, viewport: { width, height: 2000 } })
    for (const layout of width > 390 ? ['Unified', 'Split'] : ['']) {
      if (layout) await page.getByRole('button', { name: layout }).click()
      expect(await violations(page)).toEqual([])
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    }
  },
)
