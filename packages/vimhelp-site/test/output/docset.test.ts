import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import initSqlJs from 'sql.js'
import { beforeAll, expect, test } from 'vitest'
import { followLinks, readSite } from '../../../../scripts/conformance/manual/links.ts'
import { runCli, tempFolder } from '../../../../scripts/lib/testing.ts'

const help = `*demo.txt*\tA demo

${'='.repeat(78)}
1. Reference\t\t\t\t\t\t*demo-reference*

demo#run({x})\t\t\t\t\t\t*demo#run()* *E9001*
\t\tRuns it.  See |demo-more|.

\t\t\t\t\t\t\t*'demo'*
'demo'\t\t\tboolean\t(default off)
\tTurns it on.

\t\t\t\t\t\t\t*:Demo* *:Demo&*
:Demo\t\t\tRuns it too.

\t\t\t\t\t\t\t*DemoDone*
DemoDone\t\t\tAfter it has run.

\t\t\t\t\t\t\t*g:demo_level*
g:demo_level\t\tHow much.

\t\t\t\t\t\t\t*i_CTRL-G_d*
CTRL-G d\t\tRuns it while you type.

Lua has *demo.lua.Job* and *vim.demo* and *vim.demo.start()* and *Job:stop()* and *vim.level*
`
let cwd: string
let contents: string
let documents: string
const bundle = (out: string) =>
  runCli(['bundle', 'demo', '--title', 'A & B', '--out', out], { cwd })

beforeAll(() => {
  cwd = tempFolder({
    'demo/doc/demo.txt': help,
    'demo/doc/sub/more.txt': 'Some *demo-more* text.\n',
  })
  expect(bundle('Demo.docset')).toMatchObject({ status: 0 })
  contents = join(cwd, 'Demo.docset/Contents')
  documents = join(contents, 'Resources/Documents')
})

test('the index has a typed entry for each tag, leading to its anchor', async () => {
  const { Database } = await initSqlJs()
  const database = new Database(readFileSync(join(contents, 'Resources/docSet.dsidx')))
  const rows = database.exec('SELECT name, type, path FROM searchIndex')[0]?.values as string[][]
  expect(Object.fromEntries(rows)).toMatchObject({
    'demo.txt: A demo': 'Guide',
    'demo-reference': 'Section',
    'demo#run()': 'Function',
    'demo.lua.Job': 'Class',
    'vim.demo': 'Module',
    'vim.demo.start()': 'Function',
    'Job:stop()': 'Method',
    'vim.level': 'Variable',
    E9001: 'Error',
    "'demo'": 'Option',
    ':Demo': 'Command',
    DemoDone: 'Event',
    'g:demo_level': 'Variable',
    'i_CTRL-G_d': 'Shortcut',
    'demo-more': 'Tag',
  })
  const { pages } = readSite(documents)
  for (const [name, type, path = ''] of rows) {
    const [page = '', fragment = ''] = path.split('#')
    expect(pages.has(page)).toBe(true)
    if (type === 'Guide') continue
    expect(decodeURIComponent(fragment)).toBe(name)
    expect(pages.get(page)?.ids).toContain(name)
  }
})

test('Info.plist names the docset and its first page', () => {
  const plist = readFileSync(join(contents, 'Info.plist'), 'utf8').replace(/>\s+</g, '><')
  expect(plist).toContain('<key>CFBundleName</key><string>A &#x26; B</string>')
  expect(plist).toContain('<key>DocSetPlatformFamily</key><string>demo</string>')
  expect(plist).toContain('<key>isDashDocset</key><true/>')
  expect(plist).toContain('<key>dashIndexFilePath</key><string>index.html</string>')
  expect(readdirSync(documents)).toContain('index.html')
})

test('pages have a table of contents, and no chrome, search or dead link', () => {
  const page = readFileSync(join(documents, 'demo.txt.html'), 'utf8')
  for (const entry of ['Function/demo%23run()', "Option/'demo'", 'Command/%3ADemo%26']) {
    expect(page).toContain(`<a name="//apple_ref/cpp/${entry}" class="dashAnchor"></a>`)
  }
  expect(page).not.toMatch(/<nav|search\.html/)
  const site = readSite(documents)
  expect([...site.files].filter((path) => /search|pagefind|palette|\.md$/.test(path))).toEqual([])
  expect(followLinks(site).faults).toEqual([])
})

test('the pages’ policy lets in the style sheets that Zeal adds', () => {
  const page = readFileSync(join(documents, 'demo.txt.html'), 'utf8')
  expect(page).toMatch(/style-src [^;]* qrc:/)
  expect(page).not.toContain('wasm-unsafe-eval')
})

test('the same input gives the same bytes', () => {
  bundle('Again.docset')
  const files = (name: string) =>
    readdirSync(join(cwd, name), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'base64'))
      .sort()
  expect(files('Again.docset')).toEqual(files('Demo.docset'))
})
