import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createHelpLookup, parseHelpQuery } from '../../src/lookup/index.ts'

const tags = String.raw`help.txt :h x X % # & + s/\0 CTRL-W CTRL-W_v i_CTRL-N 'ts' 'tabstop' /\zs
  quote+ E492 abs() star gstar bar expr-barbar expr-==? ? [count] +tabs tabs-x xtab :tab {expr}
  CTRL-\_CTRL-N a1 a22`.split(/\s+/)
const lookup = createHelpLookup(tags)

describe('find', () => {
  test.each([
    ['^Wv', 'CTRL-W_v'],
    ['\x17v', 'CTRL-W_v'],
    ['i^n', 'i_CTRL-N'],
    ['ctrl-w', 'CTRL-W'],
    ['ctrl-\\_ctrl-n', 'CTRL-\\_CTRL-N'],
    ["'ts'", "'ts'"],
    ["('ts',", "'ts'"],
    ['\\zs', '/\\zs'],
    ['"+', 'quote+'],
    ['e492', 'E492'],
    ['abs({expr})', 'abs()'],
    ['{expr},', '{expr}'],
    ['`:tab`.', ':tab'],
    ['*', 'star'],
    ['g*', 'gstar'],
    ['|', 'bar'],
    ['expr-||', 'expr-barbar'],
    ['expr-==?', 'expr-==?'],
    ['?', '?'],
    ['[count]', '[count]'],
    ['t*op', "'tabstop'"],
    ['E4?2', 'E492'],
    ['a\\d\\{2}', 'a22'],
    ['a[2-9]', 'a22'],
    ['s/\\0', 's/\\0'],
    [':h', ':h'],
    [':h x', 'x'],
    ['  help X ', 'X'],
    ['|abs()|', 'abs()'],
    ['abs@en', 'abs()'],
    ['', 'help.txt'],
  ])('%j lands on %s', (query, tag) => {
    expect(lookup.find(query)[0]).toBe(tag)
  })

  test.each(['nothing', 'abs@ja', 'a\\(', 'a[9-0]', 'two words'])('%j finds nothing', (query) => {
    expect(lookup.find(query)).toEqual([])
  })

  test('short tags come first, a match inside a word last', () => {
    expect(lookup.find('tab')).toEqual([':tab', '+tabs', 'tabs-x', "'tabstop'", 'xtab'])
    expect(lookup.find('tab', 2)).toEqual([':tab', '+tabs'])
  })

  test('wildcards do not backtrack', () => {
    const long = createHelpLookup([`b${'a'.repeat(5000)}`])
    expect(long.find(`${'*a'.repeat(200)}*b`)).toEqual([])
  })

  test('any query gives distinct, known tags', () => {
    const syntax = fc.constantFrom(...'\\[]{}()^$*?.-,_%&<>=+:|~1azC🚀\ud800')
    const query = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: syntax }))
    fc.assert(
      fc.property(query, (text) => {
        const found = lookup.find(text)
        expect(tags.filter((tag) => found.includes(tag))).toHaveLength(found.length)
      }),
      { seed: 1, numRuns: 3000 },
    )
  })
})

test('follow takes the first keyword of a link, and nothing for none', () => {
  expect(lookup.follow('tabst')).toBe("'tabstop'")
  expect(lookup.follow('abs*x')).toBe('abs()')
  expect(lookup.follow('')).toBeUndefined()
  expect(lookup.follow('nothing')).toBeUndefined()
})

test('parseHelpQuery splits off the command and the language', () => {
  expect(parseHelpQuery(':help abs()@JA')).toEqual({ subject: 'abs()', language: 'ja' })
  expect(parseHelpQuery('x|echo 1')).toEqual({ subject: 'x' })
})
