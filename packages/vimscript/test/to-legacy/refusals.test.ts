import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sourceAll } from '../../../../scripts/conformance/convert/vim.ts'
import { convertLimits, convertToLegacy, convertVim9Example } from '../../src/index.ts'
import { noteTable } from '../../src/to-legacy/notes.ts'
import { refusalTags } from '../../src/to-legacy/refusals.ts'

const refusalsOf = (source: string) => {
  const result = convertToLegacy(source)
  return result.ok ? [] : result.refusals
}

test.each([
  ['class Pot\n  var size = 1\nendclass', 1, /no classes/],
  ['enum Tea\n  Green\nendenum', 1, /no classes/],
  ["import './pot.vim'\npot.Fill()", 1, /`:import` needs/],
  ['export def Fill()\nenddef', 1, /autoload/],
  ['def Same<T>(x: T): T\n  return x\nenddef', 1, /generic/],
  ['echo typename([])', 1, /`typename\(\)` tells of types/],
  ['var s: string\necho s == null', 2, /null string/],
  ["echo 'a' is 'a'", 1, /by their text/],
  ['def F(l: list<any>)\n  for x in l\n    l->remove(0)\n  endfor\nenddef', 3, /length of `l`/],
  ['try\ncatch /E1012/\nendtry', 2, /never gives the error `E1012`/],
  ["execute 'var x = 1'", 1, /run as script/],
  ['command X {\n  normal <args>\n  echo 1\n}', 2, /inside another command/],
  ['function F()\n  return 010\nendfunction', 2, /reads `010` as decimal/],
  ["{\n  var x = 1\n}\necho exists('x')", 4, /after its block/],
  ['{\n  var x = 1\n}\necho keys(s:)', 4, /after its block/],
  ['let x = 1', 1, /`:let` belongs to legacy script/],
  ['echo 1+2', 1, /white space around `\+`/],
  ['if true\n  var x = 1\nendif\necho x', 4, /`x` is not declared/],
  ['var x = 1\nvar x = 2', 2, /already declared/],
  ['const x = 1\nx = 2', 2, /cannot be changed/],
  ["var x = 1\nx = 'a'", 2, /a string where a number is due/],
  ['def F()\necho 1', 1, /`def` has no partner/],
  ['echo 1\nendif', 2, /`endif` has no partner/],
  ['echo "\0"', 1, /NUL/],
])('%j is refused once', (source, line, reason) => {
  expect(refusalsOf(source)).toMatchObject([{ line, reason: expect.stringMatching(reason) }])
})

test('all faults are reported at once', () => {
  const source = "import 'a.vim'\necho typename(1)\nclass A\nendclass\necho 'a' is 'b'"
  expect(refusalsOf(source).map(({ line }) => line)).toEqual([1, 2, 3, 5])
})

test.each([
  ['length', '#'.repeat(convertLimits.characters + 1)],
  ['brackets', `echo ${'['.repeat(50_000)}`],
  ['operators', `echo 1${' + 1'.repeat(50_000)}`],
  ['methods', `echo 1${'->abs()'.repeat(50_000)}`],
  ['signs', `echo ${'!'.repeat(50_000)}1`],
  ['blocks', 'if true\n'.repeat(50_000)],
  ['functions', 'def F()\n'.repeat(50_000)],
  ['commands', `${'windo '.repeat(50_000)}echo`],
  ['types', `var x: ${'list<'.repeat(50_000)}`],
])('too much is refused: %s', (_, source) => {
  expect(refusalsOf(source).map(({ kind }) => kind)).toContain('limit')
})

test('every help tag is in the installed Vim', () => {
  const asks = [...noteTable.tags, ...refusalTags, 'no-such-tag'].map(
    (tag) => `'${tag.replaceAll("'", "''")}'`,
  )
  const [outcome] = sourceAll([
    `let s:all = map(readfile($VIMRUNTIME .. '/doc/tags'), {_, line -> split(line, "\\t")[0]})
    let g:missing = filter([${asks}], {_, tag -> index(s:all, tag) < 0})`,
  ])
  expect(outcome?.state).toContain("['missing', ['no-such-tag']]")
})

test('a damaged script is refused, or converted with each line accounted for', () => {
  const lines = readFileSync(new URL('fixtures/same.vim', import.meta.url), 'utf8').split('\n')
  const damage = fc.tuple(fc.nat(300), fc.constantFrom(...'|"\'\\{}[](.:#<@$&\n', ''))
  const numbers = (text: string) =>
    text
      .replace(/\n$/, '')
      .split('\n')
      .map((_, at) => at + 1)
  const holds = fc.property(fc.nat(lines.length), fc.nat(14), damage, (from, count, [at, put]) => {
    const whole = lines.slice(from, from + count).join('\n')
    const source = `${whole.slice(0, at)}${put}${whole.slice(at + 1)}\n`
    convertVim9Example(source)
    const result = convertToLegacy(source, { mode: 'snippet' })
    if (!result.ok) return (result.refusals[0]?.line ?? 0) > 0
    expect(result.code).not.toContain('\0')
    expect(result.lines.flatMap(({ vim9 }) => vim9)).toEqual(numbers(source))
    if (result.code.trim())
      expect(result.lines.flatMap(({ legacy }) => legacy)).toEqual(numbers(result.code))
    return true
  })
  fc.assert(holds, { seed: 15, numRuns: 1000 })
})
