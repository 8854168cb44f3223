import { expect, test } from 'vitest'
import { styleNotes } from '../../src/index.ts'

const found = (source: string) => styleNotes(source).map(({ line, id }) => `${line} ${id}`)

test.each([
  ['case-dependent', 1, "echo &ft == 'c'", "echo &ft ==# 'c' g:n == 1 g:s == '+'"],
  ['case-dependent', 1, "echo g:s =~ 'a'", "echo g:s =~ '\\ca' g:s =~ '^\\s*$'"],
  ['coercion', 1, 'echo getline(1) + 1', 'echo str2nr(getline(1)) + 1'],
  ['coercion', 1, "echo 'foo' == 0", "echo 'foo' is 0"],
  ['normal', 1, 'normal dd', 'normal! dd'],
  ['normal', 1, "exe 'normal ' . g:n . 'G'", "exe 'normal! ' . g:n . 'G'"],
  ['recursive-map', 1, 'nmap <silent> x dd', 'nnoremap x dd | nmap y <Plug>Y'],
  ['no-abort', 1, 'fu F()\nendf', 'fu F() abort\nendf'],
  ['error-text', 2, 'try\ncatch /Unknown function/\nendtry', 'try\ncatch /E117:/\nendtry'],
  ['missing-scope', 1, 'let x = 1', 'let g:x = 1\nfu F() abort\nlet x = 1\nendf'],
  ['substitute', 2, 'fu F() abort\n%s/a/b/\nendf', ':%s/a/b/'],
  ['match', 1, 'match Error /x/', "call matchadd('Error', 'x')"],
  ['echoerr', 1, "echoerr 'no'", "echomsg 'no'"],
])('%s', (id, line, pitfall, sound) => {
  expect(found(pitfall)).toEqual([`${line} ${id}`])
  expect(found(sound)).toEqual([])
})

test('a line that cannot be read hides no other', () => {
  expect(found('let a{1} = 1\nnormal x')).toEqual(['2 normal'])
})
