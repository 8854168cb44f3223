import type { Page } from 'playwright-core'
import { describe, expect, test } from 'vitest'
import { phone, useSite, violations } from '../visit.ts'
import { buildFixture, landing, oddTags, results } from './site.ts'

const { visit, rootOf, takeFaults } = useSite(buildFixture)
const query = (text: string) => `q=${encodeURIComponent(text)}`

async function type(page: Page, text: string) {
  await page.keyboard.type(text)
  await page
    .locator('.palette [role=status]', { hasText: /shown|No help|No tag|did not load/ })
    .waitFor()
}

describe.each(['http', 'disk'])('from %s', (from) => {
  test('the palette keeps what is typed while it loads, and Enter acts as :help', async () => {
    const page = await visit('help.txt.html', { from })
    expect(await page.locator('script[src*=palette]').count()).toBe(0)
    await page.keyboard.type(':h i^n\n')
    expect(await landing(page, 'keys.txt.html')).toBe('keys.txt.html#i_CTRL-N')
  })

  test('a question finds the entry, with a marked excerpt, from a page in a folder', async () => {
    const page = await visit('changes/index.html', { from })
    await page.keyboard.press('Control+k')
    await type(page, 'how do I join two lines')
    const first = page.locator('.palette [aria-selected=true]')
    expect(await first.locator('mark').allTextContents()).toEqual(['Join', 'two', 'lines'])
    await page.keyboard.press('Enter')
    expect(await landing(page, 'keys.txt.html')).toBe('keys.txt.html#J')
  })

  test('go.html reaches every odd tag, and a patch by its number', async () => {
    const page = await visit('index.html', { from })
    for (const tag of oddTags) {
      await page.goto(`${rootOf(from)}go.html?${query(tag)}`)
      expect(await landing(page, 'keys.txt.html')).toBe(`keys.txt.html#${tag}`)
    }
    await page.goto(`${rootOf(from)}go.html?q=v9.1.27`)
    await page.waitForURL(/changes\/9\.1\.0027\.html$/)
  })

  test('a misspelt word is corrected, and the page says so', async () => {
    const page = await visit('search.html?q=cursorlnie', { from })
    expect((await results(page))[0]).toBe("keys.txt.html#'cursorline'")
    expect(await page.locator('.finder-status').textContent()).toContain(
      'Searched for “cursorline”',
    )
    expect(page.workers()).not.toEqual([])
  })

  test('the palette has its query again after Back, and typing replaces it', async () => {
    const page = await visit('help.txt.html', { from })
    await page.keyboard.type(':i^n\n')
    await landing(page, 'keys.txt.html')
    await page.goBack()
    // Saving the scroll counts as a navigation, and may end that wait early.
    await page.waitForURL(/help\.txt\.html$/)
    await page.keyboard.press(':')
    await page.locator('.palette .result-title', { hasText: 'i_CTRL-N' }).waitFor()
    expect(await page.locator('.palette input').inputValue()).toBe('i^n')
    await page.keyboard.type('J')
    expect(await page.locator('.palette input').inputValue()).toBe('J')
  })

  test('changes are found by Problem and by Solution', async () => {
    for (const word of ['teapot', 'kettle']) {
      const page = await visit(`search.html?q=${word}&in=changes`, { from })
      expect(await results(page)).toEqual(['9.1.0027.html'])
    }
  })
})

