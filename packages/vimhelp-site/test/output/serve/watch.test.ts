import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { afterAll, expect, test, vi } from 'vitest'
import { commitFiles, runGit, tempFolder, writeFiles } from '../../../../../scripts/lib/testing.ts'
import { loadSettings } from '../../../src/input/settings.ts'
import { watchInputs } from '../../../src/output/serve/watch.ts'
import { openSite } from '../../../src/site/open.ts'
import { silentReporter } from '../../../src/util/reporter.ts'
import { plugin } from '../../plugin.ts'

/** Longer than the watcher's polling, so that no change is taken for the one after it. */
const quietMs = 700

const watchers = []
afterAll(() => Promise.all(watchers.map((watcher) => watcher.close())))

/** Gives a function that makes a change, and fails unless the watcher tells of it. */
async function watching(folder, more = {}) {
  const settings = { ...loadSettings({ sources: [folder] }, false), ...more }
  const run = { reporter: silentReporter, signal: new AbortController().signal }
  const site = await openSite(settings, run)
  let count = 0
  const watcher = await watchInputs(site, () => {
    count++
    watcher.add(site)
  })
  watchers.push(watcher)
  return async (change) => {
    count = 0
    change()
    await vi.waitFor(() => expect(count, `${change}`).toBeGreaterThan(0), 20_000)
    while (count > 0) {
      count = 0
      await setTimeout(quietMs)
    }
  }
}

const remove = (...path) => rmSync(join(...path), { recursive: true })

test.concurrent('a help folder that is removed, and made again later', async () => {
  const folder = tempFolder(plugin())
  const noticed = await watching(folder)
  await noticed(() => remove(folder, 'doc'))
  await noticed(() => mkdirSync(join(folder, 'doc')))
  await noticed(() => writeFiles(folder, plugin('Back.')))
})

test.concurrent.each(['.', 'doc', 'doc/sub'])('%s is replaced at once', async (name) => {
  const folder = tempFolder(plugin('Deep.', 'sub/deep'))
  const noticed = await watching(folder)
  await noticed(() => {
    remove(folder, name)
    writeFiles(folder, plugin('Deep.', 'sub/deep'))
  })
  await noticed(() => writeFiles(folder, plugin('New.', 'sub/new')))
})

test.concurrent('a named file whose folder is moved away and made again', async () => {
  const folder = tempFolder({ ...plugin(), 'look/a.css': '' })
  const noticed = await watching(folder, { css: [join(folder, 'look/a.css')] })
  await noticed(() => renameSync(join(folder, 'look'), join(folder, 'old')))
  await noticed(() => writeFiles(folder, { 'look/a.css': 'a {}' }))
  await noticed(() => writeFiles(folder, { 'look/a.css': 'b {}' }))
})

const checkouts = {
  'a worktree'(origin, parent) {
    runGit(origin, 'worktree', 'add', '-q', join(parent, 'walk'))
  },
  'a submodule'(origin, parent) {
    commitFiles(parent, 'Start', {})
    runGit(parent, '-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', origin, 'walk')
  },
  'a clone with no reflog'(origin, parent) {
    runGit(parent, 'clone', '-q', '-c', 'core.logAllRefUpdates=false', origin, 'walk')
  },
  'a repository that had none'(_origin, parent) {
    writeFiles(join(parent, 'walk'), plugin())
    runGit(parent, 'init', '-q', 'walk')
  },
}

test.concurrent.each(Object.keys(checkouts))('a commit in %s', async (kind) => {
  const [origin, parent] = [tempFolder(), tempFolder()]
  commitFiles(origin, 'Start', plugin())
  checkouts[kind](origin, parent)
  const folder = join(parent, 'walk')
  const noticed = await watching(folder)
  await noticed(() => runGit(folder, 'commit', '-q', '--allow-empty', '-m', 'More'))
})
