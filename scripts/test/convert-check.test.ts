import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { compareSuite } from '../conformance/convert/suite.ts'
import { requireProgram } from '../lib/programs.ts'

test.each([
  [['ok a', 'not ok b'], ['ok a', 'not ok b'], true, 'passed 1 of 2 tests, and ends as before'],
  [['ok', 'ok'], ['ok'], false, 'ends differently, with 1 of 1'],
  [['not ok a', 'ok b # SKIP'], undefined, false, 'none of its 2 tests passes'],
  [['exit 0'], undefined, false, 'prints no test result'],
  [['  (1/3) [ GIVEN]', '  Success/Total: 2/3', 'Success/Total: 2/3'], undefined, true, '2 of 3'],
  [['Success/Total: 0/3'], undefined, false, 'none of its 3 tests passes'],
])('a suite that prints %j', (before, after, passed, summary) => {
  expect(compareSuite(before, after ?? before)).toEqual({
    passed,
    summary: expect.stringContaining(summary),
  })
})

test('the plugin check fails for what is refused, not converted, untested, or ends at an error', () => {
  const folder = mkdtempSync(join(tmpdir(), 'vimhelp-check-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const files = {
    'plugins/empty/README': '',
    'plugins/mute/plugin/a.vim': 'let g:a = 1',
    'suites/mute.sh': 'true',
    'plugins/partly/plugin/a.vim': 'let g:a = 1',
    'plugins/partly/plugin/b.vim': 'scriptversion 2',
    'vimrcs/goes-on': 'colorscheme tea\nmap Q q',
    'vimrcs/refused': 'scriptversion 2',
    'vimrcs/stops': 'let s:pot = tea#pot()\nmap Q q',
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), `${text}\n`)
  }
  const script = join(import.meta.dirname, '../conformance/convert-plugins.ts')
  const args = ['-C', 'vimhelp-source', script, requireProgram('vim'), folder, folder]
  const { stdout, status } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  expect(stdout.match(/^\w+ +[a-z-]+(?=:)/gm)).toEqual([
    'FAIL empty',
    'FAIL mute',
    'FAIL partly',
    'ok   goes-on',
    'FAIL refused',
    'FAIL stops',
  ])
  expect(stdout).toMatch(/mute: .*prints no test result/)
  expect(status).toBe(1)
})
