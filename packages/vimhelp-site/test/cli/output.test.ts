import { spawnSync } from 'node:child_process'
import { openSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { cliPath } from '../../../../scripts/lib/root.ts'
import { runCli, tempFolder } from '../../../../scripts/lib/testing.ts'
import { plugin } from '../plugin.ts'

test.runIf(process.platform === 'linux').each([['markdown'], ['check', '--json'], ['--help']])(
  '%s names a full disk on standard output, in one line',
  (...args) => {
    const { status, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
      cwd: tempFolder(plugin()),
      stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
      encoding: 'utf8',
    })
    expect(stderr).toBe('vimhelp-site: cannot write to standard output: the disk is full\n')
    expect(status).toBe(1)
  },
)

test('twelve languages build without a warning from Node', () => {
  const languages = 'ja de fr es it ru ko zh pl pt nl sv'.split(' ')
  const cwd = tempFolder(
    Object.fromEntries(languages.map((code) => [`doc/a.${code}x`, `*a.txt*\tA\n\n${code}\n`])),
  )
  // With search in the cache, nothing would be started.
  const { status, stderr } = runCli(['build'], {
    cwd,
    env: { VIMHELP_SITE_CACHE: join(cwd, 'cache') },
  })
  expect(status).toBe(0)
  expect(stderr).not.toContain('Warning')
})
