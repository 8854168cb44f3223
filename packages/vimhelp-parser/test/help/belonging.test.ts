/** A line stays with what it belongs to, and apart from what it only stands next to. */
import { expect, test } from 'vitest'
import { parseHelp } from '../../src/help/index.ts'
import { nodesOf } from './invariants.ts'
import { outline } from './outline.ts'

const rule = '='.repeat(78)
const steps = [
  'rinse the pot with "hot water" until it says "ready!"',
  'measure the leaves of the first tin into the warm basket',
  'pour the water over them while the kettle still sings',
  'wait three minutes',
]

test.each([
  [
    'steps below a colon',
    ['There is more to do:', ...steps.map((step) => `    ${step}`)],
    steps.join(') p('),
  ],
  [
    'steps below a colon in a cell',
    ['pot\tis brown', 'tea\ttakes work:', ...steps.map((step) => `\t  ${step}`), 'cup\tis white'],
    steps.join(' ⏎'),
  ],
  [
    'mappings without markers',
    ['Try these:', "    nnoremap <F2> 'this is for the first cup'", "    cnoremap T 'this is not'"],
    "pre(nnoremap <F2> 'this is for the first cup'\ncnoremap T 'this is not')",
  ],
  [
    'output amid a Japanese sentence',
    [
      'お茶:',
      '       やかんに水を入れてから火にかけ、しばらく待ってコマンドを実行すると',
      "         'The water is hot' OK",
      '       と表示される。',
    ],
    "実行すると) p('The water is hot' OK) p(と表示される。)",
  ],
  [
    'a tag that is a cell',
    [
      'a  *+pot*\tbrews',
      'b  *+cup*\tholds',
      'b  *+saucer-of-china*',
      '\t\tcatches',
      'a  *+tin*\tkeeps',
    ],
    'b|+saucer-of-china|catches / ',
  ],
  [
    'a tag below the term that it spells',
    [
      'boiling\t\tTrue while the water is on the fire.',
      '\t\t*boiling*',
      'cold\t\tTrue before that.',
    ],
    /boiling\)?\]? (?:\/ cold|other\[sig\(cold)/,
  ],
  ['a sentence about items', ['2. and 3. are the quick ways to brew.'], /^p\(2\. and 3\. /],
  ['the same in Japanese', ['2. と 3. の方法は速い。'], /^p\(2\. と 3\. /],
  [
    'an alert below a list',
    ['- a pot', '- a cup', '', '', '  [!WARNING] Both of them get hot.'],
    'li[p(a cup)]] warning[p([!WARNING] ',
  ],
  [
    'an alert in an item',
    ['- a pot', '- a cup', '', '  [!WARNING] This one gets very hot.'],
    'li[p(a cup) warning[p([!WARNING] ',
  ],
  [
    'footnotes below a list',
    [' - {Pots}{1}', ' - {Cups}{2}', '', '\t\t\t{1} https://example.org/pots'],
    'li[p({Cups}{2})]] p({1} ',
  ],
  [
    'a line that ends in an abbreviation',
    ['The shop sells pots, cups, saucers, spoons, tins, cosies, trays etc.', 'but no tea at all.'],
    'etc.\nbut no tea',
  ],
  [
    'a default with dots',
    [
      'Text.',
      '',
      '\t\t\t\t*g:teas*',
      'g:teas                         (default: {...})',
      '    The teas that you have.',
    ],
    'sig(g:teas   (default: {...})) p(The teas that you have.)',
  ],
  [
    'a padded operator',
    ['\tx == y\t\tas hot', '\tx >  y\t\thotter', '\tx >= y\t\tno colder', '\tx <  y\t\tcolder'],
    /^table\(x == y\|as hot \/ x > +y\|hotter /,
  ],
  [
    'capitals that are all of a section',
    ['Text.', '', rule, 'LICENCE\t\t*tea-licence*', '', 'ISC', '', rule, 'THANKS\t\t*tea-thanks*'],
    'h2(LICENCE tea-licence) p(ISC)]',
  ],
  [
    'tags in the middle of a sentence',
    [
      'Text.',
      '',
      'When it boils you can,',
      '',
      '\t\t\t*:Pour* *:Wait*',
      '',
      ' - pour it',
      ' - wait',
    ],
    'tags(:Pour :Wait) ul[',
  ],
])('%s', (_, lines, expected) => {
  expect(outline(...lines)).toMatch(expected)
})

test('examples that are alternatives have one indent', () => {
  const tree = parseHelp('Choose a tea: >\n\n\t:Brew green\n\n<\tor >\n\n\t:Brew black\n')
  const examples = nodesOf(tree).filter((node) => node.type === 'code')
  expect(examples.map(({ data }) => data?.helpIndent)).toEqual([undefined, undefined])
})
