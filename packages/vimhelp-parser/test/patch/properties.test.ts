/** Set FUZZ_RUNS, and FUZZ_SEED, for a longer search. */

import { createTwoFilesPatch } from 'diff'
import fc from 'fast-check'
import { looksLikePatch, parsePatch } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { diffLines, filesOf, fixture, patchOf } from './helpers.ts'

const options = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 500),
}
const samples = ['diff', 'mail.txt', 'hg.txt', 'cgit.txt', 'gitea.txt'].map((name) =>
  fixture(`kettle.${name}`),
)
const pieces = [
  ...samples.flatMap((text) => text.split('\n')),
  ...[
    '@@@ -1,2 -1 +1,2 @@@',
    '++a',
    '\\ No newline',
    'Content-Transfer-Encoding: base64',
    '\x1b[1m@@',
  ],
  ...[
    'Content-Transfer-Encoding: quoted-printable',
    'Subject: =?x?b?=?=',
    'a=',
    '\uFEFF',
    '\r',
    '---',
  ],
  ...['1,2c1', '< a', '> b', 'Description: a', ' .', 'Origin: a', 'abc1234 a', '* abc1234 a'],
  ...['> @@ -1 +1 @@', 'changeset: 1:0123456789ab', `${'-'.repeat(72)}\nr1 | a | b | 9 lines`],
  ...['commit abc1234', 'Author: A', 'From a 00:00', 'diff --git "a/\\377" "b', '# Date 9 99999'],
]

const edit = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string()), { maxLength: 3 }),
)
const mangled = fc
  .tuple(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 6 }),
    fc.constantFrom('\n', '\n', '\r\n', ' '),
  )
  .map(([sample, edits, lineEnd]) => {
    const lines = sample.split('\n')
    for (const [at, count, added] of edits) lines.splice(at % (lines.length + 1), count, ...added)
    return lines.join(lineEnd)
  })

function misplaced(node, parent, text) {
  const { start, end } = node.position ?? {}
  const fits =
    start &&
    parent.start.offset <= start.offset &&
    start.offset <= end.offset &&
    end.offset <= parent.end.offset
  if (!fits) return [node]
  return (node.children ?? []).flatMap((child) => misplaced(child, node.position, text))
}

test('any text parses to a tree whose positions nest', () => {
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: mangled, weight: 9 }, fc.string({ unit: 'binary' })),
      (text) => {
        looksLikePatch(text)
        const tree = parsePatch(text)
        expect(
          misplaced(tree, { start: { offset: 0 }, end: { offset: text.length } }, text),
        ).toEqual([])
        expect(JSON.parse(JSON.stringify(tree))).toEqual(tree)
      },
    ),
    options,
  )
}, 600_000)

const line = fc.constantFrom(
  'a',
  'b',
  'c',
  '',
  ' d',
  '\te',
  '- item',
  '-- ',
  '-- x',
  '++ y',
  '@@ -1 +1 @@',
  '\\ z',
  'diff --git a b',
)
const pair = fc.tuple(
  fc.array(line, { maxLength: 25 }),
  fc.array(line, { maxLength: 25 }),
  fc.nat(3),
)
const diffOf = ([before, after, context]) => {
  const [old, fresh] = [before, after].map((lines) => lines.map((text) => `${text}\n`).join(''))
  return createTwoFilesPatch('a/x', 'b/x', old, fresh, undefined, undefined, { context })
}

test('each line of a sound diff is the line of the file that its number names', () => {
  fc.assert(
    fc.property(pair, ([before, after, context]) => {
      const text = diffOf([before, after, context])
      const patch = patchOf(text)
      expect(patch.damage).toEqual([])
      expect(diffLines(patch)).toEqual(
        text
          .split('\n')
          .slice(3, -1)
          .filter((row) => row[0] !== '@'),
      )
      for (const row of filesOf(patch).flatMap((file) =>
        file.children.flatMap((hunk) => hunk.children),
      )) {
        if (row.kind !== 'added') expect(before[row.oldLine - 1]).toBe(row.value)
        if (row.kind !== 'removed') expect(after[row.newLine - 1]).toBe(row.value)
      }
    }),
    options,
  )
}, 600_000)

test('a copy that lost its indentation never shows a context line as changed', () => {
  const prose = fc.array(fc.constantFrom('a', 'b', 'c', 'd', '', '\te', '- item'), {
    maxLength: 25,
  })
  fc.assert(
    fc.property(prose, prose, (before, after) => {
      const text = diffOf([before, after, 3])
      const truth = text.split('\n').filter((row) => row.trim() !== '')
      const copy = truth.map((row) => row.trimStart()).join('\n')
      for (const hunk of filesOf(patchOf(copy)).flatMap((file) => file.children)) {
        for (const { kind, position } of hunk.children) {
          const marker = { added: '+', removed: '-', context: ' ' }[kind]
          if (marker) expect(truth[position.start.line - 1][0]).toBe(marker)
        }
      }
    }),
    options,
  )
}, 600_000)
