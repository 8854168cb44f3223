/** Asks a real Vim where `:help` and CTRL-] land, given nothing but a list of tags. */
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { requireProgram } from '../../lib/programs.ts'

/** Each tag gets a line of one help file, so the cursor's line names the tag that Vim chose. */
const script = String.raw`
set encoding=utf-8 runtimepath=. helpfile=doc/help.txt
let s:answers = []
help
for s:query in readfile('queries')
  try
    if g:how ==# 'help'
      execute 'help ' .. s:query
    else
      setlocal modifiable noreadonly filetype=help
      call setline(1, '|' .. s:query .. '|')
      setlocal nomodified
      execute "normal! gg0l\<C-]>"
    endif
    call add(s:answers, line('.'))
  catch
    call add(s:answers, 0)
  endtry
endfor
call writefile(s:answers, 'answers')
qall!
`

export function askVim(
  tags: string[],
  queries: string[],
  how: 'help' | 'follow',
): (string | undefined)[] {
  // Vim would run whatever follows the bar as a command.
  const unsafe = queries.find((query) => /[\n\r]|\|[^|]/.test(query))
  if (unsafe !== undefined) throw new Error(`Not a single :help command: ${unsafe}`)

  const names = [...new Set(tags)].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
  return inTemporaryFolder((folder) => {
    const write = (name: string, lines: string[]): void =>
      writeFileSync(join(folder, name), `${lines.join('\n')}\n`)
    mkdirSync(join(folder, 'doc'))
    write('doc/help.txt', ['', ...names])
    write(
      'doc/tags',
      names.map((name, index) => `${name}\thelp.txt\t${index + 2}`),
    )
    write('queries', queries)
    write('ask.vim', [`let g:how = '${how}'`, script])
    runVim(folder, ['-S', 'ask.vim'])
    const lines = readFileSync(join(folder, 'answers'), 'utf8').split('\n').slice(0, -1)
    return lines.map((line) => names[Number(line) - 2])
  })
}

/** The tags that `:helptags` finds in a doc folder, which is left as it is. */
export function makeTagNames(docFolder: string): string[] {
  return inTemporaryFolder((folder) => {
    cpSync(docFolder, join(folder, 'doc'), { recursive: true })
    runVim(folder, ['-c', 'silent! helptags doc', '-c', 'qall!'])
    return readTagNames(join(folder, 'doc', 'tags'))
  })
}

/** The names in a `tags` file. */
export function readTagNames(path: string): string[] {
  const names = readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.split('\t', 1)[0] ?? '')
  return names.filter((name) => name !== '' && !name.startsWith('!_TAG_'))
}

function runVim(cwd: string, commands: string[]): void {
  const options = ['-u', 'NONE', '-i', 'NONE', '-N', '-n', '-es', ...commands]
  execFileSync(requireProgram('vim'), options, { cwd, stdio: 'ignore' })
}

function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'vimhelp-lookup-'))
  try {
    return work(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The doc folder of the installed Vim. */
export function installedDocFolder(): string {
  return inTemporaryFolder((folder) => {
    runVim(folder, ['-c', "call writefile([$VIMRUNTIME], 'runtime', 'b')", '-c', 'qall!'])
    return join(readFileSync(join(folder, 'runtime'), 'utf8'), 'doc')
  })
}
