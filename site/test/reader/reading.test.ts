import { describe, expect, test } from 'vitest'
import { buildSite, commitFiles, tempFolder } from '../../../scripts/lib/testing.ts'
import { eventually, phone, topOf, useSite, violations } from '../visit.ts'
import { hostileFile, manual, markup } from './fixture.ts'

const { visit } = useSite(() => {
  const folder = tempFolder()
  const at = commitFiles(folder, 'Start', manual)
  const config = { sources: ['.'], versions: [{ name: 'old', at }] }
  commitFiles(folder, 'patch 9.1.0001: no milk', {
    'doc/usr_02.txt': `${manual['doc/usr_02.txt']}\nMilk came with patch 9.1.0001.\n\n${'='.repeat(78)}\nMilk\t\t\t\t*milk*\n\nPour it last.\n`,
    'vimhelp-site.config.json': JSON.stringify(config),
  })
  return buildSite([], folder)
})

const button = (page, name) => page.getByRole('button', { name, exact: true })
const scrollOf = (page) => page.evaluate(() => Math.round(scrollY))
const current = (page) => page.locator('.outline [aria-current]').allTextContents()

async function expectLanded(page, id) {
  await eventually(() => page.evaluate(() => document.querySelector(':target')?.id)).toBe(id)
  await eventually(() => topOf(page, id)).toBeLessThan(250)
  expect(await topOf(page, id)).toBeGreaterThan(52)
}