describe('the palette', () => {
  test('lists tags above the full text, moves by the arrows and closes on a link within the page', async () => {
    const page = await visit('keys.txt.html')
    await page.locator('[data-palette]').first().click()
    await type(page, 'glue')
    const groups = page.locator('.palette [role=group]:visible')
    expect(await groups.first().getAttribute('aria-label')).toBe('Tags')
    const selected = page.locator('.palette [aria-selected=true] .result-title')
    await page.keyboard.press('ArrowDown')
    const second = await selected.textContent()
    await page.keyboard.press('ArrowUp')
    expect([await selected.textContent(), second]).toEqual(['glue.txt', ':Glue'])

    await page.keyboard.press('Escape')
    await page.keyboard.type('/<C-w>v\n')
    expect(await landing(page, 'keys.txt.html')).toBe('keys.txt.html#CTRL-W_v')
    expect(await page.locator('.palette').isVisible()).toBe(false)
  })

  test('prefers the language of the page, and takes @en', async () => {
    const page = await visit('keys.jax.html')
    await page.keyboard.type(':J\n')
    expect(await landing(page, 'keys.jax.html')).toBe('keys.jax.html#J')
    await page.keyboard.type(':J@en\n')
    expect(await landing(page, 'keys.txt.html')).toBe('keys.txt.html#J')
  })

  test('says that it is searching until the results come', async () => {
    const page = await visit('help.txt.html')
    const { promise, resolve } = Promise.withResolvers<void>()
    await page.route('**/words-*', (route) => promise.then(() => route.continue()))
    await page.keyboard.type(':two lines')
    const status = page.locator('.palette-busy [role=status]:not(.visually-hidden)')
    await status.getByText('Searching…').waitFor()
    resolve()
    await page.locator('.palette:not(.palette-busy) mark').first().waitFor()
  })

  test.each(['cursorline', 'cursorline off'])('says what an option does, for %s', async (text) => {
    const page = await visit('help.txt.html')
    await type(page, `:${text}`)
    const first = page.locator('.palette .result-excerpt').first()
    expect(await first.textContent()).toBe('Highlight the row of the cursor.')
  })

  test('loads no notes or changes for a question that the manual answers', async () => {
    const page = await visit('help.txt.html')
    const loaded: string[] = []
    page.on('request', (request) => loaded.push(request.url()))
    await type(page, ':fold the paper')
    expect(loaded.filter((url) => url.includes('/help-en/'))).not.toEqual([])
    expect(loaded.filter((url) => /search\/(?:notes|changes)/.test(url))).toEqual([])
  })

  test('suggests the nearest tags', async () => {
    const page = await visit('help.txt.html')
    await type(page, ':i_CTLR-N')
    expect(await page.locator('.palette [role=status]').textContent()).toMatch(/nearest/)
    expect(await page.locator('.palette .result-title').first().textContent()).toBe('i_CTRL-N')
  })

  test('gives most of a phone’s width to the query', async () => {
    const page = await visit('help.txt.html', phone)
    await page.keyboard.press(':')
    expect((await page.locator('.palette input').boundingBox())?.width).toBeGreaterThan(250)
  })

  test('still finds tags when the full text does not load, and recovers', async () => {
    const page = await visit('help.txt.html')
    await page.route('**/words-*', (route) => route.abort())
    await type(page, ':write')
    expect(await page.locator('.palette [role=status]').textContent()).toMatch(/did not load/)
    expect(await page.locator('.palette .result-title').allTextContents()).toEqual([':write'])

    await page.unroute('**/words-*')
    await page.locator('.palette input').fill('halves')
    await page.locator('.palette mark', { hasText: 'halves' }).first().waitFor()
    expect(takeFaults()).not.toEqual([])
  })
})

