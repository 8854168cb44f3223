/** What the source does not plainly ask for is not done: lines, gaps and indents then stay. */
import type { Nodes } from 'mdast'
import { describe, expect, test } from 'vitest'
import { parseHelp } from '../../src/help/index.ts'
import { nodesOf } from './invariants.ts'
import { outline } from './outline.ts'

const full = 'The tea is poured from the big brown pot into each of the little cups standing'
const stopped = 'The tea is poured from the big brown pot into each of the little cups there.'
const japanese = `${'お茶は小さな急須でいれる'.repeat(3)}こと`

const blocksOf = (...lines: string[]): Nodes[] => parseHelp(lines.join('\n')).children
const typesOf = (...lines: string[]): string[] => blocksOf(...lines).map(({ type }) => type)

describe('joining', () => {
  test.each([
    [
      'a name after a sentence',
      stopped,
      '`sugar` is added to each of them, and then stirred with a',
    ],
    ['a sentence of one line', stopped, 'Defaults to two.'],
    ['a sentence with a link behind it', `${stopped.slice(9)} |kettle|`, 'Timers ring when it is'],
    ['a Japanese name after a sentence', `${japanese}。`, '`sugar` には砂糖の量を指定する。'],
    ['a short Japanese line', 'お茶の種類は三つ', '緑茶と紅茶と烏龍茶。'],
    ['a line that had room', '\tboil the water in the big kettle', `\t${full.slice(4, 72)}`],
    ['lines without words', `[${'HKEY\\TEA'.repeat(9)}]`, '@="brew the tea now"'],
  ])('a break stays before or after %s', (_, ...lines) => {
    const joined = nodesOf(parseHelp(lines.join('\n'))).filter(
      (node) =>
        node.type === 'paragraph' &&
        node.position?.start.line !== node.position?.end.line &&
        node.children.every(({ type }) => type !== 'break'),
    )
    expect(joined).toEqual([])
  })

  test.each([
    ['sentences that fill their lines', [stopped, full, 'there.']],
    ['a tab after an exclamation', [full, 'there!\tThis is how it is done in most of the houses.']],
    ['a link at the right', [full, 'on the tray.\t\t\t|tray|']],
    ['a Japanese word that is cut before a colon', [`${japanese}でき`, 'る:']],
  ])('one paragraph holds %s', (_, lines) => {
    expect(typesOf(...lines)).toEqual(['paragraph'])
  })

  test('a paragraph whose first line is set in is no part of the note above it', () => {
    const [note, paragraph] = blocksOf('Note: It is hot.', `   ${full.slice(0, -3)}`, 'there.')
    expect(note?.position?.end.line).toBe(1)
    expect(paragraph).toMatchObject({ type: 'paragraph', data: { helpApart: true } })
  })

  test('a tag that ends a line in mid-sentence is a word', () => {
    const tag = nodesOf(parseHelp(`${full.slice(0, 68)} the *tea*\nkettle is for.`)).find(
      ({ type }) => type === 'helpTag',
    )
    expect(tag?.data).toEqual({ helpWord: true })
  })
})

describe('cells', () => {
  test.each([
    [
      'a column that only some rows have',
      [
        'a\tadd the leaves to it     } before the',
        'b\tboil the water for it    } guests come',
        'c\tcarry the tray into the room and put it down on the table',
        'd\tdrink the tea while it is hot, and then pour some more of it',
        'e\tempty the pot when all of the guests have had enough of it',
      ],
    ],
    [
      'rows that are cut at different places',
      ['["pour", {cups}]', '["go",   {n}]', '["do",   {n}]'],
    ],
    [
      'a table with a drawn line in it',
      ['aa bb\tthe first cup', 'cc dd\tthe second cup', '^^^^^^^^ the saucer'],
    ],
  ])('Vim’s columns stay for %s', (_, lines) => {
    expect(typesOf(...lines)).toEqual(['helpPreformatted'])
  })

  test('a remark left of the last cell is about the table', () => {
    expect(outline('green tea\t\tis hot', 'black tea\t\tis strong', '    (both need water)')).toBe(
      'table(green tea|is hot / black tea|is strong) p((both need water))',
    )
  })

  test('terms with a remark beside them are all terms', () => {
    expect(
      outline(':brew\t\t\t\t|hot|', ':pour\t\t\t\t|cold|', '\t\t\tMakes the tea for all guests.'),
    ).toBe('command[sig(:brew   hot) sig(:pour   cold) p(Makes the tea for all guests.)]')
  })

  test('a bullet opens its cell in every row', () => {
    expect(
      outline('v2 May 1 * Warms the pot before', '\t   it is filled.', '\t * Adds a lid.'),
    ).toContain('li[p(Adds a lid.)]')
  })

  test('a name that overflows among rows is cut like them', () => {
    expect(
      outline('-a\tAdds the leaves', '', '-pour {cups} Pours the tea out', '', '-s\tStirs the tea'),
    ).toBe('table(-a|Adds the leaves / -pour {cups}|Pours the tea out / -s|Stirs the tea)')
  })
})

