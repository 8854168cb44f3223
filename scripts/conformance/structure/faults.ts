/** Signs that a tree reads worse than its source. Each compares the two, and needs no browser. */
import type { Nodes, Table } from 'mdast'
import { displayWidth, parseHelp } from 'vimhelp-parser'

export interface Fault {
  kind: string
  line: number
}

/** A block that holds text, and how deep a page sets it in. */
interface Leaf {
  node: Nodes
  first: number
  last: number
  depth: number
  /** The column in which its text starts, unless other text stands before it. */
  indent: number | undefined
}

const leafTypes = ['paragraph', 'helpPreformatted', 'helpSignature', 'table', 'code', 'heading']
const withoutTags = (line: string): string =>
  line.replace(/(?:\s+\*[^\s*|]+\*)*(?: >[a-z\d]*| ?~)?\s*$/, '')
const indentOf = (line: string): number => displayWidth(/^<?\s*/.exec(line)?.[0] ?? '')
const isStopped = (line: string): boolean => /[.!?:;。：][)"'`}\]」]*$/.test(withoutTags(line))
const isSentence = /(?:\b\p{Ll}{2,},? ){5}|[\u3041-\u3096].*[、。]/u
const textOf = (node: Nodes): string =>
  'value' in node ? node.value : 'children' in node ? node.children.map(textOf).join('') : ''
