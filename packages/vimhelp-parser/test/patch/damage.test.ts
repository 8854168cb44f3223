import { VFile } from 'vfile'
import { looksLikePatch, parsePatch } from 'vimhelp-parser'
import { describe, expect, test } from 'vitest'
import { damageOf, diffLines, filesOf, fixture, hunkLines, lines, patchOf } from './helpers.ts'

const diff = fixture('kettle.diff')
const cgit = fixture('kettle.cgit.txt')
const oneLine = (text) => text.replace(/\s+/g, ' ').trim()
const hunksOf = (patch) => filesOf(patch).flatMap((file) => file.children)
const numbered = (hunk) => hunk.children.some((line) => line.oldLine ?? line.newLine)
const allUnknown = (patch) => diffLines(patch).every((line) => line.startsWith('?'))

describe('lost indentation', () => {
  test('markers that balance are kept; line numbers and the page around are not', () => {
    const file = new VFile()
    const [patch] = parsePatch(cgit, file).children
    expect(patch.info).toMatchObject({
      subject: 'commit to the bang',
      author: 'Test Author',
      date: '2020-01-02T09:00:00+00:00',
      commit: 'c'.repeat(40),
      body: '',
    })
    expect(hunkLines(hunksOf(patch)[1])).toEqual([
      ' Pour slowly.',
      '+Mind the steam.',
      ' Put the lid back.',
      ' Unplug it.',
    ])
    expect(hunksOf(patch).some(numbered)).toBe(false)
    expect(file.messages.map(({ ruleId, line }) => [ruleId, line])).toEqual([
      ['patch-wrong-counts', 17],
      ['patch-no-indentation', 17],
    ])
  })

  test('a list item in the context is never shown as removed', () => {
    const patch = patchOf(cgit.replace('Put the lid back.', '- Put the lid back.'))
    expect(hunkLines(hunksOf(patch)[0])).toContain('+ :Boil!')
    expect(hunkLines(hunksOf(patch)[1])).toEqual([
      '?Pour slowly.',
      '?+Mind the steam.',
      '?- Put the lid back.',
      '?Unplug it.',
    ])
  })

  test('a context diff is shown as saved, without the signature of its mail', () => {
    const patch = patchOf(fixture('kettle.mail.txt').replace(/^[ \t]+| +$/gm, ''))
    expect([damageOf(patch), allUnknown(patch)]).toEqual([['wrong-counts', 'no-indentation'], true])
    expect(patch.info.solution).toBe('Add the bang. Warn about steam.')
    expect(diffLines(patch).at(-1)).toBe('?Unplug it.')
  })

  test('with every line still there, line numbers are sure', () => {
    const patch = patchOf(diff.replace(/^ /gm, ''))
    expect(damageOf(patch)).toEqual(['no-indentation'])
    expect(diffLines(patch)).toEqual(diffLines(patchOf(diff)))
    expect(hunksOf(patch).every(numbered)).toBe(true)
  })
})

describe('cut short', () => {
  test('inside a line', () => {
    const patch = patchOf(diff.slice(0, diff.indexOf(' steam')))
    expect(damageOf(patch)).toEqual(['cut-short'])
    expect(hunkLines(hunksOf(patch)[1])).toEqual([' Pour slowly.', ' ', '?+Mind the'])
  })

  test('between hunks, as the diffstat shows', () => {
    const patch = patchOf(cgit.slice(0, cgit.indexOf('@@ -20')))
    expect(damageOf(patch)).toContain('cut-short')
  })

  test('after a file header', () => {
    expect(damageOf(patchOf(diff.slice(0, diff.indexOf('@@'))))).toEqual(['cut-short'])
  })

  test('between the halves of a context hunk', () => {
    const text = fixture('kettle.mail.txt')
    const patch = patchOf(text.slice(0, text.indexOf('--- 3,8')))
    expect([damageOf(patch), allUnknown(patch)]).toEqual([['cut-short'], true])
  })
})

test.each([
  ['too few', diff.replace(' It stops by itself.\n', '')],
  ['too many', diff.replace(' Unplug it.\n', ' Unplug it.\n+Drink.\n')],
])('%s lines for the counts: markers stay, and only that hunk loses its numbers', (_, text) => {
  const patch = patchOf(text)
  expect(damageOf(patch)).toEqual(['wrong-counts'])
  expect(diffLines(patch)).toEqual(
    text
      .split('\n')
      .slice(5, -1)
      .filter((line) => line[0] !== '@'),
  )
  expect(hunksOf(patch).filter(numbered)).toHaveLength(1)
})

test('stripped markup in a new file: fragments are not given a kind', () => {
  const patch = patchOf(
    lines('--- /dev/null', '+++ b/a.xml', '@@ -0,0 +1,9 @@', '+Use', '-f', 'here', '+.'),
  )
  expect([damageOf(patch), diffLines(patch)]).toEqual([
    ['wrong-counts'],
    ['+Use', '?-f', '?here', '+.'],
  ])
})

