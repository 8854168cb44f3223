import { describe, expect, test } from 'vitest'
import { parseHelp } from '../../src/help/index.ts'
import { outline } from './outline.ts'

const double = '='.repeat(78)
const single = '-'.repeat(78)

describe('headings', () => {
  test('nest by their kind', () => {
    expect(
      outline(
        double,
        '1. Tea\t\t*tea*',
        '',
        '1.1 Pots\t*pots*',
        '',
        'CLAY',
        '',
        'Lids ~',
        'Round.',
        '',
        'IRON',
        double,
        '2. Cake',
      ),
    ).toBe(
      'section[h2(1. Tea tea) section[h3(1.1 Pots pots) section[h4(CLAY) section[h5(Lids) p(Round.)]] ' +
        'section[h4(IRON)]]] section[h2(2. Cake)]',
    )
  })

  test.each([
    ['Title~', 'section[h2(Title)]'],
    ['Title ~', 'section[h2(Title)]'],
    ['A BIG CAT\t\t*cat*', 'section[h2(A BIG CAT cat)]'],
    ['✨ FEATURES    *f*', 'section[h2(✨ FEATURES f)]'],
    ['\t\t\t*above*\nTitle ~', 'section[h2(above Title)]'],
    ['Using a pot\t\t*pot*\n\nFill it.', 'section[h2(Using a pot pot) p(Fill it.)]'],
    ['Pots\n----\nFill it.', 'section[h2(Pots) p(Fill it.)]'],
    [`POTS\t*pots*\n${double}\n\nFill it.`, 'section[h2(POTS pots) p(Fill it.)]'],
    [`${double}\n*02.1*\tPots`, 'section[h2(02.1 Pots)]'],
    [`a\tb\n${single}\n*Q_p*\t\tPots`, 'pre(a       b) section[h2(Q_p Pots)]'],
    [`${double}\n2. Tea\n\n${double}\n2.1 Pots`, 'section[h2(2. Tea) section[h3(2.1 Pots)]]'],
    ['POTS\t*pots* {{{2', 'section[h2(POTS pots)]'],
    [
      `${single}  *pots*\nclay <https://example.org/clay>\niron <https://example.org/iron>`,
      'section[h2(pots) p(clay <https://example.org/clay> ⏎iron <https://example.org/iron>)]',
    ],
    [
      `POTS~\n\t\t*pots*\n${single}\nAll of them are kept in the cupboard.`,
      'section[h2(POTS pots) p(All of them are kept in the cupboard.)]',
    ],
    ['Same ~\n\nSame ~', 'section[h2(Same)] section[h2(Same)]'],
  ])('in %j', (text, expected) => {
    expect(outline(text)).toBe(expected)
  })

  test.each([
    'NOTE',
    'CTRL-X',

    '+---+ ~\n| a | ~\n+---+ ~',
    'a\tb\n------------\n- note',
    'char  code  name ~\nx     78    ex',
    `${single}\nAll of this is only a sentence between two rules.\n${single}`,
  ])('%j has none', (text) => {
    expect(outline(text)).not.toContain('section')
  })
})

describe('the top and the end of a file', () => {
  test("as in Vim's manual", () => {
    const text = [
      '*tea.txt*\tFor Vim version 9.1.  Last change: 2024 May 01',
      '',
      '\t\tVIM REFERENCE MANUAL\tby Nobody',
      '',
      'Making tea\t\t\t*tea*',
      '',
      ' vim:tw=78:ts=8:noet:',
    ].join('\n')
    expect(outline(text)).toBe(
      'p(tea.txt For Vim version 9.1.  Last change: 2024 May 01) p(VIM REFERENCE MANUAL by Nobody) h1(Making tea tea)',
    )
    expect(parseHelp(text).data?.help).toEqual({
      title: 'Making tea',
      version: '9.1',
      date: '2024 May 01',
      modeline: { tw: '78', ts: '8', noet: true },
    })
  })

  test.each([
    'For Vim バージョン 9.1.  Last change: 2024 May 01',
    'Pour Vim version 9.1.  Modifié : 01 mai 2024',
  ])('as in a translation: %s', (notes) => {
    const text = `*tea.txt*\t${notes}\n\n\t\tVIMマニュアル    by Nobody\n\nお茶\t\t*tea*\n`
    expect(outline(text)).toBe(`p(tea.txt ${notes}) p(VIMマニュアル by Nobody) h1(お茶 tea)`)
  })

  test('as in a plugin', () => {
    const text = '*tea.txt*  Brews tea   Last change: today\n'
    expect(outline(text)).toBe('h1(tea.txt  Brews tea) p(Last change: today)')
    expect(parseHelp(text).data?.help).toEqual({ title: 'Brews tea', date: 'today' })
  })

  test.each(['vim:ts=2', ' vim:isk=!-~,^*,^\\|:ts=2:', ' vim: set ts=2 :', '" vi:noet:tabstop=2:'])(
    'tabs follow %j',
    (line) => {
      expect(outline('a\tb\tc\td', line)).toBe('pre(a b c d)')
    },
  )

  test('a modeline behind some text is dropped, and the text stays', () => {
    expect(outline('a\tb', '', 'Made here.  vim:ts=2:noet:')).toBe('pre(a b) p(Made here.)')
  })

  test('a modeline leaves an open example, and a sentence about one stays', () => {
    expect(outline('>', '  a', '', ' vim:ts=8')).toBe('code(a)')
    expect(outline('vim: the editor')).toBe('p(vim: the editor)')
    expect(outline('Write vim:ts=2 there.')).toBe('p(Write vim:ts=2 there.)')
  })
})

test('a fold marker is data of its heading', () => {
  expect(parseHelp('POTS\t*pots* {{{2').children).toMatchObject([
    { children: [{ type: 'heading', data: { helpFoldMarker: '{{{2' } }] },
  ])
})

test('a remark above a rule ends its own text, and heads none', () => {
  const lines = ['Set the heat.', '', '(default: low)', single, '', 'Set the time.']
  expect(outline(...lines)).not.toMatch(/h\d/)
  expect(outline(...lines.with(2, 'Timing'))).toContain('h2(Timing)')
})

test.each([
  'MY `:POT` LEAKS! WHY?*tea-my-`:pot`-leaks!*',
  'THE `CUP_*` KEYS     *tea-`cup_*`-keys*',
])('a title whose tag is none to Vim is a heading: %s', (title) => {
  expect(outline('Tea is hot.', '', title, '', 'Let it cool.')).toMatch(/section\[h2\([MT]/)
})
