import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { buildSite, runCli, tempFolder } from '../../../../../scripts/lib/testing.ts'
import type { StoredPassage } from '../../../src/site/model/search.ts'

const rule = '='.repeat(78)
const filler = 'Many more words follow here, and then some others too.\n\n'.repeat(120)
const plugin = {
  'doc/tea.txt': `*tea.txt*\tMaking tea

${rule}
1. Brewing\t\t\t\t\t\t*tea-brewing*

\t\t\t\t\t\t\t*:Br* *:Brew* *:Brp* *E9001*
:Br[ew]\t\t\tPour the water.

${rule}
2. Waiting

${filler}The last words of all.
`,
  'doc/tea-changelog.txt': `*tea-changelog.txt*\tWhat changed

Patch 1.0.001
Problem:    Too bitter.
Solution:   Wait less.
Files:      src/leaves.c,
\t    src/pot.c

Patch 1.0.002
Problem:    Too cold.
`,
}

function searchFiles(site: string) {
  const folder = join(site, 'data/search')
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const files = names.filter((name) => name.endsWith('.js')).sort()
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
}

function passages(site: string): StoredPassage[] {
  return Object.entries(searchFiles(site)).flatMap(([name, script]) => {
    const document = { currentScript: { data: [] } }
    if (name.includes('text-')) runInNewContext(script, { document })
    return document.currentScript.data
  })
}

function build(source: string, env: NodeJS.ProcessEnv) {
  const out = join(tempFolder(), 'site')
  return { out, ...runCli(['build', source, '--out', out], { env }) }
}

test('results stand for entries, sections and the patches of release notes', () => {
  const all = passages(buildSite([tempFolder(plugin)]))
  expect(all.find(({ text }) => text.includes('Pour'))).toMatchObject({
    url: 'tea.txt.html#%3ABrew',
    title: ':Brew',
    place: 'tea.txt › Brewing',
    signatures: ':Br[ew]',
    text: 'Pour the water.',
  })
  const waiting = all.filter(({ title }) => title === 'Waiting').map(({ url }) => url)
  expect(waiting[0]).toMatch(/^tea\.txt\.html#\*[^:]+$/)
  expect(waiting.at(-1)).toContain(`${waiting[0]}:~:text=Many%20more%20words`)
  expect(all.filter(({ title }) => title.startsWith('Patch')).map(({ text }) => text)).toEqual([
    'Problem: Too bitter. Solution: Wait less.',
    'Problem: Too cold.',
  ])
})

test('each row of a table is a line, and a row with a tag is a result of its own', () => {
  const table = [
    'Kind\t\tWater\t\tTime ~',
    'green\t\twarm\t\ttwo minutes',
    'black\t\tboiling\t\tfour minutes\t\t*tea-black*',
    'white\t\thot\t\tthree minutes',
  ]
  const text = `*tea.txt*\tTea\n\n${rule}\n1. Times\t\t*tea-times*\n\nSteep it so:\n\n${table.join('\n')}\n\nThen pour.\n`
  const all = passages(buildSite([tempFolder({ 'doc/tea.txt': text })]))
  expect(all.find(({ title }) => title === 'Times')?.text.split('\n')).toEqual([
    'Steep it so:',
    'Kind — Water — Time',
    'green — warm — two minutes',
    'white — hot — three minutes',
    'Then pour.',
  ])
  expect(all.find(({ title }) => title === 'tea-black')).toMatchObject({
    signatures: 'black',
    text: 'boiling — four minutes',
  })
})

test('a phrase for a tag that the site lacks is reported, and a bad file ends the build', () => {
  const run = (phrases: string) => {
    const config = '{"sources": ["doc"], "phrases": ["asked.yaml"]}'
    const files = { ...plugin, 'asked.yaml': phrases, 'vimhelp-site.config.json': config }
    return runCli(['build'], { cwd: tempFolder(files) })
  }
  const lacking = run('":Brew": [make a cuppa]\n":Stew": [wait too long]\n')
  expect(lacking.status).toBe(0)
  expect(lacking.stderr.match(/asked\.yaml: the site has no tag "[^"]*"/g)).toEqual([
    'asked.yaml: the site has no tag ":Stew"',
  ])
  const bad = run('":Brew": make a cuppa\n')
  expect(bad.status).toBe(1)
  expect(bad.stderr).toMatch(/asked\.yaml: .*:Brew.*must be a list of phrases/)
})

test('two cold builds give the same bytes, and a warm one does not run Pagefind', () => {
  const source = tempFolder(plugin)
  const VIMHELP_SITE_CACHE = tempFolder()
  const cold = searchFiles(build(source, { VIMHELP_SITE_CACHE }).out)
  const again = build(source, { VIMHELP_SITE_CACHE: tempFolder(), PAGEFIND_GLOB: 'none' })
  expect(searchFiles(again.out)).toEqual(cold)
  const warm = build(source, { VIMHELP_SITE_CACHE, PAGEFIND_EXTENDED_BINARY_PATH: 'missing' })
  expect(searchFiles(warm.out)).toEqual(cold)
})

test('a Pagefind that fails ends the build with one line', () => {
  const programs = tempFolder({ pagefind: '#!/bin/sh\necho "out of\nmemory" >&2\nexit 1\n' })
  chmodSync(join(programs, 'pagefind'), 0o755)
  const { status, stderr } = build(tempFolder(plugin), {
    VIMHELP_SITE_CACHE: tempFolder(),
    PAGEFIND_EXTENDED_BINARY_PATH: join(programs, 'pagefind'),
  })
  expect(status).toBe(1)
  expect(stderr).toMatch(/Pagefind could not build the search index: .*out of memory\n$/)
})

test('the index grows linearly with an endless heading, tag or line', () => {
  const long = 'x'.repeat(20_000)
  const text = `*big.txt*\tBig\n\n${rule}\n${long}\t*${long}*\n\n${'word '.repeat(40_000)}\n`
  const files = searchFiles(buildSite([tempFolder({ 'doc/big.txt': text })]))
  expect(Object.values(files).join('').length).toBeLessThan(text.length * 4)
})

test('only a site that knows its address has OpenSearch and a base for its 404 page', () => {
  const source = tempFolder({ ...plugin, 'vimhelp-site.config.json': '{"title": "Tea & <cake>"}' })
  const site = buildSite(['doc', '--site-url', 'https://example.org/tea'], source)
  const description = readFileSync(join(site, 'opensearch.xml'), 'utf8')
  expect(description).toContain('template="https://example.org/tea/go.html?q={searchTerms}"')
  expect(description).toContain('<ShortName>Tea &#x26; &#x3C;cake></ShortName>')
  expect(readFileSync(join(site, '404.html'), 'utf8')).toContain('<head><base href="/tea/">')

  const plain = buildSite(['doc'], source)
  expect(existsSync(join(plain, 'opensearch.xml'))).toBe(false)
  expect(readFileSync(join(plain, '404.html'), 'utf8')).not.toContain('<base')
})
