import { expect, test } from 'vitest'
import { changedSpans } from '../../src/index.ts'

function changed(legacy: string, vim9: string) {
  const spans = changedSpans(legacy, vim9)
  return [
    spans.legacy.map((span) => legacy.slice(...span)),
    spans.vim9.map((span) => vim9.slice(...span)),
  ]
}

test('marks the words that differ', () => {
  expect(changed('let s:n = a:x . y', 'var n = x .. y')).toEqual([
    ['let s:', 'a:', '.'],
    ['var', '..'],
  ])
})

test('marks white space where nothing else changed', () => {
  expect(changed('x[1:2]', 'x[1 : 2]')[1]).toEqual([' ', ' '])
})

test('indentation and the colon of a typed command are no difference', () => {
  expect(changed(':  echo  1', 'echo 1')).toEqual([[], []])
})

test('the colon that a range needs is a difference', () => {
  expect(changed('%delete', ':%delete')).toEqual([[], [':']])
})

test('marks nothing in long texts that share nothing', () => {
  expect(changed('a,'.repeat(50_000), 'b;'.repeat(50_000))).toEqual([[], []])
})
