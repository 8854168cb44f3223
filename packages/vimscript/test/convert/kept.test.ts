import { describe, expect, test } from 'vitest'
import { convertToVim9 } from '../../src/index.ts'
import { converted, inBoth } from './both.ts'

test('a kept function has a comment and a fault at its line, and the rest converts', () => {
  const { code, kept, functions, lines } = converted(
    "function! s:a(x) abort\n  return {a:x}_b . 'c'\nendfunction\nfunction! s:d() abort\n  call s:a(1)\nendfunction\n",
  )
  expect(code).toBe(`vim9script noclear

# Legacy script: Vim9 script has no curly-brace names. Use a dictionary.
legacy function! s:A(x) abort
  return {a:x}_b .. 'c'
endfunction
def D()
  A(1)
enddef
`)
  expect(kept).toMatchObject([{ line: 2, tag: 'curly-braces-names' }])
  expect(functions).toEqual({ defined: 2, compiled: 1 })
  expect(lines).toContainEqual({ legacy: [2], vim9: [5] })
})

test('a lower-case autoload function becomes a def, and keeps its name', () => {
  const library = `let s:add = 10
function! lib#add(a, b = 1, ...) abort
  return s:add + a:a + a:b + a:0
endfunction
function! lib#nothing() abort
endfunction
function! lib#Twice(a) abort
  return lib#add(a:a, a:a)
endfunction`
  expect(converted(library).functions).toEqual({ defined: 3, compiled: 3 })
  const probe =
    "call Record('r', [string([lib#add('1'), lib#add(1, 2, 3), lib#nothing(), lib#Twice(2)])])"
  expect(inBoth({ 'autoload/lib.vim': library }, probe)).toEqual(Array(2).fill(['[12, 14, 0, 14]']))
})

test('sourced again, a script still has what its guards skip', () => {
  const script = `if !exists('s:runs')
  let s:runs = 0
endif
let s:runs += 1
if !exists('*Runs')
  let s:unit = ' runs'
  function s:count() abort
    return s:runs . s:unit
  endfunction
  function Runs() abort
    return s:count()
  endfunction
endif`
  const probe = "source a.vim\nsource a.vim\ncall Record('r', [Runs()])"
  expect(inBoth({ 'a.vim': script }, probe)).toEqual([['2 runs'], ['2 runs']])
})

test('a function that is called silently still goes on after an error', () => {
  const script =
    'function s:try() abort\nlet g:a = g:missing\nlet g:after = "on"\nendfunction\nsilent! call s:try()'
  expect(inBoth({ 'a.vim': script }, "source a.vim\ncall Record('r', [g:after])")).toEqual([
    ['on'],
    ['on'],
  ])
})

test.each([
  [String.raw`let r = a:code != '' ? '\=submatch(1) . a:code' : ''`, 'r'],
  [String.raw`let r = a:code != '' ? '\=submatch(1) . "X"' : ''`, 'r'],
  ['', String.raw`a:code != '' ? '\=submatch(1) . a:code' : ''`],
  ["let {'r'} = g:replacement", 'r'],
])('a replacement that is an expression only at run time: %s %s', (line, replacement) => {
  const script = String.raw`function F(code) abort
  ${line}
  return substitute('a%', '\(a\)%', ${replacement}, '')
endfunction`
  const probe = String.raw`let g:replacement = '\=submatch(1) . "X"'
    source a.vim
    call Record('r', [F('X')])`
  expect(inBoth({ 'a.vim': script }, probe)).toEqual([['aX'], ['aX']])
})

test('a key from outside may be v:null or v:true, and is a warning outside a plugin', () => {
  const body = `(d, k) abort
  return [has_key(a:d, a:k), get({'v:null': 2}, a:k), remove({'v:null': 3, 'v:true': 4}, a:k)]
endfunction`
  const probe = "call Record('r', [string(lib#Has({}, v:null) + lib#Has({'v:true': 0}, v:true))])"
  expect(inBoth({ 'autoload/lib.vim': `function lib#Has${body}` }, probe)).toEqual(
    Array(2).fill(['[0, 2, 3, 1, 0, 4]']),
  )
  expect(converted(`function Has${body}`).notes).toContainEqual(
    expect.objectContaining({ line: 2, id: 'assumed-string', warning: true }),
  )
})

