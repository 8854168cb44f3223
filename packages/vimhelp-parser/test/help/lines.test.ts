import { expect, test } from 'vitest'
import { displayWidth, type HelpLine, parseHelpLines } from '../../src/help/index.ts'
import { shown } from './outline.ts'

function view(...args: Parameters<typeof parseHelpLines>) {
  const lines = parseHelpLines(...args).children as HelpLine[]
  return lines.map((line) => `${line.kind}${line.lang ? `/${line.lang}` : ''}:${shown(line)}`)
}

test('each source line is one node, with its markers hidden', () => {
  expect(view('======\nTEA\t*t*\n\nDo |it|: >lua\n\tgo |x|\n<\tEnd ~\n vim:ts=4\n')).toEqual([
    'rule:======',
    'heading:TEA t',
    'text:',
    'text:Do it:',
    'example/lua:    go |x|',
    'heading:    End',
    'modeline: vim:ts=4',
  ])
})

test('a fragment can start inside an example and have its own tab stop', () => {
  expect(view('\t*a*\n<b', { example: { lang: 'vim' }, tabstop: 2 })).toEqual([
    'example/vim:  *a*',
    'text:b',
  ])
})

test.each([
  ['abc', 3],
  ['名前', 4],
  ['e\u0301', 1],
  ['🚀🛠', 4],
  ['a\tb', 9],
])('%j is %i columns wide', (text, width) => {
  expect(displayWidth(text)).toBe(width)
})
