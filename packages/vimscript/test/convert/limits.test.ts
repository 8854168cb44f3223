import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { convertExample, convertLimits, convertToVim9, styleNotes } from '../../src/index.ts'

const deep = convertLimits.nesting + 1

describe('past a limit the refusal says so', () => {
  test.each([
    ['length', ' '.repeat(convertLimits.characters + 1)],
    ['brackets', `echo ${'['.repeat(10_000)}`],
    ['signs', `echo ${'!'.repeat(10_000)}1`],
    ['a chain', `echo 1${'+1'.repeat(10_000)}`],
    ['a chain of members', `echo g:a${'.b'.repeat(10_000)}`],
    ['blocks', `${'if 1\n'.repeat(deep)}${'endif\n'.repeat(deep)}`],
    ['commands in commands', `${'windo '.repeat(10_000)}echo`],
  ])('%s', (_, source) => {
    expect(convertToVim9(source)).toMatchObject({ ok: false, refusals: [{ kind: 'limit' }] })
    expect(styleNotes(source)).toEqual([])
  })
})

test('just below the limits a script converts', () => {
  const levels = convertLimits.nesting - 2
  const nested = `echo ${'('.repeat(levels)}1${')'.repeat(levels)}\n`
  expect(convertToVim9('if 1\n'.repeat(levels) + nested + 'endif\n'.repeat(levels)).ok).toBe(true)
})

test('nested rewrites do not double the output', () => {
  const conversion = convertToVim9(`echo getline(1)${'[1:-2]'.repeat(60)}`)
  expect(conversion.ok && conversion.code.length).toBeLessThan(5000)
})

test('damaged scripts never throw, and what converts is aligned line for line', () => {
  const lines = readFileSync(new URL('fixtures/same.vim', import.meta.url), 'utf8').split('\n')
  const splice = fc.tuple(fc.nat(400), fc.nat(4), fc.constantFrom(...'|"\'\\{}[](.:#<@$&\n', ''))
  const damaged = fc
    .tuple(fc.nat(lines.length), fc.integer({ min: 1, max: 8 }), fc.array(splice, { maxLength: 2 }))
    .map(([from, count, splices]) =>
      splices.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        `${lines.slice(from, from + count).join('\n')}\n`,
      ),
    )
  const upTo = (text: string) =>
    text
      .replace(/\n$/, '')
      .split('\n')
      .map((_, index) => index + 1)
  const holds = fc.property(damaged, fc.constantFrom('script', 'snippet'), (source, mode) => {
    styleNotes(source)
    convertExample(source)
    const result = convertToVim9(source, { mode })
    if (!result.ok) expect(result.refusals[0]?.line).toBeGreaterThan(0)
    else if (source.trim() && result.code.trim()) {
      expect(result.lines.flatMap(({ legacy }) => legacy)).toEqual(upTo(source))
      expect(result.lines.flatMap(({ vim9 }) => vim9)).toEqual(
        upTo(result.code + (source.endsWith('\n') || mode === 'script' ? '' : '\n')),
      )
    }
  })
  fc.assert(holds, { seed: 6, numRuns: 1000 })
})