test('variables that are set through names in strings', () => {
  const script = `let s:settings = {'tea': ['s:cups', 2]}
function! s:read() abort
  for setting in values(s:settings)
    let {setting[0]} = setting[1]
  endfor
  let s:{'po'}ts = exists('s:cups')
endfunction
call s:read()
let g:sum = s:cups + s:pots`
  expect(inBoth({ 'a.vim': script }, "source a.vim\ncall Record('r', [g:sum])")).toEqual([
    ['3'],
    ['3'],
  ])
})

test('with keepNames, a test can call a private function by its old name', () => {
  const probe =
    "source a.vim\ncall Record('r', [call('<SNR>' . getscriptinfo()[-1].sid . '_tea', [])])"
  const files = { 'a.vim': "function s:tea() abort\nreturn 'tea'\nendfunction" }
  expect(inBoth(files, probe, { keepNames: true })).toEqual([['tea'], ['tea']])
})

test('with keepNames, a test can replace an autoload function and restore it', () => {
  const files = {
    'autoload/lib.vim':
      "function! lib#Get()\nreturn 'real'\nendfunction\nfunction! lib#Use()\nreturn lib#Get()\nendfunction",
  }
  const probe = `let g:r = [lib#Use()]
    call writefile(['function! lib#Get()', 'return "mock"', 'endfunction'], 'lib.vim')
    source lib.vim
    call add(g:r, lib#Use())
    runtime autoload/lib.vim
    call Record('r', g:r + [lib#Use()])`
  expect(inBoth(files, probe, { keepNames: true })).toEqual(Array(2).fill(['real', 'mock', 'real']))
})

test('an autoload name outside an autoload folder is not exported', () => {
  const files = { 'lib.vim': "function lib#Get()\nreturn 'tea'\nendfunction" }
  const probe = "source lib.vim\ncall Record('r', [lib#Get()])"
  expect(inBoth(files, probe, { path: 'linters/lib.vim' })).toEqual([['tea'], ['tea']])
})

describe('a script that opens itself to others keeps its names unasked', () => {
  const tea = "function s:tea() abort\nreturn 'tea'\nendfunction\n"
  const probe =
    "source a.vim\ncall Record('r', [call('<SNR>' . getscriptinfo()[-1].sid . '_tea', [])])"
  test.each([
    ['by its number', `${tea}function s:_vital_depends()\nendfunction`, undefined],
    ['by its listing', `${tea}let g:own = '<SNR>\\d\\+_t'`, undefined],
    ['by its folder', tea, 'autoload/vital/__tea__/Pot.vim'],
  ])('%s', (_, script, path) => {
    expect(inBoth({ 'a.vim': script }, probe, { path })).toEqual([['tea'], ['tea']])
  })
})

describe('as seen from another script', () => {
  test.each([
    [
      'a command does not read on into the next line',
      "if 0 | finish | endif\ncommand! Tea call setline(1, ['a', 'b'])",
      "source a.vim\nTea\n%delete\nlet g:r = line('$')",
      '1',
    ],
    [
      'a script goes on after a variable that it expects may be missing',
      "if exists('b:tea')\nfinish\nendif\nlet pot = b:tea\nif pot == 1\nendif\nunlet b:tea\nlet g:r = 'on'",
      'source a.vim',
      'on',
    ],
    [
      'redirections end in lower case, in branches and outside functions',
      `function s:lower() abort
redir => one
silent echon 'a'
redir end
return one
endfunction
function s:branches(n) abort
redir => two
silent echon 'b'
if a:n
redir END
else
redir END
endif
return two
endfunction
redir => s:three
silent echon 'c'
redir END
let g:r = s:lower() . s:branches(0) . s:three . exists('s:three')`,
      'source a.vim',
      'abc1',
    ],
    [
      'a function in a skipped branch is not exported',
      'if 0\nfunction lib#Old()\nendfunction\nendif\nfunction lib#New()\nreturn 2\nendfunction',
      "call rename('a.vim', 'autoload/lib.vim')\nlet g:r = lib#New()",
      '2',
    ],
    [
      'a helper avoids the old name of a function',
      'function s:start() abort\nendfunction\nfunction Cut(x) abort\nreturn a:x[-2:]\nendfunction',
      "source a.vim\nlet g:r = Cut('tea')",
      'ea',
    ],
  ])('%s', (name, script, probe, wanted) => {
    const options = { keepNames: name.includes('old name') }
    const results = inBoth({ 'a.vim': script }, `${probe}\ncall Record('r', [g:r . ''])`, options)
    expect(results).toEqual([[wanted], [wanted]])
  })
})

