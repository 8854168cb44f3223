/** Finding the editor on Windows, with a script standing in for cmd.exe. */
import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs'
import { delimiter, join, relative } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { requireProgram } from '../../../../scripts/lib/programs.ts'
import { tempFolder } from '../../../../scripts/lib/testing.ts'

const vim = requireProgram('vim')

async function findVim(path: string[]) {
  const system = tempFolder({
    cmd: `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.log"\nwords=\${4%?}\neval "/bin/sh \${words#?}"\n`,
  })
  chmodSync(join(system, 'cmd'), 0o755)
  vi.resetModules()
  const { installedVim } = await import('../../src/manual/editors/installed.ts')
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  vi.stubEnv('ComSpec', join(system, 'cmd')).stubEnv('PATH', path.join(delimiter))
  onTestFinished(() => void vi.unstubAllEnvs())
  const found = await installedVim().finally(() => platform.mockRestore())
  const log = join(system, 'cmd.log')
  return { found, cmd: existsSync(log) ? readFileSync(log, 'utf8') : undefined }
}

const withBatchFile = () =>
  join(tempFolder({ 'Program Files (x86)/vim.bat': `exec ${vim} "$@"\n` }), 'Program Files (x86)')

test('vim.bat is run by cmd.exe, with no argument that it would read as syntax', async () => {
  const folder = withBatchFile()
  const { found, cmd } = await findVim([tempFolder(), `"${folder}"`])
  expect(found?.version).toMatch(/^\d+\.\d+\.\d{4}$/)
  expect(cmd).toBe(`/d\n/s\n/c\n""${folder}/vim.bat" -u NONE -i NONE -N -n -es"\n`)
})

test('vim.exe is run directly', async () => {
  const folder = withBatchFile()
  symlinkSync(vim, join(folder, 'vim.exe'))
  expect(await findVim([folder])).toEqual({ found: expect.any(Object), cmd: undefined })
})

test('a program is never taken from the working folder', async () => {
  expect(await findVim([relative('.', withBatchFile())])).toEqual({})
})
