import { describe, expect, test } from 'vitest'
import { outline } from './outline.ts'

const full = 'The kettle is filled with fresh water and is left on the stove until it is'

describe('prose', () => {
  test.each([
    ['a forced break', `${full}\nboiling.`, `p(${full}\nboiling.)`],
    ['indented text', `\t${full}\n\tboiling.`, `p(${full}\nboiling.)`],
    ['an indented first line', `   ${full}\nboiling.`, `p(${full}\nboiling.)`],
    ['a chosen break', 'Boil it.\nPour it.', 'p(Boil it.) p(Pour it.)'],
    ['a tag in a sentence', `${full}\n\t\t\t*E1*\nboiling.`, `p(${full}\nE1\nboiling.)`],
    ['a number that wraps', 'It was\n3. Then', 'p(It was\n3. Then)'],
    [
      'Japanese',
      'お茶を\n\u3044れる。\n次に Vim\nを使う。',
      'p(お茶をいれる。) p(次に Vim\nを使う。)',
    ],
    [
      'a short Japanese line',
      'お茶の種類\n緑茶は小さな急須でゆっくりといれる。',
      'p(お茶の種類) p(緑茶は小さな急須でゆっくりといれる。)',
    ],
    ['a word broken at its hyphen', `${full} tea-\nbrewing.`, `p(${full} tea-brewing.)`],
    ['a hyphen that waits', `${full} pre-\nand post-war.`, `p(${full} pre-\nand post-war.)`],
    ['a marker that no example follows', `${full} >log\nand more.`, `p(${full} >log\nand more.)`],
    [
      'quoted spaces',
      `${full}\n":Brew   Green " or "%d  %u".`,
      `p(${full}\n":Brew   Green " or "%d  %u".)`,
    ],
    [
      'a URL on its own line',
      `${full}\nhttps://example.org/tea\nand so on.`,
      `p(${full} ⏎https://example.org/tea ⏎and so on.)`,
    ],
    ['Chinese', `  ${'这是'.repeat(18)}中\n  文。`, `p(${'这是'.repeat(18)}中文。)`],
  ])('%s', (_, text, expected) => {
    expect(outline(text)).toBe(expected)
  })
})

describe('columns are kept', () => {
  test.each([
    ['|abcdef|\tX', `abcdef${' '.repeat(10)}X`],
    ['|#| box |#| `', '|#| box |#|'],
    ['+--+\n|a |\n+--+', '+--+\n|a |\n+--+'],
    ['\t\t+--+\n\n\t\t  +--+', '+--+\n\n  +--+'],
    ['   ___\n  |_ _|\n   |_|', ' ___\n|_ _|\n |_|'],
    ['tea ::=\tleaf\n    or\tbag', 'tea ::= leaf\n    or  bag'],
    ['abcdefgh\nab    gh\nabcdefgh', 'abcdefgh\nab    gh\nabcdefgh'],
    ['cup\tpot\n ^\t ^', 'cup     pot\n ^       ^'],
  ])('in %j', (text, expected) => {
    expect(outline(text)).toBe(`pre(${expected})`)
  })

  test('and two blocks do not join across a modeline', () => {
    expect(outline('a\tb', 'vi:rl', 'c\td')).toBe('pre(a       b) pre(c       d)')
  })

  test('in a listing between two rules', () => {
    expect(outline('Run this:', '', '--------', 'BREW', '', 'pour', '--------')).toBe(
      'p(Run this:) pre(--------\nBREW\n\npour\n--------)',
    )
  })
})

describe('lists', () => {
  test.each([
    ['1. one\n\n2. two', 'ol1[li[p(one)] li[p(two)]]'],
    ['3. three\n7. seven', 'ol3[li[p(three)]] ol7[li[p(seven)]]'],
    ['- a\n  - b\n- c', 'ul[li[p(a) ul[li[p(b)]]] li[p(c)]]'],
    [`- ${full}\n  hot.`, `ul[li[p(${full}\nhot.)]]`],
    [`- ${full}\nhot.`, `ul[li[p(${full}\nhot.)]]`],
    [
      '1. Boil\t\t*boil*\n\tFill it.\n\n2. Warm\n\tSwirl it.',
      'ol1[li[p(Boil boil) p(Fill it.)] li[p(Warm) p(Swirl it.)]]',
    ],
    ['-\tone cup\n-\ttwo cups', 'ul[li[p(one cup)] li[p(two cups)]]'],
    ['+ quick\n- loud', 'ul[li[p(+ quick)] li[p(- loud)]]'],
  ])('%j', (text, expected) => {
    expect(outline(text)).toBe(expected)
  })
})

describe('notes', () => {
  test.each([
    [`Note: ${full}\n      hot.\nPour it.`, `note[p(Note: ${full}\nhot.)] p(Pour it.)`],
    ['\tNote:\n\tIt is hot.\n\nPour it.', 'note[p(Note:) p(It is hot.)] p(Pour it.)'],
    [
      'Note:\nIt is hot.\nNote:\nIt is wet.',
      'note[p(Note:) p(It is hot.)] note[p(Note:) p(It is wet.)]',
    ],
    ['WARNING: Do this: >\n\trun', 'warning[p(WARNING: Do this:) code(run)]'],
    [
      '\tNOTE: Load it with >\n\t\tgo\n<\tin your file.\nk\tPours a cup.',
      'note[p(NOTE: Load it with) code(go) p(in your file.)] table(k|Pours a cup.)',
    ],
    ['Notes: 1. Boil.\n       2. Pour.', 'note[p(Notes:) ol1[li[p(Boil.)] li[p(Pour.)]]]'],
  ])('%j', (text, expected) => {
    expect(outline(text)).toBe(expected)
  })
})
