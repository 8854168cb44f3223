import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  hasColumns,
  hasHelpMarkup,
  reskimHelp,
  scanHelpContents,
  scanHelpIndexRows,
  skimHelp,
  skimHelpLine,
  skimHelpLines,
  startsInExample,
  withoutExampleMarkers,
  withoutOrnaments,
} from '../../src/skim/index.ts'

test('blocks start at headings and tags, and an example holds none', () => {
  const lines = ['Top', '='.repeat(78), '1. Tea\t*tea*', '', 'Do: >vim', '\t*no*', '<\t*pour()*']
  const skimmed = skimHelp(`${lines.join('\r\n')}\r\n`)
  expect(
    skimmed.blocks.map(({ start, end, heading, tags }) => [start, end, heading, tags]),
  ).toEqual([
    [0, 1, undefined, []],
    [1, 6, '1. Tea', ['tea']],
    [6, 7, undefined, ['pour()']],
  ])
  expect(skimmed.examples).toEqual([{ start: 5, last: 6, lang: 'vim' }])
  expect([...skimmed.swallowed]).toEqual(['no'])
  expect(skimHelpLines(lines.map(skimHelpLine))).toEqual(skimmed)
})

test('skimming around edits gives what skimming the whole does', () => {
  const texts = ['', '', '', '', '<', 'text', '\ttext', '\t*a*', 'sig *b*', 'Title ~', 'TITLE']
  const rare = ['Do: >', '\tdo >vim', '='.repeat(78), '-'.repeat(78), '----', '--- *c*']
  const line = fc.constantFrom(...texts, ...texts, ...rare).map(skimHelpLine)
  const piece = fc.record({
    kept: fc.array(line, { maxLength: 15 }),
    removed: fc.array(line, { maxLength: 3 }),
    added: fc.array(line, { maxLength: 3 }),
  })
  const property = fc.property(fc.array(piece, { maxLength: 4 }), fc.array(line), (pieces, end) => {
    let at = 0
    const edits = pieces.map(({ kept, removed, added }) => {
      at += kept.length + removed.length
      return { start: at - removed.length, end: at, lines: added }
    })
    const side = (name) =>
      skimHelpLines([...pieces.flatMap((one) => [...one.kept, ...one[name]]), ...end])
    expect(reskimHelp(side('removed'), edits)).toEqual(side('added'))
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('a row of contents knows its part and its group', () => {
  const text =
    'GUIDE: Read it.\nStart ~\n|a.txt|  first\n|b.txt|\n|-----| rule\nREST:\n|c|\tthird\n'
  expect(scanHelpContents(text)).toEqual([
    { tag: 'a.txt', title: 'first', part: 'GUIDE', group: 'Start' },
    { tag: 'c', title: 'third', part: 'REST' },
  ])
})

test('an index row is summed up by its last column', () => {
  const text = [
    '|dd|\t["x]dd\tdelete N\n\t\t\tlines, like |D|',
    "'list'\t\tshow tabs",
    'abs()\t\tNumber',
    '|one|\tleft text\t|two|\tright text',
    "'wrap'\t\tboolean *'wrap'*",
  ].join('\n')
  expect(scanHelpIndexRows(text).map(({ tag, summary }) => [tag, summary])).toEqual([
    ['dd', 'delete N lines, like D'],
    ["'list'", 'show tabs'],
    ['one', 'left text'],
  ])
})

test("an option's own head is no index row", () => {
  const rows = scanHelpIndexRows("'tea'\t\tnumber\t(default 3)\n'pot'\t\tsize of the pot\n")
  expect(rows.map(({ tag }) => tag)).toEqual(["'pot'"])
})

test('pieces of help are judged without their file', () => {
  expect(startsInExample(['\tcode', '', '< Text'])).toBe(true)
  expect(startsInExample(['\tDo: >', '\tcode', '<'])).toBe(false)
  expect(['<\tThen: >vim', 'a > b'].map(withoutExampleMarkers)).toEqual(['\tThen:', 'a > b'])
  expect(withoutOrnaments('Tea {{{2 ======')).toBe('Tea  ')
  expect(['key\tmeaning', 'Tea\t\t*tea*'].map(hasColumns)).toEqual([true, false])
  expect(['*tea*', 'See |tea|.', 'vim:ft=help:', 'a|b|c'].map(hasHelpMarkup)).toEqual([
    true,
    true,
    true,
    false,
  ])
})
