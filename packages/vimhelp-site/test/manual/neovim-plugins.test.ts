/** Help as Neovim's plugins write it, through the command to `check`'s report and the page. */
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { requireProgram } from '../../../../scripts/lib/programs.ts'
import { buildSite, runCli } from '../../../../scripts/lib/testing.ts'
import { read } from '../plugin.ts'

const folder = join(import.meta.dirname, 'fixtures/neovim')
let site: string
beforeAll(() => {
  requireProgram('nvim')
  site = buildSite([folder])
})

const article = (name: string) =>
  /<article[\s\S]*<\/article>/.exec(read(site, `${name}.txt.html`))[0]
const plain = (html: string) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
const all = (name: string, shape: RegExp) =>
  [...article(name).matchAll(shape)].map(([, found]) => plain(found))
const parameters = (name: string) => all(name, /<dl class="parameter[^>]*>([\s\S]*?)(?=<\/?dl)/g)
const headings = (name: string) => all(name, /<h[2-6][^>]*>(.*?)<\/h/g)

test("links lead into Neovim's help, and pass --strict", () => {
  const tags = all(
    'neovim-links',
    /href="https:\/\/neovim\.io\/doc\/user\/helptag\.html\?tag=([^"]*)/g,
  )
  expect(tags).toHaveLength(9)
  expect(tags).toEqual(expect.arrayContaining(['lsp', 'vim.lsp', 'vim.keymap.set()']))
  expect(runCli(['check', '--strict', join(folder, 'neovim-links.txt')]).status).toBe(0)
})

test('check names the two slips, and nothing else but the link that one of them breaks', () => {
  const faults = JSON.parse(runCli(['check', '--json', '--editor', 'neovim', folder]).stdout)
  const warnings = faults.filter(({ severity }) => severity !== 'info')
  expect(warnings.map(({ rule, line }) => `${line} ${rule}`)).toEqual([
    '6 dead-link',
    '8 glued-tag',
    '6 indented-close',
  ])
})

test('parameters are lists of name, type and description', () => {
  expect(parameters('bullet-params')).toEqual([
    '{n} integer How many cups to make, counted before the milk goes in.',
    '{strength} string How dark the tea should be when it is poured into the cups.',
    '{lid} boolean? Whether to cover the pot.',
    'integer Cups made',
  ])
  expect(parameters('aligned-params')).toHaveLength(6)
  expect(article('aligned-params')).toMatch(/nil\|table<(?:(?!<\/dl>)[\s\S])*\{stop_at_the_rim\}/)
  expect(parameters('union-type')).toEqual([
    'string|number|nil What the spoon found',
    '{how} fun(s:string|table):string|table How to stir',
  ])
})

test('headings are those that the writer meant', () => {
  expect(headings('centred-signature')).toEqual(['Tea-words', 'Leaves', 'Buds'])
  const around = read(site, 'centred-signature.txt.html').replace(article('centred-signature'), '')
  expect(around).toContain('href="#Tea.blends.green.steep_long()"')
  expect(headings('glued-tag')).toEqual(['1. Tea', 'KEEPING THE LEAVES FRESH FOR A YEAR', '2.X'])
})

test('examples end where they should, and Lua has its colours and links', () => {
  expect(all('indented-close', /<pre[^>]*>([\s\S]*?)<\/pre>/g)).toEqual(['brew("green")'])
  expect(article('unmarked-lua')).toContain('<span class="t-k">local</span>')
  expect(article('unmarked-lua')).toContain('helptag.html?tag=vim.keymap.set()')
})
