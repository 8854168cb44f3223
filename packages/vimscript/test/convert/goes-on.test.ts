import { describe, expect, test } from 'vitest'
import { convertToVim9 } from '../../src/index.ts'
import { converted, inBoth } from './both.ts'

/** The errors of sourcing a script, and then `g:r`, in both dialects. */
function sourced(script: string, { before = '', after = '', modifier = '' } = {}) {
  const probe = `let g:r = []
    ${before}
    let s:errors = s:Errors('source a.vim', '${modifier}')
    ${after}
    call Record('r', map(s:errors, 'matchstr(v:val, "^E[0-9]*")') + g:r)`
  return inBoth({ 'a.vim': `${script}\ncall add(g:r, 'end')` }, probe)
}

const twice = (...lines: string[]) => [lines, lines]

describe('a vimrc shows an error and goes on', () => {
  test.each([
    ['colorscheme tea', ['E185']],
    [
      "call tea#begin()\nTea 'a'\n\n\" more\nTea 'b', {\n\\ 'c': 1}\ncall tea#end()",
      ['E117', 'E117', 'E492'],
    ],
    ['Tea "green" | Pot', ['E492']],
    ['source ~/tea.vim " mine', ['E484']],
    ["let s:file = 'tea.vim'\nexecute 'source ' . s:file", ['E484']],
    ['packadd tea', ['E919']],
    ['set inccommand=split', ['E518']],
    ['autocmd TermOpen * startinsert', ['E216']],
    ['nunmap Q', ['E31']],
    ["let g:pot = tea#pot({\n\\ 'cups': 2})", ['E117']],
    ["colorscheme tea | call add(g:r, 'line')", ['E185']],
    [
      "if 1\nlet s:a = 'a'\ncolorscheme tea\ncall add(g:r, 'block')\nendif\ncall add(g:r, s:a)",
      ['E185', 'a'],
    ],
    ['if 1\ncolorscheme tea\nlet g:text =<< trim END\n  a\nEND\nendif', ['E185']],
    ['function s:dress() abort\ncolorscheme tea\nendfunction\ncall s:dress()', ['E185']],
    ["if v:progname ==# 'evim'\nfinish\nendif\ncolorscheme tea", ['E185']],
    ["let g:{'a'} = tea#pot()", ['E117']],
    ["call filter(g:pots, 'v:val')", ['E121']],
    ["let g:pots.tea = 'green'", ['E121']],
    ['let g:cups = g:cups + 1', ['E121']],
    ["if g:hot\ncall add(g:r, 'block')\nendif", ['E121']],
    ['unlet g:pots', ['E108']],
    ['function s:fill() abort\ncall add(g:pots, 1)\nendfunction\ncall s:fill()', ['E121']],
  ])('%j', (script, wanted) => {
    expect(sourced(script)).toEqual(twice(...wanted, 'end'))
  })

  test.each([
    "if 1\ncolorscheme broken \" mine\ncall add(g:r, 'block')\nendif",
    "if 1\nif 1\nsource colors/broken.vim\nendif\ncall add(g:r, 'block')\nendif",
    "for s:name in ['broken']\nexecute 'colorscheme ' . s:name\ncall add(g:r, 'block')\nendfor",
    "if 1 | colorscheme broken | call add(g:r, 'block') | endif",
    "colorscheme broken | call add(g:r, 'block')",
  ])('in the block too, if the error is in another script: %j', (script) => {
    const before = "call mkdir('colors') | call writefile(['call Tea()'], 'colors/broken.vim')"
    expect(sourced(script, { before })).toEqual(twice('E117', 'block', 'end'))
  })

  test("'wildignore' hides no file from :source", () => {
    const before = `set wildignore=*.vim | call writefile(['call add(g:r, "inner")'], 'b.vim')`
    expect(sourced('source b.vim', { before })).toEqual(twice('inner', 'end'))
  })

  test('so does a file that it sources', () => {
    const before = `call writefile(['colorscheme tea', 'call add(g:r, "inner")'], 'b.vim')`
    expect(sourced('source b.vim', { before })).toEqual(twice('E185', 'inner', 'end'))
  })
})

