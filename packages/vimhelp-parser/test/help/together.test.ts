/** Things that belong together stay together, though an indent or a column says otherwise. */
import { describe, expect, test } from 'vitest'
import { parseHelp } from '../../src/help/index.ts'
import { nodesOf } from './invariants.ts'
import { inline, outline } from './outline.ts'

describe('brackets', () => {
  test('a signature takes the line that closes it', () => {
    expect(
      outline('Tea.', '', 'pour(\t\t*pour()*', '  {cup},', '  {size}', ')', '    Pours it.'),
    ).toBe('p(Tea.) function[sig(pour( pour() {cup}, {size} )) p(Pours it.)]')
  })

  test('unmarked code is one block from its opening bracket to its closing one', () => {
    expect(outline('Tea.', '', '{', '    "leaf" : "green tea"', '}')).toBe(
      'p(Tea.) pre({\n    "leaf" : "green tea"\n})',
    )
  })

  test('fold markers enclose prose', () => {
    expect(outline('Tea.', '', 'Terms {{{', '    You may drink all of it.', '}}}')).not.toContain(
      'pre(',
    )
  })

  test('one that closes after an example is not its output', () => {
    expect(outline('Cups (default: >', '    [1, 2]', '<   )')).toMatch(/ p\(\)\)$/)
  })
})

test("a topic's tag above a setting's leaves it an entry", () => {
  expect(outline('Tea.', '', '\t\t\t*tea-lids*', '*g:tea_lid*', 'Puts the lid on the pot.')).toBe(
    'p(Tea.) variable[tags(tea-lids) sig(g:tea_lid) p(Puts the lid on the pot.)]',
  )
})

test('a sentence in capitals runs on', () => {
  const lines = [
    'THIS TEA IS POURED BY THE OWNERS OF THE POT AND BY THEIR FRIENDS',
    '"AS IS" AND HOT.',
  ]
  expect(outline('Tea.', '', ...lines)).toBe(`p(Tea.) p(${lines.join('\n')})`)
})

test('a cell that misses its column by one stays in the table', () => {
  expect(
    outline(
      'green    Brew it briefly.',
      '',
      'black     Brew it long.',
      '',
      'white     Let it cool.',
    ),
  ).toBe('table(green|Brew it briefly. / black|Brew it long. / white|Let it cool.)')
})

test('an indent of one column makes no term of the line above', () => {
  expect(
    outline('Tea.', '', '`number`  (default: `2`)', ' The cups that are poured at once.'),
  ).not.toContain('sig(')
})

test('a header stays with rows whose first column has no title', () => {
  const rows = ['*hot*\t\tgreen\tgrassy', '*cold*\t\tblack\tmalty']
  expect(outline('Tea.', '', '- These are the kinds:', '\t\tName\tTaste ~', ...rows)).toContain(
    'table([|Name|Taste] hot|green|grassy / cold|black|malty)',
  )
})

test('a name with the line to itself stays among names with dashes', () => {
  const rows = [
    "'pour' - Pours the tea.",
    "'stir {spoon}'",
    '     Stirs it well.',
    "'sip {loudly?|quietly?|not_at_all?}' - Drinks it.",
  ]
  expect(outline('Tea.', '', ...rows)).toBe(
    "p(Tea.) other[sig('pour') p(Pours the tea.)] other[sig('stir {spoon}') p(Stirs it well.)] other[sig('sip {loudly?|quietly?|not_at_all?}') p(Drinks it.)]",
  )
})

test('a term that overflows by a little stays in its series', () => {
  const rows = [
    'a\t  Adds one more cup of tea to the tray.',
    '',
    "' ' (space)  A little room is left in each of the cups for some cold milk or",
    '\t  cream that is added later.',
  ]
  expect(outline(...rows)).toContain("/ ' ' (space)|A little room")
})

