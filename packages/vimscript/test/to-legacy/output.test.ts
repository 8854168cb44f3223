import { describe, expect, test } from 'vitest'
import {
  type Converted,
  convertExample,
  convertToLegacy,
  convertVim9Example,
} from '../../src/index.ts'

const converted = (source: string): Converted => {
  const result = convertToLegacy(source, { mode: 'snippet' })
  return result.ok ? result : expect.fail(JSON.stringify(result.refusals))
}

test('a script reads as a person would write it', () => {
  const source = `" A kettle
vim9script

# How long it takes
const LIMIT = 0o10
def Minutes(cups: number, cold = true): number # at sea level
  var times = {
    one: 2,
  }
  times->extend({two: 3})
  return cold && cups > 1 ? times.two : LIMIT
enddef
command -nargs=1 Boil echo Minutes(str2nr(<q-args>))
`
  expect(convertToLegacy(source)).toMatchObject({
    code: `" A kettle

" How long it takes
let s:LIMIT = 010
function! s:Minutes(cups, cold = v:true) abort " at sea level
  let times = {
    \\ 'one': 2,
    \\ }
  call extend(times, {'two': 3})
  return a:cold && a:cups > 1 ? times.two : s:LIMIT
endfunction
command -nargs=1 Boil echo s:Minutes(str2nr(<q-args>))
`,
  })
})

test.each([
  ['echo name[1]', 'echo s:name[1]'],
  ['Pour(cups)', 'call s:Pour(s:cups)'],
  ['g:Pour(pot#size)', 'call g:Pour(g:pot#size)'],
  ['edit %%', 'edit #'],
  ['d.key = 1', 'let s:d.key = 1'],
  ['final l = [1]\nl += [2]', 'let s:l = [1]\nlet s:l += [2]'],
  ["put =['a']\n  ->join('|')", "put =['a'] ->join('\\|')"],
  ['defer ((n) => n)(1)', 'defer call(({n -> n}), [1])'],
  ['redir => g:out', 'redir => g:out'],
  ['var out: string\nredir => out', "let s:out = ''\nredir => s:out"],
  ['type Cups = list<number>\nvar all: Cups', 'let s:all = []'],
  ["echo typename(x) == 'string' ? 1 : 2", 'echo type(s:x) == v:t_string ? 1 : 2'],
  [
    'command -complete=custom,Teas -nargs=1 Tea echo 1',
    'command -complete=custom,s:Teas -nargs=1 Tea echo 1',
  ],
  ['nmap x <Cmd>vim9cmd g:x = 010<CR>', 'nmap x <Cmd>let g:x = 10<CR>'],
  ['abbrev a b|# short', 'abbrev a b| " short'],
  ['#!/usr/bin/env vim -S\necho 1', '#!/usr/bin/env vim -S\necho 1'],
  ["if !has('vim9script')\n  finish\nendif\nvim9script\ng:x = 1", 'let g:x = 1'],
  ['python3 << END\n# stays\nEND', 'python3 << END\n# stays\nEND'],
])('%j', (source, code) => {
  expect(converted(source).code).toBe(code)
})

test.each([
  ['execute command', 'assumed-script'],
  ["echo eval('1 + ' .. sum)", 'assumed-script'],
  ['echo x[0]', 'assumed-list'],
  ['var x: any = null_list', 'assumed-null'],
  ['s/a/b/', 'assumed-options'],
  ['silent! F()\ndef F()\nenddef', 'assumed-errors'],
  ['var pair = (1, 2)', 'assumed-version'],
  ['try | echo 1 | catch | endtry', 'assumed-catch'],
  ['defcompile', 'assumed-compiles'],
])('%j warns of what may differ', (source, id) => {
  expect(converted(source).notes.filter(({ warning }) => warning)).toMatchObject([{ line: 1, id }])
})

test('lines are paired with those that they came from', () => {
  expect(converted('vim9script\nvar x = [\n  1]').lines).toEqual([
    { vim9: [1], legacy: [] },
    { vim9: [2], legacy: [1] },
    { vim9: [3], legacy: [2] },
  ])
})

describe('an example of a manual', () => {
  test.each([
    ['twin', 'var n = 1', {}],
    ['twin', 'var n = 1', { after: 'Written like this you get an error:' }],
    ['alike', 'vim9script\necho 1', {}],
    ['template', 'var {name} = {value}', {}],
    ['template', 'def Half(n: number)', {}],
    ['refused', "import 'pot.vim'", {}],
    ['about-errors', 'echo inner  # Error!', {}],
    ['about-errors', "age = 'x'", { before: 'With the wrong type you get an\nerror:' }],
    ['about-errors', 'echo inner', { after: 'Then you get an error message.' }],
  ])('in Vim9 script is %s: %j', (kind, source, setting) => {
    expect(convertVim9Example(source, setting).kind).toBe(kind)
  })

  test('keeps the numbers of its lines', () => {
    expect(convertVim9Example(' 9  vim9script\n10  var n = 1')).toMatchObject({
      conversion: { code: '10  let s:n = 1' },
    })
  })

  test.each([
    ['typed', '" A step\n:edit #', {}],
    ['typed', ':call Pour(1)', { file: 'usr_40.txt' }],
    ['typed', ':let g:cups = 2', { before: 'To get two, you can type' }],
    ['twin', ':call Pour(1)', { file: 'builtin.txt' }],
    ['twin', ':let g:cups = 2', { file: 'usr_05.txt' }],
    ['twin', ':call Pour(1)', { file: 'usr_05.txt', before: 'Put this in your vimrc:' }],
    ['twin', 'edit #', {}],
  ])('in legacy script is %s: %j', (kind, source, setting) => {
    expect(convertExample(source, undefined, setting).kind).toBe(kind)
  })

  test.each([
    ['let paint_method = x', 'g:paint_method = x'],
    ["let paint_path = root . '/x'", "g:paint_path = root .. '/x'"],
    ["let paint_names += ['x']", "g:paint_names += ['x']"],
  ])('keeps a setting global: %j', (source, code) => {
    expect(convertExample(source)).toMatchObject({ conversion: { code } })
  })
})
