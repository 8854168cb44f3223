/** The real git and diff(1) write the patches here. */
import { spawnSync } from 'node:child_process'
import { chmodSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parsePatch } from 'vimhelp-parser'
import { beforeAll, expect, test } from 'vitest'
import { commitFiles, runGit, tempFolder, writeFiles } from '../../../../scripts/lib/testing.ts'
import { diffLines, fileLines, filesOf, lines, patchOf } from './helpers.ts'

const odd = 'doc/é "q"\t.txt'
const long = lines(...'abcdefghij')
const message = lines(
  'patch 9.1.0002: many edges',
  '',
  'Problem:  Edges.',
  'Solution: Cover them.',
  '',
  'This was tried first:',
  '--- a/quoted',
  '+++ b/quoted',
  '@@ -1 +1 @@',
  '-x',
  '+y',
  '',
  'Signed-off-by: Test <test@example.org>',
)
let repo: string
let commit: string

beforeAll(() => {
  repo = tempFolder()
  commitFiles(repo, 'Start', {
    'a b/c d.txt': 'one\n',
    'crlf.txt': 'one\r\ntwo\r\n',
    'gone.txt': 'bye\n',
    'image.bin': new Uint8Array([0, 1]),
    'old name.txt': long,
    'open.txt': 'one',
    'run.sh': 'true\n',
    [odd]: 'one\n',
  })
  rmSync(join(repo, 'gone.txt'))
  renameSync(join(repo, 'old name.txt'), join(repo, 'renamed é.txt'))
  chmodSync(join(repo, 'run.sh'), 0o755)
  commit = commitFiles(repo, message, {
    'a b/c d.txt': 'two\n',
    'crlf.txt': 'one\r\ntwo\n',
    'empty.txt': '',
    'image.bin': new Uint8Array([0, 2]),
    'open.txt': 'one\n',
    [odd]: 'two\n',
  })
})

test.each([
  'show',
  'show --color=always',
  'show --no-prefix',
  'show --src-prefix=before/ --dst-prefix=after-all/',
  'show --stat -p --format=fuller --date=iso --decorate',
  'show --format=raw',
  'show --binary --date=rfc',
  '-c core.quotePath=false show',
  '-c diff.suppressBlankEmpty=true log -p -1 --date=iso-strict',
  'format-patch --stdout -1',
  'format-patch --stdout -1 --attach',
  'diff HEAD~ HEAD',
  '-c diff.mnemonicPrefix=true diff HEAD~',
])('git %s', (command) => {
  const patch = patchOf(runGit(repo, ...command.split(' ')))
  expect(patch.damage).toEqual([])
  expect(filesOf(patch).map((file) => [file.path, file.status, ...fileLines(file)])).toEqual([
    ['a b/c d.txt', 'modified', '-one', '+two'],
    ['crlf.txt', 'modified', ' one', '-two', '+two'],
    [odd, 'modified', '-one', '+two'],
    ['empty.txt', 'added'],
    ['gone.txt', 'deleted', '-bye'],
    ['image.bin', 'modified'],
    ['open.txt', 'modified', '-one', '+one'],
    ['renamed é.txt', 'renamed'],
    ['run.sh', 'modified'],
  ])
  const [, crlf, , , , image, open, renamed, run] = filesOf(patch)
  const endings = (file) => file.children[0].children.map((line) => line.ending)
  expect(endings(crlf)).toEqual(['crlf', 'crlf', undefined])
  expect(endings(open)).toEqual(['none', undefined])
  expect([image.binary, renamed.oldPath, run.newMode]).toEqual([true, 'old name.txt', '100755'])
  expect(JSON.stringify(patch)).not.toContain('example.org')
  if (command.includes('diff HEAD')) return
  expect(patch.info).toMatchObject({
    number: '9.1.0002',
    solution: 'Cover them.',
    author: 'Test',
    date: '2024-01-02T03:04:05+00:00',
    commit,
  })
  expect(patch.info.body).toContain('+++ b/quoted')
})

test.each(['log -p --reverse', 'format-patch --stdout --root HEAD'])('git %s', (command) => {
  const patches = parsePatch(runGit(repo, ...command.split(' '))).children
  expect(patches.map((patch) => [patch.info.title, filesOf(patch).length, patch.damage])).toEqual([
    ['Start', 8, []],
    ['many edges', 9, []],
  ])
})

test("a merge's combined diff is numbered by its first parent", () => {
  const folder = tempFolder()
  commitFiles(folder, 'Base', { 'a.txt': lines('top', 'base', 'end') })
  runGit(folder, 'checkout', '-qb', 'side')
  commitFiles(folder, 'Side', { 'a.txt': lines('top', 'theirs', 'end') })
  runGit(folder, 'checkout', '-q', 'main')
  commitFiles(folder, 'Main', { 'a.txt': lines('top', 'ours', 'end') })
  runGit(folder, 'merge', '-q', '--no-commit', '-s', 'ours', 'side')
  commitFiles(folder, 'Merge', { 'a.txt': lines('top', 'both', 'end') })
  const patch = patchOf(runGit(folder, 'show', '--cc'))
  const rows = filesOf(patch)[0].children[0].children
  expect(patch.damage).toEqual([])
  expect(rows.map((line) => [line.markers, line.value, line.oldLine, line.newLine])).toEqual([
    ['  ', 'top', 1, 1],
    ['- ', 'ours', 2, undefined],
    [' -', 'theirs', undefined, undefined],
    ['++', 'both', undefined, 2],
    ['  ', 'end', 3, 3],
  ])
})

test.each([0, 1, 3])('diff -C%i and -U give the same hunks', (context) => {
  const folder = tempFolder()
  writeFiles(folder, {
    'x/a.txt': lines(...'abcdefghijklmnopqrstuvwxyz', '', 'end'),
    'y/a.txt': `${lines(...'0abcDefghijlmnopqrs12tuvwxyz', '')}end`,
    'x/gone.txt': 'bye\n',
    'y/new.txt': 'hello\n',
  })
  const [contextual, unified] = ['-C', '-U'].map((style) =>
    patchOf(
      spawnSync('diff', ['-rN', style + context, 'x', 'y'], { cwd: folder }).stdout.toString(),
    ),
  )
  const shape = (patch) =>
    JSON.stringify(patch, (key, value) => (key === 'position' ? undefined : value))
  expect(diffLines(unified)).toContain('+D')
  expect(filesOf(unified).map((file) => file.status)).toEqual(['modified', 'deleted', 'added'])
  expect(JSON.parse(shape(contextual))).toEqual(JSON.parse(shape(unified)))
})
