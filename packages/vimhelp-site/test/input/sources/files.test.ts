/** Which files of a source become pages, and what the user is told about the rest. */
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { commitFiles, runCli, tempFolder, writeFiles } from '../../../../../scripts/lib/testing.ts'
import { loadSettings } from '../../../src/input/settings.ts'
import { readSources } from '../../../src/input/sources/read.ts'
import { editors } from '../../../src/manual/editors/index.ts'
import { silentReporter } from '../../../src/util/reporter.ts'
import { plugin, read } from '../../plugin.ts'

const diff = '--- a/pot.txt\n+++ b/pot.txt\n@@ -1 +1 @@\n-cold\n+warm\n'

async function open(files, ...names) {
  const folder = tempFolder(files)
  const notices = []
  const reporter = { ...silentReporter, notice: (text) => notices.push(text.split('/').at(-1)) }
  const sources = (names.length > 0 ? names : ['']).map((name) => ({ path: join(folder, name) }))
  const inputs = await readSources(
    { sources, editors },
    { reporter, signal: new AbortController().signal },
  )
  return {
    help: inputs.sources.flatMap((source) => source.files.map(({ name }) => name)),
    patches: inputs.patches.map(({ origin }) => origin.split('/').at(-1)),
    errors: inputs.errors.map(({ reason }) => reason),
    notices,
  }
}

test('what is not help is announced, and left out if it is empty or named for another use', async () => {
  const { help, errors, notices } = await open({
    ...plugin(),
    'doc/LICENSE.txt': 'This comes with *no* warranty.\n',
    'doc/dev-requirements.txt': 'sphinx==7.*\n',
    'doc/empty.txt': '\n',
    'doc/notes.txt': 'a | b || c\n',
    'doc/notice.txt': 'NOTICE\t\t*notice-intro*\n',
    'doc/links.txt': 'See |walk-intro|.\n',
    'doc/modeline.txt': 'Soon.\n vim:ft=help:\n',
  })
  expect(help).toEqual(['links.txt', 'modeline.txt', 'notes.txt', 'notice.txt', 'walk.txt'])
  expect(errors).toEqual([])
  expect(notices).toEqual([
    expect.stringMatching(/^LICENSE.txt: left out, as it is not help/),
    expect.stringMatching(/^dev-requirements.txt: left out/),
    expect.stringMatching(/^notes.txt: has no \*tag\*/),
    'empty.txt: left out: the file is empty',
  ])
})

test('a diff under text that looks like help is announced', async () => {
  expect(await open({ 'a.txt': `Renames this tag\t*pot*\n${diff}` })).toMatchObject({
    help: ['a.txt'],
    notices: [expect.stringContaining('holds a diff, but is read as help')],
  })
})

test('a file that the user names is read, and announced', async () => {
  expect(await open({ 'LICENSE.txt': 'Free.\n' }, 'LICENSE.txt')).toMatchObject({
    help: ['LICENSE.txt'],
    notices: [expect.stringContaining('may not be help')],
  })
})

test.each([
  ['a.patch', '', 'the file is empty'],
  ['a.txt', '', 'the file is empty'],
  ['a.patch', 'Dear list\n', 'No diff found'],
  ['a.txt', '1c\nwarm\n.\n', 'an ed or RCS script'],
  ['a.diff', diff.replace('-cold\n+warm', '[-cold-]{+warm+}'), 'a word diff'],
  ['a.patch.gz', gzipSync(diff).subarray(0, 30), 'a damaged gzip file'],
  ['a.patch.gz', gzipSync(Buffer.alloc(33 << 20), { level: 1 }), 'unpacked, it is larger'],
  ['a.patch.xz', Buffer.from('fd377a585a000004', 'hex'), 'packed with xz; unpack it'],
])('%s is refused (%#)', async (name, content, reason) => {
  expect((await open({ [name]: content }, name)).errors).toEqual([expect.stringContaining(reason)])
})

