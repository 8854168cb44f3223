/** Members, indexes and slices. Legacy script counts a string's bytes, Vim9 its characters. */
import { counts, Kind, numbers, only, scalars, shown, strings } from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Expression, Index, Member, Slice } from '../syntax/ast.ts'
import { constantText } from '../syntax/strings.ts'
import {
  asNumber,
  asString,
  asText,
  asValue,
  type Code,
  called,
  demand,
  derived,
  literalNumber,
  tight,
  viaHelper,
} from './coerce.ts'
import { codeOf, printExpression } from './expression.ts'
import { Level } from './level.ts'
import { isRepeatable } from './operators.ts'
import type { Printer } from './printer.ts'

type Subscript = Member | Index | Slice

/** `container`: the result is assigned to or looked into, so the subject cannot be a string. */
export function printSubscript(p: Printer, node: Subscript, container = false): Code {
  const keyed =
    node.type === 'member' || (node.type === 'index' && only(node.index.kinds ?? 0, strings))
  const inner = node.subject
  const subject = asValue(
    p,
    'subject' in inner ? printSubscript(p, inner, container || keyed) : printExpression(p, inner),
  )
  if (node.type === 'member') return printMember(node, subject)
  demand(subject, strings | numbers | Kind.list | Kind.dict | Kind.blob, 'an index')
  // A value from outside may be a container, though the script shows only strings.
  const outside = !p.program.snippet && (subject.kinds & Kind.unknown) !== 0
  const named = node.type === 'index' && /^\D/.test(constantText(node.index) ?? '')
  const textual = container || (outside && named) ? 0 : subject.kinds & (strings | numbers)
  const unsure = !container && !keyed && !shown(subject.kinds) && subject.kinds !== 0
  if (unsure && p.program.snippet) p.note('assumed-list', node.line)
  // A string such as the result of `matchstr()` may just as well number an item of a list.
  const mayCount =
    p.isPlugin &&
    outside &&
    !container &&
    node.type === 'index' &&
    keyed &&
    !/^(?:string|binary|template)$/.test(node.index.type)
  const dynamic = mayCount
    ? true
    : unsure
      ? !p.program.snippet
      : textual !== 0 && (outside || textual !== shown(subject.kinds))
  if (node.type === 'slice') return printSlice(p, node, subject, { textual, dynamic, container })
  return printIndex(p, node, subject, textual !== 0, dynamic)
}

function printMember(node: Member, subject: Code): Code {
  const sure = only(shown(subject.kinds), ~scalars) || !node.keyIsName || subject.kinds === 0
  if (!sure) refuse('ambiguous-dot', node.line, node.key)
  demand(subject, Kind.dict, `\`.${node.key}\``)
  return codeOf(node, `${tight(subject, Level.atom)}.${node.key}`)
}

function printIndex(
  p: Printer,
  node: Index,
  subject: Code,
  textual: boolean,
  dynamic: boolean,
): Code {
  const key = p.with({ breaks: 'none' }, () => printExpression(p, node.index))
  const mayBeKey = !(subject.kinds & Kind.list) || only(key.kinds, strings)
  const outside = !p.program.snippet && subject.kinds & Kind.unknown && mayBeKey
  const byKey = dynamic || outside || subject.kinds & Kind.dict || !shown(subject.kinds)
  const index = byKey ? demand(asText(p, key), scalars, 'a key') : position(p, key)
  const kinds = node.kinds ?? 0
  if (dynamic) return viaHelper(p, 'ItemAt', [subject, index], kinds)
  if (!textual || (subject.kinds === Kind.tame && only(index.kinds, counts))) {
    return codeOf(node, `${tight(subject, Level.atom)}[${index.text}]`)
  }
  p.note('byte-index', node.line)
  return called('strpart', [asString(p, subject), index, constant(index, 1)], kinds)
}

function position(p: Printer, code: Code): Code {
  return demand(asNumber(p, code), numbers, 'an index')
}

function constant(near: Code, value: number): Code {
  return derived(near, String(value), Level.unary, Kind.integer)
}

function printSlice(
  p: Printer,
  node: Slice,
  subject: Code,
  { textual, dynamic, container }: { textual: number; dynamic: boolean; container: boolean },
): Code {
  if (subject.kinds === Kind.dict) refuse('wrong-type', node.line, 'a slice')
  const bound = (end: Expression | undefined): Code | undefined =>
    end && p.with({ breaks: 'none' }, () => position(p, printExpression(p, end)))
  const [from, to] = [bound(node.from), bound(node.to)]
  const kinds = node.kinds ?? 0
  const fromStart = !from || only(from.kinds, counts)
  // Counted back past the start of a list, a legacy slice is empty and a Vim9 slice is all of it.
  const sameForLists =
    fromStart || container || p.program.snippet || literalNumber(node.from) === -1
  if (!dynamic && (textual ? subject.kinds === Kind.tame : sameForLists)) {
    if (from || to) p.note('white-space', node.line)
    if (!textual && !fromStart && !container) p.note('list-slice', node.line)
    const range = `${from ? `${tight(from, Level.or)} ` : ''}:${to ? ` ${tight(to, Level.or)}` : ''}`
    return codeOf(node, `${tight(subject, Level.atom)}[${range}]`)
  }
  p.note(textual || dynamic ? 'byte-index' : 'list-slice', node.line)
  const [start, end] = [from ?? constant(subject, 0), to ?? constant(subject, -1)]
  const part = textual && !dynamic ? byteSlice(node, asString(p, subject), start, end) : undefined
  return part ?? viaHelper(p, 'Slice', [subject, start, end], kinds)
}

/** The slice as a `strpart()`, where the signs of both ends are known. */
function byteSlice(node: Slice, text: Code, start: Code, end: Code): Code | undefined {
  const first = node.from ? literalNumber(node.from) : 0
  const last = node.to ? literalNumber(node.to) : -1
  const part = (...args: string[]): Code =>
    derived(text, `strpart(${[text.text, ...args].join(', ')})`, Level.atom, Kind.text)
  const size = (less: number): string => `strlen(${text.text}) - ${less}`
  const repeatable = isRepeatable(node.subject, text.text)
  if (last === -1 && (!node.from || only(start.kinds, counts))) return part(start.text)
  if (first === undefined) return undefined
  if (first < 0) return last === -1 && repeatable ? part(size(-first)) : undefined
  if (last === undefined) {
    const length = `${tight(end, Level.sum)}${first === 1 ? '' : first ? ` - ${first - 1}` : ' + 1'}`
    return only(end.kinds, counts) ? part(`${first}`, length) : undefined
  }
  if (last >= 0) return part(`${first}`, `${Math.max(last - first + 1, 0)}`)
  return repeatable ? part(`${first}`, size(first - last - 1)) : undefined
}