/** A sign or a whole word: two lines that open with the same one may be two items. */
const opening = (line: string): string | undefined => /^\s*([!-'*-/:-@[-`{-~])/.exec(line)?.[1]

function leavesOf(node: Nodes, lines: string[], depth: number, leaves: Leaf[]): Leaf[] {
  const own = depth + (node.data?.helpIndent ?? 0)
  const { start, end } = node.position ?? {}
  if (leafTypes.includes(node.type) && start && end) {
    const line = lines[start.line - 1] ?? ''
    const opensLine = /^<?\s*$/.test(line.slice(0, start.column - 1))
    const isApart = node.type === 'paragraph' && node.data?.helpApart
    const indent = opensLine && !isApart ? indentOf(line) : undefined
    leaves.push({ node, first: start.line, last: end.line, depth: own, indent })
  } else if ('children' in node) {
    const nests = node.type === 'helpEntry' || node.type === 'listItem'
    for (const child of node.children)
      leavesOf(child, lines, own + (nests && child.type !== 'helpSignature' ? 4 : 0), leaves)
  }
  return leaves
}

function* joinFaults(node: Nodes, lines: string[]): Generator<Fault> {
  const { start, end } = node.position ?? {}
  if (!start || !end || !('children' in node)) return
  const breaks = node.children.flatMap((child) =>
    child.type === 'break' ? [child.position?.start.line] : [],
  )
  const own = lines.slice(start.line - 1, end.line).map(withoutTags)
  const widest = Math.min(76, Math.max(...own.map(displayWidth)))
  for (const [at, line] of own.entries()) {
    const number = start.line + at
    const text = line.slice(at === 0 ? start.column - 1 : 0).replace(/^<?\s*/, '')
    const word = /[!-~]+|\S/.exec(own[at + 1] ?? '')?.[0]
    if (!word || !text || breaks.includes(number) || line !== lines[number - 1]) continue
    if (displayWidth(`${line} ${word}`) < widest - 8)
      yield { kind: 'joined with room left', line: number }
    else if (opening(text) === opening(own[at + 1] ?? '') && opening(text) !== undefined)
      yield { kind: 'joined though alike', line: number }
    else if (
      !/\p{Ll},?$|[^ -~]$|[,-]$/u.test(text) &&
      !isStopped(text) &&
      /^\s*[^\p{Ll}\p{Lo}\s(]/u.test(own[at + 1] ?? '')
    )
      yield { kind: 'joined with no sign of a sentence', line: number }
    else if (at > 0 && Math.abs(indentOf(line) - indentOf(own[at + 1] ?? '')) > 1)
      yield { kind: 'joined across indents', line: number }
  }
}

function* tableFaults({ children: [, ...rows] }: Table, lines: string[]): Generator<Fault> {
  const starts = rows.map(({ children }) =>
    children.map(({ children, position }) => {
      if (!position || children.every(({ type }) => type === 'helpTag')) return undefined
      const { line, column } = position.start
      return displayWidth((lines[line - 1] ?? '').slice(0, column - 1))
    }),
  )
  const second = starts.find(([, column]) => column !== undefined)?.[1] ?? 0
  for (const [at, row] of rows.entries()) {
    const line = row.position?.start.line ?? 0
    const own = starts[at] ?? []
    const isWide = displayWidth(withoutTags(lines[line - 1] ?? '')) > second + 4
    if (isWide && own.slice(1).every((column) => column === undefined))
      yield { kind: 'row not split', line }
    const isOff = own.some((column, index) => {
      const others = [starts[at - 1]?.[index], starts[at + 1]?.[index]].filter(Boolean)
      return (
        index > 0 &&
        !lines[line - 1]?.endsWith('|') &&
        column &&
        others[0] &&
        others.every((other = 0) => column < other - 4)
      )
    })
    if (isOff) yield { kind: 'cell off its column', line }
    for (const cell of row.children) yield* joinFaults(cell, lines)
    const hasGap = row.children.some(({ children }) =>
      children.some((child) => child.type === 'text' && /\S {3}\S/.test(`x${child.value}x`)),
    )
    if (hasGap) yield { kind: 'gap in a cell', line }
  }
}

const isLabel = ({ node }: Leaf): boolean =>
  node.type === 'paragraph' && node.children[0]?.type === 'strong'

function* neighbourFaults(above: Leaf, leaf: Leaf, lines: string[]): Generator<Fault> {
  const types = [above.node.type, leaf.node.type]
  if (types.includes('code') || types.includes('heading')) return
  const [before, line] = [lines[above.last - 1] ?? '', lines[leaf.first - 1] ?? '']
  const fault = (kind: string): Fault => ({ kind, line: leaf.first })
  const touches = leaf.first === above.last + 1
  if (touches && leaf.indent !== undefined && !isStopped(before)) {
    const isFull = displayWidth(withoutTags(before)) > 68
    if (isFull && /^\s*\p{Ll}+ \p{Ll}+ /u.test(line) && leaf.node.type !== 'table')
      yield fault('sentence cut')
    else if (
      leaf.indent === above.indent &&
      types[0] !== types[1] &&
      leaf.depth === above.depth &&
      !isLabel(above)
    )
      yield fault('neighbours in two forms')
  }
  if (above.indent === undefined || leaf.indent === undefined) return
  const step = leaf.indent - above.indent
  if (
    types.includes('helpSignature') ||
    leaf.first < 8 ||
    /^\s*\{/.test(lines[above.first - 1] ?? '')
  )
    return
  const isBlock = types[0] !== 'paragraph' && step < 0 && leaf.depth === above.depth
  if (
    types[1] === 'paragraph' &&
    !isBlock &&
    Math.abs(step) > 1 &&
    step * (leaf.depth - above.depth) <= 0
  )
    yield fault('indent lost')
  if (step === 0 && leaf.depth !== above.depth && types[0] === types[1]) yield fault('indent added')
}

export function faultsIn(text: string): Fault[] {
  const lines = text.split(/\r?\n/)
  const leaves = leavesOf(parseHelp(text), lines, 0, [])
  return leaves.flatMap((leaf, at) => {
    const { node, first } = leaf
    const above = leaves[at - 1]
    const faults = above ? [...neighbourFaults(above, leaf, lines)] : []
    if (node.type === 'paragraph' && !node.data?.helpPreface)
      faults.push(...joinFaults(node, lines))
    if (
      node.type === 'helpSignature' &&
      isSentence.test(textOf(node)) &&
      !/^(?:global|')/.test(textOf(node))
    )
      faults.push({ kind: 'sentence as a term', line: first })
    if (node.type === 'table') faults.push(...tableFaults(node, lines))
    const isProse = /^<?\s*(?:[\p{L},.]+ +){6}/u.test(lines[first - 1] ?? '')
    if (node.type === 'helpPreformatted' && isProse && !lines[first - 1]?.endsWith('~'))
      faults.push({ kind: 'prose kept in columns', line: first })
    // The block that came last at this indent, across what is set in below it.
    const sibling = leaves
      .slice(Math.max(0, at - 8), at)
      .findLast(({ indent = 99 }) => indent <= (leaf.indent ?? -1))
    const [own, its] = [first, sibling?.first ?? 0].map(
      (line) => /^\s*(?:[!-'*-/:-@[-`{-~]|[gb]:|CTRL)/.exec(lines[line - 1] ?? '')?.[0],
    )
    const forms = [node.type, sibling?.node.type]
    if (
      own &&
      own === its &&
      forms[0] !== forms[1] &&
      !forms.includes('code') &&
      first - (sibling?.last ?? 0) < 12
    )
      faults.push({ kind: 'siblings in two forms', line: first })
    return faults
  })
}