test('a patch with no diff is left out of a folder, and an error when it is named', async () => {
  const files = { 'a.patch': diff, 'updates.patch': '# None yet\n' }
  expect(await open(files)).toMatchObject({
    patches: ['a.patch'],
    errors: [],
    notices: [expect.stringContaining('updates.patch: left out: No diff found')],
  })
  expect((await open(files, 'a.patch', 'updates.patch')).errors).toHaveLength(1)
})

test('gzipped patches and help are read, each once', async () => {
  const files = {
    'a.patch.gz': gzipSync(diff),
    '7.4.254.gz': gzipSync(diff),
    'b.diff': diff,
    'b.diff.gz': gzipSync(diff),
    'unpacked.diff.gz': diff,
    'pot.txt.gz': gzipSync('*pot.txt*\n'),
  }
  expect(await open(files)).toEqual({
    help: ['pot.txt'],
    patches: ['7.4.254.gz', 'a.patch.gz', 'b.diff', 'unpacked.diff.gz'],
    errors: [],
    notices: [],
  })
})

test("quilt's series gives the patches of a folder their order, whatever their names", async () => {
  const series = '# ours\nwarm -p1\n../outside\nmissing\na.patch\n'
  const files = { 'in/series': series, 'in/warm': diff, 'in/a.patch': diff, outside: diff }
  expect((await open(files, 'in')).patches).toEqual(['warm', 'a.patch'])
})

test('build warns of a damaged patch, unless its repository restores it', () => {
  const cut = '--- a/pot.txt\n+++ b/pot.txt\n@@ -1,2 +1,2 @@\n pot\n-cold\n'
  const cwd = tempFolder({ 'walk/README': '' })
  commitFiles(join(cwd, 'walk'), 'Start', plugin('First.'))
  const id = commitFiles(join(cwd, 'walk'), 'Go on', plugin('Second.'))
  writeFiles(cwd, { 'cut.patch': `commit ${id}\nAuthor: A\n\n    Go on\n\n${cut}` })
  expect(runCli(['build', 'cut.patch'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/cut.patch:8:1: warning: .*cut short.*beside its repository/),
  })
  expect(read(cwd, `_site/changes/${id.slice(0, 7)}.html`)).toContain('beside its repository')
  expect(runCli(['build', 'cut.patch', 'walk'], { cwd }).stderr).not.toContain('warning')
})

test('the page of a gzipped patch is named as that of the plain one', () => {
  const cwd = tempFolder({ 'warm.patch.gz': gzipSync(diff) })
  expect(runCli(['build', 'warm.patch.gz'], { cwd }).status).toBe(0)
  expect(read(cwd, '_site/changes/warm.html')).toContain('1 file changed')
})

function titleIn(title, savedAs, options = {}) {
  const folder = tempFolder({ 'c.json': iconv.encode(JSON.stringify({ title }), savedAs) })
  const notices = []
  const settings = loadSettings(options, join(folder, 'c.json'), (text) => notices.push(text))
  return [settings.title, ...notices]
}

test('a config in a legacy code page is never read in silence', () => {
  expect(titleIn('Café', 'utf-16')).toEqual(['Café'])
  expect(titleIn('Café', 'cp1252')).toEqual(['Café', expect.stringContaining('Latin-1 ("Café")')])
  expect(titleIn('Řeka', 'cp1250')[1]).toContain('line 1 is not UTF-8 and was read as Latin-1')
  expect(titleIn('Řeka', 'cp1250', { encoding: 'cp1250' })[0]).toBe('Řeka')
  for (const [title, codePage] of [
    ['Справка', 'cp1251'],
    ['Мир', 'cp1251'],
    ['ヘルプ', 'cp932'],
  ])
    expect(() => titleIn(title, codePage)).toThrow(/c\.json: line 1 is not UTF-8.*as UTF-8/)
})
