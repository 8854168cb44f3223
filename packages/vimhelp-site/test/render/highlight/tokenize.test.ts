import { vimGrammar } from '@vimhelp-site/vimscript'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  highlightLimits,
  loadGrammar,
  loadVimGrammars,
  nativePattern,
  tokenize,
} from '../../../src/render/highlight/tokenize.ts'

beforeAll(loadVimGrammars)

/** Each case is written as its own answer: `‹kind:text›` around each token that is not plain. */
function check(language: string, expected: string) {
  const code = expected.replace(/‹\w+:|›/g, '')
  const shown = tokenize(code, language).map((line) =>
    line.map(({ kind, text }) => (kind === 'plain' ? text : `‹${kind}:${text}›`)).join(''),
  )
  expect(shown.join('\n')).toBe(expected)
}

test("every pattern of the Vim grammars is one of JavaScript's", () => {
  const patterns = []
  JSON.stringify(vimGrammar('legacy'), (key, value) => {
    // An `end` is given the text of its `begin`'s groups before it is compiled.
    if (key === 'end') patterns.push(value.replace(/\\\d/g, 'x'))
    if (key === 'match' || key === 'begin') patterns.push(value)
    return value
  })
  expect(patterns.length).toBeGreaterThan(100)
  for (const pattern of patterns) expect(() => nativePattern(pattern), pattern).not.toThrow()
})

test('only a bare `$` is the end of a line', () => {
  expect('$ $ a$\n'.match(nativePattern('[a$]\\$$'))).toEqual(['a$'])
})

describe('legacy', () => {
  test.each([
    ':‹command:let› ‹variable:g:n› = ‹builtin:len›(‹string:"a"›)  ‹comment:" the "size"›',
    '‹command:echo› ‹string:"a"› ‹string:" b "› ‹vimVariable:v:count› ‹variable:&l:›‹option:sw›',
    '‹command:if› x ‹keyword:is› ‹string:" a"› || y | ‹command:return› ‹constant:0x1F› | ‹command:endif›',
    '‹command:fu›! ‹function:s:Go›(...) ‹keyword:abort›',
    '‹command:call› obj.‹function:add›(‹function:my#lib#f›())',
    '‹command:setl› ‹option:nowrap› ‹option:path›+=‹string:a\\ b› ‹comment:" both›',
    '‹command:nnoremap› ‹constant:<silent>› "x :‹command:call› ‹function:Go›()‹constant:<CR>›',
    '‹command:au› Paint ‹event:BufRead›,‹event:BufNewFile› ‹string:*.png› ‹command:setf› paint',
    '‹command:command›! ‹type:-nargs›=1 ‹userCommand:Paint› ‹command:echo› ‹constant:<q-args>›',
    ':‹constant:1,$›‹command:s›/‹string:"a›/‹string:b\\/›/‹type:g›',
    '‹command:silent›! ‹command:g›/‹string:x›/‹command:normal›! "ap | dd',
    '‹command:let› x = [\n  \\ ‹constant:1›,\n‹comment:  "\\ one›\n  \\ ]\n‹command:quit›',
    '‹command:let› t =<< ‹keyword:trim ›‹constant:END›\n‹string:  let "x›\n‹constant:END›\n‹command:quit›',
    '‹command:edit› #',
    '‹command:syn› ‹keyword:keyword› Green Go',
    '‹command:map› ‹constant:<2-S-LeftMouse>› x',
    '‹command:def› ‹function:F›()\n  ‹comment:# Vim9›\n‹command:enddef›\n‹comment:" legacy›',
    '‹comment:" old›\n‹command:vim9script›\n‹comment:# new›',
  ])('%j', (expected) => check('vim-legacy', expected))
})

describe('vim9', () => {
  test.each([
    '‹command:var› n: ‹type:list<dict<any>>› = []  ‹comment:# "none"›',
    '‹command:export› ‹command:def› ‹function:Go›(a: ‹type:string›, b = ‹constant:true›): ‹type:Brush›',
    '‹command:enddef›',
    '‹string:"text"›->‹builtin:split›()',
    'list = {tab: ‹constant:null_list›}',
    '‹command:var› d = {\n  set: ‹constant:1›,\n  x,\n}',
    "‹builtin:substitute›(a, ‹string:'#'›, b)",
    ':‹constant:%›‹command:s›/‹string:a›/‹string:b›/',
    '‹command:echo› ‹string:$"n is ›{‹builtin:len›(x)}‹string:"›',
    '‹command:class› ‹type:Brush› ‹keyword:extends› ‹type:Tool›',
    "‹command:import› ‹keyword:autoload› ‹string:'a.vim'› ‹keyword:as› b",
    '‹command:function› ‹function:Old›()\n  ‹comment:" legacy›\n‹command:endfunction›\n‹comment:# Vim9›',
  ])('%j', (expected) => check('vim-vim9', expected))
})

describe('other languages', () => {
  test("get Shiki's grammar once it is loaded, by alias too", async () => {
    check('py', 'import os')
    await loadGrammar('py')
    check('py', '‹keyword:import› os ‹comment:# paths›')
  })

  test.each(['nosuchlang', 'constructor'])('%s stays plain', async (name) => {
    await loadGrammar(name)
    check(name, 'let x = 1')
  })
})

test('no text is lost or changed', () => {
  const pieces = [
    'let ',
    'def F(',
    'function G(',
    ' | ',
    '"',
    "'",
    '#',
    '\\',
    '\n',
    '\r',
    ' ',
    's/',
    '$"{',
    '=<< E',
    'é𝄞',
    'au ',
    ':',
  ]
  const code = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((all) => all.join(''))
  const kept = (text: string, language: string) =>
    tokenize(text, language)
      .map((line) => line.map((token) => token.text).join(''))
      .join('\n') === text
  fc.assert(fc.property(code, fc.constantFrom('vim-legacy', 'vim-vim9'), kept), {
    seed: 1,
    numRuns: 1000,
  })
})

test('a line or an example past the limits stays plain', () => {
  const line = `echo ${'1'.repeat(highlightLimits.lineLength)}`
  check('vim-legacy', `${line}\n‹command:quit›`)
  check('vim-legacy', 'quit\n'.repeat(highlightLimits.characters / 4))
})

test('the same example is tokenized once', () => {
  expect(tokenize('set list', 'vim-legacy')).toBe(tokenize('set list', 'vim-legacy'))
})
