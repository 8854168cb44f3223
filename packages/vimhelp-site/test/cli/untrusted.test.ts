/** What a source cannot make the command do. Markup is in the browser's tests. */
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import {
  buildSite,
  commitFiles,
  runCli,
  runGit,
  tempFolder,
} from '../../../../scripts/lib/testing.ts'
import { contentsOf, plugin } from '../plugin.ts'

test('a partial clone’s config starts no program to fetch what is missing', () => {
  const upstream = tempFolder()
  commitFiles(upstream, 'Start', plugin('Old text.'))
  commitFiles(upstream, 'Reword', plugin('New text.'))
  runGit(upstream, 'config', 'uploadpack.allowFilter', 'true')
  const cwd = tempFolder()
  runGit(cwd, 'clone', '-q', '--filter=blob:none', pathToFileURL(upstream).href, 'partial')
  const config = (...args) => runGit(join(cwd, 'partial'), 'config', ...args)
  config('remote.origin.uploadpack', `touch '${join(cwd, 'ran')}'; git-upload-pack`)
  config('protocol.file.allow', 'always')

  for (const flags of [[], ['--at', 'HEAD~', '--diffs', 'none']]) {
    const { status, stderr } = runCli(['build', 'partial', ...flags], { cwd })
    expect(existsSync(join(cwd, 'ran'))).toBe(false)
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^vimhelp-site: .*partial.*\n$/)])
  }
})

test('no path in a patch writes outside the output', () => {
  const top = tempFolder()
  const diff = (path) => `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-old *a*\n+new *b*\n`
  const paths = ['../../x', '../../../doc/x.txt', join(top, 'x.txt'), '..\\..\\x.txt']
  const cwd = tempFolder({
    'x.patch': `commit ../../x\n\n    patch ../../x\n\n${paths.map(diff).join('')}`,
    'vimhelp-site.config.json': '{ "sources": ["x.patch"], "rewrites": [{ "patch": "x.patch" }] }',
  })
  expect(runCli(['build', '--out', join(top, 'a/b/c/site')], { cwd }).status).toBe(0)
  const written = readdirSync(top, { recursive: true })
  expect(written).toContain('a/b/c/site/vim9/x.html')
  const outside = written.filter((path) => !path.startsWith('a/b/c/site'))
  expect(outside).toEqual(['a', 'a/b', 'a/b/c'])
  expect(readdirSync(cwd)).toHaveLength(2)
})

test('a long tag or subject is not repeated for every entry', () => {
  const long = (letter) => letter.repeat(20_000)
  const tags = Array.from({ length: 200 }, (_, at) => `step-${at}`)
  const help = (word) =>
    `${'='.repeat(78)}\nSteps\t\t*${long('t')}*\n\n${tags.map((tag) => `See |${tag}|.\n`).join('')}` +
    tags.map((tag) => `\n\t\t\t\t*${tag}*\n:${tag}\t${word}.\n`).join('')
  const source = tempFolder()
  commitFiles(source, 'Start', plugin(help('Old')))
  commitFiles(source, long('s'), plugin(help('New')))
  const files = contentsOf(buildSite([source]))
  expect(files['walk.txt.html']).toContain(`id="${long('t')}"`)
  expect(Object.keys(files).filter((path) => files[path].length > 1_000_000)).toEqual([])
})
