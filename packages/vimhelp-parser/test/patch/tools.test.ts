/** What tools other than `git diff` write, and what is done to a patch on its way. */
import { VFile } from 'vfile'
import { looksLikePatch, parsePatch } from 'vimhelp-parser'
import { describe, expect, test } from 'vitest'
import { commitFiles, runGit, tempFolder } from '../../../../scripts/lib/testing.ts'
import { damageOf, diffLines, filesOf, fixture, lines, patchOf } from './helpers.ts'

const diff = lines('--- a/doc/pot.txt', '+++ b/doc/pot.txt', '@@ -1 +1 @@', '-cold', '+warm')
const change = ['-cold', '+warm']

function messagesOf(text) {
  const file = new VFile()
  parsePatch(text, file)
  return file.messages.map(({ ruleId, fatal, reason }) => ({ ruleId, fatal, reason }))
}

/** The changes of a sound text, which must be known for a patch under any name. */
function changesOf(text) {
  expect([looksLikePatch(text), messagesOf(text)]).toEqual([true, []])
  return parsePatch(text).children
}

test("the number in a mail's body wins over a mistyped Subject", () => {
  const mail = (subject, first) =>
    patchOf(lines('To: list', `Subject: ${subject}`, '', first, 'Problem: Cold.', '', diff)).info
  expect(mail('Patch 7.4.2', 'Patch 7.4.254')).toMatchObject({ number: '7.4.254', body: '' })
  expect(mail('Patch 7.4.255', 'Patch 7.4.254 broke it.').number).toBe('7.4.255')
})

describe('DEP-3', () => {
  const description = ['Description: Warm the pot', ' The pot was cold.', ' .', ' Now it is not.']
  const fields = ['Author: Some One <one@example.org>', 'Last-Update: 2024-03-01']

  test.each([
    ['as usual', [...description, ...fields]],
    ['in another order', [...fields, '', ...description]],
    [
      'with spaces at line ends',
      [...description, ...fields, '---', ' a | 1 +'].map((line) => `${line}  `),
    ],
    ['as a comment', [...description, ...fields].map((line) => `# ${line}`)],
    ['above a template', [...description, ...fields, '---', 'Origin: <vendor>', 'Bug: <url>']],
    [
      'with a Subject',
      ['Subject: Warm the', ' pot', ...fields, '', 'The pot was cold.', '', 'Now it is not.'],
    ],
  ])('%s', (_, header) => {
    const [patch] = changesOf(lines(...header, diff))
    expect(patch.info).toMatchObject({
      title: 'Warm the pot',
      body: 'The pot was cold.\n\nNow it is not.',
      author: 'Some One',
      date: '2024-03-01',
      trailers: [],
    })
    expect(diffLines(patch)).toEqual(change)
  })

  test('dpatch marks the description, in a script or without one', () => {
    const marked = ['## DP: Warm the pot', '## DP: It was cold.', '']
    const script = [
      '#! /bin/sh',
      '## pot.dpatch by Some One <one@example.org>',
      ...marked,
      '@DPATCH@',
    ]
    const info = { title: 'Warm the pot', body: 'It was cold.' }
    expect(changesOf(lines(...marked, diff))[0].info).toMatchObject(info)
    expect(changesOf(lines(...script, diff))[0].info).toMatchObject({ ...info, author: 'Some One' })
  })

  test('a field is no title', () => {
    const [{ info }] = changesOf(lines('Origin: vendor', 'Author:', 'Author: Some One', diff))
    expect(info).toMatchObject({ title: '', author: 'Some One', trailers: [{ key: 'Origin' }] })
  })

  test('a diffstat that lists a dropped file does not make a patch cut short', () => {
    const rows = [' ChangeLog   | 4 ++++', ' doc/pot.txt | 2 +-']
    const mail = (listed, ...end) =>
      lines(
        'From: A',
        'Subject: B',
        '',
        '---',
        ...listed,
        ' 2 files changed, 6 insertions(+)',
        diff,
        ...end,
      )
    expect(damageOf(patchOf(mail(rows)))).toEqual([])
    expect(damageOf(patchOf(mail(rows.toReversed(), '-- ', '2.39.5')))).toEqual([])
    expect(damageOf(patchOf(mail(rows.toReversed())))).toEqual(['cut-short'])
  })

  test('the other fields are trailers, and positions nest in any order', () => {
    const text = lines('Forwarded: no', ...description, 'Bug-Debian: https://example.org/1', diff)
    const [{ info, children }] = changesOf(text)
    expect(info.trailers.map(({ key }) => key)).toEqual(['Forwarded', 'Bug-Debian'])
    expect(children[0].position).toMatchObject({ start: { line: 1 }, end: { line: 6 } })
  })
})

