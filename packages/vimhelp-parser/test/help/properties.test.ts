import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseHelp, parseHelpLines } from '../../src/help/index.ts'
import { helpText } from './arbitrary.ts'
import { faultsOf } from './invariants.ts'

// For a longer hunt: FUZZ_RUNS=300000 FUZZ_SEED=2 vitest run help/properties --testTimeout 0
const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 1500),
}

const anyText = fc.oneof({ arbitrary: helpText, weight: 9 }, fc.string({ unit: 'binary' }))

test('positions nest and map back, no text is lost, and the tags are those of the scan', () => {
  const holds = (text: string) => {
    expect(faultsOf(text, parseHelp(text))).toEqual([])
    expect(faultsOf(text, parseHelpLines(text))).toEqual([])
  }
  fc.assert(fc.property(anyText, holds), settings)
})

const bare = (text: string) =>
  JSON.stringify(parseHelp(text), (key, value) => (key === 'position' ? undefined : value))

test('CRLF, a BOM, a final newline and control bytes change nothing but positions', () => {
  const holds = (text: string, at: number, control: string) => {
    const characters = [...text]
    characters.splice(at % (characters.length + 1), 0, control)
    const ending = /(^|\n)$/.test(text) ? '' : '\n'
    const dirty = `\uFEFF${characters.join('')}${ending}`.replaceAll('\n', '\r\n')
    expect(bare(dirty)).toBe(bare(text))
    expect(faultsOf(dirty, parseHelp(dirty))).toEqual([])
  }
  const control = fc.constantFrom('\0', '\x0c', '\x1a', '\x7f')
  fc.assert(fc.property(helpText, fc.nat(), control, holds), {
    ...settings,
    numRuns: settings.numRuns / 3,
  })
})

test('a tree survives JSON', () => {
  const holds = (text: string) => {
    const tree = parseHelp(text)
    expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree)
  }
  fc.assert(fc.property(helpText, holds), { ...settings, numRuns: settings.numRuns / 10 })
})