describe.each(['http', 'disk'])('from %s', (from) => {
  test('a link previews its target, lands on it, and Back returns', async () => {
    const page = await visit('usr_01.txt.html', { from })
    await page.getByRole('link', { name: 'brew200()' }).hover()
    const preview = await page.getByRole('tooltip').textContent()
    expect(preview).toMatch(/tea\.txt.*brew200\(\{leaves\}\).*Steep \{leaves\} for 200 minutes/)
    await page.getByRole('link', { name: 'brew200()' }).click()
    await page.waitForURL(/tea/)
    await expectLanded(page, 'brew200()')
    await eventually(() => current(page)).toEqual(['brew200()'])

    await page.waitForSelector('html:not(.opening)')
    await page.evaluate(() => scrollBy(0, 17))
    const before = await scrollOf(page)
    await page.locator('dt:has(:target) + dd').getByRole('link', { name: 'brew50()' }).click()
    await expectLanded(page, 'brew50()')
    await page.goBack()
    await eventually(() => scrollOf(page)).toBe(before)
  })

  test("Vim's layout is remembered, and keeps fragments, the place and Back", async () => {
    const page = await visit('tea.txt.html#brew100()', { from })
    const top = await topOf(page, 'brew100()')
    await page.keyboard.press('v')
    await page.waitForSelector('.as-in-vim')
    expect(Math.abs((await topOf(page, 'brew100()')) - top)).toBeLessThan(2)
    expect(await page.locator('.as-in-vim').textContent()).toContain(
      `\n${' '.repeat(16)}Steep {leaves} for 7 minutes`,
    )

    await page.evaluate(() => scrollBy(0, 500))
    const before = await scrollOf(page)
    await page.getByRole('link', { name: 'Tags', exact: true }).click()
    await page.getByRole('link', { name: 'kettle-222' }).click()
    await page.waitForSelector('.as-in-vim')
    await expectLanded(page, 'kettle-222')
    await page.goBack()
    await page.getByRole('link', { name: 'kettle-222' }).waitFor()
    await page.goBack()
    await page.waitForSelector('.as-in-vim')
    await eventually(() => scrollOf(page)).toBe(before)

    await button(page, 'Reflowed').click()
    await page.waitForSelector('.entry')
    expect(await button(page, 'Reflowed').getAttribute('aria-pressed')).toBe('true')
  })

  test("on a phone, Vim's layout opens at the starts of the lines", async () => {
    const page = await visit('tea.txt.html#kettle-100', { from, ...phone })
    await page.keyboard.press('v')
    const scroller = page.locator('.as-in-vim .scroller')
    await scroller.locator(':target').waitFor()
    const seen = await scroller.evaluate((box) => [
      box.scrollWidth > box.clientWidth,
      box.scrollLeft,
    ])
    expect(seen).toEqual([true, 0])
  })

  test("the browser makes Vim's layout, with links, colours and the ids of headings", async () => {
    const page = await visit('usr_01.txt.html', { from })
    await page.keyboard.press('v')
    const layout = page.locator('.as-in-vim')
    const hrefOf = (name) => layout.getByRole('link', { name, exact: true }).getAttribute('href')
    expect(await hrefOf('brew200()')).toMatch(/^tea\.txt\.html#brew200/)
    expect(await layout.locator('.dead-link').allTextContents()).toEqual(['nowhere'])
    expect(await layout.locator('.t-k').allTextContents()).toEqual(['let'])
    expect(await layout.locator('[id="*no-tag-here"]').textContent()).toBe('No tag here')
    await page.goto(page.url().replace('usr_01', 'usr_02'))
    expect(await hrefOf('9.1.0001')).toBe('changes/9.1.0001.html')
  })

  test('a page opened at a tag stays on it while the rest is laid out', async () => {
    const page = await visit('tea.txt.html#brew280()', { from })
    await expectLanded(page, 'brew280()')
    const top = await topOf(page, 'brew280()')
    await page.waitForSelector('html:not(.opening) .laid-out')
    expect(Math.abs((await topOf(page, 'brew280()')) - top)).toBeLessThan(2)
    const skipping = () =>
      [...document.querySelectorAll('.help *')].filter(
        (element) => getComputedStyle(element).contentVisibility !== 'visible',
      ).length
    expect(await page.evaluate(skipping)).toBe(0)
    expect(await page.evaluate(() => window.find('for 17 minutes'))).toBe(true)
  })

  test('a page opened at a tag that it lacks shows its top', async () => {
    const page = await visit('tea.txt.html#no-such-tag', { from })
    expect(await page.getByRole('heading', { level: 1 }).isVisible()).toBe(true)
    expect(await scrollOf(page)).toBe(0)
  })

  test('an entry lists what links to it', async () => {
    const page = await visit('tea.txt.html#brew200()', { from })
    await page
      .locator('dt:has(:target)')
      .getByRole('button', { name: '2 places link here' })
      .click()
    const list = page.getByRole('dialog', { name: 'What links here' })
    await eventually(() => list.getByRole('link').allTextContents()).toEqual([
      'brew50()',
      'Boiling water',
    ])
    await list.getByRole('link', { name: 'brew50()' }).click()
    await expectLanded(page, 'brew50()')
    expect(await list.isVisible()).toBe(false)
  })
})

test('keyboard focus previews a link, and Escape dismisses it', async () => {
  const page = await visit('usr_01.txt.html')
  await page.getByRole('link', { name: 'brew200()' }).focus()
  await page.keyboard.press('Tab')
  await eventually(() => page.getByRole('tooltip').textContent()).toContain('2. Pouring')
  await page.keyboard.press('Escape')
  expect(await page.getByRole('tooltip').count()).toBe(0)
})

test('signs land on their own tags, with every signature clear of the header', async () => {
  for (const tag of ['%', '#', 's/\\0']) {
    const page = await visit(`tea.txt.html#${encodeURIComponent(tag)}`, phone)
    await expectLanded(page, tag)
    expect((await page.locator('dt:has(:target)').boundingBox()).y).toBeGreaterThan(52)
  }
})

test('the outline follows the scroll, and its filter knows every tag of an entry', async () => {
  const page = await visit('tea.txt.html')
  await page.evaluate(() => document.getElementById('brew123()').scrollIntoView())
  await eventually(() => current(page)).toEqual(['brew123()'])
  await page.keyboard.press('o')
  await page.keyboard.type('kettle-277')
  expect(await page.locator('.outline a:visible').allTextContents()).toEqual([
    '1. Brewing',
    'brew277()',
  ])
  await page.keyboard.press('Enter')
  await expectLanded(page, 'brew277()')
})

test('the theme is set before the body is read', async () => {
  const prepare = () =>
    new MutationObserver(() => {
      if (document.body) window.firstTheme ??= document.documentElement.dataset.theme ?? 'none'
    }).observe(document, { childList: true, subtree: true })
  const page = await visit('usr_01.txt.html', { prepare })
  await button(page, 'Theme: system').click()
  await page.reload()
  expect(await page.evaluate(() => window.firstTheme)).toBe('dark')
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe(
    'dark',
  )
})

test.each([
  ['blocked', () => Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('') })],
  ['damaged', () => localStorage.setItem('vimhelp-site:preferences:1', '{"theme":')],
])('choices work with %s storage', async (_, prepare) => {
  const page = await visit('usr_01.txt.html', { prepare })
  await button(page, 'Theme: system').click()
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark')
})

