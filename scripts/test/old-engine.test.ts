import { expect, test } from 'vitest'
import { forOldEngine } from '../build/styles/old-engine.ts'

const rulesOf = (css) => /^@supports not selector\(:is\(a\)\)\{(.*)\}\n$/.exec(forOldEngine(css))[1]

test.each([
  ['.a :is(b,i)', '.a b,.a i'],
  ['.a:is(b,i):before', 'b.a:before,i.a:before'],
  ['a:is(a,b)', 'a:not(_)'],
  ['.a :is(.b>i)', '.a .b>i'],
  ['.a>:is(b+i)', '.a>b+i'],
  ['a:not(.b,.c)', 'a:not(.b):not(.c)'],
  ['a:not(.b.c)', 'a:not(.b):not(._),a:not(.c):not(._)'],
  ['a:not(:not(.b))', 'a.b'],
  ['a:has(b),i:not(pre *),u:not(:has(b)),.a>:is(b i),s', 's'],
])('%s becomes %s', (selector, plain) => {
  expect(rulesOf(`${selector}{top:0}`)).toBe(`${plain}{top:0}`)
})

test('every selector keeps its weight against the others', () => {
  expect(rulesOf('a:where(.b){top:0}i::after{top:1px}:is(u,.c){top:2px}')).toBe(
    'a.b:not(_){top:0}i:not(._):not(_)::after{top:1px}u:not(._):not(._),.c:not(._):not(_){top:2px}',
  )
})

test('the theme is left to the first sheet', () => {
  expect(rulesOf(':root{--a:1}@media print{a{top:0}}')).toBe('@media print{a{top:0}}')
})