test('strict reports the faults of every stage at once', () => {
  const source = `function! a#low(x) range
  let y_{a:x} = 1
  echo keys(l:)
  echo eval(a:x)
  let z = a:firstline
endfunction
function! s:d.f()
  return self
endfunction
function! a#lower()
endfunction
python3 print(1)`
  const conversion = convertToVim9(source, { strict: true })
  expect(conversion.ok || conversion.refusals.map(({ line }) => line)).toEqual([
    1, 2, 3, 4, 7, 10, 12,
  ])
})

describe('what is no script at all is refused', () => {
  test.each([
    ['let a = (1', 'expression-syntax'],
    ['frobnicate it', 'E492'],
    ['if 1', 'expression-commands'],
    ['function F()', 'expression-commands'],
    ['vim9script', 'vim9-mix'],
    ['scriptversion 2', ':scriptversion'],
  ])('%j', (source, tag) => {
    expect(convertToVim9(source)).toMatchObject({ ok: false, refusals: [{ line: 1, tag }] })
  })
})

describe('what may still differ is a warning at its line', () => {
  test.each([
    ['function F() abort\ns/x/y/\nreturn 1\nendfunction', 'pattern-options'],
    ["function F() abort\nexecute '%s/x/y/'\nreturn 1\nendfunction", 'pattern-options'],
    ['function F(c) range\nexecute a:c\nendfunction', 'unseen-script'],
    ['function F(p) abort\nreturn line(a:p)\nendfunction', 'assumed-position'],
    ['function F(n) abort\nreturn getwinvar(0, a:n)\nendfunction', 'assumed-variable'],
    ["if exists('b:tea') | finish | endif\ncolorscheme tea", 'stops'],
    ['set number\nlet s:pot = tea#begin()', 'stops'],
    ['function F(f) abort\nreturn a:f(1, 2)\nendfunction', 'strict-lambda'],
    ['function F(d) abort\nreturn a:d.f(1, 2)\nendfunction', 'strict-lambda'],
    ['function F(f) abort\nreturn call(a:f, g:args)\nendfunction', 'strict-lambda'],
    ['function F(f) range\nreturn map([1], a:f)\nendfunction', 'strict-lambda'],
    ["function F(d) range\nreturn a:d['f'](1, 2)\nendfunction", 'strict-lambda'],
    ["function F() dict\nexe 's/a/\\=call(g:F, [1, 2])/'\nendfunction", 'strict-lambda'],
  ])('%j', (source, id) => {
    expect(converted(source).notes).toContainEqual(
      expect.objectContaining({ line: 2, id, warning: true }),
    )
  })
})

test.each([
  ['if &t_Co > 2\nendif', 'if str2nr(&t_Co) > 2\nendif'],
  ["if executable('ag')\nendif", "if executable('ag')\nendif"],
  ['command! -bang Qa qall<bang>', 'command! -bang Qa qall<bang>'],
  ["silent! Plug 'a/b' \" why", "silent! legacy Plug 'a/b' \" why"],
  ['let g:yes = !0', 'g:yes = 1'],
])('%j converts whole, with no helper', (source, code) => {
  expect(converted(source, { strict: true }).code).toBe(`vim9script\n\n${code}\n`)
})

test.each([
  'function F(f) abort\nreturn a:f(1)\nendfunction',
  'function F() abort\nlet G = {a, b -> a}\nreturn G(1, 2)\nendfunction',
  "function F() dict\nreturn self.f(1, 2) . call('G', [1, 2])\nendfunction",
])('%j can call no lambda with too many arguments', (source) => {
  expect(converted(source).notes.map(({ id }) => id)).not.toContain('strict-lambda')
})
