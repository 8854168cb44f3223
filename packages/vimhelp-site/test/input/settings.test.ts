import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import {
  commitFiles,
  runCli,
  runGit,
  tempFolder,
  writeFiles,
} from '../../../../scripts/lib/testing.ts'
import { validateConfig } from '../../src/config/schema.ts'
import { loadSettings } from '../../src/input/settings.ts'
import { plugin, read } from '../plugin.ts'

test.each([
  [{ titel: 'x' }, 'c.json: unknown key "titel"; did you mean "title"?'],
  [{ sources: [{ pth: 'x' }] }, 'c.json: sources[0]: unknown key "pth"; did you mean "path"?'],
  [{ diffs: 'some' }, 'c.json: diffs: must be "help", "all" or "none"'],
  [{ accent: 'red; x' }, 'c.json: accent: must be a colour such as "#007f3f"'],
  [{ css: 'a.css' }, 'c.json: css: expected array, received string'],
  [{ versions: [{ name: '../x', at: 'v1' }] }, 'c.json: versions[0].name: must be letters'],
  [{ format: 2 }, 'needs a newer vimhelp-site'],
])('refuses %j', (config, message) => {
  expect(() => validateConfig(config, 'c.json')).toThrow(message)
})

test('a format 1 file with every key opens; its paths count from its folder; options win', () => {
  const config = {
    $schema: 'config.schema.json',
    format: 1,
    title: 'File',
    description: 'About',
    sources: ['a', '@vim', { path: 'https://example.org/b', name: 'b', at: 'v1', optional: true }],
    out: 'public',
    siteUrl: 'https://example.org/docs',
    at: 'main',
    since: 'v1',
    diffs: 'all',
    encoding: 'latin1',
    accent: { light: '#036', dark: '#99ccff' },
    css: ['extra.css'],
    outside: [{ url: 'https://example.org/vim', tags: 'tags' }],
    versions: [{ name: '1.0', at: 'v1' }],
    rewrites: [{ file: 'a.txt', legacy: 'v1', vim9: 'v2' }, { patch: 'a.patch' }],
    pairs: ['pairs.yaml'],
  }
  const folder = tempFolder({ 'c.json': `\uFEFF${JSON.stringify(config)}` })
  const at = (path) => join(folder, path)
  expect(loadSettings({ title: 'Flag', since: undefined }, at('c.json'))).toEqual({
    ...config,
    title: 'Flag',
    sources: [{ path: at('a') }, { path: '@vim' }, config.sources[2]],
    out: at('public'),
    siteUrl: 'https://example.org/docs/',
    css: [at('extra.css')],
    outside: [{ url: 'https://example.org/vim/', tags: at('tags') }],
    rewrites: [config.rewrites[0], { patch: at('a.patch') }],
    pairs: [at('pairs.yaml')],
    configFile: at('c.json'),
  })
})

test('a config file is data, never a program', () => {
  const folder = tempFolder({ 'c.js': 'export default { title: "x" }' })
  expect(() => loadSettings({}, join(folder, 'c.js'))).toThrow('a config file must be JSON')
})

test.each([
  ['', 'it is empty'],
  ['{\n"siteUrl": "https://example.org",\n}', 'line 2 has a comma after the last item'],
  ['{\n\n// Mine\n}', 'line 3 has a comment'],
])('the slip in the config %j is named', (text, message) => {
  expect(() => loadSettings({}, join(tempFolder({ 'c.json': text }), 'c.json'))).toThrow(message)
})

test('versions are sites of their own, and siteUrl adds a sitemap', () => {
  const cwd = tempFolder()
  commitFiles(cwd, 'Start', plugin('First.'))
  runGit(cwd, 'tag', 'v1.0')
  commitFiles(cwd, 'Go on', plugin('Second.'))
  const versions = [
    { name: '1.0', at: 'v1.0' },
    { name: 'tip', at: 'HEAD' },
  ]
  const config = { versions, siteUrl: 'https://example.org/a&b' }
  writeFiles(cwd, { 'vimhelp-site.config.json': JSON.stringify(config) })
  expect(runCli(['build'], { cwd }).status).toBe(0)
  expect(read(cwd, '_site/walk.txt.html')).toContain('Second.')
  expect(read(cwd, '_site/v/1.0/walk.txt.html')).toContain('First.')
  expect(existsSync(join(cwd, '_site/v/tip'))).toBe(false)
  const sitemap = read(cwd, '_site/sitemap.xml')
  expect(sitemap).toContain('<loc>https://example.org/a&#x26;b/walk.txt.html</loc>')
  expect(sitemap).not.toContain('404')
})
