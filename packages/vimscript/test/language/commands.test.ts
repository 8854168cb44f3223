import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { requireProgram } from '../../../../scripts/lib/programs.ts'
import { fullCommandName } from '../../src/index.ts'

test('knows every command of the installed Vim that is a word, and only real short forms', () => {
  const list = "call setline(1, getcompletion('', 'command'))"
  const args = ['-u', 'NONE', '-i', 'NONE', '-Nes', '-c', list, '-c', '%print', '-c', 'qall!']
  const names = execFileSync(requireProgram('vim'), args, { encoding: 'utf8' }).match(
    /^[a-z]\w*$/gm,
  )
  expect(names?.length).toBeGreaterThan(500)
  expect(names?.filter((name) => fullCommandName(name) !== name)).toEqual([])
  expect(['fu', 'nn', 'en', 'f', 'functions'].map(fullCommandName)).toEqual([
    'function',
    'nnoremap',
    'endif',
    'file',
    undefined,
  ])
})
