/**
 * Parameters, fields and return values, as the generators of Lua documentation write them and
 * people copy: a name in braces, a type in parentheses or backticks, and a description.
 */
import type { BlockContent, PhrasingContent } from 'mdast'
import { tagLineOf } from './entries.ts'
import { endBeforeExample } from './example-owner.ts'
import { wasWrapped } from './line-ends.ts'
import type { HelpEntry } from './nodes.ts'
import { oneLine } from './phrasing.ts'
import { between, pointAt, type Row, skipBlanks, textOf, trailingTagsOf } from './rows.ts'
import { type BlockReader, bodyEnd, type Reading, type Scope, skipRole, spanOver } from './scope.ts'
import { findListMarker, parameterLabel } from './shapes.ts'

const bullet = /(?:[-*•] +)?/y
const braced = /(\{[^\s{}]{1,80}\})(\??)(?::(?=\s|$))?(?:\s+|$)/y
/** Only before a type is a bare word a name. */
const bareName = /(`?[\w.[\]]{1,60}`?)(\??):?[ \t]+(?=\([^ ]|`\()/y
/** Without a label, it takes a bullet and one of Lua's types. */
const bulletedField =
  /^`?\w+`?\??:? +\((?:`?(?:string|number|integer|bool(?:ean)?|table|array|dict|any|function)[`)|,?[]|`(?:fun\(|\w+\.\w|[[{('"]|true|false))/
/** A type that has its line to itself needs no marks. */
const loneType =
  /^(?:\w+(?:\.\w+)+|string|number|integer|boolean|table)(?:\[\])*\??(?:\|[\w.?[\]]+)*$/
/** A type without backticks must look like one, or any remark in parentheses would be taken. */
const typeStart =
  /^\(?`|^\(\|\S+\||^\((?:[\w.]+(?:-\w+\.[\w.]+)?(?:\[\])*[?!]?(?:[|<()]| \| |, (?:optional|default))|[{"'(]|optional\b)/

interface Parameter {
  name: Row | undefined
  optional: boolean
  /** The type, on one or more lines, with its brackets. */
  type: Row[]
  /** What follows on the line where the type ends. */
  rest: Row
  /** The index of that line. */
  last: number
}

function parameterAt(
  rows: Row[],
  at: number,
  labelled: boolean,
  follows = false,
): Parameter | undefined {
  const row = rows[at]
  if (row?.role !== 'text' || row.mark) return undefined
  bullet.lastIndex = row.from
  bullet.test(row.text)
  const from = bullet.lastIndex
  const isTyped = from > row.from && bulletedField.test(row.text.slice(from, from + 80))
  braced.lastIndex = from
  bareName.lastIndex = from
  const match = braced.exec(row.text) ?? (labelled || isTyped ? bareName.exec(row.text) : null)
  const untyped = follows && !match && from > row.from ? untypedAt(row, from, at) : undefined
  if (untyped || (!match && !labelled)) return untyped
  const name = match ? between(row, from, from + (match[1]?.length ?? 0)) : undefined
  const start = Math.min(from + (match?.[0].length ?? 0), row.textEnd)
  const type = typeAt(rows, at, start)
  if (type.length === 0 && row.text[from] !== '{') return undefined
  // In "`brew`({cups})" the backticks hold the name of a function.
  if (!name && type[0] && row.text[type[0].to] === '(') return undefined
  const last = at + Math.max(0, type.length - 1)
  const line = rows[last] as Row
  const after = type.at(-1)?.to ?? start
  const separator = /^(?::| *(?:--?|[:–—]))(?=\s|$)/.exec(line.text.slice(after, line.textEnd))
  const restAt = skipBlanks(line.text, after + (separator?.[0].length ?? 0), line.textEnd)
  const rest = between(line, restAt, line.textEnd)
  return { name, optional: match?.[2] === '?', type, rest, last }
}

/** Among fields with a type, "• name: text" is one without. */
function untypedAt(row: Row, from: number, last: number): Parameter | undefined {
  const match = /^(\w+): +(?=\S)/.exec(row.text.slice(from, row.textEnd))
  if (!match) return undefined
  const name = between(row, from, from + (match[1]?.length ?? 0))
  return {
    name,
    optional: false,
    type: [],
    rest: between(row, from + match[0].length, row.textEnd),
    last,
  }
}

const mostTypeLines = 6

/** Up to the bracket or backtick that closes the one at `start`. */
function typeAt(rows: Row[], at: number, start: number): Row[] {
  const first = rows[at] as Row
  if (start === first.from && loneType.test(textOf(first)))
    return [between(first, start, first.textEnd)]
  if (!typeStart.test(first.text.slice(start, start + 80))) return []
  const ticked = first.text[start] === '`'
  const parts: Row[] = []
  let open = 0
  for (const row of rows.slice(at, at + mostTypeLines)) {
    if (row.role !== 'text' || (row !== first && row.level < first.level + Number(!ticked))) break
    const from = row === first ? start : row.from
    for (let index = from; index < row.textEnd; index++) {
      const sign = row.text[index]
      if (sign === '*' && /\s/.test(row.text.charAt(index - 1))) return []
      if (ticked) open ^= Number(sign === '`')
      else open += Number(sign === '(') - Number(sign === ')')
      if (open > 0) continue
      const others = /^(?: \| [\w.]+(?:\([^()]*\)(?:: \w+)?|\[\])?)+(?=\s|$)/.exec(
        row.text.slice(index + 1, row.textEnd),
      )
      return [...parts, between(row, from, index + 1 + (others?.[0].length ?? 0))]
    }
    if (row.textEnd < row.to) break
    parts.push(between(row, from, row.textEnd))
  }
  return []
}

/** The type itself is one `inlineCode`; a default that shares its parentheses follows as text. */
function typeNodes(parts: Row[]): PhrasingContent[] {
  const [first, last] = [parts[0], parts.at(-1)]
  if (!first || !last) return []
  // A type that is written with links keeps them.
  if (parts.some((part) => /(?<!\w)\|[^\s|]+\|/.test(textOf(part).replace(/`.*`/, ''))))
    return oneLine(
      parts.length === 1 && textOf(first)[0] === '(' && textOf(first).endsWith(')')
        ? [between(first, first.from + 1, first.to - 1)]
        : parts,
    )
  const written = parts.map(textOf).join(' ')
  const position = { start: pointAt(first, first.from), end: pointAt(last, last.to) }
  const value = written
    .replace(/^`\((.*)\)`$|^\((.*)\)$/, '$1$2')
    .replaceAll('`', '')
    .replace(/\s+/g, ' ')
  return [{ type: 'inlineCode', value, data: { helpType: true }, position }]
}

function entryOf(
  scope: Scope,
  head: Row,
  found: Parameter,
  tagRows: Row[],
  below: Row[],
): HelpEntry {
  const { name, optional, type, rest, last } = found
  const words: PhrasingContent[] = []
  const add = (value: string, nodes: PhrasingContent[]): void => {
    const start = words.at(-1)?.position?.end
    if (start && value) words.push({ type: 'text', value, position: { start, end: start } })
    for (const node of nodes) words.push(node)
  }
  if (name) {
    const value = textOf(name).replaceAll('`', '')
    const position = { start: pointAt(name, name.from), end: pointAt(name, name.to) }
    add('', [{ type: 'helpArgument', value, position }])
  }
  if (name && optional) {
    const position = { start: pointAt(name, name.to), end: pointAt(name, name.to + 1) }
    add('', [{ type: 'text', value: '?', position }])
  }
  if (type.length > 0) add(' ', typeNodes(type))
  const line = scope.rows[last] as Row
  if (line.textEnd < line.to) add(' ', oneLine([trailingTagsOf(line)]))
  const start = between(head, head.from, head.from)
  const children: BlockContent[] = [
    ...(tagRows.length > 0 ? [tagLineOf(tagRows)] : []),
    { type: 'helpSignature', children: words, position: spanOver(start, words) },
    ...scope.readInner(rest.from < rest.to ? [rest, ...below] : below),
  ]
  return { type: 'helpEntry', kind: 'parameter', children, position: spanOver(head, children) }
}

/** A description may go on flush with the name, up to an empty line or the next parameter. */
function descriptionEnd(rows: Row[], head: Row, at: number, mayBeFlush: boolean): number {
  const { level } = head
  let end = bodyEnd(rows, at, level, level + 2)
  for (let row = rows[end]; row?.role === 'text' && row.level === level; row = rows[end]) {
    const above = rows[end - 1] as Row
    if (!mayBeFlush && !/^\p{Ll}/u.test(textOf(row))) break
    if (row.mark || above.role !== 'text' || parameterLabel.test(textOf(row))) break
    // Bullets below a line that has none are a list in its description.
    const isSibling = !findListMarker(row) || findListMarker(head) !== undefined
    if (parameterAt(rows, end, false)) break
    if (isSibling && parameterAt(rows, end, true) && !wasWrapped(above, row)) break
    end = bodyEnd(rows, end + 1, level, level + 2)
  }
  return end
}

/** Without the `label` above them, most of the names must have a type. */
export function readParameters(scope: Scope, at: number, label?: string): Reading | undefined {
  const { rows } = scope
  const level = rows[skipRole(rows, at, 'tags')]?.level ?? 0
  const labelled = label !== undefined
  const blocks: BlockContent[] = []
  let end = at
  for (let top = at; ; top = skipRole(rows, end, 'blank')) {
    // Under a label, each may have tags above it.
    const next = labelled || blocks.length > 0 ? skipRole(rows, top, 'tags') : top
    const head = rows[next]
    const parameter = head?.level === level && parameterAt(rows, next, labelled, blocks.length > 0)
    if (!parameter || (!parameter.name && !/^(?:Return|Type)/i.test(label ?? ''))) break
    if (!labelled && blocks.length === 0 && parameter.type.length === 0) break
    end = descriptionEnd(
      rows,
      head,
      parameter.last + 1,
      head.left === 0 && (labelled || parameter.rest.from === parameter.rest.to),
    )
    end = endBeforeExample(rows, parameter.last + 1, end, level)
    blocks.push(
      entryOf(scope, head, parameter, rows.slice(top, next), rows.slice(parameter.last + 1, end)),
    )
  }
  return blocks.length > 0 ? { blocks, end } : undefined
}

export const readUnlabelledParameters: BlockReader = (scope, at) => readParameters(scope, at)
