import { parsePatch } from 'vimhelp-parser'
import { describe, expect, test } from 'vitest'
import { diffLines, filesOf, fixture, lines, patchOf } from './helpers.ts'

const diff = fixture('kettle.diff')
const expected = diffLines(patchOf(diff))
const fields = {
  number: '8.2.0042',
  problem: 'The kettle help is out of date.',
  solution: 'Add the bang. Warn about steam.',
  author: 'Test Author',
}

test('a unified diff gives kinds, line numbers and positions', () => {
  const [file] = filesOf(patchOf(diff))
  expect(file).toMatchObject({ path: 'doc/kettle.txt', oldId: '1111111', newId: '2222222' })
  expect(file.children[1]).toMatchObject({ oldStart: 20, newCount: 5, heading: 'Pouring' })
  const hunk = file.children[1].children
  expect(hunk.map((line) => [line.kind, line.oldLine, line.newLine])).toEqual([
    ['context', 20, 20],
    ['context', 21, 21],
    ['added', undefined, 22],
    ['context', 22, 23],
    ['context', 23, 24],
  ])
  const { start, end } = hunk[2].position
  expect([diff.slice(start.offset, end.offset), start.line]).toEqual(['+Mind the steam.', 16])
})

test("Vim's mailed context diff gives the same lines as the unified one", () => {
  const patch = patchOf(fixture('kettle.mail.txt'))
  expect(patch).toMatchObject({ format: 'mail', damage: [] })
  expect(patch.info).toMatchObject({
    ...fields,
    files: ['doc/kettle.txt', 'src/kettle.c'],
    body: '',
  })
  expect(filesOf(patch)[0].path).toBe('doc/kettle.txt')
  expect(diffLines(patch)).toEqual(expected)
})

test('a Mercurial export gives the git commit that it mirrors, else its own', () => {
  const text = fixture('kettle.hg.txt')
  expect(patchOf(text).info).toMatchObject({
    ...fields,
    commit: 'c'.repeat(40),
    date: '2020-01-02T09:00:00+00:00',
  })
  expect(patchOf(text.replace(/^Commit:.*\n.*\n.*\n/m, '')).info).toMatchObject({
    author: 'Mirror',
    commit: 'a'.repeat(40),
    date: '2020-01-02T11:00:00+01:00',
  })
  expect(diffLines(patchOf(text))).toEqual(expected)
})

test.each(['kettle.mail.txt', 'kettle.hg.txt'])('copies of %s joined end to end', (name) => {
  expect(parsePatch(fixture(name).repeat(3)).children.map(diffLines)).toEqual(
    Array(3).fill(expected),
  )
})

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['a BOM', (text) => `\uFEFF${text}`],
  ['no last line end', (text) => text.trimEnd()],
  ['no trailing space', (text) => text.replace(/(?<!^--) +$/gm, '')],
])('saved with %s', (_, save) => {
  for (const name of ['kettle.diff', 'kettle.mail.txt', 'kettle.hg.txt']) {
    const patch = patchOf(save(fixture(name)))
    expect([patch.damage, diffLines(patch)]).toEqual([[], expected])
    expect(JSON.stringify(patch)).not.toContain('crlf')
  }
})

test.each([
  ['--- old/doc/a.txt\t2020-01-01 10:00:00', '+++ new/doc/a.txt\t2020-01-02 10:00:00', 'modified'],
  ['--- doc/a.txt.orig', '+++ doc/a.txt', 'modified'],
  ['Index: doc/a.txt\n--- doc/a.txt\t(revision 3)', '+++ doc/a.txt\t(working copy)', 'modified'],
  [
    'diff -r 12 -r 34 doc/a.txt\n--- a/doc/a.txt Thu Jan 02 1',
    '+++ b/doc/a.txt Thu Jan 02 1',
    'modified',
  ],
  ['--- /dev/null', '+++ b/doc/a.txt', 'added'],
  ['--- x/doc/a.txt\t1970-01-01 01:00:00.0 +0100', '+++ y/doc/a.txt\t2020-01-02 10:00:00', 'added'],
  [
    '--- x/doc/a.txt\t2020-01-02 10:00:00',
    '+++ y/doc/a.txt\t1969-12-31 19:00:00.0 -0500',
    'deleted',
  ],
])('plain labels: %j', (before, after, status) => {
  const patch = patchOf(lines(before, after, '@@ -1 +1 @@', '-a', '+b'))
  expect(filesOf(patch)).toMatchObject([{ path: 'doc/a.txt', status }])
  expect(patch.info.subject).toBe('')
})

