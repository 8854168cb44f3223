/** The `s:diff()` of vim-walker, taken from a review that quotes it, inside a script that walks. */

/** The review leaves out the two comparators; these do what it says of them. */
const comparators = `
function! s:diffCmpNext(line, last, inclusive)
  return a:inclusive ? a:line <= a:last : a:line < a:last
endfunction
function! s:diffCmpPrev(line, last, inclusive)
  return a:inclusive ? a:line > a:last : a:line >= a:last
endfunction
`

/** Steps each way from every line of a diff, and keeps where the cursor lands. */
const walk = `
call setline(1, ['head', ' same', '-old', '-öld', '+new', ' same', '', '+more', '+more', 'é', '-end'])
let g:landed = []
for s:direction in ['next', 'prev']
  for s:start in range(1, line('$'))
    call cursor(s:start, 1)
    call s:diff(s:direction)
    call add(g:landed, line('.'))
  endfor
endfor
if g:landed[:3] != [3, 3, 5, 5]
  throw 'the cursor does not walk'
endif
`

export function walkerScripts(review: string): { alone: string; walking: string } {
  const alone = /^function! s:diff\(.*?^endfunction\n/ms.exec(review)?.[0]
  if (!alone) throw new Error('the review holds no s:diff()')
  return { alone, walking: comparators + alone + walk }
}
