/** Asks the editors on PATH where their help is. */
import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { InstalledEditor } from '../../input/sources/editor.ts'
import { memo } from '../../util/memo.ts'
import { invocationOf } from '../../util/program.ts'

interface Answer extends InstalledEditor {
  isNeovim: boolean
}

export async function installedVim(): Promise<InstalledEditor | undefined> {
  const answer = await ask('vim')
  return answer?.isNeovim ? undefined : answer
}

/** Many systems and people make `vim` another name of Neovim. */
export async function installedNeovim(): Promise<InstalledEditor | undefined> {
  const answer = (await ask('nvim')) ?? (await ask('vim'))
  return answer?.isNeovim ? answer : undefined
}

const neovimVersion = "has('nvim') ? matchstr(execute('version'), 'NVIM v\\zs[0-9.]*') : ''"
const print = `call setline(1, [$VIMRUNTIME, get(v:, 'versionlong', ''), ${neovimVersion}]) | %print`

const ask = memo(async (program: string): Promise<Answer | undefined> => {
  const flags = ['-u', 'NONE', '-i', 'NONE', '-N', '-n', '-es']
  const invocation = invocationOf(program, flags, process.env)
  if (!invocation) return undefined
  const { file, args, ...options } = invocation
  // An editor's terminal exports its own runtime, which the other editor would take for its own.
  const { VIM, VIMRUNTIME, ...outsideEditor } = process.env
  const env = process.env.NVIM || process.env.VIM_TERMINAL ? outsideEditor : process.env
  const running = promisify(execFile)(file, args, { ...options, timeout: 10_000, env })
  // As arguments, the commands would not survive a batch file.
  running.child.stdin?.on('error', () => {}).end(`${print}\nqall!\n`)
  const output = await running.then(({ stdout }) => stdout).catch(() => '')
  const [runtime, long = '', neovim = ''] = output.split(/\r?\n/).map((line) => line.trim())
  // A minimal Vim, such as Debian's vim-tiny, has a help.txt that only says so.
  if (!runtime || !existsSync(join(runtime, 'doc', 'options.txt'))) return undefined
  if (neovim) return { runtime, version: neovim, isNeovim: true }
  const [, major, minor, patch] = /^(\d+)(\d\d)(\d{4})$/.exec(long) ?? []
  return { runtime, version: major && `${major}.${Number(minor)}.${patch}`, isNeovim: false }
})
