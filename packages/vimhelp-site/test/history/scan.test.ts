import { structuredPatch } from 'diff'
import fc from 'fast-check'
import { parseDiff, scanHelpTags } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { blockChanges } from '../../src/history/scan/edit.ts'
import { outlineOfText } from '../../src/history/scan/outline.ts'
import { placeOf } from '../../src/history/scan/places.ts'
import { entry, rule, section } from './repositories.ts'

function revision(path, before, after) {
  const hunks = structuredPatch('', '', before, after, '', '', { context: 1 }).hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join('\n')}\n`,
  )
  const [file] = parseDiff(`--- a/${path}\n+++ b/${path}\n${hunks.join('')}`)
  if (!file) throw new Error('the texts do not differ')
  return { file, before: outlineOfText(before), after: outlineOfText(after) }
}

function placesOf(before, after) {
  const { file, ...sides } = revision('a.txt', before, after)
  return file.children.map((hunk) => placeOf(hunk, sides.before, sides.after))
}

test.each([
  ['tags above a signature', 'x\n\n\t*a* *b*\n\t*c*\nsig\ttext\n', [[2, ['a', 'b', 'c']]]],
  ['tags beneath a long signature', 'x\n\nsig({a})\n\t\t*a*\n\ttext\n', [[2, ['a']]]],
  ['a rule, a heading and its tag', `x\n${rule}\n1. Title\n\t\t*a*\n`, [[1, ['a']]]],
  ['a numbered heading without a tag', `x\n${rule}\n2.1 Title\n`, [[1, [' Title\t']]]],
  ['a column heading', 'x\n\nTitle ~\ntext\n', [[2, [' Title\t']]]],
  ['an underlined heading', 'x\n\nTitle\n-----\ntext\n', [[2, [' Title\t']]]],
  ['a table and sample output', 'x\n\na\tb\n-----\n\n\tout ~\n', []],
  ['an example', 'x >\n\t*a*\n<\t*b*\n', [[2, ['b']]]],
])('blocks: %s', (_, text, expected) => {
  const blocks = outlineOfText(text).blocks.slice(1)
  expect(blocks.map((block) => [block.start, block.names])).toEqual(expected)
})

test('the blocks hold exactly the tags that the parser finds', () => {
  const pieces = [
    '*a*',
    '*b*',
    ' ',
    '\t',
    '\n',
    '\n',
    ' >',
    '>vim',
    '<',
    'ABC',
    '----',
    ' ~',
    rule,
    '\r\n',
  ]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { size: 'medium' }), (parts) => {
      const text = parts.join('')
      const tags = outlineOfText(text).blocks.flatMap((block) => block.tags)
      expect(tags).toEqual(scanHelpTags(text).map(({ name }) => name))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('a hunk is named by its entry, not by an error number in it', () => {
  const text = `${section('Usage', 'usage')}${entry('coil')}\t\t*E1*\n\t\tOld.\n`
  expect(placesOf(text, text.replace('Old', 'New'))).toMatchObject([
    { title: 'coil()', tag: 'coil()' },
  ])
})

test('a heading without a tag links to the section above it', () => {
  const text = `${section('Usage', 'usage')}${entry('coil')}Limits ~\nOld.\n`
  expect(placesOf(text, text.replace('Old', 'New'))).toMatchObject([
    { title: 'Limits', tag: 'usage' },
  ])
})

test('a removed entry names its hunk', () => {
  expect(placesOf(entry('a') + entry('b'), entry('b'))[0]?.title).toBe('a()')
})

test('a hunk knows on each side whether it starts inside an example', () => {
  const body = `\n${'\tone\n'.repeat(6)}`
  const [, second] = placesOf(`Do:${body}\told\n`, `Do: >vim9${body}\tnew\n`)
  expect([second?.oldExample, second?.newExample]).toEqual([undefined, 'vim9'])
})

test('tags are added, removed and moved within their language', () => {
  const { tags, born } = blockChanges(
    [
      revision('a.txt', entry('stay') + entry('go') + entry('drop'), entry('stay')),
      revision('b.txt', entry('b'), entry('b') + entry('go') + entry('fresh')),
      revision('b.jax', entry('b'), entry('b') + entry('drop')),
    ],
    false,
  )
  expect(tags).toEqual({
    added: ['fresh()', 'drop()'],
    removed: ['drop()'],
    moved: [{ tag: 'go()', from: 'a.txt', to: 'b.txt' }],
  })
  expect(born).toEqual(['en fresh()', 'ja drop()'])
})

test('closing an example brings the tags beneath it to life', () => {
  const text = 'Do: >\n\tx\n\n\n\n\t*hidden*\n'
  const changes = blockChanges([revision('a.txt', text, text.replace('x\n', 'x\n<\n'))], false)
  expect(changes.tags.added).toEqual(['hidden'])
})

test('a repeated heading is told apart by its section, and followed when that is renamed', () => {
  const tool = (tag, how) => `${section('A tool', tag)}Installation ~\n${how}\n\n`
  const changesTo = (after) =>
    blockChanges([revision('a.txt', tool('one', 'Copy.') + tool('two', 'Unpack.'), after)], false)
  const key = (tag) => `a.txt\n Installation\t${tag}`
  expect(changesTo(tool('one', 'Copy.') + tool('two', 'Unzip.')).touched).toEqual([key('two')])
  const renamed = changesTo(tool('one', 'Copy.') + tool('three', 'Unpack.'))
  expect(renamed.rekeyed).toEqual([[key('two'), key('three')]])
  expect(renamed.touched).toEqual(['en three', 'en two'])
})
