/** Draws blocks of help text at random, and scores the parser against labels given to them. */
import { createHash } from 'node:crypto'
import { exampleLines, treatments } from './prose.ts'

export interface HelpText {
  /** `manual/eval.txt` or `plugins/ale/doc/ale.txt`. */
  name: string
  text: string
}

export interface Block {
  name: string
  first: number
  last: number
  hash: string
  lines: string[]
}

const hashOf = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 12)

/** Runs of two or more lines between empty lines, examples and lone example markers. */
function blocksOf({ name, text }: HelpText): Block[] {
  const all = text.split('\n')
  const inExample = exampleLines(all)
  const blocks: Block[] = []
  let start = 0
  for (let at = 0; at <= all.length; at++) {
    if (!inExample[at] && !/^<?\s*(>[a-z0-9]*)?$/.test(all[at] ?? '')) continue
    const lines = all.slice(start, at)
    if (lines.length > 1)
      blocks.push({ name, first: start + 1, last: at, hash: hashOf(lines.join('\n')), lines })
    start = at + 1
  }
  return blocks
}

/** The release notes have most of the manual's blocks, all alike, so they get a small share. */
const strata: [pattern: RegExp, count: number][] = [
  [/^manual\/(?!version)/, 130],
  [/^manual\/version/, 10],
  [/^plugins\//, 60],
]

export function drawBlocks(texts: HelpText[], seed: string): Block[] {
  return strata.flatMap(([pattern, count]) =>
    texts
      .filter(({ name }) => pattern.test(name))
      .flatMap(blocksOf)
      .map((block) => ({ block, lot: hashOf(`${seed} ${block.name} ${block.first}`) }))
      .sort((a, b) => (a.lot < b.lot ? -1 : 1))
      .slice(0, count)
      .map(({ block }) => block),
  )
}

export interface Score {
  prose: { blocks: number; reflowed: number; missed: string[] }
  tables: { blocks: number; wronglyReflowed: string[] }
  other: number
}

/**
 * A row of `labels` is: file, first line, last line, hash, label and, for `mixed`, the ranges of
 * lines that are a table. Prose counts as reflowed if none of its lines is kept in columns; a table
 * counts as wrongly reflowed if any of its lines is not.
 */
export function score(texts: HelpText[], labels: string): Score {
  const result: Score = {
    prose: { blocks: 0, reflowed: 0, missed: [] },
    tables: { blocks: 0, wronglyReflowed: [] },
    other: 0,
  }
  const parsed = new Map<string, ReturnType<typeof treatments>>()
  for (const row of labels.split('\n').filter((line) => line !== '' && !line.startsWith('#'))) {
    const [name = '', first, last, hash, label, range] = row.split('\t')
    const text = texts.find((candidate) => candidate.name === name)?.text ?? ''
    const lines = text.split('\n').slice(Number(first) - 1, Number(last))
    const place = `${name}:${first}`
    if (hashOf(lines.join('\n')) !== hash)
      throw new Error(`${place} is not the text that was labelled`)
    const byLine = parsed.get(name) ?? treatments(text)
    parsed.set(name, byLine)
    const ranges = (label === 'table' ? `${first}-${last}` : (range ?? ''))
      .split(',')
      .map((part) => part.split('-').map(Number))
    const treated = lines.map((_, at) => {
      const line = Number(first) + at
      const inTable = ranges.some(([from = 0, to = 0]) => line >= from && line <= to)
      return { inTable, how: byLine.get(line) }
    })
    if (label === 'other') result.other++
    if (label === 'prose' || label === 'mixed') {
      result.prose.blocks++
      if (treated.some(({ inTable, how }) => !inTable && how === 'kept'))
        result.prose.missed.push(place)
      else result.prose.reflowed++
    }
    if (label === 'table' || label === 'mixed') {
      result.tables.blocks++
      if (treated.some(({ inTable, how }) => inTable && how && how !== 'kept'))
        result.tables.wronglyReflowed.push(place)
    }
  }
  return result
}
