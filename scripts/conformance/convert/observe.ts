/** Has a given Vim load scripts, and writes down what they did, for comparing both dialects. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { detail } from './report.ts'

export interface Editor {
  program: string
  runtime: string
}

/** Lines of text, by the name of what was observed. */
export type Observations = Map<string, string[]>

/** A driver calls `Record()` with what `s:Errors()`, `s:State()` and `s:Compile()` give. */
const prelude = String.raw`
function! Record(name, lines) abort
  call writefile([json_encode([a:name, map(a:lines, 'strtrans(v:val)')])], $RESULTS, 'a')
endfunction
" Under :silent! both dialects go on after an error, such as that of a plugin that is missing.
function! s:Errors(command, modifier = 'silent!')
  call writefile([], $RESULTS . '.log')
  execute 'set verbosefile=' . $RESULTS . '.log'
  execute a:modifier a:command
  set verbosefile=
  let errors = filter(readfile($RESULTS . '.log'), {_, line -> line =~# '^E\d\+:' && line !~# '^E116:'})
  " These quote a temporary name, or a line that is spelt otherwise in Vim9 script.
  return uniq(sort(map(errors, {_, line -> substitute(line, '^E\%(15\|282\|488\|492\):\zs.*\|\<g:', '', '')})))
endfunction
function! s:State(scope) abort
  let local = a:scope ==# 'buffer'
  let options = split(execute(local ? 'setlocal!' : 'set!'), "\n")
  " An expression is converted, and a Vim9 vimrc leaves 'cpoptions' at its default.
  let lines = filter(options, {_, line -> line !~# '^\s*\%(\w*expr\|\w*func\|foldtext\|cpoptions\)='})
  let variables = local ? b: : g:
  let lines += map(filter(sort(keys(variables)), {_, name -> name !~# '^Script\w\+_'}), {_, name -> 'variable ' . name . (type(variables[name]) <= 1 && name !~# 'changedtick' ? '=' . variables[name] : '')})
  let mappings = filter(maplist(), {_, map -> map.buffer == local})
  let lines += sort(map(mappings, {_, map -> 'mapping ' . map.mode . map.lhs . (map.expr ? '' : ' ' . map.rhs)}))
  let lines += split(execute('syntax list'), "\n")
  if !local
    let lines += map(getcompletion('', 'command'), '"command " . v:val')
    let lines += map(autocmd_get(), {_, item -> 'autocmd ' . item.group . item.event . item.pattern})
    let lines += split(execute('highlight'), "\n")
  endif
  " A global function gets a prefix, and that of a script a capital.
  call map(lines, {_, line -> substitute(line, '\<g:', '', 'g')})
  return map(lines, {_, line -> substitute(line, '\c\(<SID>\|<SNR>\d\+_\|\<s:\)\w\+', '<SID>', 'g')})
endfunction
" The errors of compiling each :def of the scripts in a folder.
function! s:Compile(folder, except = []) abort
  let errors = []
  let lines = split(execute('verbose function'), "\n")
  for index in range(len(lines) - 1)
    let name = matchstr(lines[index], '^def \zs[^(]*')
    let file = name ==# '' ? '' : expand(matchstr(lines[index + 1], 'from \zs.*\ze line'))
    if stridx(file, a:folder) == 0 && index(a:except, file[len(a:folder) + 1 :]) < 0
      try
        call execute('disassemble ' . name)
      catch
        call add(errors, name . ': ' . v:exception . ' ' . v:throwpoint)
      endtry
    endif
  endfor
  return errors
endfunction
`

/** The scripts get an empty home and an empty `PATH`. Read them first: that is no sandbox. */
export function observe(
  { program, runtime }: Editor,
  driver: string,
  input: unknown,
): Observations {
  const home = mkdtempSync(join(tmpdir(), 'vimhelp-observe-'))
  try {
    const results = join(home, 'results')
    writeFileSync(results, '')
    writeFileSync(join(home, 'input'), JSON.stringify(input))
    const start = "let s:input = json_decode(readfile('input')[0])"
    writeFileSync(join(home, 'driver.vim'), [prelude, start, driver].join('\n'))
    const env = { HOME: home, PATH: home, RESULTS: results, VIMRUNTIME: runtime, LC_ALL: 'C.UTF-8' }
    const args = ['-u', 'NONE', '-i', 'NONE', '-n', '-N', '-es', '-S', 'driver.vim', '-c', 'qall!']
    const run = spawnSync(program, args, { cwd: home, env, stdio: 'ignore', timeout: 900_000 })
    if (run.error || run.signal) throw new Error(`Vim did not finish: ${run.error ?? run.signal}`)
    const lines = readFileSync(results, 'utf8').replaceAll(home, '~').split('\n').filter(Boolean)
    if (lines.length === 0) throw new Error('Vim recorded nothing')
    return new Map(lines.map((line) => JSON.parse(line) as [string, string[]]))
  } finally {
    rmSync(home, { recursive: true })
  }
}

const mostShown = 40

/** The names of what differs, each printed with its first difference. */
export function differences(before: Observations, after: Observations): string[] {
  let shown = 0
  return [...before].flatMap(([name, old]) => {
    const now = after.get(name) ?? ['nothing recorded']
    const [was, is] = [new Set(old), new Set(now)]
    const [gone, added] = [old.find((line) => !is.has(line)), now.find((line) => !was.has(line))]
    if (gone === undefined && added === undefined) return []
    if (shown++ < mostShown)
      detail(
        `${name}: ${gone?.slice(0, 150) ?? '(nothing)'} → ${added?.slice(0, 220) ?? '(nothing)'}`,
      )
    return name
  })
}
