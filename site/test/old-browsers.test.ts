/**
 * Chromium plays an older engine: what that engine lacks is renamed in the style sheets, so that it
 * cannot be read, and is taken away from the scripts.
 */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite, runCli, tempFolder, writeFiles } from '../../scripts/lib/testing.ts'
import { manual } from './reader/fixture.ts'
import { useSite } from './visit.ts'

const table = `*table.txt*\tRows

\tkey\t\tmeaning ~
\tlnum\t\tthe line, see |brew1()|
\tpriority\twhich of two comes first

Example: >
	let s:name = 'a' . 'b'
	call Brew(s:name)
<
`
const source = tempFolder({
  ...manual,
  'doc/table.txt': table,
  'config.json': '{ "accent": "#a0307a" }',
})
const flags = ['--config', 'config.json']

/** Copies `folder/FILE`s to `old/`, with every one of `functions` made unknown. */
function aged(folder, files, functions) {
  const unknown = new RegExp(`(${functions.join('|')})\\(`, 'g')
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8')
    const old = file.endsWith('.css') ? text.replace(unknown, '$1-unknown(') : text
    writeFiles(folder, { [`old/${file}`]: old })
  }
  return folder
}

const pages = ['usr_01.txt.html', 'table.txt.html', 'tea.txt.html']
const assets = ['site.css', 'accent.css', 'boot.js', 'site.js'].map((name) => `assets/${name}`)
const files = [...pages, ...assets, 'favicon.svg']

const stylesOf = (page, selector, names) =>
  page.locator(selector).evaluateAll(
    (elements, names) =>
      elements.slice(0, 400).map((element) => {
        const style = getComputedStyle(element)
        const values = names.map((name) => `${name}: ${style.getPropertyValue(name)}`)
        return `${element.localName}.${element.className} ${values.join('; ')}`
      }),
    names,
  )

const everything = 'html, main *'
const colours = ['color', 'background-color', 'border-top-color']

const site = useSite(() => aged(buildSite(['.', ...flags], source), files, ['light-dark']))

test.each([
  ['light', 'system'],
  ['dark', 'system'],
  ['light', 'dark'],
  ['dark', 'light'],
])(
  'without light-dark(), a %s system and the %s theme have their colours',
  async (system, theme) => {
    const [now, old] = await Promise.all(
      ['', 'old/'].map(async (folder) => {
        const page = await site.visit(`${folder}usr_01.txt.html`, { colorScheme: system })
        await page.evaluate(
          (theme) => document.documentElement.setAttribute('data-theme', theme),
          theme,
        )
        return stylesOf(page, everything, colours)
      }),
    )
    const isDark = (theme === 'system' ? system : theme) === 'dark'
    expect(old[0]).toContain(`background-color: rgb(${isDark ? '21, 24, 26' : '255, 255, 255'})`)
    expect(old).toEqual(now)
  },
)

const docset = useSite(() => {
  const out = join(tempFolder(), 'Tea.docset')
  expect(runCli(['bundle', '.', ...flags, '--out', out], { cwd: source }).status).toBe(0)
  const lacking = ['light-dark', 'color-mix', ':is', ':where', ':has']
  return aged(join(out, 'Contents/Resources/Documents'), files, lacking)
})

function asChromium87() {
  for (const name of ['at', 'findLast', 'findLastIndex', 'toSorted', 'toReversed', 'with']) {
    delete Array.prototype[name]
  }
  delete String.prototype.at
  delete Object.hasOwn
  for (const { prototype } of [Element, Document]) {
    for (const name of ['closest', 'matches', 'querySelector', 'querySelectorAll']) {
      const real = prototype[name]
      prototype[name] = function (selector) {
        if (/:(is|where|has)\(|:not\([^)]*[, ]|:popover/.test(selector)) {
          throw new SyntaxError(`${selector} is not a valid selector`)
        }
        return real.call(this, selector)
      }
    }
  }
}

test.each(pages)('in Zeal’s engine, the docset’s %s has its colours and spacing', async (name) => {
  const [now, old] = await Promise.all([docset.visit(name), docset.visit(`old/${name}`)])
  for (const [selector, names] of [
    [everything, ['color', 'font-family']],
    ['html, pre, th, td', [...colours, 'padding-right']],
  ]) {
    expect(await stylesOf(old, selector, names)).toEqual(await stylesOf(now, selector, names))
  }
})

test('in Zeal’s engine, the docset’s script lands, switches and takes keys', async () => {
  const page = await docset.visit('old/tea.txt.html#brew7()', { prepare: asChromium87 })
  for (const key of '[c]c[C]C') await page.keyboard.press(key)
  await page.locator('pre > .copy').first().waitFor({ state: 'attached' })
  await page.goto(`${docset.rootOf('http')}old/table.txt.html`)
  await page.getByRole('button', { name: 'Both' }).first().click()
  expect(await page.locator('.twin pre:visible').count()).toBe(2)
})
