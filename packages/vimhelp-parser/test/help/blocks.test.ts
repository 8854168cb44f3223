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
    ['Japanese', 'お茶を\n\u3044れる。\n次に Vim\nを使う。', 'p(お茶をいれる。次に Vim\nを使う。)'],
    ['Chinese', '  这是中\n  文。', 'p(这是中文。)'],
  ])('%s', (_, text, expected) => {
    expect(outline(text)).toBe(expected)
  })
})

describe('columns are kept', () => {
  test.each([
    ['a\tb\ncc\td', 'a       b\ncc      d'],
    ['名前\t値\nab\tcd', '名前    値\nab      cd'],
    ['|abcdef|\tX', `abcdef${' '.repeat(10)}X`],
    ['|a| b  c\n|dd| e  f', 'a b  c\ndd e  f'],
    ['`x\t\tgo to mark x', '`x              go to mark x'],
    ['|#| box |#| `', '|#| box |#|'],
    ['+--+\n|a |\n+--+', '+--+\n|a |\n+--+'],
    [
      '- tea     : is in the pot\n- biscuit : is on the plate',
      '- tea     : is in the pot\n- biscuit : is on the plate',
    ],
    [
      'cupboards Where the cups are kept.\npots      Where it brews.',
      'cupboards Where the cups are kept.\npots      Where it brews.',
    ],
    ['-\tis cold\n+\tis hot', '-       is cold\n+       is hot'],
    ['+\tis hot\n-\tis cold as a cup can be', '+       is hot\n-       is cold as a cup can be'],
    [
      't     the first letter of it\n ea   the rest of the word\n   $  and then the end',
      't     the first letter of it\n ea   the rest of the word\n   $  and then the end',
    ],
    ['green\nblack\nwhite', 'green\nblack\nwhite'],
    [
      '|a| how to brew the tea\n|b| how to pour the tea',
      'a how to brew the tea\nb how to pour the tea',
    ],
    ['Steep:  Use a pot.\n Pour:  Use a cup.', 'Steep:  Use a pot.\n Pour:  Use a cup.'],
    ['1. Tea\t\t|tea|\n2. Cake\t\t|cake|', '1. Tea          tea\n2. Cake         cake'],
    ['KEY\tUSE ~\na\tadd\n\nb\tback', 'KEY     USE\na       add\n\nb       back'],
  ])('in %j', (text, expected) => {
    expect(outline(text)).toBe(`pre(${expected})`)
  })

  test('in a long cell below a wide one', () => {
    expect(outline('KEY\tUSE ~', 'a-long-key', `\t${full}`, '\thot.')).toMatch(
      /^pre\([^()]*hot\.\)$/,
    )
  })

  test('and two tables do not join across a modeline', () => {
    expect(outline('a\tb', 'vi:rl', 'c\td')).toBe('pre(a       b) pre(c       d)')
  })

  test('in a listing between two rules', () => {
    expect(outline('Run this:', '', '--------', 'BREW', '', 'pour', '--------')).toBe(
      'p(Run this:) pre(--------\nBREW\n\npour\n--------)',
    )
  })

  test('between two paragraphs with no empty line', () => {
    expect(outline('The cups:', '\ta\tsmall', '\tb\tbig', `${full}`, 'hot.')).toBe(
      `p(The cups:) pre(        a       small\n        b       big) p(${full}\nhot.)`,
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
    ['Notes: 1. Boil.\n       2. Pour.', 'note[p(Notes:) ol1[li[p(Boil.)] li[p(Pour.)]]]'],
  ])('%j', (text, expected) => {
    expect(outline(text)).toBe(expected)
  })
})