test('an example can be copied', async () => {
  const page = await visit('tea.txt.html', { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.locator('pre.example .copy:visible').first().click()
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(
    "call brew0('sencha')",
  )
})

test('? lists the keys, which can be turned off', async () => {
  const page = await visit('usr_01.txt.html')
  await page.keyboard.type(']f')
  await page.waitForURL(/usr_02/)
  await page.keyboard.press('?')
  const keys = page.getByRole('dialog', { name: 'Keys' })
  await button(keys, 'Off').click()
  await page.keyboard.press('Escape')
  await page.keyboard.press('?')
  expect(await keys.isVisible()).toBe(false)
})

test('the version switcher keeps the tag', async () => {
  const page = await visit('tea.txt.html#kettle-40')
  await page.locator('.versions summary').click()
  await page.getByRole('link', { name: 'old', exact: true }).click()
  await page.waitForURL(/v\/old\/tea\.txt\.html#kettle-40$/)
})

test("a section says since when, and a patch's number leads to its change", async () => {
  const page = await visit('usr_02.txt.html')
  expect(await page.locator('.since').textContent()).toContain('9.1.0001')
  await page.getByRole('link', { name: '9.1.0001', exact: true }).click()
  await page.waitForURL(/changes\/9\.1\.0001\.html$/)
})

test('without JavaScript a phone reaches files, outline and translations', async () => {
  const page = await visit('index.html', { ...phone, javaScriptEnabled: false })
  await page.getByRole('link', { name: 'usr_01 Boiling water' }).click()
  await button(page, 'On this page').click()
  await page.getByRole('link', { name: 'No tag here' }).click()
  expect(page.url()).toMatch(/#\*no-tag-here$/)
  await page.keyboard.press('Escape')
  await button(page, 'Menu').click()
  await page
    .getByRole('navigation', { name: 'Files' })
    .getByRole('link', { name: /usr_02/ })
    .click()
  await page.getByRole('link', { name: '日本語' }).click()
  await page.waitForLoadState()
  expect(await page.locator('html').getAttribute('lang')).toBe('ja')
  expect(await page.locator('main button:visible, main input:visible').count()).toBe(0)
})

test('double-width characters keep the columns', async () => {
  const page = await visit('usr_01.txt.html')
  const [green, black] = await page.evaluate(() =>
    ['green', 'black'].map((word) => {
      window.find(word)
      return getSelection().getRangeAt(0).getBoundingClientRect().left
    }),
  )
  expect(green).toBeCloseTo(black, 0)
})

test('markup in a tag, title or file name stays text', async () => {
  const page = await visit(`${encodeURIComponent(hostileFile)}.html`)
  expect(await page.title()).toContain(`${hostileFile}: ${markup}`)
  await page.locator('main a:not(.tag)', { hasText: markup }).last().hover()
  expect(await page.getByRole('tooltip').textContent()).toContain(`${hostileFile}${markup}`)
  await page.locator('.backlinks').click()
  await page.waitForSelector('.linking a')
  expect(await page.locator('img').count()).toBe(0)
  await page.keyboard.press('Escape')
  await button(page, 'As in Vim').click()
  expect(await page.locator('.as-in-vim').textContent()).toContain(`Words about ${markup}`)
  expect(await page.locator('img').count()).toBe(0)
})

test('print shows the text alone, dark on white', async () => {
  const page = await visit('usr_01.txt.html', { colorScheme: 'dark' })
  await page.emulateMedia({ media: 'print' })
  expect(await page.locator(':is(nav, button, .bar):visible').count()).toBe(0)
  expect(
    await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor),
  ).toBe('rgb(255, 255, 255)')
})

describe('every page', () => {
  const pages = [
    'index.html',

    'usr_02.jax.html',
    `${encodeURIComponent(hostileFile)}.html`,
    'tags.html',
  ]

  test('fits a phone, in both layouts', async () => {
    const page = await visit('index.html', phone)
    const width = () => page.evaluate(() => document.documentElement.scrollWidth)
    for (const path of ['tea.txt.html', ...pages, 'usr_01.txt.html']) {
      await page.goto(new URL(path, page.url()).href)
      expect(await width(), path).toBe(390)
    }
    await button(page, 'As in Vim').click()
    await page.waitForSelector('.as-in-vim')
    expect(await width()).toBe(390)
  })

  test.each([
    ['light', {}],
    ['dark', {}],
    ['dark', phone],
  ])('meets WCAG 2.2 AA when %s %j', async (colorScheme, size) => {
    const page = await visit('index.html', { colorScheme, ...size })
    for (const path of [...pages, 'usr_01.txt.html']) {
      await page.goto(new URL(path, page.url()).href)
      expect(await violations(page), path).toEqual([])
    }
    await page.getByRole('link', { name: 'brew200()' }).hover()
    await page.getByRole('tooltip').waitFor()
    expect(await violations(page), 'a preview').toEqual([])
    await button(page, 'As in Vim').click()
    await page.waitForSelector('.as-in-vim')
    expect(await violations(page), "Vim's layout").toEqual([])
    await page.keyboard.press('?')
    expect(await violations(page), 'the keys').toEqual([])
  })
})