test('a sentence below items that have no full stop is not part of the last', () => {
  const item = (name: string) =>
    `- お茶をいれた結果がとても濃い緑色か薄い黄色になった場合は \`${name}\``
  expect(outline('お茶。', '', item('Green'), item('Yellow'), '紅茶と番茶は別に数える。')).toMatch(
    /Yellow\)\]\] p\(紅茶と番茶は別に数える。\)$/,
  )
})

test('advice below a table does not carry on a remark in its last cell', () => {
  const rows = [
    '=0 緑茶をいれる\t\t\t\t\t\t\t  (pot and cup)',
    '=1 紅茶をいれる\t\t\t\t\t\t\t  (pot, lid and cup)',
  ]
  expect(outline(...rows, '   tea が苦いときにはこの値を変えてください。')).toContain(
    '(pot, lid and cup)) p(tea',
  )
})

test('an error number that had no room stays with its sentence', () => {
  expect(outline('Tea.', '', 'The pot must not be empty.', '*E999*', '', 'Fill it.')).toBe(
    'p(Tea.) p(The pot must not be empty.\nE999) p(Fill it.)',
  )
})

test('a tag names an argument that takes a value', () => {
  expect(
    outline('Tea.', '', '\t\t*:brew-cups*', 'cups={count},...', '', 'How many to fill.'),
  ).toContain('sig(cups={count},...)')
})

test('a note that is set in goes on after its example', () => {
  const note = ['\tNote:', '\tIt is hot: >', '\t\tcall Blow()', '<', '\tThis cools the tea down.']
  expect(outline('Tea.', '', ...note)).toMatch(/p\(This cools the tea down\.\)\]$/)
})

test('a marked caption takes no row from the contents below it', () => {
  const rows = ['Green', 'Black', 'White'].map((name) => `\t${name} tea..........|${name}|`)
  expect(outline('Tea.', '', '\t\t(pick one of them)~', ...rows)).toContain(
    'table(Green tea|Green / Black',
  )
})

test('terms that a term leads in to stay set in under it', () => {
  const flags = ['\t    #\tAdds a lump of sugar.', '', '\t\tStir it.', '', '\t    +\tAdds milk.']
  const text = ['brew()\t*brew()*', '\tflags', '\t\tAny of these flags:', '', ...flags].join('\n')
  const entries = nodesOf(parseHelp(text)).filter(({ type }) => type === 'helpEntry')
  expect(entries.map(({ data }) => data?.helpIndent)).toEqual([undefined, undefined, 4, 4])
})

test.each(['@return string', 'or'])('%j keeps its own line', (line) => {
  expect(
    outline('Tea.', '', 'Gives the name of the tea that is in the pot at the moment', line),
  ).not.toMatch(/moment\s[@o]/)
})

test('code in backticks is not cut into cells', () => {
  expect(outline('Tea.', '', "  `let g:tea = 'green'`", "  `let g:tea = 'black'`")).not.toContain(
    '`',
  )
})

test('a type with its default is no table', () => {
  expect(
    outline('Tea.', '', '`number`   (default: `2`)', 'The cups that are poured at once.'),
  ).not.toContain('table(')
})

test('an optional argument is an argument', () => {
  expect(inline('Pours {cups?} of tea.')).toEqual(['helpArgument:{cups?}'])
})

test('a table with bars goes on past a line that has only the last one', () => {
  const rows = [
    '| Tea   | Use',
    '| ---   | ---',
    '| green | Brew it.',
    '        | Briefly.',
    '| black | Boil it.',
  ]
  expect(outline('Tea.', '', ...rows)).toBe(
    'p(Tea.) table([|Tea|Use] |green|Brew it. ⏎Briefly. / |black|Boil it.)',
  )
})

test('keys before a spaced colon are rows, wherever their words line up', () => {
  const rows = [
    '<C-G>, <Tab> : take green tea.',
    '<C-B> : pour in a cup.',
    '<C-W> : pour in a mug.',
  ]
  expect(outline('Tea.', '', ...rows)).toBe(
    'p(Tea.) table(<C-G>, <Tab> :|take green tea. / <C-B> :|pour in a cup. / <C-W> :|pour in a mug.)',
  )
})
