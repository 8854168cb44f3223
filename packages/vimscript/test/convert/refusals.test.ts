import { describe, expect, test } from 'vitest'
import { sourceAll } from '../../../../scripts/conformance/convert/vim.ts'
import { noteTable } from '../../src/convert/notes.ts'
import { refusalTags } from '../../src/convert/refusals.ts'
import { styleRules } from '../../src/convert/style.ts'
import { convertToVim9 } from '../../src/index.ts'

const inFunction = (body: string) => `function! F(x, ...)\n${body}\nendfunction`

describe('a refusal gives the line and the help tag', () => {
  test.each([
    ['echo 1\nlet a_{b} = 1', 2, 'curly-braces-names'],
    ['function F() dict\nendfunction', 1, 'vim9-no-dict-function'],
    ['let d = {}\nfunction d.f()\nendfunction', 2, 'vim9-no-dict-function'],
    ['function F() range\nendfunction', 1, ':func-range'],
    ['function a#low()\nendfunction', 1, 'vim9-autoload'],
    [inFunction('function! G() closure\nendfunction'), 2, 'E1075'],
    [inFunction('echo keys(l:)'), 2, 'vim9-scopes'],
    [inFunction("let y = 1\necho exists('y')"), 3, 'vim9-declaration'],
    [inFunction("let y = 1\nexecute 'echo y +' . a:x"), 3, ':legacy'],
    [inFunction("let c = 'let y = 1'\nexecute c"), 3, ':legacy'],
    ["execute 'autocmd User' g:name 'let g:a = 1'", 1, ':legacy'],
    [inFunction("echo eval('a:x')"), 2, 'vim9-lambda'],
    [inFunction("echo map([1], 'v:val + ' . a:x)"), 2, 'vim9-lambda'],
    [inFunction('let n = 0\ng/x/let n += 1'), 3, 'fast-functions'],
    [inFunction('let y = 1\nlockvar y'), 3, 'E1178'],
    [inFunction("let y = 'a'\nreturn a:x.y"), 3, 'expr-entry'],
    [inFunction('return 1\necho 2'), 3, 'E1095'],
    ['let l = [1]\nfor i in l\ncall remove(l, 0)\nendfor', 3, 'E1254'],
    [
      'let s:l = [1]\nfu s:f()\ncall add(s:l, 1)\nendf\nfor i in s:l\ncall s:f()\nendfor',
      3,
      'E1254',
    ],
    ['fu s:f()\necho g:a\necho 2\nendf\nsilent! call s:f()', 5, ':silent'],
    [
      'fu s:f()\nif g:a\ncall s:g()\nendif\nendf\ncall s:f()\nfu s:g()\nendf',
      6,
      'vim9-function-defined-later',
    ],
    ["fu s:f()\nendf\nlet g:name = 's:f'", 3, 'vim9-s-namespace'],
    [inFunction('try\ntry\nreturn\nfinally\nendtry\nfinally\nendtry'), 4, 'try-finally'],
    [inFunction('let l = []\ntry\nlet l[0] = 1\ncatch\nendtry'), 4, 'catch-errors'],
    [inFunction('if a:x\nlet y = 1\nendif\ntry\necho y\ncatch /E121/\nendtry'), 6, 'catch-errors'],
    [inFunction('echo exists(a:x)'), 2, 'vim9-scopes'],
    [inFunction("let [y, name] = [1, 'y']\nexecute 'echo' name"), 3, ':legacy'],
    ['echo [v:true]', 1, 'vim9-boolean'],
    ['set gdefault\ns/a/b/', 2, 'vim9-gotchas'],
    ['command -nargs=1 Say echo <args>', 1, '<args>'],
    ["echo [1] . 'a'", 1, 'type-checking'],
    ['try\ncatch /^Vim(let)/\nendtry', 2, 'catch-errors'],
    ['python3 print(1)', 1, 'script-here'],
    ['vim9script', 1, 'vim9-mix'],
    ['if 1\nendwhile', 2, 'expression-commands'],
    ["let a = [1,\n\\ 'open]", 2, 'expression-syntax'],
  ])('%j', (source, line, tag) => {
    expect(convertToVim9(source, { strict: true })).toMatchObject({
      ok: false,
      refusals: [{ line, tag }],
    })
  })
})

test('every line at fault is reported, with a reason in words', () => {
  expect(convertToVim9('let a{1} = 1\necho 1\nfrobnicate', { strict: true })).toEqual({
    ok: false,
    refusals: [
      {
        line: 1,
        kind: 'meaning',
        tag: 'curly-braces-names',
        reason: 'Vim9 script has no curly-brace names. Use a dictionary.',
      },
      { line: 3, kind: 'syntax', tag: 'E492', reason: '`:frobnicate` is not a command of Vim.' },
    ],
  })
})

test("every help tag is one of the installed Vim's", () => {
  const tags = [
    ...noteTable.tags,
    ...refusalTags,
    ...styleRules.map(({ tag }) => tag),
    'no-such-tag',
  ]
  const script = String.raw`
    let s:known = map(readfile($VIMRUNTIME . '/doc/tags'), 'matchstr(v:val, "^[^\t]*")')
    let g:missing = filter(${JSON.stringify(tags)}, 'index(s:known, v:val) < 0')`
  expect(sourceAll([script])[0]?.state).toContain("['missing', ['no-such-tag']]")
})
