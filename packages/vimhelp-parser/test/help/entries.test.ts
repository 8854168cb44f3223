import { expect, test } from 'vitest'
import { outline } from './outline.ts'

test.each([
  [
    'a function, with an error tag in its body',
    ['brew({tea})\t\t\t*brew()*', '\t\tBrews it.', '\t\t\t\t\t*E900*', '\t\tFails when cold.'],
    'function[sig(brew({tea}) brew()) p(Brews it.) tags(E900) p(Fails when cold.)]',
  ],
  [
    'a signature of two lines',
    ['\t\t\t\t*pour()*', 'pour({tea} [, {cup}', '\t\t\t[, {milk}]])', '\t\tPours it.'],
    'function[tags(pour()) sig(pour({tea} [, {cup} [, {milk}]])) p(Pours it.)]',
  ],
  [
    'an option with its default and scope',
    [
      "\t\t\t*'tea'* *'te'*",
      "'tea' 'te'\tstring\t(default: a,",
      '\t\t\t\t on Unix: b)',
      '\t\t\tglobal',
      '\tThe tea.',
    ],
    "option[tags('tea' 'te') sig('tea' 'te' string (default: a, ⏎on Unix: b)) sig(global) p(The tea.)]",
  ],
  [
    'several keys, with the body on the last line',
    ['q\t\tor\t\t*q*', '<Up>\t\t\tStirs the cup.', '\t\t\tTwice.'],
    'key[sig(q or q) sig(<Up>) p(Stirs the cup.) p(Twice.)]',
  ],
  [
    'tags behind the start of the body',
    [':tea\t\tMakes tea.\t\t*:tea*', ':cake\t\tMakes cake.\t\t*:cake*'],
    'command[sig(:tea :tea) p(Makes tea.)] command[sig(:cake :cake) p(Makes cake.)]',
  ],
  [
    'a tag line that names the next entry, not the last',
    ['\t\t\t*:a*', ':a\t\tOne.', '\t\t\t*:b*', ':b\t\tTwo.', '\t\t\t*after*', 'More text.'],
    'command[tags(:a) sig(:a) p(One.)] command[tags(:b) sig(:b) p(Two.)] tags(after) p(More text.)',
  ],
  [
    'tags that stand apart from the entry that they name',
    ['Intro.', '', '\t\t\t*:tea*', '', ':tea\t\tMakes tea.'],
    'p(Intro.) command[tags(:tea) sig(:tea) p(Makes tea.)]',
  ],
  [
    'an event',
    ['\t\t\t*TeaReady*', 'TeaReady\t\tWhen the tea is ready.'],
    'event[tags(TeaReady) sig(TeaReady) p(When the tea is ready.)]',
  ],
  [
    'an event of one word, after another event',
    [
      '\t\t\t*TeaReady*',
      'TeaReady\t\tWhen it is ready.',
      '\t\t\t*Spill*',
      'Spill\t\t\tWhen it spills.',
    ],
    'event[tags(TeaReady) sig(TeaReady) p(When it is ready.)] event[tags(Spill) sig(Spill) p(When it spills.)]',
  ],
  [
    'a long signature one space before its body',
    [
      '\t\t\t*:Pour*',
      ':Pour {tea} {to} Pours the tea into the cup, for as long as there is room in',
      '                 it.',
    ],
    'command[tags(:Pour) sig(:Pour {tea} {to}) p(Pours the tea into the cup, for as long as there is room in\nit.)]',
  ],
  [
    'a variable with two names and fields',
    [
      '                *g:tea*',
      'tea',
      'g:tea',
      '  Type: |Number|',
      '  Default: `0`',
      '',
      '  The tea.',
    ],
    'variable[tags(g:tea) sig(tea) sig(g:tea) p(Type: Number) p(Default: 0) p(The tea.)]',
  ],
  [
    'generated help, with examples opened in the first column',
    [
      'Pot.Fill({n})      *Pot.Fill()*',
      '  Fills it:',
      '>',
      '    Fill(1)',
      '<',
      '  Done.',
      '',
      'Pot.Drain()',
      '  Drains all of it.',
    ],
    'function[sig(Pot.Fill({n}) Pot.Fill()) p(Fills it:) code(Fill(1)) p(Done.)] function[sig(Pot.Drain()) p(Drains all of it.)]',
  ],
  [
    'a tag as the signature',
    ['Intro.', '', '*g:cups*', '  How many.'],
    'p(Intro.) variable[sig(g:cups) p(How many.)]',
  ],
  [
    'an error message',
    ['\t\t\t*E901*', '  No tea left ~', '', 'Buy more.', '', '\t\t\t*E902*', '  Cold ~'],
    'other[tags(E901) sig(No tea left) p(Buy more.)] other[tags(E902) sig(Cold)]',
  ],
  [
    'a record of the release notes',
    ['Patch 1.2.003', 'Problem:    The tea is', '            cold.', 'Solution:   Heat it.'],
    'other[sig(Patch 1.2.003) p(Problem: The tea is\ncold.) p(Solution: Heat it.)]',
  ],
  [
    'untagged terms, one with an example',
    [
      '\tcups\tHow many cups are set out on the table before any of the',
      '\t\tguests arrive.',
      '\tpot\tWhich pot: >',
      '\t\t\tPot big',
    ],
    'other[sig(cups) p(How many cups are set out on the table before any of the\nguests arrive.)] other[sig(pot) p(Which pot:) code(Pot big)]',
  ],
  [
    'no entry: short cells, each with its tag',
    ['t_a\tadd line\t*t_a*', 't_b\tbell\t*t_b*', 't_c\tclear\t*t_c*'],
    'table(t_a|add line t_a / t_b|bell t_b / t_c|clear t_c)',
  ],
  [
    'no entry: a sentence above a table',
    ['Serving tea to all of the guests:', '\tcup\ta\tb', '\tpot\tc\td'],
    'p(Serving tea to all of the guests:) table(cup|a|b / pot|c|d)',
  ],
  [
    'no entry: a tag above a table',
    ['\t\t\t*sizes*', 'a\tsmall cup', 'b\tbig cup'],
    'tags(sizes) table(a|small cup / b|big cup)',
  ],
  [
    'no entry: tagged rows of three columns',
    ['a\tb\tc\t*a*', 'd\t\te\t*d*'],
    'table(a|b|c a / d||e d)',
  ],
])('%s', (_, lines, expected) => {
  expect(outline(...lines)).toBe(expected)
})
