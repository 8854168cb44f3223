import { renameSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import {
  commitFiles,
  runCli,
  runGit,
  tempFolder,
  writeFiles,
} from '../../../../../scripts/lib/testing.ts'
import { loadManual } from '../../../src/manual/load.ts'
import { silentReporter } from '../../../src/util/reporter.ts'
import { plugin, read } from '../../plugin.ts'

async function load(paths, settings = {}) {
  const notices = []
  const reporter = { ...silentReporter, notice: (text) => notices.push(text) }
  const sources = paths.map((path) => ({ path }))
  const run = { reporter, signal: new AbortController().signal }
  const manual = await loadManual({ sources, outside: [], ...settings }, run)
  return { ...manual, notices, paths: manual.documents.map((document) => document.path) }
}

function repository() {
  const folder = tempFolder()
  commitFiles(folder, 'Start', {
    ...plugin('First.'),
    LICENSE: 'Permission is hereby granted, free of charge',
  })
  runGit(folder, 'tag', 'v1.0')
  commitFiles(folder, 'Go on', plugin('Second.'))
  return folder
}

describe('a git source', () => {
  test('is read from a work tree, a bare copy, a bundle and a URL', async () => {
    const [folder, copies] = [repository(), tempFolder()]
    runGit(folder, 'clone', '--bare', '.', join(copies, 'walk.git'))
    runGit(folder, 'bundle', 'create', join(copies, 'walk.bundle'), '--all')
    const kinds = [folder, join(copies, 'walk.git'), join(copies, 'walk.bundle')]
    for (const path of [...kinds, join(folder, 'doc'), pathToFileURL(folder).href]) {
      const [source] = (await load([path])).sources
      expect(source.files[0].text).toContain('Second.')
      expect(source).toMatchObject({
        licence: { name: 'MIT' },
        repository: { helpFolders: ['doc'] },
      })
      const [old] = (await load([path], { at: 'v1.0' })).sources
      expect(old.files[0].text).toContain('First.')
      expect(old.version).toBe('1.0')
    }
  })

  test('shows uncommitted edits, and takes its name and link from its origin', async () => {
    const folder = repository()
    runGit(folder, 'remote', 'add', 'origin', 'https://user:secret@example.org/team/vim-walk.git')
    writeFiles(folder, plugin('Third.'))
    const [source] = (await load([folder])).sources
    expect(source.files[0].text).toContain('Third.')
    expect(source).toMatchObject({ name: 'vim-walk', url: 'https://example.org/team/vim-walk' })
  })

  test('names a revision that it lacks', async () => {
    expect((await load([repository()], { at: 'v2' })).errors).toEqual([
      expect.objectContaining({ reason: 'no revision "v2"', fatal: true }),
    ])
  })

  test('at a URL is cloned once, updated later, and served from the cache when gone', () => {
    const [folder, cwd] = [repository(), tempFolder()]
    const build = () => runCli(['build', pathToFileURL(folder).href, '--diffs', 'none'], { cwd })
    expect(build().status).toBe(0)
    commitFiles(folder, 'More', plugin('Third.'))
    expect(build()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('cached') })
    expect(read(cwd, '_site/walk.txt.html')).toContain('Third.')
    renameSync(folder, `${folder}-gone`)
    expect(build()).toMatchObject({ status: 0, stderr: expect.stringContaining('cached copy') })
    expect(read(cwd, '_site/walk.txt.html')).toContain('Third.')
  })

  test('has no say through a config file of its own', () => {
    const [folder, cwd] = [repository(), tempFolder()]
    commitFiles(folder, 'Configure', { 'vimhelp-site.config.json': '{ "title": "Taken over" }' })
    expect(runCli(['build', folder, '--diffs', 'none'], { cwd }).status).toBe(0)
    expect(read(cwd, '_site/index.html')).not.toContain('Taken over')
  })

  test('that is named like an option is still a path', () => {
    const cwd = tempFolder()
    renameSync(repository(), join(cwd, '--upload-pack=x'))
    expect(runCli(['check', '--at', 'v1.0', '--', '--upload-pack=x'], { cwd }).status).toBe(0)
  })
})

test('a link to a place outside the source is never read', async () => {
  const secret = tempFolder({ 'secret.txt': '*secret*\n', LICENSE: 'secret' })
  const folder = tempFolder(plugin())
  symlinkSync(join(secret, 'secret.txt'), join(folder, 'doc/file.txt'))
  symlinkSync(secret, join(folder, 'doc/folder'))
  symlinkSync(join(secret, 'LICENSE'), join(folder, 'LICENSE'))
  commitFiles(folder, 'Start', {})
  for (const settings of [{}, { at: 'HEAD' }]) {
    const { paths, sources } = await load([folder], settings)
    expect(paths).toEqual(['walk.txt'])
    expect(sources[0].licence).toBeUndefined()
  }
  expect((await load([folder])).notices[0]).toContain('file.txt: left out')
  const linked = tempFolder()
  symlinkSync(secret, join(linked, 'doc'))
  expect((await load([linked])).paths).toEqual([])
})

test('Vim’s layout is known, and a package that repeats the manual is left out', async () => {
  const folder = tempFolder({
    'runtime/doc/help.txt': '*help.txt*\tFor Vim version 9.9.\n',
    'runtime/doc/uganda.txt': '*uganda.txt*\n',
    'runtime/doc/pi_net.txt': '*pi_net.txt* *net* *net-read*\n',
    'runtime/pack/dist/opt/net/doc/net.txt': '*net.txt* *net* *net-read*\n',
    'runtime/pack/dist/opt/new/doc/new.txt': '*new.txt*\n',
  })
  const { paths, sources } = await load([folder])
  expect(paths).toEqual(['help.txt', 'pi_net.txt', 'uganda.txt', 'new.txt'])
  expect(sources).toMatchObject([
    { kind: 'editor', editor: 'vim', version: '9.9', licence: { helpFile: 'uganda.txt' } },
  ])
})

test('files that would clash on any disk get distinct, safe paths', async () => {
  const first = tempFolder({
    'a.txt': '*a*',
    'aux.txt': '*b*',
    'what?.txt': '*c*',
    'UP.TXT': '*d*',
  })
  const second = tempFolder({ 'A.txt': '*a*' })
  const { paths } = await load([first, second])
  expect(paths).toEqual(['UP.txt', 'a.txt', 'aux_.txt', 'what_.txt', `${basename(second)}/A.txt`])
})

test('links go to a source of the same site, else to an outside site', async () => {
  const folder = tempFolder({
    ...plugin('See |run-intro| and |far|.'),
    'far-tags': 'far\tfar away.txt\t/*far*\nrun-intro\tother.txt\t/*run-intro*\n',
  })
  const outside = [{ url: 'https://example.org/help/', tags: join(folder, 'far-tags') }]
  const { documents } = await load([folder, tempFolder(plugin('Runs.', 'run'))], { outside })
  expect(JSON.stringify(documents[0].tree).match(/(?<="url":")[^"]+/g)).toEqual([
    'run.txt.html#run-intro',
    'https://example.org/help/far%20away.txt.html#far',
  ])
})

test('links into Vim’s help go to vimhelp.org by the installed Vim’s tags', async () => {
  const { documents } = await load([tempFolder(plugin('See |expr1|.'))], { outside: undefined })
  expect(JSON.stringify(documents[0].tree)).toContain('"https://vimhelp.org/eval.txt.html#expr1"')
})