describe('a normal diff', () => {
  const hunks = [
    '1c1',
    '< cold',
    '---',
    '> warm',
    '3,4d2',
    '< a',
    '<',
    '7a6',
    '> b',
    '\\ No newline',
  ]

  test('has kinds and line numbers', () => {
    const [file] = filesOf(changesOf(lines(...hunks))[0])
    const rows = file.children.flatMap((hunk) => hunk.children)
    expect(rows.map(({ value, oldLine, newLine }) => [value, oldLine, newLine])).toEqual([
      ['cold', 1, undefined],
      ['warm', undefined, 1],
      ['a', 3, undefined],
      ['', 4, undefined],
      ['b', undefined, 6],
    ])
    expect(rows.at(-1).ending).toBe('none')
  })

  test.each([
    ['diff -r old/doc/pot.txt new/doc/pot.txt', 'doc/pot.txt'],
    ['diff -r "old/tea pot.txt" "new/tea pot.txt"', 'tea pot.txt'],
    [`Index: doc/pot.txt\n${'='.repeat(67)}\nRCS file: x,v\ndiff -r1.1 pot.txt`, 'doc/pot.txt'],
  ])('is named by %j', (header, path) => {
    const [patch] = changesOf(lines(header, ...hunks).repeat(2))
    expect(filesOf(patch).map((file) => file.path)).toEqual([path, path])
  })

  test('shows damage', () => {
    expect(damageOf(patchOf(lines('1,2c1', '< a')))).toEqual(['cut-short'])
    expect(damageOf(patchOf(lines('1d0', '< a', '< b')))).toEqual(['wrong-counts'])
  })
})

describe('a margin', () => {
  test.each(['    ', '\t', '> ', '>', '> > '])('of %j is taken off', (margin) => {
    for (const text of [fixture('kettle.diff'), fixture('kettle.mail.txt')]) {
      const moved = text.replace(/^(?=.*\n)/gm, margin)
      for (const copy of [moved, moved.replace(/(?<!--)[ \t]+$/gm, '')]) {
        const [patch] = changesOf(copy)
        expect([patch.info, diffLines(patch)]).toEqual([
          patchOf(text).info,
          diffLines(patchOf(text)),
        ])
      }
    }
  })

  test('stays where a message quotes a diff above the real one', () => {
    const quoted = diff.replace(/^(?=.)/gm, '> ').replace('warm', 'hot')
    expect(diffLines(changesOf(`Not this:\n${quoted}\n${diff}`)[0])).toEqual(change)
  })

  test.each([
    (example) => `Apply this: >\n${example}<\n`,
    (example) => `Apply this:\n${example}\nUSAGE\t\t*pot-usage*\n`,
    (example) => `${example}\n vim:ft=help:\n`,
  ])('does not make a patch of help that quotes one', (help) => {
    expect(looksLikePatch(help(diff.replace(/^(?=.)/gm, '\t')))).toBe(false)
  })
})

