/** How to start a program that is on PATH. On Windows it may be a batch file, as `vim.bat` is. */
import { existsSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'

export interface Invocation {
  file: string
  args: string[]
  windowsVerbatimArguments?: boolean
}

/** `args` must be plain words: cmd.exe reads them, and a batch file reads them again. */
export function invocationOf(
  program: string,
  args: string[],
  env: NodeJS.ProcessEnv,
): Invocation | undefined {
  if (process.platform !== 'win32') return { file: program, args }
  // Left to itself, Windows would look in the working folder first, which is the build's input.
  const file = (env.PATH ?? '')
    .split(delimiter)
    .map((folder) => folder.replaceAll('"', ''))
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) =>
      ['com', 'exe', 'bat', 'cmd'].map((end) => join(folder, `${program}.${end}`)),
    )
    .find((path) => existsSync(path))
  if (!file) return undefined
  if (!/\.(bat|cmd)$/.test(file)) return { file, args }
  return {
    file: env.ComSpec ?? 'cmd.exe',
    // With /s, cmd.exe takes off the outer quotes and leaves those around the path.
    args: ['/d', '/s', '/c', `""${file}" ${args.join(' ')}"`],
    windowsVerbatimArguments: true,
  }
}
