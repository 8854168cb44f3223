/**
 * Fourth step of the look-up: where a pattern first matches in a tag. A `RegExp` would backtrack
 * without bound on `*a*a*a*a*b`; this takes one pass over the tag for each piece.
 */
import type { Piece, Run } from './pattern.ts'

/** Gives the first offset at which the pattern matches, or -1. `folded` is the tag in lower case. */
export type Matcher = (tag: string, folded: string) => number

/** Turns "the rest matches from here" into "this piece and the rest match from here", in place. */
type Step = (characters: ArrayLike<string>, starts: number[]) => void

const nowhere = 1 << 29
const keywordCharacter = /[\w\xc0-\uffff]/
const surrogate = /[\ud800-\udfff]/

export function createMatcher(rows: Piece[][], ignoreCase: boolean): Matcher {
  const [row] = rows
  if (!row) return () => -1
  const literals = literalsOf(row).map((text) => (ignoreCase ? text.toLowerCase() : text))
  if (rows.length === 1 && literals.length === 1) {
    const [literal = ''] = literals
    return (tag, folded) => (ignoreCase ? folded : tag).indexOf(literal)
  }

  const required = [...new Set(literals)].filter(Boolean)
  const shortest = row.reduce((sum, piece) => sum + (typeof piece === 'object' ? piece.min : 0), 0)
  const passes = rows.map((pieces) => ({
    steps: withRunsJoined(pieces)
      .map((piece) => createStep(piece, ignoreCase))
      .reverse(),
    // At each offset, the nearest offset from which the pieces taken so far match.
    starts: [] as number[],
  }))
  return (tag, folded) => {
    const text = ignoreCase ? folded : tag
    if (tag.length < shortest || !required.every((literal) => text.includes(literal))) return -1
    const characters = surrogate.test(tag) ? [...tag] : tag
    for (const { steps, starts } of passes) {
      for (let at = 0; at <= characters.length; at++) starts[at] = at
      for (const step of steps) {
        step(characters, starts)
        if (starts[0] === nowhere) return -1
      }
    }
    for (let at = 0; at <= characters.length; at++) {
      if (passes.every(({ starts }) => starts[at] === at)) {
        return typeof characters === 'string' ? at : characters.slice(0, at).join('').length
      }
    }
    return -1
  }
}

/** The stretches of plain text in a row; any other piece separates two. */
function literalsOf(row: Piece[]): string[] {
  const literals = ['']
  for (const piece of row) {
    if (typeof piece === 'object' && piece.literal) literals[literals.length - 1] += piece.literal
    else literals.push('')
  }
  return literals
}

/** `???*` is one run of three or more, so that a heap of wildcards costs no more than one. */
function withRunsJoined(row: Piece[]): Piece[] {
  const joined: Piece[] = []
  for (const piece of row) {
    const last = joined.at(-1)
    if (typeof piece === 'object' && typeof last === 'object' && last.set === piece.set) {
      joined[joined.length - 1] = { ...last, min: last.min + piece.min, max: last.max + piece.max }
    } else joined.push(piece)
  }
  return joined
}

function createStep(piece: Piece, ignoreCase: boolean): Step {
  if (typeof piece === 'object') return createRunStep(piece, ignoreCase)
  return (characters, starts) => {
    let nearest = nowhere
    for (let at = characters.length; at >= 0; at--) {
      if (starts[at] === at && holds(piece, characters, at)) nearest = at
      starts[at] = nearest
    }
  }
}

function holds(anchor: Exclude<Piece, Run>, characters: ArrayLike<string>, at: number): boolean {
  if (anchor === 'end') return at === characters.length
  const before = keywordCharacter.test(characters[at - 1] ?? '')
  const after = keywordCharacter.test(characters[at] ?? '')
  return before !== after && after === (anchor === 'wordStart')
}

function createRunStep({ set, keepsCase, min, max }: Run, ignoreCase: boolean): Step {
  const expression = new RegExp(set, ignoreCase && !keepsCase ? 'iu' : 'u')
  const ascii = Array.from({ length: 128 }, (_, code) => expression.test(String.fromCharCode(code)))
  const fits: boolean[] = []
  return (characters, starts) => {
    const { length } = characters
    let run = 0
    for (let at = length; at >= 0; at--) {
      const character = at < length ? characters[at] : undefined
      const matches = character && (ascii[character.charCodeAt(0)] ?? expression.test(character))
      run = matches ? run + 1 : 0
      fits[at] = run >= min && (starts[at + min] ?? nowhere) <= at + Math.min(run, max)
    }
    let nearest = nowhere
    for (let at = length; at >= 0; at--) {
      if (fits[at]) nearest = at
      starts[at] = nearest
    }
  }
}
