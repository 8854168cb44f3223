import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { commitFiles, runCli, tempFolder, writeFiles } from '../../../../scripts/lib/testing.ts'
import { build } from '../../src/index.ts'

const parsed = vi.hoisted(() => [])
vi.mock('vimhelp-parser', async (original) => {
  const parser = await original()
  const parseHelp = (text, file) => {
    parsed.push(/\w+/.exec(text)[0])
    return parser.parseHelp(text, file)
  }
  return { ...parser, parseHelp }
})

const tea = (more = '') =>
  `*tea.txt*\tTea\n\nSee |pot|, |cup| and |sauce|: >\n\tcall tea#pour()\n<\n:Brew\t\t\t\t\t*:Brew*\n\tBrews.\n${more}`
const pot = (more = '') => `*pot.txt*\tPots\n\npot\t\t\t\t\t*pot*\n\tHolds tea.\n${more}`
const start = { 'doc/tea.txt': tea(), 'doc/pot.txt': pot(), 'doc/jug.txt': '*jug.txt*\tJugs\n' }

function built(folder, cache) {
  const out = join(tempFolder(), 'site')
  const { stderr } = runCli(['build', folder, '--out', out], { env: { VIMHELP_SITE_CACHE: cache } })
  const files = readdirSync(out, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return {
    faults: stderr.split('\n').filter((line) => line.includes('warning')),
    ...Object.fromEntries(
      files.map((path) => [path.slice(out.length), readFileSync(path, 'utf8')]),
    ),
  }
}

test.each([
  ['nothing', {}],
  ['a tag that a dead link names', { 'doc/pot.txt': pot('\n*cup*\n') }],
  ['a tag that a link nearly names', { 'doc/pot.txt': pot('\n*saucer*\n') }],
  ['a tag that only an example names', { 'doc/pot.txt': pot('\n*tea#pour()*\n') }],
  ['a link to an entry', { 'doc/pot.txt': pot('\n|:Brew|\tmakes the drink in a pot\n') }],
  [
    'a tag that moves',
    { 'doc/pot.txt': '*pot.txt*\tPots\n', 'doc/jug.txt': '*jug.txt*\n\n*pot*\n' },
  ],
])('after a change of %s, a rebuild equals a cold build', (_, change) => {
  const [folder, cache] = [tempFolder(start), tempFolder()]
  expect(built(folder, cache).faults).not.toEqual([])
  writeFiles(folder, change)
  expect(built(folder, cache)).toEqual(built(folder, tempFolder()))
})

test.each([
  ['without', writeFiles],
  ['with', (folder, change) => commitFiles(folder, 'patch 1.0.001: tea', change)],
])('a rebuild %s history parses only the files that a change reaches', async (_, save) => {
  vi.stubEnv('VIMHELP_SITE_CACHE', tempFolder())
  const folder = tempFolder()
  async function parsedAfter(change) {
    if (change) save(folder, change)
    parsed.length = 0
    await build({ sources: [folder], out: join(tempFolder(), 'site'), config: false })
    return parsed.toSorted()
  }
  expect(await parsedAfter(start)).toEqual(['jug', 'pot', 'tea'])
  expect(await parsedAfter()).toEqual([])
  expect(await parsedAfter({ 'doc/pot.txt': pot('\n*lid*\n') })).toEqual(['pot'])
  expect(await parsedAfter({ 'doc/pot.txt': pot('\n*cup*\n') })).toEqual(['pot', 'tea'])
  vi.unstubAllEnvs()
})
