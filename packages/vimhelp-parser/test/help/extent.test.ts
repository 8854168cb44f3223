/** How far a sentence, a note, a row or an entry reaches. */
import { expect, test } from 'vitest'
import { inline, outline } from './outline.ts'

const rule = '-'.repeat(78)
const full = 'The kettle is filled with fresh water and is then left on the hot stove'

test.each([
  ['a colon within brackets', [`${full} (see:`, 'Boiling) for a while.'], /^p\(.*\nBoiling/],
  [
    'a sentence below an address',
    [`${full.slice(0, 50)} https://example.com/kettles`, 'Try it at home first.'],
    ') p(Try it',
  ],
  [
    'a last line with a link',
    [`${full} as in`, '$TEA/notes.txt and the rest.\t\t|tea|'],
    /^p\(.*\n.*tea\)$/,
  ],
  [
    'a command below a full line',
    [`${full} #12`, "    :echo pour('a', 'b') with care"],
    /#12\) \w+\(:echo/,
  ],
  ['a list in an item', [`- ${full} now`, '  - e.g. for an hour or so.'], 'ul[li[p(e.g.'],
  [
    'a note of two sentences',
    ['Note: It is hot.', 'Use a cloth for it.'],
    /^note\[p\(.*\) p\(Use.*\)\]$/,
  ],
  [
    'a list below a label',
    ['Notes:', '- It is hot.', '', '- It is wet.'],
    /li\[p\(It is wet\.\)\]\]\]$/,
  ],
  [
    'a field below a rule and a tag',
    ['Text.', '', rule, "\t\t*'TeaKind'*", 'Values: green or black', '', 'The tea.'],
    "h2('TeaKind') p(Values:",
  ],
  [
    'a default of two lines',
    [
      'Text.',
      '',
      '\t\t*g:cups*',
      'Default: 0 (in the day)',
      '         1 (at night)',
      '',
      'How many.',
    ],
    /variable\[sig\(g:cups\).*p\(How many\.\)\]$/,
  ],
  [
    'a type beside a tag',
    ['Text.', '', '*g:hot*  `boolean`  (default: `true`)', '  Whether it is hot.'],
    'variable[sig(g:hot  boolean',
  ],
  [
    'a type beside a name',
    ['Text.', '', '\t\t\t*g:kind*', 'g:kind\t\t  string', '\tthe kind of the tea.'],
    'sig(g:kind   string) p(the kind',
  ],
  [
    'a name with its type and default',
    ['\tkind (string | nil, default: nil)', '\t\tThe kind of tea.'],
    'sig(kind (string',
  ],
  [
    'numbers that are flush right',
    ['  1 - pours the tea', '  3 - pours it twice', ' 33 - pours all of it'],
    '/ 33|pours all of it)',
  ],
  [
    'a description beside a link',
    [
      'a\tAdds some tea to it,\t\t|a|',
      '\tand then more.',
      'b\tBrews all the tea.\t\t|b|',
      'c\tCools all the tea.\t\t|c|',
    ],
    'and then more.|a /',
  ],
  [
    'a leader with no title',
    ['Tea ··········· |tea|', ' ·············· |cake|', 'Pot ··········· |pot|'],
    '/ |cake /',
  ],
  [
    'tags where the rows have names',
    ['Text.', '', '*aa*   Cups', '*ia*', '*ab*   Pots', '*ib*', '*ac*   Lids'],
    'pre(aa   Cups',
  ],
  [
    'an example apart from its rows',
    ['0  Pour it', '1  Keep it', '', '>', '\tlet g:pour = 0'],
    /^table\(.*\) code\(/,
  ],
  [
    'the rest of a sentence below an example',
    ['\tTo get a cup like >', '\t  [_]', '<\ttype <C-a>b'],
    'p(type <C-a>b)',
  ],
  [
    'capitals with a colon',
    ['Text.', '', 'BREWING A NEW POT:', '', 'Boil it.'],
    'h2(BREWING A NEW POT:)',
  ],
  [
    'a Japanese word that looks like a label',
    [`${'お茶を入れる'.repeat(6)}技術詳`, '細: 湯を沸かす。'],
    '詳細: ',
  ],
  ['a sentence after "e.g."', [`${full} (e.g.`, '"copper").  Then it sings.'], /^p\(.*\n"copper/],
  ['a word before a colon', [`${full.slice(0, 60)}`, 'stoves: gas or coal.'], /^p\(.*\nstoves/],
  [
    'lines that open alike',
    [`Related topics: ${full.slice(0, 58)}ce`, 'Related pots: |iron| |clay|'],
    /(?:⏎|p\()Related pots/,
  ],
  ['a remark in braces', [`a\t${full}`, '\t{Vi: no kettle}', 'b\tPours it.'], '⏎{Vi: no kettle}'],
  [
    'examples that name the items below them',
    ['The keys. >', '    <C-C>a', '<\t- Adds tea. >', '    <C-C>b', '<\t- Brews it.'],
    'code(<C-C>a) ul[li[p(Adds tea.)]] code(<C-C>b) ul',
  ],
  [
    'an example below a list',
    ['  - Add the tea.', '  - Brew it.', '>lua', '  brew()'],
    ']] code(brew())',
  ],
  [
    'a command that reaches the last column',
    [
      '|a|\t:brew on\t\tswitch on the kettle',
      '|b|\t:brew off\t\tswitch off the kettle',
      '|c|\t:brew green leaves hot, on',
      '\t\t\t\tswitch it on for green tea',
    ],
    'hot, on|switch it on',
  ],
  [
    'a lead-in among bullets',
    [
      '- t_a\tadds the tea',
      '- t_b\tbrews the tea',
      'Already working, but slow:',
      '- t_c\tcools the tea',
    ],
    'p(Already working, but slow:)',
  ],
  ['a key that opens a Japanese sentence', ['- へのマッピングがある。'], /^p\(- /],
  ['stars with a bracket', ['*) Boil it', '*) Pour it'], 'ul[li[p(Boil it)] li[p(Pour it)]]'],
  ['bold in brackets', ['Add the milk **(optional)** and stir.'], 'milk (optional) and'],
  ['a link between keys', ['Type [count]|<Leader>|tp to pour.'], '[count]<Leader>tp'],
  [
    'a marked title that is set in',
    ['Text.', '', '   Pouring Tea~', '\t\t*pouring*', '', '   It flows.'],
    'p(Pouring Tea)',
  ],
  [
    'commands that only their tags name',
    ['Text.', '', '*:Boil*', '', '*:Pour* cups', '', '*:Stir*', '', '='.repeat(78), 'Thanks'],
    /sig\(:Boil\).*sig\(:Pour cups\).*sig\(:Stir\)\] section\[h2\(Thanks\)/,
  ],
  [
    'a function above flush text',
    ['Text.', '', 'pour()\t\t\t*tea.pour()*', '`pour` fills the cups.'],
    'function[sig(pour() tea.pour())',
  ],
  [
    'a command without a tag',
    [':po[ur] {cups}', '', '\tFills the cups.'],
    'command[sig(:po[ur] {cups}) p(Fills',
  ],
  [
    'statements that differ in a word',
    [
      'green-tea large pots will have `filetype=green-tea-large-pot`',
      'green-tea small pots will have `filetype=green-tea-small-pot`',
    ],
    /(?:⏎|p\()green-tea small/,
  ],
  [
    'an item that goes on at its bullet',
    ['- The kettle and the pot (`iron` and', '`clay`)'],
    /^ul\[li\[p\(.*\nclay\)\)\]\]$/,
  ],
  [
    'a class that a tag names below a rule',
    ['Text.', '', rule, '*tea.Pot*', 'Fields ~', '{lid} (`boolean`)'],
    'h2(tea.Pot) p(Fields)',
  ],
  [
    'a title apart from its rule and tag',
    ['Text.', '', rule, '\t\t*tea-use*', '', '1. Use ~', '', 'Pour.'],
    'section[h2(tea-use 1. Use) p(Pour.)]',
  ],
  ['capitals with a lone star', ['Text.', '', 'SEE ALSO\t\t\t*', '', 'Coffee.'], 'h2(SEE ALSO)'],
  [
    'a version above its changes',
    ['2.1.0\t06-Jun-2009', '- Added a lid.'],
    /^p\(2\.1\.0 +06-Jun-2009\) ul/,
  ],
  [
    'a sentence that leads in to rows',
    [
      "{flags} 'b', 'c', 'n', 's', 'w', 'x', 'y' and 'W' are all used here like with",
      '|brew()|.  Additionally:',
      "'r'\tRepeat it.",
      "'m'\tMore milk.",
    ],
    /^p\(.*\n.*Additionally:\) table/,
  ],
])('%s', (_name, lines, expected) => {
  expect(outline(...lines)).toMatch(expected)
})

test('code that runs over the end of a line is one node', () => {
  expect(inline(`${full} with \`heat =\n100\` and \`lid\` too.`)).toEqual([
    'inlineCode:heat = 100',
    'inlineCode:lid',
  ])
  expect(inline(`${full} \`on\` and\nthen \`off\` again.`)).toEqual([
    'inlineCode:on',
    'inlineCode:off',
  ])
})