test('no markers: a plus in the text is no marker, and files stay unnamed', () => {
  const patch = patchOf(fixture('kettle.gitea.txt'))
  expect(patch.info).toMatchObject({
    number: '8.2.0042',
    author: 'Test Author',
    commit: 'c'.repeat(10),
  })
  expect([damageOf(patch), allUnknown(patch)]).toEqual([['no-markers', 'no-file-names'], true])
  expect(filesOf(patch).map((file) => [file.path, file.children.length])).toEqual([
    ['', 2],
    ['', 1],
  ])
  expect(diffLines(patch)).toContain('?+ means more water')
})

describe('no line ends', () => {
  const show = `commit ${'c'.repeat(40)}\nAuthor: Test Author <author@example.org>\nDate:   Thu Jan 2 09:00:00 2020 +0000\n\n`
  const formatPatch = `From ${'c'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: Test Author <author@example.org>\nDate: Thu, 2 Jan 2020 09:00:00 +0000\nSubject: [PATCH] `
  const message =
    'patch 8.2.0042: cold\n\nProblem: The kettle help is out of date.\nSolution: Add the bang. Warn about steam.\n'

  test.each([
    ['a mail', fixture('kettle.mail.txt')],
    ['a Mercurial export', fixture('kettle.hg.txt')],
    ['git show', show + message + diff],
    [
      'git format-patch',
      `${formatPatch}${message}---\n doc/kettle.txt | 3 ++-\n 1 file changed\n${diff}-- \n2.39.5\n`,
    ],
  ])('%s keeps its data, file names and ranges', (_, text) => {
    const patch = patchOf(oneLine(text))
    expect(patch.info).toMatchObject({
      number: '8.2.0042',
      problem: 'The kettle help is out of date.',
      solution: 'Add the bang. Warn about steam.',
      author: 'Test Author',
    })
    expect([damageOf(patch), allUnknown(patch)]).toEqual([['no-line-ends'], true])
    expect(filesOf(patch).map((file) => file.path)).toEqual(['doc/kettle.txt'])
    expect(hunksOf(patch).map((hunk) => [hunk.newStart, hunk.newCount])).toEqual([
      [3, 6],
      [20, 5],
    ])
    expect(diffLines(patch)[1]).toMatch(/Mind the steam\. Put the lid back\. Unplug it\.$/)
    expect(JSON.stringify(patch)).not.toContain('@example.org')
  })
})

describe('looksLikePatch', () => {
  test.each([
    'kettle.diff',
    'kettle.mail.txt',
    'kettle.hg.txt',
    'kettle.cgit.txt',
    'kettle.gitea.txt',
  ])('knows %s', (name) => expect(looksLikePatch(fixture(name))).toBe(true))

  test.each([
    ['a copy with no line ends', oneLine(fixture('kettle.mail.txt'))],
    ['a note above a diff', `Please fix *this* soon.\n\n${diff}`],
    [
      "a diff of a help file's modeline",
      `Note\n--- a/x\n+++ b/x\n@@ -1 +1,2 @@\n+a\n vim:ft=help:\n`,
    ],
    [
      'an encoded mail',
      `From: A\nSubject: B\nContent-Transfer-Encoding: base64\n\n${btoa(diff)}\n`,
    ],
  ])('knows %s', (_, text) => expect(looksLikePatch(text)).toBe(true))

  test.each([
    ['nothing', ''],
    ['a mail with no diff', 'From: A\nSubject: B\n\nHello\n'],
    ['a first-line tag', `*kettle.txt*\tBoil\n\n${diff}`],
    ['a later tag', `Kettle\n\nPATCHES\t\t*kettle-patches*\n${fixture('kettle.hg.txt')}`],
    ['an example', `Apply this: >\n${diff.replace(/^/gm, '\t')}`],
    ['an example on one line', `Apply this: >\n\t${oneLine(diff)}\n`],
    ['only a modeline', `Kettle\n\n${diff}\n vim:tw=78:ft=help:\n`],
  ])('is not misled by help with %s', (_, text) => expect(looksLikePatch(text)).toBe(false))
})

test('a text with no diff is reported', () => {
  const file = new VFile()
  parsePatch('Hello\n', file)
  expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['patch-no-diff'])
})

test('a patch past the limit is refused by name', () => {
  const file = new VFile({ path: 'big.patch' })
  expect(() => parsePatch('\n'.repeat(2_000_001), file)).toThrow(
    'Too large: the patch has 2000001 lines; the limit is 2000000. Split it.',
  )
  expect(file.messages[0].file).toBe('big.patch')
})