test('a list of plugins shares one try, and the settings get none', () => {
  expect(converted("Plug 'a'\n\nPlug 'b'\nset number\n").code).toContain(
    "try\n  Plug 'a'\n\n  Plug 'b'\ncatch\n  ShowError(v:exception)\nendtry\nset number\n",
  )
})

test.each([
  ['silent! colorscheme tea', undefined],
  ['try\ncolorscheme tea\ncatch\nendtry', undefined],
  ["if filereadable('tea')\nsource tea\nendif", undefined],
  ["if exists(':Tea')\nTea\nendif", undefined],
  ["if exists('g:pots')\ncall add(g:pots, 1)\nendif", undefined],
  ["let g:cups = exists('g:pots') ? g:pots : get(g:, 'mugs')", undefined],
  ['let g:pots = []\ncall add(g:pots, 1)\nunlet! g:mugs', undefined],
  ['command Tea echo 1\nTea', undefined],
  ['autocmd VimEnter * colorscheme tea', undefined],
  ['set nonumber invlist sw=2 listchars=tab:a\\ b', undefined],
  ['call tea#begin()', 'plugin/tea.vim'],
])('%j needs no guard', (source, path) => {
  expect(converted(source, { path }).code).not.toContain('ShowError')
})

describe('what cannot be read is kept, and does what it did', () => {
  test('a block that is open across autocommands', () => {
    const script = `au User Tea if g:hot | call add(g:r, 'a' . 'b')
au User Tea call add(g:r, 'c')
au User Tea call add(g:r, 'd') | else
au User Tea call add(g:r, 'e')
au User Tea endif
au User Tea if hot | call add(g:r, 'open')`
    const after = 'for g:hot in [1, 0] | doautocmd User Tea\nendfor'
    expect(sourced(script, { after })).toEqual(twice('end', 'ab', 'c', 'd', 'open', 'e'))
  })

  test('a block that is never closed leaves the script its variables', () => {
    const script = `let s:cups = 'two'
au User Tea if 1 | call add(g:r, 'open')
au User Tea call add(g:r, s:cups)`
    const after = 'doautocmd User Tea\ndoautocmd User Tea'
    expect(sourced(script, { after })).toEqual(twice('end', 'open', 'two', 'open', 'two'))
  })

  test('so does a loop in a command', () => {
    const script = `let s:cups = 'two'
command Tea for g:{'i'} in [1] | endfor | call add(g:r, s:cups)`
    expect(sourced(script, { after: 'Tea' })).toEqual(twice('end', 'two'))
  })

  test('a loop over the item of a dictionary', () => {
    const script =
      "let s:d = {}\nfor s:d.k in ['a', 'b']\ncall add(g:r, s:d.k)\nendfor\ncall add(g:r, s:d.k)"
    expect(sourced(script)).toEqual(twice('a', 'b', 'b', 'end'))
  })

  describe.each([
    ['a vimrc', 'set number'],
    ['a plugin', "if exists('g:loaded_tea') | finish | endif"],
  ])('in %s', (_, first) => {
    test.each([
      ['rshada', 'E492'],
      ['let g:a = (1', 'E110'],
      ['break', 'E587'],
    ])('%j', (line, error) => {
      expect(sourced(`${first}\n${line}`)).toEqual(twice(error, 'end'))
    })
  })

  test('but for blocks that do not match', () => {
    expect(convertToVim9('set number\nset list\nif 1\nendwhile').ok).toBe(false)
  })
})

test('a silenced call through a missing dictionary leaves no lines behind', () => {
  const script =
    "call g:Pot.Add({\n\\ 'filetype': 'tea'})\nlet g:a = g:Pot.Add({\n\\ 'filetype': 1})"
  expect(sourced(script, { modifier: 'silent!' })).toEqual(twice('E121', 'end'))
})
