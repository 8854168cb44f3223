import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { shownFiles } from '../../../../scripts/conformance/patches/shown.ts'
import {
  buildSite,
  commitFiles,
  runCli,
  runGit,
  tempFolder,
  writeFiles,
} from '../../../../scripts/lib/testing.ts'
import { contentsOf, read } from '../plugin.ts'
import { changePages, entry, helpFile, rowIds, section, textOf, trail } from './repositories.ts'

const ids: Record<string, string> = {}
let dir: string
let site: string

const latin1 = (text) => Buffer.from(text, 'latin1')
const rope = (...parts) =>
  helpFile('rope.txt', section('Usage'), entry('coil'), entry('pull'), entry('slack'), ...parts)
const page = (name) => read(site, `changes/${ids[name]}.html`)
const linesOf = (name) => shownFiles(page(name)).flatMap(({ lines }) => lines)

beforeAll(() => {
  dir = join(tempFolder({ 'rope/README': '', 'secret.txt': 'not for the site' }), 'rope')
  const commit = (name, files = {}) => {
    ids[name] = commitFiles(dir, name, files).slice(0, 7)
  }
  commit('start', { 'doc/rope.txt': rope() })
  runGit(dir, 'tag', '-a', '-m', 'One', 'v1.0')

  runGit(dir, 'checkout', '-q', '-b', 'side')
  commit('side', { 'doc/rope.txt': rope(entry('splice')) })
  runGit(dir, 'checkout', '-q', 'main')
  commit('main', { 'doc/rope.txt': rope().replace('a coil', 'a neat coil') })
  runGit(dir, 'merge', '-q', '-m', 'clean merge', 'side')
  runGit(dir, 'tag', 'release/1.1')

  const merged = read(dir, 'doc/rope.txt')
  runGit(dir, 'checkout', '-q', '-b', 'other')
  commit('other', { 'doc/rope.txt': merged.replace('a pull', 'a tug') })
  runGit(dir, 'checkout', '-q', 'main')
  commit('rival', { 'doc/rope.txt': merged.replace('a pull', 'a haul') })
  runGit(dir, 'merge', '-q', '--no-commit', '-s', 'ours', 'other')
  commit('resolved', { 'doc/rope.txt': merged.replace('a pull', 'a tug or a haul') })

  renameSync(join(dir, 'doc/rope.txt'), join(dir, 'doc/long rope.txt'))
  commit('renamed')
  commit('crlf', { 'doc/dos.txt': helpFile('dos.txt', entry('dos')).replaceAll('\n', '\r\n') })
  commit('utf16', {
    'doc/wide.txt': Buffer.from(`\uFEFF*wide.txt*\n\n${entry('wide')}`, 'utf16le'),
  })
  commit('swallowed', { 'doc/tie.txt': '*tie.txt*\n\nSo: >\n\tx\n\n\t*tie*\ntie\tTies.\n' })
  commit('freed', { 'doc/tie.txt': read(dir, 'doc/tie.txt').replace('x\n\n', 'x\n<\n') })
  commit('binary', { 'doc/blob.txt': Buffer.from([0, 1, 2, 10, 0, 255]) })
  rmSync(join(dir, 'doc/blob.txt'))
  commit('deleted')
  symlinkSync('../../secret.txt', join(dir, 'doc/link.txt'))
  commit('link')
  rmSync(join(dir, 'doc/link.txt'))
  commit('unlink')

  writeFiles(dir, {
    'doc/old.txt': latin1('*old.txt*\n\nUn n\xe9ud'),
    '.git/note': latin1('caf\xe9'),
  })
  runGit(dir, 'add', '-A')
  runGit(dir, '-c', 'i18n.commitEncoding=ISO-8859-1', 'commit', '-q', '-F', '.git/note')
  ids.latin1 = runGit(dir, 'rev-parse', '--short=7', 'HEAD')
  commit('converted', { 'doc/old.txt': '*old.txt*\n\nUn nœud\n' })
  site = buildSite([dir])
})

test('every commit but a clean merge gets a page', () => {
  expect(changePages(site)).toEqual(Object.values(ids).sort())
})

test('a symbolic link is shown as git shows it, and not followed', () => {
  expect(linesOf('link')).toEqual(['+../../secret.txt'])
  expect(Object.values(contentsOf(site)).join('')).not.toContain('not for the site')
})

test('a merge shows only what it resolved', () => {
  expect(linesOf('resolved').filter((line) => line[0] !== ' ')).toEqual([
    '-\t\tMakes a haul.',
    '-\t\tMakes a tug.',
    '+\t\tMakes a tug or a haul.',
  ])
  const { changes } = trail(site, 'long rope.txt', 'pull()')
  expect(changes.toSorted()).toEqual([ids.resolved, ids.other, ids.rival, ids.start].sort())
})

