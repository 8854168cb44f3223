/** What the reader's part writes, for the shapes of site that people have. */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { buildSite, runCli, tempFolder } from '../../../../../scripts/lib/testing.ts'

function build(files, config = {}) {
  const folder = tempFolder({
    ...files,
    'vimhelp-site.config.json': JSON.stringify({ diffs: 'none', ...config }),
  })
  const out = buildSite([], folder)
  return { folder, out, read: (path) => readFileSync(join(out, path), 'utf8') }
}

const fileList = (html) =>
  [
    .../<nav class="side files".*?<\/nav>/s
      .exec(html)[0]
      .matchAll(/<(?:b|summary|p class="label")>([^<]*)/g),
  ].map(([, name]) => name)

describe('a plugin', () => {
  test('with one file opens on it, without a file list, and credits its licence', () => {
    const { read } = build(
      {
        'doc/tea.txt':
          '*tea.txt*\tBrew tea in Vim\n\nMakes a pot of tea, see |tea-pot|. *tea-pot*\n',
        LICENSE: 'Permission is hereby granted, free of charge, to <anyone>.\n',
        'extra.css': 'h1 { color: teal }',
      },
      {
        sources: [{ path: '.', name: 'tea.vim', repository: 'https://example.org/tea' }],
        siteUrl: 'https://example.org/docs',
        accent: '#ffd700',
        css: ['extra.css'],
      },
    )
    const home = read('index.html')
    expect(home).toContain('<title>tea.vim</title>')
    expect(home).toContain('<h1>Brew tea in Vim</h1>')
    expect(home).toContain('<meta name="description" content="Makes a pot of tea, see tea-pot.">')
    expect(home).toContain('<link rel="canonical" href="https://example.org/docs/tea.txt.html">')
    expect(home).toContain('<a href="#tea-pot">tea-pot</a>')
    expect(home).toContain('<a href="licences.html#*tea.vim">MIT</a>')
    expect(home).toContain('<a href="https://example.org/tea">')
    expect(home).toMatch(/site\.css.*accent\.css.*custom-1\.css/s)
    expect(home).not.toMatch(/has-files|vim9\/index/)
    expect(read('licences.html')).toContain('to &lt;anyone&gt;.')
    expect(read('assets/custom-1.css')).toBe('h1 { color: teal }')
  })

  test('with many files leads with the main one, and groups the rest by folder', () => {
    const names = ['aaa', 'pot', 'pot-lid', 'pot-spout', 'leaves/green', 'leaves/black']
    const { read } = build(
      Object.fromEntries(
        names.map((name) => [`doc/${name}.txt`, `*${name}.txt*\n\nSee |aaa.txt|.\n`]),
      ),
    )
    expect(fileList(read('index.html'))).toEqual([
      'pot',
      'aaa',
      'pot-lid',
      'pot-spout',
      'leaves',
      'black',
      'green',
    ])
    expect(read('leaves/black.txt.html')).toMatch(/<a rel="prev" href="\.\.\/pot-spout\.txt\.html"/)
  })

  test('with very many files lists only some on each page, and leads to the rest', () => {
    const names = Array.from({ length: 401 }, (_, at) => `n${1000 + at}`)
    const { read } = build(Object.fromEntries(names.map((name) => [`doc/${name}.txt`, 'Tea.\n'])))
    expect(fileList(read('n1250.txt.html'))).toEqual(['n1200 to n1299', ...names.slice(200, 300)])
    expect(read('n1250.txt.html')).toContain('<a href="n1300.txt.html">n1300 to n1399</a>')
  })

  test('names a style sheet that is missing', () => {
    const cwd = tempFolder({
      'doc/a.txt': '*a.txt*\n',
      'vimhelp-site.config.json': '{"css":["gone.css"]}',
    })
    const { status, stderr } = runCli(['build'], { cwd })
    expect(status).not.toBe(0)
    expect(stderr).toMatch(/gone\.css: .*"css"/)
  })
})

test("Vim's manual is grouped as its help.txt has it, and its tags file is Vim's", () => {
  const file = (name, more = '') => ({
    [`doc/${name}`]: `*${name.replace('jax', 'txt')}*\tFor Vim version 9.1.\n\n${more}\n`,
  })
  const contents =
    'BASIC:\n|card|\tA card\n|start|\tThe start\n\nUSER MANUAL: Read on.\n\nFirst ~\n|two.txt|\tsecond\n|one.txt|\tfirst'
  const { read, out } = build({
    ...file('help.txt', contents),
    ...file('uganda.txt'),
    ...file('one.txt', '*start* *a/b\\c* *Z*'),
    ...file('two.txt'),
    ...file('card.txt', '*card*'),
    ...file('one.jax', '*始め*'),
  })
  expect(fileList(read('one.txt.html'))).toEqual([
    'Basic',
    'card',
    'User manual',
    'First',
    'two',
    'one',
    'Other files',
    'help',
    'uganda',
  ])
  expect(read('one.txt.html')).toContain('<a href="uganda.txt.html">Vim licence</a>')
  expect(read('one.jax.html')).toMatch(/<a href="one\.jax\.html" aria-current="page">/)
  expect(read('tags').split('\n').slice(0, 2)).toEqual([
    'Z\tone.txt\t/*Z*',
    'a/b\\c\tone.txt\t/*a\\/b\\\\c*',
  ])
  expect(read('tags')).toContain('\nhelp-tags\ttags\t1\n')
  expect(read('tags-ja')).toBe(
    '!_TAG_FILE_ENCODING\tutf-8\t//\none.txt\tone.jax\t/*one.txt*\n始め\tone.jax\t/*始め*\n',
  )
  expect(read('tags.html')).toContain('id="help-tags"')
  expect(existsSync(join(out, 'licences.html'))).toBe(false)
})

test('a site of patches alone lists them on its home page', () => {
  const patch = '--- a/tea.c\n+++ b/tea.c\n@@ -1 +1 @@\n-green\n+black\n'
  const { read } = build({ 'colour.patch': patch }, { sources: ['colour.patch'], diffs: 'help' })
  expect(read('index.html')).toMatch(/Latest changes.*href="changes\/colour/s)
  expect(read('index.html')).not.toContain('tags.html')
})

test('in a site of translations alone, the tag of the tags file has a target', () => {
  const page = (name, text) =>
    `*${name}.txt*\tFor Vim バージョン 9.1.  Last change: 2024 Jan 02\n\n${text}\n`
  const { read } = build({
    'doc/help.jax': page('help', '一覧は |help-tags| にある。'),
    'doc/uganda.jax': page('uganda', '茶。'),
    'doc/usr_01.jax': page('usr_01', '茶。'),
  })
  expect(read('help.jax.html')).toContain('href="tags.html#help-tags"')
  expect(read('tags.html')).toContain('id="help-tags"')
})