describe('git', () => {
  const folder = tempFolder()
  commitFiles(folder, 'Add the pot', { 'pot.txt': 'The pot is cold.\n- lid\n' })
  runGit(folder, 'checkout', '-q', '-b', 'side')
  commitFiles(folder, 'Add a cup', { 'cup.txt': '* 1234567 cups\n' })
  runGit(folder, 'checkout', '-q', 'main')
  commitFiles(folder, 'Warm it', { 'pot.txt': 'The pot is warm.\n- lid\n' })
  runGit(folder, 'merge', '-q', '-m', 'Merge side', 'side')
  const output = (command) => `${runGit(folder, ...command.split(' '))}\n`
  const byTitle = (text) =>
    Object.fromEntries(changesOf(text).map((patch) => [patch.info.title, diffLines(patch)]))

  test.each([
    '--oneline',
    '--oneline --decorate --decorate-refs-exclude=refs/heads/side --stat --color',
    '--pretty=oneline --raw',
    '--pretty=reference',
    '--graph',
    '--graph --oneline --color',
  ])('log -p %s gives each commit', (flags) => {
    const expected = byTitle(output('log -p'))
    expect(Object.keys(expected)).toHaveLength(4)
    expect(byTitle(output(`log -p ${flags}`))).toEqual(expected)
  })

  test.each(['--word-diff', '--word-diff=porcelain', '--color-words'])(
    'diff %s is refused as a word diff, and not called damaged',
    (flag) => {
      const text = output(`diff ${flag} main~2 main~1`)
      expect(messagesOf(text)).toEqual([
        { ruleId: 'patch-other-form', fatal: true, reason: expect.stringContaining('a word diff') },
      ])
      expect(damageOf(patchOf(text))).toEqual([])
    },
  )

  test('a cover letter needs no diff, and any other commit does', () => {
    const series = changesOf(output('format-patch --stdout --cover-letter -1 side'))
    expect(series.map(({ info }) => info.commit)).toEqual([
      undefined,
      runGit(folder, 'rev-parse', 'side'),
    ])
    expect(messagesOf(output('log -1 side'))).toMatchObject([
      { ruleId: 'patch-no-diff', fatal: false },
    ])
  })
})

test.each([
  ['summary:     Warm it', ''],
  ['files:       doc/pot.txt\ndescription:\nWarm it\n\nIt was cold.', 'It was cold.'],
])('hg log -p with %j', (message, body) => {
  const head = ['changeset:   2:0123456789ab', 'user:        Some One <one@example.org>']
  const text = lines(...head, 'date:        Fri Mar 01 10:00:00 2024 +0100', message, '', diff)
  const info = { title: 'Warm it', body, author: 'Some One', date: '2024-03-01T10:00:00+01:00' }
  expect(changesOf(text.repeat(2))).toMatchObject([{ info }, { info }])
})

test('svn log --diff, with a binary file and changes of properties', () => {
  const index = (name) => `Index: ${name}\n${'='.repeat(67)}`
  const properties = (name) => `\nProperty changes on: ${name}\n___\n## -0,0 +1 ##\n+*.o`
  const text = lines(
    '-'.repeat(72),
    'r3 | one | 2024-03-01 10:00:00 +0100 (Fri, 01 Mar 2024) | 1 line',
    'Changed paths:\n   M /doc\n\nWarm it\n',
    ...[index('lid.png'), 'Cannot display: file marked as a binary type.'],
    ...[index('pot.txt'), '--- pot.txt\t(nonexistent)', '+++ pot.txt\t(revision 3)'],
    '@@ -0,0 +1 @@\n+warm',
    ...[index('doc'), '--- doc\t(revision 2)', '+++ doc\t(revision 3)', properties('doc')],
  )
  const [, patch] = changesOf(text.repeat(2) + lines('-'.repeat(72)))
  expect(patch.info).toMatchObject({ title: 'Warm it', body: '', author: 'one' })
  expect(filesOf(patch)).toMatchObject([
    { path: 'lid.png', binary: true },
    { path: 'pot.txt', status: 'added' },
    { path: 'doc', properties: true },
  ])
})

test.each([
  ['an ed or RCS script', lines('1c', 'warm', '.')],
  ['an ed or RCS script', lines('diff -rn old/a new/a', 'd1 1', 'a1 1', 'warm')],
  ['a list of the files', lines('Only in old: b', 'Files old/a and new/a differ')],
  ['a range-diff', lines('1:  0123456 ! 1:  789abcd Warm it')],
  ['a side-by-side diff', lines('pot\t\t\t\tpot', 'cold\t\t\t      |\twarm')],
])('%s is named', (form, text) => {
  expect(looksLikePatch(text)).toBe(true)
  expect(messagesOf(text)).toMatchObject([{ fatal: true, reason: expect.stringContaining(form) }])
})

test.each([
  ['', 'The file is empty.'],
  ['\n \n', 'The file is empty.'],
  ['Dear list\n', 'No diff found: expected a unified, context or normal diff.'],
])('%j is no patch', (text, reason) => {
  expect(messagesOf(text)).toEqual([{ ruleId: 'patch-no-diff', fatal: true, reason }])
})

test('a title is no command of ed', () =>
  expect(looksLikePatch('c99\n\nUSAGE *c99*\n')).toBe(false))