describe('search.html', () => {
  const search = async (text: string, more = '') =>
    results(await visit(`search.html?${query(text)}${more}`))

  test('ranks the reference above the to-do list', async () => {
    const found = await search('join two lines', '&in=reference')
    expect(found[0]).toBe('keys.txt.html#J')
    expect((await search('"two lines faster"'))[0]).toMatch(/^todo\.txt/)
  })

  test('searches in the page where a host forbids the worker', async () => {
    const page = await visit('index.html')
    await page.route('**/search.html*', async (route) => {
      const response = await route.fetch()
      const headers = { ...response.headers(), 'content-security-policy': "worker-src 'none'" }
      await route.fulfill({ response, headers })
    })
    await page.goto(`${rootOf('http')}search.html?q=halves`)
    expect((await results(page))[0]).toBe('keys.txt.html#CTRL-W_v')
    expect(takeFaults().join()).toContain('worker-src')
  })

  test('uses the phrases in a translation too', async () => {
    expect((await search('delete blank lines', '&lang=ja'))[0]).toBe('keys.jax.html#:global')
  })

  test.each([
    ['a tag of punctuation', '%', 'keys.txt.html#%'],
    ['a synonym', 'concatenate for good', 'glue.txt.html#:Glue'],
    ['the words of an index page', 'vertical partition', 'keys.txt.html#CTRL-W_v'],
    ['the start of a word', 'halv', 'keys.txt.html#CTRL-W_v'],
    ['a phrase', '"the next word"', 'keys.txt.html#i_CTRL-N'],
    ['one of the tool’s phrases', 'delete blank lines', 'keys.txt.html#:global'],
    ['one of the config’s phrases', 'adhesive', 'glue.txt.html#:Glue'],
    ['a name among vague words', 'how do I change cursorline color', "keys.txt.html#'cursorline'"],
    ['a key in a question', 'what does <C-w>v do', 'keys.txt.html#CTRL-W_v'],
    ['a misspelt question', 'verticla partiton', 'keys.txt.html#CTRL-W_v'],
    ['a pasted error', '"e45.txt" E37: join two lines (add ! to override)', 'keys.txt.html#E37'],
    ['an error number among words', 'why e45 when I write', 'keys.txt.html#E45'],
    ['a fault, in the changes', 'window crash', '9.1.0030.html'],
    ['when something came', 'when was cursorline added', '9.1.0028.html'],
    ['a release', 'new in 9.1', '9.1.html'],
    ['a pair', 'comments start with a hash', 'index.html#comments'],
    ['Japanese', '行を連結', 'keys.jax.html#J'],
    ['a tag in a language', 'J@ja', 'keys.jax.html#J'],
  ])('finds by %s', async (_, text, url) => {
    expect((await search(text))[0]).toBe(url)
  })

  test.each(['paperweight', '"word next"'])('finds nothing for %s', async (text) => {
    expect(await search(text)).toEqual([])
  })

  test('filters, and keeps the filter in the address', async () => {
    expect(await search('join', '&in=plugin')).toEqual(['glue.txt.html#:Glue'])
    const page = await visit('search.html?q=join')
    await results(page)
    await page.getByLabel('User manual').check()
    await page.waitForURL(/in=guide/)
    expect(await results(page)).toEqual([expect.stringMatching(/^usr_01\.txt\.html#/)])
  })

  test('shows more on request, each result once', async () => {
    const page = await visit('search.html?q=paper')
    expect(await results(page)).toHaveLength(20)
    await page.getByRole('button', { name: 'More results' }).click()
    await page.locator('main li:nth-child(21) a:focus').waitFor()
    expect(new Set(await results(page)).size).toBe(30)
  })

  test('keeps markup in a query, a tag and an excerpt as text', async () => {
    const page = await visit(`search.html?${query('<script>alert(1)</script> escaped')}`)
    await results(page)
    const text = await page.locator('main').textContent()
    expect(text).toContain('for “<script>alert(1)</script> escaped”')
    expect(text).toContain('Shows <script>alert(1)</script> as')
    await page.locator('main [name=q]').fill('<img')
    await page.getByText('<img/src=x/onerror=alert(1)>').waitFor()
    expect(await page.locator('main img, main script').count()).toBe(0)
  })

  test('is where go.html ends for a misspelt tag, as :help finds none', async () => {
    const page = await visit('go.html?q=cursorlnie')
    await page.waitForURL(/search\.html/)
    expect((await results(page))[0]).toBe("keys.txt.html#'cursorline'")
  })

  test('is where go.html ends when no tag matches', async () => {
    const page = await visit(`go.html?${query('two lines')}`)
    await page.waitForURL(/search\.html/)
    expect((await results(page))[0]).toBe('keys.txt.html#J')
  })
})

test('the 404 page offers the tag of the dead address', async () => {
  const page = await visit('gone.txt.html#CTRL-W_v')
  expect((await results(page))[0]).toBe('keys.txt.html#CTRL-W_v')
  expect(takeFaults()).toEqual([expect.stringContaining('404')])
  await page.getByRole('button', { name: 'Look up' }).click()
  expect(await landing(page, 'keys.txt.html')).toBe('keys.txt.html#CTRL-W_v')
})

test.each(['search.html', 'go.html?q=J', '404.html'])(
  'without scripts, %s leads to the tags',
  async (path) => {
    const page = await visit(path, { javaScriptEnabled: false })
    await page.locator('main').getByRole('link', { name: 'index of tags' }).click()
    await page.waitForURL(/tags\.html$/)
    expect(await page.locator('main a', { hasText: 'CTRL-W_v' }).count()).toBe(1)
  },
)

test.each(['light', 'dark'] as const)('axe finds no fault in the %s theme', async (colorScheme) => {
  const page = await visit('search.html?q=join', {
    colorScheme,
    viewport: { width: 390, height: 500 },
  })
  await results(page)
  expect(await violations(page)).toEqual([])
  await page.keyboard.press('Control+k')
  await page.locator('.palette input').waitFor()
  expect(await violations(page)).toEqual([])
  await type(page, 'z')
  expect(await violations(page)).toEqual([])
  await page.locator('.palette input').fill('folds paper')
  await page.locator('.palette mark').first().waitFor()
  expect(await violations(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
})
