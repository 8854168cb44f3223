import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, expect, test, vi } from 'vitest'
import {
  commitFiles,
  runCli,
  runGit,
  tempFolder,
  writeFiles,
} from '../../../../scripts/lib/testing.ts'
import { streamDiffs } from '../../src/history/git/diffs.ts'
import { borrowObjects } from '../../src/history/git/plumbing.ts'
import { failureOf } from '../../src/input/git/failure.ts'
import { readSources } from '../../src/input/sources/read.ts'
import { editors } from '../../src/manual/editors/index.ts'
import { silentReporter } from '../../src/util/reporter.ts'
import { contentsOf, plugin, read } from '../plugin.ts'

afterEach(() => vi.unstubAllEnvs())

function repository(folder = tempFolder()) {
  return { folder, id: commitFiles(folder, 'Start', plugin()) }
}

async function open(path, needsHistory = true) {
  const notices = []
  const reporter = { ...silentReporter, notice: (text) => notices.push(text) }
  const run = { reporter, signal: new AbortController().signal }
  const inputs = await readSources({ sources: [{ path }], editors, needsHistory }, run)
  return { source: inputs.sources[0], error: inputs.errors[0]?.reason, notices }
}

const withConfig = (text) => ({
  GIT_CONFIG_GLOBAL: join(tempFolder({ config: text }), 'config'),
  GIT_CONFIG_NOSYSTEM: '1',
})

test('a repository of another user fails the build, with a cure that works', () => {
  const { folder: cwd } = repository()
  // git's own switch for tests, since only root can give a folder away.
  const env = { ...withConfig(''), GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
  const refused = runCli(['build'], { cwd, env })
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('dubious ownership') })
  expect(refused.stderr).toContain('--diffs none')
  expect(runCli(['build', '--diffs', 'none'], { cwd, env })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('safe.directory'),
  })
  const cure = /run: (git config .*)/.exec(refused.stderr)[1]
  execFileSync('sh', ['-c', cure], { env: { ...process.env, ...env } })
  expect(runCli(['build'], { cwd, env }).status).toBe(0)
  expect(existsSync(join(cwd, '_site/changes/index.html'))).toBe(true)
})

const removeIn = (folder, path) => rmSync(join(folder, path), { recursive: true })

test.each([
  ['a bad config', (at) => writeFiles(at, { '.git/config': '[' }), /bad config.*correct/],
  ['no HEAD', (at) => removeIn(at, '.git/HEAD'), /not a git repository.*repair/],
  ['a broken branch', (at) => writeFiles(at, { '.git/refs/heads/main': 'x' }), /git fsck/],
  ['a lost commit', (at, id) => removeIn(at, `.git/objects/${id.slice(0, 2)}`), /git fsck/],
])('a repository with %s is not taken for a plain folder', async (_, damage, message) => {
  // The repository around it must not answer in its place.
  const { folder, id } = repository(join(repository(tempFolder({ 'in/a': '' })).folder, 'in'))
  damage(folder, id)
  expect((await open(folder)).error).toMatch(message)
  expect(await open(folder, false)).toMatchObject({
    source: { repository: undefined, files: [{ name: 'walk.txt' }] },
    notices: [expect.stringMatching(message)],
  })
})

test('a repository with no commit yet is a plain folder', async () => {
  const folder = tempFolder(plugin())
  runGit(folder, 'init', '-q')
  expect(await open(folder)).toMatchObject({ error: undefined, notices: [] })
})

test('a git that is missing or dies is named', async () => {
  const { folder } = repository()
  const programs = tempFolder({ git: '#!/bin/sh\nkill -9 $$\n' })
  chmodSync(join(programs, 'git'), 0o755)
  vi.stubEnv('PATH', programs + delimiter + process.env.PATH)
  expect((await open(folder)).error).toContain('git: ended by SIGKILL')
  vi.stubEnv('PATH', tempFolder())
  expect((await open(folder)).error).toContain('git is not on PATH')
})

test('the reason of ssh is given, which git leaves out of its own', () => {
  const stderr =
    'git@forge: Permission denied (publickey).\r\nfatal: Could not read from remote repository.\n'
  expect(failureOf({ dir: '.', stderr, status: 128, signal: null }).message).toBe(
    'git: git@forge: Permission denied (publickey)',
  )
})

test('host:path is cloned, updated and read under safe.bareRepository=explicit', () => {
  const [forge, cwd] = [tempFolder({ 'team/walk.git/a': '' }), tempFolder()]
  const { folder } = repository(join(forge, 'team/walk.git'))
  const env = withConfig(
    `[safe]\nbareRepository = explicit\n[url "${pathToFileURL(forge)}/"]\ninsteadOf = forge:\n`,
  )
  expect(runCli(['check', 'forge:team/walk.git'], { cwd, env }).status).toBe(0)
  commitFiles(folder, 'More', plugin('Second.'))
  expect(runCli(['build', 'forge:team/walk.git'], { cwd, env }).status).toBe(0)
  expect(read(cwd, '_site/changes/index.html')).toContain('More')
  expect(Object.values(contentsOf(join(cwd, '_site'))).join()).not.toContain('//forge')
})

test('an SSH alias names the plugin but gives no link; insteadOf is followed', async () => {
  const { folder } = repository()
  runGit(folder, 'remote', 'add', 'origin', 'work:team/vim-walk.git')
  expect(await open(folder)).toMatchObject({
    source: { name: 'vim-walk', url: undefined },
    notices: [expect.stringContaining('"repository"')],
  })
  runGit(folder, 'config', 'url.git@bitbucket.org:.insteadOf', 'work:')
  expect((await open(folder)).source.url).toBe('https://bitbucket.org/team/vim-walk')
})

test('history names no object format for SHA-1, which git before 2.29 would refuse', async () => {
  const { folder, id } = repository()
  const { gitDir, remove } = await borrowObjects(folder, id)
  expect(read(gitDir, 'config')).not.toMatch(/extensions|FormatVersion/)
  await remove()
})

test('a SHA-256 repository has diffs', async () => {
  const folder = tempFolder()
  runGit(folder, 'init', '-q', '--object-format=sha256')
  const diffs = await Array.fromAsync(streamDiffs(folder, [repository(folder).id], {}))
  expect(diffs[0].files[0]).toContain('+Walks through')
})
