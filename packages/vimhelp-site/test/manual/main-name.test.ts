import { parseHelp } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { anchorsOf, labelOf } from '../../src/manual/labels.ts'
import { mainName } from '../../src/manual/main-name.ts'

// The first tag is the most used.
test.each([
  [':d :de :delete :dl :dp', ':[range]d[elete] [x]', ':delete', ':delete'],
  [':s :su', ':[range]s[ubstitute]/{pattern}/', ':substitute', ':s'],
  [':j :jo :join', '', ':join', ':join'],
  ['tea-command :Tea', ':Tea {kind}', ':Tea', ':Tea'],
  ['tea-time brew()', 'brew({n})', 'brew()', 'brew()'],
  ["'nu' 'number' 'nonumber'", "'number' 'nu' boolean", "'number'", "'number'"],
  ['w <S-Right>', '<S-Right> or w', 'w', 'w'],
  ['word-deletion i_CTRL-R_CTRL-W', 'CTRL-R CTRL-W', 'i_CTRL-R_CTRL-W', 'i_CTRL-R_CTRL-W'],
  ['<F2> t_k2', 't_k2', '<F2>', '<F2>'],
  ['gstar', 'g*', 'g*', 'gstar'],
  ['mapleader <Leader>', '', 'mapleader', 'mapleader'],
])('%s under %j is called %s', (list, signatures, name, tag) => {
  const tags = list.split(' ')
  expect(mainName(tags, signatures, (one) => -tags.indexOf(one))).toEqual({ name, tag })
})

test('an outline spells a command out as its signature does', () => {
  const tree = parseHelp('\t\t\t*:d* *:delete* *:dp*\n:[range]d[elete] [x]\tDelete lines.\n')
  expect([...anchorsOf(tree)].map(([node, anchor]) => labelOf(node, anchor))).toEqual([':delete'])
})
