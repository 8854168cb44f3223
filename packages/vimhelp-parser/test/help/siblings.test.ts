/** What is written alike gets one form. */
import { expect, test } from 'vitest'
import { outline } from './outline.ts'

const rule = '-'.repeat(78)

test.each([
  [
    'questions and answers',
    ['Q: Is it hot?', '', 'A: >', '\t:Feel', '<', 'Q: Why?', 'A: It boiled.'],
    'other[sig(Q:) p(Is it hot?)] other[sig(A:) code(:Feel)] other[sig(Q:) p(Why?)] other[sig(A:) p(It boiled.)]',
  ],
  [
    'lettered items',
    ['a) Boil it.', 'b) Pour it.', 'Then drink.'],
    'other[sig(a)) p(Boil it.)] other[sig(b)) p(Pour it.)] p(Then drink.)',
  ],
  ['one letter alone', ['a) Boil it.'], 'p(a) Boil it.)'],
  [
    'titles in small letters',
    ['Text.', '', 'steep\t\t*tea-steep*', '', 'It waits.'],
    'p(Text.) section[h2(steep tea-steep) p(It waits.)]',
  ],
  [
    'a sentence among titles',
    ['Text.', '', 'Boil\t\t*a*', '', 'Pour\t\t*b*', '', 'Drink it up.\t\t*c*'],
    'p(Text.) section[h2(Boil a)] section[h2(Pour b)] section[h2(Drink it up. c)]',
  ],
  [
    'settings below rules',
    ['Text.', '', rule, '\t\t*g:a*', '>', '  let a', '<', rule, '\t\t*g:b*', '>', '  let b'],
    'p(Text.) thematicBreak variable[sig(g:a) code(let a)] thematicBreak variable[sig(g:b) code(let b)]',
  ],
  [
    'a default beside a tag',
    ['Text.', '', '*g:cups*\t\tDefault: 0', '', '  How many.'],
    'p(Text.) variable[sig(g:cups   Default: 0) p(How many.)]',
  ],
  [
    'a class that only a tag names',
    ['Text.', '', '\t\t*tea.opts*', 'Fields~', '{a} `(string)` First'],
    'p(Text.) other[sig(tea.opts) p(Fields) parameter[sig({a} string) p(First)]]',
  ],
  [
    'several return values',
    ['  Returns: ~', '    (string)  Left', '    (string)  Right'],
    'p(Returns:) parameter[sig(string) p(Left)] parameter[sig(string) p(Right)]',
  ],
  [
    'values beside a parameter',
    ['  Args: ~', '    {hot}  0: cold', '           1: hot'],
    'p(Args:) parameter[sig({hot}) table(0:|cold / 1:|hot)]',
  ],
  [
    'an underlined title in a list',
    ['- Boiling', '  -------', '  Heat the water first.'],
    'ul[li[p(Boiling) p(Heat the water first.)]]',
  ],
  [
    'a table of pandoc with empty cells',
    ['  Cup    Full', '  ------ ----', '  small', '  large  yes'],
    'table([Cup|Full] small| / large|yes)',
  ],
  [
    'contents with a link on the next line',
    [
      'Cup\t\t\t\t|cup|',
      'Pot\t\t\t\t|pot|',
      'g:tea_long_name',
      '\t\t|g:a|',
      'g:tea_longer_name',
      '\t\t|g:b|',
    ],
    'table(Cup|cup / Pot|pot / g:tea_long_name|g:a / g:tea_longer_name|g:b)',
  ],
])('%s', (_, lines, expected) => {
  expect(outline(...lines)).toBe(expected)
})

test('marked names with bullets are labels, however little stands below them', () => {
  expect(outline('Thanks to:', '', '  - Ann Lee ~', '    Teapot:')).toBe(
    'p(Thanks to:) p(- Ann Lee) p(Teapot:)',
  )
})
