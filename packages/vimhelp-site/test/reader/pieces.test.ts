import fc from 'fast-check'
import { toHtml } from 'hast-util-to-html'
import { parseHelp } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { readableAccent } from '../../src/reader/accent.ts'
import { htmlOf } from '../../src/reader/html.ts'
import { linkPatches } from '../../src/reader/patch-links.ts'
import { previewsOf } from '../../src/reader/previews.ts'
import { shorten } from '../../src/reader/words.ts'

test('an accent changes only where it could not be read', () => {
  expect(readableAccent('#003399', 'light')).toBe('#003399')
  expect(readableAccent('#ffd700', 'dark')).toBe('#ffd700')
  expect(readableAccent('#ffffff', 'light')).toMatch(/^#(6.)\1\1$/)
  expect(readableAccent({ light: '#ffffff', dark: '#000000' }, 'dark')).toMatch(/^#(a.)\1\1$/)
})

test('the quick serialiser agrees with the library', () => {
  const value = fc.string({ unit: fc.constantFrom('a', '<', '>', '&', '"', ' ', '\n', 'é') })
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.record({ type: fc.constant('text'), value }),
      fc.record({
        type: fc.constant('element'),
        tagName: fc.constantFrom('a', 'pre', 'br', 'details'),
        properties: fc.record(
          {
            id: value,
            className: fc.subarray(['one', 't"wo']),
            tabIndex: fc.nat(1),
            hidden: fc.boolean(),
            title: fc.constant(undefined),
          },
          { requiredKeys: [] },
        ),
        children: fc.array(tie('node'), { maxLength: 3 }),
      }),
    ),
  }))
  const named = (html) =>
    html.replaceAll('&#x3C;', '&lt;').replaceAll('&#x26;', '&amp;').replaceAll('&#x22;', '&quot;')
  fc.assert(
    fc.property(node, (tree) => named(htmlOf([tree])) === named(toHtml(tree))),
    { seed: 1, numRuns: 500 },
  )
})

test('only whole patch numbers that the changelog knows become links', () => {
  const patchUrl = (number) => (number.startsWith('8') ? `changes/${number}.html` : undefined)
  const nodes = linkPatches('See 8.2.3913. Not 7.4.123, 1.8.2.391 or 8.2.39130.', patchUrl, '../')
  expect(htmlOf(nodes)).toBe(
    'See <a href="../changes/8.2.3913.html">8.2.3913</a>. Not 7.4.123, 1.8.2.391 or 8.2.39130.',
  )
})

test('a tag previews the entry, paragraph or table row that it names', () => {
  const text = `*a.txt*\tAbout tea

pour({cup})\t\t\t\t\t*pour()*
\t\tFill {cup} with tea.
\t\t\t\t\t\t\t*E1*
\t\tIt is an error if the cup is full.

${'='.repeat(78)}
Kinds

green\t2\t80\t\t
black\t4\t100\t*black*
white\t5\t70
`
  const previews = previewsOf({ path: 'a.txt', tree: parseHelp(text) })
  const of = (tag) => previews.find(({ tags }) => tags.includes(tag))
  expect(of('a.txt').title).toBe('About tea')
  expect(of('pour()').title).toEqual(['pour({cup})'])
  expect(of('pour()').blocks[0]).toBe('Fill {cup} with tea.')
  expect(of('E1')).toMatchObject({
    title: ['pour({cup})'],
    blocks: ['It is an error if the cup is full.'],
  })
  expect(of('black').blocks[0][0]).toMatch(/^black +4 +100/)
})

test('shortening cuts between words, and never inside a character', () => {
  expect(shorten('one two three', 9)).toBe('one two…')
  expect(shorten('🍵🍵🍵', 3)).toBe('🍵…')
})