describe('nesting', () => {
  test('a table lies deeper than the text that the source sets in less', () => {
    const indents = blocksOf('Tea.', '', '\t\ta\tadd', '\t\tb\tboil', '', `\t${stopped}`).map(
      ({ data }) => data?.helpIndent ?? 0,
    )
    expect(indents).toEqual([0, 16, 8])
  })

  test('a paragraph keeps its hanging indent', () => {
    expect(blocksOf(full, '        there on the tray.')[0]?.data).toMatchObject({ helpHangs: true })
  })

  test('a signature without a tag is an entry among entries', () => {
    expect(outline('g:a = 1\t\t*g:a*', '', '    Adds.', '', 'g:b = 2', '', '    Boils.')).toBe(
      'variable[sig(g:a = 1 g:a) p(Adds.)] other[sig(g:b = 2) p(Boils.)]',
    )
  })
})

describe('headings', () => {
  const depths = (...lines: string[]): number[] =>
    nodesOf(parseHelp(lines.join('\n'))).flatMap((node) =>
      node.type === 'heading' ? node.depth : [],
    )

  test('a label below the name of a setting is none', () => {
    expect(depths('Tea.', '', '*g:cups*', '', 'How many.', '', 'Default:~', 'two')).toEqual([])
  })

  test('capitals without a tag lie below those with a tilde', () => {
    expect(
      depths('TEA\t\t*tea*', '', 'GREEN ~', '', 'SENCHA', '', 'MATCHA', '', 'BLACK ~'),
    ).toEqual([2, 3, 4, 4, 3])
  })

  test('a few words that stand apart above their text are one', () => {
    expect(depths(stopped, '', '', 'Brewing times', '', stopped)).toEqual([2])
    expect(depths(stopped, '', 'Brewing times', '', stopped)).toEqual([])
  })
})

test.each([
  ['Type "say \\"tea\\"" now.', ['say \\"tea\\"']],
  ['It is "green"|"black" here.', ['green', 'black']],
  ['Add "pour(?  See ":brew".', [':brew']],
])('the quotations of %s are whole', (text, values) => {
  const quoted = nodesOf(parseHelp(text)).flatMap((node) =>
    node.type === 'helpQuote' ? node.children.map((child) => 'value' in child && child.value) : [],
  )
  expect(quoted).toEqual(values)
})

describe('a cut at one space needs more than a word in the column', () => {
  test('an argument stays with its term', () => {
    expect(
      outline('stir\t\tStirs the tea.', '', 'setTeaPotNumber name', '\t\tNames the big pot.'),
    ).toContain('setTeaPotNumber name')
  })

  test('remarks in braces are no rows', () => {
    expect(typesOf('{Vi: has no tea at all}', '{Vi: has no milk either}')).not.toContain('table')
  })
})

test('an example that names the next item is no part of the one above', () => {
  const item = (name: string) => ['>', `\t${name}`, '<\tdefault= 1', '\t\tHow many there are.']
  expect(
    typesOf(...item('g:cups'), ...item('g:mugs')).filter((type) => type === 'code'),
  ).toHaveLength(2)
})

test('commands without markers stay monospace', () => {
  expect(typesOf('Do this:', '   highlight Normal ctermbg=Gray', '   set background=dark')).toEqual(
    ['paragraph', 'helpPreformatted'],
  )
})

test('a row whose first cell is empty stays in its table across an empty line', () => {
  const rows = ['a', 'b', 'c', 'd'].map((key) => `|${key}|\t\t${key}\t\tadds tea`)
  expect(typesOf(...rows, '', '\t\te to z\t\tnot used', '', ...rows)).toEqual(['table'])
})

test('a numbered title does not take the list below it', () => {
  const version = (n: number) => [`0.${n}\t2020-01-0${n}\t\t*tea-0.${n}*`, '\t- Adds a lid.', '']
  expect(
    outline('Tea.', '', ...version(1), ...version(2)).match(/li\[p\(Adds a lid/g),
  ).toHaveLength(2)
})

test('two dots lead from a link to its text as more do', () => {
  expect(outline('|tea| ........ Brews it', '|tea-kettle| .. Boils it')).toBe(
    'table(tea|Brews it / tea-kettle|Boils it)',
  )
})

test('a title may open with an emoji', () => {
  expect(outline('Tea.', '', '🍵 GREEN TEA', '', 'Hot.')).toContain('h2(🍵 GREEN TEA)')
})

test('quoted strokes are no drawing', () => {
  expect(typesOf("The default value is '─│─│┌┐┘└'.")).toEqual(['paragraph'])
})