test('changed lines that look like labels stay lines', () => {
  const text = lines(
    '--- a/x',
    '+++ b/x',
    '@@ -1 +1 @@',
    '--- a',
    '+++ b',
    '@@ -9 +9 @@',
    '-c',
    '+d',
  )
  expect(diffLines(patchOf(text))).toEqual(['--- a', '+++ b', '-c', '+d'])
})

test('an escape code in an uncoloured diff is content', () => {
  const text = lines('--- a/x', '+++ b/x', '@@ -1 +1 @@', '-a', '+\x1b[1mb')
  expect(diffLines(patchOf(text))).toEqual(['-a', '+\x1b[1mb'])
})

test("an unknown page's own text is skipped down to the patch's subject", () => {
  const { info } = patchOf(`Sign in\nIssues 12\npatch 8.2.0042: cold\nProblem: Cold.\n${diff}`)
  expect(info).toMatchObject({ number: '8.2.0042', problem: 'Cold.', body: '' })
})

describe('mail', () => {
  const mail = (headers, body) =>
    lines(
      'From list@example.org Thu Jan  2 09:00:00 2020',
      'From: =?ISO-8859-1?Q?Test_Auth=F6r?= <author@example.org>',
      'Date: Thu, 2 Jan 2020 10:00:00 +0100',
      'Subject: Re: [list] [PATCH v2 1/3] =?UTF-8?q?Caf=C3?=',
      ' =?UTF-8?b?qSBrZXR0bGU=?= is',
      ' hot',
      ...headers,
      '',
      body,
    )
  const body = `Très chaud.\n---\n${diff}`
  const quoted = (charset) =>
    [...Buffer.from(body, charset)]
      .map((byte) =>
        byte > 126 || byte === 9
          ? `=${byte.toString(16).padStart(2, '0')}`
          : String.fromCharCode(byte),
      )
      .join('')
      .replace('Fill the', 'Fill=\n the')
  const base64 = (text) => Buffer.from(text).toString('base64').replace(/.{60}/g, '$&\n')

  test.each([
    ['8bit', [], body],
    ['quoted-printable', ['Content-Transfer-Encoding: quoted-printable'], quoted('utf8')],
    [
      'quoted-printable Latin-1',
      [
        'Content-Type: text/plain; charset="iso-8859-1"',
        'Content-Transfer-Encoding: Quoted-Printable',
      ],
      quoted('latin1'),
    ],
    ['base64', ['Content-Transfer-Encoding: base64'], base64(body)],
    [
      'an attachment',
      ['Content-Type: multipart/mixed;', ' boundary="cut"'],
      lines(
        'This is MIME.',
        '--cut\n\nTrès chaud.\n',
        '--cut\nContent-Type: text/html\n\n<p>Très chaud.</p>',
        `--cut\nContent-Type: text/x-patch\nContent-Transfer-Encoding: base64\n\n${base64(diff)}`,
        '--cut--',
      ),
    ],
  ])('%s', (_, headers, text) => {
    const patches = parsePatch(mail(headers, text).repeat(2)).children
    expect(patches).toHaveLength(2)
    for (const patch of patches) {
      expect(patch.info).toEqual({
        subject: 'Café kettle is hot',
        title: 'Café kettle is hot',
        author: 'Test Authör',
        date: '2020-01-02T10:00:00+01:00',
        body: 'Très chaud.',
        trailers: [],
      })
      expect([patch.damage, diffLines(patch)]).toEqual([[], expected])
    }
  })

  test('the author in the body wins, and an escaped From is restored', () => {
    const { info } = patchOf(mail([], `From: Other <o@example.org>\n\n>From now on.\n${diff}`))
    expect(info).toMatchObject({ author: 'Other', body: 'From now on.' })
  })
})
