import { join } from 'node:path'
import { helpLimits } from 'vimhelp-parser'
import { afterEach, expect, test, vi } from 'vitest'
import { tempFolder, writeFiles } from '../../../../scripts/lib/testing.ts'
import { loadSettings } from '../../src/input/settings.ts'
import { withSite, writeSite } from '../../src/output/build.ts'
import { holdOnThreads, treeThreads } from '../../src/output/threads/trees.ts'
import { silentReporter } from '../../src/util/reporter.ts'

const help = {
  'doc/tea.txt':
    '*tea.txt*\tTea\n\nSee |pot|, |cup| and |sauce|: >\n\tlet g:tea = tea#pour()\n<\n:Brew\t\t\t\t\t*:Brew*\n\tBrews.\n',
  'doc/pot.txt': '*pot.txt*\tPots\n\npot\t\t\t\t\t*pot*\n\tHolds 茶 for |:Brew|.\n\n*saucer*\n',
  'doc/jug.txt': '*jug.txt*\tJugs\n\ntea#pour()\t\t\t\t*tea#pour()*\n\tPours from a |pot|. *pot*\n',
}
const onThreads = (_, signal) => (texts) => holdOnThreads(texts, 3, signal)

afterEach(() => vi.unstubAllEnvs())

function built(folder, cache, threads) {
  vi.stubEnv('VIMHELP_SITE_CACHE', cache)
  const settings = loadSettings({ sources: [folder], diffs: 'none', vim9: true }, false)
  const run = { reporter: silentReporter, signal: new AbortController().signal }
  async function use(site) {
    const files = {}
    const write = (path, content) => (files[path] = Buffer.from(content).toString())
    const { diagnostics } = await writeSite(site, '', write)
    const { documents } = site.manual
    return {
      site: { files, diagnostics, trees: documents.map(({ tree }) => tree) },
      elsewhere: documents.filter((one) => one.isElsewhere).map(({ path }) => path),
    }
  }
  return withSite(settings, run, use, threads)
}

test('threads make the site that the main thread makes, and take only files that are new', async () => {
  const [folder, cache] = [tempFolder(help), tempFolder()]
  const cold = await built(folder, cache, onThreads)
  expect(cold.elsewhere).toEqual(['pot.txt', 'tea.txt'])
  expect(cold.site.diagnostics).toHaveLength(3)
  expect(cold.site).toEqual((await built(folder, tempFolder())).site)
  expect(await built(folder, cache, onThreads)).toEqual({ site: cold.site, elsewhere: [] })

  writeFiles(folder, { 'doc/pot.txt': `${help['doc/pot.txt']}\n*cup*\n` })
  const { site } = await built(folder, tempFolder())
  expect(await built(folder, cache, onThreads)).toEqual({ site, elsewhere: ['pot.txt'] })
})

test('threads need no cache', async () => {
  const folder = tempFolder(help)
  const { site } = await built(folder, join(folder, 'doc/tea.txt/cache'), onThreads)
  expect(site).toEqual((await built(folder, tempFolder())).site)
})

test('a file that a thread cannot parse is named, with the reason', async () => {
  const long = `*long.txt*\n${'\n'.repeat(helpLimits.lines)}x\n`
  const folder = tempFolder({ ...help, 'doc/long.txt': long })
  await expect(built(folder, tempFolder(), onThreads)).rejects.toThrow(/long\.txt: .*lines/)
})

test('a small manual starts no thread', () => {
  const threads = treeThreads({ diffs: 'none' }, AbortSignal.abort())
  expect(threads(Object.values(help))).toEqual([])
})