test('a plugin’s releases are its git tags', () => {
  expect(rowIds(site, 'releases/v1.0.html')).toEqual([ids.start])
  expect(rowIds(site, 'releases/release-1.1.html').sort()).toEqual([ids.main, ids.side].sort())
  expect(rowIds(site, 'releases/latest.html')[0]).toBe(ids.converted)
  expect(trail(site, 'long rope.txt', 'splice()')).toEqual({
    origin: 'First documented on 2024-01-02, and released in release/1.1.',
    changes: [ids.side],
  })
})

test('a file and its headings are followed through a rename', () => {
  const rows = rowIds(site, 'files/long rope.txt.html')
  expect([rows[0], rows.at(-1)]).toEqual([ids.renamed, ids.start])
  expect(trail(site, 'long rope.txt', '*usage').origin).toContain('v1.0')
})

test('an entry whose tag an example swallowed dates from when it was written', () => {
  expect(trail(site, 'tie.txt', 'tie').changes).toEqual([ids.freed, ids.swallowed])
})

test('CRLF, UTF-16, Latin-1 and binary files', () => {
  expect(linesOf('crlf')[0]).toBe('+*dos.txt*\tFor Vim version 1.2\r')
  expect(trail(site, 'dos.txt', 'dos()').changes).toEqual([ids.crlf])
  expect(trail(site, 'wide.txt', 'wide()').changes).toEqual([ids.utf16])
  expect(shownFiles(page('binary'))).toEqual([{ path: 'doc/blob.txt', lines: [] }])
  expect(textOf(page('deleted'))).toContain('deleted')
  expect(page('latin1')).toContain('café')
  expect(linesOf('converted').slice(-2)).toEqual(['-Un néud', '+Un nœud'])
})

test('a shallow clone’s first commit is not "everything added"', () => {
  const parent = tempFolder()
  runGit(parent, 'clone', '-q', '--depth', '2', pathToFileURL(dir).href, 'rope')
  const shallow = buildSite([join(parent, 'rope')])
  expect(changePages(shallow)).toEqual([ids.converted])
  expect(trail(shallow, 'dos.txt', 'dos()')).toEqual({
    origin: 'Already documented where this history starts (2024-01-02).',
    changes: [],
  })
})

test('no git config, attribute or variable changes the result or runs a program', () => {
  const home = tempFolder({ order: '*old*\n*wide*\n', mailmap: 'Other <test@example.org>\n' })
  const command = `touch ${join(home, 'ran')}`
  const config = `
    [diff]
      external = ${command}
      noprefix = true
      mnemonicPrefix = true
      context = 9
      interHunkContext = 20
      algorithm = patience
      renames = false
      renameLimit = 1
      indentHeuristic = false
      suppressBlankEmpty = true
      orderFile = ${join(home, 'order')}
    [diff "mine"]
      command = ${command}
      textconv = ${command}
      xfuncname = .*
    [log]
      showRoot = false
      diffMerges = first-parent
      date = relative
      decorate = full
    [format]
      pretty = oneline
    [i18n]
      logOutputEncoding = UTF-16
    [color]
      ui = always
      diff = always
    [core]
      abbrev = 4
      bigFileThreshold = 1
    [mailmap]
      file = ${join(home, 'mailmap')}
  `
  writeFiles(home, { config })
  writeFiles(dir, { '.git/info/attributes': '*.txt diff=mine\nrope.txt -diff\n' })
  runGit(dir, 'notes', 'add', '-m', 'A note')
  const out = join(home, 'site')
  const env = {
    GIT_CONFIG_GLOBAL: join(home, 'config'),
    GIT_DIFF_OPTS: '-u0',
    GIT_LITERAL_PATHSPECS: '1',
    VIMHELP_SITE_CACHE: join(home, 'cache'),
  }
  expect(runCli(['build', dir, '--out', out], { env }).status).toBe(0)
  expect(existsSync(join(home, 'ran'))).toBe(false)
  expect(contentsOf(join(out, 'changes'))).toEqual(contentsOf(join(site, 'changes')))
})

test('a clone that lacks old files says so, and fetches nothing', () => {
  const parent = tempFolder()
  runGit(dir, 'config', 'uploadpack.allowFilter', 'true')
  runGit(parent, 'clone', '-q', '--filter=blob:none', pathToFileURL(dir).href, 'rope')
  const { status, stderr } = runCli(['build', 'rope', '--out', 'site'], { cwd: parent })
  expect(status).toBe(1)
  expect(stderr).toMatch(/rope: cannot read its history .*--diffs none builds without it/)
})
